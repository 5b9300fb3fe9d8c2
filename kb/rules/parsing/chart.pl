% The bottom-up chart, and the weights of its links: Yang, Nishida and Doshita, section 2.1 (4) and (5).
% Every phrase has a head, the first token of a leaf. Python adds the weights up and takes the best tree.

:- table edge/4, combines/7.

%% edge(From, To, Category, Head)
edge(From, To, Category, From) :-
    leaf(From, To, Category, _).
edge(From, To, Parent, Head) :-
    edge(From, To, Child, Head),
    promote(Parent, Child, _),
    \+ needless_top(From, To, Parent).
edge(From, To, Parent, Head) :-
    combines(From, _, To, Left, Right, Head, _),
    grammar(Parent, Left, Right, left, _, _),
    \+ needless_top(From, To, Parent).
edge(From, To, Parent, Head) :-
    combines(From, _, To, Left, Right, _, Head),
    grammar(Parent, Left, Right, right, _, _),
    \+ needless_top(From, To, Parent).

%% combines(From, Middle, To, Left, Right, LeftHead, RightHead): two neighbours that some rule of the grammar joins.
combines(From, Middle, To, Left, Right, LeftHead, RightHead) :-
    edge(From, Middle, Left, LeftHead),
    next(Middle, Start),
    neighbours(Left, Right),
    edge(Start, To, Right, RightHead),
    worth_building(From, To).

neighbours(Left, Right) :-
    grammar(_, Left, Right, _, _, _).

%% A predicate phrase runs to the end of its clause, and may be of any length. Any other phrase is short.
worth_building(From, To) :-
    later_in_clause(From, To),
    longest_phrase(Length),
    To - From < Length.
worth_building(From, To) :-
    later_in_clause(From, To),
    ends_clause(To),
    spine(From).
longest_phrase(10).

spine(Word) :-
    clause_of(Word, Word).
spine(Word) :-
    predicate_candidate(Word).
spine(Word) :-
    next(Verb, Word),
    phrase_end(_, Verb).
spine(Word) :-
    role(Word, Class),
    spine_class(Class).
spine_class(d). spine_class(p). spine_class(v).

needless_top(From, To, top) :-
    token(From, _),
    token(To, _),
    From =< To,
    \+ ends_clause(To).

%% affinity(Relation, Head, Dependent, Score): what the words add to a rule's score. 0 stands for any word.
affinity(root, 0, Word, 4) :-
    clause_predicate(Word, _),
    \+ word_kind(Word, locating).
affinity(root, 0, Word, 4) :-
    leaf(Word, Last, v, _),
    clause_predicate(Last, _).

affinity(root, 0, Word, 10) :-
    token(Word, Text),
    closer_japanese(Text, _, _, _),
    ends_clause(Word),
    several_clauses.

%% Only some predicates can have a verb phrase for their subject.
affinity(subject, Verb, Word, -9) :-
    verb(Word),
    later_in_clause(Word, Verb),
    leaf(Verb, _, v, _),
    \+ judges(Verb),
    \+ de_later(Word).

judges(Verb) :-
    token(Verb, Text),
    copula(Text).
judges(Verb) :-
    token(Verb, Text),
    abstract_subject_verb(Text).
judges(Verb) :-
    next(Modal, Verb),
    modal(Modal, _).
judges(Verb) :-
    token(Verb, Text),
    existential_verb(Text).

affinity(Relation, Verb, 0, Score) :-
    verb_kind(Verb, Kind),
    kind_affinity(Kind, Relation, Score).
affinity(Relation, 0, Word, Score) :-
    word_kind(Word, Kind),
    dependent_affinity(Kind, Relation, Score).

verb_kind(Verb, clausal) :-
    token(Verb, Text),
    clause_verb(Text),
    \+ pivot_word(Text),
    Text \= '看'.
verb_kind(Verb, pivot) :-
    token(Verb, Text),
    pivot_word(Text).
verb_kind(Verb, copula) :-
    token(Verb, Text),
    copula(Text).
verb_kind(Verb, going) :-
    token(Verb, Text),
    motion_verb(Text).
verb_kind(Verb, giving) :-
    token(Verb, Text),
    verb_property(Text, two_objects),
    person_after(Verb).
verb_kind(Verb, giving) :-
    next(Verb, Give),
    token(Give, Text),
    giving_verb(Text).
verb_kind(Verb, comparing) :-
    token(Verb, '比').
verb_kind(Verb, objectless) :-
    token(Verb, Text),
    verb_property(Text, intransitive),
    \+ before_place_marker(Verb).
verb_kind(Verb, quality) :-
    role(Verb, a).
verb_kind(Verb, accompanying) :-
    next(Verb, Marker),
    token(Marker, '着').
verb_kind(Word, relative) :-
    token(Word, Text),
    noun_sense(_, Text, Class, _, _, _, 1),
    owned_class(Class).
owned_class(kin). owned_class(home). owned_class(school). owned_class(company). owned_class(country).

person_after(Verb) :-
    later_in_clause(Verb, Word),
    Word - Verb < 4,
    receiver(Word).

