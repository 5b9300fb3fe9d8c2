% Negation, modals, degree, questions and the words that link clauses.
% A word is either an added phrase, which the order stage places by its case, or a piece with a fixed rank.

%% A denied clause is marked for the order stage, which chooses 不 or 没: 私は行かない → 我不去.
marked(Verb, negated) :-
    denied(Verb).
%% A passive takes 被, unless it is also a causative: 私は先生に褒められた → 我被老师夸了.
marked(Verb, passive) :-
    passive_verb(Verb),
    \+ feature(Verb, causing),
    \+ plain_passive(Verb).
%% One that is only a report of what is done to a thing needs no 被, and its object stands first: 会議は東京で開かれる.
marked(Verb, emphasis) :-
    plain_passive(Verb).
%% 何も or 誰も as the object moves before the verb: 私は何も食べない → 我什么都不吃.
marked(Verb, emphasis) :-
    none_at_all(Word, Verb),
    chinese_case(Word, Verb, patient).

%% plain_passive(Verb): a thing is its subject, no doer is named, and nothing befalls it: 会議は東京で開かれる.
plain_passive(Verb) :-
    passive_verb(Verb),
    \+ feature(Verb, causing),
    \+ chinese_case(_, Verb, agent),
    chinese_case(Word, Verb, patient),
    \+ animate(Word),
    zh_verb(Verb, Text),
    unfelt_verb(Text).

%% none_at_all(Word, Verb): a question word with も, which covers every case: 誰も来ない → 谁都不来.
none_at_all(Word, Verb) :-
    depends(Word, Verb),
    has_particle(Word, 'も'),
    asks_anything(Word).
%% So does a noun with どの or どんな: どの本も面白い.
none_at_all(Word, Verb) :-
    depends(Word, Verb),
    has_particle(Word, 'も'),
    modifies(Which, Word, determiner),
    asks_anything(Which).

%% An ending such as たい or なければならない is a modal: 私は水を飲みたい → 我想喝水.
added(Word, Verb, modal, Modal) :-
    ending_of(Word, Verb),
    means(Word, Feature),
    feature_modal(Feature, Modal),
    \+ second_wish(Word),
    Word > Verb.
%% An ending such as かもしれない is an adverb: 彼は退屈そうだ.
added(Word, Verb, adverb, Adverb) :-
    ending_of(Word, Verb),
    means(Word, Feature),
    feature_adverb_zh(Feature, Adverb),
    \+ embedded(Verb, adverbial),
    Word > Verb.
%% So is one that stands for the copula too: 彼は学生らしい.
added(Phrase, Verb, adverb, Adverb) :-
    means(Verb, Feature),
    kind(Verb, copula),
    feature_adverb_zh(Feature, Adverb),
    Phrase is Verb + 20000.
%% It may be a modal: 彼は学生のはずだ.
added(Phrase, Verb, modal, Modal) :-
    means(Verb, Feature),
    kind(Verb, copula),
    feature_modal(Feature, Modal),
    Phrase is Verb + 20000.
%% An ending such as 終わる or 間違える is a complement of result: 私は宿題をやり終わった → 我把作业写完了.
added(Word, Verb, result, Result) :-
    ending_of(Word, Verb),
    means(Word, Feature),
    feature_result(Feature, Result).
%% てみる is 一下, unless there is a wish or another count: 私は聞いてみる → 我听一下.
added(Word, Verb, quantity, '一下') :-
    ending_of(Word, Verb),
    means(Word, trying),
    \+ feature(Verb, wish),
    \+ chinese_case(_, Verb, quantity),
    \+ again_said(Verb).
%% てくる on a verb of bringing is 来: 彼はパンを買ってきた → 他把面包买来了.
added(Word, Verb, result, '来') :-
    ending_of(Word, Verb),
    means(Word, hither),
    zh_verb(Verb, Text),
    carrying_verb(Text),
    \+ chinese_case(_, Verb, recipient).
%% てたまらない is 得不得了: 私は眠くてたまらない → 我困得不得了.
added(Word, Verb, state, '不得了') :-
    ending_of(Word, Verb),
    means(Word, unbearable).
%% もう一度 is 再 before the verb, and adds 一遍 after it: もう一度読んでみる.
added(Phrase, Verb, quantity, '一遍') :-
    depends(Word, Verb),
    entry(Word, Text),
    one_more_time(Text),
    Phrase is Word + 14000.
