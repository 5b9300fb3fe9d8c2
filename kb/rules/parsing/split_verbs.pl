% The leaves that are split verbs. A liheci with all that stands inside it is one verb of the tree, and so is a verb
% that a learner has split by mistake.

%% leaf(From, To, Category, Score): the tokens From to To may be one word of the tree, with this category and score.
%% A split verb is one verb, with all that stands inside it: 他结过两次婚.
leaf(From, To, v, 3) :-
    split_span(From, To, _).

%% split_span(First, Last, Word): the tokens First to Last are the verb Word, opened around other words.
%% A liheci with its halves in order: 他洗了个澡.
split_span(First, Last, Word) :-
    found(First, Second, Word),
    First < Second,
    \+ parsed_apart(First),
    span_end(First, Second, Last).
%% A verb that a learner has split, though it is no liheci: 我们劳了动.
split_span(First, Second, Word) :-
    wrongly_split(First, Second, Word).
%% A liheci that ends the clause with at most one word inside, even one that it may not hold: 他结着婚.
split_span(First, Second, Word) :-
    liheci_exit(First, Second, Word, no_function),
    First < Second,
    Second - First < 3,
    ends_clause(Second).

%% parsed_apart(First): the halves of this liheci are a verb and a noun of the tree, not one leaf.
%% The second half heads a relative clause: 他上的课很有意思.
parsed_apart(First) :-
    function(First, _, 'function-relative').
%% The second half ends a noun that the lexicon knows: 他/r 打/v 乒乓/n 球/n.
parsed_apart(First) :-
    found(First, Second, _),
    run(From, Second, Text),
    From > First,
    noun_sense(_, Text, _, _, _, _, _),
    \+ counts(From),
    \+ can_be(From, q).

%% wrongly_split(First, Second, Word): a verb that is no liheci is split as if it were one.
%% A marker, and perhaps a count, stands between its characters: 劳了动, 复了两个小时习.
wrongly_split(First, Second, Word) :-
    rejoined(First, Second, Word),
    token(First, Text),
    \+ token(Second, Text),
    next(First, Marker),
    splits_verb(Marker),
    ends_clause(Second),
    pattern(_, _, Word, _, _),
    \+ liheci(Word, _, _, _, _, _),
    \+ resultative(Word, _, _),
    \+ free_second(Second),
    \+ more_than_count(First, Second),
    \+ liheci_part(First).

%% splits_verb(Word): a word that learners put straight after the first character of a verb.
%% An aspect marker: 我们劳了动.
splits_verb(Word) :-
    aspect_text(Word).
%% The 一下 of a brief action: 我们休一下息.
splits_verb(Word) :-
    token(Word, '一下').

%% free_second(Word): what looks like the second character of a split verb is a word in its own right.
%% It is a noun, and the object: 他开了门.
free_second(Word) :-
    rejoined(_, Word, _),
    token(Word, Text),
    noun_sense(_, Text, _, _, _, _, 1),
    \+ bound_second(Text).
%% It is a complement: 他走了开.
free_second(Word) :-
    rejoined(_, Word, _),
    complement_text(Word, Text),
    \+ bound_second(Text).
%% It is a measure word: 他分了三批.
free_second(Word) :-
    rejoined(_, Word, _),
    measure(Word),
    token(Word, Text),
    \+ bound_second(Text).

%% more_than_count(First, Second): between the marker and the second character stands more than a count: 他开了我的门.
more_than_count(First, Second) :-
    rejoined(First, Second, _),
    later_in_clause(First, Word),
    Word > First + 1,
    Word < Second,
    \+ counting_token(Word).

%% counting_token(Word): the word may be part of a count.
%% A numeral or a measure word: 等了三次.
counting_token(Word) :-
    can_be(Word, Class),
    counting_class(Class).
%% A unit of time: 等了一个星期.
counting_token(Word) :-
    token(Word, Text),
    time_unit(Text).
%% Any run of numeral characters: 等了二十五天.
counting_token(Word) :-
    token(Word, Text),
    numeral_text(Text).
%% The 好 of "quite a few": 等了好几个小时.
counting_token(Word) :-
    token(Word, '好').

%% span_end(First, Second, Last): the liheci with these halves reaches as far as Last.
%% The 来 of a complement that frames the second half belongs to it: 他唱起歌来.
span_end(First, Second, Last) :-
    found(First, Second, _),
    complemented(First, Second, Complement),
    framed(Second, Complement),
    next(Second, Last).
%% Any other ends with its second half: 他洗了个澡.
span_end(First, Second, Second) :-
    found(First, Second, _),
    \+ closed_by_lai(First).

%% closed_by_lai(First): the complement inside this liheci is closed by a 来 after it: 他唱起歌来.
closed_by_lai(First) :-
    complemented(First, Second, Complement),
    framed(Second, Complement).

%% inside_split(Word): the token is a half of a split verb, or stands within one: 他洗了个澡.
inside_split(Word) :-
    split_span(From, To, _),
    token(Word, _),
    From =< Word,
    Word =< To.

%% free_token(Word): the token is in a clause and outside every split verb, so it needs a leaf.
free_token(Word) :-
    clause_of(Word, _),
    \+ inside_split(Word).
