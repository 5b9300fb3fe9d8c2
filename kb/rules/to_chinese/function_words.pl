% The grammatical words that some morphemes could be: endings, the copula, particles, counts and affixes.
% Each reading is only an offer. cursor.pl chooses among them.

%% offer(From, To, Kind, Text, Rank): these morphemes can be read as the word Text. The longest, then the lowest, wins.
%% A listed ending of a predicate, such as なければならない: 私は行かなければならない → 我必须去.
offer(From, To, auxiliary, Text, Rank) :-
    written(From, To, Text, Rank),
    expression(_, Text),
    \+ starts_new_word(From).
%% と思う and とする after a volitional or たい are an ending of wish: 私は日本へ行こうと思う → 我想去日本.
offer(From, To, auxiliary, Text, 1) :-
    written(From, To, Text, _),
    after_wish(Text),
    after(Before, From),
    wishing(Before).
%% の, ん and こと make a noun of a clause: 私は泳ぐのが好きだ → 我喜欢游泳.
offer(From, From, nominaliser, Text, 9) :-
    morpheme(From, Text),
    nominalising(Text).

%% さ makes a noun of an adjective: 私は事故のひどさを知った.
offer(From, From, nominaliser, 'さ', 0) :-
    morpheme(From, 'さ'),
    part_of_speech(From, '接尾辞').

%% wishing(Word): a form that tells what someone means to do.
%% The volitional of a verb: 一緒に行こう → 我们一起去吧.
wishing(Word) :-
    inflected_as(Word, '意志推量形'),
    part_of_speech(Word, '動詞').
%% たい: 私は水を飲みたい → 我想喝水.
wishing(Word) :-
    morpheme(Word, 'たい').

%% starts_new_word(Word): it looks like an ending, but follows no stem, so it is a word of its own. Compare 食べ始める.
%% A verb after an adjective used as an adverb: 会議は早く終わる.
starts_new_word(Word) :-
    after(Before, Word),
    part_of_speech(Before, '形容詞'),
    part_of_speech(Word, '動詞'),
    \+ after_adjective_verb(Word).
%% A verb or a noun after a particle: 私は仕事を始める → 我开始工作.
starts_new_word(Word) :-
    after(Before, Word),
    part_of_speech(Before, '助詞'),
    \+ function_morpheme(Word),
    \+ part_of_speech(Word, '形容詞-非自立可能').

%% after_adjective_verb(Word): a verb that is an ending when it follows an adjective: 寒くなった → 变冷了.
after_adjective_verb(Word) :-
    written(Word, Word, Text, _),
    follows_adjective(Text).

%% だ, です and である are the copula: 彼は学生です → 他是学生.
offer(From, To, copula, Text, Rank) :-
    written(From, To, Text, Low),
    copula_word(Text),
    \+ particle_like(From, To),
    Rank is Low + 10.
%% ではない and its like are the copula, denied: 彼は学生ではない → 他不是学生.
offer(From, To, copula, Text, Rank) :-
    written(From, To, Text, Low),
    negative_copula(Text),
    Rank is Low + 10.

%% Where a topic has no predicate, the mark that ends the sentence stands for the copula: これは冗談.
offer(Mark, Mark, copula, Text, 105) :-
    morpheme(Mark, Text),
    sentence_end(Text),
    morpheme(Topic, 'は'),
    Mark - Topic > 1,
    \+ inflects_after(Topic),
    after(Last, Mark),
    \+ function_morpheme(Last).
%% An ending that follows a noun stands for the copula too: 彼は学生らしい.
offer(From, To, copula, Text, Rank) :-
    written(From, To, Text, Low),
    copular_ending(Text),
    \+ particle_like(From, To),
    Rank is Low + 10.

%% inflects_after(Word): a verb, an adjective or an auxiliary follows somewhere: これは本だ.
inflects_after(Word) :-
    morpheme(Word, 'は'),
    part_of_speech(Later, Tag),
    predicate_tag(Tag),
    Later > Word.

%% particle_like(From, To): Sudachi may take it for a form of だ, but it is better read as a particle.
%% に always is: 彼は医者になる → 他当医生.
particle_like(Word, Word) :-
    morpheme(Word, 'に').
