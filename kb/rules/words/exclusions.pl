% Gaps that never close: exclusions (a) to (d) of Fan et al. 1992, section 2.1, and two of our own.
% kept_apart(Left, Right, Rule): the two neighbours stay two words, whatever rule of table 5 fits them.

%% gap(Left, Right): the two tokens are neighbours, and no idiom has joined them already.
gap(Left, Right) :-
    next(Left, Right),
    \+ idiom_gap(Left, Right, _).

%% side(Left, Right, Word): the word stands on either side of the gap.
side(Left, Right, Left) :-
    gap(Left, Right).
side(Left, Right, Right) :-
    gap(Left, Right).

%% Exclusion (a). An idiom is complete, and never merges again: 春/n 风/n 秋/n 雨/n 季节/n.
kept_apart(Left, Right, 'exclusion-idiom') :-
    side(Left, Right, Word),
    idiomatic(Word).

source('exclusion-idiom', fan1992, '2.1 (a)').
fires('exclusion-idiom', '春/n 风/n 秋/n 雨/n 季节/n', '雨季节').
fires('exclusion-idiom', '一儿一女家庭很多。', '女家庭').
spares('exclusion-idiom', '秋雨/n 季节/n', '秋雨季节').

%% idiomatic(Word): the token is an idiom, or a part of one.
%% One of the four characters that rules 17-22 join: 春/n 风/n 秋/n 雨/n.
idiomatic(Word) :-
    in_idiom(Word, _, _).
%% An idiom that came as one token: 他们一心一意.
idiomatic(Word) :-
    role(Word, i).
%% One of regular shape, whatever class it has here: 商店里有各种各样的水果.
idiomatic(Word) :-
    whole_idiom(Word, _).

%% Exclusion (b). A word of position stays apart from the noun before it: 他在实验室里工作.
kept_apart(Left, Right, 'exclusion-position') :-
    gap(Left, Word),
    role(Word, h),
    Right = Word,
    \+ period(Word),
    \+ tag(Left, r).
%% And from the word after it, unless it names a region as in 北部城市: 桌子上东西很多.
kept_apart(Left, Right, 'exclusion-position') :-
    gap(Word, Right),
    role(Word, h),
    Left = Word,
    token(Word, Text),
    \+ region_word(Text),
    \+ modifies_noun(Word).

source('exclusion-position', fan1992, '2.1 (b)').
fires('exclusion-position', '他在实验室里工作。', '实验室里').
spares('exclusion-position', '他住在北部城市。', '北部城市').

%% Exclusion (c). An adverb points to the predicate, so it stays a word of its own: 他常常看书.
kept_apart(Left, Right, 'exclusion-adverb') :-
    side(Left, Right, Word),
    role(Word, d).

source('exclusion-adverb', fan1992, '2.1 (c)').
fires('exclusion-adverb', '他常常看书。', '他常常').
spares('exclusion-adverb', '那是翻译文献。', '翻译文献').

%% Exclusion (d). A predicate with its subject or object could be a sentence, and so is no compound: 他翻译文献.
kept_apart(Left, Right, 'exclusion-sentence') :-
    side(Left, Right, Word),
    predicate(Word, _).

source('exclusion-sentence', fan1992, '2.1 (d)').
fires('exclusion-sentence', '老师叫我们翻译文献。', '翻译文献').
spares('exclusion-sentence', '老师送我翻译文献。', '翻译文献').

%% A word that tells when is no part of the noun beside it, though 现代 and its kind can be: 今天天气很好.
kept_apart(Left, Right, 'time-adverbial') :-
    side(Left, Right, Word),
    role(Word, t),
    \+ period(Word),
    \+ two_times(Left, Right),
    \+ modifies_noun(Left).

source('time-adverbial', zhja, '').
fires('time-adverbial', '今天天气很好。', '今天天气').
spares('time-adverbial', '他研究现代文学。', '现代文学').

%% modifies_noun(Word): the best tree has this word of two characters or more inside a compound noun: 他的晚年生活很幸福.
modifies_noun(Word) :-
    read_seam(Word, compound),
    \+ read_as(Word, loc),
    \+ characters(Word, 1).

%% period(Word): the word names an age or a season, and so can stand in a compound: 他研究现代文学.
period(Word) :-
    token(Word, Text),
    period_word(Text).

%% two_times(Left, Right): two words of time side by side, which name one time together: 他明天下午来.
two_times(Left, Right) :-
    next(Left, Right),
    role(Left, t),
    role(Right, t).

%% The two objects of a three-valence verb are two phrases: 他送朋友礼物.
kept_apart(Left, Right, 'two-objects') :-
    three_valence(Verb),
    verb(Verb),
    after_giving(Verb, Left),
    gap(Left, Right),
    token(Left, Text),
    person_noun(Text),
    \+ before_de(Right).

source('two-objects', zhja, '').
fires('two-objects', '他送朋友礼物。', '朋友礼物').
spares('two-objects', '他送生日礼物。', '生日礼物').

%% after_giving(Verb, Word): the word stands where the first object of the verb would begin.
%% Right after the verb and its aspect marker: 他送了朋友礼物.
after_giving(Verb, Word) :-
    after_verb(Verb, Word).
%% After the verb and 给: 他送给朋友礼物.
after_giving(Verb, Word) :-
    before_giving(Verb),
    next(Verb, Give),
    next(Give, Word).

%% Two words that the best tree has in different phrases are no compound, unless a user's rule says so: 这本书内容很好.
kept_apart(Left, Right, 'separate-phrases') :-
    gap(Left, Right),
    read_seam(Left, Relation),
    parting_relation(Relation),
    Relation \= modifier,
    \+ taught_pair(Left, Right, _),
    \+ predicate(Left, _),
    \+ predicate(Right, _).

source('separate-phrases', zhja, '').
fires('separate-phrases', '这本书内容很好。', '书内容').
spares('separate-phrases', '这是技术文献。', '技术文献').
last_resort('separate-phrases').

% parting_relation(Relation): the links between phrases that no compound runs across.
parting_relation(subject). parting_relation(topic). parting_relation(theme). parting_relation(time).
parting_relation(adjunct). parting_relation(second_object). parting_relation(quantity). parting_relation(manner).
parting_relation(means). parting_relation(then). parting_relation(clause). parting_relation(modifier).
parting_relation(object). parting_relation(call). parting_relation(aside). parting_relation(piece).
