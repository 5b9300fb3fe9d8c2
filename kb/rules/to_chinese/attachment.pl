% What each Japanese word modifies, the case that its particles show, and the predicate that each phrase depends on.

%% compounds_with(Word, Next): two nouns with no particle between them make a compound:
%% 私は経済雑誌を読む → 我看经济杂志.
compounds_with(Word, Next) :-
    after_noun(Word, Next),
    noun_word(Next),
    \+ stands_free(Word, Next).

%% stands_free(Word, Next): two nouns side by side are separate phrases, and no compound.
%% A time before a noun that is no time: 私は明日学校へ行く → 我明天去学校.
stands_free(Word, Next) :-
    after_noun(Word, Next),
    usually_a(Word, time),
    \+ usually_a(Next, time),
    \+ kind(Next, count),
    \+ inner_time(Word).
%% A time before a count that is no date: 私は毎日二時間勉強する → 我每天学习两个小时.
stands_free(Word, Next) :-
    after_noun(Word, Next),
    usually_a(Word, time),
    kind(Next, count),
    \+ count_sort(Next, date).
%% A count before a noun, unless it is a date, a bare number, or goes with 前 or 後:
%% 私は三回中国へ行った → 我去了三次中国.
stands_free(Word, Next) :-
    after_noun(Word, Next),
    kind(Word, count),
    \+ count_sort(Word, date),
    \+ time_relation(Next),
    \+ count_sort(Word, bare).
%% A pronoun before a noun, except 何か: 私明日行きます → 我明天去.
stands_free(Word, Next) :-
    after_noun(Word, Next),
    part_of_speech(Word, '代名詞'),
    \+ entry(Word, '何か').
%% A noun before a pronoun: 中国語私は分かる → 汉语我知道.
stands_free(Word, Next) :-
    after_noun(Word, Next),
    part_of_speech(Next, '代名詞'),
    \+ count_sort(Next, date).
%% A noun before a count of things, of times or of time spent: 私は中国語三年勉強した → 汉语我学了三年.
stands_free(Word, Next) :-
    after_noun(Word, Next),
    count_sort(Next, Sort),
    floating_sort(Sort),
    \+ usually_a(Word, time).

% floating_sort(Sort): the sorts of count that stand apart from a noun before them.
floating_sort(thing). floating_sort(times). floating_sort(length).

%% inner_time(Word): a season, which unlike other times joins the next noun: 私は夏野菜を食べる → 我吃夏天蔬菜.
inner_time(Word) :-
    usually_a(Word, season).

:- table compound_head/2.
%% compound_head(Word, Head): Head is the last noun of the compound that Word is in. A lone noun is its own head:
%% 塩はいらないよ.
compound_head(Word, Word) :-
    noun_word(Word),
    \+ compounds_with(Word, _).
compound_head(Word, Head) :-
    compounds_with(Word, Next),
    compound_head(Next, Head).

%% next_head(Word, Head): Head is the first noun after the word, or the head of that noun's compound: 大切な問題です.
next_head(Word, Head) :-
    noun_word(Noun),
    in_reach(Word, Noun),
    \+ noun_between(Word, Noun),
    compound_head(Noun, Head).

%% noun_between(Word, Later): another noun stands between the word and the noun Later: この本は千円です.
noun_between(Word, Later) :-
    noun_word(Middle),
    in_reach(Word, Middle),
    noun_word(Later),
    Later > Middle.

%% modifies(Word, Head, Manner): Word belongs to the noun phrase of Head, in this way.
%% A noun of a compound modifies its last noun: 私は経済雑誌を読む → 我看经济杂志.
modifies(Word, Head, compound) :-
    compounds_with(Word, Next),
    compound_head(Next, Head).
%% A prefix modifies the next noun: 約十人の学生が来た → 大约十个学生来了.
modifies(Word, Head, prefix) :-
    kind(Word, prefix),
    next_head(Word, Head).
%% So does a determiner: この本は高い → 这本书很贵.
modifies(Word, Head, determiner) :-
    kind(Word, determiner),
    next_head(Word, Head).
%% So does a relative clause: これは母が作った料理です → 这是母亲做的菜.
modifies(Word, Head, clause) :-
    embedded(Word, relative),
    next_head(Word, Head).
%% A noun with という or のような says what kind the next one is: 私は田中という人に会った.
modifies(Word, Head, apposition) :-
    has_particle(Word, Particle),
    apposition_joint(Particle, _, _),
    next_head(Word, Head).
