% From Japanese phrases to the semantic cases that the ordering rules read.

chinese_of(Verb, Chinese, Rule) :-
    verb_chinese(Verb, Chinese, Rule).
zh_verb(Verb, Chinese) :-
    verb_chinese(Verb, Chinese, _).
zh_verb_is(Verb, Property) :-
    zh_verb(Verb, Chinese),
    verb_property(Chinese, Property).

slot_case(Word, Verb, Case) :-
    chosen_pattern(Verb, Pattern),
    takes_slot(Word, Verb, Pattern, Case),
    \+ tells_to(Verb).

%% has_role(Word, Verb, Case, Rule): one case for each phrase.
has_role(Word, Verb, Case, 'case-by-pattern') :-
    slot_case(Word, Verb, Case),
    \+ other_slot(Word, Verb, Case).
source('case-by-pattern', yang_valency, '3').
fires('case-by-pattern', '彼は窓を開ける。', '窓').

%% Of two slots for one phrase it takes the later, and of two phrases for one slot the later takes it.
other_slot(Word, Verb, Case) :-
    slot_case(Word, Verb, Case),
    slot_case(Word, Verb, Other),
    case_rank(Case, Rank),
    case_rank(Other, Later),
    Later > Rank,
    \+ slot_needed_by_later(Word, Verb, Other).
other_slot(Word, Verb, Case) :-
    slot_needed_by_later(Word, Verb, Case).
slot_needed_by_later(Word, Verb, Case) :-
    slot_case(Word, Verb, Case),
    slot_case(Later, Verb, Case),
    Later > Word.

in_slot(Word) :-
    slot_case(Word, Verb, Case),
    \+ other_slot(Word, Verb, Case).

%% Any other phrase falls back on its particle and its class.
has_role(Word, Verb, Case, 'case-by-particle') :-
    by_particle(Word, Verb, Case, Rank),
    \+ better_particle_case(Word, Rank).
source('case-by-particle', yang_valency, '5.4').
fires('case-by-particle', '彼は図書館で本を読む。', '図書館').
spares('case-by-particle', '彼は図書館で本を読む。', '本').

loose_argument(Word, Verb, Particle) :-
    argument(Word, Verb, Particle),
    \+ in_slot(Word).

by_particle(Word, Verb, Case, Rank) :-
    loose_argument(Word, Verb, Particle),
    particle_case(Particle, Class, Case, Rank),
    usually_a(Word, Class).
by_particle(Word, Verb, Case, Rank) :-
    loose_argument(Word, Verb, Particle),
    particle_case(Particle, any, Case, Rank).
by_particle(Word, Verb, patient, 0) :-
    loose_argument(Word, Verb, 'と'),
    embedded(Word, quoted).
by_particle(Word, Verb, patient, 0) :-
    loose_argument(Word, Verb, 'に'),
    tells_to(Verb).
by_particle(Word, Verb, place, 0) :-
    loose_argument(Word, Verb, 'に'),
    spatial(Word),
    rests(Verb),
    \+ errand(Word, Verb).
by_particle(Word, Verb, place, 0) :-
    loose_argument(Word, Verb, 'で'),
    usually_a(Word, vehicle),
    aboard(Verb).
aboard(Verb) :-
    passive_verb(Verb).
aboard(Verb) :-
    zh_verb(Verb, Text),
    scene_verb(Text),
    Text \= '旅行',
    Text \= '旅游'.
by_particle(Word, Verb, topic, 0) :-
    loose_argument(Word, Verb, 'は'),
    other_subject(Word, Verb).
by_particle(Word, Verb, then, 0) :-
    errand(Word, Verb).
by_particle(Word, Verb, patient, 0) :-
    complement_noun(Word, Verb).
by_particle(Word, Verb, then, 1) :-
    depends(Word, Verb),
    embedded(Word, purpose),
    \+ aim_clause(Word, Verb).
by_particle(Word, Verb, purpose, 1) :-
    aim_clause(Word, Verb).
by_particle(Word, Verb, result, 1) :-
    depends(Word, Verb),
    embedded(Word, adverbial),
    zh_verb(Word, Text),
    resulting(Text),
    zh_verb_is(Verb, disposal),
    \+ depends(_, Word).
by_particle(Word, Verb, state, 2) :-
    depends(Word, Verb),
    embedded(Word, adverbial),
    \+ has_argument(Verb, 'を'),
    \+ urging(Verb),
    \+ plain_manner(Word).
by_particle(Word, Verb, manner, 3) :-
    depends(Word, Verb),
    embedded(Word, adverbial).
