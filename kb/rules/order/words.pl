% From slots to words: prepositions, the parts of a liheci, negation and aspect markers.
% The ranks used here, beside those of the cases in facts/order/cases.pl:
%   414 不 or 没           417 在 or 正在           441 the partner of a liheci      499 被
%   700 the verb           705 an object before 得  706 the verb said again          708 不 or 得 before a result
%   720 a joined 在 or 给  730 了, 过 or 着         800 the first of two objects     830 a person inside a liheci
%   890 the second part of a liheci                 915 a required place             960 a closing 了

%% zh_child(Owner, Rank, Order, Phrase): the words of Phrase stand among those of Owner, sorted by Rank, then Order.
%% Order is odd, which leaves the even number before it to the phrase's preposition.
zh_child(Verb, Rank, Order, Phrase) :-
    placed(Phrase, Verb, Rank, _),
    Order is Phrase + Phrase + 1.

%% zh_piece(Owner, Rank, Order, Text): Text is a word of the verb or phrase Owner, sorted in with its zh_child phrases.
%% A preposition stands right before its phrase: 我在家吃饭.
zh_piece(Verb, Rank, Order, Text) :-
    preposition_of(Phrase, Verb, Text),
    placed(Phrase, Verb, Rank, _),
    \+ joins_verb(Phrase, Verb),
    Order is Phrase + Phrase.
%% Or it joins the verb, unless the verb already ends in one, as 借给 does: 他住在东京.
zh_piece(Verb, 720, Phrase, Text) :-
    preposition_of(Phrase, Verb, Text),
    joins_verb(Phrase, Verb),
    \+ verb_is(Verb, own_preposition).

%% joins_verb(Phrase, Verb): the preposition of Phrase joins Verb, and 了 follows both, as in 放在了桌子上.
%% The 给 of a first object: agent=我 verb=送 recipient=他 patient=一本书.
joins_verb(Phrase, Verb) :-
    placed(Phrase, Verb, 800, _).
%% The 在 or 到 of a place or goal, if no object or count comes between: 他把书放在了桌子上.
joins_verb(Phrase, Verb) :-
    placed(Phrase, Verb, Rank, _),
    Rank > 900,
    Rank < 930,
    \+ object_stays(Verb),
    \+ placed(_, Verb, 800, _),
    \+ has_case(Verb, quantity).

%% preposition_of(Phrase, Verb, Text): Phrase comes with the preposition Text, which is '' where it must have none.
%% The one that a construction calls for comes first: 他把车停在门口.
preposition_of(Phrase, Verb, Text) :-
    special_preposition(Phrase, Verb, Text).
%% Otherwise each case has its own, as in 用筷子: agent=我 verb=吃 instrument=筷子.
preposition_of(Phrase, Verb, Text) :-
    case_of(Phrase, Verb, Case),
    case_preposition(Case, Text),
    \+ special_preposition(Phrase, Verb, _),
    \+ own_preposition(Phrase, _).
%% But a writer's own choice is kept: 我想和他去.
preposition_of(Phrase, Verb, Text) :-
    case_of(Phrase, Verb, _),
    own_preposition(Phrase, Text),
    \+ special_preposition(Phrase, Verb, _).

%% special_preposition(Phrase, Verb, Text): a construction gives Phrase this preposition, or none, whatever its case.
%% 把 marks the patient: 他把车停在门口.
special_preposition(Phrase, Verb, '把') :-
    case_of(Phrase, Verb, patient),
    ba(Verb, _).
%% 比 marks the standard of a comparison: agent=他 verb=高 basis=我.
special_preposition(Phrase, Verb, '比') :-
    compared_with(Phrase, Verb),
    \+ marked(Verb, negated).
%% A denied comparison has 没有 in its stead, as in 他没有我高: agent=他 verb=高 basis=我 negated=true.
special_preposition(Phrase, Verb, '') :-
    compared_with(Phrase, Verb),
    marked(Verb, negated).
%% 跟 marks the partner of a liheci that has no preposition of its own: agent=我 verb=碰头 patient=他.
special_preposition(Phrase, Verb, '跟') :-
    placed(Phrase, Verb, 441, _),
    frame(Verb, Word),
    \+ partner_preposition(Word, _).
