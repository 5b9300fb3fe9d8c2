% Facts that users add, in an editor or with :teach. We ship one of each, as a pattern to follow.

always_merge('超级', '计算机').

always_apart('桌子', '椅子').
