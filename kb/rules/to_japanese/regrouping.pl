% The tree that is translated. It is the best tree, in which the words of a set phrase or of the cue of a construction
% have become one leaf, however the parse had linked them. A cue hangs on the predicate that it speaks of, its host.

%% leaf_run(From, To, Text): whole leaves, one or several, spell Text: 他没办法买车.
leaf_run(From, To, Text) :-
    translating,
    leaf_words(From, To, Text),
    tree_word(From, _, _),
    tree_word(_, To, _).

%% may_group(From, To, Kind, Text): the leaves spell something that the tables have whole.
%% A cue that needs no partner: 他没办法买车.
may_group(From, To, cue, Text) :-
    leaf_run(From, To, Text),
    chinese_cue(Text, '', _),
    \+ plain_word(From, To).
%% A cue whose partner follows: 他越说越高兴.
may_group(From, To, cue, Text) :-
    partners(From, To, _, _, Construction),
    \+ construction(Construction, _, phrase, _, _),
    leaf_run(From, To, Text),
    \+ plain_word(From, To).
%% That partner: 他越说越高兴.
may_group(From, To, partner, Text) :-
    partners(Cue, Last, From, To, Construction),
    \+ construction(Construction, _, phrase, _, _),
    \+ plain_word(Cue, Last),
    leaf_run(From, To, Text).
%% The partner of a preposition: 这道题对我来说太难了.
may_group(From, To, partner, Text) :-
    partners(Marker, _, From, To, Construction),
    construction(Construction, _, phrase, _, _),
    tree_word(Marker, _, p),
    leaf_run(From, To, Text).
%% An adverb of several words: 他时不时地来看我.
may_group(From, To, adv, Text) :-
    leaf_run(From, To, Text),
    \+ tree_word(From, To, _),
    adverb_sense(_, Text, Kind, _, 1),
    Kind \= greeting,
    Kind \= connective,
    \+ noun_sense(_, Text, _, _, _, _, 1),
    \+ holds_plain_negation(From, To),
    \+ tree_link(From, _, count).
%% An adjective or a verb of manner, which the lexicon has as an adverb: 他很认真地学习.
may_group(From, To, adv, Text) :-
    leaf_run(From, To, Text),
    tree_word(From, To, Category),
    verb_category(Category),
    tree_link(From, _, manner),
    adverb_sense(_, Text, Kind, _, 1),
    Kind \= greeting,
    Kind \= connective,
    \+ has_own_phrase(From).
%% A word that the parse takes for a verb, and the lexicon has only as a noun, before 的: 肯的叔叔来了.
may_group(From, To, n, Text) :-
    leaf_run(From, To, Text),
    tree_word(From, To, v),
    tree_link(From, _, modifier),
    noun_sense(_, Text, _, _, _, _, 1),
    \+ pattern(_, _, Text, _, 1),
    \+ has_own_phrase(From).
%% A predicate of several words, which are one phrase: 他没有我跑得快.
may_group(From, To, Category, Text) :-
    leaf_run(From, To, Text),
    \+ tree_word(From, To, _),
    pattern(_, _, Text, _, 1),
    \+ compositional(From, To),
    phrase_top(From, To, Top),
    tree_word(Top, _, Category),
    verb_category(Category).
%% A noun of several words, which are one phrase: 别把手插在兜里.
may_group(From, To, n, Text) :-
    leaf_run(From, To, Text),
    \+ tree_word(From, To, _),
    noun_sense(_, Text, _, _, _, _, 1),
    \+ tree_word(From, _, num),
    \+ opens_with_pointer(From),
    phrase_top(From, To, Top),
    tree_word(Top, _, n),
    \+ tree_word(From, _, cl),
    \+ tree_word(From, _, dcl).
%% A verb that is said twice, where the parse has two verbs: 我不是不不去.
may_group(From, To, Category, Text) :-
    leaf_run(From, To, Text),
    doubled(From, To, _),
    \+ tree_word(From, To, _),
    tree_word(From, _, Category),
    verb_category(Category).
%% A word that only stands before a noun, with its 的 if it has one: 所谓的朋友来了.
may_group(From, To, adnominal, Text) :-
    leaf_run(From, To, Text),
    adnominal_sense(_, Text, _, 1),
    phrase_top(From, To, Top),
    tree_link(Top, _, Relation),
    before_head(Relation),
    Relation \= located,
    Relation \= adverb,
    \+ has_outer_dependent(From, To),
    \+ some_form(Text, _, _),
    \+ opens_with_count(From, To).
