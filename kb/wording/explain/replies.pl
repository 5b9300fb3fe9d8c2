% The words that frame an answer to a question. {1} and {2} are filled in turn.

message(comma, ', ', '、', '、').
message('rule-named', 'rule {1}', '規則{1}', '规则{1}').
message('reply-yes', 'Yes', 'はい', '是的').
message('reply-no', 'No', 'いいえ', '不是').
message('could-yes', 'Yes, that is possible', 'はい、それもできる', '可以').
message('could-no', 'No, that is not possible', 'いいえ、それはできない', '不行').
message('could-differs', 'Not with the same meaning', '同じ意味にはならない', '意思会变').
message('could-poor', 'It is not the usual word', '普通はそう言わない', '一般不这样说').
message('taken-as', 'I took the question as: {1}', '質問は次の意味に解釈した：{1}', '这里把问题理解为：{1}').
message('head-is', 'the head of {1} is {2}', '{1}の中心語は{2}である', '{1}的中心语是{2}').
message('inside-word',
    '{1} was not taken as a word by itself, but as a part of {2}',
    '{1}は単独の語ではなく、{2}の一部と解析された',
    '{1}没有被分析为单独的词，而是{2}的一部分').
message('could-other-part',
    'That is possible, but {1} then plays another part',
    'それもできるが、{1}の役割が変わる',
    '可以，但{1}的作用就不同了').
message('ask-pair', 'why is {1} before {2}?', 'なぜ「{1}」は「{2}」の前なの？', '“{1}”为什么在“{2}”前面？').
message('ask-meaning', 'what does {1} mean here?', '「{1}」はどういう意味？', '“{1}”是什么意思？').
message('ask-whole', 'why is {1} one word?', 'なぜ{1}は一語なの？', '{1}为什么是一个词？').
message('could-unusual', 'The rules would not choose that order', '規則はその語順を選ばない', '规则不会选这种语序').
message('needed-yes', 'It is required', '必要である', '必须要有').
message('needed-no', 'It is optional', '必須ではない', '不是必须的').
message('needed-differs', 'It is needed for this meaning', 'この意味を表すには必要である', '要表达这个意思就得用').
message('not-offered',
    'the rules do not offer {1} here, and say no more about it',
    '規則はここで「{1}」を候補にしておらず、それ以上の判断はできない',
    '规则在这里没有把“{1}”列为候选，无法进一步判断').
message('may-not-know-drop',
    'no rule says whether it may be left out',
    '省略できるかどうかを判断する規則はない',
    '没有规则能判断它可不可以省略').
message('only-a-guess',
    'This rests on a guess: the sentence itself gives no firm sign',
    'これは推定に基づく：文中に確かな手がかりはない',
    '这只是猜测：句子本身没有确切的依据').
message(unsure, 'This is unsure: {1}', 'ただし確かではない：{1}', '这一点不能确定：{1}').
message('none-found', 'the rules find no {1} in this sentence', 'この文に{1}は見つからない', '这句话里没有找到{1}').
message('several-found', '{1}: {2}', '{1}は{2}', '{1}有：{2}').
message('corrected-to', 'Say: {1}', '正しくは「{1}」と言う', '应该说“{1}”').
message('no-correction',
    'the rules found no correction that itself passes review',
    '添削を通る訂正文は作れなかった',
    '规则没能给出可以通过检查的改法').
message('by-rule', '{1} ({2}; {3}): {4}', '{1}（{2}、{3}）による：{4}', '依据是{1}（{2}，{3}）：{4}').
message('for-example',
    'the same reason holds for {2} in {1}',
    '同じ理由は「{1}」の{2}にも当てはまる',
    '同样的道理也适用于“{1}”里的{2}').
message('one-goal', 'ask about one goal at a time', '一度に尋ねられるゴールは一つです', '一次只能问一个目标').
message('idle-goal', '{1} plays no part in this result', '{1}はこの結果に関わっていません', '{1}与这个结果无关').
message('no-example', 'the rules hold no other example of this', 'ほかの例は規則に載っていない', '规则里没有别的例子').
message('out-of-scope',
    'the rules know nothing of pronunciation or of how characters are written',
    '規則には発音や字の書き方についての知識がありません',
    '规则里没有关于读音和写法的知识').
message('long-question', 'a question may have at most {1} characters', '質問は{1}文字までです', '问题最多{1}个字符').
message('not-understood',
    'I did not understand the question, or no rule speaks of it',
    '質問を理解できなかったか、それに答える規則がありません',
    '没能理解这个问题，或者没有规则能回答它').
message('you-can-ask', ' You can ask, for example: {1}', '質問の例：{1}', '可以这样问：{1}').
message('whole-meaning',
    'the rules translate the whole as {1}; they cannot vouch for its wording',
    '規則による全文の訳は「{1}」である。訳が自然かどうかは保証できない',
    '规则把整句译作“{1}”，但不能保证译得准确').
