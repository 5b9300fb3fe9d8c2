% line 2: the grammar already joins aux + vp with the right side as head (relation modal); this row makes the left side head with the same relation and score.
grammar(vp, aux, vp, left, modal, 2).