%% It is the stem of a verb: 妹は絵をかいている.
particle_like(Word, Word) :-
    morpheme(Word, 'かい'),
    part_of_speech(Word, '動詞').
%% か is, unless it ends the sentence: 私は肉か魚を食べる.
particle_like(Word, Word) :-
    morpheme(Word, 'か'),
    goes_on(Word).
%% So is a か that makes "some" of a question word: 彼がいつ来るか、私は知らない.
particle_like(Word, Word) :-
    morpheme(Word, 'か'),
    after(Word, Next),
    morpheme(Next, '、').
%% のように and みたいな compare, and end no clause: 彼は魚のように泳ぐ.
particle_like(From, To) :-
    spelling(From, To, Text, 1),
    particle_word(_, Text),
    To > From.
%% So does みたい before に or な: 彼は魚みたいに泳ぐ.
particle_like(Word, Word) :-
    morpheme(Word, 'みたい'),
    after(Word, Next),
    morpheme(Next, 'に').
%% でも is, unless ない follows: 子供でも分かる.
particle_like(Word, Word) :-
    morpheme(Word, 'で'),
    after(Word, Next),
    morpheme(Next, 'も').
%% で is, unless a comma follows: 私はバスで行く → 我坐公交车去.
particle_like(Word, Word) :-
    morpheme(Word, 'で'),
    Next is Word + 1,
    \+ morpheme(Next, '、').

%% A particle, simple or compound: 私は歴史について研究する → 我研究历史.
offer(From, To, particle, Particle, 20) :-
    spelling(From, To, Text, 1),
    particle_word(Particle, Text),
    function_morpheme(From),
    \+ verb_in_particle(From, To).
%% A conjunction right after a noun joins it to the next: 私は本及び雑誌を買う.
offer(From, To, particle, 'や', 20) :-
    spelling(From, To, Text, 1),
    particle_word('や', Text),
    after(Before, From),
    noun_morpheme(Before).
%% ほど after a count is "about": 私は三日ほど休む.
offer(Word, Word, particle, 'ぐらい', 19) :-
    morpheme(Word, 'ほど'),
    numeral(Number, _),
    Word - Number =:= 2.
%% A pronoun that ends in a particle is one word: 弟はどこかへ行った.
offer(From, To, noun, Text, 19) :-
    spelling(From, To, Text, 1),
    whole_pronoun(Text).
%% The て that quotes after a noun is と: 彼は何て言った.
offer(Word, Word, particle, 'と', 19) :-
    spelling(Word, Word, 'って', _),
    after(Word, Next),
    written(Next, Next, Text, _),
    saying_verb(Text).

%% verb_in_particle(From, To): the particle ends in a verb, and an auxiliary goes on with that: 彼は静かとしている.
verb_in_particle(From, To) :-
    spelling(From, To, Text, 1),
    particle_word(_, Text),
    To > From,
    morpheme(To, 'て'),
    clause_goes_on(To).

%% A numeral and its counter are one word: 私は本を三冊買う → 我买三本书.
offer(From, To, count, Counter, Rank) :-
    numeral(From, _),
    after(From, Start),
    written(Start, To, Counter, Low),
    counter_word(Counter),
    Rank is Low + 20.
%% A count that Sudachi leaves whole, such as 二人: 学生が二人いる → 有两个学生.
offer(From, To, count, Counter, 30) :-
    spelling(From, To, Text, 1),
    whole_count(Text, _, Counter).
%% 十分 as ten minutes: 私は十分待った → 我等了十分钟.
offer(Word, Word, count, '分', 30) :-
    morpheme(Word, '十分'),
    ten_minutes(Word).
%% A fraction is one count: 学生の三分の一は女性だ.
offer(From, To, count, '分の', 20) :-
    fraction(From, To).
%% A numeral with no counter: 答えは五です → 答案是五.
offer(From, From, count, '', 65) :-
    numeral(From, _).

%% fraction(From, To): 分の stands between two numerals: 学生の三分の一は女性だ.
fraction(From, To) :-
    numeral(From, _),
    after(From, Start),
    spelling(Start, End, '分の', 1),
    after(End, To),
    numeral(To, _).

