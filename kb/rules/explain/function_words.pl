% What the other function words of a Chinese sentence do. The option is the word itself.

%% 是…的 stresses the circumstances of a known event: 是去年来的.
choice(Word, use, '的', 'say-de-of-focus') :-
    attached(Word, Verb, de),
    leaf_text(Word, '的'),
    cleft_verb(_, Verb).
source('say-de-of-focus', zhja, '').
fires('say-de-of-focus', '我是去年来的。', '的').

%% A verb or an adjective phrase needs 的 to modify a noun: 新买的电脑.
choice(Word, use, '的', 'say-de-of-clause') :-
    attached(Word, Verb, de),
    leaf_text(Word, '的'),
    tree_verb(Verb),
    attached(Verb, _Noun, modifier).
source('say-de-of-clause', zhja, '').
fires('say-de-of-clause', '这是新买的电脑。', '的').

%% 的 joins an owner or a kind to its noun: 我的书.
choice(Word, use, '的', 'say-de-of-owner') :-
    attached(Word, Owner, de),
    leaf_text(Word, '的'),
    attached(Owner, _Noun, modifier).
source('say-de-of-owner', zhja, '').
fires('say-de-of-owner', '这是我的书。', '的').

%% A phrase with 的 can stand for its noun: 红的.
choice(Word, use, '的', 'say-de-without-noun') :-
    attached(Word, _Head, de),
    leaf_text(Word, '的').
source('say-de-without-noun', zhja, '').
fires('say-de-without-noun', '这本书是我的。', '的').

%% 得 leads from a predicate to its complement: 跑得很快.
choice(Word, use, '得', 'say-de-of-complement') :-
    attached(Word, State, de),
    leaf_text(Word, '得'),
    attached(State, _Verb, state).
source('say-de-of-complement', zhja, '').
fires('say-de-of-complement', '她跑得很快。', '得').

%% 得 or 不 between a verb and its result says whether it can be reached: 听得懂.
choice(Word, use, potential, 'say-de-of-potential') :-
    attached(Word, Result, infix),
    attached(Result, _Verb, result).
source('say-de-of-potential', zhja, '').
fires('say-de-of-potential', '这些菜我吃不完。', '不').

%% 地 makes an adverbial of an adjective: 伤心地哭.
choice(Word, use, '地', 'say-de-of-manner') :-
    attached(Word, Manner, de),
    leaf_text(Word, '地'),
    attached(Manner, _Verb, manner).
source('say-de-of-manner', zhja, '').
fires('say-de-of-manner', '她伤心地哭了。', '地').

%% A verb phrase cannot modify a noun without 的.
against(Word, use, none, no, 'say-de-needed') :-
    decided(Word, use, '的', _),
    attached(Word, Verb, de),
    tree_verb(Verb),
    attached(Verb, _Noun, modifier).
source('say-de-needed', zhja, '').
fires('say-de-needed', '这是新买的电脑。', '的').

%% A pronoun drops 的 before kin or a home: 我妈妈.
against(Word, use, none, yes, 'say-de-optional') :-
    decided(Word, use, '的', _),
    de_before_kin(Word),
    attached(Word, Owner, de),
    attached(Owner, _Noun, modifier).
source('say-de-optional', zhja, '').
fires('say-de-optional', '我认识他的姐姐。', '的').

%% de_before_kin(Word): a 的 between a pronoun and its kin or home.
de_before_kin(Word) :-
    attached(Word, Owner, de),
    personal(Owner),
    attached(Owner, Noun, modifier),
    noun_is(Noun, Class),
    owned_class(Class).

%% 连 with 都 or 也 picks out the least likely case: 连饭都没吃.
choice(Word, use, '连', 'say-lian-dou') :-
    token(Word, '连'),
    later_in_clause(Word, Adverb),
    token(Adverb, Text),
    sweeping_adverb(Text),
    next(Word, From),
    next(To, Adverb),
    From =< To.
source('say-lian-dou', zhja, '').
fires('say-lian-dou', '他连饭都没吃。', '连').

%% A question may name 连…都 by its 都 or 也: 他连饭都没吃.
other_word(Word, use, Text) :-
    token(Word, '连'),
    later_in_clause(Word, Adverb),
    token(Adverb, Text),
    sweeping_adverb(Text).

