% The word classes of rules/words/noun_signs.pl. Model-labelled.

possessive('其'). possessive('及其').

relating_preposition('与'). relating_preposition('跟'). relating_preposition('同'). relating_preposition('在').
relating_preposition('被'). relating_preposition('由'). relating_preposition('用'). relating_preposition('从').
relating_preposition('向').

leads_to_verb('用'). leads_to_verb('通过'). leads_to_verb('把'). leads_to_verb('将'). leads_to_verb('被').
leads_to_verb('由'). leads_to_verb('让'). leads_to_verb('使'). leads_to_verb('以'). leads_to_verb('为').
leads_to_verb('给'). leads_to_verb('向'). leads_to_verb('从'). leads_to_verb('对'). leads_to_verb('跟').

phrase_closer('、'). phrase_closer('和'). phrase_closer('与'). phrase_closer('及'). phrase_closer('以及').
phrase_closer('或'). phrase_closer('等'). phrase_closer('是'). phrase_closer('的'). phrase_closer('之').
phrase_closer('中'). phrase_closer('上'). phrase_closer('后'). phrase_closer('方面').
