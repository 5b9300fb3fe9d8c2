% Neighbours, clauses and brackets. Tokens are numbered from 1.

next(Left, Right) :-
    token(Left, _),
    Right is Left + 1,
    token(Right, _).

break(Mark) :-
    token(Mark, Text),
    clause_break(Text).

:- table clause_of/2.
%% clause_of(Word, First): the word belongs to the clause that starts at First.
clause_of(Word, Word) :-
    token(Word, _),
    \+ break(Word),
    \+ follows_word(Word).
clause_of(Word, First) :-
    clause_of(Before, First),
    next(Before, Word),
    \+ break(Word).

follows_word(Word) :-
    next(Before, Word),
    \+ break(Before).

later_in_clause(Earlier, Later) :-
    clause_of(Earlier, First),
    clause_of(Later, First),
    Earlier < Later.

:- table enclosed/2.
%% enclosed(Word, Close): the word stands in a title or an aside that Close will end.
enclosed(Word, Close) :-
    token(Open, Text),
    bracket_pair(Text, Close),
    token(End, Close),
    End > Open,
    next(Open, Word).
enclosed(Word, Close) :-
    enclosed(Before, Close),
    \+ token(Before, Close),
    next(Before, Word).

several_clauses :-
    clause_of(First, First),
    clause_of(Other, Other),
    First < Other.

full_stop :-
    token(_, Text),
    sentence_end(Text).

%% Only particles and marks follow the word in its clause.
ends_clause(Word) :-
    clause_of(Word, _),
    \+ content_after(Word).

content_after(Word) :-
    later_in_clause(Word, Later),
    \+ trailing(Later).

trailing(Word) :-
    can_be(Word, w).
trailing(Word) :-
    can_be(Word, y).
trailing(Word) :-
    token(Word, Text),
    aspect_marker(Text).
trailing(Word) :-
    token(Word, Text),
    attributive_particle(Text).

%% The 的 that joins a modifier to its noun, not the one that ends a sentence.
de(Word) :-
    token(Word, Text),
    attributive_particle(Text),
    content_after(Word).
