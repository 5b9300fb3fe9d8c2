% How rules/to_japanese/nouns.pl reads in English, Japanese and Chinese.

wording('ja-noun',
    'the lexicon gives {Japanese:raw} for the longest entry that starts at {From}',
    '{From}から始まる最長の見出し語の訳は「{Japanese:raw}」である',
    '从{From}开始的最长词条译作“{Japanese:raw}”').
wording('dictionary-guess:noun_japanese',
    '{Japanese:raw} for {Word} is a guess from dictionaries or from its parts',
    '{Word}の訳「{Japanese:raw}」は辞書や構成要素からの推定である',
    '{Word}译作“{Japanese:raw}”是根据词典或其组成部分猜测的').
wording('dictionary-guess:japanese_word',
    '{Japanese:raw} for {Word} was guessed from two dictionaries',
    '{Word}の訳「{Japanese:raw}」は二つの辞書から推定した',
    '{Word}译作“{Japanese:raw}”是根据两部词典猜测的').
wording('dictionary-guess:verb_japanese',
    '{Japanese:raw} for {Word} was guessed from two dictionaries',
    '{Word}の訳「{Japanese:raw}」は二つの辞書から推定した',
    '{Word}译作“{Japanese:raw}”是根据两部词典猜测的').
wording(japanese_word,
    '{1} [is|is not] translated as {2:raw}',
    '{1}は「{2:raw}」と[訳される|訳されない]',
    '{1}[译作|不译作]“{2:raw}”').
