% Revising the tokeniser's cuts. cut(Word, Offset, Rule): cut the token after so many characters.
% halves(Word, Offset, Left, Right) gives each way to cut it.

loose(Word, Offset, Left, Right) :-
    halves(Word, Offset, Left, Right),
    token(Word, Text),
    \+ word_class(Text, _, _),
    \+ tagged_name(Word).

tagged_name(Word) :-
    tagged(Word, nr, _).
tagged_name(Word) :-
    tagged(Word, ns, _).

%% An adverb is a word of its own: 很|高, 也|是.
cut(Word, Offset, 'cut-adverb') :-
    loose(Word, Offset, Left, Right),
    short_adverb(Left),
    word_class(Right, Class, _),
    after_adverb_class(Class),
    \+ tagged(Word, n, _).
cut(Word, Offset, 'cut-adverb') :-
    halves(Word, Offset, Left, Right),
    short_adverb(Left),
    copula(Right),
    tagged(Word, v, _).

source('cut-adverb', zhja, '').
fires('cut-adverb', '这座山很高。', '很高').
spares('cut-adverb', '这座山不错。', '不错').

after_adverb_class(v). after_adverb_class(vn). after_adverb_class(a). after_adverb_class(av). after_adverb_class(an).

%% A numeral or demonstrative is cut from its measure word: 两|个, 这|种.
cut(Word, Offset, 'cut-measure') :-
    loose(Word, Offset, Left, Right),
    word_class(Right, q, _),
    counting_text(Left),
    \+ tagged(Word, n, _).
cut(Word, Offset, 'cut-measure') :-
    loose(Word, Offset, _Left, _Right),
    Offset < 3,
    counted_noun(Word).
cut(Word, 1, 'cut-measure') :-
    halves(Word, 1, Left, Right),
    noun_measure(Left),
    word_class(Right, n, _),
    next(Before, Word),
    token(Before, Text),
    numeral_text(Text),
    characters(Before, 1).
cut(Word, 1, 'cut-measure') :-
    loose(Word, 1, Left, Right),
    word_class(Left, q, _),
    word_class(Right, _, _),
    next(Before, Word),
    token(Before, Text),
    counting_text(Text).

%% 一家 is a family and 一面 "while", but before a noun, or after 了 or 有, both are counts: 养了一头牛, 一家公司.
cut(Word, 1, 'cut-measure') :-
    may_count(Word, _Left, _Right),
    next(Word, Noun),
    tagged(Noun, n, _).
cut(Word, 1, 'cut-measure') :-
    may_count(Word, _Left, _Right),
    next(Before, Word),
    token(Before, Text),
    introduces_object(Text),
    next(Word, After),
    \+ shape(After, mark).

may_count(Word, Left, Right) :-
    halves(Word, 1, Left, Right),
    token(Word, Text),
    also_count(Text).

source('cut-measure', zhja, '').
fires('cut-measure', '我有两个哥哥。', '两个').
spares('cut-measure', '我们一起去。', '一起').

counting_text(Text) :-
    halves(_, _, Text, _),
    rough_number(Text).

%% 三|点|半
counted_noun(Word) :-
    halves(Word, 1, Left, _),
    numeral_text(Left),
    character(Word, 2, Unit),
    date_counter(Unit, _),
    halves(Word, 2, _, Rest),
    rough_number(Rest).
%% A count may come fused with its noun too: 一|只|狗.
counted_noun(Word) :-
    halves(Word, 1, Left, _),
    counting_text(Left),
    character(Word, 2, Measure),
    word_class(Measure, q, _),
    halves(Word, 2, _, Noun),
    word_class(Noun, Class, _),
    covers(Class, n),
    \+ date_unit(Measure),
    token(Word, Text),
    \+ dictionary_class(Text, _).

date_unit(Measure) :-
    character(_, 2, Measure),
    date_counter(Measure, _).

