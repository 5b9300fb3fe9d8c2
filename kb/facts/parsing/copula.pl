% What 是 may link: figure 6 of Yang, Nishida and Doshita. The paper gives no numbers; these are ours.

% attribute_match(Left, Right, Verdict): whether 是 may link sides with these attributes. They are the `same`, `clash`,
% are left `open`, or fit by one of the numbered cases of the figure.
attribute_match(quantity, quantity, same). attribute_match(quantity, value, open).
attribute_match(quantity, symbol, 's3'). attribute_match(quantity, special, open).
attribute_match(quantity, pronoun, 's5'). attribute_match(quantity, verb_phrase, clash).
attribute_match(quantity, sentence, clash).
attribute_match(value, quantity, 's1'). attribute_match(value, value, same). attribute_match(value, symbol, open).
attribute_match(value, special, open). attribute_match(value, pronoun, 's5').
attribute_match(value, verb_phrase, clash). attribute_match(value, sentence, clash).
attribute_match(symbol, quantity, 's3'). attribute_match(symbol, value, open). attribute_match(symbol, symbol, same).
attribute_match(symbol, special, 's3'). attribute_match(symbol, pronoun, 's5').
attribute_match(symbol, verb_phrase, clash). attribute_match(symbol, sentence, clash).
attribute_match(special, quantity, open). attribute_match(special, value, open).
attribute_match(special, symbol, 's3'). attribute_match(special, special, same).
attribute_match(special, pronoun, 's5'). attribute_match(special, verb_phrase, 's4').
attribute_match(special, sentence, 's4').
attribute_match(pronoun, quantity, 's5'). attribute_match(pronoun, value, 's5').
attribute_match(pronoun, symbol, 's5'). attribute_match(pronoun, special, 's5').
attribute_match(pronoun, pronoun, same). attribute_match(pronoun, verb_phrase, open).
attribute_match(pronoun, sentence, open).
attribute_match(verb_phrase, quantity, clash). attribute_match(verb_phrase, value, clash).
attribute_match(verb_phrase, symbol, clash). attribute_match(verb_phrase, special, 's4').
attribute_match(verb_phrase, pronoun, open). attribute_match(verb_phrase, verb_phrase, same).
attribute_match(verb_phrase, sentence, clash).
attribute_match(sentence, quantity, clash). attribute_match(sentence, value, clash).
attribute_match(sentence, symbol, clash). attribute_match(sentence, special, 's4').
attribute_match(sentence, pronoun, open). attribute_match(sentence, verb_phrase, clash).
attribute_match(sentence, sentence, same).

% verdict_score(Verdict, Score): what each verdict adds to a reading.
verdict_score(same, 4). verdict_score('s1', 3). verdict_score('s3', 2). verdict_score('s4', 3).
verdict_score('s5', 2). verdict_score(open, 0). verdict_score(clash, -3).

% attribute_noun(Attribute, Noun): nouns that name a quantity or a symbol, or that a clause can explain (`special`).
% Model-labelled. Any other noun has no attribute, and scores as `open` does.
attribute_noun(quantity, '可能性'). attribute_noun(quantity, '概率'). attribute_noun(quantity, '长度').
attribute_noun(quantity, '宽度'). attribute_noun(quantity, '高度'). attribute_noun(quantity, '速度').
attribute_noun(quantity, '温度'). attribute_noun(quantity, '频率'). attribute_noun(quantity, '电压').
attribute_noun(quantity, '电流'). attribute_noun(quantity, '电阻'). attribute_noun(quantity, '功率').
attribute_noun(quantity, '周期'). attribute_noun(quantity, '幅度'). attribute_noun(quantity, '重量').
attribute_noun(quantity, '数量'). attribute_noun(quantity, '面积'). attribute_noun(quantity, '体积').
attribute_noun(quantity, '距离'). attribute_noun(quantity, '价格'). attribute_noun(quantity, '年龄').
attribute_noun(quantity, '人口'). attribute_noun(quantity, '比例'). attribute_noun(quantity, '效率').
attribute_noun(quantity, '误差'). attribute_noun(quantity, '容量'). attribute_noun(quantity, '个数').
attribute_noun(quantity, '次数').
attribute_noun(symbol, '字母'). attribute_noun(symbol, '符号'). attribute_noun(symbol, '字符').
attribute_noun(symbol, '代码'). attribute_noun(symbol, '记号'). attribute_noun(symbol, '名字').
attribute_noun(symbol, '名称'). attribute_noun(symbol, '编号'). attribute_noun(symbol, '变量').
attribute_noun(symbol, '标记').
attribute_noun(special, '方法'). attribute_noun(special, '目的'). attribute_noun(special, '原因').
attribute_noun(special, '问题'). attribute_noun(special, '结果'). attribute_noun(special, '特点').
attribute_noun(special, '作用'). attribute_noun(special, '任务'). attribute_noun(special, '目标').
attribute_noun(special, '办法'). attribute_noun(special, '条件'). attribute_noun(special, '理由').
attribute_noun(special, '关键'). attribute_noun(special, '优点'). attribute_noun(special, '缺点').
attribute_noun(special, '意思'). attribute_noun(special, '情况'). attribute_noun(special, '事实').
attribute_noun(special, '功能'). attribute_noun(special, '爱好'). attribute_noun(special, '愿望').
attribute_noun(special, '结论').

% head_pair(Left, Right, Count): the network of head words that 是 has linked. A user's folder adds its own.
head_pair('脉冲', '波', 1). head_pair('信号', '脉冲', 1).
% count_bonus(Count, Bonus): what a pair earns for having been seen at least so often.
count_bonus(1, 1). count_bonus(2, 2). count_bonus(3, 3).
