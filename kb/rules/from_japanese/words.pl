% From Sudachi's morphemes to words: the longest entry of the lexicon that may stand at each point.
% A word is known by the position of its first morpheme.

%% written(From, To, Text, Rank): as written, in dictionary form, in Sudachi's normal spelling, or as our headword.
written(From, To, Text, Rank) :-
    spelling(From, To, Text, Rank).
written(From, To, Text, Rank) :-
    spelling(From, To, Other, Low),
    Low > 2,
    headword(Other, Text),
    Rank is Low + 3.

%% 行った is 行く, unless an object stands right before it.
written(Word, Word, '行く', 0) :-
    morpheme(Word, '行っ'),
    Before is Word - 1,
    \+ morpheme(Before, 'を').

with_ending(From, To, Ending, Text, Rank) :-
    suffixed(From, To, Ending, Text, Rank).
with_ending(From, To, Ending, Text, Rank) :-
    suffixed(From, To, Ending, Other, Low),
    headword(Other, Text),
    Rank is Low + 3.

after(Left, Right) :-
    morpheme(Left, _),
    Right is Left + 1,
    morpheme(Right, _).

function_morpheme(Word) :-
    part_of_speech(Word, Tag),
    function_tag(Tag).
function_tag('助詞'). function_tag('助動詞'). function_tag('補助記号').
noun_morpheme(Word) :-
    part_of_speech(Word, Tag),
    noun_tag(Tag).
noun_tag('名詞'). noun_tag('代名詞'). noun_tag('接尾辞-名詞的').
inflecting(Word) :-
    part_of_speech(Word, Tag),
    inflecting_tag(Tag).
inflecting_tag('動詞'). inflecting_tag('形容詞'). inflecting_tag('接尾辞-形容詞的'). inflecting_tag('接尾辞-動詞的').

%% offer(From, To, Kind, Text, Rank): a way to read some morphemes. The longest wins, and then the lowest rank.
offer(From, To, auxiliary, Text, Rank) :-
    written(From, To, Text, Rank),
    expression(_, Text),
    \+ starts_new_word(From).
offer(From, To, auxiliary, 'と思う', 1) :-
    written(From, To, 'と思う', _),
    after(Before, From),
    wishing(Before).
offer(From, From, nominaliser, Text, 9) :-
    morpheme(From, Text),
    nominalising(Text).
nominalising('の'). nominalising('ん'). nominalising('こと').

wishing(Word) :-
    inflected_as(Word, '意志推量形'),
    part_of_speech(Word, '動詞').
wishing(Word) :-
    morpheme(Word, 'たい').

%% A verb or noun that looks like an auxiliary starts a new word, unless it follows a stem: 早く始める, 食べ始める.
starts_new_word(Word) :-
    after(Before, Word),
    part_of_speech(Before, '形容詞'),
    part_of_speech(Word, '動詞'),
    \+ after_adjective_verb(Word).
starts_new_word(Word) :-
    after(Before, Word),
    part_of_speech(Before, '助詞'),
    \+ function_morpheme(Word),
    \+ part_of_speech(Word, '形容詞-非自立可能').
after_adjective_verb(Word) :-
    written(Word, Word, Text, _),
    follows_adjective(Text).
follows_adjective('なる'). follows_adjective('過ぎる'). follows_adjective('ある').

offer(From, To, copula, Text, Rank) :-
    written(From, To, Text, Low),
    copula_word(Text),
    \+ particle_like(From, To),
    Rank is Low + 10.
offer(From, To, copula, Text, Rank) :-
    written(From, To, Text, Low),
    negative_copula(Text),
    Rank is Low + 10.

particle_like(Word, Word) :-
    morpheme(Word, 'に').
particle_like(Word, Word) :-
    morpheme(Word, 'で'),
    Next is Word + 1,
    \+ morpheme(Next, '、').

offer(From, To, particle, Particle, 20) :-
    spelling(From, To, Text, 1),
    particle_word(Particle, Text),
    function_morpheme(From).

offer(From, To, count, Counter, Rank) :-
    numeral(From, _),
    after(From, Start),
    written(Start, To, Counter, Low),
    counter_word(Counter),
    Rank is Low + 20.
offer(From, To, count, Counter, 30) :-
    spelling(From, To, Text, 1),
    whole_count(Text, _, Counter).
offer(From, From, count, '', 65) :-
    numeral(From, _).

counter_word(Counter) :-
    japanese_counter(_, Counter, _).
counter_word(Counter) :-
    both_ways(Counter, _, _).

offer(From, To, greeting, Text, 31) :-
    spelling(From, To, Text, 1),
    adverb_sense(Text, _, greeting, _, _),
    \+ goes_on(To).
offer(From, To, connective, Text, 32) :-
    spelling(From, To, Text, 1),
    adverb_sense(Text, _, connective, _, _).
offer(From, To, determiner, Text, 33) :-
    spelling(From, To, Text, 1),
    determiner_word(Text, _, _),
    \+ inflecting(From),
    after(To, Next),
    \+ function_morpheme(Next).
