% line 4: 咱们 is 我々 here and 私たち in our row
% Pronouns in speeches.
pronoun_japanese('诸位', '皆様').
pronoun_japanese('咱们', '我々').
pronoun_japanese('鄙人', '小生').
