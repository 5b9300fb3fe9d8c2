% Adverbs and conjunctions in Japanese.

adverb_leaf(Word) :-
    category(Word, Category),
    adverb_category(Category),
    \+ said_by_ending(Word).
adverb_category(adv). adverb_category(link). adverb_category(greeting).

adverb_offer(Word, Japanese, 0) :-
    adverb_leaf(Word),
    leaf_text(Word, Text),
    set_phrase(Text, Japanese).
adverb_offer(Word, Japanese, 1) :-
    adverb_leaf(Word),
    leaf_text(Word, Text),
    plain_adverb(Text, Japanese),
    \+ adverb_denied(Word, _).
adverb_offer(Word, Japanese, 0) :-
    adverb_denied(Word, Japanese).
adverb_offer(Word, Japanese, Rank) :-
    adverb_leaf(Word),
    leaf_text(Word, Text),
    adverb_sense(Japanese, Text, _, _, Low),
    Rank is Low + 1.
adverb_offer(Word, Japanese, 30) :-
    adverb_leaf(Word),
    leaf_text(Word, Text),
    noun_sense(Japanese, Text, _, _, _, _, 1).
adverb_offer(Word, Japanese, 60) :-
    adverb_leaf(Word),
    leaf_text(Word, Text),
    guessed_word(Japanese, Text, adverb, _, _, yes).

adverb_denied(Word, Japanese) :-
    attached(Word, Verb, adverb),
    leaf_text(Word, Text),
    denied_adverb(Text, Japanese),
    negation_of(_, Verb).

better_adverb(Word, Rank) :-
    adverb_offer(Word, _, Rank),
    adverb_offer(Word, _, Better),
    Better < Rank.
japanese_word(Word, Japanese, 'ja-adverb') :-
    adverb_offer(Word, Japanese, Rank),
    Rank < 60,
    \+ better_adverb(Word, Rank).
source('ja-adverb', zhja, '').
fires('ja-adverb', '他常常看书。', '常常').
japanese_word(Word, Japanese, 'dictionary-guess') :-
    adverb_offer(Word, Japanese, 60),
    \+ better_adverb(Word, 60).

ja_piece(Word, 40, 0, Japanese) :-
    adverb_leaf(Word),
    japanese_word(Word, Japanese, _).
ja_piece(Word, 40, 0, Stem) :-
    adjective_adverb(Word, Stem, _).
ja_piece(Word, 41, 0, Ending) :-
    adjective_adverb(Word, _, Ending).

adjective_adverb(Word, Stem, Ending) :-
    adverb_leaf(Word),
    \+ adverb_offer(Word, _, _),
    leaf_text(Word, Text),
    pattern(_, Japanese, Text, _, 1),
    conjugation(Japanese, Stem, Class),
    inflection(Class, adverbial, Ending).

unknown_adverb(Word) :-
    adverb_leaf(Word),
    \+ adverb_offer(Word, _, _),
    \+ adjective_adverb(Word, _, _).
untranslated(Word) :-
    unknown_adverb(Word).
ja_piece(Word, 40, 0, Spelling) :-
    unknown_adverb(Word),
    ja_spelling(Word, Spelling).
