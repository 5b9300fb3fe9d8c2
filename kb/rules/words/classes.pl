% The classes that each token can have, and the one that it leans to before any rule has spoken.

%% tagged(Word, Class, Rule): the tagger takes the word for this class.
%% Its guess is the weakest evidence, and every use of it passes through this rule: 欧阳小雪来了.
tagged(Word, Class, 'tagger-guess') :-
    guess(Word, Tag),
    tag_class(Tag, Class).

source('tagger-guess', zhja, '').
fires('tagger-guess', '欧阳小雪来了。', '欧阳小雪').
weak('tagger-guess').

%% fixed_class(Word, Class): the word has this class whatever the lexicon says.
%% A tag that came with the input: 他/r 翻译/v 文献/n.
fixed_class(Word, Class) :-
    given(Word, Tag),
    tag_class(Tag, Class).
%% Digits are a numeral, Latin letters an unknown word, and a mark is punctuation: 我有3本书.
fixed_class(Word, Class) :-
    shape(Word, Shape),
    shape_class(Shape, Class),
    \+ given(Word, _),
    \+ taught_noun(Word, _).
%% Universal Dependencies tags a measure word as a noun: 三/NUM 本/NOUN 书/NOUN.
fixed_class(Word, q) :-
    given(Word, 'NOUN'),
    token(Word, Text),
    word_class(Text, q, _),
    next(Number, Word),
    given(Number, Tag),
    counting_tag(Tag).
%% Each word of a compound that a user has taught is a noun: 这是超级计算机.
fixed_class(Word, n) :-
    taught_noun(Word, _).

% counting_tag(Tag): the tags of Universal Dependencies for the words that a measure word follows.
counting_tag('NUM'). counting_tag('DET').

%% listed_class(Word, Class): the lexicon gives the word this class, and nothing overrides it: 他来了.
listed_class(Word, Class) :-
    token(Word, Text),
    word_class(Text, Class, _),
    \+ fixed_class(Word, _).

%% unlisted(Word): neither the input nor the lexicon gives the word a class: 欧阳小雪来了.
unlisted(Word) :-
    token(Word, _),
    \+ fixed_class(Word, _),
    \+ listed_class(Word, _).

%% found_class(Word, Class): there is evidence that the word has this class.
%% A class that overrides the lexicon: 我有3本书.
found_class(Word, Class) :-
    fixed_class(Word, Class).
%% A class from the lexicon: 他来了.
found_class(Word, Class) :-
    listed_class(Word, Class).
%% A word that the lexicon lacks has its classes in the derived dictionary: 我买了显微镜.
found_class(Word, Class) :-
    unlisted(Word),
    token(Word, Text),
    dictionary_class(Text, Class).
%% Four characters in the shape of an idiom are one: 这里山青水秀.
found_class(Word, i) :-
    whole_idiom(Word, _),
    unlisted(Word).
%% Such a word is a numeral if it is written in numeral characters: 他有三十五本书.
found_class(Word, m) :-
    unlisted(Word),
    token(Word, Text),
    numeral_text(Text).
%% Otherwise it also has the tagger's class, if that is an open one: 欧阳小雪来了.
found_class(Word, Class) :-
    unlisted(Word),
    \+ whole_idiom(Word, _),
    tagged(Word, Class, _),
    covers(Class, Basic),
    open_class(Basic),
    token(Word, Text),
    \+ numeral_text(Text),
    \+ settled_by_dictionary(Word).
%% A surname or a syllable of a foreign name is also an ordinary word; only the tagger tells them apart: 我姓王.
found_class(Word, nr) :-
    listed_class(Word, _),
    characters(Word, 1),
    tagged(Word, nr, _).
%% Nearly any verb of two characters can serve as a noun, where the tagger takes it for one: 房屋的修建很慢.
found_class(Word, vn) :-
    listed_class(Word, v),
    tagged_noun(Word),
    nameable(Word).

%% settled_by_dictionary(Word): the derived dictionary is trusted on this word, and the tagger adds no class.
%% A long dictionary word seldom has a class that the dictionary misses: 我买了显微镜.
settled_by_dictionary(Word) :-
    token(Word, Text),
    dictionary_class(Text, _),
    characters(Word, Length),
    Length > 2.
