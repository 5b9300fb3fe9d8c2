% Verbs and adjectives that translation into Japanese treats alike. Model-labelled.

% --- Chinese
% being_verb(Text): verbs of existence and location, which are ある, いる or 持つ by their nouns: 桌子上有书.
being_verb('有'). being_verb('没有'). being_verb('没'). being_verb('在').
being_verb('只有').

% linking_verb(Text): verbs that are only the copula in Japanese: 期限为三个月.
linking_verb('是'). linking_verb('为'). linking_verb('就是'). linking_verb('正是'). linking_verb('算是').

% causative_verb(Text): verbs of making and letting, which become させる on the next verb: 让他学习.
causative_verb('让'). causative_verb('叫'). causative_verb('使'). causative_verb('使得'). causative_verb('令').

% urging_verb(Text): verbs of telling someone to act, who takes に, while the act takes ように.
urging_verb('要求'). urging_verb('建议'). urging_verb('命令'). urging_verb('提醒'). urging_verb('告诉').
urging_verb('强迫'). urging_verb('逼'). urging_verb('鼓励'). urging_verb('邀请'). urging_verb('劝告').
urging_verb('说服'). urging_verb('警告'). urging_verb('请求'). urging_verb('催'). urging_verb('催促').
urging_verb('吩咐'). urging_verb('拜托'). urging_verb('恳求'). urging_verb('嘱咐'). urging_verb('指示').
urging_verb('呼吁'). urging_verb('迫使'). urging_verb('促使'). urging_verb('要'). urging_verb('求').

% quoting_verb(Text): verbs of saying and thinking, whose clause takes と: 说他很忙.
quoting_verb('说'). quoting_verb('觉得'). quoting_verb('认为'). quoting_verb('想'). quoting_verb('以为').
quoting_verb('听说'). quoting_verb('告诉'). quoting_verb('表示'). quoting_verb('指出'). quoting_verb('相信').
quoting_verb('回答'). quoting_verb('主张'). quoting_verb('声称'). quoting_verb('感觉'). quoting_verb('估计').
quoting_verb('猜'). quoting_verb('写道'). quoting_verb('强调').
quoting_verb('确信'). quoting_verb('抱怨'). quoting_verb('断言'). quoting_verb('坚持'). quoting_verb('保证').
quoting_verb('怀疑'). quoting_verb('发誓'). quoting_verb('宣称'). quoting_verb('称'). quoting_verb('喊').
quoting_verb('叫道'). quoting_verb('说道'). quoting_verb('报道'). quoting_verb('预测'). quoting_verb('预计').
quoting_verb('猜想'). quoting_verb('推测'). quoting_verb('宣布'). quoting_verb('解释'). quoting_verb('假设').
quoting_verb('确定'). quoting_verb('肯定'). quoting_verb('担心').

% liking_verb(Text): verbs of liking, fearing and skill, whose clause takes のが: 喜欢看书.
liking_verb('喜欢'). liking_verb('爱'). liking_verb('讨厌'). liking_verb('擅长'). liking_verb('怕').
liking_verb('害怕').

% aspectual_verb(Text, Feature): verbs of starting and intending, which become an auxiliary of the next: 开始学习.
aspectual_verb('开始', begin). aspectual_verb('打算', intend). aspectual_verb('准备', intend).
aspectual_verb('试图', intend).

% state_in_teiru(Text): verbs of a lasting state, whose Japanese needs ている to say so: 知道 is 知っている.
state_in_teiru('知道'). state_in_teiru('认识'). state_in_teiru('住'). state_in_teiru('爱'). state_in_teiru('记得').
state_in_teiru('拥有'). state_in_teiru('属于'). state_in_teiru('像'). state_in_teiru('位于'). state_in_teiru('相信').
state_in_teiru('了解'). state_in_teiru('带'). state_in_teiru('穿'). state_in_teiru('戴').

% direction_in_stem(Text): verbs of direction whose Japanese needs no てくる or ていく: 回去 is 帰る.
direction_in_stem('起来'). direction_in_stem('回去'). direction_in_stem('过去').

% praising(Text): words of praise, before which 太 is no excess: 太好了.
praising('好'). praising('棒'). praising('美'). praising('漂亮'). praising('高兴'). praising('可爱'). praising('好吃').

% speech_verb(Text): verbs of saying, which with a clause and no marker report what was said: 他说他很忙.
speech_verb('说'). speech_verb('告诉'). speech_verb('问'). speech_verb('回答'). speech_verb('表示').
speech_verb('声称'). speech_verb('宣布'). speech_verb('建议'). speech_verb('要求'). speech_verb('命令').
speech_verb('劝'). speech_verb('警告'). speech_verb('承认'). speech_verb('发现'). speech_verb('看见').
speech_verb('看到'). speech_verb('听见'). speech_verb('听到'). speech_verb('请'). speech_verb('叫').
speech_verb('意识到'). speech_verb('注意到').

% handing_verb(Text): verbs of giving, which are くれる where the speaker receives: 他给我一本书.
handing_verb('给'). handing_verb('送给').

