% The Japanese of a noun or a compound. It is translated whole where the lexicon has it, and otherwise part by part
% from the left: the longest entry wins, and then the lowest rank.

%% noun_leaf(Word): a noun, time word or pronoun of the tree that needs a Japanese of its own: 人口是一亿左右.
noun_leaf(Word) :-
    category(Word, Category),
    noun_category(Category),
    \+ absorbed_second(Word).

% noun_category(Category): the leaves that are translated as nouns.
noun_category(n). noun_category(t). noun_category(pron).

%% absorbed_second(Word): the second part of a liheci, moved to the front, which its verb says: 这个婚我不结了.
absorbed_second(Word) :-
    glossed(First, Word, _),
    Word < First.
%% So is one that the parse has left a leaf of its own.
absorbed_second(Word) :-
    glossed(First, Word, _),
    attached(Word, First, object).

%% in_leaf(Word, Leaf): Word is one of the tokens of the noun or compound that starts at Leaf: 人口是一亿左右.
in_leaf(Word, Leaf) :-
    noun_leaf(Leaf),
    tree_leaf(Leaf, Last, _),
    token(Word, _),
    Leaf =< Word,
    Word =< Last.

%% stretch_text(From, To, Text): a stretch of a noun that may be looked up as one entry.
%% One token: 我买书.
stretch_text(Word, Word, Text) :-
    in_leaf(Word, _),
    token(Word, Text).
%% Several tokens of a compound: 他研究机器翻译系统.
stretch_text(From, To, Text) :-
    run(From, To, Text),
    in_leaf(From, Leaf),
    in_leaf(To, Leaf),
    \+ holds_term(From, To).

%% holds_term(From, To): a longer stretch, which is no term itself, would hide a term of the glossary: 这是纠错码理论.
holds_term(From, To) :-
    run(From, To, Whole),
    token(Word, Text),
    glossary(Text, _),
    Word >= From,
    Word =< To,
    To > From,
    \+ glossary(Whole, _).

%% noun_offer(From, To, Japanese, Rank): a Japanese for a stretch of a noun. From Rank 60 on it is a guess.
%% A technical term has its Japanese in the glossary, 誤り訂正符号: 他研究纠错码.
noun_offer(From, To, Japanese, -2) :-
    stretch_text(From, To, Text),
    glossary(Text, Japanese),
    Japanese \= ''.
%% Then comes the Japanese that a lesson gives it.
noun_offer(From, To, Japanese, -1) :-
    stretch_text(From, To, Text),
    into_japanese(Text, Japanese).
%% A pronoun has its own, 私たち: 我们去.
noun_offer(From, To, Japanese, 2) :-
    stretch_text(From, To, Text),
    pronoun_japanese(Text, Japanese).
%% A noun takes a sense from the lexicon, unless it is a surname there, 本: 我买书.
noun_offer(From, To, Japanese, Rank) :-
    stretch_text(From, To, Text),
    noun_sense(Japanese, Text, _, _, _, _, Low),
    Low < 20,
    \+ a_name(From, To),
    Rank is Low + 10.
%% A title after a name is the Japanese title: 田中先生来了.
noun_offer(Word, Word, Japanese, 3) :-
    noun_leaf(Word),
    title_after(_, Word),
    leaf_text(Word, Text),
    title_japanese(Text, Japanese).
%% A title after a name in one leaf is the Japanese title, though no compound rule joins the two: 总/nr 经理/n 来/v.
noun_offer(Word, Word, Japanese, 3) :-
    in_leaf(Word, Leaf),
    in_leaf(Before, Leaf),
    next(Before, Word),
    role(Before, nr),
    token(Word, Text),
    title_japanese(Text, Japanese).
%% A verb used as a noun is the stem of its する verb, 翻訳: 他的翻译很好.
noun_offer(Word, Word, Japanese, 30) :-
    in_leaf(Word, _),
    token(Word, Text),
    pattern(_, Verb, Text, _, 1),
    conjugation(Verb, Japanese, suru).
%% A name, a number or a foreign word is respelled, 魯迅: 鲁迅来了.
noun_offer(Word, Word, Japanese, 35) :-
    in_leaf(Word, _),
    spelled(Word),
    \+ named_with_title(Word, _, _),
    \+ supposed_name(Word),
    ja_spelling(Word, Japanese).
%% A name that only the tagger vouches for is respelled as a guess: 马晓岚来了.
noun_offer(Word, Word, Japanese, 61) :-
    in_leaf(Word, _),
    spelled(Word),
    supposed_name(Word),
    ja_spelling(Word, Japanese).
%% A noun of the derived dictionary is a guess, 前妻: 他从我这儿借书.
noun_offer(Word, Word, Japanese, 60) :-
    in_leaf(Word, _),
    token(Word, Text),
    guessed_word(Japanese, Text, noun, _, _, yes).
%% So is the stem of a する verb or な adjective from that dictionary: 我喜欢她的温柔.
noun_offer(Word, Word, Japanese, 65) :-
    in_leaf(Word, _),
    token(Word, Text),
    guessed_word(Verb, Text, predicate, _, _, yes),
    conjugation(Verb, Japanese, Class),
    nominal_stem(Class).
