% How rules/review/adverbials.pl reads in English, Japanese and Chinese.

wording('adverbial-order',
    '{Word} must come before {Other}',
    '{Word}は{Other}より前に置きます',
    '{Word}应该放在{Other}前面').
wording('adverb-before-negation',
    '{Word} must come before {Negation}',
    '{Word}は{Negation}より前に置きます',
    '{Word}应该放在{Negation}前面').
wording('larger-time-first',
    'of two times the larger unit comes first, and that places {Word}',
    '時間は大きい単位から先に言うので、{Word}の位置が決まる',
    '时间从大到小排列，这决定了{Word}的位置').
