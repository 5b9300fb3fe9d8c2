% The one class that each token has in this sentence.

%% claim(Word, Basic, Rank): a rule's claim on a word. The lowest rank wins.
claim(Word, n, 0) :-
    found(First, Word, _),
    \+ potential_pair(First, Word).
claim(Word, v, 0) :-
    found(First, Word, _),
    potential_pair(First, Word).
claim(Word, v, 0) :-
    liheci_first(Word).
claim(Word, u, 1) :-
    aspect(Word).
claim(Word, q, 2) :-
    measure(Word).
claim(Word, v, 3) :-
    verb(Word).
claim(Word, a, 4) :-
    predicate(Word, _),
    can_be(Word, a).
claim(Word, p, 5) :-
    preposition(Word, _).
claim(Word, v, 6) :-
    modal(Word, _).
claim(Word, v, 6) :-
    complement(Word, _).
claim(Word, d, 7) :-
    adverb(Word),
    \+ attribute(Word).
claim(Word, a, 8) :-
    attribute(Word).
claim(Word, a, 8) :-
    noun_use(Word, _),
    can_be(Word, a),
    \+ leans(Word, n).
claim(Word, n, 9) :-
    noun_use(Word, _).
claim(Word, Basic, 10) :-
    leans(Word, Basic).

%% A word that could be an adverb modifies the noun after it instead: 自然语言, 独立写作.
attribute(Word) :-
    leans(Word, d),
    can_be(Word, Class),
    attribute_class(Class),
    next(Word, Noun),
    leans(Noun, n),
    \+ predicate(Noun, _),
    \+ grades(Word, _).

attribute_class(a). attribute_class(b).

stronger_claim(Word, Rank) :-
    claim(Word, _, Rank),
    claim(Word, _, Stronger),
    Stronger < Rank.

:- table role/2.
role(Word, Basic) :-
    claim(Word, Basic, Rank),
    \+ stronger_claim(Word, Rank).

verb(Word) :-
    predicate(Word, _),
    possible_verb(Word),
    \+ adjective_use(Word).

adjective_use(Word) :-
    adjective_predicate(Word),
    \+ leans(Word, v).
adjective_use(Word) :-
    grades(_, Word),
    \+ graded_verb(Word).

%% tag(Word, Class): the class in the paper's terms, which keeps both sides of a word of two classes.
double_tag(Word, v1) :-
    three_valence(Word),
    verb(Word).
double_tag(Word, vn) :-
    role(Word, Basic),
    covers(vn, Basic),
    two_sided(Word, n),
    \+ three_valence(Word).
double_tag(Word, av) :-
    role(Word, Basic),
    covers(av, Basic),
    can_be(Word, a),
    possible_verb(Word),
    \+ verb_and_noun(Word),
    \+ three_valence(Word).
double_tag(Word, an) :-
    role(Word, a),
    can_be(Word, n),
    \+ possible_verb(Word).

two_sided(Word, n) :-
    possible_verb(Word),
    can_be(Word, n).
two_sided(Word, n) :-
    noun_use(Word, _),
    role(Word, n).

verb_and_noun(Word) :-
    two_sided(Word, n),
    \+ role(Word, a).

:- table tag/2.
tag(Word, Class) :-
    double_tag(Word, Class).
tag(Word, Basic) :-
    role(Word, Basic),
    \+ double_tag(Word, _).

%% For the questions "why is this a verb?" and "why is this a noun?".
verb_here(Word) :-
    possible_verb(Word),
    verb(Word).
noun_here(Word) :-
    noun_use(Word, _),
    role(Word, n).
noun_here(Word) :-
    role(Word, Class),
    noun_class(Class),
    \+ possible_verb(Word).
