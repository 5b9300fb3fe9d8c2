% The nine slots: Shieh et al., sections 3 and 4.1. A phrase gets a rank, whose hundreds digit is its slot.
% facts/order/cases.pl has the ranks of the cases, and words.pl lists those of the verb and its markers.

%% placed(Phrase, Verb, Rank, Rule): Rule gives Phrase its one place, Rank, in the clause of Verb.
%% A phrase that no rule moves takes the slot of its case: 我明天去.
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

%% slot_number(Rank, Slot): the rank of a case lies in this slot.
slot_number(Rank, Slot) :-
    case_rank(_, Rank),
    slot_start(Slot, Start),
    Rank >= Start,
    Rank < Start + 100.

% slot_start(Slot, Rank): the first rank of each slot. Slot 0 is ours, for what opens a clause ahead of the nine: 但是.
slot_start(0, 0).
slot_start(1, 100). slot_start(2, 200). slot_start(3, 300). slot_start(4, 400). slot_start(5, 500).
slot_start(6, 600). slot_start(7, 700). slot_start(8, 800). slot_start(9, 900).

%% moved(Phrase, Verb, Rank, Rule): Rule puts Phrase at Rank, and not in the usual slot of its case.
%% Where a case has several slots, the order of the source picks one: 明天我去.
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

%% subject_of(Phrase, Verb): Phrase is the subject of Verb.
%% The agent of an active verb: 猫吃鱼.
subject_of(Agent, Verb) :-
    case_of(Agent, Verb, agent),
    \+ marked(Verb, passive).
%% The patient of a passive one: 鱼被猫吃了.
subject_of(Patient, Verb) :-
    case_of(Patient, Verb, patient),
    marked(Verb, passive).

%% compared_with(Phrase, Verb): Phrase is the standard that an adjective measures against: 他比我高.
compared_with(Phrase, Verb) :-
    case_of(Phrase, Verb, basis),
    describes(Verb).

%% The orders B to E move the patient, the agent or the place: 他把车停在门口.
moved(Phrase, Verb, Rank, 'slot-of-order') :-
    marked_order(Verb, Order),
    order_moves(Order, Case, Rank),
    case_of(Phrase, Verb, Case),
    \+ retained(Phrase, Verb).
%% Order D with two objects moves the first: agent=小偷 verb=偷 recipient=他 patient=钱包 aspect=了 passive=true.
moved(Phrase, Verb, 300, 'slot-of-order') :-
    loses(Phrase, Verb),
    marked_order(Verb, Order),
    Order = 'order-D',
    case_of(Phrase, Verb, _Case).
source('slot-of-order', shieh, '3').
fires('slot-of-order', 'agent=他 verb=停 patient=车 place=门口', '车').
spares('slot-of-order', 'agent=他 verb=停 patient=车', '车').

%% retained(Thing, Verb): what is taken stays after the passive verb:
%% agent=小偷 verb=偷 recipient=他 patient=钱包 aspect=了 passive=true.
retained(Thing, Verb) :-
    loses(_, Verb),
    marked(Verb, passive),
    case_of(Thing, Verb, patient).

% order_moves(Order, Case, Rank): where each of the orders B to E puts a case.
order_moves('order-B', patient, 405). order_moves('order-C', patient, 500). order_moves('order-D', patient, 300).
order_moves('order-D', agent, 500). order_moves('order-E', place, 300). order_moves('order-E', agent, 900).
order_moves('order-E', time_point, 200).

%% The swap of order F. A pronoun comes before the count, though a noun follows it: 我见过他两次.
moved(Phrase, Verb, 810, 'pronoun-before-count') :-
    case_of(Phrase, Verb, patient),
    pronoun_phrase(Phrase),
    marked_order(Verb, 'order-F'),
    \+ partner_rank(Verb, _),
    \+ existential(Verb).
source('pronoun-before-count', shieh, '2').
fires('pronoun-before-count', 'agent=我 verb=见 patient=他 quantity=两次', '他').
spares('pronoun-before-count', 'agent=我 verb=去 patient=北京 quantity=两次', '北京').

%% required_place(Place, Verb, Rule): Place is where the action of Verb leaves someone or something (section 4.1).
%% 在 and its place follow a verb that requires the place; any other place only sets the scene: 他住在东京.
required_place(Place, Verb, 'place-required') :-
    case_of(Place, Verb, place),
    locating(Verb, _Kind),
    \+ scene_only(Place),
    \+ crowded(Verb),
    \+ existential(Verb).
