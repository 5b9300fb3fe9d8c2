% The senses and semantic classes of Japanese nouns and counts: Yang, Murakami et al., section 2.3.

%% noun_sense_of(Word, Chinese, Class, Rank): a sense that the noun can have, and its class. Rank 1 is the usual one.
%% Each sense in the core lexicon, as 木 is 树, a tree, and 木头, a material: 彼は木を植える → 他种树.
noun_sense_of(Word, Chinese, Class, Rank) :-
    unit(Word, _, noun, Text),
    noun_sense(Text, Chinese, Class, _, _, Rank, _),
    Rank < 90.
%% The one sense that the guessed dictionary gives: 私は珊瑚を見る → 我看珊瑚.
noun_sense_of(Word, Chinese, Class, 1) :-
    unit(Word, _, guessed_noun, Text),
    guessed_word(Text, Chinese, noun, Class, _, _).
%% A name is a person's, and keeps its characters: 田中さんが来る → 田中来.
noun_sense_of(Word, Chinese, person, 1) :-
    kind(Word, name),
    in_chinese(Word, Chinese),
    \+ place_name(Word).
%% A place name is a region: 私は口和へ行く.
noun_sense_of(Word, Chinese, region, 1) :-
    kind(Word, name),
    in_chinese(Word, Chinese),
    place_name(Word).
%% An unknown noun without kana stands for itself, and is of no special class: 彼はXYZを使う → 他使用XYZ.
noun_sense_of(Word, Chinese, any, 1) :-
    kind(Word, unknown_noun),
    in_chinese(Word, Chinese).
%% A clause with の or こと is an activity, and the の has no Chinese: 私は泳ぐのが好きだ → 我喜欢游泳.
noun_sense_of(Word, '', activity, 1) :-
    kind(Word, nominaliser).
%% A count takes its class from its counter: 私は七時に起きる → 我七点起床.
noun_sense_of(Word, '', Class, 1) :-
    count_sort(Word, Sort),
    sort_class(Sort, Class).

% sort_class(Sort, Class): the semantic class of each sort of count, as 三時間 is a period and 三階 a room.
sort_class(thing, any). sort_class(times, quantity). sort_class(length, period). sort_class(date, time_point).
sort_class(value, quantity). sort_class(label, room). sort_class(bare, quantity).

%% place_name(Word): Sudachi calls it the name of a place, and no さん makes a person of it: 私は仙台へ行く → 我去仙台.
place_name(Word) :-
    part_of_speech(Word, '名詞-固有名詞-地名'),
    \+ has_suffix(Word, title).

%% count_sort(Word, Sort): whether it counts things, times or time, or is a date, a value, a label or a bare number.
%% Most counters settle it, as 冊 counts things: 私は本を三冊買う → 我买三本书.
count_sort(Word, Sort) :-
    unit(Word, _, count, Counter),
    japanese_counter(Sort, Counter, _).
%% A numeral with no counter is bare: 答えは五です → 答案是五.
count_sort(Word, bare) :-
    unit(Word, _, count, '').
%% 年, 日 and 分 give a date where something shows it: 私は五日に行く → 我五号去.
count_sort(Word, date) :-
    unit(Word, _, count, Counter),
    both_ways(Counter, _, _),
    dated(Word).
%% Otherwise they give a length of time: 私は五日休む → 我休息五天.
count_sort(Word, length) :-
    unit(Word, _, count, Counter),
    both_ways(Counter, _, _),
    \+ dated(Word).

%% dated(Word): a count in 年, 日 or 分 names a point in time, not a length.
%% It follows a month or an hour: 私は三時五分に行く → 我三点五分去.
dated(Word) :-
    unit(Word, _, count, _),
    beside(Other, Word),
    unit(Other, _, count, Counter),
    japanese_counter(date, Counter, _).
%% 日 before に, unless a count follows as in 一日に三回: 私は五日に行く → 我五号去.
dated(Word) :-
    unit(Word, _, count, '日'),
    has_particle(Word, 'に'),
    \+ next_count(Word).
%% 日 before the copula: 今日は五日です → 今天是五号.
dated(Word) :-
    unit(Word, _, count, '日'),
    beside(Word, Copula),
    kind(Copula, copula).
%% A year of four digits: 彼は2008年に来た → 他2008年来了.
dated(Word) :-
    year_number(Word, _),
    unit(Word, _, count, '年').

%% next_count(Word): a count follows the word and its particles: 私は週に二回泳ぐ → 我每周游两次泳.
next_count(Word) :-
    after_particles(Word, Next),
    kind(Next, count).

:- table ancestor/2.
%% ancestor(Class, Above): Above is the class of some noun of the sentence, or a wider class that includes it:
%% 塩はいらないよ.
ancestor(Class, Class) :-
    noun_sense_of(_, _, Class, _).
