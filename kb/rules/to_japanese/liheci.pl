% The Japanese of a split liheci. Steps 3 and 4 of Fan et al. 1994: look up the word's Japanese, and give it the form
% of its function. These rules need no tree, so they also gloss one word on its own.

%% sense(First, Sense): the number of the table's sense in which the split word at First is used.
%% With 上 or a count of years, 念书 is 学校に通う: 他念了四年书.
sense(First, Sense) :-
    long_sense(First, Sense).
%% Any other use takes the first sense, here 本を読む: 他念了一会儿书.
sense(First, 1) :-
    glossed(First, _, _),
    \+ long_sense(First, _).

%% long_sense(First, Sense): the word has a sense for an occupation that lasts, and is used in it: 他念了四年书.
long_sense(First, Sense) :-
    glossed(First, _, Word),
    liheci_sense(Word, Sense, long, _, _, _),
    long_use(First).

%% long_use(First): what stands inside the split word speaks of an occupation, not of one act.
%% An inserted 上 is getting to do it at last: 他念上书了.
long_use(First) :-
    function(First, _, 'function-21').
%% A count of years: 他念了四年书.
long_use(First) :-
    within(First, Word),
    token(Word, '年').

%% within(First, Word): Word is a modifier inside the split word that starts at First: 他生了我的气.
within(First, Word) :-
    found(First, Second, _),
    inner(First, Word),
    Word < Second.

%% glossed(First, Second, Word): the two parts are translated together, as the liheci Word: 他吃了亏.
glossed(First, Second, Word) :-
    found(First, Second, Word),
    \+ parsed_otherwise(First).

%% parsed_otherwise(First): in a whole sentence the parts are an ordinary phrase, as with a relative 的: 他上的课很好.
parsed_otherwise(First) :-
    translating,
    parsed_apart(First).
%% So they are where the first describes the second: 这是我写的字.
parsed_otherwise(First) :-
    translating,
    found(First, Second, _),
    attached(First, Second, modifier),
    \+ tree_root(Second).

%% japanese_of(First, Noun, Particle, Verb): the split word's Japanese, as 損, を and する. It may lack the noun:
%% 他吃了很大的亏.
japanese_of(First, Noun, Particle, Verb) :-
    glossed(First, _, Word),
    sense(First, Sense),
    liheci_sense(Word, Sense, _, Noun, Particle, Verb).

%% ja_verb(Verb, Japanese, Rule): the dictionary form of the Japanese for a Chinese verb or adjective.
%% A split word takes the verb of its Japanese, the する of 損をする: 他吃了亏.
ja_verb(First, Verb, 'liheci-japanese') :-
    japanese_of(First, _Noun, _Particle, Verb).

source('liheci-japanese', fan1994, '5.3 (3)').
fires('liheci-japanese', '他吃了亏。', '吃').
spares('liheci-japanese', '他吃了苹果。', '吃').

%% The noun of that Japanese, 損, stands before the verb: 他吃了亏.
ja_piece(First, 90, 0, Noun) :-
    japanese_of(First, Noun, _, _).
%% Its particle, を, follows it: 他吃了亏.
ja_piece(First, 90, 1, Particle) :-
    japanese_of(First, _, Particle, _).

%% gives(First, Feature): what is inserted in the split word calls for Feature on the Japanese verb.
%% Each function of table 8 has its features, and 过 is たことがある: 他投过稿.
gives(First, Feature) :-
    glossed(First, Second, _),
    function(First, Second, Function),
    function_gives(Function, Feature),
    \+ withheld(First, Feature).
%% An inserted 上 is ようになる or 始める, as the word's entry says: 他念上书了.
gives(First, Feature) :-
    glossed(First, Second, Word),
    function(First, Second, 'function-21'),
    liheci_use(Word, _, Sense, _),
    up_gives(Sense, Feature).
%% 下…来 after a feeling is a state that sets in, てきた: 他放下心来了.
%% After an action it only fixes the outcome (section 4.3).
gives(First, Feature) :-
    glossed(First, Second, Word),
    complemented(First, Second, '下'),
    with_lai(Second),
    liheci(Word, _, _, _, 'S', _),
    settling_gives(Feature).
