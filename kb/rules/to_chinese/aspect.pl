% Tense and aspect. Chinese has no tense: only a finished event takes 了.

lasting_state(Verb) :-
    japanese_adjective(Verb).
lasting_state(Verb) :-
    kind(Verb, copula).
lasting_state(Verb) :-
    in_state(Verb, _).
lasting_state(Verb) :-
    zh_verb_is(Verb, Property),
    state_property(Property).

habitual(Verb) :-
    depends(Word, Verb),
    unit(Word, _, adverb, Text),
    adverb_sense(Text, _, frequency, 1, _),
    \+ once_more(Text).
habitual(Verb) :-
    depends(Word, Verb),
    rate(Word).

%% 週に二回
rate(Word) :-
    entry(Word, Text),
    rate_word(Text, _),
    has_particle(Word, 'に'),
    next_count(Word).

habitual(Verb) :-
    depends(Word, Verb),
    compound_head(First, Word),
    entry(First, Text),
    every_time(Text).

has_modal(Verb) :-
    feature(Verb, Feature),
    feature_modal(Feature, _),
    Feature \= starting.
has_modal(Verb) :-
    can_do(Verb).

%% With a result, being able is said inside the verb: 吃得完, 找不到.
able_inside(Verb) :-
    can_do(Verb),
    feature(Verb, finishing).
able_inside(Verb) :-
    can_do(Verb),
    denied(Verb),
    zh_verb(Verb, Text),
    resultative(Text, _, _).
marked(Verb, potential) :-
    can_do(Verb),
    feature(Verb, finishing).

denied(Verb) :-
    feature(Verb, negative),
    \+ only_phrase(Verb),
    \+ seldom(Verb),
    \+ feature(Verb, request).
denied(Verb) :-
    feature(Verb, Feature),
    denying(Feature).
denying(inexperienced). denying(without). denying(ceasing).

seldom(Verb) :-
    depends(Word, Verb),
    entry(Word, 'めったに').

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

%% The time, place or way of a known event stands between 是 and 的: 你是什么时候来的.
asks_circumstance(Verb) :-
    feature(Verb, past),
    main_clause(Verb),
    \+ lasting_state(Verb),
    \+ denied(Verb),
    chinese_case(Word, Verb, Case),
    circumstance(Case),
    asks_anything(Word).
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
changing(becoming). changing(too_much). changing(done). changing(imminent).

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
    feature(Verb, and),
    next_main(Verb, _),
    zh_verb(Verb, Text),
    accompanying(Text),
    after_endings(Verb, Next),
    \+ kind(Next, mark),
    \+ chinese_case(_, Verb, place).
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

rests_at(Verb) :-
    chinese_case(Place, Verb, place),
    \+ chinese_case(_, Verb, patient),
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
    \+ has_modal(Verb),
    \+ rests_at(Verb).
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
zh_piece(Verb, 961, 0, '了') :-
    feature(Verb, ongoing),
    chinese_case(Count, Verb, quantity),
    count_sort(Count, length),
    \+ habitual(Verb),
    \+ holds_on(Verb),
    \+ lasting_state(Verb),
    \+ denied(Verb).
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
    arrival(_, Verb).
le_inside(Verb) :-
    chinese_case(_, Verb, place),
    \+ chinese_case(_, Verb, patient),
    \+ has_marked(Verb, 'で').
le_inside(Verb) :-
    chinese_case(_, Verb, patient),
    zh_verb(Verb, Text),
    takes_inner_le(Text).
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
