% Orders A to F, and the five kinds of sentence with several predicates: Shieh et al., section 2.

%% order_of(Verb, Rule): the clause of Verb has the order, or is of the kind, that Rule names.
%% Order A, the basic one, is subject, adverbials, verb, objects: 我学汉语.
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

%% marked_order(Verb, Rule): the clause of Verb departs from order A.
%% Order B. A stressed object stands before the verb: agent=我 verb=看 patient=这本书 emphasis=patient.
marked_order(Verb, 'order-B') :-
    marked(Verb, emphasis),
    case_of(Patient, Verb, patient),
    \+ marked(Verb, passive),
    \+ existential(Verb),
    \+ clausal(Patient).
source('order-B', shieh, '2').
fires('order-B', 'agent=我 verb=看 patient=这本书 emphasis=patient', '看').
spares('order-B', 'agent=我 verb=看 patient=这本书', '看').

%% Order C. The object stands before the verb with 把: 他把车停在门口.
marked_order(Verb, 'order-C') :-
    ba(Verb, _).
source('order-C', shieh, '2').
fires('order-C', 'agent=他 verb=停 patient=车 place=门口', '停').
spares('order-C', 'agent=他 verb=停 patient=车', '停').

%% Order D, the passive. The patient comes first, and the agent follows 被: 鱼被猫吃了.
marked_order(Verb, 'order-D') :-
    marked(Verb, passive).
source('order-D', shieh, '2').
fires('order-D', 'agent=猫 verb=吃 patient=鱼 passive=true', '吃').
spares('order-D', 'agent=猫 verb=吃 patient=鱼', '吃').

%% loses(Person, Verb): the first of two objects is the one from whom the second is taken. In order D that person is the
%% subject, and the thing stays behind: agent=小偷 verb=偷 recipient=他 patient=钱包 aspect=了 passive=true.
loses(Person, Verb) :-
    frame_case(Person, Verb, recipient),
    has_case(Verb, patient),
    frame(Verb, Text),
    taking_verb(Text).

%% Order E, of existence. The place comes first, and the thing last: 岛上有老虎.
marked_order(Verb, 'order-E') :-
    existential(Verb).
source('order-E', shieh, '2').
fires('order-E', 'agent=老虎 verb=有 place=岛上', '有').
spares('order-E', 'agent=他 verb=住 place=东京', '住').

%% existential(Verb): the clause tells what there is, or what appears, at a place: 岛上有老虎.
existential(Verb) :-
    presents(Verb),
    case_of(_, Verb, place),
    \+ two_participants(Verb),
    \+ marked(Verb, passive).
%% A time serves as well as a place, for what there is: time_point=明天 agent=考试 verb=有.
existential(Verb) :-
    frame_verb(Verb, Text),
    existential_verb(Text),
    has_case(Verb, time_point),
    case_of(Thing, Verb, agent),
    \+ pronoun_phrase(Thing),
    \+ has_case(Verb, patient),
    \+ marked(Verb, passive).

%% presents(Verb): Verb can bring something new onto the scene.
%% 有 and 没有: 桌子上有书.
presents(Verb) :-
    frame(Verb, Text),
    existential_verb(Text).
%% A verb that requires a place, with an indefinite subject: agent=一个人 verb=站 place=门口.
presents(Verb) :-
    locating(Verb, _),
    case_of(Thing, Verb, agent),
    indefinite(Thing).
%% The same, where the source gives the place before a subject that is a noun: place=门口 agent=警察 verb=站.
presents(Verb) :-
    locating(Verb, _),
    case_of(Place, Verb, place),
    case_of(Thing, Verb, agent),
    Place < Thing,
    \+ pronoun_phrase(Thing),
    \+ scene_only(Place).
%% A verb of appearing, with the thing as its object: place=天上 verb=出现 patient=彩虹.
presents(Verb) :-
    verb_is(Verb, appearing),
    has_case(Verb, patient).
