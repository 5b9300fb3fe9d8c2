% The semantic case of each Japanese phrase: by its slot in the chosen pattern, or else by its particle and class.
% The slots are those of Yang, Murakami et al., section 3. What lies outside a pattern is a limit noted in their 5.4.

%% chinese_of(Word, Chinese, Rule): the Chinese for a word, and the rule that chose it. senses.pl has the other clauses:
%% お待ちください.
chinese_of(Verb, Chinese, Rule) :-
    verb_chinese(Verb, Chinese, Rule).

%% zh_verb(Verb, Chinese): the Chinese for a predicate, by whatever rule: お待ちください.
zh_verb(Verb, Chinese) :-
    verb_chinese(Verb, Chinese, _).

%% zh_verb_is(Verb, Property): the predicate's Chinese has this property, such as `state` or `momentary`:
%% お待ちください.
zh_verb_is(Verb, Property) :-
    zh_verb(Verb, Chinese),
    verb_property(Chinese, Property).

%% slot_case(Word, Verb, Case): the phrase can fill this slot of the chosen pattern: 塩はいらないよ.
slot_case(Word, Verb, Case) :-
    chosen_pattern(Verb, Pattern),
    takes_slot(Word, Verb, Pattern, Case),
    \+ tells_to(Verb).

%% has_role(Word, Verb, Case, Rule): the one semantic case that the phrase has in its clause.
%% A phrase in a slot has the case of that slot: 彼は窓を開ける → 他打开窗户.
has_role(Word, Verb, Case, 'case-by-pattern') :-
    slot_case(Word, Verb, Case),
    \+ other_slot(Word, Verb, Case).
%% So has the owner of a noun that the Chinese verb contains: 私は彼の話を聞く.
has_role(Word, Verb, Case, 'case-by-pattern') :-
    slot_case(Noun, Verb, absorbed),
    modifies(Word, Noun, owner),
    chosen_pattern(Verb, Pattern),
    slot(Pattern, Case, 'の').
source('case-by-pattern', yang_valency, '3').
fires('case-by-pattern', '彼は窓を開ける。', '窓').

%% other_slot(Word, Verb, Case): the phrase could fill this slot, but gives it up.
%% Of two slots for one phrase, it takes the later in Chinese order: 彼は授業で有名だ → 他在课上很有名.
other_slot(Word, Verb, Case) :-
    slot_case(Word, Verb, Case),
    slot_case(Word, Verb, Other),
    case_rank(Case, Rank),
    case_rank(Other, Later),
    Later > Rank,
    \+ slot_needed_by_later(Word, Verb, Other).
%% Of two phrases for one slot, the later takes it: 象が鼻が長い → 大象鼻子很长.
other_slot(Word, Verb, Case) :-
    slot_needed_by_later(Word, Verb, Case).

%% slot_needed_by_later(Word, Verb, Case): a later phrase can fill the same slot: 彼が猫が好きだ.
slot_needed_by_later(Word, Verb, Case) :-
    slot_case(Word, Verb, Case),
    slot_case(Later, Verb, Case),
    Later > Word.

%% in_slot(Word): the phrase has its case from the chosen pattern: 塩はいらないよ.
in_slot(Word) :-
    slot_case(Word, Verb, Case),
    \+ other_slot(Word, Verb, Case).

%% Any other phrase falls back on its particle and its class: 彼は図書館で本を読む → 他在图书馆看书.
has_role(Word, Verb, Case, 'case-by-particle') :-
    by_particle(Word, Verb, Case, Rank),
    \+ better_particle_case(Word, Rank),
    \+ later_particle_case(Word, Case, Rank).
source('case-by-particle', yang_valency, '5.4').
fires('case-by-particle', '彼は図書館で本を読む。', '図書館').
spares('case-by-particle', '彼は図書館で本を読む。', '本').

%% later_particle_case(Word, Case, Rank): its particles show a case that is later in Chinese order just as well.
%% The phrase takes that one: 私は夜にまで働く → 我工作到晚上.
later_particle_case(Word, Case, Rank) :-
    by_particle(Word, Verb, Case, Rank),
    by_particle(Word, Verb, Other, Rank),
    case_rank(Case, Place),
    case_rank(Other, Later),
    Later > Place.

%% loose_argument(Word, Verb, Particle): an argument that has no slot in the chosen pattern: 彼は体は大きい.
loose_argument(Word, Verb, Particle) :-
    argument(Word, Verb, Particle),
    \+ in_slot(Word).

