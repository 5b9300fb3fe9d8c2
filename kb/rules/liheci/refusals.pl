% Signs that two characters which spell a separable verb do not belong together here.

%% refused(First, Second, Rule): the parts are there, but do not belong together.
%% The best tree must link the two parts: 他开了车的门.
refused(First, Second, 'not-linked') :-
    reading(First, _, Second),
    \+ parts_linked(First, Second).

source('not-linked', zhja, '').
fires('not-linked', '他开了车的门。', '开').
spares('not-linked', '他开了两个小时车。', '开').

%% parts_linked(First, Second): the best tree has the two parts as head and dependent.
%% The second hangs on the first: 他洗了澡.
parts_linked(First, Second) :-
    read_link(Second, First, _).
%% The first modifies the second: 他上的课很有意思.
parts_linked(First, Second) :-
    read_link(First, Second, modifier).
%% The first is the subject of the second: 他心不慌.
parts_linked(First, Second) :-
    read_link(First, Second, subject).
%% The second is the unit of a count that hangs on the first: 我们见过一面.
parts_linked(First, Second) :-
    read_link(Second, Number, measure),
    read_link(Number, First, _).

%% Where the parts may be a plain verb and noun, a count of two or more counts the things: 他用了三个人.
refused(First, Second, 'counted-things') :-
    pair(First, Second, Word),
    liheci_use(Word, literal, _, _),
    read_link(Number, Second, count),
    read_as(Number, num),
    \+ token(Number, '一'),
    read_link(Measure, Number, measure),
    token(Measure, Text),
    noun_measure(Text).

source('counted-things', zhja, '').
fires('counted-things', '他用了三个人。', '用').
spares('counted-things', '他开了三个会。', '开').

%% The second part must head its own phrase, and here it only leads to another noun: 他上了一班车.
refused(First, Second, 'second-not-head') :-
    reading(First, _, Second),
    next(Second, Noun),
    leans(Noun, Class),
    head_class(Class),
    \+ potential_pair(First, Second),
    \+ new_subject(Noun),
    \+ clings(Noun).
%% The second part is only the owner of the object: 他读了书的前言.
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

% head_class(Class): the classes of a word that carries on a noun phrase.
head_class(n). head_class(b).

%% potential_pair(First, Second): the parts are a verb and its complement, which only 得 or 不 can split: 我超不过他.
potential_pair(First, Second) :-
    pair(First, Second, Word),
    liheci(Word, _, _, _, 'B', _).

%% clings(Word): the word may follow a second part without making a phrase with it: 下了课以后.
clings(Word) :-
    token(Word, Text),
    after_second(Text).

%% new_subject(Noun): the noun starts the next clause, and does not go with a second part before it.
%% A person or a body, with a verb to come: 下了课老师回家了.
new_subject(Noun) :-
    agent_noun(Noun),
    later_in_clause(Noun, Verb),
    leans(Verb, v).
%% A noun of two characters before an adverb: 下了课教室就空了.
new_subject(Noun) :-
    characters(Noun, 2),
    next(Noun, Adverb),
    leans(Adverb, d).

%% relative_head(Noun): after a split word and 的, the noun heads a relative clause, and is not a thing owned.
%% A person or a body: 结了婚的男人.
relative_head(Noun) :-
    agent_noun(Noun).
%% A noun whose content the clause states: 我听到了他结了婚的消息.
relative_head(Noun) :-
    token(Noun, Text),
    content_noun(Text).
%% A noun that is the subject of a later predicate: 生了病的猫不吃东西.
relative_head(Noun) :-
    later_in_clause(Noun, Verb),
    can_predicate(Verb),
    \+ leans(Verb, n).

%% Before a word of position, unless 完 has ended the act, the noun is a place and no part of the verb.
refused(First, Second, 'second-is-place') :-
    inserted(First, Second, Marker, _),
    First < Second,
    next(Second, Position),
    token(Position, Text),
    locative(Text),
    leans(Position, h),
    Marker \= '完'.