%% 一 before a verb, with 就 after it, joins two events: 一见面就聊.
choice(Word, use, '就', 'say-yi-jiu') :-
    token(Word, '就'),
    token(One, '一'),
    One < Word,
    next(One, Verb),
    verb(Verb).
source('say-yi-jiu', zhja, '').
fires('say-yi-jiu', '他一下课就回家。', '就').

%% A question may name 一…就 by its 一: 他一下课就回家.
other_word(Word, use, '一') :-
    token(Word, '就'),
    token(One, '一'),
    One < Word,
    next(One, Verb),
    verb(Verb).

%% 吗 makes a yes-no question of a statement.
choice(Word, use, '吗', 'say-ma') :-
    marker_of(Word, '吗', _).
source('say-ma', zhja, '').
fires('say-ma', '你是学生吗？', '吗').
shows('say-ma', question).

%% A noun with 呢 asks the last question again: 你呢.
choice(Word, use, '呢', 'say-ne-of-ellipsis') :-
    marker_of(Word, '呢', Head),
    \+ tree_verb(Head).
source('say-ne-of-ellipsis', zhja, '').
fires('say-ne-of-ellipsis', '我很好，你呢？', '呢').
shows('say-ne-of-ellipsis', question).

%% 呢 softens a question that has its own question word: 你在哪儿呢.
choice(Word, use, '呢', 'say-ne-of-question') :-
    marker_of(Word, '呢', Verb),
    asks_inside(Verb).
source('say-ne-of-question', zhja, '').
fires('say-ne-of-question', '你去哪儿呢？', '呢').
shows('say-ne-of-question', question).

%% 呢 ends a statement of what is going on: 他睡觉呢.
choice(Word, use, '呢', 'say-ne-of-progress') :-
    marker_of(Word, '呢', _Verb).
source('say-ne-of-progress', zhja, '').
fires('say-ne-of-progress', '他在睡觉呢。', '呢').
shows('say-ne-of-progress', progressive).

%% 吧 with "we" or "you" and an action proposes it: 我们去学校吧.
choice(Word, use, '吧', 'say-ba-of-suggestion') :-
    marker_of(Word, '吧', Verb),
    force(Verb, Force),
    urging_force(Force).
source('say-ba-of-suggestion', zhja, '').
fires('say-ba-of-suggestion', '我们去学校吧。', '吧').

% urging_force(Force): what a sentence does when it asks the hearer to act, with the speaker or alone.
urging_force(proposal). urging_force(request).

%% 吧 with a state asks for agreement: 你是学生吧.
choice(Word, use, '吧', 'say-ba-of-guess') :-
    marker_of(Word, '吧', _).
source('say-ba-of-guess', zhja, '').
fires('say-ba-of-guess', '他是学生吧。', '吧').

%% A bare adjective would imply a contrast, so it takes 很.
choice(Word, use, '很', 'say-weak-hen') :-
    attached(Word, Verb, adverb),
    leaf_text(Word, '很'),
    category(Verb, a),
    \+ negation_of(_, Verb).
source('say-weak-hen', zhja, '').
fires('say-weak-hen', '这个西瓜很甜。', '很').

%% 会 with a skill is "know how to": 会游泳.
choice(Word, use, '会', 'say-hui-of-skill') :-
    leaf_text(Word, '会'),
    modal_meaning(Word, _Verb, potential).
source('say-hui-of-skill', zhja, '').
fires('say-hui-of-skill', '我会游泳。', '会').

%% 就 after a time finds it early: 五点就起床了.
choice(Word, use, '就', 'say-jiu-early') :-
    right_after_time(Word, '就', _Time, _Verb).
source('say-jiu-early', zhja, '').
fires('say-jiu-early', '他五点就起床了。', '就').

%% 才 after a time finds it late: 十点才到.
choice(Word, use, '才', 'say-cai-late') :-
    right_after_time(Word, '才', _Time, _Verb).
source('say-cai-late', zhja, '').
fires('say-cai-late', '她十点才到公司。', '才').

%% right_after_time(Adverb, Text, Time, Verb): an adverb right after a time of its verb.
right_after_time(Adverb, Text, Time, Verb) :-
    attached(Adverb, Verb, adverb),
    leaf_text(Adverb, Text),
    case_of(Time, Verb, time_point),
    Time < Adverb,
    \+ has_dependent(Verb, link).

