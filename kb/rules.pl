% The knowledge base: stratified Datalog in Prolog syntax. docs/writing-rules.md describes the language.
% Stock swipl loads this file; `zhja analyze --prolog` prints the facts of a sentence to go with it.

% Relations whose clauses stand in several places.
:- discontiguous
    as_typed/2, input/1, read_by_python/1, stage/2,
    added/4, adjectival_noun/1, adverb_offer/3, affinity/4, asks/4, aspect_for/3, ba/2, ba_ruled_out/2, bad_row/1,
    by_particle/4, case_of/3, chinese_of/3, clausal/1, clause_predicate/2, closeness/3, conjugation/3, construed/2,
    counting_text/1, cue/2, cut/3, cuts_again/1, decision/4, decision_topic/2, describes/1, disposes/1, doubtful/2,
    evident/1, fault/3, fires/3, fits/3, fixed_class/2, frame/2, free_to_merge/2, function/3, habitual/1, happened/1,
    has_aspect/2, has_role/4, holds_on/1, idiom_shape/3, indefinite/1, insertion/3, invariants/2, is_duration/1,
    ja_child/4, ja_feature/3, ja_mood/2, ja_noun/3, ja_piece/4, ja_verb/3, japanese_word/3, kept_apart/3,
    last_resort/1, le_at_end/1, le_inside/1, leaf/4, lends/2, locating/2, makes/2, marked/2, marked_by/2,
    marked_order/2, masked/3, may_follow/2, message/4, modified/3, moved/4, negated_by/3, noun_japanese/3,
    noun_sign/2, offer/5, order_decision/3, order_of/2, order_violation/2, particle_for/3, place_mood/2, placed/4,
    plural/1, pointed_at/1, predicate/2, presents/1, priority/2, refused/3, rejected/3, says/2, scene_only/1,
    several_predicates/2, shortened/2, source/3, spares/3, special_preposition/3, stays_present/1, subject_marker/3,
    subordinate/2, surface_place/1, term/4, turned_into/1, unfit/2, untranslated/1, verb_chinese/3, verb_japanese/3,
    verb_kind/2, violation/2, voiced/3, weak/1, word_kind/2, wording/4, zh_child/4, zh_piece/4.

% Tables kept as TSV under facts/. Only the rows for the words of a sentence reach an engine.
:- dynamic word_class/3, usual_class/2, dictionary_class/2, character_form/2, japanese_form/2.
:- dynamic liheci/6, liheci_use/4, liheci_sense/6, conjugation/3, inflection/3, verb_property/2.
:- dynamic noun_sense/7, adverb_sense/5, pattern/5, slot/3, slot_class/4, guessed_word/6, headword/2.

% table_header(Relation, Columns): tables that we keep as facts, and that users often give as TSV.
table_header(glossary, 'chinese japanese'). table_header(set_phrase, 'chinese japanese').
table_header(head_pair, 'left right count').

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

:- dynamic character/3, rejoined/3, asked_word/1, ja_spelling/2, ja_halves/4, translating/0.
input(character).      % character(Word, Index, Text): each character of a token
input(rejoined).       % rejoined(First, Second, Text): two characters close together that spell a listed word
input(asked_word).     % asked_word(Text): the word that a question names
input(ja_spelling).    % ja_spelling(Word, Text): the token in Japanese character forms
input(ja_halves).      % ja_halves(Word, Offset, Left, Right): halves/4 in Japanese character forms
input(translating).    % the whole sentence is being put into Japanese

% For the parse, and for what is built on its best tree.
:- dynamic run/3, finer/0, unguided/0, learned_pair/3, tree_leaf/3, attached/3, tree_root/1, in_pieces/1, polite/0.
input(run).           % run(From, To, Text): two to four tokens joined
input(finer).         % cut for the bilingual lexicon too
input(unguided).      % parse without the predicate-first stage
input(learned_pair).  % learned_pair(Left, Right, Count): head words that --learn has seen
input(tree_leaf).     % tree_leaf(Word, Last, Category)
input(attached).      % attached(Word, Head, Relation)
input(tree_root).     % tree_root(Word): the head of a clause, or of a piece of one
input(in_pieces).     % in_pieces(Word): a root whose clause has no single tree
input(polite).        % write Japanese in the polite style

