% The predicates that depend on something else in their clause: those of modifiers, times, subjects and means.
% The two non-predicate rules are those of Yang, Nishida and Doshita, section 2.1 (3).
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
    \+ copula(Verb).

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

%% cleft(Word): the predicate is the only one of its clause, so a 的 after it marks the past: 她哪年结的婚.
cleft(Word) :-
    predicate(Word, _),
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
    \+ measure(Before).

%% A verb whose phrase ends in 的 modifies a noun, if the clause has a predicate after that: 来找你的人走了.
subordinate(Word, 'relative-clause') :-
    predicate(Word, _),
    later_in_clause(Word, Particle),
    de(Particle),
    later_in_clause(Particle, Later),
    outside_predicate(Later),
    \+ holds_its_ground(Word),
    \+ governs(Word, Particle).

source('relative-clause', zhja, '').
fires('relative-clause', '昨天来找你的人走了。', '找').
spares('relative-clause', '我找你的朋友。', '找').

%% outside_predicate(Word): the predicate seems to stand in no modifier, and so could head the clause after one.
%% It has no 的 after it to make a modifier of it: 教汉语的人不来.
outside_predicate(Word) :-
    predicate(Word, _),
    \+ enclosed(Word, _),
    \+ de_later(Word),
    \+ purpose_verb(Word).
%% It is too strong to be in a modifier: 教汉语的人是我的朋友.
outside_predicate(Word) :-
    strong(Word).
%% It has two characters, follows a noun or the like, and has no 的 right after it: 教汉语的老师喜欢我的文章.
outside_predicate(Word) :-
    predicate(Word, _),
    next(Before, Word),
    nominal(Before),
    \+ before_de(Word),
    \+ enclosed(Word, _),
    characters(Word, 2).

%% de_later(Word): the 的 of a modifier comes after the predicate in its clause: 我找你的朋友.
de_later(Word) :-
    predicate(Word, _),
    later_in_clause(Word, Particle),
    de(Particle).

%% purpose_verb(Word): the word before marks this one as a purpose or a sequel: 我们用这个办法来解决.
purpose_verb(Word) :-
    next(Before, Word),
    token(Before, Text),
    purpose_marker(Text).

%% strong(Word): the predicate has a sign of a main one, and is not before 的, in brackets or a purpose: 他买了书.
strong(Word) :-
    predicate(Word, _),
    strong_sign(Word),
    \+ before_de(Word),
    \+ enclosed(Word, _),
    \+ purpose_verb(Word).

%% strong_sign(Word): the word bears a sign that main predicates have, and embedded ones seldom.
%% It is the copula: 他是老师.
strong_sign(Word) :-
    token(Word, Text),
    copula(Text).
%% It takes 了: 他买了书.
strong_sign(Word) :-
    phrase_end(Word, Marker),
    aspect(Marker),
    token(Marker, Text),
    perfective(Text).
%% A linking adverb leads to it: 他也去.
strong_sign(Word) :-
    linked(Word).
%% It is a graded adjective: 汉语很难.
strong_sign(Word) :-
    adjective_predicate(Word),
    grades(_, Word).

:- table linked/1.
%% linked(Word): an adverb such as 就, 都 or 也 ties the word to what went before.
%% Right after the adverb: 他也去.
linked(Word) :-
    next(Before, Word),
    token(Before, Text),
    linking_adverb(Text).
%% With other adverbs or modals between: 他也不想去.
linked(Word) :-
    linked(Before),
    calls_verb(Before),
    next(Before, Word).

%% holds_its_ground(Word): the verb stays outside a modifier or a time phrase that ends later in its clause.
%% It has its own subject and a sign of a main predicate: 他买了我写的书送人.
holds_its_ground(Word) :-
    strong(Word),
    has_subject(Word),
    \+ outdone_copula(Word).
%% It takes a clause, and has its own subject: 我知道老师写的书很好.
holds_its_ground(Word) :-
    token(Word, Text),
    clause_verb(Text),
    has_subject(Word).

%% It takes a clause, and a pronoun follows it: 希望你买的书有用.
holds_its_ground(Word) :-
    token(Word, Text),
    clause_verb(Text),
    next(Word, Object),
    personal(Object),
    \+ before_de(Object).
%% It is 让, 请 or the like, and no later predicate is strong: 请买票的人排队.
holds_its_ground(Word) :-
    token(Word, Text),
    always_second_verb(Text),
    \+ means_verb(Text),
    \+ strong_later(Word).

%% strong_later(Word): a later predicate of the clause has a sign of a main one: 他去商店买了东西.
strong_later(Word) :-
    predicate(Word, _),
    later_in_clause(Word, Later),
    strong(Later).

%% outdone_copula(Word): the 是 clause only gives the content of a noun, as a later predicate shows.
%% The noun is 消息, 事实 or the like: 他是老师的消息传开了.
outdone_copula(Word) :-
    token(Word, Text),
    copula(Text),
    later_in_clause(Word, Particle),
    de(Particle),
    next(Particle, Noun),
    token(Noun, Head),
    content_noun(Head),
    later_in_clause(Noun, Later),
    predicate(Later, _).

%% has_subject(Word): something that could be a subject comes before the predicate in its clause: 他买了书.
has_subject(Word) :-
    predicate(Word, _),
    later_in_clause(Subject, Word),
    subject_like(Subject).

%% subject_like(Word): the word is a noun or a pronoun, in a clause that no preposition opens: 他买了书.
subject_like(Word) :-
    role(Word, Class),
    subject_class(Class),
    \+ in_prepositional_phrase(Word).

% subject_class(Class): the classes that can be a subject, which are nouns, names, pronouns and unknown words.
subject_class(n). subject_class(ns). subject_class(nr). subject_class(r). subject_class(x).

