% The grammar of what stands between the two parts: first the verb's markers, then the noun's modifiers.

%% pair(First, Second, Word): both parts of a listed word stand apart, as words, in one clause: 他投了稿.
pair(First, Second, Word) :-
    token(First, Head),
    liheci(Word, Head, Tail, _, _, _),
    tail_text(Second, Tail),
    later_in_clause(First, Second),
    \+ next(First, Second).

%% tail_text(Word, Text): the word could be the second part Text.
%% As it stands: 他投了稿.
tail_text(Word, Text) :-
    token(Word, Text).
%% With 儿: 我们聊了一会儿天儿.
tail_text(Word, Text) :-
    halves(Word, 1, Text, Suffix),
    empty_suffix(Suffix).

%% opens(First): the word may be the first part of a split verb.
%% Its second part comes later: 他洗了澡.
opens(First) :-
    pair(First, _, _).
%% Its second part is fronted: 他连澡都没洗.
opens(First) :-
    fronted_pair(First, _, _).

%% markers(First, Last, One, Two): up to two markers follow the verb, and end at Last. `self` is a copy of the verb.
%% No marker: 别生我的气.
markers(First, First, '', '') :-
    opens(First).
%% One particle or complement: 他投了稿, 他投完稿.
markers(First, Last, Text, '') :-
    opens(First),
    next(First, Last),
    marker_text(Last, Text).
%% A potential form, 得 or 不 with a complement: 他睡不着觉.
markers(First, Last, Infix, Text) :-
    opens(First),
    next(First, Middle),
    token(Middle, Infix),
    potential_infix(Infix),
    next(Middle, Last),
    complement_text(Last, Text).
%% A marker other than 了, and then 了 or 过: 他投完了稿.
markers(First, Last, Text, Aspect) :-
    opens(First),
    next(First, Middle),
    marker_text(Middle, Text),
    \+ perfective(Text),
    next(Middle, Last),
    token(Last, Aspect),
    after_complement(Aspect).
%% The verb twice: 我们去散散步.
markers(First, Copy, '', self) :-
    opens(First),
    next(First, Copy),
    token(First, Text),
    token(Copy, Text).
%% The verb twice, around 了, 一 or a negation: 他点了点头, 你理没理发.
markers(First, Copy, Infix, self) :-
    opens(First),
    next(First, Middle),
    token(Middle, Infix),
    between_copies(Infix),
    next(Middle, Copy),
    token(First, Text),
    token(Copy, Text).

%% marker_text(Word, Text): the word could be a marker of a verb before it.
%% A particle: 他睡不着觉.
marker_text(Word, Text) :-
    token(Word, Text),
    lone_marker(Text).
%% A complement, unless it begins a modifier of the noun: 他投完稿.
marker_text(Word, Text) :-
    complement_text(Word, Text),
    \+ starts_modifier(Word).

%% starts_modifier(Word): the word has the form of a complement, but belongs to the noun's side.
%% An adjective that is not usually a complement, with more to follow: 他吃大亏了.
starts_modifier(Word) :-
    token(Word, Text),
    adjective_complement(Text),
    \+ firm_complement(Text),
    next(Word, After),
    \+ trailing(After).
%% An adverb of degree in a quantity, as 好 is in 好几次: 他/r 请/v 好/d 几/m 天/q 假/n.
starts_modifier(Word) :-
    token(Word, Text),
    degree_adverb(Text),
    next(Word, After),
    token(After, Following),
    after_degree(Following).
%% A measure word that has dropped its 一: 我也投回稿.
starts_modifier(Word) :-
    token(Word, Text),
    bare_count(Text),
    next(Word, After),
    \+ trailing(After).

:- table stretch/3.
%% stretch(First, From, To): after the markers, modifiers run from From to To with no verb among them.
%% The first word after the markers: 他吃了大亏.
stretch(First, From, From) :-
    markers(First, Last, _, _),
    next(Last, From),
    modifier_token(From).
%% One more such word: 他吃了一个大亏.
stretch(First, From, To) :-
    stretch(First, From, Before),
    next(Before, To),
    modifier_token(To).
%% A verb is allowed just before 的: 他上了老师教的课.
stretch(First, From, Particle) :-
    stretch(First, From, Before),
    next(Before, Verb),
    next(Verb, Particle),
    de(Particle).
