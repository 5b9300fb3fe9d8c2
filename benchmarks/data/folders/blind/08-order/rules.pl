% line 2: the companion case already has the preposition 跟; a second default, with no `without`, gives one case two prepositions and one is dropped arbitrarily.
case_preposition(companion, '和').
