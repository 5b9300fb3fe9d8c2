% The Chinese for a noun, an adverb or a determiner: Yang, Murakami et al., section 2.3 and section 3, step (3).
% The class that a slot asks for chooses among the senses of a noun: 木 is 树 when planted, and 木头 when used.

%% sense_asked(Word, Chinese, Rank): the noun's place in the sentence calls for this sense.
%% The sense is of the class that its slot allows: 彼は木で机を作る → 他用木头做桌子.
sense_asked(Word, Chinese, Rank) :-
    slot_case(Word, Verb, Case),
    chosen_pattern(Verb, Pattern),
    slot_class(Pattern, Case, Class, allowed),
    Class \= any,
    noun_sense_of(Word, Chinese, Own, Rank),
    ancestor(Own, Class).
%% で outside the pattern calls for a material: 彼は木で橋を建てる → 他用木头建桥.
sense_asked(Word, Chinese, Rank) :-
    marked_by(Word, 'で'),
    \+ in_slot(Word),
    noun_sense_of(Word, Chinese, Own, Rank),
    ancestor(Own, material).
%% An owner with の calls for a position: 猫は机の下で寝る → 猫在桌子下睡觉.
sense_asked(Word, Chinese, Rank) :-
    modifies(Owner, Word, owner),
    noun_word(Owner),
    noun_sense_of(Word, Chinese, position, Rank).

%% commoner_sense(Word, Rank): a sense that is commoner than this one is called for too: 学校は東にある.
commoner_sense(Word, Rank) :-
    sense_asked(Word, _, Rank),
    sense_asked(Word, _, Better),
    Better < Rank.

%% A noun takes a rarer sense, if that is the commonest one called for: 彼は木で机を作る → 他用木头做桌子.
chinese_of(Word, Chinese, 'sense-by-slot') :-
    sense_asked(Word, Chinese, Rank),
    Rank > 1,
    \+ commoner_sense(Word, Rank),
    \+ time_relation(Word),
    \+ own_term(Word).
source('sense-by-slot', yang_valency, '2.3').
fires('sense-by-slot', '彼は木で机を作る。', '木').
spares('sense-by-slot', '彼は木を植える。', '木').

%% Otherwise it takes its first sense: 彼は木を植える → 他种树.
chinese_of(Word, Chinese, 'first-sense') :-
    kind(Word, Kind),
    listed_kind(Kind),
    noun_sense_of(Word, Chinese, _, 1),
    \+ other_sense(Word),
    \+ time_relation(Word),
    \+ own_term(Word).
%% 前, 後 and 時 take their sense of time: 私は寝る前に本を読む → 我睡觉前看书.
chinese_of(Word, Chinese, 'first-sense') :-
    time_relation(Word),
    entry(Word, Text),
    relative_time(Text, Chinese),
    \+ own_term(Word).
%% An adverb, a connective or a greeting takes its first sense: 彼はゆっくり歩く → 他慢慢地走.
chinese_of(Word, Chinese, 'first-sense') :-
    unit(Word, _, Kind, Text),
    sense_kind(Kind),
    adverb_sense(Text, Chinese, _, 1, _),
    \+ adverb_in_context(Word, _),
    \+ own_term(Word).
%% An adverb takes the sense that its predicate calls for, if there is one: この本は少し高い → 这本书有点贵.
chinese_of(Word, Chinese, 'first-sense') :-
    adverb_in_context(Word, Chinese),
    \+ own_term(Word).
%% A determiner has one translation: この本は高い → 这本书很贵.
chinese_of(Word, Chinese, 'first-sense') :-
    unit(Word, _, determiner, Text),
    determiner_word(Text, Chinese, _).
%% So has any other word that only stands before a noun: いわゆる天才が来た.
chinese_of(Word, Chinese, 'first-sense') :-
    unit(Word, _, determiner, Text),
    adnominal_sense(Text, Chinese, 1, _),
    \+ determiner_word(Text, _, _).
%% So has a prefix: 約十人の学生が来た → 大约十个学生来了.
chinese_of(Word, Chinese, 'first-sense') :-
    unit(Word, _, prefix, Text),
    prefix_word(Text, Chinese).
source('first-sense', yang_valency, '2.3').
fires('first-sense', '彼は木を植える。', '木').
spares('first-sense', '彼は木で机を作る。', '木').

% listed_kind(Kind): the kinds of noun whose senses are no guess.
listed_kind(noun). listed_kind(name). listed_kind(nominaliser). listed_kind(quotation).

% sense_kind(Kind): the kinds of word that adverb_sense/5 translates.
sense_kind(adverb). sense_kind(connective). sense_kind(greeting).

%% other_sense(Word): the commonest sense that is called for is not the noun's first: 彼は木で机を作る → 他用木头做桌子.
other_sense(Word) :-
    sense_asked(Word, _, Rank),
    Rank > 1,
    \+ commoner_sense(Word, Rank).

%% adverb_in_context(Word, Chinese): the adverb has this special Chinese with such a predicate:
%% この本は少し高い → 这本书有点贵.
adverb_in_context(Word, Chinese) :-
    depends(Word, Verb),
    unit(Word, _, adverb, Text),
    adverb_context(Text, Context, Chinese),
    in_context(Verb, Context),
    \+ outweighed(Verb, Text, Context).

