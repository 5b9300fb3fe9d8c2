% The constructions of facts/transfer/, from Chinese into Japanese. regrouping.pl has found their cues.

%% cue_text(Word, Category, Text): the leaf is a cue or its partner, and is spelt so: 他没办法买车.
cue_text(Word, Category, Text) :-
    tree_leaf(Word, Last, Category),
    marker_kind(Category, cue),
    leaf_words(Word, Last, Text).

%% partnered(Word, Construction): the cue or the preposition at Word has the partner that this construction needs.
%% A cue: 他越说越高兴.
partnered(Word, Construction) :-
    cue_text(Word, cue, Text),
    chinese_cue(Text, Partner, Construction),
    cue_text(Later, partner, Partner),
    Later > Word.
%% A preposition: 这道题对我来说太难了.
partnered(Word, Construction) :-
    category(Word, p),
    leaf_text(Word, Text),
    chinese_cue(Text, Partner, Construction),
    cue_text(Later, partner, Partner),
    Later > Word.

%% cued(Word, Construction, Rule): the word is the cue of this construction.
%% With its partner: 他越说越高兴.
cued(Word, Construction, 'ja-construction') :-
    partnered(Word, Construction),
    construction(Construction, _Sense, _, _, _).
%% Alone: 他没办法买车.
cued(Word, Construction, 'ja-construction') :-
    cue_text(Word, cue, Text),
    chinese_cue(Text, '', Construction),
    construction(Construction, _Sense, _, _, _),
    \+ partnered(Word, _).
source('ja-construction', zhja, '').
fires('ja-construction', '他没办法买车。', '没办法').
spares('ja-construction', '他没有办法。', '没有').

%% cue_of(Word, Verb, Construction): the construction at Word speaks of this predicate: 他没办法买车.
cue_of(Word, Verb, Construction) :-
    cued(Word, Construction, _),
    attached(Word, Verb, cue).

%% chain_part(Feature, Rank, Form, Stem, Class): what may follow a verb in its chain, after this form of the link before.
%% An auxiliary: 我想去.
chain_part(Feature, Rank, Form, Stem, Class) :-
    ja_feature(_, Feature, _),
    auxiliary(Feature, Rank, Form, Stem, Class).
%% The Japanese of a construction: 他没办法买车.
chain_part(Construction, Rank, Form, Stem, Class) :-
    cued(_, Construction, _),
    construction(Construction, _, ending, _, _),
    japanese_part(Construction, Rank, Form, Stem, Class, _),
    inflection(Class, plain, _).

%% The last verb of its host's series takes the ending: 他没办法买车.
wants(Verb, Construction) :-
    cue_of(_, Verb, Construction),
    construction(Construction, _, ending, _, _),
    japanese_part(Construction, _, _, _, Class, _),
    inflection(Class, plain, _).
%% Some cues only deny it, with an adverb: 他从不喝酒.
wants(Verb, negative) :-
    cue_of(_, Verb, Construction),
    japanese_part(Construction, _, _, _, negative, _).
%% 并没有 and its like deny a past event: 他并没有来.
wants(Verb, past) :-
    cue_of(Word, Verb, Construction),
    japanese_part(Construction, _, _, _, negative, _),
    cue_text(Word, _, Text),
    past_denial(Text),
    \+ is_state(Verb).
%% Some constructions report what has happened, even with no 了: 我决定去北京.
wants(Verb, past) :-
    cue_of(_, Verb, Construction),
    reported_as_done(Construction),
    \+ has_dependent(Verb, modal),
    \+ ordered(Verb),
    \+ denied_with_bu(Verb).

%% denied_with_bu(Verb): 不 stands before its cue: 我不拒绝回答.
denied_with_bu(Verb) :-
    cue_of(Word, Verb, _),
    negation_of(Negation, Verb),
    leaf_text(Negation, '不'),
    Negation < Word.

%% The cue is written as the adverb that opens its construction, if there is one: 他从不喝酒.
ja_piece(Word, 40, 0, Opening) :-
    cued(Word, Construction, _),
    japanese_part(Construction, _, _, _, _, Opening),
    category(Word, cue).

%% cue_link(Verb, Mood, Closing): the form and the conjunction that a construction gives the clause.
%% A link gives both: 万一下雨，我不去.
cue_link(Verb, Mood, Closing) :-
    cue_of(_, Verb, Construction),
    construction(Construction, _, link, _, _),
    japanese_part(Construction, _, Mood, Closing, _, _).
%% One inside a complement with 得 speaks for the verb before that: 他跑得越快，我越高兴.
cue_link(Verb, Mood, Closing) :-
    attached(State, Verb, state),
    cue_of(_, State, Construction),
    construction(Construction, _, link, _, _),
    japanese_part(Construction, _, Mood, Closing, _, _).

%% A clause that ends the sentence keeps its conjunction too: 我去，除非下雨.
ja_piece(Last, 196, 0, Closing) :-
    stranded_link(Verb, _, Closing),
    carrier(Verb, Last).

%% stranded_link(Verb, Mood, Closing): the clause has a conjunction, and no clause follows: 我去，除非下雨.
stranded_link(Verb, Mood, Closing) :-
    final_verb(Verb),
    own_link(Verb, Mood, Closing),
    \+ in_series(Verb, _),
    \+ gives_reason(Verb),
    \+ cue_of(_, Verb, 'enough-to').
%% A reason that is added afterwards is からだ: 我不去，因为下雨.
stranded_link(Verb, plain, 'からだ') :-
    final_verb(Verb),
    gives_reason(Verb),
    \+ in_series(Verb, _).

%% gives_reason(Verb): the clause opens with 因为 or its like: 我不去，因为下雨.
gives_reason(Verb) :-
    dependent_text(Verb, link, Text),
    subordinator_japanese(Text, _, _, 'ので').

%% A preposition with its partner is the particle of the construction: 这道题对我来说太难了.
set_particle(Word, Particle) :-
    cued_phrase(Word, Particle),
    \+ has_dependent(Word, de).
%% Before 的 it keeps that particle, with の after it: 她绣花儿绣得跟真的一样.
ja_piece(Word, 390, 0, Particle) :-
    cued_phrase(Word, Particle),
    has_dependent(Word, de).

%% cued_phrase(Word, Particle): the phrase is marked by a construction with this Japanese: 这道题对我来说太难了.
cued_phrase(Word, Particle) :-
    attached(Marker, Word, preposition),
    cued(Marker, Construction, _),
    japanese_part(Construction, _, _, Particle, _, _).

%% A cue is said by its construction, and so is its partner: 他越说越高兴.
left_unsaid(Word) :-
    attached(Word, _, cue),
    \+ cue_lost(Word).

%% cue_lost(Word): the Japanese of the construction has found no place.
%% Its ending is not in the chain of a verb: 他看起来似乎很忙.
cue_lost(Word) :-
    cue_of(Word, Verb, Construction),
    chain_part(Construction, Rank, _, Stem, _),
    carrier(Verb, Last),
    \+ inflected(Last, Rank, Stem, _, _).
%% It has lost its partner to another group: 他快累死了.
cue_lost(Word) :-
    category(Word, cue),
    \+ cued(Word, _, _).

%% The user is told of such a cue: 他看起来似乎很忙.
left_out(Word) :-
    cue_lost(Word).

%% The constructions that a translation used are reported: 他没办法买车.
japanese_decision(construction, Word, Rule) :-
    cued(Word, _, Rule).
