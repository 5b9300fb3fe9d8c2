% A learner's faults with separable verbs.

%% The liheci stands whole although something must go inside it.
whole_liheci(Verb) :-
    sure(Verb),
    separable(Verb, Word, _, _),
    tree_leaf(Verb, Last, _),
    \+ split_span(Verb, Last, _),
    verb_property(Word, intransitive),
    \+ loosely_separable(Word).

fault(Verb, Verb, 'liheci-unsplit') :-
    whole_liheci(Verb),
    wraps(Verb, _First, _Second, _),
    must_open(Verb).
source('liheci-unsplit', fan1994, '2').
fires('liheci-unsplit', '他结婚过两次。', '结婚').
spares('liheci-unsplit', '他毕业三年了。', '毕业').

must_open(Verb) :-
    opened_by(Verb, Marker),
    inner_aspect(Marker).
must_open(Verb) :-
    opened_by(Verb, quantity),
    case_of(Count, Verb, quantity),
    Count > Verb,
    \+ elapsed(Count, Verb).
must_open(Verb) :-
    opened_by(Verb, result),
    dependent_text(Verb, result, '完').

%% With a closing 了 and no other, a length of time is the time since: 下课十分钟了.
elapsed(Count, Verb) :-
    case_of(Count, Verb, quantity),
    lasts(Count),
    closing_le(Verb),
    \+ written_aspect(Verb, '了').

fault(Word, Verb, 'liheci-object') :-
    sure(Verb),
    placed(Word, Verb, _, 'liheci-partner'),
    Word > Verb,
    attached(Word, Verb, object),
    living_thing(Word),
    \+ has_dependent(Verb, then),
    separable(Verb, Text, _, _),
    with_partner(Text).
source('liheci-object', fan1994, '2').
fires('liheci-object', '我昨天见面了老师。', '老师').
spares('liheci-object', '我很担心他。', '他').

with_partner(Text) :-
    frame(_, Text),
    liheci_use(Text, _, _, Particle),
    Particle \= '',
    \+ loosely_separable(Text).
with_partner(Text) :-
    frame(_, Text),
    partner_verb(Text, _).
with_partner(Text) :-
    frame(_, Text),
    takes_owner(Text).

%% 毕业 takes no object, but its school comes with 从: 从大学毕业.
fault(Word, Verb, 'liheci-object') :-
    sure(Verb),
    placed(Word, Verb, _, 'liheci-partner'),
    Word > Verb,
    attached(Word, Verb, object),
    frame(Verb, Text),
    place_partner(Text, _),
    noun_is(Word, place),
    ends_sentence(Verb),
    has_doer(Verb).

fault(Verb, Verb, 'cannot-split') :-
    sure(Verb),
    tree_leaf(Verb, Last, _),
    wrongly_split(Verb, Last, _Word).
fault(Verb, Verb, 'cannot-split') :-
    sure(Verb),
    tree_leaf(Verb, Last, _),
    forbidden(Verb, Last, _),
    split_span(Verb, Last, _Word),
    written_aspect(Verb, '着').
source('cannot-split', fan1994, '2').
fires('cannot-split', '他劳了动。', '劳').
spares('cannot-split', '他洗了澡。', '洗').

any_fault(Rule) :-
    fault(_, _, Rule).
decision_topic(fault, fault).
