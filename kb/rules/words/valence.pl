% Rules I-VI of Fan et al. 1992: when a word of two classes is a predicate, and when it may join a compound.
% Real text is longer than the paper's simple sentences, so each rule yields to a clear sign of a noun.

%% three_valence(Verb): the word is in use as a verb that takes a subject and two more phrases: 老师送我一本书.
three_valence(Verb) :-
    token(Verb, Text),
    three_valence_verb(Text),
    possible_verb(Verb),
    leans_to_verb(Verb).

%% leans_to_verb(Verb): a word such as 报告 or 通知 is more likely a verb here than a noun.
%% It neither leans to a noun nor is marked as one: 学校通知学生开会.
leans_to_verb(Verb) :-
    possible_verb(Verb),
    \+ leans(Verb, n),
    \+ noun_sign(Verb, _).
%% A personal pronoun follows as its object: 他通知我们开会.
leans_to_verb(Verb) :-
    possible_verb(Verb),
    next(Verb, Object),
    personal(Object).

%% free_to_merge(Word, Rule): the word of two classes may join a compound, unless another rule makes it a predicate.
%% Rule I. Before a three-valence verb, a word of two classes may merge: 这个翻译程序叫我们翻译文献.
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

%% pivot(Verb): the word is in use as a verb of rule II, whose object is the subject of a second verb: 我教他包饺子.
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

%% before_giving(Verb): 给 follows the verb, and brings in who receives: 我送给他学习用品.
before_giving(Verb) :-
    next(Verb, Give),
    token(Give, Text),
    giving_verb(Text).

%% second_object(Verb, Word): the word of two classes and a noun after it could be the second object of the
%% three-valence verb: 老师送我翻译文献.
second_object(Verb, Word) :-
    three_valence(Verb),
    later_in_clause(Verb, Word),
    dual(Word),
    before_noun(Word),
    token(Verb, Text),
    \+ clause_verb(Text),
    \+ verb_between(Verb, Word).

%% verb_between(Left, Right): Left has met its second verb before Right: 老师叫我们去翻译文献.
verb_between(Left, Right) :-
    leads_clause(Left),
    later_in_clause(Left, Middle),
    possible_verb(Middle),
    leans(Middle, v),
    \+ noun_sign(Middle, _),
    later_in_clause(Middle, Right).

%% leads_clause(Verb): a second verb may follow the object of this one.
%% A three-valence verb: 老师叫我们翻译文献.
leads_clause(Verb) :-
    three_valence(Verb).
%% A verb of rule VI: 他用机器翻译文献.
leads_clause(Verb) :-
    wants_verb(Verb).

%% better_verb_after(Word): the word does not lean to a verb, and a surer verb follows: 他让管理人员写报告.
better_verb_after(Word) :-
    dual(Word),
    \+ leans(Word, v),
    later_in_clause(Word, Later),
    could_head(Later).

%% Rule IV. The only verb-like word of a clause is its predicate, unless the clause ends in an adjective: 他翻译文献.
predicate(Word, 'IV') :-
    dual(Word),
    \+ other_verb(Word),
    \+ adjective_ending(Word),
    \+ noun_sign(Word, _),
    \+ fragment(Word).

source('IV', fan1992, '3.2.1').
fires('IV', '他正在翻译文献。', '翻译').
spares('IV', '他的翻译水平很高。', '翻译').

%% other_verb(Word): the clause has another word that could be a verb: 那是翻译文献.
other_verb(Word) :-
    dual(Word),
    clause_of(Word, First),
    clause_of(Other, First),
    Other \= Word,
    possible_verb(Other).

%% adjective_ending(Word): an adjective predicate comes later in the clause: 他的翻译水平很高.
adjective_ending(Word) :-
    dual(Word),
    later_in_clause(Word, Adjective),
    adjective_predicate(Adjective).

%% fragment(Word): the word does not lean to a verb, and stands in a phrase that needs no predicate.
%% A heading, a list item or an opening phrase: 在调查过程中，他病了.
fragment(Word) :-
    dual(Word),
    \+ leans(Word, v),
    \+ whole_sentence(Word).
%% A title or an aside: 我看过《社会调查》.
fragment(Word) :-
    dual(Word),
    \+ leans(Word, v),
    enclosed(Word, _).

%% whole_sentence(Word): the clause of the word looks like a sentence, and so needs a predicate.
%% It is the only clause, and a full stop ends it: 学生翻译文献.
whole_sentence(Word) :-
    dual(Word),
    full_stop,
    \+ several_clauses.
%% A personal pronoun comes earlier, as its subject: 他翻译文献，我休息.
whole_sentence(Word) :-
    later_in_clause(Subject, Word),
    personal(Subject),
    \+ before_de(Subject).

%% Rule V. Two verb-nouns side by side, with no other verb and no closing adjective, do not merge.
%% One is the predicate. It is the second, unless the first is led or tagged as the verb: 他的生活经历两个时代.
predicate(Word, 'V') :-
    lone_pair(Other, Word),
    \+ first_is_verb(Other).
