% Freeing the parts of a separable verb where the tokeniser fused them with a neighbour: 鼓起|掌来.
% Whether the freed parts belong together is left to the other files.

%% holds_second(Word, Offset, Text): the token could be the second part Text, or could shed it at this offset.
%% The whole token: 他洗了澡.
holds_second(Word, 0, Text) :-
    token(Word, Text).
%% The part with a word that clings to it from behind: 他结了婚后很忙.
holds_second(Word, Offset, Text) :-
    loose(Word, Offset, Text, Rest),
    after_second(Rest).
%% The end of a token that no dictionary lists: 他睡了个好觉.
holds_second(Word, Offset, Text) :-
    loose(Word, Offset, Left, Text),
    token(Word, Whole),
    \+ dictionary_class(Whole, _),
    \+ tagged_compound(Word, Left).
%% The part after an insertion that is fused with it: 他点了个头.
holds_second(Word, Offset, Text) :-
    loose(Word, Offset, Left, Text),
    plain_infix(Left).
%% The part with its 儿: 我们聊了一会儿天儿.
holds_second(Word, 0, Text) :-
    halves(Word, 1, Text, Suffix),
    empty_suffix(Suffix).
%% A numeral with a part that counts the act: 我们见过一面.
holds_second(Word, 1, Text) :-
    halves(Word, 1, Left, Text),
    numeral_character(Left),
    counted_part(Text).

%% tagged_compound(Word, Left): the token opens with a noun of two characters or more, and so is a compound: 会议室.
tagged_compound(Word, Left) :-
    halves(Word, Offset, Left, _),
    Offset > 1,
    word_class(Left, n, _).

%% holds_first(Word, Index, Text): a first part could stand at this character, and is free or can be freed.
%% A token of one character: 他洗了澡.
holds_first(Word, 1, Text) :-
    token(Word, Text),
    characters(Word, 1).
%% A verb fused with its marker or complement: 他放下心来.
holds_first(Word, 1, Text) :-
    halves(Word, 1, Text, Rest),
    verb_ending(Rest),
    \+ tagged(Word, t, _).
%% A verb fused with the 得 or 不 of a potential form: 今天见得着面.
holds_first(Word, 1, Text) :-
    halves(Word, 1, Text, Rest),
    potential_infix(Rest).
%% Any character of an uncommon token that is neither a dictionary's noun nor a time: 他睡不着觉.
holds_first(Word, Index, Text) :-
    loose(Word, _, _, _),
    token(Word, Whole),
    \+ dictionary_class(Whole, n),
    \+ tagged(Word, t, _),
    character(Word, Index, Text).

%% sighted(First, Index, Second, Offset, Word): the tokens First and Second, of one clause, hold both parts of Word.
%% The parts in their own order: 人们都鼓起掌来.
sighted(First, Index, Second, Offset, Word) :-
    holds_first(First, Index, Head),
    liheci(Word, Head, Tail, _, _, _),
    holds_second(Second, Offset, Tail),
    later_in_clause(First, Second).
%% A second part that keeps its sense at the end of any compound: 他请了病假.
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
%% The complement is fused with its 不, even into a listed word: 我超不过他.
sighted(First, 1, Second, 1, Word) :-
    token(First, Head),
    next(First, Second),
    halves(Second, 1, Infix, Tail),
    potential_infix(Infix),
    liheci(Word, Head, Tail, _, 'B', _).

%% Close behind the first part, even a listed word may be an insertion and a second part: 他总算念上书了, 他叹了口气.
sighted(First, 1, Second, Offset, Word) :-
    token(First, Head),
    liheci(Word, Head, Tail, _, _, _),
    halves(Second, Offset, Left, Tail),
    close_behind(First, Second),
    insertion_text(Second, Left),
    token(Second, Text),
    \+ other_compound(Text).

:- table close_behind/2.
%% close_behind(First, Word): only short insertions stand between the one-character First and Word: 他叹了一口气.
close_behind(First, Word) :-
    characters(First, 1),
    next(First, Word).
