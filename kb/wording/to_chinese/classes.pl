% How rules/to_chinese/classes.pl reads in English, Japanese and Chinese.

wording(is_a,
    '{1} [is|is not] {2:one}',
    '{1}は{2:one}[である|ではない]',
    '{1}[是|不是]{2:one}').
