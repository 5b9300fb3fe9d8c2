% The particle of a subject: は, が, or the に of a place.
% A subject is the topic of a main clause. Under another topic, inside a phrase or as a question word it takes が.

%% where_it_is(Place, Verb): the subject is a place, and the object is what is found there: 桌子上有书.
where_it_is(Place, Verb) :-
    attached(Place, Verb, subject),
    noun_is(Place, place),
    \+ noun_is(Place, person),
    has_dependent(Verb, object),
    \+ set_verb(Verb, 'だ'),
    \+ leaf_text(Verb, '在'),
    presenting(Place, Verb).

%% presenting(Place, Verb): after a place, this verb can introduce something that is there.
%% A verb of existence, or any with 着: 墙上挂着一张画.
presenting(Place, Verb) :-
    attached(Place, Verb, subject),
    showing(Verb).
%% 有 and its negation: 桌子上没书.
presenting(Place, Verb) :-
    attached(Place, Verb, subject),
    having(Verb).
%% An intransitive verb, whose doer then follows it: 家里来了客人.
presenting(Place, Verb) :-
    attached(Place, Verb, subject),
    leaf_text(Verb, Text),
    action_alone(Text).

%% A place where something is takes に: 桌子上有书.
subject_marker(Word, Verb, 'に') :-
    where_it_is(Word, Verb).
%% A subject that cannot be the topic takes が: 谁来了？
subject_marker(Word, Verb, 'が') :-
    attached(Word, Verb, subject),
    takes_ga(Word, Verb),
    \+ standard(Word, Verb),
    \+ noun_is(Word, time_point),
    \+ where_it_is(Word, Verb),
    \+ absorbed_second(Word).
%% A time takes は wherever it stands: 如果明天是晴天，我就去.
subject_marker(Word, Verb, 'は') :-
    attached(Word, Verb, subject),
    noun_is(Word, time_point),
    \+ standard(Word, Verb),
    \+ where_it_is(Word, Verb).
%% A place with a word of position does nothing itself, and takes では: 我感情上支持他.
subject_marker(Word, Verb, 'では') :-
    scene_subject(Word, Verb).
%% Any other subject is the topic, and takes は: 他买书.
subject_marker(Word, Verb, 'は') :-
    attached(Word, Verb, subject),
    \+ takes_ga(Word, Verb),
    \+ scene_subject(Word, Verb),
    \+ where_it_is(Word, Verb),
    \+ absorbed_second(Word).

%% scene_subject(Word, Verb): the subject is a position, before an action: 我感情上支持他.
scene_subject(Word, Verb) :-
    attached(Word, Verb, subject),
    category(Word, loc),
    category(Verb, v),
    \+ is_state(Verb),
    \+ takes_ga(Word, Verb),
    \+ noun_is(Word, time_point),
    \+ where_it_is(Word, Verb).

%% takes_ga(Word, Verb): the subject cannot be the topic of the Japanese sentence.
%% A thing under another topic, 彼は目が大きい: 他眼睛很大.
takes_ga(Word, Verb) :-
    attached(Word, Verb, subject),
    has_dependent(Verb, topic),
    \+ noun_is(Word, person).
%% The subject of a clause inside another, 私が買った本: 我买的书很贵.
takes_ga(Word, Verb) :-
    attached(Word, Verb, subject),
    attached(Verb, _, _),
    \+ attached(Verb, _, conjunct),
    \+ judged_clause(Verb),
    \+ shared_subject(Word).
%% Someone new, who is counted, 三人の学生が: 三个学生来了.
takes_ga(Word, Verb) :-
    attached(Word, Verb, subject),
    attached(Count, Word, count),
    category(Count, num),
    happens(Verb).
%% The subject of a linked clause, where the next has another: 因为他很忙，我去.
takes_ga(Word, Verb) :-
    attached(Word, Verb, subject),
    own_link(Verb, Mood, _),
    Mood \= plain,
    leaf_text(Word, Text),
    tree_root(Later),
    Later > Verb,
    dependent_text(Later, subject, Other),
    Other \= Text.
%% A question word, 誰が: 谁来了？
takes_ga(Word, Verb) :-
    attached(Word, Verb, subject),
    question_leaf(Word).
%% A thing to which something just happens, ドアが開いた: 门开了.
takes_ga(Word, Verb) :-
    attached(Word, Verb, subject),
    happens(Verb),
    \+ noun_is(Word, person),
    \+ has_dependent(Word, count),
    \+ has_dependent(Verb, object),
    \+ written_passive(Verb),
    \+ slot_particle(Verb, patient, 'を').
%% The subject of a condition, もし彼が来たら: 如果他来，我就去.
takes_ga(Word, Verb) :-
    attached(Word, Verb, subject),
    dependent_text(Verb, link, Text),
    subordinator_japanese(Text, _, conditional, _).

%% shared_subject(Word): the subject of a clause of time is that of the main clause, which has none: 奶奶吃完饭后去散步.
shared_subject(Word) :-
    attached(Word, Verb, subject),
    living_thing(Word),
    attached(Verb, Closer, clause),
    category(Closer, closer),
    attached(Closer, Main, _),
    tree_root(Main),
    \+ has_dependent(Main, subject),
    \+ has_dependent(Main, topic).

%% judged_clause(Verb): it is what the speaker says or thinks, and keeps its own topic: 我觉得他很忙.
judged_clause(Verb) :-
    attached(Verb, Thinking, clause),
    leaf_text(Thinking, Text),
    quoting_verb(Text),
    is_state(Verb).

%% happens(Verb): the verb is marked as an event, not as a habit or a quality.
%% By a closing 了: 他买书了.
happens(Verb) :-
    closing_le(Verb).
%% By an aspect marker: 他看了书.
happens(Verb) :-
    written_aspect(Verb, _).

%% A particle follows the whole of its phrase: 他买书.
ja_piece(Word, 410, 0, Particle) :-
    particle_for(Word, Particle, _).
