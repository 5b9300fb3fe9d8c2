% How rules/explain/doubts.pl reads in English, Japanese and Chinese.

wording('say-close-rival',
    'another reading is nearly as good',
    'ほぼ同じ程度に成り立つ別の読みがある',
    '还有一种几乎同样成立的分析').
wording('say-crossing-word',
    '{Text} is a word too, but not here',
    '{Text}という語もあるが、ここではその語ではない',
    '{Text}也是一个词，但这里不是').
wording('say-two-way-character',
    '{Character:raw} spells no word with a neighbour, so it is the traditional form of {Simplified:raw}',
    'ここの{Character:raw}は隣の字と語をなさないので、{Simplified:raw}の繁体字である',
    '这里的{Character:raw}不与相邻的字成词，所以是{Simplified:raw}的繁体').
