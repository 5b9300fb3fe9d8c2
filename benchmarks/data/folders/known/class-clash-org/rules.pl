% line 2: Gives a second class to a merge, at the priority of compound-2, for words that the tagger calls ORG.
fits(L, R, 'my-org') :- next(L, R), guess(L, 'ORG'), noun(R).
makes('my-org', ns). priority('my-org', 'B').
source('my-org', mine, '').
wording('my-org', 'my rule', '私の規則', '我的规则').
fires('my-org', '联合国官员来了。', '联合国').
