% The word classes of rules/parsing/chart.pl. Model-labelled.

trailing_preposition('成'). trailing_preposition('进'). trailing_preposition('作'). trailing_preposition('到').

firm_preposition('在'). firm_preposition('跟'). firm_preposition('用'). firm_preposition('比'). firm_preposition('离').
firm_preposition('对').

verbal_measure('脚'). verbal_measure('拳'). verbal_measure('次'). verbal_measure('回'). verbal_measure('遍').
verbal_measure('趟'). verbal_measure('下'). verbal_measure('年'). verbal_measure('天'). verbal_measure('周').
verbal_measure('小时'). verbal_measure('钟头'). verbal_measure('分钟'). verbal_measure('星期'). verbal_measure('礼拜').
verbal_measure('夜'). verbal_measure('秒'). verbal_measure('声'). verbal_measure('眼'). verbal_measure('顿').
verbal_measure('月').

verbal_amount('一眼'). verbal_amount('一口'). verbal_amount('一把'). verbal_amount('一下'). verbal_amount('一下儿').
verbal_amount('一会儿'). verbal_amount('一会'). verbal_amount('半天'). verbal_amount('很久'). verbal_amount('好久').
verbal_amount('多久'). verbal_amount('一阵'). verbal_amount('一辈子').

joining_preposition('跟'). joining_preposition('和').
