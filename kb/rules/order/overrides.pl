% Which rules of this stage oppose each other, and which win. annotations.pl describes the declarations.

opposed(ba, ba_ruled_out, 1).
% Conditions 2 and 3 only favour 把, and a writer's own choice of it may be wrong, so any reason against it wins.
overrides(ba_ruled_out, 'ba-2'). overrides(ba_ruled_out, 'ba-3'). overrides(ba_ruled_out, 'ba-chosen').
% Under condition 1 the sentence has to be built in another way, so each rule that may override it is named.
overrides('ba-no-disposal', 'ba-1'). overrides('ba-indefinite', 'ba-1'). overrides('ba-already-moved', 'ba-1').
overrides('ba-not-chosen', 'ba-1'). overrides('ba-bare-verb', 'ba-1').

% A phrase has one rank. No two of our rules give it different ones, so none needs to override another.
opposed(moved, moved, 2).
% Likewise, a verb has one negation.
opposed(negated_by, negated_by, 1).

told_with(ba, ba). told_with(ba_ruled_out, ba). told_with(moved, position). told_with(negated_by, negation).
