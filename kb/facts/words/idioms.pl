% The word classes of rules/words/idioms.pl. Model-labelled.

unit_word('年'). unit_word('月'). unit_word('日'). unit_word('号'). unit_word('点'). unit_word('时'). unit_word('分').
unit_word('块'). unit_word('元'). unit_word('毛'). unit_word('角'). unit_word('米'). unit_word('斤'). unit_word('个').