%% 骑 marks a vehicle that one sits astride: agent=我 verb=去 means=自行车.
special_preposition(Phrase, Verb, '骑') :-
    frame_case(Phrase, Verb, means),
    phrase_class(Phrase, cycle).
%% 坐 marks a vehicle that one sits in: agent=我 verb=去 means=火车.
special_preposition(Phrase, Verb, '坐') :-
    frame_case(Phrase, Verb, means),
    phrase_class(Phrase, Class),
    ridden_in(Class).
%% A deadline has no 到: agent=我 verb=交 modal=要 time_limit=星期五.
special_preposition(Phrase, Verb, '') :-
    deadline(Phrase, Verb).
%% A scope that opens the sentence takes 关于, not 对: scope=这个问题 agent=我 verb=有 patient=意见.
special_preposition(Phrase, Verb, '关于') :-
    placed(Phrase, Verb, 120, _).
%% The place that opens a sentence of existence has no 在: 岛上有老虎.
special_preposition(Phrase, Verb, '') :-
    case_of(Phrase, Verb, place),
    existential(Verb).
%% Verbs such as 教 and 告诉 take their recipient with no 给: 他教我汉语.
special_preposition(Phrase, Verb, '') :-
    placed(Phrase, Verb, 800, _),
    frame(Verb, Text),
    bare_recipient_verb(Text).
%% Nor does one from whom a thing is taken have a 给: agent=小偷 verb=偷 recipient=他 patient=钱包 aspect=了.
special_preposition(Phrase, Verb, '') :-
    loses(Phrase, Verb).
%% 像 marks a simile: agent=他 manner=鸟 verb=飞.
special_preposition(Phrase, Verb, '像') :-
    simile(Phrase, Verb).

%% deadline(Phrase, Verb): Phrase is the time by which something is to be done.
%% It is a limit with no start, under a modal: agent=我 verb=交 modal=要 time_limit=星期五.
deadline(Phrase, Verb) :-
    frame_case(Phrase, Verb, time_limit),
    \+ has_case(Verb, time_from),
    has_case(Verb, modal),
    \+ frame_ending(Phrase, '前').
%% A deadline takes 以前: agent=我 verb=交 modal=要 time_limit=星期五.
zh_piece(Phrase, 2, 0, '以前') :-
    deadline(Phrase, _).
%% A start with no limit takes 起, as in 从明天起: agent=我 verb=上班 time_from=明天.
zh_piece(Phrase, 2, 0, '起') :-
    frame_case(Phrase, Verb, time_from),
    \+ has_case(Verb, time_limit),
    \+ names_its_start(Phrase),
    \+ frame(Verb, '开始').

%% names_its_start(Phrase): Phrase already says "from then on": agent=我 verb=上班 time_from=明天开始.
names_its_start(Phrase) :-
    frame_ending(Phrase, Character),
    starting_ending(Character).

%% A thing becomes a place with a word of position, as in 桌子上: verb=放 patient=书 place=桌子.
zh_piece(Phrase, 2, 0, Position) :-
    frame_case(Phrase, _, Case),
    locating_case(Case),
    frame_text(Phrase, Text),
    noun_sense(_, Text, Class, _, Position, _, 1),
    no_place_class(Class).

%% 被 marks the passive, with an agent after it or without: patient=鱼 verb=吃 passive=true.
zh_piece(Verb, 499, 0, '被') :-
    marked(Verb, passive).

%% A person inside a liheci takes 的, as in 帮他的忙: agent=我 verb=帮忙 patient=他.
zh_piece(Verb, 831, 0, '的') :-
    placed(_, Verb, 830, _).

%% wraps(Verb, First, Second, Rule): the liheci Verb is written as First and Second, with something between.
%% It opens round its aspect marker and count, as in 结过两次婚: agent=他 verb=结婚 quantity=两次 aspect=过.
wraps(Verb, First, Second, 'liheci-wraps') :-
    separable(Verb, _, First, Second),
    opened_by(Verb, _Inside).
