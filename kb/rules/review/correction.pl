% A correction is the faulty verb's frame, put in order by the ordering rules. Its phrases stay as they were typed.

%% rebuilt(Verb): every word that depends on the verb has a place in its frame.
rebuilt(Verb) :-
    fault(_, Verb, _),
    \+ unplaced(Verb).

unplaced(Verb) :-
    attached(Word, Verb, Relation),
    \+ case_of(Word, Verb, _),
    \+ plain_negation(Word, Verb),
    \+ as_marker(Word, Verb),
    \+ marker_relation(Relation).
unplaced(Verb) :-
    attached(Word, Verb, state),
    has_dependent(Word, copy).
unplaced(Verb) :-
    potential_result(Verb),
    written_with_ba(Verb),
    has_case(Verb, modal).
marker_relation(aspect). marker_relation(preposition). marker_relation(passive).

%% as_written(Word): a preposition that the rules write anew, and that is therefore no part of its phrase.
as_written(Marker) :-
    rebuilt(Verb),
    case_of(Word, Verb, _),
    oblique(Word, Verb, _),
    attached(Marker, Word, preposition),
    Marker < Word.

as_written(Marker) :-
    rebuilt(Verb),
    case_of(Word, Verb, state),
    attached(Marker, Word, de),
    Marker < Word,
    \+ has_dependent(Word, copy).

%% A verb that is rightly split or doubled keeps the form that it was typed in.
verbatim(Verb) :-
    tree_leaf(Verb, Last, _),
    found(Verb, _, _),
    split_span(Verb, Last, _).
verbatim(Verb) :-
    tree_leaf(Verb, Last, _),
    doubled(Verb, Last, _).

%% The count inside a wrongly split verb comes out behind it.
zh_piece(Verb, 820, Word, Text) :-
    tree_leaf(Verb, Last, _),
    wrongly_split(Verb, Last, _),
    token(Word, Text),
    Verb < Word,
    Word < Last,
    \+ aspect_marker(Text).

ba_ruled_out(Verb, 'ba-already-moved') :-
    tree_verb(Verb),
    possibility(Verb).

special_preposition(Word, Verb, Text) :-
    placed(Word, Verb, 441, _),
    frame(Verb, Liheci),
    partner_preposition(Liheci, Text).

partner_preposition(Liheci, Text) :-
    frame(_, Liheci),
    partner_verb(Liheci, Text).
partner_preposition(Liheci, Text) :-
    frame(_, Liheci),
    place_partner(Liheci, Text).
