% A correction is the faulty verb's frame, put in order by the ordering rules. Its phrases stay as they were typed.

%% rebuilt(Verb): Verb has a fault, and every word that depends on it has a place, so it can be corrected.
%% Its phrases only have to be put in order: 我去公园跟朋友.
rebuilt(Verb) :-
    fault(_, Verb, _),
    \+ unplaced(Verb).

%% unplaced(Verb): the ordering rules could not write the clause of Verb again without losing or spoiling something.
%% A word depends on it that is neither in a case nor a marker: 他是我认识的人.
unplaced(Verb) :-
    attached(Word, Verb, Relation),
    \+ case_of(Word, Verb, _),
    \+ plain_negation(Word, Verb),
    \+ as_marker(Word, Verb),
    \+ marker_relation(Relation).
%% A preposition has joined it, and has no object to be written with.
unplaced(Verb) :-
    attached(Marker, Verb, preposition),
    Marker > Verb,
    \+ has_dependent(Verb, object).
%% The verb is already said again before 得: 他写汉字写得很好.
unplaced(Verb) :-
    attached(Word, Verb, state),
    has_dependent(Word, copy).
%% It has 把, a complement of possibility and a modal all at once: 我能把这本书看得完.
unplaced(Verb) :-
    potential_result(Verb),
    written_with_ba(Verb),
    has_case(Verb, modal).

% marker_relation(Relation): the relations of the tree whose words the ordering rules write by themselves.
marker_relation(aspect). marker_relation(preposition). marker_relation(passive).

%% as_written(Marker): a marker that the rules write anew, and that is therefore no part of its phrase.
%% A preposition: 我去公园跟朋友.
as_written(Marker) :-
    rebuilt(Verb),
    case_of(Word, Verb, _),
    oblique(Word, Verb, _),
    attached(Marker, Word, preposition),
    Marker < Word.

%% The 得 before a state: 他打扫房间得很干净.
as_written(Marker) :-
    rebuilt(Verb),
    case_of(Word, Verb, state),
    attached(Marker, Word, de),
    Marker < Word,
    \+ has_dependent(Word, copy).

%% verbatim(Verb): Verb keeps the form that it was typed in.
%% A liheci that is rightly split: 他结过婚.
verbatim(Verb) :-
    tree_leaf(Verb, Last, _),
    found(Verb, _, _),
    split_span(Verb, Last, _).
%% A doubled verb: 你尝尝这个菜.
verbatim(Verb) :-
    tree_leaf(Verb, Last, _),
    doubled(Verb, Last, _).

%% The count inside a wrongly split verb comes out behind it: 他休了一会儿息.
zh_piece(Verb, 820, Word, Text) :-
    tree_leaf(Verb, Last, _),
    wrongly_split(Verb, Last, _),
    token(Word, Text),
    Verb < Word,
    Word < Last,
    \+ aspect_marker(Text).

%% A complement of possibility is corrected by dropping 把: 我把这本书看不完.
ba_ruled_out(Verb, 'ba-already-moved') :-
    tree_verb(Verb),
    possibility(Verb).

%% The partner of a liheci takes the preposition of that liheci, for 向他道歉: 我道歉他.
special_preposition(Word, Verb, Text) :-
    placed(Word, Verb, 441, _),
    frame(Verb, Liheci),
    partner_preposition(Liheci, Text).

%% partner_preposition(Liheci, Text): what a learner made the object of Liheci belongs before it, with Text.
%% A person, for 向他道歉: 我道歉他.
partner_preposition(Liheci, Text) :-
    frame(_, Liheci),
    partner_verb(Liheci, Text).
%% A place, for 从大学毕业: 我毕业了大学.
partner_preposition(Liheci, Text) :-
    frame(_, Liheci),
    place_partner(Liheci, Text).
