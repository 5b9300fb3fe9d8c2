% line 2: Contradicts ba-indefinite (ba-consistent): 卖 always takes 把; its own example breaks the invariant.
ba(V, 'my-sell') :- frame(V, '卖'), has_case(V, patient).
source('my-sell', mine, '').
wording('my-sell', 'my rule', '私の規則', '我的规则').
fires('my-sell', 'agent=他 verb=卖 patient=一本书 aspect=了', '卖').
