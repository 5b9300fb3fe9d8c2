% How rules/liheci/insertions.pl reads in English, Japanese and Chinese.

wording(markers, '{1} [is|is not] followed by {3}{4}', '{1}の後に{3}{4}が[続く|続かない]', '{1}后面[是|不是]{3}{4}').
term(self, 'itself', '同じ字', '同一个字').
wording(inserted,
    '{3}{4} [stands|does not stand] between {1} and {2}',
    '{1}と{2}の間に{3}{4}が[ある|ない]',
    '{1}和{2}之间[是|不是]{3}{4}').
