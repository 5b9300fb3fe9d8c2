% How rules/words/main_predicate.pl reads in English, Japanese and Chinese.

wording('first-predicate',
    '{Word} is the predicate that the rest of its clause depends on',
    '{Word}は節のほかの部分がかかる述語である',
    '{Word}是分句中其他成分所依附的谓语').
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
