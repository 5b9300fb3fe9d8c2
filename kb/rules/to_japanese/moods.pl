% The form that a verb's place asks for, and the links between clauses.

%% ja_mood(Verb, Mood): the form that the verb's place in the sentence asks for.
ja_mood(Last, Mood) :-
    place_mood(Verb, Mood),
    carrier(Verb, Last).
ja_mood(Verb, te) :-
    in_series(Verb, _),
    \+ series_link(Verb, _, _).
ja_mood(Verb, Mood) :-
    in_series(Verb, _),
    series_link(Verb, Mood, _).
ja_piece(Verb, 196, 0, Closing) :-
    in_series(Verb, _),
    series_link(Verb, _, Closing).

series_link(Verb, Mood, Closing) :-
    dependent_text(Verb, adverb, Text),
    paired_adverb(Text, Mood, Closing),
    \+ second_of_pair(Verb).
second_of_pair(Verb) :-
    follows_verb(Verb, First),
    dependent_text(First, adverb, Text),
    paired_adverb(Text, _, _).

ja_mood(Word, attributive) :-
    attached(Word, _, attribute).
ja_mood(Word, adverbial) :-
    described_result(Word).

place_mood(Verb, Mood) :-
    content_of(Verb, _, Mood, _).
place_mood(Verb, stem) :-
    goes_to_do(_, Verb).
place_mood(Verb, attributive) :-
    tree_verb(Verb),
    attached(Verb, Head, Relation),
    modifying_relation(Relation),
    \+ tree_verb(Head).
place_mood(Verb, attributive) :-
    nominalised(Verb).
place_mood(Verb, adverbial) :-
    close_to_verb(Verb, _),
    category(Verb, a).
place_mood(Verb, te) :-
    close_to_verb(Verb, _),
    category(Verb, v).
place_mood(Verb, Mood) :-
    linked_by(Verb, Mood, _).
place_mood(Verb, Mood) :-
    final_verb(Verb),
    force(Verb, Force),
    style(Style),
    final_mood(Force, Style, Mood).
modifying_relation(modifier). modifying_relation(clause). modifying_relation(owner). modifying_relation(located).
modifying_relation(count). modifying_relation(compound). modifying_relation(conjunct).

style(polite) :-
    polite.
style(plain) :-
    translating,
    \+ polite.

% final_mood(Force, Style, Mood)
final_mood(statement, plain, plain). final_mood(statement, polite, polite). final_mood(question, plain, predicative).
final_mood(question, polite, polite). final_mood(request, plain, request). final_mood(request, polite, request).
final_mood(proposal, plain, volitional). final_mood(proposal, polite, polite_volitional).
final_mood(guess, plain, predicative). final_mood(guess, polite, predicative).

ja_piece(Last, 195, 0, Text) :-
    final_verb(Verb),
    force(Verb, Force),
    style(Style),
    force_ending(Force, Style, Text),
    carrier(Verb, Last).

force(Verb, question) :-
    asking_root(Verb).
force(Verb, request) :-
    tree_root(Verb),
    ordered(Verb),
    \+ asking_root(Verb).
force(Verb, proposal) :-
    with_ba_particle(Verb),
    \+ ordered(Verb),
    \+ asking_root(Verb),
    joint_action(Verb).
force(Verb, guess) :-
    with_ba_particle(Verb),
    \+ ordered(Verb),
    \+ asking_root(Verb),
    \+ joint_action(Verb).
force(Verb, statement) :-
    tree_root(Verb),
    \+ asking_root(Verb),
    \+ ordered(Verb),
    \+ with_ba_particle(Verb).

with_ba_particle(Verb) :-
    tree_root(Verb),
    dependent_text(Verb, particle, '吧').
joint_action(Verb) :-
    with_ba_particle(Verb),
    \+ is_state(Verb),
    \+ completed(Verb),
    \+ third_person(Verb).
third_person(Verb) :-
    attached(Word, Verb, subject),
    leaf_text(Word, Text),
    \+ speaker(Text).

asking_root(Verb) :-
    tree_root(Verb),
    dependent_text(Verb, particle, '吗').
asking_root(Verb) :-
    tree_root(Verb),
    token(_, '?'),
    \+ dependent_text(Verb, particle, '吧'),
    \+ later_root(Verb).
asking_root(Verb) :-
    tree_root(Verb),
    asks_inside(Verb),
    \+ full_stop.

ordered(Verb) :-
    tree_verb(Verb),
    leaf_text(Verb, '请'),
    lends(Verb, _).
ordered(Verb) :-
    dependent_text(Verb, adverb, '别').
ordered(Verb) :-
    dependent_text(Verb, modal, '不要').
ordered(Verb) :-
    dependent_text(Verb, modal, '要'),
    dependent_text(Verb, adverb, '不').
ordered(Verb) :-
    dependent_text(Verb, particle, '吧'),
    dependent_text(Verb, subject, '你'),
    \+ completed(Verb),
    \+ is_state(Verb).
ordered(Next) :-
    lends(Verb, Next),
    leaf_text(Verb, '请').

later_root(Word) :-
    tree_root(Word),
    tree_root(Later),
    Later > Word,
    tree_verb(Later),
    \+ sentence_between(Word, Later).
sentence_between(Word, Later) :-
    tree_root(Word),
    tree_root(Later),
    token(Mark, ';'),
    Word < Mark,
    Mark < Later.

