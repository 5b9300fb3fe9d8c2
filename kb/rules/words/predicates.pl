% The general signs of a predicate, for the text that rules I-VI do not reach.
% "Yang et al." is Yang, Nishida and Doshita, section 2.1 (2).
% predicate(Word, Rule): the word heads a verb or adjective phrase, in the main clause or an embedded one.

%% Yang et al., verb rule 1. A word before 了, 着 or 过 is a verb: 他们解决了问题.
%% A 了 that ends the clause may belong to the whole clause, so it is no proof.
predicate(Word, 'verb-1') :-
    next(Word, Marker),
    aspect(Marker),
    possible_verb(Word),
    content_after(Marker).
%% So is a word before the 得 that brings a complement: 他翻译得很好.
predicate(Word, 'verb-1') :-
    next(Word, Marker),
    read_as(Marker, deg),
    possible_verb(Word).

source('verb-1', yang_parser, '2.1 (2)').
fires('verb-1', '他们解决了问题。', '解决').
spares('verb-1', '他们的解决方法很好。', '解决').

%% A modal, an adverb, 地 or 所 calls for a verb: 他正在翻译文献.
predicate(Word, 'after-adverb') :-
    calls_verb(Before),
    next(Before, Word),
    read_as(Word, v),
    possible_verb(Word),
    \+ other_reading_of(Word).

source('after-adverb', zhja, '').
fires('after-adverb', '他们认真地研究问题，我们也研究问题。', '研究').
spares('after-adverb', '这是研究问题。', '研究').

%% called_as_verb(Word): the word follows one that calls for a verb: 他正在翻译文献.
called_as_verb(Word) :-
    calls_verb(Before),
    next(Before, Word).

%% calls_verb(Word): a verb is due right after this word.
%% A modal: 质量可以提高.
calls_verb(Word) :-
    modal(Word, _).
%% An adverb that cannot modify a noun instead, and does not follow 的: 他正在翻译文献.
calls_verb(Word) :-
    adverb(Word),
    \+ can_modify_noun(Word),
    \+ after_modifier(Word).
%% The 地 that ends an adverbial of manner: 他们认真地研究问题.
calls_verb(Word) :-
    token(Word, Text),
    manner_particle(Text),
    leans(Word, u).
%% 所, where it is no measure word: 这是他所研究的问题.
calls_verb(Word) :-
    token(Word, Text),
    nominaliser(Text),
    \+ measure(Word).

%% can_modify_noun(Word): the word has a class that can stand before a noun, as 自然 has: 这是自然语言.
can_modify_noun(Word) :-
    can_be(Word, Class),
    modifier_class(Class).

% modifier_class(Class): the classes that can modify a noun with no 的.
modifier_class(a). modifier_class(b). modifier_class(n).

%% A verb-noun that is usually a verb takes a person after it as its object: 现在是选举班长的时间.
predicate(Word, 'person-object') :-
    dual(Word),
    read_as(Word, v),
    usual(Word, v),
    next(Word, Object),
    token(Object, Text),
    person_noun(Text),
    \+ noun_sign(Word, _).

source('person-object', zhja, '').
fires('person-object', '现在是选举班长的时间。', '选举').
spares('person-object', '选举结果出来了。', '选举').

%% 把 and 被 must lead to a verb. Where no surer one follows, a verb-noun after their object is it: 他被警察调查.
predicate(Word, 'after-disposal') :-
    token(Preposition, Text),
    needs_verb(Text),
    any_preposition(Preposition),
    later_in_clause(Preposition, Word),
    dual(Word),
    may_be_read(Word, v),
    \+ next(Preposition, Word),
    \+ after_modifier(Word),
    \+ before_noun(Word),
    \+ before_de(Word),
    \+ other_head(Preposition, Word).

source('after-disposal', zhja, '').
fires('after-disposal', '他/? 把/? 日期/? 记录/?n 在/? 本子/? 上/?', '记录').
spares('after-disposal', '他把研究报告交了。', '研究').

