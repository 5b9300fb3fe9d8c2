% Chinese function words in Japanese. Model-labelled.

conjugation('だ', '', noun).

pronoun_japanese('我', '私'). pronoun_japanese('你', 'あなた'). pronoun_japanese('您', 'あなた').
pronoun_japanese('他', '彼'). pronoun_japanese('她', '彼女'). pronoun_japanese('它', 'それ').
pronoun_japanese('我们', '私たち'). pronoun_japanese('咱们', '私たち'). pronoun_japanese('咱', '私たち').
pronoun_japanese('你们', 'あなたたち'). pronoun_japanese('他们', '彼ら'). pronoun_japanese('她们', '彼女たち').
pronoun_japanese('它们', 'それら'). pronoun_japanese('这', 'これ'). pronoun_japanese('那', 'それ').
pronoun_japanese('这位', 'こちら'). pronoun_japanese('那位', 'あちら'). pronoun_japanese('这儿', 'ここ').
pronoun_japanese('这里', 'ここ'). pronoun_japanese('那儿', 'あそこ'). pronoun_japanese('那里', 'あそこ').
pronoun_japanese('哪儿', 'どこ'). pronoun_japanese('哪里', 'どこ'). pronoun_japanese('谁', '誰').
pronoun_japanese('什么', '何'). pronoun_japanese('这些', 'これら'). pronoun_japanese('那些', 'それら').
pronoun_japanese('大家', 'みんな'). pronoun_japanese('自己', '自分'). pronoun_japanese('别人', '他の人').
pronoun_japanese('多少', 'いくつ'). pronoun_japanese('多少钱', 'いくら'). pronoun_japanese('哪国', 'どこの国').
pronoun_japanese('哪国人', 'どこの国の人'). pronoun_japanese('这边', 'こちら'). pronoun_japanese('那边', 'あちら').
pronoun_japanese('哪个', 'どれ'). pronoun_japanese('哪', 'どれ'). pronoun_japanese('俩', '二人').
pronoun_japanese('本人', '本人'). pronoun_japanese('一切', 'すべて'). pronoun_japanese('这样', 'このよう').
pronoun_japanese('那样', 'そのよう'). pronoun_japanese('有的', 'あるもの'). pronoun_japanese('其中', 'そのうち').
pronoun_japanese('我家', '私の家'). pronoun_japanese('你家', 'あなたの家'). pronoun_japanese('他家', '彼の家').
pronoun_japanese('她家', '彼女の家').
pointer_japanese('前', '前の'). pointer_japanese('后', '後の'). pointer_japanese('上', '前の').
pointer_japanese('下', '次の'). pointer_japanese('这', 'この'). pointer_japanese('那', 'その').
pointer_japanese('哪', 'どの'). pointer_japanese('每', 'どの'). pointer_japanese('各', '各').
pointer_japanese('该', 'この'). pointer_japanese('此', 'この'). pointer_japanese('本', '本').
pointer_japanese('某', 'ある'). pointer_japanese('这些', 'これらの'). pointer_japanese('那些', 'それらの').
pointer_japanese('哪些', 'どの'). pointer_japanese('某些', 'ある'). pointer_japanese('有些', '一部の').
pointer_japanese('任何', 'どんな'). pointer_japanese('其他', '他の'). pointer_japanese('其它', '他の').
pointer_japanese('其', 'その'). pointer_japanese('所有', 'すべての'). pointer_japanese('什么', 'どんな').
position_japanese('上', '上'). position_japanese('下', '下'). position_japanese('里', '中').
position_japanese('中', '中'). position_japanese('内', '中'). position_japanese('外', '外').
position_japanese('前', '前'). position_japanese('后', '後ろ'). position_japanese('边', 'そば').
position_japanese('旁', 'そば'). position_japanese('间', '間'). position_japanese('以上', '以上').
position_japanese('以下', '以下'). position_japanese('之间', '間'). position_japanese('之中', '中').
position_japanese('里面', '中'). position_japanese('里边', '中'). position_japanese('里边儿', '中').
position_japanese('上面', '上'). position_japanese('上边', '上'). position_japanese('上边儿', '上').
position_japanese('下面', '下'). position_japanese('下边', '下'). position_japanese('前面', '前').
position_japanese('前边', '前'). position_japanese('前边儿', '前'). position_japanese('后面', '後ろ').
position_japanese('后边', '後ろ'). position_japanese('外面', '外'). position_japanese('外边', '外').
position_japanese('旁边', 'そば').
% closer_japanese(Text, After a noun, Mood and tense of a clause, After it)
closer_japanese('以后', 'の後', past, '後'). closer_japanese('之后', 'の後', past, '後').
closer_japanese('后', 'の後', past, '後'). closer_japanese('以前', 'の前', present, '前').
closer_japanese('之前', 'の前', present, '前'). closer_japanese('前', 'の前', present, '前').
closer_japanese('时', 'の時', present, '時'). closer_japanese('以来', '以来', past, '時から').
suffix_japanese('们', 'たち'). suffix_japanese('等', 'など'). suffix_japanese('等等', 'など').
suffix_japanese('儿', ''). suffix_japanese('者', '者'). suffix_japanese('之类', 'など').
suffix_japanese('什么的', 'など'). suffix_japanese('自己', '自身'). suffix_japanese('俩', '二人').
suffix_japanese('本人', '本人'). suffix_japanese('似的', 'のよう'). suffix_japanese('一样', 'のよう').
suffix_japanese('半', '半'). suffix_japanese('多', '余り'). suffix_japanese('左右', 'ぐらい').
suffix_japanese('钟', ''). suffix_japanese('钱', '').
conjunction_japanese('和', 'と'). conjunction_japanese('与', 'と'). conjunction_japanese('跟', 'と').
conjunction_japanese('及', 'および'). conjunction_japanese('以及', 'および'). conjunction_japanese('或', 'か').
conjunction_japanese('或者', 'か'). conjunction_japanese('还是', 'か'). conjunction_japanese('、', '、').
title_japanese('老师', '先生'). title_japanese('先生', 'さん'). title_japanese('小姐', 'さん').
title_japanese('女士', 'さん'). title_japanese('同学', 'さん'). title_japanese('君', '君').
title_japanese('教授', '教授'). title_japanese('医生', '先生'). title_japanese('大夫', '先生').
title_japanese('经理', '社長'). title_japanese('师傅', 'さん').
familiar_prefix('小'). familiar_prefix('老').

