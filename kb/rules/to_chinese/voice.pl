% The arguments of a Japanese predicate, with the particles that they would have in the active.
% The passive and the causative change the particles, and valency patterns list those of the active.

%% pattern_for(Verb, Pattern): the dictionary lists this valency pattern for the predicate: お待ちください.
pattern_for(Verb, Pattern) :-
    unit(Verb, _, verb, Text),
    pattern(Pattern, Text, _, Rank, _),
    Rank < 90.

%% passive_verb(Verb): its れる or られる is the passive: 私は先生に褒められた → 我被老师夸了.
passive_verb(Verb) :-
    feature(Verb, rareru),
    \+ potential_rareru(Verb),
    \+ respectful(Verb).

%% respectful(Verb): its れる only honours the subject, who acts on an object: 先生は本を書かれた.
respectful(Verb) :-
    feature(Verb, rareru),
    has_marked(Verb, 'を'),
    \+ done_by(Verb),
    depends(Word, Verb),
    marked_by(Word, Particle),
    subject_particle(Particle),
    entry(Word, Text),
    respected_noun(Text).

%% potential_rareru(Verb): its られる means "can", as nothing points to a passive: 私は刺身が食べられる → 我能吃生鱼片.
potential_rareru(Verb) :-
    feature(Verb, rareru),
    ending_of(Word, Verb),
    entry(Word, 'られる'),
    \+ done_by(Verb),
    \+ feature(Verb, ongoing),
    \+ feature(Verb, causing),
    \+ plain_past(Verb),
    entry(Verb, Text),
    \+ befalling_verb(Text).

%% plain_past(Verb): it is in the past, and not denied: 魚が食べられた → 鱼被吃了.
plain_past(Verb) :-
    feature(Verb, past),
    \+ feature(Verb, negative).

%% done_by(Verb): a person or an animal with に, によって or から could be its doer:
%% 私は先生に褒められた → 我被老师夸了.
done_by(Verb) :-
    depends(Word, Verb),
    marked_by(Word, Particle),
    agent_particle(Particle),
    animate(Word).

%% can_do(Verb): the clause says what someone is able to do.
%% By a potential form or ことができる: 彼は漢字が書ける → 他会写汉字.
can_do(Verb) :-
    feature(Verb, able).
%% By られる: 私は刺身が食べられる → 我能吃生鱼片.
can_do(Verb) :-
    potential_rareru(Verb).

%% has_marked(Verb, Particle): some phrase of the predicate counts as having this particle: 塩はいらないよ.
has_marked(Verb, Particle) :-
    depends(Word, Verb),
    marked_by(Word, Particle).

%% voiced(Word, Verb, Particle): the phrase would have this other particle in a plain active clause.
%% The doer of a passive would have が: 私は先生に褒められた → 我被老师夸了.
voiced(Word, Verb, 'が') :-
    passive_verb(Verb),
    \+ feature(Verb, causing),
    depends(Word, Verb),
    marked_by(Word, Particle),
    agent_particle(Particle),
    \+ usually_a(Word, time),
    \+ mere_place(Word),
    \+ no_doer_phrase(Word, Verb),
    \+ chosen_as(Word, Verb).
%% So would a force of nature with で: 山は雪で覆われた.
voiced(Word, Verb, 'が') :-
    passive_verb(Verb),
    \+ feature(Verb, causing),
    \+ done_by(Verb),
    depends(Word, Verb),
    marked_by(Word, 'で'),
    usually_a(Word, Class),
    natural_force(Class).
%% The subject of a passive would have を, unless there is an object already: 魚が猫に食べられた → 鱼被猫吃了.
voiced(Word, Verb, 'を') :-
    passive_verb(Verb),
    \+ feature(Verb, causing),
    depends(Word, Verb),
    marked_by(Word, Particle),
    subject_particle(Particle),
    \+ has_marked(Verb, 'を'),
    \+ outer_topic(Word, Verb).
%% The person with に in a causative or with てもらう is the one made to act:
%% 母は子供に野菜を食べさせる → 母亲让孩子吃蔬菜.
voiced(Word, Verb, causee) :-
    makes_do(Verb),
    depends(Word, Verb),
    marked_by(Word, 'に'),
    animate(Word).
%% So is a person with を in a causative, if there is no other: 母は子供を行かせる → 母亲让孩子去.
voiced(Word, Verb, causee) :-
    feature(Verb, causing),
    depends(Word, Verb),
    marked_by(Word, 'を'),
    animate(Word),
    \+ done_by(Verb).
