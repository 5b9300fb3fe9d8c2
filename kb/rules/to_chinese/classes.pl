% The senses and semantic classes of Japanese nouns and counts.

:- table is_a/2, class_depth/2, ancestor/2.

%% noun_sense_of(Word, Chinese, Class, Rank): every sense that a noun can have.
noun_sense_of(Word, Chinese, Class, Rank) :-
    unit(Word, _, noun, Text),
    noun_sense(Text, Chinese, Class, _, _, Rank, _).
noun_sense_of(Word, Chinese, Class, 1) :-
    unit(Word, _, guessed_noun, Text),
    guessed_word(Text, Chinese, noun, Class, _, _).
noun_sense_of(Word, Chinese, person, 1) :-
    kind(Word, name),
    in_chinese(Word, Chinese),
    \+ place_name(Word).
noun_sense_of(Word, Chinese, region, 1) :-
    kind(Word, name),
    in_chinese(Word, Chinese),
    place_name(Word).
noun_sense_of(Word, Chinese, any, 1) :-
    kind(Word, unknown_noun),
    in_chinese(Word, Chinese),
    readable(Word).
noun_sense_of(Word, '', activity, 1) :-
    kind(Word, nominaliser).
noun_sense_of(Word, '', Class, 1) :-
    count_sort(Word, Sort),
    sort_class(Sort, Class).
sort_class(thing, any). sort_class(times, quantity). sort_class(length, period). sort_class(date, time_point).
sort_class(value, quantity). sort_class(label, room). sort_class(bare, quantity).

place_name(Word) :-
    part_of_speech(Word, '名詞-固有名詞-地名'),
    \+ has_suffix(Word, title).

readable(Word) :-
    in_chinese(Word, Text),
    word_class(Text, _, _).
readable(Word) :-
    in_chinese(Word, Text),
    dictionary_class(Text, _).
readable(Word) :-
    latin_letters(Word).

count_sort(Word, Sort) :-
    unit(Word, _, count, Counter),
    japanese_counter(Sort, Counter, _).
count_sort(Word, bare) :-
    unit(Word, _, count, '').
count_sort(Word, date) :-
    unit(Word, _, count, Counter),
    both_ways(Counter, _, _),
    dated(Word).
count_sort(Word, length) :-
    unit(Word, _, count, Counter),
    both_ways(Counter, _, _),
    \+ dated(Word).

%% 三日 is a date next to a month or an hour, or before に; a year is one if it is written in four digits.
dated(Word) :-
    unit(Word, _, count, _),
    beside(Other, Word),
    unit(Other, _, count, Counter),
    japanese_counter(date, Counter, _).
dated(Word) :-
    unit(Word, _, count, '日'),
    has_particle(Word, 'に'),
    \+ next_count(Word).
dated(Word) :-
    unit(Word, _, count, '日'),
    beside(Word, Copula),
    kind(Copula, copula).
dated(Word) :-
    year_number(Word, _),
    unit(Word, _, count, '年').

next_count(Word) :-
    after_particles(Word, Next),
    kind(Next, count).

ancestor(Class, Class) :-
    noun_sense_of(_, _, Class, _).
ancestor(Class, Parent) :-
    ancestor(Class, Child),
    subclass(Parent, Child).
ancestor(Class, Other) :-
    ancestor(Class, Child),
    also_class(Child, Other).

class_depth(any, 0) :-
    morpheme(1, _).
class_depth(Class, Depth) :-
    class_depth(Parent, Above),
    subclass(Parent, Class),
    one_deeper(Above, Depth).
one_deeper(0, 1). one_deeper(1, 2). one_deeper(2, 3). one_deeper(3, 4). one_deeper(4, 5).

%% is_a(Word, Class): in some sense. usually_a(Word, Class): in its first.
is_a(Word, Class) :-
    noun_sense_of(Word, _, Own, _),
    ancestor(Own, Class).
is_a(Word, name) :-
    kind(Word, name).
is_a(Word, name) :-
    unit(Word, _, noun, '何').
is_a(Word, person) :-
    unit(Word, _, count, '人').
is_a(Word, person) :-
    has_suffix(Word, Effect),
    person_effect(Effect).
is_a(Word, Parent) :-
    is_a(Word, person),
    person_is(Parent).
person_is(agent). person_is(any).
person_effect(title). person_effect(plural).

usually_a(Word, Class) :-
    noun_sense_of(Word, _, Own, 1),
    ancestor(Own, Class),
    \+ time_relation(Word).
usually_a(Word, Class) :-
    time_relation(Word),
    time_class(Class).
usually_a(Word, place) :-
    unit(Word, _, noun, '方'),
    after_particles(Owner, Word),
    noun_sense_of(Owner, _, Own, 1),
    ancestor(Own, place).
usually_a(Word, person) :-
    has_suffix(Word, title).
time_class(time). time_class(time_point).

%% 前 and 後 speak of time after a clause, a length of time or an event: 寝る前, 三年前, 食事の後.
time_relation(Word) :-
    unit(Word, _, noun, Text),
    relative_time(Text, _),
    after_endings(_, Word).
time_relation(Word) :-
    unit(Word, _, noun, Text),
    relative_time(Text, _),
    after_noun(Count, Word),
    kind(Count, count).
time_relation(Word) :-
    unit(Word, _, noun, Text),
    relative_time(Text, _),
    after_particles(Owner, Word),
    has_particle(Owner, 'の'),
    noun_sense_of(Owner, _, Own, 1),
    ancestor(Own, Class),
    happening(Class).
happening(activity). happening(event). happening(meal). happening(time).

animate(Word) :-
    usually_a(Word, Class),
    animate_class(Class).
