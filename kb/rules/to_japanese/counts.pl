% Numbers, counters and pointers in Japanese.
% 这 and 那 lose their measure word, and a lone 一个 is no more than an article.

%% A pointer before a noun is この, その or どの: 这本书很好.
ja_piece(Word, 40, 0, Japanese) :-
    category(Word, det),
    leaf_text(Word, Text),
    pointer_japanese(Text, Japanese),
    \+ alone_pointer(Word),
    \+ some_or_any(Word, _).
%% 什么 asks nothing in a question with 吗, or under a negation: 你有什么问题吗？
ja_piece(Word, 40, 0, Japanese) :-
    category(Word, det),
    some_or_any(Word, Japanese).
%% A pointer that no table has is named.
untranslated(Word) :-
    category(Word, det),
    leaf_text(Word, Text),
    \+ pointer_japanese(Text, _).
%% A pointer with no noun takes its standalone form, これ: 这个很好.
ja_piece(Word, 40, 0, Japanese) :-
    alone_pointer(Word),
    leaf_text(Word, Text),
    lone_pointer(Word, Text, Japanese).

%% some_or_any(Word, Japanese): the question word does not ask here, and has this Japanese.
%% In a question with 吗 it is "some": 你想吃什么吗？
some_or_any(Word, Japanese) :-
    leaf_text(Word, Text),
    some_form(Text, Japanese, _),
    clause_verb_of(Word, Verb),
    dependent_text(Verb, particle, '吗'),
    \+ negation_of(_, Verb).
%% After a negation it is "any": 我没买什么.
some_or_any(Word, Japanese) :-
    leaf_text(Word, Text),
    some_form(Text, _, Japanese),
    denied_any(Word),
    \+ attached(Word, _, count).
%% Before a noun that is 何の: 我没有什么问题.
some_or_any(Word, '何の') :-
    denied_any(Word),
    attached(Word, _, count).

%% denied_any(Word): a question word follows a verb that is denied, in what is no question: 我没买什么.
denied_any(Word) :-
    leaf_text(Word, Text),
    some_form(Text, _, _),
    clause_verb_of(Word, Verb),
    Verb < Word,
    denying_verb(Verb),
    \+ token(_, '?').

%% The noun after it takes も: 我没有什么问题.
with_also(Noun, Particle) :-
    denied_any(Word),
    attached(Word, Noun, count),
    set_particle(Noun, Particle).

%% denying_verb(Verb): the verb is denied.
%% By a negation: 我没买什么.
denying_verb(Verb) :-
    negation_of(_, Verb).
%% It is 没有 itself: 我没有什么问题.
denying_verb(Verb) :-
    category(Verb, v),
    leaf_text(Verb, Text),
    negation(Text).

%% clause_verb_of(Word, Verb): the word, or the noun that it points to, is the object of the verb.
%% The word itself: 我没买什么.
clause_verb_of(Word, Verb) :-
    attached(Word, Verb, object).
%% Its noun: 我没有什么问题.
clause_verb_of(Word, Verb) :-
    attached(Word, Noun, count),
    attached(Noun, Verb, object).

%% A pronoun so used takes that Japanese: 我没买什么.
noun_offer(Word, Word, Japanese, 0) :-
    noun_leaf(Word),
    some_or_any(Word, Japanese).
%% It needs no particle: 我没买什么.
set_particle(Word, '') :-
    noun_leaf(Word),
    some_or_any(Word, _),
    attached(Word, Verb, object),
    \+ having(Verb).

%% alone_pointer(Word): a pointer with no noun or number to point at: 这个很好.
alone_pointer(Word) :-
    category(Word, det),
    \+ attached(Word, _, count),
    \+ pointing_modifier(Word),
    \+ has_dependent(Word, counted).

%% lone_pointer(Word, Text, Japanese): the Japanese of a pointer that has no noun.
%% 哪 in a date is 何, 何年: 你哪年去北京？
lone_pointer(Word, '哪', '何') :-
    leaf_text(Word, '哪'),
    noun_is(Word, time_point).
%% 哪 with no measure word is a place: 你家在哪？
lone_pointer(Word, '哪', 'どこ') :-
    asks_place(Word).
%% A pointer that stands for a thing is a pronoun, これ: 他一边走一边唱.
lone_pointer(Word, Text, Japanese) :-
    leaf_text(Word, Text),
    pronoun_japanese(Text, Japanese),
    \+ noun_is(Word, time_point),
    \+ asks_place(Word),
    \+ spoken_measure(Word).
