% Japanese conjugation. A verb is a chain: its own stem, then each auxiliary in a fixed order.
% Every link takes the ending that the next one asks for, and the last takes the form of the whole.

%% link(Verb, Rank, Stem, Class): one stem in the chain of a Japanese verb, with its place and conjugation class.
%% The verb's own stem comes first, 食べ: 他吃苹果.
link(Verb, 100, Stem, Class) :-
    ja_verb(Verb, Word, _),
    conjugation(Word, Stem, Class).
%% Each feature adds its auxiliary, as the た of 食べたい: 我想吃苹果.
link(Verb, Rank, Stem, Class) :-
    ja_feature(Verb, Feature, _),
    chain_part(Feature, Rank, _, Stem, Class),
    \+ overridden(Verb, Feature).

%% overridden(Verb, Feature): a stronger feature leaves no room for this one, as たい does for ている: 我想知道.
overridden(Verb, Feature) :-
    ja_feature(Verb, Stronger, _),
    replaces(Stronger, Feature).

%% Of two features that need one place in the chain, the later gives way: 他从来没去过.
overridden(Verb, Feature) :-
    ja_feature(Verb, Feature, _),
    chain_part(Feature, Rank, _, _, _),
    chain_part(Other, Rank, _, _, _),
    Other \= Feature,
    ja_feature(Verb, Other, _),
    asked_later(Verb, Feature, Other).

%% asked_later(Verb, Feature, Other): the word that asks for Feature follows the one that asks for Other:
%% 听说他可能走了.
asked_later(Verb, Feature, Other) :-
    asked_by(Word, Verb, Feature),
    asked_by(Earlier, Verb, Other),
    Earlier < Word.
%% An auxiliary that no word asks for gives way to a construction: 他越来越胖了.
asked_later(Verb, Feature, Other) :-
    asked_by(_, Verb, Other),
    ja_feature(Verb, Feature, _),
    \+ asked_by(_, Verb, Feature).

%% asked_by(Word, Verb, Feature): this word, before the verb, asks for a link of its chain.
%% A cue: 他没办法买车.
asked_by(Word, Last, Construction) :-
    cue_of(Word, Verb, Construction),
    carrier(Verb, Last).
%% A modal: 我想去.
asked_by(Word, Last, Feature) :-
    modal_meaning(Word, Verb, Feature),
    carrier(Verb, Last).

% replaces(Stronger, Feature): of these two auxiliaries, Japanese says only the first.
replaces(can, potential). replaces(experience, progressive). replaces(explanation, progressive).
replaces(want, progressive). replaces(must, progressive). replaces(potential, progressive).
replaces(prepared, progressive). replaces(passive, prepared). replaces('no-way', potential).
replaces('never-has', experience). replaces('grow', become).

%% link_between(Verb, Rank, Later): another auxiliary stands between these two links of the chain: 听说他可能不来.
link_between(Verb, Rank, Later) :-
    link(Verb, Rank, _, _),
    link(Verb, Middle, _, _),
    link(Verb, Later, _, _),
    Rank < Middle,
    Middle < Later.

%% form_asked(Verb, Rank, Later, Form): the next auxiliary, at Later, asks this link for Form: 他正在吃饭.
form_asked(Verb, Rank, Later, Form) :-
    link(Verb, Rank, _, _),
    ja_feature(Verb, Feature, _),
    chain_part(Feature, Later, Form, _, _),
    Rank < Later,
    \+ overridden(Verb, Feature),
    \+ link_between(Verb, Rank, Later).

%% inner_form(Verb, Rank, Form): the form of a link that another follows.
%% Most are as asked, as いる asks for て: 听说他可能不来.
inner_form(Verb, Rank, Form) :-
    form_asked(Verb, Rank, _, Form),
    \+ form_for(Form, _, _, _).
%% A form that can be negative or past says those, where the auxiliary has them in its scope: 他正在学校上课.
inner_form(Verb, Rank, Form) :-
    form_asked(Verb, Rank, Later, Mood),
    scope_polarity(Verb, Later, Polarity),
    scope_tense(Verb, Later, Tense),
    form_for(Mood, Polarity, Tense, Form).

