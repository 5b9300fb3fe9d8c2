% Japanese into Chinese: from morphemes to a frame of Chinese words, which the order stage then arranges.
% After Yang, Murakami et al., whose section 3 has four steps. patterns.pl chooses a Japanese valency pattern (1) and
% takes its Chinese one (2), senses.pl translates each noun by its slot (3), and frame.pl hands on the filled slots (4).
% In a comment, an arrow leads from a Japanese example to the Chinese that the rules make of it.

% --- Given
builds_on(to_chinese, order).  % the ranks of cases, and the arranging of the frame and the words that are made here
% A Japanese sentence, as Sudachi cuts it.
:- dynamic morpheme/2, part_of_speech/2, inflected_as/2, conjugates/2, spelling/4, suffixed/5, numeral/2.
:- dynamic year_number/2, in_chinese/2, latin_letters/1, short_name/1, derived_from/3, sounded/2, cut_piece/1.
input(morpheme).        % morpheme(Position, Text): the smallest pieces of the sentence, counted from 1
input(part_of_speech).  % part_of_speech(Position, Tag): at each level, as 名詞 and 名詞-数詞
input(inflected_as).    % inflected_as(Position, Form): the form that it stands in, such as 連用形
input(conjugates).      % conjugates(Position, Type): its conjugation, such as 下一段
input(spelling).        % spelling(From, To, Text, Rank): 1 as written, 2 in dictionary form, 3 to 5 normalised
input(suffixed).        % suffixed(From, To, Ending, Text, Rank): the same with する or だ added
input(numeral).         % numeral(Position, Text): a number, in Chinese numerals
input(year_number).     % year_number(Position, Digits): a number of four digits
input(in_chinese).      % in_chinese(Position, Text): a word without kana, in simplified characters
input(latin_letters).   % latin_letters(Position): a word such as XYZ
input(short_name).      % short_name(Position): one character long
input(derived_from).    % derived_from(Position, Suffix, Text): a noun that may be the predicate Text with a suffix
input(sounded).         % sounded(Position, Text): a word in katakana, in the characters of kana_sound/2
input(cut_piece).       % cut_piece(Position): a part of a compound that no table has whole
:- dynamic kana_sound/2.  % kana_sound(Kana, Chinese): the character for a syllable of a foreign name
:- dynamic headword/2.  % headword(Spelling, Text): another spelling of an entry, from facts/to_chinese/headword.tsv

% --- Concludes
% The Chinese itself comes out through the order stage's zh_piece/4 and zh_child/4.
stage(order, lacking).  % the words that the translation does not render
stage(order, guessed_chinese).  % the words whose Chinese is a guess
stage(order, chinese_doubt).    % the signs that the translation may be wrong
stage(order, part_of_word).     % the particles, endings and added words that are aligned with a word
stage(order, unit).     % the words into which the Japanese was cut
% For other stages, and for users' rules.
offers(lacking). offers(unit). offers(goes_unsaid).
% Inner steps that only an explanation may read.
offers_to(explain, construction_used). offers_to(explain, part_at).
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
% These are checked on each example and on a corpus. No search proves them.
invariants(to_chinese, chinese_violation).
promises('chinese-accounts').  % each word is rendered, named as untranslated, or declared to go unsaid
promises('one-chinese').       % no two rules give a word different Chinese
invariants(to_chinese, chinese_spoilt). only_of_folders(chinese_spoilt).
promises('chinese-kept').       % a user's clause costs no word its place
promises('one-chinese-piece').  % nor does it put a rival where the Chinese has a piece already

% --- Files
:- discontiguous barred/3, chinese_doubt/2.
:- discontiguous added/4, adjectival_noun/1, aspect_for/3, by_particle/4, chinese_of/3, construed/2, habitual/1,
    has_role/4, marked_by/2, offer/5, rejected/3, verb_chinese/3, voiced/3, chinese_spoilt/2, chinese_violation/2,
    other_meaning/2, feature/2, has_modal/1, with_suffix/2, noun_sense_of/4, no_le/1, shortened/2, verbless/1.
