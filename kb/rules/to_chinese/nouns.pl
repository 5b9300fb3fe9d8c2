% The Chinese noun phrase: its order, its 的, what particles and suffixes add to it, and its word of position.
% The ranks run owner 10, clause 20, pointer 30, count 40, adjective 55, the noun itself 70, and then what follows it.

%% A word is said by its Chinese: 私は本を読む → 我看书.
zh_piece(Word, 70, 0, Chinese) :-
    chinese_of(Word, Chinese, _),
    \+ predicate_word(Word),
    \+ shortened(Word, _).
%% Or by the form that it has in this phrase: 銀行は駅の前にある → 银行在车站前.
zh_piece(Word, 70, 0, Short) :-
    shortened(Word, Short).

%% shortened(Word, Form): in this phrase the noun is said by another form, mostly a shorter one.
%% A position after its owner loses 边: 銀行は駅の前にある → 银行在车站前.
shortened(Word, Short) :-
    modifies(_, Word, owner),
    chinese_of(Word, Chinese, _),
    short_position(Chinese, Short).
%% So does a position that is a direction: 彼は前へ進む → 他向前走.
shortened(Word, Short) :-
    chinese_case(Word, _, direction),
    chinese_of(Word, Chinese, _),
    short_position(Chinese, Short).
%% こと or の, where the verb before it lacks its object, is that thing: 私は彼の言うことを信じる.
shortened(Word, Noun) :-
    thing_said(Word, Noun).
%% こと after a person adds nothing: 私は彼のことが好きだ.
shortened(Word, '') :-
    about_someone(Word).
%% 方 after a place is not said: 彼は駅の方へ走る → 他向车站跑.
shortened(Word, '') :-
    modifies(Owner, Word, owner),
    entry(Word, '方'),
    usually_a(Owner, place).
%% Nor is it after a pronoun, where it only contrasts: 私の方から説明します.
shortened(Word, '') :-
    modifies(Owner, Word, owner),
    entry(Word, Text),
    side_word(Text),
    part_of_speech(Owner, '代名詞').
%% A person's ところ is 那儿: 私は先生のところへ行く → 我去老师那儿.
shortened(Word, '那儿') :-
    modifies(Owner, Word, owner),
    entry(Word, Text),
    place_of(Text),
    animate(Owner),
    \+ chinese_of(Owner, '我', _).
%% The speaker's ところ is 这儿: 彼は私のところへ来る → 他来我这儿.
shortened(Word, '这儿') :-
    modifies(Owner, Word, owner),
    entry(Word, Text),
    place_of(Text),
    chinese_of(Owner, '我', _).
%% 誰か is 人 where the verb is 有 already: 部屋に誰かいる → 房间里有人.
shortened(Word, '人') :-
    someone(Word),
    depends(Word, Verb),
    zh_verb(Verb, '有').
%% As the subject of another verb it is 有人: 誰かが来た → 有人来了.
shortened(Word, '有人') :-
    someone(Word),
    marked_by(Word, 'が'),
    depends(Word, Verb),
    \+ zh_verb(Verb, '有').
%% A week before one of its days loses its own 星期: 私は来週の月曜日に行く → 我下星期一去.
shortened(Word, Short) :-
    modifies(Word, Day, owner),
    chinese_of(Word, Week, _),
    week_before_day(Week, Short),
    chinese_of(Day, Text, _),
    clock_like(Text),
    Text \= '周末'.
%% The period of a rate takes 每: 私は週に二回泳ぐ → 我每周游两次泳.
shortened(Word, Each) :-
    rate(Word),
    entry(Word, Text),
    rate_word(Text, Each).

%% about_someone(Word): こと only follows a person with の: 私は彼のことが好きだ.
about_someone(Word) :-
    modifies(Owner, Word, owner),
    entry(Word, Text),
    thing_noun(Text),
    Text \= 'もの',
    usually_a(Owner, person).