%% denied_under(Verb, Rank): a negation follows the word that asks for the link at Rank: 她好像不是学生.
denied_under(Verb, Rank) :-
    asked_by(Word, Verb, Feature),
    carried_negation(Verb, Negation),
    Negation > Word,
    chain_part(Feature, Rank, Mood, _, _),
    form_for(Mood, _, _, _),
    Mood \= stem.
%% So does a cue that denies: 他好像一点也不忙.
denied_under(Verb, Rank) :-
    asked_by(Word, Verb, Feature),
    asked_by(Denial, Verb, Construction),
    japanese_part(Construction, _, _, _, negative, _),
    Denial > Word,
    chain_part(Feature, Rank, _, _, _).
%% So does the 不 of a potential form: 听说他可能不来.
denied_under(Verb, Rank) :-
    asked_by(Word, Verb, Feature),
    cue_of(Word, _, Feature),
    attached(Result, Verb, result),
    dependent_text(Result, infix, '不'),
    chain_part(Feature, Rank, Mood, _, _),
    form_for(Mood, _, _, _),
    Rank > 153.
%% An auxiliary that judges the whole clause has any negation under it: 他好像没有钱.
denied_under(Verb, Rank) :-
    judging_link(Verb, Rank),
    ja_feature(Verb, negative, _),
    \+ carried_negation(Verb, _).

%% judging_link(Verb, Rank): the link says what the speaker makes of the whole clause, with its tense: 他好像很忙.
judging_link(Verb, Rank) :-
    ja_feature(Verb, Feature, _),
    chain_part(Feature, Rank, Mood, _, _),
    Rank > 180,
    form_for(Mood, _, _, _).

%% earlier_scope(Verb, Rank): a link before this one has the negation under it already: 他好像不打算不去.
earlier_scope(Verb, Rank) :-
    denied_under(Verb, Rank),
    denied_under(Verb, Earlier),
    Earlier < Rank.

%% scope_polarity(Verb, Rank, Polarity): whether what stands before the link at Rank is denied.
%% It is, before the first link that has the negation under it: 听说他可能不来.
scope_polarity(Verb, Rank, negative) :-
    denied_under(Verb, Rank),
    \+ earlier_scope(Verb, Rank).
%% It is not, before a later one: 他好像不打算不去.
scope_polarity(Verb, Rank, positive) :-
    earlier_scope(Verb, Rank).
%% Nor before any other: 他正在吃饭.
scope_polarity(Verb, Rank, positive) :-
    link(Verb, Rank, _, _),
    \+ denied_under(Verb, Rank).

%% past_under(Verb, Rank): the past is said before the first link that judges the clause: 他可能走了.
past_under(Verb, Rank) :-
    judging_link(Verb, Rank),
    ja_feature(Verb, past, _),
    \+ earlier_judging(Verb, Rank).

%% earlier_judging(Verb, Rank): another such link comes first: 听说他可能走了.
earlier_judging(Verb, Rank) :-
    judging_link(Verb, Rank),
    judging_link(Verb, Earlier),
    Earlier < Rank.

%% scope_tense(Verb, Rank, Tense): the tense of what stands before the link at Rank.
%% The past, before such a link: 他可能走了.
scope_tense(Verb, Rank, past) :-
    past_under(Verb, Rank).
%% Otherwise the present: 他正在吃饭.
scope_tense(Verb, Rank, present) :-
    link(Verb, Rank, _, _),
    \+ past_under(Verb, Rank).

%% link_form(Verb, Rank, Form): the form in which a link of the chain is written.
%% An inner link takes the form that the next asks for, 食べて: 他正在吃饭.
link_form(Verb, Rank, Form) :-
    inner_form(Verb, Rank, Form).
%% The last takes the form of the whole verb, 食べた: 他吃了苹果.
link_form(Verb, Rank, Form) :-
    link(Verb, Rank, _, _),
    \+ inner_form(Verb, Rank, _),
    final_form(Verb, Form).

