% What modifies the second part of a split verb: a quantity, a person, "what", or anything else.
% Table 1 of Fan et al. 1994 shows quantities, but table 8 has no function for them.

%% modified(First, Second, Rule): what kind of words modify the second part.
%% A count or a length of time: 他结过两次婚.
modified(First, Second, 'insert-quantity') :-
    reading(First, _, Second),
    inner(First, Word),
    Word < Second,
    inner_quantity(Word).

source('insert-quantity', fan1994, 'table 1').
fires('insert-quantity', '他结过两次婚。', '结').
spares('insert-quantity', '他结过婚。', '结').

%% The person whom the act concerns: 别生我的气.
modified(First, Second, 'insert-person') :-
    reading(First, _, Second),
    inner(First, Word),
    Word < Second,
    inner_person(Word).

source('insert-person', zhja, '').
fires('insert-person', '别生我的气。', '生').
spares('insert-person', '别生大气。', '生').

%% A word for "what", which questions the act or objects to it: 你着什么急.
modified(First, Second, 'insert-what') :-
    reading(First, _, Second),
    inner(First, Word),
    Word < Second,
    modifier_end(Word, what).

source('insert-what', zhja, '').
fires('insert-what', '你着什么急？', '着').
spares('insert-what', '你别着急。', '着急').

%% Any other modifier, which the paper names as the case that it cannot handle: 他吃了一个大亏.
modified(First, Second, 'insert-modifier') :-
    reading(First, _, Second),
    inner(First, Word),
    Word < Second,
    inner_modifier(Word),
    \+ subject_pair(First, Second).

source('insert-modifier', fan1994, '6.2').
fires('insert-modifier', '他吃了一个大亏。', '吃').
spares('insert-modifier', '他吃了亏。', '吃').

%% inner_quantity(Word): the word is part of a quantity inside a split verb.
%% A numeral: 我们见过一面.
inner_quantity(Word) :-
    inner(_, Word),
    leans(Word, m).
%% A measure word, unless it is rather an adjective or a person: 我想洗个澡.
inner_quantity(Word) :-
    inner(_, Word),
    can_be(Word, q),
    \+ leans(Word, a),
    \+ inner_person(Word).
%% A unit of time: 他请了一个星期假.
inner_quantity(Word) :-
    inner(_, Word),
    token(Word, Text),
    time_unit(Text).

%% inner_person(Word): the word names a person inside a split verb.
%% A pronoun: 别生我的气.
inner_person(Word) :-
    inner(_, Word),
    personal(Word).
%% A name: 别生王明的气.
inner_person(Word) :-
    inner(_, Word),
    leans(Word, nr).
%% A noun for a person: 别生妈妈的气.
inner_person(Word) :-
    inner(_, Word),
    token(Word, Text),
    person_noun(Text).

%% inner_modifier(Word): the word inside a split verb is no quantity, person, "what" or particle: 他吃了一个大亏.
inner_modifier(Word) :-
    inner(_, Word),
    \+ erhua(Word),
    \+ inner_quantity(Word),
    \+ inner_person(Word),
    \+ modifier_end(Word, what),
    \+ de(Word).
