% How rules/explain/faults.pl reads in English, Japanese and Chinese.

wording('say-fault',
    'This is a fault of {Sort:sort}: {Why}',
    'これは{Sort:sort}の誤りである。{Why}',
    '这是{Sort:sort}方面的错误：{Why}').
term('sort:order', 'word order', '語順', '语序').
term('sort:ba', 'the 把 construction', '把構文', '把字句').
term('sort:liheci', 'a separable verb', '離合詞', '离合词').
wording('say-not-reviewed',
    'No fault was found, but the clause that starts at {First:token} could not be judged: it is too long, holds a quotation or a foreign word, or has no full parse',
    '誤りは見つからなかったが、{First:token}で始まる節は判定できなかった。長すぎるか、引用や外国語を含むか、全体を解析できないためである',
    '没有发现错误，但从{First:token}开始的分句无法判断：它太长，或含有引文、外文，或无法完整分析').
wording('say-no-fault',
    'No fault was found. That does not prove it right: the rules know only the common faults of word order, 把 and separable verbs',
    '誤りは見つからなかった。ただし正しいとは限らない。規則が知っているのは、語順・把構文・離合詞のよくある誤りだけである',
    '没有发现错误。但这不等于句子一定正确：规则只认得语序、把字句和离合词方面的常见错误').
