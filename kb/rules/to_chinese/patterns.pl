% Choosing a valency pattern by the classes of the nouns: Yang, Murakami et al., section 3.

%% aims_at(Word, Verb, Pattern, Case): the particle fits a slot of the pattern.
aims_at(Word, Verb, Pattern, Case) :-
    argument(Word, Verb, Particle),
    pattern_for(Verb, Pattern),
    slot(Pattern, Case, Particle),
    \+ mere_time(Word, Pattern, Case),
    \+ errand(Word, Verb).
aims_at(Word, Verb, Pattern, Case) :-
    argument(Word, Verb, 'は'),
    pattern_for(Verb, Pattern),
    slot(Pattern, Case, 'が'),
    \+ has_argument(Verb, 'が'),
    \+ experiencer_takes(Word, Verb, Pattern).
aims_at(Word, Verb, Pattern, agent) :-
    argument(Word, Verb, 'が'),
    pattern_for(Verb, Pattern),
    slot(Pattern, agent, 'は'),
    argument(Other, Verb, 'が'),
    Other > Word.

%% In 中国へ留学に行く the second phrase is no place, but what one goes for.
errand(Word, Verb) :-
    argument(Word, Verb, Particle),
    toward_particle(Particle),
    usually_a(Word, abstract),
    argument(Place, Verb, Other),
    toward_particle(Other),
    usually_a(Place, place),
    entry(Verb, Text),
    going_verb(Text).

has_argument(Verb, Particle) :-
    argument(_, Verb, Particle).

experiencer_takes(Word, Verb, Pattern) :-
    argument(Word, Verb, 'は'),
    pattern_for(Verb, Pattern),
    slot(Pattern, _, 'は'),
    animate(Word).
experiencer_takes(Word, Verb, Pattern) :-
    argument(Word, Verb, 'は'),
    pattern_for(Verb, Pattern),
    argument(Later, Verb, 'は'),
    Later > Word.

mere_time(Word, Pattern, Case) :-
    argument(Word, Verb, Particle),
    \+ core_particle(Particle),
    usually_a(Word, time),
    pattern_for(Verb, Pattern),
    slot(Pattern, Case, Particle),
    \+ wants_time(Pattern, Case).
wants_time(Pattern, Case) :-
    pattern_for(_, Pattern),
    slot_class(Pattern, Case, Class, allowed),
    time_class(Class).

%% suits(Word, Pattern, Case, Depth): the noun is of a class that the slot allows. The noun itself is most specific.
suits(Word, Pattern, Case, Depth) :-
    aims_at(Word, _, Pattern, Case),
    slot_class(Pattern, Case, Class, allowed),
    is_a(Word, Class),
    class_depth(Class, Depth).
suits(Word, Pattern, Case, 0) :-
    aims_at(Word, _, Pattern, Case),
    slot_class(Pattern, Case, any, allowed).
suits(Word, Pattern, Case, 9) :-
    aims_at(Word, _, Pattern, Case),
    entry(Word, Noun),
    slot_class(Pattern, Case, Noun, allowed).
suits(Word, Pattern, Case, 0) :-
    aims_at(Word, _, Pattern, Case),
    slot_class(Pattern, Case, Class, allowed),
    broad_class(Class),
    noun_sense_of(Word, _, any, _).
broad_class(concrete). broad_class(place). broad_class(agent). broad_class(person).

barred(Word, Pattern, Case) :-
    aims_at(Word, _, Pattern, Case),
    slot_class(Pattern, Case, Class, excluded),
    is_a(Word, Class).
barred(Word, Pattern, Case) :-
    aims_at(Word, _, Pattern, Case),
    entry(Word, Noun),
    slot_class(Pattern, Case, Noun, excluded).
barred(Word, Pattern, absorbed) :-
    aims_at(Word, _, Pattern, absorbed),
    modifies(_, Word, Manner),
    Manner \= prefix.
barred(Word, Pattern, agent) :-
    aims_at(Word, Verb, Pattern, agent),
    slot(Pattern, agent, 'は'),
    \+ animate(Word),
    \+ has_argument(Verb, 'が'),
    slot(Pattern, _, 'が').

takes_slot(Word, Verb, Pattern, Case) :-
    aims_at(Word, Verb, Pattern, Case),
    suits(Word, Pattern, Case, _),
    \+ barred(Word, Pattern, Case).

%% rejected(Verb, Pattern, Rule): why a pattern cannot be the one.
rejected(Verb, Pattern, 'wrong-class') :-
    aims_at(Word, Verb, Pattern, Case),
    argument(Word, Verb, Particle),
    Particle \= 'で',
    \+ takes_slot(Word, Verb, Pattern, _),
    pattern(Pattern, _, _Chinese, _, _),
    case_of_slot(Case).
source('wrong-class', yang_valency, '3').
fires('wrong-class', '彼は眼鏡を掛ける。', '掛ける').
spares('wrong-class', '彼は学生だ。', 'だ').

case_of_slot(Case) :-
    case_rank(Case, _).
