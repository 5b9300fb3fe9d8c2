% Nouns and measure words by their meaning, as several stages test it. Model-labelled.

% clock_like(Text): times that are fixed on the calendar or the clock, and so take に in Japanese: 星期一, 月曜日に.
clock_like('星期一'). clock_like('星期二'). clock_like('星期三'). clock_like('星期四'). clock_like('星期五').
clock_like('星期六'). clock_like('星期天'). clock_like('星期日'). clock_like('周一'). clock_like('周二').
clock_like('周三'). clock_like('周四'). clock_like('周五'). clock_like('周六'). clock_like('周日'). clock_like('周末').
clock_like('暑假'). clock_like('寒假'). clock_like('春天'). clock_like('夏天'). clock_like('秋天'). clock_like('冬天').
clock_like('中午'). clock_like('夜里'). clock_like('深夜'). clock_like('春节').

% content_noun(Text): nouns whose content a whole clause can state: 他回国的消息.
content_noun('消息'). content_noun('可能性'). content_noun('可能'). content_noun('事实'). content_noun('说法').
content_noun('想法'). content_noun('问题'). content_noun('原因'). content_noun('理由'). content_noun('传闻').
content_noun('新闻'). content_noun('观点'). content_noun('看法'). content_noun('事'). content_noun('事情').
content_noun('时候'). content_noun('情况'). content_noun('概率'). content_noun('证据'). content_noun('结论').
content_noun('假设').

% noun_measure(Text): measure words that count things, so that a verb-noun after one is a noun: 一项研究.
noun_measure('个'). noun_measure('种'). noun_measure('项'). noun_measure('场'). noun_measure('份'). noun_measure('位').
noun_measure('名'). noun_measure('家'). noun_measure('所'). noun_measure('台'). noun_measure('部'). noun_measure('套').
noun_measure('条'). noun_measure('本'). noun_measure('篇'). noun_measure('座'). noun_measure('类'). noun_measure('款').
noun_measure('件'). noun_measure('张'). noun_measure('批'). noun_measure('系列'). noun_measure('届').
noun_measure('门'). noun_measure('笔'). noun_measure('轮').
