% The arguments of a Japanese predicate, with the particles that they would have in the active.

pattern_for(Verb, Pattern) :-
    unit(Verb, _, verb, Text),
    pattern(Pattern, Text, _, _, _).

%% The passive and the causative change the particles; patterns list those of the active.
passive_verb(Verb) :-
    feature(Verb, rareru),
    \+ potential_rareru(Verb).

potential_rareru(Verb) :-
    feature(Verb, rareru),
    ending_of(Word, Verb),
    entry(Word, 'られる'),
    \+ done_by(Verb),
    \+ feature(Verb, ongoing),
    \+ feature(Verb, causing),
    \+ plain_past(Verb).

plain_past(Verb) :-
    feature(Verb, past),
    \+ feature(Verb, negative).
done_by(Verb) :-
    depends(Word, Verb),
    marked_by(Word, Particle),
    agent_particle(Particle),
    animate(Word).

can_do(Verb) :-
    feature(Verb, able).
can_do(Verb) :-
    potential_rareru(Verb).

has_marked(Verb, Particle) :-
    depends(Word, Verb),
    marked_by(Word, Particle).

%% voiced(Word, Verb, Particle): the phrase's particle in the active, where that is another.
voiced(Word, Verb, 'が') :-
    passive_verb(Verb),
    \+ feature(Verb, causing),
    depends(Word, Verb),
    marked_by(Word, Particle),
    agent_particle(Particle),
    \+ usually_a(Word, time),
    \+ mere_place(Word),
    \+ chosen_as(Word, Verb).
voiced(Word, Verb, 'を') :-
    passive_verb(Verb),
    \+ feature(Verb, causing),
    depends(Word, Verb),
    marked_by(Word, Particle),
    subject_particle(Particle),
    \+ has_marked(Verb, 'を'),
    \+ outer_topic(Word, Verb).
voiced(Word, Verb, causee) :-
    makes_do(Verb),
    depends(Word, Verb),
    marked_by(Word, 'に'),
    animate(Word).
voiced(Word, Verb, causee) :-
    feature(Verb, causing),
    depends(Word, Verb),
    marked_by(Word, 'を'),
    animate(Word),
    \+ done_by(Verb).
%% A wish, an ability or てある lets が mark the object: 水が飲みたい.
voiced(Word, Verb, 'を') :-
    object_with_ga(Verb),
    depends(Word, Verb),
    marked_by(Word, 'が'),
    \+ animate(Word),
    pattern_for(Verb, Pattern),
    slot(Pattern, patient, 'を'),
    \+ passive_verb(Verb).

mere_place(Word) :-
    usually_a(Word, place),
    \+ animate(Word).
chosen_as(Word, Verb) :-
    depends(Word, Verb),
    marked_by(Word, 'に'),
    pattern_for(Verb, Pattern),
    slot(Pattern, role, 'に'),
    \+ part_of_speech(Word, '代名詞').

makes_do(Verb) :-
    feature(Verb, causing).
makes_do(Verb) :-
    feature(Verb, benefit).

object_with_ga(Verb) :-
    can_do(Verb).
object_with_ga(Verb) :-
    feature(Verb, Feature),
    ga_feature(Feature).
ga_feature(wish). ga_feature(prepared). ga_feature(easy). ga_feature(hard).

outer_topic(Word, Verb) :-
    depends(Word, Verb),
    marked_by(Word, 'は'),
    has_marked(Verb, 'が').

%% A topic is the agent, or else the object that the verb lacks: この本は読みました.
voiced(Word, Verb, 'を') :-
    depends(Word, Verb),
    marked_by(Word, 'は'),
    \+ animate(Word),
    \+ has_marked(Verb, 'を'),
    \+ passive_verb(Verb),
    unit(Verb, _, verb, Text),
    pattern(Pattern, Text, _, 1, _),
    slot(Pattern, patient, 'を'),
    \+ usually_a(Word, vehicle),
    \+ usually_a(Word, nature).

argument(Word, Verb, Particle) :-
    voiced(Word, Verb, Particle).
argument(Word, Verb, Particle) :-
    depends(Word, Verb),
    marked_by(Word, Particle),
    \+ voiced(Word, Verb, _),
    \+ before_copula(Word).
