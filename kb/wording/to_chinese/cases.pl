% How rules/to_chinese/cases.pl reads in English, Japanese and Chinese.

wording('case-by-pattern',
    'the pattern of {Verb} makes {Word} its {Case}',
    '{Verb}のパターンにより{Word}は{Case}になる',
    '按{Verb}的句型，{Word}是{Case}').
wording('case-by-particle',
    'no pattern of {Verb} has a slot for {Word}; by its particle and class it is the {Case}',
    '{Verb}のパターンに{Word}の枠はなく、助詞と意味属性から{Case}と決まる',
    '{Verb}的句型里没有{Word}的位置；按助词和语义类，它是{Case}').
