% The word classes of rules/parsing/runs.pl. Model-labelled.

asking_phrase('多少钱'). asking_phrase('哪国'). asking_phrase('哪国人').

several_times('好几次'). several_times('好几遍'). several_times('好几回'). several_times('好几天').
several_times('好几年'). several_times('很多次').
