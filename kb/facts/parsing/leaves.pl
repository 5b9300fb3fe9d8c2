% The word classes of rules/parsing/leaves.pl. Model-labelled.

bound_second('动'). bound_second('作'). bound_second('行'). bound_second('系'). bound_second('量'). bound_second('息').
bound_second('习'). bound_second('备').

only_pointer('每'). only_pointer('各'). only_pointer('某'). only_pointer('该'). only_pointer('此'). only_pointer('本').