%% Nouns that a dot parts are a list, or the parts of a name: 私は生活・文化を調べる.
modifies(Word, Head, listed) :-
    after_noun(Word, Dot),
    entry(Dot, '・'),
    beside(Dot, Next),
    compound_head(Next, Head).
%% Nouns that a comma parts, with no particle, are a list: 私は肉、魚、野菜を買う.
modifies(Word, Head, listed) :-
    after_noun(Word, Comma),
    entry(Comma, '、'),
    beside(Comma, Next),
    compound_head(Next, Head),
    same_kind(Word, Head).
%% A clause is the content of the の or こと after it: 私は泳ぐのが好きだ → 我喜欢游泳.
modifies(Word, Head, content) :-
    embedded(Word, nominal),
    after_endings(Word, Head).
%% A noun with の is an owner, in the widest sense: これは先生の本です → 这是老师的书.
modifies(Word, Head, owner) :-
    has_particle(Word, 'の'),
    after_particles(Word, Next),
    \+ no_noun_next(Next),
    next_head(Word, Head),
    \+ counts_things(Word).
%% A count of things with の counts the next noun: 私は三冊の本を買う → 我买三本书.
modifies(Word, Head, count) :-
    has_particle(Word, 'の'),
    counts_things(Word),
    after_particles(Word, Next),
    \+ no_noun_next(Next),
    next_head(Word, Head).
%% や or か joins a noun to the next, except in 何か and 誰か or after a count:
%% 私はりんごやバナナを買う → 我买苹果和香蕉.
modifies(Word, Head, conjunct) :-
    has_particle(Word, 'や'),
    next_head(Word, Head),
    \+ indefinite_with_ka(Word),
    \+ kind(Word, count),
    \+ case_marked(Word).
%% 何 and か, read as two words before a noun, are "some": 何か質問がありますか → 有什么问题吗.
modifies(Word, Head, determiner) :-
    entry(Word, '何'),
    has_particle(Word, 'や'),
    \+ case_marked(Word),
    after_particles(Word, Next),
    starts_description(Next),
    next_head(Word, Head).
%% と joins two nouns that are alike: 私はパンと卵を買う → 我买面包和鸡蛋.
modifies(Word, Head, conjunct) :-
    has_particle(Word, 'と'),
    \+ no_conjunct(Word),
    \+ kind(Word, quotation),
    after_particles(Word, Next),
    opens_noun_phrase(Next),
    next_head(Word, Head),
    alike(Word, Head).
%% A count may float after its noun's particle: 私はりんごを三つ買う → 我买三个苹果.
modifies(Word, Head, count) :-
    counts_things(Word),
    \+ case_marked(Word),
    after_particles(Head, Word),
    has_particle(Head, Particle),
    counted_particle(Particle),
    \+ before_copula(Word),
    \+ has_particle(Word, 'の').
%% So may an adverb of amount, unless an adjective follows it: 私は本をたくさん買う → 我买很多书.
modifies(Word, Head, count) :-
    amount_word(Word),
    after_particles(Head, Word),
    noun_word(Head),
    has_particle(Head, Particle),
    object_particle(Particle),
    \+ adjective_next(Word),
    \+ has_particle(Word, 'の').

%% An adverb of amount may also stand right before its noun: たくさん本がある.
modifies(Word, Head, count) :-
    amount_word(Word),
    \+ after_particles(_, Word),
    measured_after(Word, Head).
%% It does after a topic or a subject too: 彼はたくさん本を読む.
modifies(Word, Head, count) :-
    amount_word(Word),
    after_particles(Topic, Word),
    has_particle(Topic, 'は'),
    measured_after(Word, Head).
%% A degree before an adverb of manner grades that: 彼はとてもゆっくり歩く.
modifies(Word, Head, prefix) :-
    unit(Word, _, adverb, Text),
    adverb_sense(Text, _, degree, 1, _),
    beside(Word, Head),
    unit(Head, _, adverb, Other),
    adverb_sense(Other, _, manner, 1, _),
    \+ adverb_context(Other, _, _),
    \+ adverb_context(Text, urging, _).
%% Of two nouns with も, the first is joined to the second: 父も母も来る.
modifies(Word, Head, conjunct) :-
    both_also(Word, Head).