message('tried-faulty', '{1} would be faulty: {2}', '「{1}」は誤りになる。{2}', '“{1}”是病句：{2}').
message('tried-sound',
    '{1} passes review, and keeps the same parts',
    '「{1}」は添削を通り、文の成分も変わらない',
    '“{1}”可以通过检查，句子成分也不变').
message('tried-open',
    'review finds no certain fault in {1}, but no rule gives that order with this meaning',
    '「{1}」に確実な誤りは見つからないが、この意味でその語順を作る規則はない',
    '“{1}”查不出确定的错误，但没有规则会用这种语序表达原来的意思').
message('tried-unknown',
    'review finds no fault of word order, 把 or separable verbs in {1}; it cannot judge more',
    '「{1}」に語順・把構文・離合詞の誤りは見つからない。それ以上は判断できない',
    '“{1}”在语序、把字句和离合词方面查不出错误，别的方面无法判断').
message('stands-before', '{1} stands before {2}', '{1}は{2}の前にある', '{1}在{2}前面').
message('already-there', 'it stands there already', 'すでにその位置にある', '它已经在那个位置上了').
message('not-linked', '{1} does not go with {2}', '{1}は{2}にかからない', '{1}跟{2}没有直接的关系').
message('outline-part', '{1} ({2})', '{1}（{2}）', '{1}（{2}）').
message('outline-join', ' + ', '＋', '＋').

% What would change a decision, and what a supposition changed.
message('flip-word',
    'it would change with {2} in place of {1}: {3}',
    '{1}を{2}に替えれば変わる（{3}）',
    '把{1}换成{2}就会改变（{3}）').
message('flip-drop', 'it would change without {1}: {2}', '{1}を除けば変わる（{2}）', '去掉{1}就会改变（{2}）').
message('flip-before',
    'it would change with {1} in front: {2}',
    '前に{1}を入れれば変わる（{2}）',
    '前面加上{1}就会改变（{2}）').
message('flip-between',
    'it would change with {1} between them: {2}',
    '間に{1}を入れれば変わる（{2}）',
    '中间加上{1}就会改变（{2}）').
message('flip-class',
    'it would change if {1} were {2} and nothing else',
    '{1}が{2}でしかなければ変わる',
    '如果{1}只能作{2}，就会改变').
message('flip-rule',
    'it would change with rule {1} switched off',
    '規則{1}を無効にすれば変わる',
    '关闭规则{1}就会改变').
message('flip-rules',
    'it would change with the rules {1} switched off',
    '規則{1}を無効にすれば変わる',
    '关闭规则{1}就会改变').
message('as-it-is', 'As it is, {1}', '今の文では、{1}', '现在的句子里，{1}').
message('flip-then', 'Then: {1}', 'その場合：{1}', '那时：{1}').
message('flip-none',
    'no single change of a word, a class or a rule that was tried changes this',
    '語・品詞・規則を一つずつ変えてみたが、この判断は変わらなかった',
    '逐一改变词语、词性或规则，这个判断都没有变').
message('flip-already', 'that is so already', 'すでにそうなっている', '现在已经是这样了').
message('supposed-nothing', 'no decision would change', 'どの判断も変わらない', '没有判断会改变').
message('supposed-no-token',
    '{1} is no word of this sentence by itself: it is part of {2}',
    '{1}はこの文では単独の語ではなく、{2}の一部である',
    '{1}在这句话里不是单独的词，只是{2}的一部分').
message('supposed-same-class', '{1} is {2} here already', '{1}はここではすでに{2}である', '{1}在这里本来就是{2}').
message('supposed-class-idle',
    '{1} would be {2}, but no merge, split or predicate here depends on its class',
    '{1}は{2}になるが、この文の合成・分離・述語はその品詞に左右されない',
    '{1}会成为{2}，但这句话的合并、拆分和谓语都不取决于它的词性').
message('supposed-rule-idle',
    'rule {1} plays no part in this sentence',
    '規則{1}はこの文では使われていない',
    '规则{1}在这句话里没有起作用').
message('supposed-rule-spare',
    'rule {1} applies here, but other rules reach the same result',
    '規則{1}は適用されるが、ほかの規則でも同じ結果になる',
    '规则{1}在这里适用，但别的规则也会得出同样的结果').
message('supposed-word-idle',
    'the rules treat {2} here as they treat {1}',
    '規則はここで{2}を{1}と同じように扱う',
    '规则在这里对{2}和{1}的处理是一样的').
message('supposed-result', 'then {1} gives {2}', 'その場合、「{1}」は「{2}」になる', '那样的话，“{1}”会得到“{2}”').
message('supposed-changes',
    'then {1} decision(s) would change',
    'その場合、{1}件の判断が変わる',
    '那样的话，有{1}项判断会改变').