case_of_slot(absorbed) :-
    morpheme(1, _).

rejected(Verb, Pattern, 'slot-empty') :-
    pattern_for(Verb, Pattern),
    slot(Pattern, absorbed, _),
    \+ takes_slot(_, Verb, Pattern, absorbed),
    pattern(Pattern, _, _Chinese, _, _).
source('slot-empty', yang_valency, '3').
fires('slot-empty', '彼は眼鏡を掛ける。', '掛ける').

%% 有 brings in something new. What is already known takes 在: 彼は家にいる.
rejected(Verb, Pattern, 'known-subject') :-
    pattern_for(Verb, Pattern),
    pattern(Pattern, _, '有', _, _),
    takes_slot(Word, Verb, Pattern, patient),
    marked_by(Word, 'は'),
    argument(Place, Verb, 'に'),
    Place > Word.
source('known-subject', zhja, '').
fires('known-subject', '彼は家にいる。', 'いる').
spares('known-subject', '島に虎がいる。', 'いる').

rejected(Verb, Pattern, 'place-first') :-
    pattern_for(Verb, Pattern),
    pattern(Pattern, _, '在', _, _),
    argument(Place, Verb, 'に'),
    takes_slot(Word, Verb, Pattern, agent),
    Place < Word,
    \+ part_of_speech(Word, '代名詞'),
    \+ kind(Word, name).
source('place-first', zhja, '').
fires('place-first', '近くに薬局はありますか。', 'あり').
spares('place-first', '薬局は近くにあります。', 'あり').

%% An argument that a pattern leaves without a slot counts against it.
leaves_out(Verb, Pattern) :-
    pattern_for(Verb, Pattern),
    argument(Word, Verb, Particle),
    governed_particle(Particle),
    \+ usually_a(Word, time),
    \+ takes_slot(Word, Verb, Pattern, _),
    \+ companion_like(Word).

companion_like(Word) :-
    marked_by(Word, 'と'),
    animate(Word).

%% fit(Verb, Pattern, Score): the depth of the most specific class that is met. That an agent is a person says little.
fit(Verb, Pattern, Score) :-
    standing(Verb, Pattern, Base),
    specific(Verb, Pattern, Depth),
    Score is Base + Depth.

standing(Verb, Pattern, 20) :-
    pattern_for(Verb, Pattern),
    \+ rejected(Verb, Pattern, _),
    \+ leaves_out(Verb, Pattern).
standing(Verb, Pattern, 0) :-
    leaves_out(Verb, Pattern),
    \+ rejected(Verb, Pattern, _).

specific(Verb, Pattern, 0) :-
    pattern_for(Verb, Pattern).
specific(Verb, Pattern, Depth) :-
    takes_slot(Word, Verb, Pattern, Case),
    suits(Word, Pattern, Case, Depth),
    \+ plain_agent(Word, Verb, Case).
%% The noun that a clause modifies is often its agent: 高い本.
specific(Verb, Pattern, Depth) :-
    modifies(Verb, Head, clause),
    pattern_for(Verb, Pattern),
    japanese_adjective(Verb),
    slot_class(Pattern, agent, Class, allowed),
    is_a(Head, Class),
    class_depth(Class, Depth).
specific(Verb, Pattern, 9) :-
    modifies(Verb, Head, clause),
    pattern_for(Verb, Pattern),
    entry(Head, Noun),
    slot_class(Pattern, _, Noun, allowed).

plain_agent(Word, Verb, agent) :-
    depends(Word, Verb),
    usually_a(Word, person),
    \+ japanese_adjective(Verb).

better_fit(Verb, Score) :-
    fit(Verb, _, Score),
    fit(Verb, _, Better),
    Better > Score.
best_fit(Verb, Pattern, Rank) :-
    fit(Verb, Pattern, Score),
    \+ better_fit(Verb, Score),
    pattern(Pattern, _, _, Rank, _).

outdone(Verb, Pattern, 'less-specific') :-
    fit(Verb, Pattern, _),
    \+ best_fit(Verb, Pattern, _),
    best_fit(Verb, Other, _),
    pattern(Other, _, _Chinese, _, _).
outdone(Verb, Pattern, 'less-specific') :-
    best_fit(Verb, Pattern, Rank),
    best_fit(Verb, Other, Better),
    Better < Rank,
    pattern(Other, _, _Chinese, _, _).
source('less-specific', yang_valency, '3').
fires('less-specific', '彼は眼鏡を掛ける。', '掛ける').

chosen_pattern(Verb, Pattern) :-
    pattern_for(Verb, Pattern),
    \+ rejected(Verb, Pattern, _),
    \+ outdone(Verb, Pattern, _).
chosen_pattern(Verb, Pattern) :-
    pattern_for(Verb, Pattern),
    \+ fit(Verb, _, _),
    pattern(Pattern, _, _, 1, _).
evident(is_a). evident(marked_by). evident(has_particle). evident(feature). evident(takes_slot).

