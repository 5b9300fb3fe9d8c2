% Which Japanese verb translates a Chinese one: the valency pattern that fits its nouns best.
% The patterns are those of the other direction, read from right to left.

%% verb_leaf(Word): a verb or adjective of the tree that needs a Japanese verb of its own.
%% Any but a split liheci, which has one already, and a verb that only lends its ending to the next: 他买书.
verb_leaf(Word) :-
    category(Word, Category),
    verb_category(Category),
    \+ glossed(Word, _, _),
    \+ lends(Word, _).
%% A result that is translated as a word: 他把头发剪短了.
verb_leaf(Word) :-
    described_result(Word).

%% described_result(Word): a result that no ending says, and so is an adverb, 短く切る: 他把头发剪短了.
described_result(Word) :-
    attached(Word, _, result),
    leaf_text(Word, Text),
    \+ result_feature(Text, _).

%% pattern_of(Verb, Pattern, Rank): a valency pattern that may translate the verb. The lowest Rank is commonest:
%% 他一边走一边唱.
pattern_of(Verb, Pattern, Rank) :-
    verb_leaf(Verb),
    leaf_text(Verb, Text),
    \+ set_verb(Verb, _),
    pattern(Pattern, _, Text, _, Rank),
    Rank < 90.

%% theme(Word, Verb): what the verb acts on, wherever it stands.
%% The only object, right after the verb: 他买书.
theme(Word, Verb) :-
    attached(Word, Verb, object),
    \+ written_with_ba(Verb),
    \+ has_dependent(Verb, second_object),
    \+ joined_preposition(Verb, _),
    \+ only_told(Word, Verb).
%% The second of two objects: 他送我一本书.
theme(Word, Verb) :-
    attached(Word, Verb, second_object).
%% The phrase after 把: 他把书放在桌子上.
theme(Word, Verb) :-
    oblique(Word, Verb, Text),
    disposal_preposition(Text).
%% The subject of a passive with no object: 苹果被他吃了.
theme(Word, Verb) :-
    attached(Word, Verb, subject),
    written_passive(Verb),
    \+ has_dependent(Verb, object).
%% A thing that was moved to the front: 这本书我看了.
theme(Word, Verb) :-
    fronted_theme(Word, Verb).

%% only_told(Word, Verb): a person is the one object of a verb of telling, and so is the one who is told: 请告诉我.
only_told(Word, Verb) :-
    attached(Word, Verb, object),
    leaf_text(Verb, Text),
    telling_word(Text),
    noun_is(Word, person).

%% That person takes に: 请告诉我.
usual_particle(Word, 'に') :-
    only_told(Word, _).

%% fronted_theme(Word, Verb): a thing that stands before a transitive verb with a topic and no object: 这本书我看了.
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

% fronting_relation(Relation): the places before the verb to which an object can move.
fronting_relation(topic). fronting_relation(subject).

%% concerns(Word, Verb, Case): a noun that helps to choose the verb's Japanese, and the slot that it fills.
%% What the verb acts on, as a piano chooses ひく: 他弹钢琴.
concerns(Word, Verb, patient) :-
    theme(Word, Verb).
%% A subject that is no person, as wind chooses 強い: 风很大.
concerns(Word, Verb, agent) :-
    attached(Word, Verb, subject),
    \+ theme(Word, Verb),
    \+ noun_is(Word, person).
%% The noun that an adjective describes: 我喜欢高的山.
concerns(Word, Verb, agent) :-
    attached(Verb, Word, Relation),
    describing_relation(Relation),
    category(Verb, a).

% describing_relation(Relation): the ways in which an adjective describes a noun, with 的 or without.
describing_relation(modifier). describing_relation(attribute).

%% last_japanese(Word, Japanese): the Japanese of a noun's last part, which is the head of a compound: 人口是一亿左右.
last_japanese(Word, Japanese) :-
    noun_part(Part, Last, Word, _),
    tree_leaf(Word, Last, _),
    noun_japanese(Part, Japanese, _).

