% The word classes of rules/explain/senses.pl. Model-labelled.

rival_of_being('有', '在'). rival_of_being('在', '有').