ancestor(Class, Parent) :-
    ancestor(Class, Child),
    subclass(Parent, Child).
%% A class may have a second parent, as an organization is a place too: 私は会社へ行く → 我去公司.
ancestor(Class, Other) :-
    ancestor(Class, Child),
    also_class(Child, Other).

:- table class_depth/2.
%% class_depth(Class, Depth): how many steps the class lies below `any`. A deeper class is more specific:
%% お待ちください.
class_depth(any, 0) :-
    morpheme(1, _).
class_depth(Class, Depth) :-
    class_depth(Parent, Above),
    subclass(Parent, Class),
    one_deeper(Above, Depth).

% one_deeper(Depth, Next): the levels of the hierarchy, listed so that counting them must end.
one_deeper(0, 1). one_deeper(1, 2). one_deeper(2, 3). one_deeper(3, 4). one_deeper(4, 5).

:- table is_a/2.
%% is_a(Word, Class): in some sense the noun is of this class, so it may fill a slot that asks for the class.
%% The class of any of its senses, and each class above that: 彼は木を植える → 他种树.
is_a(Word, Class) :-
    noun_sense_of(Word, _, Own, _),
    ancestor(Own, Class).
%% A proper noun is also a name: 私は田中と言います → 我叫田中.
is_a(Word, name) :-
    kind(Word, name).
%% So is one that the lexicon lists: 私はトムと言います.
is_a(Word, name) :-
    kind(Word, noun),
    part_of_speech(Word, '名詞-固有名詞').
%% 何 may stand for a name: 名前は何ですか → 名字是什么.
is_a(Word, name) :-
    unit(Word, _, noun, '何').
%% A count in 人 is a person: 学生が三人いる → 有三个学生.
is_a(Word, person) :-
    unit(Word, _, count, '人').
%% A noun with さん or たち is a person: 猫たちが来る → 猫们来.
is_a(Word, person) :-
    has_suffix(Word, Effect),
    person_effect(Effect).
%% Whatever is a person is an agent too: 学生が三人いる → 有三个学生.
is_a(Word, Parent) :-
    is_a(Word, person),
    person_is(Parent).

% person_is(Class): the classes above `person`.
person_is(agent). person_is(any).

% person_effect(Effect): the kinds of suffix that only people take, as さん and たち.
person_effect(title). person_effect(plural).

%% usually_a(Word, Class): the noun is of this class when no slot asks for another sense.
%% The class of its first sense, and each class above that: 私は図書館で読む → 我在图书馆读.
usually_a(Word, Class) :-
    noun_sense_of(Word, _, Own, 1),
    ancestor(Own, Class),
    \+ time_relation(Word).
%% 前 or 後 is a time, not a position, where it speaks of time: 私は寝る前に本を読む → 我睡觉前看书.
usually_a(Word, Class) :-
    time_relation(Word),
    time_class(Class).
%% 方 after a place is a place, not a person: 彼は駅の方へ走る → 他向车站跑.
usually_a(Word, place) :-
    unit(Word, _, noun, '方'),
    after_particles(Owner, Word),
    noun_sense_of(Owner, _, Own, 1),
    ancestor(Own, place).
%% A noun with a title is a person: うさぎさんが来る → 兔子来.
usually_a(Word, person) :-
    has_suffix(Word, title).

% time_class(Class): the classes of a point in time.
time_class(time). time_class(time_point).

%% time_relation(Word): a noun such as 前, 後 or 時 places an event in time by what comes before it.
%% After a clause: 私は寝る前に本を読む → 我睡觉前看书.
time_relation(Word) :-
    unit(Word, _, noun, Text),
    relative_time(Text, _),
    after_endings(_, Word).
%% After a count: 彼は三年前に来た → 他三年前来了.
time_relation(Word) :-
    unit(Word, _, noun, Text),
    relative_time(Text, _),
    after_noun(Count, Word),
    kind(Count, count).
%% After an event or a time, with の: 私は試験の前に復習する → 我考试前复习.
time_relation(Word) :-
    unit(Word, _, noun, Text),
    relative_time(Text, _),
    after_particles(Owner, Word),
    has_particle(Owner, 'の'),
    noun_sense_of(Owner, _, Own, 1),
    ancestor(Own, Class),
    happening(Class).

% happening(Class): the classes of noun that take up time, so that they have a before and an after.
happening(activity). happening(event). happening(meal). happening(time). happening(weather).

%% animate(Word): it is usually a person, an animal or an organization, and so can act: 犬が走る → 狗跑.
animate(Word) :-
    usually_a(Word, Class),
    animate_class(Class).
