% The frame that the order stage arranges: the Chinese case of each phrase, its preposition, and what else bears on
% its place. With that stage it does step (4) of Yang, Murakami et al., section 3, which fills the Chinese pattern.

%% chinese_case(Word, Verb, Case): the case of the phrase in the Chinese sentence.
%% Most phrases keep their case. A noun that the Chinese verb contains has none: 彼は窓を開ける → 他打开窗户.
chinese_case(Word, Verb, Case) :-
    has_role(Word, Verb, Case, _),
    Case \= absorbed,
    \+ recast(Word, Verb, _).
chinese_case(Word, Verb, Case) :-
    recast(Word, Verb, Case).

%% recast(Word, Verb, Case): Chinese says the phrase in this other case.
%% What something is turned into is a goal, joined to the verb: 私は日本語を中国語に翻訳する → 我把日语翻译成汉语.
recast(Word, Verb, goal) :-
    has_role(Word, Verb, role, 'case-by-pattern'),
    \+ marked_by(Word, 'として'),
    \+ zh_verb_is(Verb, two_objects).
%% So is what someone is called, where a verb of two objects has its patient:
%% 人々はこの町を古都と呼ぶ → 人们把这座城市叫作古城.
recast(Word, Verb, goal) :-
    has_role(Word, Verb, role, 'case-by-pattern'),
    zh_verb_is(Verb, two_objects),
    has_role(_, Verb, patient, _).
%% A purpose with に, by a verb of motion, is a second verb. No shipped pattern of 去 or 来 has such a slot.
recast(Word, Verb, then) :-
    has_role(Word, Verb, purpose, _),
    motion(Verb),
    marked_by(Word, 'に').
%% A way with へ is a direction, not a place reached: 彼は北へ行く → 他向北去.
recast(Word, Verb, direction) :-
    has_role(Word, Verb, Case, _),
    Case \= direction,
    marked_by(Word, 'へ'),
    toward(Word).
%% A phrase with について is the object of a transitive verb that has no other: 私は歴史について研究する → 我研究历史.
recast(Word, Verb, patient) :-
    has_role(Word, Verb, scope, _),
    marked_by(Word, 'について'),
    \+ has_role(_, Verb, patient, _),
    \+ zh_verb_is(Verb, intransitive),
    \+ japanese_adjective(Verb),
    \+ has_particle(Word, 'は').
%% A clause whose manner is judged is the activity before 得: 彼は走るのが速い → 他跑得很快.
recast(Word, Verb, activity) :-
    judged_activity(Word, Verb).
%% Where someone new turns up is a place, which opens the sentence: 教室に学生が二人来た → 教室来了两个学生.
recast(Word, Verb, place) :-
    arrival(Word, Verb).
%% An object with は stays in front as a topic, unless it asks something: この本は読みました → 这本书我看了.
recast(Word, Verb, topic) :-
    has_role(Word, Verb, patient, _),
    marked_by(Word, 'は'),
    \+ passive_verb(Verb),
    \+ japanese_adjective(Verb),
    voiced(Word, Verb, 'を'),
    \+ kind(Word, nominaliser),
    \+ asks_anything(Word).
%% A time limit of a lasting action follows it, with 到: 私は五時まで働く.
recast(Word, Verb, goal) :-
    has_role(Word, Verb, time_limit, _),
    \+ has_role(_, Verb, patient, _),
    \+ has_role(_, Verb, absorbed, _),
    \+ japanese_adjective(Verb),
    \+ kind(Verb, copula),
    \+ feature(Verb, negative).
%% What happens follows its verb where it is unknown: 何が起こりましたか.
recast(Word, Verb, patient) :-
    has_role(Word, Verb, agent, _),
    zh_verb(Verb, Text),
    occurring_verb(Text),
    noun_sense_of(Word, '什么', _, 1),
    \+ has_role(_, Verb, patient, _).
%% A phrase with については is a topic: 彼の過去については何も知らない.
recast(Word, Verb, topic) :-
    has_role(Word, Verb, scope, _),
    marked_by(Word, 'について'),
    has_particle(Word, 'は').
%% A count with も, under a negation, stands before the verb: 私は一日も休まない.
recast(Word, Verb, adverb) :-
    has_role(Word, Verb, quantity, _),
    feature(Verb, negative),
    has_particle(Word, 'も').

%% toward(Word): it names a way to go, not a place to reach.
%% A noun of direction: 彼は北へ行く → 他向北去.
toward(Word) :-
    usually_a(Word, direction).
%% 方, 方向 or 前: 彼は前へ進む → 他向前走.
toward(Word) :-
    entry(Word, Text),
    way_word(Text).

%% arrival(Place, Verb): someone new, and counted, turns up at a place that is named first:
%% 教室に学生が二人来た → 教室来了两个学生.
arrival(Place, Verb) :-
    has_role(Thing, Verb, agent, _),
    marked_by(Thing, 'が'),
    modifies(_, Thing, count),
    has_role(Place, Verb, Case, _),
    Place < Thing,
    arrival_case(Case),
    usually_a(Place, place),
    \+ has_marked(Verb, 'を'),
    \+ zh_verb_is(Verb, state).

