% How rules/to_japanese/adverbs.pl reads in English, Japanese and Chinese.

wording('ja-adverb',
    '{Word} is {Japanese:raw} here',
    'ここでの{Word}は「{Japanese:raw}」である',
    '{Word}在这里译作“{Japanese:raw}”').
