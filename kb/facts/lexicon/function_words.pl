% Closed classes that the rules test. Model-labelled unless a paper is named.

% aspect_marker(Text): particles after a verb that say that its act is done, going on or experienced: 吃了, 吃着, 吃过.
aspect_marker('了'). aspect_marker('着'). aspect_marker('过').

% attributive_particle(Text): particles that join a modifier to its noun: 我的书.
attributive_particle('的'). attributive_particle('之').

% manner_particle(Text): the particle between a word of manner and its verb: 慢慢地走.
manner_particle('地').

% nominaliser(Text): the particle before a verb that makes it stand for its object: 他所说的.
nominaliser('所').

% copula(Text): the verb that equates its two sides: 他是学生.
copula('是').

% existential_verb(Text): verbs of having and of there being: 桌上有书.
existential_verb('有'). existential_verb('没有').

% negation(Text): adverbs that deny or forbid the predicate after them: 不去, 没去, 别去.
negation('不'). negation('没'). negation('没有'). negation('未'). negation('别'). negation('无法'). negation('从未').
negation('并未'). negation('尚未'). negation('未曾'). negation('不曾'). negation('不再'). negation('不必').
negation('不用'). negation('甭').

% modal_verb(Text): verbs of will, ability, duty and likelihood, which stand before another verb: 会说, 应该去.
modal_verb('要'). modal_verb('会'). modal_verb('能'). modal_verb('能够'). modal_verb('可以'). modal_verb('可').
modal_verb('应'). modal_verb('应该'). modal_verb('应当'). modal_verb('该'). modal_verb('必须'). modal_verb('须').
modal_verb('需'). modal_verb('愿意'). modal_verb('愿'). modal_verb('肯'). modal_verb('敢'). modal_verb('想').
modal_verb('得'). modal_verb('得以'). modal_verb('可能'). modal_verb('不得'). modal_verb('未能'). modal_verb('不可').
modal_verb('可否'). modal_verb('能否'). modal_verb('难以'). modal_verb('足以'). modal_verb('不要').
modal_verb('必需'). modal_verb('无需'). modal_verb('无须').

% degree_adverb(Text): adverbs that grade an adjective, or a verb of feeling: 很高, 非常喜欢.
degree_adverb('很'). degree_adverb('太'). degree_adverb('非常'). degree_adverb('十分'). degree_adverb('比较').
degree_adverb('较'). degree_adverb('较为'). degree_adverb('最'). degree_adverb('最为'). degree_adverb('更').
degree_adverb('更加'). degree_adverb('更为'). degree_adverb('挺'). degree_adverb('真'). degree_adverb('特别').
degree_adverb('相当'). degree_adverb('极'). degree_adverb('极其'). degree_adverb('极为'). degree_adverb('颇').
degree_adverb('颇为'). degree_adverb('蛮'). degree_adverb('好'). degree_adverb('这么'). degree_adverb('那么').
degree_adverb('多么'). degree_adverb('有点'). degree_adverb('有点儿'). degree_adverb('越'). degree_adverb('越来越').
degree_adverb('过于'). degree_adverb('格外'). degree_adverb('尤为'). degree_adverb('如此'). degree_adverb('这样').
degree_adverb('那样'). degree_adverb('够'). degree_adverb('稍微').

% linking_adverb(Text): adverbs that tie a predicate to what went before, so that it outranks an earlier verb: 吃了就走.
linking_adverb('就'). linking_adverb('才'). linking_adverb('都'). linking_adverb('也'). linking_adverb('便').
linking_adverb('则'). linking_adverb('却'). linking_adverb('仍'). linking_adverb('仍然'). linking_adverb('还').
linking_adverb('已'). linking_adverb('已经'). linking_adverb('并'). linking_adverb('均'). linking_adverb('皆').
linking_adverb('亦'). linking_adverb('将'). linking_adverb('会'). linking_adverb('一直'). linking_adverb('又').

