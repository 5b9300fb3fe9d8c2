% What the aspect markers and the negation of a Chinese sentence do. The option is the word itself.

%% 太…了 is a frame for an exclamation: 太贵了.
choice(Word, aspect, '了', 'say-le-of-excess') :-
    marker_of(Word, '了', Verb),
    dependent_text(Verb, adverb, '太').
source('say-le-of-excess', zhja, '').
fires('say-le-of-excess', '这个太贵了。', '了').

%% 快 or 要 with 了 says that something is about to happen: 快要开了.
choice(Word, aspect, '了', 'say-le-of-imminence') :-
    marker_of(Word, '了', Verb),
    ends_clause(Word),
    attached(Soon, Verb, _),
    leaf_text(Soon, Text),
    imminent_word(Text).
source('say-le-of-imminence', zhja, '').
fires('say-le-of-imminence', '火车快要开了。', '了').
shows('say-le-of-imminence', change).

%% After an adjective, a state, a modal or 不, 了 says that things have changed: 天气冷了.
choice(Word, aspect, '了', 'say-le-of-change') :-
    marker_of(Word, '了', Verb),
    ends_clause(Word),
    no_event(Verb).
source('say-le-of-change', zhja, '').
fires('say-le-of-change', '天气冷了。', '了').
shows('say-le-of-change', change).

%% 了 between the verb and its object marks a completed action: 买了一本书.
choice(Word, aspect, '了', 'say-le-of-completion') :-
    marker_of(Word, '了', _Verb),
    content_after(Word).
source('say-le-of-completion', zhja, '').
fires('say-le-of-completion', '我买了一本书。', '了').
shows('say-le-of-completion', completion).

%% 了 at the end of a clause of action says both: it has happened, and things are now so.
choice(Word, aspect, '了', 'say-le-at-end') :-
    marker_of(Word, '了', _Verb).
source('say-le-at-end', zhja, '').
fires('say-le-at-end', '他回家了。', '了').
shows('say-le-at-end', change). shows('say-le-at-end', completion).

%% marker_of(Word, Text, Verb): an aspect marker or a final particle, with the predicate that it belongs to.
%% It hangs on the predicate in the tree: 我去过北京.
marker_of(Word, Text, Verb) :-
    attached(Word, Verb, Relation),
    particle_relation(Relation),
    leaf_text(Word, Text).
%% It stands inside a split verb: 他结过婚.
marker_of(Word, Text, Verb) :-
    aspect(Word),
    token(Word, Text),
    tree_leaf(Verb, Last, _),
    Verb < Word,
    Word =< Last.

% particle_relation(Relation): the links by which an aspect marker or a final particle hangs on its predicate.
particle_relation(aspect). particle_relation(particle).

%% no_event(Verb): the predicate is a state, or is wished, denied or still to come.
%% It is an adjective, or anything else that is no verb: 天气冷了.
no_event(Verb) :-
    category(Verb, Category),
    Category \= v.
%% It is a verb of state: 我知道了.
no_event(Verb) :-
    tree_verb(Verb),
    verb_is(Verb, Property),
    state_property(Property).
%% It has a modal, or an adverb of what has not come about: 我想回家了.
no_event(Verb) :-
    tree_verb(Verb),
    not_past(Verb).

%% 过 says that one has had the experience: 吃过烤鸭.
choice(Word, aspect, '过', 'say-guo') :-
    marker_of(Word, '过', _Verb).
source('say-guo', zhja, '').
fires('say-guo', '我去过北京。', '过').
shows('say-guo', experience).

%% 着 on the first of two verbs tells how the second is done: 笑着说.
choice(Word, aspect, '着', 'say-zhe-of-manner') :-
    marker_of(Word, '着', Verb),
    second_verb(Verb, _Next).
source('say-zhe-of-manner', zhja, '').
fires('say-zhe-of-manner', '他笑着说。', '着').
shows('say-zhe-of-manner', lasting).

%% 着 says that a state lasts: 门开着.
choice(Word, aspect, '着', 'say-zhe') :-
    marker_of(Word, '着', _Verb).
source('say-zhe', zhja, '').
fires('say-zhe', '门开着。', '着').
shows('say-zhe', lasting).

%% 在 with no place after it marks an action in progress: 在看电视.
choice(Word, aspect, Text, 'say-zai-in-progress') :-
    attached(Word, _Verb, adverb),
    leaf_text(Word, Text),
    progressive_word(Text).
source('say-zai-in-progress', zhja, '').
fires('say-zai-in-progress', '姐姐在看电视。', '在').
shows('say-zai-in-progress', progressive).

%% A state takes no 了 for being in the past: 昨天很冷.
choice(Verb, aspect, none, 'say-unmarked-state') :-
    unmarked_verb(Verb),
    no_event(Verb).
