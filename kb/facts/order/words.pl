% The word classes of rules/order/words.pl. Model-labelled.

verb_of_having('有'). verb_of_having('有空'). verb_of_having('有事'). verb_of_having('有钱'). verb_of_having('有精神').
verb_of_having('有意思'). verb_of_having('有用'). verb_of_having('有时间'). verb_of_having('有兴趣').
verb_of_having('有关系'). verb_of_having('有问题'). verb_of_having('有道理'). verb_of_having('有名').
verb_of_having('有把握'). verb_of_having('有信心').
