% The word classes of rules/words/cuts.pl. Model-labelled.

introduces_object('了'). introduces_object('着'). introduces_object('是'). introduces_object('有').

rough_number('半'). rough_number('多').

% Phrases that dictionaries list as words.
two_words('真', '是'). two_words('有', '人'). two_words('一定', '要'). two_words('怎', '能'). two_words('还', '有').
two_words('只', '能'). two_words('才', '能'). two_words('不', '能'). two_words('不', '会'). two_words('不', '想').
two_words('没', '人'). two_words('都', '会'). two_words('也', '会'). two_words('就', '会'). two_words('就', '要').
two_words('还', '要'). two_words('不', '在'). two_words('不', '好'). two_words('不', '是').