%% in_prepositional_phrase(Word): a preposition opens the word's clause, so the word may be its object: 在学校看书.
in_prepositional_phrase(Word) :-
    clause_of(First, First),
    any_preposition(First),
    later_in_clause(First, Word).

%% governs(Word, Particle): the verb has a subject, and stands outside the modifier that ends at Particle.
%% The modifier has a verb of its own, and no strong predicate follows it: 我买妈妈做的点心送人.
governs(Word, Particle) :-
    has_subject(Word),
    later_in_clause(Word, Inner),
    predicate(Inner, _),
    \+ next(Word, Inner),
    later_in_clause(Inner, Particle),
    de(Particle),
    \+ strong_after(Particle).

%% strong_after(Particle): a predicate with a sign of a main one comes after this 的: 来找你的人走了.
strong_after(Particle) :-
    de(Particle),
    later_in_clause(Particle, Later),
    strong(Later).

%% A verb before 时, 以后 or the like tells when: 吃饭以后我们去公园.
subordinate(Word, 'time-clause') :-
    predicate(Word, _),
    later_in_clause(Word, Closer),
    closes_clause(Closer),
    later_in_clause(Closer, Later),
    predicate(Later, _),
    \+ holds_its_ground(Word).
%% So does a verb between a preposition and a word of position: 他在学习汉语中遇到困难.
subordinate(Word, 'time-clause') :-
    any_preposition(Opener),
    later_in_clause(Opener, Word),
    predicate(Word, _),
    later_in_clause(Word, Closer),
    role(Closer, h),
    later_in_clause(Closer, Later),
    predicate(Later, _),
    \+ closed_before(Opener, Word),
    \+ strong(Word),
    \+ reopened(Word, Closer).

source('time-clause', zhja, '').
fires('time-clause', '吃饭以后我们去公园。', '吃饭').
spares('time-clause', '我们以后去公园。', '去').

%% closes_clause(Word): the word makes a time or a condition of the phrase before it: 吃饭以后我们去公园.
closes_clause(Word) :-
    token(Word, Text),
    clause_closer(Text),
    \+ measure(Word),
    \+ possible_verb(Word),
    \+ complement(Word, _),
    \+ adverb(Word).

%% closed_before(Opener, Word): a word of position has ended the preposition's phrase before Word: 他在房间里看书.
closed_before(Opener, Word) :-
    any_preposition(Opener),
    later_in_clause(Opener, Closer),
    role(Closer, h),
    later_in_clause(Closer, Word).

%% reopened(Word, Closer): a preposition stands between the predicate and Closer, which ends that phrase instead.
%% The verb is outside the phrase: 我看见他在房间里看书.
reopened(Word, Closer) :-
    predicate(Word, _),
    later_in_clause(Word, Opener),
    any_preposition(Opener),
    later_in_clause(Opener, Closer).

%% A verb phrase is the subject of a strong predicate after it: 学习汉语很难.
subordinate(Word, 'verbal-subject') :-
    predicate(Word, _),
    later_in_clause(Word, Later),
    strong(Later),
    token(Word, Text),
    \+ clause_verb(Text),
    \+ needs_second_verb(Text),
    \+ copula(Text),
    \+ existential_verb(Text),
    \+ strong(Word),
    \+ state_complement(Word).
%% So it is before 导致, 需要 and their kind, unless a pronoun is its own subject: 学习汉语需要时间.
subordinate(Word, 'verbal-subject') :-
    predicate(Word, _),
    later_in_clause(Word, Later),
    predicate(Later, _),
    token(Later, Verb),
    abstract_subject_verb(Verb),
    token(Word, Text),
    \+ clause_verb(Text),
    \+ copula(Text),
    \+ strong(Word),
    \+ before_de(Later),
    \+ personal_subject(Word).

source('verbal-subject', zhja, '').
fires('verbal-subject', '学习汉语很难。', '学习').
spares('verbal-subject', '我觉得汉语很难。', '觉得').

%% personal_subject(Word): a personal pronoun that is no possessor comes earlier in the clause: 我学习汉语.
personal_subject(Word) :-
    personal(Subject),
    later_in_clause(Subject, Word),
    \+ before_de(Subject).

%% state_complement(Word): 得 follows the word, so the predicate after that is its complement: 他跑得很快.
state_complement(Word) :-
    next(Word, Particle),
    token(Particle, Text),
    degree_particle(Text).

%% In a series of verbs, one that only gives the means yields to the next: 他坐飞机去北京.
subordinate(Word, 'serial-verb') :-
    token(Word, Text),
    means_verb(Text),
    predicate(Word, _),
    later_in_clause(Word, Later),
    predicate(Later, _),
    \+ de_later(Later).
%% 以…为… gives a basis, and 来 before a verb only links it to its means: 他们以北京为中心发展业务.
subordinate(Word, 'serial-verb') :-
    token(Word, Text),
    link_verb(Text),
    predicate(Word, _),
    later_in_clause(Opener, Word),
    any_preposition(Opener),
    token(Opener, Means),
    means_preposition(Means),
    later_in_clause(Word, Later),
    predicate(Later, _),
    \+ before_de(Later).

source('serial-verb', zhja, '').
fires('serial-verb', '他坐飞机去北京。', '坐').
spares('serial-verb', '他去商店买东西。', '去').

%% A predicate in a title or an aside heads no clause: 这本书（我看过）很好.
subordinate(Word, 'in-brackets') :-
    enclosed(Word, _),
    predicate(Word, _).

source('in-brackets', zhja, '').
fires('in-brackets', '这本书（我看过）很好。', '看').
spares('in-brackets', '我们走向未来。', '走向').
