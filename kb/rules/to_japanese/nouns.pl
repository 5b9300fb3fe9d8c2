% Chinese noun phrases in Japanese. ja_child(Head, Rank, Order, Word) nests one phrase in another.

%% A leaf is translated whole where the lexicon has it, and otherwise part by part from the left.
noun_leaf(Word) :-
    category(Word, Category),
    noun_category(Category),
    \+ absorbed_second(Word).
noun_category(n). noun_category(t). noun_category(pron).

%% The second part of a liheci that was moved to the front is said by its verb.
absorbed_second(Word) :-
    glossed(First, Word, _),
    Word < First.

in_leaf(Word, Leaf) :-
    noun_leaf(Leaf),
    tree_leaf(Leaf, Last, _),
    token(Word, _),
    Leaf =< Word,
    Word =< Last.

stretch_text(Word, Word, Text) :-
    in_leaf(Word, _),
    token(Word, Text).
stretch_text(From, To, Text) :-
    run(From, To, Text),
    in_leaf(From, Leaf),
    in_leaf(To, Leaf).

%% noun_offer(From, To, Japanese, Rank): the longest wins, and then the lowest rank.
noun_offer(From, To, Japanese, 1) :-
    stretch_text(From, To, Text),
    glossary(Text, Japanese),
    Japanese \= ''.
noun_offer(From, To, Japanese, 2) :-
    stretch_text(From, To, Text),
    pronoun_japanese(Text, Japanese).
noun_offer(From, To, Japanese, Rank) :-
    stretch_text(From, To, Text),
    noun_sense(Japanese, Text, _, _, _, _, Low),
    \+ a_name(From, To),
    Rank is Low + 10.
noun_offer(Word, Word, Japanese, 3) :-
    in_leaf(Word, Leaf),
    in_leaf(Before, Leaf),
    next(Before, Word),
    role(Before, nr),
    token(Word, Text),
    title_japanese(Text, Japanese).
noun_offer(Word, Word, Japanese, 30) :-
    in_leaf(Word, _),
    token(Word, Text),
    pattern(_, Verb, Text, _, 1),
    conjugation(Verb, Japanese, suru).
noun_offer(Word, Word, Japanese, 35) :-
    in_leaf(Word, _),
    spelled(Word),
    \+ named_with_title(Word, _, _),
    \+ supposed_name(Word),
    ja_spelling(Word, Japanese).
noun_offer(Word, Word, Japanese, 61) :-
    in_leaf(Word, _),
    spelled(Word),
    supposed_name(Word),
    ja_spelling(Word, Japanese).
noun_offer(Word, Word, Japanese, 60) :-
    in_leaf(Word, _),
    token(Word, Text),
    guessed_word(Japanese, Text, noun, _, _, yes).
noun_offer(Word, Word, Japanese, 65) :-
    in_leaf(Word, _),
    token(Word, Text),
    guessed_word(Verb, Text, predicate, _, _, yes),
    conjugation(Verb, Japanese, Class),
    nominal_stem(Class).
noun_offer(Word, Word, Japanese, 70) :-
    in_leaf(Word, _),
    ja_spelling(Word, Japanese),
    known_japanese(Japanese).
nominal_stem(suru). nominal_stem(na).

known_japanese(Text) :-
    ja_spelling(_, Text),
    noun_sense(Text, _, _, _, _, _, _).
known_japanese(Text) :-
    ja_spelling(_, Text),
    guessed_word(Text, _, noun, _, _, _).

supposed_name(Word) :-
    unlisted(Word),
    tagged_name(Word),
    token(Word, Text),
    \+ dictionary_class(Text, _).

a_name(Word, Word) :-
    role(Word, nr),
    characters(Word, 1).

%% two_offer(Word, First, Second, Rank): one token as two pieces. An adjective, a verb, a title or two nouns.
two_offer(Word, Stem, Ending, Rank) :-
    in_leaf(Word, _),
    token(Word, Text),
    pattern(_, Japanese, Text, _, 1),
    conjugation(Japanese, Stem, Class),
    Class \= suru,
    part_form(Word, Class, Form, Rank),
    inflection(Class, Form, Ending).
two_offer(Word, Name, Title, 34) :-
    in_leaf(Word, _),
    named_with_title(Word, Name, Title).
two_offer(Word, Noun, Suffix, 40) :-
    in_leaf(Word, _),
    halves(Word, _, Left, Right),
    noun_sense(Noun, Left, _, _, _, _, 1),
    plain_suffix(Right, Suffix).