pivot_word(Text) :-
    token(_, Text),
    always_second_verb(Text),
    \+ means_verb(Text).
pivot_word(Text) :-
    token(_, Text),
    pivot_verb(Text).

before_place_marker(Verb) :-
    next(Verb, Word),
    token(Word, Text),
    postverbal_preposition(Text).
before_place_marker(Verb) :-
    next(Verb, Word),
    complement(Word, _).

kind_affinity(clausal, clause, 7). kind_affinity(pivot, then, 3). kind_affinity(pivot, clause, 1).
kind_affinity(copula, clause, 2). kind_affinity(going, clause, 4). kind_affinity(going, then, 1).
kind_affinity(giving, second_object, 9). kind_affinity(objectless, object, -3). kind_affinity(quality, object, -5).
kind_affinity(quality, clause, -3). kind_affinity(quality, quantity, 2). kind_affinity(accompanying, clause, 4).
kind_affinity(relative, owner, 6). kind_affinity(comparing, then, -8). kind_affinity(personal, count, -9).
kind_affinity(personal, modifier, -3).

word_kind(Word, repeating) :-
    counting_start(Word, Measure),
    token(Measure, Text),
    verbal_measure(Text).
word_kind(Word, repeating) :-
    token(Word, Text),
    verbal_amount(Text).
word_kind(Word, repeating) :-
    run(Word, _, Text),
    several_times(Text).
word_kind(Word, locating) :-
    token(Word, Text),
    trailing_preposition(Text),
    closes_series(Word),
    \+ after_clause_verb(Word),
    \+ person_before(Word).
word_kind(Word, locating) :-
    token(Word, Text),
    firm_preposition(Text),
    can_predicate(Verb),
    \+ role(Verb, n),
    \+ role(Verb, d),
    \+ modal(Verb, _),
    later_in_clause(Verb, Word),
    \+ verb_after(Word),
    \+ after_clause_verb(Word).

after_clause_verb(Word) :-
    token(Verb, Text),
    clause_verb(Text),
    Text \= '看',
    Text \= '请',
    Text \= '想',
    Text \= '忘',
    later_in_clause(Verb, Word).
after_clause_verb(Word) :-
    token(Verb, Text),
    existential_verb(Text),
    later_in_clause(Verb, Word).
after_clause_verb(Word) :-
    token(Verb, Text),
    copula(Text),
    later_in_clause(Verb, Word).
person_before(Word) :-
    next(Person, Word),
    person_word(Person),
    \+ token(Word, '成'),
    \+ token(Word, '作').

word_kind(Word, modifying) :-
    subordinate(Word, Rule),
    modifying_rule(Rule).
word_kind(Word, acting) :-
    subordinate(Word, 'verbal-subject').
word_kind(Word, timing) :-
    guided(Word, t).
word_kind(Word, personal) :-
    personal(Word).
verb_kind(Word, personal) :-
    personal(Word).
modifying_rule('non-predicate-1'). modifying_rule('relative-clause').

counting_start(Word, Measure) :-
    leans(Word, m),
    later_in_clause(Word, Measure),
    Measure - Word < 4,
    \+ non_count_between(Word, Measure).
non_count_between(Word, Later) :-
    leans(Word, m),
    later_in_clause(Word, Middle),
    Middle - Word < 3,
    \+ leans(Middle, m),
    \+ token(Middle, '个'),
    later_in_clause(Middle, Later).

dependent_affinity(repeating, quantity, 5). dependent_affinity(repeating, count, -3).
dependent_affinity(repeating, subject, -3). dependent_affinity(locating, then, -9).
dependent_affinity(locating, clause, -9). dependent_affinity(modifying, modifier, 2).
dependent_affinity(acting, subject, 6). dependent_affinity(timing, second_object, -9).
dependent_affinity(timing, subject, -1). dependent_affinity(timing, topic, -2).
dependent_affinity(personal, modifier, 1).

%% 跟 and 和 join two of a kind. Between a thing and a person they are prepositions.
affinity(conjunct, Thing, Person, -9) :-
    token(And, Text),
    joining_preposition(Text),
    next(And, Person),
    receiver(Person),
    next(Last, And),
    word(Thing, Last, _),
    \+ person_word(Last).
affinity(conjunct, Thing, Person, -9) :-
    token(And, Text),
    joining_preposition(Text),
    next(And, Person),
    receiver(Person),
    next(Thing, And),
    \+ word(Thing, Thing, _),
    \+ person_word(Thing).

person_word(Word) :-
    token(Word, Text),
    noun_sense(_, Text, Class, _, _, _, _),
    subclass(person, Class).
person_word(Word) :-
    token(Word, Text),
    noun_sense(_, Text, Class, _, _, _, _),
    Class = person.
person_word(Word) :-
    personal(Word).
person_word(Word) :-
    leans(Word, nr).

%% The best reading of 是.
affinity(count, Head, 0, 1) :-
    best_copula(_, _, Last, _),
    word(Head, Last, _).
affinity(object, Copula, Head, 2) :-
    best_copula(Last, Copula, _, _),
    word(Head, Last, _).
