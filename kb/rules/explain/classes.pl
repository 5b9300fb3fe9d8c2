% Why a word has its class. The option is the class that the result shows, but for a modal and a complement.

%% With no noun after it, 在 is an adverb: 在看电视.
choice(Word, class, d, 'say-progressive-zai') :-
    role(Word, d),
    attached(Word, _Verb, adverb),
    token(Word, Text),
    progressive_word(Text).
source('say-progressive-zai', zhja, '').
fires('say-progressive-zai', '姐姐在看电视。', '在').
shows('say-progressive-zai', progressive).

%% The halves of a split verb: 结…婚.
choice(Word, class, Class, 'say-liheci-half') :-
    found(_First, Word, _Liheci),
    role(Word, Class).
source('say-liheci-half', zhja, '').
fires('say-liheci-half', '他结过两次婚。', '婚').

%% A preposition and its noun go with a later predicate: 给我买.
choice(Word, class, p, 'say-preposition-before-verb') :-
    role(Word, p),
    attached(Word, Noun, preposition),
    Word < Noun,
    case_of(Noun, _Verb, _Case).
source('say-preposition-before-verb', zhja, '').
fires('say-preposition-before-verb', '她给我买了一本书。', '给').

%% 在, 给 or 到 joins the verb before it: 住在.
choice(Word, class, p, 'say-preposition-after-verb') :-
    role(Word, p),
    attached(Word, Verb, preposition),
    Word > Verb,
    attached(_Noun, Verb, object).
source('say-preposition-after-verb', zhja, '').
fires('say-preposition-after-verb', '他住在大阪。', '在').

%% A modal has a verb after it: 会说.
choice(Word, class, modal, 'say-modal-class') :-
    modal(Word, _),
    attached(Word, _Verb, modal).
source('say-modal-class', zhja, '').
fires('say-modal-class', '我会说日语。', '会').

%% A verb or adjective right after a verb gives its outcome: 喝完.
choice(Word, class, complement, 'say-complement-class') :-
    complement(Word, _),
    attached(Word, _Verb, result).
source('say-complement-class', zhja, '').
fires('say-complement-class', '他把牛奶喝完了。', '完').

%% A measure word follows a number or a pointer: 三张.
choice(Word, class, q, 'say-measure-class') :-
    role(Word, q),
    measure(Word),
    next(_Before, Word).
source('say-measure-class', zhja, '').
fires('say-measure-class', '桌子上有三张纸。', '张').

%% 了, 着 and 过 after a predicate: 去过.
choice(Word, class, u, 'say-aspect-class') :-
    role(Word, u),
    aspect(Word),
    next(_Verb, Word).
source('say-aspect-class', zhja, '').
fires('say-aspect-class', '我去过北京。', '过').

%% Only a verb takes a marker or a complement: 花了, 锁上.
choice(Word, class, v, 'say-verb-before-marker') :-
    verb(Word),
    next(Word, Marker),
    verb_tail(Marker).
source('say-verb-before-marker', zhja, '').
fires('say-verb-before-marker', '我花了两个小时。', '花').

%% An adverb or a modal calls for a verb: 很难解决, 正在学习.
choice(Word, class, v, 'say-verb-after-adverbial') :-
    verb(Word),
    dual(Word),
    next(Before, Word),
    attached(Before, Word, Relation),
    calling_relation(Relation).
source('say-verb-after-adverbial', zhja, '').
fires('say-verb-after-adverbial', '我们正在学习汉语语法。', '学习').

% calling_relation(Relation): the links of words that stand before a predicate and call for one.
calling_relation(adverb). calling_relation(modal). calling_relation(manner).

%% 在 or 给 with no other verb to lean on is the verb itself: 我妈妈在医院.
choice(Word, class, v, 'say-only-verb') :-
    verb(Word),
    can_be(Word, p),
    attached(_Object, Word, object),
    \+ second_predicate(Word, _).
source('say-only-verb', zhja, '').
fires('say-only-verb', '我妈妈在医院。', '在').

%% A word that takes an object is a verb: 修理自行车.
choice(Word, class, v, 'say-verb-with-object') :-
    verb(Word),
    tree_leaf(Word, Word, v),
    attached(_Object, Word, object).
source('say-verb-with-object', zhja, '').
fires('say-verb-with-object', '他每天修理自行车。', '修理').

%% Any other verb has the reason of the rule that made it a predicate.
choice(Word, class, v, 'say-verb-by-rule') :-
    verb(Word),
    predicate(Word, Why),
    Why \= 'plain-verb'.
source('say-verb-by-rule', zhja, '').
fires('say-verb-by-rule', '我在银行工作。', '工作').

%% What 的 leads to is a noun: 他的研究.
choice(Word, class, n, 'say-noun-after-de') :-
    role(Word, n),
    attached(_Modifier, Word, modifier),
    after_modifier(Word).
source('say-noun-after-de', zhja, '').
fires('say-noun-after-de', '他的研究很有意思。', '研究').

