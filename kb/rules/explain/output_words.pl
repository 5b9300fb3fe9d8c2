% For the question "why was 了 used?": zh_word(Text, Owner) leads from a word of the result to the rule behind it.

zh_word(Text, Verb) :-
    aspect_for(Verb, Text, _).
zh_word(Text, Verb) :-
    negated_by(Verb, Text, _).
zh_word(Text, Word) :-
    position_word(Word, Text, _).
zh_word(Text, Word) :-
    measure_for(Word, Text, _).
zh_word(Text, Verb) :-
    omitted(Verb, Text, _).
zh_word(Text, Word) :-
    chinese_of(Word, Text, _).
zh_word(Text, Phrase) :-
    preposition_of(Phrase, Verb, Text),
    placed(Phrase, Verb, _, _).
zh_word('很', Verb) :-
    weak_degree(Verb, _).
zh_word('被', Verb) :-
    marked_order(Verb, 'order-D').
zh_word(Text, Verb) :-
    added(_, Verb, _, Text),
    feature(Verb, Feature),
    feature_modal(Feature, Text).
zh_word(Text, Verb) :-
    added(_, Verb, modal, Text),
    can_do(Verb).
zh_word('吗', Verb) :-
    zh_piece(Verb, _, _, '吗'),
    feature(Verb, asking).
zh_word(Text, Word) :-
    joint(Word, _, Text).

%% For "why was 挂 rejected?": a Chinese verb whose pattern lost.
passed_over(Chinese, Verb) :-
    rejected(Verb, Pattern, _),
    pattern(Pattern, _, Chinese, _, _),
    \+ chinese_of(Verb, Chinese, _).
passed_over(Chinese, Verb) :-
    outdone(Verb, Pattern, _),
    pattern(Pattern, _, Chinese, _, _),
    \+ chinese_of(Verb, Chinese, _).
