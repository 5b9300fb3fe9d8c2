% Tense, aspect and voice: the features that the words round a Chinese verb ask of its Japanese.

:- table carrier/2.
%% carrier(Verb, Last): Last is the Japanese verb that carries the ending meant for Verb.
%% A verb that no other follows carries its own: 他吃了苹果.
carrier(Verb, Verb) :-
    tree_verb(Verb),
    \+ follows_verb(_, Verb).
%% The last verb of a series carries the ending of the whole, 列車で行きたい: 我要坐火车去上海.
carrier(Verb, Last) :-
    follows_verb(Next, Verb),
    carrier(Next, Last).

%% wants(Verb, Feature): the Japanese ending of Verb, or of the series that it opens, has to express Feature.
%% Some adverbs are an ending, as 正在 is ている: 他正在吃饭.
wants(Verb, Feature) :-
    attached(Word, Verb, adverb),
    leaf_text(Word, Text),
    adverb_feature(Text, Feature),
    said_by_ending(Word).
%% A modal is an ending, as 想 is たい: 我想去.
wants(Verb, Feature) :-
    attached(Word, Verb, modal),
    modal_meaning(Word, Verb, Feature).
%% 开始 or 准备 before a verb is 始める or つもりだ: 他开始学习汉语.
wants(Verb, Feature) :-
    lends(Verb, _),
    leaf_text(Verb, Text),
    aspectual_verb(Text, Feature).
%% 让 or 叫 before a person and a verb is させる: 妈妈让我吃蔬菜.
wants(Verb, causative) :-
    lends(Verb, _),
    leaf_text(Verb, Text),
    causative_verb(Text),
    \+ lets_us(Verb).
%% 呢 after an action, in what is no question, is ている: 他看书呢.
wants(Verb, progressive) :-
    dependent_text(Verb, particle, '呢'),
    \+ asks_inside(Verb),
    \+ token(_, '?'),
    \+ has_dependent(Verb, modal),
    \+ is_state(Verb).
%% 了 with an action is た: 他吃了苹果.
wants(Verb, past) :-
    completed(Verb),
    \+ is_state(Verb),
    \+ not_past(Verb),
    \+ only_earlier(Verb).
%% 已经 with no marker is ている: 会议已经结束.
wants(Verb, progressive) :-
    dependent_text(Verb, adverb, Text),
    already_word(Text),
    \+ completed(Verb),
    \+ has_dependent(Verb, aspect),
    \+ has_dependent(Verb, modal),
    \+ has_dependent(Verb, cue),
    \+ negation_of(_, Verb),
    \+ potential_result(Verb).
%% A past time makes the verb past with no 了: 我昨天很忙.
wants(Verb, past) :-
    past_setting(Verb),
    \+ dependent_text(Verb, adverb, '别').
%% A verb with no marker takes the ending that it usually has in translations: 那两个孩子在玩.
wants(Verb, Feature) :-
    unmarked_event(Verb),
    leaf_text(Verb, Text),
    usual_ending(Text, Feature, _).
%% 是…的 round an action is past: 我是坐飞机来的.
wants(Verb, past) :-
    cleft_verb(Verb, Next),
    has_dependent(Next, de),
    \+ is_state(Next).
%% A verb before 以后 is past, 食べた後: 吃饭以后我去学校.
wants(Verb, past) :-
    attached(Verb, Closer, clause),
    leaf_text(Closer, Text),
    closer_japanese(Text, _, past, _).
%% An action with its own subject, before 的 and a noun, is taken as past, 私が買った本: 我买的书很贵.
wants(Verb, past) :-
    has_dependent(Verb, de),
    attached(Verb, Noun, modifier),
    \+ noun_is(Noun, time),
    \+ is_state(Verb),
    \+ has_dependent(Verb, modal),
    \+ has_dependent(Verb, cue),
    \+ ongoing_word(Verb),
    has_dependent(Verb, subject),
    \+ written_aspect(Verb, '着'),
    \+ negation_of(_, Verb).
%% The verb 没有 holds its own negation, ない: 我没有书.
wants(Verb, negative) :-
    category(Verb, v),
    leaf_text(Verb, Text),
    negation(Text).
%% So does a modal such as 不要 or 难以: 网站不得泄露个人信息.
wants(Verb, negative) :-
    dependent_text(Verb, modal, Text),
    denying_modal(Text).
%% 不太 as one word is あまり with a negative: 我/r 不太/d 忙/a.
wants(Verb, negative) :-
    dependent_text(Verb, adverb, '不太').