% short_adverb(Text): adverbs of one character, which a tokeniser tends to fuse with the next word: 很|高.
short_adverb('很'). short_adverb('太'). short_adverb('最'). short_adverb('更'). short_adverb('较').
short_adverb('不'). short_adverb('没'). short_adverb('未'). short_adverb('也'). short_adverb('都').
short_adverb('就'). short_adverb('才'). short_adverb('还'). short_adverb('又'). short_adverb('再').
short_adverb('只'). short_adverb('则'). short_adverb('而'). short_adverb('却'). short_adverb('便').
short_adverb('已'). short_adverb('仍'). short_adverb('均'). short_adverb('亦'). short_adverb('正').
short_adverb('真'). short_adverb('别'). short_adverb('并'). short_adverb('挺'). short_adverb('总').
short_adverb('将'). short_adverb('曾'). short_adverb('好').

% personal_pronoun(Text): pronouns that can stand for people: 我, 大家, 谁.
personal_pronoun('我'). personal_pronoun('你'). personal_pronoun('您'). personal_pronoun('他').
personal_pronoun('她'). personal_pronoun('它'). personal_pronoun('我们'). personal_pronoun('你们').
personal_pronoun('您们'). personal_pronoun('他们'). personal_pronoun('她们'). personal_pronoun('它们').
personal_pronoun('咱'). personal_pronoun('咱们'). personal_pronoun('大家'). personal_pronoun('别人').
personal_pronoun('人家'). personal_pronoun('自己'). personal_pronoun('谁'). personal_pronoun('对方').

% appositive_pronoun(Text): pronouns that follow another and name the same people again: 我们大家, 他自己.
appositive_pronoun('大家'). appositive_pronoun('自己'). appositive_pronoun('本人'). appositive_pronoun('本身').
appositive_pronoun('自身'). appositive_pronoun('大伙'). appositive_pronoun('大伙儿').

% demonstrative(Text): words that point to a noun or pick among its kind, before any number: 这本书, 每个人.
demonstrative('有些'). demonstrative('这'). demonstrative('那'). demonstrative('哪'). demonstrative('每').
demonstrative('各'). demonstrative('该'). demonstrative('此'). demonstrative('某'). demonstrative('本').
demonstrative('这些'). demonstrative('那些'). demonstrative('哪些'). demonstrative('某些'). demonstrative('任何').
demonstrative('其他'). demonstrative('其它'). demonstrative('其'). demonstrative('所有').

% whole_area(Text): words for an area that make one word with a demonstrative: 这一带.
whole_area('一带').

% postverbal_preposition(Text): prepositions that can follow a verb: 住在, 送给, 走向.
postverbal_preposition('在'). postverbal_preposition('给'). postverbal_preposition('到').
postverbal_preposition('于'). postverbal_preposition('向'). postverbal_preposition('往').
postverbal_preposition('自'). postverbal_preposition('至'). postverbal_preposition('为').

% direction_complement(Text): verbs of motion that give the direction of the verb before them: 跑出来.
direction_complement('来'). direction_complement('去'). direction_complement('上'). direction_complement('下').
direction_complement('进'). direction_complement('出'). direction_complement('回'). direction_complement('过').
direction_complement('起'). direction_complement('开'). direction_complement('上来'). direction_complement('上去').
direction_complement('下来'). direction_complement('下去'). direction_complement('进来').
direction_complement('进去'). direction_complement('出来'). direction_complement('出去').
direction_complement('回来'). direction_complement('回去'). direction_complement('过来').
direction_complement('过去'). direction_complement('起来').

% verb_complement(Text): verbs that give the result of the verb before them: 听懂. Table 5 of Fan et al. 1994.
verb_complement('成'). verb_complement('出'). verb_complement('错'). verb_complement('倒'). verb_complement('到').
verb_complement('掉'). verb_complement('定'). verb_complement('丢'). verb_complement('懂'). verb_complement('动').
verb_complement('给'). verb_complement('过'). verb_complement('翻'). verb_complement('会'). verb_complement('见').
verb_complement('尽'). verb_complement('进'). verb_complement('开'). verb_complement('了'). verb_complement('跑').
verb_complement('入'). verb_complement('散'). verb_complement('伤'). verb_complement('上'). verb_complement('死').
verb_complement('碎'). verb_complement('通'). verb_complement('透'). verb_complement('完'). verb_complement('为').
verb_complement('下'). verb_complement('醒'). verb_complement('着'). verb_complement('住'). verb_complement('走').
verb_complement('醉'). verb_complement('做'). verb_complement('作').

