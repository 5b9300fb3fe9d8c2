% The keys, value sets and references of this stage's tables. rules/table_declarations.pl says how to read them.

% --- The grammar
% A category that nothing makes never stands in a tree, and one that nothing takes never leaves its leaf.
set_from(made_category, grammar, parent). set_from(made_category, promote, parent).
set_from(made_category, function_leaf, category). set_from(made_category, role_leaf, category).
set_from(made_category, leaf, category). set_from(made_category, class_category, 2).
set_from(taken_category, grammar, left). set_from(taken_category, grammar, right).
set_from(taken_category, promote, child). set_lists(taken_category, top).
set_lists(head_side, 'left right').
set_lists(tree_relation, 'root compound attribute suffix numeral measure counted count modifier owner located').
set_lists(tree_relation, 'conjunct conjunction mark de clause preposition aspect result infix state copy direction').
set_lists(tree_relation, 'object second_object quantity then adverb modal adjunct time manner link passive subject').
set_lists(tree_relation, 'topic theme particle aside apposition again means call piece').
% A tree that is translated has more: see rules/to_japanese/regrouping.pl.
set_lists(tree_relation, cue). set_lists(leaf_category, 'cue partner adnominal').
set_from(leaf_category, grammar, parent). set_from(leaf_category, promote, parent).
set_from(leaf_category, function_leaf, category). set_from(leaf_category, role_leaf, category).
set_from(leaf_category, leaf, category). set_from(leaf_category, class_category, 2).
table_columns(grammar, 'parent left right head relation score'). table_key(grammar, 'parent left right relation').
column_values(grammar, parent, taken_category). column_values(grammar, left, made_category).
column_values(grammar, right, made_category). column_values(grammar, head, head_side).
column_values(grammar, relation, tree_relation). column_values(grammar, score, any_integer).
table_columns(promote, 'parent child score'). table_key(promote, 'parent child').
column_values(promote, parent, taken_category). column_values(promote, child, made_category).
column_values(promote, score, any_integer).
table_columns(function_leaf, 'text category score'). table_key(function_leaf, 'text category').
column_values(function_leaf, category, taken_category). column_values(function_leaf, score, any_integer).
table_columns(role_leaf, 'class category'). table_key(role_leaf, class). column_values(role_leaf, class, class_rank).
column_values(role_leaf, category, taken_category).
list_of(opening_relation, tree_relation).
list_of(nominal_category, made_category). list_of(time_category, made_category).
list_of(owned_class, semantic_class).
list_of(counting_class, class_rank). list_of(loose_class, class_rank).
list_of(placing_class, class_rank).

% --- The reading
table_columns(further_leaf, 'class category'). table_key(further_leaf, 'class category').
column_values(further_leaf, class, class_rank). column_values(further_leaf, category, taken_category).
table_columns(guessed_leaf, 'class category'). table_key(guessed_leaf, 'class category').
column_values(guessed_leaf, class, class_rank). column_values(guessed_leaf, category, taken_category).
table_columns(converts, 'class shortest longest category'). table_key(converts, 'class category').
column_values(converts, class, class_rank). column_values(converts, category, taken_category).
column_values(converts, shortest, positive_integer). column_values(converts, longest, positive_integer).
table_columns(doubling_class, 'pattern class category'). table_key(doubling_class, 'pattern class category').
column_values(doubling_class, class, class_rank). column_values(doubling_class, category, taken_category).
set_lists(rival_kind, 'cut category root link seam compound').
table_columns(sure_margin, 'kind weight'). table_key(sure_margin, kind).
column_values(sure_margin, kind, rival_kind). column_values(sure_margin, weight, count_from_0).
set_lists(weighed_table, 'word phrase link start middle end join').
table_columns(weighs, 'table evidence'). table_key(weighs, 'table evidence'). column_values(weighs, table, weighed_table).
table_columns(tally, 'name tag'). table_key(tally, 'name tag').
table_columns(wider_tag, 'tag category'). table_key(wider_tag, 'tag category').
column_values(wider_tag, tag, tag_class). column_values(wider_tag, category, made_category).
table_columns(leaf_rank, 'category rank'). table_key(leaf_rank, category). column_values(leaf_rank, rank, any_integer).
table_columns(side_relation, 'shape relation'). table_key(side_relation, shape).
column_values(side_relation, shape, side_shape). column_values(side_relation, relation, tree_relation).
table_columns(stands_for, 'leaf phrase'). table_key(stands_for, 'leaf phrase').
table_columns(plain_relation, 'relation plain'). table_key(plain_relation, relation).
column_values(plain_relation, relation, tree_relation). column_values(plain_relation, plain, tree_relation).
% Weights of one evidence and choice add up.
table_key(weight, 'table evidence values choice weight').
list_of(unknown_category, taken_category). list_of(weighed_class, semantic_class).

