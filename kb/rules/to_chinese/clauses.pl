% Japanese predicates, what their endings mean, and how each clause hangs on another.
% A clause is known by its predicate. The variable Verb stands for any predicate, an adjective or the copula too.

%% predicate_word(Word): it heads a clause, as a verb, an adjective or the copula: お待ちください.
predicate_word(Word) :-
    kind(Word, Kind),
    predicate_kind(Kind).

% predicate_kind(Kind): the kinds of word that take endings.
predicate_kind(noun_verb). predicate_kind(verb). predicate_kind(unknown_verb). predicate_kind(copula).

:- table ending_of/2.
%% ending_of(Word, Verb): Word is the predicate itself, or an auxiliary in the chain after it: お待ちください.
ending_of(Verb, Verb) :-
    predicate_word(Verb).
ending_of(Word, Verb) :-
    ending_of(Before, Verb),
    beside(Before, Word),
    kind(Word, auxiliary).

%% after_endings(Verb, Next): Next is the first word after the predicate and its endings: お待ちください.
after_endings(Verb, Next) :-
    ending_of(Last, Verb),
    beside(Last, Next),
    \+ kind(Next, auxiliary).

%% means(Word, Feature): what this ending expresses in this sentence.
%% An ending means what expression/2 lists, unless its place says otherwise: 私は本を買った → 我买书了.
means(Word, Feature) :-
    ending_text(Word, Text),
    expression(Feature, Text),
    \+ cue_meaning(Word, _),
    \+ other_meaning(Word, _).
%% The cue of a construction means that construction: 彼は来るはずだ.
means(Word, Construction) :-
    cue_meaning(Word, Construction),
    \+ other_meaning(Word, _).
means(Word, Feature) :-
    other_meaning(Word, Feature).

%% ending_text(Word, Text): the word is this ending.
%% An auxiliary: 私は本を買った.
ending_text(Word, Text) :-
    unit(Word, _, auxiliary, Text).
%% One that follows a noun, and is the copula too: 彼は学生らしい.
ending_text(Word, Text) :-
    unit(Word, _, copula, Text),
    copular_ending(Text).

%% other_meaning(Word, Feature): its place gives the ending this meaning, instead of those that are listed.
%% だ after a verb is the past: 私は本を読んだ → 我看书了.
other_meaning(Word, past) :-
    unit(Word, _, auxiliary, 'だ'),
    after(Before, Word),
    part_of_speech(Before, '動詞').
%% Any spoken form of ない denies, whatever else is spelt like it: 俺は酒を飲まねえ.
other_meaning(Word, negative) :-
    unit(Word, Word, auxiliary, Text),
    expression(neutral, Text),
    part_of_speech(Word, '助動詞'),
    spelling(Word, Word, 'ない', _).
%% じゃない after a finished predicate denies nothing, and calls for agreement: この料理、おいしいじゃない.
other_meaning(Word, 'isnt-it') :-
    unit(Word, _, auxiliary, Text),
    negative_copula(Text),
    after(Before, Word),
    inflected_as(Before, Form),
    finished_form(Form).
%% The ない of てくれない, in a question, only softens a request: 窓を開けてくれない？
other_meaning(Word, 'could-you') :-
    unit(Word, _, auxiliary, 'ない'),
    beside(Favour, Word),
    entry(Favour, Text),
    asking_favour(Text),
    beside(Word, Mark),
    entry(Mark, '?').
%% The てくれ before it says no more: 窓を開けてくれない？
other_meaning(Word, neutral) :-
    unit(Word, _, auxiliary, Text),
    asking_favour(Text),
    beside(Word, Denial),
    entry(Denial, 'ない'),
    beside(Denial, Mark),
    entry(Mark, '?').
%% て with nothing after it is a request: ドアを開けて.
other_meaning(Word, command) :-
    unit(Word, _, auxiliary, Text),
    te_form(Text),
    part_of_speech(Word, '助詞-接続助詞'),
    ending_of(Word, Verb),
    unit(Verb, To, _, _),
    verb_morpheme(To),
    \+ later_predicate(Word, _).
%% ないで with nothing after it forbids: 行かないで.
other_meaning(Word, forbid) :-
    unit(Word, _, auxiliary, 'ないで'),
    \+ later_predicate(Word, _).