% arrival_case(Case): the cases that the place of an arrival may have in the Japanese pattern.
arrival_case(patient). arrival_case(goal). arrival_case(source). arrival_case(place).

%% An arrival presents its subject after the verb, which is order E: 教室に学生が二人来た → 教室来了两个学生.
presents(Verb) :-
    arrival(_, Verb).

%% A phrase with も stands before its 也 or 都, whatever its case: 彼は誰に対しても優しい.
moved(Word, Verb, 406, 'before-also') :-
    chinese_case(Word, Verb, Case),
    late_case(Case),
    has_particle(Word, 'も'),
    \+ zh_verb_is(Verb, two_objects),
    \+ ahead_of_subject(Word, Verb).
source('before-also', zhja, '').
fires('before-also', '彼は誰に対しても優しい。', '誰').
spares('before-also', '彼は私に対して優しい。', '私').

% late_case(Case): the cases that would otherwise follow an adverb of scope, and that no other rule moves.
late_case(scope). late_case(companion). late_case(recipient). late_case(basis). late_case(instrument).

%% ahead_of_subject(Word, Verb): the phrase precedes the subject, and may stay there: この点についても彼は正しい.
ahead_of_subject(Word, Verb) :-
    chinese_case(Word, Verb, _),
    chinese_case(Subject, Verb, agent),
    Word < Subject.

%% plain_scope(Word): the phrase is a scope that stays after the subject.
%% A scope that is not marked by について never moves before the subject: 私にとって日本語は難しい → 日语对我来说很难.
plain_scope(Word) :-
    chinese_case(Word, _, scope),
    \+ marked_by(Word, 'について').

%% The object of a past event is a known thing, which 把 may take: 私は彼に本を渡した → 我把书交给了他.
pointed_at(Word) :-
    chinese_case(Word, Verb, patient),
    feature(Verb, past).
%% So is a noun with a determiner: 私は彼にこの本を渡す → 我把这本书交给他.
pointed_at(Word) :-
    modifies(_, Word, determiner).

%% A verb that takes its object to a goal disposes of it, whatever the lexicon says: 彼は本を床に落とした.
disposes(Verb) :-
    chinese_case(Word, Verb, patient),
    marked_by(Word, 'を'),
    chinese_case(Goal, Verb, goal),
    marked_by(Goal, 'に').

%% The order stage reads the cases, and the Chinese of each predicate: 塩はいらないよ.
case_of(Word, Verb, Case) :-
    chinese_case(Word, Verb, Case).
frame(Verb, Chinese) :-
    zh_verb(Verb, Chinese).
%% A predicate with no translation stays in Japanese: 彼はググる → 他ググる.
frame(Verb, Text) :-
    predicate_word(Verb),
    entry(Verb, Text),
    \+ zh_verb(Verb, _).

%% After 希望, the one who is to act needs no 让: 私は彼に来てほしい.
special_preposition(Word, Verb, '') :-
    chinese_case(Word, Verb, causee),
    feature(Verb, 'want-other').
%% A quality or an amount by which a thing is done takes 以: 彼は安い値段で本を売る.
special_preposition(Word, Verb, '以') :-
    chinese_case(Word, Verb, instrument),
    marked_by(Word, 'で'),
    usually_a(Word, Class),
    measure_class(Class),
    \+ kind(Word, count).
%% A topic with について takes 关于: 彼の過去については何も知らない.
special_preposition(Word, Verb, '关于') :-
    recast(Word, Verb, topic),
    marked_by(Word, 'について').
%% The place within which a thing is the most has no 在: これは日本で一番高い山だ.
special_preposition(Word, Verb, '') :-
    chinese_case(Word, Verb, place),
    bare_modifier(Verb).
%% A companion takes 和: 私は友達と映画を見る.
special_preposition(Word, Verb, '和') :-
    chinese_case(Word, Verb, companion),
    marked_by(Word, 'と').
%% Someone who only stands to gain takes 为: 私は家族のために働く.
special_preposition(Word, Verb, '为') :-
    chinese_case(Word, Verb, purpose),
    marked_by(Word, 'ために'),
    animate(Word).
%% What something is turned into takes 成: 私は日本語を中国語に翻訳する → 我把日语翻译成汉语.
special_preposition(Word, Verb, '成') :-
    recast(Word, Verb, goal),
    \+ naming(Verb),
    \+ has_role(Word, Verb, time_limit, _).
%% What someone is chosen or named as takes 为: 私たちは彼を会長に選ぶ → 我们把他选为会长.
special_preposition(Word, Verb, '为') :-
    recast(Word, Verb, goal),
    naming(Verb),
    \+ zh_verb(Verb, '叫'),
    \+ has_role(Word, Verb, time_limit, _).
%% After 叫 it takes 作: 人々はこの町を古都と呼ぶ → 人们把这座城市叫作古城.
special_preposition(Word, Verb, '作') :-
    recast(Word, Verb, goal),
    zh_verb(Verb, '叫').
