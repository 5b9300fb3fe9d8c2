% What review promises. Each promise compares sentences: `zhja check` reviews them, and states the inputs of index.pl.
% A fault with no correction breaks none of them, if one rule objects to the words in whatever order: 我不有时间.

%% review_violation(Word, Promise): review breaks Promise at Word.
%% The correction has lost a word.
review_violation(Word, 'correction-keeps-words') :-
    lost_word(Word).
%% It says a word twice.
review_violation(Word, 'correction-keeps-words') :-
    doubled_word(Word).
source('correction-keeps-words', zhja, '').

%% may_remove(Word, Text): a correction may leave out Text, which is Word or a part of it.
%% 把, where it is ruled out: 我把这本书看.
may_remove(Marker, Text) :-
    typed_preposition(Marker, _, Verb, Text),
    disposal_preposition(Text),
    ba_ruled_out(Verb, _).
%% A preposition that a construction replaces, as 被 replaces 让, or 正在 takes in 在: 她正在看报纸在客厅.
may_remove(Marker, Text) :-
    typed_preposition(Marker, Phrase, Verb, Text),
    special_preposition(Phrase, Verb, Other),
    Other \= Text.
%% 了, which 没 replaces: 我把作业没做完了.
may_remove(Marker, '了') :-
    rebuilt(Verb),
    negated_by(Verb, '没', _),
    attached(Marker, Verb, _),
    token(Marker, '了').
%% 不, where the verb has to be denied with 没: 我不也有钱.
may_remove(Negation, '不') :-
    rebuilt(Verb),
    negated_by(Verb, '没', _),
    plain_negation(Negation, Verb),
    token(Negation, '不').
%% The 有 of 没有, as 没 says the same: 我把作业没有做完.
may_remove(Negation, '有') :-
    rebuilt(Verb),
    plain_negation(Negation, Verb),
    leaf_text(Negation, '没有').

%% typed_preposition(Marker, Phrase, Verb, Text): the writer put the preposition Text before Phrase of a faulty Verb.
typed_preposition(Marker, Phrase, Verb, Text) :-
    rebuilt(Verb),
    case_of(Phrase, Verb, _),
    attached(Marker, Phrase, preposition),
    leaf_text(Marker, Text).

%% may_add(Word, Text): a correction may write Text for Word, although the sentence has it elsewhere.
%% The preposition of a phrase that was typed without it: 他放钥匙在桌子上.
may_add(Phrase, Text) :-
    rebuilt(Verb),
    preposition_of(Phrase, Verb, Text),
    \+ own_preposition(Phrase, Text),
    \+ oblique(Phrase, Verb, Text).
%% The verb, said again before 得: 他打扫一个房间得很干净.
may_add(Verb, Text) :-
    rebuilt(Verb),
    zh_piece(Verb, 706, _, Text).
%% The 的 of a person inside a liheci: 请帮忙我.
may_add(Verb, Text) :-
    rebuilt(Verb),
    zh_piece(Verb, 831, _, Text).

%% A rule objects to a correction, and had nothing against the sentence that was corrected.
review_violation(Word, 'correction-passes-review') :-
    fault(Word, _, Rule),
    corrected_from(Word, Other),
    \+ objects_to(Rule, Other).
%% Corrections go round in a circle.
review_violation(Word, 'correction-passes-review') :-
    own_draft,
    fault(Word, _, Rule),
    corrected_from(Word, Other),
    objects_to(Rule, Other).
source('correction-passes-review', zhja, '').

%% corrected_from(Word, Other): in correcting the sentence Other, review writes this one, with its fault at Word.
%% Other is what the user gave.
corrected_from(Word, Other) :-
    draft_of(Other),
    fault(Word, _, _).
%% Other has Word in another place.
corrected_from(Word, Other) :-
    other_order(Word, Other),
    corrected_to_this(Other).

%% A rule objects to the sentence that the ordering rules made of a frame.
review_violation(Word, 'order-passes-review') :-
    built_from(_Source),
    fault(Word, _, _Rule).
%% A rule objects to a phrase on one side of the verb only, and the ordering rules bring it to that side.
review_violation(Word, 'order-passes-review') :-
    fault(Word, _, Rule),
    other_order(Word, Source),
    ordered_as_this(Source),
    \+ objects_to(Rule, Source).
%% They put an adverbial after its verb, where review would object to it if they did not.
review_violation(Word, 'order-passes-review') :-
    built_from(_Source),
    case_of(Word, Verb, Case),
    never_after(Case),
    Word > Verb,
    placed(Word, Verb, _, _Rule),
    precedes(Verb, Word, Verb),
    sure(Verb),
    has_doer(Verb),
    \+ may_follow(Word, Verb).
source('order-passes-review', zhja, '').

%% Wherever a phrase stands some rule objects, but none objects to every place, so they disagree on where it belongs.
review_violation(Word, 'some-order-passes') :-
    fault(Word, _, Rule),
    other_order(Word, Other),
    objects_to(_Rival, Other),
    \+ objects_to(Rule, Other),
    \+ passes_elsewhere(Word),
    \+ faulty_anywhere(Word).
source('some-order-passes', zhja, '').

%% passes_elsewhere(Word): with the faulted Word in some other place, no rule objects to its clause.
passes_elsewhere(Word) :-
    other_order(Word, Other),
    \+ objects_to(_, Other).

%% faulty_anywhere(Word): one rule objects to the clause of Word, wherever Word stands.
faulty_anywhere(Word) :-
    other_order(Word, _),
    fault(Word, Verb, _),
    fault(_, Verb, Rule),
    \+ spared_somewhere(Word, Rule).

%% spared_somewhere(Word, Rule): Rule objects to the sentence, but not with Word in some other place.
spared_somewhere(Word, Rule) :-
    other_order(Word, Other),
    fault(_, _, Rule),
    \+ objects_to(Rule, Other).

%% moves_with(Word, Other): when the phrases of a clause are tried in other orders, Word stays with Other.
%% A marker of aspect stays with its verb: 他买了书.
moves_with(Marker, Verb) :-
    attached(Marker, Verb, aspect).
%% So does a result: 他把衣服洗干净了.
moves_with(Result, Verb) :-
    attached(Result, Verb, result),
    \+ joined_preposition(Verb, _).
%% A preposition that has joined the verb goes with its object: 他住在东京.
moves_with(Marker, Object) :-
    attached(Marker, Verb, preposition),
    Marker > Verb,
    attached(Object, Verb, object).

% tells_of_ba(Relation): a rule that reads it is about 把, so its patient is tried both with 把 and without.
tells_of_ba(ba). tells_of_ba(written_with_ba). tells_of_ba(ba_ruled_out). tells_of_ba(ba_or_bei).

%% as_frame(Verb, Word, Key, Value): how a user would give the clause of Verb as a frame. '' stands for Word as typed.
%% The verb: 他住在东京.
as_frame(Verb, Verb, verb, Text) :-
    tree_verb(Verb),
    frame(Verb, Text).
%% Each phrase, under its case: 他住在东京.
as_frame(Verb, Phrase, Case, '') :-
    tree_verb(Verb),
    case_of(Phrase, Verb, Case).
%% Its aspect: 他买了书.
as_frame(Verb, Verb, aspect, Marker) :-
    tree_verb(Verb),
    has_aspect(Verb, Marker).
%% A negation or the passive: 他不吃饭.
as_frame(Verb, Verb, Mark, true) :-
    tree_verb(Verb),
    marked(Verb, Mark).