%% measured_after(Word, Head): an object follows the word, and is no count: 彼はたくさん本を読む.
measured_after(Word, Head) :-
    beside(Word, Next),
    compound_head(Next, Head),
    \+ kind(Head, count),
    has_particle(Head, Particle),
    object_particle(Particle),
    \+ usually_a(Head, body),
    \+ usually_a(Head, emotion),
    \+ has_particle(Head, 'の').

%% both_also(Word, Head): two nouns follow each other, each with も alone: 父も母も来る.
both_also(Word, Head) :-
    has_particle(Word, 'も'),
    \+ case_marked(Word),
    \+ asks_anything_plainly(Word),
    \+ kind(Word, count),
    noun_word(Word),
    after_particles(Word, Next),
    compound_head(Next, Head),
    has_particle(Head, 'も'),
    \+ case_marked(Head),
    \+ asks_anything_plainly(Head),
    \+ kind(Head, count).

%% starts_description(Word): a noun phrase begins here.
%% With its noun: 何か質問がありますか.
starts_description(Word) :-
    noun_word(Word).
%% With a clause: 何か冷たい物を飲む.
starts_description(Word) :-
    embedded(Word, relative).

%% same_kind(Word, Other): two nouns are of one class, and no times or persons addressed: 私は肉、魚、野菜を買う.
same_kind(Word, Other) :-
    usually_a(Word, Class),
    listing_class(Class),
    usually_a(Other, Class),
    Other > Word,
    \+ part_of_speech(Word, '名詞-普通名詞-副詞可能').

% listing_class(Class): the classes within which nouns side by side make a list.
listing_class(concrete). listing_class(place). listing_class(abstract).

%% indefinite_with_ka(Word): a question word that か turns into "some", so that this か is no "or": 誰か来た.
indefinite_with_ka(Word) :-
    entry(Word, Text),
    ka_pronoun(Text).

%% counts_things(Word): it is a count of things or of people: 私は本を三冊買う → 我买三本书.
counts_things(Word) :-
    count_sort(Word, thing).

%% amount_word(Word): an adverb that says how much, such as たくさん or 少し: 私は本をたくさん買う → 我买很多书.
amount_word(Word) :-
    unit(Word, _, adverb, Text),
    adverb_sense(Text, _, amount, 1, _).

%% adjective_next(Word): an adjective comes straight after the word: 頭が少し痛い → 我有点头疼.
adjective_next(Word) :-
    beside(Word, Next),
    japanese_adjective(Next).

%% no_noun_next(Word): no noun phrase begins at this word, so a の before it marks no owner.
%% A predicate, whose agent the の marks: これは私の作った料理です → 这是我做的菜.
no_noun_next(Word) :-
    predicate_word(Word),
    \+ bare_modifier(Word).
%% An adjective that describes the part or property before the の: 髪の長い女が来る.
no_noun_next(Word) :-
    bare_modifier(Word),
    embedded(Word, relative),
    after_particles(Part, Word),
    has_particle(Part, 'の'),
    \+ has_particle(Part, 'へ'),
    usually_a(Part, Class),
    part_class(Class).
%% A punctuation mark: 私の → 我的.
no_noun_next(Word) :-
    kind(Word, mark).

%% alike(Word, Head): と between these two nouns means "and", not "with".
%% Two things: 私はパンと卵を買う → 我买面包和鸡蛋.
alike(Word, Head) :-
    next_head(Word, Head),
    noun_word(Word),
    \+ animate(Word),
    \+ animate(Head).
%% A thing and a person, as a thing keeps no company: 彼は仕事と家族を大切にする.
alike(Word, Head) :-
    next_head(Word, Head),
    noun_word(Word),
    \+ animate(Word),
    \+ kind(Word, nominaliser),
    after_particles(Word, Next),
    compound_head(Next, Head).
%% An animal and a thing: 彼は魚と肉を売る.
alike(Word, Head) :-
    next_head(Word, Head),
    noun_word(Word),
    usually_a(Word, animal),
    \+ usually_a(Head, place),
    \+ usually_a(Head, activity),
    \+ usually_a(Head, time),
    \+ animate(Head).
%% Any two before 間: 私は父と母の間に座る.
alike(Word, Head) :-
    next_head(Word, Head),
    noun_word(Word),
    after_particles(Head, Between),
    entry(Between, Text),
    between_word(Text).
%% Two people, unless the second has に or の, which leaves the first a companion: 父と母が来る → 父亲和母亲来.
alike(Word, Head) :-
    next_head(Word, Head),
    animate(Word),
    animate(Head),
    \+ receiver_or_owner(Head).

