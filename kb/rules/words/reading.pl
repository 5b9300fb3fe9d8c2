% What the best tree says of each token, and what the rules demand where they disagree with it.
% A demand binds: the search is made again, and the rules see the new reading.

%% read_head(Word): the word heads its clause in the best tree, or a piece of a clause that has no single tree.
%% The root: 他来了.
read_head(Word) :-
    read_root(Word).
%% A further piece: 的了吗他.
read_head(Word) :-
    read_link(Word, _, piece).

%% may_be_read(Word, Category): the word has this category in the best tree, or in one that is close behind.
%% In the best: 他来了.
may_be_read(Word, Category) :-
    read_as(Word, Category).
%% In a close rival: 技术革新、产品开发.
may_be_read(Word, Category) :-
    in_doubt(Word, category, Category).

:- table read_under/3.
%% read_under(Word, Top, Relation): the word is Top or lies under it, and Top has a relation that subordinates it.
%% The word itself: 他写的书很好.
read_under(Word, Word, Relation) :-
    read_link(Word, _, Relation),
    subordinating_relation(Relation).
%% A word of its phrase: 喜欢看书的人很多.
read_under(Word, Top, Relation) :-
    read_under(Head, Top, Relation),
    read_link(Word, Head, _).

% subordinating_relation(Relation): a verb under such a link is no predicate of the clause itself.
subordinating_relation(modifier). subordinating_relation(subject). subordinating_relation(topic).
subordinating_relation(time). subordinating_relation(adjunct). subordinating_relation(means).

%% must_be(Word, Basic): the rules give the word a class that its category in the tree does not allow.
must_be(Word, Basic) :-
    role(Word, Basic),
    read_as(Word, Category),
    \+ class_category(Basic, Category),
    \+ break(Word).

%% The first character of a verb is a verb too, where it asks with 不 and the whole: 经理同不同意.
must_be(Word, v) :-
    cut_short(Word, Whole),
    read_as(Whole, v),
    \+ read_as(Word, v).

%% After a verb and its object, 成 and its kind say where the object ends up, as a preposition does: 他切土豆成小块.
must_be(Word, p) :-
    read_link(Word, Verb, then),
    tells_outcome(Word, Verb),
    read_link(_Object, Verb, object),
    read_link(_Outcome, Word, object).

%% tells_outcome(Word, Verb): the word can bring in what the object of the verb becomes, or where it goes.
%% What it becomes: 他切土豆成小块.
tells_outcome(Word, Verb) :-
    read_link(Word, Verb, then),
    token(Word, Text),
    turning_into(Text),
    token(Verb, Head),
    \+ needs_second_verb(Head).
%% Where it goes: 他放书进书包.
tells_outcome(Word, Verb) :-
    read_link(Word, Verb, then),
    token(Word, '进'),
    token(Verb, Head),
    shifting_verb(Head).

%% cut_short(Word, Whole): the word is the first character of the predicate that follows it after 不: 你喜不喜欢他.
cut_short(Word, Whole) :-
    token(Infix, '不'),
    next(Word, Infix),
    next(Infix, Whole),
    token(Word, Text),
    character(Whole, 1, Text),
    can_predicate(Whole).

%% must_join(Left): the rules make one compound noun of two words that the tree has in different phrases.
must_join(Left) :-
    joined(Left, _, Rule),
    makes(Rule, n9),
    read_seam(Left, Relation),
    parting_relation(Relation).

%% unsure(Kind, From, To): a reading that is close behind the best would decide otherwise.
%% It would cut one of the words elsewhere: 他住在西大街.
unsure(Kind, From, To) :-
    decision(Kind, From, To, _),
    in_doubt(Word, cut, _),
    From =< Word,
    Word =< To.
%% It would join or part the words at some gap: 他给我翻译文献.
unsure(Kind, From, To) :-
    decision(Kind, From, To, Rule),
    gap_decision(Kind),
    in_doubt(Word, seam, _),
    From =< Word,
    Word < To,
    \+ counting_rule(Rule).
%% Another word would head the clause: 他迟到是因为下雨.
unsure(predicate, Word, Word) :-
    clause_predicate(Word, _),
    in_doubt(Word, root, _).
%% The second part of a split verb would hang elsewhere, or the parts may be meant literally: 他吃了一点醋.
unsure(split, From, To) :-
    found(First, Second, _),
    extent(First, Second, From, To),
    doubtful(First, _).

%% counting_rule(Rule): the compound rule makes a count or a pronoun, which no rival tree takes apart: 三本.
counting_rule(Rule) :-
    makes(Rule, Class),
    Class \= n9.

% gap_decision(Kind): the decisions on whether neighbours are one word.
gap_decision(merged). gap_decision(kept_apart).