%% In that case it is the first, and the proof shows the two classes of the other: 他们正在研究翻译.
predicate(Word, 'V') :-
    lone_pair(Word, Other),
    first_is_verb(Word),
    dual(Other).

source('V', fan1992, '3.2.1').
fires('V', '他的生活经历两个时代。', '经历').
spares('V', '他的生活经历艰辛。', '经历').

%% lone_pair(First, Second): two words of two classes stand side by side, and the clause has no other predicate.
lone_pair(First, Second) :-
    next(First, Second),
    dual(First),
    dual(Second),
    \+ third_verb(First),
    \+ adjective_ending(Second),
    \+ adjective_predicate(Second),
    \+ modifying_adjective(First),
    \+ noun_sign(Second, _),
    \+ both_fragments(First).

%% third_verb(First): a word other than First and the next one could be a verb of the clause: 他有生活经历.
third_verb(First) :-
    dual(First),
    clause_of(First, Start),
    clause_of(Other, Start),
    possible_verb(Other),
    Other \= First,
    \+ next(First, Other).

%% both_fragments(First): the word and the next one both stand in a phrase that needs no predicate: 《调查研究》.
both_fragments(First) :-
    next(First, Second),
    fragment(First),
    fragment(Second).

%% first_is_verb(First): of such a pair, the first word is the verb.
%% The best tree has it as a verb, and the second has no aspect marker: 他们学习翻译.
first_is_verb(First) :-
    lone_pair(First, Second),
    leans(First, v),
    \+ noun_sign(First, _),
    \+ marked_as_verb(Second).
%% An adverb or a modal leads to it: 他们正在实验教学.
first_is_verb(First) :-
    lone_pair(First, _),
    called_as_verb(First).

%% Rule VI. A verb such as 用 or 让 needs a second verb, and the next verb-like word is it: 他用机器翻译技术文献.
predicate(Word, 'VI') :-
    wants_verb(Verb),
    later_in_clause(Verb, Word),
    dual(Word),
    may_be_read(Word, v),
    \+ verb_between(Verb, Word),
    \+ noun_sign(Word, _),
    \+ better_verb_after(Word),
    \+ plain_object(Verb, Word).

source('VI', fan1992, '3.2.1').
fires('VI', '他用机器翻译技术文献。', '翻译').
spares('VI', '他喜欢我的翻译。', '翻译').

%% wants_verb(Verb): the word is in use as a verb of rule VI, which needs a second verb: 他让我翻译文献.
wants_verb(Verb) :-
    token(Verb, Text),
    needs_second_verb(Text),
    verb_like(Verb),
    \+ pivot_verb(Text),
    \+ leans(Verb, n),
    \+ noun_sign(Verb, _).

%% plain_object(Verb, Word): the verb-noun belongs to the object of a verb of rule VI, and is not its second verb.
%% Most of these verbs can also take a plain object, which may end in a verb-noun: 政府禁止戏曲演出.
plain_object(Verb, Word) :-
    wants_verb(Verb),
    later_in_clause(Verb, Word),
    dual(Word),
    \+ leans(Word, v),
    token(Verb, Text),
    \+ always_second_verb(Text),
    \+ led_as_verb(Word).
%% 用, 让 and the others that always need a second verb take their object first: 他让代表发言.
plain_object(Verb, Word) :-
    wants_verb(Verb),
    next(Verb, Word),
    dual(Word),
    \+ leans(Word, v),
    token(Verb, Text),
    always_second_verb(Text).

%% ambiguous(Word, Rule): the word is a verb in one reading of the sentence, and a noun in another.
%% After 给 and a person, "translates the papers for me" or "gives me the translated papers": 他给我翻译文献.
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

%% receiver(Word): the word names someone who can be given a thing.
%% A personal pronoun: 他给我翻译文献.
receiver(Word) :-
    personal(Word).
%% A person's name: 他给王小明翻译文献.
receiver(Word) :-
    leans(Word, nr).
%% A noun for a person or a body: 他给老师翻译文献.
receiver(Word) :-
    leans(Word, n),
    agent_noun(Word).

%% verb_later(Word): a word that leans to a verb comes later in the clause: 他给我翻译文献看.
verb_later(Word) :-
    later_in_clause(Word, Later),
    leans(Later, v).

%% verb_beside(Give): 给 follows a verb and belongs to it, which leaves one reading: 我送给他学习用品.
verb_beside(Give) :-
    next(Verb, Give),
    takes_complement(Verb),
    \+ adverb(Verb).

%% other_reading_of(Word): the word is ambiguous, and this is the reading that takes it for a noun.
other_reading_of(Word) :-
    assume_noun(Word),
    ambiguous(Word, _).

%% In the preferred reading the word is the predicate: 他给我翻译文献.
predicate(Word, 'gei-ambiguity') :-
    ambiguous(Word, _),
    possible_verb(Word),
    \+ assume_noun(Word).
%% In the second reading of the same sentence, which assume_noun(Word) asks for, it is a noun.
noun_sign(Word, 'gei-ambiguity') :-
    other_reading_of(Word).
