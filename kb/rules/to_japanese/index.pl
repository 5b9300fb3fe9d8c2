% Chinese into Japanese: from the best tree, or from one liheci, to pieces of Japanese in order.

% --- Given
builds_on(to_japanese, words). builds_on(to_japanese, liheci). builds_on(to_japanese, parsing).
builds_on(to_japanese, order). builds_on(to_japanese, to_chinese).
:- dynamic ja_spelling/2, ja_halves/4, polite/0.
input(ja_spelling).  % ja_spelling(Word, Text): the token in Japanese character forms
input(ja_halves).    % ja_halves(Word, Offset, Left, Right): halves/4 in Japanese character forms
input(polite).       % write Japanese in the polite style

% --- Concludes
stage(to_japanese, ja_piece).
stage(to_japanese, ja_child).
stage(to_japanese, untranslated).
stage(to_japanese, japanese_decision).
stage(liheci_japanese, ja_piece).
stage(liheci_japanese, untranslated).
% For other stages, and for users' rules.
offers(ja_piece). offers(untranslated).
% Inner steps that only an explanation may read.
offers_to(explain, adverb_feature). offers_to(explain, adverb_leaf). offers_to(explain, article).
offers_to(explain, article_measure). offers_to(explain, asks_inside). offers_to(explain, before_head).
offers_to(explain, being). offers_to(explain, carried_negation). offers_to(explain, carrier).
offers_to(explain, causative_verb). offers_to(explain, cleft_verb). offers_to(explain, closeness).
offers_to(explain, completed). offers_to(explain, concerns). offers_to(explain, count_japanese).
offers_to(explain, final_verb). offers_to(explain, finalist). offers_to(explain, following_relation).
offers_to(explain, force). offers_to(explain, glossed). offers_to(explain, ja_feature). offers_to(explain, ja_mood).
offers_to(explain, ja_pattern). offers_to(explain, ja_verb). offers_to(explain, japanese_word).
offers_to(explain, last_japanese). offers_to(explain, lends). offers_to(explain, measure_leaf).
offers_to(explain, modal_meaning). offers_to(explain, narrowness). offers_to(explain, not_past).
offers_to(explain, noun_japanese). offers_to(explain, noun_offer). offers_to(explain, noun_part).
offers_to(explain, overridden). offers_to(explain, particle_for). offers_to(explain, past_time).
offers_to(explain, pattern_of). offers_to(explain, second_verb). offers_to(explain, silent_measure).
offers_to(explain, slot_for). offers_to(explain, stretch_text). offers_to(explain, theme). offers_to(explain, unsuited).
offers_to(explain, verb_japanese).

% --- Promises
% Nothing is proved of this stage. Its rules are held to their examples.

% --- Files
:- discontiguous adverb_offer/3, closeness/3, ja_child/4, ja_feature/3, ja_mood/2, ja_noun/3, ja_piece/4, ja_verb/3,
    japanese_word/3, lends/2, noun_japanese/3, particle_for/3, place_mood/2, stays_present/1, subject_marker/3,
    untranslated/1, verb_japanese/3.
:- include('../../facts/to_japanese/adverbs.pl').
:- include('../../facts/to_japanese/conjugation.pl').
:- include('../../facts/to_japanese/counts.pl').
:- include('../../facts/to_japanese/endings.pl').
:- include('../../facts/to_japanese/function_words.pl').
:- include('../../facts/to_japanese/liheci.pl').
:- include('../../facts/to_japanese/moods.pl').
:- include('../../facts/to_japanese/nouns.pl').
:- include('../../facts/to_japanese/particles.pl').
:- include('../../facts/to_japanese/verbs.pl').
:- include('liheci.pl').
:- include('conjugation.pl').
:- include('words.pl').
:- include('nouns.pl').
:- include('counts.pl').
:- include('adverbs.pl').
:- include('verbs.pl').
:- include('particles.pl').
:- include('endings.pl').
:- include('moods.pl').
:- include('../../wording/to_japanese/adverbs.pl').
:- include('../../wording/to_japanese/conjugation.pl').
:- include('../../wording/to_japanese/endings.pl').
:- include('../../wording/to_japanese/liheci.pl').
:- include('../../wording/to_japanese/moods.pl').
:- include('../../wording/to_japanese/nouns.pl').
:- include('../../wording/to_japanese/particles.pl').
:- include('../../wording/to_japanese/verbs.pl').
:- include('../../wording/to_japanese/words.pl').