%% そうだ after a finished predicate is hearsay: 彼は来るそうだ.
other_meaning(Word, hearsay) :-
    unit(Word, _, auxiliary, 'そう'),
    after(Before, Word),
    inflected_as(Before, Form),
    finished_form(Form).
%% ように after a past or a state compares, and gives no aim: 彼が言ったように、雨が降った.
other_meaning(Word, 'just-as') :-
    unit(Word, _, auxiliary, 'ように'),
    after(Before, Word),
    written(Before, Before, 'た', _).
%% と as a conjunction is "as soon as", and quotes nothing: 春が来ると花が咲く → 春天到来，花就会开.
other_meaning(Word, as_soon) :-
    unit(Word, _, auxiliary, 'と'),
    part_of_speech(Word, '助詞-接続助詞'),
    \+ cue_meaning(Word, _),
    \+ said_later(Word).
%% と思う or とする as an ending is a wish: 私は日本へ行こうと思う → 我想去日本.
other_meaning(Word, wish) :-
    unit(Word, _, auxiliary, Text),
    after_wish(Text),
    \+ cue_meaning(Word, _).
%% A て that Sudachi calls an auxiliary is short for てい: 彼はテレビを見てます → 他在看电视.
other_meaning(Word, ongoing) :-
    unit(Word, Word, auxiliary, 'て'),
    part_of_speech(Word, '助動詞').
%% な at the end, after a verb, forbids: 酒を飲むな → 不要喝酒.
other_meaning(Word, forbid) :-
    unit(Word, _, auxiliary, 'な'),
    part_of_speech(Word, '助詞-終助詞'),
    after(Before, Word),
    inflected_as(Before, '終止形'),
    forbiddable(Before),
    \+ musing(Word).
%% そう after the stem of a verb tells what is about to happen: 雨が降りそうだ → 要下雨了.
other_meaning(Word, imminent) :-
    unit(Word, _, auxiliary, 'そう'),
    after(Before, Word),
    part_of_speech(Before, '動詞'),
    inflected_as(Before, '連用形').
%% よう before a verb of telling gives what is asked for: 私は彼に来るよう頼んだ → 我让他来.
other_meaning(Word, so_that) :-
    unit(Word, _, auxiliary, 'よう'),
    beside(Word, Verb),
    entry(Verb, Text),
    telling_verb(Text).
%% 出す after a transitive verb is "out", not "begin": 彼は石を拾い出す → 他把石头捡出来.
other_meaning(Word, carried_out) :-
    unit(Word, _, auxiliary, '出す'),
    beside(Verb, Word),
    entry(Verb, Text),
    pattern(Pattern, Text, _, 1, _),
    slot(Pattern, patient, 'を').
%% である after anything but a verb is a plain ending: この町は静かである → 这座城市很安静.
other_meaning(Word, neutral) :-
    unit(Word, _, auxiliary, 'である'),
    after(Before, Word),
    \+ part_of_speech(Before, '動詞').
%% である after a verb is てある: 荷物が積んである → 堆着行李.
other_meaning(Word, prepared) :-
    unit(Word, _, auxiliary, 'である'),
    after(Before, Word),
    part_of_speech(Before, '動詞').
%% ませんか or ないか is a real question where it cannot be an invitation: あなたは分かりませんか → 你不知道吗.
other_meaning(Word, asking) :-
    unit(Word, _, auxiliary, Text),
    negative_question(Text),
    ending_of(Word, Verb),
    \+ invites(Verb).
%% There it keeps its negation too, unless it softens a request: あなたは分かりませんか → 你不知道吗.
other_meaning(Word, negative) :-
    unit(Word, _, auxiliary, Text),
    expression(suggestion, Text),
    \+ sure_suggestion(Text),
    ending_of(Word, Verb),
    \+ invites(Verb),
    \+ polite_request(Verb).

%% said_later(Word): the next predicate is one of saying or believing, and no comma follows the と: 彼は来ると約束した.
said_later(Word) :-
    unit(Word, _, auxiliary, 'と'),
    goes_on(Word),
    later_predicate(Word, Verb),
    entry(Verb, Text),
    reporting_verb(Text).