by_particle(Word, Verb, quantity, 1) :-
    bare_phrase(Word, Verb),
    kind(Word, count),
    \+ count_sort(Word, date),
    \+ counted_head(Word).
by_particle(Word, Verb, time_point, 2) :-
    bare_phrase(Word, Verb),
    noun_word(Word).
by_particle(Word, Verb, quantity, 1) :-
    bare_phrase(Word, Verb),
    unit(Word, _, adverb, Text),
    adverb_sense(Text, _, Kind, 1, _),
    after_verb_kind(Kind),
    \+ japanese_adjective(Verb),
    \+ zh_verb_is(Verb, feeling).
by_particle(Word, Verb, result, 0) :-
    bare_phrase(Word, Verb),
    entry(Word, Text),
    adverb_context(Text, outcome, _),
    zh_verb_is(Verb, disposal),
    \+ japanese_adjective(Verb).
by_particle(Word, Verb, adverb, 3) :-
    bare_phrase(Word, Verb),
    kind(Word, Kind),
    adverb_kind(Kind).
after_verb_kind(amount). after_verb_kind(duration).
resting_kind(posture). resting_kind(appearing). resting_kind(placing). resting_kind(state).

spatial(Word) :-
    usually_a(Word, place).
spatial(Word) :-
    usually_a(Word, concrete).
rests(Verb) :-
    zh_verb_is(Verb, Kind),
    resting_kind(Kind).
rests(Verb) :-
    entry(Verb, '見える').
rests(Verb) :-
    feature(Verb, Feature),
    resting_feature(Feature).
resting_feature(ongoing). resting_feature(prepared).

counted_head(Word) :-
    compounds_with(_, Word),
    usually_a(Word, time_point).

plain_manner(Word) :-
    zh_verb(Word, Text),
    embedded(Word, adverbial),
    \+ depends(_, Word),
    \+ skill_manner(Text).

urging(Verb) :-
    feature(Verb, Feature),
    urging_feature(Feature).
urging_feature(request). urging_feature(command). urging_feature(suggestion). urging_feature(forbid).
urging_feature(obliged). urging_feature(wish). urging_feature(better). urging_feature(ought).

aim_clause(Word, Verb) :-
    depends(Word, Verb),
    feature(Word, so_that),
    \+ tells_to(Verb).

motion(Verb) :-
    zh_verb(Verb, Text),
    motion_verb(Text).

bare_phrase(Word, Verb) :-
    depends(Word, Verb),
    \+ marked_by(Word, _),
    \+ predicate_word(Word),
    \+ before_copula(Word).

other_subject(Word, Verb) :-
    argument(Word, Verb, 'は'),
    argument(Other, Verb, Particle),
    subject_particle(Particle),
    Other \= Word,
    \+ slot_case(Other, Verb, patient),
    \+ slot_case(Other, Verb, absorbed),
    \+ earlier_topic(Other, Word).
other_subject(Word, Verb) :-
    argument(Word, Verb, 'は'),
    passive_verb(Verb).
earlier_topic(Other, Word) :-
    argument(Other, Verb, 'は'),
    argument(Word, Verb, 'は'),
    Other < Word.

better_particle_case(Word, Rank) :-
    by_particle(Word, _, _, Rank),
    by_particle(Word, _, _, Better),
    Better < Rank.

%% Chinese says some cases otherwise: a role with an object becomes its goal (翻译成中文), an errand a second verb.
chinese_case(Word, Verb, Case) :-
    has_role(Word, Verb, Case, _),
    Case \= absorbed,
    \+ recast(Word, Verb, _).
chinese_case(Word, Verb, Case) :-
    recast(Word, Verb, Case).

recast(Word, Verb, goal) :-
    has_role(Word, Verb, role, 'case-by-pattern'),
    \+ marked_by(Word, 'として'),
    \+ zh_verb_is(Verb, two_objects).
recast(Word, Verb, goal) :-
    has_role(Word, Verb, role, 'case-by-pattern'),
    zh_verb_is(Verb, two_objects),
    has_role(_, Verb, patient, _).
recast(Word, Verb, then) :-
    has_role(Word, Verb, purpose, _),
    motion(Verb),
    marked_by(Word, 'に').
recast(Word, Verb, direction) :-
    has_role(Word, Verb, Case, _),
    Case \= direction,
    marked_by(Word, 'へ'),
    toward(Word).
recast(Word, Verb, patient) :-
    has_role(Word, Verb, scope, _),
    marked_by(Word, 'について'),
    \+ has_role(_, Verb, patient, _),
    \+ zh_verb_is(Verb, intransitive),
    \+ japanese_adjective(Verb).
