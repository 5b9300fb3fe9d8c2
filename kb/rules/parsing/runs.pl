% The leaves of several tokens that are no compound nouns: doubled verbs, and tokens that together spell an entry of
% the bilingual lexicon, such as 什么|时候 and 打|电话.

%% free_run(From, To, Text): the tokens spell Text, and neither end cuts into a split verb or a compound noun.
free_run(From, To, Text) :-
    run(From, To, Text),
    free_token(From),
    free_token(To),
    \+ bound_gap(_, From),
    \+ bound_gap(To, _).

%% A listed time, unless it opens with a count: 我今天晚上去.
leaf(From, To, t, 5) :-
    free_run(From, To, Text),
    noun_sense(_, Text, time_point, _, _, _, 1),
    \+ counts(From).
%% A listed time that opens with a pronoun, even one that points: 这个月我很忙.
leaf(From, To, t, 5) :-
    free_run(From, To, Text),
    noun_sense(_, Text, time_point, _, _, _, 1),
    role(From, r).
%% A listed noun that the compound rules did not join.
leaf(From, To, n, 2) :-
    free_run(From, To, Text),
    noun_sense(_, Text, Class, _, _, _, 1),
    Class \= time_point,
    \+ chunk(From, To),
    \+ counts(From).
%% A listed verb of several tokens: 我洗衣服.
leaf(From, To, v, 4) :-
    free_run(From, To, Text),
    pattern(_, _, Text, _, 1),
    verbal_run(From, To),
    \+ role(From, a),
    \+ plain_run(From, To),
    \+ token(From, '在').
%% A listed adverb: 我第一次来.
leaf(From, To, adv, 2) :-
    free_run(From, To, Text),
    adverb_sense(_, Text, Kind, _, 1),
    Kind \= greeting,
    Kind \= amount,
    Kind \= duration,
    \+ holds_negation(From, To),
    \+ token(To, '地'),
    To - From < 3.
%% A function word that was cut in two: 你来的话我就去.
leaf(From, To, Category, Score) :-
    free_run(From, To, Text),
    function_leaf(Text, Category, Base),
    \+ holds_negation(From, To),
    Score is Base + 3.
%% A conjunction that was cut in two: 哪怕下雨，我也去.
leaf(From, To, link, 8) :-
    free_run(From, To, Text),
    subordinator_japanese(Text, _, _, _).
%% A phrase that asks as one question word does: 你是哪国人.
leaf(From, To, pron, 6) :-
    leaf_words(From, To, Text),
    asking_phrase(Text),
    free_token(From),
    free_token(To).
%% 多少钱 is the predicate of a clause with no verb: 这本书多少钱.
leaf(From, To, a, 9) :-
    leaf_words(From, To, '多少钱'),
    ends_clause(To),
    From > 1,
    \+ verb_before_word(From).

%% verb_before_word(Word): a verb stands earlier in the clause: 你花了多少钱.
verb_before_word(Word) :-
    verb(Verb),
    later_in_clause(Verb, Word).
%% 好几 is one numeral: 他/r 买/v 了/u 好/d 几/m 本/q 书/n.
leaf(From, To, num, 9) :-
    free_run(From, To, '好几').

%% A set amount: 我等了很久.
leaf(From, To, amount, 4) :-
    free_run(From, To, Text),
    amount(Text, _).
%% An amount before a pronoun counts the action, not the person: 他拉了一把我.
leaf(From, To, amount, 1) :-
    free_run(From, To, Text),
    verbal_amount(Text),
    next(To, Person),
    personal(Person).
%% A short greeting that is the whole clause: 你好.
leaf(From, To, greeting, 9) :-
    leaf_words(From, To, Text),
    adverb_sense(_, Text, greeting, _, 1),
    clause_of(From, From),
    ends_clause(To),
    To - From < 2.

%% In a question, 还是 after a verb is "or": 你/r 喝茶/v 还/v 是/v 喝/v 咖啡/n ？/w
leaf(From, To, conj, 12) :-
    free_run(From, To, '还是'),
    token(_, '?'),
    verb(Verb),
    Verb < From.
