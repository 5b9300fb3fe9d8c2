% A learner's faults: where the sentence as written differs from what the ordering rules make of it, in a way that
% no writer would choose. fault(Word, Verb, Rule). Where the analysis is unsure, no rule speaks.

%% A short clause with one tree, and no quotation, list or foreign word in it.
sure(Verb) :-
    tree_verb(Verb),
    clause_of(Verb, First),
    \+ unsure_clause(First),
    \+ has_dependent(Verb, de).

unsure_clause(First) :-
    in_pieces(Word),
    clause_of(Word, First).
unsure_clause(First) :-
    clause_of(Word, First),
    longest_reviewed(Length),
    Word - First >= Length.
unsure_clause(First) :-
    clause_of(Word, First),
    shape(Word, Shape),
    Shape \= digits.
longest_reviewed(14).

%% The lexicon knows the verb well enough to judge what follows it.
familiar(Verb) :-
    sure(Verb),
    verb_is(Verb, _),
    \+ outside_verb(Verb).
outside_verb(Verb) :-
    frame(Verb, Text),
    copula(Text).

misplaced(Word, Verb, Case) :-
    case_of(Word, Verb, Case),
    Word > Verb,
    precedes(Word, Verb, Verb).

fault(Word, Verb, 'adverbial-after-verb') :-
    sure(Verb),
    misplaced(Word, Verb, Case),
    never_after(Case),
    has_doer(Verb),
    \+ may_follow(Word, Verb).
source('adverbial-after-verb', shieh, '3').
fires('adverbial-after-verb', '我去公园跟朋友。', '朋友').
spares('adverbial-after-verb', '我跟朋友去公园。', '朋友').
never_after(time_point). never_after(time_from). never_after(companion). never_after(instrument). never_after(source).
never_after(purpose). never_after(scope). never_after(basis). never_after(adverb). never_after(manner).
never_after(means). never_after(direction).

has_doer(Verb) :-
    case_of(Agent, Verb, agent),
    living_thing(Agent).
has_doer(Verb) :-
    describes(Verb),
    has_case(Verb, agent).
has_doer(Verb) :-
    attached(Verb, Outer, Relation),
    Relation \= modifier,
    case_of(Agent, Outer, agent),
    pronoun_phrase(Agent).

may_follow(Word, Verb) :-
    own_preposition(Word, Text),
    case_of(Word, Verb, _),
    \+ leading_preposition(Text).
may_follow(Word, Verb) :-
    case_of(Word, Verb, adverb),
    says(Word, Text),
    \+ bound_adverb(Text),
    \+ adverb_rank(Text, _),
    \+ common_adverb(Text).
may_follow(Word, Verb) :-
    case_of(Word, Verb, adverb),
    says(Word, Text),
    trailing_adverb(Text).
may_follow(Word, Verb) :-
    case_of(Word, Verb, time_point),
    frame(Verb, Text),
    takes_time(Text).
may_follow(Word, Verb) :-
    case_of(Word, Verb, time_point),
    says(Word, Text),
    \+ noun_sense(_, Text, time_point, _, _, _, _),
    \+ counted_by(Word, _).
may_follow(Word, Verb) :-
    case_of(Word, Verb, direction),
    \+ living_thing(Word),
    \+ has_dependent(Verb, object).
leading_preposition('跟'). leading_preposition('和'). leading_preposition('从'). leading_preposition('用').
leading_preposition('对'). leading_preposition('为'). leading_preposition('为了'). leading_preposition('替').
leading_preposition('比'). leading_preposition('向'). leading_preposition('在').
common_adverb('经常'). common_adverb('有时候'). common_adverb('从来'). common_adverb('刚'). common_adverb('非常').
common_adverb('认真'). common_adverb('努力'). common_adverb('一定'). common_adverb('当然'). common_adverb('终于').
trailing_adverb('多'). trailing_adverb('快'). trailing_adverb('早'). trailing_adverb('晚'). trailing_adverb('慢').
trailing_adverb('少'). trailing_adverb('在'). trailing_adverb('正在'). trailing_adverb('就'). trailing_adverb('才').
trailing_adverb('先'). trailing_adverb('自己'). trailing_adverb('一边'). trailing_adverb('怎么').
trailing_adverb('为什么'). trailing_adverb('一个人'). trailing_adverb('只'). trailing_adverb('全').
takes_time('是'). takes_time('有'). takes_time('到'). takes_time('等'). takes_time('等到'). takes_time('过').
takes_time('度过'). takes_time('喜欢'). takes_time('忘'). takes_time('记得'). takes_time('选'). takes_time('需要').
takes_time('花'). takes_time('用'). takes_time('叫'). takes_time('成为'). takes_time('开始'). takes_time('庆祝').
takes_time('迎接'). takes_time('期待'). takes_time('像').

