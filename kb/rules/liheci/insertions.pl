% The grammar of what stands between the two parts: first the verb's markers, then the noun's modifiers.

%% pair(First, Second, Word): both parts of a listed word stand apart, as words, in one clause.
pair(First, Second, Word) :-
    token(First, Head),
    liheci(Word, Head, Tail, _, _, _),
    token(Second, Tail),
    later_in_clause(First, Second),
    \+ next(First, Second).

opens(First) :-
    pair(First, _, _).
opens(First) :-
    fronted_pair(First, _, _).

%% markers(First, Last, One, Two): up to two markers follow the verb, and end at Last. `self` is a copy of the verb.
markers(First, First, '', '') :-
    opens(First).
markers(First, Last, Text, '') :-
    opens(First),
    next(First, Last),
    marker_text(Last, Text).
markers(First, Last, Infix, Text) :-
    opens(First),
    next(First, Middle),
    token(Middle, Infix),
    potential_infix(Infix),
    next(Middle, Last),
    complement_text(Last, Text).
markers(First, Last, Text, Aspect) :-
    opens(First),
    next(First, Middle),
    marker_text(Middle, Text),
    \+ perfective(Text),
    next(Middle, Last),
    token(Last, Aspect),
    after_complement(Aspect).
markers(First, Copy, '', self) :-
    opens(First),
    next(First, Copy),
    token(First, Text),
    token(Copy, Text).
markers(First, Copy, Infix, self) :-
    opens(First),
    next(First, Middle),
    token(Middle, Infix),
    between_copies(Infix),
    next(Middle, Copy),
    token(First, Text),
    token(Copy, Text).

marker_text(Word, Text) :-
    token(Word, Text),
    lone_marker(Text).
marker_text(Word, Text) :-
    complement_text(Word, Text),
    \+ starts_modifier(Word).

%% 大 in 吃大亏 and 好 in 好几次 belong to the noun's side.
starts_modifier(Word) :-
    token(Word, Text),
    adjective_complement(Text),
    \+ firm_complement(Text),
    next(Word, After),
    \+ trailing(After).
starts_modifier(Word) :-
    token(Word, Text),
    degree_adverb(Text),
    next(Word, After),
    token(After, Following),
    after_degree(Following).
starts_modifier(Word) :-
    token(Word, Text),
    bare_count(Text),
    next(Word, After),
    \+ trailing(After).

:- table stretch/3.
%% stretch(First, From, To): after the markers, modifiers run from From to To with no verb among them.
stretch(First, From, From) :-
    markers(First, Last, _, _),
    next(Last, From),
    modifier_token(From).
stretch(First, From, To) :-
    stretch(First, From, Before),
    next(Before, To),
    modifier_token(To).
%% A verb is allowed just before 的, or anywhere in a modifier that a measure word opens: 开了一个讨论预算的会.
stretch(First, From, Particle) :-
    stretch(First, From, Before),
    next(Before, Verb),
    next(Verb, Particle),
    de(Particle).
stretch(First, From, Particle) :-
    stretch(First, From, Measure),
    can_be(Measure, q),
    later_in_clause(Measure, Particle),
    de(Particle),
    Particle - Measure < 7.

modifier_token(Word) :-
    leans(Word, Class),
    modifier_token_class(Class).
modifier_token(Word) :-
    can_be(Word, Class),
    sure_modifier_class(Class).
modifier_token(Word) :-
    de(Word).
modifier_token(Word) :-
    token(Word, Text),
    inside_modifier(Text).
modifier_token(Word) :-
    token(Word, Text),
    degree_adverb(Text).

modifier_token_class(n). modifier_token_class(t). modifier_token_class(s). modifier_token_class(ns).
modifier_token_class(nr). modifier_token_class(r). modifier_token_class(x). modifier_token_class(b).
modifier_token_class(i).
sure_modifier_class(m). sure_modifier_class(q). sure_modifier_class(a).

%% insertion(First, Last, Second): the markers end at Last, and all that follows them modifies the second part.
insertion(First, Last, Second) :-
    pair(First, Second, _),
    markers(First, Last, _, _),
    next(Last, Second).
