% fine: two names of meals side by side are a list, and no compound
my_meal('早饭'). my_meal('午饭'). my_meal('晚饭').

%% Two meals in a row are a list.
kept_apart(Left, Right, 'my-meals') :-
    gap(Left, Right),
    token(Left, First),
    token(Right, Second),
    my_meal(First),
    my_meal(Second).
source('my-meals', mine, '').
wording('my-meals',
    '{Left} and {Right} are two meals',
    '{Left}と{Right}は別々の食事である',
    '{Left}和{Right}是两顿饭').
fires('my-meals', '午饭晚饭都很好。', '午饭晚饭').
