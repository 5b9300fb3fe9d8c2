% A parsed Chinese sentence as a frame, so that the ordering rules can explain it and review it.
% frames.pl says what the relations of a frame mean. The writer's 把 is in written_ba.pl.

%% Each verb of the tree, and each adjective that is a predicate, has a frame: 我学汉语.
frame(Verb, Text) :-
    tree_verb(Verb),
    leaf_text(Verb, Text).
%% A phrase says what its head says, unless it has a modifier: 我学汉语.
says(Word, Text) :-
    leaf_text(Word, Text),
    \+ has_dependent(Word, modifier),
    \+ tree_verb(Word).

case_of(Word, Verb, Case) :-
    read_case(Word, Verb, Case),
    tree_verb(Verb).
evident(read_case). evident(oblique). evident(leaf_text). evident(sure). evident(familiar).

%% read_case(Word, Verb, Case): the place of Word in the tree shows it to be in this case of Verb.
%% The subject of an active verb is its agent: 猫吃鱼.
read_case(Word, Verb, agent) :-
    attached(Word, Verb, subject),
    \+ written_passive(Verb),
    \+ subject_is_place(Word, Verb).
%% The subject of a sentence of existence is its place: 桌子上有一本书.
read_case(Word, Verb, place) :-
    subject_is_place(Word, Verb).
%% The subject of a passive verb is its patient: 鱼被猫吃了.
read_case(Word, Verb, patient) :-
    attached(Word, Verb, subject),
    written_passive(Verb).
%% A topic: 这本书我看过.
read_case(Word, Verb, topic) :-
    attached(Word, Verb, topic).
%% A preposition tells the case of its phrase: 我跟朋友去.
read_case(Word, Verb, Case) :-
    oblique(Word, Verb, Text),
    preposition_case(Text, Usual, _),
    timed_case(Word, Usual, Case).
%% A time with no preposition: 我明天去.
read_case(Word, Verb, time_point) :-
    attached(Word, Verb, time).
%% A preposition that has joined the verb tells the case of the object: 他住在东京.
read_case(Word, Verb, Case) :-
    attached(Word, Verb, object),
    joined_preposition(Verb, Text),
    joined_case(Text, Case).
%% The first of two objects is the recipient: 我送他一本书.
read_case(Word, Verb, recipient) :-
    attached(Word, Verb, object),
    has_dependent(Verb, second_object),
    \+ joined_preposition(Verb, _).
%% A time in the place of an object is still a time.
read_case(Word, Verb, time_point) :-
    time_as_object(Word, Verb).
%% Any other lone object is the patient: 我学汉语.
read_case(Word, Verb, patient) :-
    attached(Word, Verb, object),
    \+ time_as_object(Word, Verb),
    \+ has_dependent(Verb, second_object),
    \+ joined_preposition(Verb, _),
    \+ written_with_ba(Verb),
    \+ written_passive(Verb).
%% An object left behind the verb by 把 or 被 keeps its place at the end, as a second verb does: 我把他当朋友.
read_case(Word, Verb, then) :-
    attached(Word, Verb, object),
    \+ has_dependent(Verb, second_object),
    \+ joined_preposition(Verb, _),
    retained_object(Verb).
%% The second of two objects is the patient: 我送他一本书.
read_case(Word, Verb, patient) :-
    attached(Word, Verb, second_object).
%% The clause after a verb of saying or thinking is its patient: 我知道他来了.
read_case(Word, Verb, patient) :-
    attached(Word, Verb, clause),
    leaf_text(Verb, Text),
    clause_verb(Text),
    \+ written_with_ba(Verb).
%% A clause after any other verb counts as a second verb: 我去买菜.
read_case(Word, Verb, then) :-
    attached(Word, Verb, clause),
    leaf_text(Verb, Text),
    \+ clause_verb(Text).
%% A modal, a manner, a complement, a second verb or a particle has the case of its relation: 我想去.
read_case(Word, Verb, Case) :-
    attached(Word, Verb, Relation),
    relation_case(Relation, Case),
    \+ as_marker(Word, Verb).
%% An adverb, unless it is a plain negation or opens the clause: 我也去.
read_case(Word, Verb, adverb) :-
    attached(Word, Verb, adverb),
    \+ plain_negation(Word, Verb),
    \+ opens_sentence(Word, Verb).