%% Some markers say more than their function does, and 错 is 間違えて: 他上错了课.
gives(First, Feature) :-
    glossed(First, Second, _),
    inserted(First, Second, One, Two),
    marker_gives(One, Two, Feature).
%% Any other complement that 了 closes is past: 他洗干净澡了.
gives(First, past) :-
    glossed(First, Second, _),
    function(First, Second, 'function-complement'),
    closed(First, Second).
%% With no marker inside, a closing 了 is past unless the verb is negated: 他生我的气了.
gives(First, past) :-
    glossed(First, Second, _),
    function(First, Second, 'function-plain'),
    closed(First, Second),
    \+ negated_verb(First, _).
%% 不 before a complement denies that it can be done, ことができない: 他睡不好觉.
gives(First, negative) :-
    glossed(First, Second, _),
    function(First, Second, 'function-potential'),
    inserted(First, Second, '不', _).
%% 不 inside a word made of a subject and a predicate is plain negation: 我心不慌.
gives(First, negative) :-
    glossed(First, Second, _),
    subject_pair(First, Second),
    next(First, Adverb),
    token(Adverb, '不').

%% withheld(First, Feature): the function would give Feature, but the sentence does not mean it.
%% 不…了 after a fronted second part is "no longer", and no past: 这个婚我不结了.
withheld(First, past) :-
    glossed(First, Second, _),
    Second < First,
    next(Negation, First),
    token(Negation, '不').

% function_gives(Function, Feature): what each translation function of rules/liheci/functions.pl adds to the verb.
function_gives('function-1', can). function_gives('function-2', can). function_gives('function-3', can).
function_gives('function-4', can). function_gives('function-5', can). function_gives('function-6', can).
function_gives('function-7', can). function_gives('function-8', can). function_gives('function-9', can).
function_gives('function-10', can). function_gives('function-11', can). function_gives('function-12', can).
function_gives('function-13', can). function_gives('function-14', can). function_gives('function-potential', can).
function_gives('function-2', negative). function_gives('function-4', negative).
function_gives('function-6', negative). function_gives('function-8', negative).
function_gives('function-10', negative). function_gives('function-12', negative).
function_gives('function-14', negative).
function_gives('function-16', past). function_gives('function-18', past). function_gives('function-20', past).
function_gives('function-21', past). function_gives('function-22', past). function_gives('function-23', past).
function_gives('function-25', past). function_gives('function-27', past). function_gives('function-relative', past).
function_gives('function-19', begin). function_gives('function-20', begin). function_gives('function-22', begin).
function_gives('function-23', begin).
function_gives('function-15', finish). function_gives('function-16', finish). function_gives('function-17', properly).
function_gives('function-18', properly). function_gives('function-18', complete).
function_gives('function-26', experience). function_gives('function-28', progressive).
function_gives('function-29', explanation). function_gives('function-reduplication', briefly).
function_gives('function-a-not-a', question).

% up_gives(Sense, Feature): an inserted 上 is reaching a state, ようになる, winning a place, できた, or starting, 始める.
up_gives(reach, come_to). up_gives(manage, can). up_gives(begin, begin).

% settling_gives(Feature): the features of てきた, for a state that has set in.
settling_gives(come). settling_gives(past).

%% ja_feature(Verb, Feature, Rule): the Japanese verb expresses Feature, a tense, aspect, voice, modal or negation.
%% A split word has the features that its insertion gives, here the past: 他投了稿.
ja_feature(First, Feature, 'liheci-function') :-
    gives(First, Feature).

source('liheci-function', fan1994, '5.3 (4)').
fires('liheci-function', '他投过稿。', '投').
spares('liheci-function', '他投稿。', '投稿').

%% Some features are said by an adverb, as 好 is by きちんと: 请排好队.
ja_piece(Verb, 80, 0, Adverb) :-
    ja_feature(Verb, Feature, _),
    feature_adverb(Feature, Adverb).

%% inner_japanese(First, Word, Rank, Text): the Japanese of a modifier inside the split word, and its place.
%% A person comes first, as in 兄に腹を立てる: 妹妹生哥哥的气.
inner_japanese(First, Word, 60, Text) :-
    glossed(First, _, _),
    within(First, Word),
    inner_person(Word),
    ja_noun(Word, Text, _).