%% outweighed(Verb, Text, Context): in a denied clause, the adverb's sense for denial beats its others:
%% 私はよく分からない → 我不太知道.
outweighed(Verb, Text, Context) :-
    in_context(Verb, denial),
    adverb_context(Text, denial, _),
    adverb_context(Text, Context, _),
    Context \= denial.

%% So does its sense for a comparison: 弟は私より早く来た.
outweighed(Verb, Text, Context) :-
    in_context(Verb, compared),
    adverb_context(Text, compared, _),
    adverb_context(Text, Context, _),
    Context \= compared,
    Context \= denial.
%% A sense for the hour of an action beats that for a request: 早く寝なさい.
outweighed(Verb, Text, urging) :-
    in_context(Verb, hour),
    adverb_context(Text, hour, _).

%% in_context(Verb, Context): the predicate is of a type that adverb_context/3 names.
%% An adjective, with which 少し is 有点儿: この本は少し高い → 这本书有点贵.
in_context(Verb, adjective) :-
    japanese_adjective(Verb),
    \+ has_marked(Verb, 'より').
%% A comparison, in which ずっと is 更: 彼は私よりずっと忙しい → 他比我更忙.
in_context(Verb, comparison) :-
    japanese_adjective(Verb),
    has_marked(Verb, 'より').
%% An action that is compared, with which 早く is 早: 弟は私より早く来た.
in_context(Verb, compared) :-
    has_marked(Verb, 'より'),
    \+ japanese_adjective(Verb).
%% An action, with which ちょっと is 一下: お待ちください.
in_context(Verb, action) :-
    kind(Verb, verb),
    \+ japanese_adjective(Verb),
    \+ zh_verb_is(Verb, feeling),
    \+ zh_verb_is(Verb, momentary),
    \+ stative_sense_of(Verb).
%% An action that changes its object, with which きれいに is 干净: 私は手をきれいに洗う → 我把手洗干净.
in_context(Verb, outcome) :-
    zh_verb_is(Verb, disposal),
    \+ japanese_adjective(Verb).
%% A denial, in which 全然 is 一点儿也: 私は全然分からない → 我完全不知道.
in_context(Verb, denial) :-
    denied(Verb).
%% An amount that is still to come, with which もう is 再: 私はケーキをもう一つ食べる.
in_context(Verb, addition) :-
    kind(Verb, verb),
    depends(Count, Verb),
    kind(Count, count),
    after(Word, Count),
    morpheme(Word, 'もう'),
    \+ count_sort(Count, date),
    \+ feature(Verb, past),
    \+ feature(Verb, ongoing),
    \+ urging(Verb),
    \+ japanese_adjective(Verb).
%% The copula, with which どう is 怎么样: 天気はどうですか → 天气怎么样.
in_context(Verb, copula) :-
    kind(Verb, copula).
%% A request or a wish, in which また is 再: また来てください → 请再来.
in_context(Verb, urging) :-
    urging(Verb),
    \+ japanese_adjective(Verb).
%% One that asks for an action of the daily round, in which 早く is 早点: 早く寝なさい.
in_context(Verb, hour) :-
    urging(Verb),
    entry(Verb, Text),
    daily_verb(Text).
%% A state such as knowing, with which よく is 很: 私はこの町をよく知っている.
in_context(Verb, knowing) :-
    zh_verb_is(Verb, state),
    \+ urging(Verb),
    \+ japanese_adjective(Verb).
%% A past event, with which よく is 好好儿: 私は昨日よく寝た.
in_context(Verb, event) :-
    feature(Verb, past),
    \+ japanese_adjective(Verb),
    \+ urging(Verb),
    \+ zh_verb_is(Verb, state).

%% A verb of feeling or change, with which 少し is 有点儿 too: 私は少し疲れた.
in_context(Verb, adjective) :-
    stative_sense_of(Verb),
    \+ has_marked(Verb, 'より').

%% stative_sense_of(Verb): its Chinese names a state.
%% One that a change has left: 彼は少し酔っている.
stative_sense_of(Verb) :-
    zh_verb_is(Verb, momentary),
    feature(Verb, ongoing),
    \+ has_marked(Verb, 'を').
%% An adjective: 私は少し疲れた.
stative_sense_of(Verb) :-
    zh_verb(Verb, Text),
    stative_sense(_, Text),
    \+ has_marked(Verb, 'を').
%% A feeling: 私は少し心配する.
stative_sense_of(Verb) :-
    zh_verb_is(Verb, feeling).

%% A noun or an adverb outside the core lexicon takes the guessed dictionary's word: 私は珊瑚を見る → 我看珊瑚.
chinese_of(Word, Chinese, 'dictionary-guess') :-
    unit(Word, _, Kind, Text),
    guessed_kind(Kind, Part),
    guessed_word(Text, Chinese, Part, _, _, _).
%% A word in no dictionary keeps its characters, as a guess: 彼はXYZを使う → 他使用XYZ.
chinese_of(Word, Chinese, 'same-characters') :-
    kind(Word, unknown_noun),
    noun_sense_of(Word, Chinese, _, _),
    \+ sounded_name(Word, _),
    \+ built_noun(Word, _, _).
source('same-characters', zhja, '').
fires('same-characters', '彼はXYZを使う。', 'XYZ').
weak('same-characters').

% guessed_kind(Kind, Part): the part of speech under which the guessed dictionary lists each kind of word.
guessed_kind(guessed_noun, noun). guessed_kind(guessed_adverb, adverb).