source('liheci-wraps', fan1994, '2').
fires('liheci-wraps', 'agent=他 verb=结婚 quantity=两次 aspect=过', '结婚').
spares('liheci-wraps', 'agent=他 verb=休息 quantity=两次 aspect=过', '休息').

%% separable(Verb, Word, First, Second): Verb is the liheci Word, made of the verb First and its object Second: 他游泳.
separable(Verb, Word, First, Second) :-
    frame(Verb, Word),
    liheci(Word, First, Second, _, Class, _),
    verb_with_object(Class),
    \+ takes_object_anyway(Verb).

%% takes_object_anyway(Verb): the ordering rules leave Verb in one piece, even if it is a liheci.
%% It has an object, as a plain verb would: 我很担心他.
takes_object_anyway(Verb) :-
    has_case(Verb, patient),
    \+ verb_is(Verb, intransitive),
    frame(Verb, Word),
    \+ takes_owner(Word).
%% The writer has already split or doubled it: 他结过婚.
takes_object_anyway(Verb) :-
    verbatim(Verb).

%% opened_by(Verb, Inside): Verb has something that a liheci takes between its parts.
%% 过 or 着, as in 结过婚: agent=他 verb=结婚 aspect=过.
opened_by(Verb, Marker) :-
    has_aspect(Verb, Marker),
    inner_aspect(Marker).
%% A count, as in 见两次面: agent=我们 verb=见面 quantity=两次.
opened_by(Verb, quantity) :-
    case_of(Count, Verb, quantity),
    \+ time_since(Count, Verb).
%% A result, as in 洗完澡: agent=他 verb=洗澡 result=完.
opened_by(Verb, result) :-
    has_case(Verb, result).
%% The person concerned, as in 帮他的忙: agent=我 verb=帮忙 patient=他.
opened_by(Verb, patient) :-
    partner_rank(Verb, 830),
    has_case(Verb, patient).

%% time_since(Count, Verb): Count is the time since a single event, and follows the whole liheci: 他毕业三年了.
time_since(Count, Verb) :-
    case_of(Count, Verb, quantity),
    is_duration(Count),
    frame(Verb, Word),
    liheci(Word, _, _, _, 'C', _).

%% The verb stands whole, in slot 7: 我学汉语.
zh_piece(Verb, 700, 0, Text) :-
    frame(Verb, Text),
    \+ wraps(Verb, _, _, _),
    \+ cannot_reach(Verb, _, _).
%% Of a liheci that opens, only the first part stands there: agent=他 verb=结婚 aspect=过.
zh_piece(Verb, 700, 0, First) :-
    wraps(Verb, First, _, _).
%% Its second part follows what is inside: agent=他 verb=结婚 aspect=过.
zh_piece(Verb, 890, 0, Second) :-
    wraps(Verb, _, Second, _),
    \+ has_case(Verb, state).

%% With 得, an object that stays goes before a copy of the verb: agent=他 verb=说 patient=汉语 state=很好.
moved(Patient, Verb, 705, 'verb-copy') :-
    has_case(Verb, state),
    case_of(Patient, Verb, patient),
    object_stays(Verb),
    \+ partner_rank(Verb, _),
    \+ has_case(Verb, quantity).
source('verb-copy', shieh, '2').
fires('verb-copy', 'agent=他 verb=骑 patient=马 state=很好', '马').

%% The copy follows that object, as in 说汉语说得很好: agent=他 verb=说 patient=汉语 state=很好.
zh_piece(Verb, 706, 0, Text) :-
    placed(_, Verb, 705, _),
    frame(Verb, Text).
%% A liheci repeats only its first part, as in 游泳游得很快: agent=他 verb=游泳 state=很快.
zh_piece(Verb, 706, 0, First) :-
    has_case(Verb, state),
    separable(Verb, _, First, _),
    \+ wraps(Verb, _, _, _).
%% With 得, a liheci that would open closes again at once: agent=他 verb=游泳 state=很快 aspect=过.
zh_piece(Verb, 701, 0, Second) :-
    has_case(Verb, state),
    wraps(Verb, _, Second, _).
%% Then its first part is repeated, and carries the marker: agent=他 verb=游泳 state=很快 aspect=过.
zh_piece(Verb, 706, 0, First) :-
    has_case(Verb, state),
    wraps(Verb, First, _, _).