%% closeness(Verb, Pattern, Score): how closely a pattern fits the nouns of the sentence.
%% A pattern that names the very noun fits best, バスケットボールをする: 他打篮球.
closeness(Verb, Pattern, 9) :-
    pattern_of(Verb, Pattern, _),
    \+ plain_verb_serves(Verb),
    concerns(Word, Verb, Case),
    last_japanese(Word, Noun),
    slot_class(Pattern, Case, Noun, allowed).
%% Then one that names the noun's class, the narrower the better, ピアノをひく: 他弹钢琴.
closeness(Verb, Pattern, Score) :-
    pattern_of(Verb, Pattern, Rank),
    concerns(Word, Verb, Case),
    deepest_rank(Case, Deepest),
    Rank =< Deepest,
    \+ side_sense(Pattern),
    slot_class(Pattern, Case, Class, allowed),
    noun_is(Word, Class),
    narrowness(Class, Score).
%% So does an adjective that is said only of people, 背が高い: 他很高.
closeness(Verb, Pattern, 2) :-
    pattern_of(Verb, Pattern, Rank),
    Rank < 4,
    category(Verb, a),
    slot_class(Pattern, agent, person, allowed),
    slot(Pattern, absorbed, _),
    attached(Word, Verb, subject),
    noun_is(Word, person).

%% plain_verb_serves(Verb): 吃 with a meal is 食べる, whatever pattern names that meal: 我吃早饭.
plain_verb_serves(Verb) :-
    leaf_text(Verb, '吃'),
    theme(Word, Verb),
    noun_is(Word, meal).

%% Any pattern of the verb fits at least loosely: 他买书.
closeness(Verb, Pattern, 0) :-
    pattern_of(Verb, Pattern, _).

% deepest_rank(Case, Rank): the rarest pattern that the mere class of a noun in this slot may choose.
deepest_rank(patient, 2). deepest_rank(agent, 8).

%% side_sense(Pattern): a pattern that the class of a noun cannot choose. It needs its very noun.
%% The meaning is a minor one both of the Japanese verb and of the Chinese: 他打电话.
side_sense(Pattern) :-
    pattern_of(_, Pattern, _),
    pattern(Pattern, _, _, Own, Rank),
    Own > 3,
    Rank > 2.
%% The Japanese verb is honorific, coarse or very general, as いただく is: 他吃苹果.
side_sense(Pattern) :-
    pattern_of(_, Pattern, _),
    pattern(Pattern, Japanese, _, _, _),
    roundabout(Japanese).

%% narrowness(Class, Score): how much it tells that a noun is of this class. The top classes tell nothing.
%% A class of the second level, such as food, though not person: 他吃苹果.
narrowness(Class, 2) :-
    noun_is(_, Class),
    subclass(Parent, Class),
    subclass(any, Parent),
    Class \= person.
%% A class below that, such as fruit: 他吃苹果.
narrowness(Class, 3) :-
    noun_is(_, Class),
    subclass(Parent, Class),
    Parent \= any,
    \+ subclass(any, Parent).

%% unsuited(Verb, Pattern): the pattern does not fit the sentence, and serves only where none does.
%% It is intransitive, as 開く is, and the verb has an object: 他开窗户.
unsuited(Verb, Pattern) :-
    pattern_of(Verb, Pattern, _),
    theme(_, Verb),
    \+ slot(Pattern, patient, _).
%% It takes another kind of object, as かぶる takes hats: 他戴眼镜.
unsuited(Verb, Pattern) :-
    pattern_of(Verb, Pattern, _),
    theme(Word, Verb),
    noun_is(Word, _),
    slot(Pattern, patient, _),
    \+ admits(Pattern, Word, Verb).
%% It takes を, as 開ける does, and the sentence has only a thing for its subject: 门开了.
unsuited(Verb, Pattern) :-
    pattern_of(Verb, Pattern, _),
    \+ theme(_, Verb),
    \+ has_dependent(Verb, de),
    slot(Pattern, patient, 'を'),
    attached(Word, Verb, subject),
    \+ living_thing(Word),
    noun_is(Word, _).

