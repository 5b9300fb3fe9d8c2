% Classes of Chinese words that a translation from Japanese treats alike. Model-labelled.

% --- Verbs

% accompanying(Text): verbs of posture or manner that can go on during another action, with 着: 站着看书.
accompanying('站'). accompanying('坐'). accompanying('躺'). accompanying('走'). accompanying('笑'). accompanying('哭').
accompanying('带'). accompanying('拿'). accompanying('穿'). accompanying('戴'). accompanying('跑').

% activity_verb(Text): verbs that can name either the work or its lasting result: 在写信, 写着字.
activity_verb('写'). activity_verb('画'). activity_verb('开'). activity_verb('洗'). activity_verb('种').
activity_verb('装'). activity_verb('记'). activity_verb('倒'). activity_verb('贴').

% takes_inner_le(Text): verbs whose 了 stands before even a bare object: 参加了会议.
takes_inner_le('参加'). takes_inner_le('发生'). takes_inner_le('得到'). takes_inner_le('受到'). takes_inner_le('成为').
takes_inner_le('取得'). takes_inner_le('决定').

% carrying_verb(Text): verbs that move something or someone, and so take 来 for てくる: 买来.
carrying_verb('带'). carrying_verb('拿'). carrying_verb('买'). carrying_verb('送'). carrying_verb('走').
carrying_verb('跑'). carrying_verb('飞'). carrying_verb('寄'). carrying_verb('搬'). carrying_verb('借').

% journey_verb(Text): verbs of travel, for which a vehicle is the means and not the scene: 坐火车旅行.
journey_verb('旅行'). journey_verb('旅游').

% asking_for(Text): verbs of getting something by asking, whose source takes 向: 向朋友借钱.
asking_for('借'). asking_for('学'). asking_for('学习'). asking_for('要'). asking_for('问'). asking_for('打听').

% seeking_verb(Text): verbs of calling, seeking and asking, where a request need not be aimed at the speaker.
seeking_verb('叫'). seeking_verb('找'). seeking_verb('问').

% naming_verb(Text): verbs that give a name or an office, which follows 为 or 作 and not 成: 选为会长.
naming_verb('选'). naming_verb('选举'). naming_verb('任命'). naming_verb('称'). naming_verb('叫'). naming_verb('评').
naming_verb('视'). naming_verb('定'). naming_verb('称呼').

% weather_verb(Text): verbs for the weather that Japanese says with a noun and だ: 雨だ is 下雨.
weather_verb('下雨'). weather_verb('下雪').

% --- Adjectives

% resulting(Text): adjectives that can name what an action leaves behind, as its complement: 切小, 洗干净.
resulting('干净'). resulting('清楚'). resulting('整齐'). resulting('小'). resulting('短'). resulting('大').
resulting('细'). resulting('碎'). resulting('红'). resulting('好').

% skill_manner(Text): adjectives that judge how a thing is done, and so follow 得: 说得很流利.
skill_manner('快'). skill_manner('慢'). skill_manner('好'). skill_manner('晚'). skill_manner('擅长').
skill_manner('流利'). skill_manner('漂亮').

% negative_adjective(Text): translations of adjectives that hold a negation or an object, and so take no 很.
negative_adjective('不好'). negative_adjective('不够'). negative_adjective('不行'). negative_adjective('没意思').
negative_adjective('下雨'). negative_adjective('下雪').

% short_attribute(Text): adjectives of one syllable that need no 的, besides those of adjective_complement/1: 新书.
short_attribute('新'). short_attribute('旧'). short_attribute('白'). short_attribute('蓝'). short_attribute('绿').
short_attribute('热'). short_attribute('冷'). short_attribute('老').

% long_complement(Text): those of adjective_complement/1 that do need 的 before a noun: 干净的房间.
long_complement('干净'). long_complement('清楚'). long_complement('明白'). long_complement('整齐').
long_complement('多'). long_complement('少'). long_complement('高'). long_complement('快'). long_complement('慢').
long_complement('重'). long_complement('轻').

% --- Nouns and pronouns

% speech_pronoun(Text): the pronouns of the speaker and the hearer.
speech_pronoun('我'). speech_pronoun('你').

% compass_point(Text): the points of the compass, which take 边 to name a place: 东边.
compass_point('东'). compass_point('南'). compass_point('西'). compass_point('北').

% week_before_day(Week, Short): the form that a week takes before one of its days: 下星期一.
week_before_day('下个星期', '下'). week_before_day('上个星期', '上'). week_before_day('这个星期', '这个').
week_before_day('下周', '下'). week_before_day('上周', '上'). week_before_day('这周', '这个').

% way_of_life(Text): verbs for how one lives, which take no 在 for ている: 他跟叔叔生活.
way_of_life('生活'). way_of_life('经营'). way_of_life('担任'). way_of_life('从事'). way_of_life('使用').
way_of_life('提供'). way_of_life('认为'). way_of_life('觉得'). way_of_life('考虑'). way_of_life('期待').
way_of_life('希望'). way_of_life('相信'). way_of_life('需要'). way_of_life('拥有'). way_of_life('负责').
way_of_life('销售'). way_of_life('进行'). way_of_life('表示'). way_of_life('说'). way_of_life('叫').