%% So is the name of a place after a complement of direction: 他把书搬到家了.
refused(First, Second, 'second-is-place') :-
    inserted(First, Second, Marker, _),
    toward_place(Marker),
    token(Second, Text),
    place_part(Text).

source('second-is-place', zhja, '').
fires('second-is-place', '他跳到水里。', '跳').
spares('second-is-place', '他跳过水。', '跳').

%% The second part has a job of its own, as a verb, a modal, a measure word or an adverb: 门开了会很冷.
refused(First, Second, 'second-has-own-role') :-
    reading(First, _, Second),
    \+ potential_pair(First, Second),
    next(Second, After),
    own_role(Second, After).

source('second-has-own-role', zhja, '').
fires('second-has-own-role', '他/? 开/? 了/? 会/? 很/? 累/?', '开').
spares('second-has-own-role', '他开着会。', '开').

%% own_role(Second, After): the word After shows that Second is not the end of a split verb.
%% A verb with 得, 着 or 过: 他帮妈妈忙着做饭.
own_role(Second, Marker) :-
    next(Second, Marker),
    leans(Second, v),
    token(Marker, Text),
    verb_only_marker(Text).
%% A verb with an aspect marker and an object: 他帮我忙了一天.
own_role(Second, Marker) :-
    next(Second, Marker),
    leans(Second, v),
    aspect_text(Marker),
    next(Marker, Object),
    nominal(Object).
%% A modal with more to follow, unless a modifier or 完 shows it to be a noun: 门开了会很冷.
own_role(Second, After) :-
    token(Second, Text),
    modal_verb(Text),
    next(Second, After),
    \+ trailing(After),
    \+ clings(After),
    \+ leans(After, h),
    \+ after_counted(Second).
%% A measure word between a numeral and its noun: 他上了一门课.
own_role(Second, Noun) :-
    next(Number, Second),
    leans(Number, m),
    can_be(Second, q),
    next(Second, Noun),
    \+ trailing(Noun),
    \+ clings(Noun),
    \+ leans(Noun, h).
%% An adverb of degree in a quantity: 他/r 问/v 了/u 好/d 几/m 次/q.
own_role(Second, After) :-
    token(Second, Text),
    degree_adverb(Text),
    next(Second, After),
    token(After, Following),
    after_degree(Following).

%% aspect_text(Word): the word is written 了, 着 or 过, whatever its role here: 他投了稿.
aspect_text(Word) :-
    token(Word, Text),
    aspect_marker(Text).

%% after_counted(Second): the word before shows that Second is a noun, although it could be a modal, like 会.
%% A quantity or a modifier: 我们开个会讨论.
after_counted(Second) :-
    next(Before, Second),
    modifier_end(Before, Kind),
    Kind \= person.
%% The complement 完: 我们开完会去吃饭.
after_counted(Second) :-
    next(Before, Second),
    token(Before, '完').

%% The first part is no verb, but goes with the word before it: 他关上了门, 船上的班.
refused(First, Second, 'first-not-verb') :-
    reading(First, _, Second),
    next(Before, First),
    leans_on(Before, First).

source('first-not-verb', zhja, '').
fires('first-not-verb', '他/? 走/? 上/? 了/? 台/?', '上').
spares('first-not-verb', '他上了台。', '上').

%% leans_on(Before, First): the word that would be a first part belongs to the word before it.
%% It is the complement of a verb: 他走上了台.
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
%% It is a word of position after its noun: 黑板上的课.
leans_on(Before, First) :-
    unmarked(First),
    next(Before, First),
    can_be(First, h),
    leans(Before, Class),
    position_host(Class),
    \+ agent_noun(Before).
%% It is a measure word after a numeral or a demonstrative: 他/r 有/v 一/m 张/q 大/a 嘴/n.
leans_on(Before, First) :-
    unmarked(First),
    next(Before, First),
    can_be(First, q),
    counts(Before),
    \+ before_measure(First).
