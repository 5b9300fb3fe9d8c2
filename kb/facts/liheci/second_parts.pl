% The second parts of separable verbs: the compounds that end in one, and what may follow one. Model-labelled.

% any_compound(Word): separable verbs whose second part keeps its sense at the end of any compound: 洗热水澡, 请病假.
any_compound('睡觉'). any_compound('洗澡'). any_compound('做梦'). any_compound('请假'). any_compound('放假').
any_compound('休假'). any_compound('生病'). any_compound('得病'). any_compound('治病'). any_compound('跳舞').
any_compound('唱歌'). any_compound('上课'). any_compound('讲课'). any_compound('补课'). any_compound('备课').
any_compound('吃亏'). any_compound('游泳'). any_compound('撒谎'). any_compound('加班'). any_compound('值班').
any_compound('上班'). any_compound('打仗'). any_compound('受伤'). any_compound('闯祸'). any_compound('帮忙').
any_compound('发财'). any_compound('下雨'). any_compound('下雪'). any_compound('刮风'). any_compound('抽烟').
any_compound('吸烟'). any_compound('喝酒'). any_compound('开会'). any_compound('发烧'). any_compound('打工').
any_compound('下棋'). any_compound('打球'). any_compound('踢球'). any_compound('照相'). any_compound('打针').
any_compound('倒霉'). any_compound('出名'). any_compound('上当'). any_compound('吵架'). any_compound('打折').
any_compound('付款'). any_compound('捐款'). any_compound('贷款'). any_compound('交税'). any_compound('纳税').
any_compound('排队'). any_compound('犯罪'). any_compound('中奖'). any_compound('获奖'). any_compound('留学').
any_compound('化妆'). any_compound('理发'). any_compound('考试'). any_compound('受罪'). any_compound('操心').
any_compound('逃课'). any_compound('旷课'). any_compound('听课'). any_compound('教课').
any_compound('费劲'). any_compound('使劲'). any_compound('出力').

% other_compound(Text): compounds that end in a second part, but in another sense: 感觉 is no 觉 of 睡觉.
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

% counted_part(Text): second parts that follow 一 as a count of the act: 见一面, 吃一惊.
counted_part('面'). counted_part('惊'). counted_part('觉'). counted_part('跤'). counted_part('架').
counted_part('仗'). counted_part('躬'). counted_part('默'). counted_part('状'). counted_part('卦').
counted_part('当'). counted_part('枪'). counted_part('针'). counted_part('票'). counted_part('功').
counted_part('礼'). counted_part('命').

% place_part(Text): second parts that also name a place that one can go to: 搬回家.
place_part('家'). place_part('门'). place_part('山'). place_part('水'). place_part('楼'). place_part('街').
place_part('海'). place_part('地'). place_part('床'). place_part('台'). place_part('场'). place_part('国').
place_part('车'). place_part('船').

% after_second(Text): what may cling to the second part from behind: 鼓起掌来, 下了课后.
after_second('来'). after_second('去'). after_second('了'). after_second('儿'). after_second('后').
after_second('前'). after_second('时'). after_second('吗'). after_second('呢'). after_second('吧').
after_second('啊'). after_second('的'). after_second('就'). after_second('再'). after_second('才').
after_second('都'). after_second('也'). after_second('还'). after_second('以后'). after_second('之后').
after_second('来了').

% locative(Text): words of position, which make a place of the noun before them: 跳到水里.
locative('上'). locative('里'). locative('中'). locative('下'). locative('边'). locative('内'). locative('外').
locative('旁'). locative('前'). locative('旁边'). locative('里面'). locative('上面'). locative('门口').