%% forbiddable(Word): the morpheme ends an action, which な can forbid.
%% A verb: 酒を飲むな.
forbiddable(Word) :-
    part_of_speech(Word, '動詞'),
    \+ written(Word, Word, 'ある', 2).
%% The causative: 彼を待たせるな.
forbiddable(Word) :-
    written(Word, Word, Text, 2),
    expression(causing, Text).

%% musing(Word): this な follows a verb of state, and only muses: 彼はよく分かるな.
musing(Word) :-
    after(Before, Word),
    written(Before, Before, Text, 2),
    state_word(Text).

%% invites(Verb): it is an action that the sentence proposes, not a state or a thing to explain:
%% 一緒に行きませんか → 我们一起去吧.
invites(Verb) :-
    \+ asks_why,
    unit(Verb, To, verb, Text),
    part_of_speech(To, '動詞'),
    \+ state_word(Text),
    beside(Verb, Ending),
    entry(Ending, Ask),
    expression(suggestion, Ask).

%% asks_why: the sentence has a word for "why": どうして行きませんか → 你为什么不去.
asks_why :-
    unit(_, _, adverb, Text),
    adverb_sense(Text, '为什么', _, _, _).

%% polite_request(Verb): one of its endings is listed as a request: 窓を開けてください → 请打开窗户.
polite_request(Verb) :-
    ending_of(Word, Verb),
    unit(Word, _, auxiliary, Text),
    expression(request, Text).

%% feature(Verb, Feature): the form of the predicate expresses this tense, aspect, mood, voice or link.
%% Whatever one of its endings means: 私は水を飲みたい → 我想喝水.
feature(Verb, Feature) :-
    ending_of(Word, Verb),
    means(Word, Feature).
%% ではない, and ない for ある, are negative in themselves: 彼は学生ではない → 他不是学生.
feature(Verb, negative) :-
    denial_at(Verb, Verb).
%% ください as the main verb is a request: 水をください → 请给我水.
feature(Verb, request) :-
    unit(Verb, _, verb, _),
    spelling(Verb, Verb, '下さる', _),
    inflected_as(Verb, '命令形').
%% Any other verb in the imperative is an order: 早く行け.
feature(Verb, command) :-
    unit(Verb, To, verb, _),
    inflected_as(To, '命令形'),
    \+ spelling(To, To, '下さる', _).
%% きれる is the potential of きる, "can finish": 私は食べきれない → 我吃不完.
feature(Verb, able) :-
    ending_of(Word, Verb),
    means(Word, finishing),
    conjugates(Word, '下一段'),
    \+ entry(Word, '終える').
%% The volitional is a suggestion, unless と思う makes a wish of it: 一緒に行こう → 我们一起去吧.
feature(Verb, suggestion) :-
    unit(Verb, To, verb, _),
    wishing(To),
    \+ wishes(Verb),
    \+ resolving(Verb).
%% So is the volitional of an auxiliary verb: 一緒に食べてみよう.
feature(Verb, suggestion) :-
    ending_of(Word, Verb),
    unit(Word, To, auxiliary, _),
    part_of_speech(To, '動詞'),
    wishing(To),
    \+ more_endings(Word),
    \+ written(To, To, 'ある', 2).
%% であろう is a guess: 彼は来るであろう.
feature(Verb, supposing) :-
    ending_of(Word, Verb),
    unit(Word, To, auxiliary, _),
    morpheme(To, 'あろう').
%% The imperative of an auxiliary verb is a request: ちょっと待ってくれ.
feature(Verb, request) :-
    ending_of(Word, Verb),
    means(Word, favour),
    unit(Word, To, _, _),
    ends_in_order(To).
%% なら after a predicate is a condition, though its dictionary form is だ: 君が暇なら遊ぼう.
feature(Verb, if) :-
    ending_of(Word, Verb),
    unit(Word, To, auxiliary, _),
    morpheme(To, 'なら'),
    inflected_as(To, '仮定形'),
    \+ cue_meaning(Word, _).
%% The copula as だろう or でしょう is a guess: 彼は学生でしょう → 他是学生吧.
feature(Verb, supposing) :-
    unit(Verb, To, copula, _),
    inflected_as(To, '意志推量形').
%% So is any longer ending that closes with it: 彼は疲れたのでしょう.
feature(Verb, supposing) :-
    ending_of(Word, Verb),
    unit(Word, To, auxiliary, _),
    To > Word,
    morpheme(To, Text),
    expression(supposing, Text).
