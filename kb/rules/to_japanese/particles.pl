% The particle of each phrase, and the Japanese order of a clause.

slot_particle(Verb, Case, Particle) :-
    offered_particle(Verb, Case, Particle, Rank),
    \+ better_particle(Verb, Case, Rank).
offered_particle(Verb, Case, Particle, Rank) :-
    ja_pattern(Verb, Pattern),
    slot(Pattern, Case, Particle),
    particle_rank(Particle, Rank).
better_particle(Verb, Case, Rank) :-
    offered_particle(Verb, Case, _, Rank),
    offered_particle(Verb, Case, _, Better),
    Better < Rank.

%% particle_for(Word, Particle, Rule)
particle_for(Word, Particle, 'particle-by-construction') :-
    set_particle(Word, Particle),
    \+ with_also(Word, Particle).
source('particle-by-construction', zhja, '').
fires('particle-by-construction', '老师叫我们翻译文献。', '我们').

particle_for(Word, Particle, 'particle-by-pattern') :-
    slot_for(Word, Verb, Case),
    \+ set_particle(Word, _),
    slot_particle(Verb, Case, Particle).
source('particle-by-pattern', yang_valency, '3').
fires('particle-by-pattern', '他坐汽车。', '汽车').

particle_for(Word, Particle, 'particle-by-default') :-
    usual_particle(Word, Particle),
    \+ set_particle(Word, _),
    \+ by_slot(Word).
source('particle-by-default', zhja, '').
fires('particle-by-default', '他在教室看书。', '教室').

particle_for(Word, 'も', 'particle-also') :-
    with_also(Word, _).
source('particle-also', zhja, '').
fires('particle-also', '我也是学生。', '我').

with_also(Word, Particle) :-
    set_particle(Word, Particle),
    none_such(Word, _).
with_also(Word, Particle) :-
    set_particle(Word, Particle),
    subject_particle(Particle),
    attached(Word, Verb, subject),
    dependent_text(Verb, adverb, '也').

by_slot(Word) :-
    slot_for(Word, Verb, Case),
    slot_particle(Verb, Case, _).

slot_for(Word, Verb, patient) :-
    theme(Word, Verb),
    \+ attached(Word, Verb, subject),
    \+ attached(Word, Verb, topic),
    \+ absorbed_second(Word).
slot_for(Word, Verb, Case) :-
    oblique(Word, Verb, Text),
    preposition_case(Text, Case, _),
    patterned_case(Case),
    Text \= '除了',
    \+ noun_is(Word, time),
    \+ scene_place(Word, Verb).
slot_for(Word, Verb, recipient) :-
    attached(Word, Verb, object),
    has_dependent(Verb, second_object).
patterned_case(companion). patterned_case(source). patterned_case(direction). patterned_case(scope).
patterned_case(recipient). patterned_case(place).

scene_place(Word, Verb) :-
    oblique(Word, Verb, '在'),
    has_dependent(Verb, object),
    leaf_text(Verb, Text),
    \+ verb_property(Text, placing).

usual_particle(Word, 'を') :-
    slot_for(Word, Verb, patient),
    \+ category(Verb, a).
usual_particle(Word, 'が') :-
    slot_for(Word, Verb, patient),
    category(Verb, a).
usual_particle(Word, Particle) :-
    oblique(Word, _, Text),
    preposition_case(Text, Case, Particle),
    Case \= patient,
    \+ timed_oblique(Word).
usual_particle(Word, 'に') :-
    timed_oblique(Word).
usual_particle(Word, 'に') :-
    attached(Word, Verb, object),
    has_dependent(Verb, second_object).
usual_particle(Word, 'に') :-
    attached(Word, Verb, object),
    written_with_ba(Verb).
usual_particle(Word, 'に') :-
    attached(Word, Verb, object),
    joined_preposition(Verb, _).
usual_particle(Word, 'に') :-
    attached(Word, _, time),
    takes_ni(Word).

timed_oblique(Word) :-
    oblique(Word, _, '在'),
    noun_is(Word, time).