%% other_head(Preposition, Word): a predicate other than the word comes after the preposition: 他把研究报告交了.
other_head(Preposition, Word) :-
    any_preposition(Preposition),
    later_in_clause(Preposition, Verb),
    could_head(Verb),
    later_in_clause(Preposition, Word),
    Word \= Verb.

%% A word that can only be a verb is one, unless something marks it as a noun: 他知道答案.
predicate(Word, 'plain-verb') :-
    possible_verb(Word),
    \+ dual(Word),
    \+ leans(Word, p),
    \+ noun_sign(Word, _).

source('plain-verb', zhja, '').
fires('plain-verb', '他知道答案。', '知道').
spares('plain-verb', '他正在翻译文献。', '翻译').

%% adjective_predicate(Word): the word is an adjective that is said of a subject, and modifies nothing: 他很高也很瘦.
adjective_predicate(Word) :-
    read_as(Word, a),
    \+ modifying_adjective(Word),
    \+ liheci_part(Word),
    \+ taught_noun(Word, _).

%% modifying_adjective(Word): the best tree has the adjective before a noun or a verb, as its modifier: 他爬了很高的山.
modifying_adjective(Word) :-
    read_as(Word, a),
    read_link(Word, _, Relation),
    adjective_relation(Relation).

% adjective_relation(Relation): the links by which an adjective modifies.
adjective_relation(attribute). adjective_relation(modifier). adjective_relation(manner).

%% An adjective that is said of a subject is a predicate, as a verb is: 他的翻译水平很高.
predicate(Word, 'adjective-predicate') :-
    adjective_predicate(Word).
%% An idiom can stand for a verb and all that goes with it: 他总是半途而废.
predicate(Word, 'adjective-predicate') :-
    leans(Word, i),
    read_as(Word, v),
    \+ liheci_part(Word).

source('adjective-predicate', zhja, '').
fires('adjective-predicate', '他的翻译水平很高。', '高').
spares('adjective-predicate', '他爬了很高的山。', '高').

%% Where no rule decides, a word of two classes is a verb if the best tree has it as one: 我们去图书馆学习汉语.
predicate(Word, 'leaning') :-
    dual(Word),
    leans(Word, v),
    \+ noun_sign(Word, _),
    \+ second_object_word(Word).
%% So is 给 in the second reading of 他给我翻译文献.
predicate(Word, leaning) :-
    full_verb(Word),
    possible_verb(Word),
    \+ noun_sign(Word, _).
last_resort(leaning).

source(leaning, zhja, '').
fires(leaning, '我们去图书馆学习汉语。', '学习').
spares(leaning, '我们需要学习用品。', '用品').

%% second_object_word(Word): the word opens the second object of a verb that takes no second verb: 他送我学习用品.
second_object_word(Word) :-
    second_object(Verb, Word),
    token(Verb, Text),
    \+ pivot_verb(Text).

%% noun_use(Word, Rule): the verb-like word is no predicate here, and Rule is the reason.
%% One of rules I-III lets it merge: 我送给他学习用品.
noun_use(Word, Rule) :-
    free_to_merge(Word, Rule),
    \+ predicate(Word, _).
%% Something marks it as a noun: 他的翻译很好.
noun_use(Word, Rule) :-
    noun_sign(Word, Rule),
    \+ predicate(Word, _).
%% No rule decides, and the best tree has it in another class: 他喜欢这里的自然语言处理.
noun_use(Word, 'no-sign-of-verb') :-
    possible_verb(Word),
    leans(Word, Class),
    Class \= v,
    \+ predicate(Word, _),
    \+ noun_sign(Word, _),
    \+ free_to_merge(Word, _).

source('no-sign-of-verb', zhja, '').
fires('no-sign-of-verb', '他喜欢这里的自然语言处理。', '处理').
spares('no-sign-of-verb', '他正在翻译文献。', '翻译').
