% The best tree as Universal Dependencies. There a content word heads its phrase, so some of our heads give way.

%% gives_way(Word, Heir, Label): the word hangs on its own dependent Heir, which takes its place.
%% 是 is a copula on the noun after it: 他是学生.
gives_way(Word, Heir, cop) :-
    token(Word, Text),
    copula(Text),
    read_link(Heir, Word, object),
    \+ later_object(Word, Heir).
%% A word of position, or 以后, is a marker on what it closes: 书在桌子上.
gives_way(Word, Heir, case) :-
    read_as(Word, Category),
    closing_category(Category),
    read_link(Heir, Word, Relation),
    held_relation(Relation).

%% later_object(Verb, Object): the verb has a further object after this one, as only a rule of the user's can give it.
later_object(Verb, Object) :-
    read_link(Object, Verb, object),
    read_link(Later, Verb, object),
    Later > Object.

:- table content_head/2.
%% content_head(Word, Content): the content word that heads the phrase of Word.
%% Most words head their own: 猫吃鱼.
content_head(Word, Word) :-
    token(Word, _),
    \+ gives_way(Word, _, _).
%% The others leave it to their heir: 他是学生.
content_head(Word, Content) :-
    gives_way(Word, Heir, _),
    content_head(Heir, Content).

%% predicates(Word): the phrase of the word is, in those terms, headed by a predicate.
%% A verb or an adjective heads it: 吃饭以后我们去公园.
predicates(Word) :-
    content_head(Word, Content),
    read_as(Content, Category),
    predicate_category(Category).
%% It has a copula: 他是学生.
predicates(Word) :-
    gives_way(Word, _, cop).

%% own_label(Word, Label): the words of the link call for a label other than the usual one of its relation.
%% The second part of a split verb: 他洗了澡.
own_label(Word, 'compound:vo') :-
    found(First, Word, _),
    read_link(Word, First, _),
    \+ potential_pair(First, Word).
%% The first of two objects: 他送我一本书.
own_label(Word, iobj) :-
    read_link(Word, Verb, object),
    read_link(_, Verb, second_object),
    \+ after_joined_preposition(Word, _),
    \+ liheci_second(Word).
%% The noun after a preposition that has joined its verb: 他住在北京.
own_label(Word, obl) :-
    after_joined_preposition(Word, _),
    \+ liheci_second(Word).
%% The subject of a passive: 蛋糕被吃了.
own_label(Word, 'nsubj:pass') :-
    read_link(Word, Verb, subject),
    read_link(_, Verb, passive),
    \+ predicates(Word),
    \+ liheci_second(Word).
%% A pointer before its noun: 这本书很好.
own_label(Word, det) :-
    read_link(Word, _, count),
    read_as(Word, det).
%% 的, 地 or 得 on a predicate: 他写的书很好.
own_label(Word, Label) :-
    read_link(Word, Head, de),
    predicates(Head),
    read_as(Word, Category),
    de_label(Category, Label).
%% A preposition on a verb phrase: 他为了学汉语来中国.
own_label(Word, mark) :-
    read_link(Word, Head, preposition),
    predicates(Head),
    Word < Head.
%% A word that opens a subordinate clause: 如果下雨，我就不去.
own_label(Word, mark) :-
    read_link(Word, _, link),
    token(Word, Text),
    subordinator(Text).
%% A clause with a subject of its own, as an object: 我觉得他很忙.
own_label(Word, ccomp) :-
    read_link(Word, _, clause),
    read_link(_, Word, subject),
    \+ liheci_second(Word).
%% The verb that the object of 让 or 请 does: 妈妈让我买菜.
own_label(Word, xcomp) :-
    read_link(Word, Verb, then),
    token(Verb, Text),
    pivot_word(Text),
    \+ liheci_second(Word).
%% 、 between conjuncts is a mark: 我买了苹果、香蕉.
own_label(Word, punct) :-
    read_link(Word, _, conjunction),
    shape(Word, mark).

