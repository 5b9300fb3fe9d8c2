% The word classes, and how taggers' and users' tags map to them.

% covers(Class, Basic): a word of this class can be used as that basic class. The classes are
%   n noun   t time   s place   h position   ns name of a place or a body   nr name of a person   v verb   a adjective
%   b attribute only   d adverb   m numeral   q measure word   r pronoun   p preposition   c conjunction   u particle
%   y final particle or interjection   i idiom   x foreign or unknown   w punctuation
%   vn verb-noun   av adjective-verb   an adjective-noun
covers(n, n). covers(t, t). covers(s, s). covers(h, h). covers(ns, ns). covers(nr, nr). covers(v, v). covers(a, a).
covers(b, b). covers(d, d). covers(m, m). covers(q, q). covers(r, r). covers(p, p). covers(c, c). covers(u, u).
covers(y, y). covers(i, i). covers(x, x). covers(w, w). covers(vn, v). covers(vn, n). covers(av, a). covers(av, v).
covers(an, a). covers(an, n).

% class_rank(Basic, Rank): the last tie-break between the classes of one word. Ranks 1 and 2 are taken.
class_rank(w, 3). class_rank(n, 4). class_rank(v, 5). class_rank(a, 6). class_rank(t, 7). class_rank(s, 8).
class_rank(h, 9). class_rank(ns, 10). class_rank(nr, 11). class_rank(b, 12). class_rank(d, 13). class_rank(r, 14).
class_rank(m, 15). class_rank(q, 16). class_rank(p, 17). class_rank(c, 18). class_rank(u, 19). class_rank(y, 20).
class_rank(i, 21). class_rank(x, 22).

% nominal_class(Basic): the classes that can stand in a noun phrase.
nominal_class(n). nominal_class(t). nominal_class(s). nominal_class(ns). nominal_class(nr). nominal_class(r).
nominal_class(m). nominal_class(q). nominal_class(x). nominal_class(b). nominal_class(h).

% noun_class(Basic): the n* of Fan et al. 1992, which are the nouns with the words of time, place and position.
noun_class(n). noun_class(t). noun_class(s). noun_class(ns). noun_class(h).

% open_class(Basic): the classes that gain new words, so that a tagger's guess of one is believed for an unlisted word.
open_class(n). open_class(t). open_class(s). open_class(ns). open_class(nr). open_class(v). open_class(a).
open_class(b). open_class(d). open_class(m). open_class(i).

% tag_class(Tag, Class): our class for a tag of LAC, jieba, Universal Dependencies, the Penn treebank and the paper.
tag_class(n, n). tag_class(nz, n). tag_class(nw, n). tag_class(ng, n). tag_class(j, n). tag_class(k, n).
tag_class(n9, n). tag_class(t, t). tag_class(tg, t). tag_class('TIME', t). tag_class(s, s). tag_class(f, h).
tag_class(h, h). tag_class(ns, ns). tag_class(nt, ns). tag_class('LOC', ns). tag_class('ORG', ns). tag_class(nr, nr).
tag_class(nrt, nr). tag_class(nrfg, nr). tag_class('PER', nr). tag_class(v, v). tag_class(v1, v). tag_class(vg, v).
tag_class(vi, v). tag_class(vd, d). tag_class(vn, vn). tag_class(a, a). tag_class(a1, a). tag_class(a2, a).
tag_class(ag, a). tag_class(z, a). tag_class(ad, d). tag_class(an, an). tag_class(av, av). tag_class(b, b).
tag_class(d, d). tag_class(m, m). tag_class(m9, m). tag_class(mq, m). tag_class(q, q). tag_class(r, r).
tag_class(r9, r). tag_class(p, p). tag_class(c, c). tag_class(u, u). tag_class(uj, u). tag_class(ul, u).
tag_class(uz, u). tag_class(ug, u). tag_class(ud, u). tag_class(uv, u). tag_class(y, y). tag_class(e, y).
tag_class(o, y). tag_class(xc, y). tag_class(i, i). tag_class(l, i). tag_class('N9', i). tag_class(x, x).
tag_class(eng, x). tag_class(w, w).
tag_class('NOUN', n). tag_class('PROPN', ns). tag_class('VERB', v). tag_class('AUX', v). tag_class('ADJ', a).
tag_class('ADV', d). tag_class('NUM', m). tag_class('PRON', r). tag_class('DET', r). tag_class('ADP', p).
tag_class('CCONJ', c). tag_class('SCONJ', c). tag_class('PART', u). tag_class('INTJ', y). tag_class('PUNCT', w).
tag_class('SYM', w). tag_class('X', x).
tag_class('NN', n). tag_class('NR', ns). tag_class('NT', t). tag_class('VV', v). tag_class('VC', v).
tag_class('VE', v). tag_class('VA', a). tag_class('JJ', b). tag_class('AD', d). tag_class('CD', m).
tag_class('OD', m). tag_class('M', q). tag_class('PN', r). tag_class('DT', r). tag_class('P', p). tag_class('BA', p).
tag_class('LB', p). tag_class('SB', p). tag_class('CC', c). tag_class('CS', c). tag_class('LC', h).
tag_class('AS', u). tag_class('DEC', u). tag_class('DEG', u). tag_class('DER', u). tag_class('DEV', u).
tag_class('SP', y). tag_class('PU', w). tag_class('FW', x).

% tag_leaning(Class, Basic): the use that a tag of two classes points to. A tagger's "verb-noun" means a noun here.
tag_leaning(vn, n). tag_leaning(an, n). tag_leaning(av, a).

