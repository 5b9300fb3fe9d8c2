% How rules/liheci/cuts.pl reads in English, Japanese and Chinese.

wording('cut-liheci',
    '{Word} holds a part of {Liheci}, or a marker between its parts',
    '{Word}は{Liheci}の一部か、その挿入成分を含む',
    '{Word}含有{Liheci}的一部分或其插入成分').
wording('cut-inner-aspect',
    '{Word} has the aspect marker {Marker} inside it',
    '{Word}の中に動態助詞{Marker}がある',
    '{Word}中间有动态助词{Marker}').
