% How rules/to_chinese/constructions.pl reads in English, Japanese and Chinese.

wording('by-construction',
    'in this construction {Verb} is "{Chinese}"',
    'この構文では{Verb}は「{Chinese}」になる',
    '在这种结构里{Verb}译作“{Chinese}”').