%% gapped(Word, Verb): the nominaliser stands for the object that its verb lacks: 私は彼の言うことを信じる.
gapped(Word, Verb) :-
    modifies(Verb, Word, content),
    entry(Word, 'こと'),
    pattern_for(Verb, Pattern),
    pattern(Pattern, _, _, 1, _),
    slot(Pattern, patient, Particle),
    gap_particle(Particle),
    \+ has_content(Verb),
    \+ passive_verb(Verb),
    \+ feature(Verb, adnominal),
    shows_a_gap(Verb).
%% Or for what its adjective describes: 彼は大切なことを忘れた.
gapped(Word, Verb) :-
    modifies(Verb, Word, content),
    entry(Word, 'こと'),
    japanese_adjective(Verb),
    \+ has_marked(Verb, 'が').

%% shows_a_gap(Verb): the clause is about one act, and not about doing it in general.
%% It has a subject: 私は彼の言うことを信じる.
shows_a_gap(Verb) :-
    has_marked(Verb, 'が').
%% It has an ending: 私は習ったことを忘れた.
shows_a_gap(Verb) :-
    ending_of(Ending, Verb),
    Ending > Verb.

%% thing_said(Word, Noun): the Chinese for such a こと.
%% 话, after a verb of saying: 私は彼の言うことを信じる.
thing_said(Word, '话') :-
    gapped(Word, Verb),
    zh_verb(Verb, Text),
    speaking_verb(Text).
%% Otherwise 事: 私は習ったことを忘れた.
thing_said(Word, '事') :-
    gapped(Word, Verb),
    zh_verb(Verb, Text),
    \+ speaking_verb(Text).

%% Modifiers stand by their rank, and within a rank in the Japanese order: 私はこの新しい本を読む → 我看这本新书.
zh_child(Head, Rank, Order, Word) :-
    modifies(Word, Head, Manner),
    modifier_rank(Word, Manner, Rank),
    Order is Word + Word.

%% A 的 or 和 follows its modifier: これは先生の本です → 这是老师的书.
zh_piece(Head, Rank, Order, Text) :-
    modifies(Word, Head, Manner),
    modifier_rank(Word, Manner, Rank),
    joint(Word, Head, Text),
    Order is Word + Word + 1.

%% modifier_rank(Word, Manner, Rank): how far along its Chinese noun phrase the modifier stands.
%% Most stand by their manner: 私はこの三冊の本を読む → 我看这三本书.
modifier_rank(Word, Manner, Rank) :-
    modifies(Word, _, Manner),
    manner_rank(Manner, Rank),
    \+ close_modifier(Word).
%% One that says what kind stands after the count, next to the noun: 私は新しい本を三冊買う → 我买三本新书.
modifier_rank(Word, Manner, 55) :-
    modifies(Word, _, Manner),
    close_modifier(Word).

% manner_rank(Manner, Rank): the Chinese order of modifiers, from the left.
manner_rank(conjunct, 5). manner_rank(owner, 10). manner_rank(clause, 20). manner_rank(content, 20).
manner_rank(determiner, 30). manner_rank(count, 40). manner_rank(prefix, 58). manner_rank(compound, 60).
manner_rank(apposition, 45). manner_rank(listed, 5).

%% close_modifier(Word): it says what kind of thing the noun is, not which one.
%% An adjective: 私は新しい本を三冊買う → 我买三本新书.
close_modifier(Word) :-
    bare_modifier(Word).
%% A noun whose の is not said, except before a position or a time: 彼は中国語の先生です → 他是汉语老师.
close_modifier(Word) :-
    modifies(Word, Head, owner),
    classifies(Word, Head),
    \+ shortened(Head, _),
    \+ usually_a(Head, position),
    \+ usually_a(Head, time).
%% 大きな or 小さな: 私は大きなりんごを買う → 我买大苹果.
close_modifier(Word) :-
    unit(Word, _, determiner, Text),
    sizing_determiner(Text).

%% joint(Word, Head, Text): the Chinese word between a modifier and its noun.
%% と or や is 和: 私はパンと卵を買う → 我买面包和鸡蛋.
joint(Word, Head, '和') :-
    modifies(Word, Head, conjunct),
    \+ either_or(Word).
%% か is 或者: 私は肉か魚を食べる.
joint(Word, Head, '或者') :-
    modifies(Word, Head, conjunct),
    either_or(Word).
