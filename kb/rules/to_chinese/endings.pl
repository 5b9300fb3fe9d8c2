% The constructions of facts/transfer/, from Japanese into Chinese: where their cues count, and where their parts stand.

%% The cue of a construction is an ending, where its neighbours allow it: 彼は肉を食べないわけではない.
offer(From, To, auxiliary, Text, Rank) :-
    written(From, To, Text, Rank),
    japanese_cue(Text, After, Construction),
    follows_form(From, After),
    \+ starts_new_word(From),
    \+ no_cue(From, To, Text, Construction).
%% A verb said again between ば and ほど is one such cue: 読めば読むほど、面白い.
offer(From, To, auxiliary, 'につれて', 0) :-
    morpheme(From, 'ば'),
    morpheme(To, 'ほど'),
    To - From > 1,
    To - From < 4.
%% After a noun, a cue is a compound particle: 彼は事実に基づいて話す.
offer(From, To, particle, Construction, 19) :-
    spelling(From, To, Text, 1),
    japanese_cue(Text, noun, Construction),
    after(Before, From),
    \+ function_morpheme(Before),
    \+ inflecting(Before),
    \+ clause_goes_on(To),
    \+ with_someone(Before, Text).

%% with_someone(Before, Text): とは after a person is the と of a companion, and defines nothing: 彼女とは会わない.
with_someone(Before, 'とは') :-
    morpheme(Before, Text),
    noun_sense(Text, _, Class, _, _, 1, _),
    person_class(Class).

% person_class(Class): the classes of nouns for people.
person_class(person). person_class(kin). person_class(professional).

%% breaks_cue(From, To): an ending would take the first word of a long cue, as ないか would: 彼は来ないかもしれない.
breaks_cue(From, To) :-
    offer(From, To, auxiliary, _, _),
    To > From,
    matched_cue(To, End, _, _),
    End - To > 1,
    part_of_speech(To, '助詞'),
    morpheme(To, 'か').

%% clause_goes_on(Word): an auxiliary follows, so the verb in a compound particle is a true one: 彼は駅に向かっている.
clause_goes_on(Word) :-
    after(Word, Next),
    written(Next, Next, Text, _),
    helper_word(Text).

%% follows_form(Word, After): the morpheme before it has the form that a cue of this kind follows.
%% Most cues follow any predicate: 彼は来るはずだ.
follows_form(Word, predicate) :-
    after(_, Word).
%% Some follow the volitional alone: 彼は逃げようとした.
follows_form(Word, volitional) :-
    after(Before, Word),
    wishing(Before).

%% matched_cue(From, To, Text, Construction): these morphemes spell a cue: 彼は来るはずだ.
matched_cue(From, To, Text, Construction) :-
    written(From, To, Text, _),
    japanese_cue(Text, _, Construction).

%% no_cue(From, To, Text, Construction): the words spell a cue, but have their own meaning here.
%% Its last word is a noun with a case of its own: 彼が来る場合を考える.
no_cue(From, To, Text, Construction) :-
    matched_cue(From, To, Text, Construction),
    part_of_speech(To, '名詞'),
    after(To, Next),
    morpheme(Next, Particle),
    noun_keeping_particle(Particle).
%% It would link two clauses, but a noun phrase or the copula goes on after it: 彼が来るまでの時間は長い.
no_cue(From, To, Text, Construction) :-
    matched_cue(From, To, Text, Construction),
    construction(Construction, _, link, _, _),
    after(To, Next),
    morpheme(Next, Word),
    after_no_link(Word).
%% It only counts before a mark, as のに does, which otherwise tells a use: この本は勉強するのに便利だ.
no_cue(From, To, Text, Construction) :-
    matched_cue(From, To, Text, Construction),
    closing_cue(Text),
    goes_on(To).
%% It follows a wish or a duty, after which こと is "something": 私は話したいことがある.
no_cue(From, To, Text, Construction) :-
    matched_cue(From, To, Text, Construction),
    morpheme(From, Noun),
    thing_noun(Noun),
    after(Before, From),
    morpheme(Before, Ending),
    before_thing(Ending).
%% A pronoun that points to a thing is the topic, so もの is that thing: これは子供が使うものだ.
no_cue(From, To, Text, Construction) :-
    matched_cue(From, To, Text, Construction),
    morpheme(From, 'もの'),
    morpheme(Topic, Pointer),
    thing_pronoun(Pointer),
    Topic < From.
%% It needs a word such as よく in the sentence, and has none: その本は父が買ったものだ.
no_cue(From, To, Text, Construction) :-
    matched_cue(From, To, Text, Construction),
    cue_context(Construction, _),
    \+ in_cue_context(Construction).
%% Its last word is the stem of a verb that only sounds like it: 私は行くといいました.
no_cue(From, To, Text, Construction) :-
    matched_cue(From, To, Text, Construction),
    spelling(From, To, Text, 1),
    spelling(To, To, '言う', _),
    inflected_as(To, '連用形').
