% The Japanese order of a clause, and what a second verb is to the first: next in a series, purpose or content.
% The Chinese order before the verb is kept. Objects, counts and manner come next, and the verb last.

%% The phrases before the verb keep their Chinese order: 我明天在家看书.
ja_child(Verb, 10, Word, Word) :-
    attached(Word, Verb, Relation),
    phrase_relation(Relation),
    Word < Verb,
    \+ noun_adverb(Word),
    \+ close_to_verb(Word, Verb),
    \+ said_by_ending(Word),
    \+ needless_pronoun(Word),
    \+ absorbed_second(Word).
%% Objects and the other phrases after the verb come next, before the Japanese verb: 我买书.
ja_child(Verb, 20, Word, Word) :-
    attached(Word, Verb, Relation),
    phrase_relation(Relation),
    Word > Verb,
    \+ close_to_verb(Word, Verb),
    \+ said_by_ending(Word),
    \+ follows_verb(Word, Verb),
    \+ needless_pronoun(Word),
    \+ absorbed_second(Word),
    \+ describes_object(Word, _).
%% Manner, counts and degree stand right before the verb, 新聞を二回読んだ: 他玩儿了一会儿.
ja_child(Verb, 75, Word, Word) :-
    close_to_verb(Word, Verb),
    \+ softener(Word),
    \+ said_by_ending(Word).
%% A second verb that follows in Japanese comes after the first one's ending: 我吃了饭就去.
ja_child(Verb, 300, Word, Word) :-
    follows_verb(Word, Verb).

%% softener(Word): 一下 before an object says nothing of time, and has no Japanese: 我介绍一下我的朋友.
softener(Word) :-
    attached(Word, Verb, quantity),
    leaf_text(Word, '一下'),
    has_dependent(Verb, object).

%% noun_adverb(Word): it stands before a noun or a count, as one of its modifiers: 大约十个人来了.
noun_adverb(Word) :-
    attached(Word, Head, Relation),
    before_head(Relation),
    \+ tree_verb(Head).

% phrase_relation(Relation): the dependents of a verb that are phrases in Japanese too, and not endings.
phrase_relation(subject). phrase_relation(topic). phrase_relation(theme). phrase_relation(time).
phrase_relation(adjunct). phrase_relation(adverb). phrase_relation(link). phrase_relation(manner).
phrase_relation(quantity). phrase_relation(object). phrase_relation(second_object). phrase_relation(clause).
phrase_relation(then). phrase_relation(state). phrase_relation(cue).

%% close_to_verb(Word, Verb): the phrase stands right before the Japanese verb, after its objects.
%% A manner, a count or a complement with 得, 速く走る: 他跑得很快.
close_to_verb(Word, Verb) :-
    attached(Word, Verb, Relation),
    close_relation(Relation),
    \+ follows_verb(Word, Verb),
    \+ lends(Verb, _).
%% A result that becomes an adverb, 短く切る: 他把头发剪短了.
close_to_verb(Word, Verb) :-
    attached(Word, Verb, result),
    described_result(Word).
%% An adverb of degree, 音楽が非常に好きだ: 我非常喜欢音乐.
close_to_verb(Word, Verb) :-
    attached(Word, Verb, adverb),
    leaf_text(Word, Text),
    degree_adverb(Text),
    \+ lends(Verb, _),
    \+ set_verb(Verb, 'だ').
%% 再 goes with the count that follows the verb: 再往上挂一点儿.
close_to_verb(Word, Verb) :-
    attached(Word, Verb, adverb),
    leaf_text(Word, '再'),
    has_dependent(Verb, quantity).

%% The adverb of a cue that follows its verb: 他高兴极了.
close_to_verb(Word, Verb) :-
    attached(Word, Verb, cue),
    Word > Verb.

% close_relation(Relation): the dependents that say how, or how much.
close_relation(manner). close_relation(quantity). close_relation(state).

%% follows_verb(Next, Verb): a second verb that also comes second in Japanese.
%% The verb to which the first lends an ending: 妈妈让我吃蔬菜.
follows_verb(Next, Verb) :-
    lends(Verb, Next).
%% The next of a series: 我吃了饭就去.
follows_verb(Next, Verb) :-
    in_series(Verb, Next).

%% in_series(Verb, Next): the two verbs are told one after the other, as in 食べて行く.
%% A second verb that is no purpose, content or description: 我吃了饭就去.
in_series(Verb, Next) :-
    second_verb(Verb, Next),
    \+ lends(Verb, _),
    \+ goes_to_do(Verb, _),
    \+ content_of(Next, Verb, _, _),
    \+ describes_object(Next, _).
%% A verb joined by a conjunction: 你喝茶还是喝咖啡？
in_series(Verb, Next) :-
    attached(Next, Verb, conjunct),
    tree_verb(Verb).
