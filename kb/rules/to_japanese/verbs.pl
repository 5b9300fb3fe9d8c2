% The Japanese of a verb that no pattern decides: verbs of being and having, guesses, and verbs built from their parts.
% Also the noun that a Japanese verb brings with it.

%% A verb of being or having takes the Japanese that its construction sets, だ: 他是老师.
verb_japanese(Verb, Japanese, 'ja-being') :-
    verb_leaf(Verb),
    set_verb(Verb, Japanese).

source('ja-being', zhja, '').
fires('ja-being', '他是老师。', '是').

%% set_verb(Verb, Japanese): the construction decides this verb's Japanese, and no pattern is asked.
%% 是 is だ: 他是老师.
set_verb(Verb, 'だ') :-
    category(Verb, v),
    leaf_text(Verb, Text),
    linking_verb(Text),
    \+ taken_as(Verb, _).
%% 为 after 以, and 作为 after 把, are とする: 他以这本书为基础.
set_verb(Verb, 'する') :-
    taken_as(Verb, _).
%% 在 with no subject is said of a person: 找了半天，原来就在兜儿里.
set_verb(Verb, 'いる') :-
    subjectless_being(Verb).
%% 在 and 有 are いる of a person or an animal: 他在家.
set_verb(Verb, 'いる') :-
    being(Verb, Word),
    living_thing(Word),
    \+ noun_is(Word, organization).
%% 有 is 持つ where a person owns a thing: 我有汽车.
set_verb(Verb, '持つ') :-
    owning(Verb).
%% Otherwise they are ある: 桌子上有书.
set_verb(Verb, 'ある') :-
    category(Verb, v),
    leaf_text(Verb, Text),
    being_verb(Text),
    \+ living_being(Verb),
    \+ subjectless_being(Verb),
    \+ owning(Verb).
%% 好 after 得 and a verb of skill is 上手だ: 他唱得很好.
set_verb(Verb, '上手だ') :-
    attached(Verb, Doing, state),
    leaf_text(Verb, '好'),
    leaf_text(Doing, Text),
    skill_verb(Text).
%% 给 is くれる where the speaker receives: 他给了我一本书.
set_verb(Verb, 'くれる') :-
    category(Verb, v),
    leaf_text(Verb, Text),
    handing_verb(Text),
    dependent_text(Verb, object, Person),
    speaker(Person),
    \+ after_please(Verb).
%% After 请 that is ください: 请给我一杯水.
set_verb(Verb, 'ください') :-
    category(Verb, v),
    leaf_text(Verb, Text),
    handing_verb(Text),
    dependent_text(Verb, object, Person),
    speaker(Person),
    after_please(Verb).
%% 到 with a time is なる: 到了冬天.
set_verb(Verb, 'なる') :-
    time_comes(Verb, _).
%% 借 is 貸す where someone receives: 他借给我一本书.
set_verb(Verb, '貸す') :-
    category(Verb, v),
    leaf_text(Verb, '借'),
    attached(Person, Verb, object),
    speaker_named(Person).
%% 请 is 頼む where someone is asked to do a thing, and is not treated to it: 我请他修电脑.
set_verb(Verb, '頼む') :-
    leaf_text(Verb, '请'),
    someone_asks(Verb),
    attached(Next, Verb, then),
    leaf_text(Next, Text),
    \+ treat_verb(Text).
%% 说 beside a quotation is 言う: 他说：“好。”
set_verb(Verb, '言う') :-
    category(Verb, v),
    leaf_text(Verb, '说'),
    token(_, '“'),
    \+ has_dependent(Verb, object),
    \+ has_dependent(Verb, result).
%% 叫 with a name and no second verb is という: 我叫王明.
set_verb(Verb, '言う') :-
    is_called(Verb).
%% 多少钱 as a predicate is いくらだ: 这本书多少钱？
set_verb(Verb, 'いくらだ') :-
    leaf_text(Verb, '多少钱'),
    category(Verb, a).
%% 怎么样 as a predicate is どうだ: 天气怎么样？
set_verb(Verb, 'どうだ') :-
    leaf_text(Verb, '怎么样'),
    category(Verb, a).

%% after_please(Verb): the verb asks for something.
%% It follows 请: 请给我一杯水.
after_please(Verb) :-
    attached(Verb, Please, _),
    leaf_text(Please, '请').
%% Or nobody is named who gives, and nothing marks it as done: 给我一杯水.
after_please(Verb) :-
    tree_root(Verb),
    leaf_text(Verb, '给'),
    \+ subject_in_sentence,
    \+ has_dependent(Verb, aspect),
    \+ has_dependent(Verb, modal),
    \+ has_dependent(Verb, then),
    \+ negation_of(_, Verb),
    \+ token(_, '?'),
    \+ closing_le(Verb).

