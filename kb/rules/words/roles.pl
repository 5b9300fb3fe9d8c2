% The one class that each token has in this sentence: its basic class or role, and its tag as Fan et al. 1992 write it.

%% claim(Word, Basic, Rank): there is a reason to give the word this basic class. The lowest rank wins.
%% The second part of a split verb is a noun: 他洗了一个澡.
claim(Word, n, 0) :-
    found(First, Word, _),
    \+ potential_pair(First, Word).
%% But it is a verb where the two parts are a verb and its result, split by 得 or 不: 我看不见.
claim(Word, v, 0) :-
    found(First, Word, _),
    potential_pair(First, Word).
%% The first part of a split verb is a verb: 他洗了一个澡.
claim(Word, v, 0) :-
    liheci_first(Word).
%% An aspect marker is a particle: 他买了书.
claim(Word, u, 1) :-
    aspect(Word).
%% A measure word, whatever else it can be: 这把刀很快.
claim(Word, q, 2) :-
    measure(Word).
%% A predicate that is a verb: 他翻译文献.
claim(Word, v, 3) :-
    verb(Word).
%% Any other predicate that can be an adjective is one: 内容很丰富.
claim(Word, a, 4) :-
    predicate(Word, _),
    can_be(Word, a).
%% A verb-like word in use as a preposition: 他在学校看书.
claim(Word, p, 5) :-
    preposition(Word, _).
%% A modal counts as a verb: 我会游泳.
claim(Word, v, 6) :-
    modal(Word, _).
%% So does a complement, even an adjective: 衣服洗干净了.
claim(Word, v, 6) :-
    complement(Word, _).
%% An adverb: 他没有来.
claim(Word, d, 7) :-
    adverb(Word).
%% An adjective-verb that is no predicate is an adjective: 他有固定职业.
claim(Word, a, 8) :-
    noun_use(Word, _),
    leans(Word, a).
%% Any other verb-like word that is no predicate is a noun: 他的翻译很好.
claim(Word, n, 9) :-
    noun_use(Word, _).
%% With no other reason, a word is what it leans to: 这是书.
claim(Word, Basic, 10) :-
    leans(Word, Basic).

% attribute_class(Class): the adjectives, both those that can be predicates (a) and those that only modify (b).
attribute_class(a). attribute_class(b).

%% stronger_claim(Word, Rank): the word has a claim that wins over the one of this rank.
stronger_claim(Word, Rank) :-
    claim(Word, _, Rank),
    claim(Word, _, Stronger),
    Stronger < Rank.

:- table role/2.
%% role(Word, Basic): the basic class of the word in this sentence, which is that of its strongest claim.
role(Word, Basic) :-
    claim(Word, Basic, Rank),
    \+ stronger_claim(Word, Rank).

%% verb(Word): the word is a predicate here as a verb, and not as an adjective: 他翻译文献.
verb(Word) :-
    predicate(Word, _),
    possible_verb(Word),
    \+ adjective_predicate(Word).

%% double_tag(Word, Class): the word has one of the paper's special classes, which say more than its role does.
%% v1, a three-valence verb: 老师送我一本书.
double_tag(Word, v1) :-
    three_valence(Word),
    verb(Word).
%% vn, a verb-noun, in either use: 他翻译文献.
double_tag(Word, vn) :-
    role(Word, Basic),
    covers(vn, Basic),
    two_sided(Word, n),
    \+ three_valence(Word).
%% av, an adjective-verb, in either use: 他有固定职业.
double_tag(Word, av) :-
    role(Word, Basic),
    covers(av, Basic),
    can_be(Word, a),
    possible_verb(Word),
    \+ verb_and_noun(Word),
    \+ three_valence(Word).
%% an, an adjective-noun in use as an adjective: 这是一个危险人物.
double_tag(Word, an) :-
    role(Word, a),
    can_be(Word, n),
    \+ possible_verb(Word).

%% two_sided(Word, n): the word is a verb with a noun side.
%% It has both classes: 他翻译文献.
two_sided(Word, n) :-
    possible_verb(Word),
    can_be(Word, n).
%% The context has made a noun of it: 他的坚持让我感动.
two_sided(Word, n) :-
    noun_use(Word, _),
    role(Word, n).

%% verb_and_noun(Word): the word has a noun side and is no adjective here, so it is vn and not av: 他翻译文献.
verb_and_noun(Word) :-
    two_sided(Word, n),
    \+ role(Word, a).

:- table tag/2.
%% tag(Word, Class): the class in the paper's terms, which keeps both sides of a word of two classes.
tag(Word, Class) :-
    double_tag(Word, Class).
tag(Word, Basic) :-
    role(Word, Basic),
    \+ double_tag(Word, _).

%% verb_here(Word): the word is a verb here. Its proof answers "why is this a verb?", starting from the lexicon.
verb_here(Word) :-
    possible_verb(Word),
    verb(Word).
%% noun_here(Word): the word is a noun here. Its proof answers "why is this a noun?".
%% A verb-like word in use as a noun: 他的翻译很好.
noun_here(Word) :-
    noun_use(Word, _),
    role(Word, n).
%% A noun that could not be a verb: 这是文献.
noun_here(Word) :-
    role(Word, Class),
    noun_class(Class),
    \+ possible_verb(Word).