%% もう少し in a request adds 一下 after the verb: もう少し待ってください → 请再等一下.
added(Phrase, Verb, quantity, '一下') :-
    depends(Word, Verb),
    entry(Word, 'もう少し'),
    urging(Verb),
    \+ japanese_adjective(Verb),
    \+ depends_adverb(Word),
    Phrase is Word + 14000.

%% again_said(Verb): もう一度 gives the clause its 一遍: もう一度読んでみる.
again_said(Verb) :-
    depends(Word, Verb),
    entry(Word, Text),
    one_more_time(Text).

%% depends_adverb(Word): this もう少し grades the next word, not the verb of the clause.
%% The next word is no verb or adjective: もう少しゆっくり話してください → 请再慢慢地说.
depends_adverb(Word) :-
    beside(Word, Next),
    \+ kind(Next, verb).
%% The next word is an adjective: もう少し大きく書いてください.
depends_adverb(Word) :-
    beside(Word, Next),
    japanese_adjective(Next).

%% A verb of giving or telling that is aimed at the speaker gains 我: 電話番号を教えてください → 请告诉我电话号码.
added(Phrase, Verb, recipient, '我') :-
    to_speaker(Verb),
    zh_verb(Verb, Text),
    bare_recipient_verb(Text),
    \+ seeking_verb(Text),
    \+ chinese_case(_, Verb, recipient),
    Phrase is Verb + 16000.

%% So does 見せる, with 给: 写真を見せてください.
added(Phrase, Verb, recipient, '我') :-
    to_speaker(Verb),
    entry(Verb, '見せる'),
    \+ chinese_case(_, Verb, recipient),
    \+ feature(Verb, favour),
    zh_verb(Verb, '看'),
    Phrase is Verb + 16000.

%% to_speaker(Verb): the action is done to or for the speaker.
%% A request: 水をください → 请给我水.
to_speaker(Verb) :-
    feature(Verb, request).
%% くれる as the verb: 母が本をくれた → 母亲给我书了.
to_speaker(Verb) :-
    entry(Verb, 'くれる').
%% てくれる: 彼が道を教えてくれた → 他告诉了我路.
to_speaker(Verb) :-
    ending_of(Word, Verb),
    entry(Word, Text),
    for_speaker(Text).

%% てくる on a verb of motion with an object puts 来 after the object: 彼は部屋に入ってきた → 他进房间来了.
zh_piece(Verb, 950, 0, '来') :-
    feature(Verb, hither),
    \+ construed(Verb, _),
    zh_verb(Verb, Text),
    with_direction(hither, Text, _),
    Text \= '去'.
%% ていく likewise puts 去 there: 彼は部屋に入っていった → 他进房间去了.
zh_piece(Verb, 950, 0, '去') :-
    feature(Verb, thither),
    \+ construed(Verb, _),
    zh_verb(Verb, Text),
    with_direction(thither, Text, _).

%% second_wish(Word): と思う after たい, which adds no second 想: 私は日本へ行きたいと思う → 我想去日本.
second_wish(Word) :-
    unit(Word, _, auxiliary, Text),
    after_wish(Text),
    after(Before, Word),
    morpheme(Before, 'たい').

%% A skill takes 会: 彼は泳げる → 他会游泳.
added(Phrase, Verb, modal, '会') :-
    can_do(Verb),
    skill(Verb),
    \+ able_inside(Verb),
    Phrase is Verb + 2000.
%% A forecast takes 会: 彼は明日来るだろう.
added(Phrase, Verb, modal, '会') :-
    forecast(Verb),
    Phrase is Verb + 2000.
%% Any other ability takes 能: 私は明日行ける → 我明天能去.
added(Phrase, Verb, modal, '能') :-
    can_do(Verb),
    \+ skill(Verb),
    \+ able_inside(Verb),
    Phrase is Verb + 2000.

%% forecast(Verb): an event that is still to come is guessed at, or follows from a condition.
%% With だろう: 彼は明日来るだろう.
forecast(Verb) :-
    open_event(Verb),
    feature(Verb, supposing).
%% With an adverb of certainty: 彼はきっと来る.
forecast(Verb) :-
    open_event(Verb),
    depends(Word, Verb),
    entry(Word, Text),
    foretelling_adverb(Text).
