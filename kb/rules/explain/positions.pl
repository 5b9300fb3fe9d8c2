% Why one phrase stands before another, in the order that the result shows.

%% side_by_side(First, Second, Verb): two phrases of one verb, or the verb and a phrase, in the order shown.
%% A Chinese sentence shows the order in which it was written: 我看书.
side_by_side(First, Second, Verb) :-
    in_clause(First, Verb),
    in_clause(Second, Verb),
    First < Second.
%% A built one shows the order of the rules: agent=他 verb=住 place=东京.
side_by_side(First, Second, Verb) :-
    \+ parsed,
    precedes(First, Second, Verb).

%% in_clause(Word, Verb): the word heads a phrase of this predicate in the tree, or is the predicate itself.
in_clause(Word, Verb) :-
    attached(Word, Verb, _),
    tree_verb(Verb).
in_clause(Verb, Verb) :-
    tree_verb(Verb).

%% hangs_on(Word, Head): the phrase that a word belongs to.
%% Most words belong to their head in the tree: 我看电影.
hangs_on(Word, Head) :-
    attached(Word, Head, _),
    \+ leads_object(Word, _).
%% A preposition that has joined the verb belongs to its noun: 他住在大阪.
hangs_on(Word, Noun) :-
    leads_object(Word, Noun).
%% A later token of a leaf belongs to the first: 他结过两次婚.
hangs_on(Word, Leaf) :-
    tree_leaf(Leaf, Last, _),
    token(Word, _),
    Leaf < Word,
    Word =< Last.
%% In a built sentence a phrase belongs where the rules put it: agent=他 verb=住 place=东京.
hangs_on(Word, Head) :-
    \+ parsed,
    zh_child(Head, _, _, Word),
    Head \= 0.

%% leads_object(Word, Noun): a preposition that has joined the verb still belongs with its noun: 住在|大阪.
leads_object(Word, Noun) :-
    joined_preposition(Verb, Text),
    attached(Word, Verb, _),
    Word > Verb,
    leaf_text(Word, Text),
    attached(Noun, Verb, object).

%% A phrase's position is its order against its verb. It may stand before it: 我明天去东京.
choice(Word, position, before, Rule) :-
    case_of(Word, Verb, _),
    in_order(Word, Verb, Rule).
%% It may stand after it: 我看电影.
choice(Word, position, after, Rule) :-
    case_of(Word, Verb, _),
    in_order(Verb, Word, Rule).
%% A negation has its position against what it denies: 他不喝茶.
choice(Word, position, before, Rule) :-
    plain_negation(Word, Verb),
    in_order(Word, Verb, Rule).
%% A modifier has its position against its noun: 这是我的书.
choice(Word, position, before, Rule) :-
    attached(Word, Noun, Relation),
    before_head(Relation),
    in_order(Word, Noun, Rule).

%% in_order(First, Second, Rule): First stands before Second, and the first clause that fits gives the reason.
%% The writer put behind the verb what the rules put before it: 他看书在图书馆.
in_order(Verb, Word, 'say-misplaced-after') :-
    in_clause(Word, Verb),
    misplaced(Word, Verb, _Case),
    fault(Word, Verb, _).
%% The same holds whether or not review found a fault, unless a preposition has joined the verb: 他吃面条用筷子.
in_order(Verb, Word, 'say-misplaced-after') :-
    in_clause(Word, Verb),
    misplaced(Word, Verb, _Case),
    \+ joined_preposition(Verb, _).
source('say-misplaced-after', zhja, '').
fires('say-misplaced-after', '他看书在图书馆。', '看').
shows('say-misplaced-after', unusual).

%% The writer put before the verb what the rules put behind it: 两个小时学习了.
in_order(Word, Verb, 'say-misplaced-before') :-
    in_clause(Word, Verb),
    Word < Verb,
    case_of(Word, Verb, _Case),
    precedes(Verb, Word, Verb).
source('say-misplaced-before', zhja, '').
fires('say-misplaced-before', '我两个小时学习了。', '两').
shows('say-misplaced-before', unusual).

%% Negation and modals go before 把 and 被: 没把门关上.
in_order(Phrase, Word, 'say-late-negation') :-
    fault(Word, Verb, 'before-ba'),
    ba_or_bei(Phrase, Verb).
source('say-late-negation', zhja, '').
fires('say-late-negation', '他把作业没做完。', '作业').
shows('say-late-negation', unusual).

