% Predicates whose Chinese comes from the construction, not from a valency pattern. These rules are not in the paper.

%% The copula is 是, 在 or nothing: 彼は医者です → 他是医生.
verb_chinese(Verb, Chinese, 'by-construction') :-
    kind(Verb, copula),
    copula_chinese(Verb, Chinese).
%% A construction overrides the verb of the pattern: 私は車を持っている → 我有车.
verb_chinese(Verb, Chinese, 'by-construction') :-
    construed(Verb, Chinese).
%% Thanks and congratulations for something are verbs in Chinese: 手紙をありがとう.
verb_chinese(Verb, Chinese, 'by-construction') :-
    unit(Verb, _, verb, Text),
    saying_for(Text, Chinese).
source('by-construction', zhja, '').
fires('by-construction', '彼は医者です。', 'です').

%% construed(Verb, Chinese): the construction gives the predicate this Chinese, whatever its pattern says.
%% Telling someone to do something is 让: 私は彼に来るように言った → 我让他来.
construed(Verb, '让') :-
    tells_to(Verb).
%% できる with an activity is only "can" before that activity: 彼は野球ができない.
construed(Verb, '会') :-
    entry(Verb, Text),
    able_word(Text),
    \+ feature(Verb, past),
    depends(Word, Verb),
    has_particle(Word, 'が'),
    usually_a(Word, activity),
    \+ absorbs(Verb).
%% やめる in an order is 别再 before what is to stop: 酒を飲むのをやめなさい.
construed(Verb, '别再') :-
    entry(Verb, Text),
    stopping_verb(Text),
    ordering_ending(Verb),
    depends(Word, Verb),
    kind(Word, nominaliser).
%% 手伝う in a request is help for the speaker: 運ぶのを手伝ってください.
construed(Verb, '帮我') :-
    entry(Verb, '手伝う'),
    ordering_ending(Verb),
    depends(Word, Verb),
    kind(Word, nominaliser).
%% 思わなかった is "had not expected": 彼が勝つとは思わなかった.
construed(Verb, '想到') :-
    unexpected(Verb).
%% Some verbs have another Chinese where their object is a clause: 私は彼が走るのを見た.
construed(Verb, Chinese) :-
    entry(Verb, Text),
    clause_sense(Text, Chinese),
    depends(Word, Verb),
    clause_object(Word),
    \+ in_state(Verb, _),
    \+ tells_to(Verb).
%% A verb that names a state with ている takes the Chinese for the state: 私は車を持っている → 我有车.
construed(Verb, Chinese) :-
    in_state(Verb, Chinese).
%% A verb of motion with てくる or ていく takes 来 or 去 into itself: 父が帰ってきた → 父亲回来了.
construed(Verb, Directed) :-
    feature(Verb, Feature),
    chosen_pattern(Verb, Pattern),
    pattern(Pattern, _, Chinese, _, _),
    with_direction(Feature, Chinese, Directed),
    \+ takes_slot(_, Verb, Pattern, patient).
%% An adjective that says how well a thing is done takes the form for that: 彼は上手に歌う.
construed(Verb, Chinese) :-
    embedded(Verb, adverbial),
    entry(Verb, Text),
    judging(Text, Chinese),
    \+ brought_about(Verb, _).
%% する after an adjective is 让: 音楽は生活を楽しくする.
construed(Verb, '让') :-
    brought_about(_, Verb).
%% An adjective that judges an activity takes the form that follows 得: 彼は走るのが速い → 他跑得很快.
construed(Verb, Chinese) :-
    judged_activity(_, Verb),
    entry(Verb, Text),
    judging(Text, Chinese).

%% ordering_ending(Verb): its ending tells the hearer to do it: 手伝ってください.
ordering_ending(Verb) :-
    feature(Verb, Feature),
    ordering_feature(Feature),
    \+ feature(Verb, negative).

% ordering_feature(Feature): the moods of a request or an order.
ordering_feature(request). ordering_feature(command).

%% unexpected(Verb): 思う is denied, in the past: 彼が勝つとは思わなかった.
unexpected(Verb) :-
    entry(Verb, '思う'),
    feature(Verb, past),
    feature(Verb, negative).

%% clause_object(Word): it is a clause that serves as an object.
%% With のを: 私は彼が走るのを見た.
clause_object(Word) :-
    unit(Word, _, nominaliser, 'の'),
    has_particle(Word, 'を').
%% An indirect question: いつ来るか教えてください.
clause_object(Word) :-
    embedded(Word, quoted),
    feature(Word, asking).

%% in_state(Verb, Chinese): with ている the verb names a state, for which Chinese has this word:
%% 彼は太っている → 他很胖.
in_state(Verb, Chinese) :-
    feature(Verb, ongoing),
    unit(Verb, _, verb, Text),
    stative_sense(Text, Chinese),
    \+ in_hand(Verb),
    \+ absorbs(Verb).

