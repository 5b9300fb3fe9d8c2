% The word classes of rules/liheci/unlisted_insertions.pl. Model-labelled.

table_potential('了'). table_potential('着'). table_potential('开'). table_potential('住'). table_potential('上').
table_potential('下').

table_complement('完'). table_complement('好'). table_complement('开'). table_complement('上').

frames_with_lai('起'). frames_with_lai('下').