%% Before a measure word that is translated, it stays この: 这种很好.
lone_pointer(Word, Text, Japanese) :-
    leaf_text(Word, Text),
    pointer_japanese(Text, Japanese),
    \+ has_pronoun_form(Word),
    \+ dated_which(Word).

%% asks_place(Word): 哪 stands for 哪儿: 你家在哪？
asks_place(Word) :-
    category(Word, det),
    leaf_text(Word, '哪'),
    \+ has_dependent(Word, measure).

%% dated_which(Word): 哪 asks for a date: 你哪年去北京？
dated_which(Word) :-
    leaf_text(Word, '哪'),
    noun_is(Word, time_point).

%% has_pronoun_form(Word): the pointer can be said here by これ, それ or どれ: 他一边走一边唱.
has_pronoun_form(Word) :-
    leaf_text(Word, Text),
    pronoun_japanese(Text, _),
    \+ noun_is(Word, time_point),
    \+ spoken_measure(Word).

%% spoken_measure(Word): its measure word has a meaning of its own, which Japanese keeps: 这种书很好.
spoken_measure(Word) :-
    counted_by(Word, Measure),
    weighty_measure(Measure).

%% silent_measure(Word): the measure word of a pointer, which Japanese leaves out, この本: 这本书很好.
silent_measure(Word) :-
    attached(Word, Head, measure),
    category(Head, det),
    leaf_text(Word, Text),
    \+ weighty_measure(Text),
    \+ category(Word, dcl).

%% A number, a measure word or an amount is written as its Japanese, 三冊: 我买了三本书.
ja_piece(Word, 40, 0, Japanese) :-
    category(Word, Category),
    number_category(Category),
    count_japanese(Word, Japanese).

%% One that has none, and is not left out on purpose, is named: 他买了三摞书.
untranslated(Word) :-
    category(Word, Category),
    number_category(Category),
    \+ count_japanese(Word, _),
    \+ silent_measure(Word),
    \+ article_measure(Word),
    \+ article(Word).

% number_category(Category): the leaves that counts, dates and amounts are made of.
number_category(num). number_category(cl). number_category(dcl). number_category(unit). number_category(amount).

%% count_japanese(Word, Japanese): the Japanese of one word of a count, a date or an amount.
%% An amount has its own, たくさん: 我买了很多书.
count_japanese(Word, Japanese) :-
    category(Word, amount),
    leaf_text(Word, Text),
    amount(Text, Japanese).
%% 几 and 多少 are 何 before a counter: 你有几本书？
count_japanese(Word, Japanese) :-
    category(Word, num),
    leaf_text(Word, Text),
    asking_number(Text, Japanese),
    \+ a_few(Word).
%% Outside a question, 几 is "a few": 我买了几本书.
count_japanese(Word, '数') :-
    a_few(Word).
%% Any other number is respelled, 二: 我买了两本书.
count_japanese(Word, Japanese) :-
    category(Word, num),
    leaf_text(Word, Text),
    \+ asking_number(Text, _),
    \+ vague_number(Word, _),
    ja_spelling(Word, Japanese).
%% An amount that is read as a number is still that amount: 这本漫画我看了一半了.
count_japanese(Word, Japanese) :-
    vague_number(Word, Japanese).
%% The unit of a date has its counter, 時: 我三点去.
count_japanese(Word, Japanese) :-
    category(Word, dcl),
    leaf_text(Word, Text),
    date_counter(Text, Japanese).
%% An amount of action that is not listed is ちょっと.
count_japanese(Word, 'ちょっと') :-
    category(Word, amount),
    leaf_text(Word, Text),
    \+ amount(Text, _),
    attached(Word, _, quantity).
%% Any other amount may be a noun: 实习生复印了全部档案.
count_japanese(Word, Japanese) :-
    category(Word, amount),
    leaf_text(Word, Text),
    \+ amount(Text, _),
    \+ attached(Word, _, quantity),
    noun_sense(Japanese, Text, _, _, _, _, 1).
%% A counter that the phrase itself decides comes first, 人: 我有三个朋友.
count_japanese(Word, Japanese) :-
    measure_leaf(Word, Text),
    own_counter(Word, Text, Japanese).
%% Any other measure word takes the counter of the table, 冊: 我买了三本书.
count_japanese(Word, Japanese) :-
    measure_leaf(Word, Text),
    \+ own_counter(Word, Text, _),
    counter(Japanese, Text, yes).