%% taken_as(Verb, Word): the phrase before the verb is taken for what its object names.
%% With 以…为: 他以这本书为基础.
taken_as(Verb, Word) :-
    category(Verb, v),
    leaf_text(Verb, '为'),
    oblique(Word, Verb, '以').
%% With 把…作为: 他把这本书作为礼物.
taken_as(Verb, Word) :-
    category(Verb, v),
    leaf_text(Verb, '作为'),
    oblique(Word, Verb, Text),
    disposal_preposition(Text).

%% That phrase takes を: 他以这本书为基础.
set_particle(Word, 'を') :-
    taken_as(_, Word).
%% What it is taken for takes と: 他以这本书为基础.
set_particle(Word, 'と') :-
    taken_as(Verb, _),
    attached(Word, Verb, object).

%% time_comes(Verb, Word): 到 says that this time has come.
%% The time follows it: 到了冬天.
time_comes(Verb, Word) :-
    category(Verb, v),
    leaf_text(Verb, '到'),
    attached(Word, Verb, object),
    noun_is(Word, time),
    \+ has_dependent(Verb, subject).
%% Or is all that stands before it: 秋天到了.
time_comes(Verb, Word) :-
    category(Verb, v),
    leaf_text(Verb, '到'),
    attached(Word, Verb, time),
    noun_is(Word, season),
    \+ has_dependent(Verb, subject),
    \+ has_dependent(Verb, object).

%% That time takes に: 到了冬天.
set_particle(Word, 'に') :-
    time_comes(_, Word).
%% So does the one who borrows: 他借给我一本书.
set_particle(Person, 'に') :-
    set_verb(Verb, '貸す'),
    attached(Person, Verb, object).

%% is_called(Verb): 叫 gives the name of its subject: 我叫王明.
is_called(Verb) :-
    category(Verb, v),
    leaf_text(Verb, Text),
    calling_verb(Text),
    has_dependent(Verb, subject),
    attached(Name, Verb, object),
    \+ has_dependent(Verb, then),
    \+ has_dependent(Verb, aspect),
    \+ has_dependent(Verb, second_object),
    \+ noun_is(Name, vehicle),
    \+ speaker_named(Name).

%% speaker_named(Word): it is a personal pronoun, and so no name: 老师叫我.
speaker_named(Word) :-
    leaf_text(Word, Text),
    personal_pronoun(Text).

%% The name takes と: 我叫王明.
set_particle(Name, 'と') :-
    is_called(Verb),
    attached(Name, Verb, object).

%% subjectless_being(Verb): the verb 在 has no subject: 找了半天，原来就在兜儿里.
subjectless_being(Verb) :-
    category(Verb, v),
    leaf_text(Verb, '在'),
    \+ has_dependent(Verb, subject).

%% being(Verb, Word): the verb says that Word exists, or is somewhere.
%% The subject of 在: 他在家.
being(Verb, Word) :-
    category(Verb, v),
    leaf_text(Verb, '在'),
    attached(Word, Verb, subject).
%% The object of 有: 桌子上有书.
being(Verb, Word) :-
    having(Verb),
    attached(Word, Verb, object).

%% having(Verb): the verb is 有 or its negation: 我没有书.
having(Verb) :-
    category(Verb, v),
    leaf_text(Verb, Text),
    being_verb(Text),
    Text \= '在'.

%% living_being(Verb): what exists is a person or an animal: 房间里有猫.
living_being(Verb) :-
    being(Verb, Word),
    living_thing(Word),
    \+ noun_is(Word, organization).

%% owning(Verb): 有 says that a person owns a made thing: 我有汽车.
owning(Verb) :-
    having(Verb),
    attached(Owner, Verb, subject),
    noun_is(Owner, person),
    \+ noun_is(Owner, place),
    attached(Word, Verb, object),
    noun_is(Word, Class),
    ownable(Class).

% ownable(Class): the classes of things of which Japanese says 持っている rather than ある.
ownable(artifact). ownable(vehicle). ownable(clothing). ownable(money).

%% A verb that the lexicon lacks is guessed from the derived dictionary: 他检索文献.
verb_japanese(Word, Japanese, 'dictionary-guess') :-
    unlisted_verb(Word),
    \+ verb_in_halves(Word, _, _),
    leaf_text(Word, Text),
    guessed_word(Japanese, Text, predicate, _, _, yes).

%% unlisted_verb(Word): neither a pattern nor a construction gives this verb a Japanese: 他有相当的能力.
unlisted_verb(Word) :-
    verb_leaf(Word),
    \+ pattern_of(Word, _, _),
    \+ set_verb(Word, _).

