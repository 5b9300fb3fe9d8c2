% The word classes of rules/to_japanese/counts.pl. Model-labelled.

weighty_measure('种'). weighty_measure('次'). weighty_measure('天'). weighty_measure('年'). weighty_measure('月').
weighty_measure('星期'). weighty_measure('类'). weighty_measure('回').

asking_number('好几', '数'). asking_number('几', '何'). asking_number('多少', '何').

counting_measure('杯'). counting_measure('瓶'). counting_measure('碗'). counting_measure('斤').
counting_measure('公斤'). counting_measure('盒'). counting_measure('包'). counting_measure('次').
counting_measure('年'). counting_measure('天'). counting_measure('块'). counting_measure('双'). counting_measure('口').
counting_measure('点'). counting_measure('些').
