% The word classes of rules/liheci/refusals.pl. Model-labelled.

toward_place('到'). toward_place('进'). toward_place('回'). toward_place('入'). toward_place('出').

place_part('家'). place_part('门'). place_part('山'). place_part('水'). place_part('楼'). place_part('街').
place_part('海'). place_part('地'). place_part('床'). place_part('台'). place_part('场'). place_part('国').
place_part('车'). place_part('船').

verb_only_marker('得'). verb_only_marker('着'). verb_only_marker('过').

no_marker(''). no_marker('的').

fronting_preposition('连'). fronting_preposition('把'). fronting_preposition('什么').
