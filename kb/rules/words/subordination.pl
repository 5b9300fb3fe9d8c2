% The predicates that depend on something else in their clause: those of modifiers, times, subjects and means.
% The two non-predicate rules are those of Yang, Nishida and Doshita, section 2.1 (3). They forbid a word to head its
% clause, whatever the weights say; the other rules tell where the best tree has put a predicate.
% subordinate(Word, Rule): the predicate cannot be the main one of its clause.

%% Yang et al., non-predicate rule 1. A verb right before 的 is no predicate of the clause: 我们研究的是历史.
subordinate(Word, 'non-predicate-1') :-
    predicate(Word, _),
    phrase_end(Word, Last),
    next(Last, After),
    de(After),
    \+ cleft(Word).
%% Nor is a verb right before 是, unless it takes a clause: 撒谎是不对的.
subordinate(Word, 'non-predicate-1') :-
    predicate(Word, _),
    next(Word, After),
    token(After, Text),
    copula(Text),
    token(Word, Verb),
    \+ clause_verb(Verb),
    \+ copula(Verb),
    \+ read_root(Word).

source('non-predicate-1', yang_parser, '2.1 (3)').
fires('non-predicate-1', '这里要研究的是信息的量度。', '研究').
spares('non-predicate-1', '他在研究信息。', '研究').

:- table phrase_end/2.
%% phrase_end(Verb, Last): the verb with its complement and aspect marker reaches as far as Last.
phrase_end(Word, Word) :-
    predicate(Word, _).
phrase_end(Word, Next) :-
    phrase_end(Word, Last),
    next(Last, Next),
    verb_tail(Next).

%% verb_tail(Word): the word clings to the verb before it.
%% An aspect marker: 我看过的书很多.
verb_tail(Word) :-
    aspect(Word).
%% A complement: 洗干净的衣服在这里.
verb_tail(Word) :-
    complement(Word, _).

%% cleft(Word): the 的 after the verb marks the past or opens its object, and ends no modifier of its own.
%% The verb is the only predicate of its clause: 她哪年结的婚.
cleft(Word) :-
    read_root(Word),
    \+ rival(Word).

%% rival(Word): the clause of this predicate has another: 我们研究的是历史.
rival(Word) :-
    predicate(Word, _),
    clause_of(Word, First),
    clause_of(Other, First),
    predicate(Other, _),
    Other \= Word.

%% Yang et al., non-predicate rule 2. A verb after 所 is part of a noun phrase: 他所说的话很对.
subordinate(Word, 'non-predicate-2') :-
    next(Before, Word),
    token(Before, Text),
    nominaliser(Text),
    predicate(Word, _),
    \+ measure(Before),
    \+ read_root(Word).
%% A verb right after a preposition is its object: 我们对学习汉语有兴趣.
subordinate(Word, 'non-predicate-2') :-
    read_as(Before, p),
    next(Before, Word),
    predicate(Word, _),
    \+ read_root(Word).
%% A verb right after 是 is what the subject is said to be: 我的爱好是旅游.
subordinate(Word, 'non-predicate-2') :-
    token(Before, Text),
    copula(Text),
    read_as(Before, v),
    next(Before, Word),
    predicate(Word, _),
    \+ read_root(Word).

%% A verb whose phrase ends in 的 modifies a noun: 昨天来找你的人走了.
subordinate(Word, 'relative-clause') :-
    predicate(Word, _),
    read_under(Word, Top, modifier),
    read_link(_Particle, Top, de),
    read_link(Top, _Noun, modifier).

source('relative-clause', zhja, '').
fires('relative-clause', '昨天来找你的人走了。', '找').
spares('relative-clause', '我找你的朋友。', '找').

%% subject_like(Word): the word is a noun or a pronoun, and is in no phrase with a preposition: 他买了书.
subject_like(Word) :-
    role(Word, Class),
    subject_class(Class),
    \+ read_under(Word, _, adjunct).

% subject_class(Class): the classes that can be a subject, which are nouns, names, pronouns and unknown words.
subject_class(n). subject_class(ns). subject_class(nr). subject_class(r). subject_class(x).

%% A verb before 时, 以后 or a word of position tells when or where: 吃饭以后我们去公园.
subordinate(Word, 'time-clause') :-
    predicate(Word, _),
    read_link(Word, Closer, clause),
    Word < Closer.

source('time-clause', zhja, '').
fires('time-clause', '吃饭以后我们去公园。', '吃饭').
spares('time-clause', '我们以后去公园。', '去').

%% A verb phrase can be the subject of a later predicate: 学习汉语很难.
subordinate(Word, 'verbal-subject') :-
    predicate(Word, _),
    read_link(Word, _Later, Relation),
    spoken_of(Relation).

source('verbal-subject', zhja, '').
fires('verbal-subject', '学习汉语很难。', '学习').
spares('verbal-subject', '我觉得汉语很难。', '觉得').

% spoken_of(Relation): the links by which a phrase is what its predicate speaks of.
spoken_of(subject). spoken_of(topic).

%% In a series of verbs, one that only tells how or when the next is done yields to it: 他坐飞机去北京.
subordinate(Word, 'serial-verb') :-
    predicate(Word, _),
    read_link(Word, _Later, means).

source('serial-verb', zhja, '').
fires('serial-verb', '他坐飞机去北京。', '坐').
spares('serial-verb', '他去商店买东西。', '去').

%% A predicate in a title or an aside heads no clause, unless the clause is all inside it: 这本书（我看过）很好.
subordinate(Word, 'in-brackets') :-
    enclosed(Word, _),
    predicate(Word, _),
    \+ read_root(Word).

source('in-brackets', zhja, '').
fires('in-brackets', '这本书（我看过）很好。', '看').
spares('in-brackets', '我们走向未来。', '走向').

%% Any other predicate in a phrase that stands before the head of the clause: 喜欢看书是好事.
subordinate(Word, 'inner-phrase') :-
    predicate(Word, _),
    read_root(Head),
    later_in_clause(Word, Head),
    \+ placed_verb(Word).

source('inner-phrase', zhja, '').
fires('inner-phrase', '喜欢看书是好事。', '看').
spares('inner-phrase', '他喜欢看书。', '看').

%% placed_verb(Word): one of the rules above says where the tree has put the word.
%% In a modifier: 他写的书很好.
placed_verb(Word) :-
    read_under(Word, _, modifier).
%% As a subject, or as the first of a series: 学习汉语很难.
placed_verb(Word) :-
    read_link(Word, _, Relation),
    subordinating_relation(Relation),
    Relation \= time,
    Relation \= adjunct.
%% Before the word that closes its phrase: 吃饭以后我们去公园.
placed_verb(Word) :-
    read_link(Word, Closer, clause),
    Word < Closer.