%% What is counted or pointed at is a noun: 这个计划.
choice(Word, class, n, 'say-noun-after-count') :-
    role(Word, n),
    attached(_Count, Word, count).
%% So is a verb-noun straight after a measure word, whatever the tree links it to: 这个计划.
choice(Word, class, n, 'say-noun-after-count') :-
    role(Word, n),
    next(Measure, Word),
    attached(Measure, _Count, measure),
    measure(Measure),
    dual(Word).
source('say-noun-after-count', zhja, '').
fires('say-noun-after-count', '我们讨论了这个计划。', '计划').

%% Any other verb-like noun has the reason of the rule that made it one: 进行研究.
choice(Word, class, n, 'say-noun-by-rule') :-
    role(Word, n),
    noun_use(Word, _Why).
source('say-noun-by-rule', zhja, '').
fires('say-noun-by-rule', '我们对信息进行量度。', '量度').

%% 很 and its kind grade an adjective: 很安静.
choice(Word, class, a, 'say-graded-adjective') :-
    role(Word, a),
    grades(_Adverb, Word).
source('say-graded-adjective', zhja, '').
fires('say-graded-adjective', '教室里很安静。', '安静').

%% An adverb modifies the predicate after it: 常常迟到.
choice(Word, class, d, 'say-adverb-class') :-
    role(Word, d),
    attached(Word, _Verb, adverb).
source('say-adverb-class', zhja, '').
fires('say-adverb-class', '她常常迟到。', '常常').

%% 和 between two phrases of a kind: 哥哥和姐姐.
choice(Word, class, c, 'say-conjunction-class') :-
    role(Word, c),
    attached(Word, Second, conjunction),
    attached(Second, _First, conjunct).
source('say-conjunction-class', zhja, '').
fires('say-conjunction-class', '我买了苹果和香蕉。', '和').

%% The input's own tag binds.
choice(Word, class, Class, 'say-given-class') :-
    role(Word, Class),
    given(Word, _).
source('say-given-class', zhja, '').
fires('say-given-class', '他/PRON 来/VERB', '他').

%% The lexicon gives the word one class.
choice(Word, class, Class, 'say-only-class') :-
    role(Word, Class),
    Class \= w,
    \+ several_uses(Word),
    \+ unlisted(Word).
%% So does the dictionary, for a word that the lexicon lacks: 他是渔夫.
choice(Word, class, Class, 'say-only-class') :-
    role(Word, Class),
    \+ several_uses(Word),
    token(Word, Text),
    dictionary_class(Text, Class).
%% A run of numeral characters can only be a numeral: 我有二十五本书.
choice(Word, class, m, 'say-only-class') :-
    role(Word, m),
    token(Word, Text),
    numeral_text(Text),
    _Class = m.
source('say-only-class', zhja, '').
fires('say-only-class', '他看书。', '他').

%% Nothing in the sentence speaks against the word's commonest use.
choice(Word, class, Class, 'say-usual-class') :-
    role(Word, Class),
    usual(Word, Class).
source('say-usual-class', zhja, '').
fires('say-usual-class', '他跑得很快。', '得').

%% Only the tagger speaks for the class.
choice(Word, class, Class, 'say-guessed-class') :-
    role(Word, Class),
    Class \= w.
source('say-guessed-class', zhja, '').
fires('say-guessed-class', '欧阳小雪来了。', '欧阳小雪').
guesswork('say-guessed-class').

%% A noun's part in the clause bears out its class.
remark(Word, class, 'say-serves-as') :-
    role(Word, n),
    attached(Word, Verb, Relation),
    noun_part_of_clause(Relation),
    tree_leaf(Word, Word, _),
    \+ joined_preposition(Verb, _).
source('say-serves-as', zhja, '').
fires('say-serves-as', '他的研究很有意思。', '研究').

% noun_part_of_clause(Relation): the parts of a clause that are typically played by a noun.
noun_part_of_clause(subject). noun_part_of_clause(object). noun_part_of_clause(second_object).

%% A time word looks like an adverb, but is a noun: 刚才.
remark(Word, class, 'say-time-word') :-
    role(Word, t).
source('say-time-word', zhja, '').
fires('say-time-word', '我刚才去了银行。', '刚才').

%% Another class of the word has a condition that this sentence does not meet.
against(Word, class, Other, no, 'say-class-ruled-out') :-
    decided(Word, class, Class, Rule),
    \+ guesswork(Rule),
    can_be(Word, Other),
    Other \= Class,
    \+ role(Word, Other),
    conditional_class(Other).
source('say-class-ruled-out', zhja, '').
fires('say-class-ruled-out', '他的研究很有意思。', '研究').

% conditional_class(Class): the classes that a word has only in the right surroundings, which an answer can name.
conditional_class(n). conditional_class(v). conditional_class(a). conditional_class(d). conditional_class(p).
conditional_class(q). conditional_class(c).
