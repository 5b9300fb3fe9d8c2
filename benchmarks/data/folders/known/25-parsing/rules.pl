% line 3: the rule for a pronoun as owner is given the score 0, and our row still gives it -4
% Spoken Chinese often drops 的 after a pronoun: 我手机, 你电脑.
grammar(np, pron, nom, right, owner, 0).
