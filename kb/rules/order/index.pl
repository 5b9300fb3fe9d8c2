% Order: where each phrase of a verb stands, and when 把 is needed. After Shieh et al.
% It reads a frame of semantic cases, which comes from the user, from a parse or from a Japanese sentence.

% --- Given
builds_on(order, words).    % the tokens of a Chinese sentence, with their endings and lengths
builds_on(order, parsing).  % its tree, which reading.pl turns into a frame
:- dynamic frame_verb/2, frame_case/3, frame_text/2, frame_aspect/2, frame_mark/2, frame_character/3, frame_ending/2.
input(frame_verb).       % frame_verb(Verb, Text): a verb of the frame that the user typed
input(frame_case).       % frame_case(Phrase, Verb, Case): one of its phrases, and the key that it was given under
input(frame_text).       % frame_text(Phrase, Text): the Chinese of that phrase
input(frame_aspect).     % frame_aspect(Verb, Marker): 了, 过, 着, 在 or 正在
input(frame_mark).       % frame_mark(Verb, Mark): negated, passive or emphasis
input(frame_character).  % frame_character(Phrase, Index, Character): its first three
input(frame_ending).     % frame_ending(Phrase, Character): its last

% --- Concludes
stage(order, zh_piece).         % the words of each verb and phrase, with the ranks that sort them
stage(order, zh_child).         % the phrases that are sorted in among those words
stage(order, order_decision).   % the choices that are reported, each with its rule
stage(order, placed).           % the rank of each phrase, and the rule that gave it
stage(order, impossible_frame). % a frame that no sentence could hold
stage(order, case_of).          % the semantic case of each phrase
% For other stages, and for users' rules.
offers(adverb_rank). offers(as_marker). offers(ba). offers(bare_recipient_verb). offers(case_rank). offers(ends_up_at).
offers(existential). offers(has_case). offers(object_before_state). offers(opened_by). offers(own_preposition).
offers(placed). offers(plain_negation). offers(precedes). offers(pronoun_phrase). offers(sent_on). offers(separable).
offers(subject_of). offers(verb_is). offers(wraps).
% What the invariants of review read.
offers_to(review, negated_by). offers_to(review, preposition_of).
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
accepts(moved). accepts(order_decision). accepts(plural). accepts(pointed_at). accepts(presents). accepts(says).
accepts(scene_only). accepts(special_preposition). accepts(surface_place). accepts(turned_into). accepts(zh_child).
accepts(zh_piece).
% This stage reads these three but has no clause for them: only later stages conclude them.
accepts(verbatim).             % from review: a split or doubled verb, which keeps the form that it was typed in
accepts(partner_preposition).  % from review: the preposition, 跟 or another, that a liheci gives its partner
accepts(plain_scope).          % from to_chinese: a scope not marked by について, which never opens the sentence

% --- Promises
invariants(order, order_violation).
promises('no-phrase-lost').     % every phrase of the frame is in the sentence
promises('no-phrase-doubled').  % none has two places or two prepositions
promises('order-total').        % of any two phrases, one comes first
promises('no-cycle').           % no phrase comes both before and after another
promises('ba-consistent').      % 把 is never both used and ruled out

% --- Files
:- discontiguous ba/2, ba_ruled_out/2, case_of/3, clausal/1, describes/1, disposes/1, frame/2, has_aspect/2,
    indefinite/1, is_duration/1, le_at_end/1, locating/2, marked/2, marked_order/2, moved/4, negated_by/3,
    order_decision/3, order_of/2, order_violation/2, placed/4, plural/1, pointed_at/1, presents/1, says/2,
    scene_only/1, several_predicates/2, special_preposition/3, surface_place/1, turned_into/1, zh_child/4, zh_piece/4.
read_by_python(searched_verb). read_by_python(searched_phrase).
:- include('../../facts/order/adverbs.pl').
:- include('../../facts/order/cases.pl').
:- include('../../facts/order/columns.pl').
:- include('../../facts/order/invariants.pl').
:- include('../../facts/order/nouns.pl').
:- include('../../facts/order/verbs.pl').
:- include('frames.pl').
:- include('ba.pl').
:- include('patterns.pl').
:- include('slots.pl').
:- include('words.pl').
:- include('reading.pl').
:- include('written_ba.pl').
:- include('overrides.pl').
:- include('invariants.pl').
:- include('../../wording/order/ba.pl').
:- include('../../wording/order/frames.pl').
:- include('../../wording/order/invariants.pl').
:- include('../../wording/order/patterns.pl').
:- include('../../wording/order/slots.pl').
:- include('../../wording/order/words.pl').
:- include('../../wording/order/written_ba.pl').
