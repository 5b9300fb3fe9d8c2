% How rules/words/sentence.pl reads in English, Japanese and Chinese.

wording(later_in_clause,
    '{2} [comes|does not come] after {1} in the same clause',
    '{2}は同じ節で{1}の後に[ある|ない]',
    '{2}[在|不在]同一分句中{1}的后面').
wording(enclosed, '{1} [stands|does not stand] in brackets', '{1}は括弧の中に[ある|ない]', '{1}[在|不在]括号里').
wording(ends_clause, '{1} [ends|does not end] its clause', '{1}は節の末尾に[ある|ない]', '{1}[在|不在]分句末尾').
wording(de,
    '{1} [joins|does not join] a modifier to its noun',
    '{1}は修飾語と名詞を[つなぐ|つながない]',
    '{1}[连接|不连接]修饰语和名词').
