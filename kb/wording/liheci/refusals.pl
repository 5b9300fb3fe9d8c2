% How rules/liheci/refusals.pl reads in English, Japanese and Chinese.

wording('second-not-head',
    '{Second} does not head its phrase: it belongs with {Noun}',
    '{Second}は句の中心ではなく、{Noun}にかかる',
    '{Second}不是短语的中心，而是依附于{Noun}').
wording('second-is-place',
    '{Second} names a place here, and not the act of {First}',
    'ここで{Second}は場所を表し、{First}の動作の一部ではない',
    '{Second}在这里表示处所，不是{First}这个动作的一部分').
wording('second-has-own-role',
    '{Second} has a role of its own, as {After} shows',
    '{After}から分かるように、{Second}には別の役割がある',
    '从{After}可以看出，{Second}另有自己的作用').
wording('first-not-verb',
    '{First} is no verb here: it goes with {Before}',
    'ここで{First}は動詞ではなく、{Before}に付いている',
    '{First}在这里不是动词，而是依附于{Before}').
wording('not-fronted',
    'nothing shows {Second} to be the fronted object of {First}',
    '{Second}が{First}の前置された目的語だと示すものがない',
    '没有迹象表明{Second}是{First}提前的宾语').
wording('not-linked',
    '{Second} does not go with {First} in the best tree',
    '最良の構文木では、{Second}は{First}にかからない',
    '在最优的句法树里，{Second}和{First}不直接相关').
wording('counted-things',
    '{Number-Measure} counts {Second}, which is then a plain object',
    '{Number-Measure}は{Second}を数えているので、{Second}はふつうの目的語である',
    '{Number-Measure}计量的是{Second}，所以{Second}是普通的宾语').