%% final_form(Verb, Form): mood, tense, negation and politeness together pick one form, 食べなかった: 他没吃苹果.
final_form(Verb, Form) :-
    mood(Verb, Mood),
    polarity(Verb, Polarity),
    tense(Verb, Tense),
    form_for(Mood, Polarity, Tense, Form).

%% mood(Verb, Mood): the kind of form in which the verb closes, such as plain, polite, attributive or te.
%% In a sentence, the verb's place decides, attributive before a noun: 我买的书很贵.
mood(Verb, Mood) :-
    ja_mood(Verb, Mood).
%% A split word that is glossed on its own is plain: 他吃了亏.
mood(Verb, plain) :-
    ja_verb(Verb, _, _),
    \+ translating.

%% polarity(Verb, Polarity): whether the Japanese verb is positive or negative.
%% A negated verb ends in ない: 他不吃肉.
polarity(Verb, negative) :-
    ja_feature(Verb, negative, _),
    \+ denied_under(Verb, _).
%% One whose negation is said further in ends positive: 听说他可能不来.
polarity(Verb, positive) :-
    denied_under(Verb, _).
%% Any other is positive: 他吃肉.
polarity(Verb, positive) :-
    ja_verb(Verb, _, _),
    \+ ja_feature(Verb, negative, _).

%% tense(Verb, Tense): whether the last link of the chain is past or present.
%% A past verb ends in た: 他吃了苹果.
tense(Verb, past) :-
    ja_feature(Verb, past, _),
    \+ past_inside(Verb).
%% Any other is present: 他吃苹果.
tense(Verb, present) :-
    ja_verb(Verb, _, _),
    \+ ja_feature(Verb, past, _).
%% So is one whose past is said further in, 行ったことがない: 我没去过北京.
tense(Verb, present) :-
    past_inside(Verb).

%% past_inside(Verb): its auxiliary follows a past form, as in たことがある and たのだ: 我去过北京.
past_inside(Verb) :-
    ja_feature(Verb, Feature, _),
    chain_part(Feature, _, past, _, _).
%% So does one that judges a past clause: 他可能走了.
past_inside(Verb) :-
    past_under(Verb, _).

% form_for(Mood, Polarity, Tense, Form): the form of the table of inflections that says all three.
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
form_for(negative, positive, present, negative). form_for(negative, positive, past, negative).
form_for(negative, negative, present, plain). form_for(negative, negative, past, plain).
form_for(adverbial, positive, present, adverbial). form_for(adverbial, positive, past, adverbial).
form_for(adverbial, negative, present, negative_te). form_for(adverbial, negative, past, negative_te).

%% inflected(Verb, Rank, Stem, Ending, Rule): a link of the chain, with the ending of its class and form: 他游完泳了.
inflected(Verb, Rank, Stem, Ending, 'ja-ending') :-
    link(Verb, Rank, Stem, Class),
    link_form(Verb, Rank, Form),
    inflection(Class, Form, Ending),
    \+ noun_attribute(Verb).
%% A noun that serves as an adjective takes の before what it describes.
inflected(Verb, 100, Stem, Ending, 'ja-ending') :-
    noun_attribute(Verb),
    link(Verb, 100, Stem, _),
    Ending = 'の'.

source('ja-ending', fan1994, '5.2').
fires('ja-ending', '他游完泳了。', '游').
spares('ja-ending', '他游泳。', '游泳').

%% noun_attribute(Verb): its Japanese is a noun with だ, and it stands before a noun with no auxiliary.
noun_attribute(Verb) :-
    link(Verb, 100, Stem, noun),
    Stem \= '',
    link_form(Verb, 100, attributive),
    \+ inner_form(Verb, 100, _),
    attached(Verb, _, Relation),
    describing_relation(Relation),
    \+ has_dependent(Verb, subject).

%% Each link is written as its stem, and then its ending: 他吃了苹果.
ja_piece(Verb, Rank, 0, Stem) :-
    inflected(Verb, Rank, Stem, _, _).
