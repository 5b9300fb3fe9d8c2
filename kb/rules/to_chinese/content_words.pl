% The adverbs, predicates and nouns that some morphemes could be, and last resorts for what no lexicon has.
% These are further clauses of offer/5, from function_words.pl. The core lexicon ranks before the guessed dictionary.

%% A listed adverb: 彼はゆっくり歩く → 他慢慢地走.
offer(From, To, adverb, Text, Rank) :-
    written(From, To, Text, Low),
    adverb_sense(Text, _, Kind, Place, _),
    Place < 90,
    Kind \= greeting,
    Kind \= connective,
    adverb_spelling(From, To, Low),
    adverb_base(To, Base),
    Rank is Low + Base.

%% adverb_spelling(From, To, Rank): the morphemes may be looked up as an adverb, in a spelling of this rank.
%% As typed, unless it ends in a verb or is rather a noun: 私たちは一緒に行く → 我们一起去.
adverb_spelling(From, To, 1) :-
    spelling(From, To, _, 1),
    \+ function_morpheme(From),
    \+ part_of_speech(To, '動詞'),
    \+ rather_a_noun(From, To),
    \+ rather_an_adjective(From),
    \+ any_phrase(From, To).
%% In any spelling, if Sudachi calls it an adverb: 彼はとても忙しい → 他很忙.
adverb_spelling(From, From, Rank) :-
    written(From, From, _, Rank),
    part_of_speech(From, '副詞').

%% any_phrase(From, To): 何 or 誰 with particles and も is a phrase of its verb, and no adverb.
%% も closes the run: 彼は誰よりも速い.
any_phrase(From, To) :-
    spelling(From, To, _, 1),
    morpheme(From, Text),
    ka_pronoun(Text),
    morpheme(To, 'も').
%% Or follows it: 彼はなんでも食べる.
any_phrase(From, To) :-
    spelling(From, To, _, 1),
    morpheme(From, Text),
    ka_pronoun(Text),
    after(To, Next),
    morpheme(Next, 'も').

%% rather_an_adjective(Word): it says how well a thing is done, and so may follow 得: 彼は速く走る.
rather_an_adjective(Word) :-
    written(Word, Word, Text, 2),
    judging(Text, '快').
%% So does the stem of a な adjective: 彼は上手に歌う.
rather_an_adjective(Word) :-
    with_ending(Word, Word, 'だ', Text, 1),
    judging(Text, _).

%% rather_a_noun(From, To): two morphemes that could be one adverb are a noun and what follows it.
%% A noun of position, as in 前に. 先に stays an adverb: 私は寝る前に本を読む → 我睡觉前看书.
rather_a_noun(From, To) :-
    after(From, To),
    morpheme(From, Text),
    noun_sense(Text, _, position, _, _, 1, _),
    Text \= '先'.
%% Any noun after の: 私は卒業の後で働く → 我毕业后工作.
rather_a_noun(From, To) :-
    after(From, To),
    noun_morpheme(From),
    after(Before, From),
    morpheme(Before, 'の').

%% adverb_base(To, Base): the rank of an adverb that ends here. It beats a noun or an adjective, or loses to them.
%% It wins where it stands free: 彼はゆっくり歩く → 他慢慢地走.
adverb_base(To, 35) :-
    morpheme(To, _),
    \+ bound_to_next(To).
%% It loses where it is bound to the next word: みんなが来る → 大家来.
adverb_base(To, 65) :-
    bound_to_next(To).

%% bound_to_next(Word): a word that could be an adverb is a noun or an adjective here.
%% Before a particle or the copula, unless Sudachi calls it an adverb: みんなが来る → 大家来.
bound_to_next(Word) :-
    after(Word, Next),
    function_morpheme(Next),
    \+ part_of_speech(Next, '補助記号'),
    \+ part_of_speech(Word, '副詞').
%% An adjective before なる or ある: 日が長くなる → 天变长了.
bound_to_next(Word) :-
    after(Word, Next),
    part_of_speech(Word, '形容詞'),
    after_adjective_verb(Next).
%% Or before する, which makes its object so: 音楽は生活を楽しくする.
bound_to_next(Word) :-
    after(Word, Next),
    part_of_speech(Word, '形容詞'),
    written(Next, Next, 'する', 2),
    morpheme(Object, 'を'),
    Object < Word.
%% An adjective before ない: この川は長くない → 这条河不长.
bound_to_next(Word) :-
    after(Word, Next),
    part_of_speech(Word, '形容詞'),
    written(Next, Next, 'ない', 2).
%% A word that is the usual Japanese for a noun of time, wherever it stands: 私は今日行く → 我今天去.
bound_to_next(Word) :-
    spelling(Word, Word, Text, 1),
    noun_sense(Text, _, Class, _, _, _, 1),
    subclass(time, Class).

