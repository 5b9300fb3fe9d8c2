% The Chinese of Japanese nouns and adverbs, and the order inside a noun phrase.

%% The slot chooses among the senses of a noun: 木 is 树 when planted, and 木头 when used.
sense_asked(Word, Chinese, Rank) :-
    slot_case(Word, Verb, Case),
    chosen_pattern(Verb, Pattern),
    slot_class(Pattern, Case, Class, allowed),
    Class \= any,
    noun_sense_of(Word, Chinese, Own, Rank),
    ancestor(Own, Class).
sense_asked(Word, Chinese, Rank) :-
    marked_by(Word, 'で'),
    \+ in_slot(Word),
    noun_sense_of(Word, Chinese, Own, Rank),
    ancestor(Own, material).
sense_asked(Word, Chinese, Rank) :-
    modifies(Owner, Word, owner),
    noun_word(Owner),
    noun_sense_of(Word, Chinese, position, Rank).

commoner_sense(Word, Rank) :-
    sense_asked(Word, _, Rank),
    sense_asked(Word, _, Better),
    Better < Rank.

chinese_of(Word, Chinese, 'sense-by-slot') :-
    sense_asked(Word, Chinese, Rank),
    Rank > 1,
    \+ commoner_sense(Word, Rank),
    \+ time_relation(Word).
source('sense-by-slot', yang_valency, '2.3').
fires('sense-by-slot', '彼は木で机を作る。', '木').
spares('sense-by-slot', '彼は木を植える。', '木').

chinese_of(Word, Chinese, 'first-sense') :-
    kind(Word, Kind),
    listed_kind(Kind),
    noun_sense_of(Word, Chinese, _, 1),
    \+ other_sense(Word),
    \+ time_relation(Word).
chinese_of(Word, Chinese, 'first-sense') :-
    time_relation(Word),
    entry(Word, Text),
    relative_time(Text, Chinese).
chinese_of(Word, Chinese, 'first-sense') :-
    unit(Word, _, Kind, Text),
    sense_kind(Kind),
    adverb_sense(Text, Chinese, _, 1, _),
    \+ adverb_in_context(Word, _).
chinese_of(Word, Chinese, 'first-sense') :-
    adverb_in_context(Word, Chinese).
chinese_of(Word, Chinese, 'first-sense') :-
    unit(Word, _, determiner, Text),
    determiner_word(Text, Chinese, _).
chinese_of(Word, Chinese, 'first-sense') :-
    unit(Word, _, prefix, Text),
    prefix_word(Text, Chinese).
source('first-sense', yang_valency, '2.3').
fires('first-sense', '彼は木を植える。', '木').
spares('first-sense', '彼は木で机を作る。', '木').
listed_kind(noun). listed_kind(name). listed_kind(nominaliser).
sense_kind(adverb). sense_kind(connective). sense_kind(greeting).

other_sense(Word) :-
    sense_asked(Word, _, Rank),
    Rank > 1,
    \+ commoner_sense(Word, Rank).

adverb_in_context(Word, Chinese) :-
    depends(Word, Verb),
    unit(Word, _, adverb, Text),
    adverb_context(Text, Context, Chinese),
    in_context(Verb, Context),
    \+ outweighed(Verb, Text, Context).

outweighed(Verb, Text, Context) :-
    in_context(Verb, denial),
    adverb_context(Text, denial, _),
    adverb_context(Text, Context, _),
    Context \= denial.

in_context(Verb, adjective) :-
    japanese_adjective(Verb),
    \+ has_marked(Verb, 'より').
in_context(Verb, comparison) :-
    japanese_adjective(Verb),
    has_marked(Verb, 'より').
in_context(Verb, action) :-
    kind(Verb, verb),
    \+ japanese_adjective(Verb),
    \+ zh_verb_is(Verb, feeling).
in_context(Verb, outcome) :-
    zh_verb_is(Verb, disposal),
    \+ japanese_adjective(Verb).
in_context(Verb, denial) :-
    denied(Verb).
in_context(Verb, copula) :-
    kind(Verb, copula).
in_context(Verb, urging) :-
    urging(Verb),
    \+ japanese_adjective(Verb).
in_context(Verb, knowing) :-
    zh_verb_is(Verb, state),
    \+ urging(Verb),
    \+ japanese_adjective(Verb).
in_context(Verb, event) :-
    feature(Verb, past),
    \+ japanese_adjective(Verb),
    \+ urging(Verb),
    \+ zh_verb_is(Verb, state).

chinese_of(Word, Chinese, 'dictionary-guess') :-
    unit(Word, _, Kind, Text),
    guessed_kind(Kind, Part),
    guessed_word(Text, Chinese, Part, _, _, _).
