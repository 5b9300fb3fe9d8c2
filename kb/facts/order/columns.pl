% The keys, value sets and references of this stage's tables. rules/table_declarations.pl says how to read them.

% --- Ranks
% A rank's hundreds digit is its slot. The verb has 700, and an adverb stands before it.
set_range(rank_in_slots, 0, 999). set_range(rank_before_verb, 0, 699). set_range(rank_before_agent, 0, 299).
table_columns(slot_start, 'slot rank'). table_key(slot_start, slot). table_key(slot_start, rank).
column_values(slot_start, slot, count_from_0). column_values(slot_start, rank, rank_in_slots).
table_columns(case_rank, 'case rank'). table_key(case_rank, case). column_values(case_rank, rank, rank_in_slots).
table_columns(early_rank, 'case rank'). table_key(early_rank, case). column_refers(early_rank, case, case_rank).
column_values(early_rank, rank, rank_before_agent).
table_columns(adverb_rank, 'text rank'). table_key(adverb_rank, text).
column_values(adverb_rank, rank, rank_before_verb).
table_columns(kind_rank, 'kind rank'). table_key(kind_rank, kind). column_values(kind_rank, rank, rank_before_verb).
set_from(given_adverb_kind, adverb_sense, kind). column_refers(kind_rank, kind, given_adverb_kind).
table_columns(order_moves, 'order case rank'). table_key(order_moves, 'order case').
column_refers(order_moves, order, source). column_values(order_moves, case, case_rank).
column_values(order_moves, rank, rank_in_slots).

% --- Cases and their words
table_columns(case_preposition, 'case text'). table_key(case_preposition, case).
column_refers(case_preposition, case, case_rank).
table_columns(case_in_time, 'spatial temporal'). table_key(case_in_time, spatial).
column_values(case_in_time, spatial, case_rank). column_values(case_in_time, temporal, case_rank).
table_columns(relation_case, 'relation case'). table_key(relation_case, relation).
column_values(relation_case, relation, tree_relation). column_values(relation_case, case, case_rank).
set_lists(plain_denial, '不 没').
table_columns(negation_kind, 'text kind'). table_key(negation_kind, text).
column_values(negation_kind, kind, plain_denial).
table_columns(searched_phrase, 'case text'). table_key(searched_phrase, 'case text').
column_refers(searched_phrase, case, case_rank).
list_of(after_verb_case, case_rank). list_of(excludes_state, case_rank).
list_of(locating_kind, property_name).
list_of(no_place_class, semantic_class). list_of(practised, semantic_class). list_of(ridden_in, semantic_class).
list_of(after_ba_relation, tree_relation).
disjoint_lists(no_place_class, spacious).
rows_exclude(verb_property, 'verb property=intransitive', bare_recipient_verb, 1).
rows_exclude(verb_property, 'verb property=disposal', verb_of_having, 1).

% --- What rules may test
set_lists(verb_mark, 'emphasis passive negated potential').
table_columns(marked, 'verb mark'). column_values(marked, mark, verb_mark).
list_of(moves_patient, verb_mark).
table_columns(verb_is, 'verb property'). column_values(verb_is, property, property_name).
table_columns(locating, 'verb kind'). column_values(locating, kind, property_name).
table_columns(frame_case, 'phrase verb case'). column_values(frame_case, case, case_rank).
table_columns(case_of, 'phrase verb case'). column_values(case_of, case, case_rank).
table_columns(has_case, 'verb case'). column_values(has_case, case, case_rank).
table_columns(moved, 'phrase verb rank rule'). column_values(moved, rank, rank_in_slots).
table_columns(placed, 'phrase verb rank rule'). column_values(placed, rank, rank_in_slots).
