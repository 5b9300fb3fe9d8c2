% The particles and complements that follow the first part of a split verb. Model-labelled.

% lone_marker(Text): particles that can be the whole insertion, with no complement: 投了稿, 超不过, 结的婚.
lone_marker('了'). lone_marker('着'). lone_marker('过'). lone_marker('得'). lone_marker('不'). lone_marker('的').

% after_complement(Text): the aspect markers that can follow another marker: 投完了稿.
after_complement('了'). after_complement('过').

% stranded(One, Two): markers that take no modifiers after them, namely 得, 不 and 的 alone.
stranded('得', ''). stranded('不', ''). stranded('的', '').

% no_marker(Text): insertions that do not show the word before to be a verb, as a noun takes 的 too.
no_marker(''). no_marker('的').

% verb_only_marker(Text): particles that show the word before to be a verb. 了 is none, as it also ends a sentence.
verb_only_marker('得'). verb_only_marker('着'). verb_only_marker('过').

% inner_negation(Text): the negations of an A-not-A question on the first part: 理没理发.
inner_negation('不'). inner_negation('没').

% plain_infix(Text): the commonest insertions of one character, which a tokeniser fuses with either part: 洗个澡.
plain_infix('个'). plain_infix('次'). plain_infix('回'). plain_infix('点'). plain_infix('些'). plain_infix('的').
plain_infix('完'). plain_infix('一'). plain_infix('过'). plain_infix('了'). plain_infix('着'). plain_infix('得').
plain_infix('不'). plain_infix('没').

% fused_complement(Text): complements that a tokeniser fuses with a second part: 念|上书.
fused_complement('上'). fused_complement('下'). fused_complement('起'). fused_complement('出').
fused_complement('好'). fused_complement('完'). fused_complement('成'). fused_complement('开').
fused_complement('到').

% table_potential(Text): the complements whose potential forms table 8 lists, as functions 3 to 14: 毕不了业.
table_potential('了'). table_potential('着'). table_potential('开'). table_potential('住'). table_potential('上').
table_potential('下').

% table_complement(Text): the complements that table 8 lists alone, as functions 15 to 21: 投完稿.
table_complement('完'). table_complement('好'). table_complement('开'). table_complement('上').

% frames_with_lai(Text): the complements that table 8 lists with 来, as functions 22 to 25: 鼓起掌来.
frames_with_lai('起'). frames_with_lai('下').

% toward_place(Text): complements of direction that lead on to a place: 搬回家.
toward_place('到'). toward_place('进'). toward_place('回'). toward_place('入'). toward_place('出').
