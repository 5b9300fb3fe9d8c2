% How rules/liheci/modifiers.pl reads in English, Japanese and Chinese.

wording('insert-quantity',
    'the count inside {First}…{Second} tells how much, how often or how long',
    '{First}…{Second}の間の数量は、量・回数・長さを表す',
    '{First}…{Second}中间的数量成分表示数量、次数或时长').
wording('insert-person',
    '{Word} names the person whom {First}…{Second} concerns',
    '{Word}は{First}…{Second}の相手を表す',
    '{Word}是{First}…{Second}涉及的人').
wording('insert-what',
    '{Word} inside {First}…{Second} questions the act',
    '{First}…{Second}の中の{Word}は動作への疑問や非難を表す',
    '{First}…{Second}中的{Word}对动作表示疑问或不满').
wording('insert-modifier', '{Word} modifies {Second}', '{Word}は{Second}を修飾する', '{Word}修饰{Second}').
