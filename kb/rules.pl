% The knowledge base: stratified Datalog in Prolog syntax. docs/writing-rules.md describes the language.
% Stock swipl loads this file; `zhja analyze --prolog` prints the facts of a sentence to go with it.
% Each index says what its stage is given, what it concludes and promises, and which files it has.
% A result lists its rules in the order of these files.

:- include('rules/annotations.pl').         % what any file may say about its rules
:- include('rules/lexicon/index.pl').       % the tables and word classes that the stages share
:- include('rules/transfer/index.pl').      % the constructions that both directions of translation share

:- include('rules/words/index.pl').         % cuts, classes, compounds, predicates
:- include('rules/liheci/index.pl').        % separable verbs
:- include('rules/parsing/index.pl').       % the tree
:- include('rules/to_japanese/index.pl').   % Chinese into Japanese
:- include('rules/order/index.pl').         % the order of phrases, and 把
:- include('rules/review/index.pl').        % a learner's faults
:- include('rules/to_chinese/index.pl').    % Japanese into Chinese
:- include('rules/explain/index.pl').       % the reasons that an answer gives

:- include('facts/retired.pl').              % what older folders may still call
:- include('wording/interface/index.pl').   % the words of the REPL, of errors and of lessons
