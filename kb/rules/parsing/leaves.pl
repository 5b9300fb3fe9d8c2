% The leaves of the tree that later stages see. The search is over tokens; here a compound noun, a split verb or an
% entry of the bilingual lexicon becomes one leaf, if the best tree has its tokens as one phrase.

%% bound_gap(Left, Right): the neighbours are in one compound noun, less its counts and times: 环境保护很重要.
bound_gap(Left, Right) :-
    joined(Left, Right, Rule),
    makes(Rule, Class),
    compound_class(Class),
    \+ loose_part(Left),
    \+ loose_part(Right),
    \+ inside_split(Right).

% compound_class(Class): the classes that the compound rules give to a compound noun.
compound_class('n9'). compound_class('N9').

%% loose_part(Word): the word keeps a leaf of its own even inside a compound, unless it is in an idiom: 三本书.
loose_part(Word) :-
    role(Word, Class),
    loose_class(Class),
    \+ in_idiom(Word, _, _).

% loose_class(Class): numerals, measure words, times, pronouns and positions, which the phrase grammar attaches.
loose_class(m). loose_class(q). loose_class(t). loose_class(r). loose_class(h).

:- table chunk/2.
%% chunk(From, To): a compound noun starts at From, and reaches at least as far as To.
chunk(From, To) :-
    bound_gap(From, To),
    \+ bound_gap(_, From).
chunk(From, To) :-
    chunk(From, Before),
    bound_gap(Before, To).

%% A compound noun is one leaf: 环境保护很重要.
leaf(From, To, n, 1) :-
    chunk(From, To),
    \+ bound_gap(To, _).

%% phrase_leaf(From, To, Category, Score): the tokens are offered as one leaf, and are one such phrase: 环境保护很重要.
phrase_leaf(From, To, Category, Score) :-
    leaf(From, To, Category, Score),
    read_phrase(From, To, Phrase),
    stands_for(Category, Phrase).
%% One token may be offered in a category that says more than its own: 你好.
phrase_leaf(Word, Word, Category, Score) :-
    leaf(Word, Word, Category, Score).

%% beaten_leaf(From, To, Category): another leaf takes these tokens.
%% A longer one.
beaten_leaf(From, To, Category) :-
    phrase_leaf(From, To, Category, _),
    phrase_leaf(Start, End, _, _),
    Start =< From,
    To =< End,
    End - Start > To - From.
%% One with a higher score or, at one score, with the earlier category.
beaten_leaf(From, To, Category) :-
    phrase_leaf(From, To, Category, Score),
    phrase_leaf(From, To, Other, Higher),
    leaf_rank(Category, Rank),
    leaf_rank(Other, Better),
    Higher + Higher + Higher + Higher - Better > Score + Score + Score + Score - Rank.

% leaf_rank(Category, Rank): which of two leaves over the same tokens is taken, where their scores are alike.
leaf_rank(greeting, 0). leaf_rank(aux, 1). leaf_rank(v, 2). leaf_rank(a, 3). leaf_rank(t, 4). leaf_rank(pron, 5).
leaf_rank(amount, 6). leaf_rank(num, 7). leaf_rank(link, 8). leaf_rank(adv, 9). leaf_rank(n, 10).

%% long_leaf(From, To, Category): the leaf stands: 环境保护很重要.
long_leaf(From, To, Category) :-
    phrase_leaf(From, To, Category, _),
    leaf_rank(Category, _),
    \+ beaten_leaf(From, To, Category).

%% leaf_of(Word, Leaf): the token is in the leaf that starts at Leaf.
%% With other tokens: 环境保护很重要.
leaf_of(Word, From) :-
    long_leaf(From, To, _),
    token(Word, _),
    From =< Word,
    Word =< To.
%% Alone: 猫吃鱼.
leaf_of(Word, Word) :-
    tree_word(Word, Word, _).

%% in_long_leaf(Word): the token is in a leaf that a rule offered: 环境保护很重要.
in_long_leaf(Word) :-
    long_leaf(From, To, _),
    token(Word, _),
    From =< Word,
    Word =< To.

%% tree_word(From, To, Category): a leaf of the tree.
%% One that a rule offered: 环境保护很重要.
tree_word(From, To, Category) :-
    long_leaf(From, To, Category).
%% Any other token of a clause: 猫吃鱼.
tree_word(Word, Word, Category) :-
    read_as(Word, Category),
    \+ break(Word),
    \+ in_long_leaf(Word).