% adverb_feature(Text, Feature) and modal_feature(Text, Feature): words that become an ending.
adverb_feature('在', progressive). adverb_feature('正在', progressive). adverb_feature('正', progressive).
adverb_feature('太', excess). adverb_feature('所', none). adverb_feature('一', none). adverb_feature('一边', none).
adverb_feature('只', none). adverb_feature('就', none). adverb_feature('才', none). adverb_feature('便', none).
adverb_feature('将', none). adverb_feature('将要', none). adverb_feature('给', none). adverb_feature('可', none).
adverb_feature('曾', past). adverb_feature('曾经', past). adverb_feature('快要', none). adverb_feature('就要', none).
adverb_feature('地', none). adverb_feature('是', none). adverb_feature('倒', none). adverb_feature('却', none).
modal_feature('想', want). modal_feature('愿意', want). modal_feature('愿', want). modal_feature('肯', want).
modal_feature('能', potential). modal_feature('能够', can). modal_feature('可', can). modal_feature('得以', can).
modal_feature('可以', can). modal_feature('会', potential). modal_feature('应该', should).
modal_feature('应当', should). modal_feature('应', should). modal_feature('该', should). modal_feature('必须', must).
modal_feature('须', must). modal_feature('得', must). modal_feature('需', must). modal_feature('必需', must).
modal_feature('打算', intend). modal_feature('可能', maybe). modal_feature('敢', can). modal_feature('要', want).
modal_feature('无需', need_not). modal_feature('无须', need_not). modal_feature('未能', can).
modal_feature('难以', can). modal_feature('不得', may). modal_feature('不可', may). modal_feature('不要', none).
modal_feature('足以', can). modal_feature('能否', can). modal_feature('可否', can).
denying_modal('未能'). denying_modal('难以'). denying_modal('不得'). denying_modal('不可'). denying_modal('不要').
% result_feature(Text, Feature)
result_feature('完', finish). result_feature('好', none). result_feature('到', none). result_feature('见', none).
result_feature('住', none). result_feature('掉', away). result_feature('光', complete).
result_feature('尽', complete). result_feature('成', none). result_feature('上', none). result_feature('下', none).
result_feature('开', none). result_feature('着', none). result_feature('起来', begin). result_feature('起', none).
result_feature('下去', go). result_feature('来', come). result_feature('过来', come). result_feature('回来', come).
result_feature('进来', come). result_feature('出来', come). result_feature('上来', come).
result_feature('下来', come). result_feature('去', go). result_feature('过去', go). result_feature('回去', go).
result_feature('进去', go). result_feature('出去', go). result_feature('上去', go). result_feature('走', go).
result_feature('出', none). result_feature('进', none). result_feature('回', none). result_feature('入', none).
result_feature('过', none). result_feature('给', none). result_feature('定', none). result_feature('懂', none).
result_feature('会', none). result_feature('动', none). result_feature('了', none). result_feature('错', wrongly).
result_feature('饱', fully). result_feature('够', fully). result_feature('作', none). result_feature('做', none).
result_feature('为', none). result_feature('通', none). result_feature('透', none). result_feature('满', fully).
result_feature('遍', none). result_feature('死', none).
% subordinator_japanese(Text, Opening, Mood, Closing)
subordinator_japanese('因为', '', attributive, 'ので'). subordinator_japanese('由于', '', attributive, 'ので').
subordinator_japanese('既然', '', plain, 'から'). subordinator_japanese('如果', 'もし', conditional, '').
subordinator_japanese('要是', 'もし', conditional, ''). subordinator_japanese('假如', 'もし', conditional, '').
subordinator_japanese('若', 'もし', conditional, ''). subordinator_japanese('只要', '', conditional, '').
subordinator_japanese('一旦', 'いったん', conditional, ''). subordinator_japanese('虽然', '', plain, 'が').
subordinator_japanese('虽', '', plain, 'が'). subordinator_japanese('尽管', '', plain, 'が').
subordinator_japanese('即使', 'たとえ', te, 'も'). subordinator_japanese('就算', 'たとえ', te, 'も').
subordinator_japanese('哪怕', 'たとえ', te, 'も'). subordinator_japanese('不管', '', te, 'も').
subordinator_japanese('无论', '', te, 'も'). subordinator_japanese('不但', '', attributive, 'だけでなく').
subordinator_japanese('不仅', '', attributive, 'だけでなく').
subordinator_japanese('为了', '', attributive, 'ために').
% answering_link(Text, Mood, Closing): the second clause's conjunction gives the first its ending.
answering_link('所以', attributive, 'ので'). answering_link('因此', attributive, 'ので').
answering_link('但是', plain, 'が'). answering_link('但', plain, 'が'). answering_link('可是', plain, 'が').
answering_link('不过', plain, 'が'). answering_link('而且', plain, 'し'). answering_link('就', conditional, '').

