% A learner's faults with 把, 被 and counts. The example of a fault is the faulty sentence.

%% 把 is missing where the object keeps a required place from the verb (condition 1): 他放钥匙在桌子上.
fault(Word, Verb, 'ba-missing') :-
    familiar(Verb),
    ba(Verb, 'ba-1'),
    \+ written_with_ba(Verb),
    case_of(Word, Verb, patient),
    Word > Verb,
    oblique(Place, Verb, '在'),
    Place > Word.
source('ba-missing', shieh, '4.2').
fires('ba-missing', '他放钥匙在桌子上。', '钥匙').
spares('ba-missing', '他把钥匙放在桌子上。', '钥匙').

%% 把 is missing where a known object keeps the verb from what it is put into or turned into.
fault(Word, Verb, 'ba-missing') :-
    sure(Verb),
    sent_on(Place, Verb),
    attached(Word, Verb, object),
    \+ indefinite(Word),
    \+ written_with_ba(Verb),
    \+ written_passive(Verb),
    frame(Verb, Text),
    \+ pivot_word(Text),
    \+ motion_verb(Text),
    \+ vehicle_verb(Text),
    \+ leads_person(Word, Place).
%% 把 is missing where the object stands between the verb and 得: 他打扫房间得很干净.
fault(Word, Verb, 'ba-missing') :-
    sure(Verb),
    object_before_state(Word, Verb),
    attached(_Place, Verb, state).

%% leads_person(Word, Place): the verb does not put its object Word into Place, so 进 is a second verb.
leads_person(Word, Place) :-
    oblique(Place, Verb, '进'),
    attached(Word, Verb, object),
    \+ verb_is(Verb, placing),
    leaf_text(Verb, Text),
    \+ shifting_verb(Text).

%% 把 is missing where the object comes after the place that it reaches.
fault(Word, Verb, 'ba-missing') :-
    familiar(Verb),
    verb_is(Verb, placing),
    joined_preposition(Verb, '在'),
    attached(_Place, Verb, object),
    attached(Word, Verb, second_object),
    \+ written_with_ba(Verb).

%% A sentence with 把 ends in a bare verb: 我把这本书看.
fault(Verb, Verb, 'ba-needs-outcome') :-
    sure(Verb),
    written_with_ba(Verb),
    ba_ruled_out(Verb, 'ba-bare-verb'),
    ends_clause(Verb),
    ends_sentence(Verb).
source('ba-needs-outcome', shieh, '4.2').
fires('ba-needs-outcome', '我把这本书看。', '看').
spares('ba-needs-outcome', '我把这本书看完了。', '看').

%% ends_sentence(Word): the verb Word is in the last clause of the sentence: 我学汉语.
ends_sentence(Word) :-
    tree_verb(Word),
    \+ later_clause(Word).

%% later_clause(Word): another clause follows that of the verb Word: 我看书，他写字.
later_clause(Word) :-
    tree_verb(Word),
    clause_of(First, First),
    First > Word.

%% 把 goes with a verb that does nothing to its object: 我把他认识了.
fault(Verb, Verb, 'ba-wrong-verb') :-
    sure(Verb),
    written_with_ba(Verb),
    ba_ruled_out(Verb, 'ba-no-disposal'),
    never_disposes(Verb),
    \+ after_verb_token(Verb).
source('ba-wrong-verb', shieh, '4.2').
fires('ba-wrong-verb', '我把他认识了。', '认识').
spares('ba-wrong-verb', '我把门打开了。', '打开').

%% 把 goes with a complement of possibility, which tells no outcome: 我把这本书看不完.
fault(Verb, Verb, 'ba-potential') :-
    sure(Verb),
    written_with_ba(Verb),
    possibility(Verb).
source('ba-potential', shieh, '4.2').
fires('ba-potential', '我把这本书看不完。', '看').
spares('ba-potential', '我把这本书看完了。', '看').

%% possibility(Verb): Verb says that a result can be reached, or that it cannot.
%% 得 or 不 stands before its result: 我搬不动这张桌子.
possibility(Verb) :-
    potential_result(Verb).
%% 得 or 不 splits a liheci of verb and complement: 他离不开家.
possibility(Verb) :-
    tree_verb(Verb),
    found(Verb, Second, _),
    potential_pair(Verb, Second).
%% The whole form is one word: 我/r 买不起/v 房子/n.
possibility(Verb) :-
    tree_verb(Verb),
    leaf_text(Verb, Text),
    potential_word(Text).

%% after_verb_token(Word): Word may be the complement of a verb just before it, and no verb of its own: 他把书拿去.
after_verb_token(Word) :-
    next(Verb, Word),
    can_be(Verb, v),
    complement_form(Word).

%% never_disposes(Verb): Verb leaves its object as it was, so surely that 把 is a fault.
%% A verb of state or feeling: 我把他喜欢了.
never_disposes(Verb) :-
    verb_is(Verb, Property),
    state_property(Property).
