% What the translation into Japanese promises. `zhja check` sees that japanese_violation/2 holds on no example.

%% japanese_violation(Word, Promise): the translation breaks Promise at Word.
%% A word is not in the Japanese, the user is not told so, and no rule leaves it unsaid on purpose.
japanese_violation(Word, 'japanese-accounts') :-
    source_word(Word),
    \+ in_japanese(Word),
    \+ untranslated(Word),
    \+ left_unsaid(Word).
source('japanese-accounts', zhja, '').

%% Two rules give a word different Japanese, so that only the order of characters would choose.
japanese_violation(Word, 'one-japanese') :-
    japanese_word(Word, One, Rule),
    japanese_word(Word, Other, Rival),
    Rule \= Rival,
    One \= Other.
%% A phrase has two particles.
japanese_violation(Word, 'one-japanese') :-
    particle_for(Word, One, _),
    particle_for(Word, Other, _),
    One \= Other.
source('one-japanese', zhja, '').

%% source_word(Word): a word of the Chinese that the Japanese has to account for.
%% Any leaf of the tree but a mark: 他买书.
source_word(Word) :-
    translating,
    category(Word, Category),
    Category \= mark.
%% Each part of a compound noun: 环境保护很重要.
source_word(Word) :-
    noun_part(Word, _, _, _).

%% in_japanese(Word): the word has a Japanese of its own, and that stands in the sentence.
%% Any word but a verb, 本: 他买书.
in_japanese(Word) :-
    reached(Word),
    ja_piece(Word, 40, 0, _),
    \+ ja_piece(Word, 40, 0, '').
%% A part of a compound that is all ending, いい: 我有好主意.
in_japanese(Word) :-
    reached(Word),
    ja_piece(Word, 41, 0, Ending),
    Ending \= ''.
%% A verb, 買う: 他买书.
in_japanese(Verb) :-
    reached(Verb),
    inflected(Verb, 100, _, _, _).

%% japanese_spoilt(Word, Promise): the Japanese is the worse at Word. Ours may be, for synonyms or a poor parse.
%% A word has a Japanese that is not written.
japanese_spoilt(Word, 'japanese-kept') :-
    left_out(Word).
source('japanese-kept', zhja, '').

%% Two pieces have one place, so that only the order of characters would choose.
japanese_spoilt(Word, 'one-japanese-piece') :-
    ja_piece(Word, Rank, Order, One),
    ja_piece(Word, Rank, Order, Other),
    One \= Other.
source('one-japanese-piece', zhja, '').
