% The Japanese of the single words inside a split liheci, which are no leaves of the tree.
% The tables are those of the other direction, read from right to left.

%% ja_noun(Word, Japanese, Rule): the Japanese of a noun or pronoun inside a split word.
%% The core lexicon comes first, with 兄: 妹妹生哥哥的气.
ja_noun(Word, Japanese, 'ja-word') :-
    needs_japanese(Word),
    core_noun(Word, Japanese, _).

source('ja-word', yang_valency, '2.3').
fires('ja-word', '妹妹生哥哥的气。', '哥哥').
spares('ja-word', '妹妹生了气。', '气').

%% A name or a number that it lacks is respelled, 張偉: 别生张伟的气.
ja_noun(Word, Japanese, 'ja-spelling') :-
    needs_japanese(Word),
    \+ core_noun(Word, _, _),
    spelled(Word),
    ja_spelling(Word, Japanese).

source('ja-spelling', zhja, '').
fires('ja-spelling', '别生张伟的气。', '张伟').
spares('ja-spelling', '别生哥哥的气。', '哥哥').

% spelled_class(Class): names, foreign words and numbers, which are respelled and not translated.
spelled_class(nr). spelled_class(ns). spelled_class(x). spelled_class(m).

%% unknown_chinese(Word): a word in Chinese characters whose class nothing tells.
unknown_chinese(Word) :-
    leans(Word, x),
    \+ shape(Word, _).

%% Any other noun is guessed from the derived dictionary: 你少插几句嘴.
ja_noun(Word, Japanese, 'dictionary-guess') :-
    needs_japanese(Word),
    \+ core_noun(Word, _, _),
    \+ spelled(Word),
    token(Word, Text),
    guessed_word(Japanese, Text, noun, _, Evidence, yes),
    evidence(Evidence).

source('dictionary-guess', zhja, '').
fires('dictionary-guess', '别生拳手的气。', '拳手').
spares('dictionary-guess', '别生哥哥的气。', '哥哥').
weak('dictionary-guess').

% evidence(Evidence): the grounds on which a guessed word is trusted inside a split word.
evidence(both). evidence(glosses).

%% spelled(Word): its Japanese may be the same word in Japanese character forms: 鲁迅来了.
spelled(Word) :-
    leans(Word, Class),
    spelled_class(Class),
    \+ unknown_chinese(Word).

%% needs_japanese(Word): the word stands inside a split word, where no tree reaches it: 他生了我的气.
needs_japanese(Word) :-
    found(First, _, _),
    within(First, Word).

%% core_noun(Word, Japanese, Class): the preferred sense of a Chinese noun or pronoun in the core lexicon:
%% 他睡了一个长觉.
core_noun(Word, Japanese, Class) :-
    noun_row(Word, Japanese, Class, Rank),
    \+ better_noun_row(Word, Rank).

%% noun_row(Word, Japanese, Class, Rank): any of its senses there. The lowest Rank is preferred: 他睡了一个长觉.
noun_row(Word, Japanese, Class, Rank) :-
    needs_japanese(Word),
    token(Word, Text),
    noun_sense(Japanese, Text, Class, _, _, _, Rank).

%% better_noun_row(Word, Rank): the noun has a sense that is preferred to the one of this Rank: 你瞎操什么心哪？
better_noun_row(Word, Rank) :-
    noun_row(Word, _, _, Rank),
    noun_row(Word, _, _, Better),
    Better < Rank.

%% ja_adjective(Word, Japanese, Rule): the Japanese of an adjective inside a split word.
%% The core lexicon's preferred sense, 大きい: 他吃了大亏.
ja_adjective(Word, Japanese, 'ja-word') :-
    adjective_row(Word, Japanese, Rank),
    \+ better_adjective_row(Word, Rank).
%% Failing that, a guess from the derived dictionary: 厂长当众发了一通火.
ja_adjective(Word, Japanese, 'dictionary-guess') :-
    describing(Word),
    \+ adjective_row(Word, _, _),
    token(Word, Text),
    guessed_word(Japanese, Text, predicate, _, Evidence, yes),
    evidence(Evidence).

%% describing(Word): a word inside a split word that can be an adjective, and does not just grade another:
%% 他吃了很大的亏.
describing(Word) :-
    needs_japanese(Word),
    can_be(Word, Class),
    attribute_class(Class),
    \+ grades(Word, _).

%% adjective_row(Word, Japanese, Rank): a sense of the word that is an adjective in Japanese too: 他吃了很大的亏.
adjective_row(Word, Japanese, Rank) :-
    describing(Word),
    token(Word, Text),
    pattern(_, Japanese, Text, _, Rank),
    conjugation(Japanese, _, Class),
    adjective_class(Class).

% adjective_class(Class): the conjugation classes of Japanese adjectives, those of 高い, いい and 静かだ.
adjective_class(i). adjective_class(ii). adjective_class(na).

%% better_adjective_row(Word, Rank): the adjective has a sense that is preferred to the one of this Rank:
%% 他吃了很大的亏.
better_adjective_row(Word, Rank) :-
    adjective_row(Word, _, Rank),
    adjective_row(Word, _, Better),
    Better < Rank.

%% ja_adverb(Word, Japanese, Rule): the Japanese of an adverb inside a split word.
%% The core lexicon's preferred sense, とても: 他吃了很大的亏.
ja_adverb(Word, Japanese, 'ja-word') :-
    adverb_row(Word, Japanese, Rank),
    \+ better_adverb_row(Word, Rank).