%% A time that the parse took for the object of a verb that has none: 我起床七点.
time_as_object(Word, Verb) :-
    attached(Word, Verb, object),
    noun_is(Word, time_point),
    leaf_text(Verb, Text),
    action_alone(Text),
    \+ takes_time(Text),
    \+ joined_preposition(Verb, _),
    \+ has_dependent(Verb, result),
    \+ has_dependent(Word, modifier),
    \+ category(Word, closer).
action_alone(Text) :-
    leaf_text(_, Text),
    verb_property(Text, intransitive).
action_alone(Text) :-
    leaf_text(_, Text),
    motion_verb(Text).

fault(Word, Verb, 'place-side') :-
    familiar(Verb),
    misplaced(Word, Verb, place),
    own_preposition(Word, '在'),
    has_doer(Verb),
    everyday_action(Word, Verb).
source('place-side', shieh, '4.1').
fires('place-side', '他吃饭在食堂。', '食堂').
spares('place-side', '他住在东京。', '东京').

everyday_action(Word, Verb) :-
    oblique(Word, Verb, _),
    \+ verb_is(Verb, placing),
    \+ frame(Verb, '有').
everyday_action(Word, Verb) :-
    attached(Word, Verb, object),
    frame(Verb, Text),
    scene_verb(Text),
    \+ written_with_ba(Verb),
    \+ written_passive(Verb).
everyday_action(Word, Verb) :-
    attached(Word, Verb, object),
    separable(Verb, _, _, _),
    \+ locating(Verb, _),
    \+ written_with_ba(Verb).
scene_verb('学习'). scene_verb('工作'). scene_verb('休息'). scene_verb('玩'). scene_verb('玩儿'). scene_verb('吃').
scene_verb('喝'). scene_verb('买'). scene_verb('看'). scene_verb('学'). scene_verb('等'). scene_verb('吃饭').
scene_verb('锻炼'). scene_verb('复习'). scene_verb('练习'). scene_verb('旅行'). scene_verb('旅游').
scene_verb('比赛'). scene_verb('讨论'). scene_verb('做饭'). scene_verb('看书'). scene_verb('买东西').
scene_verb('看电视'). scene_verb('打篮球'). scene_verb('踢足球'). scene_verb('喝茶'). scene_verb('运动').
scene_verb('唱'). scene_verb('读').

fault(Word, Verb, 'place-too-early') :-
    familiar(Verb),
    written_with_ba(Verb),
    case_of(Word, Verb, place),
    Word < Verb,
    placed(Word, Verb, _, 'place-after-verb'),
    \+ has_dependent(Verb, object).
source('place-too-early', shieh, '4.1').
fires('place-too-early', '他把书在桌子上放了。', '桌子').
spares('place-too-early', '他在桌子上放了一本书。', '桌子').

%% Of the orders inside slot 4, only a few are impossible.
fault(Word, Verb, 'adverbial-order') :-
    sure(Verb),
    case_of(Word, Verb, _),
    case_of(Other, Verb, _),
    Other < Word,
    Word < Verb,
    must_precede(Word, Other, Verb),
    precedes(Word, Other, Verb).
source('adverbial-order', shieh, '3').
fires('adverbial-order', '我在图书馆昨天看书。', '昨天').
spares('adverbial-order', '我昨天在图书馆看书。', '昨天').

must_precede(Time, Other, Verb) :-
    case_of(Time, Verb, time_point),
    definite_time(Time),
    case_of(Other, Verb, Case),
    after_time(Case),
    case_of(Agent, Verb, agent),
    Agent < Other,
    living_thing(Agent).