read_by_python(lookup_ending). read_by_python(cut_between). read_by_python(kana_sound).
as_typed(kana_sound, 1).
as_typed(headword, 0). as_typed(expression, 0). as_typed(particle_word, 0). as_typed(suffix_word, 1).
as_typed(prefix_word, 1). as_typed(determiner_word, 1). as_typed(japanese_counter, 2). as_typed(whole_count, 0).
as_typed(adverb_context, 1).
:- include('../../facts/to_chinese/chinese_words.pl').
:- include('../../facts/to_chinese/columns.pl').
:- include('../../facts/to_chinese/function_words.pl').
:- include('../../facts/to_chinese/japanese_words.pl').
:- include('../../facts/to_chinese/particles.pl').
:- include('../../facts/to_chinese/small_classes.pl').
:- include('../../facts/to_chinese/sudachi.pl').
:- include('morphemes.pl').       % spellings and neighbours
:- include('function_words.pl').  % what could be an ending, a particle, a count or an affix
:- include('content_words.pl').   % what could be an adverb, a predicate or a noun
:- include('word_forms.pl').      % honorific forms, and nouns built on a predicate
:- include('quotations.pl').      % what stands between quotation marks
:- include('endings.pl').         % the constructions that both directions share
:- include('cursor.pl').          % the cut into words
:- include('clauses.pl').         % what endings mean, and which clause is inside which
:- include('phrases.pl').         % a noun with its suffixes and particles
:- include('classes.pl').         % semantic classes
:- include('attachment.pl').      % what modifies what, and what depends on which predicate
:- include('voice.pl').           % passive and causative particles
:- include('patterns.pl').        % the choice of a valency pattern, and so of the Chinese verb
:- include('constructions.pl').   % the copula, and other predicates that no pattern translates
:- include('cases.pl').           % the semantic case of each phrase
:- include('frame.pl').           % those cases as Chinese says them
:- include('omitted.pl').         % the 我 or 你 that Japanese leaves out
:- include('aspect.pl').          % 了, 过, 着 and 在
:- include('mood.pl').            % negation, modals, 很, questions and conjunctions
:- include('senses.pl').          % the Chinese for nouns and adverbs
:- include('nouns.pl').           % the Chinese noun phrase
:- include('numbers.pl').         % numbers and measure words
:- include('sentence.pl').        % punctuation, and what stays untranslated
:- include('terms.pl').           % the glossary, and lessons
:- include('doubts.pl').          % what makes the translation unsure
:- include('overrides.pl').       % which of two opposed rules wins
:- include('invariants.pl').      % what accounts for each word
:- include('../../wording/to_chinese/aspect.pl').
:- include('../../wording/to_chinese/attachment.pl').
:- include('../../wording/to_chinese/cases.pl').
:- include('../../wording/to_chinese/classes.pl').
:- include('../../wording/to_chinese/clauses.pl').
:- include('../../wording/to_chinese/constructions.pl').
:- include('../../wording/to_chinese/cursor.pl').
:- include('../../wording/to_chinese/doubts.pl').
:- include('../../wording/to_chinese/endings.pl').
:- include('../../wording/to_chinese/frame.pl').
:- include('../../wording/to_chinese/invariants.pl').
:- include('../../wording/to_chinese/mood.pl').
:- include('../../wording/to_chinese/nouns.pl').
:- include('../../wording/to_chinese/numbers.pl').
:- include('../../wording/to_chinese/omitted.pl').
:- include('../../wording/to_chinese/patterns.pl').
:- include('../../wording/to_chinese/phrases.pl').
:- include('../../wording/to_chinese/senses.pl').
:- include('../../wording/to_chinese/terms.pl').
:- include('../../wording/to_chinese/word_forms.pl').