% shape_class(Shape, Class): the class of a token that is written in digits, in Latin letters or as a mark.
shape_class(digits, m). shape_class(latin, x). shape_class(mark, w).

% sentence_end(Text): the marks that end a sentence.
sentence_end('。'). sentence_end('!'). sentence_end('?'). sentence_end('｡').

% closing_mark(Text): closing quotes and brackets, which stay with the sentence whose last mark they follow.
closing_mark('”'). closing_mark('’'). closing_mark('」'). closing_mark('』'). closing_mark(')'). closing_mark('》').
closing_mark('】').

% clause_break(Text): the marks that end a clause.
clause_break(','). clause_break(';'). clause_break(':'). clause_break('。'). clause_break('!'). clause_break('?').
clause_break('｡'). clause_break('…'). clause_break('—'). clause_break('.').

% listing_mark(Text): the marks that part the items of a list, and end no clause: 研究、开发.
listing_mark('、'). listing_mark('/').

% bracket_pair(Open, Close): what stands between these is a title or an aside.
bracket_pair('《', '》'). bracket_pair('〈', '〉'). bracket_pair('(', ')'). bracket_pair('【', '】').
bracket_pair('[', ']').

% other_reading(Character, Simplified): a character that is read as the other unless it is part of a listed word.
other_reading('著', '着').

% kept_character(Character): a simplified character that OpenCC takes for a traditional one in some words: 打坏.
kept_character('坏').

% numeral_character(Text): the characters in which numbers are written, with 几 and the 第 of ordinals.
numeral_character('〇'). numeral_character('零'). numeral_character('一'). numeral_character('二').
numeral_character('两'). numeral_character('三'). numeral_character('四'). numeral_character('五').
numeral_character('六'). numeral_character('七'). numeral_character('八'). numeral_character('九').
numeral_character('十'). numeral_character('百'). numeral_character('千'). numeral_character('万').
numeral_character('亿'). numeral_character('几'). numeral_character('第'). numeral_character('廿').

% content_tag(Tag): pieces with these tags are put together again where they spell a dictionary word: 定|居, 录影|带.
content_tag(n). content_tag(nz). content_tag(v). content_tag(vn). content_tag(a). content_tag(an).

% universal_tag(Class, Tag): the Universal Dependencies tag of each class, for output in CoNLL-U.
universal_tag(n, 'NOUN'). universal_tag(t, 'NOUN'). universal_tag(s, 'NOUN'). universal_tag(h, 'NOUN').
universal_tag(vn, 'VERB'). universal_tag(ns, 'PROPN'). universal_tag(nr, 'PROPN'). universal_tag(v, 'VERB').
universal_tag('v1', 'VERB'). universal_tag(av, 'ADJ'). universal_tag(an, 'ADJ'). universal_tag(a, 'ADJ').
universal_tag(b, 'ADJ'). universal_tag(d, 'ADV'). universal_tag(m, 'NUM'). universal_tag(q, 'NOUN').
universal_tag(r, 'PRON'). universal_tag(p, 'ADP'). universal_tag(c, 'CCONJ'). universal_tag(u, 'PART').
universal_tag(y, 'PART'). universal_tag(i, 'NOUN'). universal_tag(x, 'X'). universal_tag(w, 'PUNCT').

% class_category(Class, Category): a word of this basic class can be a leaf of this category in the tree.
% facts/parsing/grammar.pl names the categories.
class_category(n, n). class_category(s, n). class_category(ns, n). class_category(nr, n). class_category(x, n).
class_category(i, n). class_category(t, n). class_category(h, n). class_category(b, n).
class_category(t, t). class_category(n, t). class_category(h, loc). class_category(s, loc). class_category(t, loc).
class_category(h, closer). class_category(t, closer). class_category(n, closer).
class_category(r, pron). class_category(r, det). class_category(h, det). class_category(m, det). class_category(r, self).
class_category(m, self). class_category(m, num). class_category(r, num). class_category(m, amount).
class_category(r, amount). class_category(m, extra). class_category(n, extra). class_category(h, extra).
class_category(q, cl). class_category(q, dcl). class_category(q, unit). class_category(n, unit). class_category(t, unit).
class_category(v, v). class_category(i, v). class_category(v, aux). class_category(v, comp). class_category(v, dir).
class_category(v, copy). class_category(a, comp). class_category(a, a). class_category(b, a). class_category(i, a). class_category(r, a).
class_category(d, adv). class_category(r, adv). class_category(i, adv). class_category(d, inf). class_category(u, inf).
class_category(m, inf). class_category(p, p). class_category(p, pv). class_category(p, bei). class_category(c, conj).
class_category(w, conj). class_category(c, link). class_category(u, asp). class_category(u, de). class_category(u, deg).
class_category(u, di). class_category(u, suf). class_category(u, adv). class_category(y, fin). class_category(u, fin).
class_category(w, mark).

% category_class(Category, Class): the class that a word takes from its category, if it has none that allows it.
category_class(n, n). category_class(t, t). category_class(loc, h). category_class(closer, h). category_class(pron, r).
category_class(det, r). category_class(self, r). category_class(num, m). category_class(amount, m).
category_class(extra, m). category_class(cl, q). category_class(dcl, q). category_class(unit, n). category_class(v, v).
category_class(aux, v). category_class(comp, v). category_class(dir, v). category_class(copy, v). category_class(a, a).
category_class(adv, d). category_class(inf, d). category_class(p, p). category_class(pv, p). category_class(bei, p).
category_class(conj, c). category_class(link, c). category_class(asp, u). category_class(de, u). category_class(deg, u).
category_class(di, u). category_class(suf, u). category_class(fin, y). category_class(mark, w).