%% A verb of coming or going, with an indefinite subject: agent=一位客人 verb=来 aspect=了 place=家里.
presents(Verb) :-
    frame_verb(Verb, Text),
    arriving_verb(Text),
    case_of(Thing, Verb, agent),
    indefinite(Thing).
%% A verb with 着 and an object: 墙上挂着一幅画.
presents(Verb) :-
    has_aspect(Verb, '着'),
    has_case(Verb, patient).

%% two_participants(Verb): someone acts on something, so the clause is about more than what is there: 猫吃鱼.
two_participants(Verb) :-
    has_case(Verb, agent),
    has_case(Verb, patient).

%% Order F. A count stands between the verb and its object: 我去过两次北京.
marked_order(Verb, 'order-F') :-
    case_of(_Count, Verb, quantity),
    case_of(_Patient, Verb, patient),
    \+ patient_moves(Verb).
source('order-F', shieh, '2').
fires('order-F', 'agent=我 verb=去 patient=北京 quantity=两次', '去').
spares('order-F', 'agent=我 verb=去 patient=北京', '去').

%% patient_moves(Verb): the patient stands before Verb.
%% With 把: 他把车停在门口.
patient_moves(Verb) :-
    ba(Verb, _).
%% In the passive: 鱼被猫吃了.
patient_moves(Verb) :-
    marked(Verb, passive),
    \+ loses(_, Verb).
%% For emphasis: agent=我 verb=看 patient=这本书 emphasis=patient.
patient_moves(Verb) :-
    marked(Verb, emphasis),
    case_of(Patient, Verb, patient),
    \+ existential(Verb),
    \+ clausal(Patient).

%% several_predicates(Verb, Kind): the clause of Verb holds a second predicate, in one of the paper's five ways.
%% The object is a verb phrase (述語目的語文): agent=我 verb=喜欢 patient.verb=看 patient.patient=电影.
several_predicates(Verb, 'verb-object') :-
    case_of(Inner, Verb, patient),
    frame(Inner, _),
    \+ has_case(Inner, agent).
source('verb-object', shieh, '2').
fires('verb-object', 'agent=我 verb=喜欢 patient.verb=看 patient.patient=电影', '喜欢').

%% The object is a clause with its own subject (小文目的語文): 我知道他来了.
several_predicates(Verb, 'clause-object') :-
    case_of(Inner, Verb, patient),
    has_case(Inner, agent).
source('clause-object', shieh, '2').
fires('clause-object', 'agent=我 verb=知道 patient.agent=他 patient.verb=来', '知道').

%% A pivotal sentence (兼語文), whose object is the agent of the second verb: 老师让我回答问题.
several_predicates(Verb, pivotal) :-
    case_of(_Second, Verb, then),
    pivots(Verb).
source(pivotal, shieh, '2').
fires(pivotal, 'agent=老师 verb=叫 patient=我们 then.verb=来', '叫').
spares(pivotal, 'agent=他 verb=去 patient=商店 then.verb=买', '去').

%% pivots(Verb): Verb has its object do something: 老师让我回答问题.
pivots(Verb) :-
    frame(Verb, Text),
    needs_second_verb(Text),
    \+ means_verb(Text),
    has_case(Verb, patient).

%% Serial verbs (連動文), which share their agent: 他去商店买东西.
several_predicates(Verb, serial) :-
    case_of(_Second, Verb, then),
    \+ pivots(Verb).
source(serial, shieh, '2').
fires(serial, 'agent=他 verb=去 patient=商店 then.verb=买', '去').
spares(serial, 'agent=老师 verb=叫 patient=我们 then.verb=来', '叫').

%% A complement of state with 得 (補助語文): 他跑得很快.
several_predicates(Verb, 'state-complement') :-
    case_of(_State, Verb, state).
source('state-complement', shieh, '2').
fires('state-complement', 'agent=他 verb=跑 state=很快', '跑').
