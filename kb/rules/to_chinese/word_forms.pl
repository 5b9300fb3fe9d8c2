% Words that are built on a verb or an adjective: honorific forms, and nouns that the lexicon lacks.

%% honorific_stem(Prefix, Stem, Text): お or ご and a stem are a polite form of the verb Text.
%% A stem that Sudachi knows for a verb: お待ちください.
honorific_stem(Prefix, Stem, Text) :-
    polite_frame(Prefix, Stem),
    part_of_speech(Stem, '動詞'),
    written(Stem, Stem, Text, 2).
%% One that it takes for a noun: 誰をお探しですか.
honorific_stem(Prefix, Stem, Text) :-
    polite_frame(Prefix, Stem),
    \+ part_of_speech(Stem, '動詞'),
    derived_from(Stem, '', Text),
    \+ polite_noun(Prefix, Stem).
%% The stem of a する verb: 私がご案内します.
honorific_stem(Prefix, Stem, Text) :-
    polite_frame(Prefix, Stem),
    part_of_speech(Stem, '名詞-普通名詞-サ変可能'),
    suffixed(Stem, Stem, 'する', Text, 1),
    \+ derived_from(Stem, '', _),
    \+ before_plain_copula(Stem).

%% polite_frame(Prefix, Stem): a polite prefix stands before the word, and an honorific ending after it: お待ちください.
polite_frame(Prefix, Stem) :-
    morpheme(Prefix, Text),
    prefix_word(Text, ''),
    after(Prefix, Stem),
    after(Stem, Next),
    written(Next, _, Ending, _),
    honorific_ending(Ending).

%% polite_noun(Prefix, Stem): the two are a listed noun, before the copula: 明日はお休みです.
polite_noun(Prefix, Stem) :-
    polite_frame(Prefix, Stem),
    before_plain_copula(Stem),
    action_noun(Stem).

%% before_plain_copula(Word): です follows the word: ご報告です.
before_plain_copula(Word) :-
    after(Word, Next),
    written(Next, Next, 'です', _).

%% Such a form is read as its verb: 先生は本をお読みになる.
offer(Prefix, Stem, verb, Text, 40) :-
    honorific_stem(Prefix, Stem, Text),
    pattern(_, Text, _, _, _).

%% The になる or する of the form adds no meaning: 先生は本をお読みになる.
other_meaning(Word, neutral) :-
    unit(Verb, Stem, verb, _),
    honorific_stem(Verb, Stem, _),
    beside(Verb, Word),
    entry(Word, Text),
    silent_honorific(Text).

%% The stem of a する verb is that verb before ください: 早く連絡ください.
offer(Stem, Stem, verb, Text, 43) :-
    suffixed(Stem, Stem, 'する', Text, 1),
    part_of_speech(Stem, '名詞-普通名詞-サ変可能'),
    pattern(_, Text, _, _, _),
    after(Stem, Next),
    written(Next, Next, '下さる', _).
%% So it is before 中 and the copula: 彼は原因を調査中だ.
offer(Stem, Stem, verb, Text, 43) :-
    suffixed(Stem, Stem, 'する', Text, 1),
    pattern(_, Text, _, 1, _),
    after(Stem, Next),
    morpheme(Next, '中'),
    after(Next, Copula),
    written(Copula, _, Form, _),
    copula_word(Form),
    \+ morpheme(Copula, 'に'),
    \+ particle_like(Copula, Copula).

%% built_noun(Word, Suffix, Chinese): a noun that no table has is made from a predicate with this Chinese.
built_noun(Word, Suffix, Chinese) :-
    kind(Word, unknown_noun),
    derived_from(Word, Suffix, Text),
    pattern(_, Text, Chinese, 1, _).

%% It is guessed to have the Chinese of that predicate.
chinese_of(Word, Chinese, 'from-pieces') :-
    built_noun(Word, _, Chinese).
%% A foreign name that no table has is spelt by its sounds: ノリスコさんが来る.
chinese_of(Word, Chinese, 'from-pieces') :-
    sounded_name(Word, Chinese).
%% A する verb that no table has keeps its characters: 彼は注油する.
verb_chinese(Word, Chinese, 'from-pieces') :-
    unit(Word, _, noun_verb, Text),
    in_chinese(Word, Chinese),
    \+ noun_sense(Text, _, _, _, _, _, _),
    \+ guessed_word(Text, _, noun, _, _, _).
source('from-pieces', zhja, '').
fires('from-pieces', 'ノリスコさんが来る。', 'ノリスコ').
spares('from-pieces', '田中さんが来る。', '田中').
weak('from-pieces').

%% The suffix adds its own Chinese, as 方 adds 的方法.
zh_piece(Word, 71, 1, Chinese) :-
    built_noun(Word, Suffix, _),
    derivation(Suffix, _, Chinese).

%% sounded_name(Word, Chinese): a name in katakana, and the characters for its sounds.
%% Sudachi calls it a name: ノリスコさんが来る.
sounded_name(Word, Chinese) :-
    kind(Word, unknown_noun),
    sounded(Word, Chinese),
    part_of_speech(Word, '名詞-固有名詞').
%% A title follows it: ポロネキさんが来る.
sounded_name(Word, Chinese) :-
    kind(Word, unknown_noun),
    sounded(Word, Chinese),
    has_suffix(Word, title).

%% Such a name is a person's: ノリスコさんが来る.
noun_sense_of(Word, Chinese, person, 1) :-
    sounded_name(Word, Chinese).
