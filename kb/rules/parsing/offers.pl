% The categories that a text is offered in, wherever it stands. Each is a rival leaf, and the best tree chooses.

%% text_class(Text, Basic): the lexicon or the dictionary gives the text this basic class.
%% The lexicon: 他来了.
text_class(Text, Basic) :-
    rival_text(Text, _, _),
    word_class(Text, Class, _),
    covers(Class, Basic),
    \+ masked_text(Text, _).
%% The dictionary, for a word that the lexicon lacks: 我买了显微镜.
text_class(Text, Basic) :-
    rival_text(Text, _, _),
    \+ word_class(Text, _, _),
    dictionary_class(Text, Class),
    covers(Class, Basic),
    \+ masked_text(Text, _).
%% The word without its 儿, where no list has the whole: 我们去遛弯儿.
text_class(Text, Basic) :-
    rival_stem(Text, Stem),
    \+ word_class(Text, _, _),
    word_class(Stem, Class, _),
    covers(Class, Basic).
%% The glossary: 这是抗干扰编码.
text_class(Text, Basic) :-
    masked_text(Text, Basic).
%% The script, for figures, Latin letters and marks: 我有3本书.
text_class(Text, Basic) :-
    rival_shape(Text, Shape),
    shape_class(Shape, Basic).

%% masked_text(Text, Basic): the text is an entry of the glossary, and has this class alone.
%% A technical term: 这是抗干扰编码.
masked_text(Text, n) :-
    rival_text(Text, _, _),
    glossary(Text, _).
%% A set phrase: 也就是说，他不来了.
masked_text(Text, d) :-
    rival_text(Text, _, _),
    set_phrase(Text, _).

%% settled_word(Text): the text has only the classes that are listed for it, whatever the tagger or its neighbours say.
%% An entry of the glossary: 这是抗干扰编码.
settled_word(Text) :-
    masked_text(Text, _).
%% A figure, a Latin word or a mark: 我有3本书.
settled_word(Text) :-
    rival_shape(Text, _).
%% A word whose classes a user gave.
settled_word(Text) :-
    rival_text(Text, _, _),
    word_class(Text, _, user).

%% word_offer(Text, Category, Rule): the text may be a leaf of this category.
%% A function word has each category that the phrase grammar lists for it: 他在学校看书.
word_offer(Text, Category, 'function-word') :-
    rival_text(Text, _, _),
    function_leaf(Text, Category, _),
    \+ taught_away(Text, Category).
%% So has a word of one of the closed classes that the rules name: 我必须去.
word_offer(Text, Category, 'function-word') :-
    closed_category(Text, Category),
    \+ taught_away(Text, Category).

source('function-word', zhja, '').
fires('function-word', '他在学校看书。', '在').

%% taught_away(Text, Category): a user has given the word its classes, and none of them allows the category.
taught_away(Text, Category) :-
    rival_text(Text, _, _),
    word_class(Text, _, user),
    class_category(_, Category),
    \+ listed_category(Text, Category).

%% listed_category(Text, Category): a class of a word that a user has classed allows the category.
listed_category(Text, Category) :-
    text_class(Text, Basic),
    word_class(Text, _, user),
    class_category(Basic, Category).

%% closed_category(Text, Category): the text is in a closed class that has this category.
%% A modal: 我必须去.
closed_category(Text, aux) :-
    rival_text(Text, _, _),
    modal_verb(Text).
%% A preposition that may join the verb before it: 他住在北京.
closed_category(Text, pv) :-
    rival_text(Text, _, _),
    postverbal_preposition(Text).
%% A pointer: 这本书很贵.
closed_category(Text, det) :-
    rival_text(Text, _, _),
    demonstrative(Text).
%% A set amount: 我有很多书.
closed_category(Text, amount) :-
    rival_text(Text, _, _),
    amount(Text, _).
%% An amount that counts an action: 他看了我一眼.
closed_category(Text, amount) :-
    rival_text(Text, _, _),
    verbal_amount(Text).
%% A complement of direction: 他站了起来.
closed_category(Text, comp) :-
    rival_text(Text, _, _),
    direction_complement(Text).
%% A verb of result: 我吃完了.
closed_category(Text, comp) :-
    rival_text(Text, _, _),
    verb_complement(Text).
