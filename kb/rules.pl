% The knowledge base: stratified Datalog in Prolog syntax. docs/writing-rules.md describes the language.
% Stock swipl loads this file; `zhja analyze --prolog` prints the facts of a sentence to go with it.

:- discontiguous source/3, fires/3, spares/3, weak/1, last_resort/1, wording/4, term/4, message/4, input/1, stage/2, asks/4.
:- discontiguous cut/3, predicate/2, free_to_merge/2, noun_sign/2, fits/3, makes/2, priority/2, idiom_shape/3.
:- discontiguous kept_apart/3, subordinate/2, clause_predicate/2, adjective_complement/1, decision/4.
:- discontiguous violation/2, bad_row/1, invariants/2.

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

% Tables that Python reads for itself.
read_by_python(read_by_python). read_by_python(input). read_by_python(stage). read_by_python(asks).
read_by_python(invariants). read_by_python(as_typed). read_by_python(source). read_by_python(paper).
read_by_python(fires). read_by_python(spares). read_by_python(weak). read_by_python(last_resort).
read_by_python(wording). read_by_python(term). read_by_python(message). read_by_python(evident).
read_by_python(background). read_by_python(cue). read_by_python(opener). read_by_python(denial).
read_by_python(filler). read_by_python(connector). read_by_python(supposing). read_by_python(decision_topic).
read_by_python(character_form). read_by_python(other_reading). read_by_python(sentence_end).
read_by_python(closing_mark). read_by_python(content_tag). read_by_python(numeral_character).
read_by_python(representative). read_by_python(searched_tag).

% as_typed(Relation, Column): Japanese or prose, which is not folded into simplified characters. Column 0 is all.
as_typed(wording, 0). as_typed(term, 0). as_typed(message, 0). as_typed(source, 0). as_typed(paper, 0).
as_typed(fires, 0). as_typed(spares, 0). as_typed(character_form, 0).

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
:- include('rules/taught.pl').
:- include('rules/decisions.pl').
:- include('rules/invariants.pl').
:- include('rules/row_checks.pl').

:- include('wording/index.pl').
