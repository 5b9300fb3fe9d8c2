% What has become of each Chinese word that the Japanese does not show: it is unsaid on purpose, or the user is told.

:- table reached/1.
%% reached(Word): the word has a place in the Japanese sentence, itself or inside a phrase that has one.
%% A main clause: 他买书.
reached(Word) :-
    ja_child(0, _, _, Word).
%% A phrase inside it: 他买书.
reached(Word) :-
    reached(Owner),
    ja_child(Owner, _, _, Word).

%% The user is told of a word that is left out, as of one that no table has: 你周末游不游泳？
untranslated(Word) :-
    left_out(Word).

%% left_out(Word): the rules know the word, but have found no way to say it in this sentence.
%% It has a Japanese, but no place: 他什么话也没说.
left_out(Word) :-
    translating,
    worded(Word),
    \+ reached(Word),
    \+ left_unsaid(Word).
%% A verb, or one of its auxiliaries, has no form that suits its place: 你周末游不游泳？
left_out(Verb) :-
    translating,
    link(Verb, Rank, _, _),
    \+ inflected(Verb, Rank, _, _, _).
%% A negation has no verb to say it.
left_out(Negation) :-
    translating,
    negation_of(Negation, _),
    \+ negation_said(Negation).
%% A preposition has not become a particle: 你能把门关上吗？
left_out(Marker) :-
    translating,
    attached(Marker, _, preposition),
    \+ left_unsaid(Marker).
%% 也 has no phrase to give its も: 也很漂亮.
left_out(Word) :-
    adverb_leaf(Word),
    leaf_text(Word, '也'),
    \+ left_unsaid(Word).
%% 钱 follows no unit of money, and so is a noun.
left_out(Word) :-
    translating,
    category(Word, extra),
    \+ left_unsaid(Word),
    ja_piece(Word, 40, 0, '').

%% worded(Word): a rule has found a Japanese for the word.
%% A noun, a verb or an adverb: 他买书.
worded(Word) :-
    japanese_word(Word, _, _).
%% A number, a pointer or the like: 这三本书很好.
worded(Word) :-
    ja_piece(Word, 40, 0, _),
    \+ category(Word, mark).

%% negation_said(Negation): a verb of the Japanese sentence stands in the form that denies it, 行かない: 我不去.
negation_said(Negation) :-
    carried_negation(Verb, Negation),
    reached(Verb),
    inflected(Verb, _, _, _, _),
    \+ second_negation(Negation).

%% second_negation(Negation): an earlier negation has taken the one ない of its verb.
second_negation(Negation) :-
    carried_negation(Verb, Negation),
    carried_negation(Verb, Earlier),
    Earlier < Negation.

%% left_unsaid(Word): the word has no Japanese of its own, and needs none.
%% Its class only marks grammar, which endings and particles do in Japanese: 他吃了我的苹果.
left_unsaid(Word) :-
    category(Word, Category),
    marking_category(Category).
%% A preposition is the particle of its phrase, から: 他从北京来.
left_unsaid(Marker) :-
    attached(Marker, Word, preposition),
    Marker < Word,
    ja_piece(Word, Rank, _, _),
    particle_place(Rank).
%% One that has joined the verb is the particle of the object, に: 他住在北京.
left_unsaid(Marker) :-
    attached(Marker, Verb, preposition),
    Marker > Verb.
%% A negation is an ending, ない: 我不去.
left_unsaid(Negation) :-
    negation_said(Negation).
%% An adverb or a conjunction is an ending or a particle, ている: 他正在吃饭.
left_unsaid(Word) :-
    said_by_ending(Word),
    \+ negation_of(Word, _).
%% 也 is the も of a phrase, 私も: 我也是学生.
left_unsaid(Word) :-
    adverb_leaf(Word),
    leaf_text(Word, '也'),
    attached(Word, Verb, adverb),
    attached(Phrase, Verb, _),
    with_also(Phrase, _).
%% Or that of its object, 猫も: 也喜欢猫.
left_unsaid(Word) :-
    adverb_leaf(Word),
    leaf_text(Word, '也'),
    attached(Word, Verb, adverb),
    also_object(Object, Verb),
    set_particle(Object, 'も').
