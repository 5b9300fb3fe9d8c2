% Reading the best tree. A word of the tree is known by the first token of its leaf.

%% leaf_text(Word, Text): the leaf that starts at Word is this word, in the form that the lexicon lists.
%% A single token is itself: 猫吃鱼.
leaf_text(Word, Text) :-
    tree_leaf(Word, Word, _),
    token(Word, Text),
    \+ without_er(Word, _).
%% A verb drops its 儿.
leaf_text(Word, Text) :-
    without_er(Word, Text).
%% Several tokens are read together: 环境保护很重要.
leaf_text(Word, Text) :-
    tree_leaf(Word, Last, _),
    run(Word, Last, Text),
    \+ split_span(Word, Last, _),
    \+ doubled(Word, Last, _).
%% A split verb is its two halves: 他洗了个澡.
leaf_text(Word, Text) :-
    tree_leaf(Word, Last, _),
    split_span(Word, Last, Text).
%% A doubled verb is said once: 你去不去.
leaf_text(Word, Text) :-
    tree_leaf(Word, Last, _),
    doubled(Word, Last, _),
    \+ split_span(Word, Last, _),
    token(Word, Text).

%% without_er(Word, Text): the word is the verb or adjective Text with 儿, and is not listed so.
without_er(Word, Text) :-
    tree_leaf(Word, Word, Category),
    verb_category(Category),
    halves(Word, _, Text, '儿'),
    token(Word, Whole),
    \+ pattern(_, _, Whole, _, _).

%% category(Word, Category): the category that the word has in the best tree.
category(Word, Category) :-
    tree_leaf(Word, _, Category).

%% has_dependent(Head, Relation): some word hangs on Head by this relation.
has_dependent(Head, Relation) :-
    attached(_, Head, Relation).

%% dependent_text(Head, Relation, Text): the word Text hangs on Head by this relation.
dependent_text(Head, Relation, Text) :-
    attached(Word, Head, Relation),
    leaf_text(Word, Text).

%% tree_verb(Word): the word is a predicate of the tree, main or not.
%% Any verb is: 猫吃鱼.
tree_verb(Word) :-
    category(Word, v).
%% So is an adjective, unless it stands bare before a noun: 天气很好.
tree_verb(Word) :-
    category(Word, a),
    \+ attached(Word, _, attribute).

%% last_text(Word, Text): the noun by which the leaf is classed.
%% A listed noun is classed by itself: 猫吃鱼.
last_text(Word, Text) :-
    category(Word, _),
    leaf_text(Word, Text),
    noun_sense(_, Text, _, _, _, _, _).
%% Any other leaf is classed by its last token, as a compound is by its last part: 环境保护很重要.
last_text(Word, Text) :-
    tree_leaf(Word, Last, _),
    token(Last, Text),
    \+ listed_whole(Word).

%% listed_whole(Word): the bilingual lexicon has the whole leaf as a noun.
listed_whole(Word) :-
    leaf_text(Word, Text),
    noun_sense(_, Text, _, _, _, _, _).

:- table noun_is/2.
%% noun_is(Word, Class): the word names a thing of this semantic class.
%% A listed noun has the class of its first sense: 猫吃鱼.
noun_is(Word, Class) :-
    last_text(Word, Text),
    noun_sense(_, Text, Class, _, _, _, 1),
    nominal_leaf(Word).
%% An unlisted noun has the class of a trusted guess: 他是渔夫.
noun_is(Word, Class) :-
    last_text(Word, Text),
    \+ noun_sense(_, Text, _, _, _, _, _),
    guessed_word(_, Text, noun, Class, _, yes),
    nominal_leaf(Word).
%% A personal pronoun, a name or a plural with 们 is a person: 王明来了.
noun_is(Word, person) :-
    tree_leaf(Word, Last, _),
    person_token(Last).
%% A place word, a place name or a word of position is a place: 书在桌子上.
noun_is(Word, place) :-
    tree_leaf(Word, Last, _),
    role(Last, Class),
    placing_class(Class).
%% A time word, or a phrase that 以后 or the like closes, is a point of time: 下课以后，我们去吃饭.
noun_is(Word, time_point) :-
    category(Word, Category),
    time_category(Category).
%% So is a number with the unit of a date or an hour: 我八点起床.
noun_is(Word, time_point) :-
    attached(Unit, Word, measure),
    category(Unit, dcl).
%% What is of a class is of every wider class, as a cat is an animal: 猫吃鱼.
noun_is(Word, Parent) :-
    noun_is(Word, Class),
    subclass(Parent, Class).

% placing_class(Class): place words, place names and words of position, which name a place by their class alone.
placing_class(s). placing_class(ns). placing_class(h).

% time_category(Category): the leaves that name a time by their category alone.
time_category(t). time_category(closer).

%% nominal_leaf(Word): the word stands for a thing, a time or a place in the tree.
nominal_leaf(Word) :-
    category(Word, Category),
    nominal_category(Category).

% nominal_category(Category): the categories of such words, which are nouns, times, pronouns and positions.
nominal_category(n). nominal_category(t). nominal_category(pron). nominal_category(loc).

%% person_token(Word): the form or the class of the token shows that it is a person.
%% A personal pronoun other than 它: 他来了.
person_token(Word) :-
    personal(Word),
    \+ token(Word, '它').
%% A personal name: 王明来了.
person_token(Word) :-
    role(Word, nr).