% adjective_complement(Text): adjectives that give the result of the verb before them: 洗干净.
% Table 6 of Fan et al. 1994, and from 干净 on, more of the kind.
adjective_complement('长'). adjective_complement('臭'). adjective_complement('粗'). adjective_complement('大').
adjective_complement('淡'). adjective_complement('低'). adjective_complement('短'). adjective_complement('对').
adjective_complement('多'). adjective_complement('肥'). adjective_complement('高'). adjective_complement('够').
adjective_complement('惯'). adjective_complement('光'). adjective_complement('好'). adjective_complement('黑').
adjective_complement('红'). adjective_complement('坏'). adjective_complement('黄'). adjective_complement('紧').
adjective_complement('快'). adjective_complement('宽'). adjective_complement('满'). adjective_complement('慢').
adjective_complement('明'). adjective_complement('清'). adjective_complement('轻'). adjective_complement('少').
adjective_complement('熟'). adjective_complement('瘦'). adjective_complement('透'). adjective_complement('细').
adjective_complement('鲜'). adjective_complement('小'). adjective_complement('窄'). adjective_complement('重').
adjective_complement('准').
adjective_complement('干净'). adjective_complement('清楚'). adjective_complement('明白').
adjective_complement('整齐'). adjective_complement('饱'). adjective_complement('破'). adjective_complement('湿').
adjective_complement('脏'). adjective_complement('累'). adjective_complement('晚'). adjective_complement('稳').
adjective_complement('平'). adjective_complement('断').

% clause_closer(Text): words that make a time or a condition of the verb phrase before them: 吃饭以后.
clause_closer('时'). clause_closer('时候'). clause_closer('后'). clause_closer('前'). clause_closer('以后').
clause_closer('之后'). clause_closer('以前'). clause_closer('之前'). clause_closer('以来'). clause_closer('期间').
clause_closer('之际'). clause_closer('的话'). clause_closer('同时'). clause_closer('起').

% subordinator(Text): words that open a clause of cause, condition, concession, purpose or time: 如果下雨.
subordinator('因为'). subordinator('由于'). subordinator('如果'). subordinator('假如'). subordinator('要是').
subordinator('若'). subordinator('倘若'). subordinator('虽然'). subordinator('虽'). subordinator('尽管').
subordinator('即使'). subordinator('即便'). subordinator('就算'). subordinator('只要'). subordinator('只有').
subordinator('除非'). subordinator('无论'). subordinator('不论'). subordinator('不管'). subordinator('既然').
subordinator('为了'). subordinator('当'). subordinator('随着'). subordinator('一旦'). subordinator('自从').
subordinator('除了'). subordinator('据'). subordinator('根据'). subordinator('因').

% region_word(Text): words of position that name a region or a phase, and so can begin a compound: 北部城市.
region_word('东部'). region_word('南部'). region_word('西部'). region_word('北部'). region_word('中部').
region_word('东方'). region_word('西方'). region_word('南方'). region_word('北方'). region_word('东南').
region_word('东北'). region_word('西南'). region_word('西北'). region_word('东南部'). region_word('西南部').
region_word('中南部'). region_word('周边'). region_word('周围'). region_word('内部'). region_word('外部').
region_word('中央'). region_word('正中'). region_word('上层'). region_word('外围'). region_word('上游').
region_word('中游'). region_word('下游'). region_word('沿岸'). region_word('初期'). region_word('前期').
region_word('中期'). region_word('后期'). region_word('晚期').