close_behind(First, Word) :-
    close_behind(First, Before),
    token(Before, Text),
    insertion_word(Text),
    next(Before, Word).

%% insertion_word(Text): a word of the sentence that is usual inside a split verb.
%% A marker, or one of the commonest counts: 他叹了口气.
insertion_word(Text) :-
    token(_, Text),
    plain_infix(Text).
%% A pronoun: 别生我的气.
insertion_word(Text) :-
    token(_, Text),
    personal_pronoun(Text).
%% A short measure word: 他唱了一首歌.
insertion_word(Text) :-
    token(_, Text),
    short_measure(Text).
%% A complement: 他洗好澡了.
insertion_word(Text) :-
    token(_, Text),
    fused_complement(Text).
%% A numeral: 他立过三次大功.
insertion_word(Text) :-
    numeral_text(Text).

%% insertion_text(Word, Left): the token opens with Left, which can be an insertion before a second part.
%% A complement: 他总算念上书了.
insertion_text(Word, Left) :-
    halves(Word, _, Left, _),
    fused_complement(Left).
%% A measure word: 他叹了口气.
insertion_text(Word, Left) :-
    halves(Word, _, Left, _),
    short_measure(Left).
%% The 的 of a modifier: 别丢我的脸.
insertion_text(Word, '的') :-
    halves(Word, _, '的', _).
%% A numeral with its measure word: 他叹了一口气.
insertion_text(Word, Left) :-
    halves(Word, 2, Left, _),
    character(Word, 1, Number),
    numeral_character(Number),
    character(Word, 2, Measure),
    short_measure(Measure).
%% After a measure word, an adjective of the second part: 他帮了个大忙.
insertion_text(Word, Left) :-
    halves(Word, 1, Left, _),
    sizing_adjective(Left),
    next(Measure, Word),
    token(Measure, Text),
    short_measure(Text).

%% Cut after a first part that does not end its token: 我们见过面.
cut(Word, Index, 'cut-liheci') :-
    sighted(Word, Index, _, _, _Liheci),
    \+ characters(Word, Index).
%% Cut before a first part that does not open its token: 别着什么急.
cut(Word, Offset, 'cut-liheci') :-
    sighted(Word, Index, _, _, _Liheci),
    Index > 1,
    Offset is Index - 1.
%% Cut the second part from what is fused with it: 他叹了口气.
cut(Word, Offset, 'cut-liheci') :-
    sighted(_, _, Word, Offset, _Liheci),
    Offset > 0.
%% The whole split word came as one token: 他鞠一躬, 我看不见.
cut(Word, 1, 'cut-liheci') :-
    halves(Word, Offset, _, Tail),
    Offset > 1,
    character(Word, 1, Head),
    liheci(_Liheci, Head, Tail, _, _, _),
    opens_insertion(Word).
%% The markers after the first part are words of their own: 他毕不了业.
cut(Word, 1, 'cut-liheci') :-
    sighted(First, _, Second, _, _Liheci),
    characters(First, 1),
    next(First, Word),
    Word < Second,
    halves(Word, 1, Infix, Rest),
    marker_start(Infix),
    \+ quantity_text(Word),
    \+ degree_adverb(Rest).
%% A potential form that is listed as a word opens too, right before the second part: 他看不起病.
cut(Word, 1, 'cut-liheci') :-
    characters(Word, 3),
    character(Word, 2, Infix),
    potential_infix(Infix),
    character(Word, 1, Head),
    next(Word, Second),
    token(Second, Tail),
    liheci(_Liheci, Head, Tail, _, _, _).

%% The word stands whole after a copy of its first part: 我们去散散步, 你理没理发.
cut(Word, 1, 'cut-liheci') :-
    token(Word, Liheci),
    liheci(Liheci, Head, _, _, Class, _),
    Class \= 'B',
    token(Copy, Head),
    copied_to(Copy, Word).

