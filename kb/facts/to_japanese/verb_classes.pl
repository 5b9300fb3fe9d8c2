% Verbs and adjectives that translation into Japanese treats alike. Model-labelled.

% --- Chinese
% being_verb(Text): verbs of existence and location, which are ある, いる or 持つ by their nouns: 桌子上有书.
being_verb('有'). being_verb('没有'). being_verb('没'). being_verb('在').

% causative_verb(Text): verbs of making and letting, which become させる on the next verb: 让他学习.
causative_verb('让'). causative_verb('叫'). causative_verb('使'). causative_verb('使得'). causative_verb('令').

% urging_verb(Text): verbs of telling someone to act, who takes に, while the act takes ように.
urging_verb('要求'). urging_verb('建议'). urging_verb('命令'). urging_verb('提醒'). urging_verb('告诉').

% quoting_verb(Text): verbs of saying and thinking, whose clause takes と: 说他很忙.
quoting_verb('说'). quoting_verb('觉得'). quoting_verb('认为'). quoting_verb('想'). quoting_verb('以为').
quoting_verb('听说'). quoting_verb('告诉'). quoting_verb('表示'). quoting_verb('指出'). quoting_verb('相信').
quoting_verb('回答'). quoting_verb('主张'). quoting_verb('声称'). quoting_verb('感觉'). quoting_verb('估计').
quoting_verb('猜'). quoting_verb('写道'). quoting_verb('强调').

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
