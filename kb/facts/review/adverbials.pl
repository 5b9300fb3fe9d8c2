% The adverbs and words of time whose order a learner may get wrong. Model-labelled.

% after_time_adverb(Text): adverbs that never come before a definite time: 昨天已经走了.
after_time_adverb('已经'). after_time_adverb('一起'). after_time_adverb('很'). after_time_adverb('再').

% after_clock_adverb(Text): adverbs that call an hour late or early, and so follow it: 八点才起床.
after_clock_adverb('才'). after_clock_adverb('就').

% fixed_adverbs(First, Second): two adverbs that only ever stand in this order: 也都, 都很.
fixed_adverbs('也', '很'). fixed_adverbs('也', '一起'). fixed_adverbs('也', '常常'). fixed_adverbs('也', '都').
fixed_adverbs('都', '一起'). fixed_adverbs('都', '很'). fixed_adverbs('也', '非常'). fixed_adverbs('也', '已经').

% above_negation(Text): adverbs that speak of a denial, and so stand before it: 也不, 从来没.
above_negation('也'). above_negation('还'). above_negation('从来'). above_negation('根本'). above_negation('千万').
above_negation('并'). above_negation('再也'). above_negation('简直'). above_negation('却').

% unit_size(Ending, Size): the last character of a time tells its unit, from 1, the year, down to 6, the hour.
% 期 is for 星期, and 上, 午 and 晨 are for the parts of a day: 晚上, 下午, 早晨.
unit_size('年', 1). unit_size('月', 2). unit_size('期', 3). unit_size('周', 3). unit_size('天', 4). unit_size('号', 4).
unit_size('日', 4). unit_size('上', 5). unit_size('午', 5). unit_size('晨', 5). unit_size('点', 6).

% season_word(Text): words that end like a unit of time but are not of that size: 春天 is no day, and 学期 no week.
season_word('春天'). season_word('夏天'). season_word('秋天'). season_word('冬天'). season_word('白天').
season_word('马上'). season_word('学期'). season_word('假期'). season_word('新年'). season_word('生日').
season_word('节日').

% vague_time(Text): words of time that name no particular time, and stand as freely as adverbs: 最近, 平时.
vague_time('当时'). vague_time('平时'). vague_time('最近'). vague_time('后来'). vague_time('最后'). vague_time('同时').
vague_time('以前'). vague_time('以后'). vague_time('现在'). vague_time('目前'). vague_time('将来'). vague_time('从前').
vague_time('过去'). vague_time('有时'). vague_time('有时候'). vague_time('最初'). vague_time('开始').
