% Rows that are malformed or contradict each other. `zhja check` reports each at its line.

bad_row('unknown-class') :-
    word_class(_Word, Class, _),
    \+ covers(Class, _).
bad_row('unknown-class') :-
    usual_class(_Word, Class),
    \+ class_rank(Class, _).

source('unknown-class', zhja, '').

bad_row('contradictory-rows') :-
    usual_class(Word, One),
    usual_class(Word, Other),
    One \= Other.
bad_row('contradictory-rows') :-
    always_merge(Word, Next),
    always_apart(Word, Next).
bad_row('contradictory-rows') :-
    liheci(Word, _, _, _, One, _),
    liheci(Word, _, _, _, Other, _),
    One \= Other.

source('contradictory-rows', zhja, '').

bad_row('no-conjugation') :-
    liheci_sense(_, _, _, _, _, Word),
    \+ conjugation(Word, _, _).
bad_row('no-conjugation') :-
    pattern(_, Word, _, _, _),
    \+ conjugation(Word, _, _).
bad_row('no-conjugation') :-
    conjugation(_Word, _, Class),
    \+ inflection(Class, plain, _).

source('no-conjugation', zhja, '').
