% How rules/to_chinese/mood.pl reads in English, Japanese and Chinese.

wording('weak-hen',
    'a plain statement with the adjective {Verb} needs 很',
    '形容詞{Verb}の平叙文には很が要る',
    '形容词{Verb}作陈述句的谓语时要加很').
