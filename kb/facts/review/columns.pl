% The keys, value sets and references of this stage's tables. rules/table_declarations.pl says how to read them.

table_columns(fixed_adverbs, 'first second'). table_key(fixed_adverbs, 'first second').
no_cycle(fixed_adverbs).
table_columns(unit_size, 'ending size'). table_key(unit_size, ending). column_values(unit_size, ending, one_character).
column_values(unit_size, size, positive_integer).
table_columns(partner_verb, 'word preposition'). table_key(partner_verb, word).
table_columns(place_partner, 'word preposition'). table_key(place_partner, word).
list_of(after_time, case_rank). list_of(never_after, case_rank).
list_of(marker_relation, tree_relation).
% A person stands before the verb or inside it, not both.
disjoint_lists(partner_verb, takes_owner).
% An adverb stands on one side of a time, and a case on one side of the verb.
disjoint_lists(after_clock_adverb, after_time_adverb). disjoint_lists(never_after, after_verb_case).
rows_exclude(verb_property, 'verb property=disposal', unaffecting, 1).
% An adverb is a fault after the verb, or may stand there; a time is a particular one, or is vague.
disjoint_lists(trailing_adverb, common_adverb). disjoint_lists(trailing_adverb, bound_adverb).
disjoint_lists(vague_time, clock_like).