%% receiver_or_owner(Word): it has に or の, so a person with と before it is a companion: 私は母と先生に会う.
receiver_or_owner(Word) :-
    has_particle(Word, Particle),
    unpaired_particle(Particle).

%% before_copula(Word): the word is what the copula says of the subject.
%% A noun straight before the copula: 彼は学生です → 他是学生.
before_copula(Word) :-
    after_noun(Word, Copula),
    kind(Copula, copula).
%% A noun with a particle: この本は私のです → 这本书是我的.
before_copula(Word) :-
    after_particles(Word, Copula),
    kind(Copula, copula).
%% An adverb: 天気はどうですか → 天气怎么样.
before_copula(Word) :-
    kind(Word, adverb),
    beside(Word, Copula),
    kind(Copula, copula).

%% case_marked(Word): a particle shows the case of the phrase: 彼が猫が好きだ.
case_marked(Word) :-
    own_case(Word, _).

%% own_case(Word, Particle): the case particle that the phrase carries. は and も show no case.
%% Any particle, except those of focus and those that join nouns: 私は本を読む → 我看书.
own_case(Word, Particle) :-
    has_particle(Word, Particle),
    \+ focus_particle(Particle),
    \+ noun_joining_particle(Particle),
    \+ apposition_joint(Particle, _, _).
%% の before the verb of a relative clause stands for が: これは私の作った料理です → 这是我做的菜.
own_case(Word, 'が') :-
    has_particle(Word, 'の'),
    after_particles(Word, Verb),
    no_noun_next(Verb),
    kind(Verb, verb),
    \+ other_case(Word),
    \+ action_as_noun(Verb).
%% Before an action noun with をする or ができる, it marks the object: 兄は車の修理をする.
own_case(Word, 'を') :-
    has_particle(Word, 'の'),
    after_particles(Word, Verb),
    action_as_noun(Verb),
    \+ other_case(Word).

%% action_as_noun(Verb): a particle stands between the stem of a する verb and its する: 兄は車の修理をする.
action_as_noun(Verb) :-
    unit(Verb, To, verb, Text),
    To - Verb =:= 2,
    suffixed(Verb, Verb, 'する', Text, _).

%% other_case(Word): a particle before its の shows a case already: 彼からの驚いた手紙.
other_case(Word) :-
    has_particle(Word, Particle),
    \+ focus_particle(Particle),
    \+ noun_joining_particle(Particle).

%% marked_by(Word, Particle): the phrase counts as having this particle when it is matched with a pattern.
%% Its own case particle: 私は本を読む → 我看书.
marked_by(Word, Particle) :-
    own_case(Word, Particle).
%% は, も, だけ or など with no case particle makes a topic: 私も行く → 我也去.
marked_by(Word, 'は') :-
    noun_word(Word),
    has_particle(Word, Focus),
    topic_particle(Focus),
    \+ case_marked(Word),
    \+ adverbial_noun(Word).
%% A noun with no particle at all is a topic too: 私明日行きます → 我明天去.
marked_by(Word, 'は') :-
    phrase_word(Word),
    noun_word(Word),
    \+ particle_run(Word, _),
    \+ adverbial_noun(Word),
    \+ before_copula(Word),
    \+ someone(Word),
    \+ called_to(Word),
    \+ bare_object(Word),
    \+ bare_subject(Word).
%% 何人 with か, and no noun to count, is the subject: 何人か遅刻した.
marked_by(Word, 'が') :-
    unit(Word, _, count, '人'),
    has_particle(Word, 'や'),
    \+ case_marked(Word),
    \+ modifies(Word, _, _).
%% 何 with か and no case is "something", as an object: 君は何か食べた？
marked_by(Word, 'を') :-
    entry(Word, '何'),
    has_particle(Word, 'や'),
    \+ case_marked(Word),
    after_particles(Word, Verb),
    governs(Verb, 'を').
%% Before a verb that takes no object it is the subject: 何か起きた.
marked_by(Word, 'が') :-
    entry(Word, '何'),
    has_particle(Word, 'や'),
    \+ case_marked(Word),
    after_particles(Word, Verb),
    predicate_word(Verb),
    \+ embedded(Verb, relative),
    \+ governs(Verb, 'を').
%% So is what there is, with no particle: 時間ある？
marked_by(Word, 'が') :-
    bare_subject(Word).
