% A learner's faults with separable verbs. The example of a fault is the faulty sentence.

%% whole_liheci(Verb): Verb is written whole, and is a liheci that must open if anything goes inside: 他结婚.
whole_liheci(Verb) :-
    sure(Verb),
    separable(Verb, Word, _, _),
    tree_leaf(Verb, Last, _),
    \+ split_span(Verb, Last, _),
    verb_property(Word, intransitive),
    \+ loosely_separable(Word).

%% The liheci stands whole although something must go inside it: 他结婚过两次.
fault(Verb, Verb, 'liheci-unsplit') :-
    whole_liheci(Verb),
    wraps(Verb, _First, _Second, _),
    must_open(Verb).
source('liheci-unsplit', fan1994, '2').
fires('liheci-unsplit', '他结婚过两次。', '结婚').
spares('liheci-unsplit', '他毕业三年了。', '毕业').

%% must_open(Verb): what follows Verb can only stand inside a liheci.
%% 过 or 着: 他结婚过.
must_open(Verb) :-
    opened_by(Verb, Marker),
    inner_aspect(Marker).
%% A count: 我们见面了两次.
must_open(Verb) :-
    opened_by(Verb, quantity),
    case_of(Count, Verb, quantity),
    Count > Verb,
    \+ elapsed(Count, Verb).
%% The result 完: 他洗澡完了.
must_open(Verb) :-
    opened_by(Verb, result),
    dependent_text(Verb, result, '完').

%% elapsed(Count, Verb): Count is the time since Verb happened.
%% A length of time is, with a closing 了 and no other: 下课十分钟了.
elapsed(Count, Verb) :-
    case_of(Count, Verb, quantity),
    lasts(Count),
    closing_le(Verb),
    \+ written_aspect(Verb, '了').

%% A person follows a liheci as its object: 我昨天见面了老师.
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

%% with_partner(Text): the liheci Text concerns another person, who has a place of their own.
%% The lexicon lets a person stand between its parts: 他捣乱.
with_partner(Text) :-
    frame(_, Text),
    liheci_use(Text, _, _, Particle),
    Particle \= '',
    \+ loosely_separable(Text).
%% The person comes before it with a preposition: 我向老师请假.
with_partner(Text) :-
    frame(_, Text),
    partner_verb(Text, _).
%% The person owns its second part, as in 丢他的脸: 他丢脸了.
with_partner(Text) :-
    frame(_, Text),
    takes_owner(Text).

%% A place follows a liheci as its object, for 从大学毕业: 我毕业了大学.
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

%% A verb that is no liheci is split: 他劳了动.
fault(Verb, Verb, 'cannot-split') :-
    sure(Verb),
    tree_leaf(Verb, Last, _),
    wrongly_split(Verb, Last, _Word).
%% 着 splits a liheci that does not allow it: 他结着婚.
fault(Verb, Verb, 'cannot-split') :-
    sure(Verb),
    tree_leaf(Verb, Last, _),
    forbidden(Verb, Last, _),
    split_span(Verb, Last, _Word),
    written_aspect(Verb, '着').
source('cannot-split', fan1994, '2').
fires('cannot-split', '他劳了动。', '劳').
spares('cannot-split', '他洗了澡。', '洗').

%% any_fault(Rule): the sentence has a fault of this kind. It answers the question whether the sentence is right.
any_fault(Rule) :-
    fault(_, _, Rule).
decision_topic(fault, fault).
