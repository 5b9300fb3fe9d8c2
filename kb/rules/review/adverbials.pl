% A learner's faults in the order of adverbials.

%% Of the orders inside slot 4, only a few are impossible.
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

must_precede(Time, Other, Verb) :-
    case_of(Time, Verb, time_point),
    definite_time(Time),
    case_of(Other, Verb, Case),
    after_time(Case),
    case_of(Agent, Verb, agent),
    Agent < Other,
    living_thing(Agent).
must_precede(Time, Other, Verb) :-
    case_of(Time, Verb, time_point),
    definite_time(Time),
    case_of(Other, Verb, patient),
    written_with_ba(Verb).
must_precede(Partner, Together, Verb) :-
    case_of(Partner, Verb, companion),
    case_of(Together, Verb, adverb),
    says(Together, '一起').
must_precede(Agent, Adverb, Verb) :-
    case_of(Agent, Verb, agent),
    pronoun_phrase(Agent),
    \+ says(Agent, '自己'),
    case_of(Adverb, Verb, adverb),
    says(Adverb, Text),
    bound_adverb(Text),
    \+ has_case(Verb, topic),
    clause_of(Adverb, Adverb).
must_precede(Time, Other, Verb) :-
    case_of(Time, Verb, time_point),
    recurring(Time),
    case_of(Other, Verb, manner).
must_precede(Time, Adverb, Verb) :-
    case_of(Time, Verb, time_point),
    definite_time(Time),
    case_of(Adverb, Verb, adverb),
    says(Adverb, Text),
    after_time_adverb(Text).
must_precede(Large, Small, Verb) :-
    time_size(Large, Verb, Big),
    time_size(Small, Verb, Little),
    Big < Little,
    tree_leaf(Small, _, _),
    \+ recurring(Large).
must_precede(Adverb, Other, Verb) :-
    case_of(Adverb, Verb, adverb),
    says(Adverb, Text),
    case_of(Other, Verb, adverb),
    says(Other, Later),
    fixed_adverbs(Text, Later).
must_precede(Time, Adverb, Verb) :-
    case_of(Time, Verb, time_point),
    counted_by(Time, '点'),
    case_of(Adverb, Verb, adverb),
    says(Adverb, Text),
    after_clock_adverb(Text),
    case_of(Agent, Verb, agent),
    Agent < Adverb,
    \+ several_clauses.
after_time(place). after_time(instrument). after_time(manner). after_time(source). after_time(recipient).

%% These adverbs speak of the denial, so they stand before it. In a question, 不也 is a turn of speech.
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

%% time_size(Word, Verb, Size): the larger unit comes first, from the year down to the hour.
time_size(Word, Verb, Size) :-
    attached(Word, Verb, time),
    counted_by(Word, Unit),
    unit_size(Unit, Size),
    \+ has_dependent(Word, compound).
time_size(Word, Verb, Size) :-
    attached(Word, Verb, time),
    category(Word, t),
    tree_leaf(Word, Last, _),
    ending(Last, Unit),
    unit_size(Unit, Size),
    leaf_text(Word, Text),
    \+ season_word(Text),
    \+ has_dependent(Word, _).

moved(Word, Verb, Rank, 'larger-time-first') :-
    time_size(Word, Verb, Size),
    time_size(Other, Verb, _),
    Other \= Word,
    \+ before_subject(Word, Verb),
    Rank is 392 + Size.
source('larger-time-first', zhja, '').
fires('larger-time-first', '我明天八点去机场。', '明天').

before_subject(Word, Verb) :-
    time_size(Word, Verb, _),
    subject_of(Subject, Verb),
    Word < Subject.
before_subject(Word, Verb) :-
    time_size(Word, Verb, _),
    existential(Verb).

definite_time(Word) :-
    attached(Word, _, time),
    \+ recurring(Word),
    \+ category(Word, closer),
    \+ has_dependent(Word, modifier),
    says(Word, Text),
    noun_sense(_, Text, time_point, _, _, _, 1),
    \+ vague_time(Text).
definite_time(Word) :-
    attached(Word, _, time),
    counted_by(Word, _),
    \+ recurring(Word).
recurring(Word) :-
    token(Word, Text),
    every_word(Text).
recurring(Word) :-
    attached(Part, Word, compound),
    token(Part, Text),
    every_word(Text).
