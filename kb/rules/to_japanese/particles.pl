% The particle of each phrase: by the construction, else by the verb's pattern, else by default.

%% slot_particle(Verb, Case, Particle): the particle that the verb's pattern prefers for this slot, に: 他坐汽车.
slot_particle(Verb, Case, Particle) :-
    offered_particle(Verb, Case, Particle, Rank),
    \+ better_particle(Verb, Case, Rank).

%% offered_particle(Verb, Case, Particle, Rank): any particle that the pattern allows for the slot: 他一边走一边唱.
offered_particle(Verb, Case, Particle, Rank) :-
    ja_pattern(Verb, Pattern),
    slot(Pattern, Case, Particle),
    particle_rank(Particle, Rank).

%% better_particle(Verb, Case, Rank): the slot allows a particle that is preferred to the one of this Rank:
%% 他从我这儿借书.
better_particle(Verb, Case, Rank) :-
    offered_particle(Verb, Case, _, Rank),
    offered_particle(Verb, Case, _, Better),
    Better < Rank.

%% particle_for(Word, Particle, Rule): the particle after the phrase that Word heads.
%% The construction decides first, as with the に of someone who is made to act: 老师叫我们翻译文献.
particle_for(Word, Particle, 'particle-by-construction') :-
    set_particle(Word, Particle),
    \+ with_also(Word, Particle).

source('particle-by-construction', zhja, '').
fires('particle-by-construction', '老师叫我们翻译文献。', '我们').

%% Then the verb's pattern, 自動車に乗る: 他坐汽车.
particle_for(Word, Particle, 'particle-by-pattern') :-
    slot_for(Word, Verb, Case),
    \+ set_particle(Word, _),
    slot_particle(Verb, Case, Particle).

source('particle-by-pattern', yang_valency, '3').
fires('particle-by-pattern', '他坐汽车。', '汽车').

%% Then the usual particle of the phrase's role, 教室で: 他在教室看报纸.
particle_for(Word, Particle, 'particle-by-default') :-
    usual_particle(Word, Particle),
    \+ set_particle(Word, _),
    \+ by_slot(Word).

source('particle-by-default', zhja, '').
fires('particle-by-default', '他在教室看书。', '教室').

%% も takes the place of the particle that the construction would give, 私も: 我也是学生.
particle_for(Word, 'も', 'particle-also') :-
    with_also(Word, _),
    \+ whichever(Word).
%% With a question word and no negation it is でも, 誰でも: 谁都知道.
particle_for(Word, 'でも', 'particle-also') :-
    with_also(Word, _),
    whichever(Word).

source('particle-also', zhja, '').
fires('particle-also', '我也是学生。', '我').

%% whichever(Word): the phrase means "any at all", in a clause that is not denied: 谁都知道.
whichever(Word) :-
    none_such(Word, Verb),
    \+ denying_verb(Verb),
    \+ potential_result(Verb).

%% Any other phrase that is so covered keeps its particle, and adds も: 他对谁都很好.
ja_piece(Word, 411, 0, 'も') :-
    none_such(Word, _),
    \+ with_also(Word, _).
%% So does a place, a time or a phrase with a preposition, right before 也: 学校里也有商店.
ja_piece(Word, 411, 0, 'も') :-
    also_phrase(Word, _).

%% also_phrase(Word, Also): 也 follows a phrase that keeps its own particle, and has no subject to fall on: 学校里也有商店.
also_phrase(Word, Also) :-
    attached(Also, Verb, adverb),
    leaf_text(Also, '也'),
    attached(Word, Verb, Relation),
    setting_phrase(Relation),
    Word < Also,
    \+ sweeps(Verb),
    \+ subject_also(Verb),
    \+ also_object(_, Verb),
    \+ phrase_between(Word, Also).

% setting_phrase(Relation): the phrases before a verb that 也 may speak of.
setting_phrase(subject). setting_phrase(time). setting_phrase(adjunct).

%% subject_also(Verb): its subject takes も for 也: 我也是学生.
subject_also(Verb) :-
    attached(Word, Verb, subject),
    with_also(Word, _).