%% The measure word of some noun, with no counter in the table, is つ: 我买了两顶帽子.
count_japanese(Word, 'つ') :-
    measure_leaf(Word, Text),
    \+ own_counter(Word, Text, _),
    \+ counter(_, Text, yes),
    noun_sense(_, _, _, Text, _, _, _),
    \+ noun_sense(_, Text, quantity, _, _, _, 1).

%% A measure word that no table has may be a noun: 一个字节是8比特.
count_japanese(Word, Japanese) :-
    measure_leaf(Word, Text),
    \+ own_counter(Word, Text, _),
    \+ counter(_, Text, yes),
    noun_sense(Japanese, Text, quantity, _, _, _, 1).

%% vague_number(Word, Japanese): a word for "many" or "some" stands where a number would: 这本漫画我看了一半了.
vague_number(Word, Japanese) :-
    category(Word, num),
    leaf_text(Word, Text),
    amount(Text, Japanese),
    \+ asking_number(Text, _).

%% unit_noun(Word, Noun): the noun that the number counts is a unit, and so its counter: 我花了五十美元.
unit_noun(Word, Noun) :-
    attached(Word, Noun, count),
    category(Word, num),
    \+ has_dependent(Word, measure),
    \+ vague_number(Word, _).

%% measure_leaf(Word, Text): a measure word, or a unit of time that follows one: 他有三十岁左右.
measure_leaf(Word, Text) :-
    category(Word, Category),
    measure_category(Category),
    leaf_text(Word, Text).

% measure_category(Category): the leaves that become a Japanese counter.
measure_category(cl). measure_category(unit).

%% own_counter(Word, Text, Japanese): a counter that depends on what is counted, not on the measure word alone.
%% A unit of time has the counter of a duration, 三日: 我等了三天.
own_counter(Word, Text, Japanese) :-
    measure_leaf(Word, Text),
    duration_counter(Text, Japanese),
    \+ month_named(Word).
%% 月 with no 个 names a month: 到了十一月.
own_counter(Word, '月', '月') :-
    month_named(Word).
%% 号 gives a number to its noun: 这是三号房间.
own_counter(Word, '号', '号') :-
    measure_leaf(Word, '号'),
    attached(Word, Number, measure),
    attached(Number, _, count).
%% With no noun it is a day of the month: 我住到十号.
own_counter(Word, '号', '日') :-
    measure_leaf(Word, '号'),
    attached(Word, Number, measure),
    \+ attached(Number, _, count).
%% 条 is 匹 for an animal: 我买了三条鱼.
own_counter(Word, '条', '匹') :-
    measure_leaf(Word, '条'),
    attached(Word, Number, measure),
    attached(Number, Noun, count),
    noun_is(Noun, animal).
%% 个 before a unit of time is left out, 三か月: 我学了三个月.
own_counter(Word, '个', '') :-
    measure_leaf(Word, '个'),
    attached(Word, Number, measure),
    attached(Unit, Number, measure),
    category(Unit, unit).
%% 个 is 人 for people: 我有三个朋友.
own_counter(Word, '个', '人') :-
    measure_leaf(Word, '个'),
    attached(Word, Number, measure),
    counts_persons(Number),
    \+ with_unit(Number).
%% Any other 个 is つ or 個: 我买了三个苹果.
own_counter(Word, '个', Japanese) :-
    measure_leaf(Word, '个'),
    attached(Word, Number, measure),
    \+ with_unit(Number),
    \+ counts_persons(Number),
    small_or_large(Number, Japanese).

%% month_named(Word): 月 follows its number at once: 到了十一月.
month_named(Word) :-
    measure_leaf(Word, '月'),
    next(Number, Word),
    category(Number, num).

%% a_few(Word): 几 in a sentence that asks nothing: 我买了几本书.
a_few(Word) :-
    category(Word, num),
    leaf_text(Word, '几'),
    full_stop,
    \+ token(_, '?'),
    \+ token(_, '知道'),
    \+ token(_, '问').

%% with_unit(Number): the count ends in a unit of time: 我学了三个月.
with_unit(Number) :-
    attached(Unit, Number, measure),
    category(Unit, unit).

%% counts_persons(Number): what is counted is people.
%% The number stands before the noun: 我有三个朋友.
counts_persons(Number) :-
    attached(Number, Noun, count),
    noun_is(Noun, person).

%% small_or_large(Number, Counter): the general counter that goes with this number.
%% Up to nine it is つ: 我买了三个苹果.
small_or_large(Number, 'つ') :-
    tree_leaf(Number, _, _),
    \+ large_count(Number).
