% The word classes of rules/explain/function_words.pl. Model-labelled.

sweeping_adverb('都'). sweeping_adverb('也').
