% How rules/to_chinese/doubts.pl reads in English, Japanese and Chinese.

wording('doubt-untranslated',
    '{1} is not translated',
    '{1}は訳せていない',
    '{1}没有译出').
wording('doubt-guess',
    'the translation of {1} is a guess',
    '{1}の訳語は推測である',
    '{1}的译词是猜测的').
wording('doubt-no-pattern',
    'no pattern of {1} fits its nouns',
    '{1}には、この名詞に合う文型がない',
    '{1}没有适合这些名词的句型').
wording('doubt-many-senses',
    '{1} has many senses, and no noun here chooses among them',
    '{1}は多義語で、語義を決める名詞がない',
    '{1}有很多义项，句中没有名词能决定用哪一个').
wording('doubt-unattested',
    'no sentence pair has confirmed this translation of {1}',
    '{1}のこの訳語は、対訳例で確かめられていない',
    '{1}的这个译词还没有得到对译例句的印证').
wording('doubt-loose-phrase',
    'the pattern of the verb has no slot for {1}',
    '動詞の文型に{1}の入る格がない',
    '动词的句型里没有{1}的位置').
wording('doubt-stray-phrase',
    '{1} belongs to no predicate',
    '{1}はどの述語にも係らない',
    '{1}不属于任何谓语').
wording('doubt-topic',
    '{1} is a topic, whose part in the clause is open',
    '{1}は主題で、文中の役割が決まらない',
    '{1}是话题，它在句中的角色不明确').
wording('doubt-subject',
    'the subject of {1} is not said, and was supplied',
    '{1}の主語は省略されており、補ったものである',
    '{1}的主语省略了，是补出来的').
wording('doubt-inner-clause',
    '{1} heads a clause inside another',
    '{1}は埋め込まれた節の述語である',
    '{1}是内嵌小句的谓语').
wording('doubt-link',
    '{1} leads on to another clause',
    '{1}は次の節につながる',
    '{1}后面还连着另一个分句').
wording('doubt-voice',
    'the voice of {1} changes who does what',
    '{1}の態によって格が入れ替わる',
    '{1}的语态改变了各成分的角色').
wording('doubt-compound',
    '{1} is part of a compound that is translated word by word',
    '{1}は、語ごとに訳した複合語の一部である',
    '{1}所在的复合词是逐词翻译的').
wording('doubt-length',
    '{1} is one more word that may go wrong',
    '{1}も誤りうる語の一つである',
    '{1}也是一个可能译错的词').
