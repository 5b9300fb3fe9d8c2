% The words that count or modify the second part of a split verb. Model-labelled.

% short_measure(Text): measure words that are usual before a second part, even with no numeral: 叹口气, 照张相.
short_measure('个'). short_measure('次'). short_measure('回'). short_measure('口'). short_measure('张').
short_measure('场'). short_measure('堂'). short_measure('节'). short_measure('句'). short_measure('支').
short_measure('首'). short_measure('顿'). short_measure('趟'). short_measure('把'). short_measure('声').
short_measure('番'). short_measure('通'). short_measure('盘'). short_measure('遍'). short_measure('封').
short_measure('杯'). short_measure('根'). short_measure('门'). short_measure('会儿').

% bare_count(Text): counts that may drop their 一, and then look like a complement: 投回稿.
bare_count('回').

% time_unit(Text): words that end a length of time: 睡了两个小时觉.
time_unit('年'). time_unit('月'). time_unit('天'). time_unit('日'). time_unit('周'). time_unit('星期').
time_unit('礼拜'). time_unit('小时'). time_unit('钟头'). time_unit('分钟'). time_unit('分'). time_unit('秒').
time_unit('夜'). time_unit('晚上'). time_unit('上午'). time_unit('下午'). time_unit('辈子'). time_unit('会儿').
time_unit('阵子'). time_unit('阵'). time_unit('时间'). time_unit('学期'). time_unit('久'). time_unit('宿').
time_unit('晚').

% after_degree(Text): words that make a quantity or a size with an adverb of degree: 好几次, 很久.
after_degree('几'). after_degree('多'). after_degree('久'). after_degree('大'). after_degree('长'). after_degree('些').
after_degree('一会儿'). after_degree('半天'). after_degree('一阵').

% sizing_adjective(Text): short adjectives that stand directly before a second part: 立大功, 生闷气.
sizing_adjective('大'). sizing_adjective('小'). sizing_adjective('好'). sizing_adjective('长').
sizing_adjective('短'). sizing_adjective('重'). sizing_adjective('响'). sizing_adjective('软').
sizing_adjective('硬'). sizing_adjective('闷'). sizing_adjective('急'). sizing_adjective('美').
sizing_adjective('冷'). sizing_adjective('热'). sizing_adjective('苦'). sizing_adjective('早').
sizing_adjective('晚').

% what_word(Text): words for "what" that question the act or object to it: 着什么急.
what_word('什么'). what_word('啥'). what_word('甚么'). what_word('哪门子').

% inside_modifier(Text): adverbs, suffixes and links that can be part of a quantity or a modifier: 睡了整整一天觉.
inside_modifier('不'). inside_modifier('整整'). inside_modifier('足足'). inside_modifier('将近').
inside_modifier('大约'). inside_modifier('近'). inside_modifier('约'). inside_modifier('差不多').
inside_modifier('好几'). inside_modifier('点儿'). inside_modifier('下儿'). inside_modifier('多'). inside_modifier('们').
inside_modifier('和'). inside_modifier('、'). inside_modifier('又'). inside_modifier('儿'). inside_modifier('大半').
inside_modifier('老').