%% phrase_between(Word, Also): another such phrase stands nearer to 也: 他连话也没说.
phrase_between(Word, Also) :-
    attached(Also, Verb, adverb),
    leaf_text(Also, '也'),
    attached(Word, Verb, _),
    attached(Other, Verb, Relation),
    setting_phrase(Relation),
    Word < Other,
    Other < Also.

%% That も says the 也: 学校里也有商店.
left_unsaid(Also) :-
    also_phrase(_, Also).

%% also_object(Word, Verb): 也 has no subject to fall on, and speaks of the object: 也喜欢猫.
also_object(Word, Verb) :-
    dependent_text(Verb, adverb, '也'),
    \+ has_dependent(Verb, subject),
    \+ sweeps(Verb),
    \+ after_linked_clause(Verb),
    attached(Word, Verb, object).

%% after_linked_clause(Verb): an earlier clause has a conjunction, which 也 only answers: 即使下雨，也要去学校.
after_linked_clause(Verb) :-
    tree_verb(Verb),
    own_link(Earlier, _, _),
    Earlier < Verb.

%% with_also(Word, Particle): the phrase takes も instead of Particle.
%% A question word before 都 or 也, 誰も: 谁都不去.
with_also(Word, Particle) :-
    set_particle(Word, Particle),
    none_such(Word, _).
%% The subject of a verb with 也, 私も: 我也是学生.
with_also(Word, Particle) :-
    set_particle(Word, Particle),
    subject_particle(Particle),
    attached(Word, Verb, subject),
    dependent_text(Verb, adverb, '也'),
    \+ sweeps(Verb).

%% by_slot(Word): the verb's pattern has a particle for this phrase: 他坐汽车.
by_slot(Word) :-
    slot_for(Word, Verb, Case),
    slot_particle(Verb, Case, _).

%% slot_for(Word, Verb, Case): the slot of the verb's pattern that the phrase would fill.
%% What the verb acts on is the patient, unless it is the subject or the topic: 他买书.
slot_for(Word, Verb, patient) :-
    theme(Word, Verb),
    \+ attached(Word, Verb, subject),
    \+ attached(Word, Verb, topic),
    \+ absorbed_second(Word).
%% A phrase with a preposition fills the slot of that case, unless it is a time or only the scene: 我跟他结婚.
slot_for(Word, Verb, Case) :-
    oblique(Word, Verb, Text),
    preposition_case(Text, Case, _),
    patterned_case(Case),
    \+ slotless_preposition(Text),
    \+ noun_is(Word, time),
    \+ scene_place(Word, Verb).
%% The first of two objects is the recipient: 他送我一本书.
slot_for(Word, Verb, recipient) :-
    attached(Word, Verb, object),
    has_dependent(Verb, second_object).

% patterned_case(Case): the cases whose particle depends on the Japanese verb.
patterned_case(companion). patterned_case(source). patterned_case(direction). patterned_case(scope).
patterned_case(recipient). patterned_case(place).

%% scene_place(Word, Verb): a place with 在 is where the action happens, not where the object ends up: 他在教室看报纸.
scene_place(Word, Verb) :-
    oblique(Word, Verb, '在'),
    has_dependent(Verb, object),
    leaf_text(Verb, Text),
    \+ verb_property(Text, placing).

%% usual_particle(Word, Particle): the particle of a phrase of which no pattern or construction speaks.
%% The object of a verb takes を: 他买书.
usual_particle(Word, 'を') :-
    slot_for(Word, Verb, patient),
    \+ category(Verb, a),
    \+ subject_after(Word, Verb).
%% What follows an intransitive verb that has no subject is its subject, and takes が: 你有空多跑跑步.
usual_particle(Word, 'が') :-
    subject_after(Word, _).
%% The object of an adjective takes が: 她红着脸道了歉.
usual_particle(Word, 'が') :-
    slot_for(Word, Verb, patient),
    category(Verb, a).
%% A preposition becomes its usual particle, 北京から: 他从北京来.
usual_particle(Word, Particle) :-
    oblique(Word, _, Text),
    preposition_case(Text, Case, Particle),
    Case \= patient,
    \+ timed_oblique(Word).
