% The keys, value sets and references of this stage's tables. rules/table_declarations.pl says how to read them.

table_columns(two_words, 'left right'). table_key(two_words, 'left right').
rows_exclude(two_words, 'left right', always_merge, 'left right').

% --- Compound rules
% Without its class a compound is lost, and without a priority its rule never gives way.
set_lists(made_class, 'n9 m9 mq r9 N9'). set_from(made_class, covers, class).
table_columns(makes, 'rule class'). table_key(makes, rule). column_refers(makes, rule, source).
column_values(makes, class, made_class).
table_columns(priority, 'rule level'). table_key(priority, rule). column_refers(priority, rule, source).
column_values(priority, level, level_rank).
table_columns(fits, 'left right rule'). column_values(fits, rule, makes). column_values(fits, rule, priority).
table_columns(level_rank, 'level rank'). table_key(level_rank, level). table_key(level_rank, rank).
column_values(level_rank, rank, any_integer).
table_columns(goes_before, 'rule other'). table_key(goes_before, 'rule other').
column_refers(goes_before, rule, priority). column_refers(goes_before, other, priority).
no_cycle(goes_before).

% --- Lists of classes
list_of(after_adverb_class, covers). list_of(nominal_tag, covers).
list_of(closed_use, class_rank). list_of(modifier_class, class_rank). list_of(attribute_class, class_rank).
list_of(subject_class, class_rank).
list_of(counting_tag, tag_class).

% --- What rules may test
table_columns(shape, 'word shape'). column_values(shape, shape, token_shape).
table_columns(given, 'word tag'). column_values(given, tag, tag_class).
table_columns(guess, 'word tag'). column_values(guess, tag, tag_class).
table_columns(tagged, 'word class rule'). column_values(tagged, class, covers).
table_columns(fixed_class, 'word class'). column_values(fixed_class, class, covers).
table_columns(class, 'word class'). column_values(class, class, covers).
table_columns(tag, 'word class'). column_values(tag, class, covers).
table_columns(can_be, 'word basic'). column_values(can_be, basic, class_rank).
table_columns(leans, 'word basic'). column_values(leans, basic, class_rank).
table_columns(role, 'word basic'). column_values(role, basic, class_rank).
table_columns(word, 'from to class'). column_values(word, class, made_class).

% --- Idioms
table_columns(idiom_pattern, 'rule first second'). table_key(idiom_pattern, 'rule first second').
column_refers(idiom_pattern, rule, source).
table_columns(shape_rank, 'rule rank'). table_key(shape_rank, rule). column_refers(shape_rank, rule, source).
column_values(shape_rank, rank, any_integer).
table_columns(idiom_class, 'character class'). table_key(idiom_class, 'character class').
column_values(idiom_class, class, class_rank).
table_columns(kin_character, 'kind character'). table_key(kin_character, 'kind character').
