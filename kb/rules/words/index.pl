% Words: which cuts stand, which class each token has, which tokens merge into compounds, and which word is the
% predicate. After Fan et al. 1992, and Yang, Nishida and Doshita. Words and liheci are decided together.

% --- Given
builds_on(words, liheci).  % the split verbs: their two parts, what stands between them, and the splits refused
:- dynamic token/2, characters/2, ending/2, shape/2, numeral_text/1, guess/2, given/2, halves/4, assume_noun/1.
:- dynamic character/3, read_as/2, read_root/1, read_link/3, read_seam/2, read_phrase/3, in_doubt/3.
:- dynamic quartet/6, cuts_given/0.
input(token).          % token(Word, Text): the text in simplified characters
input(characters).     % characters(Word, Length)
input(ending).         % ending(Word, Character): its last character
input(shape).          % shape(Word, Shape): digits, latin or mark
input(numeral_text).   % numeral_text(Text): written wholly in numeral characters
input(guess).          % guess(Word, Tag): the tagger's tag
input(given).          % given(Word, Tag): the tag that came with the input
input(halves).         % halves(Word, Offset, Left, Right): a way to cut the token
input(assume_noun).    % assume_noun(Word): take the second reading of an ambiguous word
input(character).      % character(Word, Index, Text): each character of a token
input(quartet).        % quartet(From, To, First, Second, Third, Fourth): these tokens are four Chinese characters
input(cuts_given).     % the words came with the input
input(read_as).        % read_as(Word, Category): its category in the best tree; see facts/parsing/grammar.pl
input(read_root).      % read_root(Word): it heads its clause there
input(read_link).      % read_link(Word, Head, Relation): it hangs on Head there
input(read_seam).      % read_seam(Left, Relation): the two phrases that meet after this word are joined so
input(read_phrase).    % read_phrase(From, To, Category): these tokens are one phrase there
input(in_doubt).       % in_doubt(Word, What, Option): a tree close behind has this other cut, category, root, link or seam

% --- Concludes
stage(cuts, cut).                      % cut(Word, Offset, Rule): a token that is two words
stage(analysis, cut).
stage(analysis, must_be).              % must_be(Word, Basic): the class that the rules demand of a token
stage(analysis, must_join).            % must_join(Left): a gap that they demand to be inside one noun phrase
stage(analysis, must_be_idiom).        % must_be_idiom(From, To): tokens that they demand to be one word
stage(analysis, unsure).               % unsure(Kind, From, To): a decision that a close rival would change
stage(analysis, word).                 % word(From, To, Class): the words after merging
stage(analysis, tag).                  % tag(Word, Class): the class of each token here
stage(analysis, decision).             % decision(Kind, From, To, Rule): each finding, with a rule behind it
stage(analysis, main_predicate).       % main_predicate(Word): the word that heads the sentence
stage(analysis, predicate_candidate).  % predicate_candidate(Word): a word that a parse may make the predicate
stage(analysis, ambiguous).            % ambiguous(Word, Rule): a word that gives the sentence a second reading
% For other stages, and for users' rules.
offers(adverb). offers(after_modifier). offers(agent_noun). offers(any_preposition). offers(aspect).
offers(attribute_class). offers(before_de). offers(break). offers(calls_verb). offers(can_be). offers(can_predicate).
offers(candidate). offers(clause_of). offers(clause_predicate). offers(complement). offers(complement_form).
offers(complement_text). offers(content_after). offers(counts). offers(de). offers(dual).
offers(cut_short). offers(read_head). offers(read_under). offers(dependent_clause). offers(whole_idiom). offers(unsure).
offers(ends_clause). offers(fits). offers(full_stop). offers(gap). offers(grades). offers(in_idiom). offers(joined).
offers(later_in_clause). offers(leans). offers(loose). offers(main_predicate). offers(makes). offers(measure).
offers(modal). offers(next). offers(nominal). offers(noun). offers(noun_sign). offers(personal). offers(phrase_end).
offers(predicate_candidate). offers(priority). offers(receiver). offers(role). offers(several_clauses).
offers(subject_like). offers(subordinate). offers(tag). offers(tagged). offers(tagged_name). offers(tagged_noun).
offers(taught_noun). offers(trailing). offers(unlisted). offers(verb). offers(verb_ending). offers(word).
% Inner steps that only an explanation may read.
offers_to(explain, extent). offers_to(explain, noun_use). offers_to(explain, several_uses). offers_to(explain, side).
offers_to(explain, usual). offers_to(explain, verb_tail).
% Other stages may read these, and add clauses to them.
accepts(cut). accepts(fixed_class). accepts(kept_apart). accepts(predicate).