%% A verb after 得, which says what came of the first: 他高兴得跳起来了.
in_series(Verb, Next) :-
    attached(Next, Verb, state),
    category(Next, v).
%% A clause after 得: 他说得我很高兴.
in_series(Verb, Next) :-
    attached(Next, Verb, state),
    has_dependent(Next, subject).

%% goes_to_do(Verb, Next): the second verb is the purpose of coming or going, 買いに行く: 我去商店买东西.
goes_to_do(Verb, Next) :-
    second_verb(Verb, Next),
    leaf_text(Verb, Text),
    motion_verb(Text),
    \+ lends(Verb, _),
    \+ has_dependent(Next, subject).

%% content_of(Inner, Verb, Mood, Closing): a clause that is said, known or asked for, its form, and what closes it.
%% What is said or thought takes と: 他说他很忙.
content_of(Inner, Verb, plain, 'と') :-
    attached(Inner, Verb, clause),
    leaf_text(Verb, Text),
    quoting_verb(Text),
    \+ asks_inside(Inner),
    \+ lends(Verb, _).
%% An indirect question takes か: 我知道他去哪儿.
content_of(Inner, Verb, predicative, 'か') :-
    attached(Inner, Verb, clause),
    leaf_text(Verb, Text),
    takes_clause(Verb),
    asks_inside(Inner),
    \+ liking_verb(Text).
%% What is liked or feared takes のが: 我喜欢看书.
content_of(Inner, Verb, attributive, 'のが') :-
    attached(Inner, Verb, clause),
    leaf_text(Verb, Text),
    liking_verb(Text).
%% Any other fact that is known or seen takes ことを: 我知道他是老师.
content_of(Inner, Verb, attributive, Closing) :-
    attached(Inner, Verb, clause),
    leaf_text(Verb, Text),
    takes_clause(Verb),
    \+ quoting_verb(Text),
    \+ liking_verb(Text),
    \+ asks_inside(Inner),
    fact_closing(Verb, Closing).
%% What someone is told or asked after an object is content too: 他告诉我他很忙.
content_of(Inner, Verb, plain, 'と') :-
    told_clause(Inner, Verb),
    \+ asks_inside(Inner).
%% So is what someone thinks of a person: 他觉得我爱她.
content_of(Inner, Verb, plain, 'と') :-
    thought_of(_, Inner, Verb).
%% A question there takes か: 他问我去哪儿.
content_of(Inner, Verb, predicative, 'か') :-
    told_clause(Inner, Verb),
    asks_inside(Inner).
%% What one sees or hears someone do takes のを: 他阻止弟弟靠近火炉.
content_of(Inner, Verb, attributive, 'のを') :-
    attached(Inner, Verb, then),
    leaf_text(Verb, Text),
    perceiving_verb(Text),
    \+ dependent_text(Inner, adverb, '就').
%% So does what someone is taught to do: 老师教我们说汉语.
content_of(Inner, Verb, attributive, 'ことを') :-
    attached(Inner, Verb, then),
    leaf_text(Verb, '教').
%% What someone is asked to do takes ように: 老师劝我们学习汉语.
content_of(Inner, Verb, attributive, 'ように') :-
    attached(Inner, Verb, then),
    leaf_text(Verb, Text),
    pivot_object(Text),
    Text \= '教',
    \+ told_clause(Inner, Verb),
    \+ perceiving_verb(Text),
    \+ lends(Verb, _).

%% thought_of(Word, Inner, Verb): the object of a verb of thinking is the subject of the next: 他觉得我爱她.
thought_of(Word, Inner, Verb) :-
    attached(Inner, Verb, then),
    attached(Word, Verb, object),
    leaf_text(Verb, Text),
    thinking_verb(Text).

%% told_clause(Inner, Verb): the second verb has its own subject or asks, after a verb of telling: 他告诉我他很忙.
told_clause(Inner, Verb) :-
    attached(Inner, Verb, then),
    leaf_text(Verb, Text),
    telling_word(Text),
    states_a_thing(Inner).

%% states_a_thing(Verb): the clause is no act that is asked for.
%% It has a subject: 他告诉我他很忙.
states_a_thing(Verb) :-
    has_dependent(Verb, subject).
%% It asks: 他问我去哪儿.
states_a_thing(Verb) :-
    asks_inside(Verb).

%% takes_clause(Verb): the verb after this one is its object, and no next action.
%% It is a verb of saying, knowing or the like: 我知道他是老师.
takes_clause(Verb) :-
    leaf_text(Verb, Text),
    clause_verb(Text),
    \+ lends(Verb, _).
