% The verbs and results that the ordering rules single out. Model-labelled.

% perceiving_result(Text): results that only say that something was perceived or grasped, and so bring no 把: 听懂.
perceiving_result('见'). perceiving_result('懂'). perceiving_result('到'). perceiving_result('会').

% bare_recipient_verb(Text): verbs that take their recipient with no 给: 教我汉语.
bare_recipient_verb('给'). bare_recipient_verb('教'). bare_recipient_verb('问'). bare_recipient_verb('告诉').
bare_recipient_verb('叫'). bare_recipient_verb('找'). bare_recipient_verb('赔'). bare_recipient_verb('通知').
bare_recipient_verb('回答'). bare_recipient_verb('请教'). bare_recipient_verb('称呼'). bare_recipient_verb('答应').
bare_recipient_verb('求'). bare_recipient_verb('骂').

% marking_verb(Text): verbs that put marks on a surface: 写在黑板上. Any other place is only where one sits.
marking_verb('写'). marking_verb('画'). marking_verb('记'). marking_verb('印'). marking_verb('抄').
marking_verb('刻'). marking_verb('签'). marking_verb('填').

% open_ended(Text): verbs of two characters that hold no result, and need one after 把: 把房间打扫干净.
open_ended('学习'). open_ended('打扫'). open_ended('复习'). open_ended('练习'). open_ended('收拾'). open_ended('整理').
open_ended('翻译'). open_ended('介绍'). open_ended('讨论'). open_ended('研究'). open_ended('检查'). open_ended('准备').
open_ended('修理'). open_ended('休息'). open_ended('参观'). open_ended('预习'). open_ended('阅读').

% verb_of_having(Text): 有 and the words built on it, which are denied with 没 and never with 不: 没有钱.
verb_of_having('有'). verb_of_having('有空'). verb_of_having('有事'). verb_of_having('有钱'). verb_of_having('有精神').
verb_of_having('有意思'). verb_of_having('有用'). verb_of_having('有时间'). verb_of_having('有兴趣').
verb_of_having('有关系'). verb_of_having('有问题'). verb_of_having('有道理'). verb_of_having('有名').
verb_of_having('有把握'). verb_of_having('有信心').

% arriving_verb(Text): someone comes onto the scene or leaves it: 家里来了一位客人.
arriving_verb('来'). arriving_verb('走'). arriving_verb('死'). arriving_verb('进来'). arriving_verb('出来').
arriving_verb('过来'). arriving_verb('跑来'). arriving_verb('搬来'). arriving_verb('飞来'). arriving_verb('走来').

% taking_verb(Text): its first object loses the second: 偷了他钱包.
taking_verb('偷'). taking_verb('抢'). taking_verb('骗'). taking_verb('罚'). taking_verb('扣'). taking_verb('偷走').
taking_verb('抢走'). taking_verb('骗走'). taking_verb('拿走'). taking_verb('夺走'). taking_verb('没收').