%% A question word before 都 or 也 asks nothing: 什么都不想吃.
choice(Word, use, Text, 'say-any-at-all') :-
    token(Word, Text),
    question_word(Text),
    next(Word, Adverb),
    token(Adverb, All),
    sweeping_adverb(All).
source('say-any-at-all', zhja, '').
fires('say-any-at-all', '我什么都不想吃。', '什么').

%% 都 before an hour or an amount, with 了, is "already": 都十二点了.
choice(Word, use, '都', 'say-dou-already') :-
    token(Word, '都'),
    next(Word, Number),
    role(Number, m),
    later_in_clause(Word, Marker),
    token(Marker, '了'),
    \+ clause_predicate(_, _).
source('say-dou-already', zhja, '').
fires('say-dou-already', '都十二点了。', '都').

%% 好 before an adjective exclaims: 好热.
choice(Word, use, '好', 'say-hao-exclaims') :-
    token(Word, '好'),
    attached(Word, Verb, adverb),
    category(Verb, a).
source('say-hao-exclaims', zhja, '').
fires('say-hao-exclaims', '今天好热啊。', '好').

%% 怎么 before a denial asks for the reason: 你怎么还不睡.
choice(Word, use, '怎么', 'say-zenme-why') :-
    token(Word, '怎么'),
    attached(Word, Verb, _),
    negation_of(Negation, Verb),
    Word < Negation.
source('say-zenme-why', zhja, '').
fires('say-zenme-why', '你怎么还不睡？', '怎么').

%% A particle such as 啊 adds only a tone.
against(Word, use, none, yes, 'say-tone-particle') :-
    decided(Word, use, Text, 'say-listed-use'),
    category(Word, fin),
    \+ omissible(use, Text, _).
source('say-tone-particle', zhja, '').
fires('say-tone-particle', '风景真美啊！', '啊').

%% 被 makes a passive.
choice(Word, use, '被', 'say-bei') :-
    leaf_text(Word, '被'),
    attached(Word, Noun, preposition),
    attached(Noun, _Verb, adjunct).
source('say-bei', zhja, '').
fires('say-bei', '我的自行车被弟弟骑走了。', '被').
shows('say-bei', passive).

%% A preposition gives its noun a semantic case: 离学校.
choice(Word, use, Text, 'say-preposition-use') :-
    attached(Word, Noun, preposition),
    Word < Noun,
    leaf_text(Word, Text),
    \+ disposal_preposition(Text),
    case_of(Noun, _Verb, _Case),
    word_use(Text, p, _English, _Japanese, _Chinese).
source('say-preposition-use', zhja, '').
fires('say-preposition-use', '我家离学校很近。', '离').

%% A preposition after the verb leads to where the action ends: 住在大阪.
choice(Word, use, Text, 'say-joined-preposition') :-
    attached(Word, Verb, preposition),
    Word > Verb,
    leaf_text(Word, Text),
    attached(Noun, Verb, object),
    case_of(Noun, Verb, _Case).
source('say-joined-preposition', zhja, '').
fires('say-joined-preposition', '他住在大阪。', '在').

%% A time needs no preposition: 下午三点开始.
against(Word, use, none, yes, 'say-zai-before-time') :-
    decided(Word, use, '在', _),
    attached(Word, Noun, preposition),
    Word < Noun,
    case_of(Noun, _, time_point).
source('say-zai-before-time', zhja, '').
fires('say-zai-before-time', '会议在下午三点开始。', '在').

%% Without its preposition a noun has no part in the clause.
against(Word, use, none, no, 'say-preposition-needed') :-
    decided(Word, use, _, _),
    attached(Word, _, preposition).
source('say-preposition-needed', zhja, '').
fires('say-preposition-needed', '我在银行工作。', '在').

%% A thing becomes a place with a word of position: 桌子上.
choice(Word, use, Text, 'say-position-word-use') :-
    attached(_Noun, Word, located),
    category(Word, loc),
    leaf_text(Word, Text).
source('say-position-word-use', zhja, '').
fires('say-position-word-use', '书在桌子上。', '上').
shows('say-position-word-use', position_word).

%% A name of a place takes no word of position: 在中国.
against(Word, use, '里', no, 'say-place-needs-no-position') :-
    decided(Word, use, '在', _),
    attached(Word, Noun, preposition),
    role(Noun, ns).
