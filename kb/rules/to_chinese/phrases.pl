% A Japanese noun with its suffixes and particles.

noun_word(Word) :-
    kind(Word, Kind),
    noun_kind(Kind),
    \+ final_no(Word).
noun_kind(noun). noun_kind(guessed_noun). noun_kind(unknown_noun). noun_kind(name). noun_kind(count).
noun_kind(nominaliser).

:- table with_suffix/2, particle_run/2, compound_head/2.

with_suffix(Word, Word) :-
    noun_word(Word).
with_suffix(Word, Suffix) :-
    with_suffix(Word, Before),
    beside(Before, Suffix),
    kind(Suffix, suffix).

after_noun(Word, Next) :-
    with_suffix(Word, Last),
    beside(Last, Next),
    \+ kind(Next, suffix).
has_suffix(Word, Effect) :-
    with_suffix(Word, Suffix),
    unit(Suffix, _, suffix, Text),
    suffix_word(Text, _, Effect).

particle_run(Word, Particle) :-
    after_noun(Word, Particle),
    kind(Particle, particle).
particle_run(Word, Particle) :-
    kind(Word, adverb),
    beside(Word, Particle),
    kind(Particle, particle).
particle_run(Word, Particle) :-
    particle_run(Word, Before),
    beside(Before, Particle),
    kind(Particle, particle).

has_particle(Word, Text) :-
    particle_run(Word, Particle),
    entry(Particle, Text).
after_particles(Word, Next) :-
    particle_run(Word, Last),
    beside(Last, Next),
    \+ kind(Next, particle).