%% An adjective of result: 衣服洗干净了.
closed_category(Text, comp) :-
    rival_text(Text, _, _),
    adjective_complement(Text).
%% An adverb of degree: 今天好冷.
closed_category(Text, adv) :-
    rival_text(Text, _, _),
    degree_adverb(Text).
%% A negation: 你不用来.
closed_category(Text, adv) :-
    rival_text(Text, _, _),
    negation(Text).

%% A listed word has the plain category of each of its classes: 猫吃鱼.
word_offer(Text, Category, 'listed-word') :-
    text_class(Text, Basic),
    plain_category(Basic, Category).
%% A noun that the bilingual lexicon calls a point of time is a time: 我暑假回家.
word_offer(Text, t, 'listed-word') :-
    text_class(Text, n),
    noun_sense(_, Text, time_point, _, _, _, 1).
%% A separable verb is a verb, with 儿 too: 我们去聊天儿.
word_offer(Text, v, 'listed-word') :-
    rival_stem(Text, Stem),
    liheci(Stem, _, _, _, _, _).
%% A separable verb is a verb: 他去游泳.
word_offer(Text, v, 'listed-word') :-
    rival_text(Text, _, _),
    liheci(Text, _, _, _, _, _),
    \+ settled_word(Text).

source('listed-word', zhja, '').
fires('listed-word', '猫吃鱼。', '猫').

%% plain_category(Basic, Category): a word of this class has this category, whichever word it is.
plain_category(Basic, Category) :-
    role_leaf(Basic, Category).
plain_category(Basic, Category) :-
    further_leaf(Basic, Category).

%% A run of numeral characters is one number: 他有三十五本书.
word_offer(Text, num, 'numeral-run') :-
    rival_text(Text, _, _),
    numeral_text(Text).

source('numeral-run', zhja, '').
fires('numeral-run', '他有三十五本书。', '三十五').

%% A word that is doubled in a known pattern is one word: 孩子们高高兴兴地回家了.
word_offer(Text, Category, 'doubled-word') :-
    rival_doubling(Text, Pattern, Base),
    doubling_class(Pattern, Basic, Category),
    word_class(Base, Class, _),
    covers(Class, Basic).

source('doubled-word', zhja, '').
fires('doubled-word', '孩子们高高兴兴地回家了。', '高高兴兴').

%% Words change their class with no change of form. Nearly any longer verb can name its action: 房屋的修建很慢.
word_offer(Text, Category, 'conversion') :-
    rival_text(Text, Length, _),
    text_class(Text, Basic),
    converts(Basic, Shortest, Longest, Category),
    Length >= Shortest,
    Length =< Longest,
    \+ never_noun(Text),
    \+ settled_word(Text).

source('conversion', zhja, '').
fires('conversion', '房屋的修建很慢。', '修建').

%% The parts of a separable verb are a verb and a noun, even if they are no words alone: 他鞠了一个躬.
word_offer(Text, v, 'liheci-part') :-
    rival_text(Text, 1, _),
    liheci(_, Text, _, _, _, _).
word_offer(Text, n, 'liheci-part') :-
    rival_text(Text, 1, _),
    liheci(_, _, Text, _, _, _).
%% So is the second part with 儿: 我们聊了一会儿天儿.
word_offer(Text, n, 'liheci-part') :-
    rival_stem(Text, Stem),
    liheci(_, _, Stem, _, _, _).

source('liheci-part', fan1994, '5.3 (1)').
fires('liheci-part', '他鞠了一个躬。', '躬').

%% guessed_category(Tag, Category): a word that the tagger gives this tag may have this category, listed or not.
guessed_category(Tag, Category) :-
    tag_class(Tag, Class),
    covers(Class, Basic),
    guessed_leaf(Basic, Category).

%% given_category(Tag, Category): a word that came with this tag has one of these categories.
given_category(Tag, Category) :-
    tag_class(Tag, Class),
    covers(Class, Basic),
    class_category(Basic, Category).
%% Universal Dependencies tags a measure word as a noun, and an aspect marker or 被 as an auxiliary.
given_category(Tag, Category) :-
    wider_tag(Tag, Category).

% wider_tag(Tag, Category): a tag of Universal Dependencies covers this category too.
wider_tag('NOUN', cl). wider_tag('NOUN', dcl). wider_tag('AUX', asp). wider_tag('AUX', bei).