%% The copula as なら is a condition: あなたが学生なら、私は教える → 如果你是学生，我就教.
feature(Verb, if) :-
    unit(Verb, To, copula, _),
    inflected_as(To, '仮定形').
%% The copula as で, before a comma, links two clauses: 彼は日本人で、私は中国人です → 他是日本人，我是中国人.
feature(Verb, and) :-
    unit(Verb, _, copula, _),
    morpheme(Verb, 'で'),
    beside(Verb, Comma),
    kind(Comma, mark).
%% A question mark makes a question: あなたは行く？ → 你去吗.
feature(Verb, asking) :-
    after_endings(Verb, Mark),
    entry(Mark, '?').
%% So does one that stands for the copula: 駅はどこ？
feature(Verb, asking) :-
    unit(Verb, _, copula, '?').
%% So does one after a closing の: あなたは行くの？
feature(Verb, asking) :-
    after_endings(Verb, Word),
    entry(Word, 'の'),
    beside(Word, Mark),
    entry(Mark, '?').
%% A godan verb that conjugates as ichidan is in its potential form: 彼は漢字が書ける → 他会写汉字.
feature(Verb, able) :-
    unit(Verb, To, verb, Text),
    conjugates(To, '下一段'),
    conjugation(Text, _, Class),
    five_step(Class).
%% An action noun with できる is the potential of its する verb: 私は運転できる → 我会开车.
feature(Verb, able) :-
    unit(Verb, To, verb, _),
    To > Verb,
    written(To, To, '出来る', _),
    noun_morpheme(Verb),
    \+ part_of_speech(Verb, '代名詞'),
    after(Verb, To).
%% So it is with が between them: 兄は車の修理ができない.
feature(Verb, able) :-
    action_as_noun(Verb),
    unit(Verb, To, _, _),
    written(To, To, '出来る', _).

%% ends_in_order(Word): a verb stem ends the sentence, as くれ does: ちょっと待ってくれ.
ends_in_order(Word) :-
    morpheme(Word, 'くれ'),
    \+ helper_follows(Word).

%% helper_follows(Word): an auxiliary or て comes next: 母が待ってくれた.
helper_follows(Word) :-
    after(Word, Next),
    \+ ends_the_clause(Next),
    \+ morpheme(Next, 'と').

% five_step(Class): the godan conjugations, whose potential ends in -eru.
five_step(godan_b). five_step(godan_g). five_step(godan_k). five_step(godan_m). five_step(godan_n).
five_step(godan_r). five_step(godan_s). five_step(godan_t). five_step(godan_w). five_step(iku).

%% resolving(Verb): its volitional is what someone has made up their mind to: 彼は行こうと決心した.
resolving(Verb) :-
    beside(Verb, Word),
    entry(Word, 'と'),
    later_predicate(Verb, Later),
    entry(Later, Text),
    Text \= '言う'.

%% wishes(Verb): one of its endings expresses a wish: 私は日本へ行こうと思う → 我想去日本.
wishes(Verb) :-
    ending_of(Word, Verb),
    means(Word, wish).
%% Or the cue of a construction follows its volitional: 彼は逃げようとした.
wishes(Verb) :-
    beside(Verb, Word),
    cue_meaning(Word, _).

%% links(Verb): its ending joins it to the next clause, as て, から or たら does:
%% 雨が降ったら、私は行かない → 如果下雨，我就不去.
links(Verb) :-
    feature(Verb, Feature),
    linking(Feature).
%% So does a construction of that role: 私は食べてから、出かける.
links(Verb) :-
    feature(Verb, Construction),
    construction(Construction, _, link, _, _).

%% japanese_adjective(Verb): the predicate is an い or a な adjective: この本は高い → 这本书很贵.
japanese_adjective(Verb) :-
    unit(Verb, To, Kind, _),
    predicate_kind(Kind),
    Kind \= copula,
    \+ entry(Verb, 'ある'),
    \+ opinion_word(Verb),
    \+ thanking(Verb),
    \+ honorific_stem(Verb, _, _),
    \+ before_request(Verb),
    \+ verb_morpheme(To).