%% A word that ends in 们: 孩子们来了.
person_token(Word) :-
    ending(Word, '们').

%% living_thing(Word): the word names a person, an animal or an organization, and so one who can act: 猫吃鱼.
living_thing(Word) :-
    noun_is(Word, Class),
    animate_class(Class).

%% counted_by(Word, Measure): the number or pointer Word has this measure word: 我买了三本书.
counted_by(Word, Measure) :-
    attached(Unit, Word, measure),
    leaf_text(Unit, Measure).

%% lasts(Word): the count is a length of time.
%% Its unit is one of time, and it is no date: 我等了三天.
lasts(Word) :-
    counted_by(Word, Measure),
    duration_counter(Measure, _),
    \+ noun_is(Word, time_point).
%% It is a set amount that counts an action, and not a mere moment: 我等了半天.
lasts(Word) :-
    category(Word, amount),
    leaf_text(Word, Text),
    verbal_amount(Text),
    \+ momentary_amount(Text).

%% oblique(Word, Verb, Preposition): a phrase of the verb that comes with a preposition before it: 他在学校看书.
oblique(Word, Verb, Text) :-
    attached(Word, Verb, adjunct),
    attached(Marker, Word, preposition),
    Marker < Word,
    leaf_text(Marker, Text).

%% joined_preposition(Verb, Preposition): the preposition has joined the verb, and leads to the noun after both.
%% It follows the verb directly: 他住在北京.
joined_preposition(Verb, Text) :-
    attached(Marker, Verb, preposition),
    Marker > Verb,
    leaf_text(Marker, Text).
%% The result 到 is one too, where the object is a place that is reached: 他跑到学校.
joined_preposition(Verb, '到') :-
    dependent_text(Verb, result, '到'),
    \+ preposition_follows(Verb),
    attached(Place, Verb, object),
    noun_is(Place, place),
    \+ perceives(Verb).

%% perceives(Verb): its 到 says that the object is seen, found or got, not that a place is reached: 他能看得到山.
perceives(Verb) :-
    leaf_text(Verb, Text),
    resultative(_, Text, '到'),
    \+ reaches_with_dao(Text).

%% preposition_follows(Verb): the parse has joined a preposition to the verb: 他住在北京.
preposition_follows(Verb) :-
    attached(Marker, Verb, preposition),
    Marker > Verb.

%% written_with_ba(Verb): the writer put the object before this verb with 把 or 将: 我把作业做完了.
written_with_ba(Verb) :-
    oblique(_, Verb, Text),
    disposal_preposition(Text).

%% written_passive(Verb): the writer made this verb passive.
%% 被, 让 or 叫 brings in the agent: 蛋糕被弟弟吃了.
written_passive(Verb) :-
    oblique(_, Verb, Text),
    passive_preposition(Text).
%% 被 stands alone before the verb: 蛋糕被吃了.
written_passive(Verb) :-
    has_dependent(Verb, passive).

%% negation_of(Word, Verb): the word is a negation that denies this predicate: 他不来.
negation_of(Word, Verb) :-
    attached(Word, Verb, adverb),
    leaf_text(Word, Text),
    negation(Text).

%% written_aspect(Verb, Marker): the writer gave the verb this aspect marker.
%% It follows the verb: 我去过北京.
written_aspect(Verb, Text) :-
    dependent_text(Verb, aspect, Text).
%% It stands inside a split verb, near the first half: 他结过婚.
written_aspect(Verb, Text) :-
    tree_leaf(Verb, Last, v),
    split_span(Verb, Last, _),
    later_in_clause(Verb, Marker),
    Marker < Last,
    Marker - Verb < 3,
    token(Marker, Text),
    aspect_marker(Text),
    \+ after_infix(Marker).

%% after_infix(Word): the word follows 得 or 不, where 着 and 了 are complements and no markers: 他睡不着觉.
after_infix(Word) :-
    next(Infix, Word),
    token(Infix, Text),
    potential_infix(Text).

%% closing_le(Verb): the clause of this predicate ends in the particle 了: 他去北京了.
closing_le(Verb) :-
    dependent_text(Verb, particle, '了').

%% potential_result(Verb): the verb has a potential complement, with 得 or 不: 这些菜我吃不完.
potential_result(Verb) :-
    attached(Result, Verb, result),
    has_dependent(Result, infix).

%% question_leaf(Word): the leaf is a question word: 你找谁.
question_leaf(Word) :-
    leaf_text(Word, Text),
    question_word(Text).

%% showing(Verb): Verb can tell what there is at a place.
%% 有 and 没有: 桌子上有一本书.
showing(Verb) :-
    leaf_text(Verb, Text),
    existential_verb(Text).
%% A verb with 着: 墙上挂着一幅画.
showing(Verb) :-
    written_aspect(Verb, '着').

%% action_alone(Text): the verb Text of this sentence is complete without a patient.
%% An intransitive verb: 他休息.
action_alone(Text) :-
    leaf_text(_, Text),
    verb_property(Text, intransitive).
%% A verb of coming or going: 他去.
action_alone(Text) :-
    leaf_text(_, Text),
    motion_verb(Text).
%% A liheci that holds its own object: 他扫地.
action_alone(Text) :-
    leaf_text(_, Text),
    liheci(Text, _, _, _, Class, _),
    verb_with_object(Class),
    \+ verb_property(Text, transitive).

% opening_relation(Relation): the relations of the tree whose words may open a clause.
opening_relation(adverb). opening_relation(link).
