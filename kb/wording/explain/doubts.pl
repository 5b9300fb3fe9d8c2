% How rules/explain/doubts.pl reads in English, Japanese and Chinese.

wording('say-close-rival',
    'another reading is nearly as good',
    'ほぼ同じ程度に成り立つ別の読みがある',
    '还有一种几乎同样成立的分析').
wording('say-crossing-word',
    '{Text} is a word too, but not here',
    '{Text}という語もあるが、ここではその語ではない',
    '{Text}也是一个词，但这里不是').