% A frame of semantic cases.
:- dynamic frame_verb/2, frame_case/3, frame_text/2, frame_aspect/2, frame_mark/2, frame_character/3, frame_ending/2.
input(frame_verb).       % frame_verb(Verb, Text)
input(frame_case).       % frame_case(Phrase, Verb, Case)
input(frame_text).       % frame_text(Phrase, Text)
input(frame_aspect).     % frame_aspect(Verb, Marker)
input(frame_mark).       % frame_mark(Verb, Mark): negated, passive or emphasis
input(frame_character).  % frame_character(Phrase, Index, Character): its first three
input(frame_ending).     % frame_ending(Phrase, Character): its last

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
lookup_ending('する'). lookup_ending('だ').

% stage(Stage, Relation): the stages in order, and what each concludes.
stage(cuts, cut).
stage(analysis, word). stage(analysis, decision). stage(analysis, main_predicate).
stage(analysis, predicate_candidate). stage(analysis, ambiguous). stage(analysis, tag). stage(analysis, liheci_exit).
stage(analysis, doubtful). stage(analysis, best_copula).
stage(parse, leaf). stage(parse, combines). stage(parse, affinity).
stage(order, zh_piece). stage(order, zh_child). stage(order, order_decision). stage(order, placed).
stage(order, impossible_frame). stage(order, case_of). stage(order, lacking). stage(order, unit).
stage(review, fault). stage(review, zh_piece). stage(review, zh_child). stage(review, rebuilt). stage(review, as_written).
stage(review, verbatim).
stage(to_japanese, ja_piece). stage(to_japanese, ja_child). stage(to_japanese, untranslated).
stage(to_japanese, japanese_decision).
stage(liheci_japanese, ja_piece). stage(liheci_japanese, untranslated).

% Tables that Python reads for itself.
read_by_python(cuts_again). read_by_python(phrasing). read_by_python(japanese_form). read_by_python(numeral_form).
read_by_python(read_by_python). read_by_python(input). read_by_python(stage). read_by_python(asks).
read_by_python(invariants). read_by_python(as_typed). read_by_python(source). read_by_python(paper).
read_by_python(fires). read_by_python(spares). read_by_python(weak). read_by_python(last_resort).
read_by_python(wording). read_by_python(term). read_by_python(message). read_by_python(evident).
read_by_python(background). read_by_python(cue). read_by_python(opener). read_by_python(denial). read_by_python(filler).
read_by_python(connector). read_by_python(also_topic).
read_by_python(supposing). read_by_python(decision_topic). read_by_python(character_form).
read_by_python(other_reading). read_by_python(sentence_end). read_by_python(closing_mark). read_by_python(content_tag).
read_by_python(numeral_character). read_by_python(lookup_ending). read_by_python(conjugation_sign).
read_by_python(searched_verb). read_by_python(searched_phrase). read_by_python(universal_tag).
read_by_python(cut_between). read_by_python(piece_cost). read_by_python(last_cue). read_by_python(chinese_digit).
read_by_python(chinese_power). read_by_python(representative). read_by_python(searched_tag).
read_by_python(table_header).

