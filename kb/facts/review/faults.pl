% Which prepositions and adverbs are a fault after the verb. Model-labelled.

% leading_preposition(Text): everyday prepositions whose phrase belongs before the verb, and that learners put after it.
leading_preposition('离'). leading_preposition('跟'). leading_preposition('和'). leading_preposition('从').
leading_preposition('用'). leading_preposition('对'). leading_preposition('为'). leading_preposition('为了').
leading_preposition('替'). leading_preposition('比'). leading_preposition('向'). leading_preposition('在').

% common_adverb(Text): everyday adverbs that are a fault after the verb, beside those of bound_adverb and adverb_rank.
common_adverb('经常'). common_adverb('有时候'). common_adverb('从来'). common_adverb('刚'). common_adverb('非常').
common_adverb('认真'). common_adverb('努力'). common_adverb('一定'). common_adverb('当然'). common_adverb('终于').

% trailing_adverb(Text): adverbs with another use, as a complement, an object or a verb, that may follow a verb: 来晚了.
trailing_adverb('多'). trailing_adverb('快'). trailing_adverb('早'). trailing_adverb('晚'). trailing_adverb('慢').
trailing_adverb('少'). trailing_adverb('在'). trailing_adverb('正在'). trailing_adverb('就'). trailing_adverb('才').
trailing_adverb('先'). trailing_adverb('自己'). trailing_adverb('一边'). trailing_adverb('怎么').
trailing_adverb('为什么'). trailing_adverb('一个人'). trailing_adverb('只'). trailing_adverb('全').
