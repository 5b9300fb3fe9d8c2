% Why the Japanese has its particles, endings, counters and order.

%% 也 is も on the subject.
choice(Word, particle, 'も', 'say-ja-also') :-
    translating,
    particle_for(Word, 'も', 'particle-also').
source('say-ja-also', zhja, '').
fires('say-ja-also', '我也是学生。', '我').

%% A Chinese preposition becomes the particle of its semantic case: 在图书馆 is 図書館で.
choice(Word, particle, Particle, 'say-ja-particle-for-preposition') :-
    shown_particle(Word, Particle, _),
    oblique(Word, _Verb, Text),
    preposition_case(Text, Usual, _),
    timed_case(Word, Usual, _Case).
source('say-ja-particle-for-preposition', zhja, '').
fires('say-ja-particle-for-preposition', '我在图书馆学习。', '图书馆').

%% The Japanese verb decides the particle of its object: 猫が好きだ, 地下鉄に乗る.
choice(Word, particle, Particle, 'say-ja-particle-of-verb') :-
    shown_particle(Word, Particle, Rule),
    Rule \= 'particle-by-construction',
    slot_for(Word, _Verb, _Case).
source('say-ja-particle-of-verb', zhja, '').
fires('say-ja-particle-of-verb', '我喜欢猫。', '猫').

%% The subject of a main clause is its topic.
choice(Word, particle, 'は', 'say-ja-topic') :-
    shown_particle(Word, 'は', _).
source('say-ja-topic', zhja, '').
fires('say-ja-topic', '我喜欢猫。', '我').

%% A subject that is new, asked for or inside another clause takes が.
choice(Word, particle, 'が', 'say-ja-subject') :-
    shown_particle(Word, 'が', _),
    attached(Word, _Verb, subject).
source('say-ja-subject', zhja, '').
fires('say-ja-subject', '谁来了？', '谁').

%% What 有 brings in is the subject in Japanese.
choice(Word, particle, 'が', 'say-ja-what-exists') :-
    shown_particle(Word, 'が', _),
    attached(Word, _Verb, object).
source('say-ja-what-exists', zhja, '').
fires('say-ja-what-exists', '桌子上有一本书。', '书').

%% A clock time or a date takes に.
choice(Word, particle, 'に', 'say-ja-clock-time') :-
    shown_particle(Word, 'に', _),
    attached(Word, _, time).
source('say-ja-clock-time', zhja, '').
fires('say-ja-clock-time', '我七点起床。', '七').
shows('say-ja-clock-time', time).

%% Any other particle is that of the phrase's semantic case.
choice(Word, particle, Particle, 'say-ja-particle-of-case') :-
    shown_particle(Word, Particle, _),
    attached(Word, _Verb, _).
source('say-ja-particle-of-case', zhja, '').
fires('say-ja-particle-of-case', '桌子上有一本书。', '上').

%% shown_particle(Word, Particle, Rule): the phrase has this particle in the Japanese, and it is not silent.
shown_particle(Word, Particle, Rule) :-
    translating,
    particle_for(Word, Particle, Rule),
    Particle \= ''.
%% A question may name the particle by the preposition behind it, as 在: 我在图书馆学习.
other_word(Word, particle, Text) :-
    translating,
    oblique(Word, _, Text).
%% It may name も by 也: 我也是学生.
other_word(Word, particle, '也') :-
    translating,
    particle_for(Word, _, 'particle-also').

%% Another particle marks another part.
against(Word, particle, Rival, open, 'say-ja-other-particle') :-
    decided(Word, particle, Particle, _),
    case_particle(Rival),
    Rival \= Particle,
    asked_word(Rival).
%% One that learners confuse with the chosen particle is a rival unasked, as に is of で: 我在图书馆学习.
against(Word, particle, Rival, open, 'say-ja-other-particle') :-
    decided(Word, particle, Particle, _),
    confused_particle(Particle, Rival).
source('say-ja-other-particle', zhja, '').
fires('say-ja-other-particle', '我在图书馆学习。', '图书馆').

%% A Chinese marker, modal or negation becomes an ending: 过 is たことがある.
choice(Verb, ending, Feature, 'say-ja-ending-for-word') :-
    shown_feature(Verb, Feature),
    ending_source(_Word, Feature, Verb).
source('say-ja-ending-for-word', zhja, '').
fires('say-ja-ending-for-word', '我去过中国。', '去').

%% The verb's own sense or its clause may call for an ending: 知道 is 知っている.
choice(Verb, ending, Feature, 'say-ja-ending-for-sense') :-
    shown_feature(Verb, Feature).
