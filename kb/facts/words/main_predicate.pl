% The word classes of rules/words/main_predicate.pl. Model-labelled.

purpose_marker('来'). purpose_marker('以'). purpose_marker('去'). purpose_marker('而'). purpose_marker('以便').
purpose_marker('并'). purpose_marker('并且'). purpose_marker('且').

link_verb('来'). link_verb('为').

means_preposition('以'). means_preposition('用'). means_preposition('通过'). means_preposition('靠').
means_preposition('根据'). means_preposition('按照').

% Words taken for a modal, negation or preposition that a parse may yet make the verb.
doubtful_function_word('没有'). doubtful_function_word('没'). doubtful_function_word('想').
doubtful_function_word('要'). doubtful_function_word('给'). doubtful_function_word('为'). doubtful_function_word('像').
doubtful_function_word('用'). doubtful_function_word('到'). doubtful_function_word('愿意').
doubtful_function_word('通过'). doubtful_function_word('经过').
