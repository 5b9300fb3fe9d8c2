% Japanese conjugation. A verb is a chain: its own stem, then each auxiliary in a fixed order.
% Every link takes the ending that the next one asks for, and the last takes the form of the whole.

link(Verb, 100, Stem, Class) :-
    ja_verb(Verb, Word, _),
    conjugation(Word, Stem, Class).
link(Verb, Rank, Stem, Class) :-
    ja_feature(Verb, Feature, _),
    auxiliary(Feature, Rank, _, Stem, Class),
    \+ overridden(Verb, Feature).

overridden(Verb, Feature) :-
    ja_feature(Verb, Stronger, _),
    replaces(Stronger, Feature).

replaces(can, potential). replaces(experience, progressive). replaces(explanation, progressive).
replaces(want, progressive). replaces(must, progressive). replaces(potential, progressive).
replaces(prepared, progressive). replaces(passive, prepared).

link_between(Verb, Rank, Later) :-
    link(Verb, Rank, _, _),
    link(Verb, Middle, _, _),
    link(Verb, Later, _, _),
    Rank < Middle,
    Middle < Later.

inner_form(Verb, Rank, Form) :-
    link(Verb, Rank, _, _),
    link(Verb, Later, _, _),
    Rank < Later,
    \+ link_between(Verb, Rank, Later),
    auxiliary(_, Later, Form, _, _).

link_form(Verb, Rank, Form) :-
    inner_form(Verb, Rank, Form).
link_form(Verb, Rank, Form) :-
    link(Verb, Rank, _, _),
    \+ inner_form(Verb, Rank, _),
    final_form(Verb, Form).

%% final_form(Verb, Form): mood, tense, negation and politeness together pick one form.
final_form(Verb, Form) :-
    mood(Verb, Mood),
    polarity(Verb, Polarity),
    tense(Verb, Tense),
    form_for(Mood, Polarity, Tense, Form).

mood(Verb, Mood) :-
    ja_mood(Verb, Mood).
mood(Verb, plain) :-
    ja_verb(Verb, _, _),
    \+ translating.

polarity(Verb, negative) :-
    ja_feature(Verb, negative, _).
polarity(Verb, positive) :-
    ja_verb(Verb, _, _),
    \+ ja_feature(Verb, negative, _).

%% たことがある and たのだ hold their past inside them.
tense(Verb, past) :-
    ja_feature(Verb, past, _),
    \+ past_inside(Verb).
tense(Verb, present) :-
    ja_verb(Verb, _, _),
    \+ ja_feature(Verb, past, _).
tense(Verb, present) :-
    past_inside(Verb).

past_inside(Verb) :-
    ja_feature(Verb, Feature, _),
    auxiliary(Feature, _, past, _, _).

% form_for(Mood, Polarity, Tense, Form)
form_for(plain, positive, present, plain). form_for(plain, positive, past, past).
form_for(plain, negative, present, negative). form_for(plain, negative, past, negative_past).
form_for(polite, positive, present, polite). form_for(polite, positive, past, polite_past).
form_for(polite, negative, present, polite_negative). form_for(polite, negative, past, polite_negative_past).
form_for(attributive, positive, present, attributive). form_for(attributive, positive, past, past).
form_for(attributive, negative, present, negative). form_for(attributive, negative, past, negative_past).
form_for(predicative, positive, present, predicative). form_for(predicative, positive, past, past).
form_for(predicative, negative, present, negative). form_for(predicative, negative, past, negative_past).
form_for(te, positive, present, te). form_for(te, positive, past, te). form_for(te, negative, present, negative_te).
form_for(te, negative, past, negative_te).
form_for(conditional, positive, present, conditional). form_for(conditional, positive, past, conditional).
form_for(conditional, negative, present, negative_conditional).
form_for(conditional, negative, past, negative_conditional).
form_for(request, positive, present, te). form_for(request, positive, past, te).
form_for(request, negative, present, negative_request). form_for(request, negative, past, negative_request).
form_for(volitional, positive, present, volitional). form_for(volitional, positive, past, volitional).
form_for(volitional, negative, present, negative). form_for(volitional, negative, past, negative).
form_for(polite_volitional, positive, present, polite_volitional).
form_for(polite_volitional, positive, past, polite_volitional).
form_for(polite_volitional, negative, present, polite_negative).
form_for(polite_volitional, negative, past, polite_negative).
form_for(stem, positive, present, stem). form_for(stem, positive, past, stem).
form_for(stem, negative, present, negative_te). form_for(stem, negative, past, negative_te).
form_for(adverbial, positive, present, adverbial). form_for(adverbial, positive, past, adverbial).
form_for(adverbial, negative, present, negative_te). form_for(adverbial, negative, past, negative_te).