%% A set saying that is a whole clause: 好久不见.
may_group(From, To, greeting, Text) :-
    leaf_run(From, To, Text),
    adverb_sense(_, Text, greeting, _, 1),
    clause_of(From, From),
    ends_clause(To),
    \+ tree_word(From, To, greeting),
    \+ split_span(From, _, _).
%% So is any adverb that a comma sets off, whatever the parse made of its words: 就是说，他不来.
may_group(From, To, greeting, Text) :-
    leaf_run(From, To, Text),
    adverb_sense(_, Text, Kind, _, 1),
    Kind \= greeting,
    clause_of(From, From),
    next(To, Comma),
    token(Comma, ','),
    inside_run(From, To, Word),
    tree_top(Word),
    predicate_leaf(Word).
%% 一个人 after the one who acts says that they are alone: 他一个人住.
may_group(From, To, adv, '一个人') :-
    leaf_run(From, To, '一个人'),
    tree_link(To, Verb, Relation),
    Relation \= object,
    predicate_leaf(Verb),
    tree_link(Before, Verb, Other),
    fronting_relation(Other),
    Before < From.

%% opens_with_count(From, To): the run is a pointer and a number, which the grammar translates: 这三个学生来了.
opens_with_count(From, To) :-
    leaf_run(From, To, _),
    inside_run(From, To, Word),
    tree_word(Word, _, num),
    opens_with_pointer(From).

%% opens_with_pointer(Word): it is 这 or 那, which the grammar translates: 这个人来了.
opens_with_pointer(Word) :-
    token(Word, Text),
    pointing_word(Text).

%% partners(From, To, Start, End, Construction): a cue, and later the word that has to go with it: 他越说越高兴.
partners(From, To, Start, End, Construction) :-
    leaf_run(From, To, Text),
    chinese_cue(Text, Partner, Construction),
    leaf_run(Start, End, Partner),
    Start - To > 1,
    \+ far_particle(From, Start),
    \+ nearer_partner(To, Start, Partner).

%% far_particle(Cue, Word): a 了 or 吗 in another clause, or after a verb, is no partner: 我该说什么，他问了我.
far_particle(Cue, Word) :-
    tree_word(Word, _, Category),
    marking_category(Category),
    clause_of(Word, First),
    leaf_run(Cue, _, _),
    Cue < First.
%% Nor is one that an object follows: 他很快买了一本书.
far_particle(Cue, Word) :-
    leaf_run(Cue, _, _),
    tree_word(Word, _, asp),
    \+ ends_clause(Word).

%% nearer_partner(Cue, Later, Text): the partner stands once more, between the cue and this place: 他快来了，我走了.
nearer_partner(Cue, Later, Text) :-
    leaf_run(_, Cue, Cued),
    chinese_cue(Cued, Text, _),
    leaf_run(Later, _, Text),
    leaf_run(Nearer, _, Text),
    Nearer - Cue > 1,
    Nearer < Later.

%% plain_word(From, To): the cue has its own meaning here.
%% It is one leaf, a noun or the like: 他的决定很好.
plain_word(From, To) :-
    tree_word(From, To, Category),
    nominal_category(Category).
%% A degree grades it: 他很快就来了.
plain_word(From, From) :-
    leaf_run(From, From, '快'),
    next(Before, From),
    token(Before, Text),
    degree_adverb(Text).
%% 的话 is "words" after a verb of speaking, or anywhere but at the end of a clause: 他说的话很对.
plain_word(From, To) :-
    leaf_run(From, To, '的话'),
    \+ condition_closed(From, To).
%% 听说 in a question asks what the hearer has heard: 你听说他辞职了吗？
plain_word(From, To) :-
    leaf_run(From, To, '听说'),
    token(_, '?').
%% It is the subject of a later verb, with its own second verb.
plain_word(From, To) :-
    host_after(From, To, Host),
    host_after(From, To, Later),
    Later > Host,
    token(Later, '是').
%% It has an object of its own: 我需要钱买书.
plain_word(From, To) :-
    leaf_run(From, To, _),
    tree_link(Object, Word, object),
    Word >= From,
    Word =< To,
    Object > To,
    \+ predicate_leaf(Object).
%% It is a verb whose second verb has another subject: 我希望你来.
plain_word(From, To) :-
    leaf_run(From, To, Text),
    chinese_cue(Text, _, Construction),
    japanese_part(Construction, Rank, _, _, _, _),
    Rank > 120,
    Rank < 180,
    host_after(From, To, Host),
    tree_link(_, Host, subject).

