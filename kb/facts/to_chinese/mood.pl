% The word classes of rules/to_chinese/mood.pl. Model-labelled.

one_more_time('もう一度'). one_more_time('もう一回').

carrying_verb('带'). carrying_verb('拿'). carrying_verb('买'). carrying_verb('送'). carrying_verb('走').
carrying_verb('跑'). carrying_verb('飞'). carrying_verb('寄'). carrying_verb('搬'). carrying_verb('借').

negative_adjective('不好'). negative_adjective('不够'). negative_adjective('不行'). negative_adjective('没意思').
negative_adjective('下雨'). negative_adjective('下雪').

weather_verb('下雨'). weather_verb('下雪').

for_speaker('てくれる'). for_speaker('でくれる').