%% After a condition: 急がなければ、遅れる.
forecast(Verb) :-
    open_event(Verb),
    next_main(Before, Verb),
    feature(Before, Feature),
    conditional_feature(Feature),
    \+ own_doing(Verb).
%% As what someone thinks or is sure of: 彼は来ると思う.
forecast(Verb) :-
    open_event(Verb),
    embedded(Verb, quoted),
    depends(Verb, Thinking),
    entry(Thinking, Text),
    expecting_verb(Text).

% conditional_feature(Feature): the links after which an outcome is foretold.
conditional_feature(if). conditional_feature(as_soon). conditional_feature('or-else'). conditional_feature(assuming).

%% own_doing(Verb): the speaker is to do it, and so decides it and foretells nothing: 雨が降ったら、私は行かない.
own_doing(Verb) :-
    chinese_case(Word, Verb, agent),
    noun_sense_of(Word, Chinese, _, 1),
    speaker_pronoun(Chinese).

%% open_event(Verb): an action with no tense, aspect or mood of its own: 彼は来る.
open_event(Verb) :-
    kind(Verb, verb),
    \+ lasting_state(Verb),
    \+ has_modal(Verb),
    \+ commanding(Verb),
    \+ feature(Verb, past),
    \+ feature(Verb, suggestion),
    \+ feature(Verb, becoming),
    \+ other_aspect(Verb),
    \+ ending_part(_, Verb, _, _).

%% skill(Verb): it is something that one learns, and no place, time or count ties it to an occasion:
%% 彼は泳げる → 他会游泳.
skill(Verb) :-
    zh_verb(Verb, Text),
    skill_verb(Text),
    \+ chinese_case(_, Verb, place),
    \+ chinese_case(_, Verb, time_point),
    \+ chinese_case(_, Verb, quantity).

%% も is 也, except on a question word or a count: 私も行く → 我也去.
added(Phrase, Verb, adverb, '也') :-
    depends(Word, Verb),
    has_particle(Word, 'も'),
    \+ none_at_all(_, Verb),
    \+ kind(Word, count),
    \+ both_also(_, Word),
    Phrase is Verb + 4000.
%% On each of two nouns it is 都: 父も母も来る.
added(Phrase, Verb, adverb, '都') :-
    depends(Word, Verb),
    both_also(_, Word),
    Phrase is Verb + 6000.
%% A time that covers every occasion takes 都 too: 彼は毎朝新聞を読む.
added(Phrase, Verb, adverb, '都') :-
    depends(Word, Verb),
    entry(Word, Text),
    each_time(Text),
    \+ chinese_case(_, Verb, quantity),
    Phrase is Verb + 6000.
%% So does a subject with すべての: すべての学生が来た.
added(Phrase, Verb, adverb, '都') :-
    chinese_case(Word, Verb, agent),
    modifies(All, Word, determiner),
    chinese_of(All, '所有的', _),
    Phrase is Verb + 6000.
%% も on a question word is 都: 誰も来ない → 谁都不来.
added(Phrase, Verb, adverb, '都') :-
    none_at_all(_, Verb),
    Phrase is Verb + 6000.
%% だけ or しか on a phrase is 只, before the verb: 私は肉だけを食べる → 我只吃肉.
added(Phrase, Verb, adverb, '只') :-
    depends(Word, Verb),
    has_particle(Word, 'だけ'),
    Phrase is Verb + 8000.
%% So it is on the count of a noun: 私はりんごを一つだけ買う → 我只买一个苹果.
added(Phrase, Verb, adverb, '只') :-
    depends(Word, Verb),
    modifies(Count, Word, count),
    has_particle(Count, 'だけ'),
    Phrase is Verb + 8000.
%% A link such as たら puts its partner, such as 就, in the next clause:
%% 雨が降ったら、私は行かない → 如果下雨，我就不去.
added(Phrase, Next, adverb, Adverb) :-
    next_main(Verb, Next),
    feature(Verb, Feature),
    adverb_in_next(Feature, Adverb),
    \+ commanding(Next),
    \+ after_the_fact(Verb),
    \+ feature(Next, asking),
    Phrase is Next + 10000.