%% Last comes the word in Japanese characters, where that is a Japanese noun: 我看见了电车.
noun_offer(Word, Word, Japanese, 70) :-
    in_leaf(Word, _),
    ja_spelling(Word, Japanese),
    known_japanese(Japanese).

% nominal_stem(Class): the conjugation classes whose stem is a noun by itself, as in 翻訳する and 健康だ.
nominal_stem(suru). nominal_stem(na).

%% known_japanese(Text): the respelling of a word of the sentence is itself a Japanese noun.
%% In the core lexicon: 我去神社.
known_japanese(Text) :-
    ja_spelling(_, Text),
    noun_sense(Text, _, _, _, _, _, _).
%% In the derived dictionary: 他的前妻来了.
known_japanese(Text) :-
    ja_spelling(_, Text),
    guessed_word(Text, _, noun, _, _, _).

%% supposed_name(Word): the tagger takes the word for a name, and no dictionary has it: 马晓岚来了.
supposed_name(Word) :-
    unlisted(Word),
    tagged_name(Word),
    token(Word, Text),
    \+ dictionary_class(Text, _).

%% a_name(From, To): one character used as a surname, which is not to be read as a common noun: 我姓王.
a_name(Word, Word) :-
    role(Word, nr),
    characters(Word, 1).

%% two_offer(Word, First, Second, Rank): a Japanese in two pieces for one token of a noun, ranked with noun_offer.
%% An adjective or a verb that is part of a noun is a stem and an ending, 新しい: 我/r 买/v 了/u 新/a 电脑/n.
two_offer(Word, Stem, Ending, Rank) :-
    in_leaf(Word, _),
    token(Word, Text),
    pattern(_, Japanese, Text, _, 1),
    conjugation(Japanese, Stem, Class),
    Class \= suru,
    part_form(Word, Class, Form, Rank),
    inflection(Class, Form, Ending).
%% A name with a title is the name and the Japanese title, 王先生: 王老师/nr 来/v 了/u.
two_offer(Word, Name, Title, 34) :-
    in_leaf(Word, _),
    named_with_title(Word, Name, Title).
%% A noun with a suffix is the noun and the suffix's Japanese, 子供たち: 孩子们/n 来/v 了/u.
two_offer(Word, Noun, Suffix, 40) :-
    in_leaf(Word, _),
    halves(Word, _, Left, Right),
    noun_sense(Noun, Left, _, _, _, _, 1),
    plain_suffix(Right, Suffix).
%% A word made of two known nouns is guessed to be the two: 车窗很大.
two_offer(Word, Noun, Second, 62) :-
    in_leaf(Word, _),
    halves(Word, Offset, Left, Right),
    noun_sense(Noun, Left, _, _, _, _, 1),
    noun_sense(Second, Right, _, _, _, _, 1),
    \+ later_halves(Word, Offset),
    \+ position_japanese(Right, _).

%% later_halves(Word, Offset): the token also divides into two known nouns further to the right: 火车站在哪里？
later_halves(Word, Offset) :-
    halves(Word, Offset, _, _),
    halves(Word, Later, Left, Right),
    Later > Offset,
    noun_sense(_, Left, _, _, _, _, 1),
    noun_sense(_, Right, _, _, _, _, 1).

%% part_form(Word, Class, Form, Rank): the form of a verb or adjective of this Class when it is part of a noun.
%% An adjective before the next part is attributive, 新しいパソコン: 我/r 买/v 了/u 新/a 电脑/n.
part_form(Word, Class, attributive, 5) :-
    in_leaf(Word, Leaf),
    next(Word, After),
    in_leaf(After, Leaf),
    role(Word, a),
    adjective_class(Class).
%% A verb or a な adjective becomes a noun in its stem form, 買い: 这是买方市场.
part_form(Word, Class, stem, 45) :-
    in_leaf(Word, _),
    inflection(Class, stem, _),
    Class \= i.

%% named_with_title(Word, Name, Title): the token is a person's name with a form of address.
%% A title follows the name, 王先生: 王老师/nr 来/v 了/u.
named_with_title(Word, Name, Title) :-
    role(Word, nr),
    halves(Word, Offset, _, Right),
    title_japanese(Right, Title),
    ja_halves(Word, Offset, Name, _).
%% 小 or 老 before a surname is さん after it, 王さん: 小王来了.
named_with_title(Word, Name, 'さん') :-
    role(Word, nr),
    characters(Word, 2),
    halves(Word, 1, Left, Right),
    familiar_prefix(Left),
    \+ title_japanese(Right, _),
    ja_halves(Word, 1, _, Name).

%% offer_rank(From, To, Rank): the stretch has some Japanese of this Rank: 人口是一亿左右.
offer_rank(From, To, Rank) :-
    noun_offer(From, To, _, Rank).
offer_rank(Word, Word, Rank) :-
    two_offer(Word, _, _, Rank).
%% Rank 99 is the last resort of every token, and leaves it untranslated: 我买书.
offer_rank(Word, Word, 99) :-
    in_leaf(Word, _).