%% A list takes the comma for lists: 私は肉、魚、野菜を買う.
joint(Word, Head, '、') :-
    modifies(Word, Head, listed),
    \+ name_part(Word).
%% The parts of a name keep their dot: トム・スミスが来る.
joint(Word, Head, '·') :-
    modifies(Word, Head, listed),
    name_part(Word).
%% The の of "the one" is 的: 私は冷たいのを飲む.
joint(Word, Head, '的') :-
    modifies(Word, Head, content),
    entry(Head, 'の'),
    japanese_adjective(Word),
    \+ has_marked(Word, 'が').
%% という or のような has a joint of its own: 私は田中という人に会った.
joint(Word, Head, Text) :-
    modifies(Word, Head, apposition),
    has_particle(Word, Particle),
    apposition_joint(Particle, _, Text).
%% の is 的, unless it classifies or the bond is close: これは先生の本です → 这是老师的书.
joint(Word, Head, '的') :-
    modifies(Word, Head, owner),
    \+ classifies(Word, Head),
    \+ close_owner(Word, Head).
%% A relative clause takes 的, except a short adjective or a clause before 前, 後 or 時:
%% これは母が作った料理です → 这是母亲做的菜.
joint(Word, Head, '的') :-
    modifies(Word, Head, clause),
    \+ time_relation(Head),
    \+ short_adjective(Word).
%% So does the clause of a こと that is a thing: 私は習ったことを忘れた.
joint(Word, Head, '的') :-
    gapped(Head, Word).
%% The の of のは…だ is 的: 私が買ったのは本です → 我买的是书.
joint(Word, Head, '的') :-
    modifies(Word, Head, content),
    has_particle(Head, 'は'),
    depends(Head, Copula),
    kind(Copula, copula).

%% name_part(Word): a person's name before a dot: トム・スミスが来る.
name_part(Word) :-
    usually_a(Word, person),
    sounded(Word, _),
    after_noun(Word, Dot),
    entry(Dot, '・').

%% either_or(Word): its particle is か, which offers a choice: 私は肉か魚を食べる.
either_or(Word) :-
    particle_run(Word, Particle),
    spelling(Particle, _, Text, 1),
    choice_word(Text).

%% classifies(Word, Head): the の between these nouns has no 的 in Chinese.
%% Before a position: 家の周りに木がある → 家周围有树.
classifies(Word, Head) :-
    modifies(Word, Head, owner),
    usually_a(Head, position).
%% Before 前 or 後 as a time: 私は試験の前に復習する → 我考试前复习.
classifies(Word, Head) :-
    modifies(Word, Head, owner),
    time_relation(Head).
%% Before a noun that is said by another form: 私は先生のところへ行く → 我去老师那儿.
classifies(Word, Head) :-
    modifies(Word, Head, owner),
    shortened(Head, _).
%% Between two times: 私は月曜日の午後に行く → 我星期一下午去.
classifies(Word, Head) :-
    modifies(Word, Head, owner),
    usually_a(Word, time),
    usually_a(Head, time).
%% After a plain language, material, subject or sport, unless the noun is abstract: 彼は中国語の先生です → 他是汉语老师.
classifies(Word, Head) :-
    modifies(Word, Head, owner),
    usually_a(Word, Class),
    kind_class(Class),
    \+ modifies(_, Word, _),
    \+ usually_a(Head, abstract).
%% After a country, before its people, food, art or companies: 私は中国の映画を見る → 我看中国电影.
classifies(Word, Head) :-
    modifies(Word, Head, owner),
    usually_a(Word, country),
    usually_a(Head, Class),
    national_class(Class).

% kind_class(Class): the classes of noun that say what kind, not whose.
kind_class(language). kind_class(material). kind_class(subject). kind_class(sport).

% national_class(Class): the classes of noun that a country's name stands straight before.
national_class(person). national_class(food). national_class(art). national_class(company).

%% close_owner(Word, Head): a personal pronoun needs no 的 before a relative or a home: 私の母は医者です → 我母亲是医生.
close_owner(Word, Head) :-
    modifies(Word, Head, owner),
    chinese_of(Word, Text, _),
    personal_pronoun(Text),
    usually_a(Head, Class),
    close_class(Class).

