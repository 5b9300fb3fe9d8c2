% The closed classes that decide a leaf or the weight of a link: prepositions, verbs, counts, pointers. Model-labelled.

% --- Prepositions

% trailing_preposition(Text): verbs that, after a verb and its object, only say where or how it ends: 搬桌子到教室.
trailing_preposition('成'). trailing_preposition('进'). trailing_preposition('作'). trailing_preposition('到').

% turning_into(Text): those of them that mean "into, as", so that a person before them goes nowhere: 培养他成医生.
turning_into('成'). turning_into('作').

% firm_preposition(Text): words that are still prepositions where a learner puts them after the verb: 吃饭在食堂.
firm_preposition('在'). firm_preposition('跟'). firm_preposition('用'). firm_preposition('比'). firm_preposition('离').
firm_preposition('对').

% joining_preposition(Text): words that are both "and" and "with": 我跟他.
joining_preposition('跟'). joining_preposition('和').

% --- Verbs

% seldom_takes_clause(Text): verbs that can take a clause, but mostly take a noun or a bare verb: 看书, 想去.
seldom_takes_clause('看'). seldom_takes_clause('请'). seldom_takes_clause('想'). seldom_takes_clause('忘').

% closing_direction(Text): verbs that late in a clause may only give the direction of another: 搬桌子到教室去.
closing_direction('去'). closing_direction('来').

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

% several_times(Text): vague counts of an action, which the tokeniser cuts into pieces: 去过好几次.
several_times('好几次'). several_times('好几遍'). several_times('好几回'). several_times('好几天').
several_times('好几年'). several_times('很多次').

% date_or_amount_unit(Text): units of a date or an hour that also count an amount after any number: 三年, 五分.
date_or_amount_unit('年'). date_or_amount_unit('分').

% --- Pointers and question words

% only_pointer(Text): pointers that need a noun or a count after them, and never stand alone as 这 can: 每个人.
only_pointer('每'). only_pointer('各'). only_pointer('某'). only_pointer('该'). only_pointer('此'). only_pointer('本').

% asking_phrase(Text): phrases that ask as one question word does, however they are cut: 你是哪国人.
asking_phrase('多少钱'). asking_phrase('哪国'). asking_phrase('哪国人').