%% Its Japanese takes an object, and nothing marks it as done: 他酷爱游泳.
takes_clause(Verb) :-
    has_dependent(Verb, clause),
    slot_particle(Verb, patient, _),
    leaf_text(Verb, Text),
    characters(Verb, Length),
    Length > 1,
    \+ motion_verb(Text),
    \+ liheci(Text, _, _, _, _, _),
    \+ written_aspect(Verb, '着'),
    \+ written_passive(Verb),
    \+ written_with_ba(Verb).
%% It is 是, after a subject that is no person: 问题是他没有钱.
takes_clause(Verb) :-
    equates_clause(Verb).

%% fact_closing(Verb, Closing): what makes a noun of the clause that the verb takes.
%% のを for what is seen or heard: 我看见他在看书.
fact_closing(Verb, 'のを') :-
    leaf_text(Verb, Text),
    perceiving_verb(Text).
%% こと with the particle that the verb asks for: 我注意到他很忙.
fact_closing(Verb, Closing) :-
    leaf_text(Verb, Text),
    \+ perceiving_verb(Text),
    slot_particle(Verb, patient, Particle),
    koto_with(Particle, Closing).
%% こと alone, before the copula: 问题是他没有钱.
fact_closing(Verb, 'こと') :-
    equates_clause(Verb).
%% ことを, where no pattern tells: 他一边走一边唱.
fact_closing(Verb, 'ことを') :-
    leaf_text(Verb, Text),
    has_dependent(Verb, clause),
    \+ perceiving_verb(Text),
    \+ equates_clause(Verb),
    \+ koto_slot(Verb).

%% koto_slot(Verb): its pattern marks the object with a particle that こと can take: 我知道他是老师.
koto_slot(Verb) :-
    slot_particle(Verb, patient, Particle),
    koto_with(Particle, _).

%% asks_inside(Verb): the verb's own clause is a question, with no need of 吗.
%% It has a question word that does not mean "any": 你去哪儿？
asks_inside(Verb) :-
    attached(Word, Verb, _),
    question_leaf(Word),
    \+ none_such(Word, Verb),
    \+ some_or_any(Word, _),
    \+ a_few(Word).
%% One of its phrases holds such a word: 我知道他买什么书.
asks_inside(Verb) :-
    attached(Noun, Verb, _),
    \+ tree_verb(Noun),
    attached(Word, Noun, _),
    question_leaf(Word),
    \+ some_or_any(Word, _),
    \+ a_few(Word).
%% It has 是否 or its like: 我不知道他是否来.
asks_inside(Verb) :-
    cue_of(_, Verb, whether).
%% The question word is itself the predicate: 你知道他妹妹几岁吗？
asks_inside(Verb) :-
    question_leaf(Verb),
    has_dependent(Verb, theme),
    attached(Verb, _, clause).
%% The verb to which it lends its meaning asks: 我知道他是怎么来的.
asks_inside(Verb) :-
    cleft_verb(Verb, Next),
    attached(Word, Next, _),
    question_leaf(Word).
%% The verb is doubled round a negation: 你去不去？
asks_inside(Verb) :-
    tree_leaf(Verb, Last, _),
    doubled(Verb, Last, Infix),
    inner_negation(Infix).

%% The closing follows the clause's verb, 忙しいと: 他说他很忙.
ja_piece(Inner, 350, 0, Closing) :-
    content_of(Inner, _, _, Closing).
%% 还是 between two verbs is それとも: 你喝茶还是喝咖啡？
ja_piece(Next, 5, 0, 'それとも') :-
    attached(Next, Verb, conjunct),
    tree_verb(Verb),
    dependent_text(Next, conjunction, '还是').
%% The purpose of going takes に: 我去商店买东西.
ja_piece(Next, 350, 0, 'に') :-
    goes_to_do(_, Next).

%% nominalised(Verb): the verb phrase stands where a noun would: 学汉语很难.
nominalised(Verb) :-
    tree_verb(Verb),
    attached(Verb, _, Relation),
    noun_relation(Relation),
    \+ lends(_, Verb).

% noun_relation(Relation): the places in a clause that are a noun's.
noun_relation(subject). noun_relation(object). noun_relation(second_object). noun_relation(topic).
noun_relation(adjunct).

%% Such a phrase takes の, except after a preposition that has a form for clauses: 学汉语很难.
ja_piece(Verb, 350, 0, 'の') :-
    nominalised(Verb),
    \+ clause_marker(Verb, _).

%% clause_marker(Verb, Particle): a preposition before a verb phrase has this Japanese: 他为了学汉语去北京.
clause_marker(Verb, Particle) :-
    tree_verb(Verb),
    attached(Marker, Verb, preposition),
    Marker < Verb,
    leaf_text(Marker, Text),
    clause_particle(Text, Particle),
    \+ cued_phrase(Verb, _).

%% It is the particle of the phrase: 他为了学汉语去北京.
set_particle(Verb, Particle) :-
    clause_marker(Verb, Particle).
