% Steps 3 and 4 of Fan et al. 1994: look up the word's Japanese, and give it the form of its function.
% ja_piece(Verb, Rank, Order, Text): the pieces of the verb's phrase, to be joined by Rank and then Order.

%% 念上书 and 念了四年书 are about attending school; any other use takes the first sense.
sense(First, Sense) :-
    long_sense(First, Sense).
sense(First, 1) :-
    glossed(First, _, _),
    \+ long_sense(First, _).

long_sense(First, Sense) :-
    glossed(First, _, Word),
    liheci_sense(Word, Sense, long, _, _, _),
    long_use(First).

long_use(First) :-
    function(First, _, 'function-21').
long_use(First) :-
    within(First, Word),
    token(Word, '年').

%% within(First, Word): a modifier inside the split word that was found.
within(First, Word) :-
    found(First, Second, _),
    inner(First, Word),
    Word < Second.

%% In a whole sentence, 他上的课 is translated as the noun phrase that it is.
glossed(First, Second, Word) :-
    found(First, Second, Word),
    \+ parsed_otherwise(First).

parsed_otherwise(First) :-
    translating,
    parsed_apart(First).

japanese_of(First, Noun, Particle, Verb) :-
    glossed(First, _, Word),
    sense(First, Sense),
    liheci_sense(Word, Sense, _, Noun, Particle, Verb).

ja_verb(First, Verb, 'liheci-japanese') :-
    japanese_of(First, _Noun, _Particle, Verb).

source('liheci-japanese', fan1994, '5.3 (3)').
fires('liheci-japanese', '他吃了亏。', '吃').
spares('liheci-japanese', '他吃了苹果。', '吃').

ja_piece(First, 90, 0, Noun) :-
    japanese_of(First, Noun, _, _).
ja_piece(First, 90, 1, Particle) :-
    japanese_of(First, _, Particle, _).

%% gives(First, Feature): what the function adds to the Japanese verb.
gives(First, Feature) :-
    glossed(First, Second, _),
    function(First, Second, Function),
    function_gives(Function, Feature),
    \+ withheld(First, Feature).
gives(First, Feature) :-
    glossed(First, Second, Word),
    function(First, Second, 'function-21'),
    liheci_use(Word, _, Sense, _),
    up_gives(Sense, Feature).
%% 下…来 after a feeling is a state that sets in; after an action it only fixes the outcome (section 4.3).
gives(First, Feature) :-
    glossed(First, Second, Word),
    complemented(First, Second, '下'),
    with_lai(Second),
    liheci(Word, _, _, _, 'S', _),
    settling_gives(Feature).
gives(First, Feature) :-
    glossed(First, Second, _),
    inserted(First, Second, One, Two),
    marker_gives(One, Two, Feature).
gives(First, past) :-
    glossed(First, Second, _),
    function(First, Second, 'function-complement'),
    closed(First, Second).
gives(First, past) :-
    glossed(First, Second, _),
    function(First, Second, 'function-plain'),
    closed(First, Second),
    \+ negated_verb(First, _).
gives(First, negative) :-
    glossed(First, Second, _),
    function(First, Second, 'function-potential'),
    inserted(First, Second, '不', _).
gives(First, negative) :-
    glossed(First, Second, _),
    subject_pair(First, Second),
    next(First, Adverb),
    token(Adverb, '不').

%% 不…了 is "no longer", and no past: 这个婚我不结了.
withheld(First, past) :-
    glossed(First, Second, _),
    Second < First,
    next(Negation, First),
    token(Negation, '不').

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
up_gives(reach, come_to). up_gives(begin, begin).
settling_gives(come). settling_gives(past).

ja_feature(First, Feature, 'liheci-function') :-
    gives(First, Feature).

source('liheci-function', fan1994, '5.3 (4)').
fires('liheci-function', '他投过稿。', '投').
spares('liheci-function', '他投稿。', '投稿').

ja_piece(Verb, 80, 0, Adverb) :-
    ja_feature(Verb, Feature, _),
    feature_adverb(Feature, Adverb).

%% inner_japanese(First, Word, Rank, Text): each modifier of the second part reaches the Japanese.
%% A person takes the particle that the word selects (兄に腹を立てる), or else owns the noun.
inner_japanese(First, Word, 60, Text) :-
    glossed(First, _, _),
    within(First, Word),
    inner_person(Word),
    ja_noun(Word, Text, _).
inner_japanese(First, Word, 70, Text) :-
    glossed(First, _, _),
    within(First, Word),
    inner_quantity(Word),
    \+ mere_article(Word),
    ja_quantity(Word, Text, _).
inner_japanese(First, Word, 70, '') :-
    glossed(First, _, _),
    within(First, Word),
    mere_article(Word).
inner_japanese(First, Word, 70, 'どうして') :-
    glossed(First, _, _),
    within(First, Word),
    modifier_end(Word, what),
    \+ negated_verb(First, _).
inner_japanese(First, Word, 70, '特に') :-
    glossed(First, _, _),
    within(First, Word),
    modifier_end(Word, what),
    negated_verb(First, _).