timed_oblique(Word) :-
    oblique(Word, Verb, '到'),
    \+ noun_is(Word, time),
    \+ oblique(_, Verb, '从').

takes_ni(Word) :-
    counted_by(Word, _),
    \+ category(Word, t).
takes_ni(Word) :-
    leaf_text(Word, Text),
    clock_like(Text).
takes_ni(Word) :-
    category(Word, closer),
    leaf_text(Word, Text),
    closer_japanese(Text, _, present, '前').

untranslated(Marker) :-
    attached(Marker, Word, preposition),
    Marker < Word,
    leaf_text(Marker, Text),
    \+ preposition_case(Text, _, _).
ja_piece(Word, 390, 0, Particle) :-
    has_dependent(Word, de),
    dependent_text(Word, preposition, Text),
    \+ tree_verb(Word),
    preposition_case(Text, _, Particle).
ja_piece(Word, 410, 0, Particle) :-
    tree_root(Word),
    \+ tree_verb(Word),
    dependent_text(Word, preposition, Text),
    preposition_case(Text, _, Particle).

set_particle(Word, Particle) :-
    attached(Word, Verb, subject),
    subject_marker(Word, Verb, Particle).
set_particle(Word, 'は') :-
    attached(Word, _, Relation),
    topic_relation(Relation),
    \+ absorbed_second(Word).
set_particle(Word, '') :-
    attached(Word, Verb, object),
    set_verb(Verb, 'だ').
set_particle(Word, 'に') :-
    attached(Word, Verb, object),
    leaf_text(Verb, '在').
set_particle(Word, 'が') :-
    attached(Word, Verb, object),
    having(Verb),
    \+ owning(Verb),
    \+ lesser(Verb, _).
set_particle(Word, 'が') :-
    attached(Word, Verb, object),
    \+ having(Verb),
    \+ set_verb(Verb, _),
    \+ joined_preposition(Verb, _),
    \+ lends(Verb, _),
    attached(Place, Verb, subject),
    where_it_is(Place, Verb).
set_particle(Word, 'に') :-
    attached(Word, Verb, object),
    second_verb(Verb, _),
    leaf_text(Verb, Text),
    pivot_object(Text).
set_particle(Word, 'で') :-
    attached(Word, Verb, object),
    lends(Verb, _),
    leaf_text(Verb, Text),
    vehicle_verb(Text).
set_particle(Word, 'へ') :-
    attached(Word, Verb, object),
    goes_to_do(Verb, _).
set_particle(Word, 'ほど') :-
    attached(Word, Verb, object),
    lesser(Verb, _).

%% 只 limits the count, or else the object.
ja_piece(Word, 405, 0, 'だけ') :-
    dependent_text(Verb, adverb, '只'),
    limited(Word, Verb).
ja_piece(Verb, 9, 0, 'ただ') :-
    dependent_text(Verb, adverb, '只'),
    \+ limited(_, Verb).
limited(Word, Verb) :-
    attached(Word, Verb, quantity).
limited(Word, Verb) :-
    attached(Noun, Verb, object),
    floats(Word, Noun),
    \+ has_dependent(Verb, quantity).
limited(Word, Verb) :-
    attached(Word, Verb, object),
    \+ floats(_, Word),
    \+ has_dependent(Verb, quantity).
topic_relation(topic). topic_relation(theme).

pivot_object(Text) :-
    leaf_text(_, Text),
    pivot_word(Text).
pivot_object(Text) :-
    leaf_text(_, Text),
    urging_verb(Text).

%% 没有 between two things and an adjective compares them: 我没有他高.
lesser(Verb, Adjective) :-
    leaf_text(Verb, '没有'),
    attached(Adjective, Verb, then),
    category(Adjective, a).
lesser(Verb, Adjective) :-
    leaf_text(Verb, '没有'),
    attached(Adjective, Verb, clause),
    category(Adjective, a).
standard(Word, Adjective) :-
    lesser(_, Adjective),
    attached(Word, Adjective, subject).
subject_marker(Word, Verb, 'ほど') :-
    standard(Word, Verb).
