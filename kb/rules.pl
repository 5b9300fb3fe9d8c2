% The knowledge base: stratified Datalog in Prolog syntax. docs/writing-rules.md describes the language.
% Stock swipl loads this file; `zhja analyze --prolog` prints the facts of a sentence to go with it.

% Relations whose clauses stand in several places.
:- discontiguous
    bad_row/1, clause_predicate/2, cut/3, decision/4, doubtful/2, fires/3, fits/3, free_to_merge/2, function/3,
    idiom_shape/3, insertion/3, ja_feature/3, ja_noun/3, ja_piece/4, kept_apart/3, makes/2, message/4, modified/3,
    noun_sign/2, predicate/2, priority/2, refused/3, source/3, spares/3, subordinate/2, term/4, untranslated/1,
    violation/2, weak/1, wording/4.

% Tables kept as TSV under facts/. Only the rows for the words of a sentence reach an engine.
:- dynamic word_class/3, usual_class/2, dictionary_class/2, character_form/2, japanese_form/2.
:- dynamic liheci/6, liheci_use/4, liheci_sense/6, conjugation/3, inflection/3, verb_property/2.
:- dynamic noun_sense/7, adverb_sense/5, pattern/5, slot/3, slot_class/4, guessed_word/6, headword/2.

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

:- dynamic character/3, rejoined/3, asked_word/1, ja_spelling/2, translating/0.
input(character).      % character(Word, Index, Text): each character of a token
input(rejoined).       % rejoined(First, Second, Text): two characters close together that spell a listed word
input(asked_word).     % asked_word(Text): the word that a question names
input(ja_spelling).    % ja_spelling(Word, Text): the token in Japanese character forms
input(translating).    % the whole sentence is being put into Japanese

% stage(Stage, Relation): the stages in order, and what each concludes.
stage(cuts, cut).
stage(analysis, word). stage(analysis, decision). stage(analysis, main_predicate).
stage(analysis, predicate_candidate). stage(analysis, ambiguous). stage(analysis, tag). stage(analysis, liheci_exit).
stage(analysis, doubtful).
stage(liheci_japanese, ja_piece). stage(liheci_japanese, untranslated).

% Tables that Python reads for itself.
read_by_python(cuts_again). read_by_python(also_topic). read_by_python(japanese_form). read_by_python(numeral_form).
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
as_typed(fires, 0). as_typed(spares, 0). as_typed(character_form, 0). as_typed(japanese_form, 0).
as_typed(conjugation, 0). as_typed(inflection, 0). as_typed(slot, 0). as_typed(slot_class, 0). as_typed(headword, 0).
as_typed(liheci_sense, 4). as_typed(liheci_sense, 6). as_typed(noun_sense, 1). as_typed(adverb_sense, 1).
as_typed(pattern, 1). as_typed(pattern, 2). as_typed(guessed_word, 1). as_typed(counter, 1).

:- include('facts/papers.pl').
:- include('facts/classes.pl').
:- include('facts/function_words.pl').
:- include('facts/valence.pl').
:- include('facts/liheci.pl').
:- include('facts/counters.pl').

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
:- include('rules/liheci/functions.pl').
:- include('rules/liheci/more_functions.pl').
:- include('rules/liheci/confirm.pl').
:- include('rules/liheci/insertions.pl').
:- include('rules/liheci/cuts.pl').
:- include('rules/liheci/japanese.pl').
:- include('rules/japanese/conjugation.pl').
:- include('rules/japanese/words.pl').
:- include('rules/taught.pl').
:- include('rules/decisions.pl').
:- include('rules/invariants.pl').
:- include('rules/row_checks.pl').

:- include('wording/index.pl').
