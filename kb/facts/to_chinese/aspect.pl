% The word classes of rules/to_chinese/aspect.pl. Model-labelled.

rate_word('週', '每周'). rate_word('月', '每个月'). rate_word('年', '每年').

once_more('また'). once_more('もう一度'). once_more('もう一回'). once_more('再び'). once_more('一度も').

every_time('毎日'). every_time('毎朝'). every_time('毎晩'). every_time('毎週'). every_time('毎月'). every_time('毎年').
every_time('毎回'). every_time('昔'). every_time('最近').

explaining('のだ'). explaining('んだ'). explaining('のです'). explaining('んです'). explaining('のですか').
explaining('のか'). explaining('のである').

change_adverb('もう'). change_adverb('もうすぐ'). change_adverb('すでに'). change_adverb('既に').

accompanying('站'). accompanying('坐'). accompanying('躺'). accompanying('走'). accompanying('笑'). accompanying('哭').
accompanying('带'). accompanying('拿'). accompanying('穿'). accompanying('戴'). accompanying('跑').

activity_verb('写'). activity_verb('画'). activity_verb('开'). activity_verb('洗'). activity_verb('种').
activity_verb('装'). activity_verb('记'). activity_verb('倒'). activity_verb('贴').

takes_inner_le('参加'). takes_inner_le('发生'). takes_inner_le('得到'). takes_inner_le('受到'). takes_inner_le('成为').
takes_inner_le('取得'). takes_inner_le('决定').
