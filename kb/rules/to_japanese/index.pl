% Chinese into Japanese: from the best tree, or from one liheci, to pieces of Japanese in order.

% --- Given
builds_on(to_japanese, words).    % the tokens, with their classes and roles
builds_on(to_japanese, liheci).   % the split words that were found, what is inside them, and their functions
builds_on(to_japanese, parsing).  % the best tree: its leaves, what hangs on what, and the classes of its nouns
:- dynamic ja_spelling/2, ja_halves/4, polite/0.
input(ja_spelling).  % ja_spelling(Word, Text): the token in Japanese character forms
input(ja_halves).    % ja_halves(Word, Offset, Left, Right): halves/4 in Japanese character forms
input(polite).       % write Japanese in the polite style

% usual_ending(Verb, Feature, Count): the ending that a verb with no marker usually has in translations.
:- dynamic usual_ending/3.

% --- Concludes
% The Japanese is a tree of pieces. Each belongs to a word of the Chinese, its owner, and the sentence is owner 0.
% An owner's pieces and children are written by Rank, and then by Order:
%     1-9  what opens the phrase        39-70   a noun or adverb, with its parts      300      a verb that follows
%     10   what precedes the head       75      what stands right before a verb       350-410  closings and particles
%     20   what followed the verb       80-199  a verb, its auxiliaries and endings   420      a count that floats
stage(to_japanese, ja_piece).           % ja_piece(Owner, Rank, Order, Text): a piece of the Japanese of Owner's phrase
stage(to_japanese, ja_child).           % ja_child(Owner, Rank, Order, Word): the place of Word's phrase in Owner's
stage(to_japanese, untranslated).       % untranslated(Word): no Japanese was found for it, and the user is told
stage(to_japanese, japanese_decision).  % the words, particles and endings that were chosen, each with its rule
stage(to_japanese, guessed_japanese).   % the words whose Japanese is a guess
stage(to_japanese, japanese_doubt).     % the signs that the translation may be wrong
stage(to_japanese, ending_on).          % the word whose particle or ending says a function word
stage(liheci_japanese, ja_piece).       % with no tree: the Japanese of each split liheci alone
stage(liheci_japanese, untranslated).   % the words inside it that have no Japanese
% The tree that is translated, which becomes the last four inputs of the stage `parsing`.
stage(transfer, transfer_word). stage(transfer, transfer_link). stage(transfer, transfer_top).
stage(transfer, transfer_piece).
% For other stages, and for users' rules.
offers(ja_piece). offers(untranslated). offers(left_unsaid).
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
offers_to(explain, verb_japanese). offers_to(explain, left_out). offers_to(explain, cued).

% --- Promises
% These are checked on each example and on a corpus. No search proves them.
invariants(to_japanese, japanese_violation).
promises('japanese-accounts').  % each word is rendered, named as untranslated, or declared to be left unsaid
promises('one-japanese').       % no two rules give a word different Japanese, and no phrase has two particles
invariants(to_japanese, japanese_spoilt). only_of_folders(japanese_spoilt).
promises('japanese-kept').      % a user's clause costs no word its place
promises('one-japanese-piece'). % nor does it put a rival where the Japanese has a piece already

% --- Files
:- discontiguous japanese_doubt/2, usual_particle/2, with_also/2.
:- discontiguous adverb_offer/3, closeness/3, ja_child/4, ja_feature/3, ja_mood/2, ja_noun/3, ja_piece/4, ja_verb/3,
    japanese_word/3, lends/2, noun_japanese/3, particle_for/3, place_mood/2, stays_present/1, subject_marker/3,
    untranslated/1, verb_japanese/3, japanese_spoilt/2, japanese_violation/2, wants/2, set_particle/2,
    left_unsaid/1, left_out/1, japanese_decision/3, noun_offer/4, two_offer/4, ordered/1, own/2, said_by_ending/1,
    needless_pronoun/1.
:- include('../../facts/to_japanese/columns.pl').
:- include('../../facts/to_japanese/ending_words.pl').
:- include('../../facts/to_japanese/function_words.pl').
:- include('../../facts/to_japanese/japanese_forms.pl').
:- include('../../facts/to_japanese/small_classes.pl').
:- include('../../facts/to_japanese/verb_classes.pl').
:- include('regrouping.pl').    % set phrases and cues become leaves
:- include('constructions.pl'). % the constructions that both directions share
:- include('guesses.pl').       % words that no table has in their class
:- include('pronouns.pl').      % pronouns that Japanese leaves out
:- include('favours.pl').       % doing something for someone, and asking for it
:- include('fragments.pl').     % phrases that have no predicate
:- include('liheci.pl').        % a split liheci
:- include('conjugation.pl').   % a verb and its auxiliaries, conjugated; negation
:- include('words.pl').         % the words inside a split liheci
:- include('nouns.pl').         % nouns and compounds
:- include('noun_phrases.pl').  % modifiers, の, words of position
:- include('counts.pl').        % numbers, counters, pointers
:- include('adverbs.pl').       % adverbs and conjunctions
:- include('verb_senses.pl').   % the pattern that fits a verb
:- include('verbs.pl').         % being and having; verbs with no pattern
:- include('second_verbs.pl').  % verbs that are only an ending of the next
:- include('particles.pl').     % the particle of a phrase
:- include('subjects.pl').      % は or が
:- include('clauses.pl').       % the order of a clause; series and quoted clauses
:- include('aspect.pl').        % tense, aspect, voice
:- include('modals.pl').        % 会, 要, 可以
:- include('endings.pl').       % which verb takes each feature
:- include('moods.pl').         % force, and links between clauses
:- include('sentence.pl').      % marks, and the decisions to explain
:- include('accounts.pl').      % what has become of each word
:- include('doubts.pl').        % what makes the translation unsure
:- include('overrides.pl').
:- include('invariants.pl').
:- include('../../wording/to_japanese/adverbs.pl').
:- include('../../wording/to_japanese/conjugation.pl').
:- include('../../wording/to_japanese/constructions.pl').
:- include('../../wording/to_japanese/doubts.pl').
:- include('../../wording/to_japanese/endings.pl').
:- include('../../wording/to_japanese/guesses.pl').
:- include('../../wording/to_japanese/invariants.pl').
:- include('../../wording/to_japanese/liheci.pl').
:- include('../../wording/to_japanese/sentence.pl').
:- include('../../wording/to_japanese/nouns.pl').
:- include('../../wording/to_japanese/particles.pl').
:- include('../../wording/to_japanese/verb_senses.pl').
:- include('../../wording/to_japanese/verbs.pl').
:- include('../../wording/to_japanese/words.pl').
