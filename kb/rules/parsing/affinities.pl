% What the rules add to the fitted weights of links, once they have seen a reading.

%% affinity(Relation, Head, Dependent, Score): the link gains this score. 0 stands for any word.
%% A word that a rule forbids to head its clause does not.
affinity(root, 0, Word, -999) :-
    read_root(Word),
    subordinate(Word, _).
%% Two parts of a liheci with only its markers between them, at the end of a clause, are verb and object: 恐怕马上就不了业.
affinity(object, First, Second, 20) :-
    refused(First, Second, 'not-linked'),
    reading(First, Last, Second),
    next(Last, Second),
    ends_clause(Second).
%% A whole sentence is seldom a bare noun phrase, so a 的 inside a liheci marks its past there: 她哪年结的婚.
affinity(object, First, Second, 20) :-
    found(First, Second, _),
    read_root(Second),
    read_link(First, Second, modifier),
    full_stop.
%% A potential form with 不 is not denied once more, so its second verb is no complement: 我不想不去.
affinity(infix, Second, Infix, -999) :-
    read_link(Second, Verb, result),
    read_link(Infix, Second, infix),
    token(Infix, '不'),
    next(Denial, Verb),
    token(Denial, '不').
%% In a question such as 喜不喜欢, the whole word says its first character again: 经理同不同意.
affinity(again, First, Second, 40) :-
    cut_short(First, Second),
    \+ read_link(Second, First, again).
%% Only the same word, or its first character, is said again.
affinity(again, First, Second, -999) :-
    read_link(Second, First, again),
    token(First, Text),
    \+ token(Second, Text),
    \+ character(Second, 1, Text).
%% A verb that is said again before 得 is a copy, and no second predicate: 他写汉字写得很好.
affinity(copy, State, Second, 30) :-
    read_link(Second, First, then),
    read_link(State, Second, state),
    token(First, Text),
    token(Second, Text).
%% A noun such as 目的 is explained by a verb phrase, and not by a compound: 目的是解决问题.
affinity(clause, Copula, Verb, 20) :-
    read_link(Subject, Copula, subject),
    token(Subject, Noun),
    purpose_noun(Noun),
    token(Copula, Text),
    copula(Text),
    next(Copula, Verb),
    can_be(Verb, v),
    read_link(Verb, _Object, compound).
%% A result comes before 了, so an adjective between 了 and the object goes with the object: 我买了新电脑.
affinity(result, Verb, Adjective, -30) :-
    read_link(Adjective, Verb, result),
    next(Marker, Adjective),
    aspect(Marker),
    can_be(Adjective, a),
    next(Adjective, Noun),
    read_link(Noun, Verb, object).
%% A measure word of things counts the object after it, and not the action: 我买了三条鱼.
affinity(count, Noun, Number, 20) :-
    read_link(Number, Verb, quantity),
    read_link(Measure, Number, measure),
    next(Measure, Noun),
    read_link(Noun, Verb, object),
    token(Measure, Text),
    noun_measure(Text),
    \+ verbal_measure(Text),
    \+ liheci_part(Noun).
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
