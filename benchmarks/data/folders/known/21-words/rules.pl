% line 5: my-intensifier keeps 超级 apart from 计算机, which our always_merge row says are always one word
my_intensifier('超级'). my_intensifier('顶级').

%% These words only praise the noun, and make no compound with it.
kept_apart(Left, Right, 'my-intensifier') :-
    gap(Left, Right),
    token(Left, Text),
    my_intensifier(Text).
source('my-intensifier', mine, '').
wording('my-intensifier',
    '{Left} only praises {Right}',
    '{Left}は{Right}をほめるだけである',
    '{Left}只是称赞{Right}').
fires('my-intensifier', '这/r 是/v 顶级/b 酒店/n', '顶级酒店').