%% An adverb before the negation covers it: 都不 is "none".
in_order(Adverb, Negation, 'say-all-not') :-
    side_by_side(Adverb, Negation, Verb),
    negation_of(Negation, Verb),
    says(Adverb, Text),
    total_adverb(Text).
source('say-all-not', zhja, '').
fires('say-all-not', '我们都不喜欢下雨。', '都').
shows('say-all-not', meaningful).

%% The negation before an adverb denies only the adverb: 不都 is "not all".
in_order(Negation, Adverb, 'say-not-all') :-
    side_by_side(Negation, Adverb, Verb),
    negation_of(Negation, Verb),
    case_of(Adverb, Verb, adverb),
    Adverb < Verb,
    says(Adverb, Text),
    \+ above_negation(Text).
source('say-not-all', zhja, '').
fires('say-not-all', '我们不都是学生。', '不').
shows('say-not-all', meaningful).

%% 也 and 还 speak of the denial, so they precede it: 也不.
in_order(Adverb, Negation, 'say-adverb-over-negation') :-
    side_by_side(Adverb, Negation, Verb),
    negation_of(Negation, Verb),
    case_of(Adverb, Verb, adverb).
source('say-adverb-over-negation', zhja, '').
fires('say-adverb-over-negation', '他也不喝酒。', '也').

%% Negation, modals and most adverbs precede the phrase with 把 or 被: 没把门关上.
in_order(Word, Phrase, 'say-before-ba') :-
    ba_or_bei(Phrase, Verb),
    side_by_side(Word, Phrase, Verb),
    attached(Word, Verb, Relation),
    calling_relation(Relation).
source('say-before-ba', zhja, '').
fires('say-before-ba', '我没把作业做完。', '没').

%% 把 brings the object before the verb: 把衣服洗干净.
in_order(Word, Verb, 'say-object-fronted') :-
    case_of(Word, Verb, patient),
    side_by_side(Word, Verb, Verb),
    has_ba(Verb).
source('say-object-fronted', zhja, '').
fires('say-object-fronted', '她把衣服洗干净了。', '衣服').

%% A time or a setting may open the sentence: 明天我去.
in_order(Word, Subject, 'say-setting-first') :-
    placed(Word, Verb, _, 'source-order'),
    subject_of(Subject, Verb),
    case_of(Word, Verb, _Case).
source('say-setting-first', zhja, '').
fires('say-setting-first', '明天我去学校。', '明天').

%% A sentence of existence opens with the place: 桌子上有书.
in_order(Word, Other, 'say-place-of-existence') :-
    existential(Verb),
    case_of(Word, Verb, place),
    side_by_side(Word, Other, Verb),
    precedes(Word, Other, Verb).
source('say-place-of-existence', zhja, '').
fires('say-place-of-existence', '桌子上有一本书。', '上').

%% The subject opens the clause.
in_order(Word, Other, 'say-subject-first') :-
    subject_of(Word, Verb),
    side_by_side(Word, Other, Verb),
    placed(Word, Verb, _, _).
source('say-subject-first', zhja, '').
fires('say-subject-first', '我看书。', '我').

%% Of two times the larger unit comes first: 明天八点.
in_order(Large, Small, 'say-larger-time') :-
    time_size(Large, Verb, Big),
    time_size(Small, Verb, Little),
    Big < Little,
    Large < Small.
source('say-larger-time', zhja, '').
fires('say-larger-time', '我明天大概八点去。', '明天').

%% The adverbials keep the order of slot 4: time, then place.
in_order(First, Second, 'say-two-adverbials') :-
    side_by_side(First, Second, Verb),
    side_by_side(Second, Verb, Verb),
    case_of(First, Verb, One),
    case_of(Second, Verb, Other),
    One \= Other,
    precedes(First, Second, Verb).
source('say-two-adverbials', zhja, '').
fires('say-two-adverbials', '我明天在教室里讲课。', '明天').

%% Most adverbials may change places for emphasis.
in_order(First, Second, 'say-adverbials-reversed') :-
    in_clause(First, Verb),
    case_of(First, Verb, _One),
    case_of(Second, Verb, _Other),
    First < Second,
    precedes(Second, First, Verb),
    Second < Verb.
source('say-adverbials-reversed', zhja, '').
fires('say-adverbials-reversed', '我在公园跟朋友跑步。', '公园').
shows('say-adverbials-reversed', unusual).

