% Revising the tokeniser's cuts. halves(Word, Offset, Left, Right) gives each way to cut a token in two.
% cut(Word, Offset, Rule): the token is two words, and the first has Offset characters.

%% loose(Word, Offset, Left, Right): the token reads as Left + Right, and is neither a word of the lexicon nor a name.
loose(Word, Offset, Left, Right) :-
    halves(Word, Offset, Left, Right),
    token(Word, Text),
    \+ word_class(Text, _, _),
    \+ tagged_name(Word).

%% tagged_name(Word): the tagger takes the token for a proper name.
%% The name of a person: 王小明来了.
tagged_name(Word) :-
    tagged(Word, nr, _).
%% The name of a place or a body: 他住在北京.
tagged_name(Word) :-
    tagged(Word, ns, _).

%% An adverb is cut from the verb or adjective after it: 这座山很高.
cut(Word, Offset, 'cut-adverb') :-
    loose(Word, Offset, Left, Right),
    short_adverb(Left),
    word_class(Right, Class, _),
    after_adverb_class(Class),
    \+ tagged(Word, n, _).
%% An adverb is cut from 是 even where the lexicon lists the whole, if that is tagged as a verb: 他就是老师.
cut(Word, Offset, 'cut-adverb') :-
    halves(Word, Offset, Left, Right),
    short_adverb(Left),
    copula(Right),
    tagged(Word, v, _).

source('cut-adverb', zhja, '').
fires('cut-adverb', '这座山很高。', '很高').
spares('cut-adverb', '这座山不错。', '不错').

% after_adverb_class(Class): the classes that an adverb modifies, which are those of verbs and adjectives.
after_adverb_class(v). after_adverb_class(vn). after_adverb_class(a). after_adverb_class(av). after_adverb_class(an).

%% A numeral or demonstrative is cut from its measure word: 我有两个哥哥.
cut(Word, Offset, 'cut-measure') :-
    loose(Word, Offset, Left, Right),
    word_class(Right, q, _),
    counting_text(Left),
    \+ tagged(Word, n, _).
%% A count that came fused with what follows it is cut on both sides of the measure word: 现在三点半.
cut(Word, Offset, 'cut-measure') :-
    loose(Word, Offset, _Left, _Right),
    Offset < 3,
    counted_noun(Word).
%% After a numeral of one character, a measure word is cut from its noun even where the whole is listed: 屋里有六个人.
cut(Word, 1, 'cut-measure') :-
    halves(Word, 1, Left, Right),
    noun_measure(Left),
    word_class(Right, n, _),
    next(Before, Word),
    token(Before, Text),
    numeral_text(Text),
    characters(Before, 1).
%% After a numeral or demonstrative, an unlisted token that opens with a measure word is cut there: 那棵树很高.
cut(Word, 1, 'cut-measure') :-
    loose(Word, 1, Left, Right),
    word_class(Left, q, _),
    word_class(Right, _, _),
    next(Before, Word),
    token(Before, Text),
    counting_text(Text).

%% 一家 is a family and 一面 "while", but before a noun both are counts: 一家公司倒闭了.
cut(Word, 1, 'cut-measure') :-
    may_count(Word, _Left, _Right),
    next(Word, Noun),
    tagged(Noun, n, _).
%% So they are after 了, 着, 是 or 有, where an object begins: 这是一家很大的公司.
cut(Word, 1, 'cut-measure') :-
    may_count(Word, _Left, _Right),
    next(Before, Word),
    token(Before, Text),
    introduces_object(Text),
    next(Word, After),
    \+ shape(After, mark).

%% may_count(Word, Left, Right): a word of its own that also reads as 一 with a measure word: 一家公司倒闭了.
may_count(Word, Left, Right) :-
    halves(Word, 1, Left, Right),
    token(Word, Text),
    also_count(Text).

source('cut-measure', zhja, '').
fires('cut-measure', '我有两个哥哥。', '两个').
spares('cut-measure', '我们一起去。', '一起').

%% counting_text(Text): a token, or a piece of one, that a measure word can follow.
%% 半 or 多 at the head of a token: 我等了半个小时.
counting_text(Text) :-
    halves(_, _, Text, _),
    rough_number(Text).

%% counted_noun(Word): the token holds a number, a measure word and a third word.
%% A time or a date with 半 or 多: 现在三点半.
counted_noun(Word) :-
    halves(Word, 1, Left, _),
    numeral_text(Left),
    character(Word, 2, Unit),
    date_counter(Unit, _),
    halves(Word, 2, _, Rest),
    rough_number(Rest).
%% A count with its noun: 我有一只狗.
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

%% date_unit(Measure): the second character of a token is a unit of the calendar or the clock: 现在三点半.
date_unit(Measure) :-
    character(_, 2, Measure),
    date_counter(Measure, _).

%% A demonstrative at the head of a token: 这种花很香.
counting_text(Text) :-
    halves(_, _, Text, _),
    demonstrative(Text).
%% A demonstrative that is a token of its own: 这是书.
counting_text(Text) :-
    token(_, Text),
    demonstrative(Text).
%% A numeral: 我有两个哥哥.
counting_text(Text) :-
    numeral_text(Text).

%% An aspect marker, a preposition or a complement is cut from its verb: 他住在北京.
cut(Word, Offset, 'cut-after-verb') :-
    loose(Word, Offset, Left, Right),
    verb_text(Left),
    verb_ending(Right),
    \+ tagged_noun(Word),
    \+ tagged(Word, a, _),
    \+ tagged(Word, d, _).
%% 给 is cut from a three-valence verb even where the lexicon lists the whole: 我送给他一本书.
cut(Word, Offset, 'cut-after-verb') :-
    halves(Word, Offset, Left, Right),
    three_valence_verb(Left),
    giving_verb(Right).

