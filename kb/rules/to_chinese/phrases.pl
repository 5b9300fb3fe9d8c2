% A Japanese noun with its suffixes and particles.

%% noun_word(Word): it can head a noun phrase. A の that ends the sentence cannot: 塩はいらないよ.
noun_word(Word) :-
    kind(Word, Kind),
    noun_kind(Kind),
    \+ final_no(Word).

% noun_kind(Kind): the kinds of word that take case particles.
noun_kind(noun). noun_kind(guessed_noun). noun_kind(unknown_noun). noun_kind(name). noun_kind(count).
noun_kind(nominaliser). noun_kind(quotation).

:- table with_suffix/2.
%% with_suffix(Word, Part): Part is the noun itself or one of its suffixes: 学生たちが来る → 学生们来.
with_suffix(Word, Word) :-
    noun_word(Word).
with_suffix(Word, Suffix) :-
    with_suffix(Word, Before),
    \+ kind(Before, quotation),
    beside(Before, Suffix),
    kind(Suffix, suffix).

%% after_noun(Word, Next): Next is the first word after the noun and its suffixes: 塩はいらないよ.
after_noun(Word, Next) :-
    with_suffix(Word, Last),
    \+ kind(Last, quotation),
    beside(Last, Next),
    \+ kind(Next, suffix).

%% has_suffix(Word, Effect): a suffix of the noun has this effect, as たち makes a plural: 学生たちが来る → 学生们来.
has_suffix(Word, Effect) :-
    with_suffix(Word, Suffix),
    unit(Suffix, _, suffix, Text),
    suffix_word(Text, _, Effect).

:- table particle_run/2.
%% particle_run(Word, Particle): the word at Particle is one of the particles that follow Word.
%% The first particle after a noun: 私は本を読む → 我看书.
particle_run(Word, Particle) :-
    after_noun(Word, Particle),
    kind(Particle, particle).
%% A particle after an adverb: 私はしばらくは休む → 我休息一会儿.
particle_run(Word, Particle) :-
    kind(Word, Kind),
    adverb_kind(Kind),
    beside(Word, Particle),
    kind(Particle, particle).
%% A further particle, as は after に: 東京には大学がある → 东京有大学.
particle_run(Word, Particle) :-
    particle_run(Word, Before),
    beside(Before, Particle),
    kind(Particle, particle).

%% has_particle(Word, Text): the word carries this particle, or one that particle_word/2 counts as the same:
%% 塩はいらないよ.
has_particle(Word, Text) :-
    particle_run(Word, Particle),
    entry(Particle, Text).

%% after_particles(Word, Next): the word has particles, and Next is the first word after them: 塩はいらないよ.
after_particles(Word, Next) :-
    particle_run(Word, Last),
    beside(Last, Next),
    \+ kind(Next, particle).
