% Verbs by their meaning, as several stages test it. Model-labelled.

% resultative(Word, Verb, Result): words made of a verb and its result. Denied with 不, they take it inside: 找不到.
resultative('看见', '看', '见'). resultative('听见', '听', '见'). resultative('做完', '做', '完').
resultative('写完', '写', '完'). resultative('吃完', '吃', '完'). resultative('听到', '听', '到').
resultative('听懂', '听', '懂'). resultative('听清', '听', '清'). resultative('学会', '学', '会').
resultative('学到', '学', '到'). resultative('得到', '得', '到'). resultative('忍住', '忍', '住').
resultative('想出', '想', '出'). resultative('想到', '想', '到'). resultative('想起', '想', '起').
resultative('打通', '打', '通'). resultative('找到', '找', '到'). resultative('抓住', '抓', '住').
resultative('拿到', '拿', '到'). resultative('收到', '收', '到'). resultative('止住', '止', '住').
resultative('用完', '用', '完'). resultative('看到', '看', '到'). resultative('看完', '看', '完').
resultative('看清', '看', '清'). resultative('睡着', '睡', '着'). resultative('碰到', '碰', '到').
resultative('站住', '站', '住'). resultative('等到', '等', '到'). resultative('考上', '考', '上').
resultative('见到', '见', '到'). resultative('记住', '记', '住'). resultative('说出', '说', '出').
resultative('赶上', '赶', '上'). resultative('赶到', '赶', '到'). resultative('起来', '起', '来').
resultative('遇到', '遇', '到'). resultative('醒来', '醒', '来').

% vehicle_verb(Text): verbs whose object is the vehicle or the tool of the next verb, and takes で in Japanese: 坐车去.
vehicle_verb('坐'). vehicle_verb('骑'). vehicle_verb('乘'). vehicle_verb('乘坐'). vehicle_verb('用').
vehicle_verb('使用'). vehicle_verb('拿'). vehicle_verb('搭').

% shifting_verb(Text): verbs that move their object to another place or time, and need 把 before 到: 把桌子搬到外面.
shifting_verb('搬'). shifting_verb('放'). shifting_verb('扔'). shifting_verb('挪'). shifting_verb('移').
shifting_verb('吹'). shifting_verb('推迟'). shifting_verb('推'). shifting_verb('丢'). shifting_verb('摆').
shifting_verb('挂'). shifting_verb('拿'). shifting_verb('改'). shifting_verb('提前'). shifting_verb('延长').
shifting_verb('存'). shifting_verb('倒').

% takes_owner(Word): separable verbs that take the person concerned inside, as an owner: 帮他的忙, 生我的气.
takes_owner('帮忙'). takes_owner('生气'). takes_owner('请客'). takes_owner('上当'). takes_owner('吃醋').
takes_owner('丢脸'). takes_owner('听话'). takes_owner('告状'). takes_owner('沾光'). takes_owner('吃亏').

% takes_time(Text): verbs that can have a point of time as their object, which then rightly follows them: 等到明天.
takes_time('是'). takes_time('有'). takes_time('到'). takes_time('等'). takes_time('等到'). takes_time('过').
takes_time('度过'). takes_time('喜欢'). takes_time('忘'). takes_time('记得'). takes_time('选'). takes_time('需要').
takes_time('花'). takes_time('用'). takes_time('叫'). takes_time('成为'). takes_time('开始'). takes_time('庆祝').
takes_time('迎接'). takes_time('期待'). takes_time('像').

