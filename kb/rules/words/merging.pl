% From the rules that fit to the words of the sentence.

%% A rule may close a gap that nothing keeps open, between words that are not verbs here.
allowed(Left, Right, Rule) :-
    fits(Left, Right, Rule),
    \+ kept_apart(Left, Right, _),
    may_merge(Left),
    may_merge(Right).

may_merge(Word) :-
    token(Word, _),
    \+ possible_verb(Word).
may_merge(Word) :-
    noun_use(Word, _).

offered(Left, Right, Rule) :-
    allowed(Left, Right, Rule).
offered(Left, Right, Rule) :-
    idiom_gap(Left, Right, Rule).

%% Priorities A to D (section 2.3): of the rules that could close one gap, the highest does.
outranked(Left, Right, Rule) :-
    offered(Left, Right, Rule),
    offered(Left, Right, Other),
    priority(Rule, Level),
    priority(Other, Higher),
    level_rank(Level, Rank),
    level_rank(Higher, Better),
    Better < Rank.
outranked(Left, Right, Rule) :-
    offered(Left, Right, Other),
    goes_before(Other, Rule).

:- table joined/3.
joined(Left, Right, Rule) :-
    offered(Left, Right, Rule),
    \+ outranked(Left, Right, Rule).

:- table reaches/2.
reaches(From, From) :-
    token(From, _),
    \+ joined(_, From, _).
reaches(From, Right) :-
    reaches(From, Left),
    joined(Left, Right, _).

%% word(From, To, Class): a word after merging. A compound has the class that its last merge gives it.
word(Word, Word, Class) :-
    reaches(Word, Word),
    \+ joined(Word, _, _),
    tag(Word, Class).
word(From, To, Class) :-
    reaches(From, To),
    \+ joined(To, _, _),
    joined(_, To, Rule),
    makes(Rule, Class).

%% A token that the tokeniser or the input gave whole needs no merging.
whole_token(Word) :-
    tag(Word, _).
