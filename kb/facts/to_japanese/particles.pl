% The word classes of rules/to_japanese/particles.pl. Model-labelled.

urging_verb('要求'). urging_verb('建议'). urging_verb('命令'). urging_verb('提醒'). urging_verb('告诉').
