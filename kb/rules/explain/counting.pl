% Measure words and 两, in a Chinese sentence and in a translation into Chinese.

%% The noun chooses its measure word: 一条裤子.
choice(Word, measure, Text, 'say-measure-of-noun') :-
    counts_noun(Word, _Noun),
    token(Word, Text),
    measure_use(Text, noun, _English, _Japanese, _Chinese).
source('say-measure-of-noun', zhja, '').
fires('say-measure-of-noun', '他买了一条裤子。', '条').
shows('say-measure-of-noun', noun_measure).

%% counts_noun(Measure, Noun): the measure word counts this noun.
%% Its count modifies the noun: 他买了一条裤子.
counts_noun(Measure, Noun) :-
    attached(Measure, Number, measure),
    attached(Number, Noun, count).
%% Its count follows a pointer that does.
counts_noun(Measure, Noun) :-
    attached(Measure, Number, measure),
    attached(Number, Pointer, counted),
    attached(Pointer, Noun, count).
%% It stands inside a split verb, before the object half: 她唱了一首歌.
counts_noun(Measure, Noun) :-
    found(First, Noun, _),
    measure(Measure),
    First < Measure,
    Measure < Noun.

%% A verbal measure word counts the times of an action: 看了三遍.
choice(Word, measure, Text, 'say-measure-of-action') :-
    role(Word, q),
    token(Word, Text),
    measure_use(Text, verb, _English, _Japanese, _Chinese).
source('say-measure-of-action', zhja, '').
fires('say-measure-of-action', '我看了三遍。', '遍').
shows('say-measure-of-action', verb_measure).

%% A unit follows the number with no other measure word: 三天.
choice(Word, measure, Text, 'say-measure-as-unit') :-
    role(Word, q),
    token(Word, Text),
    measure_use(Text, unit, _English, _Japanese, _Chinese).
source('say-measure-as-unit', zhja, '').
fires('say-measure-as-unit', '他在上海住了五年。', '年').

%% A question may name a unit by the 个 that it does without: 他在上海住了五年.
other_word(Word, measure, '个') :-
    role(Word, q),
    token(Word, Text),
    measure_use(Text, unit, _, _, _).

%% A measure word whose noun is understood: 我要三个.
choice(Word, measure, Text, 'say-measure-alone') :-
    role(Word, q),
    token(Word, Text),
    measure_use(Text, noun, _English, _Japanese, _Chinese).
source('say-measure-alone', zhja, '').
fires('say-measure-alone', '我要三个。', '个').
shows('say-measure-alone', noun_measure).

%% A pointer and its measure word may come as one word: 这位.
choice(Word, measure, Text, 'say-measure-in-pointer') :-
    role(Word, r),
    characters(Word, 2),
    ending(Word, Text),
    measure_use(Text, noun, _English, _Japanese, _Chinese),
    next(Word, Noun),
    role(Noun, n).
source('say-measure-in-pointer', zhja, '').
fires('say-measure-in-pointer', '这位/r 老师/n 很/d 年轻/a', '这位').
shows('say-measure-in-pointer', noun_measure).

%% In a translation the Chinese noun chooses, not the Japanese counter: 猫を二匹 is 两只猫.
choice(Word, measure, Measure, 'say-measure-from-noun') :-
    measure_for(Word, Measure, _),
    modifies(Word, Noun, _),
    noun_measure_of(Noun, Measure),
    measure_use(Measure, _, _English, _Japanese, _Chinese).
source('say-measure-from-noun', zhja, '').
fires('say-measure-from-noun', '私は猫を二匹飼っている。', '二匹').
shows('say-measure-from-noun', noun_measure).

%% A container, a unit or a count of times has its own Chinese: 二十歳 is 二十岁.
choice(Word, measure, Measure, 'say-measure-from-counter') :-
    measure_for(Word, Measure, _).
source('say-measure-from-counter', zhja, '').
fires('say-measure-from-counter', '彼は二十歳です。', '二十').

