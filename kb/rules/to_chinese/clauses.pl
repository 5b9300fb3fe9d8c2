% Japanese predicates, what their endings mean, and how each clause hangs on another.

predicate_word(Word) :-
    kind(Word, Kind),
    predicate_kind(Kind).
predicate_kind(noun_verb). predicate_kind(verb). predicate_kind(unknown_verb). predicate_kind(copula).

:- table ending_of/2.
%% ending_of(Word, Verb): the verb itself, or an auxiliary after it.
ending_of(Verb, Verb) :-
    predicate_word(Verb).
ending_of(Word, Verb) :-
    ending_of(Before, Verb),
    beside(Before, Word),
    kind(Word, auxiliary).

after_endings(Verb, Next) :-
    ending_of(Last, Verb),
    beside(Last, Next),
    \+ kind(Next, auxiliary).

%% means(Word, Feature): some texts mean another thing in another place.
means(Word, Feature) :-
    unit(Word, _, auxiliary, Text),
    expression(Feature, Text),
    \+ other_meaning(Word, _).
means(Word, Feature) :-
    other_meaning(Word, Feature).

other_meaning(Word, past) :-
    unit(Word, _, auxiliary, 'だ'),
    after(Before, Word),
    part_of_speech(Before, '動詞').
other_meaning(Word, as_soon) :-
    unit(Word, _, auxiliary, 'と'),
    part_of_speech(Word, '助詞-接続助詞').
other_meaning(Word, wish) :-
    unit(Word, _, auxiliary, Text),
    after_wish(Text).
other_meaning(Word, ongoing) :-
    unit(Word, Word, auxiliary, 'て'),
    part_of_speech(Word, '助動詞').
other_meaning(Word, forbid) :-
    unit(Word, _, auxiliary, 'な'),
    part_of_speech(Word, '助詞-終助詞'),
    after(Before, Word),
    part_of_speech(Before, '動詞').
other_meaning(Word, imminent) :-
    unit(Word, _, auxiliary, 'そう'),
    after(Before, Word),
    part_of_speech(Before, '動詞'),
    inflected_as(Before, '連用形').
other_meaning(Word, so_that) :-
    unit(Word, _, auxiliary, 'よう'),
    beside(Word, Verb),
    entry(Verb, Text),
    telling_verb(Text).
other_meaning(Word, carried_out) :-
    unit(Word, _, auxiliary, '出す'),
    beside(Verb, Word),
    entry(Verb, Text),
    pattern(Pattern, Text, _, 1, _),
    slot(Pattern, patient, 'を').
other_meaning(Word, neutral) :-
    unit(Word, _, auxiliary, 'である'),
    after(Before, Word),
    \+ part_of_speech(Before, '動詞').
other_meaning(Word, prepared) :-
    unit(Word, _, auxiliary, 'である'),
    after(Before, Word),
    part_of_speech(Before, '動詞').
other_meaning(Word, asking) :-
    unit(Word, _, auxiliary, 'ませんか'),
    ending_of(Word, Verb),
    \+ invites(Verb).
other_meaning(Word, asking) :-
    unit(Word, _, auxiliary, 'ないか'),
    ending_of(Word, Verb),
    \+ invites(Verb).
other_meaning(Word, negative) :-
    unit(Word, _, auxiliary, Text),
    expression(suggestion, Text),
    Text \= 'ましょう',
    Text \= 'ましょうよ',
    ending_of(Word, Verb),
    \+ invites(Verb),
    \+ polite_request(Verb).

invites(Verb) :-
    \+ asks_why,
    unit(Verb, To, verb, Text),
    part_of_speech(To, '動詞'),
    \+ state_word(Text),
    beside(Verb, Ending),
    entry(Ending, Ask),
    expression(suggestion, Ask).
asks_why :-
    unit(_, _, adverb, Text),
    adverb_sense(Text, '为什么', _, _, _).

polite_request(Verb) :-
    ending_of(Word, Verb),
    unit(Word, _, auxiliary, Text),
    expression(request, Text).

%% feature(Verb, Feature): what the endings say.
feature(Verb, Feature) :-
    ending_of(Word, Verb),
    means(Word, Feature).
feature(Verb, negative) :-
    unit(Verb, _, copula, Text),
    negative_copula(Text).
feature(Verb, negative) :-
    unit(Verb, Verb, verb, 'ある'),
    part_of_speech(Verb, '形容詞').
feature(Verb, request) :-
    unit(Verb, _, verb, _),
    spelling(Verb, Verb, '下さる', _),
    inflected_as(Verb, '命令形').
feature(Verb, able) :-
    ending_of(Word, Verb),
    means(Word, finishing),
    conjugates(Word, '下一段'),
    \+ entry(Word, '終える').
feature(Verb, suggestion) :-
    unit(Verb, To, verb, _),
    wishing(To),
    \+ wishes(Verb).
feature(Verb, supposing) :-
    unit(Verb, To, copula, _),
    inflected_as(To, '意志推量形').
feature(Verb, if) :-
    unit(Verb, To, copula, _),
    inflected_as(To, '仮定形').
