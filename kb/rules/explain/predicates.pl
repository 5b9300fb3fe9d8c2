% Why a word is the predicate, or is not.

%% An adjective needs no verb to be a predicate: 菜很便宜.
choice(Word, predicate, main, 'say-adjective-predicate') :-
    main_predicate(Word),
    role(Word, a).
source('say-adjective-predicate', zhja, '').
fires('say-adjective-predicate', '这个西瓜很甜。', '甜').

%% The object of 让 or 请 does the second verb: 老板让他写报告.
choice(Word, predicate, main, 'say-pivot-predicate') :-
    main_predicate(Word),
    token(Word, Text),
    pivot_word(Text),
    second_predicate(Word, _Second).
source('say-pivot-predicate', zhja, '').
fires('say-pivot-predicate', '老板让他写报告。', '让').

%% A verb of thought or wish has the rest for its object: 我觉得汉语很难.
choice(Word, predicate, main, 'say-clause-taking-predicate') :-
    main_predicate(Word),
    token(Word, Text),
    clause_verb(Text),
    second_predicate(Word, _Second).
source('say-clause-taking-predicate', zhja, '').
fires('say-clause-taking-predicate', '我觉得汉语很难。', '觉得').

%% What follows 得 only completes the verb: 跑得很快.
choice(Word, predicate, main, 'say-before-de-complement') :-
    main_predicate(Word),
    state_after(Word, _Second).
source('say-before-de-complement', zhja, '').
fires('say-before-de-complement', '他跑得非常快。', '跑').

%% state_after(Word, Second): a later predicate, with 得 right after the first.
state_after(Word, Second) :-
    next(Word, Particle),
    token(Particle, '得'),
    later_in_clause(Word, Second),
    predicate(Second, _).

%% Of verbs in series the first heads the clause: 去商店买东西.
choice(Word, predicate, main, 'say-first-of-series') :-
    main_predicate(Word),
    second_predicate(Word, _Second).
source('say-first-of-series', zhja, '').
fires('say-first-of-series', '他去商店买东西。', '去').
shows('say-first-of-series', serial).

%% The other verbs are inside modifiers or give the means: 妈妈做的菜很好吃.
choice(Word, predicate, main, 'say-predicate-beside-others') :-
    main_predicate(Word),
    clause_of(Word, First),
    clause_of(Other, First),
    subordinate(Other, _),
    Other \= Word.
source('say-predicate-beside-others', zhja, '').
fires('say-predicate-beside-others', '我认识那个唱歌的女孩。', '认识').

%% A modal with no verb after it stands in for one: 不可以.
choice(Word, predicate, main, 'say-predicate-by-default') :-
    main_predicate(Word),
    clause_predicate(Word, 'last-resort').
source('say-predicate-by-default', zhja, '').
fires('say-predicate-by-default', '不可以。', '可以').
guesswork('say-predicate-by-default').

%% One predicate in the clause: 我看书.
choice(Word, predicate, main, 'say-only-predicate') :-
    main_predicate(Word),
    predicate(Word, _).
source('say-only-predicate', zhja, '').
fires('say-only-predicate', '他每天修理自行车。', '修理').

%% second_predicate(Word, Second): a later predicate of the clause that is inside no modifier.
second_predicate(Word, Second) :-
    candidate(Second),
    later_in_clause(Word, Second).

%% Why each other verb of the clause is not the one.
remark(Word, predicate, Rule) :-
    main_predicate(Word),
    clause_of(Word, First),
    clause_of(Other, First),
    subordinate(Other, Rule),
    Other \= Word.

%% Each clause has a predicate of its own: 下雨 in 如果下雨，我不去.
choice(Word, predicate, of_clause, 'say-predicate-of-clause') :-
    clause_predicate(Word, _),
    main_predicate(_Main).
source('say-predicate-of-clause', zhja, '').
fires('say-predicate-of-clause', '如果下雨，我就不去。', '下雨').

%% A verb before 的 describes the noun after it: 妈妈做的菜.
choice(Word, predicate, inner, 'say-verb-in-modifier') :-
    subordinate(Word, Rule),
    modifying_rule(Rule),
    later_in_clause(Word, Particle),
    de(Particle),
    word(Noun, Last, _),
    next(Particle, Noun),
    nominal(Last),
    \+ token(Noun, '是'),
    clause_head(Word, _Main).
