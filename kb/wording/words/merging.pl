% How rules/words/merging.pl reads in English, Japanese and Chinese.

wording(outranked,
    'rule {3} [yields|does not yield] to a rule of higher priority',
    'ルール{3}は優先順位の高いルールに[譲る|譲らない]',
    '规则{3}[让位于|不让位于]优先级更高的规则').
wording(joined,
    '{1} and {2} [were|were not] merged',
    '{1}と{2}は合成[された|されなかった]',
    '{1}和{2}[合并了|没有合并]').
wording(word,
    '{1-2} [is|is not] one word, {3}',
    '{1-2}は一語（{3}）[である|ではない]',
    '{1-2}[是|不是]一个词（{3}）').
wording(whole_token,
    '{1} [is|is not] a single word as it stands, so no rule had to merge it',
    '{1}は初めから一語[であり、合成の必要がない|ではない]',
    '{1}本身[就是一个词，不需要合并|不是一个词]').
