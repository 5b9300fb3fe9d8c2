% The Japanese verb: the valency patterns of the other direction, read from right to left.

%% A split liheci has its Japanese already, and some verbs only lend their ending to the next.
verb_leaf(Word) :-
    category(Word, Category),
    verb_category(Category),
    \+ glossed(Word, _, _),
    \+ lends(Word, _).
verb_leaf(Word) :-
    described_result(Word).

%% A result that no ending says, and that the verb's own entry does not hold, is an adverb: きれいに洗う.
described_result(Word) :-
    attached(Word, _, result),
    leaf_text(Word, Text),
    \+ result_feature(Text, _).

pattern_of(Verb, Pattern, Rank) :-
    verb_leaf(Verb),
    leaf_text(Verb, Text),
    \+ set_verb(Verb, _),
    pattern(Pattern, _, Text, _, Rank).

%% theme(Word, Verb): what the verb acts on, wherever it stands.
theme(Word, Verb) :-
    attached(Word, Verb, object),
    \+ written_with_ba(Verb),
    \+ has_dependent(Verb, second_object),
    \+ joined_preposition(Verb, _).
theme(Word, Verb) :-
    attached(Word, Verb, second_object).
theme(Word, Verb) :-
    oblique(Word, Verb, Text),
    disposal_preposition(Text).
theme(Word, Verb) :-
    attached(Word, Verb, subject),
    written_passive(Verb),
    \+ has_dependent(Verb, object).
theme(Word, Verb) :-
    fronted_theme(Word, Verb).

fronted_theme(Word, Verb) :-
    attached(Word, Verb, Relation),
    fronting_relation(Relation),
    \+ living_thing(Word),
    \+ noun_is(Word, time),
    \+ has_dependent(Verb, object),
    \+ written_with_ba(Verb),
    \+ written_passive(Verb),
    category(Verb, v),
    leaf_text(Verb, Text),
    verb_property(Text, disposal),
    has_dependent(Verb, topic).
fronting_relation(topic). fronting_relation(subject).

concerns(Word, Verb, patient) :-
    theme(Word, Verb).
concerns(Word, Verb, agent) :-
    attached(Word, Verb, subject),
    \+ theme(Word, Verb),
    \+ noun_is(Word, person).
concerns(Word, Verb, agent) :-
    attached(Verb, Word, Relation),
    describing_relation(Relation),
    category(Verb, a).
describing_relation(modifier). describing_relation(attribute).

last_japanese(Word, Japanese) :-
    noun_part(Part, Last, Word, _),
    tree_leaf(Word, Last, _),
    noun_japanese(Part, Japanese, _).

%% closeness(Verb, Pattern, Score): a named noun counts most, then a narrow class.
closeness(Verb, Pattern, 9) :-
    pattern_of(Verb, Pattern, _),
    \+ plain_verb_serves(Verb),
    concerns(Word, Verb, Case),
    last_japanese(Word, Noun),
    slot_class(Pattern, Case, Noun, allowed).
closeness(Verb, Pattern, Score) :-
    pattern_of(Verb, Pattern, Rank),
    concerns(Word, Verb, Case),
    deepest_rank(Case, Deepest),
    Rank =< Deepest,
    \+ side_sense(Pattern),
    slot_class(Pattern, Case, Class, allowed),
    noun_is(Word, Class),
    narrowness(Class, Score).
plain_verb_serves(Verb) :-
    leaf_text(Verb, '吃'),
    theme(Word, Verb),
    noun_is(Word, meal).
closeness(Verb, Pattern, 0) :-
    pattern_of(Verb, Pattern, _).

deepest_rank(patient, 3). deepest_rank(agent, 30).

%% A Japanese verb that has this meaning only on the side, or only in polite speech, needs its very noun.
side_sense(Pattern) :-
    pattern_of(_, Pattern, _),
    pattern(Pattern, _, _, Own, Rank),
    Own > 3,
    Rank > 2.
side_sense(Pattern) :-
    pattern_of(_, Pattern, _),
    pattern(Pattern, Japanese, _, _, _),
    roundabout(Japanese).

narrowness(Class, 2) :-
    noun_is(_, Class),
    subclass(Parent, Class),
    subclass(any, Parent),
    Class \= person.
narrowness(Class, 3) :-
    noun_is(_, Class),
    subclass(Parent, Class),
    Parent \= any,
    \+ subclass(any, Parent).

unsuited(Verb, Pattern) :-
    pattern_of(Verb, Pattern, _),
    theme(_, Verb),
    \+ slot(Pattern, patient, _).
unsuited(Verb, Pattern) :-
    pattern_of(Verb, Pattern, _),
    theme(Word, Verb),
    noun_is(Word, _),
    slot(Pattern, patient, _),
    \+ admits(Pattern, Word, Verb).
unsuited(Verb, Pattern) :-
    pattern_of(Verb, Pattern, _),
    \+ theme(_, Verb),
    \+ has_dependent(Verb, de),
    slot(Pattern, patient, 'を'),
    attached(Word, Verb, subject),
    \+ living_thing(Word),
    noun_is(Word, _).