% as_typed(Relation, Column): Japanese or prose, which is not folded into simplified characters. Column 0 is all.
as_typed(phrasing, 0). as_typed(wording, 0). as_typed(term, 0). as_typed(message, 0). as_typed(source, 0). as_typed(paper, 0).
as_typed(fires, 0). as_typed(spares, 0). as_typed(character_form, 0). as_typed(japanese_form, 0).
as_typed(conjugation, 0). as_typed(inflection, 0). as_typed(slot, 0). as_typed(slot_class, 0). as_typed(headword, 0).
as_typed(liheci_sense, 4). as_typed(liheci_sense, 6). as_typed(noun_sense, 1). as_typed(adverb_sense, 1).
as_typed(pattern, 1). as_typed(pattern, 2). as_typed(guessed_word, 1). as_typed(counter, 1).
as_typed(conjugation_sign, 0). as_typed(glossary, 2). as_typed(set_phrase, 2). as_typed(expression, 0).
as_typed(particle_word, 0). as_typed(suffix_word, 1). as_typed(prefix_word, 1). as_typed(determiner_word, 1).
as_typed(japanese_counter, 2). as_typed(whole_count, 0). as_typed(adverb_context, 1).

:- include('facts/papers.pl').
:- include('facts/classes.pl').
:- include('facts/function_words.pl').
:- include('facts/valence.pl').
:- include('facts/liheci.pl').
:- include('facts/counters.pl').
:- include('facts/conjugation_signs.pl').
:- include('facts/to_japanese.pl').
:- include('facts/prepositions.pl').
:- include('facts/glossary.pl').
:- include('facts/copula.pl').
:- include('facts/grammar.pl').
:- include('facts/order.pl').
:- include('facts/semantic_classes.pl').
:- include('facts/japanese_grammar.pl').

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
:- include('rules/liheci/refusals.pl').
:- include('rules/liheci/confirm.pl').
:- include('rules/liheci/insertions.pl').
:- include('rules/liheci/cuts.pl').
:- include('rules/liheci/japanese.pl').
:- include('rules/japanese/conjugation.pl').
:- include('rules/japanese/words.pl').
:- include('rules/order/frames.pl').
:- include('rules/order/ba.pl').
:- include('rules/order/patterns.pl').
:- include('rules/order/slots.pl').
:- include('rules/order/words.pl').
:- include('rules/order/questions.pl').
:- include('rules/order/invariants.pl').
:- include('rules/from_japanese/words.pl').
:- include('rules/from_japanese/cursor.pl').
:- include('rules/from_japanese/clauses.pl').
:- include('rules/from_japanese/phrases.pl').
:- include('rules/from_japanese/classes.pl').
:- include('rules/from_japanese/attachment.pl').
:- include('rules/from_japanese/voice.pl').
:- include('rules/from_japanese/patterns.pl').
:- include('rules/from_japanese/cases.pl').
:- include('rules/from_japanese/omitted.pl').
:- include('rules/from_japanese/aspect.pl').
:- include('rules/from_japanese/mood.pl').
:- include('rules/from_japanese/nouns.pl').
:- include('rules/from_japanese/numbers.pl').
:- include('rules/from_japanese/sentence.pl').
:- include('rules/parsing/masking.pl').
:- include('rules/parsing/copula.pl').
:- include('rules/parsing/leaves.pl').
:- include('rules/parsing/runs.pl').
:- include('rules/parsing/chart.pl').
:- include('rules/parsing/cuts.pl').
:- include('rules/parsing/tree.pl').
:- include('rules/order/reading.pl').
:- include('rules/review/faults.pl').
:- include('rules/review/adverbials.pl').
:- include('rules/review/ba.pl').
:- include('rules/review/liheci.pl').
:- include('rules/review/correction.pl').
:- include('rules/to_japanese/nouns.pl').
:- include('rules/to_japanese/counts.pl').
:- include('rules/to_japanese/adverbs.pl').
:- include('rules/to_japanese/verbs.pl').
:- include('rules/to_japanese/particles.pl').
:- include('rules/to_japanese/endings.pl').
:- include('rules/to_japanese/moods.pl').
:- include('rules/taught.pl').
:- include('rules/decisions.pl').
:- include('rules/explain/index.pl').
:- include('rules/invariants.pl').
:- include('rules/row_checks.pl').

:- include('wording/index.pl').
