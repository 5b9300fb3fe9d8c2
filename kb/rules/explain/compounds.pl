% Why neighbours are one word or two. A gap is known by the word on its left, and a compound by its first word.

%% A verb with its object is a phrase: 修理|自行车.
choice(Left, kept_apart, apart, 'say-verb-and-object') :-
    open_gap(Left, Right),
    verb(Left),
    word(Right, Last, Class),
    object_tag(Class),
    ends_clause(Last),
    \+ liheci_part(Right).
source('say-verb-and-object', zhja, '').
fires('say-verb-and-object', '他每天修理自行车。', '修理').
shows('say-verb-and-object', verb_phrase).

% object_tag(Class): the tags of words that can be an object, which are nouns, places, names and pronouns.
object_tag(n). object_tag(n9). object_tag(s). object_tag(ns). object_tag(nr). object_tag(r).

%% A verb and its result are two words that act as one: 听|懂.
choice(Left, kept_apart, apart, 'say-verb-and-result') :-
    open_gap(Left, Right),
    verb(Left),
    complement(Right, _).
source('say-verb-and-result', zhja, '').
fires('say-verb-and-result', '我听懂了老师的话。', '听').

%% A predicate joins neither neighbour: 机器|翻译 in 他用机器翻译文献.
choice(Left, kept_apart, apart, 'say-predicate-stays-apart') :-
    open_gap(Left, Right),
    side(Left, Right, Word),
    predicate(Word, _),
    content_gap(Left, Right).
source('say-predicate-stays-apart', zhja, '').
fires('say-predicate-stays-apart', '他用机器翻译技术文献。', '机器').

%% An exclusion holds the gap open: 实验室|里.
choice(Left, kept_apart, apart, 'say-kept-apart') :-
    kept_apart(Left, _Right, Why),
    Why \= 'exclusion-sentence'.
source('say-kept-apart', zhja, '').
fires('say-kept-apart', '他在实验室里工作。', '实验室').

%% Table 5 has no rule for the two classes: 他|的.
choice(Left, kept_apart, apart, 'say-no-compound-rule') :-
    open_gap(Left, Right),
    \+ fits(Left, Right, _),
    tag(Left, _One),
    tag(Right, _Other).
source('say-no-compound-rule', zhja, '').
fires('say-no-compound-rule', '他的书很好。', '他').

%% open_gap(Left, Right): neighbours that stay two words.
open_gap(Left, Right) :-
    next(Left, Right),
    \+ joined(Left, Right, _).

%% content_gap(Left, Right): a reader might take the two for a compound.
%% A compound rule fits them: 他用机器翻译技术文献.
content_gap(Left, Right) :-
    fits(Left, Right, _).
%% One of them is a noun: 他每天修理自行车.
content_gap(Left, Right) :-
    side(Left, Right, Word),
    role(Word, n).

%% What made the word beside the gap a predicate.
remark(Left, kept_apart, Rule) :-
    decided(Left, kept_apart, _, _),
    next(Left, Right),
    content_gap(Left, Right),
    side(Left, Right, Word),
    predicate(Word, Rule),
    \+ self_evident(Rule).
% self_evident(Rule): it would add nothing to "this is a verb".
self_evident('plain-verb'). self_evident('adjective-predicate').

%% The front of a compound noun modifies its last part: 环境 + 保护.
choice(From, merged, merged, 'say-compound-noun') :-
    word(From, To, n9),
    joined(_Before, To, Rule),
    \+ counted_compound(Rule).
source('say-compound-noun', zhja, '').
fires('say-compound-noun', '环境保护非常重要。', '环境').
shows('say-compound-noun', noun).

% counted_compound(Rule): the compound rule whose front counts the noun, and does not describe it: 许多学生.
counted_compound('compound-11').

%% An idiom has the reason of its rule: 这里山青水秀.
choice(Word, merged, merged, 'say-idiom') :-
    whole_idiom(Word, _Why).
source('say-idiom', zhja, '').
fires('say-idiom', '这里山青水秀。', '山青水秀').

%% Any other compound has the reason of its rule: 三 + 本.
choice(From, merged, merged, 'say-compound') :-
    word(From, To, _),
    joined(_, To, _Why).
source('say-compound', zhja, '').
fires('say-compound', '我买了三本书。', '三').

%% Why a verb-like part of the compound is no verb here.
remark(From, merged, Rule) :-
    word(From, To, _),
    From < To,
    noun_use(Word, Rule),
    From =< Word,
    Word =< To.

%% The lexicon has the word whole: 火车站.
choice(Word, whole, merged, 'say-listed-word') :-
    tag(Word, Class),
    Class \= w,
    \+ unlisted(Word),
    \+ fixed_class(Word, _).
%% So has the dictionary: 他是渔夫.
choice(Word, whole, merged, 'say-listed-word') :-
    tag(Word, _Class),
    token(Word, Text),
    dictionary_class(Text, _).
source('say-listed-word', zhja, '').
fires('say-listed-word', '他去图书馆。', '图书馆').

%% A long noun may be made of two shorter words: 火车 + 站.
remark(Word, whole, 'say-built-of') :-
    decided(Word, whole, _, _),
    role(Word, n),
    characters(Word, 3),
    two_parts(Word, Front, Back),
    ending(Word, Back),
    word_class(Front, _, _).
%% The front may be a word of the dictionary alone: 这是显微镜.
remark(Word, whole, 'say-built-of') :-
    decided(Word, whole, _, _),
    role(Word, n),
    characters(Word, 3),
    two_parts(Word, Front, Back),
    ending(Word, Back),
    dictionary_class(Front, _),
    \+ word_class(Front, _, _).
%% A noun of four characters may end in a noun of two or three.
remark(Word, whole, 'say-built-of') :-
    decided(Word, whole, _, _),
    role(Word, n),
    characters(Word, 4),
    two_parts(Word, Front, Back),
    word_class(Front, _, _),
    word_class(Back, n, _),
    \+ ending(Word, Back).
source('say-built-of', zhja, '').
fires('say-built-of', '火车站很远。', '火车站').

%% A listed verb may be a verb and its result: 找 + 到.
remark(Word, whole, 'say-built-as-outcome') :-
    token(Word, Text),
    liheci(Text, _Head, _Tail, Pattern, _, _),
    outcome_pattern(Pattern).
source('say-built-as-outcome', zhja, '').
fires('say-built-as-outcome', '我找到钥匙了。', '找到').

%% A listed verb may be a verb and its object: 见 + 面.
remark(Word, whole, 'say-built-as-object') :-
    token(Word, Text),
    liheci(Text, _Head, _Tail, 'v+n', _, _).
source('say-built-as-object', zhja, '').
fires('say-built-as-object', '我们明天见面。', '见面').

%% No list has the word, so its edges are the tokeniser's or the user's.
choice(Word, whole, merged, 'say-tokenised-word') :-
    tag(Word, Class),
    Class \= w.
source('say-tokenised-word', zhja, '').
fires('say-tokenised-word', '欧阳小雪/nr 来/v 了/u', '欧阳小雪').
