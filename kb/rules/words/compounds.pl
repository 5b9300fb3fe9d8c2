% Compound rules 1-16: table 5 of Fan et al. 1992. Each comment gives the paper's pattern, in which / joins two words,
% n is a noun, v a verb, a an adjective, m a numeral, q a measure word, r a pronoun, h a position, and * any subclass.
% fits(Left, Right, Rule): the classes on the two sides of a gap fit the rule. merging.pl decides which gaps close.

%% noun(Word): the word is the paper's n*, a noun of any kind but a person's name: 这是文献.
noun(Word) :-
    tag(Word, Class),
    noun_class(Class).

:- table ends_noun/1, fits/3, allowed/3.
%% ends_noun(Word): a noun ends at this word, so that a rule for n* can join it to the next (section 2.2).
%% A simple noun: 这是技术文献.
ends_noun(Word) :-
    noun(Word).
%% A compound noun that has grown up to this word: 这是机器翻译系统.
ends_noun(Word) :-
    grown(Word, _).

%% grown(Word, Rule): the verb-noun ends a compound noun.
%% Repeated merging. A compound noun counts as a noun for the next word on its right: 这是机器翻译系统.
grown(Word, 'repeated-merging') :-
    allowed(_Before, Word, Rule),
    makes(Rule, n9),
    tag(Word, vn).

source('repeated-merging', fan1992, '2.2').
fires('repeated-merging', '这是机器翻译系统。', '翻译').
spares('repeated-merging', '这是翻译系统。', '翻译').

%% starts_noun(Word): a noun starts at this word, so that a rule for n* can join the word before to it.
%% A simple noun: 那是翻译文献.
starts_noun(Word) :-
    noun(Word).
%% Priority B comes before D, so a D rule sees an adjective with its noun as one noun: 这是重要问题.
starts_noun(Word) :-
    next(Word, Noun),
    role(Word, Class),
    attribute_class(Class),
    noun(Noun).

%% Rule 1, n*/n*/n*. The first gap of three nouns in a row: 我们要提高科学文化水平.
fits(Left, Right, 'compound-1') :-
    next(Left, Right),
    next(Right, Third),
    noun(Left),
    noun(Right),
    noun(Third),
    \+ kept_apart(Right, Third, _).
%% The second gap of the three: 我们要提高科学文化水平.
fits(Left, Right, 'compound-1') :-
    next(First, Left),
    next(Left, Right),
    noun(First),
    noun(Left),
    noun(Right),
    \+ kept_apart(First, Left, _).

source('compound-1', fan1992, 'table 5').
fires('compound-1', '我们要提高科学文化水平。', '科学文化水平').
spares('compound-1', '我们要提高文化水平。', '文化水平').

%% Rule 2, n*/n*. A noun and a noun: 这是技术文献.
fits(Left, Right, 'compound-2') :-
    next(Left, Right),
    ends_noun(Left),
    noun(Right).

source('compound-2', fan1992, 'table 5').
fires('compound-2', '这是技术文献。', '技术文献').
spares('compound-2', '这是他的文献。', '文献').

%% Rule 3, n*/vn. A noun and a verb-noun: 机器翻译是一门学问.
fits(Left, Right, 'compound-3') :-
    next(Left, Right),
    ends_noun(Left),
    tag(Right, vn).

source('compound-3', fan1992, 'table 5').
fires('compound-3', '机器翻译是一门学问。', '机器翻译').
spares('compound-3', '他翻译文献。', '他翻译').

%% Rule 4, vn/n*. A verb-noun and a noun: 那是翻译文献.
fits(Left, Right, 'compound-4') :-
    next(Left, Right),
    tag(Left, vn),
    starts_noun(Right).

source('compound-4', fan1992, 'table 5').
fires('compound-4', '那是翻译文献。', '翻译文献').
spares('compound-4', '他知道答案。', '知道答案').

%% Rule 5, vn/vn. Two verb-nouns: 他的生活经历很丰富.
fits(Left, Right, 'compound-5') :-
    next(Left, Right),
    tag(Left, vn),
    tag(Right, vn).

source('compound-5', fan1992, 'table 5').
fires('compound-5', '他的生活经历很丰富。', '生活经历').
spares('compound-5', '他的经历很丰富。', '经历').

%% adjective(Word): the word is an adjective here, and neither a verb nor a noun besides: 这是重要问题.
adjective(Word) :-
    tag(Word, Class),
    attribute_class(Class).

%% Rule 6, a1/n*. An adjective of one character and a noun: 他买了新电脑.
fits(Left, Right, 'compound-6') :-
    next(Left, Right),
    adjective(Left),
    characters(Left, 1),
    noun(Right).

source('compound-6', fan1992, 'table 5').
fires('compound-6', '他买了新电脑。', '新电脑').
spares('compound-6', '他的电脑很新。', '新').

%% Rule 7, a2/n*. A longer adjective and a noun: 这是重要问题.
fits(Left, Right, 'compound-7') :-
    next(Left, Right),
    adjective(Left),
    \+ characters(Left, 1),
    noun(Right).

source('compound-7', fan1992, 'table 5').
fires('compound-7', '这是重要问题。', '重要问题').
spares('compound-7', '这是重要的问题。', '重要').