%% condition_closed(From, To): the run 的话 ends a clause that is no speech, and another follows.
condition_closed(From, To) :-
    leaf_run(From, To, '的话'),
    To > From,
    tree_top(To),
    next(To, Comma),
    token(Comma, ','),
    next(Before, From),
    token(Before, Text),
    \+ quoting_verb(Text).

%% holds_plain_negation(From, To): the run ends in a negation, which belongs to the verb: 我从来没去过.
holds_plain_negation(From, To) :-
    run(From, To, _),
    token(To, Text),
    negation(Text).

%% compositional(From, To): the grammar builds the run better than an entry would.
%% A verb with its preposition: 他住在北京.
compositional(From, To) :-
    run(From, To, _),
    tree_word(To, To, pv).
%% A verb with an object that one of its patterns names: 他打篮球.
compositional(From, To) :-
    translating,
    tree_link(To, From, object),
    plain_run(From, To).
%% A negation, a modal or a degree with one predicate: 他不喜欢猫.
compositional(From, To) :-
    run(From, To, _),
    token(From, Text),
    transparent_opener(Text),
    next(From, Second),
    tree_word(Second, To, _),
    \+ modal_verb_run(From, To).
%% A verb whose second verb has phrases of its own: 他去看朋友.
compositional(From, To) :-
    inside_run(From, To, Word),
    tree_link(Word, _, clause),
    Word > From,
    tree_link(Other, Word, _),
    Other > To.
%% Its last noun has modifiers outside the run: 他有问题的答案.
compositional(From, To) :-
    inside_run(From, To, Word),
    tree_link(Other, Word, _),
    \+ inside_run(From, To, Other),
    \+ predicate_leaf(Word).

%% has_own_phrase(Word): more than a 的 or 地 hangs on it: 他很认真地学习.
has_own_phrase(Word) :-
    translating,
    tree_link(_, Word, Relation),
    Relation \= de.

%% has_outer_dependent(From, To): a word outside the run hangs on one inside it: 很大的房子很贵.
has_outer_dependent(From, To) :-
    inside_run(From, To, Word),
    tree_link(Other, Word, _),
    \+ inside_run(From, To, Other).

%% inside_run(From, To, Word): the leaf Word is in a run that a table may have: 他没办法买车.
inside_run(From, To, Word) :-
    leaf_run(From, To, _),
    tree_word(Word, _, _),
    Word >= From,
    Word =< To.

:- table under/2.
%% under(Word, Above): the leaf hangs on Above, or on what hangs on it.
%% Directly: 他没办法买车.
under(Word, Above) :-
    translating,
    tree_link(Word, Above, _).
%% Through others: 他没办法买车.
under(Word, Above) :-
    under(Word, Between),
    tree_link(Between, Above, _).

%% outer_leaf(From, To, Word): a leaf of the run that is under no other leaf of it: 他没办法买车.
outer_leaf(From, To, Word) :-
    inside_run(From, To, Word),
    \+ under_run(From, To, Word).

%% under_run(From, To, Word): the leaf of the run is under another of its leaves: 他没办法买车.
under_run(From, To, Word) :-
    inside_run(From, To, Word),
    under(Word, Above),
    Above >= From,
    Above =< To.

%% run_exit(From, To, Word): the last such leaf, whose link becomes that of the whole run: 他没办法买车.
run_exit(From, To, Word) :-
    outer_leaf(From, To, Word),
    \+ later_outer_leaf(From, To, Word).

%% later_outer_leaf(From, To, Word): another outer leaf of the run follows this one: 我一点也不忙.
later_outer_leaf(From, To, Word) :-
    outer_leaf(From, To, Word),
    outer_leaf(From, To, Later),
    Later > Word.

%% phrase_top(From, To, Top): the run is one phrase, and this is its head: 他对历史很感兴趣.
phrase_top(From, To, Top) :-
    run_exit(From, To, Top),
    \+ later_outer_leaf(From, To, _).

%% predicate_leaf(Word): a verb or an adjective that modifies no noun: 他没办法买车.
predicate_leaf(Word) :-
    tree_word(Word, _, Category),
    verb_category(Category),
    \+ tree_link(Word, _, attribute).

%% host_after(From, To, Host): a predicate after the run hangs on it, and is to take its place: 他没办法买车.
host_after(From, To, Host) :-
    inside_run(From, To, Word),
    tree_link(Host, Word, Relation),
    Relation \= conjunct,
    Host > To,
    predicate_leaf(Host),
    \+ tree_link(_, Host, de).

