% The word classes of rules/order/ba.pl. Model-labelled.

plural_word('我们'). plural_word('你们'). plural_word('他们'). plural_word('她们'). plural_word('咱们').
plural_word('大家'). plural_word('人们').
