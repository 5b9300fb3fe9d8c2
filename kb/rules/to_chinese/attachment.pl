% What each Japanese word modifies, and the predicate that each phrase depends on.

%% modifies(Word, Head, Manner): inside a noun phrase.
compounds_with(Word, Next) :-
    after_noun(Word, Next),
    noun_word(Next),
    \+ stands_free(Word, Next).

stands_free(Word, Next) :-
    after_noun(Word, Next),
    usually_a(Word, time),
    \+ usually_a(Next, time),
    \+ kind(Next, count),
    \+ inner_time(Word).
stands_free(Word, Next) :-
    after_noun(Word, Next),
    usually_a(Word, time),
    kind(Next, count),
    \+ count_sort(Next, date).
stands_free(Word, Next) :-
    after_noun(Word, Next),
    kind(Word, count),
    \+ count_sort(Word, date),
    \+ time_relation(Next),
    \+ count_sort(Word, bare).
stands_free(Word, Next) :-
    after_noun(Word, Next),
    part_of_speech(Word, '代名詞'),
    \+ entry(Word, '何か').
stands_free(Word, Next) :-
    after_noun(Word, Next),
    part_of_speech(Next, '代名詞'),
    \+ count_sort(Next, date).
stands_free(Word, Next) :-
    after_noun(Word, Next),
    count_sort(Next, Sort),
    floating_sort(Sort),
    \+ usually_a(Word, time).
floating_sort(thing). floating_sort(times). floating_sort(length).

inner_time(Word) :-
    usually_a(Word, season).

compound_head(Word, Word) :-
    noun_word(Word),
    \+ compounds_with(Word, _).
compound_head(Word, Head) :-
    compounds_with(Word, Next),
    compound_head(Next, Head).

next_head(Word, Head) :-
    kind(Word, _),
    noun_word(Noun),
    Noun > Word,
    \+ noun_between(Word, Noun),
    compound_head(Noun, Head).
noun_between(Word, Later) :-
    kind(Word, _),
    noun_word(Middle),
    Middle > Word,
    noun_word(Later),
    Later > Middle.

modifies(Word, Head, compound) :-
    compounds_with(Word, Next),
    compound_head(Next, Head).
modifies(Word, Head, prefix) :-
    kind(Word, prefix),
    next_head(Word, Head).
modifies(Word, Head, determiner) :-
    kind(Word, determiner),
    next_head(Word, Head).
modifies(Word, Head, clause) :-
    embedded(Word, relative),
    next_head(Word, Head).
modifies(Word, Head, content) :-
    embedded(Word, nominal),
    after_endings(Word, Head).
modifies(Word, Head, owner) :-
    has_particle(Word, 'の'),
    after_particles(Word, Next),
    \+ no_noun_next(Next),
    next_head(Word, Head),
    \+ counts_things(Word).
modifies(Word, Head, count) :-
    has_particle(Word, 'の'),
    counts_things(Word),
    after_particles(Word, Next),
    \+ no_noun_next(Next),
    next_head(Word, Head).
modifies(Word, Head, conjunct) :-
    has_particle(Word, 'や'),
    next_head(Word, Head),
    \+ entry(Word, '何'),
    \+ entry(Word, '誰'),
    \+ kind(Word, count).
modifies(Word, Head, determiner) :-
    entry(Word, '何'),
    has_particle(Word, 'や'),
    after_particles(Word, Next),
    noun_word(Next),
    compound_head(Next, Head).
modifies(Word, Head, conjunct) :-
    has_particle(Word, 'と'),
    \+ has_particle(Word, 'は'),
    after_particles(Word, Next),
    noun_word(Next),
    compound_head(Next, Head),
    alike(Word, Head).
%% A count may float after its noun's particle: りんごを三つ買う.
modifies(Word, Head, count) :-
    counts_things(Word),
    \+ case_marked(Word),
    after_particles(Head, Word),
    has_particle(Head, Particle),
    counted_particle(Particle),
    \+ before_copula(Word),
    \+ has_particle(Word, 'の').
modifies(Word, Head, count) :-
    amount_word(Word),
    after_particles(Head, Word),
    noun_word(Head),
    has_particle(Head, Particle),
    object_particle(Particle),
    \+ adjective_next(Word),
    \+ has_particle(Word, 'の').

counts_things(Word) :-
    count_sort(Word, thing).
amount_word(Word) :-
    unit(Word, _, adverb, Text),
    adverb_sense(Text, _, amount, 1, _).
adjective_next(Word) :-
    beside(Word, Next),
    japanese_adjective(Next).

%% In 私の作った料理 the の marks an agent, and in 私のです there is no noun.
no_noun_next(Word) :-
    predicate_word(Word),
    \+ bare_modifier(Word).
no_noun_next(Word) :-
    kind(Word, mark).

%% と joins two things of a kind. A person before it is a companion, unless the two make the subject.
alike(Word, Head) :-
    next_head(Word, Head),
    noun_word(Word),
    \+ animate(Word),
    \+ animate(Head).
alike(Word, Head) :-
    next_head(Word, Head),
    animate(Word),
    animate(Head),
    \+ has_particle(Head, 'に'),
    \+ has_particle(Head, 'の').

before_copula(Word) :-
    after_noun(Word, Copula),
    kind(Copula, copula).
before_copula(Word) :-
    after_particles(Word, Copula),
    kind(Copula, copula).
