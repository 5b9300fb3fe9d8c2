% Chinese words that become a Japanese ending, or decide which ending a verb takes. Model-labelled.

% --- Aspect and tense
% adverb_feature(Text, Feature): an adverb that becomes this feature of its verb, or is dropped if that is `none`.
adverb_feature('在', progressive). adverb_feature('正在', progressive). adverb_feature('正', progressive).
adverb_feature('太', excess). adverb_feature('所', none). adverb_feature('一', none). adverb_feature('一边', none).
adverb_feature('只', none). adverb_feature('就', none). adverb_feature('才', none). adverb_feature('便', none).
adverb_feature('将', none). adverb_feature('将要', none). adverb_feature('给', none). adverb_feature('可', none).
adverb_feature('曾', past). adverb_feature('曾经', past). adverb_feature('快要', none). adverb_feature('就要', none).
adverb_feature('必须', must). adverb_feature('应该', should). adverb_feature('可能', maybe).
adverb_feature('来', none). adverb_feature('去', none). adverb_feature('而', none). adverb_feature('则', none).
adverb_feature('并', none). adverb_feature('就是', none). adverb_feature('将会', none). adverb_feature('都', none).
adverb_feature('地', none). adverb_feature('是', none). adverb_feature('倒', none). adverb_feature('却', none).

% marker_gives(One, Two, Feature): what two markers inside a split liheci add to its function: 吃饱了饭.
% Two is '' where there is one marker, and `self` where the verb is said again.
marker_gives('了', self, past). marker_gives('没', self, past). marker_gives('起', '', begin).
marker_gives('起', '了', begin). marker_gives('完', '过', experience). marker_gives('错', '', wrongly).
marker_gives('错', '了', wrongly). marker_gives('饱', '', fully). marker_gives('饱', '了', fully).
marker_gives('够', '', fully). marker_gives('够', '了', fully). marker_gives('不', '好', well).
marker_gives('得', '好', well). marker_gives('不', '完', complete). marker_gives('得', '完', complete).
marker_gives('不', '饱', fully).

% past_time(Text): words of time that put their clause in the past, with no need of 了: 昨天很忙.
past_time('昨天'). past_time('前天'). past_time('去年'). past_time('前年'). past_time('刚才'). past_time('刚').
past_time('刚刚'). past_time('昨晚'). past_time('上周'). past_time('上个月'). past_time('上星期').
past_time('上个星期'). past_time('上次'). past_time('当时'). past_time('那时'). past_time('那时候').
past_time('从前'). past_time('小时候'). past_time('过去'). past_time('这回'). past_time('昨夜'). past_time('后来').
past_time('那天'). past_time('以前'). past_time('今早'). past_time('昨天晚上'). past_time('昨天早上').
past_time('昨日'). past_time('终于'). past_time('突然'). past_time('忽然'). past_time('原本'). past_time('几天前').

% recent_time(Text): times so near that 过 with them is a plain past: 今早打过电话.
recent_time('今早'). recent_time('今天'). recent_time('昨天'). recent_time('刚才'). recent_time('昨晚').
recent_time('今天早上').

% next_step(Text): adverbs that bring in the next action, so that a 了 before them is no past: 吃了饭就去.
next_step('就'). next_step('再'). next_step('才').

% unrealised(Text): adverbs with which 了 marks a new state or an exclamation, and no past: 快下雨了, 太贵了.
unrealised('快'). unrealised('快要'). unrealised('就要'). unrealised('别'). unrealised('不'). unrealised('太').
unrealised('马上'). unrealised('在'). unrealised('正在').

% unpast_word(Text): words of the future, of now and of habit, with which a verb that has no marker is not past.
unpast_word('必须'). unpast_word('肯定'). unpast_word('一定'). unpast_word('应该').
unpast_word('明天'). unpast_word('后天'). unpast_word('明年'). unpast_word('下周'). unpast_word('下个').
unpast_word('下'). unpast_word('今晚'). unpast_word('将'). unpast_word('将来'). unpast_word('现在').
unpast_word('正在'). unpast_word('每天'). unpast_word('每'). unpast_word('每年'). unpast_word('每周').
unpast_word('总是'). unpast_word('总'). unpast_word('经常'). unpast_word('常常'). unpast_word('常').
unpast_word('通常'). unpast_word('一直'). unpast_word('有时'). unpast_word('有时候'). unpast_word('往往').
unpast_word('都'). unpast_word('如果'). unpast_word('要是'). unpast_word('马上'). unpast_word('一般').
unpast_word('就'). unpast_word('很'). unpast_word('还'). unpast_word('只'). unpast_word('?').



% --- Modals and negation
% modal_feature(Text, Feature): the feature that a modal usually gives its verb: 想去 is 行きたい.
modal_feature('想', want). modal_feature('愿意', want). modal_feature('愿', want). modal_feature('肯', want).
modal_feature('能', potential). modal_feature('能够', can). modal_feature('可', can). modal_feature('得以', can).
modal_feature('可以', can). modal_feature('会', potential). modal_feature('应该', should).
modal_feature('应当', should). modal_feature('应', should). modal_feature('该', should). modal_feature('必须', must).
modal_feature('须', must). modal_feature('得', must). modal_feature('需', must). modal_feature('必需', must).
modal_feature('打算', intend). modal_feature('可能', maybe). modal_feature('敢', can). modal_feature('要', want).
modal_feature('无需', need_not). modal_feature('无须', need_not). modal_feature('未能', can).
modal_feature('难以', can). modal_feature('不得', may). modal_feature('不可', may). modal_feature('不要', none).
modal_feature('不能', potential). modal_feature('不会', potential). modal_feature('不想', want).
modal_feature('想要', want). modal_feature('需要', must). modal_feature('将', none). modal_feature('将会', none).
modal_feature('足以', can). modal_feature('能否', can). modal_feature('可否', can).

