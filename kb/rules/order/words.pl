% From slots to words. zh_piece(Owner, Rank, Order, Text) and zh_child(Owner, Rank, Order, Phrase) are joined in order.

zh_child(Verb, Rank, Order, Phrase) :-
    placed(Phrase, Verb, Rank, _),
    Order is Phrase + Phrase + 1.

zh_piece(Verb, Rank, Order, Text) :-
    preposition_of(Phrase, Verb, Text),
    placed(Phrase, Verb, Rank, _),
    \+ joins_verb(Phrase, Verb),
    Order is Phrase + Phrase.
zh_piece(Verb, 720, Phrase, Text) :-
    preposition_of(Phrase, Verb, Text),
    joins_verb(Phrase, Verb),
    \+ verb_is(Verb, own_preposition).

%% A preposition right after the verb joins it, and 了 follows both: 放在了桌子上.
joins_verb(Phrase, Verb) :-
    placed(Phrase, Verb, 800, _).
joins_verb(Phrase, Verb) :-
    placed(Phrase, Verb, Rank, _),
    Rank > 900,
    Rank < 930,
    \+ object_stays(Verb),
    \+ placed(_, Verb, 800, _),
    \+ has_case(Verb, quantity).

preposition_of(Phrase, Verb, Text) :-
    special_preposition(Phrase, Verb, Text).
preposition_of(Phrase, Verb, Text) :-
    case_of(Phrase, Verb, Case),
    case_preposition(Case, Text),
    \+ special_preposition(Phrase, Verb, _),
    \+ own_preposition(Phrase, _).
preposition_of(Phrase, Verb, Text) :-
    case_of(Phrase, Verb, _),
    own_preposition(Phrase, Text),
    \+ special_preposition(Phrase, Verb, _).

special_preposition(Phrase, Verb, '把') :-
    case_of(Phrase, Verb, patient),
    ba(Verb, _).
special_preposition(Phrase, Verb, '比') :-
    compared_with(Phrase, Verb),
    \+ marked(Verb, negated).
special_preposition(Phrase, Verb, '') :-
    compared_with(Phrase, Verb),
    marked(Verb, negated).
special_preposition(Phrase, Verb, '跟') :-
    placed(Phrase, Verb, 441, _),
    frame(Verb, Word),
    \+ partner_preposition(Word, _).
special_preposition(Phrase, Verb, '骑') :-
    frame_case(Phrase, Verb, means),
    phrase_class(Phrase, cycle).
special_preposition(Phrase, Verb, '坐') :-
    frame_case(Phrase, Verb, means),
    phrase_class(Phrase, Class),
    ridden_in(Class).
special_preposition(Phrase, Verb, '') :-
    deadline(Phrase, Verb).
special_preposition(Phrase, Verb, '关于') :-
    placed(Phrase, Verb, 120, _).
special_preposition(Phrase, Verb, '') :-
    case_of(Phrase, Verb, place),
    existential(Verb).
special_preposition(Phrase, Verb, '') :-
    placed(Phrase, Verb, 800, _),
    frame(Verb, Text),
    bare_recipient_verb(Text).

ridden_in(vehicle). ridden_in(car). ridden_in(train). ridden_in(aircraft). ridden_in(ship).

%% A limit with no start is a deadline, and a start with no limit takes 起: 星期五以前, 从明天起.
deadline(Phrase, Verb) :-
    frame_case(Phrase, Verb, time_limit),
    \+ has_case(Verb, time_from),
    has_case(Verb, modal),
    \+ frame_ending(Phrase, '前').
zh_piece(Phrase, 2, 0, '以前') :-
    deadline(Phrase, _).
zh_piece(Phrase, 2, 0, '起') :-
    frame_case(Phrase, Verb, time_from),
    \+ has_case(Verb, time_limit),
    \+ frame_ending(Phrase, '起'),
    \+ frame_ending(Phrase, '始'),
    \+ frame(Verb, '开始').

%% A thing becomes a place with a word of position: 桌子上.
zh_piece(Phrase, 2, 0, Position) :-
    frame_case(Phrase, _, Case),
    locating_case(Case),
    frame_text(Phrase, Text),
    noun_sense(_, Text, Class, _, Position, _, 1),
    no_place_class(Class).