%% Or it only answers a conjunction of the clause before: 虽然很忙，也要去.
left_unsaid(Word) :-
    adverb_leaf(Word),
    leaf_text(Word, '也'),
    own_link(Verb, _, _),
    Verb < Word.
%% A modal is an ending, たい: 我想去.
left_unsaid(Word) :-
    modal_meaning(Word, _, _).
%% So are most results and directions, 終わる: 我翻译完了文献.
left_unsaid(Word) :-
    attached(Word, _, Relation),
    ending_relation(Relation),
    leaf_text(Word, Text),
    result_feature(Text, _).
%% So is a verb that lends its meaning to the next, させる: 妈妈让我吃蔬菜.
left_unsaid(Verb) :-
    lends(Verb, _).
%% A conjunction between verbs is て or それとも: 你喝茶还是喝咖啡？
left_unsaid(Word) :-
    attached(Word, Verb, conjunction),
    tree_verb(Verb).
%% The second part of a split liheci is in the Japanese of the first: 他连话也没说.
left_unsaid(Word) :-
    absorbed_second(Word).
%% Its 这 or 那 goes with it: 这个婚我不结了.
left_unsaid(Word) :-
    absorbed_second(Noun),
    attached(Word, Noun, count),
    leaf_text(Word, Text),
    pointing_word(Text).
%% 一下 may only soften its verb: 我介绍一下我的朋友.
left_unsaid(Word) :-
    softener(Word).
%% A word of position may add nothing to its noun: 他在教室里看书.
left_unsaid(Word) :-
    silent_place(Word).
%% Japanese has no article: 他是一个学生.
left_unsaid(Word) :-
    article(Word).
%% Nor has it the measure word of one: 他是一个学生.
left_unsaid(Word) :-
    article_measure(Word).
%% A pointer needs no measure word: 这本书很好.
left_unsaid(Word) :-
    silent_measure(Word).
%% Nor does a unit of time: 我学了三个月.
left_unsaid(Word) :-
    own_counter(Word, _, '').
%% 儿, where it is read as a suffix, adds nothing to its noun.
left_unsaid(Word) :-
    category(Word, suf),
    leaf_text(Word, Text),
    suffix_japanese(Text, '').
%% Nor does 钟 or 钱 to a unit of time or money: 我们九点钟上课.
left_unsaid(Word) :-
    attached(Word, Number, measure),
    leaf_text(Word, Text),
    suffix_japanese(Text, ''),
    \+ category(Number, amount),
    attached(Unit, Number, measure),
    Unit < Word.

% marking_category(Category): the leaves of aspect, 的, 得, 地, 被, final particles, and a verb that is said again.
marking_category(asp). marking_category(de). marking_category(deg). marking_category(di). marking_category(bei).
marking_category(fin). marking_category(copy). marking_category(inf).

% particle_place(Rank): where the particle of a phrase stands, before a の or at its end.
particle_place(390). particle_place(410).

% ending_relation(Relation): the dependents of a verb that result_feature/2 makes an ending.
ending_relation(result). ending_relation(direction).

%% ending_on(Word, Owner): what says the function word in Japanese is written after Owner.
%% The last verb of a series has the endings: 我不坐飞机去北京.
ending_on(Word, Last) :-
    left_unsaid(Word),
    attached(Word, Verb, Relation),
    said_as_ending(Relation),
    carrier(Verb, Last).
%% So it has that of a verb that lends its meaning: 妈妈让我吃蔬菜.
ending_on(Verb, Last) :-
    lends(Verb, _),
    carrier(Verb, Last),
    \+ set_particle(_, 'で').
%% A noun has its particle or its の: 他从北京来.
ending_on(Word, Noun) :-
    left_unsaid(Word),
    attached(Word, Noun, Relation),
    said_as_particle(Relation),
    \+ tree_verb(Noun).

% said_as_ending(Relation): the function words that an ending says.
% said_as_particle(Relation): those that a particle says.
said_as_ending(adverb). said_as_ending(aspect). said_as_ending(modal). said_as_ending(particle). said_as_ending(cue).
said_as_ending(link). said_as_ending(result). said_as_ending(direction). said_as_ending(passive).
said_as_particle(preposition). said_as_particle(de).
