% A parsed Chinese sentence as a frame, so that the ordering rules can explain it and review it.

frame(Verb, Text) :-
    tree_verb(Verb),
    leaf_text(Verb, Text).
says(Word, Text) :-
    leaf_text(Word, Text),
    \+ has_dependent(Word, modifier),
    \+ tree_verb(Word).

case_of(Word, Verb, Case) :-
    read_case(Word, Verb, Case),
    tree_verb(Verb).
evident(read_case). evident(oblique). evident(leaf_text). evident(sure). evident(familiar).

read_case(Word, Verb, agent) :-
    attached(Word, Verb, subject),
    \+ written_passive(Verb),
    \+ subject_is_place(Word, Verb).
read_case(Word, Verb, place) :-
    subject_is_place(Word, Verb).
read_case(Word, Verb, patient) :-
    attached(Word, Verb, subject),
    written_passive(Verb).
read_case(Word, Verb, topic) :-
    attached(Word, Verb, topic).
read_case(Word, Verb, Case) :-
    oblique(Word, Verb, Text),
    preposition_case(Text, Usual, _),
    timed_case(Word, Usual, Case).
read_case(Word, Verb, time_point) :-
    attached(Word, Verb, time).
read_case(Word, Verb, Case) :-
    attached(Word, Verb, object),
    joined_preposition(Verb, Text),
    joined_case(Text, Case).
read_case(Word, Verb, recipient) :-
    attached(Word, Verb, object),
    has_dependent(Verb, second_object),
    \+ joined_preposition(Verb, _).
read_case(Word, Verb, time_point) :-
    time_as_object(Word, Verb).
read_case(Word, Verb, patient) :-
    attached(Word, Verb, object),
    \+ time_as_object(Word, Verb),
    \+ has_dependent(Verb, second_object),
    \+ joined_preposition(Verb, _),
    \+ written_with_ba(Verb),
    \+ written_passive(Verb).
read_case(Word, Verb, then) :-
    attached(Word, Verb, object),
    \+ has_dependent(Verb, second_object),
    \+ joined_preposition(Verb, _),
    retained_object(Verb).
read_case(Word, Verb, patient) :-
    attached(Word, Verb, second_object).
read_case(Word, Verb, patient) :-
    attached(Word, Verb, clause),
    leaf_text(Verb, Text),
    clause_verb(Text),
    \+ written_with_ba(Verb).
read_case(Word, Verb, then) :-
    attached(Word, Verb, clause),
    leaf_text(Verb, Text),
    \+ clause_verb(Text).
read_case(Word, Verb, Case) :-
    attached(Word, Verb, Relation),
    relation_case(Relation, Case),
    \+ as_marker(Word, Verb).
read_case(Word, Verb, adverb) :-
    attached(Word, Verb, adverb),
    \+ plain_negation(Word, Verb),
    \+ opens_sentence(Word, Verb).
read_case(Word, Verb, opener) :-
    opens_sentence(Word, Verb).
read_case(Word, Verb, adverb) :-
    attached(Word, Verb, link),
    \+ opens_sentence(Word, Verb).
relation_case(then, then). relation_case(modal, modal). relation_case(manner, manner). relation_case(result, result).
relation_case(state, state). relation_case(quantity, quantity). relation_case(particle, closer).
relation_case(direction, closer).

retained_object(Verb) :-
    written_with_ba(Verb).
retained_object(Verb) :-
    written_passive(Verb).

timed_case(Word, Usual, Case) :-
    in_time(Word, Usual),
    case_in_time(Usual, Case).
timed_case(Word, Case, Case) :-
    oblique(Word, _, Text),
    preposition_case(Text, Case, _),
    \+ in_time(Word, Case).
in_time(Word, Usual) :-
    noun_is(Word, time),
    case_in_time(Usual, _),
    \+ sent_on(Word, _).
case_in_time(place, time_point). case_in_time(source, time_from). case_in_time(goal, time_limit).

subject_is_place(Word, Verb) :-
    attached(Word, Verb, subject),
    noun_is(Word, place),
    \+ living_thing(Word),
    has_dependent(Verb, object),
    showing(Verb),
    \+ written_passive(Verb).
showing(Verb) :-
    leaf_text(Verb, Text),
    existential_verb(Text).
showing(Verb) :-
    written_aspect(Verb, '着').

