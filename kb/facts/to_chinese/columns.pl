% The keys, value sets and references of this stage's tables. rules/table_declarations.pl says how to read them.

% --- Japanese words
% A spelling leads to its headword in one step.
table_key(headword, spelling).
rows_exclude(headword, spelling, headword, headword).
table_columns(also_read, 'text headword'). table_key(also_read, text).
table_columns(clause_sense, 'japanese chinese'). table_key(clause_sense, japanese).
table_columns(cut_between, 'left right'). table_key(cut_between, 'left right').
table_columns(particle_word, 'particle text'). table_key(particle_word, text).
table_columns(particle_case, 'particle class case rank'). table_key(particle_case, 'particle class').
column_values(particle_case, class, semantic_class). column_values(particle_case, case, case_rank).
column_values(particle_case, rank, any_integer).
set_from(case_marker, particle_word, particle). set_lists(case_marker, causee).
column_refers(particle_case, particle, case_marker).
list_of(agent_particle, case_marker). list_of(core_particle, case_marker). list_of(counted_particle, case_marker).
list_of(governed_particle, case_marker). list_of(object_particle, case_marker). list_of(place_particle, case_marker).
list_of(toward_particle, case_marker).
disjoint_lists(copula_word, negative_copula). disjoint_lists(negative_question, sure_suggestion).
table_columns(leaves, 'kind mode'). table_key(leaves, kind). column_values(leaves, mode, reading_mode).
table_columns(only_after, 'kind mode'). table_key(only_after, 'kind mode'). column_refers(only_after, kind, leaves).
column_values(only_after, mode, reading_mode).
table_columns(guessed_kind, 'kind part'). table_key(guessed_kind, kind). column_refers(guessed_kind, kind, leaves).
column_values(guessed_kind, part, guessed_part).

% --- Endings
table_columns(expression, 'feature text'). table_key(expression, 'feature text').
set_from(ending_meaning, expression, feature). set_from(ending_meaning, other_meaning, 2).
exclusive_values(expression, feature, 'neutral past'). exclusive_values(expression, feature, 'neutral negative').
table_columns(feature_result, 'feature chinese'). table_key(feature_result, feature).
column_refers(feature_result, feature, ending_meaning).
table_columns(feature_modal, 'feature chinese'). table_key(feature_modal, feature).
column_refers(feature_modal, feature, ending_meaning).
table_columns(feature_adverb_zh, 'feature chinese'). table_key(feature_adverb_zh, feature).
column_refers(feature_adverb_zh, feature, ending_meaning).
table_columns(sentence_particle, 'feature chinese'). table_key(sentence_particle, feature).
column_refers(sentence_particle, feature, ending_meaning).
table_columns(opens_clause, 'feature chinese'). table_key(opens_clause, feature).
column_refers(opens_clause, feature, ending_meaning).
table_columns(opens_next, 'feature chinese'). table_key(opens_next, feature).
column_refers(opens_next, feature, ending_meaning).
table_columns(adverb_in_next, 'feature chinese'). table_key(adverb_in_next, feature).
column_refers(adverb_in_next, feature, ending_meaning).
table_columns(with_direction, 'feature chinese directed'). table_key(with_direction, 'feature chinese').
column_refers(with_direction, feature, ending_meaning).

set_lists(ending_meaning, 'perhaps easy hard better impossible continuing ceasing').
table_columns(cue_context, 'construction text'). table_key(cue_context, 'construction text').
column_refers(cue_context, construction, construction).
table_columns(cue_implies, 'construction feature'). table_key(cue_implies, 'construction feature').
column_refers(cue_implies, construction, construction). column_refers(cue_implies, feature, ending_meaning).
table_columns(after_verb_place, 'place rank'). table_key(after_verb_place, place).
table_columns(next_clause_place, 'place rank'). table_key(next_clause_place, place).

% --- Nouns and counts
table_columns(apposition_joint, 'particle before after'). table_key(apposition_joint, particle).
table_columns(before_no, 'particle chinese'). table_key(before_no, particle).
table_columns(quotation_marks, 'open close'). table_key(quotation_marks, open).
table_columns(derivation, 'suffix ending chinese'). table_key(derivation, suffix).
table_key(kana_sound, kana).
table_columns(supposing_word, 'feature text'). table_key(supposing_word, text).
table_columns(noun_as_predicate, 'text chinese'). table_key(noun_as_predicate, text).
table_columns(saying_for, 'text chinese'). table_key(saying_for, text).
set_lists(suffix_effect, 'about title plural span half ordinal other shop').
table_columns(suffix_word, 'text chinese effect'). table_key(suffix_word, text).
column_values(suffix_word, effect, suffix_effect).
table_columns(prefix_word, 'text chinese'). table_key(prefix_word, text).
table_columns(determiner_word, 'text chinese measure'). table_key(determiner_word, text).
column_values(determiner_word, measure, yes_no).
table_columns(relative_time, 'text chinese'). table_key(relative_time, text).
table_columns(short_position, 'position short'). table_key(short_position, position).
table_columns(week_before_day, 'week short'). table_key(week_before_day, week).
table_columns(manner_rank, 'manner rank'). table_key(manner_rank, manner).
column_values(manner_rank, rank, positive_integer).
table_columns(sort_class, 'sort class'). table_key(sort_class, sort). column_values(sort_class, class, semantic_class).
table_columns(japanese_counter, 'sort counter chinese'). table_key(japanese_counter, counter).
column_values(japanese_counter, sort, sort_class).
table_columns(both_ways, 'counter date length'). table_key(both_ways, counter).
set_from(counter_with_sort, japanese_counter, counter). set_from(counter_with_sort, both_ways, counter).
table_columns(whole_count, 'text number counter'). table_key(whole_count, text).
column_values(whole_count, counter, counter_with_sort).
table_columns(number_word, 'text chinese'). table_key(number_word, text).
table_columns(rate_word, 'text chinese'). table_key(rate_word, text).
table_columns(one_deeper, 'depth next'). table_key(one_deeper, depth). column_values(one_deeper, depth, count_from_0).
column_values(one_deeper, next, positive_integer).
no_cycle(one_deeper).
list_of(part_class, semantic_class). list_of(happening, semantic_class). list_of(person_is, semantic_class).
list_of(time_class, semantic_class). list_of(close_class, semantic_class). list_of(kind_class, semantic_class).
list_of(national_class, semantic_class). list_of(plain_place, semantic_class). list_of(broad_class, semantic_class).
list_of(circumstance, case_rank). list_of(setting, case_rank). list_of(arrival_case, case_rank).
list_of(lasting_property, property_name). list_of(resting_kind, property_name).

% --- Other words
set_from(predicate_context, in_context, 2).
table_columns(adverb_context, 'text context chinese'). table_key(adverb_context, 'text context').
column_values(adverb_context, context, predicate_context).
% An adjective needs 的 before a noun, or does not.
disjoint_lists(short_attribute, long_complement).
table_columns(judging, 'text chinese'). table_key(judging, text).
table_columns(chinese_mark, 'mark chinese'). table_key(chinese_mark, mark).

% --- What rules may test
table_columns(unit, 'word last kind text'). column_values(unit, kind, leaves).
may_be_empty(kana_sound, chinese).
