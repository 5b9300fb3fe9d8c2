% Which of the predicates heads each clause, and which clause heads the sentence.
% subordinate(Word, Rule): a predicate that cannot be the main one of its clause.

%% A verb right before 的 or 是 is no predicate of the clause: 研究的是…, 翻译是….
subordinate(Word, 'non-predicate-1') :-
    predicate(Word, _),
    phrase_end(Word, Last),
    next(Last, After),
    de(After),
    \+ cleft(Word).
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

verb_tail(Word) :-
    aspect(Word).
verb_tail(Word) :-
    complement(Word, _).

%% In 她哪年结的婚 the 的 marks the past, and the clause has no other verb.
cleft(Word) :-
    predicate(Word, _),
    \+ rival(Word).

rival(Word) :-
    predicate(Word, _),
    clause_of(Word, First),
    clause_of(Other, First),
    predicate(Other, _),
    Other \= Word.

%% A verb after 所 is part of a noun phrase: 他所说的话.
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

%% A predicate with no 的 after it to make a modifier of it, or one too strong to be in a modifier.
outside_predicate(Word) :-
    predicate(Word, _),
    \+ enclosed(Word, _),
    \+ de_later(Word),
    \+ purpose_verb(Word).
outside_predicate(Word) :-
    strong(Word).
outside_predicate(Word) :-
    predicate(Word, _),
    next(Before, Word),
    nominal(Before),
    \+ before_de(Word),
    \+ enclosed(Word, _),
    characters(Word, 2).

de_later(Word) :-
    predicate(Word, _),
    later_in_clause(Word, Particle),
    de(Particle).

%% 来 or 以 before a verb marks it as a purpose: 用这个办法来解决.
purpose_verb(Word) :-
    next(Before, Word),
    token(Before, Text),
    purpose_marker(Text).

%% Signs of a main predicate: the copula, 了, or a linking adverb or modal before it.
strong(Word) :-
    predicate(Word, _),
    strong_sign(Word),
    \+ before_de(Word),
    \+ enclosed(Word, _),
    \+ purpose_verb(Word).

strong_sign(Word) :-
    token(Word, Text),
    copula(Text).
strong_sign(Word) :-
    phrase_end(Word, Marker),
    aspect(Marker),
    token(Marker, Text),
    perfective(Text).
strong_sign(Word) :-
    linked(Word).
strong_sign(Word) :-
    adjective_predicate(Word),
    grades(_, Word).

:- table linked/1.
linked(Word) :-
    next(Before, Word),
    token(Before, Text),
    linking_adverb(Text).
linked(Word) :-
    linked(Before),
    calls_verb(Before),
    next(Before, Word).

%% A verb with its own subject and a sign of a main predicate keeps its place: 他买了我写的书送人.
holds_its_ground(Word) :-
    strong(Word),
    has_subject(Word),
    \+ outdone_copula(Word).
holds_its_ground(Word) :-
    token(Word, Text),
    clause_verb(Text),
    has_subject(Word).

holds_its_ground(Word) :-
    token(Word, Text),
    clause_verb(Text),
    next(Word, Object),
    personal(Object),
    \+ before_de(Object).
holds_its_ground(Word) :-
    token(Word, Text),
    always_second_verb(Text),
    \+ means_verb(Text),
    \+ strong_later(Word).

strong_later(Word) :-
    predicate(Word, _),
    later_in_clause(Word, Later),
    strong(Later).

%% 他是老师的消息传开了: a later predicate shows that the 是 clause was a modifier.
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

has_subject(Word) :-
    predicate(Word, _),
    later_in_clause(Subject, Word),
    subject_like(Subject).

subject_like(Word) :-
    role(Word, Class),
    subject_class(Class),
    \+ in_prepositional_phrase(Word).

subject_class(n). subject_class(ns). subject_class(nr). subject_class(r). subject_class(x).

in_prepositional_phrase(Word) :-
    clause_of(First, First),
    any_preposition(First),
    later_in_clause(First, Word).

%% The modifier has a verb of its own, nearer to its 的, and this verb stands outside it with a subject.
governs(Word, Particle) :-
    has_subject(Word),
    later_in_clause(Word, Inner),
    predicate(Inner, _),
    \+ next(Word, Inner),
    later_in_clause(Inner, Particle),
    de(Particle),
    \+ strong_after(Particle).

strong_after(Particle) :-
    de(Particle),
    later_in_clause(Particle, Later),
    strong(Later).

%% A verb before 时 or 以后, or between 在 and a word of position, tells when: 下课以后我们去吃饭.
subordinate(Word, 'time-clause') :-
    predicate(Word, _),
    later_in_clause(Word, Closer),
    closes_clause(Closer),
    later_in_clause(Closer, Later),
    predicate(Later, _),
    \+ holds_its_ground(Word).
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