as_marker(Word, Verb) :-
    attached(Word, Verb, particle),
    leaf_text(Word, '了').
as_marker(Word, Verb) :-
    attached(Word, Verb, result),
    leaf_text(Word, '到'),
    joined_preposition(Verb, '到').

plain_negation(Word, Verb) :-
    negation_of(Word, Verb),
    leaf_text(Word, Text),
    negation_kind(Text, _).

%% A conjunction or an adverb before the subject opens the clause, unless the adverb must follow the subject.
opens_sentence(Word, Verb) :-
    attached(Word, Verb, Relation),
    opening_relation(Relation),
    attached(Subject, Verb, subject),
    Word < Subject,
    leaf_text(Word, Text),
    \+ bound_adverb(Text),
    \+ negation_kind(Text, _).
opening_relation(adverb). opening_relation(link).

own_preposition(Word, Text) :-
    oblique(Word, _, Text),
    \+ disposal_preposition(Text),
    \+ passive_preposition(Text).
own_preposition(Word, Text) :-
    attached(Word, Verb, object),
    joined_preposition(Verb, Text).

marked(Verb, negated) :-
    plain_negation(_, Verb).
marked(Verb, passive) :-
    written_passive(Verb).
written_negation(Verb, Kind) :-
    plain_negation(Word, Verb),
    leaf_text(Word, Text),
    negation_kind(Text, Kind).

has_aspect(Verb, Text) :-
    written_aspect(Verb, Text),
    \+ verbatim(Verb).
has_aspect(Verb, Text) :-
    verbatim(Verb),
    dependent_text(Verb, aspect, Text).
has_aspect(Verb, '了') :-
    closing_le(Verb).
le_at_end(Verb) :-
    closing_le(Verb),
    \+ written_aspect(Verb, '了').
zh_piece(Verb, 961, 0, '了') :-
    closing_le(Verb),
    written_aspect(Verb, '了').

describes(Verb) :-
    category(Verb, a).
indefinite(Word) :-
    attached(Count, Word, count),
    category(Count, Category),
    Category \= det.
is_duration(Word) :-
    lasts(Word).
plural(Word) :-
    has_dependent(Word, conjunct).
plural(Word) :-
    ending(Word, '们'),
    tree_leaf(Word, _, _).
surface_place(Word) :-
    attached(Word, Verb, _),
    Word > Verb.
surface_place(Word) :-
    tree_leaf(Word, Last, _),
    ending(Last, '上').

%% A place that the writer put before the verb sets the scene, unless 把 sends the object there.
scene_only(Word) :-
    oblique(Word, Verb, _),
    Word < Verb,
    \+ written_with_ba(Verb),
    \+ ends_up_at(Word, Verb).
scene_only(Word) :-
    oblique(Word, Verb, _),
    Word < Verb,
    has_dependent(Verb, object).

%% 把 goes with any verb that makes one thing into another: 把他当朋友.
turned_into(Verb) :-
    written_with_ba(Verb),
    has_dependent(Verb, Relation),
    after_ba_relation(Relation).
after_ba_relation(object). after_ba_relation(state). after_ba_relation(preposition). after_ba_relation(then).
after_ba_relation(clause). after_ba_relation(result).

%% Conditions 2 and 3 only guide the making of a sentence. A writer may do without 把, or use it more widely.
ba_ruled_out(Verb, 'ba-not-chosen') :-
    tree_verb(Verb),
    has_case(Verb, patient),
    ba_possible(Verb),
    \+ written_with_ba(Verb),
    \+ must_move(Verb).
source('ba-not-chosen', shieh, '4.2').
fires('ba-not-chosen', '她擦干净了桌子。', '擦').
spares('ba-not-chosen', '她把桌子擦干净了。', '擦').

ba_possible(Verb) :-
    outcome(_, Verb).
ba_possible(Verb) :-
    totality(_, Verb).
ba_possible(Verb) :-
    has_case(Verb, goal).

must_move(Verb) :-
    required_place(_, Verb, _).
must_move(Verb) :-
    sent_on(_, Verb).
must_move(Verb) :-
    object_before_state(_, Verb).

%% What the object turns into, or is put into, must follow the verb directly.
sent_on(Word, Verb) :-
    oblique(Word, Verb, Text),
    Word > Verb,
    outcome_word(Text),
    has_dependent(Verb, object).
