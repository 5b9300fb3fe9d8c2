% Tense and aspect, which a valency pattern cannot give: Yang, Murakami et al., section 5.4.1.
% Chinese has no tense, and only a finished event or a change takes 了.
% ている is 着 where a posture or a result lasts, 在 where an action goes on, and nothing for a habit or a state.

%% lasting_state(Verb): it names a state, not an event, so the past gives it no 了.
%% An adjective: 昨日は寒かった → 昨天很冷.
lasting_state(Verb) :-
    japanese_adjective(Verb).
%% The copula: 彼は二十歳だった → 他二十岁.
lasting_state(Verb) :-
    kind(Verb, copula).
%% A verb that names a state with ている: 彼は太っていた → 他很胖.
lasting_state(Verb) :-
    in_state(Verb, _).
%% A verb whose Chinese tells of a state or a feeling: 私は彼を知っている → 我认识他.
lasting_state(Verb) :-
    zh_verb_is(Verb, Property),
    state_property(Property).

%% habitual(Verb): it happens again and again, so it takes no marker of aspect.
%% With an adverb of frequency, other than "again" and "not once": 私はいつも本を読んでいる → 我总是看书.
habitual(Verb) :-
    depends(Word, Verb),
    unit(Word, _, adverb, Text),
    adverb_sense(Text, _, frequency, 1, _),
    \+ once_more(Text).
%% With a rate: 私は週に二回泳いだ → 我每周游两次泳.
habitual(Verb) :-
    depends(Word, Verb),
    rate(Word).

%% rate(Word): a period with に before a count, which means "each": 私は週に二回泳ぐ → 我每周游两次泳.
rate(Word) :-
    entry(Word, Text),
    rate_word(Text, _),
    has_particle(Word, 'に'),
    next_count(Word).

%% With a time such as 毎日 or 昔: 彼は毎日本を読んでいる → 他每天看书.
habitual(Verb) :-
    depends(Word, Verb),
    compound_head(First, Word),
    entry(First, Text),
    every_time(Text).

%% has_modal(Verb): the Chinese verb has a modal, which rules out 了 and 在.
%% An ending gives one. 开始 does not count, as a start is an event: 私は水を飲みたかった → 我想喝水.
has_modal(Verb) :-
    feature(Verb, Feature),
    feature_modal(Feature, _),
    Feature \= starting.
%% An ability gives 会 or 能: 彼は漢字が書けた → 他会写汉字.
has_modal(Verb) :-
    can_do(Verb).

%% able_inside(Verb): being able is said between the verb and its result, with no modal.
%% Being able to finish: 私は食べきれる → 我吃得完.
able_inside(Verb) :-
    can_do(Verb),
    feature(Verb, finishing).
%% Being unable, where the Chinese verb holds its result: 私は鍵を見つけられない → 我找不到钥匙.
able_inside(Verb) :-
    can_do(Verb),
    denied(Verb),
    zh_verb(Verb, Text),
    resultative(Text, _, _).

%% The order stage puts 得 or 不 before the 完 of being able to finish: 私は食べきれない → 我吃不完.
marked(Verb, potential) :-
    can_do(Verb),
    feature(Verb, finishing).

%% denied(Verb): the Chinese clause is negative.
%% A negative ending, except after しか or めったに, or in a request: 私は行かない → 我不去.
denied(Verb) :-
    feature(Verb, negative),
    \+ only_phrase(Verb),
    \+ seldom(Verb),
    \+ feature(Verb, request).
%% An ending with a negation built in, such as たことがない: 私は北京へ行ったことがない → 我没去过北京.
denied(Verb) :-
    feature(Verb, Feature),
    denying(Feature).

% denying(Feature): the endings that deny, besides what else they say: たことがない, ないで and なくなる.
denying(inexperienced). denying(without). denying(ceasing).

%% seldom(Verb): めったに…ない is "seldom", with no negation in Chinese: 彼はめったに来ない → 他很少来.
seldom(Verb) :-
    depends(Word, Verb),
    entry(Word, 'めったに').

