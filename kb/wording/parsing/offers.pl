% How rules/parsing/offers.pl reads in English, Japanese and Chinese.

wording('function-word',
    'the grammar lists {Text} as {Category:category}',
    '文法は{Text}を{Category:category}としている',
    '语法把{Text}列为{Category:category}').
wording('listed-word', 'the lexicon has {Text} as a word', '辞書は{Text}を語として載せている', '词典收录了{Text}').
wording('numeral-run', '{Text} is a number', '{Text}は数である', '{Text}是一个数').
wording('doubled-word',
    '{Text} is {Base} doubled as {Pattern:raw}',
    '{Text}は{Base}の{Pattern:raw}型の重ね型である',
    '{Text}是{Base}的{Pattern:raw}式重叠').
wording('conversion',
    '{Text} is {Basic}, which can serve in another class',
    '{Text}は{Basic}で、別の品詞にも転用できる',
    '{Text}是{Basic}，可以活用作别的词类').
wording('liheci-part', '{Text} is half of a separable verb', '{Text}は離合詞の片方である', '{Text}是离合词的一半').
