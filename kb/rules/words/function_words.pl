% Verb-like words that do another job here: aspect markers, complements, modals, adverbs, measures, prepositions.
% Verb rules 2-4 are those of Yang, Nishida and Doshita, section 2.1 (2). What is left over is a possible verb.

%% aspect(Marker): the word is 了, 着 or 过, and marks the aspect of the word before it.
%% After a verb or an adjective: 他买了书.
aspect(Marker) :-
    next(Verb, Marker),
    token(Marker, Text),
    aspect_marker(Text),
    can_predicate(Verb),
    \+ liheci_part(Marker).
%% After the first part of a split verb, whatever class that has alone: 他体了个检.
aspect(Marker) :-
    liheci_first(Verb),
    next(Verb, Marker),
    token(Marker, Text),
    aspect_marker(Text),
    \+ liheci_part(Marker).

%% can_predicate(Word): the word has a class that can head a predicate.
%% A verb: 他来.
can_predicate(Word) :-
    can_be(Word, v).
%% An adjective: 山很高.
can_predicate(Word) :-
    can_be(Word, a).

%% measure(Word): the word is a measure word here.
%% After a numeral or a demonstrative: 这把刀很快.
measure(Word) :-
    next(Before, Word),
    can_be(Word, q),
    counts(Before),
    \+ verb_after_pointing(Word),
    \+ liheci_part(Word).
%% In a quantity inside a split verb, even with no numeral: 我们见个面.
measure(Word) :-
    liheci_first(First),
    inner(First, Word),
    inner_quantity(Word),
    can_be(Word, q),
    \+ leans(Word, m),
    \+ aspect(Word).

%% counts(Word): a measure word can follow this word.
%% A numeral: 我买了三本书.
counts(Word) :-
    leans(Word, m).
%% A demonstrative: 这本书很好.
counts(Word) :-
    token(Word, Text),
    demonstrative(Text).

%% verb_after_pointing(Word): after 这 or 那 with no numeral, the word opens the predicate and is no measure word.
%% A personal pronoun follows as its object: 这对他很好.
verb_after_pointing(Word) :-
    next(Before, Word),
    \+ leans(Before, m),
    next(Word, After),
    personal(After).
%% The tagger takes it for a verb or a preposition: 这对身体很好.
verb_after_pointing(Word) :-
    next(Before, Word),
    \+ leans(Before, m),
    tagged(Word, Class, _),
    verb_or_preposition(Class).

% verb_or_preposition(Class): the classes that can open a verb phrase and take an object.
verb_or_preposition(v). verb_or_preposition(p).

%% plain_verb(Word): the word is a verb on its own showing, with no help from the context: 他知道答案.
plain_verb(Word) :-
    leans(Word, v),
    \+ measure(Word),
    \+ aspect(Word).

%% complement(Word, Rule): the word gives the direction or the result of a verb before it. Yang et al., verb rule 2.
%% Right after the verb: 这个理论建立起来了.
complement(Word, 'verb-2') :-
    complement_form(Word),
    next(Verb, Word),
    takes_complement(Verb),
    \+ aspect(Word),
    \+ opens_phrase(Word),
    \+ liheci_part(Word),
    \+ liheci_second(Verb),
    \+ measure(Word).
%% After a verb of one character and 得 or 不, as a potential complement: 我做得完.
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
%% Inside a split verb, a verb-like word among the markers after the first part: 他鞠完躬了.
complement(Word, 'verb-2') :-
    found(Verb, Second, _),
    reading(Verb, Last, Second),
    later_in_clause(Verb, Word),
    Word =< Last,
    can_be(Word, v),
    \+ aspect(Word),
    \+ liheci_part(Word).
%% The 来 of a complement of direction that the second part of a split verb divides: 大家鼓起掌来.
complement(Word, 'verb-2') :-
    found(Verb, Second, _),
    complemented(Verb, Second, Complement),
    framed(Second, Complement),
    next(Second, Word),
    \+ liheci_part(Word).

source('verb-2', yang_parser, '2.1 (2)').
fires('verb-2', '这个理论建立起来了。', '起来').
spares('verb-2', '他起来了。', '起来').

%% complement_form(Word): the word is one of those that can be a complement, whether or not it is one here.
complement_form(Word) :-
    complement_text(Word, _).

%% complement_text(Word, Text): the word, written Text, is in a list of complements.
%% A verb of direction: 他站起来了.
complement_text(Word, Text) :-
    token(Word, Text),
    direction_complement(Text).
%% A verb of result: 我做得完.
complement_text(Word, Text) :-
    token(Word, Text),
    verb_complement(Text).
%% An adjective of result: 衣服洗干净了.
complement_text(Word, Text) :-
    token(Word, Text),
    adjective_complement(Text).