%% Its と quotes, and makes no condition: 彼は行かないと言った.
no_cue(From, To, Text, Construction) :-
    matched_cue(From, To, Text, Construction),
    construction(Construction, condition, _, _, _),
    morpheme(To, 'と'),
    after(From, To),
    \+ part_of_speech(To, '助詞-接続助詞'),
    goes_on(To).
%% It is ところ after ている or a place as the topic, and so a place: ここが父の働くところだ.
no_cue(From, To, Text, Construction) :-
    matched_cue(From, To, Text, Construction),
    written(Place, Place, '所', _),
    Place >= From,
    Place =< To,
    morpheme(Topic, Pronoun),
    place_pronoun(Pronoun),
    after(Topic, Particle),
    morpheme(Particle, Marker),
    subject_particle(Marker).
%% It would make an adjective a link, where に makes it an adverb: 彼は静かには話さない.
no_cue(From, To, Text, Construction) :-
    matched_cue(From, To, Text, Construction),
    morpheme(From, 'に'),
    after(Before, From),
    part_of_speech(Before, '形状詞'),
    \+ construction(Construction, certainty, _, _, _),
    \+ construction(Construction, appearance, _, _, _).
%% It would take in the て of an adjective, which is no action to be asked for: 部屋が広くて嬉しい.
no_cue(From, To, Text, Construction) :-
    matched_cue(From, To, Text, Construction),
    construction(Construction, feeling, _, _, _),
    after(Before, From),
    part_of_speech(Before, '形容詞').

%% in_cue_context(Construction): the sentence has a word that the construction needs: 私はよく川で泳いだものだ.
in_cue_context(Construction) :-
    morpheme(_, Text),
    cue_context(Construction, Text).

%% cue_meaning(Word, Construction): the ending is a cue of this construction: 彼は来るはずだ.
cue_meaning(Word, Construction) :-
    ending_text(Word, Text),
    japanese_cue(Text, After, Construction),
    follows_form(Word, After),
    \+ volitional_cue(Word, After).

%% volitional_cue(Word, After): the ending follows a volitional, and has a meaning for that: 彼は逃げようとした.
volitional_cue(Word, predicate) :-
    ending_text(Word, Text),
    japanese_cue(Text, volitional, _),
    follows_form(Word, volitional).

%% ため after a state or a past event gives a cause, and no purpose: 雨が降ったため、私は遅れた.
other_meaning(Word, because) :-
    cue_meaning(Word, 'in-order-to'),
    spelling(Word, Word, '為', _),
    after(Before, Word),
    \+ part_of_speech(Before, '動詞').
%% ないと with nothing after it is short for ないといけない: 私はもう帰らないと.
other_meaning(Word, 'must-casual') :-
    cue_meaning(Word, 'or-else'),
    \+ later_predicate(Word, _).

%% A construction may say more than its own words do, as てくれませんか asks: 窓を開けてくれませんか.
feature(Verb, Feature) :-
    ending_of(Word, Verb),
    means(Word, Construction),
    cue_implies(Construction, Feature).

%% construction_used(Word, Construction, Rule): the ending or the particle at Word is translated by this construction.
%% An ending of a predicate: 彼は肉を食べないわけではない.
construction_used(Word, Construction, 'set-construction') :-
    ending_of(Word, _),
    means(Word, Construction),
    construction(Construction, _Sense, _, _, _).
%% A compound particle: 彼は事実に基づいて話す.
construction_used(Word, Construction, 'set-construction') :-
    particle_run(_, Word),
    entry(Word, Construction),
    construction(Construction, _Sense, phrase, _, _).
source('set-construction', zhja, '').
fires('set-construction', '彼は肉を食べないわけではない。', 'わけではない').
spares('set-construction', '彼は肉を食べない。', 'ない').

%% ending_part(Word, Verb, Place, Text): the ending at Word gives the clause of Verb this Chinese: 彼は来るはずだ.
ending_part(Word, Verb, Place, Text) :-
    ending_of(Word, Verb),
    means(Word, Construction),
    chinese_part(Construction, Place, Text).

%% part_at(Word, Owner, Rank, Order, Text): a part of the construction at Word, with its place in the phrase of Owner.
%% An adverb or a modal stands before the verb. A later ending has the wider scope, so it comes first: 彼は来るはずだ.
part_at(Word, Verb, 415, Order, Text) :-
    ending_part(Word, Verb, Place, Text),
    before_verb_place(Place),
    \+ follows_denial(Word, Verb),
    \+ means(Word, 'isnt-it'),
    Order is 0 - Word.
