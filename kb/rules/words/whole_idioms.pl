% Compound rules 17-22 on raw text. A tokeniser seldom gives an idiom as four characters, so the shapes of table 6 are
% looked for in any tokens that have four characters in all. The search is then made again, with these as one word.

%% character_class(Text, Basic): a character of such tokens has this class as a word of its own.
%% By the lexicon: 这里山青水秀.
character_class(Text, Basic) :-
    quartet_character(Text),
    word_class(Text, Class, _),
    covers(Class, Basic).
%% By the dictionary.
character_class(Text, Basic) :-
    quartet_character(Text),
    dictionary_class(Text, Class),
    covers(Class, Basic).
%% In an idiom, a character may keep a class that it has lost elsewhere: 这里山青水秀.
character_class(Text, Basic) :-
    quartet_character(Text),
    idiom_class(Text, Basic).

%% quartet_character(Text): the character stands in four that may be an idiom: 这里山青水秀.
quartet_character(Text) :-
    balanced(_, _, Text, _, _, _).
quartet_character(Text) :-
    balanced(_, _, _, Text, _, _).
quartet_character(Text) :-
    balanced(_, _, _, _, Text, _).
quartet_character(Text) :-
    balanced(_, _, _, _, _, Text).

%% balanced(From, To, First, Second, Third, Fourth): the four characters may be an idiom of two like halves.
%% They are a listed idiom: 他们一心一意.
balanced(Word, Word, First, Second, Third, Fourth) :-
    quartet(Word, Word, First, Second, Third, Fourth),
    listed_idiom(Word).
%% The halves open with the same character: 这里的活动多种多样.
balanced(From, To, First, Second, First, Fourth) :-
    quartet(From, To, First, Second, First, Fourth),
    Second \= Fourth,
    akin(Second, Fourth).
%% They open with characters of one kind: 山里月明星稀.
balanced(From, To, First, Second, Third, Fourth) :-
    quartet(From, To, First, Second, Third, Fourth),
    kin_character(Kind, First),
    kin_character(Kind, Third),
    First \= Third.

%% akin(One, Other): two characters of the sentence are of one kind: 这里的活动多种多样.
akin(One, Other) :-
    quartet(_, _, _, One, _, Other),
    kin_character(Kind, One),
    kin_character(Kind, Other).

%% listed_idiom(Word): the lexicon or the dictionary has the token as an idiom.
%% The lexicon: 他们一心一意.
listed_idiom(Word) :-
    token(Word, Text),
    word_class(Text, i, _).
%% The dictionary: 他们三心二意.
listed_idiom(Word) :-
    token(Word, Text),
    dictionary_class(Text, i).

%% shaped(From, To, Rule): the four characters have the classes of one of the rules: 这里山青水秀.
shaped(From, To, Rule) :-
    balanced(From, To, First, Second, Third, Fourth),
    idiom_pattern(Rule, Opening, Closing),
    character_class(First, Opening),
    character_class(Third, Opening),
    character_class(Second, Closing),
    character_class(Fourth, Closing),
    \+ chance_shape(From, To, Rule).

%% chance_shape(From, To, Rule): the shape is too common to show an idiom, unless the second characters match too.
%% Most compound nouns are four noun characters, and most counts are a numeral with a measure word: 这是一栋两层楼.
chance_shape(From, To, Rule) :-
    balanced(From, To, _, Second, _, Fourth),
    common_shape(Rule),
    \+ akin(Second, Fourth),
    \+ whole_listed(From, To).
%% Dates, prices and times are no idioms: 今天是三月五日.
chance_shape(From, To, Rule) :-
    balanced(From, To, _, Second, _, _),
    unit_word(Second),
    idiom_pattern(Rule, m, _),
    \+ whole_listed(From, To).

%% whole_listed(From, To): the four characters are one token, and a listed idiom: 他们一心一意.
whole_listed(Word, Word) :-
    listed_idiom(Word).

%% earlier_shape(From, To, Rule): the characters fit a rule that comes first in idiom_pattern/3 too: 这里的活动多种多样.
earlier_shape(From, To, Rule) :-
    shaped(From, To, Rule),
    shaped(From, To, Other),
    shape_rank(Rule, Rank),
    shape_rank(Other, Better),
    Better < Rank.

%% overlapped(From): an idiom that starts further left takes some of these tokens: 春风秋雨冬雪都有.
overlapped(From) :-
    shaped(From, _, _),
    shaped(Earlier, To, _),
    Earlier < From,
    From =< To.

%% must_be_idiom(From, To): several tokens spell an idiom, and are to be read as one word: 我们经历了春风秋雨.
must_be_idiom(From, To) :-
    shaped(From, To, _),
    From < To,
    \+ overlapped(From),
    \+ cuts_given.

%% idiom_of(Word, Rule): the token has the shape of this rule, and of no earlier one: 这里山青水秀.
idiom_of(Word, Rule) :-
    shaped(Word, Word, Rule),
    \+ earlier_shape(Word, Word, Rule),
    \+ given(Word, _).

%% whole_idiom(Word, Rule): the token is four characters that this rule has merged.
%% Rule 17. Two nouns, each with its adjective: 这里山青水秀.
whole_idiom(Word, 'compound-17') :-
    idiom_of(Word, 'compound-17'),
    quartet(Word, Word, _First, _Second, _Third, _Fourth).
%% Rule 18. Four nouns: 我们经历了春风秋雨.
whole_idiom(Word, 'compound-18') :-
    idiom_of(Word, 'compound-18'),
    quartet(Word, Word, _First, _Second, _Third, _Fourth).
%% Rule 19. Two numerals, each with a noun: 他们一心一意.
whole_idiom(Word, 'compound-19') :-
    idiom_of(Word, 'compound-19'),
    quartet(Word, Word, _First, _Second, _Third, _Fourth).
%% Rule 20. Two numerals, each with an adjective: 桌上有一大一小两个碗.
whole_idiom(Word, 'compound-20') :-
    idiom_of(Word, 'compound-20'),
    quartet(Word, Word, _First, _Second, _Third, _Fourth).
%% Rule 21. Two adjectives, each with its noun: 这里的活动多种多样.
whole_idiom(Word, 'compound-21') :-
    idiom_of(Word, 'compound-21'),
    quartet(Word, Word, _First, _Second, _Third, _Fourth).
%% Rule 22. Two numerals, each with a measure word: 他三番五次地问.
whole_idiom(Word, 'compound-22') :-
    idiom_of(Word, 'compound-22'),
    quartet(Word, Word, _First, _Second, _Third, _Fourth).