lends(Verb, Adjective) :-
    lesser(Verb, Adjective).

where_it_is(Place, Verb) :-
    attached(Place, Verb, subject),
    noun_is(Place, place),
    \+ noun_is(Place, person),
    has_dependent(Verb, object),
    \+ set_verb(Verb, 'だ'),
    \+ leaf_text(Verb, '在'),
    presenting(Place, Verb).
presenting(Place, Verb) :-
    attached(Place, Verb, subject),
    showing(Verb).
presenting(Place, Verb) :-
    attached(Place, Verb, subject),
    having(Verb).
presenting(Place, Verb) :-
    attached(Place, Verb, subject),
    leaf_text(Verb, Text),
    action_alone(Text).

%% A subject is the topic of a main clause. Under another topic, inside a phrase or as a question word it takes が.
subject_marker(Word, Verb, 'に') :-
    where_it_is(Word, Verb).
subject_marker(Word, Verb, 'が') :-
    attached(Word, Verb, subject),
    takes_ga(Word, Verb),
    \+ standard(Word, Verb),
    \+ noun_is(Word, time_point),
    \+ where_it_is(Word, Verb),
    \+ absorbed_second(Word).
subject_marker(Word, Verb, 'は') :-
    attached(Word, Verb, subject),
    noun_is(Word, time_point),
    \+ standard(Word, Verb).
subject_marker(Word, Verb, 'は') :-
    attached(Word, Verb, subject),
    \+ takes_ga(Word, Verb),
    \+ where_it_is(Word, Verb),
    \+ absorbed_second(Word).

takes_ga(Word, Verb) :-
    attached(Word, Verb, subject),
    has_dependent(Verb, topic),
    \+ noun_is(Word, person).
takes_ga(Word, Verb) :-
    attached(Word, Verb, subject),
    attached(Verb, _, _),
    \+ attached(Verb, _, conjunct).
takes_ga(Word, Verb) :-
    attached(Word, Verb, subject),
    question_leaf(Word).
takes_ga(Word, Verb) :-
    attached(Word, Verb, subject),
    happens(Verb),
    \+ noun_is(Word, person),
    \+ has_dependent(Word, count),
    \+ has_dependent(Verb, object),
    \+ written_passive(Verb),
    \+ slot_particle(Verb, patient, 'を').
takes_ga(Word, Verb) :-
    attached(Word, Verb, subject),
    dependent_text(Verb, link, Text),
    subordinator_japanese(Text, _, conditional, _).

happens(Verb) :-
    closing_le(Verb).
happens(Verb) :-
    written_aspect(Verb, _).

ja_piece(Word, 410, 0, Particle) :-
    particle_for(Word, Particle, _).

%% The Chinese order before the verb is kept. Objects, counts and manner come next, and the verb last.
ja_child(Verb, 10, Word, Word) :-
    attached(Word, Verb, Relation),
    phrase_relation(Relation),
    Word < Verb,
    \+ close_to_verb(Word, Verb),
    \+ said_by_ending(Word),
    \+ absorbed_second(Word),
    \+ category(Verb, closer).
ja_child(Verb, 20, Word, Word) :-
    attached(Word, Verb, Relation),
    phrase_relation(Relation),
    Word > Verb,
    \+ close_to_verb(Word, Verb),
    \+ said_by_ending(Word),
    \+ follows_verb(Word, Verb),
    \+ describes_object(Word, _).
ja_child(Verb, 75, Word, Word) :-
    close_to_verb(Word, Verb),
    \+ said_by_ending(Word).
ja_child(Verb, 300, Word, Word) :-
    follows_verb(Word, Verb).
phrase_relation(subject). phrase_relation(topic). phrase_relation(theme). phrase_relation(time).
phrase_relation(adjunct). phrase_relation(adverb). phrase_relation(link). phrase_relation(manner).
phrase_relation(quantity). phrase_relation(object). phrase_relation(second_object). phrase_relation(clause).
phrase_relation(then). phrase_relation(state).

