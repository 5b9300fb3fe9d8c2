% Noun phrases in Japanese: the order of their words, の, and the words of position and time that close them.

%% Modifiers stand before their noun, in the Chinese order, 私の本: 这是我的书.
ja_child(Head, 10, Word, Word) :-
    attached(Word, Head, Relation),
    before_head(Relation),
    \+ tree_verb(Head),
    \+ floats(Word, _),
    \+ article(Word),
    \+ needless_pronoun(Word).
%% Suffixes and the later words of a count follow their head, 三冊: 我买了三本书.
ja_child(Head, 60, Word, Word) :-
    attached(Word, Head, Relation),
    after_head(Relation),
    \+ silent_measure(Word),
    \+ article(Word).
%% A coordinated noun follows the first, 本と新聞: 我买书和报纸.
ja_child(Head, 70, Word, Word) :-
    attached(Word, Head, conjunct),
    \+ tree_verb(Head).
%% A bracket or a quotation mark before the head keeps its place there: 我看《日本》.
ja_child(Head, 10, Word, Word) :-
    attached(Word, Head, mark),
    Word < Head.
%% A closing one comes after it, and before its particle: 我看《日本》.
ja_child(Head, 399, Word, Word) :-
    attached(Word, Head, mark),
    Word > Head.
%% A conjunction opens the second of two nouns: 我买书和报纸.
ja_child(Head, 2, Word, Word) :-
    attached(Word, Head, conjunction),
    \+ tree_verb(Head).

% before_head(Relation): the dependents of a noun that precede it in Japanese.
before_head(modifier). before_head(owner). before_head(count). before_head(attribute). before_head(compound).
before_head(located). before_head(adverb). before_head(theme). before_head(link).

% after_head(Relation): the dependents of a noun or a number that follow it in Japanese.
after_head(suffix). after_head(numeral). after_head(measure). after_head(counted). after_head(aside).

%% A conjunction between nouns has its Japanese, と: 我买书和报纸.
ja_piece(Word, 40, 0, Japanese) :-
    category(Word, conj),
    leaf_text(Word, Text),
    conjunction_japanese(Text, Japanese).
%% So has a suffix, or a word such as 自己 or 半 after its head, 三時半: 现在三点半.
ja_piece(Word, 40, 0, Japanese) :-
    category(Word, Category),
    suffix_category(Category),
    leaf_text(Word, Text),
    suffix_japanese(Text, Japanese).

%% A suffix with no Japanese is named: 学生/n 般/u 的/u 人/n 来/v 了/u.
untranslated(Word) :-
    category(Word, suf),
    leaf_text(Word, Text),
    \+ suffix_japanese(Text, _).

% suffix_category(Category): the leaves that are added to the end of a noun, a pronoun or a count.
suffix_category(suf). suffix_category(self). suffix_category(extra).

%% 的 after a noun is の: 这是我的书.
ja_piece(Word, 400, 0, 'の') :-
    has_dependent(Word, de),
    \+ tree_verb(Word),
    \+ category(Word, adnominal),
    \+ attached(Word, _, manner),
    \+ closing_de(Word),
    \+ pointing_modifier(Word).
%% A pronoun that owns a noun without 的 takes の too, 私の母: 我妈妈是老师.
ja_piece(Word, 400, 0, 'の') :-
    attached(Word, _, owner),
    \+ category(Word, adnominal).
%% Of two time words before a verb, the first takes の, 明日の午後: 我以前每天跑步.
ja_piece(Word, 400, 0, 'の') :-
    attached(Word, Verb, time),
    tree_leaf(Word, Last, t),
    next(Last, After),
    attached(After, Verb, time),
    category(After, t),
    \+ every_time_word(Word),
    \+ takes_ni(Word).
%% So does the first of two nouns that were not joined as one compound, 月曜日の朝: 我喜欢星期一早上.
ja_piece(Word, 400, 0, 'の') :-
    attached(Word, Head, compound),
    \+ counted_by(Head, _),
    \+ counted_by(Word, _),
    \+ every_time_word(Word),
    \+ category(Word, adnominal),
    \+ title_after(Word, Head).

%% closing_de(Word): the 的 after this object marks no owner.
%% It closes a promise with 会: 我不会改变主意的.
closing_de(Word) :-
    attached(Word, Verb, object),
    dependent_text(Verb, modal, '会').
%% Or it follows a quality after 是: 大海是蓝色的.
closing_de(Word) :-
    attached(Word, Verb, object),
    leaf_text(Verb, '是'),
    noun_is(Word, Class),
    quality_class(Class).

% quality_class(Class): the classes of nouns that say what a thing is like, and own nothing.
quality_class(attribute). quality_class(colour). quality_class(shape). quality_class(material). quality_class(state).

%% pointing_modifier(Word): its Japanese stands before a noun as it is, with 的 or without: 任何的问题都可以问.
pointing_modifier(Word) :-
    category(Word, det),
    attached(Word, _, modifier),
    \+ has_dependent(Word, measure).

