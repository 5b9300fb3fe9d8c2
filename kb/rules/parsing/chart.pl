% The bottom-up chart, and the weights of its links: Yang, Nishida and Doshita, section 2.1 (4) and (5).
% Every phrase has a head, the first token of a leaf. Python adds the weights up and takes the best tree.

:- table edge/4, combines/7.

%% edge(From, To, Category, Head): the tokens From to To can be a phrase of this category, headed by Head.
edge(From, To, Category, From) :-
    leaf(From, To, Category, _).
%% A phrase alone may count as a larger one, as a pronoun is a noun phrase: 他来了.
edge(From, To, Parent, Head) :-
    edge(From, To, Child, Head),
    promote(Parent, Child, _),
    \+ needless_top(From, To, Parent).
%% Two phrases join under the left one's head, as a verb and its object do: 猫吃鱼.
edge(From, To, Parent, Head) :-
    combines(From, _, To, Left, Right, Head, _),
    grammar(Parent, Left, Right, left, _, _),
    \+ needless_top(From, To, Parent).
%% Two phrases join under the right one's head, as an adverb and its adjective do: 很好.
edge(From, To, Parent, Head) :-
    combines(From, _, To, Left, Right, _, Head),
    grammar(Parent, Left, Right, right, _, _),
    \+ needless_top(From, To, Parent).

%% combines(From, Middle, To, Left, Right, LeftHead, RightHead): two neighbours that some rule of the grammar joins.
combines(From, Middle, To, Left, Right, LeftHead, RightHead) :-
    edge(From, Middle, Left, LeftHead),
    next(Middle, Start),
    neighbours(Left, Right),
    edge(Start, To, Right, RightHead),
    worth_building(From, To).

%% neighbours(Left, Right): the grammar lets a phrase of category Left stand directly before one of category Right.
neighbours(Left, Right) :-
    grammar(_, Left, Right, _, _, _).

%% worth_building(From, To): these tokens of one clause may form a phrase.
%% A short stretch may do so anywhere: 我的朋友来了.
worth_building(From, To) :-
    later_in_clause(From, To),
    longest_phrase(Length),
    To - From < Length.
%% A predicate phrase runs to the end of its clause, and may be of any length: 我想明天跟我的两个朋友坐火车去北京看他.
worth_building(From, To) :-
    later_in_clause(From, To),
    ends_clause(To),
    spine(From).

% longest_phrase(Length): the most tokens in a phrase that does not run to the end of its clause.
longest_phrase(10).

%% spine(Word): a phrase that runs to the end of the clause may start at this word.
%% The clause itself starts at its first word: 他来了.
spine(Word) :-
    clause_of(Word, Word).
%% A predicate phrase starts at its predicate: 今天天气好.
spine(Word) :-
    predicate_candidate(Word).
%% An object starts after the verb, or after its complement or marker: 他买了一本书.
spine(Word) :-
    next(Verb, Word),
    phrase_end(_, Verb).
%% A predicate phrase may open with an adverb, a preposition or another verb: 他也在学校看书.
spine(Word) :-
    role(Word, Class),
    spine_class(Class).

% spine_class(Class): the classes of word that open a predicate phrase.
spine_class(d). spine_class(p). spine_class(v).

%% needless_top(From, To, Category): a finished clause cannot stop at To, as more than particles and marks follow.
needless_top(From, To, top) :-
    token(From, _),
    token(To, _),
    From =< To,
    \+ ends_clause(To).

%% affinity(Relation, Head, Dependent, Score): what the words add to a rule's score. 0 stands for any word.
%% The predicate that the word rules chose is the likeliest root: 天气很好.
affinity(root, 0, Word, 4) :-
    clause_predicate(Word, _),
    \+ word_kind(Word, locating).
%% So is a verb of several tokens that ends in that predicate: 你想不想.
affinity(root, 0, Word, 4) :-
    leaf(Word, Last, v, _),
    clause_predicate(Last, _).

