% When 把 is needed, and when it is ruled out: Shieh et al., section 4.2.

%% disposes(Verb): Verb does something to its patient, which is what 把 asks of a verb.
%% The lexicon says so: agent=他 verb=洗 patient=衣服.
disposes(Verb) :-
    verb_is(Verb, disposal).
%% A verb that the lexicon lacks is taken to: agent=他 verb=捯饬 patient=头发.
disposes(Verb) :-
    frame(Verb, _),
    \+ verb_is(Verb, _).

%% ba(Verb, Rule): the patient of Verb stands before it with 把, for the reason that Rule gives.
%% Condition 1. The place that the patient reaches must follow the verb, so the patient moves: 把车停在门口.
ba(Verb, 'ba-1') :-
    has_case(Verb, patient),
    destination(_Place, Verb),
    disposes(Verb),
    \+ ba_ruled_out(Verb, _).
source('ba-1', shieh, '4.2').
fires('ba-1', 'agent=他 verb=停 patient=车 place=门口', '停').
spares('ba-1', 'agent=他 verb=说 patient=汉语 place=教室里', '说').

%% destination(Place, Verb): Place is where the patient ends up, and has to follow Verb.
%% A place that the verb requires: 他把画挂在墙上.
destination(Place, Verb) :-
    required_place(Place, Verb, _).
%% A goal: 他把孩子送到学校.
destination(Goal, Verb) :-
    case_of(Goal, Verb, goal).
%% The recipient of a known thing, where the verb takes 给: agent=我 verb=送 recipient=他 patient=这本书.
destination(Person, Verb) :-
    case_of(Person, Verb, recipient),
    verb_is(Verb, two_objects),
    case_of(Patient, Verb, patient),
    pointed_at(Patient),
    frame(Verb, Text),
    \+ bare_recipient_verb(Text).

%% pointed_at(Phrase): the hearer knows which thing Phrase names.
%% It opens with 这 or 那: verb=送 patient=这本书.
pointed_at(Phrase) :-
    frame_character(Phrase, 1, Pointer),
    pointing_word(Pointer).

%% Condition 2. A complement tells what became of the patient: 把衣服洗干净.
ba(Verb, 'ba-2') :-
    has_case(Verb, patient),
    outcome(_Complement, Verb),
    disposes(Verb),
    \+ ba_ruled_out(Verb, _).
source('ba-2', shieh, '4.2').
fires('ba-2', 'agent=她 verb=洗 patient=衣服 result=干净', '洗').
spares('ba-2', 'agent=她 verb=洗 patient=衣服', '洗').

%% outcome(Complement, Verb): Complement tells how the action of Verb turns out.
%% A complement of result: 她把衣服洗干净了.
outcome(Complement, Verb) :-
    case_of(Complement, Verb, result).
%% A complement of state, with 得: 他把房间打扫得很干净.
outcome(Complement, Verb) :-
    case_of(Complement, Verb, state).

%% Condition 3. 都 or 全 covers the patient, and must follow it: 他把饺子都吃了.
ba(Verb, 'ba-3') :-
    has_case(Verb, patient),
    totality(_Adverb, Verb),
    has_aspect(Verb, '了'),
    disposes(Verb),
    \+ ba_ruled_out(Verb, _).
source('ba-3', shieh, '4.2').
fires('ba-3', 'agent=他 verb=吃 patient=饺子 adverb=都 aspect=了', '吃').
spares('ba-3', 'agent=我们 verb=吃 patient=饺子 adverb=都 aspect=了', '吃').

%% totality(Adverb, Verb): Adverb says that the action reaches the whole of the patient: 他把饺子都吃了.
%% With a plural agent, as in 我们都吃了饺子, it covers the agent instead.
totality(Adverb, Verb) :-
    case_of(Adverb, Verb, adverb),
    says(Adverb, Text),
    total_adverb(Text),
    \+ plural_agent(Verb).

%% plural_agent(Verb): more than one does the action: 我们都吃了饺子.
plural_agent(Verb) :-
    case_of(Agent, Verb, agent),
    plural(Agent).

%% plural(Phrase): Phrase names more than one.
%% It ends in 们: agent=孩子们 verb=来.
plural(Phrase) :-
    frame_ending(Phrase, '们').
%% It is a word for several people: 大家都来了.
plural(Phrase) :-
    says(Phrase, Text),
    plural_word(Text).

%% ba_ruled_out(Verb, Rule): Verb does not take 把, even where one of the three conditions holds.
%% The verb leaves its object as it was: 我认识他.
ba_ruled_out(Verb, 'ba-no-disposal') :-
    verb_is(Verb, no_disposal),
    \+ turned_into(Verb).
%% The result only says that the object was perceived or grasped: agent=我 verb=听 patient=他的话 result=懂.
ba_ruled_out(Verb, 'ba-no-disposal') :-
    case_of(Result, Verb, result),
    says(Result, Text),
    perceiving_result(Text),
    \+ has_case(Verb, goal).
%% A language, sport or instrument is not changed by being done well: agent=他 verb=说 patient=汉语 state=很好.
ba_ruled_out(Verb, 'ba-no-disposal') :-
    frame_case(Patient, Verb, patient),
    phrase_class(Patient, Class),
    practised(Class),
    has_case(Verb, state).
source('ba-no-disposal', shieh, '4.2').
fires('ba-no-disposal', 'agent=我 verb=看 patient=他 result=见', '看').
spares('ba-no-disposal', 'agent=她 verb=洗 patient=衣服 result=干净', '洗').

%% 把 needs a known thing, unless a writer has already chosen it: 他买了一本书.
ba_ruled_out(Verb, 'ba-indefinite') :-
    case_of(Patient, Verb, patient),
    indefinite(Patient),
    \+ written_with_ba(Verb).
%% A clause is no thing to dispose of: 我知道他来了.
ba_ruled_out(Verb, 'ba-indefinite') :-
    case_of(Patient, Verb, patient),
    clausal(Patient).
source('ba-indefinite', shieh, '4.2').
fires('ba-indefinite', 'agent=他 verb=放 patient=一本书 place=桌子上', '放').
spares('ba-indefinite', 'agent=他 verb=放 patient=书 place=桌子上', '放').

%% The passive, emphasis or a potential form settles the place of the patient: 杯子被弟弟打碎了.
ba_ruled_out(Verb, 'ba-already-moved') :-
    marked(Verb, Mark),
    moves_patient(Mark).
%% So does a sentence of existence, which puts it last: 墙上挂着一幅画.
ba_ruled_out(Verb, 'ba-already-moved') :-
    existential(Verb).
source('ba-already-moved', shieh, '2').
fires('ba-already-moved', 'agent=弟弟 verb=打 patient=杯子 result=碎 passive=true', '打').
spares('ba-already-moved', 'agent=弟弟 verb=打 patient=杯子 result=碎', '打').

% moves_patient(Mark): the marks of a verb that settle where its patient stands, without 把.
moves_patient(passive). moves_patient(emphasis). moves_patient(potential).