unsuited(Verb, Pattern) :-
    pattern_of(Verb, Pattern, _),
    concerns(Word, Verb, agent),
    noun_is(Word, _),
    slot(Pattern, agent, _),
    \+ admits_agent(Pattern, Word, Verb).

admits_agent(Pattern, Word, Verb) :-
    pattern_of(Verb, Pattern, _),
    concerns(Word, Verb, agent),
    slot_class(Pattern, agent, Class, allowed),
    noun_is(Word, Class).
admits_agent(Pattern, Word, Verb) :-
    pattern_of(Verb, Pattern, _),
    concerns(Word, Verb, agent),
    last_japanese(Word, Noun),
    slot_class(Pattern, agent, Noun, allowed).

admits(Pattern, Word, Verb) :-
    pattern_of(Verb, Pattern, _),
    theme(Word, Verb),
    slot_class(Pattern, patient, Class, allowed),
    noun_is(Word, Class).
admits(Pattern, Word, Verb) :-
    pattern_of(Verb, Pattern, _),
    theme(Word, Verb),
    last_japanese(Word, Noun),
    slot_class(Pattern, patient, Noun, allowed).

merit(Verb, Pattern, Score) :-
    closeness(Verb, Pattern, Close),
    \+ unsuited(Verb, Pattern),
    Score is Close + 20.
merit(Verb, Pattern, 0) :-
    unsuited(Verb, Pattern).

higher_merit(Verb, Score) :-
    merit(Verb, _, Score),
    merit(Verb, _, Higher),
    Higher > Score.
finalist(Verb, Pattern, Rank) :-
    merit(Verb, Pattern, Score),
    \+ higher_merit(Verb, Score),
    pattern_of(Verb, Pattern, Rank).
commoner_pattern(Verb, Rank) :-
    finalist(Verb, _, Rank),
    finalist(Verb, _, Better),
    Better < Rank.
ja_pattern(Verb, Pattern) :-
    finalist(Verb, Pattern, Rank),
    \+ commoner_pattern(Verb, Rank).

verb_japanese(Verb, Japanese, 'ja-pattern') :-
    ja_pattern(Verb, Pattern),
    pattern(Pattern, Japanese, _, _, _).
source('ja-pattern', yang_valency, '3').
fires('ja-pattern', '他戴眼镜。', '戴').

verb_japanese(Verb, Japanese, 'ja-being') :-
    verb_leaf(Verb),
    set_verb(Verb, Japanese).
source('ja-being', zhja, '').
fires('ja-being', '他是老师。', '是').

set_verb(Verb, 'だ') :-
    category(Verb, v),
    leaf_text(Verb, '是').
set_verb(Verb, 'いる') :-
    being(Verb, Word),
    living_thing(Word),
    \+ noun_is(Word, organization).
set_verb(Verb, '持つ') :-
    owning(Verb).
set_verb(Verb, 'ある') :-
    category(Verb, v),
    leaf_text(Verb, Text),
    being_verb(Text),
    \+ living_being(Verb),
    \+ owning(Verb).
set_verb(Verb, '上手だ') :-
    attached(Verb, Doing, state),
    leaf_text(Verb, '好'),
    leaf_text(Doing, Text),
    skill_verb(Text).
set_verb(Verb, 'いくらだ') :-
    leaf_text(Verb, '多少钱'),
    category(Verb, a).
set_verb(Verb, 'どうだ') :-
    leaf_text(Verb, '怎么样'),
    category(Verb, a).

being(Verb, Word) :-
    category(Verb, v),
    leaf_text(Verb, '在'),
    attached(Word, Verb, subject).
being(Verb, Word) :-
    having(Verb),
    attached(Word, Verb, object).
having(Verb) :-
    category(Verb, v),
    leaf_text(Verb, Text),
    being_verb(Text),
    Text \= '在'.
living_being(Verb) :-
    being(Verb, Word),
    living_thing(Word),
    \+ noun_is(Word, organization).
owning(Verb) :-
    having(Verb),
    attached(Owner, Verb, subject),
    noun_is(Owner, person),
    \+ noun_is(Owner, place),
    attached(Word, Verb, object),
    noun_is(Word, Class),
    ownable(Class).
ownable(artifact). ownable(vehicle). ownable(clothing).

verb_japanese(Word, Japanese, 'dictionary-guess') :-
    unlisted_verb(Word),
    \+ verb_in_halves(Word, _, _),
    leaf_text(Word, Text),
    guessed_word(Japanese, Text, predicate, _, _, yes).

unlisted_verb(Word) :-
    verb_leaf(Word),
    \+ pattern_of(Word, _, _),
    \+ set_verb(Word, _).

%% A verb that the lexicon lacks may be a liheci, a verb with its result, or a noun with する or だ.
verb_japanese(Verb, Japanese, 'ja-verb-parts') :-
    verb_in_halves(Verb, Japanese, _).