%% known_predicate(Text, Base): a verb or an adjective that we can translate, and the rank of its source.
%% One with a valency pattern comes first: 私は本を読む → 我看书.
known_predicate(Text, 44) :-
    looked_up(Text),
    has_pattern(Text).
%% One that only the guessed dictionary has comes later: 花が萎れる → 花枯萎.
known_predicate(Text, 80) :-
    looked_up(Text),
    guessed_word(Text, _, predicate, _, _, _),
    \+ has_pattern(Text).

%% has_pattern(Text): a pattern for this spelling can translate it here.
%% One that is used into Chinese, as its rank is under 90, and holds no noun: 私は本を読む.
has_pattern(Text) :-
    looked_up(Text),
    pattern(Pattern, Text, _, Rank, _),
    Rank < 90,
    \+ slot(Pattern, absorbed, _).
%% One that holds a noun of the sentence: 彼は腰を掛ける.
has_pattern(Text) :-
    looked_up(Text),
    pattern(Pattern, Text, _, Rank, _),
    Rank < 90,
    slot_class(Pattern, absorbed, Noun, allowed),
    spelling(_, _, Noun, 1).

%% looked_up(Text): a spelling in this sentence that could be the dictionary form of a predicate.
%% One that ends in a verb or an い adjective: 私は本を読む → 我看书.
looked_up(Text) :-
    written(_, To, Text, _),
    inflecting(To).
%% A stem with する or だ added: 私は勉強する → 我学习.
looked_up(Text) :-
    with_ending(_, _, _, Text, _).

%% A verb or an い adjective. A lone morpheme counts only in dictionary form, as the いい of といいます is 言う.
%% The plain case: 私はパンを食べた → 我吃面包了.
offer(From, To, verb, Text, Rank) :-
    written(From, To, Text, Low),
    known_predicate(Text, Base),
    inflecting(To),
    \+ function_morpheme(From),
    Low + To =\= From + 1,
    sure_length(From, To, Base),
    Rank is Low + Base.

%% sure_length(From, To, Base): a predicate from this source may be trusted to cover these morphemes.
%% One with a pattern may be of any length: 私は彼に追いつく → 我赶上他.
sure_length(From, To, 44) :-
    spelling(From, To, _, 1).
%% A guessed one may be two morphemes, if the first is no verb: 水が気化する → 水气化.
sure_length(From, To, 80) :-
    spelling(From, To, _, 1),
    To - From < 2,
    \+ part_of_speech(From, '動詞').
%% A guessed one may always be one morpheme: 星が瞬く → 星星闪烁.
sure_length(From, From, 80) :-
    morpheme(From, _).

%% A stem with できる, いたす or なさる is a form of its する verb: 私は運転できる → 我会开车.
offer(From, To, verb, Text, Rank) :-
    with_ending(From, Last, 'する', Text, Low),
    known_predicate(Text, Base),
    after(Last, To),
    written(To, To, Light, 2),
    light_suru(Light),
    Rank is Low + Base.
%% A stem with をする is its する verb too, unless something modifies the stem: 私は勉強をする → 我学习.
offer(From, To, verb, Text, Rank) :-
    with_ending(From, From, 'する', Text, Low),
    known_predicate(Text, 44),
    after(From, Particle),
    morpheme(Particle, 'を'),
    after(Particle, To),
    written(To, To, 'する', 2),
    \+ modified_noun(From),
    Rank is Low + 44.
%% A noun with の before it is then its object: 兄は車の修理をする.
offer(From, To, verb, Text, 44) :-
    object_before(From, Text),
    after(From, Particle),
    morpheme(Particle, 'を'),
    after(Particle, To),
    written(To, To, 'する', 2).
%% So it is before ができる: 兄は車の修理ができない.
offer(From, To, verb, Text, 44) :-
    object_before(From, Text),
    after(From, Particle),
    morpheme(Particle, 'が'),
    after(Particle, To),
    written(To, To, '出来る', _),
    \+ readiness(Text).
%% An action noun with する, as a last resort, for a verb that no dictionary has: 彼はアルバイトする → 他打工.
offer(From, To, noun_verb, Text, 100) :-
    part_of_speech(From, '名詞-普通名詞-サ変可能'),
    morpheme(From, Text),
    after(From, To),
    written(To, To, 'する', 2).
%% 賛成 or 反対 before the copula is the verb: 私は賛成です → 我同意.
offer(From, From, verb, Text, 45) :-
    with_ending(From, From, 'する', Text, _),
    opinion_verb(Text),
    after(From, Next),
    part_of_speech(Next, '助動詞').

