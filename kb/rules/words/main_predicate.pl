% Which of the predicates that subordination.pl leaves heads each clause, and which clause heads the sentence.

%% candidate(Word): the predicate depends on no other, and so could head its clause: 他去商店买东西.
candidate(Word) :-
    predicate(Word, _),
    \+ subordinate(Word, _).

%% predicate_candidate(Word): the parser may try the word as a predicate. Yang, Nishida and Doshita, 2.1 (4).
%% Any predicate that is not in brackets, and that the two non-predicate rules leave: 他坐飞机去北京.
predicate_candidate(Word) :-
    predicate(Word, _),
    \+ subordinate(Word, 'non-predicate-1'),
    \+ subordinate(Word, 'non-predicate-2'),
    \+ subordinate(Word, 'in-brackets').
%% The word that these rules chose, even as a last resort: 这条河，长17公里.
predicate_candidate(Word) :-
    clause_predicate(Word, _).
%% A word that may have been taken for a modal, a negation or a preposition: 我想去.
predicate_candidate(Word) :-
    can_be(Word, v),
    token(Word, Text),
    doubtful_function_word(Text),
    \+ complement(Word, _),
    \+ measure(Word).

%% clause_predicate(Word, Rule): the word heads its clause.
%% Of the predicates that depend on no other, the first does: 他去商店买东西.
clause_predicate(Word, 'first-predicate') :-
    predicate(Word, _),
    \+ subordinate(Word, _),
    \+ earlier_candidate(Word, _).

source('first-predicate', zhja, '').
fires('first-predicate', '他去商店买东西。', '去').
spares('first-predicate', '他去商店买东西。', '买').

%% earlier_candidate(Word, Earlier): a predicate that could head the clause comes before this one: 他去商店买东西.
earlier_candidate(Word, Earlier) :-
    candidate(Earlier),
    later_in_clause(Earlier, Word),
    predicate(Word, _).

%% A clause with no other predicate falls back on a modal, a preposition or an adjective: 这条河，长17公里.
clause_predicate(Word, 'last-resort') :-
    fallback(Word),
    clause_of(Word, First),
    \+ headed(First),
    \+ earlier_fallback(Word),
    \+ dependent_clause(First).

source('last-resort', zhja, '').
fires('last-resort', '这条河，长17公里。', '长').
spares('last-resort', '这件事可以做。', '可以').

%% fallback(Word): the word could head a clause for want of a better, as it is in no compound, modifier or brackets.
fallback(Word) :-
    can_predicate(Word),
    role(Word, Class),
    fallback_class(Class),
    \+ enclosed(Word, _),
    \+ before_de(Word),
    \+ joined(Word, _, _),
    \+ joined(_, Word, _).

% fallback_class(Class): the roles in which a word can head a clause as a last resort.
fallback_class(v). fallback_class(a). fallback_class(p).

%% earlier_fallback(Word): an earlier word of the clause could head it as a last resort.
earlier_fallback(Word) :-
    fallback(Earlier),
    later_in_clause(Earlier, Word).

%% headed(First): the clause that starts at First has a predicate that depends on no other.
headed(First) :-
    candidate(Word),
    clause_of(Word, First).

%% dependent_clause(First): the clause that starts at First depends on another clause of the sentence.
%% 因为, 如果 or the like comes before its predicate: 如果下雨，我就不去.
dependent_clause(First) :-
    clause_of(Word, First),
    token(Word, Text),
    subordinator(Text),
    \+ possible_verb(Word),
    \+ candidate_before(Word),
    several_clauses.
%% It ends in 时, 以后 or the like: 吃饭以后，我们去公园.
dependent_clause(First) :-
    closes_clause(Word),
    ends_clause(Word),
    clause_of(Word, First),
    several_clauses.

%% candidate_before(Word): a predicate that could head the clause comes before the word: 他迟到是因为下雨.
candidate_before(Word) :-
    candidate(Earlier),
    later_in_clause(Earlier, Word).

%% main_predicate(Word): the word heads the sentence.
%% The predicate of the first independent clause does; with none, that of the first clause: 如果下雨，我就不去.
main_predicate(Word) :-
    clause_predicate(Word, _),
    clause_of(Word, First),
    \+ yields_to(First, _).

%% yields_to(First, Word): the clause of Word has a better right to head the sentence than the one that starts at First.
%% Any clause yields to an earlier independent one: 他来了，我走了.
yields_to(First, Word) :-
    clause_of(First, First),
    clause_predicate(Word, _),
    clause_of(Word, Other),
    Other < First,
    \+ dependent_clause(Other).
%% A dependent clause yields to any other but a later dependent one: 如果下雨，我就不去.
yields_to(First, Word) :-
    dependent_clause(First),
    clause_predicate(Word, _),
    clause_of(Word, Other),
    Other \= First,
    \+ later_dependent(First, Other).

%% later_dependent(First, Other): both clauses are dependent, in this order: 如果下雨，因为没有伞，我就不去.
later_dependent(First, Other) :-
    dependent_clause(First),
    dependent_clause(Other),
    First < Other.