% close_class(Class): the classes of noun that belong closely to a person.
close_class(kin). close_class(home).

%% short_adjective(Word): a lone adjective of one syllable, which stands before its noun with no 的.
%% One of those that can also be complements: 私は赤い花を買う → 我买红花.
short_adjective(Word) :-
    bare_modifier(Word),
    \+ depends(_, Word),
    \+ denied(Word),
    zh_verb(Word, Text),
    adjective_complement(Text),
    \+ long_complement(Text).
%% One of a few others: 私は新しい本を買う → 我买新书.
short_adjective(Word) :-
    bare_modifier(Word),
    \+ depends(_, Word),
    \+ denied(Word),
    zh_verb(Word, Text),
    short_attribute(Text).

%% A judged activity with an object says its verb again before 得: 彼は中国語を話すのが上手だ → 他说汉语说得很好.
zh_piece(Word, 86, 0, Chinese) :-
    judged_activity(Word, _),
    modifies(Inner, Word, content),
    chinese_case(_, Inner, patient),
    zh_verb(Inner, Chinese).
%% A separable verb says its first character again: 彼は泳ぐのが速い → 他游泳游得很快.
zh_piece(Word, 86, 0, First) :-
    judged_activity(Word, _),
    modifies(Inner, Word, content),
    zh_verb(Inner, Chinese),
    liheci(Chinese, First, _, _, 'A', _),
    \+ chinese_case(_, Inner, patient).
%% A judged activity ends in 得: 彼は走るのが速い → 他跑得很快.
zh_piece(Word, 87, 0, '得') :-
    judged_activity(Word, _).
%% の with no noun after it is 的: この本は私のです → 这本书是我的.
zh_piece(Word, 85, 0, '的') :-
    has_particle(Word, 'の'),
    \+ modifies(Word, _, _),
    \+ case_marked(Word).
%% An adjective used as a manner takes 地, unless it is one that goes bare: 彼は優しく笑う → 他温柔地笑.
zh_piece(Word, 995, 0, '地') :-
    chinese_case(Word, _, manner),
    zh_verb(Word, Text),
    \+ bare_manner(Text),
    \+ denied(Word).
%% という or のような also opens its phrase: 私は田中という人に会った.
zh_piece(Word, 1, 0, Text) :-
    modifies(Word, _, apposition),
    has_particle(Word, Particle),
    apposition_joint(Particle, Text, _).
%% A case particle before の is a preposition, as からの is 来自: 母からの手紙が来た.
zh_piece(Word, 1, 0, Text) :-
    modifies(Word, _, owner),
    has_particle(Word, Particle),
    before_no(Particle, Text).
%% のように ends in 一样: 彼は魚のように泳ぐ → 他像鱼一样游泳.
zh_piece(Word, 85, 0, '一样') :-
    marked_by(Word, 'ように'),
    noun_word(Word).
%% にとって ends in 来说: 私にとって日本語は難しい → 日语对我来说很难.
zh_piece(Word, 85, 0, '来说') :-
    marked_by(Word, 'にとって').
%% So does には with a quality: この本は私には高い.
zh_piece(Word, 85, 0, '来说') :-
    judged_for(Word, _),
    has_particle(Word, 'は').
%% までに is 以前: 私は五時までに帰る → 我五点以前回家.
zh_piece(Word, 85, 0, '以前') :-
    marked_by(Word, 'までに').
%% ほど in a comparison is 那么: 私は彼ほど忙しくない → 我没有他那么忙.
zh_piece(Word, 85, 0, '那么') :-
    marked_by(Word, 'ほど'),
    chinese_case(Word, _, basis).
%% ぐらい after a count is 左右: 私は二時間ぐらい待った → 我等了两个小时左右.
zh_piece(Word, 84, 0, '左右') :-
    has_particle(Word, 'ぐらい'),
    kind(Word, count).
%% など is 等: 私はりんごやバナナなどを買う → 我买苹果和香蕉等.
zh_piece(Word, 84, 0, '等') :-
    has_particle(Word, 'など').
