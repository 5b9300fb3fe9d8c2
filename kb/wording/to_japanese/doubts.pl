% How rules/to_japanese/doubts.pl reads in English, Japanese and Chinese.

wording('ja-doubt-untranslated',
    '{Word} is not translated',
    '{Word}は訳せていない',
    '{Word}没有译出').
wording('ja-doubt-guess',
    'the translation of {Word} is a guess',
    '{Word}の訳語は推測である',
    '{Word}的译词是猜测的').
wording('ja-doubt-stray',
    '{Word} belongs to no predicate',
    '{Word}はどの述語にも係らない',
    '{Word}不属于任何谓语').
wording('ja-doubt-senses',
    '{Word} has many senses, and no noun here chooses among them',
    '{Word}は多義語で、語義を決める名詞がない',
    '{Word}有很多义项，句中没有名词能决定用哪一个').
wording('ja-doubt-unattested',
    'no sentence pair has confirmed this translation of {Word}',
    '{Word}のこの訳語は、対訳例で確かめられていない',
    '{Word}的这个译词还没有得到对译例句的印证').
wording('ja-doubt-topic',
    '{Word} is a topic, whose part in the clause is open',
    '{Word}は主題で、文中の役割が決まらない',
    '{Word}是话题，它在句中的角色不明确').
wording('ja-doubt-compound',
    '{Word} is part of a compound that is translated word by word',
    '{Word}は、語ごとに訳した複合語の一部である',
    '{Word}所在的复合词是逐词翻译的').
wording('ja-doubt-length',
    '{Word} is one more word that may go wrong',
    '{Word}も誤りうる語の一つである',
    '{Word}也是一个可能译错的词').
wording('ja-doubt-no-pattern',
    'no pattern of {Word} fits its nouns',
    '{Word}には、この名詞に合う文型がない',
    '{Word}没有适合这些名词的句型').
wording('ja-doubt-inner-clause',
    '{Word} heads a clause inside another',
    '{Word}は埋め込まれた節の述語である',
    '{Word}是内嵌小句的谓语').
wording('ja-doubt-reading',
    'another reading of {Word} comes close',
    '{Word}には、僅差の別の読み方がある',
    '{Word}还有一种相差不多的读法').
wording('ja-doubt-link',
    '{Word} may belong to another word',
    '{Word}は別の語に係る可能性がある',
    '{Word}也可能依附于别的词').
wording('ja-doubt-series',
    'nothing says how {Word} is related to the next verb',
    '{Word}と次の動詞の関係を示す語がない',
    '没有词说明{Word}跟后一个动词的关系').
wording('ja-doubt-complement',
    'the complement {Word} is translated apart from its verb',
    '補語{Word}は動詞と別に訳している',
    '补语{Word}是跟动词分开翻译的').
wording('ja-doubt-particle',
    '{Word} takes a usual particle, which its verb does not call for',
    '{Word}の助詞は既定のもので、動詞の文型によるものではない',
    '{Word}用的是默认的助词，不是动词句型要求的').
wording('ja-doubt-modal',
    '{Word} is a modal with several meanings',
    '{Word}は複数の意味を持つ助動詞である',
    '{Word}是多义的能愿动词').
wording('ja-doubt-split',
    '{Word} is read as one verb with a word that stands far from it',
    '{Word}は、離れた語と合わせて一つの動詞と読んだ',
    '{Word}与相隔较远的词合读为一个动词').
wording('ja-doubt-short-verb',
    '{Word} has several senses, and no noun has named this one',
    '{Word}には複数の意味があり、この意味を決める名詞がない',
    '{Word}有多个义项，没有名词指定这一个').
