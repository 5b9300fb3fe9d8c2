% Verbs by what follows them, and the nouns that tell a verb from a modifier. Model-labelled unless a paper is named.

% three_valence_verb(Text): verbs that take a person and then a thing or an act: 送我书.
% These are the 16 of Fan et al. 1992, table 7.
three_valence_verb('报告'). three_valence_verb('称'). three_valence_verb('称呼'). three_valence_verb('给').
three_valence_verb('告诉'). three_valence_verb('还'). three_valence_verb('教'). three_valence_verb('交').
three_valence_verb('叫'). three_valence_verb('借'). three_valence_verb('留'). three_valence_verb('赔').
three_valence_verb('送'). three_valence_verb('通知'). three_valence_verb('问'). three_valence_verb('赠').

% pivot_verb(Text): the four of them that take an object and then a verb, by rule II: 叫我们翻译.
pivot_verb('教').
pivot_verb('叫').
pivot_verb('通知').
pivot_verb('问').

% giving_verb(Text): the verb that brings a receiver, alone or after another verb, by rule III: 送给他.
giving_verb('给').

% needs_second_verb(Text): verbs that lead on to a second verb: 请他来. Fan et al. 1992, appendix 3, restored.
needs_second_verb('爱'). needs_second_verb('逼'). needs_second_verb('称'). needs_second_verb('促使').
needs_second_verb('催'). needs_second_verb('打发'). needs_second_verb('督促'). needs_second_verb('动员').
needs_second_verb('发动'). needs_second_verb('吩咐'). needs_second_verb('号召'). needs_second_verb('恨').
needs_second_verb('鼓励'). needs_second_verb('叫'). needs_second_verb('教育'). needs_second_verb('禁止').
needs_second_verb('可怜'). needs_second_verb('留'). needs_second_verb('骂'). needs_second_verb('命令').
needs_second_verb('派'). needs_second_verb('迫使'). needs_second_verb('佩服'). needs_second_verb('批评').
needs_second_verb('批准'). needs_second_verb('气'). needs_second_verb('强迫'). needs_second_verb('请').
needs_second_verb('劝'). needs_second_verb('让'). needs_second_verb('认为'). needs_second_verb('容许').
needs_second_verb('允许'). needs_second_verb('使'). needs_second_verb('使得'). needs_second_verb('讨厌').
needs_second_verb('推选'). needs_second_verb('托'). needs_second_verb('谢谢'). needs_second_verb('喜欢').
needs_second_verb('嫌'). needs_second_verb('笑'). needs_second_verb('欣赏'). needs_second_verb('许').
needs_second_verb('选择'). needs_second_verb('要'). needs_second_verb('要求'). needs_second_verb('怨').
needs_second_verb('原谅'). needs_second_verb('用'). needs_second_verb('阻止'). needs_second_verb('组织').
needs_second_verb('赞扬').
% More of the kind, model-labelled.
needs_second_verb('令'). needs_second_verb('帮'). needs_second_verb('帮助'). needs_second_verb('协助').
needs_second_verb('邀请'). needs_second_verb('请求'). needs_second_verb('建议'). needs_second_verb('提醒').
needs_second_verb('说服'). needs_second_verb('委托'). needs_second_verb('派遣'). needs_second_verb('指派').
needs_second_verb('鼓动'). needs_second_verb('呼吁'). needs_second_verb('准许'). needs_second_verb('动').
needs_second_verb('陪'). needs_second_verb('带领'). needs_second_verb('引导'). needs_second_verb('责令').
needs_second_verb('敦促'). needs_second_verb('利用'). needs_second_verb('使用'). needs_second_verb('打算').
needs_second_verb('准备'). needs_second_verb('试图'). needs_second_verb('企图'). needs_second_verb('继续').
needs_second_verb('开始'). needs_second_verb('决定'). needs_second_verb('拒绝'). needs_second_verb('负责').