offer(From, To, suffix, Text, 34) :-
    spelling(From, To, Text, 1),
    suffix_word(Text, _, _),
    after(Before, From),
    takes_suffix(Before, From).
offer(From, From, prefix, Text, 35) :-
    morpheme(From, Text),
    part_of_speech(From, '接頭辞'),
    prefix_word(Text, _).

goes_on(Word) :-
    after(Word, Next),
    \+ part_of_speech(Next, '補助記号').

takes_suffix(Before, Word) :-
    after(Before, Word),
    part_of_speech(Word, '接尾辞').
takes_suffix(Before, Word) :-
    after(Before, Word),
    morpheme(Word, Text),
    suffix_word(Text, _, Effect),
    after_count_effect(Effect).
after_count_effect(about). after_count_effect(half). after_count_effect(span).

%% Before a particle or the copula, a word that could be an adverb is a noun or an adjective: みんなが, 早くなる.
offer(From, To, adverb, Text, Rank) :-
    written(From, To, Text, Low),
    adverb_sense(Text, _, Kind, _, _),
    Kind \= greeting,
    Kind \= connective,
    adverb_spelling(From, To, Low),
    adverb_base(To, Base),
    Rank is Low + Base.

adverb_spelling(From, To, 1) :-
    spelling(From, To, _, 1),
    \+ function_morpheme(From),
    \+ part_of_speech(To, '動詞').
adverb_spelling(From, From, Rank) :-
    written(From, From, _, Rank),
    part_of_speech(From, '副詞').

adverb_base(To, 35) :-
    morpheme(To, _),
    \+ bound_to_next(To).
adverb_base(To, 65) :-
    bound_to_next(To).

bound_to_next(Word) :-
    after(Word, Next),
    function_morpheme(Next),
    \+ part_of_speech(Next, '補助記号'),
    \+ part_of_speech(Word, '副詞').
bound_to_next(Word) :-
    after(Word, Next),
    part_of_speech(Word, '形容詞'),
    after_adjective_verb(Next).
bound_to_next(Word) :-
    after(Word, Next),
    part_of_speech(Word, '形容詞'),
    written(Next, Next, 'ない', 2).
bound_to_next(Word) :-
    spelling(Word, Word, Text, 1),
    noun_sense(Text, _, Class, _, _, _, 1),
    subclass(time, Class).

%% known_predicate(Text, Base): the core lexicon comes before the derived dictionary.
known_predicate(Text, 44) :-
    looked_up(Text),
    pattern(_, Text, _, _, _).
known_predicate(Text, 80) :-
    looked_up(Text),
    guessed_word(Text, _, predicate, _, _, _),
    \+ pattern(_, Text, _, _, _).

looked_up(Text) :-
    written(_, To, Text, _),
    inflecting(To).
looked_up(Text) :-
    with_ending(_, _, _, Text, _).

offer(From, To, verb, Text, Rank) :-
    written(From, To, Text, Low),
    known_predicate(Text, Base),
    inflecting(To),
    \+ function_morpheme(From),
    sure_length(From, To, Base),
    Rank is Low + Base.

sure_length(From, To, 44) :-
    spelling(From, To, _, 1).
sure_length(From, To, 80) :-
    spelling(From, To, _, 1),
    To - From < 2,
    \+ part_of_speech(From, '動詞').
sure_length(From, From, 80) :-
    morpheme(From, _).

%% 勉強できる and 勉強をする are forms of 勉強する.
offer(From, To, verb, Text, Rank) :-
    with_ending(From, Last, 'する', Text, Low),
    known_predicate(Text, Base),
    after(Last, To),
    written(To, To, Light, 2),
    light_suru(Light),
    Rank is Low + Base.
offer(From, To, verb, Text, Rank) :-
    with_ending(From, From, 'する', Text, Low),
    known_predicate(Text, 44),
    after(From, Particle),
    morpheme(Particle, 'を'),
    after(Particle, To),
    written(To, To, 'する', 2),
    \+ modified_noun(From),
    Rank is Low + 44.
light_suru('できる'). light_suru('出来る'). light_suru('いたす'). light_suru('なさる').

modified_noun(Word) :-
    after(Before, Word),
    morpheme(Before, 'の').
modified_noun(Word) :-
    after(Before, Word),
    \+ part_of_speech(Before, '助詞'),
    \+ part_of_speech(Before, '副詞'),
    \+ part_of_speech(Before, '名詞-普通名詞-副詞可能'),
    \+ part_of_speech(Before, '補助記号').

offer(From, To, verb, Text, Rank) :-
    with_ending(From, To, 'だ', Text, Low),
    known_predicate(Text, Base),
    adjectival_noun(To),
    \+ function_morpheme(From),
    sure_length(From, To, Base),
    Rank is Low + Base.

adjectival_noun(Word) :-
    part_of_speech(Word, '形状詞').
adjectival_noun(Word) :-
    morpheme(Word, '同じ').
adjectival_noun(Word) :-
    after(Word, Next),
    part_of_speech(Next, '助動詞'),
    \+ inflecting(Word),
    \+ function_morpheme(Word).