%% A verb with no pattern may be a liheci: 吃饭以前我洗手.
verb_japanese(Verb, Japanese, 'ja-verb-parts') :-
    verb_in_halves(Verb, Japanese, _),
    leaf_text(Verb, Text),
    liheci_sense(Text, 1, _, _, _, _).

source('ja-verb-parts', fan1994, '5.3').
fires('ja-verb-parts', '他下毒。', '下毒').

%% verb_in_halves(Verb, Japanese, Feature): the Japanese that a verb's two parts give, and what the second adds.
%% An unsplit liheci takes its first sense: 吃饭以前我洗手.
verb_in_halves(Verb, Japanese, none) :-
    unlisted_verb(Verb),
    leaf_text(Verb, Text),
    liheci_sense(Text, 1, _, _, _, Japanese).
%% A verb and its result in one token are the verb and an ending, てしまう: 她劝闺蜜别冲动.
verb_in_halves(Verb, Japanese, Feature) :-
    unlisted_verb(Verb),
    tree_leaf(Verb, Verb, _),
    leaf_text(Verb, Text),
    \+ liheci_sense(Text, 1, _, _, _, _),
    halves(Verb, _, Left, Right),
    result_feature(Right, Feature),
    pattern(_, Japanese, Left, _, 1),
    \+ longer_stem(Verb, Left).

%% longer_stem(Verb, Left): the token also divides into a longer verb than Left and a result: 我没抢到演唱会门票.
longer_stem(Verb, Left) :-
    halves(Verb, Offset, Left, _),
    halves(Verb, Later, Stem, Right),
    Later > Offset,
    result_feature(Right, _),
    pattern(_, _, Stem, _, 1).

%% noun_as_verb(Verb, Noun, Light): a predicate known only as a noun is that noun with する or だ: 他很权威.
noun_as_verb(Verb, Noun, Light) :-
    unlisted_verb(Verb),
    \+ verb_in_halves(Verb, _, _),
    leaf_text(Verb, Text),
    \+ guessed_word(_, Text, predicate, _, _, yes),
    noun_sense(Noun, Text, _, _, _, _, 1),
    category(Verb, Category),
    light_for(Category, Light).

%% That noun stands before its する or だ: 他很权威.
ja_piece(Verb, 90, 0, Noun) :-
    noun_as_verb(Verb, Noun, _).
%% The noun in the Japanese of an unsplit liheci stands before the verb: 吃饭以前我洗手.
ja_piece(Verb, 90, 0, Noun) :-
    verb_in_halves(Verb, _, none),
    leaf_text(Verb, Text),
    liheci_sense(Text, 1, _, Noun, _, _).
%% Its particle follows it: 吃饭以前我洗手.
ja_piece(Verb, 90, 1, Particle) :-
    verb_in_halves(Verb, _, none),
    leaf_text(Verb, Text),
    liheci_sense(Text, 1, _, _, Particle, _).

%% The noun that the Chinese verb had swallowed comes back, 熱が出る: 他发烧.
ja_piece(Verb, 90, 0, Noun) :-
    absorbed_noun(Verb, Noun).
%% It takes the particle of its slot: 他发烧.
ja_piece(Verb, 90, 1, Particle) :-
    absorbed_noun(Verb, _),
    slot_particle(Verb, absorbed, Particle).

%% absorbed_noun(Verb, Noun): the pattern names a Japanese noun that is part of the Chinese verb's meaning:
%% 他正在学校上课.
absorbed_noun(Verb, Noun) :-
    ja_pattern(Verb, Pattern),
    slot_class(Pattern, absorbed, Noun, allowed),
    \+ subclass(_, Noun).

%% Any verb but a split liheci takes the Japanese that was chosen above: 他买书.
ja_verb(Verb, Japanese, Rule) :-
    verb_japanese(Verb, Japanese, Rule).

japanese_word(Verb, Japanese, Rule) :-
    ja_verb(Verb, Japanese, Rule).

%% unknown_verb(Verb): nothing gives this verb a Japanese: 他觊觎王位.
unknown_verb(Verb) :-
    verb_leaf(Verb),
    \+ verb_japanese(Verb, _, _).

%% Such a verb is named as untranslated: 他觊觎王位.
untranslated(Verb) :-
    unknown_verb(Verb).

%% It is only respelled: 他觊觎王位.
ja_piece(Verb, 90, 0, Spelling) :-
    unknown_verb(Verb),
    ja_spelling(Verb, Spelling).
%% する or だ then carries its endings: 他不觊觎王位.
ja_verb(Verb, Light, 'ja-light-verb') :-
    unknown_verb(Verb),
    category(Verb, Category),
    light_for(Category, Light).
source('ja-light-verb', zhja, '').
fires('ja-light-verb', '他不觊觎王位。', '觊觎').
spares('ja-light-verb', '他不买书。', '买').