%% Beyond that it is 個: 我买了二十个苹果.
small_or_large(Number, '個') :-
    large_count(Number).

%% large_count(Number): a number that cannot take つ.
%% Ten or more: 我买了二十个苹果.
large_count(Number) :-
    tree_leaf(Number, _, _),
    large_number(Number).
%% A number that is asked for, 何個: 你买了几个苹果？
large_count(Number) :-
    leaf_text(Number, Text),
    asking_number(Text, _).

%% article(Word): a count that only introduces its noun, and is left out.
%% A measure word with no number: 他是个学生.
article(Word) :-
    attached(Word, _, count),
    category(Word, cl).
%% 一 with a measure word that measures out nothing: 他是一个学生.
article(Word) :-
    attached(Word, Noun, count),
    leaf_text(Word, '一'),
    category(Word, num),
    counted_by(Word, Measure),
    \+ counting_measure(Measure),
    \+ has_dependent(Word, numeral),
    \+ count_matters(Noun).
%% 一 after a pointer, with a measure word that measures out nothing: 你在下一站换地铁.
article(Word) :-
    attached(Word, _, counted),
    leaf_text(Word, '一'),
    counted_by(Word, Measure),
    \+ counting_measure(Measure),
    \+ weighty_measure(Measure),
    \+ has_dependent(Word, numeral).

%% article_measure(Word): the measure word of such an article: 他是一个学生.
article_measure(Word) :-
    attached(Word, Number, measure),
    article(Number).

%% count_matters(Noun): 只 limits this object, so its 一 is a true number, 一冊だけ: 我只买了一本书.
count_matters(Noun) :-
    attached(Noun, Verb, object),
    dependent_text(Verb, adverb, '只').

%% floats(Word, Noun): the count of an object leaves it for the verb, 本を三冊買う: 我买三本书.
floats(Word, Noun) :-
    attached(Word, Noun, count),
    category(Word, Category),
    Category \= det,
    attached(Noun, Verb, Relation),
    object_relation(Relation),
    \+ leaf_text(Verb, '是'),
    \+ article(Word),
    \+ has_dependent(Verb, then),
    \+ joined_preposition(Verb, '在'),
    \+ unit_noun(Word, Noun),
    \+ stays_with_noun(Word, Noun).

%% stays_with_noun(Word, Noun): the count is more natural before its noun.
%% It is no count, but a word that only stands there: 天上有许多星星.
stays_with_noun(Word, Noun) :-
    attached(Word, Noun, count),
    category(Word, adnominal).
%% It tells which one, with 第: 我看了第三本书.
stays_with_noun(Word, Noun) :-
    attached(Word, Noun, count),
    character(Word, 1, '第').
%% It is 很多 or its like, before an abstract noun: 他有很多问题.
stays_with_noun(Word, Noun) :-
    attached(Word, Noun, count),
    count_japanese(Word, 'たくさん'),
    noun_is(Noun, abstract).

% object_relation(Relation): the dependents that are objects of a verb.
object_relation(object). object_relation(second_object).

%% A count that floats follows its noun's particle, 本を三冊: 我买三本书.
ja_child(Noun, 420, Word, Word) :-
    floats(Word, Noun).

%% Any other count stays before its noun with の, 三人の学生: 三个学生来了.
ja_piece(Word, 400, 0, 'の') :-
    attached(Word, _, count),
    \+ floats(Word, _),
    \+ article(Word),
    \+ unit_noun(Word, _),
    needs_no(Word).

%% needs_no(Word): this count or pointer cannot stand before a noun without の.
%% A number or an amount, 三人の: 三个学生来了.
needs_no(Word) :-
    category(Word, Category),
    Category \= det,
    Category \= adnominal.
%% A pointer with a number, この三冊の: 这两把椅子坏了.
needs_no(Word) :-
    attached(Number, Word, counted),
    \+ article(Number).
%% A pointer with a measure word that is translated, この種類の: 这种书很好.
needs_no(Word) :-
    spoken_measure(Word).

%% a_little(Word): 点 after a quality says by how much, and is no noun: 你吃点.
a_little(Word) :-
    noun_leaf(Word),
    leaf_text(Word, Text),
    little_word(Text),
    attached(Word, _, object),
    \+ attached(_, Word, _).

%% It is 少し: 你吃点.
noun_offer(Word, Word, '少し', 0) :-
    a_little(Word).
%% It takes no particle: 你吃点.
set_particle(Word, '') :-
    a_little(Word),
    attached(Word, Verb, object),
    \+ having(Verb).