% clause_verb(Text): verbs whose object is a clause or a verb phrase, and that stay the main predicate: 觉得他会来.
clause_verb('说'). clause_verb('认为'). clause_verb('觉得'). clause_verb('知道'). clause_verb('以为').
clause_verb('相信'). clause_verb('希望'). clause_verb('表示'). clause_verb('指出'). clause_verb('发现').
clause_verb('声称'). clause_verb('称'). clause_verb('宣布'). clause_verb('宣称'). clause_verb('承认').
clause_verb('认识到'). clause_verb('意识到'). clause_verb('看到'). clause_verb('看见'). clause_verb('听到').
clause_verb('听说'). clause_verb('记得'). clause_verb('忘记'). clause_verb('忘'). clause_verb('想').
clause_verb('担心'). clause_verb('怕'). clause_verb('害怕'). clause_verb('怀疑'). clause_verb('证明').
clause_verb('表明'). clause_verb('显示'). clause_verb('说明'). clause_verb('意味'). clause_verb('意味着').
clause_verb('预计'). clause_verb('预期'). clause_verb('估计'). clause_verb('建议'). clause_verb('要求').
clause_verb('决定'). clause_verb('同意'). clause_verb('强调'). clause_verb('解释'). clause_verb('问').
clause_verb('告诉'). clause_verb('明白'). clause_verb('确定'). clause_verb('确认'). clause_verb('确保').
clause_verb('保证'). clause_verb('感到'). clause_verb('感觉'). clause_verb('猜'). clause_verb('主张').
clause_verb('提出'). clause_verb('提议'). clause_verb('透露'). clause_verb('报道'). clause_verb('写道').
clause_verb('规定'). clause_verb('导致'). clause_verb('造成'). clause_verb('使'). clause_verb('使得').
clause_verb('让'). clause_verb('令'). clause_verb('请'). clause_verb('叫'). clause_verb('喜欢'). clause_verb('爱').
clause_verb('开始'). clause_verb('继续'). clause_verb('停止'). clause_verb('试图'). clause_verb('打算').
clause_verb('准备'). clause_verb('计划'). clause_verb('需要'). clause_verb('允许'). clause_verb('禁止').
clause_verb('感谢'). clause_verb('多谢'). clause_verb('谢谢'). clause_verb('鼓励'). clause_verb('呼吁').
clause_verb('期望'). clause_verb('期待'). clause_verb('考虑'). clause_verb('尝试'). clause_verb('拒绝').
clause_verb('负责'). clause_verb('帮助'). clause_verb('看'). clause_verb('知'). clause_verb('恐怕').
clause_verb('证实'). clause_verb('警告'). clause_verb('认定'). clause_verb('注意到'). clause_verb('提醒').
clause_verb('回忆').

% light_verb(Text): verbs that only carry a verb-noun object: 进行研究.
light_verb('进行'). light_verb('加以'). light_verb('予以'). light_verb('给予'). light_verb('受到').
light_verb('得到'). light_verb('遭到'). light_verb('遭受'). light_verb('作出'). light_verb('做出').
light_verb('开展'). light_verb('展开'). light_verb('从事'). light_verb('实施'). light_verb('实行').
light_verb('接受'). light_verb('获得'). light_verb('取得'). light_verb('发生'). light_verb('陷入').
light_verb('经过'). light_verb('提供').

% means_verb(Text): verbs that give the means or the ground of the next verb: 用刀切, 坐车去.
means_verb('用'). means_verb('使用'). means_verb('利用'). means_verb('拿'). means_verb('坐'). means_verb('乘').
means_verb('乘坐'). means_verb('骑'). means_verb('靠'). means_verb('依靠'). means_verb('通过'). means_verb('经过').
means_verb('作为'). means_verb('根据'). means_verb('按照'). means_verb('采用'). means_verb('借助').
means_verb('运用').

