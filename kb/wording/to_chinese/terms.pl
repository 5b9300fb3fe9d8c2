% How rules/to_chinese/terms.pl reads in English, Japanese and Chinese.

wording('own-term',
    'the glossary or a lesson gives {2:raw} for {1}',
    '用語集または訂正で、{1}の訳語は{2:raw}と決められている',
    '术语表或纠正记录规定{1}译为“{2:raw}”').