%% worse_offer(From, To, Rank): another Japanese that starts at From is preferred.
%% A longer entry wins: 他研究机器翻译系统.
worse_offer(From, To, Rank) :-
    offer_rank(From, To, Rank),
    offer_rank(From, Further, _),
    Further > To.
%% Of equally long ones, the lower rank wins: 我买书.
worse_offer(From, To, Rank) :-
    offer_rank(From, To, Rank),
    offer_rank(From, To, Better),
    Better < Rank.

%% won_offer(From, To, Rank): the best Japanese that starts at From ends at To, and has this Rank: 人口是一亿左右.
won_offer(From, To, Rank) :-
    offer_rank(From, To, Rank),
    \+ worse_offer(From, To, Rank).

:- table noun_part/4.
%% noun_part(From, To, Leaf, Rank): a stretch of the noun at Leaf that is translated as one unit.
%% The first part is the best entry at the start of the noun: 他翻译技术文献.
noun_part(Leaf, To, Leaf, Rank) :-
    noun_leaf(Leaf),
    won_offer(Leaf, To, Rank).
%% Each further part starts where the one before ends: 他翻译技术文献.
noun_part(From, To, Leaf, Rank) :-
    noun_part(_, Before, Leaf, _),
    next(Before, From),
    in_leaf(From, Leaf),
    won_offer(From, To, Rank).

%% noun_japanese(From, Japanese, Rule): the Japanese of the part of a noun that starts at From.
%% An entry that is no guess, 技術: 他翻译技术文献.
noun_japanese(From, Japanese, 'ja-noun') :-
    noun_part(From, To, _, Rank),
    Rank < 60,
    noun_offer(From, To, Japanese, Rank).
%% The first of two pieces that are no guess, the 王 of 王先生: 王老师/nr 来/v 了/u.
noun_japanese(From, Japanese, 'ja-noun') :-
    noun_part(From, From, _, Rank),
    Rank < 60,
    two_offer(From, Japanese, _, Rank).

source('ja-noun', fan1992, '4').
fires('ja-noun', '他翻译技术文献。', '技术').

%% A guessed entry: 这是买方市场.
noun_japanese(Word, Japanese, 'dictionary-guess') :-
    noun_part(Word, Word, _, Rank),
    Rank >= 60,
    noun_offer(Word, Word, Japanese, Rank).
%% The first of two guessed pieces: 我/r 买/v 猫碗/n.
noun_japanese(Word, Japanese, 'dictionary-guess') :-
    noun_part(Word, Word, _, Rank),
    Rank >= 60,
    two_offer(Word, Japanese, _, Rank).

%% japanese_word(Word, Japanese, Rule): the Japanese chosen for a noun, a verb or an adverb, and the rule that chose it:
%% 人口是一亿左右.
japanese_word(Word, Japanese, Rule) :-
    noun_japanese(Word, Japanese, Rule).

%% The later parts of a compound follow the first, in order, 技術文献: 他翻译技术文献.
ja_child(Leaf, 50, Word, Word) :-
    noun_part(Word, _, Leaf, _),
    Word > Leaf.

%% Each part is written as its Japanese: 我买书.
ja_piece(Word, 40, 0, Japanese) :-
    noun_japanese(Word, Japanese, _).
%% The second of two pieces follows the first, 王先生: 王老师/nr 来/v 了/u.
ja_piece(Word, 41, 0, Second) :-
    noun_part(Word, Word, _, Rank),
    two_offer(Word, _, Second, Rank),
    \+ plain_location(Word).
%% A part with no Japanese is only respelled: 我买了饸饹.
ja_piece(Word, 40, 0, Spelling) :-
    noun_part(Word, _, _, 99),
    ja_spelling(Word, Spelling).

%% It is also named as untranslated: 我买了饸饹.
untranslated(Word) :-
    noun_part(Word, _, _, 99).

%% plain_location(Word): a place with 上 or 里 in one token, which is only the place, 街に: 街上有人.
plain_location(Word) :-
    halves(Word, _, Left, Right),
    silent_position(Right),
    noun_sense(_, Left, Class, _, _, _, 1),
    spacious(Class).

%% Inside a compound, a relative, a place or a time takes の before the next part, 北京の天気: 北京天气很好.
ja_piece(Word, 42, 0, 'の') :-
    noun_part(Word, To, Leaf, _),
    next(To, After),
    in_leaf(After, Leaf),
    \+ role(To, nr),
    noun_japanese(Word, Japanese, _),
    token(To, Text),
    noun_sense(Japanese, Text, Class, _, _, _, _),
    owning_class(Class),
    \+ characters(After, 1).

% owning_class(Class): the classes of nouns that own what follows them in a compound.
owning_class(kin). owning_class(city). owning_class(school). owning_class(home). owning_class(room).
owning_class(time_point). owning_class(season). owning_class(country). owning_class(region). owning_class(person).
owning_class(professional). owning_class(company). owning_class(body). owning_class(facility). owning_class(shop).
owning_class(animal). owning_class(language). owning_class(landscape). owning_class(period). owning_class(time).
