% Verb-like words that do another job here: aspect markers, complements, modals, adverbs, measures, prepositions.
% function_word(Word, Class, Rule) holds for at most one class of a word.

%% 了, 着 and 过 after a verb or adjective mark its aspect.
aspect(Marker) :-
    next(Verb, Marker),
    token(Marker, Text),
    aspect_marker(Text),
    can_predicate(Verb),
    \+ liheci_part(Marker).
aspect(Marker) :-
    liheci_first(Verb),
    next(Verb, Marker),
    token(Marker, Text),
    aspect_marker(Text),
    \+ liheci_part(Marker).

can_predicate(Word) :-
    can_be(Word, v).
can_predicate(Word) :-
    can_be(Word, a).

%% A measure word follows a numeral or a demonstrative: 一家, 这把.
measure(Word) :-
    next(Before, Word),
    can_be(Word, q),
    counts(Before),
    \+ verb_after_pointing(Word),
    \+ liheci_part(Word).
measure(Word) :-
    liheci_first(First),
    inner(First, Word),
    inner_quantity(Word),
    can_be(Word, q),
    \+ leans(Word, m),
    \+ aspect(Word).

counts(Word) :-
    leans(Word, m).
counts(Word) :-
    token(Word, Text),
    demonstrative(Text).

%% After 这 or 那 alone, a word may as well open the predicate: 这对他很好.
verb_after_pointing(Word) :-
    next(Before, Word),
    \+ leans(Before, m),
    next(Word, After),
    personal(After).
verb_after_pointing(Word) :-
    next(Before, Word),
    \+ leans(Before, m),
    tagged(Word, Class, _),
    verb_or_preposition(Class).

verb_or_preposition(v). verb_or_preposition(p).

%% A word that is a verb on its own showing, with no help from the context.
plain_verb(Word) :-
    leans(Word, v),
    \+ measure(Word),
    \+ aspect(Word).

%% After a verb, a word of direction or result is its complement: 建立起来, 洗干净, 做得完.
complement(Word, 'verb-2') :-
    complement_form(Word),
    next(Verb, Word),
    takes_complement(Verb),
    \+ aspect(Word),
    \+ opens_phrase(Word),
    \+ liheci_part(Word),
    \+ liheci_second(Verb),
    \+ measure(Word).
complement(Word, 'verb-2') :-
    complement_form(Word),
    next(Infix, Word),
    token(Infix, Text),
    potential_infix(Text),
    next(Verb, Infix),
    takes_complement(Verb),
    characters(Verb, 1),
    token(Verb, Stem),
    \+ token(Word, Stem),
    \+ clause_verb(Stem),
    \+ liheci_part(Word).
%% Inside a split verb, whatever follows the first part as a marker is its complement; so is the 来 of 鼓起掌来.
complement(Word, 'verb-2') :-
    found(Verb, Second, _),
    reading(Verb, Last, Second),
    later_in_clause(Verb, Word),
    Word =< Last,
    can_be(Word, v),
    \+ aspect(Word),
    \+ liheci_part(Word).
complement(Word, 'verb-2') :-
    found(Verb, Second, _),
    complemented(Verb, Second, Complement),
    framed(Second, Complement),
    next(Second, Word),
    \+ liheci_part(Word).

source('verb-2', yang_parser, '2.1 (2)').
fires('verb-2', '这个理论建立起来了。', '起来').
spares('verb-2', '他起来了。', '起来').

complement_form(Word) :-
    complement_text(Word, _).

complement_text(Word, Text) :-
    token(Word, Text),
    direction_complement(Text).
complement_text(Word, Text) :-
    token(Word, Text),
    verb_complement(Text).
complement_text(Word, Text) :-
    token(Word, Text),
    adjective_complement(Text).

takes_complement(Verb) :-
    plain_verb(Verb),
    token(Verb, Text),
    \+ modal_verb(Text),
    \+ copula(Text),
    \+ existential_verb(Text),
    \+ no_complement(Text).

%% Such a word may belong to what follows instead: 买大房子, 出门去买菜, 他说会来.
opens_phrase(Word) :-
    complement_form(Word),
    token(Word, Text),
    modal_verb(Text),
    next(Word, After),
    \+ trailing(After).
opens_phrase(Word) :-
    complement_form(Word),
    leans(Word, a),
    token(Word, Text),
    \+ firm_complement(Text),
    next(Word, After),
    leans(After, n).

%% Before a verb, 要, 会 and their kind are modals.
modal(Word, 'verb-3') :-
    token(Word, Text),
    modal_verb(Text),
    verb_follows(Word),
    \+ measure(Word),
    \+ complement(Word, _),
    \+ not_a_modal(Word),
    \+ liheci_part(Word).

source('verb-3', yang_parser, '2.1 (2)').
fires('verb-3', '我们要研究这个问题。', '要').
spares('verb-3', '我要这本书。', '要').

not_a_modal(Word) :-
    token(Word, Text),
    modal_verb(Text),
    leans(Word, Class),
    modal_rival(Class).
not_a_modal(Word) :-
    token(Word, Text),
    degree_particle(Text),
    next(Before, Word),
    can_predicate(Before),
    \+ leans(Before, d).

modal_rival(n). modal_rival(r). modal_rival(c).

%% The next word is a verb, or an adverbial that leads to one.
verb_follows(Word) :-
    next(Word, After),
    can_be(After, v).
