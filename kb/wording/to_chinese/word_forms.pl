% How rules/to_chinese/word_forms.pl reads in English, Japanese and Chinese.

wording('from-pieces',
    'no table has {Word}, so {Chinese:raw} is a guess from its parts',
    '{Word}は辞書にないので、構成要素から{Chinese:raw}と推測する',
    '词表里没有{Word}，“{Chinese:raw}”是根据它的组成部分猜的').
