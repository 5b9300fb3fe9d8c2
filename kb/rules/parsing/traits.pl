% What the lexicon knows of a text, as the weights see it. Through these a rare word shares the weights of its kind.
% word_trait(Text, Trait, Value): several values of one trait are weighed as one, joined by +.

%% The classes that the word can have: 他翻译文献.
word_trait(Text, classes, Basic) :-
    text_class(Text, Basic).
%% Its usual class: 他在学校.
word_trait(Text, usual, Basic) :-
    rival_text(Text, _, _),
    usual_class(Text, Basic).
%% That the lexicon of common words lists it: 猫吃鱼.
word_trait(Text, listing, lexicon) :-
    rival_text(Text, _, _),
    word_class(Text, _, _).
%% That only the dictionary does: 我买了显微镜.
word_trait(Text, listing, dictionary) :-
    rival_text(Text, _, _),
    dictionary_class(Text, _).
%% That it is a separable verb: 他去游泳.
word_trait(Text, listing, liheci) :-
    rival_text(Text, _, _),
    liheci(Text, _, _, _, _, _).
%% That the bilingual lexicon has it as a noun: 猫吃鱼.
word_trait(Text, listing, bilingual) :-
    rival_text(Text, _, _),
    noun_sense(_, Text, _, _, _, _, _).
%% Or as a verb or an adjective: 猫吃鱼.
word_trait(Text, listing, bilingual) :-
    rival_text(Text, _, _),
    pattern(_, _, Text, _, _).
%% The pattern in which it is doubled: 孩子们高高兴兴地回家了.
word_trait(Text, listing, Pattern) :-
    rival_doubling(Text, Pattern, _).
%% What a verb takes: 他在休息.
word_trait(Text, valence, Property) :-
    rival_text(Text, _, _),
    verb_property(Text, Property),
    weighed_property(Property).
%% A verb that holds its own object: 他去游泳.
word_trait(Text, valence, separable) :-
    rival_text(Text, _, _),
    liheci(Text, _, _, _, Class, _),
    verb_with_object(Class).
%% The kind of thing that a noun names: 猫吃鱼.
word_trait(Text, sense, Wide) :-
    rival_text(Text, _, _),
    noun_sense(_, Text, Class, _, _, _, 1),
    wide_class(Class, Wide).
%% The same by a guess, where the bilingual lexicon lacks the noun: 他是渔夫.
word_trait(Text, sense, Wide) :-
    rival_text(Text, _, _),
    \+ noun_sense(_, Text, _, _, _, _, 1),
    guessed_word(_, Text, noun, Class, _, yes),
    wide_class(Class, Wide).
%% A personal pronoun: 他来了.
word_trait(Text, sense, person) :-
    rival_text(Text, _, _),
    personal_pronoun(Text).
%% The closed classes that it is in: 我觉得他很忙.
word_trait(Text, kind, Kind) :-
    rival_text(Text, _, _),
    text_kind(Text, Kind).

%% wide_class(Class, Wide): the semantic class is, or lies under, one of those that the weights tell apart.
wide_class(Wide, Wide) :-
    weighed_class(Wide).
wide_class(Class, Wide) :-
    subclass(Parent, Class),
    wide_class(Parent, Wide),
    \+ weighed_class(Class).

%% text_kind(Text, Kind): the word is of a kind that draws some links and shuns others.
%% A verb of saying or thinking: 我知道他来了.
text_kind(Text, clausal) :-
    clause_verb(Text).
%% A verb whose object does the next verb: 妈妈让我买菜.
text_kind(Text, pivot) :-
    needs_second_verb(Text).
%% A verb of giving or telling: 他送我一本书.
text_kind(Text, giving) :-
    three_valence_verb(Text).
%% A verb of coming or going: 我去买菜.
text_kind(Text, going) :-
    motion_verb(Text).
%% A verb of means: 他坐飞机去北京.
text_kind(Text, means) :-
    means_verb(Text).
%% A verb that only carries a verb-noun: 我们进行研究.
text_kind(Text, light) :-
    light_verb(Text).
%% A verb whose object is a noun: 我们参加比赛.
text_kind(Text, noun_taking) :-
    noun_object_verb(Text).
%% A verb that is never a noun: 他成为老师.
text_kind(Text, never_noun) :-
    never_noun(Text).
%% A verb whose subject is often an action: 吸烟导致疾病.
text_kind(Text, judging) :-
    abstract_subject_verb(Text).
%% A noun before which a verb is a modifier: 纠错能力很强.
text_kind(Text, suffix_noun) :-
    suffix_noun(Text).
%% A verb that takes such a noun as its object: 练习可以提高能力.
text_kind(Text, takes_suffix_noun) :-
    takes_suffix_noun(Text).
%% A noun that a verb phrase can explain: 目的是解决问题.
text_kind(Text, purpose) :-
    purpose_noun(Text).
%% An adverb of degree: 山很高.
text_kind(Text, grading) :-
    degree_adverb(Text).
%% An adverb that ties a predicate to what went before: 他也去.
text_kind(Text, linking) :-
    linking_adverb(Text).
%% A negation: 他不去.
text_kind(Text, negation) :-
    negation(Text).
%% A word that opens a subordinate clause: 如果下雨，我就不去.
text_kind(Text, subordinating) :-
    subordinator(Text).
%% A measure word that counts an action: 我去过三次.
text_kind(Text, repeating) :-
    verbal_measure(Text).
%% A set amount that does: 请等一下.
text_kind(Text, repeating) :-
    verbal_amount(Text).
%% A personal pronoun: 他来了.
text_kind(Text, personal) :-
    personal_pronoun(Text).
%% A question word: 你找谁.
text_kind(Text, asking) :-
    question_word(Text).

%% word_partner(Text, Other, Kind): the two texts are known to go together.
%% The parts of a separable verb: 他洗了澡.
word_partner(Text, Second, liheci) :-
    rival_text(Text, 1, _),
    liheci(_, Text, Second, _, _, _).
