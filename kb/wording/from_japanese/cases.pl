% How rules/from_japanese/cases.pl reads in English, Japanese and Chinese.

wording('case-by-pattern',
    'the pattern of {Verb} makes {Word} its {Case}',
    '{Verb}のパターンにより{Word}は{Case}になる',
    '按{Verb}的句型，{Word}是{Case}').
wording('case-by-particle',
    'no pattern of {Verb} has a slot for {Word}; by its particle and class it is the {Case}',
    '{Verb}のパターンに{Word}の枠はなく、助詞と意味属性から{Case}と決まる',
    '{Verb}的句型里没有{Word}的位置；按助词和语义类，它是{Case}').
wording('omitted-agent',
    '{Verb} has no agent in the Japanese, and the kind of sentence shows it to be {Pronoun}',
    '日本語では{Verb}の動作主が省かれているが、文の種類から{Pronoun}と分かる',
    '日语省略了{Verb}的施事，从句子类型可知是{Pronoun}').
