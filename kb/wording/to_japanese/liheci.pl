% How rules/to_japanese/liheci.pl reads in English, Japanese and Chinese.

wording(liheci_sense,
    'the table [gives|does not give] {4}{5}{6} for {1}',
    'テーブルは{1}の訳を{4}{5}{6}と[する|しない]',
    '词表把{1}[译为|没有译为]{4}{5}{6}').
wording('liheci-japanese',
    'the split word at {First} is {Noun}{Particle}{Verb} in Japanese',
    '{First}の離合詞の訳は「{Noun}{Particle}{Verb}」である',
    '{First}处的离合词在日语里是{Noun}{Particle}{Verb}').
wording('liheci-function',
    'the insertion after {First} gives the Japanese verb {Feature:ending}',
    '{First}の後の挿入成分から、日本語の動詞に{Feature:ending}を使う',
    '{First}后面的插入成分使日语动词用{Feature:ending}').