% scene_verb(Text): everyday activities, whose place is only the scene of the act and stands before them: 在家吃饭.
scene_verb('哭'). scene_verb('笑'). scene_verb('叫'). scene_verb('喊'). scene_verb('跑步'). scene_verb('教').
scene_verb('问'). scene_verb('找'). scene_verb('说'). scene_verb('听'). scene_verb('洗'). scene_verb('做').
scene_verb('聊'). scene_verb('炒菜'). scene_verb('吸烟'). scene_verb('学习'). scene_verb('工作'). scene_verb('休息').
scene_verb('玩'). scene_verb('玩儿'). scene_verb('吃'). scene_verb('喝'). scene_verb('买'). scene_verb('看').
scene_verb('学'). scene_verb('等'). scene_verb('吃饭'). scene_verb('锻炼'). scene_verb('复习'). scene_verb('练习').
scene_verb('旅行'). scene_verb('旅游'). scene_verb('比赛'). scene_verb('讨论'). scene_verb('做饭'). scene_verb('看书').
scene_verb('买东西'). scene_verb('看电视'). scene_verb('打篮球'). scene_verb('踢足球'). scene_verb('喝茶').
scene_verb('运动'). scene_verb('唱'). scene_verb('读').

% falling_verb(Text): verbs of falling, whose place is where the subject ends up, and follows them: 掉在地上.
falling_verb('掉'). falling_verb('落').

% leaving_verb(Text): verbs of leaving a thing behind, whose place is where the object ends up: 把伞忘在车上.
leaving_verb('忘'). leaving_verb('落'). leaving_verb('丢').

% motion_verb(Text): verbs of coming and going, which take a bare place or lead on to a purpose: 去北京, 出去买菜.
motion_verb('去'). motion_verb('来'). motion_verb('回'). motion_verb('出去'). motion_verb('回来'). motion_verb('回去').
motion_verb('出门').

% no_complement(Text): verbs after which a word such as 上 or 在 begins a phrase, and is no complement: 喜欢上网.
no_complement('喜欢'). no_complement('开始'). no_complement('继续'). no_complement('打算'). no_complement('准备').
no_complement('希望'). no_complement('认为'). no_complement('觉得'). no_complement('决定'). no_complement('请').
no_complement('让'). no_complement('需要'). no_complement('来'). no_complement('去'). no_complement('在').
no_complement('知道'). no_complement('计划'). no_complement('同意'). no_complement('拒绝'). no_complement('试图').
no_complement('允许'). no_complement('禁止'). no_complement('爱').

% state_property(Property): the properties in verb_property.tsv that make a verb no event: 好像, 尊敬.
state_property(state). state_property(feeling).

% verb_category(Category): the leaves of a tree that are predicates of their own, namely verbs and adjectives.
verb_category(v). verb_category(a).

% verb_with_object(Class): the classes of liheci built of a verb and its object: activities, states and single events.
verb_with_object('A'). verb_with_object('S'). verb_with_object('C').

% skill_verb(Text): Chinese verbs for what one learns to do, with which "can" is 会: 会游泳.
skill_verb('说'). skill_verb('游泳'). skill_verb('游'). skill_verb('开'). skill_verb('开车'). skill_verb('弹').
skill_verb('骑'). skill_verb('做'). skill_verb('打'). skill_verb('踢'). skill_verb('写'). skill_verb('唱').
skill_verb('跳'). skill_verb('跳舞'). skill_verb('滑雪'). skill_verb('驾驶'). skill_verb('画'). skill_verb('用').
skill_verb('拉'). skill_verb('下'). skill_verb('做饭'). skill_verb('做菜').

% stative_sense(Japanese, Chinese): with ている, the verb names a state, and has this Chinese: 持っている is 有.
stative_sense('飼う', '养'). stative_sense('持つ', '有'). stative_sense('太る', '胖'). stative_sense('痩せる', '瘦').
stative_sense('やせる', '瘦'). stative_sense('疲れる', '累'). stative_sense('乾燥する', '干燥').
stative_sense('混む', '拥挤'). stative_sense('込む', '拥挤'). stative_sense('発達する', '发达').
stative_sense('優れる', '优秀'). stative_sense('慣れる', '习惯'). stative_sense('覚える', '记得').
stative_sense('空く', '空'). stative_sense('晴れる', '晴朗'). stative_sense('汚れる', '脏').
