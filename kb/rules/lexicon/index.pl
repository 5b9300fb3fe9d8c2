% The lexicon: the tables and word classes that several stages share. Any stage may read anything here.

% --- Given
% The tables are TSV files under facts/lexicon/. Only the rows for the words of a sentence reach an engine.
:- dynamic word_class/3, usual_class/2, dictionary_class/2, character_form/2, japanese_form/2.
:- dynamic liheci/6, liheci_use/4, liheci_sense/6, conjugation/3, inflection/3, verb_property/2.
:- dynamic noun_sense/7, adverb_sense/5, pattern/5, slot/3, slot_class/4, guessed_word/6.
table_header(glossary, 'chinese japanese'). table_header(set_phrase, 'chinese japanese').
table_header(head_pair, 'left right count').

% --- Concludes
open_stage(lexicon).
% Other stages may read these, and add clauses to them.
accepts(bad_row).

% --- Promises
% No row is malformed or contradicts another: `zhja check` reports each row that bad_row/1 finds.

% --- Files
:- discontiguous bad_row/1.
read_by_python(japanese_form). read_by_python(numeral_form). read_by_python(character_form).
read_by_python(other_reading). read_by_python(sentence_end). read_by_python(closing_mark). read_by_python(content_tag).
read_by_python(numeral_character). read_by_python(conjugation_sign). read_by_python(universal_tag).
read_by_python(chinese_digit). read_by_python(chinese_power).
as_typed(character_form, 0). as_typed(japanese_form, 0). as_typed(conjugation, 0). as_typed(inflection, 0).
as_typed(slot, 0). as_typed(slot_class, 0). as_typed(liheci_sense, 4). as_typed(liheci_sense, 6).
as_typed(noun_sense, 1). as_typed(adverb_sense, 1). as_typed(pattern, 1). as_typed(pattern, 2).
as_typed(guessed_word, 1). as_typed(counter, 1). as_typed(conjugation_sign, 0). as_typed(glossary, 2).
as_typed(set_phrase, 2).
:- include('../../facts/lexicon/classes.pl').
:- include('../../facts/lexicon/conjugation_signs.pl').
:- include('../../facts/lexicon/counters.pl').
:- include('../../facts/lexicon/function_words.pl').
:- include('../../facts/lexicon/glossary.pl').
:- include('../../facts/lexicon/japanese_equivalents.pl').
:- include('../../facts/lexicon/noun_classes.pl').
:- include('../../facts/lexicon/prepositions.pl').
:- include('../../facts/lexicon/semantic_classes.pl').
:- include('../../facts/lexicon/taught.pl').
:- include('../../facts/lexicon/valence.pl').
:- include('../../facts/lexicon/verb_classes.pl').
:- include('row_checks.pl').
:- include('../../wording/lexicon/row_checks.pl').
:- include('../../wording/lexicon/semantic_classes.pl').