close_to_verb(Word, Verb) :-
    attached(Word, Verb, Relation),
    close_relation(Relation),
    \+ follows_verb(Word, Verb),
    \+ lends(Verb, _).
close_to_verb(Word, Verb) :-
    attached(Word, Verb, result),
    described_result(Word).
close_to_verb(Word, Verb) :-
    attached(Word, Verb, adverb),
    leaf_text(Word, Text),
    degree_adverb(Text),
    \+ lends(Verb, _).
close_relation(manner). close_relation(quantity). close_relation(state).

%% follows_verb(Next, Verb): a second verb that also comes second in Japanese.
follows_verb(Next, Verb) :-
    lends(Verb, Next).
follows_verb(Next, Verb) :-
    in_series(Verb, Next).

in_series(Verb, Next) :-
    second_verb(Verb, Next),
    \+ lends(Verb, _),
    \+ goes_to_do(Verb, _),
    \+ content_of(Next, Verb, _, _),
    \+ describes_object(Next, _).
in_series(Verb, Next) :-
    attached(Next, Verb, conjunct),
    tree_verb(Verb).
in_series(Verb, Next) :-
    attached(Next, Verb, state),
    category(Next, v).
in_series(Verb, Next) :-
    attached(Next, Verb, state),
    has_dependent(Next, subject).

goes_to_do(Verb, Next) :-
    second_verb(Verb, Next),
    leaf_text(Verb, Text),
    motion_verb(Text),
    \+ has_dependent(Next, subject).

%% content_of(Inner, Verb, Mood, Closing): a clause that is said, known or asked for.
content_of(Inner, Verb, plain, 'と') :-
    attached(Inner, Verb, clause),
    leaf_text(Verb, Text),
    quoting_verb(Text),
    \+ asks_inside(Inner).
content_of(Inner, Verb, predicative, 'か') :-
    attached(Inner, Verb, clause),
    leaf_text(Verb, Text),
    clause_verb(Text),
    asks_inside(Inner),
    \+ lends(Verb, _),
    \+ liking_verb(Text).
content_of(Inner, Verb, attributive, 'のが') :-
    attached(Inner, Verb, clause),
    leaf_text(Verb, Text),
    liking_verb(Text).
content_of(Inner, Verb, attributive, 'ことを') :-
    attached(Inner, Verb, clause),
    leaf_text(Verb, Text),
    clause_verb(Text),
    \+ quoting_verb(Text),
    \+ liking_verb(Text),
    \+ asks_inside(Inner),
    \+ lends(Verb, _).
content_of(Inner, Verb, attributive, 'ことを') :-
    attached(Inner, Verb, then),
    leaf_text(Verb, '教').
content_of(Inner, Verb, attributive, 'ように') :-
    attached(Inner, Verb, then),
    leaf_text(Verb, Text),
    pivot_object(Text),
    Text \= '教',
    \+ lends(Verb, _).

asks_inside(Verb) :-
    attached(Word, Verb, _),
    question_leaf(Word),
    \+ none_such(Word, Verb).
asks_inside(Verb) :-
    tree_leaf(Verb, Last, _),
    doubled(Verb, Last, Infix),
    inner_negation(Infix).

ja_piece(Inner, 350, 0, Closing) :-
    content_of(Inner, _, _, Closing).
ja_piece(Next, 5, 0, 'それとも') :-
    attached(Next, Verb, conjunct),
    tree_verb(Verb),
    dependent_text(Next, conjunction, '还是').
ja_piece(Next, 350, 0, 'に') :-
    goes_to_do(_, Next).

%% A verb phrase that stands for a noun takes の, or こと before 是.
nominalised(Verb) :-
    tree_verb(Verb),
    attached(Verb, _, Relation),
    noun_relation(Relation),
    \+ lends(_, Verb).
noun_relation(subject). noun_relation(object). noun_relation(second_object). noun_relation(topic).
noun_relation(adjunct).
ja_piece(Verb, 350, 0, 'の') :-
    nominalised(Verb),
    \+ dependent_text(Verb, preposition, '为了').
