% How rules/to_japanese/verbs.pl reads in English, Japanese and Chinese.

wording('ja-being',
    '{Verb} is {Japanese:raw} with this subject or object',
    'この主語・目的語では{Verb}は「{Japanese:raw}」になる',
    '带这样的主语或宾语时，{Verb}译作“{Japanese:raw}”').
wording('ja-verb-parts',
    'the lexicon has no pattern for {Verb}, and its parts give {Japanese:raw}',
    '{Verb}のパターンはなく、構成要素から「{Japanese:raw}」を得る',
    '词典里没有{Verb}的句型，由其组成部分得到“{Japanese:raw}”').
wording('ja-light-verb',
    '{Verb} has no Japanese, so {Light:raw} is added to carry its tense and negation',
    '{Verb}の訳語がないので、時制と否定を表すために{Light:raw}を付ける',
    '{Verb}没有日语译词，所以加上“{Light:raw}”来表示时态和否定').
