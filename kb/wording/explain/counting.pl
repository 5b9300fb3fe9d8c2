% How rules/explain/counting.pl reads in English, Japanese and Chinese.

wording('say-measure-of-noun',
    '{Word:token} is the measure word that counts {Noun:word} here. It is used for {English:raw}',
    '{Word:token}は{Noun:word}を数える量詞で、{Japanese:raw}に使う',
    '{Word:token}是{Noun:word}的量词（名量词），用于{Chinese:raw}').
wording('say-measure-of-action',
    '{Word:token} is a verbal measure word: it counts no thing, but {English:raw}',
    '{Word:token}は動量詞で、物ではなく{Japanese:raw}を数える',
    '{Word:token}是动量词，不计量事物，而用于{Chinese:raw}').
wording('say-measure-as-unit',
    '{Word:token} is itself a unit, for {English:raw}, so it serves as the measure word of its number, and needs no 个',
    '{Word:token}はそれ自体が{Japanese:raw}の単位なので、量詞として数詞に続き、个は要らない',
    '{Word:token}本身就是单位，用于{Chinese:raw}，所以直接作量词，不用“个”').
wording('say-measure-alone',
    '{Word:token} is a measure word, used for {English:raw}',
    '{Word:token}は量詞で、{Japanese:raw}を数えるのに使う',
    '{Word:token}是量词，用于{Chinese:raw}').
wording('say-measure-in-pointer',
    'The {Text:raw} of {Word:token} is the measure word that counts {Noun:word}. It is used for {English:raw}',
    '{Word:token}の{Text:raw}は{Noun:word}を数える量詞で、{Japanese:raw}に使う',
    '{Word:token}里的{Text:raw}是{Noun:word}的量词，用于{Chinese:raw}').
wording('say-measure-from-noun',
    'The measure word is {Measure:raw}, because the noun chooses it and {Noun:word} ({Noun}) is counted with {Measure:raw}. It is used for {English:raw}',
    '量詞は{Measure:raw}になる。量詞は名詞によって決まり、{Noun:word}（{Noun}）は{Measure:raw}で数える。{Japanese:raw}に使う量詞である',
    '量词用{Measure:raw}：量词由名词决定，{Noun:word}（{Noun}）要用{Measure:raw}来数。它用于{Chinese:raw}').
wording('say-measure-from-counter',
    'The measure word is {Measure:raw}: it renders the counter of {Word:source}, as a Chinese number cannot count without one',
    '量詞は{Measure:raw}になる。「{Word:source}」の助数詞に当たる語で、中国語の数詞は量詞を伴って数を表す',
    '量词用{Measure:raw}：它对应“{Word:source}”里的量词，汉语的数词要带量词才能计数').
wording('say-general-measure',
    '个 is the general measure word and would be understood, but the lexicon gives {Noun:word} its own, {Measure:raw}',
    '个は広く使える量詞で通じはするが、{Noun:word}には専用の量詞{Measure:raw}を使う',
    '“个”是通用量词，别人能听懂，但{Noun:word}有专用的量词{Measure:raw}').
wording('say-listed-measure',
    '{Noun:word} is also counted with {Rival:raw}, which is for {English:raw}',
    '{Noun:word}は{Rival:raw}でも数えられる。こちらは{Japanese:raw}に使う',
    '{Noun:word}也可以用{Rival:raw}，它用于{Chinese:raw}').
wording('say-unlisted-measure',
    'The lexicon does not count {Noun:word} with {Rival:raw}, which is for {English:raw}',
    '辞書では{Noun:word}を{Rival:raw}では数えない。{Rival:raw}は{Japanese:raw}に使う',
    '词典里{Noun:word}不用{Rival:raw}来数；{Rival:raw}用于{Chinese:raw}').
wording('say-other-measure',
    '{Rival:raw} is used for {English:raw}',
    '{Rival:raw}は{Japanese:raw}に使う',
    '{Rival:raw}用于{Chinese:raw}').
wording('say-measure-needed',
    'It cannot be left out: a number or a pointer needs a measure word before a noun such as {Noun:word}',
    'これは省けない。数詞や指示詞と{Noun:word}のような名詞の間には量詞が要る',
    '它不能省略：数词或指示词和{Noun:word}这样的名词之间要有量词').
wording('say-liang',
    'Two is 两 here, because it counts an amount before the measure word {Measure:raw}',
    'ここでは「2」は两になる。量詞{Measure:raw}の前で数量を数えているからである',
    '这里用“两”：它在量词{Measure:raw}前面表示数量').
wording('say-number',
    '{Number:raw} is the number of {Word:source}, as Chinese writes it',
    '{Number:raw}は「{Word:source}」の数を中国語で書いたものである',
    '{Number:raw}是“{Word:source}”里的数目').
wording('say-er',
    '两 counts an amount, and this is an ordinal, a date or a label, which takes 二',
    '两は数量に使う。これは順序・日付・番号なので二を使う',
    '“两”表示数量；这里是序数、日期或编号，要用“二”').
term('job:二',
    'is for counting aloud, for ordinals, and inside larger numbers such as 十二',
    '順序や番号、十二のような二桁以上の数の中で使う',
    '用于数数、序数，以及“十二”这样的多位数').
