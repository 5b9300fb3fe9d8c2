% The Chinese sentence as a whole, and what it lacks.

%% The sentence is owner 0: its clauses and whatever belongs to none, in order.
zh_child(0, 0, Word, Word) :-
    main_clause(Word).
zh_child(0, 0, Word, Word) :-
    kind(Word, Kind),
    free_kind(Kind),
    \+ modifies(Word, _, _).
zh_child(0, 0, Word, Word) :-
    phrase_word(Word),
    \+ depends(Word, _).
free_kind(connective). free_kind(greeting). free_kind(determiner). free_kind(prefix). free_kind(stray).

zh_piece(0, 0, Word, Chinese) :-
    unit(Word, _, mark, Text),
    chinese_mark(Text, Chinese),
    \+ inner_comma(Word),
    \+ question_stop(Word).
zh_piece(0, 0, Word, Text) :-
    unit(Word, _, mark, Text),
    \+ chinese_mark(Text, _).
zh_piece(0, 0, Word, '？') :-
    question_stop(Word).
zh_piece(Verb, 999, 0, '，') :-
    next_main(Verb, _),
    after_endings(Verb, Next),
    \+ kind(Next, mark),
    \+ runs_on(Verb).

runs_on(Verb) :-
    two_qualities(Verb, _).
runs_on(Verb) :-
    feature(Verb, Feature),
    running(Feature),
    \+ japanese_adjective(Verb).
running(and). running(meanwhile). running(without).

question_stop(Word) :-
    unit(Word, _, mark, '。'),
    after_endings(Verb, Word),
    feature(Verb, asking).

inner_comma(Word) :-
    unit(Word, _, mark, '、'),
    depends(Phrase, Verb),
    Phrase < Word,
    Word < Verb,
    \+ after_main(Word).
after_main(Word) :-
    after_endings(Verb, Word),
    main_clause(Verb).

%% What has no translation stays as it was written, and is named.
lacking(Word) :-
    kind(Word, Kind),
    content_kind(Kind),
    \+ chinese_of(Word, _, _).
lacking(Word) :-
    kind(Word, stray).
lacking(Word) :-
    kind(Word, particle),
    \+ particle_run(_, Word),
    \+ after_clause(Word).
lacking(Word) :-
    kind(Word, Kind),
    content_kind(Kind),
    \+ spoken(Word),
    \+ has_role(Word, _, absorbed, _),
    \+ final_no(Word).
content_kind(noun_verb). content_kind(verb). content_kind(unknown_verb). content_kind(copula). content_kind(noun).
content_kind(guessed_noun). content_kind(unknown_noun). content_kind(name). content_kind(adverb).
content_kind(guessed_adverb). content_kind(connective). content_kind(greeting). content_kind(determiner).

after_clause(Word) :-
    after_endings(_, Word),
    entry(Word, Text),
    focus_particle(Text).

:- table spoken/1.
spoken(Word) :-
    zh_child(0, _, _, Word).
spoken(Word) :-
    spoken(Owner),
    zh_child(Owner, _, _, Word).

zh_piece(Word, 70, 0, Text) :-
    unit(Word, _, Kind, Text),
    kept_kind(Kind),
    \+ chinese_of(Word, _, _).
kept_kind(unknown_noun). kept_kind(stray).

order_decision(translated, Word, Rule) :-
    chinese_of(Word, _, Rule),
    Rule \= 'first-sense'.
order_decision(aspect, Verb, Rule) :-
    aspect_for(Verb, _, Rule).
order_decision(position_word, Word, Rule) :-
    position_word(Word, _, Rule).
order_decision(omitted, Verb, Rule) :-
    omitted(Verb, _, Rule).
decision_topic(translated, translated). decision_topic(aspect, aspect). decision_topic(position_word, position_word).
decision_topic(omitted, omitted).
