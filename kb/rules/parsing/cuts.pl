% Finer cuts, for translation and review. A token that the bilingual lexicon lacks is cut into words that it has.

translatable(Text) :-
    cut_text(Text),
    noun_sense(_, Text, _, _, _, _, _).
translatable(Text) :-
    cut_text(Text),
    pattern(_, _, Text, _, _).
translatable(Text) :-
    cut_text(Text),
    adverb_sense(_, Text, _, _, _).
translatable(Text) :-
    cut_text(Text),
    grammar_word(Text).

grammar_word(Text) :-
    cut_text(Text),
    function_leaf(Text, _, _).
grammar_word(Text) :-
    cut_text(Text),
    pronoun_japanese(Text, _).
grammar_word(Text) :-
    cut_text(Text),
    pointer_japanese(Text, _).
grammar_word(Text) :-
    cut_text(Text),
    position_japanese(Text, _).
grammar_word(Text) :-
    cut_text(Text),
    preposition_case(Text, _, _).
grammar_word(Text) :-
    cut_text(Text),
    amount(Text, _).
grammar_word(Text) :-
    cut_text(Text),
    counter(_, Text, _).
grammar_word(Text) :-
    cut_text(Text),
    result_feature(Text, _).
grammar_word(Text) :-
    cut_text(Text),
    modal_verb(Text).
grammar_word(Text) :-
    cut_text(Text),
    negation(Text).
grammar_word(Text) :-
    cut_text(Text),
    subordinator_japanese(Text, _, _, _).
grammar_word(Text) :-
    finer,
    numeral_text(Text).

cut_text(Text) :-
    finer,
    token(_, Text).
cut_text(Text) :-
    finer,
    halves(_, _, Text, _).
cut_text(Text) :-
    finer,
    halves(_, _, _, Text).

foreign(Word) :-
    finer,
    token(Word, Text),
    \+ translatable(Text),
    \+ liheci(Text, _, _, _, _, _),
    \+ tagged_name(Word),
    \+ well_guessed(Word),
    \+ with_plain_suffix(Word).

well_guessed(Word) :-
    finer,
    token(Word, Text),
    guessed_word(_, Text, _, _, _, yes),
    \+ opens_with_function_word(Word).
opens_with_function_word(Word) :-
    halves(Word, 1, Left, _),
    leading_word(Left).

with_plain_suffix(Word) :-
    halves(Word, _, Left, '儿'),
    translatable(Left).

good_halves(Word, Offset) :-
    foreign(Word),
    halves(Word, Offset, Left, Right),
    translatable(Left),
    translatable(Right).
longer_left(Word, Offset) :-
    good_halves(Word, Offset),
    good_halves(Word, Later),
    Later > Offset.

cut(Word, Offset, 'cut-for-lexicon') :-
    good_halves(Word, Offset),
    \+ longer_left(Word, Offset).
cut(Word, Offset, 'cut-for-lexicon') :-
    unknown_piece(Word),
    halves(Word, Offset, Left, _),
    Offset = 1,
    leading_word(Left).
cut(Word, Offset, 'cut-for-lexicon') :-
    unknown_piece(Word),
    halves(Word, Offset, _, _),
    character(Word, Index, Infix),
    Index > 1,
    splitting_infix(Infix),
    beside_index(Index, Offset).
cut(Word, Offset, 'cut-for-lexicon') :-
    unknown_piece(Word),
    halves(Word, Offset, Left, _),
    Offset > 1,
    characters(Word, Length),
    Length =:= Offset + 1,
    translatable(Left),
    \+ opens_with_function_word(Word),
    token(Word, Text),
    \+ dictionary_class(Text, _).
cut(Word, Offset, 'cut-for-lexicon') :-
    finer,
    halves(Word, Offset, Left, Right),
    fine_words(Left, Right),
    \+ token(_, '才').
cut(Word, Offset, 'cut-for-lexicon') :-
    finer,
    halves(Word, Offset, Left, Right),
    next(Before, Word),
    token(Before, Text),
    fine_after(Text, Left, Right).
cut(Word, Offset, 'cut-for-lexicon') :-
    finer,
    halves(Word, Offset, '的', '话'),
    next(Before, Word),
    personal(Before).
source('cut-for-lexicon', zhja, '').
fires('cut-for-lexicon', '请往前走。', '往前').
cuts_again('cut-for-lexicon').

unknown_piece(Word) :-
    foreign(Word),
    \+ good_halves(Word, _),
    token(Word, Text),
    \+ word_class(Text, _, _).
beside_index(2, 1). beside_index(2, 2). beside_index(3, 2). beside_index(3, 3). beside_index(4, 3).
beside_index(4, 4).

cut(Word, 1, 'cut-for-lexicon') :-
    finer,
    halves(Word, 1, '一', Measure),
    noun_measure(Measure),
    next(Word, Noun),
    leans(Noun, n),
    \+ token(Noun, '人').