%% may_be_host(From, To, Host, Rank): a word on which the run may hang. The lowest Rank wins.
%% The first predicate that it held: 他没办法买车.
may_be_host(From, To, Host, Host) :-
    may_group(From, To, _, _),
    host_after(From, To, Host).
%% The predicate on which it hangs already, unless as its subject or object: 他很认真地学习.
may_be_host(From, To, Host, 1000) :-
    may_group(From, To, _, _),
    run_exit(From, To, Exit),
    tree_link(Exit, Host, Relation),
    predicate_leaf(Host),
    \+ held_as_phrase(From, To, Exit, Relation).
%% A predicate before it that it held: 临走别忘了拔插头.
may_be_host(From, To, Host, Rank) :-
    may_group(From, To, Kind, _),
    Kind \= adv,
    inside_run(From, To, Word),
    tree_link(Host, Word, _),
    Host < From,
    predicate_leaf(Host),
    Rank is 2000 - Host.
%% For the partner of a preposition, the noun that it held: 除了他以外，我们都去.
may_be_host(From, To, Host, 900) :-
    may_group(From, To, partner, _),
    tree_link(Host, From, located).
%% Or the noun on which it hangs: 对我来说，语法最难.
may_be_host(From, To, Host, 901) :-
    may_group(From, To, partner, _),
    tree_link(From, Host, suffix).

%% held_as_phrase(From, To, Exit, Relation): the run is a part of its head's clause, and no marker of it: 我喜欢计划.
held_as_phrase(From, To, Exit, Relation) :-
    run_exit(From, To, Exit),
    tree_link(Exit, _, Relation),
    argument_relation(Relation),
    \+ may_group(From, To, partner, '一样'),
    \+ may_group(From, To, adv, '一个人').

% argument_relation(Relation): the links of what a predicate is about, or leads on to.
argument_relation(subject). argument_relation(object). argument_relation(second_object). argument_relation(conjunct).

%% fit_host(From, To, Host, Rank): such a word, on the side that the run calls for.
%% Most cues and all adverbs precede their host: 他很认真地学习.
fit_host(From, To, Host, Rank) :-
    may_be_host(From, To, Host, Rank),
    Host > To,
    \+ trails(From, To, _).
%% A few follow it: 他高兴极了.
fit_host(From, To, Host, Rank) :-
    may_be_host(From, To, Host, Rank),
    Host < From,
    trails(From, To, Category),
    tree_word(Host, _, Category),
    \+ cue_word(Host).
%% A partner may do either: 快下雨了.
fit_host(From, To, Host, Rank) :-
    may_be_host(From, To, Host, Rank),
    Host < From,
    may_group(From, To, partner, _),
    \+ trailing_cue_word(Host).

%% trails(From, To, Category): the run is a cue that follows a host of this category: 他高兴极了.
trails(From, To, Category) :-
    may_group(From, To, cue, Text),
    chinese_cue(Text, _, Construction),
    trailing_construction(Construction, Category).

%% cue_word(Word): the leaf is part of a possible cue: 他没办法买车.
cue_word(Word) :-
    may_group(From, To, cue, _),
    inside_run(From, To, Word).

%% trailing_cue_word(Word): the leaf is part of a cue that follows its own host: 他快累死了.
trailing_cue_word(Word) :-
    trails(From, To, _),
    inside_run(From, To, Word).

%% better_host(From, To, Rank): the run has a host that is preferred to the one of this Rank: 她绣花儿绣得跟真的一样.
better_host(From, To, Rank) :-
    fit_host(From, To, _, Rank),
    fit_host(From, To, _, Better),
    Better < Rank.

%% run_host(From, To, Host): the word on which the run hangs, if it becomes a leaf: 他没办法买车.
run_host(From, To, Host) :-
    fit_host(From, To, Host, Rank),
    \+ better_host(From, To, Rank).

%% can_group(From, To, Kind): the run has all that it needs to become a leaf.
%% A marker has a host: 他没办法买车.
can_group(From, To, Kind) :-
    may_group(From, To, Kind, _),
    marker_kind(Kind, _),
    run_host(From, To, _),
    \+ lone_partner(From, To, Kind).
%% A word of content needs none: 他是真正的朋友.
can_group(From, To, Kind) :-
    may_group(From, To, Kind, _),
    \+ marker_kind(Kind, _),
    \+ holds_term(From, To).

%% lone_partner(From, To, Kind): the cue that this partner goes with has no host, and so is none: 他跑得快多了.
lone_partner(From, To, partner) :-
    partners(Cue, Last, From, To, _),
    may_group(Cue, Last, cue, _),
    \+ run_host(Cue, Last, _).