source('cut-after-verb', zhja, '').
fires('cut-after-verb', '我送给他一本书。', '送给').
spares('cut-after-verb', '我看见他了。', '看见').

%% verb_text(Left): the first piece of a token is a word that the lexicon lists as a verb: 他住在北京.
verb_text(Left) :-
    halves(_, _, Left, _),
    word_class(Left, Class, _),
    covers(Class, v).

%% verb_ending(Right): the last piece of a token is a word that clings to the verb before it.
%% A preposition that can follow a verb: 他住在北京.
verb_ending(Right) :-
    halves(_, _, _, Right),
    postverbal_preposition(Right).
%% A complement of direction: 他拿出来一本书.
verb_ending(Right) :-
    halves(_, _, _, Right),
    direction_complement(Right).
%% A verb as a complement of result, a list that has the aspect markers too: 我听懂了.
verb_ending(Right) :-
    halves(_, _, _, Right),
    verb_complement(Right).
%% An adjective as a complement of result: 我吃饱了.
verb_ending(Right) :-
    halves(_, _, _, Right),
    adjective_complement(Right).

%% A listed word that is no verb takes no complement. Before one, it is a modal and its verb: 你能干好这份工作.
cut(Word, 1, 'cut-modal') :-
    halves(Word, 1, Left, Right),
    modal_verb(Left),
    word_class(Right, Class, _),
    covers(Class, v),
    read_link(_Complement, Word, result),
    token(Word, Text),
    word_class(Text, _, _),
    \+ word_class(Text, v, _),
    \+ word_class(Text, vn, _).

source('cut-modal', zhja, '').
fires('cut-modal', '你能干好这份工作。', '能干').
spares('cut-modal', '她很能干。', '能干').

%% A bare 一 counts no noun. Before a noun that ends in a preposition with an object, the cut is one character later:
%% 输的一方向裁判道歉.
cut(Word, 1, 'cut-preposition') :-
    halves(Word, 1, _Left, Right),
    usual_class(Right, p),
    next(Number, Word),
    token(Number, '一'),
    read_link(Number, _, count),
    read_link(Word, _Object, compound),
    \+ after_pointer(Number).

%% after_pointer(Word): a demonstrative stands right before the word, and lets 一 do without a measure word.
after_pointer(Word) :-
    token(Before, Text),
    demonstrative(Text),
    next(Before, Word).

source('cut-preposition', zhja, '').
fires('cut-preposition', '输的一方向裁判道歉。', '方向').
spares('cut-preposition', '这一方向很重要。', '方向').

%% A word of position is cut from its noun, as the paper keeps them apart: 他是世界上最高的人.
cut(Word, Offset, 'cut-position') :-
    loose(Word, Offset, Left, Right),
    Offset > 1,
    word_class(Right, h, _),
    word_class(Left, n, _).

source('cut-position', fan1992, '2.1').
fires('cut-position', '他是世界上最高的人。', '世界上').
spares('cut-position', '他在家里。', '家里').

%% A phrase that no dictionary lists is cut into the two words that it is made of: 我很感谢你.
cut(Word, Offset, 'cut-phrase') :-
    loose(Word, Offset, Left, Right),
    word_class(Left, _, _),
    word_class(Right, _, _),
    token(Word, Text),
    \+ dictionary_class(Text, _),
    \+ numeral_text(Text),
    \+ read_as(Word, n),
    \+ tagged_noun(Word),
    \+ better_halves(Word, Offset).
%% A verb of one character is cut from an object of two, unless a dictionary has the whole as a noun: 他喜欢踢足球.
cut(Word, 1, 'cut-phrase') :-
    loose(Word, 1, Left, Right),
    characters(Word, 3),
    \+ read_as(Word, n),
    verb_text(Left),
    \+ usual_class(Left, n),
    \+ usual_class(Left, a),
    word_class(Right, n, _),
    token(Word, Text),
    \+ dictionary_class(Text, n).
%% A closing pronoun is cut off even where the lexicon does not know what stands before it: 我好想你.
cut(Word, Offset, 'cut-phrase') :-
    loose(Word, Offset, Left, Right),
    Offset > 1,
    personal_pronoun(Right),
    \+ word_class(Left, _, _),
    \+ tagged_noun(Word).
%% 的 is cut from a pronoun: 我不吃辣，我的家人也不吃.
cut(Word, Offset, 'cut-phrase') :-
    halves(Word, Offset, Left, Right),
    attributive_particle(Right),
    personal_pronoun(Left).

source('cut-phrase', zhja, '').
fires('cut-phrase', '我很感谢你。', '感谢你').
spares('cut-phrase', '我买了录音机。', '录音机').

%% A pair that we or the user list as two words is cut, whatever the dictionaries and the weights say: 我不能去.
cut(Word, Offset, 'cut-listed') :-
    halves(Word, Offset, Left, Right),
    two_words(Left, Right).

source('cut-listed', zhja, '').
fires('cut-listed', '我不能去。', '不能').

%% tagged_noun(Word): the tagger takes the token for a common noun of some kind: 我买了录音机.
tagged_noun(Word) :-
    tagged(Word, Class, _),
    nominal_tag(Class).

% nominal_tag(Class): the tags of a word in use as a common noun, with those of time and place.
nominal_tag(n). nominal_tag(vn). nominal_tag(an). nominal_tag(t). nominal_tag(s).

%% better_halves(Word, Offset): a later cut also gives two words of the lexicon. Of two such cuts, the later is taken.
better_halves(Word, Offset) :-
    halves(Word, Offset, _, _),
    halves(Word, Later, Left, Right),
    Later > Offset,
    word_class(Left, _, _),
    word_class(Right, _, _).
