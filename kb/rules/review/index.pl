% Review: where a learner's sentence departs from what the ordering rules allow, and its correction.

% --- Given
builds_on(review, words).    % the tokens and clauses of the sentence
builds_on(review, liheci).   % the separable verbs that are split, rightly or wrongly
builds_on(review, parsing).  % the tree: what the learner wrote, and where
builds_on(review, order).    % the tree as a frame, and where each of its phrases ought to stand
% What `zhja check` finds when it sets a faulty sentence beside others. See invariants.pl.
:- dynamic lost_word/1, doubled_word/1, built_from/1, draft_of/1, own_draft/0, other_order/2, objects_to/2.
:- dynamic corrected_to_this/1, ordered_as_this/1.
input(lost_word).          % lost_word(Word): the correction lacks it, and may_remove/2 does not allow that
input(doubled_word).       % doubled_word(Word): the correction has it once more, and may_add/2 does not allow that
input(built_from).         % built_from(Frame): the ordering rules made the sentence of this frame
input(draft_of).           % draft_of(Text): review made the sentence in correcting Text, and can mend it no further
input(own_draft).          % review made the sentence in correcting this very sentence
input(other_order).        % other_order(Word, Text): Text is the sentence with the faulted Word elsewhere in its clause
input(objects_to).         % objects_to(Rule, Text): Rule finds fault with that other sentence
input(corrected_to_this).  % corrected_to_this(Text): review puts the phrases of Text in the order of this sentence
input(ordered_as_this).    % ordered_as_this(Text): so do the ordering rules, given those phrases as a frame

% --- Concludes
stage(review, fault).       % the word at fault, its verb, and the rule that it breaks
stage(review, zh_piece).    % the words of the corrected clause, with the ranks that sort them
stage(review, zh_child).    % the phrases that are sorted in among those words
stage(review, rebuilt).     % the faulty verbs whose clauses can be corrected
stage(review, as_written).  % the typed markers that a correction writes anew
stage(review, verbatim).    % the split or doubled verbs that a correction copies as typed
% For other stages, and for users' rules.
offers(fault). offers(sure).
% Inner steps that only an explanation may read.
offers_to(explain, above_negation). offers_to(explain, ba_or_bei). offers_to(explain, marker_relation).
offers_to(explain, misplaced). offers_to(explain, outside_verb). offers_to(explain, time_size).
offers_to(explain, unsure_clause).

% --- Promises
% These are checked on each example and on a corpus. No search proves them.
invariants(comparison, review_violation).
promises('correction-keeps-words').    % a correction loses and doubles no word, but as a rule is declared to
promises('correction-passes-review').  % no rule objects to what review itself makes of a sentence
promises('order-passes-review').       % no rule objects to what the ordering rules make of a frame
promises('some-order-passes').         % the rules do not, between them, object to every place of a phrase
read_by_python(may_remove). read_by_python(may_add). read_by_python(moves_with). read_by_python(tells_of_ba).
read_by_python(as_frame).

% --- Files
:- discontiguous fault/3, review_violation/2.
:- include('../../facts/review/adverbials.pl').
:- include('../../facts/review/ba.pl').
:- include('../../facts/review/columns.pl').
:- include('../../facts/review/faults.pl').
:- include('../../facts/review/liheci.pl').
:- include('faults.pl').
:- include('adverbials.pl').
:- include('ba.pl').
:- include('liheci.pl').
:- include('correction.pl').
:- include('invariants.pl').
:- include('row_checks.pl').
:- include('../../wording/review/adverbials.pl').
:- include('../../wording/review/ba.pl').
:- include('../../wording/review/faults.pl').
:- include('../../wording/review/invariants.pl').
:- include('../../wording/review/liheci.pl').