%% takes_complement(Verb): a complement can follow the verb, as none can follow a modal, 是 or 有: 衣服洗干净了.
takes_complement(Verb) :-
    plain_verb(Verb),
    token(Verb, Text),
    \+ modal_verb(Text),
    \+ copula(Text),
    \+ existential_verb(Text),
    \+ no_complement(Text).

%% opens_phrase(Word): the word could be a complement, but belongs to what follows it instead.
%% A modal with more after it: 他说会来.
opens_phrase(Word) :-
    complement_form(Word),
    token(Word, Text),
    modal_verb(Text),
    next(Word, After),
    \+ trailing(After).
%% An adjective before a noun, unless it is nearly always a complement: 他想买大房子.
opens_phrase(Word) :-
    complement_form(Word),
    leans(Word, a),
    token(Word, Text),
    \+ firm_complement(Text),
    next(Word, After),
    leans(After, n).

%% modal(Word, Rule): the word is an auxiliary of wish, ability or duty here.
%% Yang et al., verb rule 3. Before a verb, 要, 会 and their kind are modals: 我们要研究这个问题.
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

%% not_a_modal(Word): the word is written like a modal, and is something else here.
%% It leans to a noun, a pronoun or a conjunction: 该公司生产汽车.
not_a_modal(Word) :-
    token(Word, Text),
    modal_verb(Text),
    leans(Word, Class),
    modal_rival(Class).
%% 得 after a verb or an adjective brings a complement: 他跑得很快.
not_a_modal(Word) :-
    token(Word, Text),
    degree_particle(Text),
    next(Before, Word),
    can_predicate(Before),
    \+ leans(Before, d).

% modal_rival(Class): the classes that win over a modal, as for 会 "meeting", 该 "this" and 可 "but".
modal_rival(n). modal_rival(r). modal_rival(c).

%% verb_follows(Word): a verb phrase seems to begin right after the word.
%% The next word can be a verb: 我想研究.
verb_follows(Word) :-
    next(Word, After),
    can_be(After, v).
%% The next word is an adverb, a preposition or an adjective that leads to one: 天会很冷.
verb_follows(Word) :-
    next(Word, After),
    leans(After, Class),
    adverbial_class(Class),
    \+ modifies_noun(After).
%% A verb comes later in the clause, and the next word is no personal pronoun: 我想明天去.
verb_follows(Word) :-
    later_in_clause(Word, Verb),
    plain_verb(Verb),
    next(Word, After),
    \+ personal(After).
%% The next word is 自己 or its kind, which stands between a modal and its verb: 我要自己做.
verb_follows(Word) :-
    next(Word, After),
    token(After, Text),
    appositive_pronoun(Text).

% adverbial_class(Class): the classes that can open an adverbial before a verb.
adverbial_class(d). adverbial_class(p). adverbial_class(a).

%% modifies_noun(Word): the word is an adjective right before a noun: 我要新电脑.
modifies_noun(Word) :-
    leans(Word, a),
    next(Word, After),
    leans(After, n).

%% adverb(Word): the word is an adverb here.
%% A word that leans to an adverb and has no other job: 他常常看书.
adverb(Word) :-
    leans(Word, d),
    \+ measure(Word),
    \+ stands_alone(Word),
    \+ liheci_part(Word).
%% Before a verb or a preposition, 没有 and its kind negate it: 他没有来.
adverb(Word) :-
    token(Word, Text),
    negation(Text),
    next(Word, After),
    leans(After, Class),
    verb_or_preposition(Class).
%% Before an adjective, 比较 and its kind grade it: 今天好冷.
adverb(Word) :-
    grades(Word, _).

%% grades(Word, Adjective): the word gives the degree of the adjective right after it: 山很高.
grades(Word, Adjective) :-
    token(Word, Text),
    degree_adverb(Text),
    next(Word, Adjective),
    can_be(Adjective, a),
    \+ liheci_part(Word),
    \+ complement(Word, _).

%% stands_alone(Word): the word leans to an adverb, but ends its clause and can be the predicate: 这很难免.
stands_alone(Word) :-
    leans(Word, d),
    can_predicate(Word),
    ends_clause(Word).

%% verb_like(Word): the word is a verb or a verb-like preposition, unless the context makes a noun or adjective of it.
%% A word that can be a verb, and has none of the jobs above: 他在学校看书.
verb_like(Word) :-
    can_be(Word, v),
    \+ aspect(Word),
    \+ measure(Word),
    \+ complement(Word, _),
    \+ modal(Word, _),
    \+ adverb(Word),
    \+ other_use(Word),
    \+ liheci_second(Word).
%% The first part of a split verb: 他把了关.
verb_like(Word) :-
    liheci_first(Word).

%% other_use(Word): the word has a job here that rules out a verb, should it have that class too.
%% It leans to a particle, a pronoun, a position, a name or the like, and takes no aspect marker: 书在桌子上.
other_use(Word) :-
    leans(Word, Class),
    closed_use(Class),
    \+ marked_as_verb(Word).

