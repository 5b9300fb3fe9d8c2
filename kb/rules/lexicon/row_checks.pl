% Faults of rows beyond what facts/lexicon/columns.pl declares. `zhja check` reports each at its line.

%% A class is said to cover one that is no basic class.
bad_row('unknown-class') :-
    covers(_Word, Class),
    \+ class_rank(Class, _).

source('unknown-class', zhja, '').

% Rows contradict each other. The stages have the clauses, and a broken key or exclusion has this code too.
source('contradictory-rows', zhja, '').

%% The Japanese verb of a separable verb has no stem and conjugation class.
bad_row('no-conjugation') :-
    liheci_sense(_, _, _, _, _, Word),
    \+ conjugation(Word, _, _).
%% The Japanese predicate of a pattern has none.
bad_row('no-conjugation') :-
    pattern(_, Word, _, _, _),
    \+ conjugation(Word, _, _).

source('no-conjugation', zhja, '').