no_place_class(furniture). no_place_class(container). no_place_class(fixture). no_place_class(door).
no_place_class(appliance). no_place_class(document). no_place_class(publication). no_place_class(tree).
no_place_class(body). no_place_class(artifact).

zh_piece(Verb, 499, 0, '被') :-
    marked(Verb, passive).

zh_piece(Verb, 831, 0, '的') :-
    placed(_, Verb, 830, _).

%% A liheci opens round its aspect marker and count: 结过两次婚. The time since a single event follows it: 毕业三年了.
wraps(Verb, First, Second, 'liheci-wraps') :-
    separable(Verb, _, First, Second),
    opened_by(Verb, _Inside).
source('liheci-wraps', fan1994, '2').
fires('liheci-wraps', 'agent=他 verb=结婚 quantity=两次 aspect=过', '结婚').
spares('liheci-wraps', 'agent=他 verb=休息 quantity=两次 aspect=过', '休息').

separable(Verb, Word, First, Second) :-
    frame(Verb, Word),
    liheci(Word, First, Second, _, Class, _),
    verb_with_object(Class),
    \+ takes_object_anyway(Verb).
verb_with_object('A'). verb_with_object('S'). verb_with_object('C').

takes_object_anyway(Verb) :-
    has_case(Verb, patient),
    \+ verb_is(Verb, intransitive),
    frame(Verb, Word),
    \+ takes_owner(Word).
takes_object_anyway(Verb) :-
    verbatim(Verb).

opened_by(Verb, Marker) :-
    has_aspect(Verb, Marker),
    inner_aspect(Marker).
opened_by(Verb, quantity) :-
    case_of(Count, Verb, quantity),
    \+ time_since(Count, Verb).
opened_by(Verb, result) :-
    has_case(Verb, result).
opened_by(Verb, patient) :-
    partner_rank(Verb, 830),
    has_case(Verb, patient).

time_since(Count, Verb) :-
    case_of(Count, Verb, quantity),
    is_duration(Count),
    frame(Verb, Word),
    liheci(Word, _, _, _, 'C', _).

zh_piece(Verb, 700, 0, Text) :-
    frame(Verb, Text),
    \+ wraps(Verb, _, _, _),
    \+ cannot_reach(Verb, _, _).
zh_piece(Verb, 700, 0, First) :-
    wraps(Verb, First, _, _).
zh_piece(Verb, 890, 0, Second) :-
    wraps(Verb, _, Second, _),
    \+ has_case(Verb, state).

%% With 得, an object that stays goes in front with a copy of the verb: 说汉语说得很好, 游泳游得很快.
moved(Patient, Verb, 705, 'verb-copy') :-
    has_case(Verb, state),
    case_of(Patient, Verb, patient),
    object_stays(Verb),
    \+ partner_rank(Verb, _),
    \+ has_case(Verb, quantity).
source('verb-copy', shieh, '2').
fires('verb-copy', 'agent=他 verb=骑 patient=马 state=很好', '马').

zh_piece(Verb, 706, 0, Text) :-
    placed(_, Verb, 705, _),
    frame(Verb, Text).
zh_piece(Verb, 706, 0, First) :-
    has_case(Verb, state),
    separable(Verb, _, First, _),
    \+ wraps(Verb, _, _, _).
zh_piece(Verb, 701, 0, Second) :-
    has_case(Verb, state),
    wraps(Verb, _, Second, _).
zh_piece(Verb, 706, 0, First) :-
    has_case(Verb, state),
    wraps(Verb, First, _, _).

%% 没 denies that something happened, and 不 anything else. Both stand before a modal, 把 and 被.
negated_by(Verb, '没', 'negation-mei') :-
    marked(Verb, negated),
    happened(Verb).
source('negation-mei', shieh, '4.2').
fires('negation-mei', 'agent=我 verb=看 patient=电影 aspect=了 negated=true', '看').
spares('negation-mei', 'agent=我 verb=看 patient=电影 negated=true', '看').

negated_by(Verb, '不', 'negation-bu') :-
    marked(Verb, negated),
    \+ happened(Verb).
source('negation-bu', shieh, '4.2').
fires('negation-bu', 'agent=我 verb=看 patient=电影 negated=true', '看').
spares('negation-bu', 'agent=我 verb=有 patient=钱 negated=true', '有').

