% The keys, value sets and references of this stage's tables. rules/table_declarations.pl says how to read them.

% --- Sets that the stages share
set_range(any_integer, -1000000, 1000000). set_range(positive_integer, 1, 1000000). set_range(count_from_0, 0, 1000000).
set_lists(yes_no, 'yes no'). set_shape(one_character, one_character).

% --- Word classes
reported_as(covers, 'unknown-class'). reported_as(class_rank, 'unknown-class').
table_columns(class_category, 'class category'). table_key(class_category, 'class category').
column_values(class_category, class, class_rank).
table_columns(category_class, 'category class'). table_key(category_class, category).
column_values(category_class, class, covers).
table_columns(covers, 'class basic'). table_key(covers, 'class basic').
table_columns(class_rank, 'basic rank'). table_key(class_rank, basic). table_key(class_rank, rank).
column_values(class_rank, rank, positive_integer).
table_columns(tag_class, 'tag class'). table_key(tag_class, tag). column_values(tag_class, class, covers).
table_columns(tag_leaning, 'class basic'). table_key(tag_leaning, class).
column_values(tag_leaning, 'class basic', covers).
table_columns(universal_tag, 'class tag'). table_key(universal_tag, class).
column_refers(universal_tag, class, tag_class). column_values(universal_tag, tag, tag_class).
set_lists(token_shape, 'digits latin mark').
table_columns(shape_class, 'shape class'). table_key(shape_class, shape).
column_values(shape_class, shape, token_shape). column_values(shape_class, class, covers).
table_key(word_class, 'word class source'). column_values(word_class, class, covers).
table_key(dictionary_class, 'word class'). column_values(dictionary_class, class, covers).
% A usual class only chooses among those that the word has.
set_from(class_of_word, word_class, 'word class>covers').
set_from(class_of_word, dictionary_class, 'word class>covers').
table_key(usual_class, word). column_values(usual_class, class, class_rank).
column_refers(usual_class, 'word class', class_of_word).
list_of(nominal_class, class_rank). list_of(noun_class, class_rank). list_of(open_class, class_rank).
list_of(verb_category, class_rank).
list_of(content_tag, tag_class).

% --- Characters and marks
% A character is folded once, so what it becomes is never folded again.
table_key(character_form, character). column_values(character_form, character, one_character).
column_values(character_form, simplified, one_character).
rows_exclude(character_form, character, character_form, simplified).
table_key(japanese_form, simplified). column_values(japanese_form, simplified, one_character).
table_columns(other_reading, 'character simplified'). table_key(other_reading, character).
column_values(other_reading, character, one_character). column_values(other_reading, simplified, one_character).
list_of(kept_character, one_character).
table_columns(bracket_pair, 'open close'). table_key(bracket_pair, open). table_key(bracket_pair, close).
disjoint_lists(listing_mark, clause_break). disjoint_lists(listing_mark, sentence_end).
disjoint_lists(closing_mark, sentence_end).

% --- Terms, and what users teach
table_key(glossary, chinese). table_key(into_chinese, japanese). table_key(into_japanese, chinese).
table_key(set_phrase, chinese).
table_columns(excluded_verb, 'noun verb'). table_key(excluded_verb, 'noun verb').
table_columns(always_merge, 'left right'). table_key(always_merge, 'left right').
table_columns(always_apart, 'left right'). table_key(always_apart, 'left right').
rows_exclude(always_merge, 'left right', always_apart, 'left right').
% A term is masked as a noun, and a set phrase as an adverb.
disjoint_lists(glossary, set_phrase).
% An entry of the glossary is one token, so nothing can keep its parts apart.
rows_exclude(always_apart, 'left+right', glossary, chinese).
rows_exclude(always_apart, 'left+right', set_phrase, chinese).

% --- Semantic classes
set_lists(semantic_class, any). set_from(semantic_class, subclass, child). reported_as(semantic_class, 'unknown-class').
table_columns(subclass, 'parent child'). table_key(subclass, child). column_values(subclass, parent, semantic_class).
table_columns(also_class, 'class other'). table_key(also_class, 'class other').
column_refers(also_class, class, semantic_class). column_values(also_class, other, semantic_class).
set_from(parent_class, subclass, 'child parent'). set_from(parent_class, also_class, 'class other').
no_cycle(parent_class).
list_of(animate_class, semantic_class). list_of(spacious, semantic_class).
list_of(locating_case, case_rank).