%% 一个人 before a predicate is the adverb "alone": 我一个人吃饭.
leaf(From, To, adv, 8) :-
    free_run(From, To, '一个人'),
    next(To, After),
    \+ trailing(After),
    \+ de(After),
    next(Before, From),
    \+ verb(Before),
    \+ aspect(Before).

%% verbal_run(From, To): the tokens may spell a verb, as one of them is a predicate.
%% The first is: 我洗衣服.
verbal_run(From, To) :-
    run(From, To, _),
    predicate(From, _).
%% The second of two characters is, and the first is no adverb, modal, pronoun or preposition.
verbal_run(From, To) :-
    next(From, To),
    predicate(To, _),
    characters(From, 1),
    characters(To, 1),
    \+ adverb(From),
    \+ modal(From, _),
    \+ personal(From),
    \+ any_preposition(From).

%% leaf_words(From, To, Text): one token, or several together, spell Text.
leaf_words(Word, Word, Text) :-
    token(Word, Text).
leaf_words(From, To, Text) :-
    run(From, To, Text).

%% plain_run(From, To): the tokens are a phrase that the grammar builds, even if the lexicon lists them as a verb.
%% A verb with an object that one of its patterns names: 他打篮球.
plain_run(From, To) :-
    next(From, To),
    token(From, Verb),
    token(To, Text),
    noun_sense(Noun, Text, _, _, _, _, 1),
    slot_class(Pattern, patient, Noun, allowed),
    pattern(Pattern, _, Verb, _, _).
%% A verb with its preposition, though 到 may be a result: 他住在北京.
plain_run(From, To) :-
    run(From, To, _),
    token(To, Text),
    postverbal_preposition(Text),
    Text \= '到'.
%% A run that holds a negation: 他不去.
plain_run(From, To) :-
    holds_negation(From, To).
%% A verb and its result are one word only for the bilingual lexicon: 我吃完了.
plain_run(From, To) :-
    run(From, To, _),
    complement(To, _),
    \+ translating.
%% A verb with a marker or a count before its last token: 他吃了饭.
plain_run(From, To) :-
    run(From, To, _),
    later_in_clause(From, Word),
    Word < To,
    token(Word, Text),
    plain_infix(Text).

%% holds_negation(From, To): one of the tokens is a negation: 他不去.
holds_negation(From, To) :-
    token(Word, Text),
    negation(Text),
    run(From, To, _),
    From =< Word,
    Word =< To.

%% A doubled verb is one: 试试, 看一看, 去不去.
leaf(From, To, Category, 6) :-
    doubled(From, To, _),
    doubled_category(From, Category).

%% doubled(From, To, Infix): a verb or an adjective is said twice, around Infix.
%% With nothing between: 你尝尝.
doubled(From, To, '') :-
    free_token(From),
    token(From, Text),
    next(From, To),
    token(To, Text),
    can_predicate(From),
    \+ leans(From, n).
%% With 一, 了 or a negation between: 看一看, 去不去.
doubled(From, To, Infix) :-
    free_token(From),
    token(From, Text),
    next(From, Middle),
    token(Middle, Infix),
    between_copies(Infix),
    next(Middle, To),
    token(To, Text),
    can_predicate(From).
%% 有 with 没有 is such a question too: 你有没有钱.
doubled(From, To, '没') :-
    token(From, '有'),
    next(From, To),
    token(To, '没有').

%% doubled_category(From, Category): a doubled word has the category of the plain one.
%% A modal: 你能不能来.
doubled_category(From, aux) :-
    doubled(From, _, _),
    token(From, Text),
    modal_verb(Text).
%% An adjective: 你累不累.
doubled_category(From, a) :-
    doubled(From, _, _),
    leans(From, a).
%% A verb: 你去不去.
doubled_category(From, v) :-
    doubled(From, _, _),
    \+ leans(From, a).