final_verb(Verb) :-
    tree_root(Verb),
    tree_verb(Verb),
    \+ later_root(Verb).

%% linked_by(Verb, Mood, Closing): a conjunction in either clause gives the first its ending; with none it is て.
linked_by(Verb, Mood, Closing) :-
    later_root(Verb),
    own_link(Verb, Mood, Closing).
linked_by(Verb, Mood, Closing) :-
    answers(_, Verb, Mood, Closing),
    \+ own_link(Verb, _, _),
    \+ outranked_answer(Verb, Mood).
linked_by(Verb, te, '') :-
    later_root(Verb),
    tree_verb(Verb),
    \+ own_link(Verb, _, _),
    \+ answers(_, Verb, _, _),
    \+ reporting(Verb).
linked_by(Verb, plain, 'には') :-
    later_root(Verb),
    reporting(Verb),
    \+ own_link(Verb, _, _),
    \+ answers(_, Verb, _, _).

reporting(Verb) :-
    leaf_text(Verb, Text),
    quoting_verb(Text),
    \+ has_dependent(Verb, object),
    \+ has_dependent(Verb, clause).

own_link(Verb, Mood, Closing) :-
    dependent_text(Verb, link, Text),
    subordinator_japanese(Text, _, Mood, Closing).
own_link(Verb, Mood, Closing) :-
    tree_root(Verb),
    series_link(Verb, Mood, Closing),
    \+ has_dependent(Verb, link),
    \+ follows_verb(_, Verb).
own_link(Verb, conditional, '') :-
    dependent_text(Verb, particle, '的话'),
    \+ has_dependent(Verb, link).

answers(Word, Verb, Mood, Closing) :-
    tree_root(Verb),
    tree_verb(Verb),
    tree_root(Next),
    Next > Verb,
    \+ root_between(Verb, Next),
    attached(Word, Next, Relation),
    opening_relation(Relation),
    leaf_text(Word, Text),
    answering_link(Text, Mood, Closing).
outranked_answer(Verb, conditional) :-
    answers(_, Verb, Mood, _),
    Mood \= conditional.
root_between(Verb, Later) :-
    tree_root(Verb),
    tree_root(Middle),
    Middle > Verb,
    tree_root(Later),
    Later > Middle.

ja_piece(Last, 196, 0, Closing) :-
    linked_by(Verb, _, Closing),
    carrier(Verb, Last).
adverb_offer(Word, Opening, 0) :-
    attached(Word, _, link),
    leaf_text(Word, Text),
    subordinator_japanese(Text, Opening, _, _),
    Opening \= ''.

%% A count or a time that is itself the predicate takes the copula: 他二十岁.
ja_piece(Word, 195, 0, Text) :-
    tree_root(Word),
    has_dependent(Word, theme),
    style(Style),
    noun_force(Word, Force),
    noun_ending(Force, Style, Text).
noun_force(Word, question) :-
    asking_root(Word).
noun_force(Word, statement) :-
    tree_root(Word),
    \+ asking_root(Word).

%% The sentence is owner 0.
ja_child(0, 0, Word, Word) :-
    tree_root(Word).
ja_piece(0, 0, Word, Japanese) :-
    translating,
    break(Word),
    token(Word, Text),
    mark_japanese(Text, Japanese).
ja_piece(Word, 40, 0, Japanese) :-
    category(Word, mark),
    token(Word, Text),
    mark_japanese(Text, Japanese).

mark_japanese(Text, Japanese) :-
    token(_, Text),
    japanese_mark(Text, Japanese).
mark_japanese(Text, Text) :-
    token(Word, Text),
    shape(Word, mark),
    \+ japanese_mark(Text, _).

%% A function word that found no phrase is named.
untranslated(Word) :-
    tree_root(Word),
    category(Word, Category),
    function_category(Category).
function_category(p). function_category(pv). function_category(asp). function_category(comp). function_category(de).
function_category(deg). function_category(di). function_category(inf). function_category(aux). function_category(bei).
function_category(dir).

japanese_decision(japanese, Word, Rule) :-
    japanese_word(Word, _, Rule).
japanese_decision(particle, Word, Rule) :-
    particle_for(Word, Particle, Rule),
    Particle \= ''.
japanese_decision(ending, Verb, Rule) :-
    ja_feature(Verb, _, Rule).
decision_topic(japanese, ja_translated). decision_topic(particle, ja_particle). decision_topic(ending, ending).
asks(ja_translated, to_japanese, japanese_word, word).
asks(ja_particle, to_japanese, particle_for, word).

%% For the questions about an ending, and about any word of the Japanese.
verb_ending_of(Verb, Stem, Ending) :-
    inflected(Verb, _, Stem, Ending, _),
    ja_feature(Verb, _, _).
verb_ending_of(Verb, Stem, Ending) :-
    inflected(Verb, _, Stem, Ending, _),
    \+ ja_feature(Verb, _, _).

ja_word(Text, Word) :-
    particle_for(Word, Text, _).
ja_word(Text, Word) :-
    japanese_word(Word, Text, _).
ja_word(Text, Verb) :-
    verb_ending_of(Verb, _, Text).
ja_word(Text, Verb) :-
    verb_ending_of(Verb, Text, _).
ja_word(Text, Verb) :-
    content_of(Verb, _, _, Text).
ja_word(Text, Verb) :-
    linked_by(Verb, _, Text).
