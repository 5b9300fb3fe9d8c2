% How rules/to_japanese/endings.pl reads in English, Japanese and Chinese.

wording('ja-aspect',
    'the words round {Verb} call for the ending "{Feature:raw}"',
    '{Verb}の前後の語から語尾「{Feature:raw}」を付ける',
    '{Verb}前后的词要求词尾“{Feature:raw}”').
