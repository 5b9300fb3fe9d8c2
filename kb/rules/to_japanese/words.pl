% The Japanese of single Chinese words. The tables are those of the other direction, read from right to left.

%% ja_noun(Word, Japanese, Rule): closed lists first, then the core lexicon, then names, then the derived dictionary.
ja_noun(Word, Japanese, 'ja-word') :-
    needs_japanese(Word),
    core_noun(Word, Japanese, _).

source('ja-word', yang_valency, '2.3').
fires('ja-word', '妹妹生哥哥的气。', '哥哥').
spares('ja-word', '妹妹生了气。', '气').

ja_noun(Word, Japanese, 'ja-spelling') :-
    needs_japanese(Word),
    \+ core_noun(Word, _, _),
    spelled(Word),
    ja_spelling(Word, Japanese).

source('ja-spelling', zhja, '').
fires('ja-spelling', '别生张伟的气。', '张伟').
spares('ja-spelling', '别生哥哥的气。', '哥哥').

spelled_class(nr). spelled_class(ns). spelled_class(x). spelled_class(m).

unknown_chinese(Word) :-
    leans(Word, x),
    \+ shape(Word, _).

ja_noun(Word, Japanese, 'dictionary-guess') :-
    needs_japanese(Word),
    \+ core_noun(Word, _, _),
    \+ spelled(Word),
    token(Word, Text),
    guessed_word(Japanese, Text, noun, _, Evidence, yes),
    evidence(Evidence).

source('dictionary-guess', zhja, '').
fires('dictionary-guess', '别生前妻的气。', '前妻').
spares('dictionary-guess', '别生哥哥的气。', '哥哥').
weak('dictionary-guess').

evidence(both). evidence(glosses).

spelled(Word) :-
    leans(Word, Class),
    spelled_class(Class),
    \+ unknown_chinese(Word).

needs_japanese(Word) :-
    found(First, _, _),
    within(First, Word).


%% core_noun(Word, Japanese, Class): the preferred row for a Chinese noun or pronoun.
core_noun(Word, Japanese, Class) :-
    noun_row(Word, Japanese, Class, Rank),
    \+ better_noun_row(Word, Rank).

noun_row(Word, Japanese, Class, Rank) :-
    needs_japanese(Word),
    token(Word, Text),
    noun_sense(Japanese, Text, Class, _, _, _, Rank).

better_noun_row(Word, Rank) :-
    noun_row(Word, _, _, Rank),
    noun_row(Word, _, _, Better),
    Better < Rank.

%% ja_adjective(Word, Japanese, Rule): an adjective that modifies a noun or a verb.
ja_adjective(Word, Japanese, 'ja-word') :-
    adjective_row(Word, Japanese, Rank),
    \+ better_adjective_row(Word, Rank).
ja_adjective(Word, Japanese, 'dictionary-guess') :-
    describing(Word),
    \+ adjective_row(Word, _, _),
    token(Word, Text),
    guessed_word(Japanese, Text, predicate, _, Evidence, yes),
    evidence(Evidence).

describing(Word) :-
    needs_japanese(Word),
    can_be(Word, Class),
    attribute_class(Class),
    \+ grades(Word, _).

adjective_row(Word, Japanese, Rank) :-
    describing(Word),
    token(Word, Text),
    pattern(_, Japanese, Text, _, Rank),
    conjugation(Japanese, _, Class),
    adjective_class(Class).

adjective_class(i). adjective_class(ii). adjective_class(na).

better_adjective_row(Word, Rank) :-
    adjective_row(Word, _, Rank),
    adjective_row(Word, _, Better),
    Better < Rank.

ja_adverb(Word, Japanese, 'ja-word') :-
    adverb_row(Word, Japanese, Rank),
    \+ better_adverb_row(Word, Rank).
ja_adverb(Word, Japanese, 'dictionary-guess') :-
    needs_japanese(Word),
    leans(Word, d),
    \+ adverb_row(Word, _, _),
    token(Word, Text),
    guessed_word(Japanese, Text, adverb, _, Evidence, yes),
    evidence(Evidence).

adverb_row(Word, Japanese, Rank) :-
    needs_japanese(Word),
    token(Word, Text),
    adverb_sense(Japanese, Text, _, _, Rank).

better_adverb_row(Word, Rank) :-
    adverb_row(Word, _, Rank),
    adverb_row(Word, _, Better),
    Better < Rank.

%% ja_quantity(Word, Japanese, Rule): one token of a count or a duration.
ja_quantity(Word, Japanese, 'ja-counter') :-
    needs_japanese(Word),
    quantity_japanese(Word, Japanese).

source('ja-counter', zhja, '').
fires('ja-counter', '他结过两次婚。', '两次').
spares('ja-counter', '他结过婚。', '婚').

quantity_japanese(Word, Japanese) :-
    set_quantity(Word, Japanese).
quantity_japanese(Word, Japanese) :-
    leans(Word, m),
    \+ set_quantity(Word, _),
    ja_spelling(Word, Japanese).
quantity_japanese(Word, Japanese) :-
    token(Word, Text),
    \+ leans(Word, m),
    \+ set_quantity(Word, _),
    counter(Japanese, Text, yes).

%% Amounts with a Japanese of their own, and counts that have dropped their 一: 投次稿.
set_quantity(Word, Japanese) :-
    token(Word, Text),
    amount(Text, Japanese).
set_quantity(Word, Japanese) :-
    token(Word, Text),
    lone_measure(Text, Japanese),
    \+ after_count(Word).
set_quantity(Word, '') :-
    token(Word, '个'),
    before_time_unit(Word).
set_quantity(Word, Japanese) :-
    token(Word, Text),
    duration_counter(Text, Japanese),
    after_count(Word),
    \+ names_date(Word).
set_quantity(Word, Japanese) :-
    token(Word, Text),
    date_counter(Text, Japanese),
    names_date(Word).
set_quantity(Word, Japanese) :-
    token(Word, '个'),
    after_count(Word),
    \+ before_time_unit(Word),
    general_counter(Word, Japanese).

after_count(Word) :-
    next(Before, Word),
    counts(Before).
after_count(Word) :-
    next(Before, Word),
    token(Before, '个').

before_time_unit(Word) :-
    next(Word, Unit),
    token(Unit, Text),
    duration_counter(Text, _).

%% 三月 and 1998年 name a date; 三个月 and 四年 a length of time.
names_date(Word) :-
    token(Word, Text),
    date_counter(Text, _),
    next(Number, Word),
    leans(Number, m),
    \+ short_year(Word),
    \+ minutes_long(Word).

short_year(Word) :-
    token(Word, '年'),
    next(Number, Word),
    characters(Number, Length),
    Length < 4,
    \+ token(Number, '哪').

minutes_long(Word) :-
    token(Word, '点'),
    within(_, Word).

general_counter(Word, '回') :-
    within(_, Word).

large_number(Number) :-
    characters(Number, Length),
    Length > 1.
large_number(Number) :-
    token(Number, '十').
