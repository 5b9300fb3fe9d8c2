% The words around a second part that is moved in front of its verb: 连澡都没洗. Model-labelled.

% fronting_preposition(Text): words before a second part that show it to be a fronted object: 连澡都没洗, 什么忙也不帮.
fronting_preposition('连'). fronting_preposition('把'). fronting_preposition('什么').

% fronting_sign(Text): words between a second part and its verb that show the same: 婚都结了.
fronting_sign('连'). fronting_sign('把'). fronting_sign('都'). fronting_sign('也').

% before_fronted_verb(Text): words that lead up to a verb, and may stand between it and its fronted part: 澡来不及洗.
before_fronted_verb('没'). before_fronted_verb('没有'). before_fronted_verb('是'). before_fronted_verb('来得及').
before_fronted_verb('来不及'). before_fronted_verb('顾得上'). before_fronted_verb('顾不上'). before_fronted_verb('给').
before_fronted_verb('都'). before_fronted_verb('还'). before_fronted_verb('就'). before_fronted_verb('难').
before_fronted_verb('好'). before_fronted_verb('容易'). before_fronted_verb('一'). before_fronted_verb('算').
before_fronted_verb('白').
