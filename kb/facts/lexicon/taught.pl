% Facts that users add, in an editor or with :teach. We ship one of each, as a pattern to follow.

% always_merge(Left, Right): these two words, side by side, are one compound noun.
always_merge('超级', '计算机').

% always_apart(Left, Right): these two words, side by side, never merge.
always_apart('桌子', '椅子').