%% One that follows the negation in Japanese precedes it in Chinese: 彼は来ないかもしれない.
part_at(Word, Verb, 413, Order, Text) :-
    ending_part(Word, Verb, Place, Text),
    before_verb_place(Place),
    follows_denial(Word, Verb),
    \+ means(Word, 'isnt-it'),
    Order is 0 - Word.
%% The 不是 of a call for agreement comes before every adverb: 君も見たじゃないか.
part_at(Word, Verb, 398, 0, Text) :-
    ending_part(Word, Verb, adverb, Text),
    means(Word, 'isnt-it').
%% What opens a clause stands before its subject: 彼は金持ちだと言われている.
part_at(Word, Verb, 40, Order, Text) :-
    ending_part(Word, Verb, open, Text),
    \+ shares_topic(Verb),
    Order is 0 - Word.
%% It follows a topic that the next clause shares: 彼は合格するために、勉強する.
part_at(Word, Verb, 350, Order, Text) :-
    ending_part(Word, Verb, open, Text),
    shares_topic(Verb),
    Order is 0 - Word.
%% Other parts follow the verb, or close its clause: 私は食べてから、出かける.
part_at(Word, Verb, Rank, 0, Text) :-
    ending_part(Word, Verb, Place, Text),
    after_verb_place(Place, Rank),
    \+ needless_particle(Verb, Text).
%% A link may have a partner in the next clause: 私は本を買ったものの、読まない.
part_at(Word, Next, Rank, 0, Text) :-
    ending_part(Word, Verb, Place, Text),
    next_clause_place(Place, Rank),
    next_main(Verb, Next).
%% A compound particle may close its phrase as well as open it: 去年と比べて、今年は暑い.
part_at(Word, Noun, 85, 0, Text) :-
    particle_run(Noun, Word),
    entry(Word, Construction),
    chinese_part(Construction, after, Text).

%% needless_particle(Verb, Text): the particle that closes a construction has no place here.
%% The clause has its 了 already: もう寝る時間だ.
needless_particle(Verb, '了') :-
    aspect_for(Verb, '了', _).
%% 吗 follows no question word: 誰が来るじゃないか.
needless_particle(Verb, '吗') :-
    asks_within(Verb),
    main_clause(Verb).

% before_verb_place(Place): the parts that stand between the subject and the verb.
before_verb_place(adverb). before_verb_place(modal).

% after_verb_place(Place, Rank): the parts that follow the verb.
after_verb_place(after, 731). after_verb_place(close, 970). after_verb_place(end, 990).

% next_clause_place(Place, Rank): the parts of the next clause, before its subject and after it.
next_clause_place(next, 39). next_clause_place(then, 412).

%% Each part is a piece of the Chinese: 彼は来るはずだ.
zh_piece(Owner, Rank, Order, Text) :-
    part_at(_, Owner, Rank, Order, Text).

%% follows_denial(Word, Verb): a negation stands among the endings before this one: 彼は来ないかもしれない.
follows_denial(Word, Verb) :-
    ending_of(Word, Verb),
    denial_at(Denial, Verb),
    Denial < Word.

%% denial_at(Word, Verb): this word of the predicate denies it.
%% An ending: 私は行かない.
denial_at(Word, Verb) :-
    ending_of(Word, Verb),
    means(Word, negative).
%% The copula in its negative form: 彼は学生ではない.
denial_at(Verb, Verb) :-
    unit(Verb, _, copula, Text),
    negative_copula(Text).
%% ない, read as the negative of ある: 私はお金がない.
denial_at(Verb, Verb) :-
    unit(Verb, Verb, verb, 'ある'),
    part_of_speech(Verb, '形容詞').

%% shares_topic(Verb): the clause is linked to the next, and its subject is that of both: 彼は疲れたので、寝た.
shares_topic(Verb) :-
    next_main(Verb, Next),
    chinese_case(Word, Verb, agent),
    has_particle(Word, 'は'),
    \+ has_subject_phrase(Next).

%% A modal part rules out 了 and 在: 私は行かざるを得なかった.
has_modal(Verb) :-
    ending_part(_, Verb, modal, _).

%% A compound particle gives its phrase a case: 彼は事実に基づいて話す.
by_particle(Word, Verb, Case, 0) :-
    loose_argument(Word, Verb, Construction),
    phrase_case(Construction, Case).

%% It gives it its preposition too: 彼は事実に基づいて話す.
special_preposition(Word, Verb, Text) :-
    chinese_case(Word, Verb, _),
    marked_by(Word, Construction),
    chinese_part(Construction, before, Text).
%% Before の, the preposition opens the modifier: 事実に基づいての話は正しい.
zh_piece(Word, 1, 0, Text) :-
    has_particle(Word, Construction),
    chinese_part(Construction, before, Text),
    \+ chinese_case(Word, _, _).

%% The constructions that a translation used are reported: 彼は来るはずだ.
order_decision(construction, Word, Rule) :-
    construction_used(Word, _, Rule).
