% Words that the Japanese leaves out.

%% Japanese leaves out the speaker and the hearer; Chinese names them.
omitted(Verb, Pronoun, 'omitted-agent') :-
    main_clause(Verb),
    \+ next_main(_, Verb),
    needs_person(Verb),
    \+ has_subject_phrase(Verb),
    understood(Verb, Pronoun).
source('omitted-agent', zhja, '').
fires('omitted-agent', 'お茶を飲みますか。', '飲み').
spares('omitted-agent', '彼はお茶を飲みますか。', '飲み').

needs_person(Verb) :-
    chosen_pattern(Verb, Pattern),
    slot(Pattern, agent, Particle),
    subject_particle(Particle),
    \+ passive_verb(Verb),
    \+ impersonal(Verb, Pattern),
    \+ commanding(Verb),
    \+ feature(Verb, prepared),
    \+ feature(Verb, allowed),
    \+ no_doer(Verb).

no_doer(Verb) :-
    chinese_case(_, Verb, time_from),
    chinese_case(_, Verb, time_limit),
    \+ chinese_case(_, Verb, patient).
no_doer(Verb) :-
    chinese_case(_, Verb, source),
    chinese_case(_, Verb, goal),
    chinese_case(_, Verb, quantity).
no_doer(Verb) :-
    chinese_case(Word, Verb, patient),
    usually_a(Word, time).
no_doer(Verb) :-
    chinese_case(_, Verb, place),
    entry(Verb, '見える').

impersonal(Verb, Pattern) :-
    chosen_pattern(Verb, Pattern),
    japanese_adjective(Verb),
    \+ slot(Pattern, agent, 'は').
impersonal(Verb, Pattern) :-
    chosen_pattern(Verb, Pattern),
    chinese_case(_, Verb, place),
    zh_verb(Verb, '有').
impersonal(Verb, Pattern) :-
    chosen_pattern(Verb, Pattern),
    feature(Verb, Feature),
    impersonal_feature(Feature).
impersonal_feature(easy). impersonal_feature(hard).

commanding(Verb) :-
    feature(Verb, Feature),
    command_feature(Feature).
commanding(Verb) :-
    main_clause(Verb),
    feature(Later, Feature),
    Later > Verb,
    command_feature(Feature).
commanding(Verb) :-
    unit(Verb, To, verb, _),
    inflected_as(To, '命令形').
command_feature(request). command_feature(command). command_feature(forbid).

has_subject_phrase(Verb) :-
    chinese_case(_, Verb, agent).
has_subject_phrase(Verb) :-
    chinese_case(Word, Verb, topic),
    animate(Word).
has_subject_phrase(Verb) :-
    argument(Word, Verb, 'が'),
    \+ slot_case(Word, Verb, patient),
    \+ slot_case(Word, Verb, absorbed).
has_subject_phrase(Verb) :-
    argument(Word, Verb, 'が'),
    usually_a(Word, nature).
has_subject_phrase(Verb) :-
    entry(Verb, Text),
    happening_verb(Text).

understood(Verb, '我们') :-
    feature(Verb, suggestion).
understood(Verb, '你') :-
    addressed(Verb),
    \+ feature(Verb, suggestion).
understood(Verb, '我') :-
    main_clause(Verb),
    \+ addressed(Verb),
    \+ feature(Verb, suggestion).

addressed(Verb) :-
    main_clause(Verb),
    feature(Later, Feature),
    Later >= Verb,
    main_clause(Later),
    to_hearer(Feature).
to_hearer(asking). to_hearer(better). to_hearer(needless).

%% added(Phrase, Verb, Case, Chinese): a word that no Japanese word stands for gets a number outside the sentence.
added(Phrase, Verb, agent, Pronoun) :-
    omitted(Verb, Pronoun, _),
    Phrase is 0 - Verb.

case_of(Phrase, Verb, Case) :-
    added(Phrase, Verb, Case, _).
says(Phrase, Text) :-
    added(Phrase, _, _, Text).
says(Word, Text) :-
    chinese_of(Word, Text, _),
    \+ predicate_word(Word),
    \+ modifies(_, Word, _),
    \+ kind(Word, count).
zh_piece(Phrase, 0, 0, Text) :-
    added(Phrase, _, _, Text).
