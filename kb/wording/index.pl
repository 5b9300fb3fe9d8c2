% The wording of every rule file, in English, Japanese and Chinese.

:- include('answers.pl').
:- include('classes.pl').
:- include('compounds.pl').
:- include('cuts.pl').
:- include('decisions.pl').
:- include('exclusions.pl').
:- include('function_words.pl').
:- include('idioms.pl').
:- include('invariants.pl').
:- include('main_predicate.pl').
:- include('merging.pl').
:- include('noun_signs.pl').
:- include('predicates.pl').
:- include('questions.pl').
:- include('roles.pl').
:- include('row_checks.pl').
:- include('sentence.pl').
:- include('taught.pl').
:- include('valence.pl').
