% A user's own words: the glossary, and the lessons for single words. They come before anything in the lexicon.

%% term_chinese(Text, Chinese): a spelling of the sentence is a term with this Chinese.
%% The glossary has it: 私は抗生物質を飲む.
term_chinese(Text, Chinese) :-
    spelling(_, _, Text, _),
    glossary(Chinese, Text).
%% A lesson has it, and the glossary does not.
term_chinese(Text, Chinese) :-
    spelling(_, _, Text, _),
    into_chinese(Text, Chinese),
    \+ glossary(_, Text).

%% term_at(From, To, Text): these morphemes spell a term, as typed: 私は抗生物質を飲む.
term_at(From, To, Text) :-
    spelling(From, To, Text, 1),
    term_chinese(Text, _),
    \+ function_morpheme(From).

%% A term is a noun: 私は抗生物質を飲む.
offer(From, To, noun, Text, 3) :-
    term_at(From, To, Text),
    \+ adverb_term(Text).
%% A lesson may be for an adverb.
offer(From, To, adverb, Text, 3) :-
    term_at(From, To, Text),
    adverb_term(Text).

%% adverb_term(Text): the word of a lesson is an adverb.
%% The lexicon says so.
adverb_term(Text) :-
    term_at(_, _, Text),
    \+ glossary(_, Text),
    adverb_sense(Text, _, _, 1, _),
    \+ noun_sense(Text, _, _, _, _, _, _).
%% Sudachi says so.
adverb_term(Text) :-
    term_at(Word, Word, Text),
    \+ glossary(_, Text),
    part_of_speech(Word, '副詞').

%% hides_term(From, To, Text): a word of the lexicon would take in a term, or a part of one: これは有限状態機械だ.
hides_term(From, To, Text) :-
    offer(From, To, Kind, Text, _),
    yielding_kind(Kind),
    term_at(Start, End, _),
    Start =< To,
    From =< End,
    From - To =\= Start - End,
    \+ term_chinese(Text, _),
    \+ makes_verb(From, To, End).

%% makes_verb(From, To, End): the word is a term with する, whose verb the lexicon has.
makes_verb(From, To, End) :-
    term_at(From, End, _),
    after(End, To),
    written(To, To, 'する', 2).

% yielding_kind(Kind): the kinds of word that give way to a term.
yielding_kind(noun). yielding_kind(guessed_noun). yielding_kind(verb). yielding_kind(adverb). yielding_kind(greeting).
yielding_kind(determiner). yielding_kind(connective).

%% own_term(Word): the word was read as a term: 私は抗生物質を飲む.
own_term(Word) :-
    unit(Word, To, Kind, Text),
    term_kind(Kind),
    term_at(Word, To, Text).

% term_kind(Kind): the kinds of word that a term can be.
term_kind(noun). term_kind(adverb).

%% A term has the Chinese that is listed with it: 私は抗生物質を飲む.
chinese_of(Word, Chinese, 'own-term') :-
    own_term(Word),
    entry(Word, Text),
    term_chinese(Text, Chinese).
source('own-term', zhja, '').
fires('own-term', '私は抗生物質を飲む。', '抗生物質').
spares('own-term', '私は薬を飲む。', '薬').

%% One that the lexicon lacks is of no special class: 私は文脈自由文法を学ぶ.
noun_sense_of(Word, Chinese, any, 1) :-
    own_term(Word),
    unit(Word, _, noun, Text),
    term_chinese(Text, Chinese),
    \+ noun_sense(Text, _, _, _, _, 1, _).

%% No Chinese verb may take in a term, as 吃药 would take in 薬: この抗生物質は高い.
barred(Word, Pattern, absorbed) :-
    aims_at(Word, _, Pattern, absorbed),
    own_term(Word).
