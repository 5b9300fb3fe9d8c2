% Characters that stand for two simplified ones. The rules run on the characters of a line, before it has words.

%% character_read(Place, Character, Simplified, Rule): the character at this place is read as Simplified.
%% It stays as it is where it spells a word with a neighbour: 他是著名的作家.
character_read(Place, Character, Character, 'character-in-word') :-
    two_way(Place, Character, Pair),
    spells_word(Pair).

source('character-in-word', zhja, '').
fires('character-in-word', '他是著名的作家。', '著名').

%% Anywhere else it is the traditional form of the other: 他看著我.
character_read(Place, Character, Other, 'other-character') :-
    two_way(Place, Character, _),
    other_reading(Character, Other),
    \+ character_in_word(Place).

source('other-character', zhja, '').
fires('other-character', '他看著我。', '著').

%% character_in_word(Place): the character there spells a word with one of its neighbours: 他是著名的作家.
character_in_word(Place) :-
    two_way(Place, _, Pair),
    spells_word(Pair).

%% spells_word(Pair): such a character and a neighbour are a word.
%% Of the lexicon: 他是著名的作家.
spells_word(Pair) :-
    two_way(_, _, Pair),
    word_class(Pair, _, _).
%% Of the dictionary: 他是这里的土著.
spells_word(Pair) :-
    two_way(_, _, Pair),
    dictionary_class(Pair, _).
