% Tense, aspect, negation and mood. Chinese has no tense: only a finished event takes 了.


lasting_state(Verb) :-
    japanese_adjective(Verb).
lasting_state(Verb) :-
    kind(Verb, copula).
lasting_state(Verb) :-
    zh_verb_is(Verb, Property),
    state_property(Property).
state_property(state). state_property(feeling).

habitual(Verb) :-
    depends(Word, Verb),
    unit(Word, _, adverb, Text),
    adverb_sense(Text, _, frequency, 1, _),
    \+ once_more(Text).
habitual(Verb) :-
    depends(Word, Verb),
    compound_head(First, Word),
    entry(First, Text),
    every_time(Text).
once_more('また'). once_more('もう一度'). once_more('もう一回'). once_more('再び'). once_more('一度も').
every_time('毎日'). every_time('毎朝'). every_time('毎晩'). every_time('毎週'). every_time('毎月').
every_time('毎年'). every_time('毎回'). every_time('昔'). every_time('最近').

has_modal(Verb) :-
    feature(Verb, Feature),
    feature_modal(Feature, _),
    Feature \= starting.
has_modal(Verb) :-
    can_do(Verb).

denied(Verb) :-
    feature(Verb, negative),
    \+ only_phrase(Verb),
    \+ feature(Verb, request).
denied(Verb) :-
    feature(Verb, Feature),
    denying(Feature).
denying(inexperienced). denying(without). denying(ceasing).

%% しか…ない is "only", with no negation in Chinese.
only_phrase(Verb) :-
    depends(Word, Verb),
    particle_run(Word, Particle),
    morpheme(Particle, 'しか').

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

other_aspect(Verb) :-
    feature(Verb, Feature),
    aspect_feature(Feature).
aspect_feature(ongoing). aspect_feature(prepared). aspect_feature(experienced). aspect_feature(inexperienced).

no_le(Verb) :-
    embedded(Verb, Manner),
    Manner \= quoted,
    \+ denied(Verb).
no_le(Verb) :-
    depends(Inner, Verb),
    embedded(Inner, quoted),
    \+ denied(Verb).
no_le(Verb) :-
    tells_to(Verb).
no_le(Verb) :-
    makes_do(Verb),
    \+ denied(Verb).
no_le(Verb) :-
    chinese_case(_, Verb, state).
no_le(Verb) :-
    asks_circumstance(Verb).

%% A question about the time, place or way of a known event ends in 的: 你什么时候来的.
asks_circumstance(Verb) :-
    feature(Verb, past),
    main_clause(Verb),
    \+ lasting_state(Verb),
    \+ denied(Verb),
    chinese_case(Word, Verb, Case),
    circumstance(Case),
    asks_anything(Word).
circumstance(time_point). circumstance(place). circumstance(means). circumstance(source). circumstance(companion).

aspect_for(Verb, '了', 'change-of-state') :-
    feature(Verb, Feature),
    changing(Feature),
    \+ denied(Verb),
    \+ embedded(Verb, _),
    \+ links(Verb),
    \+ urging(Verb).
aspect_for(Verb, '了', 'change-of-state') :-
    feature(Verb, ongoing),
    zh_verb_is(Verb, momentary),
    \+ holds_on(Verb),
    \+ embedded(Verb, relative),
    \+ habitual(Verb),
    \+ lasting_state(Verb).
aspect_for(Verb, '了', 'change-of-state') :-
    depends(Word, Verb),
    entry(Word, Text),
    change_adverb(Text),
    \+ denied(Verb),
    \+ urging(Verb),
    \+ embedded(Verb, _),
    \+ feature(Verb, ongoing).
source('change-of-state', zhja, '').
fires('change-of-state', '彼は結婚している。', '結婚').
spares('change-of-state', '彼は本を読んでいる。', '読ん').
changing(becoming). changing(too_much). changing(done).
change_adverb('もう'). change_adverb('もうすぐ'). change_adverb('すでに'). change_adverb('既に').

