% How rules/to_chinese/endings.pl reads in English, Japanese and Chinese.

wording('set-construction',
    '{Word} is a set construction, which expresses {Sense:expresses}',
    '{Word}は{Sense:expresses}を表す文型である',
    '{Word}是表示{Sense:expresses}的固定句式').