% favour_verb(Text): actions that are commonly done as a favour, or asked for as one: 给我做饭.
favour_verb('做'). favour_verb('买'). favour_verb('开'). favour_verb('关'). favour_verb('拿').
favour_verb('带'). favour_verb('寄'). favour_verb('写'). favour_verb('讲'). favour_verb('唱').
favour_verb('弹'). favour_verb('画'). favour_verb('看'). favour_verb('找'). favour_verb('借').
favour_verb('修'). favour_verb('倒'). favour_verb('解释'). favour_verb('介绍'). favour_verb('推荐').
favour_verb('打开'). favour_verb('等'). favour_verb('帮助'). favour_verb('帮忙'). favour_verb('做饭').

% subjectless_verb(Text): verbs that often open a statement, and so make no order by themselves: 听说他来了.
subjectless_verb('听说'). subjectless_verb('据说'). subjectless_verb('希望'). subjectless_verb('祝'). subjectless_verb('谢谢').
subjectless_verb('感谢'). subjectless_verb('欢迎'). subjectless_verb('觉得'). subjectless_verb('感觉'). subjectless_verb('看来').
subjectless_verb('没想到'). subjectless_verb('知道'). subjectless_verb('喜欢'). subjectless_verb('需要'). subjectless_verb('想').
subjectless_verb('发生'). subjectless_verb('出现'). subjectless_verb('像'). subjectless_verb('好像'). subjectless_verb('算').
subjectless_verb('怕'). subjectless_verb('恐怕'). subjectless_verb('请问').

% sensing_verb(Text): verbs of feeling that add nothing to an adjective after them: 感到高兴.
sensing_verb('感到'). sensing_verb('觉得'). sensing_verb('感觉').

% perceiving_verb(Text): verbs of seeing and hearing, whose clause takes のを: 看见他过马路.
perceiving_verb('看见'). perceiving_verb('看到'). perceiving_verb('听见'). perceiving_verb('听到'). perceiving_verb('见').
perceiving_verb('等'). perceiving_verb('等待'). perceiving_verb('阻止'). perceiving_verb('帮助').

% thinking_verb(Text): verbs of thinking, whose object and second verb are one clause: 觉得我爱她.
thinking_verb('觉得'). thinking_verb('认为'). thinking_verb('以为'). thinking_verb('相信'). thinking_verb('希望').

% displacing_verb(Text): verbs that move someone or something, whose 来 and 去 are てくる and ていく: 跑过来.
displacing_verb('走'). displacing_verb('跑'). displacing_verb('飞'). displacing_verb('拿'). displacing_verb('带'). displacing_verb('搬').
displacing_verb('送'). displacing_verb('寄'). displacing_verb('买'). displacing_verb('游'). displacing_verb('爬'). displacing_verb('跳').
displacing_verb('传'). displacing_verb('流'). displacing_verb('吹'). displacing_verb('回'). displacing_verb('进'). displacing_verb('出').
displacing_verb('上'). displacing_verb('下'). displacing_verb('滚'). displacing_verb('追'). displacing_verb('赶'). displacing_verb('开').
displacing_verb('骑'). displacing_verb('运'). displacing_verb('活'). displacing_verb('生活'). displacing_verb('坚持').

% telling_word(Text): verbs that take a person, and then what is told or asked: 告诉我他很忙.
telling_word('告诉'). telling_word('问'). telling_word('询问'). telling_word('通知'). telling_word('提醒').
telling_word('答应'). telling_word('回答'). telling_word('警告').

% --- Japanese
% able_verb(Japanese): verbs that say "can" already, or have no potential form: 分かる.
able_verb('聞いて分かる'). able_verb('分かる'). able_verb('わかる'). able_verb('できる'). able_verb('見える').
able_verb('聞こえる'). able_verb('間に合う'). able_verb('ある'). able_verb('いる'). able_verb('だ').
able_verb('見つかる').

% moving_verb(Japanese, Feature): the verbs of coming and going, and the auxiliaries of direction that they refuse.
moving_verb('来る', come). moving_verb('行く', go). moving_verb('来る', go). moving_verb('行く', come).

% roundabout(Japanese): honorific, coarse or very general verbs, which only a pattern's very noun may choose.
roundabout('いただく'). roundabout('頂く'). roundabout('召し上がる'). roundabout('取る'). roundabout('とる').
roundabout('差し上げる'). roundabout('伺う'). roundabout('拝見する'). roundabout('ご覧になる'). roundabout('くださる').
roundabout('食う'). roundabout('つける'). roundabout('やる').

% handing_japanese(Japanese): the verbs that a construction sets, and that are actions all the same.
handing_japanese('くれる'). handing_japanese('ください').
handing_japanese('なる'). handing_japanese('貸す'). handing_japanese('言う').
handing_japanese('する').
handing_japanese('頼む').

% calling_verb(Text): its object is the name of its subject: 我叫王明.
calling_verb('叫'). calling_verb('叫做'). calling_verb('叫作'). calling_verb('名叫').

% treat_verb(Text): after 请 and a person, it names what they are invited to: 请他吃饭.
treat_verb('吃'). treat_verb('吃饭'). treat_verb('喝'). treat_verb('喝酒'). treat_verb('喝茶'). treat_verb('看').
treat_verb('参加'). treat_verb('来'). treat_verb('去'). treat_verb('跳舞').