% short_verb(Text): common verbs of one syllable, whose 了 may follow a bare object: 吃饭了.
short_verb('吃'). short_verb('喝'). short_verb('看'). short_verb('读'). short_verb('写'). short_verb('买').
short_verb('卖'). short_verb('做'). short_verb('说'). short_verb('听'). short_verb('打'). short_verb('开').
short_verb('关'). short_verb('洗'). short_verb('下'). short_verb('上'). short_verb('到'). short_verb('见').
short_verb('忘'). short_verb('丢'). short_verb('用'). short_verb('睡'). short_verb('找'). short_verb('给').
short_verb('问'). short_verb('叫'). short_verb('等'). short_verb('学'). short_verb('教'). short_verb('坐').
short_verb('骑'). short_verb('唱'). short_verb('玩'). short_verb('喂'). short_verb('戒'). short_verb('变').
short_verb('当').
short_verb('进'). short_verb('出'). short_verb('回'). short_verb('带'). short_verb('拿'). short_verb('送').
short_verb('借'). short_verb('还'). short_verb('穿'). short_verb('换'). short_verb('花'). short_verb('付').
short_verb('放'). short_verb('吹'). short_verb('摸'). short_verb('抱'). short_verb('踢'). short_verb('咬').

% speaking_verb(Text): verbs of saying, of which こと is the words: 他说的话.
speaking_verb('说'). speaking_verb('讲').

% travelling_verb(Text): verbs by which the subject gets somewhere: 跑到车站.
travelling_verb('走'). travelling_verb('跑'). travelling_verb('飞'). travelling_verb('游'). travelling_verb('爬'). travelling_verb('跳').
travelling_verb('搬'). travelling_verb('搬家'). travelling_verb('移动'). travelling_verb('回'). travelling_verb('去'). travelling_verb('来').
travelling_verb('逃'). travelling_verb('逃跑'). travelling_verb('掉'). travelling_verb('落'). travelling_verb('传'). travelling_verb('流').
travelling_verb('开').

% ends_in_copula(Text): parts of constructions that leave no room for another 是.
ends_in_copula('并不是'). ends_in_copula('只不过是'). ends_in_copula('不是').

% absolute_quality(Text): adjectives that hold or do not, and stand between 是 and 的 in a statement: 他是对的.
absolute_quality('对'). absolute_quality('错'). absolute_quality('免费'). absolute_quality('平等'). absolute_quality('必然'). absolute_quality('真').
absolute_quality('假'). absolute_quality('必要'). absolute_quality('可能'). absolute_quality('正确'). absolute_quality('错误'). absolute_quality('盲目').
absolute_quality('无辜'). absolute_quality('无罪'). absolute_quality('绿'). absolute_quality('蓝'). absolute_quality('红'). absolute_quality('黑').
absolute_quality('白'). absolute_quality('黄'). absolute_quality('圆'). absolute_quality('空'). absolute_quality('相同'). absolute_quality('违法').
absolute_quality('不可能'). absolute_quality('不可缺少'). absolute_quality('没用'). absolute_quality('有害'). absolute_quality('合法').

% supposing_word(Feature, Text): the Chinese words that open a condition or a concession.
supposing_word(if, '如果'). supposing_word(if, '万一'). supposing_word(if, '要是'). supposing_word(if, '假如').
supposing_word(though, '即使'). supposing_word(though, '就算'). supposing_word(though, '无论').

% unfelt_verb(Text): verbs of holding, making and using, whose passive needs no 被: 会议在东京举行.
unfelt_verb('举行'). unfelt_verb('举办'). unfelt_verb('召开'). unfelt_verb('开'). unfelt_verb('进行'). unfelt_verb('实施').
unfelt_verb('实行'). unfelt_verb('出版'). unfelt_verb('发表'). unfelt_verb('发行'). unfelt_verb('推出'). unfelt_verb('发售').
unfelt_verb('销售'). unfelt_verb('卖'). unfelt_verb('建'). unfelt_verb('建造'). unfelt_verb('建成'). unfelt_verb('做').
unfelt_verb('制作'). unfelt_verb('制造'). unfelt_verb('生产'). unfelt_verb('写'). unfelt_verb('使用'). unfelt_verb('用').
unfelt_verb('包含'). unfelt_verb('含有'). unfelt_verb('包括'). unfelt_verb('公布'). unfelt_verb('公开'). unfelt_verb('显示').
unfelt_verb('提供'). unfelt_verb('设置'). unfelt_verb('设立'). unfelt_verb('决定'). unfelt_verb('发送'). unfelt_verb('支付').
unfelt_verb('播放'). unfelt_verb('记载').

% lone_quality(Text): adjectives of one syllable that sound bare before 的 without 很.
lone_quality('棒'). lone_quality('烈'). lone_quality('高'). lone_quality('忙'). lone_quality('长'). lone_quality('贵').
lone_quality('难'). lone_quality('远'). lone_quality('近'). lone_quality('深'). lone_quality('重'). lone_quality('轻').
lone_quality('强'). lone_quality('厚'). lone_quality('宽'). lone_quality('窄'). lone_quality('甜'). lone_quality('辣').
lone_quality('硬'). lone_quality('软'). lone_quality('暗'). lone_quality('亮'). lone_quality('脏'). lone_quality('穷').
lone_quality('胖'). lone_quality('瘦'). lone_quality('快'). lone_quality('低'). lone_quality('美'). lone_quality('怪').
lone_quality('酷'). lone_quality('香').

% given_event(Text): that it happened is taken for granted, and a sentence tells when, where or how.
given_event('出生'). given_event('长大'). given_event('建造'). given_event('制造'). given_event('发明').
given_event('出版').

% occurring_verb(Text): what occurs may follow it: 发生了什么.
occurring_verb('发生'). occurring_verb('出现').

% speaker_pronoun(Text): the pronouns that include the speaker.
speaker_pronoun('我'). speaker_pronoun('我们').