%% A verb is allowed anywhere in a short modifier that a measure word opens: 他开了一个讨论预算的会.
stretch(First, From, Particle) :-
    stretch(First, From, Measure),
    can_be(Measure, q),
    later_in_clause(Measure, Particle),
    de(Particle),
    Particle - Measure < 7.

%% modifier_token(Word): the word can stand among the modifiers of a second part.
%% A word that is most likely a noun, a pronoun or the like: 别生我的气.
modifier_token(Word) :-
    leans(Word, Class),
    modifier_token_class(Class).
%% Any word that can be a numeral, a measure word or an adjective: 他结过两次婚.
modifier_token(Word) :-
    can_be(Word, Class),
    sure_modifier_class(Class).
%% The 的 of a modifier: 别生我的气.
modifier_token(Word) :-
    de(Word).
%% A small word of a quantity or of a list: 他睡了整整一天觉.
modifier_token(Word) :-
    token(Word, Text),
    inside_modifier(Text).
%% An adverb of degree: 他吃了很大的亏.
modifier_token(Word) :-
    token(Word, Text),
    degree_adverb(Text).

% modifier_token_class(Class): classes that make a word a modifier where they are its likeliest.
modifier_token_class(n). modifier_token_class(t). modifier_token_class(s). modifier_token_class(ns).
modifier_token_class(nr). modifier_token_class(r). modifier_token_class(x). modifier_token_class(b).
modifier_token_class(i).
% sure_modifier_class(Class): classes that make any word that can have them a modifier.
sure_modifier_class(m). sure_modifier_class(q). sure_modifier_class(a).

%% insertion(First, Last, Second): the markers end at Last, and all that follows them modifies the second part.
%% Markers alone: 他投了稿.
insertion(First, Last, Second) :-
    pair(First, Second, _),
    markers(First, Last, _, _),
    next(Last, Second).
%% Modifiers, after any markers: 他投了两次稿.
insertion(First, Last, Second) :-
    pair(First, Second, Word),
    open_markers(First, Last),
    next(Last, From),
    next(To, Second),
    stretch(First, From, To),
    leads_to_second(To, Word).

%% open_markers(First, Last): the markers that end at Last allow modifiers after them: 他投了两次稿.
open_markers(First, Last) :-
    markers(First, Last, One, Two),
    \+ stranded(One, Two).

%% leads_to_second(Before, Word): the word just before the second part of Word can modify it.
%% It is a word in which modifiers end: 他投了两次稿.
leads_to_second(Before, Word) :-
    pair(_, Second, Word),
    next(Before, Second),
    modifier_end(Before, _).
%% It is any word but an adverb, if the second part keeps its sense in a compound: 他洗了个凉水澡.
leads_to_second(Before, Word) :-
    pair(_, Second, Word),
    next(Before, Second),
    any_compound(Word),
    \+ leans(Before, d).

%% modifier_end(Word, Insertion): the word can be the last before a second part, and shows this kind of insertion.
%% A measure word: 他结过两次婚.
modifier_end(Word, quantity) :-
    can_be(Word, q).
%% A numeral: 我们见过一面.
modifier_end(Word, quantity) :-
    can_be(Word, m).
%% A unit of time: 他请了一个星期假.
modifier_end(Word, quantity) :-
    token(Word, Text),
    time_unit(Text).
%% The 儿 of a measure word: 他帮了点儿忙.
modifier_end(Word, quantity) :-
    erhua(Word).
%% A word for "what": 你着什么急.
modifier_end(Word, what) :-
    token(Word, Text),
    what_word(Text).
%% A personal pronoun: 我请你客.
modifier_end(Word, person) :-
    personal(Word).
%% A personal pronoun with 的: 别生我的气.
modifier_end(Word, person) :-
    next(Owner, Word),
    de(Word),
    personal(Owner).
%% The 的 of any modifier: 他吃了很大的亏.
modifier_end(Word, modifier) :-
    de(Word).
%% An adjective: 他睡了一个安稳觉.
modifier_end(Word, modifier) :-
    leans(Word, Class),
    attribute_class(Class).
%% An adjective of one character that can be a complement too, whatever its likeliest class: 他睡了个好觉.
modifier_end(Word, modifier) :-
    characters(Word, 1),
    can_be(Word, a),
    token(Word, Text),
    adjective_complement(Text).
