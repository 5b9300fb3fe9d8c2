% The nine slots: Shieh et al., sections 3 and 4.1. placed(Phrase, Verb, Rank, Rule) gives each phrase one place.

%% A phrase that no rule moves takes the slot of its case.
placed(Phrase, Verb, Rank, 'slot-of-case') :-
    case_of(Phrase, Verb, Case),
    case_rank(Case, Rank),
    slot_number(Rank, _Slot),
    \+ moved(Phrase, Verb, _, _).
source('slot-of-case', shieh, '3').
fires('slot-of-case', 'agent=我 time_point=明天 verb=去', '明天').
spares('slot-of-case', 'time_point=明天 agent=我 verb=去', '明天').

placed(Phrase, Verb, Rank, Rule) :-
    moved(Phrase, Verb, Rank, Rule).

slot_number(Rank, Slot) :-
    case_rank(_, Rank),
    slot_start(Slot, Start),
    Rank >= Start,
    Rank < Start + 100.
slot_start(1, 100). slot_start(2, 200). slot_start(3, 300). slot_start(4, 400). slot_start(5, 500).
slot_start(6, 600). slot_start(7, 700). slot_start(8, 800). slot_start(9, 900).

%% Where a case has several slots, the order of the source picks one: 明天我去, 我明天去.
moved(Phrase, Verb, Rank, 'source-order') :-
    case_of(Phrase, Verb, Case),
    early_rank(Case, Rank),
    subject_of(Subject, Verb),
    Phrase < Subject,
    \+ required_place(Phrase, Verb, _),
    \+ existential(Verb),
    \+ compared_with(Phrase, Verb),
    \+ plain_scope(Phrase).
source('source-order', shieh, '3').
fires('source-order', 'time_point=明天 agent=我 verb=去', '明天').
spares('source-order', 'instrument=汉语 agent=我 verb=说', '汉语').

subject_of(Agent, Verb) :-
    case_of(Agent, Verb, agent),
    \+ marked(Verb, passive).
subject_of(Patient, Verb) :-
    case_of(Patient, Verb, patient),
    marked(Verb, passive).

compared_with(Phrase, Verb) :-
    case_of(Phrase, Verb, basis),
    describes(Verb).

%% The orders B to E move the patient, the agent or the place.
moved(Phrase, Verb, Rank, 'slot-of-order') :-
    marked_order(Verb, Order),
    order_moves(Order, Case, Rank),
    case_of(Phrase, Verb, Case).
source('slot-of-order', shieh, '3').
fires('slot-of-order', 'agent=他 verb=停 patient=车 place=门口', '车').
spares('slot-of-order', 'agent=他 verb=停 patient=车', '车').
order_moves('order-B', patient, 405). order_moves('order-C', patient, 500). order_moves('order-D', patient, 300).
order_moves('order-D', agent, 500). order_moves('order-E', place, 300). order_moves('order-E', agent, 900).
order_moves('order-E', time_point, 200).

%% The swap of order F: 见过他两次, but 去过两次北京.
moved(Phrase, Verb, 810, 'pronoun-before-count') :-
    case_of(Phrase, Verb, patient),
    pronoun_phrase(Phrase),
    marked_order(Verb, 'order-F'),
    \+ partner_rank(Verb, _),
    \+ existential(Verb).
source('pronoun-before-count', shieh, '2').
fires('pronoun-before-count', 'agent=我 verb=见 patient=他 quantity=两次', '他').
spares('pronoun-before-count', 'agent=我 verb=去 patient=北京 quantity=两次', '北京').

%% 在 and its place follow a verb that requires the place (section 4.1). Any other place only sets the scene.
required_place(Place, Verb, 'place-required') :-
    case_of(Place, Verb, place),
    locating(Verb, _Kind),
    \+ scene_only(Place),
    \+ crowded(Verb),
    \+ existential(Verb).
source('place-required', shieh, '4.1').
fires('place-required', 'agent=他 verb=住 place=东京', '东京').
spares('place-required', 'agent=他 verb=说 patient=汉语 place=教室里', '教室里').

locating(Verb, Kind) :-
    verb_is(Verb, Kind),
    locating_kind(Kind).
locating(Verb, posture) :-
    frame(Verb, '在').
locating_kind(posture). locating_kind(appearing). locating_kind(placing).

scene_only(Place) :-
    case_of(Place, Verb, place),
    frame(Verb, Text),
    marking_verb(Text),
    \+ surface_place(Place).

%% Something else has the room after the verb: 在北京住了三年, 在沙发上坐着.
crowded(Verb) :-
    has_case(Verb, Case),
    after_verb_case(Case).
crowded(Verb) :-
    has_aspect(Verb, Marker),
    Marker \= '了'.
after_verb_case(quantity). after_verb_case(result). after_verb_case(state). after_verb_case(goal).

