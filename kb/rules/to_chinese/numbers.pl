% Numbers, counters and measure words.

%% number_of(Word, Number): the number of a count, as Chinese writes it.
%% 何, 数 or 幾 before a counter is 几: あなたは本を何冊買いますか → 你买几本书.
number_of(Word, Number) :-
    kind(Word, count),
    numeral(Word, Text),
    number_word(Text, Number).
%% A numeral is itself: 私は本を三冊買う → 我买三本书.
number_of(Word, Number) :-
    kind(Word, count),
    numeral(Word, Number),
    \+ number_word(Number, _),
    \+ read_by_digit(Word),
    \+ entry(Word, '%').
%% A percentage keeps its figures: 物価が15%上がる.
number_of(Word, Figures) :-
    unit(Word, _, count, '%'),
    morpheme(Word, Figures).
%% A year is read digit by digit: 彼は2008年に来た → 他2008年来了.
number_of(Word, Digits) :-
    read_by_digit(Word),
    year_number(Word, Digits).
%% A count that Sudachi leaves whole has its number listed: 学生が二人いる → 有两个学生.
number_of(Word, Number) :-
    unit(Word, To, count, _),
    \+ numeral(Word, _),
    spelling(Word, To, Text, 1),
    whole_count(Text, Number, _).

%% 十分 is ten: 私は十分待った → 我等了十分钟.
number_of(Word, '十') :-
    kind(Word, count),
    morpheme(Word, '十分').

%% read_by_digit(Word): the count is a year of four digits: 彼は2008年に来た → 他2008年来了.
read_by_digit(Word) :-
    year_number(Word, _),
    unit(Word, _, count, '年').

%% liang(Word): its 二 is said as 两.
%% Before a measure word, except in a date, a label or an ordinal: 私は本を二冊買う → 我买两本书.
liang(Word) :-
    number_of(Word, '二'),
    count_sort(Word, Sort),
    \+ ordinal_sort(Sort),
    \+ has_suffix(Word, ordinal).
%% In two o'clock: 今は二時です → 现在两点.
liang(Word) :-
    number_of(Word, '二'),
    unit(Word, _, count, Counter),
    hour_counter(Counter).

% ordinal_sort(Sort): the sorts of count that name a place in a series, or a number itself, and so keep 二.
ordinal_sort(date). ordinal_sort(label). ordinal_sort(bare).

%% A count says its number: 私は本を三冊買う → 我买三本书.
zh_piece(Word, 68, 0, Number) :-
    number_of(Word, Number),
    \+ liang(Word).
%% Or 两 for 二: 私は本を二冊買う → 我买两本书.
zh_piece(Word, 68, 0, '两') :-
    liang(Word).
%% 何 with も is 好几, "a good many": 私は何時間も待った.
zh_piece(Word, 66, 0, '好') :-
    number_of(Word, '几'),
    has_particle(Word, 'も').
%% A fraction ends in its upper number: 学生の三分の一は女性だ.
zh_piece(Word, 72, 0, Number) :-
    unit(Word, To, count, '分の'),
    numeral(To, Number).
%% The measure word follows the number or the pointer: 私はこの本を買う → 我买这本书.
zh_piece(Word, 71, 0, Measure) :-
    measure_for(Word, Measure, _).

%% measure_for(Word, Measure, Rule): the measure word that follows a count or a determiner.
%% A counter with a Chinese of its own: 私はお茶を三杯飲む → 我喝三杯茶.
measure_for(Word, Measure, 'measure-word') :-
    unit(Word, _, count, Counter),
    japanese_counter(_, Counter, Measure),
    Measure \= ''.
%% 年, 日 or 分 as a date: 私は五日に行く → 我五号去.
measure_for(Word, Measure, 'measure-word') :-
    count_sort(Word, date),
    entry(Word, Counter),
    both_ways(Counter, Measure, _),
    \+ full_date(Word).
%% After a month, the day is 日: 私は五月五日に行く.
measure_for(Word, Measure, 'measure-word') :-
    full_date(Word),
    Measure = '日'.
%% The same as a length of time: 私は五日休む → 我休息五天.
measure_for(Word, Measure, 'measure-word') :-
    count_sort(Word, length),
    entry(Word, Counter),
    both_ways(Counter, _, Measure).
%% A counter such as つ, 本 or 枚 gives way to the measure word of the noun: 私は紙を三枚買う → 我买三张纸.
measure_for(Word, Measure, 'measure-word') :-
    unit(Word, _, count, Counter),
    japanese_counter(thing, Counter, ''),
    modifies(Word, Head, count),
    \+ bottles(Word),
    noun_measure_of(Head, Measure).
%% With no noun to count it is 个: 三つください → 请给我三个.
measure_for(Word, Measure, 'measure-word') :-
    unit(Word, _, count, Counter),
    japanese_counter(thing, Counter, ''),
    \+ modifies(Word, _, count),
    Measure = '个'.
%% 本 with a drink is 瓶: 私はビールを二本飲む → 我喝两瓶啤酒.
measure_for(Word, Measure, 'measure-word') :-
    bottles(Word),
    Measure = '瓶'.
