% Why a sentence that the rules built has its aspect markers, negation, prepositions and other added words.

%% built(Owner, Rank, Text): a piece of a sentence that the rules made, not one that the user wrote.
built(Owner, Rank, Text) :-
    \+ parsed,
    zh_piece(Owner, Rank, _, Text),
    Text \= ''.

%% spoken_preposition(Phrase, Verb, Text): the preposition that the phrase has in the sentence.
spoken_preposition(Phrase, Verb, Text) :-
    preposition_of(Phrase, Verb, Text),
    Text \= '',
    \+ silent_preposition(Phrase, Verb).

%% silent_preposition(Phrase, Verb): the phrase joins a verb that holds its preposition already, so none is said.
silent_preposition(Phrase, Verb) :-
    joins_verb(Phrase, Verb),
    verb_is(Verb, own_preposition).

%% A finished event takes 了: 買った is 买了.
choice(Verb, aspect, '了', 'say-le-for-past') :-
    aspect_for(Verb, '了', 'finished-event'),
    built(Verb, _, '了').
source('say-le-for-past', zhja, '').
fires('say-le-for-past', '私は本を買った。', '買っ').
shows('say-le-for-past', completion). shows('say-le-for-past', past).

%% A new state takes 了: 結婚している is 结婚了.
choice(Verb, aspect, '了', 'say-le-for-change') :-
    aspect_for(Verb, '了', 'change-of-state'),
    built(Verb, _, '了').
source('say-le-for-change', zhja, '').
fires('say-le-for-change', '彼は結婚している。', '結婚').
shows('say-le-for-change', change).

%% With a bare object, or none, 了 closes the clause: 看电影了.
remark(Verb, aspect, 'say-le-closes') :-
    decided(Verb, aspect, '了', _),
    built(Verb, 960, '了'),
    has_case(Verb, patient).
source('say-le-closes', zhja, '').
fires('say-le-closes', '私は傘をなくした。', 'なくし').

%% A counted or described object lets 了 follow the verb: 买了三本书.
remark(Verb, aspect, 'say-le-before-object') :-
    decided(Verb, aspect, '了', _),
    built(Verb, 730, '了'),
    le_inside(Verb).
source('say-le-before-object', zhja, '').
fires('say-le-before-object', '私は本を三冊買った。', '買っ').

%% たことがある is 过.
choice(Verb, aspect, '过', 'say-guo-for-experience') :-
    aspect_for(Verb, '过', _).
source('say-guo-for-experience', zhja, '').
fires('say-guo-for-experience', '私は北京に行ったことがある。', '行っ').
shows('say-guo-for-experience', experience).

%% ている after a posture or a result is 着.
choice(Verb, aspect, '着', 'say-zhe-for-state') :-
    aspect_for(Verb, '着', _).
source('say-zhe-for-state', zhja, '').
fires('say-zhe-for-state', 'ドアが開いている。', '開い').
shows('say-zhe-for-state', lasting).

%% ている after an activity is 在.
choice(Verb, aspect, '在', 'say-zai-for-progress') :-
    aspect_for(Verb, '在', _),
    built(Verb, 417, '在').
source('say-zai-for-progress', zhja, '').
fires('say-zai-for-progress', '彼は本を読んでいる。', '読ん').
shows('say-zai-for-progress', progressive).

%% A frame names its own marker.
choice(Verb, aspect, Marker, 'say-given-aspect') :-
    built(Verb, _, Marker),
    frame_aspect_word(Marker),
    has_aspect(Verb, Marker),
    \+ spoken_preposition(_, Verb, Marker).
source('say-given-aspect', zhja, '').
fires('say-given-aspect', 'agent=他 verb=结婚 aspect=过', '结婚').

%% 没 takes the place of 了: 来なかった is 没来.
choice(Verb, aspect, none, 'say-no-le-after-mei') :-
    bare_built(Verb),
    negated_by(Verb, '没', _).