%% The patient stays behind the verb where 把 is ruled out, and the place goes in front: 在桌子上放了一本书.
object_stays(Verb) :-
    has_case(Verb, patient),
    \+ patient_moves(Verb).

moved(Place, Verb, 915, 'place-after-verb') :-
    required_place(Place, Verb, _),
    \+ object_stays(Verb).
source('place-after-verb', shieh, '4.1').
fires('place-after-verb', 'agent=他 verb=住 place=东京', '东京').
spares('place-after-verb', 'agent=他 verb=放 patient=一本书 place=桌子上', '桌子上').

moved(Person, Verb, 800, 'first-object') :-
    case_of(Person, Verb, recipient),
    verb_is(Verb, two_objects).
source('first-object', shieh, '3').
fires('first-object', 'agent=我 verb=送 recipient=他 patient=一本书', '他').
spares('first-object', 'agent=我 verb=写 recipient=妈妈 patient=信', '妈妈').

%% Slot 6 lies between the phrase with 把 or 被 and the verb.
moved(Phrase, Verb, 600, 'slot-6') :-
    totality(Phrase, Verb),
    ba(Verb, _).
moved(Phrase, Verb, 610, 'slot-6') :-
    case_of(Phrase, Verb, direction),
    ba(Verb, _).
source('slot-6', shieh, '3').
fires('slot-6', 'agent=他 verb=吃 patient=饺子 adverb=都 aspect=了', '都').
spares('slot-6', 'agent=我们 verb=吃 patient=饺子 adverb=都 aspect=了', '都').

moved(Adverb, Verb, Rank, 'adverb-position') :-
    case_of(Adverb, Verb, adverb),
    adverb_place(Adverb, Verb, Rank),
    \+ after_ba(Adverb).
source('adverb-position', yang_valency, '5.4').
fires('adverb-position', 'agent=我 verb=去 adverb=也', '也').

after_ba(Adverb) :-
    totality(Adverb, Verb),
    ba(Verb, _).

%% A degree grades the modal where there is one: 很想去.
adverb_place(Adverb, Verb, Rank) :-
    usual_rank(Adverb, Verb, Rank),
    \+ grades_modal(Adverb, Verb).
adverb_place(Adverb, Verb, 415) :-
    grades_modal(Adverb, Verb).

grades_modal(Adverb, Verb) :-
    usual_rank(Adverb, Verb, 470),
    has_case(Verb, modal).

usual_rank(Adverb, Verb, Rank) :-
    case_of(Adverb, Verb, adverb),
    says(Adverb, Text),
    adverb_rank(Text, Rank).
usual_rank(Adverb, Verb, Rank) :-
    rank_by_kind(Adverb, Verb, Rank),
    \+ earlier_kind(Adverb, Rank).

rank_by_kind(Adverb, Verb, Rank) :-
    case_of(Adverb, Verb, adverb),
    says(Adverb, Text),
    \+ adverb_rank(Text, _),
    adverb_sense(_, Text, Kind, _, _),
    kind_rank(Kind, Rank).

earlier_kind(Adverb, Rank) :-
    rank_by_kind(Adverb, _, Rank),
    rank_by_kind(Adverb, _, Earlier),
    Earlier < Rank.

%% A liheci takes no object. Its partner comes with 跟, or else stands inside it: 跟老师见面, 帮他的忙.
moved(Person, Verb, Rank, 'liheci-partner') :-
    case_of(Person, Verb, patient),
    partner_rank(Verb, Rank),
    \+ patient_moves(Verb).
source('liheci-partner', fan1994, '2').
fires('liheci-partner', 'agent=我 verb=见面 patient=老师', '老师').
spares('liheci-partner', 'agent=我 verb=担心 patient=他', '他').

partner_rank(Verb, 441) :-
    objectless(Verb, Word),
    \+ takes_owner(Word).
partner_rank(Verb, 830) :-
    objectless(Verb, Word),
    takes_owner(Word).

objectless(Verb, Word) :-
    separable(Verb, Word, _, _),
    verb_property(Word, intransitive).
objectless(Verb, Word) :-
    separable(Verb, Word, _, _),
    takes_owner(Word).

%% precedes(Phrase, Other, Verb): the order itself. Phrases of one rank keep the order of the source.
precedes(Phrase, Other, Verb) :-
    stands_at(Phrase, Verb, Rank),
    stands_at(Other, Verb, Later),
    Rank < Later.
precedes(Phrase, Other, Verb) :-
    stands_at(Phrase, Verb, Rank),
    stands_at(Other, Verb, Rank),
    Phrase < Other.

stands_at(Phrase, Verb, Rank) :-
    placed(Phrase, Verb, Rank, _).
stands_at(Verb, Verb, 700) :-
    frame(Verb, _).

follows(Phrase, Other, Verb) :-
    precedes(Other, Phrase, Verb).

position_in(Phrase, Verb, Rank) :-
    placed(Phrase, Verb, Rank, _).
