% How rules/to_japanese/verbs.pl reads in English, Japanese and Chinese.

wording('ja-being',
    '{Verb} is {Japanese:raw} with this subject or object',
    'この主語・目的語では{Verb}は「{Japanese:raw}」になる',
    '带这样的主语或宾语时，{Verb}译作“{Japanese:raw}”').
wording('ja-verb-parts',
    'the lexicon has no pattern for {Verb}, and its parts give {Japanese:raw}',
    '{Verb}のパターンはなく、構成要素から「{Japanese:raw}」を得る',
    '词典里没有{Verb}的句型，由其组成部分得到“{Japanese:raw}”').