source('say-no-le-after-mei', zhja, '').
fires('say-no-le-after-mei', '彼は昨日来なかった。', '来').
unlisted_reason('say-no-le-after-mei').

%% A habit takes no marker, in the past or now: よく泳いだ, 毎日勉強している.
choice(Verb, aspect, none, 'say-no-le-for-habit') :-
    bare_built(Verb),
    habitual(Verb).
source('say-no-le-for-habit', zhja, '').
fires('say-no-le-for-habit', '私は毎日日本語を勉強している。', '勉強').
unlisted_reason('say-no-le-for-habit').

%% A state takes no 了 for being in the past: 寒かった is 很冷.
choice(Verb, aspect, none, 'say-no-le-for-state') :-
    bare_built(Verb),
    lasting_state(Verb).
source('say-no-le-for-state', zhja, '').
fires('say-no-le-for-state', '昨日は寒かった。', '寒かっ').
unlisted_reason('say-no-le-for-state').

%% The 在 of a place serves for the progressive too: 在公园跑.
choice(Verb, aspect, none, 'say-one-zai') :-
    bare_built(Verb),
    aspect_for(Verb, '在', _),
    placed(_Place, Verb, 450, _).
source('say-one-zai', zhja, '').
fires('say-one-zai', '彼は公園で走っている。', '走っ').
unlisted_reason('say-one-zai').

%% A verb of staying needs no marker before its place: 住在东京.
choice(Verb, aspect, none, 'say-no-le-for-staying') :-
    bare_built(Verb),
    feature(Verb, ongoing),
    rests_at(Verb).
source('say-no-le-for-staying', zhja, '').
fires('say-no-le-for-staying', '私は東京に住んでいる。', '住ん').
unlisted_reason('say-no-le-for-staying').

%% A verb with a modal, or inside another phrase, takes no 了: 我买的书.
choice(Verb, aspect, none, 'say-no-le-inside') :-
    bare_built(Verb),
    feature(Verb, past).
source('say-no-le-inside', zhja, '').
fires('say-no-le-inside', '私が買った本は高い。', '買っ').
unlisted_reason('say-no-le-inside').

%% What is not yet done takes no 了.
choice(Verb, aspect, none, 'say-no-le-for-present') :-
    bare_built(Verb).
source('say-no-le-for-present', zhja, '').
fires('say-no-le-for-present', '私は本を読む。', '読む').
unlisted_reason('say-no-le-for-present').

%% bare_built(Verb): a verb of a built sentence that has no aspect marker.
bare_built(Verb) :-
    \+ parsed,
    frame(Verb, _),
    \+ marked_built(Verb).

%% marked_built(Verb): a verb of a built sentence that has an aspect marker.
%% It is 了, 着 or 过: 私は本を買った.
marked_built(Verb) :-
    built(Verb, _, Marker),
    aspect_marker(Marker).
%% It is 在 or 正在 before the verb: 彼は本を読んでいる.
marked_built(Verb) :-
    built(Verb, 417, _),
    has_aspect(Verb, Marker),
    progressive_word(Marker).

%% A question may name the aspect by the Japanese ending behind it, as た: 私は本を買った.
other_word(Verb, aspect, Text) :-
    ending_of(Word, Verb),
    means(Word, Feature),
    timing_feature(Feature),
    entry(Word, Text).

% timing_feature(Feature): what a Japanese ending may say of time or aspect, and Chinese says with a marker.
timing_feature(past). timing_feature(ongoing). timing_feature(prepared). timing_feature(experienced).
timing_feature(inexperienced). timing_feature(done).

%% 有 is always denied with 没.
choice(Verb, negation, '没', 'say-mei-for-having') :-
    built(Verb, _, '没'),
    negated_by(Verb, '没', _),
    frame(Verb, Text),
    verb_of_having(Text).
