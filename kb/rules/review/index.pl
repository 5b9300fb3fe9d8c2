% Review: where a learner's sentence departs from what the ordering rules allow, and its correction.

% --- Given
builds_on(review, words). builds_on(review, liheci). builds_on(review, parsing). builds_on(review, order).

% --- Concludes
stage(review, fault).
stage(review, zh_piece).
stage(review, zh_child).
stage(review, rebuilt).
stage(review, as_written).
stage(review, verbatim).
% For other stages, and for users' rules.
offers(fault).
% Inner steps that only an explanation may read.
offers_to(explain, above_negation). offers_to(explain, ba_or_bei). offers_to(explain, marker_relation).
offers_to(explain, misplaced). offers_to(explain, outside_verb). offers_to(explain, time_size).
offers_to(explain, unsure_clause).

% --- Promises
% Nothing is proved of this stage. Its rules are held to their examples.

% --- Files
:- discontiguous fault/3, may_follow/2.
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