verb_follows(Word) :-
    next(Word, After),
    leans(After, Class),
    adverbial_class(Class),
    \+ modifies_noun(After).
verb_follows(Word) :-
    later_in_clause(Word, Verb),
    plain_verb(Verb),
    next(Word, After),
    \+ personal(After).
verb_follows(Word) :-
    next(Word, After),
    token(After, Text),
    appositive_pronoun(Text).

adverbial_class(d). adverbial_class(p). adverbial_class(a).

modifies_noun(Word) :-
    leans(Word, a),
    next(Word, After),
    leans(After, n).

%% 没有 and 没 before a verb negate it; 比较 and 好 before an adjective grade it.
adverb(Word) :-
    leans(Word, d),
    \+ measure(Word),
    \+ stands_alone(Word),
    \+ liheci_part(Word).
adverb(Word) :-
    token(Word, Text),
    negation(Text),
    next(Word, After),
    leans(After, Class),
    verb_or_preposition(Class).
adverb(Word) :-
    grades(Word, _).

grades(Word, Adjective) :-
    token(Word, Text),
    degree_adverb(Text),
    next(Word, Adjective),
    can_be(Adjective, a),
    \+ liheci_part(Word),
    \+ complement(Word, _).

stands_alone(Word) :-
    leans(Word, d),
    can_predicate(Word),
    ends_clause(Word).

%% Whatever is left of the verb-like words, prepositions aside.
verb_like(Word) :-
    can_be(Word, v),
    \+ aspect(Word),
    \+ measure(Word),
    \+ complement(Word, _),
    \+ modal(Word, _),
    \+ adverb(Word),
    \+ other_use(Word),
    \+ liheci_second(Word).
verb_like(Word) :-
    liheci_first(Word).

%% A word that is only sometimes a verb, and here is a particle, pronoun, position or name.
other_use(Word) :-
    leans(Word, Class),
    closed_use(Class),
    \+ marked_as_verb(Word).

other_use(Word) :-
    next(Before, Word),
    shape(Before, digits),
    next(Word, After),
    shape(After, digits).

closed_use(u). closed_use(y). closed_use(r). closed_use(c). closed_use(h). closed_use(t). closed_use(s).
closed_use(m). closed_use(nr). closed_use(ns). closed_use(b).

marked_as_verb(Word) :-
    next(Word, Marker),
    aspect(Marker),
    content_after(Marker).

%% 在, 给, 对 and 用 are prepositions right after a verb, or when their object leads on to one.
preposition(Word, 'verb-4') :-
    token(Word, Text),
    postverbal_preposition(Text),
    next(Verb, Word),
    plain_verb(Verb),
    verb_like(Verb),
    token(Verb, Before),
    \+ copula(Before),
    \+ no_complement(Before),
    \+ liheci_part(Word),
    \+ complement(Word, _).
preposition(Word, 'verb-4') :-
    may_be_preposition(Word),
    later_in_clause(Word, Verb),
    leads_to(Word, Verb).

source('verb-4', yang_parser, '2.1 (2)').
fires('verb-4', '我们对信息进行量度。', '对').
spares('verb-4', '他在家。', '在').

may_be_preposition(Word) :-
    can_be(Word, p),
    can_be(Word, v),
    \+ measure(Word),
    \+ complement(Word, _),
    \+ marked_as_verb(Word),
    \+ adverb(Word),
    \+ full_verb(Word),
    \+ liheci_part(Word).

%% Some prepositions are far more often verbs, and count as verbs unless the tagger objects.
full_verb(Word) :-
    token(Word, Text),
    mostly_verb(Text),
    \+ tagged(Word, p, _).
full_verb(Word) :-
    token(Word, Text),
    pivot_verb(Text).
full_verb(Word) :-
    token(Word, Text),
    giving_verb(Text),
    other_reading_of(Later),
    later_in_clause(Word, Later).

leads_to(Word, Verb) :-
    may_be_preposition(Word),
    later_in_clause(Word, Verb),
    could_head(Verb).
leads_to(Word, Verb) :-
    may_be_preposition(Word),
    next(Word, Object),
    nominal(Object),
    later_in_clause(Object, Verb),
    verb_like(Verb),
    \+ after_modifier(Verb),
    \+ before_position(Verb),
    \+ verb_before(Word).

could_head(Word) :-
    verb_like(Word),
    leans(Word, v),
    \+ after_modifier(Word).
could_head(Word) :-
    can_be(Word, a),
    ends_clause(Word),
    \+ leans(Word, n),
    \+ after_modifier(Word).
could_head(Word) :-
    grades(_, Word),
    \+ before_de(Word).

verb_before(Word) :-
    may_be_preposition(Word),
    later_in_clause(Verb, Word),
    plain_verb(Verb).

after_modifier(Word) :-
    next(Particle, Word),
    de(Particle).

before_de(Word) :-
    next(Word, Particle),
    de(Particle).

before_position(Word) :-
    next(Word, After),
    leans(After, h).

%% The words that compete to be verbs here.
possible_verb(Word) :-
    verb_like(Word),
    \+ preposition(Word, _).

any_preposition(Word) :-
    preposition(Word, _).
any_preposition(Word) :-
    leans(Word, p),
    \+ can_be(Word, v),
    \+ measure(Word).
