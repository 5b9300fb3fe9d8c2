% Rules I-VI of Fan et al. 1992: when a word of two classes is a predicate, and when it may join a compound.
% Real text is longer than the paper's simple sentences, so each rule yields to a clear sign of a noun.

three_valence(Verb) :-
    token(Verb, Text),
    three_valence_verb(Text),
    possible_verb(Verb),
    leans_to_verb(Verb).

leans_to_verb(Verb) :-
    possible_verb(Verb),
    \+ leans(Verb, n),
    \+ noun_sign(Verb, _).
leans_to_verb(Verb) :-
    possible_verb(Verb),
    next(Verb, Object),
    personal(Object).

%% Rule I. Before a three-valence verb, a word of two classes may merge: 这个翻译程序叫我们….
free_to_merge(Word, 'I') :-
    three_valence(Verb),
    later_in_clause(Word, Verb),
    dual(Word).

source('I', fan1992, '3.1.2').
fires('I', '这个翻译程序叫我们翻译文献。', '翻译').
spares('I', '老师叫我们翻译文献。', '翻译').

%% Rule II. After 教, 叫, 通知 or 问, a verb-noun is the second predicate: 老师叫我们翻译文献.
%% Only the first verb after the object is meant.
predicate(Word, 'II') :-
    pivot(Verb),
    later_in_clause(Verb, Word),
    dual(Word),
    \+ next(Verb, Word),
    \+ verb_between(Verb, Word),
    \+ noun_sign(Word, _),
    \+ better_verb_after(Word).
%% After any other three-valence verb it belongs to the second object: 老师送我翻译文献.
free_to_merge(Word, 'II') :-
    second_object(Verb, Word),
    token(Verb, Text),
    \+ pivot_verb(Text),
    \+ before_giving(Verb).

source('II', fan1992, '3.1.2').
fires('II', '老师叫我们翻译文献。', '翻译').
spares('II', '他正在翻译文献。', '翻译').

pivot(Verb) :-
    token(Verb, Text),
    pivot_verb(Text),
    three_valence(Verb).

%% Rule III. After a three-valence verb with 给, a word of two classes may merge: 我送给他学习用品.
free_to_merge(Word, 'III') :-
    second_object(Verb, Word),
    before_giving(Verb).

source('III', fan1992, '3.1.2').
fires('III', '我送给他学习用品。', '学习').
spares('III', '他送我学习用品。', '学习').

before_giving(Verb) :-
    next(Verb, Give),
    token(Give, Text),
    giving_verb(Text).

second_object(Verb, Word) :-
    three_valence(Verb),
    later_in_clause(Verb, Word),
    dual(Word),
    before_noun(Word),
    token(Verb, Text),
    \+ clause_verb(Text),
    \+ verb_between(Verb, Word).

verb_between(Left, Right) :-
    leads_clause(Left),
    later_in_clause(Left, Middle),
    possible_verb(Middle),
    leans(Middle, v),
    \+ noun_sign(Middle, _),
    later_in_clause(Middle, Right).

leads_clause(Verb) :-
    three_valence(Verb).
leads_clause(Verb) :-
    wants_verb(Verb).

%% The word leans to a noun, and a surer verb comes after it: 叫研究人员翻译文献.
better_verb_after(Word) :-
    dual(Word),
    \+ leans(Word, v),
    later_in_clause(Word, Later),
    could_head(Later).

%% Rule IV. The only verb-like word of a clause is its predicate, unless the clause ends in an adjective.
predicate(Word, 'IV') :-
    dual(Word),
    \+ other_verb(Word),
    \+ adjective_ending(Word),
    \+ noun_sign(Word, _),
    \+ fragment(Word).

source('IV', fan1992, '3.2.1').
fires('IV', '他正在翻译文献。', '翻译').
spares('IV', '他的翻译水平很高。', '翻译').

other_verb(Word) :-
    dual(Word),
    clause_of(Word, First),
    clause_of(Other, First),
    Other \= Word,
    possible_verb(Other).

adjective_ending(Word) :-
    dual(Word),
    later_in_clause(Word, Adjective),
    adjective_predicate(Adjective).

%% A heading, a list item or an opening phrase needs no predicate: 自然语言处理, 在调查过程中.
fragment(Word) :-
    dual(Word),
    \+ leans(Word, v),
    \+ whole_sentence(Word).
fragment(Word) :-
    dual(Word),
    \+ leans(Word, v),
    enclosed(Word, _).

