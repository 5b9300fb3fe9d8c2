% Which rules of this stage oppose each other, and which win. annotations.pl describes the declarations.

% A word has one Japanese and one particle. Our rules never differ on these, so none needs to override another.
opposed(particle_for, particle_for, 1). opposed(noun_japanese, noun_japanese, 1).
opposed(verb_japanese, verb_japanese, 1).

told_with(particle_for, particle). told_with(noun_japanese, japanese). told_with(verb_japanese, japanese).
