% Faults of rows beyond what facts/words/columns.pl declares. `zhja check` reports each at its line.

%% A rule goes before one of a higher priority, so that each gives way to the other.
bad_row('contradictory-rows') :-
    goes_before(Word, Other),
    priority(Word, Level),
    priority(Other, Higher),
    level_rank(Level, Rank),
    level_rank(Higher, Better),
    Better < Rank.
