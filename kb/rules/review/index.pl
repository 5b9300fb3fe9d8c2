% Review: where a learner's sentence departs from what the ordering rules allow, and its correction.

% --- Given
builds_on(review, words).    % the tokens and clauses of the sentence
builds_on(review, liheci).   % the separable verbs that are split, rightly or wrongly
builds_on(review, parsing).  % the tree: what the learner wrote, and where
builds_on(review, order).    % the tree as a frame, and where each of its phrases ought to stand

% --- Concludes
stage(review, fault).       % the word at fault, its verb, and the rule that it breaks
stage(review, zh_piece).    % the words of the corrected clause, with the ranks that sort them
stage(review, zh_child).    % the phrases that are sorted in among those words
stage(review, rebuilt).     % the faulty verbs whose clauses can be corrected
stage(review, as_written).  % the typed markers that a correction writes anew
stage(review, verbatim).    % the split or doubled verbs that a correction copies as typed
% For other stages, and for users' rules.
offers(fault).
% Inner steps that only an explanation may read.
offers_to(explain, above_negation). offers_to(explain, ba_or_bei). offers_to(explain, marker_relation).
offers_to(explain, misplaced). offers_to(explain, outside_verb). offers_to(explain, time_size).
offers_to(explain, unsure_clause).

% --- Promises
% Nothing is proved of this stage. Its rules are held to their examples.

% --- Files
:- discontiguous fault/3.
:- include('../../facts/review/adverbials.pl').
:- include('../../facts/review/ba.pl').
:- include('../../facts/review/faults.pl').
:- include('../../facts/review/liheci.pl').
:- include('faults.pl').
:- include('adverbials.pl').
:- include('ba.pl').
:- include('liheci.pl').
:- include('correction.pl').
:- include('../../wording/review/adverbials.pl').
:- include('../../wording/review/ba.pl').
:- include('../../wording/review/faults.pl').
:- include('../../wording/review/liheci.pl').