recast(Word, Verb, activity) :-
    judged_activity(Word, Verb).
recast(Word, Verb, place) :-
    arrival(Word, Verb).
recast(Word, Verb, topic) :-
    has_role(Word, Verb, patient, _),
    marked_by(Word, 'は'),
    \+ passive_verb(Verb),
    \+ japanese_adjective(Verb),
    voiced(Word, Verb, 'を'),
    \+ asks_anything(Word).
recast(Word, Verb, adverb) :-
    has_role(Word, Verb, quantity, _),
    feature(Verb, negative),
    has_particle(Word, 'も').

toward(Word) :-
    usually_a(Word, direction).
toward(Word) :-
    entry(Word, Text),
    way_word(Text).

%% Someone new who turns up at a place makes order E: 家里来了两位客人.
arrival(Place, Verb) :-
    has_role(Thing, Verb, agent, _),
    marked_by(Thing, 'が'),
    modifies(_, Thing, count),
    has_role(Place, Verb, Case, _),
    Place < Thing,
    arrival_case(Case),
    usually_a(Place, place),
    \+ has_marked(Verb, 'を'),
    \+ zh_verb_is(Verb, state).
arrival_case(patient). arrival_case(goal). arrival_case(source). arrival_case(place).
presents(Verb) :-
    arrival(_, Verb).

plain_scope(Word) :-
    chinese_case(Word, _, scope),
    \+ marked_by(Word, 'について').
pointed_at(Word) :-
    chinese_case(Word, Verb, patient),
    feature(Verb, past).
pointed_at(Word) :-
    modifies(_, Word, determiner).

case_of(Word, Verb, Case) :-
    chinese_case(Word, Verb, Case).
frame(Verb, Chinese) :-
    zh_verb(Verb, Chinese).
frame(Verb, Text) :-
    predicate_word(Verb),
    entry(Verb, Text),
    \+ zh_verb(Verb, _).

special_preposition(Word, Verb, '成') :-
    recast(Word, Verb, goal),
    \+ naming(Verb).
special_preposition(Word, Verb, '为') :-
    recast(Word, Verb, goal),
    naming(Verb),
    \+ zh_verb(Verb, '叫').
special_preposition(Word, Verb, '作') :-
    recast(Word, Verb, goal),
    zh_verb(Verb, '叫').
special_preposition(Word, Verb, '坐') :-
    chinese_case(Word, Verb, means),
    usually_a(Word, vehicle),
    \+ usually_a(Word, cycle).
special_preposition(Word, Verb, '骑') :-
    chinese_case(Word, Verb, means),
    usually_a(Word, cycle).
special_preposition(Word, Verb, '像') :-
    chinese_case(Word, Verb, manner),
    marked_by(Word, 'ように').
special_preposition(Word, Verb, '离') :-
    chinese_case(Word, Verb, source),
    japanese_adjective(Verb).
special_preposition(Word, Verb, '向') :-
    chinese_case(Word, Verb, source),
    usually_a(Word, person),
    zh_verb(Verb, Text),
    asking_for(Text).
zh_piece(Word, 80, 0, '那儿') :-
    chinese_case(Word, Verb, source),
    usually_a(Word, person),
    zh_verb(Verb, Text),
    \+ asking_for(Text),
    \+ japanese_adjective(Verb).

naming(Verb) :-
    zh_verb(Verb, Text),
    naming_verb(Text).

%% A place that で marks is only the scene, whatever the verb.
scene_only(Word) :-
    chinese_case(Word, _, place),
    marked_by(Word, 'で').
scene_only(Word) :-
    chinese_case(Word, Verb, place),
    marked_by(Word, 'を'),
    zh_verb(Verb, _).
surface_place(Word) :-
    chinese_case(Word, _, place),
    marked_by(Word, 'に').

describes(Verb) :-
    japanese_adjective(Verb).
describes(Verb) :-
    has_marked(Verb, 'より').
clausal(Word) :-
    kind(Word, nominaliser).
indefinite(Word) :-
    modifies(_, Word, count),
    \+ modifies(_, Word, determiner).
indefinite(Word) :-
    asks_anything(Word).
is_duration(Word) :-
    count_sort(Word, length).
plural(Word) :-
    has_suffix(Word, plural).
plural(Word) :-
    modifies(_, Word, conjunct).

asks_anything(Word) :-
    chinese_of(Word, Text, _),
    question_word(Text),
    \+ has_particle(Word, 'や'),
    \+ entry(Word, '何か'),
    \+ entry(Word, 'どこか').
asks_anything(Word) :-
    kind(Word, count),
    number_of(Word, '几'),
    \+ has_particle(Word, 'や').