chinese_of(Word, Chinese, 'same-characters') :-
    kind(Word, unknown_noun),
    noun_sense_of(Word, Chinese, _, _).
source('same-characters', zhja, '').
fires('same-characters', '彼はXYZを使う。', 'XYZ').
weak('same-characters').
guessed_kind(guessed_noun, noun). guessed_kind(guessed_adverb, adverb).

zh_piece(Word, 70, 0, Chinese) :-
    chinese_of(Word, Chinese, _),
    \+ predicate_word(Word),
    \+ shortened(Word, _).
zh_piece(Word, 70, 0, Short) :-
    shortened(Word, Short).

shortened(Word, Short) :-
    modifies(_, Word, owner),
    chinese_of(Word, Chinese, _),
    short_position(Chinese, Short).
shortened(Word, Short) :-
    chinese_case(Word, _, direction),
    chinese_of(Word, Chinese, _),
    short_position(Chinese, Short).
%% 北の方 is only the north, and 先生のところ is 老师那儿.
shortened(Word, '') :-
    modifies(Owner, Word, owner),
    entry(Word, '方'),
    usually_a(Owner, place).
shortened(Word, '那儿') :-
    modifies(Owner, Word, owner),
    entry(Word, Text),
    place_of(Text),
    animate(Owner),
    \+ chinese_of(Owner, '我', _).
shortened(Word, '这儿') :-
    modifies(Owner, Word, owner),
    entry(Word, Text),
    place_of(Text),
    chinese_of(Owner, '我', _).
shortened(Word, '人') :-
    someone(Word),
    depends(Word, Verb),
    zh_verb(Verb, '有').
shortened(Word, '有人') :-
    someone(Word),
    marked_by(Word, 'が'),
    depends(Word, Verb),
    \+ zh_verb(Verb, '有').
shortened(Word, Short) :-
    modifies(Word, Day, owner),
    chinese_of(Word, Week, _),
    week_before_day(Week, Short),
    chinese_of(Day, Text, _),
    clock_like(Text),
    Text \= '周末'.
shortened(Word, Each) :-
    rate(Word),
    entry(Word, Text),
    rate_word(Text, Each).

%% Chinese order inside the phrase: owner, clause, pointer, count, adjective, noun.
zh_child(Head, Rank, Order, Word) :-
    modifies(Word, Head, Manner),
    modifier_rank(Word, Manner, Rank),
    Order is Word + Word.
zh_piece(Head, Rank, Order, Text) :-
    modifies(Word, Head, Manner),
    modifier_rank(Word, Manner, Rank),
    joint(Word, Head, Text),
    Order is Word + Word + 1.

modifier_rank(Word, Manner, Rank) :-
    modifies(Word, _, Manner),
    manner_rank(Manner, Rank),
    \+ close_modifier(Word).
modifier_rank(Word, Manner, 55) :-
    modifies(Word, _, Manner),
    close_modifier(Word).
manner_rank(conjunct, 5). manner_rank(owner, 10). manner_rank(clause, 20). manner_rank(content, 20).
manner_rank(determiner, 30). manner_rank(count, 40). manner_rank(prefix, 58). manner_rank(compound, 60).

close_modifier(Word) :-
    bare_modifier(Word).
close_modifier(Word) :-
    modifies(Word, Head, owner),
    classifies(Word, Head),
    \+ shortened(Head, _),
    \+ usually_a(Head, position),
    \+ usually_a(Head, time).
close_modifier(Word) :-
    unit(Word, _, determiner, Text),
    sizing_determiner(Text).

joint(Word, Head, '和') :-
    modifies(Word, Head, conjunct).
joint(Word, Head, '的') :-
    modifies(Word, Head, owner),
    \+ classifies(Word, Head),
    \+ close_owner(Word, Head).
joint(Word, Head, '的') :-
    modifies(Word, Head, clause),
    \+ time_relation(Head),
    \+ short_adjective(Word).
joint(Word, Head, '的') :-
    modifies(Word, Head, content),
    has_particle(Head, 'は'),
    depends(Head, Copula),
    kind(Copula, copula).

%% の is not said before a position or between times, nor after a language, a material or a kind: 桌子上, 汉语老师.
classifies(Word, Head) :-
    modifies(Word, Head, owner),
    usually_a(Head, position).
classifies(Word, Head) :-
    modifies(Word, Head, owner),
    time_relation(Head).
classifies(Word, Head) :-
    modifies(Word, Head, owner),
    shortened(Head, _).
classifies(Word, Head) :-
    modifies(Word, Head, owner),
    usually_a(Word, time),
    usually_a(Head, time).
classifies(Word, Head) :-
    modifies(Word, Head, owner),
    usually_a(Word, Class),
    kind_class(Class),
    \+ modifies(_, Word, _),
    \+ usually_a(Head, abstract).