%% A common noun is no person's name, though the tagger takes it for one: 黄莺在唱歌.
settled_by_dictionary(Word) :-
    token(Word, Text),
    dictionary_class(Text, n),
    tagged(Word, nr, _).

%% nameable(Word): if the word is a verb, it could name its action as a noun: 他的到来让我高兴.
%% That takes two characters or more, and is not so of a modal or of a word whose classes a user gave.
nameable(Word) :-
    characters(Word, Length),
    Length > 1,
    token(Word, Text),
    \+ never_noun(Text),
    \+ seldom_noun(Text),
    \+ word_class(Text, _, user),
    \+ modal_verb(Text).

%% class(Word, Class): a class of the word, which may be a double one such as vn.
class(Word, Class) :-
    found_class(Word, Class).
%% A word takes a class from its place in the best tree, if it has none for that place: 房屋/n 的/u 修建/? 很/d 慢/a.
class(Word, Class) :-
    read_as(Word, Category),
    category_class(Category, Class),
    \+ class_for_tree(Word),
    \+ taught_noun(Word, _).

%% class_for_tree(Word): the word is known to have a class that its category in the best tree allows: 他来了.
class_for_tree(Word) :-
    found_class(Word, Class),
    covers(Class, Basic),
    read_as(Word, Category),
    class_category(Basic, Category).

:- table can_be/2.
%% can_be(Word, Basic): the word has a use in this basic class. A verb-noun can be both v and n.
can_be(Word, Basic) :-
    class(Word, Class),
    covers(Class, Basic).

%% allowed_class(Word, Basic): the word may lean to this class.
%% Its category in the best tree allows the class: 他来了.
allowed_class(Word, Basic) :-
    can_be(Word, Basic),
    read_as(Word, Category),
    class_category(Basic, Category).
%% A taught noun is one whatever the tree has, which must then follow: 这是超级计算机.
allowed_class(Word, Basic) :-
    taught_noun(Word, _),
    can_be(Word, Basic).

%% option(Word, Basic, Rank): there is a reason for the word to lean to this class. The lowest rank wins.
%% First comes the tagger's choice among the classes of the word: 他锁了门.
option(Word, Basic, 1) :-
    several_uses(Word),
    tagged(Word, Basic, _),
    allowed_class(Word, Basic),
    \+ usual(Word, Basic).
%% The tagger's "verb-noun" or "adjective-noun" is a choice of the noun: 他的研究很重要.
option(Word, Basic, 1) :-
    several_uses(Word),
    tagged(Word, Class, _),
    tag_leaning(Class, Basic),
    allowed_class(Word, Basic),
    \+ usual(Word, Basic).
%% Then comes the word's usual class.
option(Word, Basic, 2) :-
    usual(Word, Basic),
    allowed_class(Word, Basic).
%% Last come all of its classes, in a fixed order that puts nouns before verbs: 他翻译文献.
option(Word, Basic, Rank) :-
    allowed_class(Word, Basic),
    class_rank(Basic, Rank).

%% usual(Word, Basic): of the classes that the word can have, it is most often this one: 他在学校.
usual(Word, Basic) :-
    token(Word, Text),
    usual_class(Text, Basic),
    can_be(Word, Basic).

%% several_uses(Word): the word can be of more than one basic class: 他翻译文献.
several_uses(Word) :-
    can_be(Word, One),
    can_be(Word, Other),
    One \= Other.

%% better_option(Word, Rank): the word has an option that wins over the one of this rank.
better_option(Word, Rank) :-
    option(Word, _, Rank),
    option(Word, _, Better),
    Better < Rank.

:- table leans/2.
%% leans(Word, Basic): the likeliest class of the word, as the weights have it.
leans(Word, Basic) :-
    option(Word, Basic, Rank),
    \+ better_option(Word, Rank).

%% nominal(Word): the word leans to a class that can stand in a noun phrase: 这是书.
nominal(Word) :-
    leans(Word, Basic),
    nominal_class(Basic).

%% personal(Word): the word is a personal pronoun: 他来了.
personal(Word) :-
    token(Word, Text),
    personal_pronoun(Text).
