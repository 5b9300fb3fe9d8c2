% The keys, value sets and references of this stage's tables. rules/table_declarations.pl says how to read them.

set_lists(construction_role, 'ending link phrase').
table_key(construction, construction). column_values(construction, role, construction_role).
may_be_empty(construction, 'japanese_example chinese_example').
set_lists(cue_position, 'predicate volitional noun').
table_key(japanese_cue, 'text after'). column_values(japanese_cue, after, cue_position).
column_refers(japanese_cue, construction, construction).
table_key(chinese_cue, 'text partner'). may_be_empty(chinese_cue, partner).
column_refers(chinese_cue, construction, japanese_part).
set_from(part_class_name, inflection, 'class form=plain'). set_lists(part_class_name, 'none negative').
table_key(japanese_part, construction). column_refers(japanese_part, construction, construction).
column_values(japanese_part, rank, count_from_0). column_values(japanese_part, form, verb_form).
column_values(japanese_part, class, part_class_name). may_be_empty(japanese_part, 'form text class opening').
set_lists(chinese_place, 'open adverb modal after close end next then before').
table_key(chinese_part, 'construction place'). column_refers(chinese_part, construction, construction).
column_values(chinese_part, place, chinese_place).
table_key(phrase_case, construction). column_refers(phrase_case, construction, construction).
column_values(phrase_case, case, case_rank).

table_key(attested, 'japanese chinese').
table_key(doubt_weight, rule). column_values(doubt_weight, weight, count_from_0).
table_key(sure_limit, to). column_values(sure_limit, limit, count_from_0).
