% Chinese function words in Japanese. Model-labelled.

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
% answering_link(Text, Mood, Closing): the second clause's conjunction gives the first its ending.
answering_link('所以', attributive, 'ので'). answering_link('因此', attributive, 'ので').
answering_link('但是', plain, 'が'). answering_link('但', plain, 'が'). answering_link('可是', plain, 'が').
answering_link('不过', plain, 'が'). answering_link('而且', plain, 'し'). answering_link('就', conditional, '').

causative_verb('让'). causative_verb('叫'). causative_verb('使'). causative_verb('使得'). causative_verb('令').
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
japanese_mark(',', '、'). japanese_mark('。', '。'). japanese_mark('.', '。'). japanese_mark('?', '。').
japanese_mark('!', '！'). japanese_mark(';', '。'). japanese_mark('“', '「'). japanese_mark('”', '」').
japanese_mark('《', '『'). japanese_mark('》', '』'). japanese_mark('(', '（'). japanese_mark(')', '）').
% particle_rank(Particle, Rank): of several particles for one slot, the lowest.
particle_rank('を', 1). particle_rank('が', 2). particle_rank('に', 3). particle_rank('と', 4).
particle_rank('へ', 5). particle_rank('で', 6). particle_rank('から', 7). particle_rank('まで', 8).
particle_rank('より', 9). particle_rank('は', 10).
