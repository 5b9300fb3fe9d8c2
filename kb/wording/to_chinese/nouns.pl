% How rules/to_chinese/nouns.pl reads in English, Japanese and Chinese.

wording('position-word',
    '{Word} serves as a place, so it takes {Position}',
    '{Word}は場所として使われるので{Position}を付ける',
    '{Word}用作处所，要加{Position}').
