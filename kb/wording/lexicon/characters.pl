% How rules/lexicon/characters.pl reads in English, Japanese and Chinese.

wording('character-in-word',
    '{Character:raw} stays as it is, since {Pair:raw} is a word',
    '{Pair:raw}という語があるので、{Character:raw}はそのまま読む',
    '{Pair:raw}是一个词，所以{Character:raw}保持原字').
wording('other-character',
    '{Character:raw} spells no word with a neighbour, so it is read as {Other:raw}',
    '{Character:raw}は隣の字と語をなさないので、{Other:raw}と読む',
    '{Character:raw}不与相邻的字成词，所以读作{Other:raw}').
