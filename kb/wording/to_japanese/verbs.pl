% How rules/to_japanese/verbs.pl reads in English, Japanese and Chinese.

wording('ja-pattern',
    'of the patterns for {Verb}, {Pattern:raw} fits its nouns most closely',
    '{Verb}のパターンのうち、名詞に最もよく合うのは{Pattern:raw}である',
    '在{Verb}的句型中，{Pattern:raw}与名词最相符').
wording('ja-being',
    '{Verb} is {Japanese:raw} with this subject or object',
    'この主語・目的語では{Verb}は「{Japanese:raw}」になる',
    '带这样的主语或宾语时，{Verb}译作“{Japanese:raw}”').
wording('ja-verb-parts',
    'the lexicon has no pattern for {Verb}, and its parts give {Japanese:raw}',
    '{Verb}のパターンはなく、構成要素から「{Japanese:raw}」を得る',
    '词典里没有{Verb}的句型，由其组成部分得到“{Japanese:raw}”').
