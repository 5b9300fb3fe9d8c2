% The links between the leaves, as later stages see them. For those stages the first verb of a series holds the rest,
% even where it only gives the means: they build 坐飞机去北京 from left to right.

%% leaf_link(Leaf, Head, Relation): a link of the best tree that runs from one leaf to another: 猫吃鱼.
leaf_link(Leaf, Head, Relation) :-
    read_link(Word, Above, Relation),
    leaf_of(Word, Leaf),
    leaf_of(Above, Head),
    Leaf \= Head.

%% later_means(Word, Head, Means): a verb that gives the means of Head comes after Word: 他坐飞机去北京.
later_means(Word, Head, Means) :-
    leaf_link(Means, Head, means),
    leaf_link(Word, Head, _),
    Word < Means.

%% nearer_means(Word, Head, Means): another such verb stands between the two.
nearer_means(Word, Head, Means) :-
    later_means(Word, Head, Means),
    later_means(Word, Head, Nearer),
    Nearer < Means.

:- table first_verb/2.
%% first_verb(Head, First): the phrase of Head is held by First.
%% A word with no verb of means holds its own: 猫吃鱼.
first_verb(Head, Head) :-
    tree_word(Head, _, _),
    \+ leaf_link(_, Head, means).
%% Otherwise the first such verb does: 他坐飞机去北京.
first_verb(Head, First) :-
    leaf_link(Means, Head, means),
    \+ after_means(Means, Head),
    first_verb(Means, First).

%% after_means(Word, Head): a verb that gives the means of Head comes before Word.
after_means(Word, Head) :-
    leaf_link(Means, Head, means),
    later_means(Means, Head, Word).

%% next_verb(Word, Head, Verb): of Head and the verbs of its means, Verb is the next after the dependent Word.
%% A verb of means: 他坐飞机去北京.
next_verb(Word, Head, Verb) :-
    later_means(Word, Head, Means),
    \+ nearer_means(Word, Head, Means),
    first_verb(Means, Verb).
%% The head itself: 猫吃鱼.
next_verb(Word, Head, Head) :-
    leaf_link(Word, Head, _),
    \+ later_means(Word, Head, _).

%% serial_link(Word, Head, Relation): the link, with a series of verbs held by its first.
%% A phrase hangs on the next verb of the series: 他坐飞机去北京.
serial_link(First, Verb, Relation) :-
    leaf_link(Word, Head, Relation),
    \+ whole_relation(Relation),
    Relation \= means,
    first_verb(Word, First),
    next_verb(Word, Head, Verb).
%% A particle closes the whole series: 他坐飞机去北京了.
serial_link(Word, First, Relation) :-
    leaf_link(Word, Head, Relation),
    whole_relation(Relation),
    first_verb(Head, First).
%% Each verb of the series hangs on the one before: 他坐飞机去北京.
serial_link(Verb, Means, then) :-
    leaf_link(Means, Head, means),
    next_verb(Means, Head, Verb).

% whole_relation(Relation): the links of words that open or close a whole phrase, and belong to no one verb of it.
whole_relation(particle). whole_relation(de). whole_relation(conjunction). whole_relation(mark).

%% with_object(Verb): the verb has an object or a count outside its own leaf: 他去商店买东西.
with_object(Verb) :-
    leaf_link(Word, Verb, Relation),
    after_verb_relation(Relation),
    Word > Verb.

% after_verb_relation(Relation): the links of what stands between a verb and the next verb of a series.
after_verb_relation(object). after_verb_relation(quantity).

%% tree_link(Word, Head, Relation): a link of the tree.
%% A verb that follows another with no object between is that one's clause: 他笑着说.
tree_link(Word, Head, clause) :-
    serial_link(Word, Head, then),
    \+ with_object(Head).
%% After an object it is the next of a series: 他去商店买东西.
tree_link(Word, Head, then) :-
    serial_link(Word, Head, then),
    with_object(Head).
%% Some relations of the search are finer than later stages need.
tree_link(Word, Head, Plain) :-
    serial_link(Word, Head, Relation),
    plain_relation(Relation, Plain).
%% Any other link is as the search has it: 猫吃鱼.
tree_link(Word, Head, Relation) :-
    serial_link(Word, Head, Relation),
    \+ plain_relation(Relation, _),
    Relation \= then,
    Relation \= piece,
    \+ focused(Head, Word, _),
    \+ focused(Head, _, Word).
%% In 是…的, the verb phrase with its 的 is the object of 是: 我是去年来的.
tree_link(Verb, Copula, object) :-
    focused(Copula, Verb, _).
tree_link(Particle, Verb, de) :-
    focused(_, Verb, Particle).

%% focused(Copula, Verb, Particle): 是 and a closing 的 stand round the phrase of this verb: 我是去年来的.
focused(Copula, Verb, Particle) :-
    serial_link(Particle, Copula, particle),
    token(Particle, '的'),
    token(Copula, '是'),
    serial_link(Verb, Copula, clause).

% plain_relation(Relation, Plain): later stages know the relation as this one.
plain_relation(apposition, compound). plain_relation(call, topic).

%% tree_top(Word): the leaf heads a clause, or a piece of one: 猫吃鱼.
tree_top(First) :-
    read_head(Word),
    leaf_of(Word, Leaf),
    first_verb(Leaf, First).

%% tree_piece(Word): the leaf heads a piece of a clause that has no single tree: 的了吗他.
tree_piece(Word) :-
    tree_top(Word),
    clause_of(Word, First),
    read_link(Piece, _, piece),
    clause_of(Piece, First).