%% negated_by(Verb, Negation, Rule): Verb is denied with 没 or 不. Both stand before a modal, 把 and 被.
%% 没 denies that something happened: 我没看电影.
negated_by(Verb, '没', 'negation-mei') :-
    marked(Verb, negated),
    happened(Verb).
source('negation-mei', shieh, '4.2').
fires('negation-mei', 'agent=我 verb=看 patient=电影 aspect=了 negated=true', '看').
spares('negation-mei', 'agent=我 verb=看 patient=电影 negated=true', '看').

%% 不 denies anything else: 我不看电影.
negated_by(Verb, '不', 'negation-bu') :-
    marked(Verb, negated),
    \+ happened(Verb).
source('negation-bu', shieh, '4.2').
fires('negation-bu', 'agent=我 verb=看 patient=电影 negated=true', '看').
spares('negation-bu', 'agent=我 verb=有 patient=钱 negated=true', '有').

%% happened(Verb): to deny Verb is to deny an event or a fact, which takes 没.
%% The verb has an aspect marker, and no modal: agent=我 verb=去 aspect=过 negated=true.
happened(Verb) :-
    has_aspect(Verb, _),
    \+ has_case(Verb, modal),
    \+ written_negation(Verb, '不').
%% The writer chose 没: 我没去.
happened(Verb) :-
    written_negation(Verb, '没').
%% 有 and the words built on it: agent=我 verb=有 patient=钱 negated=true.
happened(Verb) :-
    frame(Verb, Text),
    verb_of_having(Text),
    \+ has_case(Verb, modal).
%% A result that was not reached, as in 没做完: agent=我 verb=做 result=完 negated=true.
happened(Verb) :-
    has_case(Verb, result),
    \+ has_case(Verb, modal),
    \+ marked(Verb, potential),
    \+ written_negation(Verb, '不').
%% A comparison, as in 他没有我高: agent=他 verb=高 basis=我 negated=true.
happened(Verb) :-
    compared_with(_, Verb).
%% 把 with a complement: agent=他 verb=洗 patient=衣服 state=很干净 negated=true.
happened(Verb) :-
    ba(Verb, 'ba-2'),
    \+ has_case(Verb, modal),
    \+ written_negation(Verb, '不').

%% The negation stands before the verb, unless it belongs to a complement: 我不去.
zh_piece(Verb, 414, 0, Negation) :-
    negated_by(Verb, Negation, _),
    \+ denied_inside(Verb),
    \+ denied_state(_, Verb).

%% cannot_reach(Verb, First, Result): Verb is First with its Result, and denies that the result can be reached.
%% Such a verb has its 不 inside, as in 找不到: agent=我 verb=找到 patient=钥匙 negated=true.
cannot_reach(Verb, First, Result) :-
    negated_by(Verb, '不', _),
    \+ has_case(Verb, modal),
    frame(Verb, Word),
    resultative(Word, First, Result),
    \+ written_negation(Verb, _).

%% denied_inside(Verb): the negation stands between Verb and its result.
%% The verb holds its own result, as in 听不懂: agent=我 verb=听懂 negated=true.
denied_inside(Verb) :-
    cannot_reach(Verb, _, _).
%% The result is a phrase of its own, and the verb is potential, as in 吃不完: 私は料理を食べきれない.
denied_inside(Verb) :-
    marked(Verb, negated),
    marked(Verb, potential).

%% denied_state(State, Verb): with 得 it is State that is denied, and not Verb.
%% 不 follows 得, as in 跑得不快: agent=他 verb=跑 state=快 negated=true.
denied_state(State, Verb) :-
    negated_by(Verb, '不', _),
    case_of(State, Verb, state),
    \+ has_case(Verb, modal),
    \+ written_negation(Verb, _),
    \+ ba(Verb, _).
%% 不 opens a state that is a plain phrase: agent=他 verb=跑 state=快 negated=true.
zh_piece(State, 0, -1, '不') :-
    denied_state(State, _),
    \+ frame(State, _).
%% In a state that has its own frame, 不 takes its usual place: agent=他 verb=跑 state.verb=快 negated=true.
zh_piece(State, 414, 0, '不') :-
    denied_state(State, _),
    frame(State, _).