%% only_phrase(Verb): しか…ない is "only", with no negation in Chinese: 私は北京にしか行かない → 我只去北京.
only_phrase(Verb) :-
    depends(Word, Verb),
    particle_run(Word, Particle),
    morpheme(Particle, 'しか').

%% aspect_for(Verb, Marker, Rule): the clause calls for this marker of aspect.
%% An event in the past takes 了: 私は本を買った → 我买书了.
aspect_for(Verb, '了', 'finished-event') :-
    feature(Verb, past),
    \+ lasting_state(Verb),
    \+ has_modal(Verb),
    \+ habitual(Verb),
    \+ other_aspect(Verb),
    \+ no_le(Verb).
source('finished-event', yang_valency, '5.4').
fires('finished-event', '私は本を買った。', '買っ').
spares('finished-event', '私は学生だった。', 'だっ').

%% other_aspect(Verb): an ending gives it an aspect of its own, so its past is no finished event:
%% 彼は本を読んでいた → 他在看书.
other_aspect(Verb) :-
    feature(Verb, Feature),
    aspect_feature(Feature).

% aspect_feature(Feature): ている, てある, たことがある and たことがない.
aspect_feature(ongoing). aspect_feature(prepared). aspect_feature(experienced). aspect_feature(inexperienced).

%% no_le(Verb): the construction takes no 了, even for a finished event. A denied one may still need its 没.
%% An embedded clause, unless it is quoted: これは母が作った料理です → 这是母亲做的菜.
no_le(Verb) :-
    embedded(Verb, Manner),
    Manner \= quoted,
    \+ denied(Verb).
%% A verb of saying or thinking, before what is said: 彼は行くと言った → 他说去.
no_le(Verb) :-
    depends(Inner, Verb),
    embedded(Inner, quoted),
    \+ denied(Verb).
%% Telling someone to do something: 私は彼に来るように言った → 我让他来.
no_le(Verb) :-
    tells_to(Verb).
%% Having someone do something: 母は子供に野菜を食べさせた → 母亲让孩子吃蔬菜.
no_le(Verb) :-
    makes_do(Verb),
    \+ denied(Verb).
%% A verb whose object is a clause: 私は彼が来るのを待った.
no_le(Verb) :-
    chinese_case(Word, Verb, patient),
    kind(Word, nominaliser),
    \+ thing_said(Word, _),
    \+ denied(Verb).
%% A verb with a complement after 得: 彼は流暢に話した → 他说得很流利.
no_le(Verb) :-
    chinese_case(_, Verb, state).
%% A sentence with 是…的: あなたはいつ来ましたか → 你是什么时候来的.
no_le(Verb) :-
    asks_circumstance(Verb).

%% asks_circumstance(Verb): the event is known, and its time, place or way is the point, between 是 and 的.
%% A question word asks for the circumstance: あなたはいつ来ましたか → 你是什么时候来的.
asks_circumstance(Verb) :-
    feature(Verb, past),
    main_clause(Verb),
    \+ lasting_state(Verb),
    \+ denied(Verb),
    chinese_case(Word, Verb, Case),
    circumstance(Case),
    asks_anything(Word).
%% のです explains it: 私はバスで来たのです → 我是坐公交车来的.
asks_circumstance(Verb) :-
    feature(Verb, past),
    main_clause(Verb),
    \+ lasting_state(Verb),
    \+ denied(Verb),
    ending_of(Word, Verb),
    entry(Word, Text),
    explaining(Text),
    chinese_case(_, Verb, Case),
    circumstance(Case).

%% Or the event, such as a birth, goes without saying: 兄は神戸で生まれた.
asks_circumstance(Verb) :-
    feature(Verb, past),
    main_clause(Verb),
    \+ next_main(Verb, _),
    \+ denied(Verb),
    zh_verb(Verb, Text),
    given_event(Text),
    chinese_case(_, Verb, Case),
    circumstance(Case).

% circumstance(Case): the cases that say when, where, how, from where or with whom.
circumstance(time_point). circumstance(place). circumstance(means). circumstance(source). circumstance(companion).

%% An ending such as なる, すぎる or てしまう tells of a new state, with 了: 寒くなる → 变冷了.
aspect_for(Verb, '了', 'change-of-state') :-
    changed_by_ending(Verb),
    \+ ever_done(Verb),
    \+ forecast(Verb).