%% Beside another clause, one that ends in 以后 or the like is a time, headed by that word: 下课以后，我们去吃饭.
affinity(root, 0, Word, 10) :-
    token(Word, Text),
    closer_japanese(Text, _, _, _),
    ends_clause(Word),
    several_clauses.

%% Only some predicates can have a verb phrase for their subject, so 去 is none of 买: 去商店买东西.
affinity(subject, Verb, Word, -9) :-
    verb(Word),
    later_in_clause(Word, Verb),
    leaf(Verb, _, v, _),
    \+ judges(Verb),
    \+ de_later(Word).

%% judges(Verb): the verb says something of an action, and so may have a verb phrase for its subject.
%% The copula does: 学汉语是我的爱好.
judges(Verb) :-
    token(Verb, Text),
    copula(Text).
%% So does a verb of cause, need or inclusion: 学外语需要时间.
judges(Verb) :-
    token(Verb, Text),
    abstract_subject_verb(Text).
%% So does any verb after a modal: 跑步可以减肥.
judges(Verb) :-
    next(Modal, Verb),
    modal(Modal, _).
%% So does a verb of existence: 多走路有好处.
judges(Verb) :-
    token(Verb, Text),
    existential_verb(Text).

%% A head draws or repels a relation by its kind, as 觉得 draws a clause: 我觉得他很忙.
affinity(Relation, Verb, 0, Score) :-
    verb_kind(Verb, Kind),
    kind_affinity(Kind, Relation, Score).
%% A dependent does so too, as 三次 counts the action sooner than a noun: 我去过三次北京.
affinity(Relation, 0, Word, Score) :-
    word_kind(Word, Kind),
    dependent_affinity(Kind, Relation, Score).

%% verb_kind(Head, Kind): the head, mostly a verb, is of a kind that favours some dependents and shuns others.
%% A verb of saying or thinking takes a clause, though 看 mostly takes a noun: 我知道他来了.
verb_kind(Verb, clausal) :-
    token(Verb, Text),
    clause_verb(Text),
    \+ pivot_word(Text),
    Text \= '看'.
%% The object of a pivotal verb is the subject of the next verb: 妈妈让我买菜.
verb_kind(Verb, pivot) :-
    token(Verb, Text),
    pivot_word(Text).
%% The copula may take a clause: 问题是他不来.
verb_kind(Verb, copula) :-
    token(Verb, Text),
    copula(Text).
%% A verb of motion may lead straight to its purpose: 我去买菜.
verb_kind(Verb, going) :-
    token(Verb, Text),
    motion_verb(Text).
%% A verb of giving or telling, with a person after it, takes a second object: 他送我一本书.
verb_kind(Verb, giving) :-
    token(Verb, Text),
    verb_property(Text, two_objects),
    person_after(Verb).
%% So does any verb before 给: 他写给我一封信.
verb_kind(Verb, giving) :-
    next(Verb, Give),
    token(Give, Text),
    giving_verb(Text).
%% The 比 of a comparison opens no series of verbs: 他比我高.
verb_kind(Verb, comparing) :-
    token(Verb, '比').
%% An intransitive verb shuns an object, unless a preposition or a complement follows it: 他在休息.
verb_kind(Verb, objectless) :-
    token(Verb, Text),
    verb_property(Text, intransitive),
    \+ before_place_marker(Verb).
%% An adjective takes an amount sooner than an object or a clause: 他比我大三岁.
verb_kind(Verb, quality) :-
    role(Verb, a).
%% A verb with 着 tells how the next verb is done: 他笑着说.
verb_kind(Verb, accompanying) :-
    next(Verb, Marker),
    token(Marker, '着').
%% A noun of kin, home or institution takes a pronoun as its owner with no 的: 我妈妈来了.
verb_kind(Word, relative) :-
    token(Word, Text),
    noun_sense(_, Text, Class, _, _, _, 1),
    owned_class(Class).

% owned_class(Class): people and groups that one belongs to, before which a pronoun needs no 的: 我妈妈, 我们学校.
owned_class(kin). owned_class(home). owned_class(school). owned_class(company). owned_class(country).