feature(Verb, and) :-
    unit(Verb, _, copula, _),
    morpheme(Verb, 'で'),
    beside(Verb, Comma),
    kind(Comma, mark).
feature(Verb, asking) :-
    after_endings(Verb, Mark),
    entry(Mark, '?').
feature(Verb, able) :-
    unit(Verb, To, verb, Text),
    conjugates(To, '下一段'),
    conjugation(Text, _, Class),
    five_step(Class).
feature(Verb, able) :-
    unit(Verb, To, verb, _),
    To > Verb,
    written(To, To, '出来る', _),
    noun_morpheme(Verb),
    \+ part_of_speech(Verb, '代名詞'),
    after(Verb, To).
five_step(godan_b). five_step(godan_g). five_step(godan_k). five_step(godan_m). five_step(godan_n).
five_step(godan_r). five_step(godan_s). five_step(godan_t). five_step(godan_w). five_step(iku).

wishes(Verb) :-
    ending_of(Word, Verb),
    means(Word, wish).

links(Verb) :-
    feature(Verb, Feature),
    linking(Feature).

japanese_adjective(Verb) :-
    unit(Verb, To, Kind, _),
    predicate_kind(Kind),
    Kind \= copula,
    \+ entry(Verb, 'ある'),
    \+ opinion_word(Verb),
    \+ part_of_speech(To, '動詞'),
    \+ part_of_speech(To, '接尾辞-動詞的').

opinion_word(Verb) :-
    entry(Verb, Text),
    opinion_verb(Text).

last_morpheme(Verb, To) :-
    ending_of(Last, Verb),
    unit(Last, To, _, _),
    \+ more_endings(Last).
more_endings(Word) :-
    beside(Word, Next),
    kind(Next, auxiliary).

%% embedded(Verb, Manner): a clause inside another.
embedded(Verb, nominal) :-
    after_endings(Verb, Next),
    kind(Next, nominaliser),
    \+ final_no(Next).
embedded(Verb, relative) :-
    after_endings(Verb, Next),
    \+ links(Verb),
    \+ feature(Verb, quoting),
    \+ feature(Verb, asking),
    \+ feature(Verb, for),
    \+ feature(Verb, so_that),
    last_morpheme(Verb, To),
    \+ inflected_as(To, '連用形'),
    \+ part_of_speech(To, '助詞'),
    opens_noun_phrase(Next).
embedded(Verb, quoted) :-
    feature(Verb, quoting),
    later_predicate(Verb, _).
embedded(Verb, quoted) :-
    feature(Verb, asking),
    after_endings(Verb, Next),
    \+ kind(Next, mark),
    later_predicate(Verb, _).
embedded(Verb, purpose) :-
    feature(Verb, for),
    \+ japanese_adjective(Verb),
    later_predicate(Verb, _).
embedded(Verb, purpose) :-
    feature(Verb, so_that),
    later_predicate(Verb, _).
embedded(Verb, adverbial) :-
    feature(Verb, for),
    japanese_adjective(Verb),
    later_predicate(Verb, _).
embedded(Verb, adverbial) :-
    japanese_adjective(Verb),
    unit(Verb, To, _, _),
    inflected_as(To, '連用形'),
    beside(Verb, Next),
    \+ kind(Next, auxiliary),
    \+ kind(Next, mark),
    later_predicate(Verb, _).

%% A の that ends the sentence only softens it.
final_no(Word) :-
    kind(Word, nominaliser),
    \+ later_predicate(Word, _),
    \+ beside_particle(Word).
beside_particle(Word) :-
    beside(Word, Next),
    kind(Next, particle).

opens_noun_phrase(Word) :-
    kind(Word, Kind),
    noun_phrase_kind(Kind).
opens_noun_phrase(Word) :-
    japanese_adjective(Word),
    after_endings(Word, Next),
    kind(Next, noun).
noun_phrase_kind(noun). noun_phrase_kind(guessed_noun). noun_phrase_kind(unknown_noun). noun_phrase_kind(name).
noun_phrase_kind(count). noun_phrase_kind(determiner). noun_phrase_kind(prefix).

later_predicate(Word, Verb) :-
    kind(Word, _),
    predicate_word(Verb),
    Verb > Word.

%% An adjective before its noun, or used as an adverb, takes hardly any phrase of its own.
bare_modifier(Verb) :-
    embedded(Verb, adverbial).
bare_modifier(Verb) :-
    embedded(Verb, relative),
    japanese_adjective(Verb),
    \+ takes_experiencer(Verb).

takes_experiencer(Verb) :-
    unit(Verb, _, verb, Text),
    pattern(Pattern, Text, _, 1, _),
    slot(Pattern, patient, _).

main_clause(Verb) :-
    predicate_word(Verb),
    \+ embedded(Verb, _).

next_main(Verb, Next) :-
    main_clause(Verb),
    main_clause(Next),
    Next > Verb,
    \+ main_between(Verb, Next).
main_between(Verb, Later) :-
    main_clause(Verb),
    main_clause(Middle),
    Middle > Verb,
    main_clause(Later),
    Later > Middle.
