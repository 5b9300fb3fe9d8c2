% The Japanese of a word that the lexicon has only in another class, or only in its parts.

%% A word that is used as a noun, and listed as an adverb, keeps that Japanese: 他老是最后一个.
noun_offer(Word, Word, Japanese, 47) :-
    in_leaf(Word, _),
    token(Word, Text),
    adverb_sense(Japanese, Text, _, _, 1).
%% One that only stands before a noun keeps its Japanese inside a compound: 上述问题很难.
noun_offer(Word, Word, Japanese, 4) :-
    in_leaf(Word, Leaf),
    next(Word, After),
    in_leaf(After, Leaf),
    token(Word, Text),
    adnominal_sense(Japanese, Text, _, 1).
%% A separable verb that is used as a noun is the noun of its Japanese: 投资风险不能忽视.
noun_offer(Word, Word, Japanese, 46) :-
    in_leaf(Word, _),
    token(Word, Text),
    liheci_sense(Text, 1, _, '', _, Verb),
    conjugation(Verb, Japanese, suru).

%% An い adjective that is used as a noun takes さ: 我喜欢她的温柔.
two_offer(Word, Stem, 'さ', 44) :-
    in_leaf(Word, _),
    token(Word, Text),
    pattern(_, Japanese, Text, _, 1),
    conjugation(Japanese, Stem, i).

%% pieces_of(Verb, Japanese, Noun): a verb that no table has is two known words, with this Japanese.
%% A verb and its object: 他/r 喂猫/v.
pieces_of(Verb, Japanese, Noun) :-
    lacks_entry(Verb),
    two_parts_of(Verb, Left, Right),
    pattern(Pattern, Japanese, Left, _, 1),
    slot(Pattern, patient, _),
    noun_sense(Noun, Right, _, _, _, _, 1),
    \+ pattern(_, _, Right, _, 1).
%% A verb and a second that adds little to it: 他/r 咬伤/v 了/u 人/n.
pieces_of(Verb, Japanese, '') :-
    lacks_entry(Verb),
    two_parts_of(Verb, Left, Right),
    pattern(_, Japanese, Left, _, 1),
    pattern(_, _, Right, _, 1).

%% two_parts_of(Verb, Left, Right): the first way to cut the word that begins with a listed verb: 他/r 喂猫/v.
two_parts_of(Verb, Left, Right) :-
    halves(Verb, Offset, Left, Right),
    tree_leaf(Verb, Verb, _),
    \+ longer_first_part(Verb, Offset).

%% longer_first_part(Verb, Offset): a listed verb ends further on in the word: 他/r 打扫屋/v.
longer_first_part(Verb, Offset) :-
    halves(Verb, Offset, _, _),
    halves(Verb, Later, Left, _),
    Later > Offset,
    pattern(_, _, Left, _, 1).

%% lacks_entry(Verb): no table has the verb in any class: 他觊觎王位.
lacks_entry(Verb) :-
    unlisted_verb(Verb),
    \+ verb_in_halves(Verb, _, _),
    \+ noun_as_verb(Verb, _, _),
    leaf_text(Verb, Text),
    \+ guessed_word(_, Text, predicate, _, _, yes).

%% Such a verb is guessed from its pieces: 他/r 喂猫/v.
verb_japanese(Verb, Japanese, 'ja-from-pieces') :-
    pieces_of(Verb, Japanese, _).
%% So is a verb and its result in one token, which are the verb and an ending: 他/r 啃掉/v 了/u 骨头/n.
verb_japanese(Verb, Japanese, 'ja-from-pieces') :-
    verb_in_halves(Verb, Japanese, _),
    leaf_text(Verb, Text),
    \+ liheci_sense(Text, 1, _, _, _, _).
%% A predicate known only as a noun is that noun with する or だ: 他很权威.
verb_japanese(Verb, Japanese, 'ja-from-pieces') :-
    noun_as_verb(Verb, _, Japanese).
source('ja-from-pieces', zhja, '').
fires('ja-from-pieces', '他/r 喂猫/v', '喂猫').
spares('ja-from-pieces', '他买书。', '买').
weak('ja-from-pieces').

%% The object among the pieces stands before the verb: 他/r 喂猫/v.
ja_piece(Verb, 90, 0, Noun) :-
    pieces_of(Verb, _, Noun).
%% It takes を: 他/r 喂猫/v.
ja_piece(Verb, 90, 1, 'を') :-
    pieces_of(Verb, _, Noun),
    Noun \= ''.

%% A word that only stands before a noun has its one Japanese: 所谓的朋友来了.
japanese_word(Word, Japanese, 'ja-adverb') :-
    adnominal_japanese(Word, Japanese).
%% It is written so: 所谓的朋友来了.
ja_piece(Word, 40, 0, Japanese) :-
    adnominal_japanese(Word, Japanese).

%% adnominal_japanese(Word, Japanese): the leaf is such a word: 所谓的朋友来了.
adnominal_japanese(Word, Japanese) :-
    tree_leaf(Word, Last, adnominal),
    leaf_words(Word, Last, Text),
    adnominal_sense(Japanese, Text, _, 1).

%% A noun that no table has may be an adjective and a noun: 他/r 搬/v 大石块/n.
two_offer(Word, Adjective, Noun, 63) :-
    in_leaf(Word, _),
    halves(Word, 1, Left, Right),
    pattern(_, Adjective, Left, _, 1),
    conjugation(Adjective, _, i),
    noun_sense(Noun, Right, _, _, _, _, 1).
%% Or the stem of a する verb and a noun: 他/r 买/v 进口米/n.
two_offer(Word, Stem, Noun, 64) :-
    in_leaf(Word, _),
    halves(Word, 2, Left, Right),
    pattern(_, Verb, Left, _, 1),
    conjugation(Verb, Stem, suru),
    noun_sense(Noun, Right, _, _, _, _, 1).
