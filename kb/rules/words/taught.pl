% Facts that users add, in an editor or with :teach. We ship one of each, as a pattern to follow.

%% always_merge(Left, Right): side by side, the two words are nouns, whatever else the sentence suggests.
taught_noun(Word, 'taught-merge') :-
    next(Word, Other),
    token(Word, Left),
    token(Other, Right),
    always_merge(Left, Right).
taught_noun(Word, 'taught-merge') :-
    next(Other, Word),
    token(Other, Left),
    token(Word, Right),
    always_merge(Left, Right).

source('taught-merge', zhja, '').
fires('taught-merge', '这是超级计算机。', '超级').
spares('taught-merge', '这是超级市场。', '超级').

kept_apart(Left, Right, 'taught-apart') :-
    gap(Left, Right),
    token(Left, First),
    token(Right, Second),
    always_apart(First, Second).

source('taught-apart', zhja, '').
fires('taught-apart', '他买了桌子椅子。', '桌子椅子').
spares('taught-apart', '他买了木头椅子。', '木头椅子').
