% How rules/explain/predicates.pl reads in English, Japanese and Chinese.

wording('say-adjective-predicate',
    '{Word} is the main predicate. It is an adjective, and in Chinese an adjective is a predicate by itself, with no verb and no 是',
    '{Word}が文の述語である。形容詞だが、中国語の形容詞は動詞や是がなくても、そのまま述語になる',
    '{Word}是句子的谓语。它是形容词，汉语的形容词不需要动词或“是”，可以直接作谓语').
wording('say-pivot-predicate',
    '{Word} is the main predicate: it is the first predicate, and {Second} depends on it, as what someone is asked or made to do',
    '{Word}が主動詞（述語）である。最初の述語で、{Second}はその相手にさせる動作として従属する',
    '{Word}是主要动词（谓语）：它是第一个谓语，{Second}是它让对方做的事').
wording('say-clause-taking-predicate',
    '{Word} is the main predicate: it takes what follows as its object, and {Second} is only the predicate inside that object',
    '{Word}が主動詞（述語）である。後ろの内容全体を目的語にとり、{Second}はその目的語の中の述語にすぎない',
    '{Word}是主要动词（谓语）：后面的内容整个是它的宾语，{Second}只是宾语里的谓语').
wording('say-before-de-complement',
    '{Word} is the main predicate: {Second} stands after 得, so it is the complement that tells how, or to what degree',
    '{Word}が主動詞（述語）である。{Second}は得の後にあって、その様子や程度を表す補語である',
    '{Word}是主要动词（谓语）：{Second}在“得”后面，是说明情态或程度的补语').
wording('say-first-of-series',
    '{Word} is taken as the main predicate: {Word} and {Second} stand in series, and the first predicate of a series counts as the main one',
    '{Word}を主動詞（述語）とする。{Word}と{Second}は連動文をなし、その最初の述語を中心と見る',
    '{Word}算作主要动词（谓语）：{Word}和{Second}是连动关系，以第一个谓语为主').
wording('say-predicate-beside-others',
    '{Word} is the main predicate, and {Other} depends on another word',
    '{Word}が主動詞（述語）で、{Other}はほかの語に従属している',
    '{Word}是主要动词（谓语），{Other}是从属的').
wording('say-only-predicate',
    '{Word} is the main predicate: it tells what the subject does or is, and no other word of its clause is a predicate',
    '{Word}が文の述語（主動詞）である。主語について述べる語で、この節にほかの述語はない',
    '{Word}是句子的谓语（主要动词）：它陈述主语，这个分句里没有别的谓语').
wording('say-predicate-by-default',
    '{Word} is taken as the main predicate, for want of a better word in its clause',
    '節にほかの候補がないので、{Word}を述語とする',
    '分句里没有更合适的词，所以把{Word}当作谓语').
wording('say-predicate-of-clause',
    '{Word} is the predicate of its own clause, while the main predicate of the sentence is {Main}, in the first clause that stands by itself',
    '{Word}はその節の述語である。文全体の主動詞は、最初の独立した節にある{Main}である',
    '{Word}是它所在分句的谓语；全句的主要谓语是第一个独立分句里的{Main}').
wording('say-verb-in-modifier',
    '{Word} is not the predicate; {Main} is. {Word} stands before {Particle}, in a clause that only modifies {Noun-Last}',
    '{Word}は文の述語ではなく、述語は{Main}である。{Word}は{Particle}の前にあって、{Noun-Last}を修飾しているだけである',
    '{Word}不是句子的谓语，谓语是{Main}。{Word}在{Particle}前面，只是修饰{Noun-Last}的定语里的动词').
wording('say-verb-as-subject',
    '{Word} is not the predicate; {Main} is. The phrase of {Word} is the subject, of which {Main} is said',
    '{Word}は文の述語ではなく、述語は{Main}である。{Word}の句は、{Main}の主語になっている',
    '{Word}不是句子的谓语，谓语是{Main}。{Word}所在的短语是主语，{Main}是对它的陈述').
wording('say-de-complement',
    '{Word} is not the main predicate; {Main} is. {Word} stands after 得, as the complement that tells how, or to what degree',
    '{Word}は主動詞ではなく、主動詞は{Main}である。{Word}は得の後にあって、様子や程度を表す補語である',
    '{Word}不是主要谓语，主要动词是{Main}。{Word}在“得”后面，是说明情态或程度的补语').
wording('say-subordinate-verb',
    '{Word} is not the main predicate; {Main} is: {Why}',
    '{Word}は主動詞ではなく、主動詞は{Main}である。{Why}',
    '{Word}不是主要动词，主要动词是{Main}：{Why}').
wording('say-second-predicate',
    '{Word} is a second predicate, not the main one: {Main} comes first, and {Word} depends on it',
    '{Word}は二つ目の述語で、主動詞ではない。先に{Main}があり、{Word}はそれに従属する',
    '{Word}是第二个谓语，不是主要动词：{Main}在前，{Word}从属于它').
wording('say-noun-not-predicate',
    '{Word} is not the predicate; {Main} is. {Word} is a noun here: {Why}',
    '{Word}は述語ではなく、述語は{Main}である。{Word}はここでは名詞である。{Why}',
    '{Word}不是谓语，谓语是{Main}。{Word}在这里是名词：{Why}').
wording('say-modal-not-predicate',
    '{Word} is a modal verb, which only helps the verb after it, so the main predicate is {Main}',
    '{Word}は後ろの動詞を助ける助動詞なので、述語（主動詞）は{Main}である',
    '{Word}是能愿动词，只起辅助作用，所以主要动词是{Main}').
wording('say-not-predicate',
    '{Word} is not the predicate; {Main} is. {Word} is only a part of a phrase that depends on it',
    '{Word}は述語ではなく、述語は{Main}である。{Word}は、それにかかる句の一部にすぎない',
    '{Word}不是谓语，谓语是{Main}；{Word}只是依附于它的成分').
wording('say-nominal-predicate',
    '{From-Last} is the predicate, though it is no verb: in Chinese an age, a date, a time or a price can be the predicate by itself, without 是',
    '{From-Last}が述語である。動詞ではないが、中国語では年齢・日付・時刻・値段などは、是がなくてもそのまま述語になる（名詞述語文）',
    '{From-Last}是谓语。它不是动词，但汉语里表示年龄、日期、时间、价钱的词语可以不用“是”，直接作谓语（名词谓语句）').
wording('say-verbless',
    'No word here was taken as a verb or an adjective that could head a clause',
    '節の中心になる動詞や形容詞と判断された語がない',
    '这里没有哪个词被判断为能作分句中心的动词或形容词').
