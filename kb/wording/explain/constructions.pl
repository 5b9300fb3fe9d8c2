% How rules/explain/constructions.pl reads in English, Japanese and Chinese.

wording('say-construction',
    '{Word} is a set construction that expresses {Sense:expresses}, which Chinese says with {Chinese+}',
    '{Word}は{Sense:expresses}を表す文型で、中国語では{Chinese+}で表す',
    '{Word}是表示{Sense:expresses}的固定句式，汉语用“{Chinese+}”来表达').
wording('say-silent-construction',
    '{Word} is a set construction that expresses {Sense:expresses}, for which Chinese needs no word here',
    '{Word}は{Sense:expresses}を表す文型で、ここでは中国語に訳出しない',
    '{Word}是表示{Sense:expresses}的固定句式，这里汉语不需要译出').
wording('say-ja-construction',
    '{Word} expresses {Sense:expresses}, which Japanese says with a set ending, particle or adverb',
    '{Word}は{Sense:expresses}を表し、日本語では決まった文末形式・助詞・副詞で表す',
    '{Word}表示{Sense:expresses}，日语用固定的句尾、助词或副词来表达').
