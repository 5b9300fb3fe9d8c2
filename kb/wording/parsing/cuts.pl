% How rules/parsing/cuts.pl reads in English, Japanese and Chinese.

wording('cut-for-lexicon',
    'the bilingual lexicon lacks {Word}, but has its parts',
    '対訳辞書に{Word}はないが、その部分はある',
    '双语词典里没有{Word}，但有它的组成部分').