%% Nor does a verb of staying before its place: 他住在大阪.
choice(Verb, aspect, none, 'say-unmarked-state') :-
    unmarked_verb(Verb),
    joined_preposition(Verb, '在'),
    \+ has_case(Verb, patient).
source('say-unmarked-state', zhja, '').
fires('say-unmarked-state', '昨天很冷。', '冷').
unlisted_reason('say-unmarked-state').

%% 没 takes the place of 了: 没来.
choice(Verb, aspect, none, 'say-unmarked-denial') :-
    unmarked_verb(Verb),
    written_negation(Verb, '没').
source('say-unmarked-denial', zhja, '').
fires('say-unmarked-denial', '他昨天没来。', '来').
unlisted_reason('say-unmarked-denial').

%% A bare verb tells a habit, a plan or a general fact: 我每天看书.
choice(Verb, aspect, none, 'say-unmarked-action') :-
    unmarked_verb(Verb).
source('say-unmarked-action', zhja, '').
fires('say-unmarked-action', '我每天看报纸。', '看').
unlisted_reason('say-unmarked-action').

%% unmarked_verb(Verb): a predicate with no aspect marker, after it or before it: 我每天看报纸.
unmarked_verb(Verb) :-
    tree_verb(Verb),
    \+ has_aspect(Verb, _),
    \+ in_progress(Verb).

%% in_progress(Verb): 在 or 正在 before the verb says that the action is going on: 姐姐在看电视.
in_progress(Verb) :-
    dependent_text(Verb, adverb, Text),
    progressive_word(Text).

%% 有 is always denied with 没.
choice(Word, negation, '没', 'say-mei-you') :-
    tree_verb(Word),
    leaf_text(Word, Text),
    negation(Text).
source('say-mei-you', zhja, '').
fires('say-mei-you', '我没有时间。', '没有').

%% 没 denies that something happened: 没来.
choice(Word, negation, '没', 'say-mei') :-
    negation_of(Word, _Verb),
    leaf_text(Word, Text),
    negation_kind(Text, '没').
source('say-mei', zhja, '').
fires('say-mei', '他昨天没来。', '没').

%% 不 denies a will, a habit or a quality: 不喝酒.
choice(Word, negation, '不', 'say-bu') :-
    negation_of(Word, _Verb),
    leaf_text(Word, '不').
source('say-bu', zhja, '').
fires('say-bu', '他不喝茶。', '不').

%% An event that has a marker would be denied with 没.
choice(Verb, negation, none, 'say-to-deny-event') :-
    affirmed_verb(Verb),
    has_aspect(Verb, _),
    \+ no_event(Verb).
source('say-to-deny-event', zhja, '').
fires('say-to-deny-event', '他吃了早饭。', '吃').
unlisted_reason('say-to-deny-event').

%% The negation would go before 把: 没把花瓶摔碎.
remark(Verb, negation, 'say-deny-before-ba') :-
    decided(Verb, negation, none, _),
    ba_or_bei(_Phrase, Verb).
source('say-deny-before-ba', zhja, '').
fires('say-deny-before-ba', '弟弟把花瓶摔碎了。', '摔').

%% Anything else would be denied with 不, but for 有.
choice(Verb, negation, none, 'say-to-deny-other') :-
    affirmed_verb(Verb).
source('say-to-deny-other', zhja, '').
fires('say-to-deny-other', '我喜欢猫。', '喜欢').
unlisted_reason('say-to-deny-other').

%% affirmed_verb(Verb): the predicate of a clause, with no negation: 我喜欢猫.
affirmed_verb(Verb) :-
    tree_root(Verb),
    tree_verb(Verb),
    \+ negation_of(_, Verb).

%% A word that learners confuse with the chosen one has a job of its own.
against(Word, Kind, Rival, Verdict, 'say-other-job') :-
    decided(Word, Kind, Option, _),
    contrast(Kind, Option, Rival, Verdict).
source('say-other-job', zhja, '').
fires('say-other-job', '我去过北京。', '过').

%% 呢 alone shows that an action is going on: 做晚饭呢.
against(Word, aspect, none, yes, 'say-ne-suffices') :-
    decided(Word, aspect, _, 'say-zai-in-progress'),
    attached(Word, Verb, _),
    marker_of(_Other, '呢', Verb).
source('say-ne-suffices', zhja, '').
fires('say-ne-suffices', '妈妈在做晚饭呢。', '在').

%% What the sentence would lose without the word.
against(Word, Kind, none, Verdict, 'say-left-out') :-
    decided(Word, Kind, Option, Rule),
    omissible(Kind, Option, Verdict),
    \+ essential_de(Rule),
    \+ de_before_kin(Word).
source('say-left-out', zhja, '').
fires('say-left-out', '我去过北京。', '过').

% essential_de(Rule): this 的 joins no owner to a noun, so what is said of leaving that one out does not hold.
essential_de('say-de-of-clause'). essential_de('say-de-of-focus'). essential_de('say-de-without-noun').
