% The phrase grammar of Chinese. The rules and their scores are model-labelled.
%
% Words:   n noun   t time   pron pronoun   det pointer   num numeral   cl measure   dcl unit of a date
%          loc position   v verb   a adjective   aux modal   adv adverb   p preposition   pv one after its verb
%          asp aspect   comp complement   de 的   deg 得   di 地   inf 得 or 不 before a complement   conj "and"
%          link conjunction   closer 以后   fin final particle   suf suffix   dir closing 来 or 去   mark
%          copy a verb said again before 得   bei 被 alone   amount   unit   extra 半   self 自己   greeting
% Phrases: nom, np noun phrase   qp count   tp time   mp modifier with 的   pp   vb verb with its markers
%          vo verb with object   vq verb with count   vp   s clause   top   ap graded adjective
%          cnp, cvp a conjunct with its "and"   sp, csp a state after 得   pot 得 or 不 with a complement
%          dp a manner with 地   twice the second of a doubled verb   title a clause after an opening mark
% A score counts point_weight/1 times. The fitted rows of weight.tsv add to it.

% promote(Parent, Child, Score): a phrase of category Child may stand alone as a Parent.
promote(nom, n, 0). promote(np, nom, 0). promote(np, pron, 0). promote(np, qp, -2). promote(np, tp, -2).
promote(np, mp, -3). promote(np, loc, -1). promote(np, num, -3). promote(np, det, -1). promote(tp, t, 0).
promote(qp, amount, 0). promote(vb, v, 0). promote(vb, a, -1). promote(vp, vb, 0). promote(vp, vo, 0).
promote(vp, vq, 0). promote(top, s, 0). promote(top, vp, -1). promote(top, np, -6). promote(top, tp, -4).
promote(top, pp, -4). promote(top, adv, -4). promote(top, link, -4). promote(top, greeting, 3).
promote(twice, v, -4). promote(twice, a, -4). promote(top, fin, -4). promote(top, dp, -6).
promote(vb, aux, -8).