%% thanking(Verb): it is a saying that is used as a verb: 手紙をありがとう.
thanking(Verb) :-
    entry(Verb, Text),
    saying_for(Text, _).

%% before_request(Verb): it is the stem of a する verb, before ください: 早く連絡ください.
before_request(Verb) :-
    unit(Verb, Verb, verb, Text),
    suffixed(Verb, Verb, 'する', Text, _).

%% opinion_word(Verb): it is 賛成 or 反対, which are verbs even before the copula: 私は賛成です → 我同意.
opinion_word(Verb) :-
    entry(Verb, Text),
    opinion_verb(Text).

%% last_morpheme(Verb, To): the predicate and its endings end at this morpheme: お待ちください.
last_morpheme(Verb, To) :-
    ending_of(Last, Verb),
    unit(Last, To, _, _),
    \+ more_endings(Last).

%% more_endings(Word): an auxiliary follows the word: お待ちください.
more_endings(Word) :-
    beside(Word, Next),
    kind(Next, auxiliary).

%% embedded(Verb, Manner): the clause is part of another, in this way.
%% Before の or こと it is a noun: 私は泳ぐのが好きだ → 我喜欢游泳.
embedded(Verb, nominal) :-
    after_endings(Verb, Next),
    kind(Next, nominaliser),
    \+ final_no(Next).
%% In a final form, straight before a noun phrase, it is a relative clause: これは母が作った料理です → 这是母亲做的菜.
embedded(Verb, relative) :-
    after_endings(Verb, Next),
    \+ links(Verb),
    \+ feature(Verb, quoting),
    \+ feature(Verb, asking),
    \+ feature(Verb, for),
    \+ feature(Verb, so_that),
    last_morpheme(Verb, To),
    \+ inflected_as(To, '連用形'),
    \+ part_of_speech(To, '助詞'),
    opens_noun_phrase(Next).
%% So it is with an ending such as という or ための: 彼が来るという話は本当だ.
embedded(Verb, relative) :-
    feature(Verb, adnominal),
    after_endings(Verb, Next),
    opens_noun_phrase(Next).
%% So is an adjective before another that describes the same noun: 彼は小さい赤い車を買う.
embedded(Verb, relative) :-
    first_of_adjectives(Verb).
%% So is a form that can only stand before a noun, whatever comes between: 彼は大切なとても古い本を読む.
embedded(Verb, relative) :-
    last_morpheme(Verb, To),
    inflected_as(To, '連体形'),
    \+ links(Verb),
    after_endings(Verb, Next),
    kind(Next, Kind),
    inner_kind(Kind),
    next_head(Verb, _).
%% With と or かどうか, before another predicate, it is quoted: 私はこの本が高いと思う → 我觉得这本书很贵.
embedded(Verb, quoted) :-
    feature(Verb, quoting),
    later_predicate(Verb, _).
%% A question with no punctuation after it is an indirect question: 私は彼がいつ来るか知らない → 我不知道他什么时候来.
embedded(Verb, quoted) :-
    feature(Verb, asking),
    after_endings(Verb, Next),
    \+ kind(Next, mark),
    \+ kind(Next, nominaliser),
    \+ feature(Verb, adnominal),
    later_predicate(Verb, _).
%% So is one before a comma, where a verb of knowing or asking follows: 彼がいつ来るか、私は知らない.
embedded(Verb, quoted) :-
    feature(Verb, asking),
    after_endings(Verb, Next),
    entry(Next, '、'),
    later_predicate(Verb, Later),
    entry(Later, Text),
    question_verb(Text).
%% A verb stem with に is what one goes to do: 私は本を買いに行く → 我去买书.
embedded(Verb, purpose) :-
    feature(Verb, for),
    \+ japanese_adjective(Verb),
    later_predicate(Verb, _).
%% A clause with ように is an aim, or what someone is told to do: 私は彼に来るように言った → 我让他来.
embedded(Verb, purpose) :-
    feature(Verb, so_that),
    later_predicate(Verb, _).
%% A な adjective with に is an adverb: 彼は慎重に考える → 他慎重地考虑.
embedded(Verb, adverbial) :-
    feature(Verb, for),
    japanese_adjective(Verb),
    later_predicate(Verb, _).
