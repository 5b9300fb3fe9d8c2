% How rules/to_japanese/doubts.pl reads in English, Japanese and Chinese.

wording('ja-doubt-untranslated',
    '{1} is not translated',
    '{1}は訳せていない',
    '{1}没有译出').
wording('ja-doubt-guess',
    'the translation of {1} is a guess',
    '{1}の訳語は推測である',
    '{1}的译词是猜测的').
wording('ja-doubt-stray',
    '{1} belongs to no predicate',
    '{1}はどの述語にも係らない',
    '{1}不属于任何谓语').
wording('ja-doubt-senses',
    '{1} has many senses, and no noun here chooses among them',
    '{1}は多義語で、語義を決める名詞がない',
    '{1}有很多义项，句中没有名词能决定用哪一个').
wording('ja-doubt-unattested',
    'no sentence pair has confirmed this translation of {1}',
    '{1}のこの訳語は、対訳例で確かめられていない',
    '{1}的这个译词还没有得到对译例句的印证').
wording('ja-doubt-topic',
    '{1} is a topic, whose part in the clause is open',
    '{1}は主題で、文中の役割が決まらない',
    '{1}是话题，它在句中的角色不明确').
wording('ja-doubt-compound',
    '{1} is part of a compound that is translated word by word',
    '{1}は、語ごとに訳した複合語の一部である',
    '{1}所在的复合词是逐词翻译的').
wording('ja-doubt-length',
    '{1} is one more word that may go wrong',
    '{1}も誤りうる語の一つである',
    '{1}也是一个可能译错的词').
wording('ja-doubt-no-pattern',
    'no pattern of {1} fits its nouns',
    '{1}には、この名詞に合う文型がない',
    '{1}没有适合这些名词的句型').
wording('ja-doubt-inner-clause',
    '{1} heads a clause inside another',
    '{1}は埋め込まれた節の述語である',
    '{1}是内嵌小句的谓语').
wording('ja-doubt-reading',
    'another reading of {1} comes close',
    '{1}には、僅差の別の読み方がある',
    '{1}还有一种相差不多的读法').
wording('ja-doubt-link',
    '{1} may belong to another word',
    '{1}は別の語に係る可能性がある',
    '{1}也可能依附于别的词').
wording('ja-doubt-series',
    'nothing says how {1} is related to the next verb',
    '{1}と次の動詞の関係を示す語がない',
    '没有词说明{1}跟后一个动词的关系').
wording('ja-doubt-complement',
    'the complement {1} is translated apart from its verb',
    '補語{1}は動詞と別に訳している',
    '补语{1}是跟动词分开翻译的').
wording('ja-doubt-particle',
    '{1} takes a usual particle, which its verb does not call for',
    '{1}の助詞は既定のもので、動詞の文型によるものではない',
    '{1}用的是默认的助词，不是动词句型要求的').