%% この, その and their like take the measure word of the noun, unless a count supplies it:
%% 私はこの本を買う → 我买这本书.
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

%% full_date(Word): the count is the day of a month that is named: 私は五月五日に行く.
full_date(Word) :-
    unit(Word, _, count, '日'),
    beside(Month, Word),
    unit(Month, _, count, '月').

%% bottles(Word): the counter 本 counts a drink: 私はビールを二本飲む → 我喝两瓶啤酒.
bottles(Word) :-
    unit(Word, _, count, '本'),
    modifies(Word, Head, count),
    usually_a(Head, drink).

%% noun_measure_of(Head, Measure): the measure word that the noun takes.
%% Its own: 私はこの本を買う → 我买这本书.
noun_measure_of(Head, Measure) :-
    listed_measure(Head, Measure),
    \+ has_suffix(Head, plural).
%% 个, if it has none: このXYZは高い → 这个XYZ很高.
noun_measure_of(Head, '个') :-
    noun_word(Head),
    \+ listed_measure(Head, _),
    \+ has_suffix(Head, plural).
%% 些, if it is plural: この先生たちが来る → 这些老师们来.
noun_measure_of(Head, '些') :-
    has_suffix(Head, plural).

%% introduced(Word): the noun is new to the hearer, and Chinese brings it in with 一 and its measure word.
%% A described noun after 是: 彼は親切な人だ.
introduced(Word) :-
    complement_noun(Word, _),
    countable(Word),
    modifies(Adjective, Word, clause),
    japanese_adjective(Adjective),
    \+ depends(_, Adjective).
%% What there is at a place, if it is described: 黒い猫が庭にいます.
introduced(Word) :-
    countable(Word),
    depends(Word, Verb),
    has_particle(Word, 'が'),
    zh_verb(Verb, '有'),
    main_clause(Verb),
    chinese_case(_, Verb, place),
    modifies(_, Word, clause),
    \+ denied(Verb),
    \+ feature(Verb, asking).
%% A described object of a past event: 彼は新しい車を買った.
introduced(Word) :-
    countable(Word),
    chinese_case(Word, Verb, patient),
    feature(Verb, past),
    \+ denied(Verb),
    modifies(Adjective, Word, clause),
    bare_modifier(Adjective),
    \+ depends(_, Adjective),
    \+ modifies(_, Word, owner).

%% countable(Word): one thing or person, with no word yet to say which or how many: 彼は親切な人だ.
countable(Word) :-
    kind(Word, noun),
    usually_a(Word, Class),
    countable_class(Class),
    \+ modifies(_, Word, count),
    \+ modifies(_, Word, determiner),
    \+ modifies(_, Word, owner),
    \+ plural(Word).

% countable_class(Class): the classes of noun that are counted one by one.
countable_class(person). countable_class(animal). countable_class(vehicle). countable_class(artifact).
countable_class(clothing). countable_class(facility). countable_class(region). countable_class(problem).
countable_class(idea).

%% It takes 一: 彼は親切な人だ.
zh_piece(Word, 15, 0, '一') :-
    introduced(Word).
%% And its measure word: 彼は親切な人だ.
zh_piece(Word, 16, 0, Measure) :-
    introduced(Word),
    noun_measure_of(Word, Measure).

%% listed_measure(Head, Measure): the lexicon gives the noun this measure word.
%% A shop in 屋 takes 家: この帽子屋は新しい → 这家帽子店很新.
listed_measure(Head, '家') :-
    has_suffix(Head, shop).
%% Any other noun takes the one listed with its chosen sense: 私はこの傘を買う → 我买这把伞.
listed_measure(Head, Measure) :-
    unit(Head, _, noun, Text),
    \+ has_suffix(Head, shop),
    chinese_of(Head, Chinese, _),
    noun_sense(Text, Chinese, _, Measure, _, _, _),
    Measure \= ''.
%% A term takes the one that is listed with its Chinese.
listed_measure(Head, Measure) :-
    own_term(Head),
    entry(Head, Text),
    term_chinese(Text, Chinese),
    \+ noun_sense(Text, Chinese, _, _, _, _, _),
    noun_sense(_, Chinese, _, Measure, _, _, 1),
    Measure \= ''.

%% judged_subject(Word, Verb): it is the topic, of which the predicate says something: それは難しい.
judged_subject(Word, Verb) :-
    chinese_case(Word, Verb, agent),
    has_particle(Word, 'は').

%% これ or それ takes 个, except as such a subject or with the copula: 私はこれを買う → 我买这个.
zh_piece(Word, 72, 0, '个') :-
    chinese_of(Word, Text, _),
    pointing_word(Text),
    kind(Word, noun),
    depends(Word, Verb),
    \+ kind(Verb, copula),
    \+ judged_subject(Word, Verb).
%% And as what the copula says of the subject: 私の本はこれです → 我的书是这个.
zh_piece(Word, 72, 0, '个') :-
    chinese_of(Word, Text, _),
    pointing_word(Text),
    kind(Word, noun),
    before_copula(Word).