%% It follows a modifier with 的, and so is part of a noun phrase: 他的上一节课.
leans_on(Before, First) :-
    unmarked(First),
    next(Before, First),
    de(Before).

% position_host(Class): the nouns and places that a word of position can follow.
position_host(n). position_host(s). position_host(ns).

%% before_measure(Word): a measure word follows, so the word is hardly one itself: 他点个头.
before_measure(Word) :-
    next(Word, Measure),
    token(Measure, Text),
    short_measure(Text).

%% unmarked(First): the first part has no marker that shows it to be a verb: 别生我的气.
unmarked(First) :-
    inserted(First, _, One, ''),
    no_marker(One).

%% A plain noun before its verb is its subject, unless something shows it to be fronted: 门开了.
refused(First, Second, 'not-fronted') :-
    fronted_insertion(First, _, Second),
    \+ shown_fronted(First, Second).
%% A second part that can be a modal is one, unless it is determined or opens the clause: 他会开.
refused(First, Second, 'not-fronted') :-
    fronted_insertion(First, _, Second),
    token(Second, Text),
    modal_verb(Text),
    \+ determined(Second),
    \+ starts_clause(Second).
%% A second part right after another verb is the object of that verb: 他有车也不开.
refused(First, Second, 'not-fronted') :-
    fronted_insertion(First, _, Second),
    next(Verb, Second),
    leans(Verb, v),
    \+ determined(Second).
%% The verb goes on to a place or a receiver, and so has its plain sense: 他把车停在门口.
refused(First, Second, 'not-fronted') :-
    fronted_insertion(First, _, Second),
    next(First, Marker),
    token(Marker, Text),
    postverbal_preposition(Text),
    content_after(Marker).

source('not-fronted', zhja, '').
fires('not-fronted', '门/? 开/? 了/?', '开').
spares('not-fronted', '连门都没开。', '开').

%% starts_clause(Word): the word is the first of its clause.
starts_clause(Word) :-
    clause_of(Word, Word).

%% shown_fronted(First, Second): something shows the second part to be the fronted object of the verb.
%% The word before it does: 他把门开了.
shown_fronted(First, Second) :-
    fronted_pair(First, Second, _),
    determined(Second).
%% Another subject, or 都 or the like, stands between it and the verb: 婚我不结了.
shown_fronted(First, Second) :-
    fronted_pair(First, Second, _),
    later_in_clause(Second, Between),
    Between < First,
    \+ leans(Second, v),
    \+ leans(Second, d),
    \+ leans(Second, r),
    between_sign(Between).
%% It keeps its sense wherever it stands: 澡洗了.
shown_fronted(First, Second) :-
    fronted_pair(First, Second, Word),
    any_compound(Word).

%% between_sign(Word): before a verb, the word shows that an earlier noun is not its subject.
%% A personal pronoun, which is the subject itself: 婚我不结了.
between_sign(Word) :-
    personal(Word).
%% A word of the 连…都 or 把 construction: 他婚都结了.
between_sign(Word) :-
    token(Word, Text),
    fronting_sign(Text).

%% determined(Second): the word before the second part marks it as a noun that can be fronted.
%% After 连, 把 or 什么: 他连澡都没洗.
determined(Second) :-
    next(Before, Second),
    token(Before, Text),
    fronting_preposition(Text).
%% After a demonstrative: 这婚我不结了.
determined(Second) :-
    next(Before, Second),
    token(Before, Text),
    demonstrative(Text).
%% After a numeral or a demonstrative with its measure word: 这个忙我不帮.
determined(Second) :-
    next(Before, Second),
    can_be(Before, q),
    next(Count, Before),
    counts(Count).
%% After a modifier with 的: 他的忙我不帮.
determined(Second) :-
    after_modifier(Second).
