% The word classes of rules/to_japanese/endings.pl. Model-labelled.

able_verb('聞いて分かる'). able_verb('分かる'). able_verb('わかる'). able_verb('できる'). able_verb('見える').
able_verb('聞こえる'). able_verb('間に合う'). able_verb('ある'). able_verb('いる'). able_verb('だ').
able_verb('見つかる').

next_step('就'). next_step('再'). next_step('才').

unrealised('快'). unrealised('快要'). unrealised('就要'). unrealised('别'). unrealised('不'). unrealised('太').
unrealised('马上').

moving_verb('来る', come). moving_verb('行く', go). moving_verb('来る', go). moving_verb('行く', come).

%% After 连 or a question word, 都 and 也 are said by さえ or も.
sweeping('都'). sweeping('也').

praising('好'). praising('棒'). praising('美'). praising('漂亮'). praising('高兴'). praising('可爱'). praising('好吃').
