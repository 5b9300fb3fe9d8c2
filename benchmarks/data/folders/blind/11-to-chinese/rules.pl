% line 2: adds a closing 吗 to every Japanese question, though our rules already write one, so 吗 is doubled.
zh_piece(Verb, 985, 0, '吗') :- feature(Verb, asking).
