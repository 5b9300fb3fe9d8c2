% Which Japanese verb ends up with each feature, and which Chinese words the endings replace.

%% What a verb wants goes to the verb that carries its ending, 列車で行きたい: 我要坐火车去上海.
ja_feature(Last, Feature, 'ja-aspect') :-
    wants(Verb, Feature),
    carrier(Verb, Last),
    Feature \= none,
    \+ said_already(Last, Feature).
%% What is the verb's own stays on it, 翻訳し終わって: 他翻译完文献就回家.
ja_feature(Verb, Feature, 'ja-aspect') :-
    own(Verb, Feature),
    Feature \= none,
    \+ redundant(Verb, Feature),
    tree_verb(Verb).

source('ja-aspect', zhja, '').
fires('ja-aspect', '他正在翻译文献。', '翻译').

%% said_already(Verb, Feature): the Japanese verb needs no ending for a feature that is wanted of it.
%% A verb such as 分かる takes no potential: 我能懂.
said_already(Verb, potential) :-
    already_able(Verb).
%% Nor does a state: 你可以很幸福.
said_already(Verb, potential) :-
    is_state(Verb).
%% たことがある holds the past already: 我去年去过北京.
said_already(Verb, past) :-
    own(Verb, experience).
%% Nor is what has not happened up to now: 我很久没见他了.
said_already(Verb, past) :-
    carried_negation(Verb, Negation),
    not_yet(Negation),
    \+ past_setting(Verb).
%% An order is not in the past: 别把手插在兜里.
said_already(Verb, past) :-
    carrier(Root, Verb),
    force(Root, request).
%% Nor does a Japanese that ends in いる take a second: 他记得我.
said_already(Verb, progressive) :-
    ends_in_iru(Verb).
%% A state takes no ている: 他正忙.
said_already(Verb, progressive) :-
    is_state(Verb).

%% redundant(Verb, Feature): 来る and 行く take no てくる or ていく: 他来了.
redundant(Verb, Feature) :-
    ja_verb(Verb, Japanese, _),
    moving_verb(Japanese, Feature).
%% A Japanese that ends in いる takes no ている: 我记得他.
redundant(Verb, progressive) :-
    ends_in_iru(Verb).
%% 来 and 去 after a verb that moves nothing only round it off: 听说他可能不来.
redundant(Verb, Feature) :-
    moving_verb(_, Feature),
    dependent_text(Verb, result, _),
    category(Verb, v),
    leaf_text(Verb, Text),
    \+ displacing_verb(Text),
    \+ dependent_text(Verb, result, '下去').
%% So they do after a verb that holds its result: 他停下车来.
redundant(Verb, Feature) :-
    moving_verb(_, Feature),
    has_dependent(Verb, direction),
    tree_leaf(Verb, Last, v),
    Last > Verb,
    token(Verb, Text),
    \+ displacing_verb(Text).

%% ends_in_iru(Verb): its Japanese is いる, or a form in ている: 我记得他.
ends_in_iru(Verb) :-
    ja_verb(Verb, Japanese, _),
    conjugation(Japanese, _, iru).

%% 没 before a verb with 着 denies a present state, ていない: 门没开着.
stays_present(Verb) :-
    written_aspect(Verb, '着').
%% 没 before 在 and a verb denies an action in progress, ていない: 他没在看书.
stays_present(Verb) :-
    dependent_text(Verb, adverb, '在').

%% carried_negation(Last, Negation): a negation goes to the last verb of the series that it opens: 我不坐飞机去北京.
carried_negation(Last, Negation) :-
    negation_of(Negation, Verb),
    carrier(Verb, Last).

%% said_by_ending(Word): this adverb or conjunction is no word in Japanese. An ending or a particle says it, or nothing.
%% A negation is ない: 我不去.
said_by_ending(Word) :-
    negation_of(Word, _).
%% An adverb of aspect or degree is an auxiliary, as 太 is すぎる, and one such as 就 is dropped: 这个太贵了.
said_by_ending(Word) :-
    attached(Word, Verb, adverb),
    leaf_text(Word, Text),
    adverb_feature(Text, _),
    \+ adverb_denied(Word, _),
    \+ glad_excess(Word, Verb),
    \+ all_of_them(Word, _).
%% A conjunction such as 因为 is only the ending ので: 因为下雨，我不去.
said_by_ending(Word) :-
    attached(Word, _, link),
    leaf_text(Word, Text),
    subordinator_japanese(Text, '', _, _).
%% 都 or 也 after 连 or a question word is said by さえ or も: 谁都不去.
said_by_ending(Word) :-
    attached(Word, Verb, adverb),
    leaf_text(Word, Text),
    sweeping(Text),
    sweeps(Verb).
