% The closed classes that decide a leaf or the weight of a link: prepositions, verbs, counts, pointers. Model-labelled.

% --- Prepositions

% --- Verbs

% reaches_with_dao(Text): verbs of motion, whose 到 leads to the place that is reached: 赶到机场.
reaches_with_dao('赶'). reaches_with_dao('走'). reaches_with_dao('搬').

% bound_second(Text): characters that are listed as words, but after a split are only the end of the verb: 劳了动.
bound_second('动'). bound_second('作'). bound_second('行'). bound_second('系'). bound_second('量'). bound_second('息').
bound_second('习'). bound_second('备').

% --- Counts and amounts

% verbal_measure(Text): measure words that count the times, strokes or length of an action: 去三次, 等两天.
verbal_measure('脚'). verbal_measure('拳'). verbal_measure('次'). verbal_measure('回'). verbal_measure('遍').
verbal_measure('趟'). verbal_measure('下'). verbal_measure('年'). verbal_measure('天'). verbal_measure('周').
verbal_measure('小时'). verbal_measure('钟头'). verbal_measure('分钟'). verbal_measure('星期'). verbal_measure('礼拜').
verbal_measure('夜'). verbal_measure('秒'). verbal_measure('声'). verbal_measure('眼'). verbal_measure('顿').
verbal_measure('月').

% verbal_amount(Text): set amounts that measure an action, not a thing: 看一眼, 等半天.
verbal_amount('一眼'). verbal_amount('一口'). verbal_amount('一把'). verbal_amount('一下'). verbal_amount('一下儿').
verbal_amount('一会儿'). verbal_amount('一会'). verbal_amount('半天'). verbal_amount('很久'). verbal_amount('好久').
verbal_amount('多久'). verbal_amount('一阵'). verbal_amount('一辈子').

% momentary_amount(Text): those of them that only make the action light, and name no length of time: 看一下.
momentary_amount('一下'). momentary_amount('一下儿').

% --- Pointers and question words

% asking_phrase(Text): phrases that ask as one question word does, however they are cut: 你是哪国人.
asking_phrase('多少钱'). asking_phrase('哪国'). asking_phrase('哪国人').