sent_on(Word, Verb) :-
    oblique(Word, Verb, '到'),
    Word > Verb,
    has_dependent(Verb, object),
    leaf_text(Verb, Text),
    shifting_verb(Text).

object_before_state(Word, Verb) :-
    attached(Word, Verb, object),
    attached(State, Verb, state),
    \+ has_dependent(State, copy).

ba_ruled_out(Verb, 'ba-bare-verb') :-
    written_with_ba(Verb),
    bare_verb(Verb).
source('ba-bare-verb', shieh, '4.2').
fires('ba-bare-verb', '我把这本书看。', '看').
spares('ba-bare-verb', '我把这本书看完了。', '看').

bare_verb(Verb) :-
    tree_leaf(Verb, Verb, v),
    \+ followed(Verb),
    \+ self_contained(Verb),
    \+ required_place(_, Verb, _).

followed(Verb) :-
    attached(Word, Verb, Relation),
    Word > Verb,
    Relation \= particle.
followed(Verb) :-
    closing_le(Verb).
followed(Verb) :-
    has_dependent(Verb, de).
followed(Verb) :-
    oblique(_, Verb, Text),
    preposition_case(Text, direction, _).
followed(Verb) :-
    dependent_text(Verb, adverb, '一').
followed(Verb) :-
    next(One, Verb),
    token(One, '一').

%% Most verbs of two characters hold their own result: 解决, 打开.
self_contained(Verb) :-
    token(Verb, Text),
    \+ characters(Verb, 1),
    \+ open_ended(Text).

ba(Verb, 'ba-chosen') :-
    written_with_ba(Verb),
    \+ ba_ruled_out(Verb, _),
    \+ ba_condition(Verb).
source('ba-chosen', shieh, '4.2').
fires('ba-chosen', '他把书还了。', '还').
spares('ba-chosen', '他把车停在门口。', '停').

last_resort('ba-chosen').

ba_condition(Verb) :-
    destination(_, Verb),
    disposes(Verb).
ba_condition(Verb) :-
    outcome(_, Verb),
    disposes(Verb).
ba_condition(Verb) :-
    totality(_, Verb),
    has_aspect(Verb, '了'),
    disposes(Verb).

%% 正在 and the 在 of a place become one.
special_preposition(Word, Verb, '') :-
    oblique(Word, Verb, '在'),
    dependent_text(Verb, adverb, Text),
    progressive_word(Text).

zh_piece(Word, 0, 0, Text) :-
    case_of(Word, _, _),
    leaf_text(Word, Text),
    \+ tree_verb(Word).

%% Something dropped or left behind ends up at its place: 掉在地上, 把伞忘在车上.
ends_up_at(Word, Verb) :-
    oblique(Word, Verb, '在'),
    Word < Verb,
    \+ noun_is(Word, time),
    leaf_text(Verb, Text),
    falling_verb(Text),
    attached(Thing, Verb, subject),
    \+ living_thing(Thing),
    \+ has_dependent(Verb, object),
    \+ has_dependent(Verb, result),
    \+ has_dependent(Verb, then),
    \+ written_aspect(Verb, '着'),
    surface_place(Word).
ends_up_at(Word, Verb) :-
    oblique(Word, Verb, '在'),
    Word < Verb,
    \+ noun_is(Word, time),
    leaf_text(Verb, Text),
    leaving_verb(Text),
    written_with_ba(Verb),
    \+ has_dependent(Verb, result).

%% A time that the parse took for the object of a verb that has none: 我起床七点.
time_as_object(Word, Verb) :-
    attached(Word, Verb, object),
    noun_is(Word, time_point),
    leaf_text(Verb, Text),
    action_alone(Text),
    \+ takes_time(Text),
    \+ joined_preposition(Verb, _),
    \+ has_dependent(Verb, result),
    \+ has_dependent(Word, modifier),
    \+ has_dependent(Word, count),
    \+ category(Word, closer).

action_alone(Text) :-
    leaf_text(_, Text),
    verb_property(Text, intransitive).
action_alone(Text) :-
    leaf_text(_, Text),
    motion_verb(Text).
action_alone(Text) :-
    leaf_text(_, Text),
    liheci(Text, _, _, _, Class, _),
    verb_with_object(Class),
    \+ verb_property(Text, transitive).