source('say-mei-for-having', zhja, '').
fires('say-mei-for-having', '私はお金がない。', 'ない').

%% 没 denies that something happened: 来なかった is 没来.
choice(Verb, negation, '没', 'say-mei-for-event') :-
    built(Verb, _, '没'),
    negated_by(Verb, '没', _).
source('say-mei-for-event', zhja, '').
fires('say-mei-for-event', '彼は昨日来なかった。', '来').

%% 不 denies a will, a habit or a state: 飲まない is 不喝.
choice(Verb, negation, '不', 'say-bu-for-will') :-
    built(Verb, _, '不'),
    negated_by(Verb, '不', _).
source('say-bu-for-will', zhja, '').
fires('say-bu-for-will', '私はお茶を飲まない。', '飲ま').

%% A question may name the negation by the Japanese ending behind it, as ない: 私はお茶を飲まない.
other_word(Verb, negation, Text) :-
    ending_of(Word, Verb),
    means(Word, negative),
    entry(Word, Text).

%% A Japanese particle becomes the preposition of its semantic case: 部屋で is 在房间里.
choice(Word, preposition, Text, 'say-preposition-for-particle') :-
    spoken_preposition(Word, Verb, Text),
    Text \= '把',
    has_particle(Word, _Particle),
    side_by_side(Word, Verb, Verb),
    case_of(Word, Verb, _Case).
source('say-preposition-for-particle', zhja, '').
fires('say-preposition-for-particle', '弟は部屋で音楽を聞く。', '部屋').

%% A preposition after the verb leads to where the action ends: 東京に住む is 住在东京.
choice(Word, preposition, Text, 'say-preposition-after') :-
    \+ parsed,
    spoken_preposition(Word, Verb, Text),
    side_by_side(Verb, Word, Verb),
    case_of(Word, Verb, Case),
    joined_case(_, Case).
source('say-preposition-after', zhja, '').
fires('say-preposition-after', '私は東京に住んでいる。', '東京').

%% Any other preposition is that of the phrase's case.
choice(Word, preposition, Text, 'say-preposition-of-case') :-
    \+ parsed,
    spoken_preposition(Word, Verb, Text),
    Text \= '把',
    case_of(Word, Verb, _Case).
source('say-preposition-of-case', zhja, '').
fires('say-preposition-of-case', 'agent=他 verb=吃 instrument=筷子', '筷子').

%% A question may name the preposition by the particle behind it, as で: 弟は部屋で音楽を聞く.
other_word(Word, preposition, Particle) :-
    has_particle(Word, Particle).

%% Without its preposition a noun has no part in the clause.
against(Word, preposition, none, no, 'say-built-preposition-needed') :-
    decided(Word, preposition, _Text, _).
source('say-built-preposition-needed', zhja, '').
fires('say-built-preposition-needed', '弟は部屋で音楽を聞く。', '部屋').

%% A noun becomes a place with a word of position: 島に is 岛上.
choice(Word, position_word, Position, 'say-position-added') :-
    position_word(Word, Position, _).
source('say-position-added', zhja, '').
fires('say-position-added', '島に虎がいる。', '島').

%% Chinese names the speaker or hearer that Japanese leaves out.
choice(Verb, omitted, Pronoun, 'say-agent-supplied') :-
    omitted(Verb, Pronoun, _).
source('say-agent-supplied', zhja, '').
fires('say-agent-supplied', 'お茶を飲みますか。', '飲み').
guesswork('say-agent-supplied'). shows('say-agent-supplied', subject).

%% A liheci opens round its marker and count: 结过两次婚.
choice(Verb, wrapped, split, 'say-liheci-opened') :-
    \+ parsed,
    wraps(Verb, _First, _Second, _).
source('say-liheci-opened', zhja, '').
fires('say-liheci-opened', 'agent=他 verb=结婚 quantity=两次 aspect=过', '结婚').