%% In speech an object may lose its を: 君は何食べた？
marked_by(Word, 'を') :-
    bare_object(Word).
%% 誰か as one word, with no particle, is the subject. Sudachi usually cuts it in two.
marked_by(Word, 'が') :-
    someone(Word),
    \+ particle_run(Word, _).

%% bare_object(Word): a thing with no particle stands right before a transitive verb: 君は何食べた？
bare_object(Word) :-
    noun_word(Word),
    \+ kind(Word, count),
    \+ animate(Word),
    \+ usually_a(Word, time),
    \+ usually_a(Word, quantity),
    after_noun(Word, Verb),
    unit(Verb, _, verb, Text),
    pattern(Pattern, Text, _, 1, _),
    slot(Pattern, patient, 'を').

%% bare_subject(Word): a thing with no particle stands right before a predicate that takes が for it: 時間ある？
bare_subject(Word) :-
    noun_word(Word),
    \+ kind(Word, count),
    \+ usually_a(Word, person),
    \+ usually_a(Word, time_point),
    after_noun(Word, Verb),
    entry(Verb, Text),
    ga_predicate(Text).

%% called_to(Word): a person with no particle, set off at the start, is the one addressed: トム、電話だよ.
called_to(Word) :-
    usually_a(Word, person),
    \+ part_of_speech(Word, '代名詞'),
    \+ beside(_, Word),
    after_noun(Word, Comma),
    entry(Comma, '、').

%% someone(Word): the word is 誰か, "someone".
%% Read as one word, which needs Sudachi to leave it whole.
someone(Word) :-
    entry(Word, '誰か').
%% Read as 誰 and the particle か: 誰か来た → 有人来了.
someone(Word) :-
    noun_sense_of(Word, '谁', _, 1),
    has_particle(Word, 'や').

%% 誰 and か, read as two words with no case particle, are the subject: 誰か来た → 有人来了.
marked_by(Word, 'が') :-
    someone(Word),
    has_particle(Word, 'や'),
    \+ case_marked(Word).
%% A quoted clause counts as a phrase with と: 私はこの本が高いと思う → 我觉得这本书很贵.
marked_by(Word, 'と') :-
    embedded(Word, quoted).

%% adverbial_noun(Word): without a case particle the noun is an adverbial, and no topic.
%% A time, unless it is all that the predicate could speak of: 私は明日行く → 我明天去.
adverbial_noun(Word) :-
    usually_a(Word, time),
    \+ time_is_subject(Word).
%% Any other count but a date, unless it has は: 私は三回行った → 我去了三次.
adverbial_noun(Word) :-
    count_sort(Word, Sort),
    Sort \= date,
    \+ usually_a(Word, time),
    \+ has_particle(Word, 'は').

%% time_is_subject(Word): the word has は, and is the only subject that a later copula could have:
%% 今日は日曜日です → 今天是星期天.
time_is_subject(Word) :-
    has_particle(Word, 'は'),
    later_predicate(Word, Copula),
    kind(Copula, copula),
    \+ later_subject(Word).
%% Or it has a determiner or a clause, and an adjective speaks of it: この夏は暑い.
time_is_subject(Word) :-
    has_particle(Word, 'は'),
    after_particles(Word, Verb),
    japanese_adjective(Verb),
    main_clause(Verb).

%% later_subject(Word): another phrase with は or が follows this topic: 今日は私が行く → 今天我去.
later_subject(Word) :-
    has_particle(Word, 'は'),
    has_particle(Other, Particle),
    Other > Word,
    subject_particle(Particle).

%% phrase_word(Word): it heads a phrase that needs a predicate to depend on.
%% A noun that modifies no other: 私は本を読む → 我看书.
phrase_word(Word) :-
    noun_word(Word),
    \+ modifies(Word, _, _).
%% An adverb that counts no noun: 彼はゆっくり歩く → 他慢慢地走.
phrase_word(Word) :-
    kind(Word, Kind),
    adverb_kind(Kind),
    \+ modifies(Word, _, _).
%% A clause that is quoted, or tells a purpose or a manner: 私は本を買いに行く → 我去买书.
phrase_word(Word) :-
    embedded(Word, Manner),
    argument_clause(Manner).

% adverb_kind(Kind): the kinds of word that are adverbs.
adverb_kind(adverb). adverb_kind(guessed_adverb).

% argument_clause(Manner): the embedded clauses that depend on a predicate, and not on a noun.
argument_clause(quoted). argument_clause(purpose). argument_clause(adverbial).

