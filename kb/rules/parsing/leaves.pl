% The leaves of the chart. The predicate rules have spoken first, so a word has only the category that they left it.
% With the input `unguided`, it has every category that the lexicon gives.

%% leaf(From, To, Category, Score)
leaf(From, To, v, 3) :-
    split_span(From, To, _).

split_span(First, Last, Word) :-
    found(First, Second, Word),
    First < Second,
    \+ function(First, Second, 'function-relative'),
    span_end(First, Second, Last).
split_span(First, Second, Word) :-
    inseparable(First, Second, Word).
split_span(First, Second, Word) :-
    liheci_exit(First, Second, Word, no_function),
    First < Second,
    Second - First < 3,
    ends_clause(Second).

span_end(First, Second, Last) :-
    found(First, Second, _),
    complemented(First, Second, Complement),
    framed(Second, Complement),
    next(Second, Last).
span_end(First, Second, Second) :-
    found(First, Second, _),
    \+ closed_by_lai(First).
closed_by_lai(First) :-
    complemented(First, Second, Complement),
    framed(Second, Complement).

inside_split(Word) :-
    split_span(From, To, _),
    token(Word, _),
    From =< Word,
    Word =< To.
free_token(Word) :-
    clause_of(Word, _),
    \+ inside_split(Word).

%% A compound noun is one leaf. Its counts and times stay outside.
bound_gap(Left, Right) :-
    joined(Left, Right, Rule),
    makes(Rule, Class),
    compound_class(Class),
    \+ loose_part(Left),
    \+ loose_part(Right),
    \+ inside_split(Right),
    \+ unguided.
compound_class('n9'). compound_class('N9').

loose_part(Word) :-
    role(Word, Class),
    loose_class(Class),
    \+ in_idiom(Word, _, _).
loose_class(m). loose_class(q). loose_class(t). loose_class(r). loose_class(h).

:- table chunk/2.
chunk(From, To) :-
    bound_gap(From, To),
    \+ bound_gap(_, From).
chunk(From, To) :-
    chunk(From, Before),
    bound_gap(Before, To).

leaf(From, To, n, 1) :-
    chunk(From, To),
    \+ bound_gap(To, _).

single(Word) :-
    free_token(Word),
    \+ bound_gap(Word, _),
    \+ bound_gap(_, Word).

leaf(Word, Word, Category, Score) :-
    single(Word),
    token(Word, Text),
    function_leaf(Text, Category, Score),
    \+ unfit(Word, Category).
leaf(Word, Word, Category, 0) :-
    single(Word),
    guided(Word, Category),
    \+ listed_leaf(Word, Category),
    \+ unfit(Word, Category).
leaf(Word, Word, Category, -3) :-
    unguided,
    single(Word),
    by_lexicon(Word, Category),
    \+ guided(Word, Category),
    \+ listed_leaf(Word, Category),
    \+ unfit(Word, Category).

listed_leaf(Word, Category) :-
    token(Word, Text),
    function_leaf(Text, Category, _).

unfit(Word, dcl) :-
    token(Word, '年'),
    next(Number, Word),
    \+ characters(Number, 4),
    \+ token(Number, '哪').
unfit(Word, cl) :-
    token(Word, Text),
    date_counter(Text, _),
    Text \= '年',
    Text \= '分',
    next(Number, Word),
    \+ token(Number, '一').
unfit(Word, pron) :-
    token(Word, Text),
    only_pointer(Text).
unfit(Word, num) :-
    token(Word, Text),
    amount(Text, _),
    \+ listed_leaf(Word, num).
unfit(Word, v) :-
    token(Word, '得'),
    \+ clause_predicate(Word, _).
unfit(Word, pv) :-
    token(Word, _),
    \+ after_possible_verb(Word).
unfit(Word, inf) :-
    token(Word, '得'),
    next(Word, After),
    leans(After, a).
only_pointer('每'). only_pointer('各'). only_pointer('某'). only_pointer('该'). only_pointer('此').
only_pointer('本').

after_possible_verb(Word) :-
    next(Verb, Word),
    can_predicate(Verb),
    token(Verb, Text),
    \+ no_complement(Text),
    \+ copula(Text),
    \+ modal_verb(Text),
    \+ existential_verb(Text).

guided(Word, Category) :-
    role(Word, Class),
    role_leaf(Class, Category).
guided(Word, v) :-
    verb(Word).
guided(Word, v) :-
    clause_predicate(Word, _),
    \+ role(Word, a).
guided(Word, v) :-
    predicate_candidate(Word),
    can_be(Word, v),
    \+ role(Word, a).
guided(Word, aux) :-
    modal(Word, _).
guided(Word, comp) :-
    complement(Word, _),
    \+ place_marker(Word).
guided(Word, comp) :-
    complement_form(Word),
    next(Infix, Word),
    token(Infix, Text),
    potential_infix(Text),
    next(Verb, Infix),
    verb(Verb).
guided(Word, comp) :-
    token(Word, Text),
    direction_complement(Text),
    next(Marker, Word),
    aspect(Marker).
guided(Word, pv) :-
    token(Word, Text),
    postverbal_preposition(Text).
guided(Word, det) :-
    token(Word, Text),
    demonstrative(Text).
guided(Word, amount) :-
    token(Word, Text),
    amount(Text, _),
    \+ role(Word, d).
guided(Word, t) :-
    token(Word, Text),
    role(Word, Class),
    Class \= v,
    Class \= h,
    noun_sense(_, Text, time_point, _, _, _, 1).
guided(Word, n) :-
    role(Word, h),
    \+ characters(Word, 1).
guided(Word, n) :-
    role(Word, q),
    \+ measure(Word).
guided(Word, a) :-
    role(Word, i).
guided(Word, suf) :-
    role(Word, u),
    token(Word, Text),
    \+ function_leaf(Text, _, _).

place_marker(Word) :-
    token(Word, Text),
    postverbal_preposition(Text),
    next(Word, After),
    \+ trailing(After),
    Text \= '到'.

by_lexicon(Word, Category) :-
    can_be(Word, Class),
    role_leaf(Class, Category).
by_lexicon(Word, v) :-
    can_be(Word, v).
by_lexicon(Word, comp) :-
    complement_form(Word).
by_lexicon(Word, aux) :-
    token(Word, Text),
    modal_verb(Text).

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
    predicate(From, _),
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
leaf(From, To, amount, 4) :-
    free_run(From, To, Text),
    amount(Text, _).
leaf(From, To, greeting, 9) :-
    leaf_words(From, To, Text),
    adverb_sense(_, Text, greeting, _, 1),
    clause_of(From, From),
    ends_clause(To).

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
