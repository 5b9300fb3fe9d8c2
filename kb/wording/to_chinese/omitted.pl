% How rules/to_chinese/omitted.pl reads in English, Japanese and Chinese.

wording('omitted-agent',
    '{Verb} has no agent in the Japanese, and the kind of sentence shows it to be {Pronoun}',
    '日本語では{Verb}の動作主が省かれているが、文の種類から{Pronoun}と分かる',
    '日语省略了{Verb}的施事，从句子类型可知是{Pronoun}').
