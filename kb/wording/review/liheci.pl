% How rules/review/liheci.pl reads in English, Japanese and Chinese.

wording('liheci-unsplit',
    '{Verb} is a liheci: what follows it here goes between {First} and {Second}',
    '{Verb}は離合詞なので、後に続く成分は{First}と{Second}の間に入れます',
    '{Verb}是离合词，后面的成分应该放在{First}和{Second}之间').
wording('liheci-object',
    '{Verb} is a liheci and already holds an object, so {Word} cannot follow it',
    '{Verb}は離合詞で、すでに目的語を含むため、後に{Word}を置けません',
    '{Verb}是离合词，本身已含宾语，后面不能再带{Word}').
wording('cannot-split',
    '{Word} cannot be split in this way',
    '{Word}はこのようには分離できません',
    '{Word}不能这样拆开').
wording(fault, '{1} [is|is not] at fault', '{1}には誤りが[ある|ない]', '{1}[有|没有]错误').
wording(any_fault, 'the sentence [has a|has no] fault', 'この文には誤りが[ある|ない]', '这个句子[有|没有]错误').
wording('any_fault:none',
    'no rule finds a fault that it is sure of',
    '確実に誤りと言える点は見つからない',
    '没有规则发现确定的错误').