source('say-verb-in-modifier', zhja, '').
fires('say-verb-in-modifier', '妈妈做的菜很好吃。', '做').

%% A verb phrase can be the subject: 吸烟对身体不好.
choice(Word, predicate, inner, 'say-verb-as-subject') :-
    subordinate(Word, 'verbal-subject'),
    clause_head(Word, Main),
    role(Main, a).
source('say-verb-as-subject', zhja, '').
fires('say-verb-as-subject', '学习汉语很难。', '学习').

%% The predicate after 得 is a complement: 跑得很快.
choice(Word, predicate, inner, 'say-de-complement') :-
    clause_head(Word, Main),
    state_after(Main, Word).
source('say-de-complement', zhja, '').
fires('say-de-complement', '他跑得非常快。', '快').

%% Any other verb that depends on another has the reason of its rule: 坐 in 坐飞机去北京.
choice(Word, predicate, inner, 'say-subordinate-verb') :-
    subordinate(Word, _Why),
    clause_head(Word, _Main).
source('say-subordinate-verb', zhja, '').
fires('say-subordinate-verb', '他坐飞机去北京。', '坐').

%% A later verb is a predicate too, but not the main one: 翻译 in 叫我们翻译文献.
choice(Word, predicate, second, 'say-second-predicate') :-
    predicate(Word, _),
    clause_head(Word, _Main).
source('say-second-predicate', zhja, '').
fires('say-second-predicate', '老师叫我们翻译文献。', '翻译').

%% What made that later verb a predicate: 老师叫我们翻译文献.
remark(Word, predicate, Rule) :-
    decided(Word, predicate, second, _),
    predicate(Word, Rule),
    \+ self_evident(Rule).

%% A verb-like word that is used as a noun: 旅游 in 我的爱好是旅游.
choice(Word, predicate, no_predicate, 'say-noun-not-predicate') :-
    noun_use(Word, _Why),
    clause_head(Word, _Main).
source('say-noun-not-predicate', zhja, '').
fires('say-noun-not-predicate', '他的研究很有意思。', '研究').
unlisted_reason('say-noun-not-predicate').

%% A modal leans on the verb after it: 想 in 我想去.
choice(Word, predicate, no_predicate, 'say-modal-not-predicate') :-
    modal(Word, _),
    clause_head(Word, _Main).
source('say-modal-not-predicate', zhja, '').
fires('say-modal-not-predicate', '我想喝茶。', '想').
unlisted_reason('say-modal-not-predicate').

%% Any other word.
choice(Word, predicate, no_predicate, 'say-not-predicate') :-
    role(Word, Class),
    Class \= w,
    clause_head(Word, _Main).
source('say-not-predicate', zhja, '').
fires('say-not-predicate', '他在教室看书。', '在').
unlisted_reason('say-not-predicate').

%% An age, a date or a price is a predicate with no verb: 我今年二十岁.
choice(Last, verbless, nominal, 'say-nominal-predicate') :-
    \+ clause_predicate(_, _),
    ends_clause(Last),
    next(Before, Last),
    word(From, Before, mq),
    From > 1.
%% The count may be the last word: 我今年二十岁.
choice(Last, verbless, nominal, 'say-nominal-predicate') :-
    \+ clause_predicate(_, _),
    ends_clause(Last),
    word(From, Last, Class),
    amount_tag(Class),
    From > 1.
%% So may a time word: 今天星期三.
choice(Last, verbless, nominal, 'say-nominal-predicate') :-
    \+ clause_predicate(_, _),
    ends_clause(Last),
    role(Last, t),
    Last > 1,
    _From = Last.
source('say-nominal-predicate', zhja, '').
fires('say-nominal-predicate', '我今年二十岁。', '岁').
shows('say-nominal-predicate', heads_clause). shows('say-nominal-predicate', the_predicate).
shows('say-nominal-predicate', main_predicate).

% amount_tag(Class): the tags of a number, alone or with its measure word.
amount_tag(m). amount_tag(mq).

%% Any other text without a verb or an adjective.
choice(1, verbless, none, 'say-verbless') :-
    token(1, _),
    \+ clause_predicate(_, _).
source('say-verbless', zhja, '').
fires('say-verbless', '我的书。', '我').

%% clause_head(Word, Main): another word is the predicate of this word's clause.
clause_head(Word, Main) :-
    clause_predicate(Main, _),
    clause_of(Main, First),
    clause_of(Word, First),
    Word \= Main.
