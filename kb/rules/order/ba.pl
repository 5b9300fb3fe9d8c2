% When 把 is needed, and when it is ruled out: Shieh et al., section 4.2.

%% The verb does something to its patient. One that the lexicon lacks is taken to.
disposes(Verb) :-
    verb_is(Verb, disposal).
disposes(Verb) :-
    frame(Verb, _),
    \+ verb_is(Verb, _).

%% Condition 1. The place that the patient reaches must follow the verb, so the patient moves: 把车停在门口.
ba(Verb, 'ba-1') :-
    has_case(Verb, patient),
    destination(_Place, Verb),
    disposes(Verb),
    \+ ba_ruled_out(Verb, _).
source('ba-1', shieh, '4.2').
fires('ba-1', 'agent=他 verb=停 patient=车 place=门口', '停').
spares('ba-1', 'agent=他 verb=说 patient=汉语 place=教室里', '说').

destination(Place, Verb) :-
    required_place(Place, Verb, _).
destination(Goal, Verb) :-
    case_of(Goal, Verb, goal).
destination(Person, Verb) :-
    case_of(Person, Verb, recipient),
    verb_is(Verb, two_objects),
    case_of(Patient, Verb, patient),
    pointed_at(Patient),
    frame(Verb, Text),
    \+ bare_recipient_verb(Text).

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

outcome(Complement, Verb) :-
    case_of(Complement, Verb, result).
outcome(Complement, Verb) :-
    case_of(Complement, Verb, state).

%% Condition 3. 都 or 全 covers the patient, and must follow it. With a plural agent it covers the agent:
%% 我们都吃了饺子.
ba(Verb, 'ba-3') :-
    has_case(Verb, patient),
    totality(_Adverb, Verb),
    has_aspect(Verb, '了'),
    disposes(Verb),
    \+ ba_ruled_out(Verb, _).
source('ba-3', shieh, '4.2').
fires('ba-3', 'agent=他 verb=吃 patient=饺子 adverb=都 aspect=了', '吃').
spares('ba-3', 'agent=我们 verb=吃 patient=饺子 adverb=都 aspect=了', '吃').

totality(Adverb, Verb) :-
    case_of(Adverb, Verb, adverb),
    says(Adverb, Text),
    total_adverb(Text),
    \+ plural_agent(Verb).

plural_agent(Verb) :-
    case_of(Agent, Verb, agent),
    plural(Agent).

plural(Phrase) :-
    frame_ending(Phrase, '们').
plural(Phrase) :-
    says(Phrase, Text),
    plural_word(Text).

ba_ruled_out(Verb, 'ba-no-disposal') :-
    verb_is(Verb, no_disposal),
    \+ turned_into(Verb).
ba_ruled_out(Verb, 'ba-no-disposal') :-
    case_of(Result, Verb, result),
    says(Result, Text),
    perceiving_result(Text),
    \+ has_case(Verb, goal).
ba_ruled_out(Verb, 'ba-no-disposal') :-
    frame_case(Patient, Verb, patient),
    phrase_class(Patient, Class),
    practised(Class),
    has_case(Verb, state).
practised(language). practised(sport). practised(ball_game). practised(musical_instrument).
source('ba-no-disposal', shieh, '4.2').
fires('ba-no-disposal', 'agent=我 verb=看 patient=他 result=见', '看').
spares('ba-no-disposal', 'agent=她 verb=洗 patient=衣服 result=干净', '洗').

ba_ruled_out(Verb, 'ba-indefinite') :-
    case_of(Patient, Verb, patient),
    indefinite(Patient),
    \+ written_with_ba(Verb).
ba_ruled_out(Verb, 'ba-indefinite') :-
    case_of(Patient, Verb, patient),
    clausal(Patient).
source('ba-indefinite', shieh, '4.2').
fires('ba-indefinite', 'agent=他 verb=放 patient=一本书 place=桌子上', '放').
spares('ba-indefinite', 'agent=他 verb=放 patient=书 place=桌子上', '放').

ba_ruled_out(Verb, 'ba-already-moved') :-
    marked(Verb, Mark),
    moves_patient(Mark).
ba_ruled_out(Verb, 'ba-already-moved') :-
    existential(Verb).
source('ba-already-moved', shieh, '2').
fires('ba-already-moved', 'agent=弟弟 verb=打 patient=杯子 result=碎 passive=true', '打').
spares('ba-already-moved', 'agent=弟弟 verb=打 patient=杯子 result=碎', '打').
moves_patient(passive). moves_patient(emphasis). moves_patient(potential).