aspect_for(Verb, '过', 'past-experience') :-
    feature(Verb, Feature),
    experience_feature(Feature).
source('past-experience', zhja, '').
fires('past-experience', '私は北京へ行ったことがある。', '行っ').
experience_feature(experienced). experience_feature(inexperienced).

%% ている is 着 where a posture or a result lasts, 在 where an action goes on, and nothing for a habit or a state.
aspect_for(Verb, '着', 'lasting-result') :-
    holds_on(Verb),
    \+ zh_verb(Verb, '住'),
    \+ lasting_state(Verb),
    \+ habitual(Verb),
    \+ rests_at(Verb).
source('lasting-result', zhja, '').
fires('lasting-result', 'ドアが開いている。', '開い').
spares('lasting-result', '彼は本を読んでいる。', '読ん').

holds_on(Verb) :-
    feature(Verb, prepared).
holds_on(Verb) :-
    feature(Verb, ongoing),
    zh_verb_is(Verb, Property),
    lasting_property(Property),
    \+ active_use(Verb).
lasting_property(lasting). lasting_property(posture).

active_use(Verb) :-
    zh_verb(Verb, Text),
    activity_verb(Text),
    has_role(_, Verb, patient, _),
    \+ passive_verb(Verb),
    has_role(Agent, Verb, agent, _),
    animate(Agent).
active_use(Verb) :-
    zh_verb(Verb, Text),
    activity_verb(Text),
    has_role(_, Verb, patient, _),
    has_marked(Verb, 'を').
activity_verb('写'). activity_verb('画'). activity_verb('开'). activity_verb('洗'). activity_verb('种').
activity_verb('装'). activity_verb('记'). activity_verb('倒'). activity_verb('贴').

rests_at(Verb) :-
    chinese_case(Place, Verb, place),
    marked_by(Place, 'に'),
    chinese_case(Thing, Verb, agent),
    Thing < Place.

aspect_for(Verb, '在', 'going-on') :-
    feature(Verb, ongoing),
    \+ holds_on(Verb),
    \+ lasting_state(Verb),
    \+ zh_verb_is(Verb, momentary),
    \+ habitual(Verb),
    \+ passive_verb(Verb),
    \+ chinese_case(_, Verb, quantity),
    \+ zh_verb(Verb, '住'),
    \+ has_modal(Verb).
source('going-on', zhja, '').
fires('going-on', '彼は本を読んでいる。', '読ん').
spares('going-on', '彼は毎日本を読んでいる。', '読ん').

has_aspect(Verb, Marker) :-
    aspect_for(Verb, Marker, _),
    \+ denied_progress(Verb, Marker).
has_aspect(Verb, '了') :-
    denied_progress(Verb, '在').
has_aspect(Verb, '了') :-
    feature(Verb, without).
has_aspect(Verb, '了') :-
    feature(Verb, ongoing),
    chinese_case(_, Verb, quantity),
    \+ habitual(Verb),
    \+ holds_on(Verb),
    \+ lasting_state(Verb).

denied_progress(Verb, '在') :-
    aspect_for(Verb, '在', _),
    denied(Verb).

%% 了 closes the clause, unless the object is counted or described: 我吃饭了, 我买了三个苹果.
le_at_end(Verb) :-
    predicate_word(Verb),
    \+ le_inside(Verb).

le_inside(Verb) :-
    chinese_case(Word, Verb, patient),
    modifies(_, Word, Manner),
    describing_manner(Manner),
    \+ feature(Verb, becoming).
le_inside(Verb) :-
    chinese_case(_, Verb, quantity).
le_inside(Verb) :-
    chinese_case(_, Verb, place),
    \+ chinese_case(_, Verb, patient),
    \+ has_marked(Verb, 'で').
le_inside(Verb) :-
    chinese_case(_, Verb, patient),
    chinese_case(_, Verb, Case),
    setting(Case),
    \+ motion(Verb),
    \+ feature(Verb, asking).
le_inside(Verb) :-
    chinese_case(Word, Verb, patient),
    asks_anything(Word),
    \+ motion(Verb).
