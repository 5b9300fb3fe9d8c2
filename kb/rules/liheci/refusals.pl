% Signs that two characters which spell a separable verb do not belong together here.

%% refused(First, Second, Rule): the parts are there, but do not belong together.
%% The second part must head its own phrase. In 开了一家会计公司 or 看了书评, it begins a longer noun.
refused(First, Second, 'second-not-head') :-
    reading(First, _, Second),
    next(Second, Noun),
    leans(Noun, Class),
    head_class(Class),
    \+ potential_pair(First, Second),
    \+ new_subject(Noun),
    \+ clings(Noun).
%% In 修了车的门 it is only the owner of the object.
refused(First, Second, 'second-not-head') :-
    reading(First, _, Second),
    First < Second,
    next(Second, Particle),
    de(Particle),
    next(Particle, Noun),
    leans(Second, n),
    \+ relative_head(Noun).

source('second-not-head', zhja, '').
fires('second-not-head', '他/? 上/? 了/? 车/? 顶/n', '上').
spares('second-not-head', '他上了车。', '上').

head_class(n). head_class(b).

potential_pair(First, Second) :-
    pair(First, Second, Word),
    liheci(Word, _, _, _, 'B', _).

clings(Word) :-
    token(Word, Text),
    after_second(Text).

%% A noun that a verb follows starts the next clause: 下了课学生都走了.
new_subject(Noun) :-
    agent_noun(Noun),
    later_in_clause(Noun, Verb),
    leans(Verb, v).
new_subject(Noun) :-
    characters(Noun, 2),
    next(Noun, Adverb),
    leans(Adverb, d).

relative_head(Noun) :-
    agent_noun(Noun).
relative_head(Noun) :-
    token(Noun, Text),
    content_noun(Text).
relative_head(Noun) :-
    later_in_clause(Noun, Verb),
    can_predicate(Verb),
    \+ leans(Verb, n).

%% In 跳到水里 the noun is a place, and no part of the verb.
refused(First, Second, 'second-is-place') :-
    inserted(First, Second, Marker, _),
    First < Second,
    next(Second, Position),
    token(Position, Text),
    locative(Text),
    leans(Position, h),
    Marker \= '完'.
refused(First, Second, 'second-is-place') :-
    inserted(First, Second, Marker, _),
    toward_place(Marker),
    token(Second, Text),
    place_part(Text).

source('second-is-place', zhja, '').
fires('second-is-place', '他跳到水里。', '跳').
spares('second-is-place', '他跳过水。', '跳').

%% The second part has a job of its own: a verb with its markers or object, a modal, or a measure word.
refused(First, Second, 'second-has-own-role') :-
    reading(First, _, Second),
    \+ potential_pair(First, Second),
    next(Second, After),
    own_role(Second, After).

source('second-has-own-role', zhja, '').
fires('second-has-own-role', '他/? 开/? 了/? 会/? 很/? 累/?', '开').
spares('second-has-own-role', '他开着会。', '开').

own_role(Second, Marker) :-
    next(Second, Marker),
    leans(Second, v),
    token(Marker, Text),
    verb_only_marker(Text).
own_role(Second, Marker) :-
    next(Second, Marker),
    leans(Second, v),
    aspect_text(Marker),
    next(Marker, Object),
    nominal(Object).
own_role(Second, After) :-
    token(Second, Text),
    modal_verb(Text),
    next(Second, After),
    \+ trailing(After),
    \+ clings(After),
    \+ leans(After, h),
    \+ after_counted(Second).
own_role(Second, Noun) :-
    next(Number, Second),
    leans(Number, m),
    can_be(Second, q),
    next(Second, Noun),
    \+ trailing(Noun),
    \+ clings(Noun),
    \+ leans(Noun, h).

own_role(Second, After) :-
    token(Second, Text),
    degree_adverb(Text),
    next(Second, After),
    token(After, Following),
    after_degree(Following).

aspect_text(Word) :-
    token(Word, Text),
    aspect_marker(Text).

after_counted(Second) :-
    next(Before, Second),
    modifier_end(Before, Kind),
    Kind \= person.
after_counted(Second) :-
    next(Before, Second),
    token(Before, '完').

%% The first part is itself a complement (关上了门), a word of position (桌上的书) or a measure (一点他的头).
refused(First, Second, 'first-not-verb') :-
    reading(First, _, Second),
    next(Before, First),
    leans_on(Before, First).

source('first-not-verb', zhja, '').
fires('first-not-verb', '他/? 走/? 上/? 了/? 台/?', '上').
spares('first-not-verb', '他上了台。', '上').

leans_on(Before, First) :-
    opens(First),
    next(Before, First),
    complement_form(First),
    leans(Before, v),
    token(Before, Text),
    \+ modal_verb(Text),
    \+ no_complement(Text),
    \+ before_fronted_verb(Text),
    \+ clause_verb(Text),
    \+ liheci(Text, _, _, _, _, _),
    \+ fronted_pair(First, Before, _),
    \+ pair(_, Before, _).
leans_on(Before, First) :-
    unmarked(First),
    next(Before, First),
    can_be(First, h),
    leans(Before, Class),
    position_host(Class),
    \+ agent_noun(Before).
leans_on(Before, First) :-
    unmarked(First),
    next(Before, First),
    can_be(First, q),
    counts(Before),
    \+ before_measure(First).
leans_on(Before, First) :-
    unmarked(First),
    next(Before, First),
    de(Before).

before_measure(Word) :-
    next(Word, Measure),
    token(Measure, Text),
    short_measure(Text).
position_host(n). position_host(s). position_host(ns).

unmarked(First) :-
    inserted(First, _, One, ''),
    no_marker(One).

%% A plain noun before its verb is its subject (门开了). Only 连, 把, 这 or another subject shows it to be fronted.
refused(First, Second, 'not-fronted') :-
    fronted_insertion(First, _, Second),
    \+ shown_fronted(First, Second).
refused(First, Second, 'not-fronted') :-
    fronted_insertion(First, _, Second),
    token(Second, Text),
    modal_verb(Text),
    \+ determined(Second),
    \+ starts_clause(Second).
refused(First, Second, 'not-fronted') :-
    fronted_insertion(First, _, Second),
    next(Verb, Second),
    leans(Verb, v),
    \+ determined(Second).

refused(First, Second, 'not-fronted') :-
    fronted_insertion(First, _, Second),
    next(First, Marker),
    token(Marker, Text),
    postverbal_preposition(Text),
    content_after(Marker).
source('not-fronted', zhja, '').
fires('not-fronted', '门/? 开/? 了/?', '开').
spares('not-fronted', '连门都没开。', '开').

starts_clause(Word) :-
    clause_of(Word, Word).

shown_fronted(First, Second) :-
    fronted_pair(First, Second, _),
    determined(Second).
shown_fronted(First, Second) :-
    fronted_pair(First, Second, _),
    later_in_clause(Second, Between),
    Between < First,
    \+ leans(Second, v),
    \+ leans(Second, d),
    \+ leans(Second, r),
    between_sign(Between).
shown_fronted(First, Second) :-
    fronted_pair(First, Second, Word),
    any_compound(Word).

between_sign(Word) :-
    personal(Word).
between_sign(Word) :-
    token(Word, Text),
    fronting_sign(Text).

determined(Second) :-
    next(Before, Second),
    token(Before, Text),
    fronting_preposition(Text).
determined(Second) :-
    next(Before, Second),
    token(Before, Text),
    demonstrative(Text).
determined(Second) :-
    next(Before, Second),
    can_be(Before, q),
    next(Count, Before),
    counts(Count).
determined(Second) :-
    after_modifier(Second).