%% 在 before a time, and 到 before a destination, are に: 他在三点出发.
usual_particle(Word, 'に') :-
    timed_oblique(Word).
%% The first of two objects takes に: 他送我一本书.
usual_particle(Word, 'に') :-
    attached(Word, Verb, object),
    has_dependent(Verb, second_object).
%% So does the object that is left after the verb in a 把 sentence: 他把书给我.
usual_particle(Word, 'に') :-
    attached(Word, Verb, object),
    written_with_ba(Verb).
%% So does the object of a preposition that has joined the verb, 北京に: 他住在北京.
usual_particle(Word, 'に') :-
    attached(Word, Verb, object),
    joined_preposition(Verb, _).
%% So does a time that the clock or the calendar fixes, 三時に: 我三点去.
usual_particle(Word, 'に') :-
    attached(Word, _, time),
    takes_ni(Word).

%% subject_after(Word, Verb): the object is what the verb tells of, as its Japanese takes none: 你有空多跑跑步.
subject_after(Word, Verb) :-
    attached(Word, Verb, object),
    slot_for(Word, Verb, patient),
    category(Verb, v),
    ja_pattern(Verb, Pattern),
    \+ slot(Pattern, patient, _),
    \+ slot(Pattern, absorbed, _),
    \+ animate_subject(Verb),
    \+ noun_is(Word, place),
    \+ noun_is(Word, time).

%% timed_oblique(Word): a phrase that takes に, not the usual で or まで of its preposition.
%% 在 before a time: 他在三点出发.
timed_oblique(Word) :-
    oblique(Word, _, '在'),
    names_time(Word).
%% 到 before what is no time, where there is no 从: 他到北京工作.
timed_oblique(Word) :-
    oblique(Word, Verb, '到'),
    \+ noun_is(Word, time),
    \+ oblique(_, Verb, '从').

%% takes_ni(Word): a time that takes に, as 今日 and 明日 do not.
%% A date or an hour, 三時に: 我三点去.
takes_ni(Word) :-
    counted_by(Word, _),
    \+ lasts(Word),
    \+ category(Word, det),
    \+ category(Word, t).
%% A day of the week, a season or the like, 月曜日に: 我星期一去.
takes_ni(Word) :-
    leaf_text(Word, Text),
    clock_like(Text).
%% A date that is asked for, 何年に: 你哪年去北京？
takes_ni(Word) :-
    dated_which(Word),
    \+ dependent_text(Word, measure, '天').
%% A phrase that 以前 closes, 前に: 吃饭以前我洗手.
takes_ni(Word) :-
    category(Word, closer),
    leaf_text(Word, Text),
    closer_japanese(Text, _, present, '前').
%% So does a count of time with 后, 三日後に: 三天以后我去北京.
takes_ni(Word) :-
    category(Word, closer),
    attached(Count, Word, located),
    lasts(Count).

%% A preposition with no Japanese is named: 临走别忘了拔插头.
untranslated(Marker) :-
    attached(Marker, Word, preposition),
    Marker < Word,
    leaf_text(Marker, Text),
    \+ preposition_case(Text, _, _).

%% A prepositional phrase with 的 keeps its particle before の, についての: 我买了关于中国的书.
ja_piece(Word, 390, 0, Particle) :-
    has_dependent(Word, de),
    dependent_text(Word, preposition, Text),
    \+ tree_verb(Word),
    \+ cued_phrase(Word, _),
    preposition_case(Text, _, Particle).
%% A prepositional phrase that stands alone keeps its particle too: 关于这个问题，他没有意见.
ja_piece(Word, 410, 0, Particle) :-
    tree_root(Word),
    \+ tree_verb(Word),
    \+ cued_phrase(Word, _),
    dependent_text(Word, preposition, Text),
    preposition_case(Text, _, Particle),
    \+ set_off_time(Word).
%% 在 before a time that stands alone is に: 在一个冬天，我去了北京.
ja_piece(Word, 410, 0, 'に') :-
    set_off_time(Word).

