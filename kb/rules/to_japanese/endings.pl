% Tense, aspect, negation and modals.

:- table carrier/2.
%% carrier(Verb, Last): the last verb of a series carries the ending of the whole.
carrier(Verb, Verb) :-
    tree_verb(Verb),
    \+ follows_verb(_, Verb).
carrier(Verb, Last) :-
    follows_verb(Next, Verb),
    carrier(Next, Last).

wants(Verb, Feature) :-
    attached(Word, Verb, adverb),
    leaf_text(Word, Text),
    adverb_feature(Text, Feature),
    said_by_ending(Word).
wants(Verb, Feature) :-
    attached(Word, Verb, modal),
    modal_meaning(Word, Verb, Feature).
wants(Verb, Feature) :-
    lends(Verb, _),
    leaf_text(Verb, Text),
    aspectual_verb(Text, Feature).
wants(Verb, causative) :-
    lends(Verb, _),
    leaf_text(Verb, Text),
    causative_verb(Text).
wants(Verb, progressive) :-
    oblique(_, Verb, '正在').
wants(Verb, progressive) :-
    dependent_text(Verb, particle, '呢'),
    \+ asks_inside(Verb),
    \+ is_state(Verb).
wants(Verb, past) :-
    completed(Verb),
    \+ is_state(Verb),
    \+ not_past(Verb),
    \+ only_earlier(Verb).
wants(Verb, past) :-
    past_setting(Verb),
    \+ dependent_text(Verb, adverb, '别').
wants(Verb, past) :-
    cleft_verb(Verb, Next),
    has_dependent(Next, de),
    \+ is_state(Next).
wants(Verb, past) :-
    attached(Verb, Closer, clause),
    leaf_text(Closer, Text),
    closer_japanese(Text, _, past, _).
wants(Verb, past) :-
    has_dependent(Verb, de),
    attached(Verb, Noun, modifier),
    \+ noun_is(Noun, time),
    \+ is_state(Verb),
    \+ has_dependent(Verb, modal),
    has_dependent(Verb, subject),
    \+ written_aspect(Verb, '着'),
    \+ negation_of(_, Verb).
wants(Verb, negative) :-
    category(Verb, v),
    leaf_text(Verb, Text),
    negation(Text).
wants(Verb, negative) :-
    dependent_text(Verb, modal, Text),
    denying_modal(Text).
wants(Verb, negative) :-
    dependent_text(Verb, adverb, '不太').

%% own(Verb, Feature): what stays with its own verb.
own(Verb, Feature) :-
    dependent_text(Verb, result, Text),
    result_feature(Text, Feature),
    \+ potential_result(Verb),
    \+ joined_preposition(Verb, Text).
own(Verb, Feature) :-
    dependent_text(Verb, direction, Text),
    result_feature(Text, Feature).
own(Verb, Feature) :-
    verb_in_halves(Verb, _, Feature).
own(Verb, come) :-
    directed(Verb, '来', Class),
    Class \= kuru,
    Class \= kuru_kana.
own(Verb, go) :-
    directed(Verb, '去', Class),
    Class \= iku.
own(Verb, potential) :-
    potential_result(Verb),
    \+ already_able(Verb).
own(Verb, negative) :-
    attached(Result, Verb, result),
    dependent_text(Result, infix, '不').
own(Verb, passive) :-
    written_passive(Verb).
own(Verb, experience) :-
    dependent_text(Verb, aspect, '过'),
    \+ closing_le(Verb).
own(Verb, progressive) :-
    dependent_text(Verb, aspect, '着'),
    \+ in_series(Verb, _),
    \+ left_so(Verb).
own(Verb, prepared) :-
    left_so(Verb).
own(Verb, progressive) :-
    leaf_text(Verb, Text),
    state_in_teiru(Text),
    tree_verb(Verb),
    \+ negation_of(_, Verb),
    \+ has_dependent(Verb, modal),
    \+ has_dependent(Verb, aspect),
    \+ follows_verb(_, Verb),
    \+ ordered(Verb).
own(Verb, progressive) :-
    owning(Verb).
