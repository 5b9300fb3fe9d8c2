% How rules/order/written_ba.pl reads in English, Japanese and Chinese.

wording('ba-not-chosen',
    'no place that must follow {Verb} forces 把, and the writer has done without it',
    '{Verb}の後に置くべき場所がないので把は必須ではなく、書き手は使っていない',
    '{Verb}后面没有必须出现的处所，把不是非用不可，作者也没有用').
wording('ba-bare-verb',
    'nothing after {Verb} tells what becomes of the object',
    '{Verb}の後に、対象がどうなるかを示す成分がない',
    '{Verb}后面没有说明宾语结果的成分').
wording('ba-chosen',
    'none of the three conditions calls for 把, but nothing rules it out with {Verb}',
    '三つの条件のどれにも当たらないが、{Verb}に把を使えない理由もない',
    '三个条件都不要求用把，但{Verb}也没有不能用把的理由').
