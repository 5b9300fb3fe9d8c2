% Which rules of this stage oppose each other, and which win. annotations.pl describes the declarations.

% A word is a predicate or in use as a noun.
opposed(predicate, noun_sign, 1). prevails(predicate, noun_sign).
% An aspect marker, an adverb, 把 and the second part of a liheci show a verb, whatever stands on its other side.
overrides('verb-1', noun_sign). overrides('after-adverb', noun_sign). overrides('after-disposal', noun_sign).
overrides('liheci-verb', noun_sign).
% Without these, the clause would often be left with no predicate at all.
overrides('V', noun_sign). overrides('gei-ambiguity', noun_sign). overrides('adjective-predicate', noun_sign).
% The other rules go by the build of the clause or by the lexicon, and yield to any sign at the word itself.
overrides(noun_sign, 'II'). overrides(noun_sign, 'IV'). overrides(noun_sign, 'VI').
overrides(noun_sign, 'person-object'). overrides(noun_sign, 'plain-verb'). overrides(noun_sign, leaning).

% Rules I-III only permit a merge, so any reason for a predicate goes before them.
opposed(predicate, free_to_merge, 1). prevails(predicate, free_to_merge). overrides(predicate, free_to_merge).

% A word that the user lists as part of a compound noun is no predicate. None of our rules makes it one.
opposed(predicate, taught_noun, 1).
% Such a pair stays apart only where its words belong to different phrases, or one is inside an idiom or a liheci.
opposed(kept_apart, taught_pair, 2). prevails(kept_apart, taught_pair).
overrides('two-objects', taught_pair). overrides('exclusion-idiom', taught_pair). overrides('liheci-closes', taught_pair).
% What the weights make of the pair does not count against the user's word.
overrides(taught_pair, 'separate-phrases').

% An exclusion is there to stop a compound rule. Among compound rules, priority/2 decides.
opposed(kept_apart, fits, 2). prevails(kept_apart, fits). overrides(kept_apart, fits).

told_with(kept_apart, kept_apart). told_with(noun_sign, merged).
told_with(predicate, predicate). told_with(predicate, class). told_with(noun_sign, class).