% --- Promises
invariants(analysis, violation).
promises('noun-or-predicate').     % no part of a compound noun is a predicate
promises('no-overlap').            % no token belongs to two words
promises('no-token-lost').         % every token belongs to a word
promises('merged-or-apart').       % no gap is both closed and kept open
promises('one-class').             % each token and each word has one class
promises('verb-or-noun').          % a possible verb is a predicate or in use as a noun, and never both
promises('one-head').              % a clause has at most one head, and so has the sentence
promises('one-liheci').            % no token is part of two split verbs
promises('liheci-and-compounds').  % a split verb stays out of compound nouns, and its second part is no predicate
promises('one-function').          % what stands inside a split verb has one function

% --- Files
:- discontiguous clause_predicate/2, counting_text/1, cut/3, decision/4, fits/3, fixed_class/2, free_to_merge/2,
    idiom_shape/3, kept_apart/3, makes/2, noun_sign/2, predicate/2, priority/2, subordinate/2, violation/2.
% Plain swipl would derive these again at every call.
:- table predicate/2, verb_like/1.
read_by_python(idiom_category). read_by_python(binding_relation).
read_by_python(representative). read_by_python(searched_tag).
:- include('../../facts/words/columns.pl').
:- include('../../facts/words/counts_and_phrases.pl').
:- include('../../facts/words/idioms.pl').
:- include('../../facts/words/phrase_markers.pl').
:- include('../../facts/words/prepositions.pl').
:- include('../../facts/words/prover_words.pl').
:- include('sentence.pl').        % neighbours, clauses and brackets
:- include('reading.pl').         % what the best tree says, and what the rules demand of it
:- include('cuts.pl').            % tokens that are two words
:- include('valence.pl').         % rules I-VI: when a word of two classes is a predicate
:- include('compounds.pl').       % compound rules 1-16
:- include('idioms.pl').          % compound rules 17-22
:- include('whole_idioms.pl').    % the same rules on raw text
:- include('exclusions.pl').      % gaps that never close
:- include('merging.pl').         % priorities, and the words that result
:- include('function_words.pl').  % aspect markers, measures, complements, modals, adverbs, prepositions
:- include('noun_signs.pl').      % signs that a verb-like word is a noun
:- include('predicates.pl').      % signs that it is a predicate
:- include('roles.pl').           % the one class of each token here
:- include('subordination.pl').   % predicates that cannot head their clause
:- include('main_predicate.pl').  % the head of each clause, and of the sentence
:- include('classes.pl').         % the classes that a token can have, and the one that it leans to
:- include('taught.pl').          % the pairs of words that users teach
:- include('decisions.pl').       % what is reported
:- include('overrides.pl').       % which of two opposed rules wins
:- include('invariants.pl').      % the promises
:- include('row_checks.pl').
:- include('../../wording/words/classes.pl').
:- include('../../wording/words/compounds.pl').
:- include('../../wording/words/cuts.pl').
:- include('../../wording/words/decisions.pl').
:- include('../../wording/words/exclusions.pl').
:- include('../../wording/words/function_words.pl').
:- include('../../wording/words/idioms.pl').
:- include('../../wording/words/invariants.pl').
:- include('../../wording/words/main_predicate.pl').
:- include('../../wording/words/merging.pl').
:- include('../../wording/words/noun_signs.pl').
:- include('../../wording/words/predicates.pl').
:- include('../../wording/words/roles.pl').
:- include('../../wording/words/sentence.pl').
:- include('../../wording/words/subordination.pl').
:- include('../../wording/words/taught.pl').
:- include('../../wording/words/valence.pl').