%% by_particle(Word, Verb, Case, Rank): a case that a phrase outside the pattern could have. The lowest Rank wins.
%% The particle with a noun of a certain class, as で with a place: 彼は図書館で本を読む → 他在图书馆看书.
by_particle(Word, Verb, Case, Rank) :-
    loose_argument(Word, Verb, Particle),
    particle_case(Particle, Class, Case, Rank),
    usually_a(Word, Class).
%% The particle with any noun, as と for a companion: 私は友達と映画を見る → 我和朋友看电影.
by_particle(Word, Verb, Case, Rank) :-
    loose_argument(Word, Verb, Particle),
    particle_case(Particle, any, Case, Rank).
%% A quoted clause is the object: 私は彼がいつ来るか知らない → 我不知道他什么时候来.
by_particle(Word, Verb, patient, 0) :-
    loose_argument(Word, Verb, 'と'),
    embedded(Word, quoted).
%% The person who is told to do something is the object of 让: 私は彼に来るように言った → 我让他来.
by_particle(Word, Verb, patient, 0) :-
    loose_argument(Word, Verb, 'に'),
    tells_to(Verb).
%% に marks a place, not a goal, where something rests there: 彼は木の下に休んでいる → 他在树下休息.
by_particle(Word, Verb, place, 0) :-
    loose_argument(Word, Verb, 'に'),
    spatial(Word),
    rests(Verb),
    \+ errand(Word, Verb).
%% So it does with は, or where nothing is moved and nobody goes: 壁には写真を使った.
by_particle(Word, Verb, place, 1) :-
    loose_argument(Word, Verb, 'に'),
    spatial(Word),
    \+ animate(Word),
    \+ errand(Word, Verb),
    \+ carries(Word, Verb).
%% A vehicle with で is a place, not a means, for what happens aboard: 私は電車で本を読む → 我在电车上看书.
by_particle(Word, Verb, place, 0) :-
    loose_argument(Word, Verb, 'で'),
    usually_a(Word, vehicle),
    aboard(Verb).

%% An event with で is the setting of what happens in it: 彼は事故で死んだ.
by_particle(Word, Verb, place, 0) :-
    setting_event(Word, Verb).
%% より after a time is から: 店は明日より開く.
by_particle(Word, Verb, time_from, 0) :-
    loose_argument(Word, Verb, 'より'),
    usually_a(Word, time_point),
    \+ japanese_adjective(Verb),
    \+ adverb_for(Verb).
%% に with an adjective or the copula says for whom or for what it holds: この本は私には高い.
by_particle(Word, Verb, scope, 0) :-
    judged_for(Word, Verb).
%% A meal with に, and no slot, says when: 私は朝食にパンを食べる.
by_particle(Word, Verb, time_point, 0) :-
    loose_argument(Word, Verb, 'に'),
    usually_a(Word, meal).

%% judged_for(Word, Verb): a quality is said to hold for this person: この本は私には高い.
judged_for(Word, Verb) :-
    loose_argument(Word, Verb, 'に'),
    animate(Word),
    \+ usually_a(Word, place),
    qualifying(Verb).

%% qualifying(Verb): it says what or how something is.
%% An adjective: この本は私には高い.
qualifying(Verb) :-
    japanese_adjective(Verb).
%% The copula: 母には猫がすべてだ.
qualifying(Verb) :-
    kind(Verb, copula).

%% carries(Word, Verb): something ends up at the place, so that it is a goal.
%% The verb moves its object, and the place is no topic: 庭に犬が遊んでいる.
carries(Word, Verb) :-
    loose_argument(Word, Verb, 'に'),
    zh_verb_is(Verb, disposal),
    \+ has_particle(Word, 'は').
%% The verb is one of motion: 彼は駅に走る.
carries(Word, Verb) :-
    loose_argument(Word, Verb, 'に'),
    zh_verb(Verb, Text),
    travelling_verb(Text).

%% setting_event(Word, Verb): the phrase with で is an event, within which the action takes place: 彼は事故で死んだ.
setting_event(Word, Verb) :-
    loose_argument(Word, Verb, 'で'),
    usually_a(Word, Class),
    setting_class(Class).

% setting_class(Class): the classes of events that have an inside.
setting_class(event). setting_class(exam). setting_class(game). setting_class(travel).
setting_class(work). setting_class(film).

%% aboard(Verb): it tells of what happens in a vehicle, not of travelling by one.
%% A passive: 電車で財布が盗まれた → 在电车上钱包被偷了.
aboard(Verb) :-
    passive_verb(Verb).
%% An activity that has a scene, other than travel: 私は電車で本を読む → 我在电车上看书.
aboard(Verb) :-
    zh_verb(Verb, Text),
    scene_verb(Text),
    \+ journey_verb(Text).

