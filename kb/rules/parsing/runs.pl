% Leaves of several tokens that are no compound nouns.

%% Tokens that together spell an entry of the bilingual lexicon may be one word: 什么|时候, 打|电话.
free_run(From, To, Text) :-
    run(From, To, Text),
    free_token(From),
    free_token(To),
    \+ bound_gap(_, From),
    \+ bound_gap(To, _).

leaf(From, To, t, 5) :-
    free_run(From, To, Text),
    noun_sense(_, Text, time_point, _, _, _, 1),
    \+ counts(From).
leaf(From, To, t, 5) :-
    free_run(From, To, Text),
    noun_sense(_, Text, time_point, _, _, _, 1),
    role(From, r).
leaf(From, To, n, 2) :-
    free_run(From, To, Text),
    noun_sense(_, Text, Class, _, _, _, 1),
    Class \= time_point,
    \+ chunk(From, To),
    \+ counts(From).
leaf(From, To, v, 4) :-
    free_run(From, To, Text),
    pattern(_, _, Text, _, 1),
    verbal_run(From, To),
    \+ role(From, a),
    \+ plain_run(From, To),
    \+ token(From, '在').
leaf(From, To, adv, 2) :-
    free_run(From, To, Text),
    adverb_sense(_, Text, Kind, _, 1),
    Kind \= greeting,
    Kind \= amount,
    Kind \= duration,
    \+ holds_negation(From, To).
leaf(From, To, Category, Score) :-
    free_run(From, To, Text),
    function_leaf(Text, Category, Base),
    \+ holds_negation(From, To),
    Score is Base + 3.
leaf(From, To, link, 8) :-
    free_run(From, To, Text),
    subordinator_japanese(Text, _, _, _).
leaf(From, To, pron, 6) :-
    leaf_words(From, To, Text),
    asking_phrase(Text),
    free_token(From),
    free_token(To).
leaf(From, To, a, 9) :-
    leaf_words(From, To, '多少钱'),
    ends_clause(To),
    From > 1,
    \+ verb_before_word(From).
verb_before_word(Word) :-
    verb(Verb),
    later_in_clause(Verb, Word).
leaf(From, To, num, 9) :-
    free_run(From, To, '好几').

leaf(From, To, amount, 4) :-
    free_run(From, To, Text),
    amount(Text, _).
leaf(From, To, amount, 1) :-
    free_run(From, To, Text),
    verbal_amount(Text),
    next(To, Person),
    personal(Person).
leaf(From, To, greeting, 9) :-
    leaf_words(From, To, Text),
    adverb_sense(_, Text, greeting, _, 1),
    clause_of(From, From),
    ends_clause(To).

leaf(From, To, conj, 12) :-
    free_run(From, To, '还是'),
    token(_, '?'),
    verb(Verb),
    Verb < From.
leaf(From, To, adv, 8) :-
    free_run(From, To, '一个人'),
    next(To, After),
    \+ trailing(After),
    \+ de(After),
    next(Before, From),
    \+ verb(Before),
    \+ aspect(Before).

verbal_run(From, To) :-
    run(From, To, _),
    predicate(From, _).
verbal_run(From, To) :-
    next(From, To),
    predicate(To, _),
    characters(From, 1),
    characters(To, 1),
    \+ adverb(From),
    \+ modal(From, _),
    \+ personal(From),
    \+ any_preposition(From).

leaf_words(Word, Word, Text) :-
    token(Word, Text).
leaf_words(From, To, Text) :-
    run(From, To, Text).

plain_run(From, To) :-
    run(From, To, _),
    token(To, Text),
    postverbal_preposition(Text),
    Text \= '到'.
plain_run(From, To) :-
    holds_negation(From, To).
%% A verb and its result are one word only for the bilingual lexicon.
plain_run(From, To) :-
    run(From, To, _),
    complement(To, _),
    \+ translating.
plain_run(From, To) :-
    run(From, To, _),
    later_in_clause(From, Word),
    Word < To,
    token(Word, Text),
    plain_infix(Text).
holds_negation(From, To) :-
    run(From, To, _),
    token(Word, Text),
    negation(Text),
    From =< Word,
    Word =< To.

%% A doubled verb is one: 试试, 看一看, 去不去.
leaf(From, To, Category, 6) :-
    doubled(From, To, _),
    doubled_category(From, Category).

doubled(From, To, '') :-
    free_token(From),
    token(From, Text),
    next(From, To),
    token(To, Text),
    can_predicate(From),
    \+ leans(From, n).
doubled(From, To, Infix) :-
    free_token(From),
    token(From, Text),
    next(From, Middle),
    token(Middle, Infix),
    between_copies(Infix),
    next(Middle, To),
    token(To, Text),
    can_predicate(From).
doubled(From, To, '没') :-
    token(From, '有'),
    next(From, To),
    token(To, '没有').

doubled_category(From, aux) :-
    doubled(From, _, _),
    token(From, Text),
    modal_verb(Text).
doubled_category(From, a) :-
    doubled(From, _, _),
    leans(From, a).
doubled_category(From, v) :-
    doubled(From, _, _),
    \+ leans(From, a).

%% Every token has some leaf, so that none is lost.
has_leaf(Word) :-
    single(Word),
    guided(Word, _).
has_leaf(Word) :-
    single(Word),
    listed_leaf(Word, _).
leaf(Word, Word, n, -2) :-
    single(Word),
    \+ has_leaf(Word).