source('place-required', shieh, '4.1').
fires('place-required', 'agent=他 verb=住 place=东京', '东京').
spares('place-required', 'agent=他 verb=说 patient=汉语 place=教室里', '教室里').

%% locating(Verb, Kind): Verb requires a place, being a verb of posture, appearing or placing.
%% The lexicon says which: 他坐在椅子上.
locating(Verb, Kind) :-
    verb_is(Verb, Kind),
    locating_kind(Kind).
%% 在 as a verb counts as posture: agent=他 verb=在 place=家.
locating(Verb, posture) :-
    frame(Verb, '在').

% locating_kind(Property): the paper's three kinds of verb that a place follows.
locating_kind(posture). locating_kind(appearing). locating_kind(placing).

%% scene_only(Place): Place only tells where the action happens, though its verb could require a place.
%% With a verb of writing, a place that is no surface is where the writer sits: agent=他 verb=写 place=教室里.
scene_only(Place) :-
    case_of(Place, Verb, place),
    frame(Verb, Text),
    marking_verb(Text),
    \+ surface_place(Place).

%% crowded(Verb): something else has the room after Verb, so its place goes in front.
%% A count, a complement or a goal: 他在北京住了三年.
crowded(Verb) :-
    has_case(Verb, Case),
    after_verb_case(Case).
%% Any aspect marker but 了: 他在沙发上坐着.
crowded(Verb) :-
    has_aspect(Verb, Marker),
    Marker \= '了'.

% after_verb_case(Case): the cases that follow the verb and leave no room there for a place.
after_verb_case(quantity). after_verb_case(result). after_verb_case(state). after_verb_case(goal).

%% object_stays(Verb): the patient stays behind Verb, so a place goes in front: 他在桌子上放了一本书.
object_stays(Verb) :-
    has_case(Verb, patient),
    \+ patient_moves(Verb).

%% A required place follows the verb, if no object stays there: 他住在东京.
moved(Place, Verb, 915, 'place-after-verb') :-
    required_place(Place, Verb, _),
    \+ object_stays(Verb).
source('place-after-verb', shieh, '4.1').
fires('place-after-verb', 'agent=他 verb=住 place=东京', '东京').
spares('place-after-verb', 'agent=他 verb=放 patient=一本书 place=桌子上', '桌子上').

%% The recipient is the first of two objects, in slot 8: 我送他一本书.
moved(Person, Verb, 800, 'first-object') :-
    case_of(Person, Verb, recipient),
    verb_is(Verb, two_objects),
    \+ loses(Person, Verb).
%% So is the one from whom a thing is taken: agent=小偷 verb=偷 recipient=他 patient=钱包 aspect=了.
moved(Person, Verb, 800, 'first-object') :-
    loses(Person, Verb),
    \+ marked(Verb, passive).
source('first-object', shieh, '3').
fires('first-object', 'agent=我 verb=送 recipient=他 patient=一本书', '他').
spares('first-object', 'agent=我 verb=写 recipient=妈妈 patient=信', '妈妈').

%% Slot 6 lies between the phrase with 把 or 被 and the verb.
%% 都 stands there, after what it covers: 他把饺子都吃了.
moved(Phrase, Verb, 600, 'slot-6') :-
    totality(Phrase, Verb),
    ba(Verb, _).
%% So does a direction.
moved(Phrase, Verb, 610, 'slot-6') :-
    case_of(Phrase, Verb, direction),
    ba(Verb, _).
source('slot-6', shieh, '3').
fires('slot-6', 'agent=他 verb=吃 patient=饺子 adverb=都 aspect=了', '都').
spares('slot-6', 'agent=我们 verb=吃 patient=饺子 adverb=都 aspect=了', '都').

%% Any other adverb stands in slot 4, among those of its kind: 我也去.
moved(Adverb, Verb, Rank, 'adverb-position') :-
    case_of(Adverb, Verb, adverb),
    adverb_place(Adverb, Verb, Rank),
    \+ after_ba(Adverb).
source('adverb-position', yang_valency, '5.4').
fires('adverb-position', 'agent=我 verb=去 adverb=也', '也').

%% after_ba(Adverb): Adverb covers the object of 把, and so follows it: 他把饺子都吃了.
after_ba(Adverb) :-
    totality(Adverb, Verb),
    ba(Verb, _).

%% adverb_place(Adverb, Verb, Rank): where Adverb stands among the adverbials of Verb.
%% Most keep their usual rank: 我也去.
adverb_place(Adverb, Verb, Rank) :-
    usual_rank(Adverb, Verb, Rank),
    \+ grades_modal(Adverb, Verb).
%% A degree stands before the modal that it grades: 我很想去.
adverb_place(Adverb, Verb, 415) :-
    grades_modal(Adverb, Verb).

