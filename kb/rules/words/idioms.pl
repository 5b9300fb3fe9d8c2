% Compound rules 17-22: four-character idioms of regular shape, from table 6 of Fan et al. 1992. Priority A.
% idiom_shape(From, To, Rule): four tokens of one character each have the classes of the rule.
% These are for input that came in words; whole_idioms.pl finds the same shapes in raw text.

%% four_characters(First, Second, Third, Fourth): four tokens of one character in a row, the frame of an idiom.
%% None of the first three is part of a split verb: 山/n 青/a 水/n 秀/a.
four_characters(First, Second, Third, Fourth) :-
    cuts_given,
    characters(First, 1),
    next(First, Second),
    characters(Second, 1),
    next(Second, Third),
    characters(Third, 1),
    next(Third, Fourth),
    characters(Fourth, 1),
    \+ liheci_part(First),
    \+ liheci_part(Second),
    \+ liheci_part(Third).

%% part(Word, Class): the character can fill a place of this class in an idiom.
%% It may take any class that it has, but no particle, mark, digit or letter is one: 一/m 心/n 一/m 意/n.
part(Word, Class) :-
    characters(Word, 1),
    can_be(Word, Class),
    \+ shape(Word, _),
    \+ trailing(Word),
    \+ can_be(Word, u),
    \+ liheci_part(Word).

%% Rule 17, n*/a1/n*/a1. Two nouns, each with its adjective after it: 山/n 青/a 水/n 秀/a.
idiom_shape(From, To, 'compound-17') :-
    four_characters(From, Second, Third, To),
    part(From, n), part(Second, a), part(Third, n), part(To, a),
    \+ plain_verb(From),
    \+ plain_verb(Third).

source('compound-17', fan1992, 'table 6').
fires('compound-17', '这里/r 山/n 青/a 水/n 秀/a', '山青水秀').
fires('compound-17', '这里山美水甜。', '山美水甜').
spares('compound-17', '这里/r 山/n 很/d 青/a', '山很青').

%% Rule 18, n*/n*/n*/n*. Four nouns: 春/n 风/n 秋/n 雨/n.
idiom_shape(From, To, 'compound-18') :-
    four_characters(From, Second, Third, To),
    tag(From, n), tag(Second, n), tag(Third, n), tag(To, n).

source('compound-18', fan1992, 'table 6').
fires('compound-18', '春/n 风/n 秋/n 雨/n', '春风秋雨').
fires('compound-18', '猫狗猪羊都有。', '猫狗猪羊').
spares('compound-18', '春风/n 秋雨/n', '春风秋雨').

%% Rule 19, m1/n*/m1/n*. Two numerals, each with a noun: 一/m 心/n 一/m 意/n.
idiom_shape(From, To, 'compound-19') :-
    four_characters(From, Second, Third, To),
    part(From, m), part(Second, n), part(Third, m), part(To, n),
    \+ measure(Second).

source('compound-19', fan1992, 'table 6').
fires('compound-19', '一/m 心/n 一/m 意/n', '一心一意').
fires('compound-19', '他家有一猫一狗。', '一猫一狗').
spares('compound-19', '一/m 个/q 心/n 意/n', '一个心意').

%% Rule 20, m1/a1/m1/a1. Two numerals, each with an adjective: 一/m 清/a 二/m 白/a.
idiom_shape(From, To, 'compound-20') :-
    four_characters(From, Second, Third, To),
    part(From, m), part(Second, a), part(Third, m), part(To, a).

source('compound-20', fan1992, 'table 6').
fires('compound-20', '一/m 清/a 二/m 白/a', '一清二白').
fires('compound-20', '两个人一胖一瘦。', '一胖一瘦').
spares('compound-20', '一/m 清/a 很/d 白/a', '一清很白').

%% Rule 21, a1/n*/a1/n*. Two adjectives, each with its noun after it: 多/a 种/n 多/a 样/n.
idiom_shape(From, To, 'compound-21') :-
    four_characters(From, Second, Third, To),
    role(From, a), part(Second, n), role(Third, a), part(To, n).

source('compound-21', fan1992, 'table 6').
fires('compound-21', '多/a 种/n 多/a 样/n', '多种多样').
fires('compound-21', '这里有新碗旧锅。', '新碗旧锅').
spares('compound-21', '大/a 山/n 和/c 水/n', '大山和水').

%% Rule 22, m1/q*/m1/q*. Two numerals, each with a measure word: 三/m 番/q 五/m 次/q.
%% Dates, prices and times have this shape too (三月五日, 三块五毛), and are no idioms.
idiom_shape(From, To, 'compound-22') :-
    four_characters(From, Second, Third, To),
    part(From, m), part(Second, q), part(Third, m), part(To, q),
    token(Second, Text),
    \+ unit_word(Text).

source('compound-22', fan1992, 'table 6').
fires('compound-22', '三/m 番/q 五/m 次/q', '三番五次').
fires('compound-22', '他一遍两遍地读。', '一遍两遍').
spares('compound-22', '三/m 月/q 五/m 日/q', '三月五日').

% Each idiom has the paper's class N9, and priority A.
makes('compound-17', 'N9'). makes('compound-18', 'N9'). makes('compound-19', 'N9'). makes('compound-20', 'N9').
makes('compound-21', 'N9'). makes('compound-22', 'N9').
priority('compound-17', 'A'). priority('compound-18', 'A'). priority('compound-19', 'A').
priority('compound-20', 'A'). priority('compound-21', 'A'). priority('compound-22', 'A').

%% Overlapping shapes are taken from the left: a cursor skips each one that it accepts.
:- table cursor/1.
%% cursor(Word): an idiom may start at this word, as none that starts further left covers it.
%% Overlapping shapes are taken from the left, so the cursor skips each one that it accepts.
cursor(1) :-
    token(1, _).
cursor(Next) :-
    cursor(Word),
    \+ idiom_shape(Word, _, _),
    next(Word, Next).
cursor(Next) :-
    cursor(From),
    idiom_shape(From, To, _),
    next(To, Next).

%% idiom(From, To, Rule): the four tokens are one idiom: 一/m 心/n 一/m 意/n.
idiom(From, To, Rule) :-
    cursor(From),
    idiom_shape(From, To, Rule).

%% in_idiom(Word, From, Rule): the token is one of the four of the idiom that starts at From.
in_idiom(Word, From, Rule) :-
    idiom(From, To, Rule),
    token(Word, _),
    Word >= From,
    Word =< To.

%% idiom_gap(Left, Right, Rule): the gap lies inside an idiom, which closes it.
idiom_gap(Left, Right, Rule) :-
    next(Left, Right),
    in_idiom(Left, From, Rule),
    in_idiom(Right, From, Rule).