%% A frame's own words are kept. Its verb is: agent=他 verb=住 place=东京.
choice(Word, given, Text, 'say-given-word') :-
    frame_verb(Word, Text).
%% So is each of its phrases: agent=他 verb=住 place=东京.
choice(Word, given, Text, 'say-given-word') :-
    frame_text(Word, Text).
source('say-given-word', zhja, '').
fires('say-given-word', 'agent=他 verb=住 place=东京', '住').

%% A bare adjective would imply a contrast, so it takes 很.
choice(Verb, added, '很', 'say-hen-added') :-
    weak_degree(Verb, _).
source('say-hen-added', zhja, '').
fires('say-hen-added', 'この花は綺麗だ。', '綺麗').

%% A Japanese ending becomes a Chinese modal, adverb or complement: たい is 想.
choice(Verb, added, Text, 'say-word-for-ending') :-
    added(Word, Verb, _Case, Text),
    ending_of(Word, Verb),
    entry(Word, _Ending),
    Word \= Verb.
source('say-word-for-ending', zhja, '').
fires('say-word-for-ending', '私は水を飲みたい。', '飲み').

%% の and a modifying clause take 的: 私の辞書 is 我的词典.
choice(Head, added, '的', 'say-de-added') :-
    joint(_Word, Head, '的').
source('say-de-added', zhja, '').
fires('say-de-added', 'これは私の辞書です。', '辞書').

%% の has no 的 before kin, a position or a kind: 我妈妈, 桌子上.
choice(Head, added, none, 'say-de-not-added') :-
    modifies(Word, Head, owner),
    \+ joint(Word, Head, _).
source('say-de-not-added', zhja, '').
fires('say-de-not-added', '私の母は先生です。', '母').
unlisted_reason('say-de-not-added').

%% Every other piece that a rule adds is known by its place, or by the word itself.
choice(Owner, added, Text, 'say-added-word') :-
    built(Owner, Rank, Text),
    added_for(Rank, Text, _Job).
%% A word that is added as a phrase of its own is known by the word alone, as 也 is: 私も行く.
choice(Owner, added, Text, 'say-added-word') :-
    added(Phrase, Owner, _, Text),
    Phrase > 1000,
    added_for(0, Text, _Job).
source('say-added-word', zhja, '').
fires('say-added-word', 'あなたは先生ですか。', 'です').

%% A piece for which no reason is worded is still a decision, and its proof shows the clause that made it.
choice(Owner, added, Text, 'say-other-piece') :-
    built(Owner, Rank, Text),
    Owner \= 0,
    \+ claimed(Owner, Rank, Text).
source('say-other-piece', zhja, '').
fires('say-other-piece', '男たちが来た。', '男').

%% A question may name an added piece by a word with the same job, as か for 吗: あなたは先生ですか.
other_word(Owner, added, Word) :-
    built(Owner, Rank, Text),
    added_for(Rank, Text, Job),
    job_source(Job, Word).
%% It may name an added phrase so too, as も for 也: 私も行く.
other_word(Owner, added, Word) :-
    added(_, Owner, _, Text),
    added_for(0, Text, Job),
    job_source(Job, Word).
%% It may name a modal or an adverb by the ending behind it, as たい for 想: 私は水を飲みたい.
other_word(Verb, added, Text) :-
    added(Word, Verb, _, _),
    ending_of(Word, Verb),
    entry(Word, Text),
    Word \= Verb.
%% It may name the link to an owner by の or 的, whether or not 的 is said: 私の母は先生です.
other_word(Head, added, Word) :-
    modifies(_, Head, owner),
    job_source(owner, Word).
shows(yes_no, question). shows(passive, passive).

%% A question word makes the question by itself: 你去哪儿.
choice(Verb, added, none, 'say-no-ma') :-
    feature(Verb, asking),
    main_clause(Verb),
    asks_anything(_Word).
