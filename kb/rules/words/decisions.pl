% What is reported. decision(Kind, From, To, Rule) lists the rules behind each finding.

decision(merged, From, To, Rule) :-
    word(From, To, _),
    reaches(From, Left),
    joined(Left, _, Rule).

%% Only the gaps that a compound rule wanted to close are worth reporting.
decision(kept_apart, Left, Right, Rule) :-
    fits(Left, Right, _),
    side(Left, Right, Word),
    predicate(Word, Rule).
decision(kept_apart, Left, Right, Rule) :-
    fits(Left, Right, _),
    kept_apart(Left, Right, Rule),
    \+ kept_apart(Left, Right, 'exclusion-sentence').

decision(split, From, To, Rule) :-
    found(First, Second, _),
    extent(First, Second, From, To),
    split_rule(First, Second, Rule).
decision(not_split, From, To, Rule) :-
    forbidden(First, Second, Rule),
    extent(First, Second, From, To).

split_rule(First, Second, Rule) :-
    function(First, Second, Rule).
split_rule(First, Second, Rule) :-
    modified(First, Second, Rule).
split_rule(First, Second, Rule) :-
    found(First, Second, _),
    doubtful(First, Rule).

extent(First, Second, First, Second) :-
    parts(First, Second, _),
    First < Second.
extent(First, Second, Second, First) :-
    parts(First, Second, _),
    Second < First.

decision(predicate, Word, Word, Rule) :-
    clause_predicate(Word, Rule).

% decision_topic(Kind, Topic): the question that explains a decision of this kind. The order is that of the list.
decision_topic(split, split_at). decision_topic(not_split, split_at). decision_topic(kept_apart, merged).
decision_topic(merged, merged). decision_topic(predicate, clause_predicate).
