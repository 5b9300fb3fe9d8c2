% Prepositions, and the verbs that are like them, by what they tell of the predicate. Model-labelled.

% doubtful_function_word(Text): words taken for a modal, negation or preposition that a parse may yet make the verb.
doubtful_function_word('没有'). doubtful_function_word('没'). doubtful_function_word('想').
doubtful_function_word('要'). doubtful_function_word('给'). doubtful_function_word('为'). doubtful_function_word('像').
doubtful_function_word('用'). doubtful_function_word('到'). doubtful_function_word('愿意').
doubtful_function_word('通过'). doubtful_function_word('经过').

% leads_to_verb(Text): words whose object is followed by a verb, so that a verb-noun there is that verb: 用机器翻译.
leads_to_verb('用'). leads_to_verb('通过'). leads_to_verb('把'). leads_to_verb('将'). leads_to_verb('被').
leads_to_verb('由'). leads_to_verb('让'). leads_to_verb('使'). leads_to_verb('以'). leads_to_verb('为').
leads_to_verb('给'). leads_to_verb('向'). leads_to_verb('从'). leads_to_verb('对'). leads_to_verb('跟').

% relating_preposition(Text): prepositions whose phrase often opens a modifier with a verb: 与外国合作的项目.
relating_preposition('与'). relating_preposition('跟'). relating_preposition('同'). relating_preposition('在').
relating_preposition('被'). relating_preposition('由'). relating_preposition('用'). relating_preposition('从').
relating_preposition('向').

% turning_into(Text): verbs that mean "into, as": 培养他成医生.
turning_into('成'). turning_into('作').
