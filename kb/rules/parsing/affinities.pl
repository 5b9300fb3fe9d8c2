% What the rules add to the fitted weights of links, once they have seen a reading.

%% affinity(Relation, Head, Dependent, Score): the link gains this score. 0 stands for any word.
%% A word that a rule forbids to head its clause does not: 我们研究的是历史.
affinity(root, 0, Word, -999) :-
    read_root(Word),
    subordinate(Word, _).
%% B is likelier to be the object of 是 where it agrees with A, or has been linked to it before: 答案是A的人请举手.
affinity(object, Copula, Right, Score) :-
    matched(Copula, Right, Match),
    networked(Copula, Right, Network),
    Score is Match + Network.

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