%% person_after(Verb): a person, who may receive something, stands within three tokens after the verb: 送我一本书.
person_after(Verb) :-
    later_in_clause(Verb, Word),
    Word - Verb < 4,
    receiver(Word).

%% pivot_word(Text): a verb of this sentence whose object does the next verb.
%% A causative verb is one, though not a verb of means such as 用: 老师让我回答.
pivot_word(Text) :-
    token(_, Text),
    always_second_verb(Text),
    \+ means_verb(Text).
%% So is a verb of telling or teaching: 他叫我去.
pivot_word(Text) :-
    token(_, Text),
    pivot_verb(Text).

%% before_place_marker(Verb): the next word lets even an intransitive verb take a noun.
%% A preposition has joined the verb: 他坐在椅子上.
before_place_marker(Verb) :-
    next(Verb, Word),
    token(Word, Text),
    postverbal_preposition(Text).
%% A complement follows the verb: 他跑进教室.
before_place_marker(Verb) :-
    next(Verb, Word),
    complement(Word, _).

% kind_affinity(Kind, Relation, Score): what a head of this kind adds to a link of this relation.
kind_affinity(clausal, clause, 7). kind_affinity(pivot, then, 3). kind_affinity(pivot, clause, 1).
kind_affinity(copula, clause, 2). kind_affinity(going, clause, 4). kind_affinity(going, then, 1).
kind_affinity(giving, second_object, 9). kind_affinity(objectless, object, -3). kind_affinity(quality, object, -5).
kind_affinity(quality, clause, -3). kind_affinity(quality, quantity, 2). kind_affinity(accompanying, clause, 4).
kind_affinity(relative, owner, 6). kind_affinity(comparing, then, -8). kind_affinity(personal, count, -9).
kind_affinity(personal, modifier, -3).

%% word_kind(Word, Kind): the word heads a phrase of a kind that suits some relations and not others.
%% A number with a verbal measure word says how often or how long: 我去过三次.
word_kind(Word, repeating) :-
    counting_start(Word, Measure),
    token(Measure, Text),
    verbal_measure(Text).
%% So does a set amount: 请等一下.
word_kind(Word, repeating) :-
    token(Word, Text),
    verbal_amount(Text).
%% So does 好几 or 很多 with such a measure word: 我去过好几次.
word_kind(Word, repeating) :-
    run(Word, _, Text),
    several_times(Text).
%% After a verb and its object, 到 or 成 tells where the action ends, and is no second verb: 他搬桌子到教室.
word_kind(Word, locating) :-
    token(Word, Text),
    trailing_preposition(Text),
    closes_series(Word),
    \+ after_clause_verb(Word),
    \+ person_before(Word).
%% A preposition that is put after the verb, with no verb to follow, is still no second verb: 他吃饭在食堂.
word_kind(Word, locating) :-
    token(Word, Text),
    firm_preposition(Text),
    can_predicate(Verb),
    \+ role(Verb, n),
    \+ role(Verb, d),
    \+ modal(Verb, _),
    later_in_clause(Verb, Word),
    \+ verb_after(Word),
    \+ after_clause_verb(Word).

%% after_clause_verb(Word): an earlier verb may take a clause, so the word may be the verb of that clause.
%% A verb of saying or thinking may, unless it mostly takes a noun or a bare verb: 我知道他在北京.
after_clause_verb(Word) :-
    token(Verb, Text),
    clause_verb(Text),
    \+ seldom_takes_clause(Text),
    later_in_clause(Verb, Word).
%% A verb of existence may: 有人在教室.
after_clause_verb(Word) :-
    token(Verb, Text),
    existential_verb(Text),
    later_in_clause(Verb, Word).
%% The copula may: 问题是他在北京.
after_clause_verb(Word) :-
    token(Verb, Text),
    copula(Text),
    later_in_clause(Verb, Word).