%% A suffix follows its noun: 学生たちが来る → 学生们来.
zh_piece(Word, 75, Suffix, Chinese) :-
    with_suffix(Word, Suffix),
    unit(Suffix, _, suffix, Text),
    suffix_word(Text, Chinese, _).
%% 目 puts 第 in the count: 私は三冊目の本を読む → 我看第三本书.
zh_piece(Word, 65, 0, '第') :-
    has_suffix(Word, ordinal).
%% So does a place in a ranking: 彼は三位だ.
zh_piece(Word, 65, 0, '第') :-
    unit(Word, _, count, Counter),
    ranking_counter(Counter),
    \+ modifies(_, Word, prefix).
%% People who are only counted take 人: 二人が話す.
zh_piece(Word, 73, 0, '人') :-
    unit(Word, _, count, '人'),
    \+ modifies(Word, _, count).
%% A surname of one character, with a title, takes 小: 夏さんが来る.
zh_piece(Word, 65, 0, '小') :-
    kind(Word, name),
    has_suffix(Word, title),
    short_name(Word),
    \+ compounds_with(_, Word).

%% position_word(Word, Position, Rule): a noun that names no place becomes one with a word of position:
%% 島に虎がいる → 岛上有老虎.
position_word(Word, Position, 'position-word') :-
    located(Word),
    chinese_of(Word, Chinese, _),
    entry(Word, Text),
    noun_sense(Text, Chinese, _, _, Position, _, _),
    Position \= '',
    \+ place_enough(Word).
source('position-word', yang_valency, '5.3').
fires('position-word', '島に虎がいる。', '島').
spares('position-word', '彼は東京に住む。', '東京').

%% located(Word): the noun serves as a place.
%% It is a place, a source or a goal: 私は部屋で寝る → 我在房间里睡觉.
located(Word) :-
    chinese_case(Word, _, Case),
    locating_case(Case),
    \+ recast(Word, _, _).
%% It is the subject of 有, where something is: 部屋に机がある → 房间里有桌子.
located(Word) :-
    chinese_case(Word, Verb, agent),
    zh_verb(Verb, '有'),
    marked_by(Word, Particle),
    place_particle(Particle),
    \+ usually_a(Word, person).
%% It is the object of 在: 本は教室にある → 书在教室里.
located(Word) :-
    chinese_case(Word, Verb, patient),
    zh_verb(Verb, '在'),
    marked_by(Word, 'に').

%% place_enough(Word): it is a place as it stands, and needs no word of position.
%% A building or an organization, except before 有: 彼は図書館で本を読む → 他在图书馆看书.
place_enough(Word) :-
    located(Word),
    usually_a(Word, Class),
    plain_place(Class),
    chinese_case(Word, Verb, _),
    \+ zh_verb(Verb, '有').
%% A region: 彼は東京に住む → 他住在东京.
place_enough(Word) :-
    located(Word),
    usually_a(Word, region),
    \+ chinese_of(Word, '世界', _).
%% A position: 銀行は駅の前にある → 银行在车站前.
place_enough(Word) :-
    located(Word),
    usually_a(Word, position).

% plain_place(Class): the classes of noun that follow 在 with no 里.
plain_place(facility). plain_place(organization).

%% An accident, an exam or a war with で is a setting, with 中: 彼は事故で死んだ.
zh_piece(Word, 80, 0, '中') :-
    setting_event(Word, _).

%% A point of the compass takes 边 as a place: 学校は東にある → 学校在东边.
zh_piece(Word, 80, 0, '边') :-
    usually_a(Word, direction),
    chinese_of(Word, Text, _),
    compass_point(Text),
    \+ chinese_case(Word, _, direction),
    \+ modifies(Word, _, compound).
%% The word of position follows its noun: 島に虎がいる → 岛上有老虎.
zh_piece(Word, 80, 0, Position) :-
    position_word(Word, Position, _).

%% has_content(Word): the verb has an object or a quotation: 私は本を読む.
has_content(Word) :-
    has_marked(Word, Text),
    content_particle(Text).