two_offer(Word, Noun, Second, 62) :-
    in_leaf(Word, _),
    halves(Word, Offset, Left, Right),
    noun_sense(Noun, Left, _, _, _, _, 1),
    noun_sense(Second, Right, _, _, _, _, 1),
    \+ later_halves(Word, Offset),
    \+ position_japanese(Right, _).

later_halves(Word, Offset) :-
    halves(Word, Offset, _, _),
    halves(Word, Later, Left, Right),
    Later > Offset,
    noun_sense(_, Left, _, _, _, _, 1),
    noun_sense(_, Right, _, _, _, _, 1).

part_form(Word, Class, attributive, 5) :-
    in_leaf(Word, Leaf),
    next(Word, After),
    in_leaf(After, Leaf),
    role(Word, a),
    adjective_class(Class).
part_form(Word, Class, stem, 45) :-
    in_leaf(Word, _),
    inflection(Class, stem, _),
    Class \= i.

named_with_title(Word, Name, Title) :-
    role(Word, nr),
    halves(Word, Offset, _, Right),
    title_japanese(Right, Title),
    ja_halves(Word, Offset, Name, _).
named_with_title(Word, Name, 'さん') :-
    role(Word, nr),
    characters(Word, 2),
    halves(Word, 1, Left, Right),
    familiar_prefix(Left),
    \+ title_japanese(Right, _),
    ja_halves(Word, 1, _, Name).

offer_rank(From, To, Rank) :-
    noun_offer(From, To, _, Rank).
offer_rank(Word, Word, Rank) :-
    two_offer(Word, _, _, Rank).
offer_rank(Word, Word, 99) :-
    in_leaf(Word, _).

worse_offer(From, To, Rank) :-
    offer_rank(From, To, Rank),
    offer_rank(From, Further, _),
    Further > To.
worse_offer(From, To, Rank) :-
    offer_rank(From, To, Rank),
    offer_rank(From, To, Better),
    Better < Rank.
won_offer(From, To, Rank) :-
    offer_rank(From, To, Rank),
    \+ worse_offer(From, To, Rank).

:- table noun_part/4.
%% noun_part(From, To, Leaf, Rank)
noun_part(Leaf, To, Leaf, Rank) :-
    noun_leaf(Leaf),
    won_offer(Leaf, To, Rank).
noun_part(From, To, Leaf, Rank) :-
    noun_part(_, Before, Leaf, _),
    next(Before, From),
    in_leaf(From, Leaf),
    won_offer(From, To, Rank).

%% japanese_word(Word, Japanese, Rule): the translation of a word.
noun_japanese(From, Japanese, 'ja-noun') :-
    noun_part(From, To, _, Rank),
    Rank < 60,
    noun_offer(From, To, Japanese, Rank).
noun_japanese(From, Japanese, 'ja-noun') :-
    noun_part(From, From, _, Rank),
    Rank < 60,
    two_offer(From, Japanese, _, Rank).
source('ja-noun', fan1992, '4').
fires('ja-noun', '他翻译技术文献。', '技术').

noun_japanese(Word, Japanese, 'dictionary-guess') :-
    noun_part(Word, Word, _, Rank),
    Rank >= 60,
    noun_offer(Word, Word, Japanese, Rank).
noun_japanese(Word, Japanese, 'dictionary-guess') :-
    noun_part(Word, Word, _, Rank),
    Rank >= 60,
    two_offer(Word, Japanese, _, Rank).

japanese_word(Word, Japanese, Rule) :-
    noun_japanese(Word, Japanese, Rule).

ja_child(Leaf, 50, Word, Word) :-
    noun_part(Word, _, Leaf, _),
    Word > Leaf.
ja_piece(Word, 40, 0, Japanese) :-
    noun_japanese(Word, Japanese, _).
ja_piece(Word, 41, 0, Second) :-
    noun_part(Word, Word, _, Rank),
    two_offer(Word, _, Second, Rank),
    \+ plain_location(Word).
ja_piece(Word, 40, 0, Spelling) :-
    noun_part(Word, _, _, 99),
    ja_spelling(Word, Spelling).
untranslated(Word) :-
    noun_part(Word, _, _, 99).

%% 街上 and 家里 are only the street and the home.
plain_location(Word) :-
    halves(Word, _, Left, Right),
    silent_position(Right),
    noun_sense(_, Left, Class, _, _, _, 1),
    spacious(Class).

%% A person or a place owns what follows it in a compound: 北京の天気.
ja_piece(Word, 42, 0, 'の') :-
    noun_part(Word, To, Leaf, _),
    next(To, After),
    in_leaf(After, Leaf),
    noun_japanese(Word, Japanese, _),
    token(To, Text),
    noun_sense(Japanese, Text, Class, _, _, _, _),
    owning_class(Class),
    \+ characters(After, 1).
