% line 3: we say that a value before 是 and a verb phrase after it clash; this row says the same pair is open, so it gets two scores.
attribute_noun(quantity, '带宽').
attribute_match(value, verb_phrase, open).
