% The leaves that are compound nouns or single tokens. The predicate rules have spoken first, so a word has only the
% category that they left it. With the input `unguided`, it has every category that the lexicon gives.

%% bound_gap(Left, Right): the neighbours are in one compound noun, less its counts and times: 环境保护很重要.
bound_gap(Left, Right) :-
    joined(Left, Right, Rule),
    makes(Rule, Class),
    compound_class(Class),
    \+ loose_part(Left),
    \+ loose_part(Right),
    \+ inside_split(Right),
    \+ new_agent(Left, Right),
    \+ unguided.

% compound_class(Class): the classes that the compound rules give to a compound noun.
compound_class('n9'). compound_class('N9').

%% new_agent(Left, Right): a word for kin after a thing is no part of that thing: 把蛋糕弟弟吃了.
new_agent(Left, Right) :-
    next(Left, Right),
    token(Right, Text),
    noun_sense(_, Text, kin, _, _, _, 1),
    \+ person_word(Left),
    \+ characters(Left, 1).

%% loose_part(Word): the word keeps a leaf of its own even inside a compound, unless it is in an idiom: 三本书.
loose_part(Word) :-
    role(Word, Class),
    loose_class(Class),
    \+ in_idiom(Word, _, _).

% loose_class(Class): numerals, measure words, times, pronouns and positions, which the phrase grammar attaches.
loose_class(m). loose_class(q). loose_class(t). loose_class(r). loose_class(h).

:- table chunk/2.
%% chunk(From, To): a compound noun starts at From, and reaches at least as far as To.
chunk(From, To) :-
    bound_gap(From, To),
    \+ bound_gap(_, From).
chunk(From, To) :-
    chunk(From, Before),
    bound_gap(Before, To).

%% A compound noun is one leaf: 环境保护很重要.
leaf(From, To, n, 1) :-
    chunk(From, To),
    \+ bound_gap(To, _).

%% single(Word): the token is in no split verb and no compound noun, and so may be a leaf alone.
single(Word) :-
    free_token(Word),
    \+ bound_gap(Word, _),
    \+ bound_gap(_, Word).

%% A function word has each category that the phrase grammar lists for it, whatever its tag: 他在学校.
leaf(Word, Word, Category, Score) :-
    single(Word),
    token(Word, Text),
    function_leaf(Text, Category, Score),
    \+ unfit(Word, Category).
%% Any word has the categories that the word rules left it: 猫吃鱼.
leaf(Word, Word, Category, 0) :-
    single(Word),
    guided(Word, Category),
    \+ listed_leaf(Word, Category),
    \+ unfit(Word, Category).
%% Unguided, it also has the other categories of the lexicon, at a cost.
leaf(Word, Word, Category, -3) :-
    unguided,
    single(Word),
    by_lexicon(Word, Category),
    \+ guided(Word, Category),
    \+ listed_leaf(Word, Category),
    \+ unfit(Word, Category).

%% listed_leaf(Word, Category): the phrase grammar lists the word in this category, with a score of its own.
listed_leaf(Word, Category) :-
    token(Word, Text),
    function_leaf(Text, Category, _).

%% unfit(Word, Category): its neighbours, or the word itself, rule out a category that it could otherwise have.
%% 年 names a year only after four digits or 哪, and is otherwise a length of time: 我学了三年.
unfit(Word, dcl) :-
    token(Word, '年'),
    next(Number, Word),
    \+ characters(Number, 4),
    \+ token(Number, '哪').
%% The unit of a date or an hour is no measure word, except after 一: 我八点起床.
unfit(Word, cl) :-
    token(Word, Text),
    date_counter(Text, _),
    \+ date_or_amount_unit(Text),
    next(Number, Word),
    \+ token(Number, '一').
%% A word that only points is no pronoun: 每个人都来了.
unfit(Word, pron) :-
    token(Word, Text),
    only_pointer(Text).
%% A set amount is no numeral: 我有很多书.
unfit(Word, num) :-
    token(Word, Text),
    amount(Text, _),
    \+ listed_leaf(Word, num).
