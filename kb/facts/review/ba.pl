% The words that bear on a learner's faults with 把, 被 and counts. Model-labelled.

% potential_word(Text): complements of possibility that may come as one word with their verb. None goes with 把.
potential_word('听得懂'). potential_word('听不懂'). potential_word('看得懂'). potential_word('看不懂').
potential_word('看得见'). potential_word('看不见'). potential_word('听得见'). potential_word('听不见').
potential_word('找得到'). potential_word('找不到'). potential_word('记不住'). potential_word('记得住').
potential_word('买不到'). potential_word('买不起'). potential_word('吃不完'). potential_word('做不完').

% unaffecting(Text): verbs of perceiving, meeting, going and the like, which leave their object as it was: 认识他.
unaffecting('看见'). unaffecting('听见'). unaffecting('看到'). unaffecting('听到'). unaffecting('遇到').
unaffecting('遇见'). unaffecting('碰见'). unaffecting('见'). unaffecting('见到'). unaffecting('去'). unaffecting('来').
unaffecting('到'). unaffecting('回'). unaffecting('到达'). unaffecting('离开'). unaffecting('参加').
unaffecting('参观'). unaffecting('认识'). unaffecting('知道'). unaffecting('同意'). unaffecting('赞成').
unaffecting('相信'). unaffecting('得到'). unaffecting('收到'). unaffecting('感到'). unaffecting('进').
unaffecting('上'). unaffecting('坐'). unaffecting('帮助'). unaffecting('访问'). unaffecting('欢迎').
unaffecting('听说'). unaffecting('成为').

% fifth_slot_preposition(Text): the prepositions of slot 5, which the subject, a negation and a modal all precede.
fifth_slot_preposition('把'). fifth_slot_preposition('被').

% regarding_verb(Text): verbs of taking one thing for another, whose negation may follow 把: 把他不当人.
regarding_verb('当'). regarding_verb('当作'). regarding_verb('当做'). regarding_verb('当回事').

% ordinal_start(Text): how a count begins that tells which time, or just "many", and may precede the verb: 第一次, 多次.
ordinal_start('第'). ordinal_start('第一'). ordinal_start('第二'). ordinal_start('第三'). ordinal_start('多').
