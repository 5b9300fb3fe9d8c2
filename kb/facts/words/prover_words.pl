% The words from which `zhja check` builds sentences, to prove the stage's promises. Model-labelled.

% representative(Text): a word that the prover tries in the longest sentences too; the first six also stand around a
% user's words. For shorter sentences it derives the rest from the rules.
representative('文献'). representative('翻译'). representative('是'). representative('的'). representative('了').
representative('老师'). representative('叫'). representative('送'). representative('给'). representative('用').
representative('在'). representative('把'). representative('很'). representative('不'). representative('要').
representative('我'). representative('一'). representative('个'). representative('山'). representative(',').
representative('。'). representative('《'). representative('》'). representative(3). representative(x).
representative('一心一意'). representative('吃'). representative('亏'). representative('上'). representative('课').
representative('开'). representative('会'). representative('看'). representative('见'). representative('过').
representative('起'). representative('来'). representative('完'). representative('得').
% A numeral and another word that no table lists.
representative('三十五'). representative('咕哝哝').