owning_class(kin). owning_class(city). owning_class(school). owning_class(home). owning_class(room).
owning_class(time_point). owning_class(season).

%% Modifiers stand before their noun, in the Chinese order. Numerals and suffixes follow their head.
ja_child(Head, 10, Word, Word) :-
    attached(Word, Head, Relation),
    before_head(Relation),
    \+ floats(Word, _),
    \+ article(Word).
ja_child(Head, 60, Word, Word) :-
    attached(Word, Head, Relation),
    after_head(Relation),
    \+ silent_measure(Word).
ja_child(Head, 70, Word, Word) :-
    attached(Word, Head, conjunct),
    \+ tree_verb(Head).
ja_child(Head, 1, Word, Word) :-
    attached(Word, Head, mark),
    Word < Head.
ja_child(Head, 399, Word, Word) :-
    attached(Word, Head, mark),
    Word > Head.
ja_child(Head, 2, Word, Word) :-
    attached(Word, Head, conjunction),
    \+ tree_verb(Head).
before_head(modifier). before_head(owner). before_head(count). before_head(attribute). before_head(compound).
before_head(located).
after_head(suffix). after_head(numeral). after_head(measure). after_head(counted).

ja_piece(Word, 40, 0, Japanese) :-
    category(Word, conj),
    leaf_text(Word, Text),
    conjunction_japanese(Text, Japanese).
ja_piece(Word, 40, 0, Japanese) :-
    category(Word, Category),
    suffix_category(Category),
    leaf_text(Word, Text),
    suffix_japanese(Text, Japanese).
untranslated(Word) :-
    category(Word, suf),
    leaf_text(Word, Text),
    \+ suffix_japanese(Text, _).
suffix_category(suf). suffix_category(self). suffix_category(extra).

ja_piece(Word, 400, 0, 'の') :-
    has_dependent(Word, de),
    \+ tree_verb(Word),
    \+ attached(Word, _, manner).
ja_piece(Word, 400, 0, 'の') :-
    attached(Word, _, owner).
ja_piece(Word, 400, 0, 'の') :-
    attached(Word, Verb, time),
    tree_leaf(Word, Last, t),
    next(Last, After),
    attached(After, Verb, time),
    category(After, t),
    \+ every_time_word(Word),
    \+ takes_ni(Word).
ja_piece(Word, 400, 0, 'の') :-
    attached(Word, Head, compound),
    \+ counted_by(Head, _),
    \+ counted_by(Word, _),
    \+ every_time_word(Word),
    \+ role(Word, nr).
every_time_word(Word) :-
    token(Word, Text),
    every_word(Text).

%% A word of position follows の, or says nothing that the noun does not.
silent_place(Word) :-
    category(Word, loc),
    leaf_text(Word, Text),
    silent_position(Text),
    attached(Noun, Word, located),
    noun_is(Noun, Class),
    roomy(Class, Text).

position_of(Word, Japanese) :-
    category(Word, loc),
    leaf_text(Word, Text),
    position_japanese(Text, Japanese).
position_of(Word, Japanese) :-
    category(Word, loc),
    leaf_text(Word, Text),
    \+ position_japanese(Text, _),
    noun_sense(Japanese, Text, _, _, _, _, 1).
position_of(Word, Japanese) :-
    category(Word, loc),
    leaf_text(Word, Text),
    \+ position_japanese(Text, _),
    \+ noun_sense(_, Text, _, _, _, _, 1),
    halves(Word, _, Left, '儿'),
    noun_sense(Japanese, Left, _, _, _, _, 1).

ja_piece(Word, 40, 0, Japanese) :-
    position_of(Word, Japanese),
    \+ silent_place(Word).
ja_piece(Word, 39, 0, 'の') :-
    category(Word, loc),
    has_dependent(Word, located),
    \+ silent_place(Word).
untranslated(Word) :-
    category(Word, loc),
    \+ position_of(Word, _).

ja_piece(Word, 40, 0, Japanese) :-
    category(Word, closer),
    leaf_text(Word, Text),
    closer_japanese(Text, Japanese, _, _),
    attached(Noun, Word, located),
    \+ counted_by(Noun, _).
ja_piece(Word, 40, 0, Japanese) :-
    category(Word, closer),
    leaf_text(Word, Text),
    closer_japanese(Text, _, _, Japanese),
    \+ after_plain_noun(Word).
after_plain_noun(Word) :-
    attached(Noun, Word, located),
    \+ counted_by(Noun, _).
ja_child(Word, 10, Verb, Verb) :-
    attached(Verb, Word, clause),
    category(Word, closer).
