% The keys, value sets and references of this stage's tables. rules/table_declarations.pl says how to read them.

% --- What words mean
table_key(english_gloss, 'chinese japanese').
set_from(pattern_words, pattern, 'chinese japanese').
table_key(verb_sense, 'chinese japanese'). column_refers(verb_sense, 'chinese japanese', pattern_words).
set_from(used_category, function_leaf, category). set_from(used_category, role_leaf, category).
set_lists(used_category, 'comp amount').
table_key(word_use, 'word category'). column_values(word_use, category, used_category).
set_lists(measure_sort, 'noun verb unit').
table_key(measure_use, measure). column_values(measure_use, sort, measure_sort).
table_key(counter_use, counter).

% --- Kinds of decision
% salience/2 lists them all.
table_columns(salience, 'kind weight'). table_key(salience, kind). column_values(salience, weight, any_integer).
set_lists(result_name, 'analysis ordering to_chinese to_japanese review').
table_columns(explains, 'result run kind'). table_key(explains, 'result run kind').
column_values(explains, result, result_name). column_values(explains, run, stage).
column_values(explains, kind, salience).
table_columns(also_explains, 'result run kind'). table_key(also_explains, 'result run kind').
column_values(also_explains, result, result_name). column_values(also_explains, run, stage).
column_values(also_explains, kind, salience).
set_lists(how_borrowed, 'listed asked').
table_columns(borrows, 'result other how'). table_key(borrows, 'result other').
column_values(borrows, result, result_name). column_values(borrows, other, result_name).
column_values(borrows, how, how_borrowed).
table_columns(known_by, 'kind form'). table_key(known_by, 'kind form'). column_values(known_by, kind, salience).
table_columns(proved_by, 'kind key relation'). table_key(proved_by, 'kind key').
column_values(proved_by, kind, salience).
table_columns(about, 'term kind'). table_key(about, 'term kind'). column_values(about, kind, salience).
table_columns(shows, 'thing term'). table_key(shows, 'thing term').
table_columns(failing, 'term other'). table_key(failing, term). column_refers(failing, term, about).
column_refers(failing, other, about).
table_columns(borne_out_by, 'term other'). table_key(borne_out_by, term). column_refers(borne_out_by, term, about).
table_columns(other_outcome, 'option rival'). table_key(other_outcome, option). table_key(other_outcome, rival).
set_lists(sort_of_fault, 'order ba liheci').
table_columns(fault_sort, 'rule sort'). table_key(fault_sort, rule). column_refers(fault_sort, rule, source).
column_values(fault_sort, sort, sort_of_fault).
set_lists(sentence_part, 'subject object topic complement second_verb adverbial attribute').
table_columns(case_role, 'case role'). table_key(case_role, case). column_refers(case_role, case, case_rank).
column_values(case_role, role, sentence_part).
table_columns(background, 'relation about'). table_key(background, relation).

% --- Rivals
set_lists(rival_verdict, 'yes no open differs').
table_columns(contrast, 'kind option rival verdict'). table_key(contrast, 'kind option rival').
column_values(contrast, kind, salience). column_values(contrast, verdict, rival_verdict).
table_columns(omissible, 'kind option verdict'). table_key(omissible, 'kind option').
column_values(omissible, kind, salience). column_values(omissible, verdict, rival_verdict).
table_columns(ba_verdict, 'rule rival verdict'). table_key(ba_verdict, rule). column_refers(ba_verdict, rule, source).
column_values(ba_verdict, verdict, rival_verdict).
table_columns(confused_particle, 'particle rival'). table_key(confused_particle, 'particle rival').
column_values(confused_particle, particle, case_particle). column_values(confused_particle, rival, case_particle).
table_columns(rival_of_being, 'verb rival'). table_key(rival_of_being, verb).
table_columns(rival_role, 'role rival'). table_key(rival_role, 'role rival').
column_values(rival_role, role, sentence_part). column_values(rival_role, rival, sentence_part).
table_columns(asked_in_example, 'rule word'). table_key(asked_in_example, rule).
column_refers(asked_in_example, rule, source).
set_lists(place_of_change, 'before between without').
table_columns(flipped_by, 'option where word'). table_key(flipped_by, 'option where word').
column_values(flipped_by, where, place_of_change).
table_columns(stand_in, 'word other'). table_key(stand_in, word).

% --- Added words and endings
table_columns(added_for, 'rank text job'). table_key(added_for, 'rank text').
column_values(added_for, rank, count_from_0).
table_columns(marker_feature, 'marker feature'). table_key(marker_feature, 'marker feature').
column_values(marker_feature, feature, marked_feature).
set_from(marked_feature, auxiliary, feature). set_lists(marked_feature, past).
table_columns(job_source, 'job word'). table_key(job_source, 'job word').
set_from(named_feature, auxiliary, feature). set_lists(named_feature, 'past negative').
table_columns(ending_name, 'feature text'). table_key(ending_name, text).
column_values(ending_name, feature, named_feature).

% --- The words of questions and lessons
set_lists(interface_language, 'en ja zh'). set_lists(neighbour_side, 'previous next both').
table_key(phrasing, 'meaning language neighbour technical phrases').
column_values(phrasing, language, interface_language). column_values(phrasing, neighbour, neighbour_side).
column_values(phrasing, technical, yes_no). may_be_empty(phrasing, 'neighbour technical').
set_lists(supposing_part, 'if were off end').
table_columns(supposing, 'text part'). table_key(supposing, text). column_values(supposing, part, supposing_part).
set_lists(lesson_kind, 'tag not_tag merge apart liheci verb').
table_columns(teaching_phrase, 'kind phrase'). table_key(teaching_phrase, phrase).
column_values(teaching_phrase, kind, lesson_kind).
table_columns(rests_on, 'kind rival'). table_key(rests_on, 'kind rival'). column_values(rests_on, rival, rival_kind).
