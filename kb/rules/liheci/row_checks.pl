% Rows of the liheci tables that lack their partners. `zhja check` reports each at its line.

%% A separable verb has no first sense, and so no Japanese.
bad_row('incomplete-liheci') :-
    liheci(Word, _, _, _, _, _),
    \+ liheci_sense(Word, 1, _, _, _, _).
%% A separable verb has no row that says how it is used.
bad_row('incomplete-liheci') :-
    liheci(Word, _, _, _, _, _),
    \+ liheci_use(Word, _, _, _).

source('incomplete-liheci', zhja, '').