own(Verb, progressive) :-
    joined_preposition(Verb, '在'),
    leaf_text(Verb, Text),
    verb_property(Text, posture),
    \+ completed(Verb),
    \+ follows_verb(_, Verb),
    \+ ordered(Verb).
own(Verb, progressive) :-
    category(Verb, a),
    ja_verb(Verb, Japanese, _),
    stative_sense(Japanese, _),
    \+ completed(Verb).
own(Verb, briefly) :-
    tree_leaf(Verb, Last, v),
    doubled(Verb, Last, Infix),
    \+ inner_negation(Infix).
own(Verb, become) :-
    changed(Verb).
own(Verb, past) :-
    changed(Verb).

directed(Verb, Way, Class) :-
    leaf_text(Verb, Text),
    direction_complement(Text),
    Text \= '起来',
    Text \= '回去',
    Text \= '过去',
    category(Verb, v),
    halves(Verb, _, _, Way),
    ja_verb(Verb, Japanese, _),
    conjugation(Japanese, _, Class).

already_able(Verb) :-
    ja_verb(Verb, Japanese, _),
    able_verb(Japanese).

left_so(Verb) :-
    dependent_text(Verb, aspect, '着'),
    attached(Place, Verb, subject),
    where_it_is(Place, Verb),
    slot_particle(Verb, patient, 'を').

completed(Verb) :-
    written_aspect(Verb, '了').
completed(Verb) :-
    closing_le(Verb).

changed(Verb) :-
    completed(Verb),
    ja_verb(Verb, Japanese, _),
    conjugation(Japanese, _, Class),
    adjective_class(Class),
    \+ dependent_text(Verb, adverb, '太'),
    \+ has_dependent(Verb, modal),
    \+ negation_of(_, Verb),
    \+ has_dependent(Verb, state).

is_state(Verb) :-
    tree_verb(Verb),
    set_verb(Verb, _).
is_state(Verb) :-
    verb_japanese(Verb, Japanese, _),
    conjugation(Japanese, _, Class),
    adjective_class(Class).

%% In 吃了饭就去 the 了 only says which comes first.
only_earlier(Verb) :-
    in_series(Verb, Next),
    \+ closing_le(Verb),
    \+ completed(Next),
    dependent_text(Next, adverb, Text),
    next_step(Text).

not_past(Verb) :-
    has_dependent(Verb, modal).
not_past(Verb) :-
    dependent_text(Verb, adverb, Text),
    unrealised(Text).

past_setting(Verb) :-
    attached(Word, Verb, Relation),
    setting_relation(Relation),
    leaf_text(Word, Text),
    past_time(Text).
past_setting(Verb) :-
    attached(Time, Verb, time),
    attached(Word, Time, _),
    leaf_text(Word, Text),
    past_time(Text).
setting_relation(time). setting_relation(adverb). setting_relation(subject). setting_relation(topic).

%% 会 is a skill with a person and a verb of skill, and otherwise a forecast. 要…了 is about to happen.
modal_meaning(Word, Verb, Feature) :-
    attached(Word, Verb, modal),
    leaf_text(Word, Text),
    modal_feature(Text, Feature),
    \+ other_modal(Word, Verb, _).
modal_meaning(Word, Verb, Feature) :-
    other_modal(Word, Verb, Feature).

other_modal(Word, Verb, none) :-
    attached(Word, Verb, modal),
    leaf_text(Word, '会'),
    leaf_text(Verb, Text),
    \+ skill_verb(Text),
    \+ liheci(Text, _, _, _, 'A', _).
other_modal(Word, Verb, none) :-
    attached(Word, Verb, modal),
    leaf_text(Word, '要'),
    no_wish(Verb).
other_modal(Word, Verb, must) :-
    attached(Word, Verb, modal),
    leaf_text(Word, '要'),
    duty(Verb),
    \+ no_wish(Verb).
other_modal(Word, Verb, may) :-
    attached(Word, Verb, modal),
    leaf_text(Word, '可以'),
    \+ negation_of(_, Verb),
    \+ has_dependent(Verb, de),
    permitting(Verb).

