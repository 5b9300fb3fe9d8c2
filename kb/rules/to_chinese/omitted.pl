% Words that the Japanese leaves out, and how the order stage is told of them.

%% omitted(Verb, Pronoun, Rule): the Japanese leaves out the agent, and the Chinese says this pronoun.
%% The first main clause names the speaker or the hearer: お茶を飲みますか → 你喝茶吗.
omitted(Verb, Pronoun, 'omitted-agent') :-
    main_clause(Verb),
    \+ next_main(_, Verb),
    needs_person(Verb),
    \+ has_subject_phrase(Verb),
    \+ subject_follows(Verb),
    \+ opened_impersonally(Verb),
    understood(Verb, Pronoun).
%% A noun with the copula and no subject is said of 这: 大切な問題です.
omitted(Verb, Pronoun, 'omitted-agent') :-
    main_clause(Verb),
    \+ next_main(_, Verb),
    \+ next_main(Verb, _),
    zh_verb(Verb, '是'),
    complement_noun(Word, Verb),
    modifies(_, Word, _),
    \+ animate(Word),
    \+ chinese_case(_, Verb, agent),
    \+ chinese_case(_, Verb, topic),
    Pronoun = '这'.
source('omitted-agent', zhja, '').
fires('omitted-agent', 'お茶を飲みますか。', '飲み').
spares('omitted-agent', '彼はお茶を飲みますか。', '飲み').

%% subject_follows(Verb): a later clause names the topic, which serves this one too: 歌を聞いて、彼は泣いた.
subject_follows(Verb) :-
    main_clause(Verb),
    later_predicate(Verb, Later),
    main_clause(Later),
    depends(Word, Later),
    has_particle(Word, 'は').

%% opened_impersonally(Verb): a construction opens the clause, and needs nobody named: 手伝ってくれてありがとう.
opened_impersonally(Verb) :-
    ending_part(Word, Verb, open, _),
    \+ means(Word, 'sorry-that').

%% needs_person(Verb): someone does or feels it, and Chinese would say who: 学校へ行きます → 我去学校.
needs_person(Verb) :-
    chosen_pattern(Verb, Pattern),
    slot(Pattern, agent, Particle),
    subject_particle(Particle),
    \+ passive_verb(Verb),
    \+ impersonal(Verb, Pattern),
    \+ commanding(Verb),
    \+ feature(Verb, prepared),
    \+ general_leave(Verb),
    \+ no_doer(Verb).

%% general_leave(Verb): the clause allows it, to nobody in particular: ここで休んでもいい.
general_leave(Verb) :-
    feature(Verb, allowed),
    \+ feature(Verb, asking).

%% no_doer(Verb): the clause speaks of a time, a distance or a view, and of nobody in particular.
%% How long it is from one place to another: 家から駅まで十分歩きます → 从家走十分钟到车站.
no_doer(Verb) :-
    chinese_case(_, Verb, source),
    chinese_case(_, Verb, goal),
    chinese_case(_, Verb, quantity).
%% A thing is the topic, with a case: この製品には鉄を使う.
no_doer(Verb) :-
    depends(Word, Verb),
    has_particle(Word, 'は'),
    case_marked(Word),
    \+ animate(Word),
    \+ usually_a(Word, time),
    \+ usually_a(Word, place),
    \+ feature(Verb, asking).
%% A place is the topic of what people do there: 中国では中国語を話す.
no_doer(Verb) :-
    chinese_case(Word, Verb, place),
    has_particle(Word, 'は'),
    \+ feature(Verb, past),
    \+ feature(Verb, asking),
    \+ urging(Verb).
%% A condition holds for whoever meets it: 薬を飲めば、治る.
no_doer(Verb) :-
    feature(Verb, if),
    next_main(Verb, Next),
    \+ feature(Next, past),
    \+ urging(Next),
    \+ feature(Next, asking).