% --- Universal Dependencies
table_columns(universal_relation, 'relation thing action'). table_key(universal_relation, relation).
column_values(universal_relation, relation, tree_relation).
table_columns(de_label, 'category label'). table_key(de_label, category).
table_columns(phrase_label, 'category label'). table_key(phrase_label, category).
table_columns(category_tag, 'category tag'). table_key(category_tag, category).
table_columns(label_tag, 'label tag'). table_key(label_tag, label).
column_values(de_label, category, made_category). column_values(phrase_label, category, made_category).
column_values(category_tag, category, made_category).
list_of(closing_category, made_category). list_of(predicate_category, made_category).
list_of(held_relation, tree_relation).

% --- Cuts
table_columns(cut_weight, 'rule weight'). table_key(cut_weight, rule). column_refers(cut_weight, rule, source).
column_values(cut_weight, weight, positive_integer).
table_columns(fine_words, 'left right'). table_key(fine_words, 'left right').
table_columns(fine_after, 'before left right'). table_key(fine_after, 'before left right').
table_columns(beside_index, 'index offset'). table_key(beside_index, 'index offset').
column_values(beside_index, index, positive_integer). column_values(beside_index, offset, positive_integer).

% --- The readings of 是
table_columns(verdict_score, 'verdict score'). table_key(verdict_score, verdict).
column_values(verdict_score, score, any_integer).
set_lists(side_attribute_name, 'quantity value symbol special pronoun verb_phrase sentence').
table_columns(attribute_match, 'left right verdict'). table_key(attribute_match, 'left right').
column_values(attribute_match, left, side_attribute_name). column_values(attribute_match, right, side_attribute_name).
column_values(attribute_match, verdict, verdict_score).
table_columns(attribute_noun, 'attribute noun'). table_key(attribute_noun, noun).
column_values(attribute_noun, attribute, side_attribute_name).
table_columns(count_bonus, 'count bonus'). table_key(count_bonus, count).
column_values(count_bonus, count, positive_integer). column_values(count_bonus, bonus, any_integer).
table_key(head_pair, 'left right'). folder_wins(head_pair). column_values(head_pair, count, count_from_0).
set_lists(side_shape, 'whole clause subject inner').
table_columns(head_shape, 'shape score'). table_key(head_shape, shape). column_values(head_shape, shape, side_shape).
column_values(head_shape, score, any_integer).
table_columns(inner_shape, 'shape score'). table_key(inner_shape, shape). column_values(inner_shape, shape, side_shape).
column_values(inner_shape, score, any_integer).

% --- What rules may test
table_columns(leaf, 'from to category score'). column_values(leaf, category, taken_category).
table_columns(tree_leaf, 'word last category'). column_values(tree_leaf, category, leaf_category).
table_columns(category, 'word category'). column_values(category, category, leaf_category).
table_columns(attached, 'word head relation'). column_values(attached, relation, tree_relation).
table_columns(has_dependent, 'head relation'). column_values(has_dependent, relation, tree_relation).
table_columns(dependent_text, 'head relation text'). column_values(dependent_text, relation, tree_relation).
table_columns(affinity, 'relation head dependent score'). column_values(affinity, relation, tree_relation).
table_columns(noun_is, 'word class'). column_values(noun_is, class, semantic_class).
