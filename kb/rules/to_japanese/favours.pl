% Doing something for someone, and asking for it: てくれる, てあげる and てください.

%% helps(Verb, Next, Person): 帮 only says for whom the next verb is done: 他帮我修电脑.
helps(Verb, Next, Person) :-
    leaf_text(Verb, '帮'),
    attached(Next, Verb, then),
    category(Next, v),
    attached(Person, Verb, object).

%% It lends that meaning to the verb: 他帮我修电脑.
lends(Verb, Next) :-
    helps(Verb, Next, _).

%% for_speaker_done(Verb): another does it for the speaker.
%% With 帮: 他帮我修电脑.
for_speaker_done(Verb) :-
    helps(Verb, _, Person),
    leaf_text(Person, Text),
    speaker(Text).
%% With 给, where the verb itself gives nothing: 妈妈给我做饭.
for_speaker_done(Verb) :-
    oblique(Person, Verb, '给'),
    leaf_text(Person, '我'),
    leaf_text(Verb, Text),
    favour_verb(Text).

%% asks_favour(Verb): a question with 能 or 可以 asks the hearer to do it: 你能开窗户吗？
asks_favour(Verb) :-
    asking_root(Verb),
    dependent_text(Verb, modal, Modal),
    asking_modal(Modal),
    dependent_text(Verb, subject, Text),
    hearer(Text),
    to_me(Verb).
%% So does one about the speaker's good, with no subject: 能给我一杯水吗？
asks_favour(Verb) :-
    asking_root(Verb),
    dependent_text(Verb, modal, Modal),
    asking_modal(Modal),
    \+ has_dependent(Verb, subject),
    to_me(Verb).

%% to_me(Verb): the action is asked for as a service.
%% The speaker is its object: 你能告诉我吗？
to_me(Verb) :-
    dependent_text(Verb, object, '我').
%% The speaker follows a preposition: 你能给我打电话吗？
to_me(Verb) :-
    oblique(Person, Verb, _),
    leaf_text(Person, '我').
%% It is softened with 一下: 你能等一下吗？
to_me(Verb) :-
    dependent_text(Verb, quantity, '一下').
%% It has 把: 你能把门关上吗？
to_me(Verb) :-
    written_with_ba(Verb).
%% It is one of the things that people commonly ask for: 你能开窗户吗？
to_me(Verb) :-
    leaf_text(Verb, Text),
    favour_verb(Text).

%% Both are てくれる: 他帮我修电脑.
wants(Verb, for_me) :-
    for_speaker_done(Verb),
    \+ ordered(Verb).
%% A request that is a question is too: 你能告诉我吗？
wants(Verb, for_me) :-
    asks_favour(Verb),
    \+ gives_to_speaker(Verb).
%% Help for anyone else is てあげる: 我帮他修电脑.
wants(Verb, for_other) :-
    helps(Verb, _, _),
    \+ for_speaker_done(Verb).

%% てくれる says for whom, so the 我 after 帮 is left out: 他帮我修电脑.
needless_pronoun(Person) :-
    helps(Verb, _, Person),
    for_speaker_done(Verb).
%% Anyone else who is helped takes のために: 我帮他修电脑.
set_particle(Person, 'のために') :-
    helps(_, _, Person).

%% gives_to_speaker(Verb): 给 hands something to the speaker, which is くれる: 他给了我一本书.
gives_to_speaker(Verb) :-
    category(Verb, v),
    leaf_text(Verb, Text),
    handing_verb(Text),
    dependent_text(Verb, object, Person),
    speaker(Person),
    \+ lends(Verb, _).

%% An action with no subject and no marker may be an order: 把门关上.
ordered(Verb) :-
    tree_root(Verb),
    category(Verb, v),
    \+ set_verb(Verb, _),
    \+ is_state(Verb),
    \+ clause_says_more(Verb),
    \+ subject_in_sentence,
    \+ in_pieces(Verb),
    \+ token(_, '?'),
    leaf_text(Verb, Text),
    \+ verb_property(Text, state),
    \+ subjectless_verb(Text),
    \+ happens_by_itself(Verb),
    sounds_urgent(Verb).

%% sounds_urgent(Verb): something besides the lack of a subject points to an order.
%% An exclamation mark: 坐下！
sounds_urgent(Verb) :-
    tree_root(Verb),
    token(_, '!').
%% 把: 把门关上.
sounds_urgent(Verb) :-
    written_with_ba(Verb),
    \+ has_dependent(Verb, then).
%% It opens a sentence of one clause, and has an object: 抓住绳子.
sounds_urgent(1) :-
    tree_root(1),
    has_dependent(1, object),
    full_stop,
    \+ token(_, ','),
    \+ has_dependent(1, then),
    \+ has_dependent(1, clause),
    \+ token(6, _).
%% The speaker or the hearer is named in it: 给我打电话.
sounds_urgent(Verb) :-
    tree_root(Verb),
    token(_, Text),
    order_word(Text),
    \+ token(_, ',').

%% subject_in_sentence: some main clause has a subject or a topic: 他来了，看书.
subject_in_sentence :-
    tree_root(Verb),
    attached(_, Verb, Relation),
    fronting_relation(Relation).
%% Or a noun phrase stands apart before it: 这本书，看过.
subject_in_sentence :-
    tree_root(Word),
    nominal_leaf(Word),
    \+ noun_is(Word, person).

%% clause_says_more(Verb): a word of the clause makes it a report, and no order.
%% A marker, a modal, a conjunction or the like: 看了一本书.
clause_says_more(Verb) :-
    attached(_, Verb, Relation),
    reporting_relation(Relation).
%% A negation: 不去.
clause_says_more(Verb) :-
    negation_of(_, Verb).
%% A final particle: 下课了.
clause_says_more(Verb) :-
    dependent_text(Verb, particle, Text),
    \+ urging_particle(Text).
%% An adverb of aspect: 正在看书.
clause_says_more(Verb) :-
    dependent_text(Verb, adverb, Text),
    adverb_feature(Text, Feature),
    Feature \= none.
%% A potential form: 吃不完.
clause_says_more(Verb) :-
    potential_result(Verb).

% reporting_relation(Relation): the dependents that an order never has.
reporting_relation(aspect). reporting_relation(modal). reporting_relation(link). reporting_relation(cue).
reporting_relation(passive). reporting_relation(de). reporting_relation(state).

%% happens_by_itself(Verb): its Japanese has a subject built in, as 雨が降る has: 明天下雨.
happens_by_itself(Verb) :-
    slot_particle(Verb, absorbed, 'が').
%% So has that of a separable verb: 明天刮风.
happens_by_itself(Verb) :-
    leaf_text(Verb, Text),
    liheci_sense(Text, 1, _, _, 'が', _).
