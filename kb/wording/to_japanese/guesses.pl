% How rules/to_japanese/guesses.pl reads in English, Japanese and Chinese.

wording('ja-from-pieces',
    'no table has {Verb} in this use, so {Japanese:raw} is a guess from its parts',
    'この用法の{Verb}は辞書にないので、構成要素から{Japanese:raw}と推測する',
    '词表里没有{Verb}的这个用法，“{Japanese:raw}”是根据它的组成部分猜的').