happened(Verb) :-
    has_aspect(Verb, _),
    \+ has_case(Verb, modal),
    \+ written_negation(Verb, '不').
happened(Verb) :-
    written_negation(Verb, '没').
happened(Verb) :-
    frame(Verb, Text),
    verb_of_having(Text),
    \+ has_case(Verb, modal).
happened(Verb) :-
    has_case(Verb, result),
    \+ has_case(Verb, modal),
    \+ marked(Verb, potential),
    \+ written_negation(Verb, '不').
happened(Verb) :-
    compared_with(_, Verb).
happened(Verb) :-
    ba(Verb, 'ba-2'),
    \+ has_case(Verb, modal),
    \+ written_negation(Verb, '不').

zh_piece(Verb, 414, 0, Negation) :-
    negated_by(Verb, Negation, _),
    \+ denied_inside(Verb),
    \+ denied_state(_, Verb).

%% A result that cannot be reached has its 不 inside: 找不到, 吃不完.
cannot_reach(Verb, First, Result) :-
    negated_by(Verb, '不', _),
    \+ has_case(Verb, modal),
    frame(Verb, Word),
    resultative(Word, First, Result),
    \+ written_negation(Verb, _).

denied_inside(Verb) :-
    cannot_reach(Verb, _, _).
denied_inside(Verb) :-
    marked(Verb, negated),
    marked(Verb, potential).

%% With 得 it is the state that is denied: 跑得不快.
denied_state(State, Verb) :-
    negated_by(Verb, '不', _),
    case_of(State, Verb, state),
    \+ has_case(Verb, modal),
    \+ written_negation(Verb, _),
    \+ ba(Verb, _).
zh_piece(State, 0, -1, '不') :-
    denied_state(State, _),
    \+ frame(State, _).
zh_piece(State, 414, 0, '不') :-
    denied_state(State, _),
    frame(State, _).

zh_piece(Verb, 700, 0, First) :-
    cannot_reach(Verb, First, _).
zh_piece(Verb, 710, 0, Result) :-
    cannot_reach(Verb, _, Result).
zh_piece(Verb, 708, 0, '不') :-
    denied_inside(Verb).
zh_piece(Verb, 708, 0, '得') :-
    marked(Verb, potential),
    \+ marked(Verb, negated).
zh_piece(Verb, 414, 1, '有') :-
    marked(Verb, negated),
    compared_with(_, Verb).

zh_piece(Verb, 730, 0, Marker) :-
    has_aspect(Verb, Marker),
    inner_aspect(Marker).
zh_piece(Verb, 417, 0, Marker) :-
    has_aspect(Verb, Marker),
    progressive_word(Marker),
    \+ placed(_, Verb, 450, _).
zh_piece(Verb, 449, 0, '正') :-
    frame_aspect(Verb, Marker),
    progressive_word(Marker),
    placed(_, Verb, 450, _).
zh_piece(Verb, 730, 1, '了') :-
    keeps_le(Verb),
    \+ le_at_end(Verb).
zh_piece(Verb, 960, 0, '了') :-
    keeps_le(Verb),
    le_at_end(Verb).

keeps_le(Verb) :-
    has_aspect(Verb, '了'),
    \+ negated_by(Verb, '没', _).

le_at_end(Verb) :-
    has_case(Verb, state).
le_at_end(Verb) :-
    has_case(Verb, then).
le_at_end(Verb) :-
    time_since(_, Verb).
le_at_end(Verb) :-
    has_case(Verb, modal).

%% order_decision(Kind, Word, Rule): what is reported.
order_decision(order, Verb, Rule) :-
    order_of(Verb, Rule).
order_decision(ba, Verb, Rule) :-
    ba(Verb, Rule).
order_decision(position, Phrase, Rule) :-
    moved(Phrase, _, _, Rule),
    Rule \= 'slot-of-order',
    Rule \= 'adverb-position'.
order_decision(wrapped, Verb, Rule) :-
    wraps(Verb, _, _, Rule).
order_decision(negation, Verb, Rule) :-
    negated_by(Verb, _, Rule).
decision_topic(order, order). decision_topic(ba, ba_at). decision_topic(position, position).
decision_topic(wrapped, wrapped). decision_topic(negation, negation).