% never_noun(Text): verbs that no context turns into a noun: 成为, 属于.
never_noun('具有'). never_noun('成为'). never_noun('位于'). never_noun('认为'). never_noun('知道').
never_noun('看见'). never_noun('达到'). never_noun('进行'). never_noun('获得'). never_noun('喜欢').
never_noun('包括'). never_noun('包含'). never_noun('拥有'). never_noun('没有'). never_noun('属于').
never_noun('受到'). never_noun('得到'). never_noun('来自'). never_noun('设有').
never_noun('装有'). never_noun('充满'). never_noun('造成'). never_noun('导致'). never_noun('使得').
never_noun('以为'). never_noun('觉得'). never_noun('可以'). never_noun('能够'). never_noun('应该').
never_noun('必须'). never_noun('愿意'). never_noun('变成'). never_noun('成了'). never_noun('取得').
never_noun('给予'). never_noun('加以'). never_noun('予以'). never_noun('作出'). never_noun('做出').
never_noun('陷入'). never_noun('涉及'). never_noun('缺乏'). never_noun('缺少'). never_noun('保持').
never_noun('遇到'). never_noun('看到'). never_noun('听到'). never_noun('找到'). never_noun('收到').
never_noun('感到'). never_noun('提出'). never_noun('指出'). never_noun('表明'). never_noun('不如').
never_noun('等于'). never_noun('含有'). never_noun('带有'). never_noun('享有').
never_noun('建有'). never_noun('只有'). never_noun('还有'). never_noun('担任'). never_noun('离开').
never_noun('来到'). never_noun('回到'). never_noun('前往'). never_noun('试图'). never_noun('继续').
never_noun('成立'). never_noun('提供'). never_noun('引起'). never_noun('带来').
never_noun('实现'). never_noun('完成').

% seldom_noun(Text): verb-nouns that are mostly verbs, and so close the phrase before them: 出现, but 他的出现.
seldom_noun('出现'). seldom_noun('作为'). seldom_noun('占有').

% suffix_noun(Text): nouns for what a verb is done with, or its outcome. A verb before one is its modifier: 纠错能力.
suffix_noun('游戏'). suffix_noun('储量'). suffix_noun('通道'). suffix_noun('阶级'). suffix_noun('阶层').
suffix_noun('语言'). suffix_noun('角色'). suffix_noun('趋势'). suffix_noun('记录'). suffix_noun('期限').
suffix_noun('方向'). suffix_noun('渠道'). suffix_noun('流程'). suffix_noun('规则'). suffix_noun('协议').
suffix_noun('软件'). suffix_noun('产业'). suffix_noun('行业'). suffix_noun('市场'). suffix_noun('项目').
suffix_noun('能力'). suffix_noun('系统'). suffix_noun('装置'). suffix_noun('设备'). suffix_noun('方法').
suffix_noun('方式'). suffix_noun('过程'). suffix_noun('结果'). suffix_noun('原因'). suffix_noun('水平').
suffix_noun('技术'). suffix_noun('工作'). suffix_noun('中心'). suffix_noun('机构'). suffix_noun('时间').
suffix_noun('速度'). suffix_noun('效率'). suffix_noun('功能'). suffix_noun('条件'). suffix_noun('模式').
suffix_noun('手段'). suffix_noun('工具'). suffix_noun('程序'). suffix_noun('平台'). suffix_noun('人员').
suffix_noun('费用'). suffix_noun('成本'). suffix_noun('情况'). suffix_noun('范围'). suffix_noun('对象').
suffix_noun('目标'). suffix_noun('标准'). suffix_noun('制度'). suffix_noun('政策'). suffix_noun('活动').
suffix_noun('行为'). suffix_noun('阶段'). suffix_noun('领域'). suffix_noun('部门'). suffix_noun('单位').
suffix_noun('公司'). suffix_noun('基地'). suffix_noun('场所'). suffix_noun('委员会'). suffix_noun('小组').
suffix_noun('方案'). suffix_noun('机制'). suffix_noun('体系'). suffix_noun('环境'). suffix_noun('质量').
suffix_noun('规模'). suffix_noun('经验'). suffix_noun('用品'). suffix_noun('概率'). suffix_noun('功率').
suffix_noun('信号'). suffix_noun('理论').

