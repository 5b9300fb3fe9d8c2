% Verb-like words that do another job here: aspect markers, complements, modals, adverbs, measures, prepositions.
% Verb rules 2-4 are those of Yang, Nishida and Doshita, section 2.1 (2). The phrase grammar enforces them, as it has no
% tree in which such a word lacks its verb. What is left over is a possible verb.

%% aspect(Marker): the word is 了, 着 or 过, and marks the aspect of the word before it.
%% The tree has it so: 他买了书.
aspect(Marker) :-
    read_as(Marker, asp),
    token(Marker, Text),
    aspect_marker(Text),
    \+ liheci_part(Marker).
%% A 了 that closes the clause right after its predicate is that predicate's too: 他来了.
aspect(Marker) :-
    read_as(Marker, fin),
    token(Marker, Text),
    aspect_marker(Text),
    next(Verb, Marker),
    read_as(Verb, Category),
    marked_category(Category).

% marked_category(Category): the leaves that an aspect marker can follow.
marked_category(v). marked_category(a). marked_category(comp).

%% can_predicate(Word): the word has a class that can head a predicate.
%% A verb: 他来.
can_predicate(Word) :-
    can_be(Word, v).
%% An adjective: 山很高.
can_predicate(Word) :-
    can_be(Word, a).

%% measure(Word): the word is a measure word here: 这把刀很快.
measure(Word) :-
    read_as(Word, Category),
    counting_category(Category),
    \+ liheci_part(Word),
    \+ taught_noun(Word, _).

% counting_category(Category): the leaves that are measure words, of things and of dates.
counting_category(cl). counting_category(dcl).

%% counts(Word): a measure word can follow this word.
%% A numeral: 我买了三本书.
counts(Word) :-
    leans(Word, m).
%% A demonstrative: 这本书很好.
counts(Word) :-
    token(Word, Text),
    demonstrative(Text).

%% plain_verb(Word): the best tree has the word as a verb of its own: 他知道答案.
plain_verb(Word) :-
    read_as(Word, v).

%% complement(Word, Rule): the word gives the direction or the result of a verb before it. Yang et al., verb rule 2.
%% It follows the verb, or its 得 or 不, or its object: 这个理论建立起来了.
complement(Word, 'verb-2') :-
    read_as(Word, Category),
    complement_category(Category),
    read_link(Word, _Verb, _),
    \+ liheci_part(Word).

source('verb-2', yang_parser, '2.1 (2)').
fires('verb-2', '这个理论建立起来了。', '起来').
spares('verb-2', '他起来了。', '起来').

% complement_category(Category): the leaves that complete a verb, right after it or after its object.
complement_category(comp). complement_category(dir).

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

%% modal(Word, Rule): the word is an auxiliary of wish, ability or duty here.
%% Yang et al., verb rule 3. Before a verb, 要, 会 and their kind are modals: 我们要研究这个问题.
modal(Word, 'verb-3') :-
    read_as(Word, aux),
    \+ liheci_part(Word).

source('verb-3', yang_parser, '2.1 (2)').
fires('verb-3', '我们要研究这个问题。', '要').
spares('verb-3', '我要这本书。', '要').

%% adverb(Word): the word is an adverb here: 他常常看书.
adverb(Word) :-
    leans(Word, d),
    \+ liheci_part(Word).

%% grades(Word, Adjective): the word gives the degree of the adjective right after it: 山很高.
grades(Word, Adjective) :-
    read_as(Word, adv),
    token(Word, Text),
    degree_adverb(Text),
    next(Word, Adjective),
    can_be(Adjective, a),
    \+ liheci_part(Word).

%% verb_like(Word): the word is a verb or a verb-like preposition, unless the context makes a noun or adjective of it.
%% A word that can be a verb, and has none of the jobs above: 他在学校看书.
verb_like(Word) :-
    can_be(Word, v),
    read_as(Word, Category),
    contested_category(Category),
    \+ other_use(Word),
    \+ liheci_second(Word).
%% The first part of a split verb: 他把了关.
verb_like(Word) :-
    liheci_first(Word).

% contested_category(Category): the leaves that rules I-VI and their kind may yet make a verb, or no verb.
contested_category(v). contested_category(copy). contested_category(n). contested_category(a). contested_category(p).
contested_category(pv).

%% other_use(Word): the word is a noun or a modifier of a kind that is no verb-noun, such as a name: 我姓王.
other_use(Word) :-
    leans(Word, Class),
    closed_use(Class).

% closed_use(Class): the classes that hold against a verb, where a word leans to one of them.
closed_use(r). closed_use(h). closed_use(t). closed_use(s). closed_use(nr). closed_use(ns). closed_use(b).

%% marked_as_verb(Word): an aspect marker follows the word, and the clause goes on after that: 他买了书.
marked_as_verb(Word) :-
    next(Word, Marker),
    aspect(Marker),
    content_after(Marker).

%% preposition(Word, Rule): a word such as 在, 给, 对 or 用 is a preposition here. Yang et al., verb rule 4.
%% Right after a verb: 他坐在椅子上.
preposition(Word, 'verb-4') :-
    read_as(Word, pv),
    can_be(Word, v),
    read_link(Word, _Verb, _),
    \+ liheci_part(Word).
%% Before an object that leads on to a verb: 我们对信息进行量度.
preposition(Word, 'verb-4') :-
    read_as(Word, p),
    can_be(Word, v),
    leads_to(Word, _Verb),
    \+ full_verb(Word),
    \+ liheci_part(Word).

source('verb-4', yang_parser, '2.1 (2)').
fires('verb-4', '我们对信息进行量度。', '对').
spares('verb-4', '他在家。', '在').

%% full_verb(Word): in a second reading, where a later word is taken for a noun, 给 is "give": 他给我翻译文献.
full_verb(Word) :-
    token(Word, Text),
    giving_verb(Text),
    other_reading_of(Later),
    later_in_clause(Word, Later).

%% leads_to(Word, Verb): the phrase of the preposition Word goes with this word.
%% It hangs on it: 他比我高.
leads_to(Word, Verb) :-
    read_link(Word, Object, preposition),
    read_link(Object, Verb, _).
%% A phrase that stands alone, or is broken off, goes with its own head: 对这件事，我没意见.
leads_to(Word, Object) :-
    read_link(Word, Object, _),
    read_as(Word, p),
    read_root(Object).
%% A preposition that is all there is goes with nothing else.
leads_to(Word, Word) :-
    read_root(Word),
    read_as(Word, p).

%% could_head(Word): the best tree has the word as a predicate that could head a clause.
%% A verb that does not follow 的: 他在学校看书.
could_head(Word) :-
    read_as(Word, v),
    \+ after_modifier(Word).
%% An adjective that heads its clause: 他比我高.
could_head(Word) :-
    read_as(Word, a),
    read_root(Word).

%% after_modifier(Word): the word follows the 的 of a modifier, where a noun is due: 他的翻译很好.
after_modifier(Word) :-
    next(Particle, Word),
    de(Particle).

%% before_de(Word): the word ends a modifier, as its 的 comes next: 他写的书很好.
before_de(Word) :-
    next(Word, Particle),
    de(Particle).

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
    \+ possible_verb(Word).
