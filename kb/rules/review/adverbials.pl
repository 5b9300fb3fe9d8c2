% A learner's faults in the order of adverbials. The example of a fault is the faulty sentence.

%% Two phrases before the verb stand in one of the few orders that are impossible: 我在图书馆昨天看书.
fault(Word, Verb, 'adverbial-order') :-
    sure(Verb),
    case_of(Word, Verb, _),
    case_of(Other, Verb, _),
    Other < Word,
    Word < Verb,
    must_precede(Word, Other, Verb),
    precedes(Word, Other, Verb).
source('adverbial-order', shieh, '3').
fires('adverbial-order', '我在图书馆昨天看书。', '昨天').
spares('adverbial-order', '我昨天在图书馆看书。', '昨天').

%% must_precede(Word, Other, Verb): Word has to come before Other, whatever the writer means to stress.
%% A definite time before a place, an instrument, a manner, a source or a recipient: 我在图书馆昨天看书.
must_precede(Time, Other, Verb) :-
    case_of(Time, Verb, time_point),
    definite_time(Time),
    case_of(Other, Verb, Case),
    after_time(Case),
    case_of(Agent, Verb, agent),
    Agent < Other,
    living_thing(Agent).
%% A definite time before the phrase with 把: 我把作业昨天做完了.
must_precede(Time, Other, Verb) :-
    case_of(Time, Verb, time_point),
    definite_time(Time),
    case_of(Other, Verb, patient),
    written_with_ba(Verb).
%% A companion before 一起: 我一起跟他去.
must_precede(Partner, Together, Verb) :-
    case_of(Partner, Verb, companion),
    case_of(Together, Verb, adverb),
    says(Together, '一起').
%% A pronoun subject before an adverb that cannot open a clause: 也我去.
must_precede(Agent, Adverb, Verb) :-
    case_of(Agent, Verb, agent),
    pronoun_phrase(Agent),
    \+ says(Agent, '自己'),
    case_of(Adverb, Verb, adverb),
    says(Adverb, Text),
    bound_adverb(Text),
    \+ has_case(Verb, topic),
    clause_of(Adverb, Adverb).
%% A recurring time before a manner: 他认真地每天学习.
must_precede(Time, Other, Verb) :-
    case_of(Time, Verb, time_point),
    recurring(Time),
    case_of(Other, Verb, manner).
%% A definite time before an adverb such as 已经: 他已经昨天走了.
must_precede(Time, Adverb, Verb) :-
    case_of(Time, Verb, time_point),
    definite_time(Time),
    case_of(Adverb, Verb, adverb),
    says(Adverb, Text),
    after_time_adverb(Text).
%% The larger unit of time before the smaller: 我八点明天去.
must_precede(Large, Small, Verb) :-
    time_size(Large, Verb, Big),
    time_size(Small, Verb, Little),
    Big < Little,
    tree_leaf(Small, _, _),
    \+ recurring(Large).
%% Two adverbs whose order is fixed: 我们都也去.
must_precede(Adverb, Other, Verb) :-
    case_of(Adverb, Verb, adverb),
    says(Adverb, Text),
    case_of(Other, Verb, adverb),
    says(Other, Later),
    fixed_adverbs(Text, Later).
%% An hour before the 才 or 就 that calls it late or early: 他才八点起床.
must_precede(Time, Adverb, Verb) :-
    case_of(Time, Verb, time_point),
    counted_by(Time, '点'),
    case_of(Adverb, Verb, adverb),
    says(Adverb, Text),
    after_clock_adverb(Text),
    case_of(Agent, Verb, agent),
    Agent < Adverb,
    \+ several_clauses.

% after_time(Case): the cases that never come between the subject and a definite time.
after_time(place). after_time(instrument). after_time(manner). after_time(source). after_time(recipient).

%% Some adverbs speak of the denial, and must precede it. Only in a question is 不也 a turn of speech: 我不也喝咖啡.
fault(Word, Verb, 'adverb-before-negation') :-
    sure(Verb),
    negation_of(Negation, Verb),
    case_of(Word, Verb, adverb),
    Negation < Word,
    Word < Verb,
    says(Word, Text),
    above_negation(Text),
    \+ token(_, '?').
source('adverb-before-negation', shieh, '3').
fires('adverb-before-negation', '我不也喝咖啡。', '也').
spares('adverb-before-negation', '我也不喝咖啡。', '也').

%% time_size(Word, Verb, Size): Word is a time of Verb in a unit of this size, from 1, the year, down to 6, the hour.
%% A number with its unit: 我八点去.
time_size(Word, Verb, Size) :-
    attached(Word, Verb, time),
    counted_by(Word, Unit),
    unit_size(Unit, Size),
    \+ has_dependent(Word, compound).
%% A word of time that ends in its unit: 我明天去.
time_size(Word, Verb, Size) :-
    attached(Word, Verb, time),
    category(Word, t),
    tree_leaf(Word, Last, _),
    ending(Last, Unit),
    unit_size(Unit, Size),
    leaf_text(Word, Text),
    \+ season_word(Text),
    \+ has_dependent(Word, _).

%% Of two times after the subject, the larger unit comes first: 我明天大概八点去.
moved(Word, Verb, Rank, 'larger-time-first') :-
    time_size(Word, Verb, Size),
    time_size(Other, Verb, _),
    Other \= Word,
    \+ before_subject(Word, Verb),
    Rank is 392 + Size.
source('larger-time-first', zhja, '').
fires('larger-time-first', '我八点明天去机场。', '明天').

%% before_subject(Word, Verb): the time Word stands at the head of the clause, and keeps its place there.
%% It was written before the subject: 明天我八点去.
before_subject(Word, Verb) :-
    time_size(Word, Verb, _),
    subject_of(Subject, Verb),
    Word < Subject.
%% The clause is one of existence, whose subject comes last: 昨天门口有一辆车.
before_subject(Word, Verb) :-
    time_size(Word, Verb, _),
    existential(Verb).

%% definite_time(Word): Word names one particular time.
%% A word for a point of time: 我昨天看书.
definite_time(Word) :-
    attached(Word, _, time),
    \+ recurring(Word),
    \+ category(Word, closer),
    \+ has_dependent(Word, modifier),
    says(Word, Text),
    noun_sense(_, Text, time_point, _, _, _, 1),
    \+ vague_time(Text).
%% A date or an hour: 我八点去.
definite_time(Word) :-
    attached(Word, _, time),
    counted_by(Word, _),
    \+ recurring(Word).

%% recurring(Word): Word is a time that comes round again.
%% A word such as 每天: 我每天跑步.
recurring(Word) :-
    token(Word, Text),
    every_word(Text).
%% Such a word leads a compound of times: 上课时间是每天八点.
recurring(Word) :-
    attached(Part, Word, compound),
    token(Part, Text),
    every_word(Text).