%% A word that opens the clause: 但是我不去.
read_case(Word, Verb, opener) :-
    opens_sentence(Word, Verb).
%% A conjunction after the subject stands as an adverb does: 他虽然很忙，但是很高兴.
read_case(Word, Verb, adverb) :-
    attached(Word, Verb, link),
    \+ opens_sentence(Word, Verb).

% relation_case(Relation, Case): the relations of the tree that tell a case by themselves.
relation_case(then, then). relation_case(modal, modal). relation_case(manner, manner). relation_case(result, result).
relation_case(state, state). relation_case(quantity, quantity). relation_case(particle, closer).
relation_case(direction, closer).

%% retained_object(Verb): the patient stands before Verb, so an object after it is something else.
%% With 把: 我把他当朋友.
retained_object(Verb) :-
    written_with_ba(Verb).
%% In the passive: 他被小偷偷了钱包.
retained_object(Verb) :-
    written_passive(Verb).

%% timed_case(Word, Usual, Case): Word is in Case, though its preposition by itself would say Usual.
%% A preposition of place before a time tells a time: 我从明天开始上班.
timed_case(Word, Usual, Case) :-
    in_time(Word, Usual),
    case_in_time(Usual, Case).
%% Before anything else it keeps its usual case: 我从北京来.
timed_case(Word, Case, Case) :-
    oblique(Word, _, Text),
    preposition_case(Text, Case, _),
    \+ in_time(Word, Case).

%% in_time(Word, Usual): Word is a time, and Usual is a case of place that has a counterpart in time: 我从明天开始上班.
in_time(Word, Usual) :-
    noun_is(Word, time),
    case_in_time(Usual, _),
    \+ sent_on(Word, _).

% case_in_time(Spatial, Temporal): what 在, 从 and 到 mark before a place, and what before a time.
case_in_time(place, time_point). case_in_time(source, time_from). case_in_time(goal, time_limit).

%% subject_is_place(Word, Verb): the subject of Verb is where its object is found: 桌子上有一本书.
subject_is_place(Word, Verb) :-
    attached(Word, Verb, subject),
    noun_is(Word, place),
    \+ living_thing(Word),
    has_dependent(Verb, object),
    showing(Verb),
    \+ written_passive(Verb).

%% as_marker(Word, Verb): Word is no phrase of Verb but a marker, which the ordering rules write themselves.
%% A closing 了: 他去北京了.
as_marker(Word, Verb) :-
    attached(Word, Verb, particle),
    leaf_text(Word, '了').
%% A 到 that leads to a place: 他/r 走/v 到/v 门口/s.
as_marker(Word, Verb) :-
    attached(Word, Verb, result),
    leaf_text(Word, '到'),
    joined_preposition(Verb, '到').

%% plain_negation(Word, Verb): Word denies Verb and says no more, being 不, 没 or 没有: 我不去.
plain_negation(Word, Verb) :-
    negation_of(Word, Verb),
    leaf_text(Word, Text),
    negation_kind(Text, _).

%% opens_sentence(Word, Verb): Word stands at the head of the clause of Verb, outside the nine slots.
%% A conjunction or an adverb before the subject does, unless the adverb must follow the subject: 但是我不去.
opens_sentence(Word, Verb) :-
    attached(Word, Verb, Relation),
    opening_relation(Relation),
    attached(Subject, Verb, subject),
    Word < Subject,
    leaf_text(Word, Text),
    \+ bound_adverb(Text),
    \+ negation_kind(Text, _).

%% own_preposition(Word, Text): the writer gave Word the preposition Text.
%% Before its phrase, 把 and 被 aside: 我想和他去.
own_preposition(Word, Text) :-
    oblique(Word, _, Text),
    \+ disposal_preposition(Text),
    \+ passive_preposition(Text).
%% Joined to the verb: 他住在东京.
own_preposition(Word, Text) :-
    attached(Word, Verb, object),
    joined_preposition(Verb, Text).

%% 不 or 没 marks the verb as negated: 我不去.
marked(Verb, negated) :-
    plain_negation(_, Verb).
%% 被 marks it as passive: 鱼被猫吃了.
marked(Verb, passive) :-
    written_passive(Verb).

