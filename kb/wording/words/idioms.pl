% How rules/words/idioms.pl reads in English, Japanese and Chinese.

wording('compound-17',
    '{From-To} is an idiom of the shape noun, adjective, noun, adjective',
    '{From-To}は「名・形・名・形」の四字熟語である',
    '{From-To}是“名形名形”式的四字成语').
wording('compound-18',
    '{From-To} is an idiom of four nouns',
    '{From-To}は名詞四つの四字熟語である',
    '{From-To}是四个名词构成的四字成语').
wording('compound-19',
    '{From-To} is an idiom of the shape numeral, noun, numeral, noun',
    '{From-To}は「数・名・数・名」の四字熟語である',
    '{From-To}是“数名数名”式的四字成语').
wording('compound-20',
    '{From-To} is an idiom of the shape numeral, adjective, numeral, adjective',
    '{From-To}は「数・形・数・形」の四字熟語である',
    '{From-To}是“数形数形”式的四字成语').
wording('compound-21',
    '{From-To} is an idiom of the shape adjective, noun, adjective, noun',
    '{From-To}は「形・名・形・名」の四字熟語である',
    '{From-To}是“形名形名”式的四字成语').
wording('compound-22',
    '{From-To} is an idiom of the shape numeral, measure, numeral, measure',
    '{From-To}は「数・量・数・量」の四字熟語である',
    '{From-To}是“数量数量”式的四字成语').
wording('compound-17:whole_idiom',
    '{First:raw}{Second:raw} and {Third:raw}{Fourth:raw} are each noun + adjective, the shape of a four-character idiom',
    '{First:raw}{Second:raw}と{Third:raw}{Fourth:raw}はともに「名詞＋形容詞」で、四字熟語の型である',
    '{First:raw}{Second:raw}和{Third:raw}{Fourth:raw}都是“名词＋形容词”，合乎四字格的格式').
wording('compound-18:whole_idiom',
    '{First:raw}{Second:raw} and {Third:raw}{Fourth:raw} are each noun + noun, the shape of a four-character idiom',
    '{First:raw}{Second:raw}と{Third:raw}{Fourth:raw}はともに「名詞＋名詞」で、四字熟語の型である',
    '{First:raw}{Second:raw}和{Third:raw}{Fourth:raw}都是“名词＋名词”，合乎四字格的格式').
wording('compound-19:whole_idiom',
    '{First:raw}{Second:raw} and {Third:raw}{Fourth:raw} are each numeral + noun, the shape of a four-character idiom',
    '{First:raw}{Second:raw}と{Third:raw}{Fourth:raw}はともに「数詞＋名詞」で、四字熟語の型である',
    '{First:raw}{Second:raw}和{Third:raw}{Fourth:raw}都是“数词＋名词”，合乎四字格的格式').
wording('compound-20:whole_idiom',
    '{First:raw}{Second:raw} and {Third:raw}{Fourth:raw} are each numeral + adjective, the shape of a four-character idiom',
    '{First:raw}{Second:raw}と{Third:raw}{Fourth:raw}はともに「数詞＋形容詞」で、四字熟語の型である',
    '{First:raw}{Second:raw}和{Third:raw}{Fourth:raw}都是“数词＋形容词”，合乎四字格的格式').
wording('compound-21:whole_idiom',
    '{First:raw}{Second:raw} and {Third:raw}{Fourth:raw} are each adjective + noun, the shape of a four-character idiom',
    '{First:raw}{Second:raw}と{Third:raw}{Fourth:raw}はともに「形容詞＋名詞」で、四字熟語の型である',
    '{First:raw}{Second:raw}和{Third:raw}{Fourth:raw}都是“形容词＋名词”，合乎四字格的格式').
wording('compound-22:whole_idiom',
    '{First:raw}{Second:raw} and {Third:raw}{Fourth:raw} are each numeral + measure word, the shape of a four-character idiom',
    '{First:raw}{Second:raw}と{Third:raw}{Fourth:raw}はともに「数詞＋量詞」で、四字熟語の型である',
    '{First:raw}{Second:raw}和{Third:raw}{Fourth:raw}都是“数词＋量词”，合乎四字格的格式').
