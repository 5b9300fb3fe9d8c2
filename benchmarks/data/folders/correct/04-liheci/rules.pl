% fine: 吃 with a spoonful of 醋 is no liheci
%% Vinegar by the spoon is real vinegar.
refused(First, Second, 'my-spoonful') :-
    parts(First, Second, '吃醋'),
    next(Measure, Second),
    token(Measure, '勺').
source('my-spoonful', mine, '').
wording('my-spoonful',
    '{Second} is measured by the spoon',
    '{Second}はさじで量られている',
    '{Second}是用勺量的').
fires('my-spoonful', '他/r 吃/v 了/u 一/m 勺/q 醋/n', '吃').
