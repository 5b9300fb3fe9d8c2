% Cuts for the sake of translation. A token that the bilingual lexicon lacks is cut into words that it has.

%% translatable(Text): the bilingual lexicon has this token, or this part of a token.
%% It is a noun: 我喜欢猫.
translatable(Text) :-
    cut_text(Text),
    noun_sense(_, Text, _, _, _, _, _).
%% It is a verb or an adjective: 我喜欢猫.
translatable(Text) :-
    cut_text(Text),
    pattern(_, _, Text, _, _).
%% It is an adverb: 他常常迟到.
translatable(Text) :-
    cut_text(Text),
    adverb_sense(_, Text, _, _, _).
%% It is a function word: 我们的书.
translatable(Text) :-
    cut_text(Text),
    grammar_word(Text).

%% grammar_word(Text): a word of a closed class, which a table of the grammar translates.
%% A particle, or another word that the phrase grammar lists: 我们的书.
grammar_word(Text) :-
    cut_text(Text),
    function_leaf(Text, _, _).
%% A pronoun: 他们来了.
grammar_word(Text) :-
    cut_text(Text),
    pronoun_japanese(Text, _).
%% A pointer: 某人来了.
grammar_word(Text) :-
    cut_text(Text),
    pointer_japanese(Text, _).
%% A word of position.
grammar_word(Text) :-
    cut_text(Text),
    position_japanese(Text, _).
%% A preposition.
grammar_word(Text) :-
    cut_text(Text),
    preposition_case(Text, _, _).
%% An amount: 请等一下.
grammar_word(Text) :-
    cut_text(Text),
    amount(Text, _).
%% A measure word: 我买了三张票.
grammar_word(Text) :-
    cut_text(Text),
    counter(_, Text, _).
%% A complement of result.
grammar_word(Text) :-
    cut_text(Text),
    result_feature(Text, _).
%% A modal: 你必须去.
grammar_word(Text) :-
    cut_text(Text),
    modal_verb(Text).
%% A negation: 你不必去.
grammar_word(Text) :-
    cut_text(Text),
    negation(Text).
%% A conjunction that opens a subordinate clause: 如果下雨，我就不去.
grammar_word(Text) :-
    cut_text(Text),
    subordinator_japanese(Text, _, _, _).
%% A numeral: 我买了三本书.
grammar_word(Text) :-
    numeral_text(Text).

%% cut_text(Text): a text to look up in the bilingual lexicon, which is a token or either half of one.
cut_text(Text) :-
    cuttable(Word),
    token(Word, Text).
cut_text(Text) :-
    cuttable(Word),
    halves(Word, _, Text, _).
cut_text(Text) :-
    cuttable(Word),
    halves(Word, _, _, Text).

%% cuttable(Word): the token has several characters and is no noun. A noun is translated by its parts as it is: 他往前跑.
cuttable(Word) :-
    halves(Word, 1, _, _),
    \+ read_as(Word, n).

%% foreign(Word): the bilingual lexicon lacks the token, which is no noun, liheci or trusted guess.
foreign(Word) :-
    cuttable(Word),
    token(Word, Text),
    \+ translatable(Text),
    \+ liheci(Text, _, _, _, _, _),
    \+ tagged_name(Word),
    \+ well_guessed(Word),
    \+ with_plain_suffix(Word).

%% well_guessed(Word): the token has a trusted guess at its Japanese, so it stays whole: 这是显微镜.
well_guessed(Word) :-
    token(Word, Text),
    guessed_word(_, Text, _, _, _, yes),
    \+ opens_with_function_word(Word).

%% opens_with_function_word(Word): the first character of the token is a function word, as in 往前: 他往前跑.
opens_with_function_word(Word) :-
    halves(Word, 1, Left, _),
    leading_word(Left).

%% with_plain_suffix(Word): the token is a known word with the suffix 儿: 我们去玩儿.
with_plain_suffix(Word) :-
    halves(Word, _, Left, '儿'),
    translatable(Left).

%% good_halves(Word, Offset): the lexicon lacks the token, but has both halves of this cut.
good_halves(Word, Offset) :-
    foreign(Word),
    halves(Word, Offset, Left, Right),
    translatable(Left),
    translatable(Right).

%% longer_left(Word, Offset): a later cut also gives two known halves, and the longer first word is preferred.
longer_left(Word, Offset) :-
    good_halves(Word, Offset),
    good_halves(Word, Later),
    Later > Offset.

%% An unknown token is cut into two known words, the first as long as can be.
cut(Word, Offset, 'cut-for-lexicon') :-
    good_halves(Word, Offset),
    \+ longer_left(Word, Offset).
%% Failing that, a function word is cut from its front.
cut(Word, Offset, 'cut-for-lexicon') :-
    unknown_piece(Word),
    halves(Word, Offset, Left, _),
    Offset = 1,
    leading_word(Left).
%% A marker or an infix inside it is cut free on both sides: 我看了看.
cut(Word, Offset, 'cut-for-lexicon') :-
    unknown_piece(Word),
    halves(Word, Offset, _, _),
    character(Word, Index, Infix),
    Index > 1,
    splitting_infix(Infix),
    beside_index(Index, Offset).
%% A token that no dictionary has loses its last character, if the rest is a known word.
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
%% A listed word that is mostly two words is cut, except where 才 makes 只有…才 a conjunction: 我在家看书.
cut(Word, Offset, 'cut-for-lexicon') :-
    halves(Word, Offset, Left, Right),
    fine_words(Left, Right),
    \+ token(_, '才').
%% Some listed words are two after a certain word, as 再说 is after 请: 请再说一遍.
cut(Word, Offset, 'cut-for-lexicon') :-
    halves(Word, Offset, Left, Right),
    next(Before, Word),
    token(Before, Text),
    fine_after(Text, Left, Right).
%% After a pronoun, 的话 is "the words of", not "if": 你的话我听懂了.
cut(Word, Offset, 'cut-for-lexicon') :-
    halves(Word, Offset, '的', '话'),
    next(Before, Word),
    personal(Before).
source('cut-for-lexicon', zhja, '').
fires('cut-for-lexicon', '请往前走。', '往前').

%% unknown_piece(Word): the token is in neither lexicon, and no one cut gives two known words.
unknown_piece(Word) :-
    foreign(Word),
    \+ good_halves(Word, _),
    token(Word, Text),
    \+ word_class(Text, _, _).

% beside_index(Index, Offset): the cut after Offset characters is just before or just after character Index.
beside_index(2, 1). beside_index(2, 2). beside_index(3, 2). beside_index(3, 3). beside_index(4, 3).
beside_index(4, 4).

%% Before a noun, 一 with a measure word is a count, even if it came as one token: 这是一家公司.
cut(Word, 1, 'cut-for-lexicon') :-
    halves(Word, 1, '一', Measure),
    noun_measure(Measure),
    next(Word, Noun),
    leans(Noun, n),
    \+ token(Noun, '人').