must_precede(Time, Other, Verb) :-
    case_of(Time, Verb, time_point),
    definite_time(Time),
    case_of(Other, Verb, patient),
    written_with_ba(Verb).
must_precede(Partner, Together, Verb) :-
    case_of(Partner, Verb, companion),
    case_of(Together, Verb, adverb),
    says(Together, '一起').
must_precede(Agent, Adverb, Verb) :-
    case_of(Agent, Verb, agent),
    pronoun_phrase(Agent),
    \+ says(Agent, '自己'),
    case_of(Adverb, Verb, adverb),
    says(Adverb, Text),
    bound_adverb(Text),
    \+ has_case(Verb, topic),
    clause_of(Adverb, Adverb).
must_precede(Also, All, Verb) :-
    case_of(Also, Verb, adverb),
    says(Also, '也'),
    case_of(All, Verb, adverb),
    says(All, Text),
    after_also(Text).
after_time(place). after_time(instrument). after_time(manner).
after_also('很'). after_also('一起'). after_also('常常').

definite_time(Word) :-
    attached(Word, _, time),
    \+ recurring(Word),
    \+ category(Word, closer),
    \+ has_dependent(Word, modifier),
    says(Word, Text),
    noun_sense(_, Text, time_point, _, _, _, 1),
    \+ vague_time(Text).
definite_time(Word) :-
    attached(Word, _, time),
    counted_by(Word, _),
    \+ recurring(Word).
recurring(Word) :-
    token(Word, Text),
    every_word(Text).
recurring(Word) :-
    attached(Part, Word, compound),
    token(Part, Text),
    every_word(Text).
every_word('每'). every_word('每天'). every_word('每年'). every_word('每周'). every_word('每次'). every_word('天天').
every_word('每晚').
vague_time('当时'). vague_time('平时'). vague_time('最近'). vague_time('后来'). vague_time('最后').
vague_time('同时'). vague_time('以前'). vague_time('以后'). vague_time('现在'). vague_time('目前').
vague_time('将来'). vague_time('从前'). vague_time('过去'). vague_time('有时'). vague_time('有时候').
vague_time('最初'). vague_time('开始').

fault(Word, Verb, 'ba-missing') :-
    familiar(Verb),
    ba(Verb, 'ba-1'),
    \+ written_with_ba(Verb),
    case_of(Word, Verb, patient),
    Word > Verb,
    oblique(Place, Verb, '在'),
    Place > Word.
source('ba-missing', shieh, '4.2').
fires('ba-missing', '他放钥匙在桌子上。', '钥匙').
spares('ba-missing', '他把钥匙放在桌子上。', '钥匙').

fault(Word, Verb, 'ba-missing') :-
    familiar(Verb),
    verb_is(Verb, placing),
    joined_preposition(Verb, '在'),
    attached(Place, Verb, object),
    attached(Word, Verb, second_object),
    \+ written_with_ba(Verb).

fault(Verb, Verb, 'ba-needs-outcome') :-
    sure(Verb),
    written_with_ba(Verb),
    ba_ruled_out(Verb, 'ba-bare-verb'),
    ends_clause(Verb),
    ends_sentence(Verb).
source('ba-needs-outcome', shieh, '4.2').
fires('ba-needs-outcome', '我把这本书看。', '看').
spares('ba-needs-outcome', '我把这本书看完了。', '看').

ends_sentence(Word) :-
    tree_verb(Word),
    \+ later_clause(Word).
later_clause(Word) :-
    tree_verb(Word),
    clause_of(First, First),
    First > Word.

fault(Verb, Verb, 'ba-wrong-verb') :-
    sure(Verb),
    written_with_ba(Verb),
    ba_ruled_out(Verb, 'ba-no-disposal'),
    never_disposes(Verb).
fault(Verb, Verb, 'ba-wrong-verb') :-
    sure(Verb),
    written_with_ba(Verb),
    potential_result(Verb).
source('ba-wrong-verb', shieh, '4.2').
fires('ba-wrong-verb', '我把他认识了。', '认识').
spares('ba-wrong-verb', '我把门打开了。', '打开').

never_disposes(Verb) :-
    verb_is(Verb, Property),
    state_property(Property).