describing_manner(count). describing_manner(clause). describing_manner(owner). describing_manner(determiner).
describing_manner(conjunct).
setting(place). setting(recipient). setting(companion). setting(instrument). setting(goal). setting(source).

marked(Verb, negated) :-
    denied(Verb).
marked(Verb, passive) :-
    passive_verb(Verb),
    \+ feature(Verb, causing).
%% 何も and 誰も with a negation: 什么都不吃.
marked(Verb, emphasis) :-
    none_at_all(Word, Verb),
    chinese_case(Word, Verb, patient).

none_at_all(Word, Verb) :-
    depends(Word, Verb),
    has_particle(Word, 'も'),
    asks_anything(Word).

added(Word, Verb, modal, Modal) :-
    ending_of(Word, Verb),
    means(Word, Feature),
    feature_modal(Feature, Modal),
    \+ second_wish(Word).
added(Word, Verb, adverb, Adverb) :-
    ending_of(Word, Verb),
    means(Word, Feature),
    feature_adverb_zh(Feature, Adverb).
added(Word, Verb, result, Result) :-
    ending_of(Word, Verb),
    means(Word, Feature),
    feature_result(Feature, Result).
added(Word, Verb, quantity, '一下') :-
    ending_of(Word, Verb),
    means(Word, trying),
    \+ feature(Verb, wish),
    \+ chinese_case(_, Verb, quantity).
added(Word, Verb, result, '来') :-
    ending_of(Word, Verb),
    means(Word, hither),
    zh_verb(Verb, Text),
    carrying_verb(Text).
carrying_verb('带'). carrying_verb('拿'). carrying_verb('买'). carrying_verb('送'). carrying_verb('走').
carrying_verb('跑'). carrying_verb('飞'). carrying_verb('寄'). carrying_verb('搬'). carrying_verb('借').

second_wish(Word) :-
    unit(Word, _, auxiliary, 'と思う'),
    after(Before, Word),
    morpheme(Before, 'たい').

%% A skill takes 会, and any other ability 能.
added(Phrase, Verb, modal, '会') :-
    can_do(Verb),
    skill(Verb),
    Phrase is Verb + 2000.
added(Phrase, Verb, modal, '能') :-
    can_do(Verb),
    \+ skill(Verb),
    Phrase is Verb + 2000.

skill(Verb) :-
    zh_verb(Verb, Text),
    skill_verb(Text),
    \+ chinese_case(_, Verb, place),
    \+ chinese_case(_, Verb, time_point),
    \+ chinese_case(_, Verb, quantity).

added(Phrase, Verb, adverb, '也') :-
    depends(Word, Verb),
    has_particle(Word, 'も'),
    \+ none_at_all(_, Verb),
    \+ kind(Word, count),
    Phrase is Verb + 4000.
added(Phrase, Verb, adverb, '都') :-
    none_at_all(_, Verb),
    Phrase is Verb + 6000.
added(Phrase, Verb, adverb, '只') :-
    depends(Word, Verb),
    has_particle(Word, 'だけ'),
    Phrase is Verb + 8000.
added(Phrase, Verb, adverb, '只') :-
    depends(Word, Verb),
    modifies(Count, Word, count),
    has_particle(Count, 'だけ'),
    Phrase is Verb + 8000.
added(Phrase, Next, adverb, Adverb) :-
    next_main(Verb, Next),
    feature(Verb, Feature),
    adverb_in_next(Feature, Adverb),
    \+ commanding(Next),
    Phrase is Next + 10000.

%% A bare adjective would imply a contrast, so it takes a weak 很.
weak_degree(Verb, 'weak-hen') :-
    japanese_adjective(Verb),
    gradable(Verb),
    \+ graded(Verb),
    \+ denied(Verb),
    \+ compared(Verb),
    \+ feature(Verb, asking),
    \+ bare_use(Verb),
    \+ aspect_for(Verb, '了', _),
    \+ chinese_case(_, Verb, patient).
