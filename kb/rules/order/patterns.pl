% Orders A to F, and the five kinds of sentence with several predicates: Shieh et al., section 2.

order_of(Verb, 'order-A') :-
    frame(Verb, _),
    \+ marked_order(Verb, _).
source('order-A', shieh, '2').
fires('order-A', 'agent=我 verb=看 patient=书', '看').
spares('order-A', 'agent=他 verb=停 patient=车 place=门口', '停').

order_of(Verb, Rule) :-
    marked_order(Verb, Rule).
order_of(Verb, Rule) :-
    several_predicates(Verb, Rule).

marked_order(Verb, 'order-B') :-
    marked(Verb, emphasis),
    case_of(Patient, Verb, patient),
    \+ marked(Verb, passive),
    \+ existential(Verb),
    \+ clausal(Patient).
source('order-B', shieh, '2').
fires('order-B', 'agent=我 verb=看 patient=这本书 emphasis=patient', '看').
spares('order-B', 'agent=我 verb=看 patient=这本书', '看').

marked_order(Verb, 'order-C') :-
    ba(Verb, _).
source('order-C', shieh, '2').
fires('order-C', 'agent=他 verb=停 patient=车 place=门口', '停').
spares('order-C', 'agent=他 verb=停 patient=车', '停').

marked_order(Verb, 'order-D') :-
    marked(Verb, passive).
source('order-D', shieh, '2').
fires('order-D', 'agent=猫 verb=吃 patient=鱼 passive=true', '吃').
spares('order-D', 'agent=猫 verb=吃 patient=鱼', '吃').

marked_order(Verb, 'order-E') :-
    existential(Verb).
source('order-E', shieh, '2').
fires('order-E', 'agent=老虎 verb=有 place=岛上', '有').
spares('order-E', 'agent=他 verb=住 place=东京', '住').

existential(Verb) :-
    presents(Verb),
    case_of(_, Verb, place),
    \+ two_participants(Verb),
    \+ marked(Verb, passive).

presents(Verb) :-
    frame(Verb, Text),
    existential_verb(Text).
presents(Verb) :-
    locating(Verb, _),
    case_of(Thing, Verb, agent),
    indefinite(Thing).
presents(Verb) :-
    locating(Verb, _),
    case_of(Place, Verb, place),
    case_of(Thing, Verb, agent),
    Place < Thing,
    \+ pronoun_phrase(Thing),
    \+ scene_only(Place).
presents(Verb) :-
    verb_is(Verb, appearing),
    has_case(Verb, patient).
presents(Verb) :-
    has_aspect(Verb, '着'),
    has_case(Verb, patient).

two_participants(Verb) :-
    has_case(Verb, agent),
    has_case(Verb, patient).

marked_order(Verb, 'order-F') :-
    case_of(_Count, Verb, quantity),
    case_of(_Patient, Verb, patient),
    \+ patient_moves(Verb).
source('order-F', shieh, '2').
fires('order-F', 'agent=我 verb=去 patient=北京 quantity=两次', '去').
spares('order-F', 'agent=我 verb=去 patient=北京', '去').

patient_moves(Verb) :-
    ba(Verb, _).
patient_moves(Verb) :-
    marked(Verb, passive).
patient_moves(Verb) :-
    marked(Verb, emphasis),
    case_of(Patient, Verb, patient),
    \+ existential(Verb),
    \+ clausal(Patient).

several_predicates(Verb, 'verb-object') :-
    case_of(Inner, Verb, patient),
    frame(Inner, _),
    \+ has_case(Inner, agent).
source('verb-object', shieh, '2').
fires('verb-object', 'agent=我 verb=喜欢 patient.verb=看 patient.patient=电影', '喜欢').

several_predicates(Verb, 'clause-object') :-
    case_of(Inner, Verb, patient),
    has_case(Inner, agent).
source('clause-object', shieh, '2').
fires('clause-object', 'agent=我 verb=知道 patient.agent=他 patient.verb=来', '知道').

several_predicates(Verb, pivotal) :-
    case_of(_Second, Verb, then),
    pivots(Verb).
source(pivotal, shieh, '2').
fires(pivotal, 'agent=老师 verb=叫 patient=我们 then.verb=来', '叫').
spares(pivotal, 'agent=他 verb=去 patient=商店 then.verb=买', '去').

pivots(Verb) :-
    frame(Verb, Text),
    needs_second_verb(Text),
    \+ means_verb(Text),
    has_case(Verb, patient).

several_predicates(Verb, serial) :-
    case_of(_Second, Verb, then),
    \+ pivots(Verb).
source(serial, shieh, '2').
fires(serial, 'agent=他 verb=去 patient=商店 then.verb=买', '去').
spares(serial, 'agent=老师 verb=叫 patient=我们 then.verb=来', '叫').

several_predicates(Verb, 'state-complement') :-
    case_of(_State, Verb, state).
source('state-complement', shieh, '2').
fires('state-complement', 'agent=他 verb=跑 state=很快', '跑').
