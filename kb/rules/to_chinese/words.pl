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

written(Word, Word, Text, 0) :-
    spelling(Word, Word, Other, Rank),
    Rank > 1,
    also_read(Other, Text),
    \+ auxiliary_nai(Word).

auxiliary_nai(Word) :-
    spelling(Word, Word, '無い', _),
    after(Before, Word),
    \+ part_of_speech(Before, '助詞'),
    \+ noun_morpheme(Before),
    \+ part_of_speech(Before, '副詞').
auxiliary_nai(Word) :-
    spelling(Word, Word, '無い', _),
    after(Before, Word),
    after(Earlier, Before),
    morpheme(Before, 'は'),
    \+ noun_morpheme(Earlier),
    \+ part_of_speech(Earlier, '助詞').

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
noun_morpheme(Word) :-
    part_of_speech(Word, Tag),
    noun_tag(Tag).
inflecting(Word) :-
    part_of_speech(Word, Tag),
    inflecting_tag(Tag).

%% offer(From, To, Kind, Text, Rank): a way to read some morphemes. The longest wins, and then the lowest rank.
offer(From, To, auxiliary, Text, Rank) :-
    written(From, To, Text, Rank),
    expression(_, Text),
    \+ starts_new_word(From).
offer(From, To, auxiliary, Text, 1) :-
    written(From, To, Text, _),
    after_wish(Text),
    after(Before, From),
    wishing(Before).
offer(From, From, nominaliser, Text, 9) :-
    morpheme(From, Text),
    nominalising(Text).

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
offer(Word, Word, count, '分', 30) :-
    morpheme(Word, '十分'),
    ten_minutes(Word).
offer(From, From, count, '', 65) :-
    numeral(From, _).

%% 十分 is "enough", except beside a number, an hour or a word of time.
ten_minutes(Word) :-
    after(Before, Word),
    numeral(Before, _).
ten_minutes(Word) :-
    after(Before, Word),
    morpheme(Before, '時').
ten_minutes(Word) :-
    after(Word, Next),
    written(Next, Next, Text, _),
    after_minutes(Text).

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
    adverb_sense(Text, _, connective, _, _),
    \+ rather_an_adverb(From, To).
rather_an_adverb(From, To) :-
    spelling(From, To, Text, 1),
    adverb_sense(Text, _, Kind, 1, _),
    Kind \= connective,
    goes_on(To).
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
    \+ inflected_as(Word, '連用形'),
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
    \+ part_of_speech(To, '動詞'),
    \+ rather_a_noun(From, To).
adverb_spelling(From, From, Rank) :-
    written(From, From, _, Rank),
    part_of_speech(From, '副詞').

rather_a_noun(From, To) :-
    after(From, To),
    morpheme(From, Text),
    noun_sense(Text, _, position, _, _, 1, _),
    Text \= '先'.
rather_a_noun(From, To) :-
    after(From, To),
    noun_morpheme(From),
    after(Before, From),
    morpheme(Before, 'の').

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

%% A single morpheme counts only in dictionary form: the いい of といいます is 言う.
offer(From, To, verb, Text, Rank) :-
    written(From, To, Text, Low),
    known_predicate(Text, Base),
    inflecting(To),
    \+ function_morpheme(From),
    Low + To =\= From + 1,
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
offer(From, To, noun_verb, Text, 100) :-
    part_of_speech(From, '名詞-普通名詞-サ変可能'),
    morpheme(From, Text),
    after(From, To),
    written(To, To, 'する', 2).
offer(From, From, verb, Text, 45) :-
    with_ending(From, From, 'する', Text, _),
    opinion_verb(Text),
    after(From, Next),
    part_of_speech(Next, '助動詞').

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
action_noun(Word) :-
    morpheme(Word, Text),
    not_adjective(Text).
adjectival_noun(Word) :-
    morpheme(Word, '同じ').
adjectival_noun(Word) :-
    part_of_speech(Word, '名詞-普通名詞-形状詞可能'),
    after(Word, Next),
    written(Next, Next, '過ぎる', _).
adjectival_noun(Word) :-
    after(Word, Next),
    part_of_speech(Next, '助動詞'),
    \+ inflecting(Word),
    \+ function_morpheme(Word),
    \+ action_noun(Word).
adjectival_noun(Word) :-
    after(Word, Next),
    written(Next, _, Text, _),
    negative_copula(Text).
adjectival_noun(Word) :-
    after(Word, Next),
    written(Next, _, Text, _),
    copula_word(Text),
    Text \= 'だ',
    \+ action_noun(Word).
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
offer(From, From, name, Text, 50) :-
    morpheme(From, Text),
    in_chinese(From, _),
    surname(From).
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

surname(Word) :-
    part_of_speech(Word, '名詞-固有名詞-人名').
surname(Word) :-
    short_name(Word),
    after(Word, Title),
    morpheme(Title, Text),
    name_title(Text),
    \+ kin_word(Word).
surname(Word) :-
    short_name(Word),
    after(Word, Given),
    part_of_speech(Given, '名詞-固有名詞-人名').
kin_word(Word) :-
    morpheme(Word, Text),
    noun_sense(Text, _, kin, _, _, _, _).
kin_word(Word) :-
    after(Before, Word),
    part_of_speech(Before, '接頭辞').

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
