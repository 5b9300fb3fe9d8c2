% The keys, value sets and references of this stage's tables. rules/table_declarations.pl says how to read them.

set_lists(insertion_name, 'potential bare_potential result direction le guo zhe de quantity modifier person what').
set_lists(insertion_name, 'reduplication question fronting adverb').
table_columns(takes, 'class insertion'). table_key(takes, 'class insertion').
column_values(takes, insertion, insertion_name).
table_columns(also_takes, 'word insertion'). table_key(also_takes, 'word insertion').
column_refers(also_takes, word, liheci). column_values(also_takes, insertion, insertion_name).
table_columns(function_uses, 'rule insertion'). table_key(function_uses, rule).
column_refers(function_uses, rule, source). column_values(function_uses, insertion, insertion_name).
table_columns(split_shape, 'function inside after'). table_key(split_shape, function).
column_refers(split_shape, function, function_uses).
table_columns(stranded, 'one two'). table_key(stranded, 'one two').
disjoint_lists(no_marker, verb_only_marker).
list_of(before_verb_class, class_rank). list_of(object_class, class_rank). list_of(sure_modifier_class, class_rank).
list_of(head_class, class_rank). list_of(position_host, class_rank).

% --- What rules may test
table_columns(modifier_end, 'word insertion'). column_values(modifier_end, insertion, insertion_name).
table_columns(function, 'first second rule'). column_values(function, 3, source).