%% weak_degree(Verb, Rule): a bare adjective would imply a contrast, so it takes a weak 很:
%% この花は綺麗だ → 这朵花很漂亮.
weak_degree(Verb, 'weak-hen') :-
    qualifies(Verb),
    gradable(Verb),
    \+ absolute(Verb),
    \+ both_qualities(Verb),
    \+ graded(Verb),
    \+ denied(Verb),
    \+ compared(Verb),
    \+ feature(Verb, asking),
    \+ bare_use(Verb),
    \+ aspect_for(Verb, '了', _),
    \+ chinese_case(_, Verb, patient).
source('weak-hen', zhja, '').
fires('weak-hen', 'この花は綺麗だ。', '綺麗').
spares('weak-hen', 'この花は綺麗ではない。', '綺麗').

%% absolute(Verb): the quality admits of no degree, and the clause simply states it: 彼は正しい.
absolute(Verb) :-
    japanese_adjective(Verb),
    zh_verb(Verb, Text),
    absolute_quality(Text),
    \+ graded(Verb),
    \+ denied(Verb),
    \+ bare_use(Verb),
    \+ compared(Verb),
    \+ feature(Verb, becoming).

%% It takes 是: 彼は正しい.
zh_piece(Verb, 469, 0, '是') :-
    absolute(Verb).
%% And a closing 的: 彼は正しい.
zh_piece(Verb, 965, 0, '的') :-
    absolute(Verb).

%% qualifies(Verb): the Chinese predicate names a quality.
%% A Japanese adjective: この本は高い → 这本书很贵.
qualifies(Verb) :-
    japanese_adjective(Verb).
%% A verb that names a state with ている, and has no object: 彼は太っている → 他很胖.
qualifies(Verb) :-
    in_state(Verb, _),
    \+ has_marked(Verb, 'を').

%% A verb of feeling, in a plain statement: 彼は怒っている.
qualifies(Verb) :-
    zh_verb_is(Verb, feeling),
    feature(Verb, ongoing),
    \+ has_modal(Verb),
    \+ passive_verb(Verb),
    \+ makes_do(Verb).

%% two_qualities(Verb, Next): two adjectives of one subject, joined by て: このりんごは大きくて甘い → 这个苹果又大又甜.
two_qualities(Verb, Next) :-
    next_main(Verb, Next),
    feature(Verb, and),
    japanese_adjective(Verb),
    japanese_adjective(Next),
    after_endings(Verb, Next).

%% both_qualities(Verb): it is either of two such adjectives: 部屋が広くて嬉しい.
both_qualities(Verb) :-
    two_qualities(Verb, _).
both_qualities(Verb) :-
    two_qualities(_, Verb).

%% Each of the two takes 又: このりんごは大きくて甘い → 这个苹果又大又甜.
zh_piece(Verb, 469, 0, '又') :-
    both_qualities(Verb).

%% gradable(Verb): its Chinese admits of degrees, so 很 can stand before it: この本は高い → 这本书很贵.
gradable(Verb) :-
    zh_verb(Verb, Text),
    \+ ungraded(Text),
    \+ verb_property(Text, ungraded),
    \+ existential_verb(Text),
    \+ verb_phrase_adjective(Verb).

%% verb_phrase_adjective(Verb): its Chinese is no plain adjective, and takes no 很.
%% A verb that is over in a moment: 彼は死んだ → 他死了.
verb_phrase_adjective(Verb) :-
    zh_verb_is(Verb, momentary).
%% A word with its own negation or object, such as 不好: 昨日は雨だった.
verb_phrase_adjective(Verb) :-
    zh_verb(Verb, Text),
    japanese_adjective(Verb),
    negative_adjective(Text).

%% graded(Verb): the clause already says to what degree.
%% By an adverb: この本はとても高い → 这本书很贵.
graded(Verb) :-
    depends(Word, Verb),
    unit(Word, _, adverb, Text),
    adverb_sense(Text, _, Kind, _, _),
    grading_kind(Kind),
    \+ chinese_of(Word, '一直', _).
%% By すぎる or てたまらない: この本は高すぎる → 这本书太贵了.
graded(Verb) :-
    feature(Verb, Feature),
    grading_feature(Feature).

% grading_feature(Feature): the endings that give a degree.
grading_feature(too_much). grading_feature(unbearable).

% grading_kind(Kind): the kinds of adverb that give a degree.
grading_kind(degree). grading_kind(amount).

%% compared(Verb): the clause has a basis of comparison: 彼は私より忙しい → 他比我忙.
compared(Verb) :-
    chinese_case(_, Verb, basis).