%% How things seem is seldom said of oneself: 疲れているみたいだ.
no_doer(Verb) :-
    feature(Verb, seeming).
%% Nor is what ね invites the hearer to agree with: 元気がないね.
no_doer(Verb) :-
    ending_of(Word, Verb),
    entry(Word, 'ね'),
    \+ feature(Verb, suggestion).
%% A time is the object: 今日は五日です.
no_doer(Verb) :-
    chinese_case(Word, Verb, patient),
    usually_a(Word, time).
%% A rule or an outcome holds for anyone: 右に曲がると、駅がある.
no_doer(Verb) :-
    feature(Verb, as_soon),
    \+ feature(_, past),
    \+ has_marked(Verb, 'を').
%% What can be seen at a place: 海に船が見える → 在海里看到船.
no_doer(Verb) :-
    chinese_case(_, Verb, place),
    entry(Verb, '見える').

%% impersonal(Verb, Pattern): the clause is complete in Chinese without a person.
%% An adjective that has no one who feels it: 寒いです → 很冷.
impersonal(Verb, Pattern) :-
    chosen_pattern(Verb, Pattern),
    japanese_adjective(Verb),
    \+ slot(Pattern, agent, 'は').
%% 有 with a place: 庭に猫がいる → 院子里有猫.
impersonal(Verb, Pattern) :-
    chosen_pattern(Verb, Pattern),
    chinese_case(_, Verb, place),
    zh_verb(Verb, '有').
%% やすい or にくい: 漢字は覚えにくい → 汉字很难背.
impersonal(Verb, Pattern) :-
    chosen_pattern(Verb, Pattern),
    feature(Verb, Feature),
    impersonal_feature(Feature).

% impersonal_feature(Feature): the endings that say how an action goes for anyone.
impersonal_feature(easy). impersonal_feature(hard). impersonal_feature('easy-to').
impersonal_feature('hard-to').

%% commanding(Verb): the clause is part of an order or a request, which names no agent.
%% Its own ending requests, commands or forbids: 座ってください → 请坐.
commanding(Verb) :-
    feature(Verb, Feature),
    command_feature(Feature).
%% The ending of a later clause does: 家に帰って、休んでください → 请回家，休息.
commanding(Verb) :-
    main_clause(Verb),
    feature(Later, Feature),
    Later > Verb,
    command_feature(Feature).

% command_feature(Feature): the moods that tell the hearer what to do.
command_feature(request). command_feature(command). command_feature(forbid). command_feature('let-me').
command_feature('not-allowed'). command_feature('remember-to'). command_feature('time-to').

%% has_subject_phrase(Verb): the clause has its subject already, or needs none.
%% It has an agent: 彼は行く → 他去.
has_subject_phrase(Verb) :-
    chinese_case(_, Verb, agent).
%% A person is its topic: 彼は体は大きい.
has_subject_phrase(Verb) :-
    chinese_case(Word, Verb, topic),
    animate(Word).
%% It has a phrase with が that is not its object: 犬が走る → 狗跑.
has_subject_phrase(Verb) :-
    argument(Word, Verb, 'が'),
    \+ slot_case(Word, Verb, patient),
    \+ slot_case(Word, Verb, absorbed).
%% A phrase with が names the weather or the like, even as an object: 雨が降る → 下雨.
has_subject_phrase(Verb) :-
    argument(Word, Verb, 'が'),
    usually_a(Word, nature).
%% Its topic is a date, and the verb acts on nothing: 三月は二月の次に来る.
has_subject_phrase(Verb) :-
    depends(Word, Verb),
    has_particle(Word, 'は'),
    \+ case_marked(Word),
    \+ has_marked(Verb, 'を'),
    \+ chinese_case(Word, Verb, topic),
    \+ chinese_case(Word, Verb, patient),
    kind(Word, count).
%% The verb tells of what happens by itself: 九時に始まります → 九点开始.
has_subject_phrase(Verb) :-
    entry(Verb, Text),
    happening_verb(Text).