%% set_off_time(Word): a time with 在 is a clause by itself: 在一个冬天，我去了北京.
set_off_time(Word) :-
    tree_root(Word),
    dependent_text(Word, preposition, '在'),
    names_time(Word).

%% names_time(Word): the phrase is a time.
%% By its class: 他在三点出发.
names_time(Word) :-
    noun_is(Word, time).
%% A word of position closes a time or a count of time: 一周内部长会答复.
names_time(Word) :-
    attached(Count, Word, located),
    lasts(Count).
%% Or it closes a date: 他在三月之前回来.
names_time(Word) :-
    attached(Time, Word, located),
    noun_is(Time, time).
%% Or it is 之前 or 之后: 他在吃饭之前洗手.
names_time(Word) :-
    category(Word, closer).

%% set_particle(Word, Particle): the particle that the construction gives the phrase, whatever the verb's pattern.
%% A subject takes its marker, は: 他买书.
set_particle(Word, Particle) :-
    attached(Word, Verb, subject),
    subject_marker(Word, Verb, Particle).
%% A topic takes は, as does the subject of a sentence with no verb: 这本书我看了.
set_particle(Word, 'は') :-
    attached(Word, _, Relation),
    topic_relation(Relation),
    \+ absorbed_second(Word).
%% The object of a verb with 也 and no subject takes も: 也喜欢猫.
set_particle(Word, 'も') :-
    also_object(Word, Verb),
    \+ set_verb(Verb, _),
    \+ second_verb(Verb, _).
%% The noun after 是 takes none, 先生だ: 他是老师.
set_particle(Word, '') :-
    attached(Word, Verb, object),
    set_verb(Verb, 'だ').
%% The place after the verb 在 takes に: 他在家.
set_particle(Word, 'に') :-
    attached(Word, Verb, object),
    leaf_text(Verb, '在').
%% What exists after 有 takes が: 桌子上有书.
set_particle(Word, 'が') :-
    attached(Word, Verb, object),
    having(Verb),
    \+ owning(Verb),
    \+ lesser(Verb, _),
    \+ category(Word, num).
%% A count there takes none: 一小时有六十分钟.
set_particle(Word, '') :-
    attached(Word, Verb, object),
    having(Verb),
    category(Word, num),
    \+ lesser(Verb, _).
%% So does what any other verb presents in a place: 墙上挂着一张画.
set_particle(Word, 'が') :-
    attached(Word, Verb, object),
    \+ having(Verb),
    \+ set_verb(Verb, _),
    \+ second_verb(Verb, _),
    \+ joined_preposition(Verb, _),
    \+ lends(Verb, _),
    \+ goes_to_do(Verb, _),
    attached(Place, Verb, subject),
    where_it_is(Place, Verb).
%% Someone who is told or made to act takes に: 老师叫我们翻译文献.
set_particle(Word, 'に') :-
    attached(Word, Verb, object),
    second_verb(Verb, _),
    leaf_text(Verb, Text),
    pivot_object(Text),
    \+ perceiving_verb(Text),
    \+ made_so(Word),
    \+ thought_of(Word, _, _),
    \+ helps(Verb, _, _).
%% Someone who is made to feel or to be something takes を: 这个消息让她很高兴.
set_particle(Word, 'を') :-
    made_so(Word).
%% Someone who is thought to act takes が: 他觉得我爱她.
set_particle(Word, 'が') :-
    thought_of(Word, _, _).
%% So does someone who is told or asked: 他问我去哪儿.
set_particle(Word, 'に') :-
    attached(Word, Verb, object),
    told_clause(_, Verb).
%% Someone who is seen to act takes が: 他阻止弟弟靠近火炉.
set_particle(Word, 'が') :-
    attached(Word, Verb, object),
    content_of(_, Verb, _, 'のを').
%% The speaker who receives takes に: 他给了我一本书.
set_particle(Word, 'に') :-
    gives_to_speaker(Verb),
    attached(Word, Verb, object).
