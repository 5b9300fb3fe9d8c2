% The classes that each token can have, and the one that it leans to before any rule has spoken.

%% The tagger's guess is the weakest evidence. Every use of it passes through this rule.
tagged(Word, Class, 'tagger-guess') :-
    guess(Word, Tag),
    tag_class(Tag, Class).

source('tagger-guess', zhja, '').
fires('tagger-guess', '欧阳小雪来了。', '欧阳小雪').
weak('tagger-guess').

%% A tag that came with the input, or the shape of the characters, overrides the lexicon.
fixed_class(Word, Class) :-
    given(Word, Tag),
    tag_class(Tag, Class).
fixed_class(Word, Class) :-
    shape(Word, Shape),
    shape_class(Shape, Class),
    \+ given(Word, _),
    \+ taught_noun(Word, _).
%% Universal Dependencies tags a measure word as a noun.
fixed_class(Word, q) :-
    given(Word, 'NOUN'),
    token(Word, Text),
    word_class(Text, q, _),
    next(Number, Word),
    given(Number, Tag),
    counting_tag(Tag).
fixed_class(Word, n) :-
    taught_noun(Word, _),
    \+ given(Word, _).

counting_tag('NUM'). counting_tag('DET').

listed_class(Word, Class) :-
    token(Word, Text),
    word_class(Text, Class, _),
    \+ fixed_class(Word, _).

unlisted(Word) :-
    token(Word, _),
    \+ fixed_class(Word, _),
    \+ listed_class(Word, _).

found_class(Word, Class) :-
    fixed_class(Word, Class).
found_class(Word, Class) :-
    listed_class(Word, Class).
found_class(Word, Class) :-
    unlisted(Word),
    token(Word, Text),
    dictionary_class(Text, Class).
found_class(Word, m) :-
    unlisted(Word),
    token(Word, Text),
    numeral_text(Text).
found_class(Word, Class) :-
    unlisted(Word),
    tagged(Word, Class, _),
    covers(Class, Basic),
    open_class(Basic),
    token(Word, Text),
    \+ numeral_text(Text),
    \+ settled_by_dictionary(Word).
%% A surname or a syllable of a foreign name is also an ordinary word; only the tagger tells them apart.
found_class(Word, nr) :-
    listed_class(Word, _),
    characters(Word, 1),
    tagged(Word, nr, _).
%% Nearly any verb of two characters can serve as a noun.
found_class(Word, vn) :-
    listed_class(Word, v),
    tagged_noun(Word),
    nameable(Word).

%% A long dictionary word seldom has a class that the dictionary misses.
settled_by_dictionary(Word) :-
    token(Word, Text),
    dictionary_class(Text, _),
    characters(Word, Length),
    Length > 2.
settled_by_dictionary(Word) :-
    token(Word, Text),
    dictionary_class(Text, n),
    tagged(Word, nr, _).

nameable(Word) :-
    characters(Word, Length),
    Length > 1,
    token(Word, Text),
    \+ never_noun(Text),
    \+ word_class(Text, _, user),
    \+ modal_verb(Text).

%% A word that nothing knows passes through as it is.
class(Word, Class) :-
    found_class(Word, Class).
class(Word, x) :-
    token(Word, _),
    \+ found_class(Word, _).

:- table can_be/2.
can_be(Word, Basic) :-
    class(Word, Class),
    covers(Class, Basic).

%% option(Word, Basic, Rank): the tagger's choice comes first, then the word's usual class.
option(Word, Basic, 1) :-
    several_uses(Word),
    tagged(Word, Basic, _),
    can_be(Word, Basic),
    \+ usual(Word, Basic).
option(Word, Basic, 1) :-
    several_uses(Word),
    tagged(Word, Class, _),
    tag_leaning(Class, Basic),
    can_be(Word, Basic),
    \+ usual(Word, Basic).
option(Word, Basic, 2) :-
    usual(Word, Basic).
option(Word, Basic, Rank) :-
    can_be(Word, Basic),
    class_rank(Basic, Rank).

usual(Word, Basic) :-
    token(Word, Text),
    usual_class(Text, Basic),
    can_be(Word, Basic).

several_uses(Word) :-
    can_be(Word, One),
    can_be(Word, Other),
    One \= Other.

better_option(Word, Rank) :-
    option(Word, _, Rank),
    option(Word, _, Better),
    Better < Rank.

:- table leans/2.
leans(Word, Basic) :-
    option(Word, Basic, Rank),
    \+ better_option(Word, Rank).

nominal(Word) :-
    leans(Word, Basic),
    nominal_class(Basic).

personal(Word) :-
    token(Word, Text),
    personal_pronoun(Text).
