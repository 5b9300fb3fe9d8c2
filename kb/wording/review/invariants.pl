% How rules/review/invariants.pl reads in English, Japanese and Chinese.

wording('correction-keeps-words',
    'the correction loses or doubles {Word:token}',
    '訂正で{Word:token}が消えるか重複する',
    '修改后{Word:token}丢失或重复').
wording(lost_word,
    'the correction [lacks|has] {1:token}',
    '訂正文に{1:token}が[ない|ある]',
    '修改后的句子[没有|有]{1:token}').
wording(doubled_word,
    'the correction [has|does not have] {1:token} once too often',
    '訂正文で{1:token}が重複して[いる|いない]',
    '修改后的句子[多了|没有多]一个{1:token}').
wording('correction-passes-review',
    'review corrects {Other:raw} to an order in which rule {Rule:raw} objects to {Word}',
    '「{Other:raw}」を訂正した語順で、規則{Rule:raw}が{Word}を誤りとする',
    '“{Other:raw}”修改以后，规则{Rule:raw}又认为{Word}有错').
wording('order-passes-review',
    'the ordering rules make of {Source:raw} a sentence in which review objects to {Word}, through rule {Rule:raw}',
    '語順の規則が「{Source:raw}」から作る文で、規則{Rule:raw}により{Word}が誤りとなる',
    '语序规则由“{Source:raw}”造出的句子里，{Word}因规则{Rule:raw}而有错').
wording('some-order-passes',
    'no place for {Word} passes review: rule {Rule:raw} objects to this one, and rule {Rival:raw} to {Other:raw}',
    '{Word}はどの位置でも誤りとなる。この位置は規則{Rule:raw}が、「{Other:raw}」は規則{Rival:raw}が退ける',
    '{Word}放在哪里都有错：规则{Rule:raw}不许这个位置，规则{Rival:raw}不许“{Other:raw}”').
wording(objects_to,
    'rule {1:raw} [objects|does not object] to {2:raw}',
    '規則{1:raw}は「{2:raw}」を誤りと[する|しない]',
    '规则{1:raw}[认为|不认为]“{2:raw}”有错').
wording(other_order,
    '{1} [can|cannot] be moved, as in {2:raw}',
    '{1}は「{2:raw}」のように動か[せる|せない]',
    '{1}[可以|不能]移成“{2:raw}”').
wording(passes_elsewhere,
    '[some|no] other place for {1} passes review',
    '{1}には誤りとならない別の位置が[ある|ない]',
    '{1}[有|没有]别的不算错的位置').
wording(faulty_anywhere,
    '[one|no one] rule objects wherever {1} stands',
    '{1}の位置によらず誤りとする規則が[ある|ない]',
    '[有|没有]一条规则不论{1}在哪里都认为有错').