% marker_kind(Kind, Relation): the groups that hang on a host, and their link to it.
marker_kind(cue, cue). marker_kind(partner, cue). marker_kind(adv, adverb).

% group_rank(Kind, Rank): of two groups over the same words, the lower rank stands.
group_rank(greeting, 0). group_rank(partner, 1). group_rank(cue, 2). group_rank(adv, 3). group_rank(v, 4).
group_rank(a, 5). group_rank(n, 6). group_rank(adnominal, -1).

%% beaten_group(From, To, Kind): another group takes some of these words.
%% A longer one: 他可能会来.
beaten_group(From, To, Kind) :-
    can_group(From, To, Kind),
    can_group(Start, End, _),
    Start =< To,
    From =< End,
    End - Start > To - From.
%% One of the same length that starts earlier: 他并不是很忙.
beaten_group(From, To, Kind) :-
    can_group(From, To, Kind),
    can_group(Start, End, _),
    Start < From,
    From =< End,
    End - Start =:= To - From.
%% One of a better kind: 马上就要下雨了.
beaten_group(From, To, Kind) :-
    can_group(From, To, Kind),
    can_group(From, To, Other),
    group_rank(Kind, Rank),
    group_rank(Other, Better),
    Better < Rank.

%% grouped(From, To, Kind): the run is one leaf: 他没办法买车.
grouped(From, To, Kind) :-
    can_group(From, To, Kind),
    \+ beaten_group(From, To, Kind).

%% in_group(Word, From, To, Kind): the leaf has gone into a group: 他没办法买车.
in_group(Word, From, To, Kind) :-
    grouped(From, To, Kind),
    inside_run(From, To, Word).

:- table heir/2.
%% heir(Word, Node): the links of the leaf Word pass to Node.
%% A leaf that is in no group keeps its own: 他买书.
heir(Word, Word) :-
    translating,
    tree_word(Word, _, _),
    \+ in_group(Word, _, _, _).
%% A word of content takes those of its parts: 他是真正的朋友.
heir(Word, From) :-
    in_group(Word, From, _, Kind),
    \+ marker_kind(Kind, _).
%% A host takes those of its marker: 他没办法买车.
heir(Word, Node) :-
    in_group(Word, From, To, Kind),
    marker_kind(Kind, _),
    run_host(From, To, Host),
    heir(Host, Node).

%% keeps_link(Word): the link from this leaf to its head is kept.
%% It is in no group: 他买书.
keeps_link(Word) :-
    heir(Word, _),
    \+ in_group(Word, _, _, _).
%% It is the way out of its group: 我知道他没办法买车.
keeps_link(Word) :-
    grouped(From, To, _),
    run_exit(From, To, Word).

%% transfer_word(From, To, Category): a leaf of the tree that is translated.
%% A group: 他没办法买车.
transfer_word(From, To, Kind) :-
    grouped(From, To, Kind).
%% Any other leaf of the best tree: 他买书.
transfer_word(From, To, Category) :-
    tree_word(From, To, Category),
    heir(From, From),
    \+ in_group(From, _, _, _).

%% transfer_link(Word, Head, Relation): a link of that tree.
%% One of the best tree, between the heirs of its ends: 他买书.
transfer_link(Node, Above, Relation) :-
    tree_link(Word, Head, Relation),
    keeps_link(Word),
    \+ adverb_particle(Word),
    heir(Word, Node),
    heir(Head, Above),
    Node \= Above.
%% A marker hangs on its host: 他没办法买车.
transfer_link(From, Node, Relation) :-
    grouped(From, _, Kind),
    marker_kind(Kind, Relation),
    heir(From, Node).

%% adverb_particle(Word): the 地 of a word that has become an adverb, and is dropped with it: 他准时地出发.
adverb_particle(Word) :-
    tree_link(Word, Head, de),
    in_group(Head, _, _, adv).

%% transfer_top(Word): the leaf heads a clause of that tree, or a piece of one: 他没办法买车.
transfer_top(Node) :-
    tree_top(Word),
    heir(Word, Node).

%% transfer_piece(Word): it heads a piece of a clause that has no single tree: 的了吗他.
transfer_piece(Node) :-
    tree_piece(Word),
    heir(Word, Node).

%% modal_verb_run(From, To): the run looks like a modal and a verb, and is one verb: 我想要水.
modal_verb_run(From, To) :-
    leaf_run(From, To, Text),
    opens_like_modal(Text).