%% brought_about(Word, Verb): する makes its object so, as the adjective says: 音楽は生活を楽しくする.
brought_about(Word, Verb) :-
    embedded(Word, adverbial),
    after_endings(Word, Verb),
    entry(Verb, 'する'),
    has_marked(Verb, 'を').

%% in_hand(Verb): a part of the body is its place, so 持つ is "hold", not "have":
%% 彼は手に本を持っている → 他在手里拿着书.
in_hand(Verb) :-
    depends(Word, Verb),
    marked_by(Word, 'に'),
    usually_a(Word, body).

%% absorbs(Verb): its Chinese contains one of its nouns, as 发烧 contains 熱: 彼は熱がある → 他发烧.
absorbs(Verb) :-
    chosen_pattern(Verb, Pattern),
    slot(Pattern, absorbed, _).

%% judged_activity(Word, Verb): the adjective says how the clause with の is done, which takes 得:
%% 彼は走るのが速い → 他跑得很快.
judged_activity(Word, Verb) :-
    kind(Word, nominaliser),
    depends(Word, Verb),
    marked_by(Word, 'が'),
    entry(Verb, Text),
    judging(Text, _).

%% tells_to(Verb): a verb of telling, with a clause in ように for what is to be done:
%% 私は彼に来るように言った → 我让他来.
tells_to(Verb) :-
    depends(Inner, Verb),
    feature(Inner, so_that),
    entry(Verb, Text),
    telling_verb(Text).

%% copula_chinese(Verb, Chinese): the Chinese for だ or です.
%% A place takes 在: トイレはどこですか → 厕所在哪里.
copula_chinese(Verb, '在') :-
    locates(Verb).
%% An age, an hour, a price or 怎么样 is a predicate with no verb: 私は二十歳です → 我二十岁.
copula_chinese(Verb, '') :-
    verbless(Verb).
%% A noun such as 出身 is a verb in Chinese: 彼は京都の出身だ.
copula_chinese(Verb, Chinese) :-
    verbal_complement(_, Verb, Chinese).
%% Anything else takes 是: 彼は医者です → 他是医生.
copula_chinese(Verb, '是') :-
    kind(Verb, copula),
    \+ locates(Verb),
    \+ verbless(Verb),
    \+ verbal_complement(_, Verb, _).

%% verbal_complement(Word, Verb, Chinese): the noun and the copula are this verb, whose object modifies the noun:
%% 彼は京都の出身だ.
verbal_complement(Word, Verb, Chinese) :-
    complement_noun(Word, Verb),
    entry(Word, Text),
    noun_as_predicate(Text, Chinese),
    modifies(_, Word, _).

%% The noun itself is not said again: 彼は京都の出身だ.
shortened(Word, '') :-
    verbal_complement(Word, _, _).

%% complement_noun(Word, Verb): the word is what this copula says of its subject: 彼は医者です → 他是医生.
complement_noun(Word, Verb) :-
    depends(Word, Verb),
    kind(Verb, copula),
    before_copula(Word).

%% locates(Verb): the copula says where its subject is.
%% With a pronoun of place: トイレはあそこです → 厕所在那里.
locates(Verb) :-
    complement_noun(Word, Verb),
    entry(Word, Text),
    place_pronoun(Text).
%% With a noun of position, but not one of direction: 銀行は駅の前です → 银行在车站前.
locates(Verb) :-
    complement_noun(Word, Verb),
    usually_a(Word, position),
    \+ usually_a(Word, direction).

%% なる with an age or a price has no verb: 私は二十歳になった → 我二十岁了.
construed(Verb, '') :-
    entry(Verb, 'なる'),
    depends(Word, Verb),
    marked_by(Word, 'に'),
    count_sort(Word, value).

%% verbless(Verb): the copula gives a measure and is not denied, so Chinese needs no 是: 私は二十歳です → 我二十岁.
verbless(Verb) :-
    complement_noun(Word, Verb),
    \+ feature(Verb, negative),
    measuring(Word).

%% Nor does it after a construction that ends in 是: 彼は子供にすぎない.
verbless(Verb) :-
    kind(Verb, copula),
    \+ locates(Verb),
    ending_part(_, Verb, _, Text),
    ends_in_copula(Text),
    \+ feature(Verb, negative).

%% measuring(Word): in Chinese it can be a predicate by itself.
%% An age, a price or another value: この本は千円です → 这本书一千日元.
measuring(Word) :-
    count_sort(Word, value).
%% A time by the clock: 今は三時です → 现在三点.
measuring(Word) :-
    unit(Word, _, count, Counter),
    clock_counter(Counter).
%% A word that asks how much, how, or what day: この本はいくらですか → 这本书多少钱.
measuring(Word) :-
    entry(Word, Text),
    verbless_word(Text).
