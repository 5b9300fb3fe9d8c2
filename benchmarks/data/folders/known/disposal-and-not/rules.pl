% line 2: Contradicts verb_property(扔, disposal) and makes 扔 intransitive too.
verb_property('扔', no_disposal).
verb_property('扔', intransitive).
