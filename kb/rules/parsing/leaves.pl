% The leaves of the chart. The predicate rules have spoken first, so a word has only the category that they left it.
% With the input `unguided`, it has every category that the lexicon gives.

%% leaf(From, To, Category, Score)
leaf(From, To, v, 3) :-
    split_span(From, To, _).

split_span(First, Last, Word) :-
    found(First, Second, Word),
    First < Second,
    \+ parsed_apart(First),
    span_end(First, Second, Last).
split_span(First, Second, Word) :-
    wrongly_split(First, Second, Word).
split_span(First, Second, Word) :-
    liheci_exit(First, Second, Word, no_function),
    First < Second,
    Second - First < 3,
    ends_clause(Second).

%% 他上的课 is a noun phrase, and 打乒乓球 has an object that the lexicon knows.
parsed_apart(First) :-
    function(First, _, 'function-relative').
parsed_apart(First) :-
    found(First, Second, _),
    run(From, Second, Text),
    From > First,
    noun_sense(_, Text, _, _, _, _, _),
    \+ counts(From),
    \+ can_be(From, q).

%% A verb that is no liheci, with a marker or a count between its characters: 劳了动, 复了两个小时习.
wrongly_split(First, Second, Word) :-
    rejoined(First, Second, Word),
    next(First, Marker),
    splits_verb(Marker),
    ends_clause(Second),
    pattern(_, _, Word, _, _),
    \+ liheci(Word, _, _, _, _, _),
    \+ resultative(Word, _, _),
    \+ free_second(Second),
    \+ more_than_count(First, Second),
    \+ liheci_part(First).

splits_verb(Word) :-
    aspect_text(Word).
splits_verb(Word) :-
    token(Word, '一下').

free_second(Word) :-
    rejoined(_, Word, _),
    token(Word, Text),
    noun_sense(_, Text, _, _, _, _, 1),
    \+ bound_second(Text).
free_second(Word) :-
    rejoined(_, Word, _),
    complement_text(Word, Text),
    \+ bound_second(Text).
free_second(Word) :-
    rejoined(_, Word, _),
    measure(Word),
    token(Word, Text),
    \+ bound_second(Text).

more_than_count(First, Second) :-
    rejoined(First, Second, _),
    later_in_clause(First, Word),
    Word > First + 1,
    Word < Second,
    \+ counting_token(Word).
counting_token(Word) :-
    can_be(Word, Class),
    counting_class(Class).
counting_token(Word) :-
    token(Word, Text),
    time_unit(Text).
counting_token(Word) :-
    token(Word, Text),
    numeral_text(Text).
counting_token(Word) :-
    token(Word, '好').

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
    \+ new_agent(Left, Right),
    \+ unguided.
compound_class('n9'). compound_class('N9').

%% In 把蛋糕弟弟吃了 the person is no part of the thing.
new_agent(Left, Right) :-
    next(Left, Right),
    token(Right, Text),
    noun_sense(_, Text, kin, _, _, _, 1),
    \+ person_word(Left),
    \+ characters(Left, 1).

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
unfit(Word, aux) :-
    token(Word, '得'),
    next(Word, After),
    token(After, Text),
    degree_adverb(Text).
unfit(Word, aux) :-
    token(Word, '得'),
    next(Verb, Word),
    verb(Verb).
unfit(Word, v) :-
    token(Word, '没'),
    next(Word, After),
    \+ nominal(After).
unfit(Word, p) :-
    token(Word, Text),
    outcome_word(Text),
    \+ closes_series(Word).
unfit(Word, Category) :-
    token(Word, Text),
    numeral_text(Text),
    next(Word, After),
    can_be(After, q),
    noun_or_time(Category).
noun_or_time(n). noun_or_time(t).

closes_series(Word) :-
    verb(Verb),
    later_in_clause(Verb, Word),
    \+ next(Verb, Word),
    token(Word, _),
    \+ verb_after(Word).
verb_after(Word) :-
    later_in_clause(Word, Later),
    verb(Later),
    \+ token(Later, '去'),
    \+ token(Later, '来').

unfit(Word, det) :-
    token(Word, Text),
    position_japanese(Text, _),
    \+ before_number(Word).
before_number(Word) :-
    next(Word, Number),
    counts(Number).

%% 去 or 来 before a place is a verb of its own: 开车去机场.
goes_on_to(Word) :-
    token(Word, Text),
    motion_verb(Text),
    characters(Word, 1),
    next(Word, Place),
    token(Place, Name),
    noun_sense(_, Name, Class, _, _, _, 1),
    spacious(Class).
unfit(Word, dir) :-
    token(Word, _),
    content_after(Word),
    \+ before_de(Word).
unfit(Word, comp) :-
    goes_on_to(Word).
unfit(Word, comp) :-
    token(Word, '好'),
    next(Word, Number),
    token(Number, '几').
unfit(Word, v) :-
    token(Word, '没有'),
    next(Word, After),
    can_be(After, v),
    any_preposition(Earlier),
    later_in_clause(Earlier, Word),
    token(Earlier, Text),
    needs_verb(Text).
unfit(Word, inf) :-
    token(Word, '得'),
    next(Word, After),
    leans(After, a).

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
guided(Word, v) :-
    goes_on_to(Word).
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
guided(Word, num) :-
    token(Word, Text),
    numeral_text(Text).
guided(Word, copy) :-
    token(Word, Text),
    next(Word, Particle),
    token(Particle, '得'),
    later_in_clause(Verb, Word),
    starts_with(Verb, Text).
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
guided(Word, amount) :-
    token(Word, Text),
    verbal_amount(Text).
guided(Word, suf) :-
    role(Word, u),
    token(Word, Text),
    \+ function_leaf(Text, _, _).

starts_with(Word, Text) :-
    token(Word, Text).
starts_with(Word, Text) :-
    token(Word, Whole),
    liheci(Whole, Text, _, _, _, _).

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