source('say-ja-ending-for-sense', zhja, '').
fires('say-ja-ending-for-sense', '我知道这件事。', '知道').

%% The place of the verb in the sentence asks for a form: a question, a request, a link.
choice(Verb, ending, Mood, 'say-ja-mood') :-
    translating,
    final_verb(Root),
    force(Root, Mood),
    Mood \= statement,
    carrier(Root, Verb).
%% A verb that does not end the sentence has the form that joins it to what follows: 我买的书很贵.
choice(Verb, ending, Mood, 'say-ja-mood') :-
    translating,
    ja_mood(Verb, Mood),
    inner_mood(Mood).
source('say-ja-mood', zhja, '').
fires('say-ja-mood', '你是学生吗？', '是').

% inner_mood(Mood): the forms of a Japanese verb that lead on to another word, and end no sentence.
inner_mood(te). inner_mood(attributive). inner_mood(adverbial). inner_mood(conditional). inner_mood(stem).

%% With no marker in the Chinese, the verb is in the non-past.
choice(Verb, ending, non_past, 'say-ja-plain-form') :-
    translating,
    ja_verb(Verb, _, _),
    \+ shown_feature(Verb, _).
source('say-ja-plain-form', zhja, '').
fires('say-ja-plain-form', '我喜欢猫。', '喜欢').

%% shown_feature(Verb, Feature): the Japanese ending of the verb expresses this feature, as no stronger one replaces it.
shown_feature(Verb, Feature) :-
    translating,
    ja_feature(Verb, Feature, _),
    \+ overridden(Verb, Feature).

%% ending_source(Word, Feature, Verb): the Chinese word that asks for an ending of this verb.
%% An aspect marker or a final particle, as 过 asks for たことがある: 我去过中国.
ending_source(Word, Feature, Verb) :-
    translating,
    carrier(Head, Verb),
    marker_of(Word, Text, Head),
    marker_feature(Text, Feature).
%% An adverb, as 正在 asks for ている: 他正在吃饭.
ending_source(Word, Feature, Verb) :-
    translating,
    carrier(Head, Verb),
    attached(Word, Head, adverb),
    leaf_text(Word, Text),
    adverb_feature(Text, Feature).
%% A modal, as 想 asks for たい: 我想喝茶.
ending_source(Word, Feature, Verb) :-
    translating,
    carrier(Head, Verb),
    modal_meaning(Word, Head, Feature).
%% A negation asks for ない: 他不喝茶.
ending_source(Word, negative, Verb) :-
    translating,
    carried_negation(Verb, Word).
%% 没 asks for the past as well: 他没去学校.
ending_source(Word, past, Verb) :-
    translating,
    carried_negation(Verb, Word),
    leaf_text(Word, Text),
    negation_kind(Text, '没').
%% A complement of result, as 完 asks for an ending of finishing: 他跑完了.
ending_source(Word, Feature, Verb) :-
    translating,
    attached(Word, Verb, result),
    leaf_text(Word, Text),
    result_feature(Text, Feature).
%% A past time asks for た where no marker does: 我昨天很忙.
ending_source(Word, past, Verb) :-
    translating,
    carrier(Head, Verb),
    attached(Word, Head, time),
    leaf_text(Word, Text),
    past_time(Text),
    \+ completed(Head).
%% A causative verb asks for させる: 妈妈让我买牛奶.
ending_source(Word, causative, Verb) :-
    translating,
    lends(Word, Verb),
    leaf_text(Word, Text),
    causative_verb(Text).
%% 被 and its kind ask for られる: 蛋糕被弟弟吃了.
ending_source(Word, passive, Verb) :-
    translating,
    oblique(Agent, Verb, Text),
    passive_preposition(Text),
    attached(Word, Agent, preposition).

%% A question may name an ending by the Chinese word that asks for it: 我去过中国.
other_word(Verb, ending, Text) :-
    ending_source(Word, _, Verb),
    token(Word, Text).
%% It may name it by any marker or particle of the clause, as 吗: 你是学生吗？
other_word(Verb, ending, Text) :-
    translating,
    marker_of(_, Text, Root),
    carrier(Root, Verb).
%% It may name it by its dictionary form, as た for ました: 我买了一本书.
other_word(Verb, ending, Text) :-
    shown_feature(Verb, Feature),
    ending_name(Feature, Text).
shows(past, completion). shows(experience, experience). shows(negative, negation). shows(prepared, lasting).
shows(become, change). shows(request, request).