%% A count or a duration comes next, 二回: 他结过两次婚.
inner_japanese(First, Word, 70, Text) :-
    glossed(First, _, _),
    within(First, Word),
    inner_quantity(Word),
    \+ mere_article(Word),
    ja_quantity(Word, Text, _).
%% An article is left out: 他吃了一个大亏.
inner_japanese(First, Word, 70, '') :-
    glossed(First, _, _),
    within(First, Word),
    mere_article(Word).
%% 什么 asks what the point is, どうして: 你生什么气？
inner_japanese(First, Word, 70, 'どうして') :-
    glossed(First, _, _),
    within(First, Word),
    modifier_end(Word, what),
    \+ negated_verb(First, _).
%% After a negation 什么 is 特に: 他没生什么气.
inner_japanese(First, Word, 70, '特に') :-
    glossed(First, _, _),
    within(First, Word),
    modifier_end(Word, what),
    negated_verb(First, _).
%% An adjective or any other modifier stands right before the noun, 大きな損: 他吃了大亏.
inner_japanese(First, Word, 85, Text) :-
    glossed(First, _, _),
    within(First, Word),
    inner_modifier(Word),
    modifier_japanese(First, Word, Text).
%% 的 has no Japanese of its own, since the modifier brings its ending: 妹妹生哥哥的气.
inner_japanese(First, Word, 85, '') :-
    glossed(First, _, _),
    within(First, Word),
    de(Word).

%% Nor has the 儿 of a measure word: 他/r 吃/v 了/u 点/q 儿/n 亏/n.
inner_japanese(First, Word, 70, '') :-
    glossed(First, _, _),
    within(First, Word),
    erhua(Word).

%% mere_article(Word): a word before the second part that counts nothing, and is hardly more than an article.
%% 个 with no number but 一: 我洗个澡.
mere_article(Word) :-
    within(_, Word),
    token(Word, '个'),
    \+ counted_measure(Word),
    \+ before_time_unit(Word).
%% The 一 of 一个: 他吃了一个大亏.
mere_article(Word) :-
    within(_, Word),
    token(Word, '一'),
    next(Word, Measure),
    token(Measure, '个'),
    \+ before_time_unit(Measure).

%% counted_measure(Measure): the measure word follows a number other than 一: 他请了两个假.
counted_measure(Measure) :-
    next(Number, Measure),
    leans(Number, m),
    \+ token(Number, '一').

%% modifier_japanese(First, Word, Text): the Japanese of a modifier that is no person or count, less its ending.
%% Before the Japanese noun, some adjectives have a form of their own, 大きな損: 他吃了大亏.
modifier_japanese(First, Word, Text) :-
    japanese_of(First, Noun, _, _),
    Noun \= '',
    within(First, Word),
    ja_adjective(Word, Adjective, _),
    fixed_attributive(Adjective, Text).
%% Any other adjective is conjugated: 他洗了个舒适的澡.
modifier_japanese(First, Word, Stem) :-
    inflected_modifier(First, Word, Stem, _).
%% A word that is no adjective may be an adverb: 他吃了很大的亏.
modifier_japanese(First, Word, Text) :-
    within(First, Word),
    \+ ja_adjective(Word, _, _),
    ja_adverb(Word, Text, _).
%% Failing both, it is a noun: 他上了汉语课.
modifier_japanese(First, Word, Text) :-
    within(First, Word),
    \+ ja_adjective(Word, _, _),
    \+ ja_adverb(Word, _, _),
    ja_noun(Word, Text, _).

%% inflected_modifier(First, Word, Stem, Ending): an adjective inside the split word, in the form that its place needs:
%% 他睡了一个长觉.
inflected_modifier(First, Word, Stem, Ending) :-
    japanese_of(First, Noun, _, _),
    within(First, Word),
    inner_modifier(Word),
    ja_adjective(Word, Adjective, _),
    modifier_form(First, Adjective, Form),
    conjugation(Adjective, Stem, Class),
    inflection(Class, Form, Ending),
    \+ fixed_before(Noun, Adjective).

%% modifier_form(First, Adjective, Form): the form of an adjective that modified the second part.
%% It is attributive where the Japanese has a noun for it to describe: 他吃了大亏.
modifier_form(First, Adjective, attributive) :-
    japanese_of(First, Noun, _, _),
    Noun \= '',
    within(First, Word),
    ja_adjective(Word, Adjective, _).