%% understood(Verb, Pronoun): who is meant, if the clause names no agent.
%% A suggestion means both speaker and hearer: 行きましょう → 我们去吧.
understood(Verb, '我们') :-
    feature(Verb, suggestion).
%% A question or advice means the hearer: お茶を飲みますか → 你喝茶吗.
understood(Verb, '你') :-
    addressed(Verb),
    \+ feature(Verb, suggestion).
%% Anything else means the speaker: 学校へ行きます → 我去学校.
understood(Verb, '我') :-
    main_clause(Verb),
    \+ addressed(Verb),
    \+ feature(Verb, suggestion).

%% addressed(Verb): this main clause, or a later one, asks or advises the hearer: 休んだほうがいい → 你最好休息.
addressed(Verb) :-
    main_clause(Verb),
    feature(Later, Feature),
    Later >= Verb,
    main_clause(Later),
    to_hearer(Feature),
    \+ asks_for_self(Later).
%% So does one that ends in の and a question mark: どこへ行くの？
addressed(Verb) :-
    main_clause(Verb),
    unit(Mark, _, mark, '?'),
    in_reach(Verb, Mark),
    \+ asks_for_self(Verb).

%% asks_for_self(Verb): the question is about what the speaker may or should do: 窓を開けてもいいですか.
asks_for_self(Verb) :-
    feature(Verb, asking),
    feature(Verb, Feature),
    own_question(Feature).

% own_question(Feature): the endings with which a question asks for leave or advice.
own_question(allowed). own_question('enough-to'). own_question(obliged). own_question(ought).

% to_hearer(Feature): the moods of a sentence that is about the hearer.
to_hearer(asking). to_hearer(better). to_hearer(needless). to_hearer(ought). to_hearer('had-better').
to_hearer('should-not'). to_hearer('why-not'). to_hearer('no-need').

%% added(Phrase, Verb, Case, Chinese): the clause gains a phrase that no Japanese phrase stands for.
%% Phrase is the position of the ending that it renders, or a number outside the sentence. mood.pl has more clauses.
%% The agent that was left out: 学校へ行きます → 我去学校.
added(Phrase, Verb, agent, Pronoun) :-
    omitted(Verb, Pronoun, _),
    Phrase is 0 - Verb.

%% てほしい with nobody named is said to the hearer: 早く来てほしい.
added(Phrase, Verb, causee, '你') :-
    feature(Verb, 'want-other'),
    \+ chinese_case(_, Verb, causee),
    Phrase is Verb + 18000.

%% Someone who is told not to make another act is told so for the speaker: 待たせないでください.
added(Phrase, Verb, causee, '我') :-
    feature(Verb, causing),
    commanding(Verb),
    \+ chinese_case(_, Verb, causee),
    \+ chinese_case(_, Verb, patient),
    Phrase is Verb + 18000.
%% That 你 needs no 让: 早く来てほしい.
special_preposition(Phrase, Verb, '') :-
    added(Phrase, Verb, causee, '你').

%% The order stage treats an added phrase like any other, with a case and a text: 大切な問題です.
case_of(Phrase, Verb, Case) :-
    added(Phrase, Verb, Case, _).
says(Phrase, Text) :-
    added(Phrase, _, _, Text).
%% It is also told the Chinese of each word that is a phrase by itself: 彼はゆっくり歩く → 他慢慢地走.
says(Word, Text) :-
    chinese_of(Word, Text, _),
    \+ predicate_word(Word),
    \+ modifies(_, Word, _),
    \+ kind(Word, count).
%% So it is of an adverb that another grades: 彼はとてもゆっくり歩く.
says(Word, Text) :-
    chinese_of(Word, Text, _),
    kind(Word, adverb),
    modifies(_, Word, prefix).
zh_piece(Phrase, 0, 0, Text) :-
    added(Phrase, _, _, Text).
