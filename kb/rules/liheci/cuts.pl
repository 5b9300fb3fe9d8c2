% Freeing the parts of a separable verb where the tokeniser fused them with a neighbour: 鼓起|掌来.

%% holds_second(Word, Offset, Text): the token is a second part, or could shed one at this offset.
holds_second(Word, 0, Text) :-
    token(Word, Text).
holds_second(Word, Offset, Text) :-
    loose(Word, Offset, Text, Rest),
    after_second(Rest).
holds_second(Word, Offset, Text) :-
    loose(Word, Offset, Left, Text),
    token(Word, Whole),
    \+ dictionary_class(Whole, _),
    \+ tagged_compound(Word, Left).
holds_second(Word, Offset, Text) :-
    loose(Word, Offset, Left, Text),
    plain_infix(Left).
holds_second(Word, Offset, Text) :-
    halves(Word, Offset, Text, '儿').
holds_second(Word, 1, Text) :-
    halves(Word, 1, Left, Text),
    numeral_character(Left),
    counted_part(Text).

%% An unlisted noun of two characters before the part is a compound of its own: 会计公司.
tagged_compound(Word, Left) :-
    halves(Word, Offset, Left, _),
    Offset > 1,
    word_class(Left, n, _).

%% holds_first(Word, Index, Text): a first part stands at this character, and is free or can be freed.
holds_first(Word, 1, Text) :-
    token(Word, Text),
    characters(Word, 1).
holds_first(Word, 1, Text) :-
    halves(Word, 1, Text, Rest),
    verb_ending(Rest),
    \+ tagged(Word, t, _).
holds_first(Word, 1, Text) :-
    halves(Word, 1, Text, Rest),
    potential_infix(Rest).
holds_first(Word, Index, Text) :-
    loose(Word, _, _, _),
    token(Word, Whole),
    \+ dictionary_class(Whole, n),
    \+ tagged(Word, t, _),
    character(Word, Index, Text).

%% sighted(First, Index, Second, Offset, Word): both parts of a listed word stand in one clause.
sighted(First, Index, Second, Offset, Word) :-
    holds_first(First, Index, Head),
    liheci(Word, Head, Tail, _, _, _),
    holds_second(Second, Offset, Tail),
    later_in_clause(First, Second).
sighted(First, Index, Second, Offset, Word) :-
    holds_first(First, Index, Head),
    liheci(Word, Head, Tail, _, _, _),
    any_compound(Word),
    halves(Second, Offset, _, Tail),
    later_in_clause(First, Second),
    token(Second, Text),
    \+ liheci(Text, _, _, _, _, _),
    \+ tagged_name(Second),
    \+ other_compound(Text).
%% A fronted second part: 连澡都没洗.
sighted(First, Index, Second, Offset, Word) :-
    holds_first(First, Index, Head),
    liheci(Word, Head, Tail, _, Class, _),
    takes(Class, fronting),
    holds_second(Second, Offset, Tail),
    later_in_clause(Second, First),
    First - Second < 6.
%% 超|不过: the complement is fused with its 不, even into a listed word.
sighted(First, 1, Second, 1, Word) :-
    token(First, Head),
    next(First, Second),
    halves(Second, 1, Infix, Tail),
    potential_infix(Infix),
    liheci(Word, Head, Tail, _, 'B', _).

%% Close behind the first part, even a listed word may be an insertion and a second part: 念|上书, 叹|了|口气.
sighted(First, 1, Second, Offset, Word) :-
    token(First, Head),
    liheci(Word, Head, Tail, _, _, _),
    halves(Second, Offset, Left, Tail),
    close_behind(First, Second),
    insertion_text(Second, Left),
    token(Second, Text),
    \+ other_compound(Text).

close_behind(First, Word) :-
    characters(First, 1),
    next(First, Word).
close_behind(First, Word) :-
    close_behind(First, Before),
    token(Before, Text),
    insertion_word(Text),
    next(Before, Word).
:- table close_behind/2.

insertion_word(Text) :-
    token(_, Text),
    plain_infix(Text).
insertion_word(Text) :-
    token(_, Text),
    personal_pronoun(Text).
insertion_word(Text) :-
    token(_, Text),
    short_measure(Text).
insertion_word(Text) :-
    token(_, Text),
    fused_complement(Text).
insertion_word(Text) :-
    numeral_text(Text).

insertion_text(Word, Left) :-
    halves(Word, _, Left, _),
    fused_complement(Left).
