% A learner's faults with 把, 被 and counts.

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
fault(Word, Verb, 'ba-missing') :-
    sure(Verb),
    object_before_state(Word, Verb),
    attached(_Place, Verb, state).

leads_person(Word, Place) :-
    oblique(Place, Verb, '进'),
    attached(Word, Verb, object),
    \+ verb_is(Verb, placing),
    leaf_text(Verb, Text),
    \+ shifting_verb(Text).

fault(Word, Verb, 'ba-missing') :-
    familiar(Verb),
    verb_is(Verb, placing),
    joined_preposition(Verb, '在'),
    attached(_Place, Verb, object),
    attached(Word, Verb, second_object),
    \+ written_with_ba(Verb).

fault(Verb, Verb, 'ba-needs-outcome') :-
    sure(Verb),
    written_with_ba(Verb),
    ba_ruled_out(Verb, 'ba-bare-verb'),
    ends_clause(Verb),
    ends_sentence(Verb).
source('ba-needs-outcome', shieh, '4.2').
fires('ba-needs-outcome', '我把这本书看。', '看').
spares('ba-needs-outcome', '我把这本书看完了。', '看').

ends_sentence(Word) :-
    tree_verb(Word),
    \+ later_clause(Word).
later_clause(Word) :-
    tree_verb(Word),
    clause_of(First, First),
    First > Word.

fault(Verb, Verb, 'ba-wrong-verb') :-
    sure(Verb),
    written_with_ba(Verb),
    ba_ruled_out(Verb, 'ba-no-disposal'),
    never_disposes(Verb),
    \+ after_verb_token(Verb).
source('ba-wrong-verb', shieh, '4.2').
fires('ba-wrong-verb', '我把他认识了。', '认识').
spares('ba-wrong-verb', '我把门打开了。', '打开').

fault(Verb, Verb, 'ba-potential') :-
    sure(Verb),
    written_with_ba(Verb),
    possibility(Verb).
source('ba-potential', shieh, '4.2').
fires('ba-potential', '我把这本书看不完。', '看').
spares('ba-potential', '我把这本书看完了。', '看').

possibility(Verb) :-
    potential_result(Verb).
possibility(Verb) :-
    tree_verb(Verb),
    found(Verb, Second, _),
    potential_pair(Verb, Second).
possibility(Verb) :-
    tree_verb(Verb),
    leaf_text(Verb, Text),
    potential_word(Text).

after_verb_token(Word) :-
    next(Verb, Word),
    can_be(Verb, v),
    complement_form(Word).

never_disposes(Verb) :-
    verb_is(Verb, Property),
    state_property(Property).
never_disposes(Verb) :-
    frame(Verb, Text),
    unaffecting(Text).
never_disposes(Verb) :-
    case_of(Result, Verb, result),
    says(Result, '见').

fault(Word, Verb, 'before-ba') :-
    sure(Verb),
    ba_or_bei(Phrase, Verb),
    leads_phrase(Word, Verb),
    Phrase < Word,
    Word < Verb.
source('before-ba', shieh, '4.2').
fires('before-ba', '我把作业没做完。', '没').
spares('before-ba', '我没把作业做完。', '没').

ba_or_bei(Phrase, Verb) :-
    oblique(Phrase, Verb, '把').
ba_or_bei(Phrase, Verb) :-
    oblique(Phrase, Verb, '被').

leads_phrase(Word, Verb) :-
    negation_of(Word, Verb),
    \+ idiomatic_negation(Verb).
leads_phrase(Word, Verb) :-
    case_of(Word, Verb, modal).
leads_phrase(Word, Verb) :-
    attached(Word, Verb, subject),
    \+ has_dependent(Verb, topic),
    nominal_leaf(Word),
    animate_side(Word, Verb),
    \+ several_clauses.

animate_side(Word, Verb) :-
    attached(Word, Verb, subject),
    living_thing(Word).
animate_side(Word, Verb) :-
    attached(Word, Verb, subject),
    written_passive(Verb).

idiomatic_negation(Verb) :-
    frame(Verb, Text),
    regarding_verb(Text).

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

fault(Count, Verb, 'count-after-verb') :-
    familiar(Verb),
    case_of(Count, Verb, quantity),
    Count < Verb,
    says(Count, _),
    counted_by(Count, _),
    lasts(Count),
    written_aspect(Verb, '了'),
    has_doer(Verb),
    \+ marked(Verb, negated),
    \+ has_case(Verb, adverb),
    \+ counted_object(Verb),
    \+ has_case(Verb, result),
    \+ verb_is(Verb, momentary).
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

counted_object(Verb) :-
    case_of(Patient, Verb, patient),
    indefinite(Patient).
counted_object(Verb) :-
    case_of(Count, Verb, quantity),
    Count > Verb.
ordinal_count(Word) :-
    tree_leaf(Word, _, _),
    token(Word, Text),
    ordinal_start(Text).