%% A demonstrative: 他没操这心.
modifier_end(Word, modifier) :-
    token(Word, Text),
    demonstrative(Text).

%% erhua(Word): the word is the 儿 of a measure word, cut off as a token: 他帮了点儿忙.
erhua(Word) :-
    token(Word, '儿'),
    next(Measure, Word),
    can_be(Measure, q).

%% reading(First, Last, Second): the way in which the split word is read, with the verb's markers ending at Last.
%% Of two ways to read an insertion, the one that gives the verb more markers is taken, so 好 is a complement: 睡好觉.
reading(First, Last, Second) :-
    insertion(First, Last, Second),
    \+ longer_markers(First, Last, Second).
%% The second part is fronted: 他连澡都没洗.
reading(First, Last, Second) :-
    fronted_insertion(First, Last, Second).

%% longer_markers(First, Last, Second): the insertion can also be read with markers that go on past Last: 睡好觉.
longer_markers(First, Last, Second) :-
    insertion(First, Last, Second),
    insertion(First, Further, Second),
    Further > Last.

%% inserted(First, Second, One, Two): the markers of the reading, by which table 8 is looked up: 他毕不了业.
inserted(First, Second, One, Two) :-
    reading(First, Last, Second),
    markers(First, Last, One, Two),
    \+ copy_preferred(First, Last, Two).

%% copy_preferred(First, Last, Two): a copy of the verb is a reduplication, although it is a complement too: 开开会.
copy_preferred(First, Last, Two) :-
    markers(First, Last, _, self),
    markers(First, Last, _, Two),
    Two \= self.

%% inner(First, Word): the word is one of the modifiers of the second part: 他吃了一个大亏.
inner(First, Word) :-
    reading(First, Last, Second),
    later_in_clause(Last, Word),
    Word < Second.

%% fronted_pair(First, Second, Word): the second part is moved to the front, with only a subject and adverbs between
%% it and the verb: 这个婚我不结了, 连澡都没洗.
fronted_pair(First, Second, Word) :-
    token(First, Head),
    liheci(Word, Head, Tail, _, Class, _),
    takes(Class, fronting),
    tail_text(Second, Tail),
    later_in_clause(Second, First),
    \+ interrupted(Second, First).

%% interrupted(Second, First): a word between a second part and its later verb rules out fronting: 课结束了再上.
interrupted(Second, First) :-
    token(First, Head),
    liheci(_, Head, Tail, _, _, _),
    tail_text(Second, Tail),
    later_in_clause(Second, Between),
    Between < First,
    \+ before_verb_token(Between).

%% before_verb_token(Word): the word can stand between a fronted second part and its verb.
%% An adverb, a time or a subject: 这个婚我不结了.
before_verb_token(Word) :-
    leans(Word, Class),
    before_verb_class(Class).
%% A modal verb: 这个忙我能帮.
before_verb_token(Word) :-
    token(Word, Text),
    modal_verb(Text).
%% Another word that leads up to a verb: 他连澡都来不及洗.
before_verb_token(Word) :-
    token(Word, Text),
    before_fronted_verb(Text).

% before_verb_class(Class): adverbs, pronouns, times and names, which may come between a topic and its verb.
before_verb_class(d). before_verb_class(r). before_verb_class(t). before_verb_class(nr).

%% fronted_insertion(First, Last, Second): the verb of a fronted part has markers up to Last, and no object: 澡我洗过了.
fronted_insertion(First, Last, Second) :-
    fronted_pair(First, Second, _),
    markers(First, Last, _, _),
    \+ further_marker(First, Last),
    \+ object_follows(Last).

%% further_marker(First, Last): the verb's markers go on past Last: 澡我洗过了.
further_marker(First, Last) :-
    markers(First, Last, _, _),
    markers(First, Further, _, _),
    Further > Last.

%% object_follows(Last): a noun follows the markers, other than after 得, so the verb has an object: 这个会他开着车.
object_follows(Last) :-
    markers(_, Last, _, _),
    next(Last, Object),
    leans(Object, Class),
    object_class(Class),
    \+ token(Last, '得').

% object_class(Class): the nouns, pronouns, names and places that are taken for an object.
object_class(n). object_class(r). object_class(ns). object_class(nr). object_class(s).