%% may_host(Word, Verb): the predicate follows the phrase, and nothing keeps the phrase from it: 塩はいらないよ.
may_host(Word, Verb) :-
    phrase_word(Word),
    later_predicate(Word, Verb),
    \+ called_to(Word),
    \+ shuns(Word, Verb).
%% The last predicate takes whatever the others have not: 大切な問題です.
may_host(Word, Verb) :-
    phrase_word(Word),
    later_predicate(Word, Verb),
    \+ called_to(Word),
    \+ later_predicate(Verb, _),
    \+ bare_modifier(Verb),
    \+ has_particle(Word, 'は').

%% nearer_host(Word, Verb): an earlier predicate than Verb could have the phrase: 彼は来ると思う.
nearer_host(Word, Verb) :-
    may_host(Word, Near),
    may_host(Word, Verb),
    Near < Verb.

%% depends(Word, Verb): the phrase belongs to this predicate, the nearest that can have it: 私は本を読む → 我看书.
depends(Word, Verb) :-
    may_host(Word, Verb),
    \+ nearer_host(Word, Verb).

%% shuns(Word, Verb): the phrase passes over this predicate, to belong to a later one.
%% An adjective that only modifies takes no phrase but one that clings to it: 私は新しい本を買う → 我买新书.
shuns(Word, Verb) :-
    later_predicate(Word, Verb),
    bare_modifier(Verb),
    \+ clings_to(Word, Verb).
%% A topic, or a phrase before a comma, stays out of an embedded clause: 私は母が作った料理を食べる → 我吃母亲做的菜.
shuns(Word, Verb) :-
    later_predicate(Word, Verb),
    embedded(Verb, Manner),
    outer_phrase(Word),
    \+ quoted_topic(Word, Manner),
    \+ before_copula(Word).
%% A verb of purpose takes its object, and leaves the rest to the verb of going:
%% 私は図書館へ本を借りに行く → 我去图书馆借书.
shuns(Word, Verb) :-
    later_predicate(Word, Verb),
    embedded(Verb, purpose),
    \+ marked_by(Word, 'を'),
    \+ clings_to(Word, Verb),
    \+ purpose_object(Word, Verb).
%% A place with に passes over an adjective before a noun: 東京に好きな店がある → 东京有喜欢的商店.
shuns(Word, Verb) :-
    later_predicate(Word, Verb),
    embedded(Verb, relative),
    marked_by(Word, 'に'),
    usually_a(Word, place),
    japanese_adjective(Verb).

%% A topic passes over a linked clause that has a subject of its own: 私は雨が降ったら行かない.
shuns(Word, Verb) :-
    later_predicate(Word, Verb),
    has_particle(Word, 'は'),
    leads_on(Verb),
    inner_subject(Word, Verb).
%% What precedes a topic stays out of the clauses that the topic stays out of: 駅で私は母が作った弁当を食べた.
shuns(Word, Verb) :-
    later_predicate(Word, Verb),
    embedded(Verb, Manner),
    has_particle(Topic, 'は'),
    in_reach(Word, Topic),
    in_reach(Topic, Verb),
    \+ quoted_topic(Topic, Manner).
%% A phrase passes over an embedded clause that has a nearer one with its particle: 彼が母が作った料理を食べる.
shuns(Word, Verb) :-
    later_predicate(Word, Verb),
    embedded(Verb, _),
    own_case(Word, Particle),
    single_particle(Particle),
    own_case(Nearer, Particle),
    in_reach(Word, Nearer),
    next_predicate(Nearer, Verb).
%% A subject passes over a relative clause whose noun has to be the subject: 彼が困っている人を助ける.
shuns(Word, Verb) :-
    later_predicate(Word, Verb),
    has_particle(Word, 'が'),
    animate(Word),
    modifies(Verb, Head, clause),
    \+ holds_a_clause(Head),
    lacks_no_object(Verb).
%% A person with が passes over a clause with の or こと, where the main verb has no other subject: 彼が泳ぐことを楽しむ.
shuns(Word, Verb) :-
    later_predicate(Word, Verb),
    has_particle(Word, 'が'),
    animate(Word),
    embedded(Verb, nominal),
    after_endings(Verb, Head),
    has_particle(Head, 'を'),
    next_predicate(Head, Main),
    entry(Main, Text),
    own_act_verb(Text).