%% A lone 一个 is no more than an article, and 这 needs no counter.
choice(Word, counter, '', 'say-ja-article') :-
    translating,
    article(Word).
%% The measure word of such an article is silent too: 他是一个学生.
choice(Word, counter, '', 'say-ja-article') :-
    translating,
    article_measure(Word).
%% So is a measure word after a pointer: 这本书很贵.
choice(Word, counter, '', 'say-ja-article') :-
    translating,
    silent_measure(Word).
source('say-ja-article', zhja, '').
fires('say-ja-article', '这本书很贵。', '本').
unlisted_reason('say-ja-article').

%% Japanese has a counter of its own for the noun: 三本书 is 本を三冊.
choice(Word, counter, Counter, 'say-ja-counter') :-
    translating,
    measure_leaf(Word, _),
    count_japanese(Word, Counter),
    counts_noun(Word, _Noun),
    counter_use(Counter, _English, _Japanese, _Chinese).
source('say-ja-counter', zhja, '').
fires('say-ja-counter', '我有三本书。', '本').

%% A number or a unit has its own Japanese.
choice(Word, counter, Japanese, 'say-ja-count') :-
    translating,
    count_japanese(Word, Japanese),
    Japanese \= ''.
source('say-ja-count', zhja, '').
fires('say-ja-count', '我有三本书。', '三').

%% 的 and a bare modifier become の.
choice(Word, ja_added, 'の', 'say-ja-no') :-
    translating,
    ja_piece(Word, Rank, _, 'の'),
    joining_rank(Rank).
source('say-ja-no', zhja, '').
fires('say-ja-no', '这是我的书。', '我').

% joining_rank(Rank): the places at which a の joins a word to the noun or the position after it.
joining_rank(39). joining_rank(42). joining_rank(400).

%% A question may name that の by the 的 behind it: 这是我的书.
other_word(Word, ja_added, '的') :-
    translating,
    has_dependent(Word, de),
    \+ tree_verb(Word).

%% A piece for which no reason is worded is still a decision, and its proof shows the clause that made it.
choice(Word, ja_added, Text, 'say-ja-other-piece') :-
    translating,
    ja_piece(Word, Rank, _, Text),
    Text \= '',
    Word \= 0,
    \+ category(Word, mark),
    \+ japanese_piece(Word, Rank, Text, _).
source('say-ja-other-piece', zhja, '').
fires('say-ja-other-piece', '这个西瓜很甜。', '这').

%% Japanese puts the verb last.
choice(Verb, ja_order, basic, 'say-ja-order') :-
    translating,
    final_verb(Verb).
source('say-ja-order', zhja, '').
fires('say-ja-order', '我在图书馆看书。', '看').

%% wrote_japanese(Owner, Rank, Text, Word, Kind): the decision to which a piece of the Japanese belongs.
wrote_japanese(Word, Rank, Text, Word, Kind) :-
    japanese_piece(Word, Rank, Text, Kind).
%% A piece that no other decision accounts for is an added one, as の is: 这是我的书.
wrote_japanese(Word, Rank, Text, Word, ja_added) :-
    translating,
    ja_piece(Word, Rank, _, Text),
    \+ japanese_piece(Word, Rank, Text, _).

%% japanese_piece(Word, Rank, Text, Kind): a piece that a decision of its own kind accounts for.
%% The Japanese of a word: 我喜欢猫.
japanese_piece(Word, Rank, Text, japanese) :-
    translating,
    ja_piece(Word, Rank, _, Text),
    stem_rank(Rank),
    japanese_word(Word, Japanese, _),
    Japanese \= ''.
%% A word that no table has, respelled: 他喜欢犇猋.
japanese_piece(Word, Rank, Text, japanese) :-
    translating,
    ja_piece(Word, Rank, _, Text),
    stem_rank(Rank),
    untranslated(Word),
    \+ left_out(Word).
%% A number or a counter: 我有三本书.
japanese_piece(Word, 40, Text, counter) :-
    translating,
    count_japanese(Word, Text).
%% A particle: 我喜欢猫.
japanese_piece(Word, 410, Text, particle) :-
    shown_particle(Word, Text, _).
%% A verb's form and its endings: 我去过中国.
japanese_piece(Verb, Rank, Text, ending) :-
    translating,
    ja_piece(Verb, Rank, _, Text),
    Rank >= 100,
    Rank =< 195,
    ja_verb(Verb, _, _).

% stem_rank(Rank): the places of a word's own Japanese, as against its particle and its endings.
stem_rank(40). stem_rank(41). stem_rank(90). stem_rank(100).