%% 得 is a verb only where it heads its clause: 他跑得很快.
unfit(Word, v) :-
    token(Word, '得'),
    \+ clause_predicate(Word, _).
%% A preposition joins only a verb just before it, so this 在 joins none: 他在学校看书.
unfit(Word, pv) :-
    token(Word, _),
    \+ after_possible_verb(Word).
%% Before an adverb of degree, 得 is not the modal "must": 他高兴得很.
unfit(Word, aux) :-
    token(Word, '得'),
    next(Word, After),
    token(After, Text),
    degree_adverb(Text).
%% Nor is it after a verb: 他跑得快.
unfit(Word, aux) :-
    token(Word, '得'),
    next(Verb, Word),
    verb(Verb).
%% 没 is the verb "lack" only before a noun: 他没来.
unfit(Word, v) :-
    token(Word, '没'),
    next(Word, After),
    \+ nominal(After).
%% 成, 进 and 作 are prepositions only after another verb and its object: 他进教室了.
unfit(Word, p) :-
    token(Word, Text),
    outcome_word(Text),
    \+ closes_series(Word).
%% A numeral before a measure word is no noun and no time: 我买了三本书.
unfit(Word, Category) :-
    token(Word, Text),
    numeral_text(Text),
    next(Word, After),
    can_be(After, q),
    noun_or_time(Category).

% noun_or_time(Category): the categories that a wrong tag may give to a numeral.
noun_or_time(n). noun_or_time(t).

%% closes_series(Word): the word comes after a verb, though not directly, and no verb follows it: 他搬桌子到教室.
closes_series(Word) :-
    verb(Verb),
    later_in_clause(Verb, Word),
    \+ next(Verb, Word),
    token(Word, _),
    \+ verb_after(Word).

%% verb_after(Word): a verb other than 来 or 去 comes later in the clause: 他在学校看书.
verb_after(Word) :-
    later_in_clause(Word, Later),
    verb(Later),
    token(Later, Text),
    \+ closing_direction(Text).

%% A word of position points only before a count, as it does in 前两个人: 书在桌子上.
unfit(Word, det) :-
    token(Word, Text),
    position_japanese(Text, _),
    \+ before_number(Word).

%% before_number(Word): a numeral or a pointer comes next: 前两个人来了.
before_number(Word) :-
    next(Word, Number),
    counts(Number).

%% goes_on_to(Word): the word is 去 or 来 before a place, and so a verb of its own: 开车去机场.
goes_on_to(Word) :-
    token(Word, Text),
    motion_verb(Text),
    characters(Word, 1),
    next(Word, Place),
    token(Place, Name),
    noun_sense(_, Name, Class, _, _, _, 1),
    spacious(Class).
%% 来 or 去 closes a verb and its object only at the end of the clause, or before 的: 我去买菜.
unfit(Word, dir) :-
    token(Word, _),
    content_after(Word),
    \+ before_de(Word).
%% A verb of motion before its place is no complement: 开车去机场.
unfit(Word, comp) :-
    goes_on_to(Word).
%% The 好 of 好几 is no complement: 他买了好几本书.
unfit(Word, comp) :-
    token(Word, '好'),
    next(Word, Number),
    token(Number, '几').
%% After 把 or 被, 没有 before a verb denies it, and is not "have not": 我把作业没有做完.
unfit(Word, v) :-
    token(Word, '没有'),
    next(Word, After),
    can_be(After, v),
    any_preposition(Earlier),
    later_in_clause(Earlier, Word),
    token(Earlier, Text),
    needs_verb(Text).
%% 得 before an adjective leads to a state, not to a potential complement: 他跑得快.
unfit(Word, inf) :-
    token(Word, '得'),
    next(Word, After),
    leans(After, a).

%% after_possible_verb(Word): the word directly follows a verb or an adjective that can take a complement: 他住在北京.
after_possible_verb(Word) :-
    next(Verb, Word),
    can_predicate(Verb),
    token(Verb, Text),
    \+ no_complement(Text),
    \+ copula(Text),
    \+ modal_verb(Text),
    \+ existential_verb(Text).

