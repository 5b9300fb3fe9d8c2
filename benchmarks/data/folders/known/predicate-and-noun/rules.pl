% line 2,3: After 麻烦 a verb-noun is said to be both a predicate and a noun.
predicate(W, 'my-verb') :- token(B, '麻烦'), next(B, W), dual(W).
noun_sign(W, 'my-noun') :- token(B, '麻烦'), next(B, W), dual(W).
source('my-verb', mine, '').
wording('my-verb', 'my rule', '私の規則', '我的规则').
fires('my-verb', '麻烦翻译文献。', '翻译').
source('my-noun', mine, '').
wording('my-noun', 'my rule', '私の規則', '我的规则').
fires('my-noun', '麻烦翻译文献。', '翻译').