%% A passive tells of what was done, even with no 了: 他被老师批评.
wants(Verb, past) :-
    unmarked_event(Verb),
    written_passive(Verb).
%% So does one that hands something over, or reaches a result: 他递给我一张纸.
wants(Verb, past) :-
    unmarked_event(Verb),
    reaches_an_end(Verb).
%% So does one with a year: 他1998年去北京.
wants(Verb, past) :-
    unmarked_event(Verb),
    category(Year, dcl),
    leaf_text(Year, '年').
%% So does a verb of speech beside a quotation.
wants(Verb, past) :-
    unmarked_event(Verb),
    token(_, '“'),
    leaf_text(Verb, Text),
    speech_verb(Text).
%% What is said is reported in the past: 她劝闺蜜别冲动.
wants(Verb, past) :-
    unmarked_event(Verb),
    content_of(_, Verb, _, _),
    leaf_text(Verb, Text),
    speech_verb(Text).

%% unmarked_event(Verb): a main verb with a subject, of which no word tells the time or the mood: 他死于癌症.
unmarked_event(Verb) :-
    final_verb(Verb),
    has_dependent(Verb, subject),
    \+ has_dependent(Verb, modal),
    \+ has_dependent(Verb, aspect),
    \+ has_dependent(Verb, particle),
    \+ has_dependent(Verb, cue),
    \+ negation_of(_, Verb),
    \+ potential_result(Verb),
    \+ timed_otherwise(Verb),
    \+ is_state(Verb).

%% reaches_an_end(Verb): the action is told with its outcome.
%% Someone receives: 他递给我一张纸.
reaches_an_end(Verb) :-
    joined_preposition(Verb, '给').
%% It has a result: 听说他可能不来.
reaches_an_end(Verb) :-
    carrier(Verb, Last),
    has_dependent(Last, result),
    \+ dependent_text(Last, result, '起来').

%% timed_otherwise(Verb): a word of the sentence speaks of the future, of now or of a habit: 他明天出发.
timed_otherwise(Verb) :-
    final_verb(Verb),
    token(_, Text),
    unpast_word(Text).

%% own(Verb, Feature): a feature that stays on this very verb, even where another follows it.
%% A result may be an ending, as 完 is 終わる: 我翻译完了文献.
own(Verb, Feature) :-
    dependent_text(Verb, result, Text),
    result_feature(Text, Feature),
    \+ potential_result(Verb),
    \+ joined_preposition(Verb, Text).
%% So may a 来 or 去 after the object, てくる or ていく: 他带了一本书来.
own(Verb, Feature) :-
    dependent_text(Verb, direction, Text),
    result_feature(Text, Feature).
%% So may a result that is one token with its verb, as 掉 is てしまう: 她劝闺蜜别冲动.
own(Verb, Feature) :-
    verb_in_halves(Verb, _, Feature).
%% The 来 of a verb of direction is てくる, unless its Japanese ends in 来る already: 他进来了.
own(Verb, come) :-
    directed(Verb, '来', Class),
    Class \= kuru,
    Class \= kuru_kana.
%% Its 去 is ていく, unless its Japanese is 行く already: 他进去了.
own(Verb, go) :-
    directed(Verb, '去', Class),
    Class \= iku.
%% 得 or 不 before a result is the potential form: 我吃不完.
own(Verb, potential) :-
    potential_result(Verb),
    \+ already_able(Verb).
%% With 不 it is negative too: 我吃不完.
own(Verb, negative) :-
    attached(Result, Verb, result),
    dependent_text(Result, infix, '不').
%% 被 is the passive, 食べられた: 苹果被他吃了.
own(Verb, passive) :-
    written_passive(Verb),
    \+ happens_to_it(Verb).
%% So is an action on a thing that stands as its subject, with no 被: 会议在东京举办.
own(Verb, passive) :-
    ja_pattern(Verb, Pattern),
    unsuited(Verb, Pattern),
    slot(Pattern, patient, 'を'),
    pattern(Pattern, Japanese, _, _, _),
    conjugation(Japanese, _, suru),
    tree_root(Verb),
    attached(Word, Verb, subject),
    noun_is(Word, Class),
    undergoing_class(Class),
    \+ theme(_, Verb),
    \+ second_verb(Verb, _),
    \+ has_dependent(Verb, modal),
    \+ has_dependent(Verb, cue),
    \+ has_dependent(Verb, topic),
    \+ written_passive(Verb),
    \+ has_dependent(Verb, state).
%% So is 是…的 about a thing that was made or done: 这本书是在日本出版的.
own(Verb, passive) :-
    cleft_passive(_, Verb).
