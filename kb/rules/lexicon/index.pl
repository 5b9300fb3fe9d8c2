% The lexicon: the tables and word classes that several stages share. Any stage may read anything here.

% --- Given
% The tables are TSV files under facts/lexicon/. Only the rows for the words of a sentence reach an engine.

% word_class(Text, Class, Source): each class that a common word can have. facts/lexicon/classes.pl names the classes.
% usual_class(Text, Class): the commonest use of a word that has several classes.
% dictionary_class(Text, Class): a class of a rarer word, which only the dictionaries have.
% character_form(Character, Simplified): a Japanese or variant character, and the one that it is read as: 両, 两.
% japanese_form(Simplified, Japanese): how Japanese writes a simplified character: 专, 専.
:- dynamic word_class/3, usual_class/2, dictionary_class/2, character_form/2, japanese_form/2.

% liheci(Word, Head, Tail, Pattern, Class, Source): a separable verb, with its two parts, its build, and its class of
%   insertions. Table 7 of Fan et al. 1994.
% liheci_use(Word, Condition, Up, Person): whether its parts may be meant literally or take 儿, the sense of an inserted
%   上, and the Japanese particle for a person named inside it.
% liheci_sense(Word, Sense, Cue, Noun, Particle, Verb): its Japanese, a verb with perhaps a noun before it: 損をする.
% conjugation(Word, Stem, Class): the stem and the conjugation class of a Japanese verb or adjective.
% inflection(Class, Form, Ending): what a conjugation class adds to the stem in this form.
% verb_property(Verb, Property): what a Chinese verb allows, such as 把 or an object. See docs/order.md.
:- dynamic liheci/6, liheci_use/4, liheci_sense/6, conjugation/3, inflection/3, verb_property/2.

% In ToChinese and ToJapanese, the row with the lowest number is preferred for that direction.
% noun_sense(Japanese, Chinese, Class, Measure, Position, ToChinese, ToJapanese): one sense of a noun, with its semantic
%   class, its measure word, and the word that makes a place of it.
% adverb_sense(Japanese, Chinese, Kind, ToChinese, ToJapanese): one sense of an adverb, a connective or a greeting.
% adnominal_sense(Japanese, Chinese, ToChinese, ToJapanese): a word that only stands before a noun: いわゆる, 所谓的.
% pattern(Pattern, Japanese, Chinese, ToChinese, ToJapanese): a valency pattern, which is one sense of a predicate.
% slot(Pattern, Case, Particle): a semantic case of the pattern, and a Japanese particle that marks it.
% slot_class(Pattern, Case, Class, Verdict): a semantic class or one noun, which is allowed in the slot or excluded.
% guessed_word(Japanese, Chinese, Kind, Class, Evidence, Back): a translation that is only guessed from dictionaries.
:- dynamic noun_sense/7, adverb_sense/5, adnominal_sense/4, pattern/5, slot/3, slot_class/4, guessed_word/6.

% known_miss(Table, Run, Row): a row of ours that comes out of none of the sentences in facts/lexicon/carriers.pl.
:- dynamic known_miss/3.

:- dynamic two_way/3.
input(two_way).  % two_way(Place, Character, Pair): a character of other_reading/2, with each neighbour that it has

table_header(glossary, 'chinese japanese'). table_header(set_phrase, 'chinese japanese').
table_header(head_pair, 'left right count').

% --- Concludes
open_stage(lexicon).
stage(analysis, character_read).  % which simplified character such a one stands for
% Other stages may read these, and add clauses to them.
accepts(bad_row).  % bad_row(Rule): the rows that a clause of this rule reads are malformed, or contradict each other

% --- Promises
% No row is malformed or contradicts another: `zhja check` reports each row that breaks a declaration of
% facts/STAGE/columns.pl, and each that bad_row/1 finds.

% --- Files
:- discontiguous bad_row/1, character_read/4.
read_by_python(japanese_form). read_by_python(numeral_form). read_by_python(character_form).
read_by_python(other_reading). read_by_python(sentence_end). read_by_python(closing_mark). read_by_python(content_tag).
read_by_python(numeral_character). read_by_python(conjugation_sign). read_by_python(universal_tag).
read_by_python(chinese_digit). read_by_python(chinese_power). read_by_python(kept_character).
read_by_python(carrier_text). read_by_python(carrier_list). read_by_python(carrier_frame).
read_by_python(carrier_class). read_by_python(known_miss). read_by_python(probe).
as_typed(carrier_text, 0). as_typed(carrier_list, 0). as_typed(known_miss, 0). as_typed(probe, 0).
as_typed(character_form, 0). as_typed(japanese_form, 0). as_typed(conjugation, 0). as_typed(inflection, 0).
as_typed(slot, 0). as_typed(slot_class, 0). as_typed(liheci_sense, 4). as_typed(liheci_sense, 6).
as_typed(noun_sense, 1). as_typed(adverb_sense, 1). as_typed(pattern, 1). as_typed(pattern, 2).
as_typed(guessed_word, 1). as_typed(counter, 1). as_typed(conjugation_sign, 0). as_typed(glossary, 2).
as_typed(set_phrase, 2). as_typed(adnominal_sense, 1).
:- include('../../facts/lexicon/carriers.pl').
:- include('../../facts/lexicon/classes.pl').
:- include('../../facts/lexicon/columns.pl').
:- include('../../facts/lexicon/conjugation_signs.pl').
:- include('../../facts/lexicon/counters.pl').
:- include('../../facts/lexicon/function_words.pl').
:- include('../../facts/lexicon/glossary.pl').
:- include('../../facts/lexicon/japanese_equivalents.pl').
:- include('../../facts/lexicon/noun_classes.pl').
:- include('../../facts/lexicon/prepositions.pl').
:- include('../../facts/lexicon/semantic_classes.pl').
:- include('../../facts/lexicon/short_rows.pl').
:- include('../../facts/lexicon/taught.pl').
:- include('../../facts/lexicon/valence.pl').
:- include('../../facts/lexicon/verb_classes.pl').
:- include('characters.pl').
:- include('row_checks.pl').
:- include('../../wording/lexicon/characters.pl').
:- include('../../wording/lexicon/row_checks.pl').
:- include('../../wording/lexicon/semantic_classes.pl').
