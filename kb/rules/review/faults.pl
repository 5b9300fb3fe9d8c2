% A learner's faults: where the sentence as written differs from what the ordering rules make of it, in a way that
% no writer would choose. fault(Word, Verb, Rule). Where the analysis is unsure, no rule speaks.

%% A short clause with one tree, and no quotation, list or foreign word in it.
sure(Verb) :-
    tree_verb(Verb),
    clause_of(Verb, First),
    \+ unsure_clause(First),
    \+ has_dependent(Verb, de).

unsure_clause(First) :-
    in_pieces(Word),
    clause_of(Word, First).
unsure_clause(First) :-
    clause_of(Word, First),
    longest_reviewed(Length),
    Word - First >= Length.
unsure_clause(First) :-
    clause_of(Word, First),
    shape(Word, Shape),
    Shape \= digits.
longest_reviewed(14).

%% The lexicon knows the verb well enough to judge what follows it.
familiar(Verb) :-
    sure(Verb),
    verb_is(Verb, _),
    \+ outside_verb(Verb).
outside_verb(Verb) :-
    frame(Verb, Text),
    copula(Text).

misplaced(Word, Verb, Case) :-
    case_of(Word, Verb, Case),
    Word > Verb,
    precedes(Word, Verb, Verb).

fault(Word, Verb, 'adverbial-after-verb') :-
    sure(Verb),
    misplaced(Word, Verb, Case),
    never_after(Case),
    has_doer(Verb),
    \+ may_follow(Word, Verb).
source('adverbial-after-verb', shieh, '3').
fires('adverbial-after-verb', '我去公园跟朋友。', '朋友').
spares('adverbial-after-verb', '我跟朋友去公园。', '朋友').
never_after(time_point). never_after(time_from). never_after(companion). never_after(instrument). never_after(source).
never_after(purpose). never_after(scope). never_after(basis). never_after(adverb). never_after(manner).
never_after(means). never_after(direction).

has_doer(Verb) :-
    case_of(Agent, Verb, agent),
    living_thing(Agent).
has_doer(Verb) :-
    tree_root(Verb),
    has_case(Verb, agent),
    full_stop,
    \+ several_clauses.
has_doer(Verb) :-
    attached(Verb, Please, _),
    leaf_text(Please, '请').
has_doer(Verb) :-
    dependent_text(Verb, adverb, '别').
has_doer(Verb) :-
    attached(Verb, Outer, Relation),
    Relation \= modifier,
    case_of(Agent, Outer, agent),
    pronoun_phrase(Agent).

may_follow(Word, Verb) :-
    own_preposition(Word, Text),
    case_of(Word, Verb, _),
    \+ leading_preposition(Text).
may_follow(Word, Verb) :-
    case_of(Word, Verb, adverb),
    says(Word, Text),
    \+ bound_adverb(Text),
    \+ adverb_rank(Text, _),
    \+ common_adverb(Text).
may_follow(Word, Verb) :-
    case_of(Word, Verb, adverb),
    says(Word, Text),
    trailing_adverb(Text).
may_follow(Word, Verb) :-
    case_of(Word, Verb, time_point),
    frame(Verb, Text),
    takes_time(Text).
may_follow(Word, Verb) :-
    case_of(Word, Verb, time_point),
    says(Word, Text),
    \+ noun_sense(_, Text, time_point, _, _, _, _),
    \+ counted_by(Word, _).
may_follow(Word, Verb) :-
    case_of(Word, Verb, time_point),
    has_dependent(Word, count).
may_follow(Word, Verb) :-
    case_of(Word, Verb, time_point),
    joined_preposition(Verb, _),
    \+ has_dependent(Verb, object).
may_follow(Word, Verb) :-
    case_of(Word, Verb, time_point),
    own_preposition(Word, '在'),
    \+ has_dependent(Verb, object),
    \+ action_word(Verb).
may_follow(Word, Verb) :-
    attached(Word, Verb, _),
    tree_leaf(Before, Last, _),
    next(Last, Word),
    leaf_text(Before, Text),
    position_japanese(Text, _),
    joined_preposition(Verb, _).
may_follow(Word, Verb) :-
    attached(Word, Verb, object),
    joined_preposition(Verb, _).
action_word(Verb) :-
    leaf_text(Verb, Text),
    action_alone(Text).
may_follow(Word, Verb) :-
    case_of(Word, Verb, _),
    frame(Verb, Text),
    modal_verb(Text).
may_follow(Word, Verb) :-
    case_of(Word, Verb, companion),
    \+ living_thing(Word).
may_follow(Word, Verb) :-
    case_of(Word, Verb, direction),
    \+ living_thing(Word),
    \+ has_dependent(Verb, object).

fault(Word, Verb, 'place-side') :-
    sure(Verb),
    \+ outside_verb(Verb),
    misplaced(Word, Verb, place),
    own_preposition(Word, '在'),
    has_doer(Verb),
    everyday_action(Word, Verb).
source('place-side', shieh, '4.1').
fires('place-side', '他吃饭在食堂。', '食堂').
spares('place-side', '他住在东京。', '东京').

everyday_action(Word, Verb) :-
    oblique(Word, Verb, _),
    \+ verb_is(Verb, placing),
    \+ frame(Verb, '有').
everyday_action(Word, Verb) :-
    attached(Word, Verb, object),
    frame(Verb, Text),
    scene_verb(Text),
    \+ written_with_ba(Verb),
    \+ written_passive(Verb).
everyday_action(Word, Verb) :-
    attached(Word, Verb, object),
    separable(Verb, _, _, _),
    \+ locating(Verb, _),
    \+ written_with_ba(Verb).
everyday_action(Word, Verb) :-
    attached(Word, Verb, object),
    tree_leaf(Verb, Last, v),
    Last > Verb,
    \+ doubled(Verb, Last, _),
    leans(Last, n).

fault(Word, Verb, 'place-too-early') :-
    familiar(Verb),
    written_with_ba(Verb),
    case_of(Word, Verb, place),
    Word < Verb,
    placed(Word, Verb, _, 'place-after-verb'),
    \+ has_dependent(Verb, object).
fault(Word, Verb, 'place-too-early') :-
    sure(Verb),
    ends_up_at(Word, Verb),
    \+ placed(Word, Verb, _, 'slot-of-case').
source('place-too-early', shieh, '4.1').
fires('place-too-early', '他把书在桌子上放了。', '桌子上').
spares('place-too-early', '他在桌子上放了一本书。', '桌子').

locating(Verb, placing) :-
    tree_verb(Verb),
    leaf_text(Verb, Text),
    leaving_verb(Text),
    oblique(_, Verb, '在'),
    \+ verb_is(Verb, placing).
turned_into(Verb) :-
    tree_verb(Verb),
    leaf_text(Verb, Text),
    leaving_verb(Text).
disposes(Verb) :-
    tree_verb(Verb),
    leaf_text(Verb, Text),
    leaving_verb(Text).
disposes(Verb) :-
    sent_on(_, Verb).
turned_into(Verb) :-
    sent_on(_, Verb).
