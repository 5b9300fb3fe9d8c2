% How rules/lexicon/row_checks.pl reads in English, Japanese and Chinese.

wording('unknown-class',
    '{Word} is given the class {Class:raw}, which does not exist',
    '{Word}の品詞{Class:raw}は存在しない',
    '{Word}的词类{Class:raw}不存在').
wording('contradictory-rows',
    'the rows for {Word} contradict each other',
    '{Word}の行は互いに矛盾している',
    '关于{Word}的几行互相矛盾').
wording('no-conjugation',
    '{Word} needs a conjugation row with a class that inflection.tsv has',
    '{Word}にはinflection.tsvにある活用型のconjugation行が必要である',
    '{Word}需要一行conjugation，其类别须见于inflection.tsv').