% grammar(Parent, Left, Right, Head, Relation, Score): Left and Right make a Parent, headed by the side Head.
% Relation is that of the other side to the head.
% Noun phrases
grammar(nom, nom, nom, right, compound, -4). grammar(nom, a, nom, right, attribute, -2).
grammar(nom, nom, suf, left, suffix, 1). grammar(num, num, num, left, numeral, 2).
grammar(qp, num, cl, left, measure, 3). grammar(qp, det, cl, left, measure, 3).
grammar(qp, det, qp, left, counted, 2). grammar(qp, qp, unit, left, measure, 3).
grammar(qp, qp, extra, left, measure, 2).
grammar(np, qp, np, right, count, 1). grammar(np, num, nom, right, count, -2). grammar(np, det, np, right, count, 0).
grammar(np, cl, np, right, count, -2). grammar(np, mp, np, right, modifier, 1).
grammar(np, pron, nom, right, owner, -4). grammar(np, np, loc, right, located, 2).
grammar(np, np, cnp, left, conjunct, -1). grammar(cnp, conj, np, right, conjunction, 0).
grammar(np, mark, np, right, mark, 0). grammar(np, np, mark, left, mark, 0). grammar(np, pron, self, left, suffix, 1).
grammar(mp, np, de, left, de, 1). grammar(mp, vp, de, left, de, 0). grammar(mp, s, de, left, de, -1).
grammar(mp, pp, de, left, de, -1).
grammar(nom, tp, nom, right, compound, -5). grammar(np, np, np, right, compound, -7).
grammar(nom, ap, nom, right, attribute, -3). grammar(ap, adv, a, right, adverb, 0).
grammar(nom, vo, nom, right, modifier, -8). grammar(np, a, np, right, attribute, -6).
grammar(np, np, suf, left, suffix, 0). grammar(np, np, self, left, suffix, -1). grammar(nom, nom, cnp, left, conjunct, -3).
grammar(np, np, np, right, apposition, -6). grammar(np, np, np, left, aside, -8). grammar(nom, nom, np, left, aside, -8).
grammar(np, np, title, left, aside, -8). grammar(nom, mark, nom, right, mark, -1). grammar(nom, nom, mark, left, mark, -1).
grammar(title, mark, vp, right, mark, -3). grammar(title, mark, s, right, mark, -3).
grammar(nom, title, mark, left, mark, -2). grammar(np, vp, loc, right, clause, -3). grammar(np, s, loc, right, clause, -4).
grammar(np, adv, np, right, adverb, -8). grammar(np, link, np, right, link, -8).
% Counts
grammar(num, num, extra, left, numeral, 0). grammar(num, adv, num, right, adverb, -4).
grammar(qp, adv, qp, right, adverb, -4). grammar(qp, qp, num, left, numeral, -3). grammar(qp, qp, qp, left, numeral, -4).
grammar(num, num, cnp, left, conjunct, -3). grammar(qp, qp, cnp, left, conjunct, -3).
grammar(num, num, mark, left, mark, -3). grammar(qp, num, unit, left, measure, 1).
grammar(tp, qp, dcl, left, measure, -2). grammar(np, np, n, right, located, -6).
% Times
grammar(tp, num, dcl, left, measure, 4). grammar(tp, det, dcl, left, measure, 4).
grammar(tp, tp, tp, right, compound, 0). grammar(tp, tp, extra, left, measure, 2).
grammar(tp, mp, tp, right, modifier, 1). grammar(tp, vp, closer, right, clause, 1).
grammar(tp, s, closer, right, clause, 0). grammar(tp, qp, closer, right, located, 2).
grammar(tp, np, closer, right, located, -1). grammar(tp, qp, t, right, count, -3).
grammar(tp, nom, tp, right, compound, -5). grammar(tp, tp, qp, left, numeral, -4). grammar(tp, tp, cnp, left, conjunct, -3).
grammar(tp, tp, loc, right, located, -1). grammar(tp, det, tp, right, count, -2). grammar(tp, qp, tp, right, count, -4).
grammar(tp, link, tp, right, link, -6). grammar(tp, adv, tp, right, adverb, -7).
% Prepositional phrases, 把 and 被
grammar(pp, p, np, right, preposition, 1). grammar(pp, p, tp, right, preposition, 0).
grammar(pp, p, vp, right, preposition, -6). grammar(pp, p, s, right, preposition, -7).
grammar(pp, pp, suf, left, suffix, -2). grammar(pp, link, pp, right, link, -6). grammar(pp, adv, pp, right, adverb, -7).
% The verb with its complements
grammar(vb, vb, asp, left, aspect, 3). grammar(vb, vb, comp, left, result, 2). grammar(vb, vb, pot, left, result, 3).
grammar(pot, inf, comp, right, infix, 1). grammar(vb, vb, pv, left, preposition, 2).
grammar(vp, vb, sp, left, state, 3). grammar(sp, deg, vp, right, de, 0). grammar(sp, deg, s, right, de, -1).
grammar(sp, deg, adv, right, de, -1). grammar(csp, copy, sp, right, copy, 3). grammar(vp, vo, csp, left, state, 3).
grammar(vp, vb, csp, left, state, 3). grammar(vp, vo, dir, left, direction, 2).
grammar(vb, vb, twice, left, again, 0). grammar(aux, aux, twice, left, again, 0). grammar(twice, inf, v, right, infix, 0).
grammar(twice, inf, a, right, infix, 0). grammar(twice, inf, aux, right, infix, 0).
% Objects and counts
grammar(vo, vb, np, left, object, 3). grammar(vp, vo, np, left, second_object, -6).
grammar(vq, vb, qp, left, quantity, -1). grammar(vp, vo, qp, left, quantity, -1).
grammar(vp, vq, np, left, object, 2). grammar(vp, vp, np, left, aside, -10).
% Clausal objects, and serial and pivotal verbs
grammar(vp, vb, s, left, clause, -4). grammar(vp, vb, vp, left, clause, -2). grammar(vp, vo, vp, left, then, 0).
grammar(vp, vo, s, left, then, -5). grammar(vp, vq, vp, left, then, -2). grammar(vp, vp, cvp, left, conjunct, -3).
grammar(cvp, conj, vp, right, conjunction, 0). grammar(cvp, conj, s, right, conjunction, -4).
grammar(vp, vp, vp, left, then, -5). grammar(vp, vp, s, left, then, -8). grammar(vp, vp, vp, right, means, -3).
grammar(s, vp, s, right, means, -6). grammar(s, s, s, right, means, -7).
% Adverbials
grammar(vp, adv, vp, right, adverb, 1). grammar(vp, aux, vp, right, modal, 2). grammar(vp, pp, vp, right, adjunct, 2).
grammar(vp, tp, vp, right, time, 1). grammar(vp, dp, vp, right, manner, 2). grammar(dp, vp, di, left, de, 0).
grammar(dp, adv, di, left, de, 0). grammar(vp, a, vp, right, manner, -3). grammar(vp, link, vp, right, link, 0).
grammar(vp, qp, vp, right, quantity, -4). grammar(vp, bei, vp, right, passive, 0).
grammar(vp, np, vp, right, adjunct, -7). grammar(vp, np, vp, right, time, -7). grammar(vp, ap, vp, right, manner, -4).
grammar(vp, vp, mark, left, mark, -2). grammar(vp, mark, vp, right, mark, -2). grammar(vp, vp, fin, left, particle, -6).
% Orders that are rare or wrong, so that a learner's sentence has a tree too
grammar(vp, vo, pp, left, adjunct, -2). grammar(vp, vb, pp, left, adjunct, -4).
grammar(vp, vq, pp, left, adjunct, -4). grammar(vp, vp, tp, left, time, -6). grammar(vp, vp, adv, left, adverb, -9).
grammar(vp, vo, comp, left, result, -8). grammar(vp, vo, sp, left, state, -4).
grammar(vp, vo, asp, left, aspect, -8). grammar(vp, vp, pp, left, adjunct, -8). grammar(vp, vp, np, left, time, -10).
% Clauses
grammar(s, np, vp, right, subject, 3). grammar(s, np, s, right, topic, -2). grammar(s, tp, s, right, time, 1).
grammar(s, pp, s, right, adjunct, 0). grammar(s, adv, s, right, adverb, -1). grammar(s, link, s, right, link, 1).
grammar(s, aux, s, right, modal, -6). grammar(s, vp, vp, right, subject, -5). grammar(s, s, vp, right, subject, -6).
grammar(s, np, qp, right, theme, -3). grammar(s, np, tp, right, theme, -5). grammar(s, tp, tp, right, theme, -3).
grammar(s, tp, qp, right, theme, -3). grammar(top, top, fin, left, particle, 1).
grammar(s, mark, s, right, mark, -1). grammar(top, top, mark, left, mark, -1). grammar(s, np, np, right, theme, -8).
grammar(s, np, s, right, time, -7). grammar(s, np, s, right, adjunct, -8). grammar(s, dp, s, right, manner, -4).
grammar(s, np, s, right, call, -7). grammar(s, fin, s, right, call, -5). grammar(vp, fin, vp, right, call, -6).
grammar(s, vp, s, right, topic, -8). grammar(vp, np, vp, right, topic, -6). grammar(s, s, s, right, topic, -9).

