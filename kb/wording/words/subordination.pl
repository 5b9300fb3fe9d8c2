% How rules/words/subordination.pl reads in English, Japanese and Chinese.

wording('non-predicate-1',
    '{Word} is not the predicate of its clause, because it stands right before {After}',
    '{Word}は{After}の直前にあるので節の述語ではない',
    '{Word}紧挨在{After}前面，所以不是分句的谓语').
wording('relative-clause',
    '{Word} belongs to a modifier of {Noun}, which ends at {Particle}',
    '{Word}は{Particle}で終わる、{Noun}の修飾語の中にある',
    '{Word}属于{Noun}的定语，这个定语到{Particle}为止').
wording('time-clause',
    '{Word} belongs to a phrase that {Closer} closes',
    '{Word}は{Closer}で終わる句の中にある',
    '{Word}属于以{Closer}结尾的短语').
wording('verbal-subject',
    'the phrase of {Word} is the subject of {Later}',
    '{Word}の句は{Later}の主語である',
    '{Word}所在的短语是{Later}的主语').
wording('serial-verb',
    '{Word} only tells how or when {Later} is done',
    '{Word}は{Later}の手段や前提を表すだけである',
    '{Word}只表示{Later}的方式或前提').
wording('in-brackets',
    '{Word} stands in a title or an aside',
    '{Word}は題名か注記の中にある',
    '{Word}在书名或插注里').
wording('inner-phrase',
    '{Word} stands inside a phrase that leads up to {Head}',
    '{Word}は{Head}にかかる句の中にある',
    '{Word}在{Head}前面的一个短语里').
