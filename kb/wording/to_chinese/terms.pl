% How rules/to_chinese/terms.pl reads in English, Japanese and Chinese.

wording('own-term',
    'the glossary or a lesson gives {Chinese:raw} for {Word}',
    '用語集または訂正で、{Word}の訳語は{Chinese:raw}と決められている',
    '术语表或纠正记录规定{Word}译为“{Chinese:raw}”').