%% A pronoun with が passes over a clause that describes what the copula says of it: これが母の作った料理だ.
shuns(Word, Verb) :-
    later_predicate(Word, Verb),
    has_particle(Word, 'が'),
    part_of_speech(Word, '代名詞'),
    modifies(Verb, Head, clause),
    before_copula(Head),
    \+ has_particle(_, 'は'),
    \+ speaker_or_hearer(Word).
%% An object passes over an embedded predicate that takes none: この本を読んで泣かない人はいない.
shuns(Word, Verb) :-
    later_predicate(Word, Verb),
    has_particle(Word, 'を'),
    embedded(Verb, relative),
    pattern_for(Verb, _),
    \+ after_particles(Word, Verb),
    \+ governs(Verb, 'を').
%% An adverb of the speaker's mood or of frequency belongs to a main clause: 彼はたぶん母が作った料理を食べる.
shuns(Word, Verb) :-
    later_predicate(Word, Verb),
    embedded(Verb, relative),
    unit(Word, _, adverb, Text),
    adverb_sense(Text, _, mood, 1, _).
%% The one who is told passes over what is told: 彼は私に明日雨が降ると言った.
shuns(Word, Verb) :-
    later_predicate(Word, Verb),
    embedded(Verb, quoted),
    has_particle(Word, 'に'),
    animate(Word),
    \+ after_particles(Word, Verb),
    next_predicate(Verb, Saying),
    governs(Saying, 'に').

%% next_predicate(Word, Verb): the first predicate after the word that is more than a modifier: 私は新しい本を買う.
next_predicate(Word, Verb) :-
    later_predicate(Word, Verb),
    \+ bare_modifier(Verb),
    \+ predicate_between(Word, Verb).

%% predicate_between(Word, Verb): another such predicate comes first: 私は家に帰って、寝る.
predicate_between(Word, Verb) :-
    later_predicate(Word, Nearer),
    \+ bare_modifier(Nearer),
    later_predicate(Nearer, Verb).

%% governs(Verb, Particle): some pattern of the predicate has a slot with this particle: 私は本を読む.
governs(Verb, Particle) :-
    pattern_for(Verb, Pattern),
    slot(Pattern, _, Particle).

%% leads_on(Verb): its clause gives a condition, a cause or the like for the next: 雨が降ったら、私は行かない.
leads_on(Verb) :-
    links(Verb),
    next_main(Verb, _),
    \+ feature(Verb, and),
    \+ feature(Verb, but).

%% inner_subject(Word, Verb): a phrase with が follows the topic Word, and is no part of it: 私は雨が降ったら行かない.
inner_subject(Word, Verb) :-
    has_particle(Subject, 'が'),
    in_reach(Word, Subject),
    next_predicate(Subject, Verb),
    \+ usually_a(Subject, body),
    \+ governs(Verb, 'は').

%% holds_a_clause(Head): the noun may have a whole clause before it, with nothing missing: 彼が来る日は明日だ.
holds_a_clause(Head) :-
    usually_a(Head, Class),
    clause_holding_class(Class).

% clause_holding_class(Class): the classes of noun that say when, where or what a whole event is.
clause_holding_class(time). clause_holding_class(place). clause_holding_class(abstract).

%% lacks_no_object(Verb): the noun that it modifies cannot be its object.
%% It takes none: 彼が困っている人を助ける.
lacks_no_object(Verb) :-
    pattern_for(Verb, Pattern),
    pattern(Pattern, _, _, 1, _),
    \+ slot(Pattern, patient, _),
    \+ slot(Pattern, companion, _).
%% It has one: 彼が本を読む人を見る.
lacks_no_object(Verb) :-
    has_particle(Object, 'を'),
    after_particles(Object, Verb),
    \+ governs(Verb, 'に').

%% purpose_object(Word, Verb): a person straight before a verb of purpose belongs to it:
%% 私は友達に会いに行く → 我去看朋友.
purpose_object(Word, Verb) :-
    embedded(Verb, purpose),
    feature(Verb, for),
    after_particles(Word, Verb),
    animate(Word).

%% clings_to(Word, Verb): the phrase belongs to the modifier straight after it.
%% An adverb that can grade it: 彼はとても高い本を買う → 他买很贵的书.
clings_to(Word, Verb) :-
    beside(Word, Verb),
    unit(Word, _, adverb, Text),
    adverb_sense(Text, _, Kind, _, _),
    grading_kind(Kind).