% takes_suffix_noun(Verb): verbs that take such a noun as their object instead: 提高能力.
takes_suffix_noun('提高'). takes_suffix_noun('培养'). takes_suffix_noun('增强'). takes_suffix_noun('降低').
takes_suffix_noun('改善'). takes_suffix_noun('改进'). takes_suffix_noun('提升'). takes_suffix_noun('加强').
takes_suffix_noun('建立'). takes_suffix_noun('使用'). takes_suffix_noun('利用'). takes_suffix_noun('采用').
takes_suffix_noun('失去'). takes_suffix_noun('丧失'). takes_suffix_noun('改变'). takes_suffix_noun('修改').
takes_suffix_noun('制定'). takes_suffix_noun('安装'). takes_suffix_noun('发展'). takes_suffix_noun('开发').
takes_suffix_noun('更新'). takes_suffix_noun('恢复'). takes_suffix_noun('掌握'). takes_suffix_noun('找').
takes_suffix_noun('寻找'). takes_suffix_noun('减少'). takes_suffix_noun('增加'). takes_suffix_noun('节省').
takes_suffix_noun('节约'). takes_suffix_noun('浪费'). takes_suffix_noun('需要'). takes_suffix_noun('扩大').
takes_suffix_noun('保护'). takes_suffix_noun('确定'). takes_suffix_noun('选择'). takes_suffix_noun('公布').
takes_suffix_noun('宣布'). takes_suffix_noun('了解'). takes_suffix_noun('参加'). takes_suffix_noun('停止').
takes_suffix_noun('开始'). takes_suffix_noun('结束'). takes_suffix_noun('加快'). takes_suffix_noun('保证').
takes_suffix_noun('设立'). takes_suffix_noun('创办'). takes_suffix_noun('经营'). takes_suffix_noun('购买').
takes_suffix_noun('积累'). takes_suffix_noun('违反'). takes_suffix_noun('遵守'). takes_suffix_noun('破坏').
takes_suffix_noun('污染').

% purpose_noun(Text): nouns after which 是 brings a verb phrase: 目的是解决问题.
purpose_noun('目的'). purpose_noun('任务'). purpose_noun('目标'). purpose_noun('方法'). purpose_noun('办法').
purpose_noun('工作'). purpose_noun('作用'). purpose_noun('职责'). purpose_noun('爱好'). purpose_noun('愿望').
purpose_noun('梦想'). purpose_noun('计划'). purpose_noun('功能'). purpose_noun('用途'). purpose_noun('关键').
purpose_noun('宗旨'). purpose_noun('做法'). purpose_noun('责任'). purpose_noun('使命').

% noun_object_verb(Text): verbs whose object is a noun phrase, and hardly ever a verb phrase: 促进发展.
noun_object_verb('迈向'). noun_object_verb('驳回'). noun_object_verb('缓解'). noun_object_verb('享用').
noun_object_verb('追杀'). noun_object_verb('推动'). noun_object_verb('促进'). noun_object_verb('加强').
noun_object_verb('改善'). noun_object_verb('实现'). noun_object_verb('完成'). noun_object_verb('保护').
noun_object_verb('破坏'). noun_object_verb('影响'). noun_object_verb('重视'). noun_object_verb('关注').
noun_object_verb('取消'). noun_object_verb('进入'). noun_object_verb('参加'). noun_object_verb('参与').
noun_object_verb('依靠'). noun_object_verb('面临'). noun_object_verb('位于'). noun_object_verb('具有').
noun_object_verb('拥有'). noun_object_verb('成为'). noun_object_verb('属于'). noun_object_verb('设有').
noun_object_verb('装有'). noun_object_verb('含有'). noun_object_verb('享有'). noun_object_verb('建有').
noun_object_verb('缺乏'). noun_object_verb('担任'). noun_object_verb('建立'). noun_object_verb('设立').
noun_object_verb('发表'). noun_object_verb('公布'). noun_object_verb('制定'). noun_object_verb('推出').
noun_object_verb('采用'). noun_object_verb('采取'). noun_object_verb('提高'). noun_object_verb('降低').
noun_object_verb('举办'). noun_object_verb('举行'). noun_object_verb('召开'). noun_object_verb('发布').
noun_object_verb('签订'). noun_object_verb('签署'). noun_object_verb('组成'). noun_object_verb('作为').