%% A topic stays a topic where the clause has another subject: 象は鼻が長い → 大象鼻子很长.
by_particle(Word, Verb, topic, 0) :-
    loose_argument(Word, Verb, 'は'),
    other_subject(Word, Verb).
%% What one goes for is a second verb: 私は中国へ留学に行く → 我去中国留学.
by_particle(Word, Verb, then, 0) :-
    errand(Word, Verb).
%% What the copula says of the subject is the object of 是: 彼は医者です → 他是医生.
by_particle(Word, Verb, patient, 0) :-
    complement_noun(Word, Verb).
%% A verb stem with に is a second verb, after the verb of going: 私は本を買いに行く → 我去买书.
by_particle(Word, Verb, then, 1) :-
    depends(Word, Verb),
    embedded(Word, purpose),
    \+ aim_clause(Word, Verb).
%% A clause with ように is a purpose: 忘れないように、私は名前を書く → 为了不忘记我写名字.
by_particle(Word, Verb, purpose, 1) :-
    aim_clause(Word, Verb).
%% An adjective that tells what the action leaves behind is a complement of result: 私は野菜を小さく切る → 我把蔬菜切小.
by_particle(Word, Verb, result, 1) :-
    depends(Word, Verb),
    embedded(Word, adverbial),
    zh_verb(Word, Text),
    resulting(Text),
    zh_verb_is(Verb, disposal),
    \+ depends(_, Word).
%% One that judges how a thing is done follows 得, unless there is an object or a request:
%% 彼は流暢に話す → 他说得很流利.
by_particle(Word, Verb, state, 2) :-
    depends(Word, Verb),
    embedded(Word, adverbial),
    \+ has_argument(Verb, 'を'),
    \+ urging(Verb),
    \+ plain_manner(Word).
%% 上手に and its like follow 得 even after an object: 弟はギターを上手に弾く.
by_particle(Word, Verb, state, 2) :-
    depends(Word, Verb),
    embedded(Word, adverbial),
    entry(Word, Text),
    judging(Text, _),
    \+ urging(Verb),
    \+ can_do(Verb),
    main_clause(Verb).
%% An adjective that する brings about is a second predicate: 音楽は生活を楽しくする.
by_particle(Word, Verb, then, 0) :-
    brought_about(Word, Verb).
%% Any other adjective used as an adverb is a manner, before the verb: 彼は優しく笑う → 他温柔地笑.
by_particle(Word, Verb, manner, 3) :-
    depends(Word, Verb),
    embedded(Word, adverbial).
%% A count with no particle says how long or how often, after the verb: 私は二時間待った → 我等了两个小时.
by_particle(Word, Verb, quantity, 1) :-
    bare_phrase(Word, Verb),
    kind(Word, count),
    \+ count_sort(Word, date),
    \+ counted_head(Word).
%% Any other noun with no particle says when: 私は明日行く → 我明天去.
by_particle(Word, Verb, time_point, 2) :-
    bare_phrase(Word, Verb),
    noun_word(Word).
%% An adverb of amount or duration follows a verb of action: 私はしばらく休む → 我休息一会儿.
by_particle(Word, Verb, quantity, 1) :-
    bare_phrase(Word, Verb),
    unit(Word, _, adverb, Text),
    adverb_sense(Text, _, Kind, 1, _),
    after_verb_kind(Kind),
    \+ japanese_adjective(Verb),
    \+ zh_verb_is(Verb, feeling).
%% An adverb that can name an outcome is a complement of result: 私は手をきれいに洗う → 我把手洗干净.
by_particle(Word, Verb, result, 0) :-
    bare_phrase(Word, Verb),
    entry(Word, Text),
    adverb_context(Text, outcome, _),
    zh_verb_is(Verb, disposal),
    \+ japanese_adjective(Verb).
%% An adverb that is compared follows 得: 弟は誰よりも早く来た.
by_particle(Word, Verb, state, 0) :-
    compared_manner(Word, Verb, _).
%% Any other adverb stands before the verb: 彼はゆっくり歩く → 他慢慢地走.
by_particle(Word, Verb, adverb, 3) :-
    bare_phrase(Word, Verb),
    kind(Word, Kind),
    adverb_kind(Kind).

%% adverb_for(Verb): an adverb says how it is done, which より may compare: 彼は昨日より早く来た.
adverb_for(Verb) :-
    depends(Word, Verb),
    unit(Word, To, _, _),
    part_of_speech(To, '形容詞').

%% compared_manner(Word, Verb, Chinese): より compares how the action is done, with this adjective: 弟は私より早く来た.
compared_manner(Word, Verb, Chinese) :-
    bare_phrase(Word, Verb),
    has_marked(Verb, 'より'),
    entry(Word, Text),
    adverb_context(Text, compared, Chinese).

