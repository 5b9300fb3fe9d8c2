% What the rules add to the fitted weights of links, once they have seen a reading.

%% affinity(Relation, Head, Dependent, Score): the link gains this score. 0 stands for any word.
%% A word that a rule forbids to head its clause does not: 我们研究的是历史.
affinity(root, 0, Word, -999) :-
    read_root(Word),
    subordinate(Word, _).
%% B is likelier to be what 是 links where it agrees with A, or has been linked to it before: 答案是A的人请举手.
%% The paper's scores are few beside the many fitted weights, so each point counts several times.
affinity(Relation, Copula, Right, Score) :-
    right_side(Copula, Right, Shape),
    side_relation(Shape, Relation),
    rival_side(Copula, Right),
    matched(Copula, Right, Match),
    networked(Copula, Right, Network),
    Score is Match + Match + Match + Network + Network + Network + Network + Network.
%% A noun such as 消息 takes "A 是 B" for its content, if a predicate follows: 他是老师的消息传开了.
affinity(modifier, Noun, Copula, 15) :-
    right_side(Copula, Right, inner),
    next(Right, Particle),
    next(Particle, Noun),
    token(Noun, Text),
    content_noun(Text).

%% rival_side(Copula, Right): B could end at another word too, so that the scores have something to choose.
rival_side(Copula, Right) :-
    right_side(Copula, Right, _),
    right_side(Copula, Other, _),
    Other \= Right.

% side_relation(Shape, Relation): the link of the tree from 是 to a B of this shape.
side_relation(whole, object). side_relation(inner, object). side_relation(clause, clause).

%% pivot_word(Text): a verb of this sentence whose object does the next verb.
%% A causative verb is one, though not a verb of means such as 用: 老师让我回答.
pivot_word(Text) :-
    token(_, Text),
    always_second_verb(Text),
    \+ means_verb(Text).
%% So is a verb of telling or teaching: 他叫我去.
pivot_word(Text) :-
    token(_, Text),
    pivot_verb(Text).

% owned_class(Class): people and groups that one belongs to, before which a pronoun needs no 的: 我妈妈, 我们学校.
owned_class(kin). owned_class(home). owned_class(school). owned_class(company). owned_class(country).

% modifying_rule(Rule): the rules that find a verb inside the modifier of a noun.
modifying_rule('non-predicate-1'). modifying_rule('relative-clause').
