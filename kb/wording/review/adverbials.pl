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
    'of two times the larger unit comes first, which puts {Word} at rank {Rank:raw}',
    '時を表す語は大きい単位が先なので、{Word}は順位{Rank:raw}になる',
    '两个时间词大的在前，所以{Word}的次序是{Rank:raw}').