ja_piece(Verb, Rank, 1, Ending) :-
    inflected(Verb, Rank, _, Ending, _).
%% A split word in an A-not-A question, glossed on its own, ends in か: 你/r 游/v 不/d 游/v 泳/n ？/w
ja_piece(Verb, 190, 0, 'か') :-
    ja_feature(Verb, question, _),
    \+ translating.

%% A verb is named if the table does not say how its Japanese conjugates.
untranslated(Verb) :-
    ja_verb(Verb, _, _),
    \+ link(Verb, 100, _, _).

:- table negated_verb/2.
%% negated_verb(Verb, Negation): the word Negation denies the verb.
%% In a parsed sentence, it falls on the verb that carries the ending, 行かない: 我不坐飞机去北京.
negated_verb(Verb, Negation) :-
    carried_negation(Verb, Negation).
%% With no tree, it falls on the next word: 我没搬过家.
negated_verb(Verb, Negation) :-
    \+ translating,
    token(Negation, Text),
    negation(Text),
    next(Negation, Verb),
    \+ inner_negation_of(Negation).
%% It passes over adverbs and modals to the verb: 我不常生他的气.
negated_verb(Verb, Negation) :-
    \+ translating,
    negated_verb(Between, Negation),
    calls_verb(Between),
    next(Between, Verb).

%% inner_negation_of(Negation): this 不 or 没 is part of a verb's own form, and denies nothing after it.
%% Between two copies of a verb it asks a question: 你去不去？
inner_negation_of(Negation) :-
    next(Before, Negation),
    next(Negation, After),
    token(Before, Text),
    token(After, Text).
%% Before a complement it says "cannot": 我吃不完.
inner_negation_of(Negation) :-
    next(Negation, After),
    complement(After, _).
%% Inside a split word it belongs to the insertion: 他请不了假.
inner_negation_of(Negation) :-
    found(First, _, _),
    next(First, Negation).

%% A negation is ない: 我不去.
ja_feature(Verb, negative, 'ja-negation') :-
    ja_verb(Verb, _, _),
    negated_verb(Verb, Negation),
    \+ negation_absorbed(Negation).
%% 没 denies a past event, なかった: 我没去.
ja_feature(Verb, past, 'ja-negation') :-
    ja_verb(Verb, _, _),
    negated_verb(Verb, Negation),
    token(Negation, Text),
    past_negation(Text),
    \+ not_yet(Negation),
    \+ stays_present(Verb).
%% 还没 is ていない: 他还没来.
ja_feature(Verb, progressive, 'ja-negation') :-
    ja_verb(Verb, _, _),
    negated_verb(Verb, Negation),
    not_yet(Negation).

source('ja-negation', zhja, '').
fires('ja-negation', '我没搬过家。', '搬').
spares('ja-negation', '我搬过家。', '搬').

%% not_yet(Negation): 没 after 还 or 很久 says that the event is still to come: 他还没来.
not_yet(Negation) :-
    next(Still, Negation),
    token(Still, Word),
    unbroken_time(Word),
    token(Negation, Text),
    past_negation(Text).

%% stays_present(Verb): 没 before this verb denies a present state, not a past event.
%% A verb of being or an adjective is a state: 他没在.
stays_present(Verb) :-
    is_state(Verb).
%% So is 有: 我没有书.
stays_present(Verb) :-
    token(Verb, Text),
    existential_verb(Text).
%% So is a Chinese adjective, even where its Japanese is a verb: 他没胖.
stays_present(Verb) :-
    ja_verb(Verb, _, _),
    role(Verb, a).

%% negation_absorbed(Negation): the word denies a need, and its Japanese is no negative form: 你不用去.
negation_absorbed(Negation) :-
    token(Negation, Text),
    needless_word(Text).

%% 不用 and 不必 are なくてもいい: 你不用去.
ja_feature(Verb, need_not, 'ja-negation') :-
    ja_verb(Verb, _, _),
    negated_verb(Verb, Negation),
    negation_absorbed(Negation).
