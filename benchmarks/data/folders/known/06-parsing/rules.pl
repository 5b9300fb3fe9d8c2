% line 5: a verb phrase with a sentence across 是 is `open` here and `clash` in our table
% Readings of 是 in our manuals.
attribute_noun(quantity, '带宽').
attribute_noun(quantity, '延迟').
attribute_match(verb_phrase, sentence, open).