%% 过 is たことがある, unless 了 closes the sentence: 我去过北京.
own(Verb, experience) :-
    dependent_text(Verb, aspect, '过'),
    \+ completed(Verb),
    \+ on_one_day(Verb).
%% 着 is ている, unless another verb follows: 他看着我.
own(Verb, progressive) :-
    dependent_text(Verb, aspect, '着'),
    \+ in_series(Verb, _),
    \+ left_so(Verb).
%% 着 of a thing that someone has put in a place is てある: 墙上挂着一张画.
own(Verb, prepared) :-
    left_so(Verb).
%% A verb such as 知道 names a state, which in Japanese is ている: 我知道.
own(Verb, progressive) :-
    leaf_text(Verb, Text),
    state_in_teiru(Text),
    tree_verb(Verb),
    \+ negation_of(_, Verb),
    \+ has_dependent(Verb, modal),
    \+ has_dependent(Verb, aspect),
    \+ follows_verb(_, Verb),
    \+ ordered(Verb),
    \+ content_of(Verb, _, _, 'のが'),
    \+ denying_cue(Verb).
%% 有 of a possession is 持っている: 我有汽车.
own(Verb, progressive) :-
    owning(Verb).
%% A verb of posture with 在 is ている: 他坐在椅子上.
own(Verb, progressive) :-
    joined_preposition(Verb, '在'),
    leaf_text(Verb, Text),
    verb_property(Text, posture),
    \+ completed(Verb),
    \+ follows_verb(_, Verb),
    \+ ordered(Verb).
%% An adjective whose Japanese is a verb of change is ている, 太っている: 他很胖.
own(Verb, progressive) :-
    category(Verb, a),
    ja_verb(Verb, Japanese, _),
    stative_sense(Japanese, _),
    \+ completed(Verb).
%% A doubled verb is ちょっと: 你等一等.
own(Verb, briefly) :-
    tree_leaf(Verb, Last, v),
    doubled(Verb, Last, Infix),
    \+ inner_negation(Infix).
%% An adjective with 了 is a change, なる: 苹果红了.
own(Verb, become) :-
    changed(Verb).
%% The change is past, なった: 苹果红了.
own(Verb, past) :-
    changed(Verb).

% undergoing_class(Class): the classes of what is done or made, and does nothing itself.
undergoing_class(activity). undergoing_class(event). undergoing_class(publication). undergoing_class(document).

%% denying_cue(Verb): a cue such as 一点也不 denies it: 我一点也不知道.
denying_cue(Verb) :-
    cue_of(_, Verb, Construction),
    japanese_part(Construction, _, _, _, negative, _).

%% on_one_day(Verb): a word such as 今早 makes its 过 one event, and no experience: 我今早给她打过电话.
on_one_day(Verb) :-
    dependent_text(Verb, time, Text),
    recent_time(Text).

%% happens_to_it(Verb): its Japanese takes no object, and so says already that something befell the subject:
%% 他一边走一边唱.
happens_to_it(Verb) :-
    ja_pattern(Verb, Pattern),
    \+ slot(Pattern, patient, _),
    \+ slot(Pattern, absorbed, 'を'),
    \+ oblique(_, Verb, '被').

%% cleft_passive(Subject, Verb): 是…的 tells how a thing was acted on: 这本书是在日本出版的.
cleft_passive(Subject, Verb) :-
    cleft_verb(Copula, Verb),
    has_dependent(Verb, de),
    attached(Subject, Copula, subject),
    \+ living_thing(Subject),
    \+ has_dependent(Verb, object),
    \+ has_dependent(Verb, modal),
    \+ has_dependent(Verb, subject),
    \+ is_state(Verb),
    slot_particle(Verb, patient, 'を').

%% directed(Verb, Way, Class): the verb is a direction that ends in Way, and its Japanese is of this Class: 他进来了.
directed(Verb, Way, Class) :-
    leaf_text(Verb, Text),
    direction_complement(Text),
    \+ direction_in_stem(Text),
    category(Verb, v),
    halves(Verb, _, _, Way),
    ja_verb(Verb, Japanese, _),
    conjugation(Japanese, _, Class).

%% already_able(Verb): its Japanese says "can" already, or has no potential form, 分かる: 我能懂.
already_able(Verb) :-
    ja_verb(Verb, Japanese, _),
    able_verb(Japanese).

%% left_so(Verb): 着 tells how someone has left a thing in a place: 墙上挂着一张画.
left_so(Verb) :-
    dependent_text(Verb, aspect, '着'),
    attached(Place, Verb, subject),
    where_it_is(Place, Verb),
    slot_particle(Verb, patient, 'を').

