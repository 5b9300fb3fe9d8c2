% Choosing a valency pattern by the classes of the nouns: Yang, Murakami et al., section 3, steps (1) and (2).
% As in the paper, a pattern matches where each noun meets the semantic constraint of its slot, and it then gives
% the Chinese verb. Of several that match, we take the most specific.

%% aims_at(Word, Verb, Pattern, Case): by its particle, the phrase is a candidate for this slot of the pattern.
%% The slot lists the particle: 彼は窓を開ける → 他打开窗户.
aims_at(Word, Verb, Pattern, Case) :-
    argument(Word, Verb, Particle),
    pattern_for(Verb, Pattern),
    slot(Pattern, Case, Particle),
    \+ mere_time(Word, Pattern, Case),
    \+ errand(Word, Verb),
    \+ quoted_elsewhere(Word, Case).
%% A topic stands for が, if no other phrase is the subject: 彼は窓を開ける → 他打开窗户.
aims_at(Word, Verb, Pattern, Case) :-
    argument(Word, Verb, 'は'),
    pattern_for(Verb, Pattern),
    slot(Pattern, Case, 'が'),
    \+ has_argument(Verb, 'が'),
    \+ experiencer_takes(Word, Verb, Pattern),
    \+ passive_verb(Verb).
%% The first of two phrases with が stands for the は of a pattern with は…が: 彼が猫が好きだ → 他喜欢猫.
aims_at(Word, Verb, Pattern, agent) :-
    argument(Word, Verb, 'が'),
    pattern_for(Verb, Pattern),
    slot(Pattern, agent, 'は'),
    argument(Other, Verb, 'が'),
    Other > Word.

%% quoted_elsewhere(Word, Case): the と of a quoted clause marks no companion: 彼は帰ると約束した.
quoted_elsewhere(Word, companion) :-
    embedded(Word, quoted).

%% errand(Word, Verb): beside a place gone to, an abstract noun with に is what one goes for:
%% 私は中国へ留学に行く → 我去中国留学.
errand(Word, Verb) :-
    argument(Word, Verb, Particle),
    toward_particle(Particle),
    usually_a(Word, abstract),
    argument(Place, Verb, Other),
    toward_particle(Other),
    usually_a(Place, place),
    entry(Verb, Text),
    going_verb(Text).

%% has_argument(Verb, Particle): some argument of the predicate has this particle: 塩はいらないよ.
has_argument(Verb, Particle) :-
    argument(_, Verb, Particle).

%% experiencer_takes(Word, Verb, Pattern): this topic does not stand for the が of the pattern.
%% It is a person, and the pattern has a slot for は: 私は猫が好きだ → 我喜欢猫.
experiencer_takes(Word, Verb, Pattern) :-
    argument(Word, Verb, 'は'),
    pattern_for(Verb, Pattern),
    slot(Pattern, _, 'は'),
    animate(Word).
%% A second topic follows it: 象は鼻は長い → 大象鼻子很长.
experiencer_takes(Word, Verb, Pattern) :-
    argument(Word, Verb, 'は'),
    pattern_for(Verb, Pattern),
    argument(Later, Verb, 'は'),
    Later > Word.

%% mere_time(Word, Pattern, Case): the phrase only says when, though this slot has its particle:
%% 私は七時に行く → 我七点去.
mere_time(Word, Pattern, Case) :-
    argument(Word, Verb, Particle),
    \+ core_particle(Particle),
    usually_a(Word, time),
    pattern_for(Verb, Pattern),
    slot(Pattern, Case, Particle),
    \+ wants_time(Pattern, Case).

%% wants_time(Pattern, Case): the slot asks for a time: 春になる → 到春天.
wants_time(Pattern, Case) :-
    pattern_for(_, Pattern),
    slot_class(Pattern, Case, Class, allowed),
    time_class(Class).

%% suits(Word, Pattern, Case, Depth): the noun meets the semantic constraint of the slot. A greater Depth is closer.
%% It is of a class that the slot allows: 彼は窓を開ける → 他打开窗户.
suits(Word, Pattern, Case, Depth) :-
    aims_at(Word, _, Pattern, Case),
    slot_class(Pattern, Case, Class, allowed),
    is_a(Word, Class),
    class_depth(Class, Depth).
%% The slot has no constraint (section 5.1.1): 私は猫が好きだ → 我喜欢猫.
suits(Word, Pattern, Case, 0) :-
    aims_at(Word, _, Pattern, Case),
    slot_class(Pattern, Case, any, allowed).