%% Rule 8, an/n*. An adjective-noun and a noun: 这是一个危险人物.
fits(Left, Right, 'compound-8') :-
    next(Left, Right),
    tag(Left, an),
    noun(Right).

source('compound-8', fan1992, 'table 5').
fires('compound-8', '这是一个危险人物。', '危险人物').
spares('compound-8', '这个人物很危险。', '危险').

%% Rule 9, a*/vn. An adjective of any kind and a verb-noun: 这是一项重大发明.
fits(Left, Right, 'compound-9') :-
    next(Left, Right),
    role(Left, Class),
    attribute_class(Class),
    tag(Right, vn).

source('compound-9', fan1992, 'table 5').
fires('compound-9', '这是一项重大发明。', '重大发明').
spares('compound-9', '这是他的发明。', '发明').

%% Rule 10, av/n*. An adjective-verb and a noun: 他有固定职业.
fits(Left, Right, 'compound-10') :-
    next(Left, Right),
    tag(Left, av),
    noun(Right).

source('compound-10', fan1992, 'table 5').
fires('compound-10', '他有固定职业。', '固定职业').
spares('compound-10', '他的职业很固定。', '固定').

%% Rule 11, m*/n*. A numeral and a common noun: 这里有许多学生.
fits(Left, Right, 'compound-11') :-
    next(Left, Right),
    tag(Left, m),
    tag(Right, n).

source('compound-11', fan1992, 'table 5').
fires('compound-11', '这里有许多学生。', '许多学生').
spares('compound-11', '这里有三个学生。', '个学生').

%% Rule 12, m*/m*. Two numerals: 人口有300万.
fits(Left, Right, 'compound-12') :-
    next(Left, Right),
    tag(Left, m),
    tag(Right, m).

source('compound-12', fan1992, 'table 5').
fires('compound-12', '人口有300万。', '300万').
spares('compound-12', '我有三个。', '三个').

%% Rule 13, m*/q*. A numeral and a measure word: 我买了三本书.
fits(Left, Right, 'compound-13') :-
    next(Left, Right),
    tag(Left, m),
    tag(Right, q).

source('compound-13', fan1992, 'table 5').
fires('compound-13', '我买了三本书。', '三本').
spares('compound-13', '这本书很好。', '这本').

%% Rule 14, r*/r*. Two pronouns, but only in apposition, unlike those of 我告诉他你来了: 我们大家都知道.
fits(Left, Right, 'compound-14') :-
    next(Left, Right),
    personal(Left),
    token(Right, Text),
    appositive_pronoun(Text),
    tag(Right, r).

source('compound-14', fan1992, 'table 5').
fires('compound-14', '我们大家都知道。', '我们大家').
spares('compound-14', '我告诉他你来了。', '他你').

%% Rule 15, r*/q*. A pronoun and a measure word: 那幅画很美.
fits(Left, Right, 'compound-15') :-
    next(Left, Right),
    tag(Left, r),
    tag(Right, q).

source('compound-15', fan1992, 'table 5').
fires('compound-15', '那幅画很美。', '那幅').
spares('compound-15', '那是画。', '那是').

%% Rule 16, r*/h2. A demonstrative and a word for a whole area: 我知道那一带.
fits(Left, Right, 'compound-16') :-
    next(Left, Right),
    token(Left, Pointer),
    demonstrative(Pointer),
    token(Right, Text),
    whole_area(Text),
    role(Right, h).

source('compound-16', fan1992, 'table 5').
fires('compound-16', '我知道那一带。', '那一带').
spares('compound-16', '我知道北京一带。', '北京一带').

% makes(Rule, Class): the class of the compound. n9 is a noun, m9 a numeral, mq a count, r9 a pronoun, N9 an idiom.
makes('compound-1', n9). makes('compound-2', n9). makes('compound-3', n9). makes('compound-4', n9).
makes('compound-5', n9). makes('compound-6', n9). makes('compound-7', n9). makes('compound-8', n9).
makes('compound-9', n9). makes('compound-10', n9). makes('compound-11', n9).
makes('compound-12', m9). makes('compound-13', mq). makes('compound-14', r9). makes('compound-15', r9).
makes('compound-16', r9).

% priority(Rule, Level): the paper's A to D. Three nouns (rule 1) go before two.
priority('compound-1', 'B'). priority('compound-2', 'B'). priority('compound-6', 'B'). priority('compound-7', 'B').
priority('compound-8', 'B'). priority('compound-11', 'B'). priority('compound-12', 'B'). priority('compound-14', 'B').
priority('compound-15', 'B'). priority('compound-16', 'B').
priority('compound-13', 'C').
priority('compound-3', 'D'). priority('compound-4', 'D'). priority('compound-5', 'D'). priority('compound-9', 'D').
priority('compound-10', 'D').
% level_rank(Level, Rank): the order of the levels, with A first.
level_rank('A', 1). level_rank('B', 2). level_rank('C', 3). level_rank('D', 4).
% goes_before(Rule, Other): within one level, the first rule closes a gap that both fit.
goes_before('compound-1', 'compound-2'). goes_before('compound-3', 'compound-5').
