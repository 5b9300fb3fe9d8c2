% How rules/to_japanese/guesses.pl reads in English, Japanese and Chinese.

wording('ja-from-pieces',
    'no table has {1} in this use, so {2:raw} is a guess from its parts',
    'この用法の{1}は辞書にないので、構成要素から{2:raw}と推測する',
    '词表里没有{1}的这个用法，“{2:raw}”是根据它的组成部分猜的').
