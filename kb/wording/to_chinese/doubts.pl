% How rules/to_chinese/doubts.pl reads in English, Japanese and Chinese.

wording('doubt-untranslated',
    '{Word} is not translated',
    '{Word}は訳せていない',
    '{Word}没有译出').
wording('doubt-guess',
    'the translation of {Word} is a guess',
    '{Word}の訳語は推測である',
    '{Word}的译词是猜测的').
wording('doubt-no-pattern',
    'no pattern of {Word} fits its nouns',
    '{Word}には、この名詞に合う文型がない',
    '{Word}没有适合这些名词的句型').
wording('doubt-many-senses',
    '{Word} has many senses, and no noun here chooses among them',
    '{Word}は多義語で、語義を決める名詞がない',
    '{Word}有很多义项，句中没有名词能决定用哪一个').
wording('doubt-unattested',
    'no sentence pair has confirmed this translation of {Word}',
    '{Word}のこの訳語は、対訳例で確かめられていない',
    '{Word}的这个译词还没有得到对译例句的印证').
wording('doubt-loose-phrase',
    'the pattern of the verb has no slot for {Word}',
    '動詞の文型に{Word}の入る格がない',
    '动词的句型里没有{Word}的位置').
wording('doubt-stray-phrase',
    '{Word} belongs to no predicate',
    '{Word}はどの述語にも係らない',
    '{Word}不属于任何谓语').
wording('doubt-topic',
    '{Word} is a topic, whose part in the clause is open',
    '{Word}は主題で、文中の役割が決まらない',
    '{Word}是话题，它在句中的角色不明确').
wording('doubt-subject',
    'the subject of {Word} is not said, and was supplied',
    '{Word}の主語は省略されており、補ったものである',
    '{Word}的主语省略了，是补出来的').
wording('doubt-inner-clause',
    '{Word} heads a clause inside another',
    '{Word}は埋め込まれた節の述語である',
    '{Word}是内嵌小句的谓语').
wording('doubt-link',
    '{Word} leads on to another clause',
    '{Word}は次の節につながる',
    '{Word}后面还连着另一个分句').
wording('doubt-voice',
    'the voice of {Word} changes who does what',
    '{Word}の態によって格が入れ替わる',
    '{Word}的语态改变了各成分的角色').
wording('doubt-compound',
    '{Word} is part of a compound that is translated word by word',
    '{Word}は、語ごとに訳した複合語の一部である',
    '{Word}所在的复合词是逐词翻译的').
wording('doubt-length',
    '{Word} is one more word that may go wrong',
    '{Word}も誤りうる語の一つである',
    '{Word}也是一个可能译错的词').
wording('doubt-particle',
    'the particle after {Word} can be said in many ways',
    '{Word}に付く助詞には多くの訳し方がある',
    '{Word}后面的助词有多种译法').
wording('doubt-count',
    '{Word} may be a date, a length of time or an amount',
    '{Word}は日時にも期間にも数量にもなりうる',
    '{Word}可能是日期、时长或数量').
wording('doubt-light-verb',
    'the sense of {Word} lies mostly in the words around it',
    '{Word}の意味は主に周りの語で決まる',
    '{Word}的意思主要取决于周围的词').
