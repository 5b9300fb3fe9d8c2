% How rules/to_chinese/frame.pl reads in English, Japanese and Chinese.

wording('before-also',
    '{Word:phrase} has も, so it stands before the 也 or 都 that covers it',
    '{Word:phrase}には「も」が付いているので、それを受ける也・都の前に置く',
    '{Word:phrase}带“も”，所以放在指向它的“也”或“都”前面').