%% Adverbs have a fixed order among themselves: 也都.
in_order(First, Second, 'say-two-adverbs') :-
    side_by_side(First, Second, Verb),
    case_of(First, Verb, adverb),
    case_of(Second, Verb, adverb),
    precedes(First, Second, Verb).
source('say-two-adverbs', zhja, '').
fires('say-two-adverbs', '他们也都是学生。', '也').

%% Where the verb leaves someone or something follows it: 住在大阪, 贴在墙上.
in_order(Verb, Word, 'say-place-reached') :-
    side_by_side(Verb, Word, Verb),
    case_of(Word, Verb, place),
    precedes(Verb, Word, Verb).
%% So does any place whose preposition has joined the verb: 他坐在椅子上.
in_order(Verb, Word, 'say-place-reached') :-
    side_by_side(Verb, Word, Verb),
    case_of(Word, Verb, place),
    joined_preposition(Verb, _).
source('say-place-reached', zhja, '').
fires('say-place-reached', '他住在大阪。', '住').

%% The scene of an action precedes the verb: 在厨房做饭.
in_order(Word, Verb, 'say-scene-before-verb') :-
    side_by_side(Word, Verb, Verb),
    case_of(Word, Verb, place),
    precedes(Word, Verb, Verb).
source('say-scene-before-verb', zhja, '').
fires('say-scene-before-verb', '爸爸在厨房做饭。', '厨房').

%% A pronoun object precedes the count: 等了我两个小时.
in_order(Word, Count, 'say-pronoun-then-count') :-
    side_by_side(Word, Count, Verb),
    placed(Word, Verb, _, 'pronoun-before-count'),
    case_of(Count, Verb, quantity).
source('say-pronoun-then-count', zhja, '').
fires('say-pronoun-then-count', '他等了我两个小时。', '我').

%% A count precedes a noun object: 去过两次上海.
in_order(Count, Word, 'say-count-then-noun') :-
    side_by_side(Count, Word, Verb),
    extent_kind(Count, _Extent),
    case_of(Word, Verb, patient),
    precedes(Count, Word, Verb).
source('say-count-then-noun', zhja, '').
fires('say-count-then-noun', '我去过两次上海。', '两').

%% The amount of a difference follows the adjective: 高五厘米.
in_order(Verb, Count, 'say-margin-after') :-
    side_by_side(Verb, Count, Verb),
    extent_kind(Count, margin),
    case_of(Count, Verb, quantity).
source('say-margin-after', zhja, '').
fires('say-margin-after', '哥哥比我高五厘米。', '高').

%% A duration or a count follows the verb: 住了五年.
in_order(Verb, Count, 'say-count-after') :-
    side_by_side(Verb, Count, Verb),
    case_of(Count, Verb, quantity),
    extent_kind(Count, _Extent),
    precedes(Verb, Count, Verb).
source('say-count-after', zhja, '').
fires('say-count-after', '他学了三年汉语。', '学').

%% Of two objects the person comes first: 送我一本书.
in_order(Person, Thing, 'say-person-then-thing') :-
    side_by_side(Person, Thing, Verb),
    placed(Person, Verb, _, 'first-object'),
    case_of(Thing, Verb, patient).
source('say-person-then-thing', zhja, '').
fires('say-person-then-thing', '他送我一本书。', '我').

%% A liheci has an object already, so its partner goes before it: 跟老师见面.
in_order(Word, Verb, 'say-partner-first') :-
    side_by_side(Word, Verb, Verb),
    placed(Word, Verb, _, 'liheci-partner').
source('say-partner-first', zhja, '').
fires('say-partner-first', 'agent=我 verb=见面 patient=老师', '老师').

%% A prepositional phrase is an adverbial: 跟朋友看电影.
in_order(Word, Verb, 'say-phrase-with-preposition') :-
    side_by_side(Word, Verb, Verb),
    case_of(Word, Verb, _Case),
    spoken_preposition(Word, Verb, _),
    precedes(Word, Verb, Verb).
source('say-phrase-with-preposition', zhja, '').
fires('say-phrase-with-preposition', '我跟朋友看电影。', '朋友').

%% Times, adverbs and modals precede the verb: 明天去.
in_order(Word, Verb, 'say-adverbial-first') :-
    side_by_side(Word, Verb, Verb),
    case_of(Word, Verb, Case),
    case_role(Case, adverbial),
    precedes(Word, Verb, Verb).
