% A learner's faults with separable verbs.

%% The liheci stands whole although something must go inside it.
whole_liheci(Verb) :-
    sure(Verb),
    separable(Verb, Word, _, _),
    tree_leaf(Verb, Last, _),
    \+ split_span(Verb, Last, _),
    verb_property(Word, intransitive),
    \+ loosely_separable(Word).
loosely_separable('留学'). loosely_separable('旅游'). loosely_separable('出生'). loosely_separable('毕业').
loosely_separable('退休'). loosely_separable('失业'). loosely_separable('移民'). loosely_separable('登陆').
loosely_separable('出口'). loosely_separable('投资'). loosely_separable('提名'). loosely_separable('出场').
loosely_separable('获奖'). loosely_separable('落后'). loosely_separable('出现'). loosely_separable('合作').
loosely_separable('努力'). loosely_separable('存在'). loosely_separable('成功'). loosely_separable('失败').
loosely_separable('比赛'). loosely_separable('考试'). loosely_separable('生活'). loosely_separable('工作').
loosely_separable('满意'). loosely_separable('注意'). loosely_separable('关心'). loosely_separable('担心').
loosely_separable('放心'). loosely_separable('小心'). loosely_separable('抱怨'). loosely_separable('迟到').

fault(Verb, Verb, 'liheci-unsplit') :-
    whole_liheci(Verb),
    wraps(Verb, _First, _Second, _),
    must_open(Verb).
source('liheci-unsplit', fan1994, '2').
fires('liheci-unsplit', '他结婚过两次。', '结婚').
spares('liheci-unsplit', '他毕业三年了。', '毕业').

must_open(Verb) :-
    opened_by(Verb, Marker),
    inner_aspect(Marker).
must_open(Verb) :-
    opened_by(Verb, quantity),
    case_of(Count, Verb, quantity),
    Count > Verb,
    \+ elapsed(Count, Verb).
must_open(Verb) :-
    opened_by(Verb, result),
    dependent_text(Verb, result, '完').

%% With a closing 了 and no other, a length of time is the time since: 下课十分钟了.
elapsed(Count, Verb) :-
    case_of(Count, Verb, quantity),
    lasts(Count),
    closing_le(Verb),
    \+ written_aspect(Verb, '了').

fault(Word, Verb, 'liheci-object') :-
    sure(Verb),
    placed(Word, Verb, _, 'liheci-partner'),
    Word > Verb,
    attached(Word, Verb, object),
    living_thing(Word),
    \+ has_dependent(Verb, then),
    separable(Verb, Text, _, _),
    with_partner(Text).
source('liheci-object', fan1994, '2').
fires('liheci-object', '我昨天见面了老师。', '老师').
spares('liheci-object', '我很担心他。', '他').

with_partner(Text) :-
    frame(_, Text),
    liheci_use(Text, _, _, Particle),
    Particle \= '',
    \+ loosely_separable(Text).
with_partner(Text) :-
    frame(_, Text),
    partner_verb(Text, _).
with_partner(Text) :-
    frame(_, Text),
    takes_owner(Text).

% partner_verb(Word, Preposition)
partner_verb('见面', '跟'). partner_verb('结婚', '跟'). partner_verb('离婚', '跟'). partner_verb('聊天', '跟').
partner_verb('吵架', '跟'). partner_verb('打架', '跟'). partner_verb('握手', '跟'). partner_verb('分手', '跟').
partner_verb('约会', '跟'). partner_verb('说话', '跟'). partner_verb('谈话', '跟'). partner_verb('跳舞', '跟').
partner_verb('打招呼', '跟'). partner_verb('开玩笑', '跟'). partner_verb('告别', '跟'). partner_verb('道歉', '向').
partner_verb('请假', '向'). partner_verb('道谢', '向'). partner_verb('问好', '向'). partner_verb('鞠躬', '向').
partner_verb('求婚', '向'). partner_verb('照相', '给'). partner_verb('理发', '给'). partner_verb('打针', '给').
partner_verb('看病', '给'). partner_verb('鼓掌', '为'). partner_verb('加油', '为'). partner_verb('送行', '为').
partner_verb('打电话', '给'). partner_verb('写信', '给'). partner_verb('拜年', '给').

%% 毕业 takes no object, but its school comes with 从: 从大学毕业.
fault(Word, Verb, 'liheci-object') :-
    sure(Verb),
    placed(Word, Verb, _, 'liheci-partner'),
    Word > Verb,
    attached(Word, Verb, object),
    frame(Verb, Text),
    place_partner(Text, _),
    noun_is(Word, place),
    ends_sentence(Verb),
    has_doer(Verb).
place_partner('毕业', '从'). place_partner('留学', '去'). place_partner('出差', '去'). place_partner('散步', '在').
place_partner('游泳', '在'). place_partner('上班', '在').

fault(Verb, Verb, 'cannot-split') :-
    sure(Verb),
    tree_leaf(Verb, Last, _),
    wrongly_split(Verb, Last, _Word).
fault(Verb, Verb, 'cannot-split') :-
    sure(Verb),
    tree_leaf(Verb, Last, _),
    forbidden(Verb, Last, _),
    split_span(Verb, Last, _Word),
    written_aspect(Verb, '着').
source('cannot-split', fan1994, '2').
fires('cannot-split', '他劳了动。', '劳').
spares('cannot-split', '他洗了澡。', '洗').



any_fault(Rule) :-
    fault(_, _, Rule).
decision_topic(fault, fault).