closes_clause(Word) :-
    token(Word, Text),
    clause_closer(Text),
    \+ measure(Word),
    \+ possible_verb(Word),
    \+ complement(Word, _),
    \+ adverb(Word).

closed_before(Opener, Word) :-
    any_preposition(Opener),
    later_in_clause(Opener, Closer),
    role(Closer, h),
    later_in_clause(Closer, Word).

reopened(Word, Closer) :-
    predicate(Word, _),
    later_in_clause(Word, Opener),
    any_preposition(Opener),
    later_in_clause(Opener, Closer).

%% A verb phrase can be the subject of what follows: 学习汉语很难, 提高质量是我们的目标.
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

personal_subject(Word) :-
    personal(Subject),
    later_in_clause(Subject, Word),
    \+ before_de(Subject).

state_complement(Word) :-
    next(Word, Particle),
    token(Particle, Text),
    degree_particle(Text).

%% In a series of verbs, one that only gives the means yields to the next: 坐飞机去北京.
subordinate(Word, 'serial-verb') :-
    token(Word, Text),
    means_verb(Text),
    predicate(Word, _),
    later_in_clause(Word, Later),
    predicate(Later, _),
    \+ de_later(Later).
%% 以…为… gives a basis, and 来 before a verb only links it to its means: 通过广告来盈利.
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

subordinate(Word, 'in-brackets') :-
    enclosed(Word, _),
    predicate(Word, _).

source('in-brackets', zhja, '').
fires('in-brackets', '这本书（我看过）很好。', '看').
spares('in-brackets', '我们走向未来。', '走向').

candidate(Word) :-
    predicate(Word, _),
    \+ subordinate(Word, _).

%% What is still possible as a clause's predicate before any parse: all but the two non-predicate rules' catch.
predicate_candidate(Word) :-
    predicate(Word, _),
    \+ subordinate(Word, 'non-predicate-1'),
    \+ subordinate(Word, 'non-predicate-2'),
    \+ subordinate(Word, 'in-brackets').
predicate_candidate(Word) :-
    clause_predicate(Word, _).
predicate_candidate(Word) :-
    can_be(Word, v),
    token(Word, Text),
    doubtful_function_word(Text),
    \+ complement(Word, _),
    \+ measure(Word).

%% Of the predicates that are left, the first heads the clause: 去 in 他去商店买东西.
clause_predicate(Word, 'first-predicate') :-
    predicate(Word, _),
    \+ subordinate(Word, _),
    \+ earlier_candidate(Word, _).

source('first-predicate', zhja, '').
fires('first-predicate', '他去商店买东西。', '去').
spares('first-predicate', '他去商店买东西。', '买').

earlier_candidate(Word, Earlier) :-
    candidate(Earlier),
    later_in_clause(Earlier, Word),
    predicate(Word, _).

%% A clause with no other predicate falls back on a modal, a preposition or an adjective: 我会, 他在家.
clause_predicate(Word, 'last-resort') :-
    fallback(Word),
    clause_of(Word, First),
    \+ headed(First),
    \+ earlier_fallback(Word),
    \+ dependent_clause(First).

source('last-resort', zhja, '').
fires('last-resort', '这条河，长17公里。', '长').
spares('last-resort', '这件事可以做。', '可以').

fallback(Word) :-
    can_predicate(Word),
    role(Word, Class),
    fallback_class(Class),
    \+ enclosed(Word, _),
    \+ before_de(Word),
    \+ joined(Word, _, _),
    \+ joined(_, Word, _).

fallback_class(v). fallback_class(a). fallback_class(p).

earlier_fallback(Word) :-
    fallback(Earlier),
    later_in_clause(Earlier, Word).

headed(First) :-
    candidate(Word),
    clause_of(Word, First).

%% A clause that opens with 因为 or 如果, or ends in 时 or 以后, depends on another.
dependent_clause(First) :-
    clause_of(Word, First),
    token(Word, Text),
    subordinator(Text),
    \+ possible_verb(Word),
    \+ candidate_before(Word),
    several_clauses.
dependent_clause(First) :-
    closes_clause(Word),
    ends_clause(Word),
    clause_of(Word, First),
    several_clauses.

candidate_before(Word) :-
    candidate(Earlier),
    later_in_clause(Earlier, Word).

%% The first independent clause heads the sentence; with none, the first clause does.
main_predicate(Word) :-
    clause_predicate(Word, _),
    clause_of(Word, First),
    \+ yields_to(First, _).

yields_to(First, Word) :-
    clause_of(First, First),
    clause_predicate(Word, _),
    clause_of(Word, Other),
    Other < First,
    \+ dependent_clause(Other).
yields_to(First, Word) :-
    dependent_clause(First),
    clause_predicate(Word, _),
    clause_of(Word, Other),
    Other \= First,
    \+ later_dependent(First, Other).

later_dependent(First, Other) :-
    dependent_clause(First),
    dependent_clause(Other),
    First < Other.