source('say-adverbial-first', zhja, '').
fires('say-adverbial-first', '我明天去东京。', '明天').

%% The negation precedes what it denies: 不喝.
in_order(Word, Other, 'say-negation-first') :-
    negation_of(Word, Verb),
    side_by_side(Word, Other, Verb).
source('say-negation-first', zhja, '').
fires('say-negation-first', '他不喝茶。', '不').

%% Verbs in series follow the order of events: 坐飞机去上海.
in_order(First, Second, 'say-order-of-events') :-
    side_by_side(First, Second, Verb),
    case_of(Second, Verb, then).
source('say-order-of-events', zhja, '').
fires('say-order-of-events', '他去商店买东西。', '去').

%% The object follows the verb: 看电影.
in_order(Verb, Word, 'say-object-after') :-
    side_by_side(Verb, Word, Verb),
    case_of(Word, Verb, patient),
    precedes(Verb, Word, Verb).
source('say-object-after', zhja, '').
fires('say-object-after', '我看电影。', '看').

%% What comes of the action follows the verb: 洗干净, 还给我.
in_order(Verb, Word, 'say-outcome-after') :-
    side_by_side(Verb, Word, Verb),
    case_of(Word, Verb, _Case),
    precedes(Verb, Word, Verb).
source('say-outcome-after', zhja, '').
fires('say-outcome-after', '她跑得很快。', '跑').

%% An aspect marker or a joined preposition clings to its verb: 买了, 住在.
in_order(Verb, Word, 'say-marker-after') :-
    attached(Word, Verb, Relation),
    marker_relation(Relation),
    Verb < Word.
source('say-marker-after', zhja, '').
fires('say-marker-after', '我买了一本书。', '买').

%% One phrase belongs before the verb and the other behind it.
in_order(First, Second, 'say-either-side') :-
    side_by_side(First, Verb, Verb),
    side_by_side(Verb, Second, Verb),
    case_of(First, Verb, _One),
    case_of(Second, Verb, _Other).
source('say-either-side', zhja, '').
fires('say-either-side', '我明天去东京。', '明天').

%% Whatever modifies a noun precedes it: 他写的小说.
in_order(Word, Noun, 'say-modifier-first') :-
    attached(Word, Noun, Relation),
    before_head(Relation).
%% It does so in a translation too: これは私の辞書です.
in_order(Word, Noun, 'say-modifier-first') :-
    modifies(Word, Noun, _).
source('say-modifier-first', zhja, '').
fires('say-modifier-first', '我看了他写的小说。', '写').

%% Modifiers keep the order owner, pointer, count, description: 一条红色的裙子.
in_order(First, Second, 'say-two-modifiers') :-
    attached(First, Noun, One),
    attached(Second, Noun, Other),
    before_head(One),
    before_head(Other),
    First < Second.
source('say-two-modifiers', zhja, '').
fires('say-two-modifiers', '他参加了一个重要的会议。', '一').

%% Any other two words of a clause.
in_order(First, Second, 'say-other-order') :-
    side_by_side(First, Second, _Verb).
source('say-other-order', zhja, '').
fires('say-other-order', '我买了一本书。', '了').
shows('say-other-order', unsettled).

%% With 把 the object stands before the verb.
choice(Verb, order, with_ba, 'say-order-with-ba') :-
    frame(Verb, _),
    has_ba(Verb).
source('say-order-with-ba', zhja, '').
fires('say-order-with-ba', '他把车停在门口。', '停').

%% Another order of Shieh et al. has the reason of its rule: 岛上有老虎.
choice(Verb, order, marked, 'say-marked-order') :-
    marked_order(Verb, Why),
    Why \= 'order-F'.
source('say-marked-order', zhja, '').
fires('say-marked-order', '桌子上有一本书。', '有').

%% Subject, adverbials, verb, object.
choice(Verb, order, basic, 'say-basic-order') :-
    frame(Verb, _),
    stands_at(Phrase, Verb, _),
    Phrase \= Verb.
source('say-basic-order', zhja, '').
fires('say-basic-order', '我昨天在图书馆看书。', '看').

%% A clause with several predicates has the reason of the rule that relates them: 我喜欢看电影.
remark(Verb, order, Rule) :-
    several_predicates(Verb, Rule).
