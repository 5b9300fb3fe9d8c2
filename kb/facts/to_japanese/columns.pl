% The keys, value sets and references of this stage's tables. rules/table_declarations.pl says how to read them.

% --- Endings
set_from(japanese_feature, auxiliary, feature). set_from(japanese_feature, feature_adverb, feature).
set_lists(japanese_feature, 'none past negative question').
set_lists(verb_tense, 'present past'). set_lists(verb_polarity, 'positive negative').
set_lists(speech_style, 'plain polite').
table_columns(auxiliary, 'feature rank form stem class'). table_key(auxiliary, feature). table_key(auxiliary, rank).
column_values(auxiliary, rank, positive_integer). column_values(auxiliary, form, verb_form).
column_values(auxiliary, class, conjugation_class).
table_columns(feature_adverb, 'feature adverb'). table_key(feature_adverb, feature).
table_columns(replaces, 'stronger feature'). table_key(replaces, 'stronger feature').
set_from(chained_feature, auxiliary, feature). set_from(chained_feature, japanese_part, construction).
column_refers(replaces, stronger, chained_feature). column_refers(replaces, feature, auxiliary).
no_cycle(replaces).
table_columns(form_for, 'mood polarity tense form'). table_key(form_for, 'mood polarity tense').
column_values(form_for, polarity, verb_polarity). column_values(form_for, tense, verb_tense).
column_values(form_for, form, verb_form).
table_columns(final_mood, 'force style mood'). table_key(final_mood, 'force style').
column_values(final_mood, style, speech_style). column_values(final_mood, mood, form_for).
table_columns(force_ending, 'force style text'). table_key(force_ending, 'force style').
column_refers(force_ending, 'force style', final_mood).
table_columns(noun_ending, 'force style text'). table_key(noun_ending, 'force style').
column_refers(noun_ending, 'force style', final_mood).
table_columns(fixed_attributive, 'adjective form'). table_key(fixed_attributive, adjective).
column_refers(fixed_attributive, adjective, conjugation).
table_columns(light_for, 'category japanese'). table_key(light_for, category).
column_values(light_for, category, verb_category).
list_of(nominal_stem, conjugation_class). list_of(adjective_class, conjugation_class).

table_columns(koto_with, 'particle closing'). table_key(koto_with, particle).

% --- What gives an ending
table_columns(modal_feature, 'text feature'). table_key(modal_feature, text).
column_values(modal_feature, feature, japanese_feature).
table_columns(adverb_feature, 'text feature'). table_key(adverb_feature, text).
column_values(adverb_feature, feature, japanese_feature).
table_columns(aspectual_verb, 'text feature'). table_key(aspectual_verb, text).
column_values(aspectual_verb, feature, japanese_feature).
table_columns(moving_verb, 'japanese feature'). table_key(moving_verb, 'japanese feature').
column_values(moving_verb, feature, japanese_feature).
table_columns(marker_gives, 'one two feature'). table_key(marker_gives, 'one two').
column_values(marker_gives, feature, japanese_feature).
table_columns(function_gives, 'function feature'). table_key(function_gives, 'function feature').
column_refers(function_gives, function, source). column_values(function_gives, feature, japanese_feature).
table_columns(up_gives, 'sense feature'). table_key(up_gives, sense). column_values(up_gives, sense, sense_of_up).
column_values(up_gives, feature, japanese_feature).
table_columns(answering_link, 'text mood closing'). table_key(answering_link, text).
column_values(answering_link, mood, form_for).
table_columns(paired_adverb, 'text mood closing'). table_key(paired_adverb, text).
column_values(paired_adverb, mood, form_for).

table_columns(trailing_construction, 'construction category').
table_key(trailing_construction, 'construction category'). column_refers(trailing_construction, construction, construction).
list_of(reported_as_done, construction).
table_columns(marker_kind, 'kind relation'). table_key(marker_kind, kind).
table_columns(group_rank, 'kind rank'). table_key(group_rank, kind). table_key(group_rank, rank).

% --- Function words
table_columns(clause_particle, 'text japanese'). table_key(clause_particle, text).
table_columns(some_form, 'text some any'). table_key(some_form, text).
table_columns(final_particle, 'text japanese'). table_key(final_particle, text).
table_key(usual_ending, verb). column_values(usual_ending, feature, japanese_feature).
column_values(usual_ending, count, positive_integer).
table_columns(plain_adverb, 'text japanese'). table_key(plain_adverb, text).
table_columns(denied_adverb, 'text japanese'). table_key(denied_adverb, text).
table_columns(title_japanese, 'text japanese'). table_key(title_japanese, text).
table_columns(suffix_japanese, 'text japanese'). table_key(suffix_japanese, text).
table_columns(plain_suffix, 'text japanese'). table_key(plain_suffix, text).
table_columns(conjunction_japanese, 'text japanese'). table_key(conjunction_japanese, text).
table_columns(asking_number, 'text japanese'). table_key(asking_number, text).
table_columns(japanese_mark, 'text japanese'). table_key(japanese_mark, text).
table_columns(roomy, 'class text'). table_key(roomy, 'class text'). column_refers(roomy, class, semantic_class).
column_refers(roomy, text, position_japanese).
table_columns(particle_rank, 'particle rank'). table_key(particle_rank, particle). table_key(particle_rank, rank).
column_values(particle_rank, particle, slot_particle). column_values(particle_rank, rank, any_integer).
table_columns(deepest_rank, 'case rank'). table_key(deepest_rank, case). column_refers(deepest_rank, case, case_rank).
column_values(deepest_rank, rank, positive_integer).
% The verb that follows takes one ending.
disjoint_lists(causative_verb, urging_verb). disjoint_lists(quoting_verb, liking_verb).
list_of(patterned_case, case_rank).
list_of(owning_class, semantic_class). list_of(ownable, semantic_class).
list_of(setting_relation, tree_relation). list_of(close_relation, tree_relation). list_of(noun_relation, tree_relation).
list_of(phrase_relation, tree_relation). list_of(object_relation, tree_relation).
list_of(modifying_relation, tree_relation). list_of(after_head, tree_relation). list_of(before_head, tree_relation).
list_of(topic_relation, tree_relation). list_of(following_relation, tree_relation).
list_of(describing_relation, tree_relation). list_of(fronting_relation, tree_relation).
list_of(adverb_category, made_category). list_of(measure_category, made_category).
list_of(number_category, made_category). list_of(suffix_category, made_category). list_of(noun_category, made_category).
list_of(function_category, made_category).