%% A verb that holds an unreachable result is written in two, first the action: agent=我 verb=找到 negated=true.
zh_piece(Verb, 700, 0, First) :-
    cannot_reach(Verb, First, _).
%% Then comes the result: agent=我 verb=找到 negated=true.
zh_piece(Verb, 710, 0, Result) :-
    cannot_reach(Verb, _, Result).
%% 不 stands between them: agent=我 verb=找到 negated=true.
zh_piece(Verb, 708, 0, '不') :-
    denied_inside(Verb).
%% 得 stands there if the result can be reached, as in 吃得完: 私は料理を食べきれる.
zh_piece(Verb, 708, 0, '得') :-
    marked(Verb, potential),
    \+ marked(Verb, negated).
%% 有 follows the 没 of a denied comparison: agent=他 verb=高 basis=我 negated=true.
zh_piece(Verb, 414, 1, '有') :-
    marked(Verb, negated),
    compared_with(_, Verb).

%% 过 and 着 follow the verb: 我去过北京.
zh_piece(Verb, 730, 0, Marker) :-
    has_aspect(Verb, Marker),
    inner_aspect(Marker).
%% 在 and 正在 stand before it: agent=他 verb=吃 patient=饭 aspect=正在.
zh_piece(Verb, 417, 0, Marker) :-
    has_aspect(Verb, Marker),
    progressive_word(Marker),
    \+ placed(_, Verb, 450, _).
%% Before the 在 of a place, only 正 is left, as in 正在家吃饭: agent=他 verb=吃 patient=饭 place=家 aspect=正在.
zh_piece(Verb, 449, 0, '正') :-
    frame_aspect(Verb, Marker),
    progressive_word(Marker),
    placed(_, Verb, 450, _).
%% 了 follows the verb: 我买了一本书.
zh_piece(Verb, 730, 1, '了') :-
    keeps_le(Verb),
    \+ le_at_end(Verb).
%% Or it closes the clause: 他毕业三年了.
zh_piece(Verb, 960, 0, '了') :-
    keeps_le(Verb),
    le_at_end(Verb).

%% keeps_le(Verb): the 了 of Verb is written, as no 没 replaces it: 我买了一本书.
keeps_le(Verb) :-
    has_aspect(Verb, '了'),
    \+ negated_by(Verb, '没', _).

%% le_at_end(Verb): a 了 of Verb closes the clause, and does not follow the verb.
%% After a state with 得: agent=他 verb=跑 state=很快 aspect=了.
le_at_end(Verb) :-
    has_case(Verb, state).
%% After a second verb: agent=他 verb=去 patient=商店 then.verb=买 then.patient=书 aspect=了.
le_at_end(Verb) :-
    has_case(Verb, then).
%% After the time since an event: agent=他 verb=毕业 quantity=三年 aspect=了.
le_at_end(Verb) :-
    time_since(_, Verb).
%% With a modal: agent=他 verb=游泳 modal=会 aspect=了.
le_at_end(Verb) :-
    has_case(Verb, modal).

%% order_decision(Kind, Word, Rule): a choice about Word that is reported to the user, who may ask why.
%% The order of a clause: 我学汉语.
order_decision(order, Verb, Rule) :-
    order_of(Verb, Rule).
%% The use of 把: 他把车停在门口.
order_decision(ba, Verb, Rule) :-
    ba(Verb, Rule).
%% A phrase that a rule moves, unless by the order of its clause or just for being an adverb: 明天我去.
order_decision(position, Phrase, Rule) :-
    moved(Phrase, _, _, Rule),
    Rule \= 'slot-of-order',
    Rule \= 'adverb-position'.
%% A liheci that opens: agent=他 verb=结婚 aspect=过.
order_decision(wrapped, Verb, Rule) :-
    wraps(Verb, _, _, Rule).
%% The choice of 不 or 没: 我没去.
order_decision(negation, Verb, Rule) :-
    negated_by(Verb, _, Rule).
decision_topic(order, order). decision_topic(ba, ba_at). decision_topic(position, position).
decision_topic(wrapped, wrapped). decision_topic(negation, negation).
