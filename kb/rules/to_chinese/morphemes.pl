% Sudachi's morphemes: their spellings, their neighbours and their broad classes.
% A word is known by the position of its first morpheme. function_words.pl and content_words.pl find the words.

%% written(From, To, Text, Rank): these morphemes may be the entry Text of the lexicon. A lower Rank is a surer match.
%% A word as typed, in dictionary form, or in Sudachi's normal spelling: 私は本を読んだ → 我看书了.
written(From, To, Text, Rank) :-
    spelling(From, To, Text, Rank).
%% Sudachi's normal spelling may lead to our headword, as ラクダ does by way of 駱駝 to らくだ:
%% 私はラクダを見る → 我看骆驼.
written(From, To, Text, Rank) :-
    spelling(From, To, Other, Low),
    Low > 2,
    headword(Other, Text),
    Rank is Low + 3.

%% 行った is 行く, not 行う, unless an object stands right before it: 彼は学校へ行った → 他去学校了.
written(Word, Word, '行く', 0) :-
    morpheme(Word, '行っ'),
    Before is Word - 1,
    \+ morpheme(Before, 'を').
%% The す of すべき is する: 我々は計画を中止すべきだ.
written(Word, Word, 'する', 2) :-
    morpheme(Word, 'す'),
    after(Word, Next),
    morpheme(Next, 'べき').

%% A form that Sudachi takes for a rarer word, as 弾ける for the potential of 弾く: 彼はピアノが弾ける → 他会弹钢琴.
written(Word, Word, Text, 0) :-
    spelling(Word, Word, Other, Rank),
    Rank > 1,
    also_read(Other, Text),
    \+ auxiliary_nai(Word).

%% auxiliary_nai(Word): this ない negates the word before it, and is not the negative of ある.
%% ない straight after an adjective: 今日は寒くない → 今天不冷.
auxiliary_nai(Word) :-
    spelling(Word, Word, '無い', _),
    after(Before, Word),
    \+ noun_morpheme(Before),
    \+ particle_or_adverb(Before).
%% ない after an adjective and は: この本は高くはない → 这本书不贵.
auxiliary_nai(Word) :-
    spelling(Word, Word, '無い', _),
    after(Before, Word),
    after(Earlier, Before),
    morpheme(Before, 'は'),
    \+ noun_morpheme(Earlier),
    \+ part_of_speech(Earlier, '助詞').

%% particle_or_adverb(Word): a morpheme that no ending can attach to: 塩はいらないよ.
particle_or_adverb(Word) :-
    part_of_speech(Word, Tag),
    endingless_tag(Tag).

%% with_ending(From, To, Ending, Text, Rank): with する or だ added, these morphemes may be the entry Text.
%% The stem of a する verb or of a な adjective: 彼は勉強する → 他学习.
with_ending(From, To, Ending, Text, Rank) :-
    suffixed(From, To, Ending, Text, Rank).
%% The same stem in another spelling, as 可哀想 of かわいそう: 彼は可哀想だ → 他很可怜.
with_ending(From, To, Ending, Text, Rank) :-
    suffixed(From, To, Ending, Other, Low),
    headword(Other, Text),
    Rank is Low + 3.

%% after(Left, Right): the morpheme Right comes straight after Left: お待ちください.
after(Left, Right) :-
    morpheme(Left, _),
    Right is Left + 1,
    morpheme(Right, _).

%% function_morpheme(Word): a particle, an auxiliary or a punctuation mark: お待ちください.
function_morpheme(Word) :-
    part_of_speech(Word, Tag),
    function_tag(Tag).

%% noun_morpheme(Word): a noun, a pronoun or a suffix that makes a noun: 塩はいらないよ.
noun_morpheme(Word) :-
    part_of_speech(Word, Tag),
    noun_tag(Tag).

%% inflecting(Word): a verb, an い adjective or a suffix that makes one: お待ちください.
inflecting(Word) :-
    part_of_speech(Word, Tag),
    inflecting_tag(Tag).

%% verb_morpheme(Word): a verb, or a suffix that makes one: お待ちください.
verb_morpheme(Word) :-
    part_of_speech(Word, Tag),
    verb_tag(Tag).
