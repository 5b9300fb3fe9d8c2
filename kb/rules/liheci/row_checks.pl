% Rows of the liheci tables that lack their partners. `zhja check` reports each at its line.

bad_row('incomplete-liheci') :-
    liheci(Word, _, _, _, _, _),
    \+ liheci_sense(Word, 1, _, _, _, _).
bad_row('incomplete-liheci') :-
    liheci(Word, _, _, _, _, _),
    \+ liheci_use(Word, _, _, _).
bad_row('incomplete-liheci') :-
    liheci(_Word, _, _, _, Class, _),
    \+ takes(Class, _).

source('incomplete-liheci', zhja, '').