%% So does a verb in ている or た whose Chinese is an adjective: 時計が壊れている.
aspect_for(Verb, '了', 'change-of-state') :-
    came_to_be(Verb),
    \+ ever_done(Verb).
%% ている on a verb that is over in a moment is the state after it, with 了: 彼は結婚している → 他结婚了.
aspect_for(Verb, '了', 'change-of-state') :-
    feature(Verb, ongoing),
    zh_verb_is(Verb, momentary),
    \+ holds_on(Verb),
    \+ embedded(Verb, relative),
    \+ no_le(Verb),
    \+ habitual(Verb),
    \+ lasting_state(Verb),
    \+ ever_done(Verb).
%% もう and もうすぐ tell of a change, with 了: 彼はもうすぐ来る → 他马上就来了.
aspect_for(Verb, '了', 'change-of-state') :-
    depends(Word, Verb),
    entry(Word, Text),
    change_adverb(Text),
    \+ denied(Verb),
    \+ urging(Verb),
    \+ embedded(Verb, _),
    \+ feature(Verb, ongoing),
    \+ holds_on(Verb),
    \+ ever_done(Verb),
    \+ forecast(Verb),
    \+ in_context(Verb, addition).
source('change-of-state', zhja, '').
fires('change-of-state', '彼は結婚している。', '結婚').
spares('change-of-state', '彼は本を読んでいる。', '読ん').

% changing(Feature): the endings that say that things are, or soon will be, other than they were.
changing(becoming). changing(too_much). changing(done). changing(imminent).

%% changed_by_ending(Verb): an ending tells of a new state, which takes 了 and no other marker: ドアが開いてしまっている.
changed_by_ending(Verb) :-
    feature(Verb, Feature),
    changing(Feature),
    \+ denied(Verb),
    \+ embedded(Verb, _),
    \+ links(Verb),
    \+ urging(Verb).

%% came_to_be(Verb): the Japanese tells of a change, and the Chinese names the quality that came of it: 時計が壊れている.
came_to_be(Verb) :-
    main_clause(Verb),
    \+ japanese_adjective(Verb),
    kind(Verb, verb),
    \+ in_state(Verb, _),
    feature(Verb, Feature),
    reached_feature(Feature),
    zh_verb(Verb, Text),
    word_class(Text, a, _),
    \+ zh_verb_is(Verb, feeling),
    \+ zh_verb_is(Verb, lasting),
    \+ has_marked(Verb, 'を'),
    \+ has_modal(Verb),
    \+ denied(Verb),
    \+ graded(Verb),
    \+ compared(Verb),
    \+ holds_on(Verb),
    \+ ungraded(Text),
    \+ passive_verb(Verb).

% reached_feature(Feature): ている and た, after which a change has come about.
reached_feature(ongoing). reached_feature(past).

%% ever_done(Verb): the clause says that it was once so, which takes 过 alone: 彼は結婚していたことがある.
ever_done(Verb) :-
    feature(Verb, Feature),
    experience_feature(Feature).

%% たことがある and たことがない are 过: 私は北京へ行ったことがある → 我去过北京.
aspect_for(Verb, '过', 'past-experience') :-
    feature(Verb, Feature),
    experience_feature(Feature).
source('past-experience', zhja, '').
fires('past-experience', '私は北京へ行ったことがある。', '行っ').

% experience_feature(Feature): the endings that say whether something has ever happened.
experience_feature(experienced). experience_feature(inexperienced).

%% A posture or a result that lasts takes 着, unless 在 and a place follow the verb: ドアが開いている → 门开着.
aspect_for(Verb, '着', 'lasting-result') :-
    holds_on(Verb),
    \+ zh_verb(Verb, '住'),
    \+ lasting_state(Verb),
    \+ habitual(Verb),
    \+ rests_at(Verb),
    \+ changed_by_ending(Verb),
    \+ ever_done(Verb).
source('lasting-result', zhja, '').
fires('lasting-result', 'ドアが開いている。', '開い').
spares('lasting-result', '彼は本を読んでいる。', '読ん').

