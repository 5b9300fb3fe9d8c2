% How rules/words/subordination.pl reads in English, Japanese and Chinese.

wording('non-predicate-1',
    '{Word} is not the predicate of its clause, because it stands right before {After}',
    '{Word}は{After}の直前にあるので節の述語ではない',
    '{Word}紧挨在{After}前面，所以不是分句的谓语').
wording('relative-clause',
    '{Word} belongs to a modifier that ends at {Particle}; the clause goes on to {Later}',
    '{Word}は{Particle}で終わる修飾節に属し、節は{Later}へ続く',
    '{Word}属于到{Particle}为止的定语，分句的谓语还有{Later}').
wording('time-clause',
    '{Word} belongs to a phrase that {Closer} closes, before the predicate {Later}',
    '{Word}は{Closer}で閉じる句に属し、その後に述語{Later}がある',
    '{Word}属于以{Closer}结束的短语，后面才是谓语{Later}').
wording('verbal-subject',
    'the phrase of {Word} leads up to {Later}, which bears the marks of the main predicate',
    '{Word}の句は{Later}へかかり、主な述語の目印は{Later}の方にある',
    '{Word}所在的短语引出{Later}，主要谓语的标志在{Later}上').
wording('serial-verb',
    '{Word} only gives the means of {Later}',
    '{Word}は{Later}の手段を表すだけである',
    '{Word}只表示{Later}的方式').
wording('in-brackets',
    '{Word} stands in a title or an aside',
    '{Word}は題名か注記の中にある',
    '{Word}在书名或插注里').
