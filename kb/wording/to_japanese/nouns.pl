% How rules/to_japanese/nouns.pl reads in English, Japanese and Chinese.

wording('ja-noun',
    'the lexicon gives {Japanese:raw} for the longest entry that starts at {From}',
    '{From}から始まる最長の見出し語の訳は「{Japanese:raw}」である',
    '从{From}开始的最长词条译作“{Japanese:raw}”').
wording(japanese_word,
    '{1} [is|is not] translated as {2:raw}',
    '{1}は「{2:raw}」と[訳される|訳されない]',
    '{1}[译作|不译作]“{2:raw}”').