counting_text(Text) :-
    halves(_, _, Text, _),
    demonstrative(Text).
counting_text(Text) :-
    token(_, Text),
    demonstrative(Text).
counting_text(Text) :-
    numeral_text(Text).

%% An aspect marker, a preposition or a complement is cut from its verb: 看|着, 送|给, 传|开.
cut(Word, Offset, 'cut-after-verb') :-
    loose(Word, Offset, Left, Right),
    verb_text(Left),
    verb_ending(Right),
    \+ tagged_noun(Word),
    \+ tagged(Word, a, _),
    \+ tagged(Word, d, _).
cut(Word, Offset, 'cut-after-verb') :-
    halves(Word, Offset, Left, Right),
    three_valence_verb(Left),
    giving_verb(Right).

source('cut-after-verb', zhja, '').
fires('cut-after-verb', '我送给他一本书。', '送给').
spares('cut-after-verb', '我看见他了。', '看见').

verb_text(Left) :-
    halves(_, _, Left, _),
    word_class(Left, Class, _),
    covers(Class, v).

verb_ending(Right) :-
    halves(_, _, _, Right),
    aspect_marker(Right).
verb_ending(Right) :-
    halves(_, _, _, Right),
    postverbal_preposition(Right).
verb_ending(Right) :-
    halves(_, _, _, Right),
    direction_complement(Right).
verb_ending(Right) :-
    halves(_, _, _, Right),
    verb_complement(Right).
verb_ending(Right) :-
    halves(_, _, _, Right),
    adjective_complement(Right).

%% A word of position is cut from its noun, as the paper keeps them apart: 实验室|里.
cut(Word, Offset, 'cut-position') :-
    loose(Word, Offset, Left, Right),
    Offset > 1,
    word_class(Right, h, _),
    word_class(Left, n, _).

source('cut-position', fan1992, '2.1').
fires('cut-position', '他是世界上最高的人。', '世界上').
spares('cut-position', '他在家里。', '家里').

%% A phrase that no dictionary lists is cut into the two words that it is made of: 感谢|你.
cut(Word, Offset, 'cut-phrase') :-
    loose(Word, Offset, Left, Right),
    word_class(Left, _, _),
    word_class(Right, _, _),
    token(Word, Text),
    \+ dictionary_class(Text, _),
    \+ numeral_text(Text),
    \+ tagged_noun(Word),
    \+ better_halves(Word, Offset).
cut(Word, 1, 'cut-phrase') :-
    loose(Word, 1, Left, Right),
    characters(Word, 3),
    verb_text(Left),
    \+ usual_class(Left, n),
    \+ usual_class(Left, a),
    word_class(Right, n, _),
    token(Word, Text),
    \+ dictionary_class(Text, n).
cut(Word, Offset, 'cut-phrase') :-
    loose(Word, Offset, Left, Right),
    Offset > 1,
    personal_pronoun(Right),
    \+ word_class(Left, _, _),
    \+ tagged_noun(Word).
cut(Word, Offset, 'cut-phrase') :-
    halves(Word, Offset, Left, Right),
    attributive_particle(Right),
    personal_pronoun(Left).
cut(Word, Offset, 'cut-phrase') :-
    halves(Word, Offset, Left, Right),
    two_words(Left, Right).

source('cut-phrase', zhja, '').
fires('cut-phrase', '我很感谢你。', '感谢你').
spares('cut-phrase', '我买了录音机。', '录音机').

tagged_noun(Word) :-
    tagged(Word, Class, _),
    nominal_tag(Class).

nominal_tag(n). nominal_tag(vn). nominal_tag(an). nominal_tag(t). nominal_tag(s).

%% Of two ways to cut a phrase into words, the later cut is taken.
better_halves(Word, Offset) :-
    halves(Word, Offset, _, _),
    halves(Word, Later, Left, Right),
    Later > Offset,
    word_class(Left, _, _),
    word_class(Right, _, _).