message('supposed-how',
    'Ask, for example: what if 叫 were 送? · what if 翻译 were a noun? · what if rule II were off?',
    '質問の例：もし叫が送だったら？ · もし翻译が名詞だったら？ · もし規則IIが無効だったら？',
    '可以这样问：如果叫换成送呢 · 如果翻译是名词呢 · 如果关闭规则II呢').

% A question about a decision: {1} is its words, and {2} what was chosen.
message('ask-merged', 'why is {1} one word?', 'なぜ{1}は一語なの？', '{1}为什么是一个词？').
message('ask-kept_apart', 'why was {1} not merged?', 'なぜ{1}は合成されないの？', '{1}为什么没有合并？').
message('ask-split', 'why is {1} split?', 'なぜ{1}は分かれているの？', '{1}为什么拆开了？').
message('ask-wrapped', 'why is {1} split?', 'なぜ{1}は分かれているの？', '{1}为什么拆开了？').
message('ask-not_split', 'is {1} a separable verb?', '{1}は離合詞ですか？', '{1}是离合词吗？').
message('ask-predicate', 'is {1} the predicate?', '「{1}」は述語ですか？', '“{1}”是谓语吗？').
message('ask-verbless', 'which is the predicate?', '述語はどれですか？', '谓语是哪个？').
message('ask-class', 'what part of speech is {1}?', '「{1}」の品詞は？', '“{1}”是什么词性？').
message('ask-role', 'what is the role of {1}?', '「{1}」の役割は？', '“{1}”作什么成分？').
message('ask-position', 'why is {1} in this position?', 'なぜ「{1}」はこの位置なの？', '“{1}”为什么在这个位置？').
message('ask-order', 'why this word order?', 'なぜこの語順なの？', '为什么是这个语序？').
message('ask-ja_order', 'why this word order?', 'なぜこの語順なの？', '为什么是这个语序？').
message('ask-ba', 'is 把 needed?', '「把」は必要ですか？', '“把”是必须的吗？').
message('ask-translated', 'why is {1} translated as {2}?', 'なぜ「{1}」は「{2}」と訳すの？', '“{1}”为什么译成“{2}”？').
message('ask-japanese', 'why is {1} translated as {2}?', 'なぜ「{1}」は「{2}」と訳すの？', '“{1}”为什么译成“{2}”？').
message('ask-ending', 'why this ending in {1}?', 'なぜ「{1}」はこの語尾なの？', '“{1}”为什么用这个词尾？').
message('ask-fault', 'what is wrong with {1}?', '「{1}」のどこが間違い？', '“{1}”错在哪儿？').
message('ask-verdict', 'is this sentence correct?', 'この文は正しいですか？', '这句话对吗？').
message('ask-any', 'why {2}?', 'なぜ「{2}」なの？', '为什么用“{2}”？').

% The parts of a clause, in a line on its order.
term('outline:agent', 'subject', '主語', '主语').
term('outline:patient', 'object', '目的語', '宾语').
term('outline:quantity', 'duration or count', '数量補語', '数量补语').
term(marker, 'marker', '標識', '标记').
term(phrase, 'phrase', '句', '短语').

% The terms, for "the rules find no …".
term('name:merged', 'compound', '複合語', '复合词').
term('name:liheci', 'separable verb', '離合詞', '离合词').
term('name:split', 'split verb', '分かれた離合詞', '拆开的离合词').
term('name:noun', 'noun', '名詞', '名词').
term('name:verb', 'verb', '動詞', '动词').
term('name:adjective', 'adjective', '形容詞', '形容词').
term('name:pronoun', 'pronoun', '代名詞', '代词').
term('name:measure_word', 'measure word', '量詞', '量词').
term('name:particle', 'particle', '助詞', '助词').
term('name:direct_object', 'direct object', '直接目的語', '直接宾语').
term('name:the_predicate', 'predicate', '述語', '谓语').
term('name:main_predicate', 'predicate', '述語', '谓语').
term('name:pivot', 'pivot', '兼語', '兼语').
term('name:duration', 'duration', '時量を表す語', '时量成分').
term('name:times', 'count of times', '回数を表す語', '动量成分').
term('name:passive', 'passive', '受身', '被动式').
term('name:progressive', 'progressive', '進行の表現', '进行体').
term('name:completion', 'mark of completion', '完了の標識', '完成的标记').
term('name:change', 'mark of change', '変化の標識', '变化的标记').
term('name:experience', 'mark of experience', '経験の標識', '经历的标记').
term('name:lasting', 'mark of a lasting state', '持続の標識', '持续的标记').
term('name:question', 'mark of a question', '疑問の標識', '疑问的标记').
term('name:past', 'mark of the past', '過去の標識', '过去的标记').
term('name:noun_measure', 'measure word for things', '名量詞', '名量词').
term('name:verb_measure', 'verbal measure word', '動量詞', '动量词').
term('name:modify', 'modifier', '修飾語', '修饰语').
term('name:serial', 'series of verbs', '連動文', '连动结构').
