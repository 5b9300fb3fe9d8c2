% How rules/to_chinese/invariants.pl reads in English, Japanese and Chinese.

wording('chinese-accounts',
    '{Word} is missing from the Chinese, and the user is not told',
    '{Word}は中国語訳になく、その知らせもない',
    '汉语译文里没有{Word}，也没有告知用户').
wording('one-chinese',
    '{Word} gets both {One:raw} and {Other:raw}',
    '{Word}に「{One:raw}」と「{Other:raw}」の両方が当てられる',
    '{Word}同时得到“{One:raw}”和“{Other:raw}”').
wording(in_the_chinese, '{1} [is|is not] in the Chinese', '{1}は中国語訳に[ある|ない]', '汉语译文里[有|没有]{1}').
wording(goes_unsaid,
    '[a|no] rule leaves {1} unsaid on purpose',
    '{1}をあえて訳さない規則が[ある|ない]',
    '[有|没有]规则特意不译{1}').
wording('chinese-kept',
    '{Word} has lost its place in the Chinese',
    '{Word}が中国語訳での位置を失う',
    '{Word}在汉语译文里失去了位置').
wording('one-chinese-piece',
    '{Word} gets both {One:raw} and {Other:raw} in one place',
    '{Word}の同じ位置に「{One:raw}」と「{Other:raw}」の両方が入る',
    '{Word}的同一个位置同时得到“{One:raw}”和“{Other:raw}”').