%% 又…又 is said by the て that joins the two: 他又高又胖.
said_by_ending(Word) :-
    leaf_text(Word, '又'),
    token(Other, '又'),
    Other \= Word.
%% 而 and its like are dropped inside a clause: 他因病而死.
said_by_ending(Word) :-
    attached(Word, Verb, link),
    leaf_text(Word, Text),
    idle_link(Text),
    attached(Before, Verb, _),
    Before < Word.
%% So is such a word before a second verb: 他打开门并走了.
said_by_ending(Word) :-
    attached(Word, Verb, link),
    leaf_text(Word, Text),
    idle_link(Text),
    \+ tree_root(Verb).
%% A conjunction such as 但是 is the ending of the clause before, が: 我很忙，但是我去.
said_by_ending(Word) :-
    answers(Word, _, _, _).
%% 再 after a time or an earlier action only says "then": 我明天再做.
said_by_ending(Word) :-
    attached(Word, Verb, adverb),
    leaf_text(Word, '再'),
    not_until(Verb),
    \+ has_dependent(Verb, quantity),
    \+ negation_of(_, Verb).
%% A lone 很 only fills the place before an adjective: 他很忙.
said_by_ending(Word) :-
    attached(Word, Verb, adverb),
    leaf_text(Word, '很'),
    \+ negation_of(_, Verb),
    \+ has_dependent(Verb, modal),
    \+ has_dependent(Verb, de).

%% not_until(Verb): the clause says when it is to be done.
%% By a word of time: 我明天再做.
not_until(Verb) :-
    has_dependent(Verb, time).
%% By the action before it: 吃了饭再走.
not_until(Verb) :-
    attached(Verb, _, Relation),
    following_relation(Relation),
    \+ has_dependent(Verb, subject),
    attached(Verb, First, _),
    completed(First).

%% sweeps(Verb): the clause says "even" or "any" of one of its phrases.
%% With 连, which is さえ: 连孩子都知道.
sweeps(Verb) :-
    oblique(_, Verb, '连').
%% With a question word, 誰も: 谁都不去.
sweeps(Verb) :-
    none_such(_, Verb).

%% none_such(Word, Verb): a question word before 都 or 也 means "any", and asks nothing: 谁都不去.
none_such(Word, Verb) :-
    attached(Word, Verb, _),
    covers_any(Word),
    attached(Adverb, Verb, adverb),
    Word < Adverb,
    leaf_text(Adverb, Text),
    sweeping(Text),
    \+ category(Word, adv).

%% covers_any(Word): the phrase is a question word, or has one before its noun.
%% The word itself: 谁都不去.
covers_any(Word) :-
    question_leaf(Word).
%% A noun after 什么, 哪 or 任何: 他什么话也没说.
covers_any(Word) :-
    attached(Pointer, Word, count),
    leaf_text(Pointer, Text),
    any_pointer(Text).
%% A noun with 一 and its measure word, before a negation: 他一个朋友都没有.
covers_any(Word) :-
    attached(Number, Word, count),
    leaf_text(Number, '一'),
    attached(Word, Verb, _),
    denying_verb(Verb).

%% all_of_them(Word, Japanese): 都 covers a plural subject that has no word for "all" itself.
%% People: 他们都来了.
all_of_them(Word, 'みんな') :-
    covers_subject(Word, Subject),
    living_thing(Subject).
%% Things: 这些书都很贵.
all_of_them(Word, 'すべて') :-
    covers_subject(Word, Subject),
    \+ living_thing(Subject).

%% covers_subject(Word, Subject): 都 follows the subject at once, and nothing else says "all": 他们都来了.
covers_subject(Word, Subject) :-
    attached(Word, Verb, adverb),
    leaf_text(Word, '都'),
    attached(Subject, Verb, subject),
    tree_leaf(Subject, Last, _),
    next(Last, Word),
    \+ sweeps(Verb),
    \+ noun_is(Subject, time),
    \+ says_all,
    leaf_text(Subject, Text),
    \+ single_pronoun(Text).

%% says_all: a word such as 每, 所有 or 大家 is in the sentence: 大家都来了.
says_all :-
    token(_, Text),
    totality_word(Text).

%% That 都 is みんな or すべて: 他们都来了.
adverb_offer(Word, Japanese, 0) :-
    all_of_them(Word, Japanese).

%% glad_excess(Word, Verb): 太 before a word of praise is no excess, so it stays an adverb and is not すぎる:
%% 这个主意太好了！
glad_excess(Word, Verb) :-
    attached(Word, Verb, adverb),
    leaf_text(Word, '太'),
    leaf_text(Verb, Text),
    praising(Text).
