% Two Chinese verbs that make one Japanese predicate: causatives, requests, means, 是…的, and 有 with a second verb.

%% lends(Verb, Next): the verb has no Japanese of its own, and is said by a particle or an ending of the next.
%% 让 and 叫 are the causative, 食べさせる: 妈妈让我吃蔬菜.
lends(Verb, Next) :-
    second_verb(Verb, Next),
    leaf_text(Verb, Text),
    causative_verb(Text).
%% 请 with no subject is ください: 请坐在这儿.
lends(Verb, Next) :-
    second_verb(Verb, Next),
    leaf_text(Verb, '请'),
    \+ someone_asks(Verb).
%% A verb of riding or using is で: 我坐飞机去北京.
lends(Verb, Next) :-
    attached(Next, Verb, then),
    leaf_text(Verb, Text),
    vehicle_verb(Text),
    \+ joined_preposition(Verb, _).
%% 开始 and 准备 are 始める and つもりだ: 他开始学习汉语.
lends(Verb, Next) :-
    attached(Next, Verb, clause),
    leaf_text(Verb, Text),
    aspectual_verb(Text, _).
%% The 是 of 是…的 is left out: 我是去年来的.
lends(Verb, Next) :-
    cleft_verb(Verb, Next).
%% 感到 adds nothing to an adjective of feeling: 我感到高兴.
lends(Verb, Next) :-
    leaf_text(Verb, Text),
    sensing_verb(Text),
    attached(Next, Verb, clause),
    category(Next, a),
    \+ has_dependent(Next, subject).
%% 来 after 用 and its like only leads on to the aim: 我请他来帮忙.
lends(Verb, Next) :-
    leaf_text(Verb, '来'),
    attached(Next, Verb, clause),
    \+ tree_root(Verb),
    second_verb(_, Verb).
%% So is the 有 of 有人 before a verb: 有人找你.
lends(Verb, Next) :-
    having(Verb),
    attached(Next, Verb, then),
    attached(Word, Verb, object),
    living_thing(Word),
    \+ animate_subject(Verb).
%% So is a 有 that only brings in a clause, or a measure of its adjective: 有许多孩子在玩.
lends(Verb, Next) :-
    leaf_text(Verb, '有'),
    attached(Next, Verb, clause).

%% lets_us(Verb): 让我们 with no subject only proposes: 让我们去公园吧.
lets_us(Verb) :-
    tree_root(Verb),
    leaf_text(Verb, '让'),
    \+ has_dependent(Verb, subject),
    \+ later_root(Verb),
    dependent_text(Verb, object, '我们'),
    second_verb(Verb, _).

%% someone_asks(Verb): 请 has a person other than the hearer for its subject, and so reports: 我请他吃饭.
someone_asks(Verb) :-
    animate_subject(Verb),
    attached(Word, Verb, subject),
    leaf_text(Word, Text),
    \+ hearer(Text),
    Text \= '大家'.

%% animate_subject(Verb): its subject can act: 我有朋友帮忙.
animate_subject(Verb) :-
    attached(Word, Verb, subject),
    living_thing(Word).

%% describes_object(Next, Word): the verb after 有 and its object describes that object, 見る時間: 我没有时间看电视.
describes_object(Next, Word) :-
    having(Verb),
    attached(Next, Verb, then),
    category(Next, v),
    attached(Word, Verb, object),
    \+ lends(Verb, _).

%% A verb that describes an object stands before it: 我没有时间看电视.
ja_child(Word, 5, Next, Next) :-
    describes_object(Next, Word).

%% A verb that describes an object is attributive: 我没有时间看电视.
place_mood(Next, attributive) :-
    describes_object(Next, _).

%% second_verb(Verb, Next): Next heads a verb phrase or a clause that follows Verb and depends on it: 我去买书.
second_verb(Verb, Next) :-
    attached(Next, Verb, Relation),
    following_relation(Relation),
    tree_verb(Verb).

% following_relation(Relation): a second verb follows the first one's object, or is itself its object.
following_relation(then). following_relation(clause).

%% cleft_verb(Verb, Next): 是 only stresses the verb Next, or its circumstances.
%% 是…的 round a verb: 我是去年来的.
cleft_verb(Verb, Next) :-
    leaf_text(Verb, '是'),
    attached(Next, Verb, object),
    tree_verb(Next),
    has_dependent(Next, de).
%% 是 before a verb phrase or a clause, with no 的 of its own: 他是喜欢音乐.
cleft_verb(Verb, Next) :-
    leaf_text(Verb, '是'),
    attached(Next, Verb, clause),
    \+ equates_clause(Verb).

%% equates_clause(Verb): 是 says that an aim, a problem or the like is this whole clause: 问题是他没有钱.
equates_clause(Verb) :-
    leaf_text(Verb, '是'),
    attached(Next, Verb, clause),
    category(Next, _),
    attached(Subject, Verb, subject),
    noun_is(Subject, abstract),
    says_an_event(Next).

%% says_an_event(Verb): the predicate is more than a quality of the subject before 是.
%% It is a verb: 他的目标是当老师.
says_an_event(Verb) :-
    category(Verb, v).
%% It has a subject of its own: 问题是这本书太贵.
says_an_event(Verb) :-
    has_dependent(Verb, subject).