%% completed(Verb): the verb has a 了.
%% Right after it: 他看了书.
completed(Verb) :-
    written_aspect(Verb, '了').
%% At the end of its sentence: 他买书了.
completed(Verb) :-
    closing_le(Verb).

%% changed(Verb): 了 after a plain adjective says that the quality has come about: 苹果红了.
changed(Verb) :-
    completed(Verb),
    ja_verb(Verb, Japanese, _),
    conjugation(Japanese, _, Class),
    adjective_class(Class),
    \+ dependent_text(Verb, adverb, '太'),
    \+ has_dependent(Verb, modal),
    \+ negation_of(_, Verb),
    \+ has_dependent(Verb, state).

%% is_state(Verb): the Japanese predicate is a state, which 了 and 没 do not make past.
%% A verb of being or having: 他是老师.
is_state(Verb) :-
    tree_verb(Verb),
    set_verb(Verb, Japanese),
    \+ handing_japanese(Japanese).
%% A word whose Japanese is an adjective, 好きだ: 我喜欢音乐.
is_state(Verb) :-
    verb_japanese(Verb, Japanese, _),
    conjugation(Japanese, _, Class),
    adjective_class(Class).

%% ongoing_word(Verb): an adverb or the verb itself says that it goes on: 我正在看的书很贵.
ongoing_word(Verb) :-
    dependent_text(Verb, adverb, Text),
    adverb_feature(Text, progressive).
%% The verb names a state: 我认识的人很多.
ongoing_word(Verb) :-
    leaf_text(Verb, Text),
    state_in_teiru(Text).

%% only_earlier(Verb): its 了 only says which of two actions comes first: 我吃了饭就去.
only_earlier(Verb) :-
    in_series(Verb, Next),
    \+ closing_le(Verb),
    \+ completed(Next),
    dependent_text(Next, adverb, Text),
    next_step(Text).

%% not_past(Verb): a 了 with this verb would mark a new situation, not a past event.
%% After a modal: 我要回家了.
not_past(Verb) :-
    has_dependent(Verb, modal).
%% Or with a modal on a later verb of its series: 过两天你就可以出院了.
not_past(Verb) :-
    follows_verb(Next, Verb),
    has_dependent(Next, modal).
%% After an adverb such as 快, 别 or 不: 我不去了.
not_past(Verb) :-
    dependent_text(Verb, adverb, Text),
    unrealised(Text).
%% After a cue for what is about to happen: 马上就要下雨了.
not_past(Verb) :-
    cue_of(_, Verb, soon).
%% With what can no longer be done: 我吃不下饭了.
not_past(Verb) :-
    no_longer_able(Verb).
%% In an order or a proposal: 把它扔了吧.
not_past(Verb) :-
    dependent_text(Verb, particle, '吧'),
    \+ has_dependent(Verb, subject).
%% With a length of time and a second 了, which say that it still goes on: 我学了三年汉语了.
not_past(Verb) :-
    still_goes_on(Verb).

%% no_longer_able(Verb): 了 closes a clause with a denied potential form: 他穷得连房租都付不起了.
no_longer_able(Verb) :-
    closing_le(Verb),
    attached(Result, Verb, result),
    dependent_text(Result, infix, '不'),
    \+ past_setting(Verb).
%% The form may be inside a split word: 报不上名了.
no_longer_able(Verb) :-
    closing_le(Verb),
    glossed(Verb, Second, _),
    token(Word, '不'),
    Word > Verb,
    Word < Second,
    \+ past_setting(Verb).

%% still_goes_on(Verb): a closing 了 after a length of time reaches up to now: 我学了三年汉语了.
still_goes_on(Verb) :-
    closing_le(Verb),
    attached(Count, Verb, quantity),
    lasts(Count).

%% That is ている: 我学了三年汉语了.
own(Verb, progressive) :-
    still_goes_on(Verb),
    \+ is_state(Verb).

%% past_setting(Verb): a word of the clause sets it in the past.
%% The word depends on the verb: 我昨天很忙.
past_setting(Verb) :-
    attached(Word, Verb, Relation),
    setting_relation(Relation),
    leaf_text(Word, Text),
    past_time(Text).
%% The word is part of a longer time: 我去年的夏天去北京.
past_setting(Verb) :-
    attached(Time, Verb, time),
    attached(Word, Time, _),
    leaf_text(Word, Text),
    past_time(Text).

% setting_relation(Relation): the places in a clause where a word can say when it happened.
setting_relation(time). setting_relation(adverb). setting_relation(subject). setting_relation(topic).
