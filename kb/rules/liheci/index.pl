% Liheci: which separable verbs are split, and what stands between their parts. After Fan et al. 1994.
% Their Japanese is in to_japanese/liheci.pl.

% --- Given
builds_on(liheci, words).
:- dynamic rejoined/3, asked_word/1.
input(rejoined).    % rejoined(First, Second, Text): two characters close together that spell a listed word
input(asked_word).  % asked_word(Text): the word that a question names

% --- Concludes
stage(analysis, liheci_exit).
stage(analysis, doubtful).
% For other stages, and for users' rules.
offers(aspect_text). offers(closed). offers(complemented). offers(doubtful). offers(erhua). offers(forbidden).
offers(found). offers(framed). offers(function). offers(inner). offers(inner_modifier). offers(inner_negation).
offers(inner_person). offers(inner_quantity). offers(inserted). offers(liheci_exit). offers(liheci_first).
offers(liheci_part). offers(liheci_second). offers(modified). offers(modifier_end). offers(parts). offers(plain_infix).
offers(potential_pair). offers(reading). offers(refused). offers(subject_pair). offers(time_unit). offers(with_lai).

% --- Promises
% Nothing is proved of this stage. Its rules are held to their examples.

% --- Files
:- discontiguous doubtful/2, function/3, insertion/3, modified/3, refused/3.
:- include('../../facts/liheci/cuts.pl').
:- include('../../facts/liheci/insertions.pl').
:- include('../../facts/liheci/refusals.pl').
:- include('../../facts/liheci/unlisted_insertions.pl').
:- include('functions.pl').
:- include('unlisted_insertions.pl').
:- include('refusals.pl').
:- include('confirm.pl').
:- include('insertions.pl').
:- include('cuts.pl').
:- include('row_checks.pl').
:- include('../../wording/liheci/confirm.pl').
:- include('../../wording/liheci/cuts.pl').
:- include('../../wording/liheci/functions.pl').
:- include('../../wording/liheci/insertions.pl').
:- include('../../wording/liheci/refusals.pl').
:- include('../../wording/liheci/row_checks.pl').
:- include('../../wording/liheci/unlisted_insertions.pl').
