% Numbers, counters and measure words.

%% A number and its measure word. 二 is 两 before one, except in a date or a label.
number_of(Word, Number) :-
    kind(Word, count),
    numeral(Word, Text),
    number_word(Text, Number).
number_of(Word, Number) :-
    kind(Word, count),
    numeral(Word, Number),
    \+ number_word(Number, _),
    \+ read_by_digit(Word).
number_of(Word, Digits) :-
    read_by_digit(Word),
    year_number(Word, Digits).
number_of(Word, Number) :-
    unit(Word, To, count, _),
    \+ numeral(Word, _),
    spelling(Word, To, Text, 1),
    whole_count(Text, Number, _).

number_of(Word, '十') :-
    kind(Word, count),
    morpheme(Word, '十分').

read_by_digit(Word) :-
    year_number(Word, _),
    unit(Word, _, count, '年').

liang(Word) :-
    number_of(Word, '二'),
    count_sort(Word, Sort),
    \+ ordinal_sort(Sort),
    \+ has_suffix(Word, ordinal).
liang(Word) :-
    number_of(Word, '二'),
    unit(Word, _, count, Counter),
    hour_counter(Counter).
ordinal_sort(date). ordinal_sort(label). ordinal_sort(bare).

zh_piece(Word, 68, 0, Number) :-
    number_of(Word, Number),
    \+ liang(Word).
zh_piece(Word, 68, 0, '两') :-
    liang(Word).
zh_piece(Word, 71, 0, Measure) :-
    measure_for(Word, Measure, _).

measure_for(Word, Measure, 'measure-word') :-
    unit(Word, _, count, Counter),
    japanese_counter(_, Counter, Measure),
    Measure \= ''.
measure_for(Word, Measure, 'measure-word') :-
    count_sort(Word, date),
    entry(Word, Counter),
    both_ways(Counter, Measure, _).
measure_for(Word, Measure, 'measure-word') :-
    count_sort(Word, length),
    entry(Word, Counter),
    both_ways(Counter, _, Measure).
measure_for(Word, Measure, 'measure-word') :-
    unit(Word, _, count, Counter),
    japanese_counter(thing, Counter, ''),
    modifies(Word, Head, count),
    \+ bottles(Word),
    noun_measure_of(Head, Measure).
measure_for(Word, Measure, 'measure-word') :-
    unit(Word, _, count, Counter),
    japanese_counter(thing, Counter, ''),
    \+ modifies(Word, _, count),
    Measure = '个'.
measure_for(Word, Measure, 'measure-word') :-
    bottles(Word),
    Measure = '瓶'.
measure_for(Word, Measure, 'measure-word') :-
    unit(Word, _, determiner, Text),
    determiner_word(Text, _, yes),
    modifies(Word, Head, determiner),
    \+ modifies(_, Head, count),
    \+ kind(Head, count),
    \+ usually_a(Head, position),
    noun_measure_of(Head, Measure).
source('measure-word', zhja, '').
fires('measure-word', '私は本を三冊買った。', '三冊').

bottles(Word) :-
    unit(Word, _, count, '本'),
    modifies(Word, Head, count),
    usually_a(Head, drink).

noun_measure_of(Head, Measure) :-
    listed_measure(Head, Measure),
    \+ has_suffix(Head, plural).
noun_measure_of(Head, '个') :-
    noun_word(Head),
    \+ listed_measure(Head, _),
    \+ has_suffix(Head, plural).
noun_measure_of(Head, '些') :-
    has_suffix(Head, plural).

listed_measure(Head, '家') :-
    has_suffix(Head, shop).
listed_measure(Head, Measure) :-
    unit(Head, _, noun, Text),
    \+ has_suffix(Head, shop),
    chinese_of(Head, Chinese, _),
    noun_sense(Text, Chinese, _, Measure, _, _, _),
    Measure \= ''.

%% A pointer that stands alone as an object takes 个: 我要这个.
zh_piece(Word, 72, 0, '个') :-
    chinese_of(Word, Text, _),
    pointing_word(Text),
    kind(Word, noun),
    depends(Word, Verb),
    \+ kind(Verb, copula).
zh_piece(Word, 72, 0, '个') :-
    chinese_of(Word, Text, _),
    pointing_word(Text),
    kind(Word, noun),
    before_copula(Word).
