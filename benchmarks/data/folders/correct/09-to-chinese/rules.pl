% fine: the verb ググる, with its pattern, slots and conjugation
