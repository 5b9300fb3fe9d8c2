% The relations that speak of rules, not of language. They belong to no stage, and any file may add to them.

% Of a table:
% read_by_python(Relation): it is in use although no rule reads it.
% as_typed(Relation, Column): Japanese or prose, which is not folded into simplified characters. Column 0 is all.
% table_header(Relation, Columns): we keep it as facts, and users often give it as TSV.
:- discontiguous read_by_python/1, as_typed/2, table_header/2.
read_by_python(read_by_python). read_by_python(as_typed). read_by_python(table_header).

% Of an annotation that is newer than format 1:
% declaration(Relation): a user's folder may state it without adds_to/1. One that reads a relation of this name, gives
%   it rules or gives it another number of arguments has a relation of its own.
% names_relation(Relation, Column): the column holds a relation's name, and so follows one that is renamed my_NAME.
:- discontiguous declaration/1, names_relation/2.
read_by_python(declaration). read_by_python(names_relation).

% Of a named rule, whose id is a constant in the head of its clauses:
% source(Rule, Paper, Section): where it comes from. facts/papers.pl lists the papers.
% fires(Rule, Sentence, Word): an example, and the word that the rule applies to.
% spares(Rule, Sentence, Word): a word that the rule must leave alone.
% weak(Rule): a proof uses the rule only where it has no other.
% last_resort(Rule): a decision cites the rule only where it has no other.
:- discontiguous source/3, fires/3, spares/3, weak/1, last_resort/1.
read_by_python(source). read_by_python(paper). read_by_python(fires). read_by_python(spares). read_by_python(weak).
read_by_python(last_resort).
as_typed(source, 0). as_typed(paper, 0). as_typed(fires, 0). as_typed(spares, 0).

% Of rules that oppose each other. `zhja check` reports two that can meet with no winner declared.
% opposed(One, Other, Width): no rule for the one relation stands with a rule for the other at one place, which is their
%   first Width arguments. Where both are the same relation, two rules are opposed if they conclude different things.
% prevails(One, Other): where both hold, the rules that read them go by the first.
% overrides(Winner, Loser): each is a rule's id, or a relation, which stands for all its rules. Where we say so, the
%   loser's clauses must give way, unless the winner prevails. Where a user's folder says so, they are made to.
% told_with(Relation, Kind): the answer on a decision of this kind names an override of that relation at its words.
:- discontiguous opposed/3, prevails/2, overrides/2, told_with/2.
read_by_python(opposed). read_by_python(prevails). read_by_python(overrides). read_by_python(told_with).
declaration(opposed). declaration(prevails). declaration(overrides). declaration(told_with).
names_relation(opposed, 1). names_relation(opposed, 2). names_relation(prevails, 1). names_relation(prevails, 2).
names_relation(overrides, 1). names_relation(overrides, 2). names_relation(told_with, 1).

% Of an example:
% expected(Input, Run, Output): what it gives. Ours are under examples/, and `zhja check --record` writes them.
:- dynamic expected/3.
read_by_python(expected). as_typed(expected, 0). declaration(expected). table_header(expected, 'input run output').

% Of how it is told:
% wording(Key, English, Japanese, Chinese): a rule or a relation, as a step of a proof.
% term(Key, English, Japanese, Chinese): the name of a constant.
% message(Key, English, Japanese, Chinese): a sentence that Python fills in.
% evident(Relation): a short proof shows it with the rows it rests on, and leaves out the steps between.
% asks(Topic, Run, Relation, Shape): the relation that answers a question. See wording/explain/questions.pl.
% decision_topic(Kind, Topic): the question that explains a decision of this kind.
:- discontiguous wording/4, term/4, message/4, evident/1, asks/4, decision_topic/2.
read_by_python(wording). read_by_python(term). read_by_python(message). read_by_python(evident). read_by_python(asks).
read_by_python(decision_topic).
as_typed(wording, 0). as_typed(term, 0). as_typed(message, 0).

% Of a stage, in its index.pl. `zhja check` holds the stage's files to these; a user's folder may read anything.
% builds_on(Stage, Other): the stage reads what the other is given or offers.
% input(Relation): Python states it with each sentence.
% stage(Run, Relation): Python reads it after a run of the engine. One run may draw on several stages.
% offers(Relation): other stages may read it. The rest of a stage's relations are its own.
% offers_to(Stage, Relation): only that stage may read it.
% accepts(Relation): other stages may read it, and add clauses to it.
% open_stage(Stage): every stage builds on it, and may read all of it.
% invariants(Run, Relation): it holds where a promise is broken, and `zhja check` looks for an input where it does.
% only_of_folders(Relation): our own rules break these invariants at times, so only a user's clause is held to them.
% promises(Rule): one of the rules of that relation.
:- discontiguous builds_on/2, input/1, stage/2, offers/1, offers_to/2, accepts/1, invariants/2, promises/1.
read_by_python(builds_on). read_by_python(input). read_by_python(stage). read_by_python(offers).
read_by_python(offers_to). read_by_python(accepts). read_by_python(open_stage). read_by_python(invariants).
read_by_python(promises).
:- discontiguous only_of_folders/1, open_stage/1.
read_by_python(only_of_folders).

% by_construction(Rule, Reason): our rules cannot break this invariant, or a part of it, as one side negates the other.
:- discontiguous by_construction/2.
read_by_python(by_construction). as_typed(by_construction, 0).

:- include('../facts/papers.pl').
:- include('table_declarations.pl').