%% grades_modal(Adverb, Verb): Adverb tells a degree, and Verb has a modal for it to grade: 我很想去.
grades_modal(Adverb, Verb) :-
    usual_rank(Adverb, Verb, 470),
    case_of(Modal, Verb, modal),
    \+ ungraded_modal_of(Modal).

%% ungraded_modal_of(Phrase): the modal is one that no degree can grade: agent=你 modal=不要 adverb=太 verb=担心.
ungraded_modal_of(Phrase) :-
    says(Phrase, Text),
    ungraded_modal(Text).

%% usual_rank(Adverb, Verb, Rank): the rank that Adverb has by its meaning.
%% A few adverbs have a rank of their own: 我们一起去.
usual_rank(Adverb, Verb, Rank) :-
    case_of(Adverb, Verb, adverb),
    says(Adverb, Text),
    adverb_rank(Text, Rank).
%% The rest go by their kind, and by the earliest if they are of several: 他已经走了.
usual_rank(Adverb, Verb, Rank) :-
    rank_by_kind(Adverb, Verb, Rank),
    \+ earlier_kind(Adverb, Rank).

%% rank_by_kind(Adverb, Verb, Rank): a sense of Adverb is of a kind, such as time or mood, that stands at Rank.
rank_by_kind(Adverb, Verb, Rank) :-
    case_of(Adverb, Verb, adverb),
    says(Adverb, Text),
    \+ adverb_rank(Text, _),
    adverb_sense(_, Text, Kind, _, _),
    kind_rank(Kind, Rank).

%% earlier_kind(Adverb, Rank): Adverb has another sense, of a kind that stands before Rank.
earlier_kind(Adverb, Rank) :-
    rank_by_kind(Adverb, _, Rank),
    rank_by_kind(Adverb, _, Earlier),
    Earlier < Rank.

%% A liheci takes no object. Its partner comes with 跟, or else stands inside it: agent=我 verb=见面 patient=老师.
moved(Person, Verb, Rank, 'liheci-partner') :-
    case_of(Person, Verb, patient),
    partner_rank(Verb, Rank),
    \+ patient_moves(Verb).
source('liheci-partner', fan1994, '2').
fires('liheci-partner', 'agent=我 verb=见面 patient=老师', '老师').
spares('liheci-partner', 'agent=我 verb=担心 patient=他', '他').

%% partner_rank(Verb, Rank): where the person stands whom the liheci Verb concerns.
%% Before the verb, as in 跟老师见面: agent=我 verb=见面 patient=老师.
partner_rank(Verb, 441) :-
    objectless(Verb, Word),
    \+ takes_owner(Word).
%% Inside it, as in 帮他的忙: agent=我 verb=帮忙 patient=他.
partner_rank(Verb, 830) :-
    objectless(Verb, Word),
    takes_owner(Word).

%% objectless(Verb, Word): Verb is the liheci Word, which no object can follow.
%% The lexicon calls it intransitive: 我们明天见面.
objectless(Verb, Word) :-
    separable(Verb, Word, _, _),
    verb_property(Word, intransitive).
%% It takes its person inside, as the owner of its second part: 他常常帮忙.
objectless(Verb, Word) :-
    separable(Verb, Word, _, _),
    takes_owner(Word).

%% precedes(Phrase, Other, Verb): Phrase comes before Other in the clause of Verb. Either may be the verb itself.
%% The lower rank comes first: 我明天去.
precedes(Phrase, Other, Verb) :-
    stands_at(Phrase, Verb, Rank),
    stands_at(Other, Verb, Later),
    Rank < Later.
%% Phrases of one rank keep the order of the source: 我跟他跟你都说过.
precedes(Phrase, Other, Verb) :-
    stands_at(Phrase, Verb, Rank),
    stands_at(Other, Verb, Rank),
    Phrase < Other.

%% stands_at(Phrase, Verb, Rank): the rank of a phrase of Verb, or of Verb itself, which is slot 7.
stands_at(Phrase, Verb, Rank) :-
    placed(Phrase, Verb, Rank, _).
stands_at(Verb, Verb, 700) :-
    frame(Verb, _).

%% follows(Phrase, Other, Verb): Phrase comes after Other. It answers the question why it does.
follows(Phrase, Other, Verb) :-
    precedes(Other, Phrase, Verb).

%% position_in(Phrase, Verb, Rank): the rank of Phrase, by whatever rule. It answers the question why it stands there.
position_in(Phrase, Verb, Rank) :-
    placed(Phrase, Verb, Rank, _).