% agent_suffix(Character): last characters of nouns for people and bodies that act: 记者, 公司.
agent_suffix('人'). agent_suffix('者'). agent_suffix('员'). agent_suffix('家'). agent_suffix('师').
agent_suffix('生'). agent_suffix('官'). agent_suffix('长'). agent_suffix('民'). agent_suffix('士').
agent_suffix('手'). agent_suffix('王'). agent_suffix('帝'). agent_suffix('主'). agent_suffix('众').
agent_suffix('们'). agent_suffix('友'). agent_suffix('子'). agent_suffix('女'). agent_suffix('母').
agent_suffix('父'). agent_suffix('亲'). agent_suffix('司'). agent_suffix('府'). agent_suffix('会').
agent_suffix('队'). agent_suffix('军'). agent_suffix('局'). agent_suffix('院'). agent_suffix('校').
agent_suffix('方'). agent_suffix('国'). agent_suffix('党'). agent_suffix('团'). agent_suffix('部').
agent_suffix('构'). agent_suffix('织'). agent_suffix('门'). agent_suffix('席'). agent_suffix('厂').
agent_suffix('社'). agent_suffix('廷'). agent_suffix('盟'). agent_suffix('警'). agent_suffix('察').
agent_suffix('户'). agent_suffix('客'). agent_suffix('兵').

% person_noun(Text): common nouns for people, by their post, their work or their kinship: 总统, 老师, 妈妈.
person_noun('主席'). person_noun('总统'). person_noun('总理'). person_noun('部长'). person_noun('市长').
person_noun('校长'). person_noun('班长'). person_noun('队长'). person_noun('国王'). person_noun('皇帝').
person_noun('议员'). person_noun('官员'). person_noun('代表'). person_noun('领导'). person_noun('司机').
person_noun('冠军'). person_noun('工人'). person_noun('农民'). person_noun('士兵'). person_noun('敌人').
person_noun('群众'). person_noun('人民'). person_noun('百姓'). person_noun('儿童'). person_noun('老人').
person_noun('家人'). person_noun('记者'). person_noun('作家'). person_noun('专家'). person_noun('教授').
person_noun('律师'). person_noun('演员'). person_noun('歌手'). person_noun('选手'). person_noun('游客').
person_noun('乘客'). person_noun('旅客'). person_noun('对手'). person_noun('嫌犯'). person_noun('犯人').
person_noun('老师'). person_noun('学生'). person_noun('朋友'). person_noun('同学'). person_noun('同事').
person_noun('孩子'). person_noun('妈妈'). person_noun('爸爸'). person_noun('哥哥'). person_noun('姐姐').
person_noun('弟弟'). person_noun('妹妹'). person_noun('儿子'). person_noun('女儿'). person_noun('父母').
person_noun('父亲'). person_noun('母亲'). person_noun('爷爷'). person_noun('奶奶'). person_noun('客人').
person_noun('顾客'). person_noun('医生'). person_noun('病人'). person_noun('警察'). person_noun('老板').
person_noun('经理'). person_noun('妻子'). person_noun('丈夫'). person_noun('邻居'). person_noun('居民').
person_noun('员工'). person_noun('观众'). person_noun('读者'). person_noun('用户').

% abstract_subject_verb(Text): verbs whose subject is often an action or a state of affairs: 吸烟导致疾病.
abstract_subject_verb('属于'). abstract_subject_verb('包括'). abstract_subject_verb('导致').
abstract_subject_verb('造成'). abstract_subject_verb('使'). abstract_subject_verb('使得').
abstract_subject_verb('意味'). abstract_subject_verb('意味着'). abstract_subject_verb('有助于').
abstract_subject_verb('有利于'). abstract_subject_verb('等于'). abstract_subject_verb('需要').
abstract_subject_verb('成为'). abstract_subject_verb('具有'). abstract_subject_verb('引起').
abstract_subject_verb('表明'). abstract_subject_verb('证明'). abstract_subject_verb('说明').

% always_second_verb(Text): of the verbs that need a second verb, those that hardly ever make do with an object: 让他去.
always_second_verb('用'). always_second_verb('让'). always_second_verb('使'). always_second_verb('使得').
always_second_verb('令'). always_second_verb('请'). always_second_verb('派'). always_second_verb('逼').
always_second_verb('劝'). always_second_verb('催'). always_second_verb('迫使'). always_second_verb('促使').