%% The slot names this very noun, which is the closest match of all: 彼は電話を掛ける → 他打电话.
suits(Word, Pattern, Case, 9) :-
    aims_at(Word, _, Pattern, Case),
    entry(Word, Noun),
    slot_class(Pattern, Case, Noun, allowed).
%% A noun of no known class, such as 何, meets any broad constraint: あなたは何を捨てますか → 你扔什么.
suits(Word, Pattern, Case, 0) :-
    aims_at(Word, _, Pattern, Case),
    slot_class(Pattern, Case, Class, allowed),
    broad_class(Class),
    noun_sense_of(Word, _, any, _).

% broad_class(Class): classes so wide that a noun of unknown class is likely to be in them.
broad_class(concrete). broad_class(place). broad_class(agent). broad_class(person).

%% barred(Word, Pattern, Case): the noun cannot fill this slot, even if it suits it.
%% The slot excludes its class, as 停止 excludes tobacco (section 5.1.2): 彼はタバコをやめる → 他戒烟.
barred(Word, Pattern, Case) :-
    aims_at(Word, _, Pattern, Case),
    slot_class(Pattern, Case, Class, excluded),
    is_a(Word, Class).
%% The slot excludes this very noun. The shipped patterns exclude only classes, so this serves a user's rows.
barred(Word, Pattern, Case) :-
    aims_at(Word, _, Pattern, Case),
    entry(Word, Noun),
    slot_class(Pattern, Case, Noun, excluded).
%% A noun with a modifier cannot be absorbed into a Chinese verb, as 用事 is into 有事:
%% 彼は大切な用事がある → 他有重要的事.
barred(Word, Pattern, absorbed) :-
    aims_at(Word, _, Pattern, absorbed),
    modifies(_, Word, Manner),
    Manner \= prefix,
    \+ owner_slot(Pattern, Manner).
%% A thing cannot be the one who feels, in a pattern with は…が that lacks its が: この本は好きだ → 我喜欢这本书.
barred(Word, Pattern, agent) :-
    aims_at(Word, Verb, Pattern, agent),
    slot(Pattern, agent, 'は'),
    \+ animate(Word),
    \+ has_argument(Verb, 'が'),
    slot(Pattern, _, 'が').

%% owner_slot(Pattern, Manner): the owner of the absorbed noun has a slot of its own, with の: お待ちください.
owner_slot(Pattern, owner) :-
    pattern_for(_, Pattern),
    slot(Pattern, _, 'の').

%% takes_slot(Word, Verb, Pattern, Case): both its particle and its class let the phrase fill this slot: 塩はいらないよ.
takes_slot(Word, Verb, Pattern, Case) :-
    aims_at(Word, Verb, Pattern, Case),
    suits(Word, Pattern, Case, _),
    \+ barred(Word, Pattern, Case).

%% rejected(Verb, Pattern, Rule): the pattern cannot be the one that translates the predicate.
%% A noun has a slot's particle, but not its class. A phrase with で may always stay outside:
%% 彼は眼鏡を掛ける → 他戴眼镜.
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

%% case_of_slot(Case): a case that a slot can have. It is one that the order stage ranks, or `absorbed`: お待ちください.
case_of_slot(Case) :-
    case_rank(Case, _).
case_of_slot(absorbed) :-
    morpheme(1, _).

%% The Chinese verb contains a noun, as 锁 does 鍵, and the sentence lacks that noun: 彼は眼鏡を掛ける → 他戴眼镜.
rejected(Verb, Pattern, 'slot-empty') :-
    pattern_for(Verb, Pattern),
    slot(Pattern, absorbed, _),
    \+ takes_slot(_, Verb, Pattern, absorbed),
    pattern(Pattern, _, _Chinese, _, _).
source('slot-empty', yang_valency, '3').
fires('slot-empty', '彼は眼鏡を掛ける。', '掛ける').

%% 有 brings in something new. What is already known takes 在: 彼は家にいる → 他在家.
rejected(Verb, Pattern, 'known-subject') :-
    pattern_for(Verb, Pattern),
    pattern(Pattern, _, '有', _, _),
    takes_slot(Word, Verb, Pattern, patient),
    marked_by(Word, 'は'),
    argument(Place, Verb, 'に'),
    Place > Word.
%% So does a person with は, where no place is named: 彼はいません.
rejected(Verb, Pattern, 'known-subject') :-
    pattern_for(Verb, Pattern),
    pattern(Pattern, _, '有', _, _),
    takes_slot(Word, Verb, Pattern, patient),
    has_particle(Word, 'は'),
    known_person(Word),
    \+ has_argument(Verb, 'に').
source('known-subject', zhja, '').
fires('known-subject', '彼は家にいる。', 'いる').
spares('known-subject', '島に虎がいる。', 'いる').