insertion_text(Word, Left) :-
    halves(Word, _, Left, _),
    short_measure(Left).
insertion_text(Word, '的') :-
    halves(Word, _, '的', _).
insertion_text(Word, Left) :-
    halves(Word, 2, Left, _),
    character(Word, 1, Number),
    numeral_character(Number),
    character(Word, 2, Measure),
    short_measure(Measure).
%% After a measure word, the second part may have an adjective: 立过三次|大功.
insertion_text(Word, Left) :-
    halves(Word, 1, Left, _),
    sizing_adjective(Left),
    next(Measure, Word),
    token(Measure, Text),
    short_measure(Text).

cut(Word, Index, 'cut-liheci') :-
    sighted(Word, Index, _, _, _Liheci),
    \+ characters(Word, Index).
cut(Word, Offset, 'cut-liheci') :-
    sighted(Word, Index, _, _, _Liheci),
    Index > 1,
    Offset is Index - 1.
cut(Word, Offset, 'cut-liheci') :-
    sighted(_, _, Word, Offset, _Liheci),
    Offset > 0.
%% The whole split word came as one token: 洗个澡, 看不见, 散散步.
cut(Word, 1, 'cut-liheci') :-
    halves(Word, Offset, _, Tail),
    Offset > 1,
    character(Word, 1, Head),
    liheci(_Liheci, Head, Tail, _, _, _),
    opens_insertion(Word).
%% The markers after the first part are words of their own: 毕|不|了|业.
cut(Word, 1, 'cut-liheci') :-
    sighted(First, _, Second, _, _Liheci),
    characters(First, 1),
    next(First, Word),
    Word < Second,
    halves(Word, 1, Infix, Rest),
    marker_start(Infix),
    \+ quantity_text(Word),
    \+ degree_adverb(Rest).
%% A potential form that is listed as a word opens too, right before the second part: 看不起|病.
cut(Word, 1, 'cut-liheci') :-
    characters(Word, 3),
    character(Word, 2, Infix),
    potential_infix(Infix),
    character(Word, 1, Head),
    next(Word, Second),
    token(Second, Tail),
    liheci(_Liheci, Head, Tail, _, _, _).

%% The word stands whole after a copy of its first part: 散|散步, 理|没|理发.
cut(Word, 1, 'cut-liheci') :-
    token(Word, Liheci),
    liheci(Liheci, Head, _, _, Class, _),
    Class \= 'B',
    token(Copy, Head),
    copied_to(Copy, Word).

source('cut-liheci', fan1994, '5.3 (1)').
fires('cut-liheci', '人们都鼓起掌来。', '鼓起').
spares('cut-liheci', '他开了一家会计公司。', '会计').
cuts_again('cut-liheci').

opens_insertion(Word) :-
    character(Word, 2, Infix),
    plain_infix(Infix).
opens_insertion(Word) :-
    loose(Word, 2, _, _),
    character(Word, 2, Text),
    fused_complement(Text),
    \+ tagged_noun(Word).
opens_insertion(Word) :-
    loose(Word, 2, _, _),
    character(Word, 2, Text),
    short_measure(Text),
    \+ tagged_noun(Word).
opens_insertion(Word) :-
    loose(Word, 2, _, _),
    character(Word, 2, Text),
    sizing_adjective(Text),
    \+ tagged_noun(Word).
opens_insertion(Word) :-
    character(Word, 1, Head),
    character(Word, 2, Head).

marker_start(Text) :-
    potential_infix(Text).
marker_start(Text) :-
    aspect_marker(Text).
marker_start(Text) :-
    inner_negation(Text).

quantity_text(Word) :-
    token(Word, Text),
    word_class(Text, m, _).

copied_to(Copy, Word) :-
    next(Copy, Word).
copied_to(Copy, Word) :-
    next(Copy, Infix),
    token(Infix, Text),
    plain_infix(Text),
    next(Infix, Word).

%% An aspect marker inside an unlisted token is a word of its own, whether or not the rest is a liheci: 劳|了|动.
cut(Word, Offset, 'cut-inner-aspect') :-
    loose(Word, Offset, _, _),
    characters(Word, 3),
    character(Word, 2, Marker),
    aspect_marker(Marker),
    token(Word, Text),
    \+ dictionary_class(Text, _).

source('cut-inner-aspect', fan1994, '2').
fires('cut-inner-aspect', '他劳了动。', '劳了动').
spares('cut-inner-aspect', '他真了不起。', '了不起').
