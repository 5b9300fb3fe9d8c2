% line 2: Contradicts place-side: a place BEFORE the verb is a fault too, so no order is right.
fault(W, V, 'my-place') :- sure(V), case_of(W, V, place), W < V, frame(V, '吃饭').
source('my-place', mine, '').
wording('my-place', 'my rule', '私の規則', '我的规则').
fires('my-place', '他在食堂吃饭。', '食堂').