% --- Nouns and adverbs
% One sense comes first in each direction. A slot may call for any sense of a Japanese noun, so those never tie.
set_from(measure_text, measure_use, measure). set_from(measure_text, word_class, 'word class=q').
set_from(measure_text, dictionary_class, 'word class=q'). set_lists(measure_text, '挺 服 寸').
table_key(noun_sense, 'japanese chinese'). table_fixes(noun_sense, 'japanese to_zh', chinese).
table_fixes(noun_sense, 'chinese to_ja to_ja=0|1', japanese). column_values(noun_sense, class, semantic_class).
column_values(noun_sense, measure, measure_text). column_values(noun_sense, position, position_japanese).
may_be_empty(noun_sense, 'measure position'). column_values(noun_sense, to_zh, positive_integer).
column_values(noun_sense, to_ja, any_integer).
set_lists(kind_of_adverb, 'greeting amount duration'). set_from(kind_of_adverb, kind_rank, kind).
table_key(adverb_sense, 'japanese chinese kind'). table_fixes(adverb_sense, 'japanese to_zh=1', chinese).
table_fixes(adverb_sense, 'chinese to_ja to_ja=0|1', japanese). column_values(adverb_sense, kind, kind_of_adverb).
column_values(adverb_sense, to_zh, positive_integer). column_values(adverb_sense, to_ja, any_integer).
table_key(adnominal_sense, 'japanese chinese'). table_fixes(adnominal_sense, 'japanese to_zh=1', chinese).
table_fixes(adnominal_sense, 'chinese to_ja=1', japanese).
column_values(adnominal_sense, to_zh, positive_integer). column_values(adnominal_sense, to_ja, positive_integer).
set_lists(guessed_part, 'noun adverb predicate').
table_key(guessed_word, 'japanese kind'). column_values(guessed_word, kind, guessed_part).
column_values(guessed_word, class, semantic_class). column_values(guessed_word, evidence, evidence).
column_values(guessed_word, back, yes_no).
disjoint_lists(never_noun, suffix_noun). disjoint_lists(never_noun, person_noun).
disjoint_lists(never_noun, purpose_noun).
disjoint_lists(never_noun, content_noun).
disjoint_lists(never_noun, glossary).
rows_exclude(never_noun, 1, word_class, 'word class=vn'). rows_exclude(never_noun, 1, usual_class, 'word class=n').

% --- Valency patterns
% Ours are ranked from 1, so a user's pattern goes first with 0. Two may not tie for either place.
table_key(pattern, pattern). table_fixes(pattern, 'japanese to_zh to_zh=0|1', pattern).
table_fixes(pattern, 'chinese to_ja to_ja=0|1', pattern). column_values(pattern, to_zh, any_integer).
column_values(pattern, to_ja, any_integer).
set_from(slot_case_name, case_rank, case). set_lists(slot_case_name, absorbed).
set_from(slot_particle, particle_word, particle).
table_key(slot, 'pattern case particle'). column_refers(slot, pattern, pattern).
column_values(slot, case, slot_case_name). column_values(slot, particle, slot_particle).
set_from(slot_filler, subclass, child). set_from(slot_filler, noun_sense, japanese). set_lists(slot_filler, any).
set_shape(slot_filler, not_latin). reported_as(slot_filler, 'unknown-class').
% A slot that allows nothing can never be filled.
set_from(fillable_slot, slot_class, 'pattern case verdict=allowed'). column_refers(slot, 'pattern case', fillable_slot).
set_lists(slot_verdict, 'allowed excluded').
table_key(slot_class, 'pattern case class'). column_refers(slot_class, 'pattern case', slot).
column_values(slot_class, case, slot_case_name). column_values(slot_class, class, slot_filler).
column_values(slot_class, verdict, slot_verdict).
% An exclusion wins, so a slot may exclude a part of what it allows, but cannot allow a part of what it excludes.
set_from(wider_class, subclass, 'child parent'). set_from(wider_class, also_class, 'class other').
set_from(wider_class, noun_sense, 'japanese class').
rows_exclude(slot_class, 'pattern case class>>wider_class verdict=allowed',
    slot_class, 'pattern case class verdict=excluded').

% --- What Chinese verbs allow
set_lists(property_name, 'disposal no_disposal transitive intransitive two_objects own_preposition').
set_lists(property_name, 'placing posture appearing state feeling momentary lasting ungraded').
table_key(verb_property, 'verb property'). column_values(verb_property, property, property_name).
exclusive_values(verb_property, property, 'disposal no_disposal').
% ている is either a change or a result that lasts, and a change is no state.
exclusive_values(verb_property, property, 'momentary lasting').
exclusive_values(verb_property, property, 'momentary state').
% Whatever needs an object rules out `intransitive`.
rows_exclude(verb_property, 'verb property=intransitive',
    verb_property, 'verb property=transitive|disposal|two_objects|placing').