%% A person with には is the one who knows or can, in a pattern with は…が: 私には意味が分からない.
voiced(Word, Verb, 'は') :-
    depends(Word, Verb),
    marked_by(Word, 'に'),
    has_particle(Word, 'は'),
    usually_a(Word, person),
    entry(Verb, Text),
    faculty_verb(Text),
    \+ makes_do(Verb),
    \+ passive_verb(Verb).
%% A wish, an ability or てある lets が mark the object: 私は水が飲みたい → 我想喝水.
voiced(Word, Verb, 'を') :-
    object_with_ga(Verb),
    depends(Word, Verb),
    marked_by(Word, 'が'),
    \+ animate(Word),
    pattern_for(Verb, Pattern),
    slot(Pattern, patient, 'を'),
    \+ passive_verb(Verb).

% natural_force(Class): the classes of what acts on things, and is no tool.
natural_force(weather). natural_force(wind). natural_force(fire).

%% mere_place(Word): a place that cannot act, as a school or a company can: 荷物は駅に運ばれた → 行李被搬到了车站.
mere_place(Word) :-
    usually_a(Word, place),
    \+ animate(Word).

%% no_doer_phrase(Word, Verb): what cannot act has another part in a passive clause.
%% The verb has a slot for its particle: 名前は名簿に登録された.
no_doer_phrase(Word, Verb) :-
    depends(Word, Verb),
    marked_by(Word, Particle),
    \+ animate(Word),
    governs(Verb, Particle).
%% It is the topic: この本には写真が使われている.
no_doer_phrase(Word, Verb) :-
    depends(Word, Verb),
    has_particle(Word, 'は'),
    \+ animate(Word).
%% It is where something comes from: 酒は米から作られる.
no_doer_phrase(Word, Verb) :-
    depends(Word, Verb),
    marked_by(Word, 'から'),
    \+ usually_a(Word, person).

%% chosen_as(Word, Verb): the phrase with に can be what someone is made, and so is no doer:
%% 彼は会長に選ばれる → 他被选为会长.
chosen_as(Word, Verb) :-
    depends(Word, Verb),
    marked_by(Word, 'に'),
    pattern_for(Verb, Pattern),
    slot(Pattern, role, 'に'),
    \+ part_of_speech(Word, '代名詞').

%% makes_do(Verb): its subject has someone else do it.
%% The causative: 母は子供に野菜を食べさせる → 母亲让孩子吃蔬菜.
makes_do(Verb) :-
    feature(Verb, causing).
%% てもらう: 私は友達に来てもらう → 我让朋友来.
makes_do(Verb) :-
    feature(Verb, benefit).
%% てほしい: 私は彼に来てほしい.
makes_do(Verb) :-
    feature(Verb, 'want-other').

%% object_with_ga(Verb): its form lets the object take が.
%% An ability: 彼は漢字が書ける → 他会写汉字.
object_with_ga(Verb) :-
    can_do(Verb).
%% たい, てある, やすい or にくい: 私は水が飲みたい → 我想喝水.
object_with_ga(Verb) :-
    feature(Verb, Feature),
    ga_feature(Feature).

% ga_feature(Feature): the endings that turn an action into a state, whose object may take が.
ga_feature(wish). ga_feature(prepared). ga_feature(easy). ga_feature(hard). ga_feature('easy-to').
ga_feature('hard-to'). ga_feature('would-like'). ga_feature('seems-to-want').

%% outer_topic(Word, Verb): a topic of a clause that has its own subject with が: 象は鼻が長い → 大象鼻子很长.
outer_topic(Word, Verb) :-
    depends(Word, Verb),
    marked_by(Word, 'は'),
    has_marked(Verb, 'が').

%% A topic that cannot act is the object that the verb lacks: この本は読みました → 这本书我看了.
voiced(Word, Verb, 'を') :-
    depends(Word, Verb),
    marked_by(Word, 'は'),
    \+ animate(Word),
    \+ has_marked(Verb, 'を'),
    \+ passive_verb(Verb),
    unit(Verb, _, verb, Text),
    pattern(Pattern, Text, _, 1, _),
    slot(Pattern, patient, 'を'),
    \+ usually_a(Word, vehicle),
    \+ usually_a(Word, nature).

%% argument(Word, Verb, Particle): a phrase of the predicate, with the particle by which it seeks a slot.
%% The particle that it would have in the active: 私は先生に褒められた → 我被老师夸了.
argument(Word, Verb, Particle) :-
    voiced(Word, Verb, Particle).
%% Otherwise its own. What the copula says of the subject is no argument: 私は本を読む → 我看书.
argument(Word, Verb, Particle) :-
    depends(Word, Verb),
    marked_by(Word, Particle),
    \+ voiced(Word, Verb, _),
    \+ before_copula(Word).