no_wish(Verb) :-
    completed(Verb).
no_wish(Verb) :-
    negation_of(_, Verb).
no_wish(Verb) :-
    attached(Word, Verb, subject),
    \+ leaf_text(Word, '我'),
    \+ asks_anything_here(Verb),
    \+ duty(Verb).

duty(Verb) :-
    tree_root(Verb),
    \+ someone_does(Verb),
    \+ asks_anything_here(Verb).
duty(Verb) :-
    dependent_text(Verb, subject, '你'),
    \+ asks_anything_here(Verb).
duty(Verb) :-
    dependent_text(Verb, adverb, '一定').
someone_does(Verb) :-
    attached(Word, Verb, subject),
    \+ noun_is(Word, time).

asks_anything_here(Verb) :-
    asks_inside(Verb).
asks_anything_here(Verb) :-
    dependent_text(Verb, particle, '吗').

permitting(Verb) :-
    dependent_text(Verb, particle, '吗').
permitting(Verb) :-
    attached(Word, Verb, subject),
    leaf_text(Word, '你').

untranslated(Word) :-
    attached(Word, Verb, modal),
    \+ modal_meaning(Word, Verb, _).

ja_feature(Last, Feature, 'ja-aspect') :-
    wants(Verb, Feature),
    carrier(Verb, Last),
    Feature \= none,
    \+ said_already(Last, Feature).
ja_feature(Verb, Feature, 'ja-aspect') :-
    own(Verb, Feature),
    Feature \= none,
    \+ redundant(Verb, Feature),
    tree_verb(Verb).
source('ja-aspect', zhja, '').
fires('ja-aspect', '他正在翻译文献。', '翻译').

said_already(Verb, potential) :-
    already_able(Verb).
said_already(Verb, potential) :-
    is_state(Verb).
said_already(Verb, past) :-
    own(Verb, experience).
said_already(Verb, progressive) :-
    is_state(Verb).
redundant(Verb, Feature) :-
    ja_verb(Verb, Japanese, _),
    moving_verb(Japanese, Feature).

stays_present(Verb) :-
    written_aspect(Verb, '着').
stays_present(Verb) :-
    dependent_text(Verb, adverb, '在').

carried_negation(Last, Negation) :-
    negation_of(Negation, Verb),
    carrier(Verb, Last).

said_by_ending(Word) :-
    negation_of(Word, _).
said_by_ending(Word) :-
    attached(Word, Verb, adverb),
    leaf_text(Word, Text),
    adverb_feature(Text, _),
    \+ adverb_denied(Word, _),
    \+ glad_excess(Word, Verb).
said_by_ending(Word) :-
    attached(Word, _, link),
    leaf_text(Word, Text),
    subordinator_japanese(Text, '', _, _).
said_by_ending(Word) :-
    attached(Word, Verb, adverb),
    leaf_text(Word, Text),
    sweeping(Text),
    sweeps(Verb).
said_by_ending(Word) :-
    leaf_text(Word, '又'),
    token(Other, '又'),
    Other \= Word.
said_by_ending(Word) :-
    category(Word, link),
    leaf_text(Word, '一边').
said_by_ending(Word) :-
    answers(Word, _, _, _).
%% A lone 很 only fills the place before an adjective.
said_by_ending(Word) :-
    attached(Word, Verb, adverb),
    leaf_text(Word, '很'),
    \+ negation_of(_, Verb),
    \+ has_dependent(Verb, modal),
    \+ has_dependent(Verb, de).

sweeps(Verb) :-
    oblique(_, Verb, '连').
sweeps(Verb) :-
    none_such(_, Verb).
none_such(Word, Verb) :-
    attached(Word, Verb, Relation),
    fronting_relation(Relation),
    question_leaf(Word),
    dependent_text(Verb, adverb, Text),
    sweeping(Text).

glad_excess(Word, Verb) :-
    attached(Word, Verb, adverb),
    leaf_text(Word, '太'),
    leaf_text(Verb, Text),
    praising(Text).