rows_exclude(verb_property, 'verb property=intransitive', three_valence_verb, 1).
rows_exclude(verb_property, 'verb property=intransitive', takes_suffix_noun, 1).
rows_exclude(verb_property, 'verb property=intransitive', noun_object_verb, 1).
rows_exclude(verb_property, 'verb property=intransitive', pivot_verb, 1).
rows_exclude(verb_property, 'verb property=intransitive', light_verb, 1).
rows_exclude(verb_property, 'verb property=no_disposal', shifting_verb, 1).
rows_exclude(verb_property, 'verb property=disposal|placing', modal_verb, 1).
% A place is the scene of the act and stands before the verb, or is where the act ends and follows it.
rows_exclude(verb_property, 'verb property=placing|posture|appearing', scene_verb, 1).
disjoint_lists(scene_verb, falling_verb). disjoint_lists(scene_verb, leaving_verb).
% An object is a noun phrase, or it is a clause.
disjoint_lists(noun_object_verb, clause_verb).
list_of(state_property, property_name).
table_columns(resultative, 'word verb result'). table_key(resultative, word).
spelled_by(resultative, word, 'verb result').
table_columns(stative_sense, 'japanese chinese'). table_key(stative_sense, japanese).

% --- Separable verbs
set_lists(liheci_build, 'v+n v+v v+v\' v+a v+a\' v&v n+v n+a'). reported_as(takes, 'incomplete-liheci').
table_key(liheci, word). column_values(liheci, pattern, liheci_build). may_be_empty(liheci, pattern).
column_values(liheci, class, takes).
spelled_by(liheci, word, 'first second').
set_lists(liheci_condition, 'literal er'). set_lists(sense_of_up, 'reach manage begin place').
table_key(liheci_use, word). column_refers(liheci_use, word, liheci).
column_values(liheci_use, condition, liheci_condition). column_values(liheci_use, up, sense_of_up).
column_values(liheci_use, person, slot_particle). may_be_empty(liheci_use, 'condition up person').
set_lists(sense_cue, long).
table_key(liheci_sense, 'word sense'). table_fixes(liheci_sense, 'word cue=long', sense).
column_refers(liheci_sense, word, liheci). column_values(liheci_sense, sense, positive_integer).
column_values(liheci_sense, cue, sense_cue). column_values(liheci_sense, particle, slot_particle).
may_be_empty(liheci_sense, 'cue particle').
list_of(takes_owner, liheci).
list_of(verb_with_object, takes).

% --- Japanese conjugation
set_from(conjugation_class, inflection, 'class form=plain'). reported_as(conjugation_class, 'no-conjugation').
set_from(verb_form, inflection, 'form class=ichidan').
table_key(inflection, 'class form'). column_refers(inflection, class, conjugation_class).
column_values(inflection, form, verb_form).
table_columns(conjugation_sign, 'rank last type ending class'). table_key(conjugation_sign, 'rank last type ending').
column_values(conjugation_sign, rank, positive_integer). column_values(conjugation_sign, class, conjugation_class).
% A sign may give an ending in another spelling: 持ってくる beside 来る.
set_from(plain_ending, inflection, 'class ending form=plain'). set_from(plain_ending, conjugation_sign, 'class ending').
table_key(conjugation, word). column_values(conjugation, class, conjugation_class).
spelled_by(conjugation, word, 'stem class>plain_ending').

% --- Numbers and counters
table_columns(numeral_form, 'chinese japanese'). table_key(numeral_form, chinese).
table_columns(chinese_digit, 'number text'). table_key(chinese_digit, number). table_key(chinese_digit, text).
column_values(chinese_digit, number, count_from_0).
table_columns(chinese_power, 'zeros text'). table_key(chinese_power, zeros). table_key(chinese_power, text).
column_values(chinese_power, zeros, positive_integer).
table_columns(counter, 'japanese chinese back'). table_key(counter, 'japanese chinese').
table_fixes(counter, 'chinese back=yes', japanese). column_values(counter, back, yes_no).
table_columns(amount, 'chinese japanese'). table_key(amount, chinese).
table_columns(date_counter, 'chinese japanese'). table_key(date_counter, chinese).
table_columns(duration_counter, 'chinese japanese'). table_key(duration_counter, chinese).
table_columns(lone_measure, 'chinese japanese'). table_key(lone_measure, chinese).