%% A question may name the measure word by the Japanese counter behind it, as 匹: 私は猫を二匹飼っている.
other_word(Word, measure, Counter) :-
    unit(Word, _, count, Counter).

%% 个 is the general measure word, but a noun with its own prefers that.
against(Word, measure, '个', poor, 'say-general-measure') :-
    decided(Word, measure, Measure, _),
    Measure \= '个',
    measured_noun(Word, _Noun, Text),
    noun_sense(_, Text, _, Measure, _, _, _),
    \+ noun_sense(_, Text, _, '个', _, _, _).
source('say-general-measure', zhja, '').
fires('say-general-measure', '他买了一条裤子。', '条').

%% The lexicon has the rival for this noun too.
against(Word, measure, Rival, yes, 'say-listed-measure') :-
    decided(Word, measure, Measure, _),
    asked_word(Rival),
    Rival \= Measure,
    measured_noun(Word, _Noun, Text),
    noun_sense(_, Text, _, Rival, _, _, _),
    measure_use(Rival, _, _English, _Japanese, _Chinese).
source('say-listed-measure', zhja, '').
fires('say-listed-measure', '我们有三个老师。', '个').
asked_in_example('say-listed-measure', '位').

%% The lexicon counts the noun with the chosen word, and not with the rival.
against(Word, measure, Rival, poor, 'say-unlisted-measure') :-
    decided(Word, measure, Measure, _),
    asked_word(Rival),
    Rival \= Measure,
    measured_noun(Word, _Noun, Text),
    noun_sense(_, Text, _, Measure, _, _, _),
    Measure \= '个',
    measure_use(Rival, noun, _English, _Japanese, _Chinese),
    \+ container_measure(Rival),
    \+ container_measure(Measure).
source('say-unlisted-measure', zhja, '').
fires('say-unlisted-measure', '他买了一条裤子。', '条').
asked_in_example('say-unlisted-measure', '件').

%% Another measure word counts other things.
against(Word, measure, Rival, open, 'say-other-measure') :-
    decided(Word, measure, Measure, _),
    asked_word(Rival),
    Rival \= Measure,
    measure_use(Rival, _, _English, _Japanese, _Chinese).
source('say-other-measure', zhja, '').
fires('say-other-measure', '私は魚を三匹買った。', '三匹').
asked_in_example('say-other-measure', '只').

%% A number cannot stand directly before its noun.
against(Word, measure, none, no, 'say-measure-needed') :-
    decided(Word, measure, _, _),
    measured_noun(Word, _Noun, _).
source('say-measure-needed', zhja, '').
fires('say-measure-needed', '他买了一条裤子。', '条').

%% measured_noun(Measure, Noun, Text): the noun that a measure word counts, with its Chinese.
%% In a Chinese sentence: 他买了一条裤子.
measured_noun(Measure, Noun, Text) :-
    counts_noun(Measure, Noun),
    last_text(Noun, Text).
%% In a translation: 私は猫を二匹飼っている.
measured_noun(Word, Noun, Text) :-
    measure_for(Word, _, _),
    modifies(Word, Noun, _),
    chinese_of(Noun, Text, _).

%% Two is 两 before a measure word: 两张票.
choice(Word, number, '两', 'say-liang') :-
    liang(Word),
    measure_for(Word, _Measure, _).
%% A Chinese sentence has it for the same reason: 我买了两张票.
choice(Word, number, '两', 'say-liang') :-
    token(Word, '两'),
    next(Word, After),
    role(After, q),
    token(After, _Measure).
source('say-liang', zhja, '').
fires('say-liang', '私は切符を二枚買った。', '二枚').

%% Any other number is written in Chinese numerals.
choice(Word, number, Number, 'say-number') :-
    number_of(Word, Number),
    \+ liang(Word).
source('say-number', zhja, '').
fires('say-number', '私は本を三冊買った。', '三冊').

%% Two is 二 in an ordinal, a date or a label: 二月.
against(Word, number, '两', no, 'say-er') :-
    number_of(Word, '二'),
    \+ liang(Word).
source('say-er', zhja, '').
fires('say-er', '私は二月に行く。', '二月').