%% It stands between two figures, as in a score or a range: 比分是3比2.
other_use(Word) :-
    next(Before, Word),
    shape(Before, digits),
    next(Word, After),
    shape(After, digits).

% closed_use(Class): the classes that hold against a verb, where a word leans to one of them.
closed_use(u). closed_use(y). closed_use(r). closed_use(c). closed_use(h). closed_use(t). closed_use(s).
closed_use(m). closed_use(nr). closed_use(ns). closed_use(b).

%% marked_as_verb(Word): an aspect marker follows the word, and the clause goes on after that: 他买了书.
marked_as_verb(Word) :-
    next(Word, Marker),
    aspect(Marker),
    content_after(Marker).

%% preposition(Word, Rule): a word such as 在, 给, 对 or 用 is a preposition here. Yang et al., verb rule 4.
%% Right after a verb: 他坐在椅子上.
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
%% Before a verb that its object leads on to: 我们对信息进行量度.
preposition(Word, 'verb-4') :-
    may_be_preposition(Word),
    later_in_clause(Word, Verb),
    leads_to(Word, Verb).

source('verb-4', yang_parser, '2.1 (2)').
fires('verb-4', '我们对信息进行量度。', '对').
spares('verb-4', '他在家。', '在').

%% may_be_preposition(Word): the word is both verb and preposition, and nothing near it has decided which: 他在学校.
may_be_preposition(Word) :-
    can_be(Word, p),
    can_be(Word, v),
    \+ measure(Word),
    \+ complement(Word, _),
    \+ marked_as_verb(Word),
    \+ adverb(Word),
    \+ full_verb(Word),
    \+ liheci_part(Word).

%% full_verb(Word): the word could be a preposition, but counts as a verb here.
%% Some prepositions are far more often verbs, and count as verbs unless the tagger objects: 他拿书给我.
full_verb(Word) :-
    token(Word, Text),
    mostly_verb(Text),
    \+ tagged(Word, p, _).
%% 叫 and the other verbs of rule II are always verbs: 老师叫我们翻译文献.
full_verb(Word) :-
    token(Word, Text),
    pivot_verb(Text).
%% 给 is "give" in the second reading of 他给我翻译文献, where 翻译 is taken for a noun.
full_verb(Word) :-
    token(Word, Text),
    giving_verb(Text),
    other_reading_of(Later),
    later_in_clause(Word, Later).

%% leads_to(Word, Verb): the phrase that Word would open as a preposition has a predicate after it to modify.
%% A likely predicate comes later in the clause: 他比我高.
leads_to(Word, Verb) :-
    may_be_preposition(Word),
    later_in_clause(Word, Verb),
    could_head(Verb).
%% Any verb-like word after the object will do, if no verb came earlier and it is in no noun phrase: 他在银行工作.
leads_to(Word, Verb) :-
    may_be_preposition(Word),
    next(Word, Object),
    nominal(Object),
    later_in_clause(Object, Verb),
    verb_like(Verb),
    \+ after_modifier(Verb),
    \+ before_position(Verb),
    \+ verb_before(Word).

%% could_head(Word): the word looks like a predicate before the rules for predicates have spoken.
%% A word that leans to a verb, and does not follow 的: 他在学校看书.
could_head(Word) :-
    verb_like(Word),
    leans(Word, v),
    \+ after_modifier(Word).
%% An adjective that ends its clause: 他比我高.
could_head(Word) :-
    can_be(Word, a),
    ends_clause(Word),
    \+ leans(Word, n),
    \+ after_modifier(Word).
%% A graded adjective with no 的 after it: 他比我更高一点.
could_head(Word) :-
    grades(_, Word),
    \+ before_de(Word).

%% verb_before(Word): a verb comes earlier in the clause than this possible preposition: 我看见他在学校.
verb_before(Word) :-
    may_be_preposition(Word),
    later_in_clause(Verb, Word),
    plain_verb(Verb).

%% after_modifier(Word): the word follows the 的 of a modifier, where a noun is due: 他的翻译很好.
after_modifier(Word) :-
    next(Particle, Word),
    de(Particle).

%% before_de(Word): the word ends a modifier, as its 的 comes next: 他写的书很好.
before_de(Word) :-
    next(Word, Particle),
    de(Particle).

%% before_position(Word): a word of position comes next, as it does after a noun: 他在调查中发现了问题.
before_position(Word) :-
    next(Word, After),
    leans(After, h).

%% possible_verb(Word): the word competes to be a verb here, as it is verb-like and no preposition: 他翻译文献.
possible_verb(Word) :-
    verb_like(Word),
    \+ preposition(Word, _).

%% any_preposition(Word): the word is a preposition here, of either kind.
%% One that could have been a verb: 他在学校看书.
any_preposition(Word) :-
    preposition(Word, _).
%% One that is never a verb: 他从北京来.
any_preposition(Word) :-
    leans(Word, p),
    \+ can_be(Word, v),
    \+ measure(Word).
