% The whole Japanese sentence: its clauses and marks in order, and the decisions that a user may ask about.

%% A count or a time that is itself the predicate takes the copula, 二十歳だ: 他二十岁.
ja_piece(Word, 195, 0, Text) :-
    tree_root(Word),
    has_dependent(Word, theme),
    style(Style),
    noun_force(Word, Force),
    noun_ending(Force, Style, Text).

%% noun_force(Word, Force): whether a sentence with no verb asks or states.
%% A question ends in か: 你几岁？
noun_force(Word, question) :-
    asking_root(Word).
%% A statement ends in だ: 他二十岁.
noun_force(Word, statement) :-
    tree_root(Word),
    \+ asking_root(Word).

%% The main clauses stand in their Chinese order in the sentence, which is owner 0: 我看书，他写字.
ja_child(0, 0, Word, Word) :-
    tree_root(Word).

%% The marks that end them stand between them: 我看书，他写字.
ja_piece(0, 0, Word, Japanese) :-
    translating,
    break(Word),
    token(Word, Text),
    mark_japanese(Text, Japanese),
    \+ bare_question(Word).
%% A question with no verb to take か keeps its mark: 为什么？
ja_piece(0, 0, Word, '？') :-
    bare_question(Word).
%% A mark inside a clause stays with its phrase: 我看《日本》.
ja_piece(Word, 40, 0, Japanese) :-
    category(Word, mark),
    token(Word, Text),
    mark_japanese(Text, Japanese).

%% bare_question(Word): a question mark ends a sentence that has no predicate: 为什么？
bare_question(Word) :-
    translating,
    token(Word, '?'),
    break(Word),
    \+ final_verb(_),
    \+ attached(_, _, theme).

%% mark_japanese(Text, Japanese): how a punctuation mark of the sentence is written in Japanese.
%% Most have a Japanese form, as the comma has 、: 我看书，他写字.
mark_japanese(Text, Japanese) :-
    token(_, Text),
    japanese_mark(Text, Japanese).
%% Any other is kept: 他说：我去.
mark_japanese(Text, Text) :-
    token(Word, Text),
    shape(Word, mark),
    \+ japanese_mark(Text, _).

%% A function word that found no phrase is named: 我帮他忙完了婚礼.
untranslated(Word) :-
    tree_root(Word),
    category(Word, Category),
    function_category(Category).

% function_category(Category): the leaves that mean nothing without a phrase to belong to.
function_category(p). function_category(pv). function_category(asp). function_category(comp). function_category(de).
function_category(deg). function_category(di). function_category(inf). function_category(aux). function_category(bei).
function_category(dir).

%% japanese_decision(Kind, Word, Rule): a choice about Word that the translation reports, and can explain.
%% The Japanese of a word: 他买书.
japanese_decision(japanese, Word, Rule) :-
    japanese_word(Word, _, Rule).
%% The particle of a phrase, where it has one: 他买书.
japanese_decision(particle, Word, Rule) :-
    particle_for(Word, Particle, Rule),
    Particle \= ''.
%% The ending of a verb: 他看了书.
japanese_decision(ending, Verb, Rule) :-
    ja_feature(Verb, _, Rule).

decision_topic(japanese, ja_translated). decision_topic(particle, ja_particle). decision_topic(ending, ending).
asks(ja_translated, to_japanese, japanese_word, word).
asks(ja_particle, to_japanese, particle_for, word).

%% verb_ending_of(Verb, Stem, Ending): a stem of the verb's Japanese with its ending, for a question about that form.
%% Where the verb has a feature, the answer names it: 他看了书.
verb_ending_of(Verb, Stem, Ending) :-
    inflected(Verb, _, Stem, Ending, _),
    ja_feature(Verb, _, _).
%% Where it has none, the form alone is the answer: 他买书.
verb_ending_of(Verb, Stem, Ending) :-
    inflected(Verb, _, Stem, Ending, _),
    \+ ja_feature(Verb, _, _).

%% ja_word(Text, Word): Text is in the Japanese on account of Word, so that a question may name it.
%% A particle, を: 他买书.
ja_word(Text, Word) :-
    particle_for(Word, Text, _).
%% The Japanese of a word, 本: 他买书.
ja_word(Text, Word) :-
    japanese_word(Word, Text, _).
%% An ending of a verb: 他看了书.
ja_word(Text, Verb) :-
    verb_ending_of(Verb, _, Text).
%% A stem of a verb or of its auxiliary: 他看了书.
ja_word(Text, Verb) :-
    verb_ending_of(Verb, Text, _).
%% What closes a quoted clause, と: 他说他很忙.
ja_word(Text, Verb) :-
    content_of(Verb, _, _, Text).
%% What ties a clause to the next, ので: 因为下雨，我不去.
ja_word(Text, Verb) :-
    linked_by(Verb, _, Text).
