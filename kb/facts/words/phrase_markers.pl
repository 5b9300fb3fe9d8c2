% Small words that show what kind of phrase stands next to them. Model-labelled.

% possessive(Text): written words for "its" and "and its", which a noun phrase follows with no 的: 其研究成果.
possessive('其'). possessive('及其').

% phrase_closer(Text): words and marks that often come right after a noun phrase: 经济发展的, 经济发展方面.
phrase_closer('、'). phrase_closer('和'). phrase_closer('与'). phrase_closer('及'). phrase_closer('以及').
phrase_closer('或'). phrase_closer('等'). phrase_closer('是'). phrase_closer('的'). phrase_closer('之').
phrase_closer('中'). phrase_closer('上'). phrase_closer('后'). phrase_closer('方面').

% binding_relation(Relation): the links of the tree that join the parts of a compound noun.
binding_relation(compound). binding_relation(attribute).
