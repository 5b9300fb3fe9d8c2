% The words of a Chinese translation, for the questions "why was 了 used?" and "why was 挂 rejected?".

%% zh_word(Text, Owner): the Chinese has the word Text on account of Owner. Its proof leads to the rule behind it.
%% An aspect marker: 私は本を買った.
zh_word(Text, Verb) :-
    aspect_for(Verb, Text, _).
%% A negation: 私はお茶を飲まない.
zh_word(Text, Verb) :-
    negated_by(Verb, Text, _).
%% A word of position: 島に虎がいる.
zh_word(Text, Word) :-
    position_word(Word, Text, _).
%% A measure word: 私は本を三冊買った.
zh_word(Text, Word) :-
    measure_for(Word, Text, _).
%% A subject that the Japanese left out: お茶を飲みますか.
zh_word(Text, Verb) :-
    omitted(Verb, Text, _).
%% The Chinese of a Japanese word: 私は本を読む.
zh_word(Text, Word) :-
    chinese_of(Word, Text, _).
%% A preposition: 弟は部屋で音楽を聞く.
zh_word(Text, Phrase) :-
    preposition_of(Phrase, Verb, Text),
    placed(Phrase, Verb, _, _).
%% The 很 of a bare adjective: この花は綺麗だ.
zh_word('很', Verb) :-
    weak_degree(Verb, _).
%% The 被 of a passive: 私は先生に叱られた.
zh_word('被', Verb) :-
    marked_order(Verb, 'order-D').
%% A modal for a Japanese ending: 私は水を飲みたい.
zh_word(Text, Verb) :-
    added(_, Verb, _, Text),
    feature(Verb, Feature),
    feature_modal(Feature, Text).
%% A modal of ability: 私は泳ぐことができる.
zh_word(Text, Verb) :-
    added(_, Verb, modal, Text),
    can_do(Verb).
%% The 吗 of a yes-no question: あなたは先生ですか.
zh_word('吗', Verb) :-
    zh_piece(Verb, _, _, '吗'),
    feature(Verb, asking).
%% The 的 or 和 between two nouns: これは私の辞書です.
zh_word(Text, Word) :-
    joint(Word, _, Text).

%% passed_over(Chinese, Verb): a Chinese verb whose pattern lost as the translation of Verb.
%% The pattern does not fit the sentence: 母は薬を飲む.
passed_over(Chinese, Verb) :-
    rejected(Verb, Pattern, _),
    pattern(Pattern, _, Chinese, _, _),
    \+ chinese_of(Verb, Chinese, _).
%% It fits, but another fits better: 妹は自転車に乗る.
passed_over(Chinese, Verb) :-
    outdone(Verb, Pattern, _),
    pattern(Pattern, _, Chinese, _, _),
    \+ chinese_of(Verb, Chinese, _).