%% every_time_word(Word): a word for "every", which takes no の before the next time word: 我每天早上跑步.
every_time_word(Word) :-
    token(Word, Text),
    every_word(Text).

%% title_after(Word, Head): the second of two nouns is a title or a name for the first: 王老师来了.
title_after(Word, Head) :-
    attached(Word, Head, compound),
    leaf_text(Head, Text),
    title_japanese(Text, _),
    \+ noun_is(Word, abstract),
    \+ noun_is(Word, organization).
%% Or the first is a name: 王明同志来了.
title_after(Word, Head) :-
    attached(Word, Head, compound),
    role(Word, nr).

%% silent_place(Word): a word of position that says nothing that its noun does not, 教室で: 他在教室里看书.
silent_place(Word) :-
    category(Word, loc),
    leaf_text(Word, Text),
    silent_position(Text),
    attached(Noun, Word, located),
    noun_is(Noun, Class),
    roomy(Class, Text).

%% roughly(Word): 左右 follows a count of things or of time spent: 人口是一亿左右.
roughly(Word) :-
    category(Word, loc),
    leaf_text(Word, '左右'),
    attached(Number, Word, located),
    \+ noun_is(Number, time_point).

%% aboard_of(Word): 上 after a vehicle is inside it: 他在火车上看书.
aboard_of(Word) :-
    category(Word, loc),
    leaf_text(Word, '上'),
    attached(Noun, Word, located),
    noun_is(Noun, vehicle).

%% position_of(Word, Japanese): the Japanese noun for a word of position.
%% The common ones are listed, 下: 猫在桌子下面.
position_of(Word, Japanese) :-
    category(Word, loc),
    leaf_text(Word, Text),
    position_japanese(Text, Japanese),
    \+ aboard_of(Word),
    \+ roughly(Word).
%% 左右 after a count that is no date is ぐらい: 人口是一亿左右.
position_of(Word, 'ぐらい') :-
    roughly(Word).
%% On a vehicle it is 中: 他在火车上看书.
position_of(Word, '中') :-
    aboard_of(Word).
%% 后 after a count is a time.
position_of(Word, '後') :-
    later_than_count(Word).
%% Any other takes its first sense as a noun: 银行在学校对面.
position_of(Word, Japanese) :-
    category(Word, loc),
    leaf_text(Word, Text),
    \+ position_japanese(Text, _),
    noun_sense(Japanese, Text, _, _, _, _, 1),
    \+ later_than_count(Word).
%% One that ends in 儿 takes the sense that it has without it: 他/r 在/v 我/r 对面儿/f.
position_of(Word, Japanese) :-
    category(Word, loc),
    leaf_text(Word, Text),
    \+ position_japanese(Text, _),
    \+ noun_sense(_, Text, _, _, _, _, 1),
    halves(Word, _, Left, '儿'),
    noun_sense(Japanese, Left, _, _, _, _, 1).

%% A word of position is a noun in Japanese, 机の下: 猫在桌子下面.
ja_piece(Word, 40, 0, Japanese) :-
    position_of(Word, Japanese),
    \+ silent_place(Word).
%% の joins it to the noun before: 猫在桌子下面.
ja_piece(Word, 39, 0, 'の') :-
    category(Word, loc),
    attached(Noun, Word, located),
    \+ silent_place(Word),
    \+ category(Noun, num).
%% So it does to an age: 他三岁时去了北京.
ja_piece(Word, 39, 0, 'の') :-
    category(Word, loc),
    attached(Number, Word, located),
    dependent_text(Number, measure, '岁').
%% The clause that a word of position closes stands before it: 插件在加载时注册回调函数.
ja_child(Word, 10, Verb, Verb) :-
    attached(Verb, Word, clause),
    category(Word, loc).

%% One with no Japanese is named.
untranslated(Word) :-
    category(Word, loc),
    \+ position_of(Word, _).

%% 之后 or 之前 after a noun is の後 or の前: 爷爷散步晚饭以后.
ja_piece(Word, 40, 0, Japanese) :-
    category(Word, closer),
    leaf_text(Word, Text),
    closer_japanese(Text, Japanese, _, _),
    attached(Noun, Word, located),
    \+ counted_by(Noun, _).
%% After a count or a clause it is a bare 後 or 前: 三天以后我去北京.
ja_piece(Word, 40, 0, Japanese) :-
    category(Word, closer),
    leaf_text(Word, Text),
    closer_japanese(Text, _, _, Japanese),
    \+ after_plain_noun(Word).

%% after_plain_noun(Word): this 之后 or 之前 follows a noun that is no count: 会议之前我去北京.
after_plain_noun(Word) :-
    attached(Noun, Word, located),
    \+ counted_by(Noun, _).

%% The clause that 以后 closes stands before it, 食べた後: 吃饭以后我去学校.
ja_child(Word, 10, Verb, Verb) :-
    attached(Verb, Word, clause),
    category(Word, closer).

%% later_than_count(Word): it is 后, and follows a count.
later_than_count(Word) :-
    category(Word, loc),
    leaf_text(Word, '后'),
    attached(Number, Word, located),
    category(Number, num).
