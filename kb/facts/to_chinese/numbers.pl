% The word classes of rules/to_chinese/numbers.pl. Model-labelled.

hour_counter('時'). hour_counter('時半').
