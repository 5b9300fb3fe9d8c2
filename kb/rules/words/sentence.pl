% Neighbours, clauses and brackets. Tokens are numbered from 1.

%% next(Left, Right): the two tokens stand side by side, in this order.
next(Left, Right) :-
    token(Left, _),
    Right is Left + 1,
    token(Right, _).

%% break(Mark): the mark ends a clause, as a comma or a full stop does: 他来了，我走了.
break(Mark) :-
    token(Mark, Text),
    clause_break(Text).

:- table clause_of/2.
%% clause_of(Word, First): the word belongs to the clause that starts at First.
%% A clause starts at the head of the sentence, or after a break: 他来了，我走了.
clause_of(Word, Word) :-
    token(Word, _),
    \+ break(Word),
    \+ follows_word(Word).
clause_of(Word, First) :-
    clause_of(Before, First),
    next(Before, Word),
    \+ break(Word).

%% follows_word(Word): the token before it is no break, so the word is not the first of its clause.
follows_word(Word) :-
    next(Before, Word),
    \+ break(Before).

%% later_in_clause(Earlier, Later): both words are in one clause, in this order, at any distance.
later_in_clause(Earlier, Later) :-
    clause_of(Earlier, First),
    clause_of(Later, First),
    Earlier < Later.

:- table enclosed/2.
%% enclosed(Word, Close): the word stands in a title or an aside that Close will end.
%% An opening bracket starts one, if its partner comes later: 我看过《红楼梦》.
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

%% several_clauses: breaks divide the sentence into two clauses or more: 他来了，我走了.
several_clauses :-
    clause_of(First, First),
    clause_of(Other, Other),
    First < Other.

%% full_stop: the input has a mark that ends a sentence, as a heading has not: 他来了.
full_stop :-
    token(_, Text),
    sentence_end(Text).

%% ends_clause(Word): only particles and marks follow the word in its clause: 他来了吗.
ends_clause(Word) :-
    clause_of(Word, _),
    \+ content_after(Word).

%% content_after(Word): more than particles and marks follows the word in its clause: 他买了书.
content_after(Word) :-
    later_in_clause(Word, Later),
    \+ trailing(Later).

%% trailing(Word): the token can follow the last full word of a clause, and adds no phrase to it.
%% A punctuation mark: 他很忙.
trailing(Word) :-
    can_be(Word, w).
%% A sentence particle: 你去吗.
trailing(Word) :-
    can_be(Word, y).
%% An aspect marker: 他来过.
trailing(Word) :-
    token(Word, Text),
    aspect_marker(Text).
%% 的, which can close a sentence: 这是我的.
trailing(Word) :-
    token(Word, Text),
    attributive_particle(Text).

%% de(Word): the word is the 的 that joins a modifier to its noun, not the one that ends a sentence: 我的书.
de(Word) :-
    token(Word, Text),
    attributive_particle(Text),
    content_after(Word).
