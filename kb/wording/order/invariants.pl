% How rules/order/invariants.pl reads in English, Japanese and Chinese.

wording('no-phrase-lost',
    '{Phrase} has no place in the sentence',
    '{Phrase}は文のどこにも置かれていない',
    '{Phrase}在句中没有位置').
wording('no-phrase-doubled',
    '{Phrase} has two places or two prepositions',
    '{Phrase}に位置か介詞が二つある',
    '{Phrase}有两个位置或两个介词').
wording('order-total',
    'neither of {Phrase} and {Other} comes first',
    '{Phrase}と{Other}の前後が決まらない',
    '{Phrase}和{Other}的先后无法确定').
wording('no-cycle',
    '{Phrase} comes both before and after {Other}',
    '{Phrase}は{Other}の前にも後にも来る',
    '{Phrase}既在{Other}前面又在它后面').
wording('ba-consistent',
    '把 is both required and ruled out with {Verb}',
    '{Verb}には把が必要であり、かつ使えない',
    '{Verb}既必须用把又不能用把').