%% known_person(Word): the hearer knows who is meant.
%% A name: トムはいません.
known_person(Word) :-
    usually_a(Word, person),
    is_a(Word, name).
%% A pronoun: 彼はいません.
known_person(Word) :-
    usually_a(Word, person),
    part_of_speech(Word, '代名詞'),
    \+ asks_anything_plainly(Word).

%% 在 is wrong where the place comes first, unless a pronoun or a name follows: 近くに薬局はありますか → 附近有药店吗.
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

%% Nor is it right with no place at all, for a thing: 塩はいらないよ.
rejected(Verb, Pattern, 'no-place') :-
    pattern_for(Verb, Pattern),
    pattern(Pattern, _, '在', _, _),
    takes_slot(Word, Verb, Pattern, agent),
    \+ has_argument(Verb, 'に'),
    \+ usually_a(Word, person).
source('no-place', zhja, '').
fires('no-place', '本はありますか。', 'あり').

%% leaves_out(Verb, Pattern): the pattern has no slot for a phrase that needs one, which counts against it:
%% 塩はいらないよ.
leaves_out(Verb, Pattern) :-
    pattern_for(Verb, Pattern),
    argument(Word, Verb, Particle),
    governed_particle(Particle),
    \+ usually_a(Word, time),
    \+ takes_slot(Word, Verb, Pattern, _),
    \+ companion_like(Word).

%% companion_like(Word): a person with と, who can go with any verb and needs no slot:
%% 私は友達と映画を見る → 我和朋友看电影.
companion_like(Word) :-
    marked_by(Word, 'と'),
    animate(Word).

%% fit(Verb, Pattern, Score): how well a pattern fits, by its standing and the depth of a class that is met:
%% お待ちください.
fit(Verb, Pattern, Score) :-
    standing(Verb, Pattern, Base),
    specific(Verb, Pattern, Depth),
    Score is Base + Depth.

%% standing(Verb, Pattern, Base): the score with which a pattern starts, if it is not rejected.
%% One that has a slot for each phrase that needs one starts above all others: 彼は窓を開ける → 他打开窗户.
standing(Verb, Pattern, 20) :-
    pattern_for(Verb, Pattern),
    \+ rejected(Verb, Pattern, _),
    \+ leaves_out(Verb, Pattern).
%% One that leaves a phrase out starts at nothing: 私は妹にケーキを作る → 我给妹妹做蛋糕.
standing(Verb, Pattern, 0) :-
    leaves_out(Verb, Pattern),
    \+ rejected(Verb, Pattern, _).

%% specific(Verb, Pattern, Depth): the sentence meets a constraint of the pattern that is this specific.
%% Every pattern has depth 0, even with no noun at all: 行きます → 我去.
specific(Verb, Pattern, 0) :-
    pattern_for(Verb, Pattern).
%% A phrase fills a slot. That an agent is a person says little, and does not count: 彼は眼鏡を掛ける → 他戴眼镜.
specific(Verb, Pattern, Depth) :-
    takes_slot(Word, Verb, Pattern, Case),
    suits(Word, Pattern, Case, Depth),
    \+ plain_agent(Word, Verb, Case).
%% The noun that an adjective modifies is its agent: 私は熱いお茶を飲む → 我喝烫的茶.
specific(Verb, Pattern, Depth) :-
    modifies(Verb, Head, clause),
    pattern_for(Verb, Pattern),
    japanese_adjective(Verb),
    slot_class(Pattern, agent, Class, allowed),
    is_a(Head, Class),
    class_depth(Class, Depth).
%% The noun that a clause modifies is named by one of its slots: これは私が掛けた電話です → 这是我打的电话.
specific(Verb, Pattern, 9) :-
    modifies(Verb, Head, clause),
    pattern_for(Verb, Pattern),
    entry(Head, Noun),
    slot_class(Pattern, _, Noun, allowed).

%% plain_agent(Word, Verb, Case): a person as the agent of a verb, which nearly every pattern allows: 彼は走る → 他跑.
plain_agent(Word, Verb, agent) :-
    depends(Word, Verb),
    usually_a(Word, person),
    \+ japanese_adjective(Verb).

%% better_fit(Verb, Score): some pattern of the predicate scores higher than this: 彼はテニスする.
better_fit(Verb, Score) :-
    fit(Verb, _, Score),
    fit(Verb, _, Better),
    Better > Score.

%% best_fit(Verb, Pattern, Rank): no pattern fits better. Rank is its place in the dictionary, with 1 the commonest:
%% お待ちください.
best_fit(Verb, Pattern, Rank) :-
    fit(Verb, Pattern, Score),
    \+ better_fit(Verb, Score),
    pattern(Pattern, _, _, Rank, _).