%% It takes another kind of subject, as 咲く takes flowers: 门开了.
unsuited(Verb, Pattern) :-
    pattern_of(Verb, Pattern, _),
    concerns(Word, Verb, agent),
    noun_is(Word, _),
    slot(Pattern, agent, _),
    \+ admits_agent(Pattern, Word, Verb).
%% It holds a part of the body, as 背が高い does, and the subject is no living thing: 他的水平很高.
unsuited(Verb, Pattern) :-
    pattern_of(Verb, Pattern, Rank),
    Rank > 1,
    slot(Pattern, absorbed, 'が'),
    concerns(Word, Verb, agent),
    \+ living_thing(Word),
    \+ closeness(Verb, Pattern, 9).

%% admits_agent(Pattern, Word, Verb): the pattern allows this noun as its subject.
%% By the noun's class: 樱花开了.
admits_agent(Pattern, Word, Verb) :-
    pattern_of(Verb, Pattern, _),
    concerns(Word, Verb, agent),
    slot_class(Pattern, agent, Class, allowed),
    noun_is(Word, Class).
%% By naming the noun itself: 我喜欢高的山.
admits_agent(Pattern, Word, Verb) :-
    pattern_of(Verb, Pattern, _),
    concerns(Word, Verb, agent),
    last_japanese(Word, Noun),
    slot_class(Pattern, agent, Noun, allowed).

%% admits(Pattern, Word, Verb): the pattern allows this noun as its object.
%% By the noun's class: 他吃苹果.
admits(Pattern, Word, Verb) :-
    pattern_of(Verb, Pattern, _),
    theme(Word, Verb),
    slot_class(Pattern, patient, Class, allowed),
    noun_is(Word, Class).
%% By naming the noun itself: 他戴眼镜.
admits(Pattern, Word, Verb) :-
    pattern_of(Verb, Pattern, _),
    theme(Word, Verb),
    last_japanese(Word, Noun),
    slot_class(Pattern, patient, Noun, allowed).

%% merit(Verb, Pattern, Score): the pattern's score in the contest for this verb.
%% A pattern that suits scores by its closeness: 他戴眼镜.
merit(Verb, Pattern, Score) :-
    closeness(Verb, Pattern, Close),
    \+ unsuited(Verb, Pattern),
    Score is Close + 20.
%% One that does not scores less than any that does: 他开窗户.
merit(Verb, Pattern, 0) :-
    unsuited(Verb, Pattern).

%% higher_merit(Verb, Score): some pattern of the verb scores more than this: 他从我这儿借书.
higher_merit(Verb, Score) :-
    merit(Verb, _, Score),
    merit(Verb, _, Higher),
    Higher > Score.

%% finalist(Verb, Pattern, Rank): a pattern that no other fits better: 他一边走一边唱.
finalist(Verb, Pattern, Rank) :-
    merit(Verb, Pattern, Score),
    \+ higher_merit(Verb, Score),
    pattern_of(Verb, Pattern, Rank).

%% commoner_pattern(Verb, Rank): another finalist is a commoner sense of the verb than the one of this Rank:
%% 他一边走一边唱.
commoner_pattern(Verb, Rank) :-
    finalist(Verb, _, Rank),
    finalist(Verb, _, Better),
    Better < Rank.

%% ja_pattern(Verb, Pattern): the pattern that translates the verb, the commonest of those that fit best:
%% 他一边走一边唱.
ja_pattern(Verb, Pattern) :-
    finalist(Verb, Pattern, Rank),
    \+ commoner_pattern(Verb, Rank).

%% verb_japanese(Verb, Japanese, Rule): the dictionary form of the Japanese for a verb that is no split liheci.
%% It is the verb of the chosen pattern, ひく: 他弹钢琴.
verb_japanese(Verb, Japanese, 'ja-pattern') :-
    ja_pattern(Verb, Pattern),
    pattern(Pattern, Japanese, _, _, _).

source('ja-pattern', yang_valency, '3').
fires('ja-pattern', '他戴眼镜。', '戴').