never_disposes(Verb) :-
    frame(Verb, Text),
    unaffecting(Text).
never_disposes(Verb) :-
    case_of(Result, Verb, result),
    says(Result, '见').
unaffecting('看见'). unaffecting('听见'). unaffecting('看到'). unaffecting('听到'). unaffecting('遇到').
unaffecting('遇见'). unaffecting('碰见'). unaffecting('见'). unaffecting('见到'). unaffecting('去').
unaffecting('来'). unaffecting('到'). unaffecting('回'). unaffecting('到达'). unaffecting('离开').
unaffecting('参加'). unaffecting('参观'). unaffecting('认识'). unaffecting('知道'). unaffecting('同意').
unaffecting('赞成'). unaffecting('相信'). unaffecting('得到'). unaffecting('收到'). unaffecting('感到').
unaffecting('进'). unaffecting('上'). unaffecting('坐'). unaffecting('帮助'). unaffecting('访问').
unaffecting('欢迎'). unaffecting('听说').

fault(Word, Verb, 'before-ba') :-
    sure(Verb),
    ba_or_bei(Phrase, Verb),
    leads_phrase(Word, Verb),
    Phrase < Word,
    Word < Verb.
source('before-ba', shieh, '4.2').
fires('before-ba', '我把作业没做完。', '没').
spares('before-ba', '我没把作业做完。', '没').

ba_or_bei(Phrase, Verb) :-
    oblique(Phrase, Verb, '把').
ba_or_bei(Phrase, Verb) :-
    oblique(Phrase, Verb, '被').

leads_phrase(Word, Verb) :-
    negation_of(Word, Verb),
    \+ idiomatic_negation(Verb).
leads_phrase(Word, Verb) :-
    case_of(Word, Verb, modal).
leads_phrase(Word, Verb) :-
    attached(Word, Verb, subject),
    \+ has_dependent(Verb, topic).

idiomatic_negation(Verb) :-
    frame(Verb, Text),
    regarding_verb(Text).
regarding_verb('当'). regarding_verb('当作'). regarding_verb('当做'). regarding_verb('当回事').

fault(Count, Verb, 'count-side') :-
    sure(Verb),
    case_of(Count, Verb, quantity),
    case_of(Pronoun, Verb, patient),
    Verb < Count,
    Count < Pronoun,
    precedes(Pronoun, Count, Verb),
    \+ says(Count, '一下'),
    \+ says(Pronoun, '自己'),
    \+ has_dependent(Verb, then).
source('count-side', shieh, '2').
fires('count-side', '我见过两次他。', '两次').
spares('count-side', '我见过他两次。', '两次').

fault(Count, Verb, 'count-after-verb') :-
    familiar(Verb),
    case_of(Count, Verb, quantity),
    Count < Verb,
    says(Count, _),
    counted_by(Count, _),
    lasts(Count),
    written_aspect(Verb, '了'),
    has_doer(Verb),
    \+ marked(Verb, negated),
    \+ has_case(Verb, adverb),
    \+ counted_object(Verb),
    \+ has_case(Verb, result),
    \+ verb_is(Verb, momentary).
fault(Count, Verb, 'count-after-verb') :-
    familiar(Verb),
    case_of(Count, Verb, quantity),
    Count < Verb,
    counted_by(Count, _),
    \+ lasts(Count),
    written_aspect(Verb, '过'),
    has_doer(Verb),
    \+ marked(Verb, negated),
    \+ has_case(Verb, adverb),
    \+ has_dependent(Count, counted),
    category(Count, num),
    \+ ordinal_count(Count).
source('count-after-verb', shieh, '3').
fires('count-after-verb', '我两个小时学习了。', '两').
spares('count-after-verb', '我学习了两个小时。', '两').

counted_object(Verb) :-
    case_of(Patient, Verb, patient),
    indefinite(Patient).
counted_object(Verb) :-
    case_of(Count, Verb, quantity),
    Count > Verb.
ordinal_count(Word) :-
    tree_leaf(Word, _, _),
    token(Word, Text),
    ordinal_start(Text).
ordinal_start('第'). ordinal_start('第一'). ordinal_start('第二'). ordinal_start('第三'). ordinal_start('多').
