% 把 in a parsed sentence. A writer is freer than the three conditions of ba.pl (Shieh et al., section 4.2).
% These rules say where the writer's choice stands, and where it cannot. Some examples are a learner's faulty sentences.

%% turned_into(Verb): Verb makes its object into something, or sends it somewhere, and so allows 把 whatever its class.
%% The writer used 把, and something follows the verb to tell what comes of it: 我把他当朋友.
turned_into(Verb) :-
    written_with_ba(Verb),
    has_dependent(Verb, Relation),
    after_ba_relation(Relation).

% after_ba_relation(Relation): the relations of the tree that can tell what the object of 把 becomes.
after_ba_relation(object). after_ba_relation(state). after_ba_relation(preposition). after_ba_relation(then).
after_ba_relation(clause). after_ba_relation(result).

%% Conditions 2 and 3, and a goal, only guide the making of a sentence. A writer may do without 把: 她擦干净了桌子.
ba_ruled_out(Verb, 'ba-not-chosen') :-
    tree_verb(Verb),
    has_case(Verb, patient),
    ba_possible(Verb),
    \+ written_with_ba(Verb),
    \+ must_move(Verb).
source('ba-not-chosen', shieh, '4.2').
fires('ba-not-chosen', '她擦干净了桌子。', '擦').
spares('ba-not-chosen', '她把桌子擦干净了。', '擦').

%% ba_possible(Verb): Verb has something that would bring 把 into a sentence made from a frame.
%% A complement, as in condition 2: 她擦干净了桌子.
ba_possible(Verb) :-
    outcome(_, Verb).
%% 都 or 全, as in condition 3: 他都吃了.
ba_possible(Verb) :-
    totality(_, Verb).
%% A goal, as in condition 1: 他把孩子送到学校.
ba_possible(Verb) :-
    has_case(Verb, goal).

%% must_move(Verb): something else has to follow Verb directly, so no writer may leave an object there.
%% A required place: 他把钥匙放在桌子上.
must_move(Verb) :-
    required_place(_, Verb, _).
%% What the object turns into, or is put into.
must_move(Verb) :-
    sent_on(_, Verb).
%% A state with 得: 他打扫房间得很干净.
must_move(Verb) :-
    object_before_state(_, Verb).

%% sent_on(Word, Verb): Word is what the object turns into or is put into, yet the object stands between it and Verb.
%% With 成, 进 or 作.
sent_on(Word, Verb) :-
    oblique(Word, Verb, Text),
    Word > Verb,
    outcome_word(Text),
    has_dependent(Verb, object).
%% With 到, after a verb that shifts its object: 他搬桌子到外面.
sent_on(Word, Verb) :-
    oblique(Word, Verb, '到'),
    Word > Verb,
    has_dependent(Verb, object),
    leaf_text(Verb, Text),
    shifting_verb(Text).

%% object_before_state(Word, Verb): Verb has both the object Word and 得, and is not said again: 他打扫房间得很干净.
object_before_state(Word, Verb) :-
    attached(Word, Verb, object),
    attached(State, Verb, state),
    \+ has_dependent(State, copy).

%% 把 cannot go with a bare verb: 我把这本书看.
ba_ruled_out(Verb, 'ba-bare-verb') :-
    written_with_ba(Verb),
    bare_verb(Verb).
source('ba-bare-verb', shieh, '4.2').
fires('ba-bare-verb', '我把这本书看。', '看').
spares('ba-bare-verb', '我把这本书看完了。', '看').

%% bare_verb(Verb): nothing in Verb or around it tells what comes of the action: 我把这本书看.
bare_verb(Verb) :-
    tree_leaf(Verb, Verb, v),
    \+ followed(Verb),
    \+ self_contained(Verb),
    \+ required_place(_, Verb, _).

%% followed(Verb): Verb has enough beside it to go with 把.
%% Any word after it but a particle: 我把衣服洗干净.
followed(Verb) :-
    attached(Word, Verb, Relation),
    Word > Verb,
    Relation \= particle.
%% A closing 了: 他把书放在桌子上了.
followed(Verb) :-
    closing_le(Verb).
%% 的, which makes its clause a modifier: 他是把我养大的人.
followed(Verb) :-
    has_dependent(Verb, de).
%% A direction.
followed(Verb) :-
    oblique(_, Verb, Text),
    preposition_case(Text, direction, _).
%% The adverb 一, of a sudden act: 他把眼睛一闭.
followed(Verb) :-
    dependent_text(Verb, adverb, '一').
%% 一 right before it, however the tree reads it: 他把门一关.
followed(Verb) :-
    next(One, Verb),
    token(One, '一').

%% self_contained(Verb): Verb holds its own result, as most verbs of two characters do: 我们把问题解决.
self_contained(Verb) :-
    token(Verb, Text),
    \+ characters(Verb, 1),
    \+ open_ended(Text).

%% A writer may use 把 more widely than the three conditions ask: 他把书还了.
ba(Verb, 'ba-chosen') :-
    written_with_ba(Verb),
    \+ ba_ruled_out(Verb, _),
    \+ ba_condition(Verb).
source('ba-chosen', shieh, '4.2').
fires('ba-chosen', '他把书还了。', '还').
spares('ba-chosen', '他把车停在门口。', '停').

last_resort('ba-chosen').

%% ba_condition(Verb): Verb disposes of its object, and one of the paper's three conditions for 把 holds.
%% Condition 1, a place or goal: 他把车停在门口.
ba_condition(Verb) :-
    destination(_, Verb),
    disposes(Verb).
%% Condition 2, a complement: 她把衣服洗干净了.
ba_condition(Verb) :-
    outcome(_, Verb),
    disposes(Verb).
%% Condition 3, 都 or 全: 他把饺子都吃了.
ba_condition(Verb) :-
    totality(_, Verb),
    has_aspect(Verb, '了'),
    disposes(Verb).
