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

source('contradictory-rows', zhja, '').
