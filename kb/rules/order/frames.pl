% What the ordering rules read: a frame, which is a verb with its phrases, each in a semantic case.
% It comes from the user (here), from a parse (reading.pl) or from a Japanese sentence (to_chinese).
% Phrases are numbered in the order of the source, so `Phrase < Other` says which was given first.

%% frame(Verb, Text): Verb is a predicate with phrases to put in order, and Text is its Chinese.
frame(Verb, Text) :-
    frame_verb(Verb, Text).

%% case_of(Phrase, Verb, Case): Phrase belongs to Verb as its agent, patient, place or other case of case_rank.
case_of(Phrase, Verb, Case) :-
    frame_case(Phrase, Verb, Case).

%% says(Phrase, Text): Text is the Chinese of Phrase, without its preposition.
says(Phrase, Text) :-
    frame_text(Phrase, Text).

%% has_aspect(Verb, Marker): Verb takes the aspect marker 了, 过, 着, 在 or 正在.
has_aspect(Verb, Marker) :-
    frame_aspect(Verb, Marker),
    frame_aspect_word(Marker).

%% marked(Verb, Mark): Verb is negated, passive or potential, or has emphasis on its object.
marked(Verb, Mark) :-
    frame_mark(Verb, Mark).
evident(has_case). evident(disposes). evident(locating).

%% has_case(Verb, Case): some phrase of Verb is in Case.
has_case(Verb, Case) :-
    case_of(_, Verb, Case).

%% verb_is(Verb, Property): the lexicon calls Verb one of disposal, placing, posture and so on. See docs/order.md.
verb_is(Verb, Property) :-
    frame(Verb, Text),
    verb_property(Text, Property).

%% pronoun_phrase(Phrase): Phrase is a personal pronoun and no more: agent=我 verb=来.
pronoun_phrase(Phrase) :-
    says(Phrase, Text),
    personal_pronoun(Text).

%% indefinite(Phrase): Phrase names something new to the hearer.
%% It opens with a number, not an ordinal, and a measure word: verb=买 patient=一本书.
indefinite(Phrase) :-
    frame_character(Phrase, 1, Number),
    numeral_character(Number),
    Number \= '第',
    frame_character(Phrase, Index, Measure),
    Index > 1,
    Index < 4,
    word_class(Measure, q, _),
    \+ numeral_character(Measure).

%% is_duration(Phrase): Phrase is a length of time.
%% It ends in a unit of time: verb=住 quantity=三年.
is_duration(Phrase) :-
    frame_ending(Phrase, Character),
    duration_ending(Character).

%% surface_place(Phrase): Phrase is a surface, on which something can land or be written.
%% It ends in 上: verb=写 place=黑板上.
surface_place(Phrase) :-
    frame_ending(Phrase, '上').

%% phrase_class(Phrase, Class): the noun that the user gave as Phrase is of this semantic class, in its first sense.
phrase_class(Phrase, Class) :-
    frame_text(Phrase, Text),
    noun_sense(_, Text, Class, _, _, _, 1).

%% impossible_frame(Verb, Case): no sentence could hold this frame, so it is refused.
%% A state with 得 leaves no room after the verb for a result or a goal.
impossible_frame(Verb, Case) :-
    frame_case(_, Verb, state),
    frame_case(_, Verb, Case),
    excludes_state(Case).

% excludes_state(Case): the cases that need the place right after the verb, as 得 does.
excludes_state(result). excludes_state(goal).

%% clausal(Phrase): Phrase is a clause or a verb phrase, with a frame of its own: verb=喜欢 patient.verb=唱歌.
clausal(Phrase) :-
    frame(Phrase, _).

%% describes(Verb): the predicate is an adjective: agent=他 verb=高.
describes(Verb) :-
    frame_verb(Verb, Text),
    word_class(Text, a, _).

%% A phrase is written as the user gave it. words.pl says what zh_piece means.
zh_piece(Phrase, 0, 0, Text) :-
    frame_text(Phrase, Text).

%% An adjective of two characters or more takes 地 as a manner: manner=认真 verb=学习.
zh_piece(Phrase, 1, 0, '地') :-
    frame_case(Phrase, _, manner),
    frame_character(Phrase, 2, _),
    frame_text(Phrase, Text),
    word_class(Text, Class, _),
    covers(Class, a).

%% simile(Phrase, Verb): the manner is a thing, and no quality, so the action is likened to it: agent=他 manner=鸟 verb=飞.
simile(Phrase, Verb) :-
    frame_case(Phrase, Verb, manner),
    phrase_class(Phrase, Class),
    likened_class(Class),
    frame_text(Phrase, Text),
    \+ word_class(Text, a, _),
    \+ word_class(Text, d, _).

%% A simile ends in 一样: agent=他 manner=鸟 verb=飞.
zh_piece(Phrase, 2, 0, '一样') :-
    simile(Phrase, _).
