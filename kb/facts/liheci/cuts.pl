% The word classes of rules/liheci/cuts.pl. Model-labelled.

% Compounds that end in a second part, but in another sense.
other_compound('感觉'). other_compound('知觉'). other_compound('错觉'). other_compound('直觉'). other_compound('视觉').
other_compound('听觉'). other_compound('发觉'). other_compound('自觉'). other_compound('不觉'). other_compound('毛病').
other_compound('虚假'). other_compound('真假'). other_compound('鼓舞'). other_compound('机会'). other_compound('社会').
other_compound('体会'). other_compound('学会'). other_compound('不会'). other_compound('都会'). other_compound('也会').
other_compound('就会'). other_compound('将会'). other_compound('误会'). other_compound('工会'). other_compound('教会').
other_compound('协会'). other_compound('一会'). other_compound('委员会'). other_compound('多亏').
other_compound('幸亏'). other_compound('急忙'). other_compound('连忙'). other_compound('匆忙'). other_compound('繁忙').
other_compound('很忙'). other_compound('太忙'). other_compound('悲伤'). other_compound('作风').
other_compound('麦克风'). other_compound('屏风'). other_compound('地球'). other_compound('全球').
other_compound('月球'). other_compound('眼球'). other_compound('真相'). other_compound('首相'). other_compound('互相').
other_compound('方针'). other_compound('时针'). other_compound('指针'). other_compound('应当'). other_compound('适当').
other_compound('相当'). other_compound('恰当'). other_compound('书架'). other_compound('框架'). other_compound('衣架').
other_compound('货架'). other_compound('打架'). other_compound('曲折'). other_compound('挫折'). other_compound('骨折').
other_compound('存折'). other_compound('条款'). other_compound('军队'). other_compound('部队'). other_compound('球队').
other_compound('团队'). other_compound('出发'). other_compound('开发'). other_compound('批发'). other_compound('沙发').
other_compound('头发'). other_compound('爆发'). other_compound('航班'). other_compound('员工'). other_compound('人工').
other_compound('著名'). other_compound('姓名'). other_compound('有名'). other_compound('大学'). other_compound('小学').
other_compound('中学'). other_compound('同学'). other_compound('数学'). other_compound('文学'). other_compound('科学').
other_compound('化学'). other_compound('中心'). other_compound('小心'). other_compound('开心'). other_compound('关心').
other_compound('信心'). other_compound('能力'). other_compound('努力'). other_compound('压力').
other_compound('巧克力'). other_compound('上面'). other_compound('下面'). other_compound('上海').
other_compound('大家'). other_compound('老家'). other_compound('大人'). other_compound('上班'). other_compound('下班').
other_compound('上课'). other_compound('下课'). other_compound('个人'). other_compound('成功'). other_compound('燃烧').
other_compound('功课').
