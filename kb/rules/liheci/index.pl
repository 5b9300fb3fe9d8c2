% Liheci: which separable verbs are split, and what stands between their parts. After Fan et al. 1994.
% Their Japanese is in to_japanese/liheci.pl.

% --- Given
builds_on(liheci, words).  % the tokens and clauses, the classes that each token can have, and the ways to cut it
:- dynamic rejoined/3, asked_word/1.
input(rejoined).    % rejoined(First, Second, Text): two characters close together that spell a listed word
input(asked_word).  % asked_word(Text): the word that a question names

% --- Concludes
stage(analysis, liheci_exit).  % each pair of parts with its exit of figure 1: done, no_function or no_liheci
stage(analysis, doubtful).     % the finds that a person should check
% It also adds to cut/3, predicate/2 and kept_apart/3 of the words stage.
% For other stages, and for users' rules.
offers(aspect_text). offers(closed). offers(complemented). offers(doubtful). offers(erhua). offers(forbidden).
offers(found). offers(framed). offers(function). offers(inner). offers(inner_modifier). offers(inner_negation).
offers(inner_person). offers(inner_quantity). offers(inserted). offers(liheci_exit). offers(liheci_first).
offers(liheci_part). offers(liheci_second). offers(modified). offers(modifier_end). offers(parts). offers(plain_infix).
offers(potential_pair). offers(reading). offers(refused). offers(subject_pair). offers(time_unit). offers(with_lai).

% --- Promises
% Each listed word is found under each function of table 8 that its class takes: see `zhja check --only lexicon`.
% That a part has one partner and one function is proved with the invariants of the words stage.

% --- Files
:- discontiguous doubtful/2, function/3, insertion/3, modified/3, refused/3.
:- table found/3.  % plain swipl would derive it again at every call
read_by_python(split_subject). read_by_python(split_shape). read_by_python(finite_ending).
:- include('../../facts/liheci/checked_splits.pl').
:- include('../../facts/liheci/columns.pl').
:- include('../../facts/liheci/fronting.pl').
:- include('../../facts/liheci/insertion_classes.pl').
:- include('../../facts/liheci/markers.pl').
:- include('../../facts/liheci/modifiers.pl').
:- include('../../facts/liheci/second_parts.pl').
:- include('functions.pl').         % table 8: what each marker means
:- include('unlisted_markers.pl').  % the markers that table 8 lacks
:- include('modifiers.pl').         % what modifies the second part
:- include('refusals.pl').          % signs that two parts are not one word
:- include('confirm.pl').           % section 5.3: the verdict on each pair
:- include('insertions.pl').        % what can stand between the parts
:- include('cuts.pl').              % freeing a part from a longer token
:- include('overrides.pl').         % which of two opposed rules wins
:- include('row_checks.pl').        % incomplete rows of the tables
:- include('../../wording/liheci/confirm.pl').
:- include('../../wording/liheci/cuts.pl').
:- include('../../wording/liheci/functions.pl').
:- include('../../wording/liheci/insertions.pl').
:- include('../../wording/liheci/modifiers.pl').
:- include('../../wording/liheci/refusals.pl').
:- include('../../wording/liheci/row_checks.pl').
:- include('../../wording/liheci/unlisted_markers.pl').
