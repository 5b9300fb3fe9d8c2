% What the ordering rules read. A frame comes from the user (here), from a Japanese sentence or from a parse.
%   frame(Verb, Text)            a predicate             case_of(Phrase, Verb, Case)   one of its phrases
%   says(Phrase, Text)           a phrase's Chinese      has_aspect(Verb, Marker)      了, 过, 着 or 在
%   marked(Verb, Mark)           negated, passive, emphasis
% Phrases are numbered in the order of the source.

frame(Verb, Text) :-
    frame_verb(Verb, Text).
case_of(Phrase, Verb, Case) :-
    frame_case(Phrase, Verb, Case).
says(Phrase, Text) :-
    frame_text(Phrase, Text).
has_aspect(Verb, Marker) :-
    frame_aspect(Verb, Marker),
    frame_aspect_word(Marker).
marked(Verb, Mark) :-
    frame_mark(Verb, Mark).
evident(has_case). evident(disposes). evident(locating).

has_case(Verb, Case) :-
    case_of(_, Verb, Case).

verb_is(Verb, Property) :-
    frame(Verb, Text),
    verb_property(Text, Property).

pronoun_phrase(Phrase) :-
    says(Phrase, Text),
    personal_pronoun(Text).

%% A phrase that opens with a number and a measure word names something new: 一本书.
indefinite(Phrase) :-
    frame_character(Phrase, 1, Number),
    numeral_character(Number),
    Number \= '第',
    frame_character(Phrase, Index, Measure),
    Index > 1,
    Index < 4,
    word_class(Measure, q, _),
    \+ numeral_character(Measure).

is_duration(Phrase) :-
    frame_ending(Phrase, Character),
    duration_ending(Character).

surface_place(Phrase) :-
    frame_ending(Phrase, '上').

phrase_class(Phrase, Class) :-
    frame_text(Phrase, Text),
    noun_sense(_, Text, Class, _, _, _, 1).

%% A frame that no sentence could hold is refused.
impossible_frame(Verb, Case) :-
    frame_case(_, Verb, state),
    frame_case(_, Verb, Case),
    excludes_state(Case).
excludes_state(result). excludes_state(goal).

clausal(Phrase) :-
    frame(Phrase, _).

describes(Verb) :-
    frame_verb(Verb, Text),
    word_class(Text, a, _).

zh_piece(Phrase, 0, 0, Text) :-
    frame_text(Phrase, Text).

%% An adjective of two characters or more takes 地 as a manner: 认真地.
zh_piece(Phrase, 1, 0, '地') :-
    frame_case(Phrase, _, manner),
    frame_character(Phrase, 2, _),
    frame_text(Phrase, Text),
    word_class(Text, Class, _),
    covers(Class, a).