%% holds_on(Verb): what the action brought about is still so.
%% てある: 机に本が置いてある → 桌子上放着书.
holds_on(Verb) :-
    feature(Verb, prepared).
%% A posture or a manner with て, kept up during the next verb: 彼は立って本を読む → 他站着看书.
holds_on(Verb) :-
    feature(Verb, and),
    next_main(Verb, _),
    zh_verb(Verb, Text),
    accompanying(Text),
    after_endings(Verb, Next),
    \+ kind(Next, mark),
    \+ chinese_case(_, Verb, place).
%% ている on a verb of posture or of lasting result: 彼は眼鏡を掛けている → 他戴着眼镜.
holds_on(Verb) :-
    feature(Verb, ongoing),
    zh_verb_is(Verb, Property),
    lasting_property(Property),
    \+ active_use(Verb).

% lasting_property(Property): the properties of Chinese verbs that take 着 for a state.
lasting_property(lasting). lasting_property(posture).

%% active_use(Verb): a verb such as 写, which could tell of a result, here tells of the work going on.
%% It has an object, and someone who acts: 彼は手紙も書いている → 信他也在写.
active_use(Verb) :-
    zh_verb(Verb, Text),
    activity_verb(Text),
    has_role(_, Verb, patient, _),
    \+ passive_verb(Verb),
    has_role(Agent, Verb, agent, _),
    animate(Agent).
%% It has an object with を: 手紙を書いている → 我在写信.
active_use(Verb) :-
    zh_verb(Verb, Text),
    activity_verb(Text),
    has_role(_, Verb, patient, _),
    has_marked(Verb, 'を').

%% rests_at(Verb): the subject comes first and then where it is, so 在 and the place follow the verb:
%% 彼は椅子に座っている → 他坐在椅子上.
rests_at(Verb) :-
    chinese_case(Place, Verb, place),
    \+ chinese_case(_, Verb, patient),
    marked_by(Place, 'に'),
    chinese_case(Thing, Verb, agent),
    Thing < Place.

%% ている on an action that goes on is 在: 彼は本を読んでいる → 他在看书.
aspect_for(Verb, '在', 'going-on') :-
    feature(Verb, ongoing),
    \+ holds_on(Verb),
    \+ lasting_state(Verb),
    \+ zh_verb_is(Verb, momentary),
    \+ habitual(Verb),
    \+ passive_verb(Verb),
    \+ chinese_case(_, Verb, quantity),
    \+ settled_activity(Verb),
    \+ came_to_be(Verb),
    \+ zh_verb(Verb, '住'),
    \+ has_modal(Verb),
    \+ rests_at(Verb),
    \+ changed_by_ending(Verb),
    \+ ever_done(Verb).
source('going-on', zhja, '').
fires('going-on', '彼は本を読んでいる。', '読ん').
spares('going-on', '彼は毎日本を読んでいる。', '読ん').

%% settled_activity(Verb): its ている tells how things are, and not what goes on just now.
%% In a relative clause: 彼が働いている会社は大きい.
settled_activity(Verb) :-
    embedded(Verb, relative),
    has_subject_phrase(Verb).
%% With a subject that cannot act: この町は海に面している.
settled_activity(Verb) :-
    chinese_case(Word, Verb, agent),
    \+ animate(Word),
    \+ usually_a(Word, nature),
    \+ usually_a(Word, vehicle),
    \+ part_of_speech(Word, '代名詞'),
    \+ kind(Word, unknown_noun).
%% With a verb of living or working: 彼は叔父と暮らしている.
settled_activity(Verb) :-
    zh_verb(Verb, Text),
    way_of_life(Text).

%% The order stage is given each marker, except a 在 that is denied: 私は本を買った → 我买书了.
has_aspect(Verb, Marker) :-
    aspect_for(Verb, Marker, _),
    \+ denied_progress(Verb, Marker).
%% A denied 在 is given as 了, which the order stage turns into 没: 彼は本を読んでいない → 他没看书.
has_aspect(Verb, '了') :-
    denied_progress(Verb, '在').
%% So is ないで, "without doing": 彼は朝ご飯を食べないで学校へ行く → 他没吃早饭去学校.
has_aspect(Verb, '了') :-
    feature(Verb, without).