verb_japanese(Verb, Japanese, 'ja-verb-parts') :-
    noun_as_verb(Verb, _, Japanese).
source('ja-verb-parts', fan1994, '5.3').
fires('ja-verb-parts', '他撒尿。', '撒尿').

verb_in_halves(Verb, Japanese, none) :-
    unlisted_verb(Verb),
    leaf_text(Verb, Text),
    liheci_sense(Text, 1, _, _, _, Japanese).
verb_in_halves(Verb, Japanese, Feature) :-
    unlisted_verb(Verb),
    tree_leaf(Verb, Verb, _),
    leaf_text(Verb, Text),
    \+ liheci_sense(Text, 1, _, _, _, _),
    halves(Verb, _, Left, Right),
    result_feature(Right, Feature),
    pattern(_, Japanese, Left, _, 1),
    \+ longer_stem(Verb, Left).

longer_stem(Verb, Left) :-
    halves(Verb, Offset, Left, _),
    halves(Verb, Later, Stem, Right),
    Later > Offset,
    result_feature(Right, _),
    pattern(_, _, Stem, _, 1).

noun_as_verb(Verb, Noun, Light) :-
    unlisted_verb(Verb),
    \+ verb_in_halves(Verb, _, _),
    leaf_text(Verb, Text),
    \+ guessed_word(_, Text, predicate, _, _, yes),
    noun_sense(Noun, Text, _, _, _, _, 1),
    category(Verb, Category),
    light_for(Category, Light).

ja_piece(Verb, 90, 0, Noun) :-
    noun_as_verb(Verb, Noun, _).
ja_piece(Verb, 90, 0, Noun) :-
    verb_in_halves(Verb, _, none),
    leaf_text(Verb, Text),
    liheci_sense(Text, 1, _, Noun, _, _).
ja_piece(Verb, 90, 1, Particle) :-
    verb_in_halves(Verb, _, none),
    leaf_text(Verb, Text),
    liheci_sense(Text, 1, _, _, Particle, _).

%% The noun that the Chinese verb had swallowed comes back: 发烧 is 熱がある.
ja_piece(Verb, 90, 0, Noun) :-
    absorbed_noun(Verb, Noun).
ja_piece(Verb, 90, 1, Particle) :-
    absorbed_noun(Verb, _),
    slot_particle(Verb, absorbed, Particle).

absorbed_noun(Verb, Noun) :-
    ja_pattern(Verb, Pattern),
    slot_class(Pattern, absorbed, Noun, allowed),
    \+ subclass(_, Noun).

ja_verb(Verb, Japanese, Rule) :-
    verb_japanese(Verb, Japanese, Rule).
japanese_word(Verb, Japanese, Rule) :-
    ja_verb(Verb, Japanese, Rule).

unknown_verb(Verb) :-
    verb_leaf(Verb),
    \+ verb_japanese(Verb, _, _).
untranslated(Verb) :-
    unknown_verb(Verb).
ja_piece(Verb, 100, 0, Spelling) :-
    unknown_verb(Verb),
    ja_spelling(Verb, Spelling).

%% lends(Verb, Next): the verb is said only by a particle or an ending of the next one.
lends(Verb, Next) :-
    second_verb(Verb, Next),
    leaf_text(Verb, Text),
    causative_verb(Text).
lends(Verb, Next) :-
    second_verb(Verb, Next),
    leaf_text(Verb, '请'),
    \+ has_dependent(Verb, subject).
lends(Verb, Next) :-
    attached(Next, Verb, then),
    leaf_text(Verb, Text),
    vehicle_verb(Text),
    \+ joined_preposition(Verb, _).
lends(Verb, Next) :-
    attached(Next, Verb, clause),
    leaf_text(Verb, Text),
    aspectual_verb(Text, _).
lends(Verb, Next) :-
    cleft_verb(Verb, Next).
lends(Verb, Next) :-
    leaf_text(Verb, '有'),
    attached(Next, Verb, then),
    dependent_text(Verb, object, '人').

%% 没有时间去 is 行く時間がない: the second verb describes the object.
describes_object(Next, Word) :-
    having(Verb),
    attached(Next, Verb, then),
    category(Next, v),
    attached(Word, Verb, object),
    \+ lends(Verb, _).
ja_child(Word, 5, Next, Next) :-
    describes_object(Next, Word).
place_mood(Next, attributive) :-
    describes_object(Next, _).

second_verb(Verb, Next) :-
    attached(Next, Verb, Relation),
    following_relation(Relation),
    tree_verb(Verb).
following_relation(then). following_relation(clause).

%% 是…的 round a verb stresses its circumstances: 我是去年来的.
cleft_verb(Verb, Next) :-
    leaf_text(Verb, '是'),
    attached(Next, Verb, object),
    tree_verb(Next),
    has_dependent(Next, de).
cleft_verb(Verb, Next) :-
    leaf_text(Verb, '是'),
    attached(Next, Verb, clause).