before_copula(Word) :-
    kind(Word, adverb),
    beside(Word, Copula),
    kind(Copula, copula).

%% marked_by(Word, Particle): the particle that shows a phrase's case. は and も show none.
case_marked(Word) :-
    own_case(Word, _).
own_case(Word, Particle) :-
    has_particle(Word, Particle),
    \+ focus_particle(Particle),
    Particle \= 'の',
    Particle \= 'や'.
own_case(Word, 'が') :-
    has_particle(Word, 'の'),
    after_particles(Word, Verb),
    no_noun_next(Verb),
    kind(Verb, verb).

marked_by(Word, Particle) :-
    own_case(Word, Particle).
marked_by(Word, 'は') :-
    noun_word(Word),
    has_particle(Word, Focus),
    topic_particle(Focus),
    \+ case_marked(Word),
    \+ adverbial_noun(Word).
marked_by(Word, 'は') :-
    phrase_word(Word),
    noun_word(Word),
    \+ particle_run(Word, _),
    \+ adverbial_noun(Word),
    \+ before_copula(Word),
    \+ someone(Word).
marked_by(Word, 'が') :-
    someone(Word),
    \+ particle_run(Word, _).
someone(Word) :-
    entry(Word, '誰か').
someone(Word) :-
    entry(Word, '誰'),
    has_particle(Word, 'や').
marked_by(Word, 'が') :-
    someone(Word),
    has_particle(Word, 'や'),
    \+ case_marked(Word).
marked_by(Word, 'と') :-
    embedded(Word, quoted).

%% A time or a count with no case particle is an adverbial, unless it is all that the predicate could speak of.
adverbial_noun(Word) :-
    usually_a(Word, time),
    \+ time_is_subject(Word).
adverbial_noun(Word) :-
    count_sort(Word, Sort),
    Sort \= date,
    \+ usually_a(Word, time),
    \+ has_particle(Word, 'は').

time_is_subject(Word) :-
    has_particle(Word, 'は'),
    later_predicate(Word, Copula),
    kind(Copula, copula),
    \+ later_subject(Word).
later_subject(Word) :-
    has_particle(Word, 'は'),
    has_particle(Other, Particle),
    Other > Word,
    subject_particle(Particle).

phrase_word(Word) :-
    noun_word(Word),
    \+ modifies(Word, _, _).
phrase_word(Word) :-
    kind(Word, Kind),
    adverb_kind(Kind),
    \+ modifies(Word, _, _).
phrase_word(Word) :-
    embedded(Word, Manner),
    argument_clause(Manner).
adverb_kind(adverb). adverb_kind(guessed_adverb).
argument_clause(quoted). argument_clause(purpose). argument_clause(adverbial).

%% depends(Word, Verb): a phrase belongs to the nearest predicate that can have it.
may_host(Word, Verb) :-
    phrase_word(Word),
    later_predicate(Word, Verb),
    \+ shuns(Word, Verb).
nearer_host(Word, Verb) :-
    may_host(Word, Near),
    may_host(Word, Verb),
    Near < Verb.
depends(Word, Verb) :-
    may_host(Word, Verb),
    \+ nearer_host(Word, Verb).

shuns(Word, Verb) :-
    later_predicate(Word, Verb),
    bare_modifier(Verb),
    \+ clings_to(Word, Verb).
shuns(Word, Verb) :-
    later_predicate(Word, Verb),
    embedded(Verb, Manner),
    outer_phrase(Word),
    \+ quoted_topic(Word, Manner),
    \+ before_copula(Word).
shuns(Word, Verb) :-
    later_predicate(Word, Verb),
    embedded(Verb, purpose),
    \+ marked_by(Word, 'を'),
    \+ clings_to(Word, Verb),
    \+ purpose_object(Word, Verb).
shuns(Word, Verb) :-
    later_predicate(Word, Verb),
    embedded(Verb, relative),
    marked_by(Word, 'に'),
    usually_a(Word, place),
    japanese_adjective(Verb).

purpose_object(Word, Verb) :-
    embedded(Verb, purpose),
    feature(Verb, for),
    after_particles(Word, Verb),
    animate(Word).

clings_to(Word, Verb) :-
    beside(Word, Verb),
    kind(Word, Kind),
    adverb_kind(Kind).
clings_to(Word, Verb) :-
    after_particles(Word, Verb),
    marked_by(Word, 'が'),
    \+ animate(Word),
    embedded(Verb, relative),
    usually_a(Word, Class),
    part_class(Class).
part_class(body). part_class(attribute). part_class(quantity). part_class(character).

outer_phrase(Word) :-
    has_particle(Word, 'は').
outer_phrase(Word) :-
    after_particles(Word, Comma),
    kind(Comma, mark).
outer_phrase(Word) :-
    after_noun(Word, Comma),
    kind(Comma, mark).

%% The topic of 明日は雨だと思う belongs to what is thought; a person is the one who thinks.
quoted_topic(Word, quoted) :-
    has_particle(Word, 'は'),
    \+ animate(Word).
quoted_topic(Word, quoted) :-
    has_particle(Word, 'は'),
    has_particle(Earlier, 'は'),
    Earlier < Word.
quoted_topic(Word, quoted) :-
    has_particle(Word, 'は'),
    later_predicate(Word, Verb),
    entry(Verb, '思う'),
    \+ noun_sense_of(Word, '我', _, _),
    \+ noun_sense_of(Word, '你', _, _).
