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
%% A word that is a verb in a tree close behind the best: 技术革新、产品开发.
predicate_candidate(Word) :-
    in_doubt(Word, category, v).
%% A word that is often a verb where it seems a modal, a negation or a preposition: 我想去.
predicate_candidate(Word) :-
    can_be(Word, v),
    token(Word, Text),
    doubtful_function_word(Text),
    \+ complement(Word, _),
    \+ measure(Word).

%% clause_predicate(Word, Rule): the word heads its clause.
%% The predicate that heads the best tree does, which of a series is the first: 他去商店买东西.
clause_predicate(Word, 'first-predicate') :-
    read_head(Word),
    predicate(Word, _),
    \+ subordinate(Word, _),
    \+ earlier_candidate(Word, _).

source('first-predicate', zhja, '').
fires('first-predicate', '他去商店买东西。', '去').
spares('first-predicate', '他去商店买东西。', '买').

%% earlier_candidate(Word, Earlier): of a clause in pieces, an earlier piece has a predicate too: 他来的了走.
earlier_candidate(Word, Earlier) :-
    read_link(Word, _, piece),
    later_in_clause(Earlier, Word),
    read_head(Earlier),
    candidate(Earlier).

%% A clause with no predicate is headed by a modal that stands for one.
clause_predicate(Word, 'last-resort') :-
    read_root(Word),
    modal(Word, _),
    \+ read_link(_, Word, piece).
%% The tree may have such a modal as a verb, with nothing after it: 不可以.
clause_predicate(Word, 'last-resort') :-
    read_root(Word),
    token(Word, Text),
    modal_verb(Text),
    predicate(Word, _),
    ends_clause(Word),
    \+ subordinate(Word, _).

source('last-resort', zhja, '').
fires('last-resort', '不可以。', '可以').
spares('last-resort', '这件事可以做。', '可以').

%% dependent_clause(First): the clause that starts at First depends on another clause of the sentence.
%% 因为, 如果 or the like comes before its predicate: 如果下雨，我就不去.
dependent_clause(First) :-
    clause_of(Word, First),
    token(Word, Text),
    subordinator(Text),
    \+ possible_verb(Word),
    \+ candidate_before(Word),
    several_clauses.
%% It ends in 的话, 时 or the like: 下雨的话，我们不去公园.
dependent_clause(First) :-
    token(Word, Text),
    clause_closer(Text),
    ends_clause(Word),
    \+ predicate(Word, _),
    \+ complement(Word, _),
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
