% What the analysis reports.
% decision(Kind, From, To, Rule): a finding about the tokens From to To, and a rule behind it.

%% Tokens merged into a compound, with the rule of each gap: 这是技术文献.
decision(merged, From, To, Rule) :-
    word(From, To, _),
    reaches(From, Left),
    joined(Left, _, Rule).
%% Four characters merged into an idiom: 这里山青水秀.
decision(merged, Word, Word, Rule) :-
    whole_idiom(Word, Rule).

%% Only the gaps that a compound rule wanted to close are worth reporting.
%% Where a predicate keeps one open, the rule is the one that made it a predicate: 老师叫我们翻译文献.
decision(kept_apart, Left, Right, Rule) :-
    fits(Left, Right, _),
    side(Left, Right, Word),
    predicate(Word, Rule).
%% Otherwise it is the exclusion: 今天天气很好.
decision(kept_apart, Left, Right, Rule) :-
    fits(Left, Right, _),
    kept_apart(Left, Right, Rule),
    \+ kept_apart(Left, Right, 'exclusion-sentence').

%% So is any gap between two words that a close rival would merge.
decision(kept_apart, Left, Right, Rule) :-
    in_doubt(Left, seam, _),
    next(Left, Right),
    \+ fits(Left, Right, _),
    side(Left, Right, Word),
    predicate(Word, Rule).

%% A separable verb that is split: 他洗了一个澡.
decision(split, From, To, Rule) :-
    found(First, Second, _),
    extent(First, Second, From, To),
    split_rule(First, Second, Rule).
%% A separable verb with something between its parts that it does not allow: 他/? 结/? 着/? 婚/?.
decision(not_split, From, To, Rule) :-
    forbidden(First, Second, Rule),
    extent(First, Second, From, To).

%% split_rule(First, Second, Rule): the rule says something of the split verb with these two parts.
%% What the words between the parts do: 他洗了澡.
split_rule(First, Second, Rule) :-
    function(First, Second, Rule).
%% What modifies the second part: 他吃了一个大亏.
split_rule(First, Second, Rule) :-
    modified(First, Second, Rule).
%% Why the split is doubtful: 他吃了一点醋.
split_rule(First, Second, Rule) :-
    found(First, Second, _),
    doubtful(First, Rule).

%% extent(First, Second, From, To): the two parts of a separable verb, in the order of the sentence.
%% The verb comes first: 他洗了澡.
extent(First, Second, First, Second) :-
    parts(First, Second, _),
    First < Second.
%% The object is fronted: 他澡也没洗.
extent(First, Second, Second, First) :-
    parts(First, Second, _),
    Second < First.

%% The predicate of each clause: 他来了，我走了.
decision(predicate, Word, Word, Rule) :-
    clause_predicate(Word, Rule).

% decision_topic(Kind, Topic): the question that explains a decision of this kind. The order is that of the list.
decision_topic(split, split_at). decision_topic(not_split, split_at). decision_topic(kept_apart, merged).
decision_topic(merged, merged). decision_topic(predicate, clause_predicate).