%% after_joined_preposition(Object, Preposition): the preposition follows the verb, and leads to the object: 他住在北京.
after_joined_preposition(Object, Preposition) :-
    read_link(Preposition, Verb, preposition),
    Preposition > Verb,
    read_link(Object, Verb, object).

%% link_label(Word, Label): the label of the link that the phrase of the word hangs by.
%% Its own: 他洗了澡.
link_label(Word, Label) :-
    own_label(Word, Label).
%% The usual one, for a predicate: 我喜欢游泳.
link_label(Word, Label) :-
    read_link(Word, _, Relation),
    predicates(Word),
    universal_relation(Relation, _, Label),
    \+ own_label(Word, _).
%% The usual one, for any other word: 猫吃鱼.
link_label(Word, Label) :-
    read_link(Word, _, Relation),
    \+ predicates(Word),
    universal_relation(Relation, Label, _),
    \+ own_label(Word, _).
%% A piece of a clause that has no single tree: 的了吗他.
link_label(Word, dep) :-
    read_link(Word, _, Relation),
    \+ universal_relation(Relation, _, _),
    \+ own_label(Word, _).

%% universal_link(Word, Head, Label): the word's head and relation in the tree of the whole sentence. The root's head is 0.
%% A link of our tree joins the content words of its two phrases: 猫吃鱼.
universal_link(Content, Above, Label) :-
    read_link(Word, Head, _),
    \+ gives_way(Head, Word, _),
    \+ after_joined_preposition(_, Word),
    content_head(Word, Content),
    content_head(Head, Above),
    link_label(Word, Label).
%% A preposition that has joined its verb marks the noun after it: 他住在北京.
universal_link(Preposition, Content, case) :-
    after_joined_preposition(Object, Preposition),
    content_head(Object, Content).
%% A word that gave way hangs on the content word: 他是学生.
universal_link(Word, Content, Label) :-
    gives_way(Word, Heir, Label),
    content_head(Heir, Content),
    \+ closes_predicate(Word).
%% 以后 and its kind mark a clause: 吃饭以后我们去公园.
universal_link(Word, Content, mark) :-
    closes_predicate(Word),
    content_head(Word, Content).
%% The heads of the clauses are linked across the commas: 如果下雨，我就不去.
universal_link(Content, Above, Label) :-
    clause_link(Root, Head, Label),
    content_head(Root, Content),
    content_head(Head, Above).
%% One of them heads the sentence: 猫吃鱼.
universal_link(Content, 0, root) :-
    sentence_root(Root),
    content_head(Root, Content).
%% A mark between clauses hangs on the clause before it, and any other break on the head of the sentence: 猫吃鱼.
universal_link(Mark, Content, punct) :-
    break_head(Mark, Root),
    content_head(Root, Content).

%% closes_predicate(Word): the word gave way to a verb, whose phrase it closes: 吃饭以后我们去公园.
closes_predicate(Word) :-
    gives_way(Word, _, case),
    predicates(Word).

%% universal_class(Word, Tag): the universal tag of the word here.
%% A copula, a marker or a mark has that of its label: 他是学生.
universal_class(Word, Tag) :-
    labelled_class(Word, Tag).
%% A modal, a pointer or a predicate has that of its category: 我想去.
universal_class(Word, Tag) :-
    read_as(Word, Category),
    category_tag(Category, Tag),
    \+ labelled_class(Word, _).
%% Any other has that of its class here: 他的翻译很好.
universal_class(Word, Tag) :-
    role(Word, Class),
    universal_tag(Class, Tag),
    read_as(Word, Category),
    \+ category_tag(Category, _),
    \+ labelled_class(Word, _).

%% labelled_class(Word, Tag): the label of the word settles its universal tag: 书在桌子上.
labelled_class(Word, Tag) :-
    universal_link(Word, _, Label),
    label_tag(Label, Tag),
    \+ role(Word, u).
