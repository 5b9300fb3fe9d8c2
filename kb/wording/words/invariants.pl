% How rules/words/invariants.pl reads in English, Japanese and Chinese.

wording(in_compound_noun,
    '{1} [is|is not] part of a compound noun',
    '{1}は複合名詞の一部[である|ではない]',
    '{1}[是|不是]复合名词的一部分').
wording('noun-or-predicate',
    '{Word} is both part of a compound noun and a predicate',
    '{Word}は複合名詞の一部であり、述語でもある',
    '{Word}既是复合名词的一部分，又是谓语').
wording('no-overlap', '{Word} belongs to two merged words', '{Word}は二つの語に属している', '{Word}属于两个词').
wording('no-token-lost', '{Word} belongs to no word', '{Word}はどの語にも属していない', '{Word}不属于任何词').
wording('merged-or-apart',
    '{Left} and {Right} are both merged and kept apart',
    '{Left}と{Right}は合成され、かつ切り離されている',
    '{Left}和{Right}既被合并又被分开').
wording('one-class',
    'the word at {From} is both {One} and {Other}',
    '{From}の語は{One}であり、{Other}でもある',
    '{From}处的词既是{One}又是{Other}').
wording('verb-or-noun',
    '{Word} is not exactly one of predicate and noun',
    '{Word}は述語か名詞かが一つに決まらない',
    '{Word}是谓语还是名词没有唯一的结论').
wording('one-head',
    'both {Word} and {Other} are the main predicate',
    '{Word}と{Other}がともに主な述語になっている',
    '{Word}和{Other}都成了主要谓语').
wording('one-liheci',
    '{Word} is part of two split words',
    '{Word}は二つの離合詞に属している',
    '{Word}属于两个离合词').
wording('liheci-and-compounds',
    '{Word} is part of a split word, and also has a role that excludes it',
    '{Word}は離合詞の一部なのに、それと両立しない役割も持つ',
    '{Word}是离合词的一部分，却又担任与之矛盾的角色').
wording('one-function',
    'both {One} and {Other} translate the insertion after {Word}',
    '{Word}の後の挿入成分に{One}と{Other}がともに当てはまる',
    '{Word}后的插入成分同时符合{One}和{Other}').
