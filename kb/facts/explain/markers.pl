% The word classes of rules/explain/markers.pl. Model-labelled.

imminent_word('快要'). imminent_word('就要').