%% An い adjective in く is an adverb: 私は野菜を小さく切る → 我把蔬菜切小.
embedded(Verb, adverbial) :-
    japanese_adjective(Verb),
    unit(Verb, To, _, _),
    inflected_as(To, '連用形'),
    beside(Verb, Next),
    \+ kind(Next, auxiliary),
    \+ kind(Next, mark),
    \+ first_of_adjectives(Verb),
    later_predicate(Verb, _).

%% first_of_adjectives(Verb): another adjective follows it, and then their noun: 彼は小さい赤い車を買う.
first_of_adjectives(Verb) :-
    japanese_adjective(Verb),
    \+ feature(Verb, for),
    after_endings(Verb, Next),
    japanese_adjective(Next),
    after_endings(Next, Noun),
    noun_word(Noun),
    \+ kind(Noun, nominaliser).

% inner_kind(Kind): the kinds of word that may stand between a relative clause and its noun.
inner_kind(adverb). inner_kind(verb).

%% final_no(Word): a の that ends the sentence only softens it, and makes no noun: 私は学校へ行くの → 我去学校.
final_no(Word) :-
    kind(Word, nominaliser),
    \+ later_predicate(Word, _),
    \+ beside_particle(Word).

%% beside_particle(Word): a particle comes straight after the word: 塩はいらないよ.
beside_particle(Word) :-
    beside(Word, Next),
    kind(Next, particle).

%% opens_noun_phrase(Word): a noun phrase can begin with this word.
%% A noun, a count, a determiner or a prefix: これは母が作った料理です → 这是母亲做的菜.
opens_noun_phrase(Word) :-
    kind(Word, Kind),
    noun_phrase_kind(Kind).
%% An adjective before a noun: 大切な問題です.
opens_noun_phrase(Word) :-
    japanese_adjective(Word),
    after_endings(Word, Next),
    kind(Next, noun).

% noun_phrase_kind(Kind): the kinds of word that can come first in a noun phrase.
noun_phrase_kind(noun). noun_phrase_kind(guessed_noun). noun_phrase_kind(unknown_noun). noun_phrase_kind(name).
noun_phrase_kind(count). noun_phrase_kind(determiner). noun_phrase_kind(prefix). noun_phrase_kind(quotation).

%% later_predicate(Word, Verb): the predicate stands somewhere after the word: 塩はいらないよ.
later_predicate(Word, Verb) :-
    predicate_word(Verb),
    in_reach(Word, Verb).

%% bare_modifier(Verb): an adjective that only modifies, and takes hardly any phrase of its own.
%% One used as an adverb: 私は野菜を小さく切る → 我把蔬菜切小.
bare_modifier(Verb) :-
    embedded(Verb, adverbial).
%% One before its noun, unless it takes an object: 私は新しい本を買う → 我买新书.
bare_modifier(Verb) :-
    embedded(Verb, relative),
    japanese_adjective(Verb),
    \+ takes_experiencer(Verb),
    \+ feature(Verb, adnominal).

%% takes_experiencer(Verb): its usual pattern has a patient, as 好き has one who likes and a thing liked:
%% 私は猫が好きだ → 我喜欢猫.
takes_experiencer(Verb) :-
    unit(Verb, _, verb, Text),
    pattern(Pattern, Text, _, 1, _),
    slot(Pattern, patient, _).

%% main_clause(Verb): the clause is inside no other. Clauses linked by て, から or たら are all main clauses:
%% お待ちください.
main_clause(Verb) :-
    predicate_word(Verb),
    \+ embedded(Verb, _).

%% next_main(Verb, Next): Next is the main clause that follows that of Verb: 私は家に帰って、本を読む → 我回家，看书.
next_main(Verb, Next) :-
    main_clause(Verb),
    main_clause(Next),
    in_reach(Verb, Next),
    \+ main_between(Verb, Next).

%% main_between(Verb, Later): a third main clause stands between these two: 彼は食べて、飲んで、寝る.
main_between(Verb, Later) :-
    main_clause(Verb),
    main_clause(Middle),
    in_reach(Verb, Middle),
    main_clause(Later),
    Later > Middle.

%% ends_the_clause(Word): it is a mark or a final particle: 私は行くよ.
ends_the_clause(Word) :-
    part_of_speech(Word, Text),
    closing_tag(Text).