classifies(Word, Head) :-
    modifies(Word, Head, owner),
    usually_a(Word, country),
    usually_a(Head, Class),
    national_class(Class).
kind_class(language). kind_class(material). kind_class(subject). kind_class(sport).
national_class(person). national_class(food). national_class(art). national_class(company).

close_owner(Word, Head) :-
    modifies(Word, Head, owner),
    chinese_of(Word, Text, _),
    personal_pronoun(Text),
    usually_a(Head, Class),
    close_class(Class).
close_class(kin). close_class(home).

short_adjective(Word) :-
    bare_modifier(Word),
    \+ depends(_, Word),
    \+ denied(Word),
    zh_verb(Word, Text),
    adjective_complement(Text),
    \+ long_complement(Text).
short_adjective(Word) :-
    bare_modifier(Word),
    \+ depends(_, Word),
    \+ denied(Word),
    zh_verb(Word, Text),
    short_attribute(Text).

zh_piece(Word, 86, 0, Chinese) :-
    judged_activity(Word, _),
    modifies(Inner, Word, content),
    chinese_case(_, Inner, patient),
    zh_verb(Inner, Chinese).
zh_piece(Word, 86, 0, First) :-
    judged_activity(Word, _),
    modifies(Inner, Word, content),
    zh_verb(Inner, Chinese),
    liheci(Chinese, First, _, _, 'A', _),
    \+ chinese_case(_, Inner, patient).
zh_piece(Word, 87, 0, '得') :-
    judged_activity(Word, _).
zh_piece(Word, 85, 0, '的') :-
    has_particle(Word, 'の'),
    \+ modifies(Word, _, _),
    \+ case_marked(Word).
zh_piece(Word, 995, 0, '地') :-
    chinese_case(Word, _, manner),
    zh_verb(Word, Text),
    \+ bare_manner(Text).
zh_piece(Word, 85, 0, '一样') :-
    marked_by(Word, 'ように'),
    noun_word(Word).
zh_piece(Word, 85, 0, '来说') :-
    marked_by(Word, 'にとって').
zh_piece(Word, 85, 0, '以前') :-
    marked_by(Word, 'までに').
zh_piece(Word, 85, 0, '那么') :-
    marked_by(Word, 'ほど'),
    chinese_case(Word, _, basis).
zh_piece(Word, 84, 0, '左右') :-
    has_particle(Word, 'ぐらい'),
    kind(Word, count).
zh_piece(Word, 84, 0, '等') :-
    has_particle(Word, 'など').
zh_piece(Word, 75, Suffix, Chinese) :-
    with_suffix(Word, Suffix),
    unit(Suffix, _, suffix, Text),
    suffix_word(Text, Chinese, _).
zh_piece(Word, 65, 0, '第') :-
    has_suffix(Word, ordinal).
zh_piece(Word, 65, 0, '小') :-
    kind(Word, name),
    has_suffix(Word, title),
    short_name(Word),
    \+ compounds_with(_, Word).

%% A noun that names no place becomes one with a word of position: 岛上, 家里.
position_word(Word, Position, 'position-word') :-
    located(Word),
    chinese_of(Word, Chinese, _),
    entry(Word, Text),
    noun_sense(Text, Chinese, _, _, Position, _, _),
    Position \= '',
    \+ place_enough(Word).
source('position-word', yang_valency, '5.3').
fires('position-word', '島に虎がいる。', '島').
spares('position-word', '彼は東京に住む。', '東京').

located(Word) :-
    chinese_case(Word, _, Case),
    locating_case(Case),
    \+ recast(Word, _, _).
located(Word) :-
    chinese_case(Word, Verb, agent),
    zh_verb(Verb, '有'),
    marked_by(Word, Particle),
    place_particle(Particle),
    \+ usually_a(Word, person).
located(Word) :-
    chinese_case(Word, Verb, patient),
    zh_verb(Verb, '在'),
    marked_by(Word, 'に').

place_enough(Word) :-
    located(Word),
    usually_a(Word, Class),
    plain_place(Class),
    chinese_case(Word, Verb, _),
    \+ zh_verb(Verb, '有').
place_enough(Word) :-
    located(Word),
    usually_a(Word, region).
place_enough(Word) :-
    located(Word),
    usually_a(Word, position).
plain_place(facility). plain_place(organization).

zh_piece(Word, 80, 0, '边') :-
    usually_a(Word, direction),
    chinese_of(Word, Text, _),
    compass_point(Text),
    \+ chinese_case(Word, _, direction),
    \+ modifies(Word, _, compound).
zh_piece(Word, 80, 0, Position) :-
    position_word(Word, Position, _).