source('say-no-ma', zhja, '').
fires('say-no-ma', 'あなたはどこに行きますか。', '行き').
unlisted_reason('say-no-ma'). shows('say-no-ma', question).

%% In a question it may name 吗 or か, whether or not 吗 is said: あなたはどこに行きますか.
other_word(Verb, added, Word) :-
    feature(Verb, asking),
    question_mark_word(Word).

%% wrote(Owner, Rank, Text, Word, Kind): the decision to which a piece of the Chinese belongs.
%% The Chinese of a Japanese word: 私は本を読む.
wrote(Word, Rank, Text, Word, translated) :-
    built(Word, Rank, Text),
    word_rank(Rank),
    chinese_of(Word, _, _).
%% A word that no table has, left as it is: 彼はホゲホゲを食べる.
wrote(Word, Rank, Text, Word, translated) :-
    built(Word, Rank, Text),
    word_rank(Rank),
    lacking(Word).
%% The verb of a frame: agent=他 verb=住 place=东京.
wrote(Word, Rank, Text, Word, given) :-
    built(Word, Rank, Text),
    word_rank(Rank),
    frame_verb(Word, _).
%% A phrase of a frame: agent=他 verb=住 place=东京.
wrote(Word, 0, Text, Word, given) :-
    frame_text(Word, Text).
%% A numeral: 私は本を三冊買った.
wrote(Word, 68, Text, Word, number) :-
    built(Word, 68, Text).
%% A measure word: 私は本を三冊買った.
wrote(Word, 71, Text, Word, measure) :-
    built(Word, 71, Text).
%% A word of position: 島に虎がいる.
wrote(Word, 80, Text, Word, position_word) :-
    position_word(Word, Text, _).
%% An aspect marker: 私は本を買った.
wrote(Verb, Rank, Text, Verb, aspect) :-
    built(Verb, Rank, Text),
    aspect_rank(Rank),
    has_aspect(Verb, Text).
%% A negation: 私はお茶を飲まない.
wrote(Verb, Rank, Text, Verb, negation) :-
    built(Verb, Rank, Text),
    negated_by(Verb, Text, _),
    \+ word_rank(Rank).
%% The 把 of an object before the verb: agent=他 verb=停 patient=车 place=门口.
wrote(Verb, Rank, '把', Verb, ba) :-
    built(Verb, Rank, '把').
%% Any other preposition: 弟は部屋で音楽を聞く.
wrote(Verb, Rank, Text, Word, preposition) :-
    spoken_preposition(Word, Verb, Text),
    Text \= '把',
    built(Verb, Rank, Text),
    \+ aspect_rank(Rank),
    \+ word_rank(Rank).
%% A subject that the Japanese left out: お茶を飲みますか.
wrote(Phrase, 0, Text, Verb, omitted) :-
    added(Phrase, Verb, agent, Text).
%% Any other word that is added as a phrase of its own belongs to its verb: 私は水を飲みたい.
wrote(Phrase, 0, Text, Verb, added) :-
    added(Phrase, Verb, Case, Text),
    Case \= agent.

% word_rank(Rank): the places of a word's own text, which are those of a noun, a verb, and a verb's copy or halves.
word_rank(70). word_rank(700). word_rank(701). word_rank(706). word_rank(710). word_rank(890).

% aspect_rank(Rank): the places of an aspect marker, which are before the verb, after it, and at the clause's end.
aspect_rank(417). aspect_rank(730). aspect_rank(960).

%% claimed(Owner, Rank, Text): some decision accounts for this piece already.
claimed(Owner, Rank, Text) :-
    wrote(Owner, Rank, Text, _, _).

%% An added adverb or complement for which no reason is worded.
choice(Verb, added, Text, 'say-other-phrase') :-
    added(_, Verb, Case, Text),
    Case \= agent.
source('say-other-phrase', zhja, '').
fires('say-other-phrase', '道を教えてください。', '教え').
