% How rules/to_japanese/endings.pl reads in English, Japanese and Chinese.

wording('ja-aspect',
    'the words round {Verb} call for {Feature:ending}',
    '{Verb}の前後の語から{Feature:ending}を使う',
    '{Verb}前后的词要求用{Feature:ending}').