%% guided(Word, Category): the word rules allow the word this category of the phrase grammar.
%% Most words have the category of their class: 猫吃鱼.
guided(Word, Category) :-
    role(Word, Class),
    role_leaf(Class, Category).
%% A verb is a verb: 我买的书很贵.
guided(Word, v) :-
    verb(Word).
%% So is the predicate of a clause, whatever its class, unless it is an adjective: 房间里乱七八糟.
guided(Word, v) :-
    clause_predicate(Word, _),
    \+ role(Word, a).
%% So is any word that may yet be the predicate, such as a preposition that is a verb too: 我给他打电话.
guided(Word, v) :-
    predicate_candidate(Word),
    can_be(Word, v),
    \+ role(Word, a).
%% So is 去 or 来 before a place: 开车去机场.
guided(Word, v) :-
    goes_on_to(Word).
%% A modal: 我会游泳.
guided(Word, aux) :-
    modal(Word, _).
%% A complement, unless it is a preposition that leads to a place: 我吃完了.
guided(Word, comp) :-
    complement(Word, _),
    \+ place_marker(Word).
%% A complement after the 得 or 不 of a potential: 我听不懂.
guided(Word, comp) :-
    complement_form(Word),
    next(Infix, Word),
    token(Infix, Text),
    potential_infix(Text),
    next(Verb, Infix),
    verb(Verb).
%% A direction after an aspect marker: 他站了起来.
guided(Word, comp) :-
    token(Word, Text),
    direction_complement(Text),
    next(Marker, Word),
    aspect(Marker).
%% A preposition that may join the verb before it: 他住在北京.
guided(Word, pv) :-
    token(Word, Text),
    postverbal_preposition(Text).
%% A run of numeral characters: 我买了三本书.
guided(Word, num) :-
    token(Word, Text),
    numeral_text(Text).
%% A verb that is said again before 得: 他说汉语说得很好.
guided(Word, copy) :-
    token(Word, Text),
    next(Word, Particle),
    token(Particle, '得'),
    later_in_clause(Verb, Word),
    starts_with(Verb, Text).
%% A pointer: 这本书很贵.
guided(Word, det) :-
    token(Word, Text),
    demonstrative(Text).
%% A set amount, unless it is used as an adverb: 我有很多书.
guided(Word, amount) :-
    token(Word, Text),
    amount(Text, _),
    \+ role(Word, d).
%% A noun that the bilingual lexicon calls a point of time: 我暑假回家.
guided(Word, t) :-
    token(Word, Text),
    role(Word, Class),
    Class \= v,
    Class \= h,
    noun_sense(_, Text, time_point, _, _, _, 1).
%% A word of position with two characters or more is a noun too: 他在外面.
guided(Word, n) :-
    role(Word, h),
    \+ characters(Word, 1).
%% A measure word with no number or pointer before it is a noun: 按斤卖.
guided(Word, n) :-
    role(Word, q),
    \+ measure(Word).
%% An idiom may be a predicate, as an adjective is: 房间里乱七八糟.
guided(Word, a) :-
    role(Word, i).
%% An amount that counts an action: 他看了我一眼.
guided(Word, amount) :-
    token(Word, Text),
    verbal_amount(Text).
%% A particle that the phrase grammar does not list is a suffix: 苹果、香蕉等等.
guided(Word, suf) :-
    role(Word, u),
    token(Word, Text),
    \+ function_leaf(Text, _, _).

%% starts_with(Word, Text): Text is what is repeated of this word, where it is said again before 得.
%% A plain verb is repeated whole: 他说汉语说得很好.
starts_with(Word, Text) :-
    token(Word, Text).
%% Of a liheci only the first half is: 他游泳游得很快.
starts_with(Word, Text) :-
    token(Word, Whole),
    liheci(Whole, Text, _, _, _, _).

%% place_marker(Word): a preposition that leads to a noun, and so is no complement, as 到 may be: 他住在北京.
place_marker(Word) :-
    token(Word, Text),
    postverbal_preposition(Text),
    next(Word, After),
    \+ trailing(After),
    Text \= '到'.

%% by_lexicon(Word, Category): the lexicon allows the word this category, in whatever sentence.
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