% period_word(Text): time nouns that name an age or a season, and so can stand in a compound: 现代文明, 冷战时期.
period_word('末年'). period_word('初年'). period_word('当天'). period_word('当日'). period_word('前夕').
period_word('现代'). period_word('古代'). period_word('近代'). period_word('当代'). period_word('早期').
period_word('初期'). period_word('前期'). period_word('中期'). period_word('后期'). period_word('晚期').
period_word('同期'). period_word('中世纪'). period_word('战后'). period_word('未来'). period_word('春季').
period_word('夏季'). period_word('秋季'). period_word('冬季'). period_word('夜间'). period_word('周年').
period_word('年度'). period_word('时期'). period_word('时代'). period_word('年代'). period_word('世纪').
period_word('春'). period_word('夏'). period_word('秋'). period_word('冬'). period_word('春秋'). period_word('春节').
period_word('周末'). period_word('期末'). period_word('期中'). period_word('中年'). period_word('全年').

% also_count(Text): words of their own that are also 一 with a measure word: 一家 in 一家公司.
also_count('一家'). also_count('一头'). also_count('一面'). also_count('一行'). also_count('一类'). also_count('一道').
also_count('一块'). also_count('一手'). also_count('一口').

% question_word(Text): words that ask for a thing, a person, a place, a time, a way or an amount: 你找谁.
question_word('什么'). question_word('谁'). question_word('哪儿'). question_word('哪里'). question_word('哪个').
question_word('哪'). question_word('哪边'). question_word('什么时候'). question_word('为什么'). question_word('怎么').
question_word('怎么样'). question_word('什么样的'). question_word('多少'). question_word('多少钱'). question_word('几').
question_word('多久'). question_word('多长时间'). question_word('星期几'). question_word('哪位').
question_word('如何'). question_word('为何'). question_word('何时'). question_word('哪些'). question_word('啥').
question_word('怎样'). question_word('多大').

% between_copies(Text): what can stand between the two copies of a verb: 看了看, 看一看, 看不看.
between_copies('了'). between_copies('一'). between_copies('不'). between_copies('没').

% past_negation(Text): negations that say that something did not happen, or has not yet: 没去.
past_negation('没'). past_negation('没有'). past_negation('未'). past_negation('从未'). past_negation('并未').
past_negation('尚未'). past_negation('未曾'). past_negation('不曾').

% pointing_word(Text): the two plain demonstratives, "this" and "that", which make a phrase definite: 这本书.
pointing_word('这'). pointing_word('那').

% bound_adverb(Text): adverbs that stand between the subject and the verb, and never before the subject: 我也去.
bound_adverb('也'). bound_adverb('都'). bound_adverb('还'). bound_adverb('又'). bound_adverb('再').
bound_adverb('一起'). bound_adverb('很'). bound_adverb('已经'). bound_adverb('常常'). bound_adverb('总是').
bound_adverb('一直').

% inner_aspect(Text): the aspect markers that, unlike 了, can only go inside a separable verb: 结过婚, 唱着歌.
inner_aspect('过'). inner_aspect('着').

% outcome_word(Text): words after a verb that bring what its object becomes or goes into: 把它译成中文, 把书放进包里.
outcome_word('成'). outcome_word('进'). outcome_word('作').

% every_word(Text): words that say that an act recurs: 每天跑步.
every_word('每'). every_word('每天'). every_word('每年'). every_word('每周'). every_word('每次'). every_word('天天').
every_word('每晚').

% potential_infix(Text): between a verb and its complement, these say if the result is reachable: 听得懂, 听不懂.
potential_infix('得'). potential_infix('不').

% firm_complement(Text): adjectives that, between a verb and a noun, are the verb's result and not a modifier: 写错字.
firm_complement('好'). firm_complement('错'). firm_complement('满'). firm_complement('干净'). firm_complement('清楚').
firm_complement('坏'). firm_complement('破'). firm_complement('光'). firm_complement('饱').

% perfective(Text): the aspect marker of an act that has happened: 吃了饭.
perfective('了').

% needs_verb(Text): prepositions whose phrase cannot stand without a verb after it: 把文献翻译了.
needs_verb('把'). needs_verb('将'). needs_verb('被').

% subject_particle(Particle): the Japanese particles that can mark a subject: 私は, 雨が.
subject_particle('は'). subject_particle('が').

% empty_suffix(Text): after a word, it adds no meaning, and the two are a rival word: 聊天儿.
empty_suffix('儿').
