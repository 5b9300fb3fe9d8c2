% The word classes of rules/words/predicates.pl. Model-labelled.

after_adjective('得'). after_adjective('于'). after_adjective('一点'). after_adjective('一点儿').
after_adjective('一些'). after_adjective('极了').
