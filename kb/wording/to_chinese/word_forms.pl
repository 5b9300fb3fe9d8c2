% How rules/to_chinese/word_forms.pl reads in English, Japanese and Chinese.

wording('from-pieces',
    'no table has {1}, so {2:raw} is a guess from its parts',
    '{1}は辞書にないので、構成要素から{2:raw}と推測する',
    '词表里没有{1}，“{2:raw}”是根据它的组成部分猜的').