% --- Function words
table_columns(preposition_case, 'text case particle'). table_key(preposition_case, text).
column_values(preposition_case, case, case_rank).
table_columns(joined_case, 'text case'). table_key(joined_case, text). column_values(joined_case, case, case_rank).
table_columns(pronoun_japanese, 'chinese japanese'). table_key(pronoun_japanese, chinese).
table_columns(pointer_japanese, 'chinese japanese'). table_key(pointer_japanese, chinese).
table_columns(position_japanese, 'chinese japanese'). table_key(position_japanese, chinese).
table_columns(closer_japanese, 'chinese after_noun tense after_clause'). table_key(closer_japanese, chinese).
column_values(closer_japanese, tense, verb_tense).
table_columns(subordinator_japanese, 'chinese opening mood closing'). table_key(subordinator_japanese, chinese).
column_values(subordinator_japanese, mood, form_for).
table_columns(result_feature, 'text feature'). table_key(result_feature, text).
column_values(result_feature, feature, japanese_feature).
disjoint_lists(disposal_preposition, passive_preposition).
disjoint_lists(negation, degree_adverb). disjoint_lists(negation, aspect_marker).

% --- The defaults of short rows
table_columns(default_build, 'class build'). table_key(default_build, class).
column_refers(default_build, class, takes). column_values(default_build, build, liheci_build).
table_columns(default_property, 'class property'). table_key(default_property, 'class property').
column_refers(default_property, class, takes). column_values(default_property, property, property_name).
table_columns(default_liheci_use, 'condition up person'). table_key(default_liheci_use, 'condition up person').
column_values(default_liheci_use, condition, liheci_condition). column_values(default_liheci_use, up, sense_of_up).
column_values(default_liheci_use, person, slot_particle). may_be_empty(default_liheci_use, 'condition up person').
set_lists(slot_role, 'subject object').
table_columns(default_slot, 'role case particle'). table_key(default_slot, role).
column_values(default_slot, role, slot_role). column_values(default_slot, case, slot_case_name).
column_values(default_slot, particle, slot_particle).
table_columns(objectless_slot, 'property case'). table_key(objectless_slot, property).
column_values(objectless_slot, property, property_name). column_values(objectless_slot, case, slot_case_name).
table_columns(property_slot, 'property case particle'). table_key(property_slot, 'property case particle').
column_values(property_slot, property, property_name). column_values(property_slot, case, slot_case_name).
column_values(property_slot, particle, slot_particle).
list_of(default_word_class, covers). list_of(default_liheci_class, takes). list_of(default_filler, semantic_class).

% --- Rules and their wording
table_columns(source, 'rule paper section'). table_key(source, rule).
table_columns(paper, 'key citation'). table_key(paper, key).
% Of two wordings for one key, the later is told.
table_columns(wording, 'key english japanese chinese'). table_key(wording, key). folder_wins(wording).
table_columns(term, 'key english japanese chinese'). table_key(term, key). folder_wins(term).
table_columns(message, 'key english japanese chinese'). table_key(message, key). folder_wins(message).
table_columns(opposed, 'one other width'). table_key(opposed, 'one other').
table_columns(prevails, 'one other'). table_key(prevails, 'one other'). no_cycle(prevails).
table_columns(overrides, 'winner loser'). table_key(overrides, 'winner loser').
table_columns(told_with, 'relation kind'). table_key(told_with, 'relation kind').
table_columns(expected, 'input run output'). table_key(expected, 'input run'). folder_wins(expected).

% --- The sweep of the lexicon
set_lists(carrier_run, 'to_chinese to_japanese gloss splitting').
table_columns(carrier_text, 'run kind text'). table_key(carrier_text, 'run kind text').
column_values(carrier_text, run, carrier_run).
table_columns(carrier_list, 'run kind item'). table_key(carrier_list, 'run kind').
column_refers(carrier_list, 'run kind', carrier_text).
set_lists(framed_property, any). set_from(framed_property, verb_property, property).
table_columns(carrier_frame, 'property frame shows lacks'). table_key(carrier_frame, 'property frame').
column_refers(carrier_frame, property, framed_property).
table_columns(carrier_class, 'case class'). table_key(carrier_class, 'case class').
column_refers(carrier_class, class, semantic_class).
table_key(known_miss, 'table run row'). column_values(known_miss, run, missed_run).
set_lists(missed_run, 'to_chinese to_japanese gloss splitting conjugation').
table_columns(probe, 'class before after'). table_key(probe, 'class before after').
