% The knowledge base: stratified Datalog in Prolog syntax. docs/writing-rules.md describes the language.
% Stock swipl loads this file; `zhja analyze --prolog` prints the facts of a sentence to go with it.

:- discontiguous source/3, fires/3, spares/3, weak/1, last_resort/1, wording/4, term/4, message/4, input/1, stage/2, asks/4.
:- discontiguous cut/3, predicate/2, free_to_merge/2, noun_sign/2, fits/3, makes/2, priority/2, idiom_shape/3.
:- discontiguous kept_apart/3, subordinate/2, clause_predicate/2, adjective_complement/1, decision/4.

% Tables kept as TSV under facts/. Only the rows for the words of a sentence reach an engine.
:- dynamic word_class/3, usual_class/2, dictionary_class/2, character_form/2.

% What Python says of a sentence.
:- dynamic token/2, characters/2, ending/2, shape/2, numeral_text/1, guess/2, given/2, halves/4, assume_noun/1.
input(token).          % token(Word, Text): the text in simplified characters
input(characters).     % characters(Word, Length)
input(ending).         % ending(Word, Character): its last character
input(shape).          % shape(Word, Shape): digits, latin or mark
input(numeral_text).   % numeral_text(Text): written wholly in numeral characters
input(guess).          % guess(Word, Tag): the tagger's tag
input(given).          % given(Word, Tag): the tag that came with the input
input(halves).         % halves(Word, Offset, Left, Right): a way to cut the token
input(assume_noun).    % assume_noun(Word): take the second reading of an ambiguous word

% stage(Stage, Relation): the stages in order, and what each concludes.
stage(cuts, cut).
stage(analysis, word). stage(analysis, decision). stage(analysis, main_predicate).
stage(analysis, predicate_candidate). stage(analysis, ambiguous). stage(analysis, tag).

:- include('facts/papers.pl').
:- include('facts/classes.pl').
:- include('facts/function_words.pl').
:- include('facts/valence.pl').

:- include('rules/sentence.pl').
:- include('rules/cuts.pl').
:- include('rules/valence.pl').
:- include('rules/compounds.pl').
:- include('rules/idioms.pl').
:- include('rules/exclusions.pl').
:- include('rules/merging.pl').
:- include('rules/function_words.pl').
:- include('rules/noun_signs.pl').
:- include('rules/predicates.pl').
:- include('rules/roles.pl').
:- include('rules/main_predicate.pl').
:- include('rules/classes.pl').
:- include('rules/decisions.pl').

:- include('wording/index.pl').
