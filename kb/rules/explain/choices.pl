% The decisions that each kind of result lists, the words that name them, and the proofs that follow an answer.

% opening(Relation): its rules word the opening of an answer, so a proof shows only the conclusion.
opening(choice). opening(against). opening(remark). opening(doubt). opening(in_order).

% guesswork(Rule): it only follows what is usual, so an answer that rests on it says that it is a guess.
guesswork('general-pattern').

% explains(Result, Run, Kind): the decisions that a result lists, in order, and the run that holds each kind.
explains(analysis, analysis, split). explains(analysis, analysis, not_split). explains(analysis, analysis, kept_apart).
explains(analysis, analysis, merged). explains(analysis, analysis, whole). explains(analysis, analysis, predicate).
explains(analysis, analysis, verbless).
explains(analysis, order, class). explains(analysis, order, role). explains(analysis, order, position).
explains(analysis, order, order). explains(analysis, order, ba). explains(analysis, order, aspect).
explains(analysis, order, negation). explains(analysis, order, use). explains(analysis, order, measure).
explains(analysis, order, number).
explains(ordering, order, given). explains(ordering, order, role). explains(ordering, order, position).
explains(ordering, order, order). explains(ordering, order, ba). explains(ordering, order, aspect).
explains(ordering, order, negation). explains(ordering, order, wrapped). explains(ordering, order, preposition).
explains(ordering, order, added).
explains(to_chinese, order, translated). explains(to_chinese, order, role). explains(to_chinese, order, position).
explains(to_chinese, order, order). explains(to_chinese, order, ba). explains(to_chinese, order, aspect).
explains(to_chinese, order, negation). explains(to_chinese, order, wrapped). explains(to_chinese, order, preposition).
explains(to_chinese, order, position_word). explains(to_chinese, order, omitted). explains(to_chinese, order, measure).
explains(to_chinese, order, construction). explains(to_japanese, to_japanese, construction).
explains(to_chinese, order, number). explains(to_chinese, order, added).
explains(to_japanese, to_japanese, japanese). explains(to_japanese, to_japanese, particle).
explains(to_japanese, to_japanese, ending). explains(to_japanese, to_japanese, counter).
explains(to_japanese, to_japanese, ja_added). explains(to_japanese, to_japanese, ja_order).
explains(review, review, fault). explains(review, review, verdict).
% also_explains(Result, Run, Kind): what a question may reach beyond the list.
also_explains(analysis, to_japanese, japanese). also_explains(analysis, to_japanese, particle).
also_explains(analysis, to_japanese, ending). also_explains(analysis, to_japanese, counter).
also_explains(analysis, to_japanese, meaning). also_explains(to_japanese, to_japanese, meaning).
also_explains(review, to_japanese, meaning).
% borrows(Result, Other, How): the kinds of Other on the same text are `listed` too, or can only be `asked`.
borrows(review, analysis, listed). borrows(to_japanese, analysis, asked).

% several(Kind): one word may have several decisions of this kind.
several(ending). several(added). several(ja_added).
% adds_its_option(Kind): the option is itself a word of the output.
adds_its_option(added). adds_its_option(ja_added).
% unlisted_kind(Kind): such a decision says that nothing happened, so it is told only when asked for.
unlisted_kind(whole). unlisted_kind(verbless).
% listed_if_reported(Kind): of these, a result lists only those that a rule contested.
listed_if_reported(kept_apart).

% known_by(Kind, Form): the forms of its word that name a decision, the first of which gives its span.
known_by(merged, span). known_by(kept_apart, span). known_by(split, token). known_by(split, span).
known_by(not_split, token). known_by(whole, token). known_by(predicate, token). known_by(class, token).
known_by(aspect, marker). known_by(negation, marker). known_by(use, leaf). known_by(measure, token).
known_by(number, token).
known_by(role, phrase). known_by(role, core). known_by(role, word). known_by(role, leaf). known_by(role, reached).
known_by(role, source). known_by(position, phrase). known_by(position, core). known_by(position, word).
known_by(position, reached). known_by(position, source). known_by(fault, phrase). known_by(fault, core).
known_by(fault, leaf).
known_by(translated, plain). known_by(translated, leaf). known_by(translated, source). known_by(given, leaf).
known_by(wrapped, word). known_by(japanese, leaf). known_by(japanese, word). known_by(meaning, leaf).
known_by(construction, leaf).
known_by(meaning, word). known_by(meaning, token). known_by(counter, leaf). known_by(ending, form).

%% covered(Word, Kind, From, To): the tokens that a decision is about, where they are more than its own word.
%% A compound covers all its parts: 环境保护非常重要.
covered(From, merged, From, To) :-
    word(From, To, _).
%% A gap covers the word on each side: 他的书很好.
covered(Left, kept_apart, Left, Right) :-
    next(Left, Right).
%% A split verb covers its halves and all between them: 他结过两次婚.
covered(First, split, From, To) :-
    found(First, Second, _),
    extent(First, Second, From, To).
%% So does one that is split in a way that it does not allow: 他结着婚.
covered(First, not_split, From, To) :-
    forbidden(First, Second, _),
    extent(First, Second, From, To).

% other_outcome(Option, Rival): an option that has one plain opposite.
other_outcome(merged, kept_apart). other_outcome(kept_apart, merged). other_outcome(split, not_split).
other_outcome(not_split, split). other_outcome(before, after). other_outcome(after, before).

% volunteered(Rule): this rival is worth a sentence even where the question does not name it.
volunteered('say-rival-too-general'). volunteered('say-ja-rival-general'). volunteered('say-existence-rival').
volunteered('say-ba-may-go').

% proved_by(Kind, Key, Relation): the goal whose proof follows the answer.
% Key is a term of the question, the option, or `any`. A kind without one shows the proof of its reason.
proved_by(merged, any, joined). proved_by(kept_apart, any, joined). proved_by(split, any, split_at).
proved_by(ba, any, ba). proved_by(fault, any, fault). proved_by(translated, any, chinese_of).
proved_by(japanese, any, japanese_word). proved_by(particle, any, particle_for).
proved_by(predicate, the_predicate, clause_predicate). proved_by(predicate, main_predicate, main_predicate).
proved_by(predicate, second, predicate). proved_by(predicate, of_clause, clause_predicate).
proved_by(predicate, inner, clause_predicate). proved_by(predicate, any, main_predicate).
proved_by(class, v, verb_here). proved_by(class, n, noun_here). proved_by(class, p, any_preposition).

% proved_twice(Kind): that goal only says which option won, so the proof of the reason follows it.
proved_twice(translated). proved_twice(japanese). proved_twice(particle).

% named_by_phrase(Category): such a head says little alone, so it is named with its phrase: 三本, 桌子上.
named_by_phrase(num). named_by_phrase(det). named_by_phrase(loc). named_by_phrase(closer).

% can_flip(Kind): "what would change it?" is answered by trying.
can_flip(merged). can_flip(kept_apart). can_flip(split). can_flip(not_split). can_flip(class). can_flip(predicate).
% supposed_class(Class): the classes that it tries for a word.
supposed_class(n). supposed_class(v).