%% ten_minutes(Word): a 十分 here would be "ten minutes", not "enough".
%% It ends a longer number: 二十分が過ぎた → 二十分钟过去了.
ten_minutes(Word) :-
    after(Before, Word),
    numeral(Before, _).
%% It follows an hour: 三時十分から始まる → 从三点十分开始.
ten_minutes(Word) :-
    after(Before, Word),
    morpheme(Before, '時').
%% A word that goes with a length of time follows it: 私は十分歩く → 我走十分钟.
ten_minutes(Word) :-
    after(Word, Next),
    written(Next, Next, Text, _),
    after_minutes(Text).

%% counter_word(Counter): a word that may follow a numeral, such as 冊, 回 or 日: お待ちください.
counter_word(Counter) :-
    japanese_counter(_, Counter, _).
counter_word(Counter) :-
    both_ways(Counter, _, _).

%% A greeting, if punctuation or nothing follows it: ありがとう → 谢谢.
offer(From, To, greeting, Text, 31) :-
    spelling(From, To, Text, 1),
    adverb_sense(Text, _, greeting, Place, _),
    Place < 90,
    \+ goes_on(To).
%% Thanks and congratulations may follow what they are for: 手紙をありがとう.
offer(From, To, verb, Text, 31) :-
    spelling(From, To, Text, 1),
    saying_for(Text, _),
    after(Before, From),
    \+ no_thing_thanked(Before).
%% A connective, which opens a clause: しかし彼は来ない → 但是他不来.
offer(From, To, connective, Text, 32) :-
    spelling(From, To, Text, 1),
    adverb_sense(Text, _, connective, Place, _),
    Place < 90,
    \+ rather_an_adverb(From, To).

%% rather_an_adverb(From, To): a connective that is first of all an adverb, with no comma after it:
%% また来てください → 请再来.
rather_an_adverb(From, To) :-
    spelling(From, To, Text, 1),
    adverb_sense(Text, _, Kind, 1, _),
    Kind \= connective,
    goes_on(To).

%% A determiner, unless a particle or an auxiliary follows it: この本は高い → 这本书很贵.
offer(From, To, determiner, Text, 33) :-
    spelling(From, To, Text, 1),
    determiner_word(Text, _, _),
    \+ inflecting(From),
    after(To, Next),
    \+ function_morpheme(Next).
%% So is any other word that only stands before a noun: いわゆる天才が来た.
offer(From, To, determiner, Text, 34) :-
    spelling(From, To, Text, 1),
    adnominal_sense(Text, _, 1, _),
    after(To, Next),
    \+ function_morpheme(Next),
    \+ verb_morpheme(Next).
%% A listed suffix: 学生たちが来る → 学生们来.
offer(From, To, suffix, Text, 34) :-
    spelling(From, To, Text, 1),
    suffix_word(Text, _, _),
    after(Before, From),
    takes_suffix(Before, From).
%% A listed prefix: 約十人の学生が来た → 大约十个学生来了.
offer(From, From, prefix, Text, 35) :-
    morpheme(From, Text),
    part_of_speech(From, '接頭辞'),
    prefix_word(Text, _).

%% goes_on(Word): another word follows it, with no punctuation between: お待ちください.
goes_on(Word) :-
    after(Word, Next),
    \+ part_of_speech(Next, '補助記号').

%% takes_suffix(Before, Word): Word can be a suffix of the morpheme before it.
%% Sudachi calls it a suffix: 学生たちが来る → 学生们来.
takes_suffix(Before, Word) :-
    after(Before, Word),
    part_of_speech(Word, '接尾辞').
%% A word that rounds or extends a count, whatever Sudachi calls it: 私は一時間以上待った → 我等了一个小时以上.
takes_suffix(Before, Word) :-
    after(Before, Word),
    \+ inflected_as(Word, '連用形'),
    morpheme(Word, Text),
    suffix_word(Text, _, Effect),
    after_count_effect(Effect).

% after_count_effect(Effect): the kinds of suffix that follow a count, as ごろ, 半 and 間 do.
after_count_effect(about). after_count_effect(half). after_count_effect(span).

%% no_thing_thanked(Word): a saying after this word is about no thing: 本当にありがとう.
no_thing_thanked(Word) :-
    part_of_speech(Word, Text),
    before_saying(Text).