%% person_before(Word): a person stands just before this word of motion, and may be the one who moves: 我送他到车站.
person_before(Word) :-
    next(Person, Word),
    person_word(Person),
    token(Word, Text),
    \+ turning_into(Text).

%% A verb before 的 modifies a noun: 我买的书很贵.
word_kind(Word, modifying) :-
    subordinate(Word, Rule),
    modifying_rule(Rule).
%% A verb phrase that the word rules took for a subject is likely to be one: 学习汉语很难.
word_kind(Word, acting) :-
    subordinate(Word, 'verbal-subject').
%% A time word is seldom a subject, a topic or a second object: 明天我去.
word_kind(Word, timing) :-
    guided(Word, t).
%% A personal pronoun readily modifies a noun through 的: 我的书很贵.
word_kind(Word, personal) :-
    personal(Word).
%% As a head, a personal pronoun is not counted, and is seldom modified: 他来了.
verb_kind(Word, personal) :-
    personal(Word).

% modifying_rule(Rule): the rules that find a verb inside the modifier of a noun.
modifying_rule('non-predicate-1'). modifying_rule('relative-clause').

%% counting_start(Word, Measure): a count that starts at the numeral Word may have Measure for its unit: 等了三个小时.
counting_start(Word, Measure) :-
    leans(Word, m),
    later_in_clause(Word, Measure),
    Measure - Word < 4,
    \+ non_count_between(Word, Measure).

%% non_count_between(Word, Later): a word that is neither a numeral nor 个 parts the numeral from Later: 三本书.
non_count_between(Word, Later) :-
    leans(Word, m),
    later_in_clause(Word, Middle),
    Middle - Word < 3,
    \+ leans(Middle, m),
    \+ token(Middle, '个'),
    later_in_clause(Middle, Later).

% dependent_affinity(Kind, Relation, Score): what a dependent of this kind adds to a link of this relation.
dependent_affinity(repeating, quantity, 5). dependent_affinity(repeating, count, -3).
dependent_affinity(repeating, subject, -3). dependent_affinity(locating, then, -9).
dependent_affinity(locating, clause, -9). dependent_affinity(modifying, modifier, 2).
dependent_affinity(acting, subject, 6). dependent_affinity(timing, second_object, -9).
dependent_affinity(timing, subject, -1). dependent_affinity(timing, topic, -2).
dependent_affinity(personal, modifier, 1).

%% 跟 and 和 join two of a kind. Between a thing and a person they are prepositions: 这件事跟他没关系.
affinity(conjunct, Thing, Person, -9) :-
    token(And, Text),
    joining_preposition(Text),
    next(And, Person),
    receiver(Person),
    next(Last, And),
    word(Thing, Last, _),
    \+ person_word(Last).
%% The same holds where the thing is the last token of a longer word: 环境保护跟我们有关系.
affinity(conjunct, Thing, Person, -9) :-
    token(And, Text),
    joining_preposition(Text),
    next(And, Person),
    receiver(Person),
    next(Thing, And),
    \+ word(Thing, Thing, _),
    \+ person_word(Thing).

%% person_word(Word): the token names a person.
%% A noun for a kind of person does: 妈妈来了.
person_word(Word) :-
    token(Word, Text),
    noun_sense(_, Text, Class, _, _, _, _),
    subclass(person, Class).
%% So does a noun for people at large: 那个人来了.
person_word(Word) :-
    token(Word, Text),
    noun_sense(_, Text, Class, _, _, _, _),
    Class = person.
%% So does a personal pronoun: 他来了.
person_word(Word) :-
    personal(Word).
%% So does a personal name: 王明来了.
person_word(Word) :-
    leans(Word, nr).

%% In the best reading of "A 是 B", a count or a pointer before A belongs to A: 这本书是词典.
affinity(count, Head, 0, 1) :-
    best_copula(_, _, Last, _),
    word(Head, Last, _).
%% In that reading, B is the object of 是: 他是学生.
affinity(object, Copula, Head, 2) :-
    best_copula(Last, Copula, _, _),
    word(Head, Last, _).
