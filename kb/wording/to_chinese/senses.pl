% How rules/to_chinese/senses.pl reads in English, Japanese and Chinese.

wording('sense-by-slot',
    'its place in the sentence calls for the sense {Chinese} of {Word}',
    '文中での役割から、{Word}の語義は{Chinese}に決まる',
    '它在句中的位置要求{Word}取{Chinese}这一义项').
wording('first-sense',
    '{Chinese} is the usual sense of {Word} here',
    'ここでの{Word}の普通の訳は{Chinese}である',
    '{Word}在这里通常译作{Chinese}').
wording(chinese_of, '{1} [is|is not] translated as {2}', '{1}は{2}と[訳される|訳されない]', '{1}[译作|不译作]{2}').
wording('same-characters',
    '{Word} is in no dictionary, and is kept as {Chinese}',
    '{Word}は辞書にないので、{Chinese}のままにした',
    '词典里没有{Word}，照原样写作{Chinese}').