%% A vehicle that one sits in takes 坐: 私はバスで行く → 我坐公交车去.
special_preposition(Word, Verb, '坐') :-
    chinese_case(Word, Verb, means),
    usually_a(Word, vehicle),
    \+ usually_a(Word, cycle).
%% One that is ridden astride takes 骑: 私は自転車で行く → 我骑自行车去.
special_preposition(Word, Verb, '骑') :-
    chinese_case(Word, Verb, means),
    usually_a(Word, cycle).
%% のように is 像: 彼は魚のように泳ぐ → 他像鱼一样游泳.
special_preposition(Word, Verb, '像') :-
    chinese_case(Word, Verb, manner),
    marked_by(Word, 'ように').
%% から with an adjective gives a distance, and is 离: 家は駅から遠い → 家离车站很远.
special_preposition(Word, Verb, '离') :-
    chinese_case(Word, Verb, source),
    japanese_adjective(Verb).
%% The person from whom one borrows, learns or asks takes 向: 私は友達からお金を借りる → 我向朋友借钱.
special_preposition(Word, Verb, '向') :-
    chinese_case(Word, Verb, source),
    usually_a(Word, person),
    zh_verb(Verb, Text),
    asking_for(Text).

%% Any other person who is a source becomes a place, with 那儿: 私は友達から本を買う → 我从朋友那儿买书.
zh_piece(Word, 80, 0, '那儿') :-
    chinese_case(Word, Verb, source),
    usually_a(Word, person),
    zh_verb(Verb, Text),
    \+ asking_for(Text),
    \+ japanese_adjective(Verb).

% measure_class(Class): the classes of noun that give the terms of an action, and are no tools.
measure_class(quantity). measure_class(attribute). measure_class(character).

%% naming(Verb): its Chinese gives someone a name or an office: 私たちは彼を会長に選ぶ → 我们把他选为会长.
naming(Verb) :-
    zh_verb(Verb, Text),
    naming_verb(Text).

%% A place that で marks is only the scene, whatever the verb: 私は部屋で寝る → 我在房间里睡觉.
scene_only(Word) :-
    chinese_case(Word, _, place),
    marked_by(Word, 'で').
%% So is a place that を marks, through which one moves: 私は公園を散歩する → 我在公园散步.
scene_only(Word) :-
    chinese_case(Word, Verb, place),
    marked_by(Word, 'を'),
    zh_verb(Verb, _).

%% A place that に marks is where something comes to rest: 彼は椅子に座る → 他坐在椅子上.
surface_place(Word) :-
    chinese_case(Word, _, place),
    marked_by(Word, 'に').

%% An adjective describes, so that a basis would be compared with 比: この本は高い → 这本书很贵.
describes(Verb) :-
    japanese_adjective(Verb).
%% So does any predicate with より: 彼は私より太っている → 他比我胖.
describes(Verb) :-
    has_marked(Verb, 'より').
%% And one with ほど, if it is denied: 私は兄ほど金をもっていない.
describes(Verb) :-
    has_marked(Verb, 'ほど'),
    feature(Verb, negative).

%% A phrase with の or こと is a clause, which 把 cannot take: 私は彼が来ることを知っている → 我知道他来.
clausal(Word) :-
    kind(Word, nominaliser).

%% A counted noun with no determiner is indefinite: 私は本を三冊買う → 我买三本书.
indefinite(Word) :-
    modifies(_, Word, count),
    \+ modifies(_, Word, determiner).
%% So is a question word: あなたは何を買いますか → 你买什么.
indefinite(Word) :-
    asks_anything(Word).

%% A count of time spent is a duration: 私は二時間待った → 我等了两个小时.
is_duration(Word) :-
    count_sort(Word, length).

%% A noun with たち is plural: 学生たちが来る → 学生们来.
plural(Word) :-
    has_suffix(Word, plural).
%% So are nouns joined by と or や: 父と母が来る → 父亲和母亲来.
plural(Word) :-
    modifies(_, Word, conjunct).

%% asks_anything(Word): it is a question word, and no か turns it into "some".
%% A word such as 何, 誰 or どこ: あなたは何を買いますか → 你买什么.
asks_anything(Word) :-
    chinese_of(Word, Text, _),
    question_word(Text),
    \+ has_particle(Word, 'や'),
    \+ means_some(Word).
%% A count with 何: あなたは本を何冊買いますか → 你买几本书.
asks_anything(Word) :-
    kind(Word, count),
    number_of(Word, '几'),
    \+ made_indefinite(Word).

%% means_some(Word): a question word with か built in, which asks nothing, as 何か and どこか: 弟はどこかへ行った.
means_some(Word) :-
    entry(Word, Text),
    some_word(Text).

%% made_indefinite(Word): か or も makes its question word ask nothing: 私は本を何冊も読んだ.
made_indefinite(Word) :-
    has_particle(Word, Text),
    indefinite_particle(Text).
