% The word classes of rules/to_chinese/clauses.pl. Model-labelled.

state_word('ある'). state_word('いる'). state_word('分かる'). state_word('わかる'). state_word('できる').
state_word('出来る'). state_word('知る'). state_word('要る').
