% Japanese into Chinese: from morphemes to a frame of Chinese words, which the order stage then arranges.
% After Yang, Murakami et al.

% --- Given
builds_on(to_chinese, order).
% A Japanese sentence, as Sudachi cuts it.
:- dynamic morpheme/2, part_of_speech/2, inflected_as/2, conjugates/2, spelling/4, suffixed/5, numeral/2.
:- dynamic year_number/2, in_chinese/2, latin_letters/1, short_name/1.
input(morpheme).        % morpheme(Position, Text)
input(part_of_speech).  % part_of_speech(Position, Tag): at each level, as 名詞 and 名詞-数詞
input(inflected_as).    % inflected_as(Position, Form)
input(conjugates).      % conjugates(Position, Type)
input(spelling).        % spelling(From, To, Text, Rank): 1 as written, 2 in dictionary form, 3 to 5 normalised
input(suffixed).        % suffixed(From, To, Ending, Text, Rank): the same with する or だ added
input(numeral).         % numeral(Position, Text): a number, in Chinese numerals
input(year_number).     % year_number(Position, Digits): a number of four digits
input(in_chinese).      % in_chinese(Position, Text): a word without kana, in simplified characters
input(latin_letters).   % latin_letters(Position)
input(short_name).      % short_name(Position): one character long
:- dynamic headword/2.  % facts/to_chinese/headword.tsv

% --- Concludes
stage(order, lacking).
stage(order, unit).
% For other stages, and for users' rules.
offers(lacking). offers(skill_verb). offers(stative_sense). offers(unit).
% Inner steps that only an explanation may read.
offers_to(explain, added). offers_to(explain, aims_at). offers_to(explain, asks_anything).
offers_to(explain, aspect_for). offers_to(explain, best_fit). offers_to(explain, can_do).
offers_to(explain, chinese_of). offers_to(explain, chosen_pattern). offers_to(explain, ending_of).
offers_to(explain, entry). offers_to(explain, feature). offers_to(explain, feature_modal). offers_to(explain, habitual).
offers_to(explain, has_particle). offers_to(explain, has_role). offers_to(explain, is_a). offers_to(explain, joint).
offers_to(explain, lasting_state). offers_to(explain, le_inside). offers_to(explain, liang).
offers_to(explain, main_clause). offers_to(explain, means). offers_to(explain, measure_for).
offers_to(explain, modifies). offers_to(explain, noun_measure_of). offers_to(explain, noun_sense_of).
offers_to(explain, noun_word). offers_to(explain, number_of). offers_to(explain, omitted). offers_to(explain, outdone).
offers_to(explain, pattern_for). offers_to(explain, plain_agent). offers_to(explain, position_word).
offers_to(explain, predicate_word). offers_to(explain, rejected). offers_to(explain, rests_at).
offers_to(explain, suits). offers_to(explain, takes_slot). offers_to(explain, verb_chinese).
offers_to(explain, weak_degree). offers_to(explain, zh_verb).

% --- Promises
% Nothing is proved of this stage. Its rules are held to their examples.

% --- Files
:- discontiguous added/4, adjectival_noun/1, aspect_for/3, by_particle/4, chinese_of/3, construed/2, habitual/1,
    has_role/4, marked_by/2, offer/5, rejected/3, verb_chinese/3, voiced/3.
read_by_python(lookup_ending). read_by_python(cut_between).
as_typed(headword, 0). as_typed(expression, 0). as_typed(particle_word, 0). as_typed(suffix_word, 1).
as_typed(prefix_word, 1). as_typed(determiner_word, 1). as_typed(japanese_counter, 2). as_typed(whole_count, 0).
as_typed(adverb_context, 1).
:- include('../../facts/to_chinese/aspect.pl').
:- include('../../facts/to_chinese/attachment.pl').
:- include('../../facts/to_chinese/cases.pl').
:- include('../../facts/to_chinese/classes.pl').
:- include('../../facts/to_chinese/clauses.pl').
:- include('../../facts/to_chinese/function_words.pl').
:- include('../../facts/to_chinese/mood.pl').
:- include('../../facts/to_chinese/nouns.pl').
:- include('../../facts/to_chinese/numbers.pl').
:- include('../../facts/to_chinese/omitted.pl').
:- include('../../facts/to_chinese/patterns.pl').
:- include('../../facts/to_chinese/voice.pl').
:- include('../../facts/to_chinese/words.pl').
:- include('words.pl').
:- include('cursor.pl').
:- include('clauses.pl').
:- include('phrases.pl').
:- include('classes.pl').
:- include('attachment.pl').
:- include('voice.pl').
:- include('patterns.pl').
:- include('cases.pl').
:- include('omitted.pl').
:- include('aspect.pl').
:- include('mood.pl').
:- include('nouns.pl').
:- include('numbers.pl').
:- include('sentence.pl').
:- include('../../wording/to_chinese/aspect.pl').
:- include('../../wording/to_chinese/attachment.pl').
:- include('../../wording/to_chinese/cases.pl').
:- include('../../wording/to_chinese/classes.pl').
:- include('../../wording/to_chinese/clauses.pl').
:- include('../../wording/to_chinese/cursor.pl').
:- include('../../wording/to_chinese/mood.pl').
:- include('../../wording/to_chinese/nouns.pl').
:- include('../../wording/to_chinese/numbers.pl').
:- include('../../wording/to_chinese/omitted.pl').
:- include('../../wording/to_chinese/patterns.pl').
:- include('../../wording/to_chinese/phrases.pl').