% stands_for(Leaf, Phrase): tokens that a rule offers as one leaf of this category may be a phrase of that one.
stands_for(n, nom). stands_for(n, np). stands_for(n, tp). stands_for(t, tp). stands_for(t, qp). stands_for(t, np).
stands_for(t, nom). stands_for(v, vb). stands_for(v, vo). stands_for(v, vp). stands_for(v, vq). stands_for(a, vb).
stands_for(a, np). stands_for(aux, aux). stands_for(pron, np). stands_for(pron, qp). stands_for(num, num).
stands_for(amount, qp). stands_for(amount, vp). stands_for(amount, ap). stands_for(adv, qp). stands_for(adv, np).
stands_for(adv, pp). stands_for(adv, dp). stands_for(greeting, s). stands_for(greeting, vp). stands_for(greeting, vo).
stands_for(greeting, vb). stands_for(greeting, top).

% piece_cost(Score): the cost of each piece of a clause that has no single tree.
piece_cost(-12).

% point_weight(Weight): what one point of the scores in this file, and of affinity/4, is worth in weight.tsv.
point_weight(40).

% function_leaf(Text, Category, Score): closed classes, whatever tag the word has.
function_leaf('的', de, 0). function_leaf('之', de, -1). function_leaf('的', fin, -4). function_leaf('了', asp, 0).
function_leaf('着', asp, 0). function_leaf('过', asp, 0). function_leaf('了', fin, 0). function_leaf('得', deg, 0).
function_leaf('得', inf, 0). function_leaf('不', inf, 0). function_leaf('地', di, 0). function_leaf('不', adv, 0).
function_leaf('没', adv, 0). function_leaf('没有', adv, -1). function_leaf('没', v, -1). function_leaf('没有', v, 0).
function_leaf('别', adv, 0). function_leaf('在', adv, -1). function_leaf('在', p, 0). function_leaf('在', v, -1).
function_leaf('给', p, 0). function_leaf('给', v, -1). function_leaf('用', p, 0). function_leaf('对', p, 0).
function_leaf('到', p, -1). function_leaf('跟', p, 0). function_leaf('和', p, -1). function_leaf('与', p, -1).
function_leaf('同', p, -1). function_leaf('比', p, 0). function_leaf('离', p, 0). function_leaf('把', p, 1).
function_leaf('被', p, 1). function_leaf('被', bei, 0). function_leaf('让', p, -6). function_leaf('叫', p, -7).
function_leaf('从', p, 0). function_leaf('替', p, 0). function_leaf('成', p, -1). function_leaf('进', p, -1).
function_leaf('作', p, -1). function_leaf('连', p, 2). function_leaf('为', p, -1). function_leaf('向', p, 0).
function_leaf('往', p, 0). function_leaf('得', aux, -3).
function_leaf('和', conj, 2). function_leaf('与', conj, 2). function_leaf('跟', conj, 0).
function_leaf('及', conj, 2). function_leaf('以及', conj, 2). function_leaf('或', conj, 2).
function_leaf('或者', conj, 1). function_leaf('还是', conj, 1). function_leaf('、', conj, 2).
function_leaf('们', suf, 0). function_leaf('等', suf, -1). function_leaf('儿', suf, 0).
function_leaf('自己', self, 0). function_leaf('俩', self, 0). function_leaf('本人', self, 0).
function_leaf('半', extra, 0). function_leaf('多', extra, 0). function_leaf('左右', extra, 0).
function_leaf('钟', extra, 0). function_leaf('钱', extra, 1). function_leaf('来', dir, 2).
function_leaf('去', dir, 2). function_leaf('正在', p, 0). function_leaf('正在', adv, 0). function_leaf('正', adv, 0).
function_leaf('的话', fin, 0). function_leaf('极了', fin, 0). function_leaf('所', adv, -1).
function_leaf('多', adv, -2). function_leaf('好', adv, -3). function_leaf('真', adv, 0).
function_leaf('一起', adv, 0). function_leaf('最', adv, 0). function_leaf('快', adv, -1). function_leaf('会', aux, 0).
function_leaf('要', aux, 0). function_leaf('想', aux, 0). function_leaf('能', aux, 0). function_leaf('可以', aux, 0).
function_leaf('打算', aux, 1). function_leaf('可能', aux, 0).
function_leaf('还是', adv, -1). function_leaf('怎么', adv, 0). function_leaf('这么', adv, 0).
function_leaf('那么', adv, 0). function_leaf('为什么', adv, 1). function_leaf('怎样', adv, -1).
function_leaf('如何', adv, -1). function_leaf('这样', adv, -1). function_leaf('那样', adv, -1).
function_leaf('自己', adv, -3). function_leaf('有点儿', adv, 1). function_leaf('有点', adv, 1).
function_leaf('怎么样', a, 2). function_leaf('什么', det, -1). function_leaf('多少', num, 0).
function_leaf('几', num, 0). function_leaf('每', det, 0). function_leaf('前', det, -1). function_leaf('后', det, -2).
function_leaf('下', det, -4). function_leaf('上', det, -4). function_leaf('半', num, 0). function_leaf('一', adv, -5).
function_leaf('以后', closer, 0). function_leaf('以前', closer, 0). function_leaf('之后', closer, 0).
function_leaf('之前', closer, 0). function_leaf('后', closer, -1). function_leaf('前', closer, -1).
function_leaf('时', closer, 0). function_leaf('以来', closer, 0). function_leaf('时候', t, 1).
function_leaf('年', dcl, 0). function_leaf('月', dcl, 0). function_leaf('日', dcl, 0). function_leaf('号', dcl, 0).
function_leaf('点', dcl, 0). function_leaf('点钟', dcl, 0). function_leaf('分', dcl, -2). function_leaf('刻', dcl, 0).
function_leaf('小时', unit, 0). function_leaf('钟头', unit, 0). function_leaf('星期', unit, 0).
function_leaf('礼拜', unit, 0). function_leaf('月', unit, 0). function_leaf('上午', unit, 0).
function_leaf('下午', unit, 0). function_leaf('晚上', unit, 0). function_leaf('学期', unit, 0).
function_leaf('小时', cl, 0). function_leaf('天', cl, 0). function_leaf('年', cl, 0). function_leaf('周', cl, 0).
function_leaf('分钟', cl, 0). function_leaf('岁', cl, 0). function_leaf('块', cl, 0). function_leaf('次', cl, 0).
function_leaf('没', inf, -1). function_leaf('一', inf, -3). function_leaf('点儿', amount, 0). function_leaf('至', conj, -2).
function_leaf('到', conj, -4). function_leaf('兼', conj, 0). function_leaf('或是', conj, 1). function_leaf('/', conj, -1).
function_leaf('来说', suf, 0). function_leaf('而言', suf, 0). function_leaf('起', suf, -3). function_leaf('为止', suf, 0).
function_leaf('等等', suf, 0). function_leaf('余', extra, 0). function_leaf('几', extra, -2). function_leaf('来', extra, -4).
function_leaf('以上', extra, -1). function_leaf('由', p, 0). function_leaf('以', p, 0). function_leaf('将', p, 0).
function_leaf('给', bei, -4). function_leaf('世纪', dcl, 0). function_leaf('年代', dcl, 0). function_leaf('时', dcl, -2).
function_leaf('期间', closer, 0). function_leaf('之际', closer, 0). function_leaf('没有', fin, -4). function_leaf('没', fin, -4).
function_leaf('不要', adv, 0). function_leaf('一点儿', adv, -3). function_leaf('一点', adv, -3). function_leaf('一会儿', adv, -3).
function_leaf('哪', adv, -4). function_leaf('哪儿', adv, -4). function_leaf('哪里', adv, -4). function_leaf('有的', det, 0).
function_leaf('别的', det, 0). function_leaf('来着', fin, 0). function_leaf('来', adv, -3). function_leaf('去', adv, -5).
function_leaf('的', di, -4). function_leaf('给', adv, -5). function_leaf('些', amount, 0).
function_leaf('的', asp, -6). function_leaf('大家', self, -1). function_leaf('本身', self, 0). function_leaf('一下儿', amount, 0).
function_leaf('是否', adv, 0). function_leaf('好像', adv, 0). function_leaf('像', p, -2).

% role_leaf(Class, Category): the category that a word has by its class.
role_leaf(n, n). role_leaf(s, n). role_leaf(ns, n). role_leaf(nr, n). role_leaf(x, n). role_leaf(i, n).
role_leaf(t, t). role_leaf(h, loc). role_leaf(r, pron). role_leaf(m, num). role_leaf(q, cl). role_leaf(a, a).
role_leaf(b, a). role_leaf(d, adv). role_leaf(p, p). role_leaf(c, link). role_leaf(y, fin). role_leaf(w, mark).