%% bare_use(Verb): an adjective here asserts nothing, so it implies no contrast without 很.
%% Before a noun: 私は新しい本を買う → 我买新书.
bare_use(Verb) :-
    embedded(Verb, relative).
%% As an adverb, except after 得: 彼は慎重に考える → 他慎重地考虑.
bare_use(Verb) :-
    embedded(Verb, adverbial),
    \+ chinese_case(Verb, _, state).
%% With なる: 寒くなれば、雪が降る.
bare_use(Verb) :-
    feature(Verb, becoming).
%% In a request or a wish: 私は強くなりたい.
bare_use(Verb) :-
    urging(Verb).
%% Under a modal, or before a linked clause: 人は正直でなければならない.
bare_use(Verb) :-
    has_modal(Verb),
    \+ feature(Verb, wish).
%% As the subject, with の or こと: 正直なのは大切だ.
bare_use(Verb) :-
    embedded(Verb, nominal),
    \+ has_subject_phrase(Verb).
%% In a condition: 安ければ、私は買う → 如果便宜，我就买.
bare_use(Verb) :-
    feature(Verb, if).

%% The weak 很 stands where an adverb would: この本は高い → 这本书很贵.
added(Phrase, Verb, adverb, '很') :-
    weak_degree(Verb, _),
    Phrase is Verb + 12000.

%% An adjective of one syllable needs it before 的 too: 彼は忙しい人だ.
added(Phrase, Verb, adverb, '很') :-
    bare_modifier(Verb),
    embedded(Verb, relative),
    zh_verb(Verb, Text),
    lone_quality(Text),
    \+ short_adjective(Verb),
    \+ depends(_, Verb),
    \+ denied(Verb),
    Phrase is Verb + 12000.

%% An adjective with なる takes 变, unless it has a degree or an object: 天気が寒くなった → 天气变冷了.
zh_piece(Verb, 699, 0, '变') :-
    feature(Verb, becoming),
    japanese_adjective(Verb),
    \+ graded(Verb),
    \+ denied(Verb),
    \+ chinese_case(_, Verb, patient).
%% A past Japanese adjective that Chinese says as 下雨 or 下雪 is an event, with 了: 昨日は雨だった → 昨天下雨了.
zh_piece(Verb, 960, 1, '了') :-
    japanese_adjective(Verb),
    feature(Verb, past),
    \+ denied(Verb),
    zh_verb(Verb, Text),
    weather_verb(Text).
%% 是…的 puts 的 at the end of the clause: あなたはいつ来ましたか → 你是什么时候来的.
zh_piece(Verb, 965, 0, '的') :-
    asks_circumstance(Verb).
%% And it puts 是 before the circumstance: あなたはいつ来ましたか → 你是什么时候来的.
zh_piece(Verb, 399, 0, '是') :-
    asks_circumstance(Verb).
%% てくれる is 给我, if the sentence names no receiver and has no 我 yet: 母がケーキを作ってくれた → 母亲给我做蛋糕了.
zh_piece(Verb, 474, 0, '给我') :-
    ending_of(Word, Verb),
    means(Word, favour),
    entry(Word, Text),
    for_speaker(Text),
    \+ chinese_case(_, Verb, recipient),
    \+ zh_verb_is(Verb, two_objects),
    \+ zh_verb_is(Verb, intransitive),
    \+ noun_sense_of(_, '我', _, _).

%% A request opens with 请, unless the clause has one already: 座ってください → 请坐.
zh_piece(Verb, 50, 0, '请') :-
    feature(Last, request),
    main_clause(Last),
    request_start(Last, Verb),
    \+ please_said(Verb).

%% request_start(Last, Verb): the request that ends with Last begins with this clause.
%% The clause that て joins to it: 家に帰って休んでください.
request_start(Last, Verb) :-
    joined_by_te(Verb, Last).
%% Otherwise its own: 座ってください.
request_start(Verb, Verb) :-
    main_clause(Verb),
    \+ joined_by_te(_, Verb).

%% joined_by_te(Verb, Next): two actions follow each other, with て: 私は家に帰って寝る.
joined_by_te(Verb, Next) :-
    next_main(Verb, Next),
    feature(Verb, and),
    \+ lasting_state(Verb).

%% please_said(Verb): a word of the clause, such as どうぞ, is already 请: どうぞ座ってください → 请坐.
please_said(Verb) :-
    depends(Word, Verb),
    chinese_of(Word, '请', _).