%% verb_chinese(Verb, Chinese, Rule): the translation of a predicate.
verb_chinese(Verb, Chinese, 'pattern-choice') :-
    pattern_for(Verb, Pattern),
    pattern(Pattern, _, Chinese, _, _),
    slot_evidence(Verb, Pattern),
    \+ rejected(Verb, Pattern, _),
    \+ outdone(Verb, Pattern, _),
    \+ construed(Verb, _).
source('pattern-choice', yang_valency, '3').
fires('pattern-choice', '彼は眼鏡を掛ける。', '掛ける').

slot_evidence(Verb, Pattern) :-
    takes_slot(_, Verb, Pattern, Case),
    Case \= agent.
slot_evidence(Verb, Pattern) :-
    pattern_for(Verb, Pattern),
    \+ object_slot_taken(Verb, Pattern).
object_slot_taken(Verb, Pattern) :-
    takes_slot(_, Verb, Pattern, Case),
    Case \= agent.

verb_chinese(Verb, Chinese, 'general-pattern') :-
    chosen_pattern(Verb, Pattern),
    \+ fit(Verb, _, _),
    pattern(Pattern, _, Chinese, _, _),
    \+ construed(Verb, _).
source('general-pattern', yang_valency, '3').
fires('general-pattern', '机が再発する。', '再発').

verb_chinese(Word, Chinese, 'dictionary-guess') :-
    unit(Word, _, verb, Text),
    \+ pattern_for(Word, _),
    guessed_word(Text, Chinese, predicate, _, _, _).
verb_chinese(Word, Chinese, 'dictionary-guess') :-
    unit(Word, _, noun_verb, Text),
    noun_sense(Text, Chinese, _, _, _, 1, _).
verb_chinese(Word, Chinese, 'dictionary-guess') :-
    unit(Word, _, noun_verb, Text),
    \+ noun_sense(Text, _, _, _, _, _, _),
    guessed_word(Text, Chinese, noun, _, _, _).

verb_chinese(Verb, Chinese, 'by-construction') :-
    kind(Verb, copula),
    copula_chinese(Verb, Chinese).
verb_chinese(Verb, Chinese, 'by-construction') :-
    construed(Verb, Chinese).
source('by-construction', zhja, '').
fires('by-construction', '彼は医者です。', 'です').

construed(Verb, '让') :-
    tells_to(Verb).
construed(Verb, Chinese) :-
    in_state(Verb, Chinese).
construed(Verb, Directed) :-
    feature(Verb, Feature),
    chosen_pattern(Verb, Pattern),
    pattern(Pattern, _, Chinese, _, _),
    with_direction(Feature, Chinese, Directed),
    \+ takes_slot(_, Verb, Pattern, patient).
construed(Verb, Chinese) :-
    judged_activity(_, Verb),
    entry(Verb, Text),
    judging(Text, Chinese).

in_state(Verb, Chinese) :-
    feature(Verb, ongoing),
    unit(Verb, _, verb, Text),
    stative_sense(Text, Chinese),
    \+ in_hand(Verb),
    \+ absorbs(Verb).
in_hand(Verb) :-
    depends(Word, Verb),
    marked_by(Word, 'に'),
    usually_a(Word, body).
absorbs(Verb) :-
    chosen_pattern(Verb, Pattern),
    slot(Pattern, absorbed, _).

%% 走るのが速い says how something is done, which takes 得: 跑得很快.
judged_activity(Word, Verb) :-
    kind(Word, nominaliser),
    depends(Word, Verb),
    marked_by(Word, 'が'),
    entry(Verb, Text),
    judging(Text, _).

tells_to(Verb) :-
    depends(Inner, Verb),
    feature(Inner, so_that),
    entry(Verb, Text),
    telling_verb(Text).

%% A place takes 在. An age, an hour, a price or 怎么样 is a predicate with no verb.
copula_chinese(Verb, '在') :-
    locates(Verb).
copula_chinese(Verb, '') :-
    verbless(Verb).
copula_chinese(Verb, '是') :-
    kind(Verb, copula),
    \+ locates(Verb),
    \+ verbless(Verb).

complement_noun(Word, Verb) :-
    depends(Word, Verb),
    kind(Verb, copula),
    before_copula(Word).

locates(Verb) :-
    complement_noun(Word, Verb),
    entry(Word, Text),
    place_pronoun(Text).
locates(Verb) :-
    complement_noun(Word, Verb),
    usually_a(Word, position),
    \+ usually_a(Word, direction).

construed(Verb, '') :-
    entry(Verb, 'なる'),
    depends(Word, Verb),
    marked_by(Word, 'に'),
    count_sort(Word, value).
verbless(Verb) :-
    complement_noun(Word, Verb),
    \+ feature(Verb, negative),
    measuring(Word).
measuring(Word) :-
    count_sort(Word, value).
measuring(Word) :-
    unit(Word, _, count, Counter),
    clock_counter(Counter).
measuring(Word) :-
    entry(Word, Text),
    verbless_word(Text).
