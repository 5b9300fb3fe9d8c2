% How rules/words/main_predicate.pl reads in English, Japanese and Chinese.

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
wording('first-predicate',
    '{Word} is the first predicate of its clause that depends on no other',
    '{Word}は節の中で、ほかに従属しない最初の述語である',
    '{Word}是分句中第一个不从属于其他成分的谓语').
wording(clause_predicate,
    '{1} [is|is not] the predicate of its clause',
    '{1}は節の述語[である|ではない]',
    '{1}[是|不是]分句的谓语').
wording(earlier_candidate,
    '[the predicate {2}|no other predicate] comes before {1}',
    '{1}の前に[述語{2}がある|ほかの述語はない]',
    '{1}前面[已有谓语{2}|没有别的谓语]').
wording('last-resort',
    'the clause has no better predicate than {Word}',
    '節には{Word}よりよい述語がない',
    '分句里没有比{Word}更合适的谓语').
wording(dependent_clause,
    'the clause that starts at {1} [depends|does not depend] on another',
    '{1}で始まる節は従属節[である|ではない]',
    '从{1}开始的分句[是|不是]从句').
wording(main_predicate,
    '{1} [is|is not] the main predicate of the sentence',
    '{1}は文の主な述語[である|ではない]',
    '{1}[是|不是]句子的主要谓语').
wording(yields_to,
    '[the clause of {2}|no other clause] outranks the one that starts at {1}',
    '{1}で始まる節より[{2}の節が優先される|優先される節はない]',
    '[{2}所在的分句|没有别的分句]优先于从{1}开始的分句').