causative_verb('让'). causative_verb('叫'). causative_verb('使'). causative_verb('使得'). causative_verb('令').
vehicle_verb('坐'). vehicle_verb('骑'). vehicle_verb('乘'). vehicle_verb('乘坐'). vehicle_verb('用').
vehicle_verb('使用'). vehicle_verb('拿'). vehicle_verb('搭').
quoting_verb('说'). quoting_verb('觉得'). quoting_verb('认为'). quoting_verb('想'). quoting_verb('以为').
quoting_verb('听说'). quoting_verb('告诉'). quoting_verb('表示'). quoting_verb('指出'). quoting_verb('相信').
quoting_verb('回答'). quoting_verb('主张'). quoting_verb('声称'). quoting_verb('感觉'). quoting_verb('估计').
quoting_verb('猜'). quoting_verb('写道'). quoting_verb('强调').
liking_verb('喜欢'). liking_verb('爱'). liking_verb('讨厌'). liking_verb('擅长'). liking_verb('怕').
liking_verb('害怕').
aspectual_verb('开始', begin). aspectual_verb('打算', intend). aspectual_verb('准备', intend).
aspectual_verb('试图', intend).
state_in_teiru('知道'). state_in_teiru('认识'). state_in_teiru('住'). state_in_teiru('爱'). state_in_teiru('记得').
state_in_teiru('拥有'). state_in_teiru('属于'). state_in_teiru('像'). state_in_teiru('位于'). state_in_teiru('相信').
state_in_teiru('了解'). state_in_teiru('带'). state_in_teiru('穿'). state_in_teiru('戴').
past_time('昨天'). past_time('前天'). past_time('去年'). past_time('前年'). past_time('刚才'). past_time('刚').
past_time('刚刚'). past_time('昨晚'). past_time('上周'). past_time('上个月'). past_time('上星期').
past_time('上个星期'). past_time('上次'). past_time('当时'). past_time('那时'). past_time('那时候').
past_time('从前'). past_time('小时候'). past_time('过去'). past_time('这回'). past_time('昨夜'). past_time('后来').
past_time('那天').
clock_like('星期一'). clock_like('星期二'). clock_like('星期三'). clock_like('星期四'). clock_like('星期五').
clock_like('星期六'). clock_like('星期天'). clock_like('星期日'). clock_like('周一'). clock_like('周二').
clock_like('周三'). clock_like('周四'). clock_like('周五'). clock_like('周六'). clock_like('周日').
clock_like('周末'). clock_like('暑假'). clock_like('寒假'). clock_like('春天'). clock_like('夏天').
clock_like('秋天'). clock_like('冬天'). clock_like('中午'). clock_like('夜里'). clock_like('深夜').
clock_like('春节').
japanese_mark(',', '、'). japanese_mark('。', '。'). japanese_mark('.', '。'). japanese_mark('?', '。').
japanese_mark('!', '！'). japanese_mark(';', '。'). japanese_mark('“', '「'). japanese_mark('”', '」').
japanese_mark('《', '『'). japanese_mark('》', '』'). japanese_mark('(', '（'). japanese_mark(')', '）').
% particle_rank(Particle, Rank): of several particles for one slot, the lowest.
particle_rank('を', 1). particle_rank('が', 2). particle_rank('に', 3). particle_rank('と', 4).
particle_rank('へ', 5). particle_rank('で', 6). particle_rank('から', 7). particle_rank('まで', 8).
particle_rank('より', 9). particle_rank('は', 10).