insertion(First, Last, Second) :-
    pair(First, Second, Word),
    open_markers(First, Last),
    next(Last, From),
    next(To, Second),
    stretch(First, From, To),
    leads_to_second(To, Word).

open_markers(First, Last) :-
    markers(First, Last, One, Two),
    \+ stranded(One, Two).

leads_to_second(Before, Word) :-
    pair(_, Second, Word),
    next(Before, Second),
    modifier_end(Before, _).
leads_to_second(Before, Word) :-
    pair(_, Second, Word),
    next(Before, Second),
    any_compound(Word),
    \+ leans(Before, d).

%% modifier_end(Word, Insertion): the last word before the second part, and the kind of insertion that it shows.
modifier_end(Word, quantity) :-
    can_be(Word, q).
modifier_end(Word, quantity) :-
    can_be(Word, m).
modifier_end(Word, quantity) :-
    token(Word, Text),
    time_unit(Text).
modifier_end(Word, quantity) :-
    erhua(Word).
modifier_end(Word, what) :-
    token(Word, Text),
    what_word(Text).
modifier_end(Word, person) :-
    personal(Word).
modifier_end(Word, person) :-
    next(Owner, Word),
    de(Word),
    personal(Owner).
modifier_end(Word, modifier) :-
    de(Word).
modifier_end(Word, modifier) :-
    leans(Word, Class),
    attribute_class(Class).
modifier_end(Word, modifier) :-
    characters(Word, 1),
    can_be(Word, a),
    token(Word, Text),
    adjective_complement(Text).
modifier_end(Word, modifier) :-
    token(Word, Text),
    demonstrative(Text).

erhua(Word) :-
    token(Word, '儿'),
    next(Measure, Word),
    can_be(Measure, q).

%% Of two ways to read an insertion, the one that gives the verb more markers is taken: 睡好觉 has a complement.
reading(First, Last, Second) :-
    insertion(First, Last, Second),
    \+ longer_markers(First, Last, Second).
reading(First, Last, Second) :-
    fronted_insertion(First, Last, Second).

longer_markers(First, Last, Second) :-
    insertion(First, Last, Second),
    insertion(First, Further, Second),
    Further > Last.

%% inserted(First, Second, One, Two): the markers of the reading.
inserted(First, Second, One, Two) :-
    reading(First, Last, Second),
    markers(First, Last, One, Two),
    \+ copy_preferred(First, Last, Two).

%% 开开会 is a reduplication, although 开 is also a complement.
copy_preferred(First, Last, Two) :-
    markers(First, Last, _, self),
    markers(First, Last, _, Two),
    Two \= self.

%% inner(First, Word): the word is one of the modifiers of the second part.
inner(First, Word) :-
    reading(First, Last, Second),
    later_in_clause(Last, Word),
    Word < Second.

%% The second part may be moved to the front, with only a subject and adverbs between: 这个婚我不结了, 连澡都没洗.
fronted_pair(First, Second, Word) :-
    token(First, Head),
    liheci(Word, Head, Tail, _, Class, _),
    takes(Class, fronting),
    token(Second, Tail),
    later_in_clause(Second, First),
    \+ interrupted(Second, First).

interrupted(Second, First) :-
    token(First, Head),
    liheci(_, Head, Tail, _, _, _),
    token(Second, Tail),
    later_in_clause(Second, Between),
    Between < First,
    \+ before_verb_token(Between).

before_verb_token(Word) :-
    leans(Word, Class),
    before_verb_class(Class).
before_verb_token(Word) :-
    token(Word, Text),
    modal_verb(Text).
before_verb_token(Word) :-
    token(Word, Text),
    before_fronted_verb(Text).

before_verb_class(d). before_verb_class(r). before_verb_class(t). before_verb_class(nr).

fronted_insertion(First, Last, Second) :-
    fronted_pair(First, Second, _),
    markers(First, Last, _, _),
    \+ further_marker(First, Last),
    \+ object_follows(Last).

further_marker(First, Last) :-
    markers(First, Last, _, _),
    markers(First, Further, _, _),
    Further > Last.

object_follows(Last) :-
    markers(_, Last, _, _),
    next(Last, Object),
    leans(Object, Class),
    object_class(Class),
    \+ token(Last, '得').

object_class(n). object_class(r). object_class(ns). object_class(nr). object_class(s).