source('say-place-needs-no-position', zhja, '').
fires('say-place-needs-no-position', '我在中国学过书法。', '在').

%% A noun that names a thing is no place by itself.
against(Word, use, none, no, 'say-position-word-needed') :-
    decided(Word, use, _, 'say-position-word-use'),
    attached(Noun, Word, located),
    \+ noun_is(Noun, place),
    noun_is(Noun, concrete).
source('say-position-word-needed', zhja, '').
fires('say-position-word-needed', '书在桌子上。', '上').

%% Any other function word has the meaning that the table gives for its category: 还, 才, 想.
choice(Word, use, Text, 'say-listed-use') :-
    category(Word, Category),
    leaf_text(Word, Text),
    \+ told_elsewhere(Word),
    word_use(Text, Category, _English, _Japanese, _Chinese).
source('say-listed-use', zhja, '').
fires('say-listed-use', '他还在睡觉。', '还').

%% told_elsewhere(Word): the word is a decision of its own kind, so its listed meaning is not told.
%% An aspect marker: 我去过北京.
told_elsewhere(Word) :-
    marker_of(Word, Text, _),
    aspect_marker(Text).
%% The 在 or 正在 of an action in progress: 姐姐在看电视.
told_elsewhere(Word) :-
    attached(Word, _, adverb),
    leaf_text(Word, Text),
    progressive_word(Text).
%% A plain negation: 他不喝茶.
told_elsewhere(Word) :-
    plain_negation(Word, _).
%% 把 or 将: 我把作业做完了.
told_elsewhere(Word) :-
    leaf_text(Word, Text),
    disposal_preposition(Text).

%% A comparison takes no 很: 我比他大.
choice(Verb, use, none, 'say-no-hen-in-comparison') :-
    category(Verb, a),
    case_of(_, Verb, basis),
    \+ dependent_text(Verb, adverb, '很').
source('say-no-hen-in-comparison', zhja, '').
fires('say-no-hen-in-comparison', '我比他大三岁。', '大').
unlisted_reason('say-no-hen-in-comparison').

%% A question may ask for the 很 that a comparison lacks: 我比他大三岁.
other_word(Verb, use, '很') :-
    category(Verb, a),
    case_of(_, Verb, basis).

%% A question word asks by itself: 你去哪儿.
choice(Verb, use, none, 'say-asks-already') :-
    tree_root(Verb),
    tree_verb(Verb),
    asks_inside(Verb),
    \+ has_dependent(Verb, particle).
source('say-asks-already', zhja, '').
fires('say-asks-already', '你去哪儿？', '去').
unlisted_reason('say-asks-already'). shows('say-asks-already', question).

%% A question may ask for the 吗 that a clause with no particle lacks: 你去哪儿？
other_word(Verb, use, '吗') :-
    tree_root(Verb),
    tree_verb(Verb),
    \+ has_dependent(Verb, particle).

%% A statement becomes a question with 吗.
choice(Verb, use, none, 'say-to-ask') :-
    tree_root(Verb),
    tree_verb(Verb),
    \+ asks_inside(Verb),
    \+ has_dependent(Verb, particle),
    \+ case_of(_, Verb, basis).
source('say-to-ask', zhja, '').
fires('say-to-ask', '我昨天买了一本书。', '买').
unlisted_reason('say-to-ask'). shows('say-to-ask', question).

%% 是 says what the subject is.
remark(Word, predicate, 'say-shi-links') :-
    decided(Word, predicate, main, _),
    token(Word, '是'),
    \+ ends_clause(Word),
    \+ second_predicate(Word, _).
source('say-shi-links', zhja, '').
fires('say-shi-links', '他是学生。', '是').

%% An adjective is a predicate without 是: 他很忙.
against(Word, predicate, '是', no, 'say-no-shi') :-
    decided(Word, predicate, main, _),
    role(Word, a).
source('say-no-shi', zhja, '').
fires('say-no-shi', '他很忙。', '忙').

%% A function word that the question names has a meaning of its own.
against(Word, use, Rival, open, 'say-other-meaning') :-
    decided(Word, use, Text, _),
    asked_word(Rival),
    Rival \= Text,
    category(Word, Category),
    word_use(Rival, Category, _English, _Japanese, _Chinese).
source('say-other-meaning', zhja, '').
fires('say-other-meaning', '我会游泳。', '会').
asked_in_example('say-other-meaning', '能').