%% written_negation(Verb, Kind): the writer denied Verb with 不 or with 没, which includes 没有: 我没有去.
written_negation(Verb, Kind) :-
    plain_negation(Word, Verb),
    leaf_text(Word, Text),
    negation_kind(Text, Kind).

%% A marker after the verb, or inside a wrongly split one, is its aspect: 我去过北京.
has_aspect(Verb, Text) :-
    written_aspect(Verb, Text),
    \+ verbatim(Verb).
%% Of a verb that is kept as typed, only a marker outside it counts.
has_aspect(Verb, Text) :-
    verbatim(Verb),
    dependent_text(Verb, aspect, Text).
%% A closing 了 counts too: 他去北京了.
has_aspect(Verb, '了') :-
    closing_le(Verb).
%% A 了 that the writer put only at the end stays there: 他去北京了.
le_at_end(Verb) :-
    closing_le(Verb),
    \+ written_aspect(Verb, '了').
%% A closing 了 is kept beside a 了 after the verb: 我学了三年汉语了.
zh_piece(Verb, 961, 0, '了') :-
    closing_le(Verb),
    written_aspect(Verb, '了').

%% An adjective of the tree describes: 他很高.
describes(Verb) :-
    category(Verb, a).
%% A noun with a count is indefinite, unless 这 or 那 leads the count: 他买了一本书.
indefinite(Word) :-
    attached(Count, Word, count),
    category(Count, Category),
    Category \= det.
%% A count in units of time is a duration: 他住了三年.
is_duration(Word) :-
    lasts(Word).
%% Nouns that are joined are plural: 我买了苹果和香蕉.
plural(Word) :-
    has_dependent(Word, conjunct).
%% So is a word in 们: 孩子们/n 来/v 了/u.
plural(Word) :-
    ending(Word, '们'),
    tree_leaf(Word, _, _).
%% A phrase that the writer put after the verb is taken for a surface: 他把名字写在这里.
surface_place(Word) :-
    attached(Word, Verb, _),
    Word > Verb.
%% So is one that ends in 上: 他在黑板上写字.
surface_place(Word) :-
    tree_leaf(Word, Last, _),
    ending(Last, '上').

%% A place that the writer put before the verb sets the scene, unless 把 or a fall sends something there: 他在北京住.
scene_only(Word) :-
    oblique(Word, Verb, _),
    Word < Verb,
    \+ written_with_ba(Verb),
    \+ ends_up_at(Word, Verb).
%% It does so even with 把, if an object follows the verb: 他在家里把书放在桌子上.
scene_only(Word) :-
    oblique(Word, Verb, _),
    Word < Verb,
    has_dependent(Verb, object).

%% 正在 and the 在 of a place become one, for 正在家吃饭: 他正在在家吃饭.
special_preposition(Word, Verb, '') :-
    oblique(Word, Verb, '在'),
    dependent_text(Verb, adverb, Text),
    progressive_word(Text).

%% A phrase is written as it was typed: 我学汉语.
zh_piece(Word, 0, 0, Text) :-
    case_of(Word, _, _),
    leaf_text(Word, Text),
    \+ tree_verb(Word).

%% ends_up_at(Word, Verb): Word stands before Verb, yet it is where something dropped or left behind comes to rest.
%% A thing falls onto a surface, for 掉在地上: 书在地上掉了.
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
%% The object of 把 is left behind, for 把伞忘在车上: 我把伞在车上忘了.
ends_up_at(Word, Verb) :-
    oblique(Word, Verb, '在'),
    Word < Verb,
    \+ noun_is(Word, time),
    leaf_text(Verb, Text),
    leaving_verb(Text),
    written_with_ba(Verb),
    \+ has_dependent(Verb, result).

%% time_as_object(Word, Verb): Word is a time that the parse took for the object of a verb that has none.
time_as_object(Word, Verb) :-
    attached(Word, Verb, object),
    noun_is(Word, time_point),
    leaf_text(Verb, Text),
    action_alone(Text),
    \+ takes_time(Text),
    \+ joined_preposition(Verb, _),
    \+ has_dependent(Verb, second_object),
    \+ retained_object(Verb),
    \+ has_dependent(Verb, result),
    \+ has_dependent(Word, modifier),
    \+ has_dependent(Word, count),
    \+ category(Word, closer).
