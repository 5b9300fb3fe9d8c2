% Reading the best tree. A word of the tree is known by the first token of its leaf.

leaf_text(Word, Text) :-
    tree_leaf(Word, Word, _),
    token(Word, Text),
    \+ without_er(Word, _).
leaf_text(Word, Text) :-
    without_er(Word, Text).
leaf_text(Word, Text) :-
    tree_leaf(Word, Last, _),
    run(Word, Last, Text),
    \+ split_span(Word, Last, _),
    \+ doubled(Word, Last, _).
leaf_text(Word, Text) :-
    tree_leaf(Word, Last, _),
    split_span(Word, Last, Text).
leaf_text(Word, Text) :-
    tree_leaf(Word, Last, _),
    doubled(Word, Last, _),
    \+ split_span(Word, Last, _),
    token(Word, Text).

%% 玩儿 is 玩.
without_er(Word, Text) :-
    tree_leaf(Word, Word, Category),
    verb_category(Category),
    halves(Word, _, Text, '儿'),
    token(Word, Whole),
    \+ pattern(_, _, Whole, _, _).

category(Word, Category) :-
    tree_leaf(Word, _, Category).
has_dependent(Head, Relation) :-
    attached(_, Head, Relation).

dependent_text(Head, Relation, Text) :-
    attached(Word, Head, Relation),
    leaf_text(Word, Text).

tree_verb(Word) :-
    category(Word, v).
tree_verb(Word) :-
    category(Word, a),
    \+ attached(Word, _, attribute).

%% A noun's classes, in any of its senses. A compound has those of its last part.
last_text(Word, Text) :-
    category(Word, _),
    leaf_text(Word, Text),
    noun_sense(_, Text, _, _, _, _, _).
last_text(Word, Text) :-
    tree_leaf(Word, Last, _),
    token(Last, Text),
    \+ listed_whole(Word).
listed_whole(Word) :-
    leaf_text(Word, Text),
    noun_sense(_, Text, _, _, _, _, _).

:- table noun_is/2.
noun_is(Word, Class) :-
    last_text(Word, Text),
    noun_sense(_, Text, Class, _, _, _, 1),
    nominal_leaf(Word).
noun_is(Word, Class) :-
    last_text(Word, Text),
    \+ noun_sense(_, Text, _, _, _, _, _),
    guessed_word(_, Text, noun, Class, _, yes),
    nominal_leaf(Word).
noun_is(Word, person) :-
    tree_leaf(Word, Last, _),
    person_token(Last).
noun_is(Word, place) :-
    tree_leaf(Word, Last, _),
    role(Last, Class),
    placing_class(Class).
noun_is(Word, time_point) :-
    category(Word, Category),
    time_category(Category).
noun_is(Word, time_point) :-
    attached(Unit, Word, measure),
    category(Unit, dcl).
noun_is(Word, Parent) :-
    noun_is(Word, Class),
    subclass(Parent, Class).
placing_class(s). placing_class(ns). placing_class(h).
time_category(t). time_category(closer).

nominal_leaf(Word) :-
    category(Word, Category),
    nominal_category(Category).
nominal_category(n). nominal_category(t). nominal_category(pron). nominal_category(loc).

person_token(Word) :-
    personal(Word),
    \+ token(Word, '它').
person_token(Word) :-
    role(Word, nr).
person_token(Word) :-
    ending(Word, '们').

living_thing(Word) :-
    noun_is(Word, Class),
    animate_class(Class).

counted_by(Word, Measure) :-
    attached(Unit, Word, measure),
    leaf_text(Unit, Measure).
lasts(Word) :-
    counted_by(Word, Measure),
    duration_counter(Measure, _),
    \+ noun_is(Word, time_point).
lasts(Word) :-
    category(Word, amount),
    leaf_text(Word, Text),
    verbal_amount(Text),
    Text \= '一下',
    Text \= '一下儿'.

%% oblique(Word, Verb, Preposition): a phrase that comes with a preposition.
oblique(Word, Verb, Text) :-
    attached(Word, Verb, adjunct),
    dependent_text(Word, preposition, Text),
    attached(Marker, Word, preposition),
    Marker < Word.

joined_preposition(Verb, Text) :-
    attached(Marker, Verb, preposition),
    Marker > Verb,
    leaf_text(Marker, Text).
joined_preposition(Verb, '到') :-
    dependent_text(Verb, result, '到'),
    attached(Place, Verb, object),
    noun_is(Place, place),
    \+ perceives(Verb).
perceives(Verb) :-
    leaf_text(Verb, Text),
    resultative(_, Text, '到'),
    Text \= '赶',
    Text \= '走',
    Text \= '搬'.

written_with_ba(Verb) :-
    oblique(_, Verb, Text),
    disposal_preposition(Text).

written_passive(Verb) :-
    oblique(_, Verb, Text),
    passive_preposition(Text).
written_passive(Verb) :-
    has_dependent(Verb, passive).

negation_of(Word, Verb) :-
    attached(Word, Verb, adverb),
    leaf_text(Word, Text),
    negation(Text).

%% The marker inside a split verb or after the verb.
written_aspect(Verb, Text) :-
    dependent_text(Verb, aspect, Text).
written_aspect(Verb, Text) :-
    tree_leaf(Verb, Last, v),
    split_span(Verb, Last, _),
    later_in_clause(Verb, Marker),
    Marker < Last,
    Marker - Verb < 3,
    token(Marker, Text),
    aspect_marker(Text),
    \+ after_infix(Marker).
after_infix(Word) :-
    next(Infix, Word),
    token(Infix, Text),
    potential_infix(Text).

closing_le(Verb) :-
    dependent_text(Verb, particle, '了').

potential_result(Verb) :-
    attached(Result, Verb, result),
    has_dependent(Result, infix).

question_leaf(Word) :-
    leaf_text(Word, Text),
    question_word(Text).