%% A suggestion or a guess ends in 吧: 行きましょう → 我们去吧.
zh_piece(Verb, 990, 0, Particle) :-
    feature(Verb, Feature),
    sentence_particle(Feature, Particle),
    main_clause(Verb),
    \+ next_main(Verb, _),
    \+ asks_within(Verb).
%% A question with no question word ends in 吗: あなたは学生ですか → 你是学生吗.
zh_piece(Verb, 990, 0, '吗') :-
    feature(Verb, asking),
    main_clause(Verb),
    \+ asks_within(Verb),
    \+ feature(Verb, suggestion),
    \+ feature(Verb, supposing).

%% asks_within(Verb): a question word of the sentence makes this clause a question: あなたは何を買いますか.
asks_within(Verb) :-
    main_clause(Verb),
    asks_anything(Word),
    in_reach(Word, Verb),
    \+ none_at_all(Word, _),
    \+ indirect_question(Word).

%% So does a set phrase that opens with one: あなたは何のために働きますか.
asks_within(Verb) :-
    main_clause(Verb),
    feature(Verb, asking),
    unit(Word, To, Kind, _),
    \+ predicate_kind(Kind),
    To > Word,
    morpheme(Word, Text),
    interrogative(Text),
    \+ indefinite_end(To),
    \+ made_indefinite(Word),
    in_reach(Word, Verb),
    \+ quoted_after(Word).

%% quoted_after(Word): a quoted clause follows the word, and may hold it: 何のために働くか知っていますか.
quoted_after(Word) :-
    later_predicate(Word, Verb),
    embedded(Verb, quoted),
    feature(Verb, asking).

%% indirect_question(Word): the question word belongs to a clause with its own か: 彼がいつ来るか知っていますか.
indirect_question(Word) :-
    asks_anything(Word),
    later_predicate(Word, Verb),
    embedded(Verb, quoted),
    feature(Verb, asking).

%% An indirect question with no question word takes 是否: 私は彼が来るかどうか知らない.
zh_piece(Verb, 411, 0, '是否') :-
    embedded(Verb, quoted),
    feature(Verb, asking),
    \+ indirect_question(_).

%% A condition, a concession or a reason opens with 如果, 即使 or 因为: 雨が降ったら、私は行かない → 如果下雨，我就不去.
zh_piece(Verb, 40, 0, Word) :-
    main_clause(Verb),
    next_main(Verb, _),
    feature(Verb, Feature),
    opens_clause(Feature, Word),
    \+ said_if(Feature),
    \+ after_the_fact(Verb),
    \+ any_case(Verb).
%% たら that tells when is 时: 家に帰ったら、母がいた.
zh_piece(Verb, 970, 0, '时') :-
    after_the_fact(Verb).
%% A concession with a question word covers every case, with 无论: どこへ行っても、人が多い.
zh_piece(Verb, 40, 0, '无论') :-
    any_case(Verb).
%% The clause after a reason or a contrast opens with 所以 or 但是: この本は高いが、私は買う → 这本书很贵，但是我买.
zh_piece(Next, 40, 0, Word) :-
    next_main(Verb, Next),
    feature(Verb, Feature),
    opens_next(Feature, Word).

%% after_the_fact(Verb): たら before a past event tells when it was, and is no condition: 家に帰ったら、母がいた.
after_the_fact(Verb) :-
    feature(Verb, if),
    ending_of(Word, Verb),
    entry(Word, Text),
    happening_if(Text),
    next_main(Verb, Next),
    feature(Next, past),
    \+ feature(Next, supposing),
    \+ links(Next).

%% any_case(Verb): ても follows a question word: どこへ行っても、人が多い.
any_case(Verb) :-
    feature(Verb, though),
    depends(Word, Verb),
    asks_anything(Word).

%% said_if(Feature): the sentence has もし, which is the 如果 of its condition:
%% もし雨が降ったら、私は行かない → 如果下雨，我就不去.
said_if(Feature) :-
    kind(Word, Kind),
    sense_kind(Kind),
    chinese_of(Word, Text, _),
    supposing_word(Feature, Text).

%% indefinite_end(Word): the morpheme ends a question word that asks nothing: 私は何も食べない.
indefinite_end(Word) :-
    morpheme(Word, Text),
    indefinite_ending(Text).