%% outdone(Verb, Pattern, Rule): the pattern matches, but another is preferred.
%% Another fits more closely: 彼は眼鏡を掛ける → 他戴眼镜.
outdone(Verb, Pattern, 'less-specific') :-
    fit(Verb, Pattern, _),
    \+ best_fit(Verb, Pattern, _),
    best_fit(Verb, Other, _),
    pattern(Other, _, _Chinese, _, _).
%% Another fits as closely, and is commoner: 私は本を選ぶ → 我选书.
outdone(Verb, Pattern, 'less-specific') :-
    best_fit(Verb, Pattern, Rank),
    best_fit(Verb, Other, Better),
    Better < Rank,
    pattern(Other, _, _Chinese, _, _).
source('less-specific', yang_valency, '3').
fires('less-specific', '彼は眼鏡を掛ける。', '掛ける').

%% chosen_pattern(Verb, Pattern): the pattern by which the clause is translated.
%% The one that is neither rejected nor outdone: 彼は眼鏡を掛ける → 他戴眼镜.
chosen_pattern(Verb, Pattern) :-
    pattern_for(Verb, Pattern),
    \+ rejected(Verb, Pattern, _),
    \+ outdone(Verb, Pattern, _).
%% If all are rejected, the first and most general (section 5.2): 中国語私は分かる.
chosen_pattern(Verb, Pattern) :-
    pattern_for(Verb, Pattern),
    \+ fit(Verb, _, _),
    pattern(Pattern, _, _, 1, _).
evident(is_a). evident(marked_by). evident(has_particle). evident(feature). evident(takes_slot).

%% verb_chinese(Verb, Chinese, Rule): the Chinese for a predicate.
%% The verb of the Chinese pattern that is paired with the chosen Japanese one: 彼は眼鏡を掛ける → 他戴眼镜.
verb_chinese(Verb, Chinese, 'pattern-choice') :-
    pattern_for(Verb, Pattern),
    pattern(Pattern, _, Chinese, _, _),
    slot_evidence(Verb, Pattern),
    \+ rejected(Verb, Pattern, _),
    \+ outdone(Verb, Pattern, _),
    \+ construed(Verb, _).
source('pattern-choice', yang_valency, '3').
fires('pattern-choice', '彼は眼鏡を掛ける。', '掛ける').

%% slot_evidence(Verb, Pattern): it holds of each pattern, and lets a proof cite the noun that chose the pattern.
%% A phrase other than the agent fills a slot: 彼は眼鏡を掛ける → 他戴眼镜.
slot_evidence(Verb, Pattern) :-
    takes_slot(_, Verb, Pattern, Case),
    Case \= agent.
%% There is no such phrase to cite: 彼は走る → 他跑.
slot_evidence(Verb, Pattern) :-
    pattern_for(Verb, Pattern),
    \+ object_slot_taken(Verb, Pattern).

%% object_slot_taken(Verb, Pattern): some slot other than the agent's is filled: 彼が猫が好きだ.
object_slot_taken(Verb, Pattern) :-
    takes_slot(_, Verb, Pattern, Case),
    Case \= agent.

%% Where the nouns match no pattern, the verb takes its most general sense: その話は本にある.
verb_chinese(Verb, Chinese, 'general-pattern') :-
    chosen_pattern(Verb, Pattern),
    \+ fit(Verb, _, _),
    pattern(Pattern, _, Chinese, _, _),
    \+ construed(Verb, _).
source('general-pattern', yang_valency, '3').
fires('general-pattern', 'その話は本にある。', 'ある').

%% A predicate with no pattern takes the guessed dictionary's word: 花が萎れる → 花枯萎.
verb_chinese(Word, Chinese, 'dictionary-guess') :-
    unit(Word, _, verb, Text),
    \+ chosen_pattern(Word, _),
    guessed_word(Text, Chinese, predicate, _, _, _).
%% An unlisted する verb takes the Chinese of its noun: 我々は計画を中止すべきだ.
verb_chinese(Word, Chinese, 'dictionary-guess') :-
    unit(Word, _, noun_verb, Text),
    noun_sense(Text, Chinese, _, _, _, 1, _).
%% Failing that, it takes the guessed Chinese of its noun: 飛行機がランディングする → 飞机着陆.
verb_chinese(Word, Chinese, 'dictionary-guess') :-
    unit(Word, _, noun_verb, Text),
    \+ noun_sense(Text, _, _, _, _, _, _),
    guessed_word(Text, Chinese, noun, _, _, _).
