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

decision(predicate, Word, Word, Rule) :-
    clause_predicate(Word, Rule).

% decision_topic(Kind, Topic): the question that explains a decision of this kind. The order is that of the list.
decision_topic(kept_apart, merged). decision_topic(merged, merged). decision_topic(predicate, clause_predicate).