adjectival_noun(Word) :-
    after(Word, Next),
    written(Next, _, Text, _),
    negative_copula(Text).
adjectival_noun(Word) :-
    after(Word, Next),
    written(Next, _, Text, _),
    copula_word(Text),
    Text \= 'だ'.
adjectival_noun(Word) :-
    after(Word, Next),
    morpheme(Next, 'に'),
    part_of_speech(Word, '名詞-普通名詞-形状詞可能').

offer(From, To, noun, Text, Rank) :-
    written(From, To, Text, Low),
    noun_sense(Text, _, _, _, _, _, _),
    \+ inflecting(To),
    \+ function_morpheme(From),
    \+ function_morpheme(To),
    Rank is Low + 55.
offer(From, From, name, Text, 70) :-
    morpheme(From, Text),
    part_of_speech(From, '名詞-固有名詞'),
    in_chinese(From, _).
offer(From, To, guessed_noun, Text, Rank) :-
    written(From, To, Text, Low),
    guessed_word(Text, _, noun, _, Evidence, _),
    noun_morpheme(From),
    noun_morpheme(To),
    enough_evidence(From, To, Evidence),
    Rank is Low + 90.
offer(From, From, guessed_adverb, Text, Rank) :-
    written(From, From, Text, Low),
    guessed_word(Text, _, adverb, _, _, _),
    part_of_speech(From, '副詞'),
    Rank is Low + 90.

enough_evidence(From, From, glosses) :-
    morpheme(From, _).
enough_evidence(From, To, both) :-
    spelling(From, To, _, 1).

offer(From, From, mark, Text, 110) :-
    morpheme(From, Text),
    part_of_speech(From, '補助記号').
offer(From, From, unknown_verb, Text, 120) :-
    morpheme(From, Text),
    inflecting(From).
offer(From, From, stray, Text, 130) :-
    morpheme(From, Text),
    function_morpheme(From).
offer(From, From, unknown_noun, Text, 140) :-
    morpheme(From, Text).

% leaves(Kind, Mode): what a word lets follow it. only_after(Kind, Mode): a kind that needs such a mode.
leaves(verb, predicate). leaves(unknown_verb, predicate). leaves(auxiliary, predicate). leaves(copula, predicate).
leaves(noun, nominal). leaves(guessed_noun, nominal). leaves(unknown_noun, nominal). leaves(name, nominal).
leaves(count, nominal). leaves(suffix, nominal). leaves(nominaliser, nominal). leaves(adverb, adverbial).
leaves(guessed_adverb, adverbial). leaves(particle, marked). leaves(determiner, open). leaves(prefix, open).
leaves(stray, open). leaves(greeting, start). leaves(connective, start). leaves(mark, start).
only_after(auxiliary, predicate). only_after(nominaliser, predicate). only_after(copula, nominal).
only_after(copula, adverbial). only_after(copula, marked). only_after(suffix, nominal). only_after(greeting, start).
only_after(connective, start).

:- table word_start/2, possible/6.

possible(From, Mode, To, Kind, Text, Rank) :-
    offer(From, To, Kind, Text, Rank),
    only_after(Kind, Mode).
possible(From, Mode, To, Kind, Text, Rank) :-
    offer(From, To, Kind, Text, Rank),
    \+ only_after(Kind, _),
    reading_mode(Mode).
reading_mode(start). reading_mode(predicate). reading_mode(nominal). reading_mode(adverbial). reading_mode(marked).
reading_mode(open).

reach_of(From, Mode, To) :-
    possible(From, Mode, To, _, _, _).
longest(From, Mode, To) :-
    reach_of(From, Mode, To),
    \+ longer_offer(From, Mode, To).
longer_offer(From, Mode, To) :-
    reach_of(From, Mode, To),
    reach_of(From, Mode, Further),
    Further > To.
longest_rank(From, Mode, Rank) :-
    longest(From, Mode, To),
    possible(From, Mode, To, _, _, Rank).
better_offer(From, Mode, Rank) :-
    longest_rank(From, Mode, Rank),
    longest_rank(From, Mode, Better),
    Better < Rank.
best_offer(From, Mode, To, Kind, Text) :-
    longest(From, Mode, To),
    possible(From, Mode, To, Kind, Text, Rank),
    \+ better_offer(From, Mode, Rank).

word_start(1, start) :-
    morpheme(1, _).
word_start(Next, After) :-
    word_start(From, Mode),
    best_offer(From, Mode, To, Kind, _),
    leaves(Kind, After),
    after(To, Next).

%% unit(Word, Last, Kind, Text): the words of the sentence.
unit(From, To, Kind, Text) :-
    word_start(From, Mode),
    best_offer(From, Mode, To, Kind, Text).

beside(Word, Next) :-
    unit(Word, To, _, _),
    after(To, Next).
kind(Word, Kind) :-
    unit(Word, _, Kind, _).
entry(Word, Text) :-
    unit(Word, _, _, Text).
evident(entry). evident(unit). evident(kind).