inner_japanese(First, Word, 85, Text) :-
    glossed(First, _, _),
    within(First, Word),
    inner_modifier(Word),
    modifier_japanese(First, Word, Text).
inner_japanese(First, Word, 85, '') :-
    glossed(First, _, _),
    within(First, Word),
    de(Word).

inner_japanese(First, Word, 70, '') :-
    glossed(First, _, _),
    within(First, Word),
    erhua(Word).

%% 个 and 一个 before the second part are hardly more than an article: 吃了一个大亏.
mere_article(Word) :-
    within(_, Word),
    token(Word, '个'),
    \+ counted_measure(Word),
    \+ before_time_unit(Word).
mere_article(Word) :-
    within(_, Word),
    token(Word, '一'),
    next(Word, Measure),
    token(Measure, '个'),
    \+ before_time_unit(Measure).

counted_measure(Measure) :-
    next(Number, Measure),
    leans(Number, m),
    \+ token(Number, '一').

%% An adjective stands before the Japanese noun where there is one (大きな損), and is otherwise an adverb.
modifier_japanese(First, Word, Text) :-
    japanese_of(First, Noun, _, _),
    Noun \= '',
    within(First, Word),
    ja_adjective(Word, Adjective, _),
    fixed_attributive(Adjective, Text).
modifier_japanese(First, Word, Stem) :-
    inflected_modifier(First, Word, Stem, _).
modifier_japanese(First, Word, Text) :-
    within(First, Word),
    \+ ja_adjective(Word, _, _),
    ja_adverb(Word, Text, _).
modifier_japanese(First, Word, Text) :-
    within(First, Word),
    \+ ja_adjective(Word, _, _),
    \+ ja_adverb(Word, _, _),
    ja_noun(Word, Text, _).

inflected_modifier(First, Word, Stem, Ending) :-
    japanese_of(First, Noun, _, _),
    within(First, Word),
    inner_modifier(Word),
    ja_adjective(Word, Adjective, _),
    modifier_form(First, Adjective, Form),
    conjugation(Adjective, Stem, Class),
    inflection(Class, Form, Ending),
    \+ fixed_before(Noun, Adjective).

modifier_form(First, Adjective, attributive) :-
    japanese_of(First, Noun, _, _),
    Noun \= '',
    within(First, Word),
    ja_adjective(Word, Adjective, _).
modifier_form(First, Adjective, adverbial) :-
    japanese_of(First, '', _, _),
    within(First, Word),
    ja_adjective(Word, Adjective, _).

fixed_before(Noun, Adjective) :-
    japanese_of(_, Noun, _, _),
    Noun \= '',
    fixed_attributive(Adjective, _).

%% inner_ending(First, Word, Text): the particle or ending after a modifier.
inner_ending(First, Word, Ending) :-
    inflected_modifier(First, Word, _, Ending).
inner_ending(First, Word, Particle) :-
    last_person(First, Word),
    glossed(First, _, Liheci),
    liheci_use(Liheci, _, _, Particle),
    Particle \= ''.
inner_ending(First, Word, Particle) :-
    last_person(First, Word),
    glossed(First, _, Liheci),
    liheci_use(Liheci, _, _, ''),
    owner_particle(First, Particle).
inner_ending(First, Word, 'の') :-
    within(First, Word),
    inner_person(Word),
    \+ last_person(First, Word).
inner_ending(First, Word, Particle) :-
    within(First, Word),
    inner_modifier(Word),
    \+ ja_adjective(Word, _, _),
    \+ ja_adverb(Word, _, _),
    ja_noun(Word, _, _),
    owner_particle(First, Particle).

last_person(First, Word) :-
    within(First, Word),
    inner_person(Word),
    \+ later_person(First, Word).

later_person(First, Word) :-
    within(First, Word),
    within(First, Later),
    inner_person(Later),
    Later > Word.

owner_particle(First, 'の') :-
    japanese_of(First, Noun, _, _),
    Noun \= ''.
owner_particle(First, 'のことで') :-
    japanese_of(First, '', _, _).

%% An owner goes right before its noun, after any count: 三回彼の授業を受けた.
inner_rank(First, Word, 84) :-
    inner_japanese(First, Word, 60, _),
    last_person(First, Last),
    inner_ending(First, Last, 'の').
inner_rank(First, Word, Rank) :-
    inner_japanese(First, Word, Rank, _),
    \+ owns_noun(First, Rank).

owns_noun(First, 60) :-
    last_person(First, Last),
    inner_ending(First, Last, 'の').

ja_piece(First, Rank, Order, Text) :-
    inner_japanese(First, Word, _, Text),
    inner_rank(First, Word, Rank),
    Order is Word + Word.
ja_piece(First, Rank, Order, Text) :-
    inner_ending(First, Word, Text),
    inner_rank(First, Word, Rank),
    Order is Word + Word + 1.

%% What has no Japanese is named, never dropped.
untranslated(Word) :-
    glossed(First, _, _),
    within(First, Word),
    \+ inner_japanese(First, Word, _, _).