inflected(Verb, Rank, Stem, Ending, 'ja-ending') :-
    link(Verb, Rank, Stem, Class),
    link_form(Verb, Rank, Form),
    inflection(Class, Form, Ending).

source('ja-ending', fan1994, '5.2').
fires('ja-ending', '他游完泳了。', '游').
spares('ja-ending', '他游泳。', '游泳').

ja_piece(Verb, Rank, 0, Stem) :-
    inflected(Verb, Rank, Stem, _, _).
ja_piece(Verb, Rank, 1, Ending) :-
    inflected(Verb, Rank, _, Ending, _).
ja_piece(Verb, 190, 0, 'か') :-
    ja_feature(Verb, question, _),
    \+ translating.

untranslated(Verb) :-
    ja_verb(Verb, _, _),
    \+ link(Verb, 100, _, _).

:- table negated_verb/2.
%% negated_verb(Verb, Negation): the negation stands before the verb, with only adverbs and modals between.
negated_verb(Verb, Negation) :-
    carried_negation(Verb, Negation).
negated_verb(Verb, Negation) :-
    \+ translating,
    token(Negation, Text),
    negation(Text),
    next(Negation, Verb),
    \+ inner_negation_of(Negation).
negated_verb(Verb, Negation) :-
    \+ translating,
    negated_verb(Between, Negation),
    calls_verb(Between),
    next(Between, Verb).

%% The 不 of 去不去 or 看不懂 negates nothing after it.
inner_negation_of(Negation) :-
    next(Before, Negation),
    next(Negation, After),
    token(Before, Text),
    token(After, Text).
inner_negation_of(Negation) :-
    next(Negation, After),
    complement(After, _).
inner_negation_of(Negation) :-
    found(First, _, _),
    next(First, Negation).

ja_feature(Verb, negative, 'ja-negation') :-
    ja_verb(Verb, _, _),
    negated_verb(Verb, Negation),
    \+ negation_absorbed(Negation).
ja_feature(Verb, past, 'ja-negation') :-
    ja_verb(Verb, _, _),
    negated_verb(Verb, Negation),
    token(Negation, Text),
    past_negation(Text),
    \+ not_yet(Negation),
    \+ stays_present(Verb).
ja_feature(Verb, progressive, 'ja-negation') :-
    ja_verb(Verb, _, _),
    negated_verb(Verb, Negation),
    not_yet(Negation).

source('ja-negation', zhja, '').
fires('ja-negation', '我没搬过家。', '搬').
spares('ja-negation', '我搬过家。', '搬').

not_yet(Negation) :-
    next(Still, Negation),
    token(Still, '还'),
    token(Negation, Text),
    past_negation(Text).

stays_present(Verb) :-
    is_state(Verb).
stays_present(Verb) :-
    token(Verb, Text),
    existential_verb(Text).
stays_present(Verb) :-
    ja_verb(Verb, _, _),
    role(Verb, a).

%% 不用 and 不必 become なくてもいい, which is no negative form.
negation_absorbed(Negation) :-
    token(Negation, Text),
    needless_word(Text).

ja_feature(Verb, need_not, 'ja-negation') :-
    ja_verb(Verb, _, _),
    negated_verb(Verb, Negation),
    negation_absorbed(Negation).
