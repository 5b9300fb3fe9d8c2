% Adverbs and conjunctions in Japanese.

%% adverb_leaf(Word): an adverb, conjunction or greeting that is a word in Japanese too, not an ending: 他常常看书.
adverb_leaf(Word) :-
    category(Word, Category),
    adverb_category(Category),
    \+ said_by_ending(Word).

% adverb_category(Category): the leaves that are translated as adverbs.
adverb_category(adv). adverb_category(link). adverb_category(greeting).

%% adverb_offer(Word, Japanese, Rank): a Japanese for an adverb. The lowest Rank wins, and 60 is a guess.
%% A set phrase has its own, つまり: 也就是说他不来.
adverb_offer(Word, Japanese, 0) :-
    adverb_leaf(Word),
    leaf_text(Word, Text),
    set_phrase(Text, Japanese).
%% A lesson comes before all the rest.
adverb_offer(Word, Japanese, -1) :-
    adverb_leaf(Word),
    leaf_text(Word, Text),
    into_japanese(Text, Japanese).
%% 快 before a number says that it is nearly reached: 他快四十岁了.
adverb_offer(Word, 'もうすぐ', 0) :-
    adverb_leaf(Word),
    leaf_text(Word, '快'),
    attached(Word, Head, adverb),
    category(Head, num).
%% A common adverb has one usual Japanese, もう: 他已经来了.
adverb_offer(Word, Japanese, 1) :-
    adverb_leaf(Word),
    leaf_text(Word, Text),
    plain_adverb(Text, Japanese),
    \+ adverb_denied(Word, _).
%% 再 with a count is もう: 再往上挂一点儿.
adverb_offer(Word, 'もう', 0) :-
    adverb_leaf(Word),
    leaf_text(Word, '再'),
    attached(Word, Verb, adverb),
    has_dependent(Verb, quantity),
    \+ negation_of(_, Verb).
%% A word that is a clause by itself takes its sense as a greeting, はい: 好，我去.
adverb_offer(Word, Japanese, 0) :-
    category(Word, greeting),
    leaf_text(Word, Text),
    adverb_sense(Japanese, Text, greeting, _, Rank),
    Rank < 90,
    \+ set_phrase(Text, _),
    \+ commoner_greeting(Text, Rank).
%% 一定 before a state is a guess, きっと: 他一定很忙.
adverb_offer(Word, 'きっと', 0) :-
    adverb_leaf(Word),
    leaf_text(Word, '一定'),
    attached(Word, Verb, adverb),
    is_state(Verb),
    \+ has_dependent(Verb, modal).
%% 多 before an adjective asks how much: 那座山有多高？
adverb_offer(Word, 'どのくらい', 0) :-
    adverb_leaf(Word),
    leaf_text(Word, '多'),
    attached(Word, Adjective, adverb),
    category(Adjective, a),
    token(_, '?').
%% Some have another before a negation, あまり: 我不很累.
adverb_offer(Word, Japanese, 0) :-
    adverb_denied(Word, Japanese).
%% Then come the adverb's senses in the lexicon, よく: 他常常看书.
adverb_offer(Word, Japanese, Rank) :-
    adverb_leaf(Word),
    leaf_text(Word, Text),
    adverb_sense(Japanese, Text, _, _, Low),
    Low < 29,
    Rank is Low + 1.
%% Then its first sense as a noun.
adverb_offer(Word, Japanese, 30) :-
    adverb_leaf(Word),
    leaf_text(Word, Text),
    noun_sense(Japanese, Text, _, _, _, _, 1).
%% Last comes a guess from the derived dictionary: 我不同意完全.
adverb_offer(Word, Japanese, 60) :-
    adverb_leaf(Word),
    leaf_text(Word, Text),
    guessed_word(Japanese, Text, adverb, _, _, yes).

%% commoner_greeting(Text, Rank): the greeting has a Japanese that is preferred to the one of this Rank: 谢谢.
commoner_greeting(Text, Rank) :-
    category(Word, greeting),
    leaf_text(Word, Text),
    adverb_sense(_, Text, greeting, _, Rank),
    adverb_sense(_, Text, greeting, _, Better),
    Better < Rank.

%% adverb_denied(Word, Japanese): what the adverb is when its verb is negated, 一度も: 你怎么不早说？
adverb_denied(Word, Japanese) :-
    attached(Word, Verb, adverb),
    leaf_text(Word, Text),
    denied_adverb(Text, Japanese),
    negation_of(_, Verb).

%% better_adverb(Word, Rank): the adverb has a Japanese that is preferred to the one of this Rank: 他很认真地学习.
better_adverb(Word, Rank) :-
    adverb_offer(Word, _, Rank),
    adverb_offer(Word, _, Better),
    Better < Rank.

%% An adverb takes the best Japanese on offer, よく: 他常常看书.
japanese_word(Word, Japanese, 'ja-adverb') :-
    adverb_offer(Word, Japanese, Rank),
    Rank < 60,
    \+ better_adverb(Word, Rank).

source('ja-adverb', zhja, '').
fires('ja-adverb', '他常常看书。', '常常').

%% It is marked as a guess where only the derived dictionary has it: 她忍不住又回头望了一眼.
japanese_word(Word, Japanese, 'dictionary-guess') :-
    adverb_offer(Word, Japanese, 60),
    \+ better_adverb(Word, 60).

%% The adverb is written as that Japanese: 他常常看书.
ja_piece(Word, 40, 0, Japanese) :-
    adverb_leaf(Word),
    japanese_word(Word, Japanese, _).
%% An adjective used as an adverb is written as its stem, and then its ending: 他/r 强烈/d 反对/?.
ja_piece(Word, 40, 0, Stem) :-
    adjective_adverb(Word, Stem, _).
ja_piece(Word, 41, 0, Ending) :-
    adjective_adverb(Word, _, Ending).

%% adjective_adverb(Word, Stem, Ending): an adverb known only as an adjective takes the form in く or に: 他/r 强烈/d 反对/?.
adjective_adverb(Word, Stem, Ending) :-
    adverb_leaf(Word),
    \+ adverb_offer(Word, _, _),
    leaf_text(Word, Text),
    pattern(_, Japanese, Text, _, 1),
    conjugation(Japanese, Stem, Class),
    inflection(Class, adverbial, Ending).

%% unknown_adverb(Word): no table has a Japanese for this adverb: 他蓦地走了.
unknown_adverb(Word) :-
    adverb_leaf(Word),
    \+ adverb_offer(Word, _, _),
    \+ adjective_adverb(Word, _, _).

%% Such an adverb is named as untranslated: 他蓦地走了.
untranslated(Word) :-
    unknown_adverb(Word).

%% It is only respelled: 他蓦地走了.
ja_piece(Word, 40, 0, Spelling) :-
    unknown_adverb(Word),
    ja_spelling(Word, Spelling).
