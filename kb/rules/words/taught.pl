% The pairs of words that users list, in an editor or with :teach, as always one compound or always two words.
% facts/lexicon/taught.pl has one of each, as a pattern to follow.

%% taught_noun(Word, Rule): always_merge/2 lists the word with its neighbour, so it is a noun unless it came with a tag.
%% The first word of the pair: 这是超级计算机.
taught_noun(Word, 'taught-merge') :-
    next(Word, Other),
    token(Word, Left),
    token(Other, Right),
    always_merge(Left, Right),
    \+ given(Word, _).
%% The second word of the pair: 这是超级计算机.
taught_noun(Word, 'taught-merge') :-
    next(Other, Word),
    token(Other, Left),
    token(Word, Right),
    always_merge(Left, Right),
    \+ given(Word, _).

%% taught_pair(Word, Other, Rule): the gap that such a pair asks to have closed: 这是超级计算机.
taught_pair(Word, Other, 'taught-merge') :-
    next(Word, Other),
    token(Word, Left),
    token(Other, Right),
    always_merge(Left, Right),
    \+ given(Word, _),
    \+ given(Other, _).

source('taught-merge', zhja, '').
fires('taught-merge', '这是超级计算机。', '超级').
spares('taught-merge', '这是超级市场。', '超级').

%% Two words that always_apart/2 lists never merge: 他买了桌子椅子.
kept_apart(Left, Right, 'taught-apart') :-
    gap(Left, Right),
    token(Left, First),
    token(Right, Second),
    always_apart(First, Second).

source('taught-apart', zhja, '').
fires('taught-apart', '他买了桌子椅子。', '桌子椅子').
spares('taught-apart', '他买了木头椅子。', '木头椅子').