whole_sentence(Word) :-
    dual(Word),
    full_stop,
    \+ several_clauses.
whole_sentence(Word) :-
    later_in_clause(Subject, Word),
    personal(Subject),
    \+ before_de(Subject).

%% Rule V. Two verb-nouns side by side, with no other verb and no closing adjective, do not merge:
%% one is the predicate. It is the second, unless the first is led or tagged as the verb.
predicate(Word, 'V') :-
    lone_pair(Other, Word),
    \+ first_is_verb(Other).
predicate(Word, 'V') :-
    lone_pair(Word, Other),
    first_is_verb(Word),
    dual(Other).

source('V', fan1992, '3.2.1').
fires('V', '他的生活经历两个时代。', '经历').
spares('V', '他的生活经历艰辛。', '经历').

lone_pair(First, Second) :-
    next(First, Second),
    dual(First),
    dual(Second),
    \+ third_verb(First),
    \+ adjective_ending(Second),
    \+ adjective_predicate(Second),
    \+ noun_sign(Second, _),
    \+ both_fragments(First).

third_verb(First) :-
    dual(First),
    clause_of(First, Start),
    clause_of(Other, Start),
    possible_verb(Other),
    Other \= First,
    \+ next(First, Other).

both_fragments(First) :-
    next(First, Second),
    fragment(First),
    fragment(Second).

first_is_verb(First) :-
    lone_pair(First, Second),
    leans(First, v),
    \+ noun_sign(First, _),
    \+ marked_as_verb(Second).
first_is_verb(First) :-
    lone_pair(First, _),
    called_as_verb(First).

%% Rule VI. A verb such as 用 or 让 needs a second verb, and the next verb-like word is it: 他用机器翻译技术文献.
predicate(Word, 'VI') :-
    wants_verb(Verb),
    later_in_clause(Verb, Word),
    dual(Word),
    \+ verb_between(Verb, Word),
    \+ noun_sign(Word, _),
    \+ better_verb_after(Word),
    \+ plain_object(Verb, Word).

source('VI', fan1992, '3.2.1').
fires('VI', '他用机器翻译技术文献。', '翻译').
spares('VI', '他喜欢我的翻译。', '翻译').

wants_verb(Verb) :-
    token(Verb, Text),
    needs_second_verb(Text),
    verb_like(Verb),
    \+ pivot_verb(Text),
    \+ leans(Verb, n),
    \+ noun_sign(Verb, _).

%% Most of these verbs can also take a plain object, which may end in a verb-noun: 禁止戏曲演出.
plain_object(Verb, Word) :-
    wants_verb(Verb),
    later_in_clause(Verb, Word),
    dual(Word),
    \+ leans(Word, v),
    token(Verb, Text),
    \+ always_second_verb(Text),
    \+ led_as_verb(Word).
plain_object(Verb, Word) :-
    wants_verb(Verb),
    next(Verb, Word),
    dual(Word),
    \+ leans(Word, v),
    token(Verb, Text),
    always_second_verb(Text).

%% 他给我翻译文献: "he translates the papers for me", or "he gives me the translated papers".
%% The first is preferred; assume_noun(Word) asks for the second.
ambiguous(Word, 'gei-ambiguity') :-
    token(Give, Text),
    giving_verb(Text),
    next(Give, Receiver),
    receiver(Receiver),
    next(Receiver, Word),
    can_be(Word, v),
    can_be(Word, n),
    characters(Word, 2),
    before_noun(Word),
    \+ verb_beside(Give),
    \+ verb_later(Word).

source('gei-ambiguity', fan1992, '4.2').
fires('gei-ambiguity', '他给我翻译文献。', '翻译').
spares('gei-ambiguity', '我送给他学习用品。', '学习').

receiver(Word) :-
    personal(Word).
receiver(Word) :-
    leans(Word, nr).
receiver(Word) :-
    leans(Word, n),
    agent_noun(Word).

verb_later(Word) :-
    later_in_clause(Word, Later),
    leans(Later, v).

verb_beside(Give) :-
    next(Verb, Give),
    takes_complement(Verb),
    \+ adverb(Verb).

other_reading_of(Word) :-
    assume_noun(Word),
    ambiguous(Word, _).

predicate(Word, 'gei-ambiguity') :-
    ambiguous(Word, _),
    possible_verb(Word),
    \+ assume_noun(Word).
noun_sign(Word, 'gei-ambiguity') :-
    other_reading_of(Word).