%% Failing that, a guess from the derived dictionary: 他吃了异常大的亏.
ja_adverb(Word, Japanese, 'dictionary-guess') :-
    needs_japanese(Word),
    leans(Word, d),
    \+ adverb_row(Word, _, _),
    token(Word, Text),
    guessed_word(Japanese, Text, adverb, _, Evidence, yes),
    evidence(Evidence).

%% adverb_row(Word, Japanese, Rank): any sense of the adverb in the core lexicon. The lowest Rank is preferred:
%% 他吃了很大的亏.
adverb_row(Word, Japanese, Rank) :-
    needs_japanese(Word),
    token(Word, Text),
    adverb_sense(Japanese, Text, _, _, Rank).

%% better_adverb_row(Word, Rank): the adverb has a sense that is preferred to the one of this Rank: 他念了一会儿书.
better_adverb_row(Word, Rank) :-
    adverb_row(Word, _, Rank),
    adverb_row(Word, _, Better),
    Better < Rank.

%% ja_quantity(Word, Japanese, Rule): the Japanese of one token of a count inside a split word: 他结过两次婚.
ja_quantity(Word, Japanese, 'ja-counter') :-
    needs_japanese(Word),
    quantity_japanese(Word, Japanese).

source('ja-counter', zhja, '').
fires('ja-counter', '他结过两次婚。', '两次').
spares('ja-counter', '他结过婚。', '婚').

%% quantity_japanese(Word, Japanese): what the word is in Japanese, if it is part of a count or a duration.
%% A set amount has its own Japanese, しばらく: 他睡了一会儿觉.
quantity_japanese(Word, Japanese) :-
    set_quantity(Word, Japanese).
%% A number is respelled, 三: 他请了三天假.
quantity_japanese(Word, Japanese) :-
    leans(Word, m),
    \+ set_quantity(Word, _),
    ja_spelling(Word, Japanese).
%% Any other measure word takes its counter, 回: 他结过三十次婚.
quantity_japanese(Word, Japanese) :-
    token(Word, Text),
    \+ leans(Word, m),
    \+ set_quantity(Word, _),
    counter(Japanese, Text, yes).

%% set_quantity(Word, Japanese): a word of a count whose Japanese is neither a number nor the usual counter.
%% An amount is translated whole, しばらく: 他睡了一会儿觉.
set_quantity(Word, Japanese) :-
    token(Word, Text),
    amount(Text, Japanese).
%% A measure word that has dropped its 一 gets it back, 一回: 他/r 投/v 了/u 次/q 稿/n.
set_quantity(Word, Japanese) :-
    token(Word, Text),
    lone_measure(Text, Japanese),
    \+ after_count(Word).
%% 个 before a unit of time is left out, 二時間: 他睡了两个小时觉.
set_quantity(Word, '') :-
    token(Word, '个'),
    before_time_unit(Word).
%% A unit of time after a count is a duration, 時間: 他睡了两个小时觉.
set_quantity(Word, Japanese) :-
    token(Word, Text),
    duration_counter(Text, Japanese),
    after_count(Word),
    \+ names_date(Word).
%% In a date it takes the date's counter, 1998年: 她1998年结的婚.
set_quantity(Word, Japanese) :-
    token(Word, Text),
    date_counter(Text, Japanese),
    names_date(Word).
%% Any other 个 after a number counts occasions, 回: 他洗了两个澡.
set_quantity(Word, Japanese) :-
    token(Word, '个'),
    after_count(Word),
    \+ before_time_unit(Word),
    general_counter(Word, Japanese).

%% after_count(Word): a count stands right before the word.
%% A number: 他请了三天假.
after_count(Word) :-
    next(Before, Word),
    counts(Before).
%% The 个 of a count: 他睡了两个小时觉.
after_count(Word) :-
    next(Before, Word),
    token(Before, '个').

%% before_time_unit(Word): the next word is a unit in which time is measured: 他睡了两个小时觉.
before_time_unit(Word) :-
    next(Word, Unit),
    token(Unit, Text),
    duration_counter(Text, _).

%% names_date(Word): the unit makes a date, as in 三月, and not a length of time, as in 三个月: 她1998年结的婚.
names_date(Word) :-
    token(Word, Text),
    date_counter(Text, _),
    next(Number, Word),
    leans(Number, m),
    \+ short_year(Word),
    \+ minutes_long(Word).

%% short_year(Word): 年 after fewer than four characters, other than 哪, counts years: 他念了四年书.
short_year(Word) :-
    token(Word, '年'),
    next(Number, Word),
    characters(Number, Length),
    Length < 4,
    \+ token(Number, '哪').

%% minutes_long(Word): 点 inside a split word is an amount, and no hour of the clock: 他吃了点亏.
minutes_long(Word) :-
    token(Word, '点'),
    within(_, Word).

%% general_counter(Word, Japanese): the counter for 个 inside a split word, where it counts occasions: 他吃了很大的亏.
general_counter(Word, '回') :-
    within(_, Word).

%% large_number(Number): a number too large for つ, which stops at nine.
%% A numeral of several characters takes 個: 我买了二十个苹果.
large_number(Number) :-
    characters(Number, Length),
    Length > 1.
%% So does 十: 我买了十个苹果.
large_number(Number) :-
    token(Number, '十').
