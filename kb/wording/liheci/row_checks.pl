% How rules/liheci/row_checks.pl reads in English, Japanese and Chinese.

wording('incomplete-liheci',
    '{Word} needs a known class, a liheci_use row and a first liheci_sense',
    '{Word}には既知の類別とliheci_use、最初のliheci_senseが必要である',
    '{Word}需要已知的类别、一行liheci_use和第一个liheci_sense').