source('weak-hen', zhja, '').
fires('weak-hen', 'この花は綺麗だ。', '綺麗').
spares('weak-hen', 'この花は綺麗ではない。', '綺麗').

gradable(Verb) :-
    zh_verb(Verb, Text),
    \+ ungraded(Text),
    \+ existential_verb(Text),
    \+ verb_phrase_adjective(Verb).
verb_phrase_adjective(Verb) :-
    zh_verb_is(Verb, momentary).
verb_phrase_adjective(Verb) :-
    zh_verb(Verb, Text),
    japanese_adjective(Verb),
    negative_adjective(Text).
negative_adjective('不好'). negative_adjective('不够'). negative_adjective('不行'). negative_adjective('没意思').
negative_adjective('下雨'). negative_adjective('下雪').

graded(Verb) :-
    depends(Word, Verb),
    unit(Word, _, adverb, Text),
    adverb_sense(Text, _, Kind, _, _),
    grading_kind(Kind).
graded(Verb) :-
    feature(Verb, too_much).
grading_kind(degree). grading_kind(amount).

compared(Verb) :-
    chinese_case(_, Verb, basis).

bare_use(Verb) :-
    embedded(Verb, relative).
bare_use(Verb) :-
    embedded(Verb, adverbial),
    \+ chinese_case(Verb, _, state).
bare_use(Verb) :-
    urging(Verb).
bare_use(Verb) :-
    feature(Verb, if).

added(Phrase, Verb, adverb, '很') :-
    weak_degree(Verb, _),
    Phrase is Verb + 12000.

zh_piece(Verb, 699, 0, '变') :-
    feature(Verb, becoming),
    japanese_adjective(Verb),
    \+ graded(Verb),
    \+ denied(Verb),
    \+ chinese_case(_, Verb, patient).
zh_piece(Verb, 960, 1, '了') :-
    feature(Verb, ceasing),
    feature(Verb, past).
zh_piece(Verb, 960, 1, '了') :-
    feature(Verb, becoming),
    denied(Verb).
zh_piece(Verb, 965, 0, '的') :-
    asks_circumstance(Verb).
zh_piece(Verb, 399, 0, '是') :-
    asks_circumstance(Verb).
zh_piece(Verb, 474, 0, '给我') :-
    ending_of(Word, Verb),
    means(Word, favour),
    entry(Word, Text),
    for_speaker(Text),
    \+ chinese_case(_, Verb, recipient),
    \+ zh_verb_is(Verb, two_objects),
    \+ zh_verb_is(Verb, intransitive).
for_speaker('てくれる'). for_speaker('でくれる').

%% A request opens with 请, which stands before the first of its clauses.
zh_piece(Verb, 50, 0, '请') :-
    feature(Verb, request),
    main_clause(Verb),
    \+ please_said(Verb).
please_said(Verb) :-
    depends(Word, Verb),
    chinese_of(Word, '请', _).

zh_piece(Verb, 990, 0, Particle) :-
    feature(Verb, Feature),
    sentence_particle(Feature, Particle),
    main_clause(Verb).
zh_piece(Verb, 990, 0, '吗') :-
    feature(Verb, asking),
    main_clause(Verb),
    \+ asks_anything(_),
    \+ feature(Verb, suggestion),
    \+ feature(Verb, supposing).
zh_piece(Verb, 990, 0, '好吗') :-
    feature(Verb, request),
    polite_request(Verb),
    ending_of(Word, Verb),
    entry(Word, 'ませんか'),
    \+ feature(Verb, asking).

zh_piece(Verb, 40, 0, Word) :-
    main_clause(Verb),
    next_main(Verb, _),
    feature(Verb, Feature),
    opens_clause(Feature, Word),
    \+ said_if(Feature).
zh_piece(Next, 40, 0, Word) :-
    next_main(Verb, Next),
    feature(Verb, Feature),
    opens_next(Feature, Word).

said_if(if) :-
    unit(_, _, connective, Text),
    adverb_sense(Text, '如果', _, _, _).
