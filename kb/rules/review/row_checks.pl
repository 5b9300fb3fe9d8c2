% Faults of rows beyond what facts/review/columns.pl declares. `zhja check` reports each at its line.

%% Review demands one order of two adverbs, and their ranks give the other.
bad_row('contradictory-rows') :-
    fixed_adverbs(Word, Second),
    adverb_rank(Word, Rank),
    adverb_rank(Second, Earlier),
    Earlier < Rank.
