% How rules/from_japanese/clauses.pl reads in English, Japanese and Chinese.

wording(feature,
    'the ending of {1} [shows|does not show] "{2:raw}"',
    '{1}の語尾は「{2:raw}」を[表す|表さない]',
    '{1}的词尾[表示|不表示]“{2:raw}”').
