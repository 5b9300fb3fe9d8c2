% Order: where each phrase of a verb stands, and when 把 is needed. After Shieh et al.
% It reads a frame of semantic cases, which comes from the user, from a parse or from a Japanese sentence.

% --- Given
builds_on(order, words). builds_on(order, parsing).
:- dynamic frame_verb/2, frame_case/3, frame_text/2, frame_aspect/2, frame_mark/2, frame_character/3, frame_ending/2.
input(frame_verb).       % frame_verb(Verb, Text)
input(frame_case).       % frame_case(Phrase, Verb, Case)
input(frame_text).       % frame_text(Phrase, Text)
input(frame_aspect).     % frame_aspect(Verb, Marker)
input(frame_mark).       % frame_mark(Verb, Mark): negated, passive or emphasis
input(frame_character).  % frame_character(Phrase, Index, Character): its first three
input(frame_ending).     % frame_ending(Phrase, Character): its last

% --- Concludes
stage(order, zh_piece).
stage(order, zh_child).
stage(order, order_decision).
stage(order, placed).
stage(order, impossible_frame).
stage(order, case_of).
% For other stages, and for users' rules.
offers(action_alone). offers(adverb_rank). offers(as_marker). offers(ba). offers(bare_recipient_verb).
offers(case_rank). offers(ends_up_at). offers(existential). offers(has_case). offers(object_before_state).
offers(opened_by). offers(opening_relation). offers(own_preposition). offers(placed). offers(plain_negation).
offers(precedes). offers(pronoun_phrase). offers(sent_on). offers(separable). offers(showing). offers(subject_of).
offers(verb_is). offers(wraps).
% Inner steps that only an explanation may read.
offers_to(explain, destination). offers_to(explain, frame_aspect_word). offers_to(explain, joins_verb).
offers_to(explain, marked_order). offers_to(explain, negated_by). offers_to(explain, negation_kind).
offers_to(explain, outcome). offers_to(explain, preposition_of). offers_to(explain, progressive_word).
offers_to(explain, several_predicates). offers_to(explain, stands_at). offers_to(explain, subject_is_place).
offers_to(explain, timed_case). offers_to(explain, total_adverb). offers_to(explain, verb_of_having).
offers_to(explain, written_negation).
% Other stages may read these, and add clauses to them.
accepts(ba_ruled_out). accepts(case_of). accepts(clausal). accepts(describes). accepts(disposes). accepts(frame).
accepts(has_aspect). accepts(indefinite). accepts(is_duration). accepts(le_at_end). accepts(locating). accepts(marked).
accepts(moved). accepts(order_decision). accepts(partner_preposition). accepts(plain_scope). accepts(plural).
accepts(pointed_at). accepts(presents). accepts(says). accepts(scene_only). accepts(special_preposition).
accepts(surface_place). accepts(turned_into). accepts(verbatim). accepts(zh_child). accepts(zh_piece).

% --- Promises
invariants(order, order_violation).
promises('no-phrase-lost').
promises('no-phrase-doubled').
promises('order-total').
promises('no-cycle').
promises('ba-consistent').

% --- Files
:- discontiguous ba/2, ba_ruled_out/2, case_of/3, clausal/1, describes/1, disposes/1, frame/2, has_aspect/2,
    indefinite/1, is_duration/1, le_at_end/1, locating/2, marked/2, marked_order/2, moved/4, negated_by/3,
    order_decision/3, order_of/2, order_violation/2, placed/4, plural/1, pointed_at/1, presents/1, says/2,
    scene_only/1, several_predicates/2, special_preposition/3, surface_place/1, turned_into/1, zh_child/4, zh_piece/4.
read_by_python(searched_verb). read_by_python(searched_phrase).
:- include('../../facts/order/ba.pl').
:- include('../../facts/order/cases.pl').
:- include('../../facts/order/frames.pl').
:- include('../../facts/order/invariants.pl').
:- include('../../facts/order/reading.pl').
:- include('../../facts/order/words.pl').
:- include('frames.pl').
:- include('ba.pl').
:- include('patterns.pl').
:- include('slots.pl').
:- include('words.pl').
:- include('reading.pl').
:- include('invariants.pl').
:- include('../../wording/order/ba.pl').
:- include('../../wording/order/frames.pl').
:- include('../../wording/order/invariants.pl').
:- include('../../wording/order/patterns.pl').
:- include('../../wording/order/reading.pl').
:- include('../../wording/order/slots.pl').
:- include('../../wording/order/words.pl').