% after_verb_kind(Kind): the kinds of adverb that Chinese puts after the verb, as 一点儿 and 一会儿.
after_verb_kind(amount). after_verb_kind(duration).

% resting_kind(Property): the properties of Chinese verbs that leave something at a place.
resting_kind(posture). resting_kind(appearing). resting_kind(placing). resting_kind(state).

%% spatial(Word): something can be at it or on it.
%% A place: 彼は東京に住む → 他住在东京.
spatial(Word) :-
    usually_a(Word, place).
%% A concrete thing: 机に本が置いてある → 桌子上放着书.
spatial(Word) :-
    usually_a(Word, concrete).

%% rests(Verb): it leaves something at a place, and moves nothing towards one.
%% Its Chinese is a verb of posture, appearing, placing or state: 彼は椅子に座る → 他坐在椅子上.
rests(Verb) :-
    zh_verb_is(Verb, Kind),
    resting_kind(Kind).
%% 見える: 遠くに山が見える → 在远处看到山.
rests(Verb) :-
    entry(Verb, '見える').
%% Any verb with ている or てある: 庭に犬が遊んでいる → 在院子里狗在玩.
rests(Verb) :-
    feature(Verb, Feature),
    resting_feature(Feature).

% resting_feature(Feature): ている and てある, which make a lasting state of an action.
resting_feature(ongoing). resting_feature(prepared).

%% counted_head(Word): a count that ends a compound and names a point in time: 私は朝七時に起きる → 我早上七点起床.
counted_head(Word) :-
    compounds_with(_, Word),
    usually_a(Word, time_point).

%% plain_manner(Word): a lone adjective that says in what way, not how well, so it stays before the verb:
%% 彼は優しく笑う → 他温柔地笑.
plain_manner(Word) :-
    zh_verb(Word, Text),
    embedded(Word, adverbial),
    \+ depends(_, Word),
    \+ skill_manner(Text).

%% urging(Verb): the clause asks for or wants an action, and reports none: 座ってください → 请坐.
urging(Verb) :-
    feature(Verb, Feature),
    urging_feature(Feature).

% urging_feature(Feature): the moods of an action that is still to be done.
urging_feature(request). urging_feature(command). urging_feature(suggestion). urging_feature(forbid).
urging_feature(obliged). urging_feature(wish). urging_feature(better). urging_feature(ought).
urging_feature('had-better'). urging_feature('could-you'). urging_feature('must-casual'). urging_feature('want-other').

%% aim_clause(Word, Verb): a clause with ように gives the aim of the action, not an order:
%% 私は合格できるように勉強する → 我为了能通过学习.
aim_clause(Word, Verb) :-
    depends(Word, Verb),
    feature(Word, so_that),
    \+ tells_to(Verb),
    entry(Verb, Text),
    \+ careful_verb(Text).

%% motion(Verb): its Chinese is a verb of coming or going: 私は学校へ行く → 我去学校.
motion(Verb) :-
    zh_verb(Verb, Text),
    motion_verb(Text).

%% bare_phrase(Word, Verb): an adverb, a time or a count that depends on the predicate with no case:
%% 私は明日行く → 我明天去.
bare_phrase(Word, Verb) :-
    depends(Word, Verb),
    \+ marked_by(Word, _),
    \+ predicate_word(Word),
    \+ before_copula(Word).

%% other_subject(Word, Verb): this topic is not the agent.
%% Another phrase is the subject: 象は鼻が長い → 大象鼻子很长.
other_subject(Word, Verb) :-
    argument(Word, Verb, 'は'),
    argument(Other, Verb, Particle),
    subject_particle(Particle),
    Other \= Word,
    \+ slot_case(Other, Verb, patient),
    \+ slot_case(Other, Verb, absorbed),
    \+ earlier_topic(Other, Word).
%% The verb is passive: 私は泥棒に財布を盗まれた → 我钱包被小偷偷了.
other_subject(Word, Verb) :-
    argument(Word, Verb, 'は'),
    passive_verb(Verb).

%% earlier_topic(Other, Word): both are topics of one predicate, and Other comes first: 彼は体は大きい → 他身体很大.
earlier_topic(Other, Word) :-
    argument(Other, Verb, 'は'),
    argument(Word, Verb, 'は'),
    Other < Word.

%% better_particle_case(Word, Rank): the phrase could have a case of a better rank than this: 彼は体は大きい.
better_particle_case(Word, Rank) :-
    by_particle(Word, _, _, Rank),
    by_particle(Word, _, _, Better),
    Better < Rank.
