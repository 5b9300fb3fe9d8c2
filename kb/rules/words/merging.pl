% Merging: which of the compound rules that fit a gap closes it, and the words of the sentence that result.

%% allowed(Left, Right, Rule): the rule may close the gap, as nothing keeps it open and neither word is a verb here.
allowed(Left, Right, Rule) :-
    fits(Left, Right, Rule),
    \+ kept_apart(Left, Right, _),
    may_merge(Left),
    may_merge(Right).

%% may_merge(Word): the word is no verb here, and so can be part of a compound.
%% A word that could not be a verb: 这是技术文献.
may_merge(Word) :-
    token(Word, _),
    \+ possible_verb(Word).
%% A verb-like word in use as a noun or a modifier: 那是翻译文献.
may_merge(Word) :-
    noun_use(Word, _).

%% offered(Left, Right, Rule): the rule is one of those that compete to close the gap.
%% A compound rule of table 5: 这是技术文献.
offered(Left, Right, Rule) :-
    allowed(Left, Right, Rule).
%% An idiom rule of table 6: 一/m 心/n 一/m 意/n.
offered(Left, Right, Rule) :-
    idiom_gap(Left, Right, Rule).

%% outranked(Left, Right, Rule): another rule has the better right to close the gap.
%% Priorities A to D (section 2.3). Rule 18 for an idiom goes before rule 2 for two nouns: 春/n 风/n 秋/n 雨/n.
outranked(Left, Right, Rule) :-
    offered(Left, Right, Rule),
    offered(Left, Right, Other),
    priority(Rule, Level),
    priority(Other, Higher),
    level_rank(Level, Rank),
    level_rank(Higher, Better),
    Better < Rank.
%% Within one priority, rule 1 goes before rule 2, and rule 3 before rule 5: 我们要提高科学文化水平.
outranked(Left, Right, Rule) :-
    offered(Left, Right, Other),
    goes_before(Other, Rule).

:- table joined/3.
%% joined(Left, Right, Rule): the two tokens are parts of one compound, by this rule: 这是技术文献.
joined(Left, Right, Rule) :-
    offered(Left, Right, Rule),
    \+ outranked(Left, Right, Rule).

:- table reaches/2.
%% reaches(From, Token): the word that starts at From takes in this token.
reaches(From, From) :-
    token(From, _),
    \+ joined(_, From, _).
reaches(From, Right) :-
    reaches(From, Left),
    joined(Left, Right, _).

%% word(From, To, Class): the tokens From to To are one word after merging.
%% A token that joins neither neighbour keeps its own class: 他来了.
word(Word, Word, Class) :-
    reaches(Word, Word),
    \+ joined(Word, _, _),
    tag(Word, Class),
    \+ whole_idiom(Word, _).
%% An idiom of regular shape has the class of its rule: 这里山青水秀.
word(Word, Word, Class) :-
    whole_idiom(Word, Rule),
    makes(Rule, Class).
%% A compound has the class that its last merge gives it: 我买了三本书.
word(From, To, Class) :-
    reaches(From, To),
    \+ joined(To, _, _),
    joined(_, To, Rule),
    makes(Rule, Class).

%% whole_token(Word): the tokeniser or the input gave the word whole, so that it needs no merging.
whole_token(Word) :-
    tag(Word, _).