%% A phrase for which the adjective has a slot: 彼は駅に近い家を買う.
clings_to(Word, Verb) :-
    after_particles(Word, Verb),
    own_case(Word, Particle),
    \+ subject_particle(Particle),
    Particle \= 'を',
    governs(Verb, Particle),
    \+ usually_a(Word, time),
    \+ animate(Word).
%% A standard of comparison: 彼は私より高い車を買う.
clings_to(Word, Verb) :-
    after_particles(Word, Verb),
    has_particle(Word, 'より').
%% A body within which it is the most: これは日本で一番高い山だ.
clings_to(Word, Verb) :-
    after_particles(Word, Most),
    has_particle(Word, 'で'),
    unit(Most, _, adverb, Text),
    adverb_sense(Text, '最', _, 1, _),
    beside(Most, Verb).
%% A part or a property with が, before a relative adjective: 髪が長い人が来る → 头发长的人来.
clings_to(Word, Verb) :-
    after_particles(Word, Verb),
    own_case(Word, 'が'),
    \+ animate(Word),
    embedded(Verb, relative),
    usually_a(Word, Class),
    part_class(Class).

% part_class(Class): the classes of noun that name a part or a property of something.
part_class(body). part_class(attribute). part_class(quantity). part_class(character). part_class(price).
part_class(emotion). part_class(ability).

%% outer_phrase(Word): the phrase is set off from what follows, and so belongs to a main clause.
%% By は: 私は母が作った料理を食べる → 我吃母亲做的菜.
outer_phrase(Word) :-
    has_particle(Word, 'は').
%% By も, on a person: 私も踊るのが好きだ.
outer_phrase(Word) :-
    has_particle(Word, 'も'),
    \+ case_marked(Word),
    animate(Word),
    \+ asks_anything_plainly(Word).
%% By punctuation after its particle: 私が、母が作った料理を食べる → 我吃母亲做的菜.
outer_phrase(Word) :-
    after_particles(Word, Comma),
    kind(Comma, mark).
%% By punctuation straight after the noun: 昨日、母が作った料理を食べた → 我昨天吃了母亲做的菜.
outer_phrase(Word) :-
    after_noun(Word, Comma),
    kind(Comma, mark).

%% asks_anything_plainly(Word): it is 何 or 誰, whose も is "any": 誰も来ない部屋は寂しい.
asks_anything_plainly(Word) :-
    entry(Word, Text),
    ka_pronoun(Text).

%% quoted_topic(Word, Manner): the topic belongs inside a quoted clause, not to the one who speaks or thinks.
%% A thing or a time, which cannot think: この本は高いと聞いた → 我听说这本书很贵.
quoted_topic(Word, quoted) :-
    has_particle(Word, 'は'),
    \+ animate(Word).
%% The second of two topics: 私は彼は親切だと言った → 我说他很亲切.
quoted_topic(Word, quoted) :-
    has_particle(Word, 'は'),
    has_particle(Earlier, 'は'),
    Earlier < Word.
%% Anyone but the speaker or the hearer, before 思う: 彼は親切だと思う → 我觉得他很亲切.
quoted_topic(Word, quoted) :-
    has_particle(Word, 'は'),
    later_predicate(Word, Verb),
    entry(Verb, Text),
    own_view_verb(Text),
    \+ feature(Verb, ongoing),
    \+ feature(Verb, past),
    \+ speaker_or_hearer(Word).
%% Or before a verb of knowing, in a question to the hearer: 彼はどこにいるか知っていますか.
quoted_topic(Word, quoted) :-
    has_particle(Word, 'は'),
    \+ speaker_or_hearer(Word),
    later_predicate(Word, Verb),
    entry(Verb, Text),
    question_verb(Text),
    feature(Verb, asking),
    main_clause(Verb).
%% The speaker, in a question: 私は太っていると思う？
quoted_topic(Word, quoted) :-
    has_particle(Word, 'は'),
    noun_sense_of(Word, '我', _, _),
    later_predicate(Word, Verb),
    entry(Verb, '思う'),
    feature(Verb, asking).

%% speaker_or_hearer(Word): it means "I" or "you", whose thoughts 思う can report: 私は高いと思う.
speaker_or_hearer(Word) :-
    noun_sense_of(Word, Chinese, _, _),
    speech_pronoun(Chinese).

%% no_conjunct(Word): a particle after と keeps it from joining two nouns: 私は彼とは話す.
no_conjunct(Word) :-
    has_particle(Word, Text),
    after_partner(Text).