%% The vehicle or tool of another action takes で: 我坐飞机去北京.
set_particle(Word, 'で') :-
    attached(Word, Verb, object),
    lends(Verb, _),
    leaf_text(Verb, Text),
    vehicle_verb(Text).
%% The place that one goes to for a purpose takes へ: 我去商店买东西.
set_particle(Word, 'へ') :-
    attached(Word, Verb, object),
    goes_to_do(Verb, _).
%% The standard of a comparison with 没有 takes ほど: 我没有他高.
set_particle(Word, 'ほど') :-
    attached(Word, Verb, object),
    lesser(Verb, _).

%% 只 is だけ after what it limits: 我只买书.
ja_piece(Word, 405, 0, 'だけ') :-
    dependent_text(Verb, adverb, '只'),
    limited(Word, Verb),
    \+ dependent_text(Verb, cue, '而已').
%% So is the 只 of 只有 as one word: 我/r 只有/v 书/n.
ja_piece(Word, 405, 0, 'だけ') :-
    category(Verb, v),
    leaf_text(Verb, '只有'),
    limited(Word, Verb).
%% With nothing to limit, it is ただ: 他只看.
ja_piece(Verb, 9, 0, 'ただ') :-
    dependent_text(Verb, adverb, '只'),
    \+ limited(_, Verb).

%% limited(Word, Verb): the phrase that a 只 before the verb would limit.
%% The count or duration of the action, 一回だけ: 我只去过一次.
limited(Word, Verb) :-
    attached(Word, Verb, quantity).
%% Failing that, the count of the object, 三冊だけ: 我只买三本书.
limited(Word, Verb) :-
    attached(Noun, Verb, object),
    floats(Word, Noun),
    \+ has_dependent(Verb, quantity).
%% Failing that, the object, 本だけ: 我只买书.
limited(Word, Verb) :-
    attached(Word, Verb, object),
    \+ floats(_, Word),
    \+ has_dependent(Verb, quantity).

%% made_so(Word): the object of 让 does nothing to anything, but comes into a state: 这个消息让她很高兴.
made_so(Word) :-
    attached(Word, Verb, object),
    lends(Verb, Next),
    leaf_text(Verb, Text),
    causative_verb(Text),
    carrier(Next, Last),
    \+ has_dependent(Last, object),
    \+ written_with_ba(Last),
    \+ slot_particle(Last, patient, 'を'),
    \+ slot_particle(Last, absorbed, 'を').

% topic_relation(Relation): the dependents that say what the sentence is about, and are not its verb's subject.
topic_relation(topic). topic_relation(theme).

%% pivot_object(Text): the object of this verb is the one who is to do the next verb.
%% A verb of making or letting: 老师叫我们翻译文献.
pivot_object(Text) :-
    leaf_text(_, Text),
    pivot_word(Text).
%% A verb of urging: 老师提醒我们带书.
pivot_object(Text) :-
    leaf_text(_, Text),
    urging_verb(Text).

%% lesser(Verb, Adjective): 没有 between two things and an adjective compares them, 彼ほど高くない.
%% The adjective follows the object of 没有: 我没有他高.
lesser(Verb, Adjective) :-
    leaf_text(Verb, Text),
    past_negation(Text),
    attached(Adjective, Verb, then),
    category(Adjective, a).
%% Or its whole phrase is the object of 没有: 我没有那么高.
lesser(Verb, Adjective) :-
    leaf_text(Verb, '没有'),
    attached(Adjective, Verb, clause),
    category(Adjective, a).

%% standard(Word, Adjective): the subject of that adjective is really the standard of comparison: 我没有他个子高.
standard(Word, Adjective) :-
    lesser(_, Adjective),
    attached(Word, Adjective, subject).

%% subject_marker(Word, Verb, Particle): the particle of what the tree has as the verb's subject.
%% The standard of a comparison takes ほど: 我没有他个子高.
subject_marker(Word, Verb, 'ほど') :-
    standard(Word, Verb).

%% The 没有 of a comparison is only the negation of its adjective: 我没有他高.
lends(Verb, Adjective) :-
    lesser(Verb, Adjective).
