% How rules/parsing/masking.pl reads in English, Japanese and Chinese.

wording('set-phrase',
    '{Word} is a set phrase, so no word in it is a predicate',
    '{Word}は慣用句なので、その中の語は述語にならない',
    '{Word}是固定短语，其中的词不作谓语').
wording('technical-term',
    '{Word} is a term of the glossary, and so one noun',
    '{Word}は用語集にある専門用語で、一つの名詞である',
    '{Word}是术语表里的术语，是一个名词').
wording(masked, '{1} [is|is not] masked', '{1}はマスク[される|されない]', '{1}[被|没有被]屏蔽').
