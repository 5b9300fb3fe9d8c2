% line 4: the companion gets 和 as its preposition while our row still gives it 跟
% House style: written Chinese.
plural_word('诸位').
case_preposition(companion, '和').