% denying_modal(Text): modals that hold a negation too: 难以回答.
denying_modal('未能'). denying_modal('难以'). denying_modal('不得'). denying_modal('不可'). denying_modal('不要').
denying_modal('不能'). denying_modal('不会'). denying_modal('不想').

% forecasting(Text): modals that foretell, unless they speak of a skill: 他会来.
forecasting('会'). forecasting('不会').

% needless_word(Text): negations that deny a need, and are なくてもいい: 不用去.
needless_word('不用'). needless_word('不必'). needless_word('甭').

% sweeping(Text): after 连 or a question word, these adverbs are said by さえ or も: 谁都不去.
sweeping('都'). sweeping('也').

% --- Links between clauses
% answering_link(Text, Mood, Closing): the second clause's conjunction gives the first its form and ending.
answering_link('所以', attributive, 'ので'). answering_link('因此', attributive, 'ので').
answering_link('但是', plain, 'が'). answering_link('但', plain, 'が'). answering_link('可是', plain, 'が').
answering_link('不过', plain, 'が'). answering_link('而且', plain, 'し'). answering_link('就', conditional, '').
answering_link('却', plain, 'が'). answering_link('然而', plain, 'が'). answering_link('可', plain, 'が').
answering_link('而', plain, 'が'). answering_link('于是', attributive, 'ので'). answering_link('并且', te, '').
answering_link('并', te, ''). answering_link('然后', te, 'から').

% paired_adverb(Text, Mood, Closing): an adverb that ties its verb to the next, in this form: 一边吃一边说.
paired_adverb('一边', stem, 'ながら'). paired_adverb('一', plain, 'と').

% --- Constructions
% trailing_construction(Construction, Category): its cue follows a predicate of this category: 高兴极了.
trailing_construction(extremely, a). trailing_construction(very, a). trailing_construction(very, v).
trailing_construction('much-more', a). trailing_construction(merely, v). trailing_construction(merely, a).
trailing_construction('enough-to', v). trailing_construction('if-only', v). trailing_construction('if-only', a).
trailing_construction('would-you', v). trailing_construction('would-you', a). trailing_construction(right, v).
trailing_construction(right, a). trailing_construction('in-case', v). trailing_construction('in-case', a).

% reported_as_done(Construction): it tells of what has happened, with no need of 了: 决定去 is 行くことにした.
reported_as_done('decide-to'). reported_as_done('forget-to'). reported_as_done('try-to').
reported_as_done('refuse-to'). reported_as_done('promise-to'). reported_as_done('cannot-help').
reported_as_done('only-choice'). reported_as_done('will-not'). reported_as_done(pretend).
reported_as_done('stop-doing'). reported_as_done('no-longer'). reported_as_done(grow). reported_as_done('learn-to').

% transparent_opener(Text): words that add their own meaning to one predicate after them, and make no idiom with it.
transparent_opener('不'). transparent_opener('没'). transparent_opener('很'). transparent_opener('太').
transparent_opener('要'). transparent_opener('想'). transparent_opener('能'). transparent_opener('会').
transparent_opener('在'). transparent_opener('被'). transparent_opener('是'). transparent_opener('非常').
transparent_opener('去'). transparent_opener('来'). transparent_opener('别'). transparent_opener('可以').

% --- Requests and final particles
% urging_particle(Text): final particles that an order may have: 快走啊.
urging_particle('啊'). urging_particle('呀'). urging_particle('哦').

% final_particle(Text, Japanese): a particle that colours a statement: 好啊 is いいよ.
final_particle('啊', 'ね'). final_particle('呀', 'よ'). final_particle('哦', 'よ'). final_particle('啦', 'よ').
final_particle('哟', 'よ'). final_particle('嘛', 'よ'). final_particle('噢', 'よ'). final_particle('喔', 'よ').
final_particle('呢', 'ね').

% asking_modal(Text): modals with which a question asks a favour: 你能帮我吗.
asking_modal('能'). asking_modal('可以'). asking_modal('能否'). asking_modal('可否'). asking_modal('愿意').

% order_word(Text): words that make an order of an action with no subject: 给我打电话, 快走.
order_word('我'). order_word('你'). order_word('一下'). order_word('快'). order_word('快点').
order_word('赶快'). order_word('赶紧'). order_word('点').

% past_denial(Text): cues that deny a past event.
past_denial('并没有'). past_denial('并未'). past_denial('没怎么').

% unbroken_time(Text): before 没, it says that something has not happened up to now: 很久没见.
unbroken_time('还'). unbroken_time('很久'). unbroken_time('好久'). unbroken_time('久'). unbroken_time('一直').
unbroken_time('至今'). unbroken_time('仍'). unbroken_time('仍然'). unbroken_time('依然'). unbroken_time('尚').

% already_word(Text): adverbs that say that something has come about.
already_word('已经'). already_word('已'). already_word('早已').