%% A verb of perceiving, meeting, going and the like: 我把北京去了.
never_disposes(Verb) :-
    frame(Verb, Text),
    unaffecting(Text).
%% Any verb with the result 见.
never_disposes(Verb) :-
    case_of(Result, Verb, result),
    says(Result, '见').

%% A word that belongs before the phrase with 把 or 被 stands after it: 我把作业没做完.
fault(Word, Verb, 'before-ba') :-
    sure(Verb),
    ba_or_bei(Phrase, Verb),
    leads_phrase(Word, Verb),
    Phrase < Word,
    Word < Verb.
source('before-ba', shieh, '4.2').
fires('before-ba', '我把作业没做完。', '没').
spares('before-ba', '我没把作业做完。', '没').

%% ba_or_bei(Phrase, Verb): Phrase comes before Verb with 把 or 被: 我把作业做完了, 鱼被猫吃了.
ba_or_bei(Phrase, Verb) :-
    fifth_slot_preposition(Text),
    oblique(Phrase, Verb, Text).

%% leads_phrase(Word, Verb): Word belongs before any phrase of Verb with 把 or 被.
%% A negation: 我没把作业做完.
leads_phrase(Word, Verb) :-
    negation_of(Word, Verb),
    \+ idiomatic_negation(Verb).
%% A modal: 我想把作业做完.
leads_phrase(Word, Verb) :-
    case_of(Word, Verb, modal).
%% The subject: 我把作业做完了.
leads_phrase(Word, Verb) :-
    attached(Word, Verb, subject),
    \+ has_dependent(Verb, topic),
    nominal_leaf(Word),
    animate_side(Word, Verb),
    \+ several_clauses.

%% animate_side(Word, Verb): the subject Word is surely the subject, and no part of the phrase with 把 or 被.
%% It is alive: 我把作业做完了.
animate_side(Word, Verb) :-
    attached(Word, Verb, subject),
    living_thing(Word).
%% The verb is passive, so its subject may well be a thing: 杯子被弟弟打碎了.
animate_side(Word, Verb) :-
    attached(Word, Verb, subject),
    written_passive(Verb).

%% idiomatic_negation(Verb): Verb is one of regarding, whose negation may follow the phrase with 把: 他把我不当人.
idiomatic_negation(Verb) :-
    frame(Verb, Text),
    regarding_verb(Text).

%% A count stands before a pronoun object, against order F: 我见过两次他.
fault(Count, Verb, 'count-side') :-
    sure(Verb),
    case_of(Count, Verb, quantity),
    case_of(Pronoun, Verb, patient),
    Verb < Count,
    Count < Pronoun,
    precedes(Pronoun, Count, Verb),
    \+ says(Count, '一下'),
    \+ says(Pronoun, '自己'),
    \+ has_dependent(Verb, then).
source('count-side', shieh, '2').
fires('count-side', '我见过两次他。', '两次').
spares('count-side', '我见过他两次。', '两次').

%% A length of time stands before a verb with 了: 我两个小时学习了.
fault(Count, Verb, 'count-after-verb') :-
    familiar(Verb),
    case_of(Count, Verb, quantity),
    Count < Verb,
    says(Count, _),
    counted_by(Count, _),
    lasts(Count),
    next(Verb, Marker),
    token(Marker, '了'),
    has_doer(Verb),
    \+ marked(Verb, negated),
    \+ has_case(Verb, adverb),
    \+ counted_object(Verb),
    \+ has_case(Verb, result),
    \+ verb_is(Verb, momentary).
%% A number of times stands before a verb with 过: 我两次去过北京.
fault(Count, Verb, 'count-after-verb') :-
    familiar(Verb),
    case_of(Count, Verb, quantity),
    Count < Verb,
    counted_by(Count, _),
    \+ lasts(Count),
    written_aspect(Verb, '过'),
    has_doer(Verb),
    \+ marked(Verb, negated),
    \+ has_case(Verb, adverb),
    \+ has_dependent(Count, counted),
    category(Count, num),
    \+ ordinal_count(Count).
source('count-after-verb', shieh, '3').
fires('count-after-verb', '我两个小时学习了。', '两').
spares('count-after-verb', '我学习了两个小时。', '两').

%% counted_object(Verb): Verb has another count, so a time before it is how long that much took.
%% The object is counted: 我两个小时看了三本书.
counted_object(Verb) :-
    case_of(Patient, Verb, patient),
    indefinite(Patient).
%% A count follows the verb: 我一天去了三次.
counted_object(Verb) :-
    case_of(Count, Verb, quantity),
    Count > Verb.

%% ordinal_count(Word): the count Word tells which time, or just says many, and may precede the verb: 我第一次去北京.
ordinal_count(Word) :-
    tree_leaf(Word, _, _),
    token(Word, Text),
    ordinal_start(Text).