%% object_before(Word, Text): の and then the stem of a transitive する verb: 兄は車の修理をする.
object_before(Word, Text) :-
    suffixed(Word, Word, 'する', Text, 1),
    after(Before, Word),
    morpheme(Before, 'の'),
    after(Owner, Before),
    noun_morpheme(Owner),
    pattern(Pattern, Text, _, 1, _),
    slot(Pattern, patient, 'を'),
    \+ no_object_noun(Owner).

%% modified_noun(Word): the word before it modifies it, so it stays a noun.
%% A phrase with の: 私は旅行の準備をする → 我准备旅行.
modified_noun(Word) :-
    after(Before, Word),
    morpheme(Before, 'の').
%% An adjective, a determiner or another noun: 彼は簡単な説明をする → 他做简单的说明.
modified_noun(Word) :-
    after(Before, Word),
    \+ modifies_no_noun(Before).

%% modifies_no_noun(Word): the morpheme ends a phrase of its own.
%% An adjective or a verb in the form that leads on: 彼は優しくキスをした.
modifies_no_noun(Word) :-
    inflected_as(Word, '連用形').
%% A particle, or an adverbial of time: 私は毎日勉強をする.
modifies_no_noun(Word) :-
    part_of_speech(Word, Tag),
    phrase_end_tag(Tag).

%% A な adjective, which the lexicon lists with だ: この町は静かだ → 这座城市很安静.
offer(From, To, verb, Text, Rank) :-
    with_ending(From, To, 'だ', Text, Low),
    known_predicate(Text, Base),
    adjectival_noun(To),
    \+ function_morpheme(From),
    sure_length(From, To, Base),
    Rank is Low + Base.

%% adjectival_noun(Word): it may be the stem of a な adjective.
%% Sudachi says that it is one: この町は静かね → 这座城市很安静.
adjectival_noun(Word) :-
    part_of_speech(Word, '形状詞').

%% action_noun(Word): it stays a noun before the copula, though a な adjective is spelt alike:
%% 明日は休みです → 明天是假期.
action_noun(Word) :-
    morpheme(Word, Text),
    not_adjective(Text).

%% 同じ, which Sudachi classes apart: 私は同じ本を買った → 我买了同样的书.
adjectival_noun(Word) :-
    morpheme(Word, '同じ').
%% A noun that can be an adjective, before すぎる: この仕事は危険すぎる → 这份工作太危险了.
adjectival_noun(Word) :-
    part_of_speech(Word, '名詞-普通名詞-形状詞可能'),
    after(Word, Next),
    written(Next, Next, '過ぎる', _).
%% An uninflected word before an auxiliary, such as だ or です: 彼は健康だ → 他很健康.
adjectival_noun(Word) :-
    after(Word, Next),
    part_of_speech(Next, '助動詞'),
    \+ inflecting(Word),
    \+ function_morpheme(Word),
    \+ action_noun(Word),
    \+ described_noun(Word).
%% A noun that can be an adjective, between が and a mark: 月曜日が嫌い.
adjectival_noun(Word) :-
    after(Before, Word),
    morpheme(Before, 'が'),
    after(Word, Next),
    part_of_speech(Next, '補助記号'),
    \+ inflecting(Word).
%% A word before the そう of seeming: 彼は退屈そうだ.
adjectival_noun(Word) :-
    after(Word, Next),
    morpheme(Next, 'そう'),
    part_of_speech(Word, '名詞').
%% A word before ではない: 彼は親切ではない → 他不亲切.
adjectival_noun(Word) :-
    after(Word, Next),
    written(Next, _, Text, _),
    negative_copula(Text).
%% A word before another form of the copula, such as である: この仕事は危険である → 这份工作很危险.
adjectival_noun(Word) :-
    after(Word, Next),
    written(Next, _, Text, _),
    copula_word(Text),
    Text \= 'だ',
    \+ action_noun(Word),
    \+ described_noun(Word).
%% A noun that can be an adjective, before に: 彼は健康になった → 他变健康了.
adjectival_noun(Word) :-
    after(Word, Next),
    morpheme(Next, 'に'),
    part_of_speech(Word, '名詞-普通名詞-形状詞可能'),
    \+ described_noun(Word),
    \+ adjective_after(Next).

%% described_noun(Word): a noun has a modifier that no adjective could have.
%% A phrase with の: これは心の病気です.
described_noun(Word) :-
    part_of_speech(Word, '名詞'),
    after(Before, Word),
    morpheme(Before, 'の'),
    after(Word, Next),
    \+ morpheme(Next, 'な').