%% Where the Japanese is a bare verb, it becomes an adverb: 他睡了一个长觉.
modifier_form(First, Adjective, adverbial) :-
    japanese_of(First, '', _, _),
    within(First, Word),
    ja_adjective(Word, Adjective, _).

%% fixed_before(Noun, Adjective): before this noun the adjective takes its fixed form, and is not conjugated:
%% 他吃了很大的亏.
fixed_before(Noun, Adjective) :-
    japanese_of(_, Noun, _, _),
    Noun \= '',
    fixed_attributive(Adjective, _).

%% inner_ending(First, Word, Text): the particle or ending after a modifier inside the split word.
%% An adjective takes its inflection: 他洗了个舒适的澡.
inner_ending(First, Word, Ending) :-
    inflected_modifier(First, Word, _, Ending).
%% A person takes the particle that the word selects, 兄に腹を立てる: 妹妹生哥哥的气.
inner_ending(First, Word, Particle) :-
    last_person(First, Word),
    glossed(First, _, Liheci),
    liheci_use(Liheci, _, _, Particle),
    Particle \= ''.
%% Where the word selects none, the person is an owner, 彼の授業: 我上了他的课.
inner_ending(First, Word, Particle) :-
    last_person(First, Word),
    glossed(First, _, Liheci),
    liheci_use(Liheci, _, _, ''),
    owner_particle(First, Particle).
%% Of two persons the first owns the second, 私の兄: 她生我哥哥的气.
inner_ending(First, Word, 'の') :-
    within(First, Word),
    inner_person(Word),
    \+ last_person(First, Word).
%% A noun that is no person is an owner too, 中国語の授業: 他上了汉语课.
inner_ending(First, Word, Particle) :-
    within(First, Word),
    inner_modifier(Word),
    \+ ja_adjective(Word, _, _),
    \+ ja_adverb(Word, _, _),
    ja_noun(Word, _, _),
    owner_particle(First, Particle).

%% last_person(First, Word): of the persons named inside the split word, the last, who is the one concerned:
%% 她生我哥哥的气.
last_person(First, Word) :-
    within(First, Word),
    inner_person(Word),
    \+ later_person(First, Word).

%% later_person(First, Word): another person is named after Word inside the split word: 她生我哥哥的气.
later_person(First, Word) :-
    within(First, Word),
    within(First, Later),
    inner_person(Later),
    Later > Word.

%% owner_particle(First, Particle): what joins an owner of the second part to the Japanese.
%% It is の where the Japanese has a noun to own: 我上了他的课.
owner_particle(First, 'の') :-
    japanese_of(First, Noun, _, _),
    Noun \= ''.
%% Before a bare verb it is のことで: 别生前妻的气.
owner_particle(First, 'のことで') :-
    japanese_of(First, '', _, _).

%% inner_rank(First, Word, Rank): where the modifier finally stands in the verb's phrase.
%% An owner goes right before its noun, after any count, 三回彼の授業を: 我上了他三次课.
inner_rank(First, Word, 84) :-
    inner_japanese(First, Word, 60, _),
    last_person(First, Last),
    inner_ending(First, Last, 'の').
%% Any other modifier keeps the place of its kind: 他结过两次婚.
inner_rank(First, Word, Rank) :-
    inner_japanese(First, Word, Rank, _),
    \+ owns_noun(First, Rank).

%% owns_noun(First, Rank): the persons, who would stand at Rank, own the Japanese noun: 我上了他的课.
owns_noun(First, 60) :-
    last_person(First, Last),
    inner_ending(First, Last, 'の').

%% Modifiers of one rank keep their Chinese order, 私の兄: 她生我哥哥的气.
ja_piece(First, Rank, Order, Text) :-
    inner_japanese(First, Word, _, Text),
    inner_rank(First, Word, Rank),
    Order is Word + Word.
%% Each is followed by its own ending: 她生我哥哥的气.
ja_piece(First, Rank, Order, Text) :-
    inner_ending(First, Word, Text),
    inner_rank(First, Word, Rank),
    Order is Word + Word + 1.

%% A modifier that has no Japanese is named, never dropped: 他吃了哑巴亏.
untranslated(Word) :-
    glossed(First, _, _),
    within(First, Word),
    \+ inner_japanese(First, Word, _, _).