source('cut-liheci', fan1994, '5.3 (1)').
fires('cut-liheci', '人们都鼓起掌来。', '鼓起').
spares('cut-liheci', '他开了一家会计公司。', '会计').

%% opens_insertion(Word): the token's second character begins an insertion, so the token may be a whole split word.
%% A marker, or one of the commonest counts: 他鞠一躬.
opens_insertion(Word) :-
    character(Word, 2, Infix),
    plain_infix(Infix).
%% A complement, in an uncommon token that is not tagged as a noun: 他生起气来.
opens_insertion(Word) :-
    loose(Word, 2, _, _),
    character(Word, 2, Text),
    fused_complement(Text),
    \+ tagged_noun(Word).
%% A measure word, likewise: 他喘口气.
opens_insertion(Word) :-
    loose(Word, 2, _, _),
    character(Word, 2, Text),
    short_measure(Text),
    \+ tagged_noun(Word).
%% An adjective, likewise: 他吃大亏了.
opens_insertion(Word) :-
    loose(Word, 2, _, _),
    character(Word, 2, Text),
    sizing_adjective(Text),
    \+ tagged_noun(Word).
%% A copy of the verb.
opens_insertion(Word) :-
    character(Word, 1, Head),
    character(Word, 2, Head).

%% marker_start(Text): the markers after a first part can begin with this word.
%% The 得 or 不 of a potential form: 他毕不了业.
marker_start(Text) :-
    potential_infix(Text).
%% An aspect marker: 他请了个假.
marker_start(Text) :-
    aspect_marker(Text).
%% The negation of an A-not-A question: 你理没理发.
marker_start(Text) :-
    inner_negation(Text).

%% quantity_text(Word): the token is listed as a quantity, so its first character is no marker: 他投了不少稿.
quantity_text(Word) :-
    token(Word, Text),
    word_class(Text, m, _).

%% copied_to(Copy, Word): Word stands where a reduplication of Copy would have its second half.
%% Directly after it: 我们去散散步.
copied_to(Copy, Word) :-
    next(Copy, Word).
%% After one short infix: 你理没理发.
copied_to(Copy, Word) :-
    next(Copy, Infix),
    token(Infix, Text),
    plain_infix(Text),
    next(Infix, Word).

%% A first part that is fused with its marker is freed whatever the weights say, if the second part then closes the
%% clause and the two cannot be a plain verb and noun: 我们终于见到面了.
cut(Word, 1, 'cut-marker') :-
    halves(Word, 1, Head, Marker),
    fused_marker(Marker),
    close_after(Word, Second),
    token(Second, Tail),
    liheci(Liheci, Head, Tail, _, _, _),
    \+ liheci_use(Liheci, literal, _, _),
    ends_clause(Second).
%% So is the 一 between a verb and its copy: 你等一等.
cut(Word, 1, 'cut-marker') :-
    halves(Word, 1, Marker, Head),
    Marker = '一',
    next(Verb, Word),
    token(Verb, Head),
    read_as(Verb, v).

source('cut-marker', fan1994, '5.3 (1)').
fires('cut-marker', '我们终于见到面了。', '见到').
spares('cut-marker', '我们终于见到他了。', '见到').

%% fused_marker(Marker): the end of a token is a marker that may follow a first part.
%% A complement: 我们终于见到面了.
fused_marker(Marker) :-
    verb_ending(Marker).
%% The 得 or 不 of a potential form: 今天见得着面.
fused_marker(Marker) :-
    halves(_, 1, _, Marker),
    potential_infix(Marker).

%% close_after(Word, Second): at most a complement stands between the two.
%% Nothing: 我们终于见到面了.
close_after(Word, Second) :-
    halves(Word, 1, _, _),
    next(Word, Second).
%% The complement of a potential form: 今天见得着面.
close_after(Word, Second) :-
    halves(Word, 1, _, Infix),
    potential_infix(Infix),
    next(Word, Complement),
    next(Complement, Second).

%% An aspect marker inside an unlisted token is a word of its own, whether or not the rest is a liheci: 他劳了动.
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
