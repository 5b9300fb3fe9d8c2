% line 3: an inserted 够 gets a second function beside our function-complement
%% 够 inside a split verb says that one has had enough of it.
function(First, Second, 'my-enough') :-
    inserted(First, Second, '够', _).
function_uses('my-enough', result).
source('my-enough', mine, '').
wording('my-enough',
    '够 after {First} says that it was done enough',
    '{First}の後の够は十分にしたことを表す',
    '{First}后的够表示已经足够').
fires('my-enough', '他睡够了觉。', '睡').