%% A form that stands before nouns: これは重い病気です.
described_noun(Word) :-
    part_of_speech(Word, '名詞'),
    after(Before, Word),
    inflected_as(Before, '連体形'),
    after(Word, Next),
    \+ morpheme(Next, 'な').

%% adjective_after(Word): an adjective follows this に, which then marks what it is good or bad for: 酒は健康に悪い.
adjective_after(Word) :-
    after(Word, Next),
    part_of_speech(Next, '形容詞').

%% A noun of the core lexicon: 私は本を読む → 我看书.
offer(From, To, noun, Text, Rank) :-
    written(From, To, Text, Low),
    noun_sense(Text, _, _, _, _, Place, _),
    Place < 2,
    \+ inflecting(To),
    \+ function_morpheme(From),
    \+ function_morpheme(To),
    Rank is Low + 55.
%% A person's name keeps its characters, even where they spell a common noun: 林さんが来る → 小林来.
offer(From, From, name, Text, 50) :-
    morpheme(From, Text),
    in_chinese(From, _),
    surname(From).
%% Any other proper noun keeps its characters, unless the core lexicon has it: 私は仙台へ行く → 我去仙台.
offer(From, From, name, Text, 70) :-
    morpheme(From, Text),
    part_of_speech(From, '名詞-固有名詞'),
    in_chinese(From, _).
%% A noun that only the guessed dictionary has: 私は珊瑚を見る → 我看珊瑚.
offer(From, To, guessed_noun, Text, Rank) :-
    written(From, To, Text, Low),
    guessed_word(Text, _, noun, _, Evidence, _),
    noun_morpheme(From),
    noun_morpheme(To),
    enough_evidence(From, To, Evidence),
    Rank is Low + 90.
%% An adverb that only the guessed dictionary has: 彼はとても忙しい.
offer(From, From, guessed_adverb, Text, Rank) :-
    written(From, From, Text, Low),
    guessed_word(Text, _, adverb, _, _, _),
    part_of_speech(From, '副詞'),
    Rank is Low + 90.

%% surname(Word): it is a person's name, or part of one.
%% Sudachi says so: 田中さんが来る → 田中来.
surname(Word) :-
    part_of_speech(Word, '名詞-固有名詞-人名').
%% One character before a title, unless it is a word for a relative: 夏さんが来る → 小夏来.
surname(Word) :-
    short_name(Word),
    after(Word, Title),
    morpheme(Title, Text),
    name_title(Text),
    \+ kin_word(Word).
%% One character before a given name: 花健一が来る → 花健一来.
surname(Word) :-
    short_name(Word),
    after(Word, Given),
    part_of_speech(Given, '名詞-固有名詞-人名').

%% kin_word(Word): before さん it names a relative or a role, and is no surname.
%% A noun of kinship: 娘さんが来る → 女儿来.
kin_word(Word) :-
    morpheme(Word, Text),
    noun_sense(Text, _, kin, _, _, _, _).
%% A noun after a prefix: お医者さんが来る → 医生来.
kin_word(Word) :-
    after(Before, Word),
    part_of_speech(Before, '接頭辞').

%% enough_evidence(From, To, Evidence): a guess with this support may be trusted to cover these morphemes.
%% One from shared glosses alone covers one morpheme: 私は珊瑚を見る → 我看珊瑚.
enough_evidence(From, From, glosses) :-
    morpheme(From, _).
%% One with both kinds of support may cover several: 私は顕微鏡を買う → 我买显微镜.
enough_evidence(From, To, both) :-
    spelling(From, To, _, 1).

%% A punctuation mark: はい、私は行きます → 是的，我去.
offer(From, From, mark, Text, 110) :-
    morpheme(From, Text),
    part_of_speech(From, '補助記号').
%% One that Sudachi has taken for part of a name is a mark still: サミー・デービスは歌手だ.
offer(From, From, mark, Text, 4) :-
    morpheme(From, Text),
    inner_mark(Text).
%% A verb or an adjective that no dictionary has stays in Japanese: 彼はググる → 他ググる.
offer(From, From, unknown_verb, Text, 120) :-
    morpheme(From, Text),
    inflecting(From).
%% A particle or an auxiliary that nothing else reads stays in Japanese: 私こそ行く → 我去.
offer(From, From, stray, Text, 130) :-
    morpheme(From, Text),
    function_morpheme(From).
%% Whatever is left is taken for a noun, so that every morpheme is read: 彼はXYZを使う → 他使用XYZ.
offer(From, From, unknown_noun, Text, 140) :-
    morpheme(From, Text).

%% no_object_noun(Word): the noun is of a kind that is no object of an action noun: 私は明日の準備をする.
no_object_noun(Word) :-
    part_of_speech(Word, Text),
    no_object_tag(Text).