%% ている with a length of time says that it still goes on, with a closing 了:
%% 私は中国語を三年勉強している → 我学了三年汉语了.
zh_piece(Verb, 961, 0, '了') :-
    feature(Verb, ongoing),
    chinese_case(Count, Verb, quantity),
    count_sort(Count, length),
    \+ habitual(Verb),
    \+ holds_on(Verb),
    \+ lasting_state(Verb),
    \+ denied(Verb).

%% ている with a count takes 了 after the verb: 私は中国語を三年勉強している → 我学了三年汉语了.
has_aspect(Verb, '了') :-
    feature(Verb, ongoing),
    chinese_case(_, Verb, quantity),
    \+ habitual(Verb),
    \+ holds_on(Verb),
    \+ lasting_state(Verb).

%% denied_progress(Verb, Marker): an action is said not to be going on: 彼は本を読んでいない → 他没看书.
denied_progress(Verb, '在') :-
    aspect_for(Verb, '在', _),
    denied(Verb).

%% 了 closes the clause, unless there is a reason to put it after the verb: 私はご飯を食べた → 我吃饭了.
le_at_end(Verb) :-
    predicate_word(Verb),
    \+ le_inside(Verb).

%% le_inside(Verb): a 了 would stand straight after the verb, not at the end of the clause.
%% The object is counted or described: 私はりんごを三つ買った → 我买了三个苹果.
le_inside(Verb) :-
    chinese_case(Word, Verb, patient),
    modifies(_, Word, Manner),
    describing_manner(Manner),
    \+ feature(Verb, becoming).
%% The clause says how long or how often: 私は二時間待った → 我等了两个小时.
le_inside(Verb) :-
    chinese_case(_, Verb, quantity).
%% Someone new turns up: 村で人が三人死んだ → 村庄死了三个人.
le_inside(Verb) :-
    arrival(_, Verb).
%% There is no object, and a place that で does not mark: 彼は椅子に座った → 他坐在了椅子上.
le_inside(Verb) :-
    chinese_case(_, Verb, place),
    \+ chinese_case(_, Verb, patient),
    \+ has_marked(Verb, 'で').
%% The verb is one such as 参加, and has an object: 私は会議に参加した → 我参加了会议.
le_inside(Verb) :-
    chinese_case(_, Verb, patient),
    zh_verb(Verb, Text),
    takes_inner_le(Text).
%% A statement says when, and has an object: 私は昨日映画を見た.
le_inside(Verb) :-
    chinese_case(Word, Verb, patient),
    chinese_case(_, Verb, time_point),
    \+ clausal(Word),
    \+ motion(Verb),
    feature(Verb, past),
    \+ feature(Verb, asking).
%% A statement gives the setting of an action with an object: 私は本屋で本を買った → 我在书店买了书.
le_inside(Verb) :-
    chinese_case(_, Verb, patient),
    chinese_case(_, Verb, Case),
    setting(Case),
    \+ motion(Verb),
    \+ feature(Verb, asking).
%% The verb has two syllables and no motion, so that 了 closes no short phrase: 彼は蝋燭を吹き消した.
le_inside(Verb) :-
    chinese_case(Word, Verb, patient),
    zh_verb(Verb, Text),
    \+ short_verb(Text),
    \+ motion(Verb),
    \+ clausal(Word),
    \+ feature(Verb, asking),
    \+ feature(Verb, becoming),
    feature(Verb, past),
    Text \= '',
    \+ feature(Verb, hither),
    \+ feature(Verb, thither).
%% The object is a question word: あなたは何を買いましたか → 你买了什么.
le_inside(Verb) :-
    chinese_case(Word, Verb, patient),
    asks_anything(Word),
    \+ motion(Verb).

% describing_manner(Manner): the modifiers that make an object a particular one. Part of a compound does not.
describing_manner(count). describing_manner(clause). describing_manner(owner). describing_manner(determiner).
describing_manner(conjunct).

% setting(Case): the cases that tie an action to one occasion.
setting(place). setting(recipient). setting(companion). setting(instrument). setting(goal). setting(source).
