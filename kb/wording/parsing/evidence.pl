% How the weights and their evidence read in English, Japanese and Chinese.

% --- A rival reading. {1} is a word, {2} another, and {3} a category or a relation.
message('rival-cut', '{2} is one word', '{2}を一語とする', '{2}是一个词').
message('rival-cut-up', '{1} is two words', '{1}を二語に切る', '{1}是两个词').
message('rival-category', '{1} is {3}', '{1}を{3}とする', '{1}是{3}').
message('rival-root', '{2} heads the clause', '{2}を節の中心とする', '{2}是分句的中心').
message('rival-link', '{1} is the {3} of {2}', '{1}が{2}の{3}である', '{1}是{2}的{3}').
message('rival-joined', '{1} and {2} are one compound', '{1}と{2}を一つの複合語とする', '{1}和{2}是一个复合词').
message('rival-apart', '{1} and {2} are in different phrases', '{1}と{2}を別々の句とする', '{1}和{2}属于不同的短语').
message('read-whole', '{1} is one word here', 'ここで{1}は一語である', '{1}在这里是一个词').
message('read-cut',
    '{1} is no word here: the words are {2}',
    'ここで{1}は一語ではなく、「{2}」と切れる',
    '{1}在这里不是一个词，应切分为“{2}”').

% --- Why it lost
message('rival-lost',
    'the reading in which {1} loses, chiefly because {2}',
    '「{1}」という読みが退けられた主な理由：{2}',
    '“{1}”的分析没有被选中，主要因为{2}').
message('rival-lost-plainly',
    'the reading in which {1} needs rarer constructions',
    '「{1}」という読みは、よりまれな構文を要する',
    '“{1}”的分析要用到更少见的结构').
message('rival-ruled-out',
    'the weights favour the reading in which {1}, but a rule goes against it',
    '重みでは「{1}」という読みが勝るが、規則がそれを退ける',
    '按权重“{1}”的分析更好，但有规则反对它').
message('rival-tied',
    'the reading in which {1} weighs just the same',
    '「{1}」という読みも、重みはまったく同じである',
    '“{1}”的分析权重完全相同').
message('rival-margin', 'the reading in which {1} is {2} behind', '「{1}」という読みとの差は{2}', '“{1}”的分析落后{2}').
message('clues-chosen', 'only in the chosen reading', '選ばれた読みだけにある根拠', '只有选中的分析才有的依据').
message('clues-rival', 'only in the rival', '対抗する読みだけにある根拠', '只有另一种分析才有的依据').

% --- One clue: a claim, and what it goes by
message('clue-given', '{1}, given that {2}', '{2}ので、{1}', '{2}，所以{1}').
message('clue-habit', '{1}, going by how such words are used', '語の使われ方から見て、{1}', '从这类词的用法看，{1}').
message('clue-stated', '{1}, by the grammar', '文法の点数では、{1}', '按语法的分数，{1}').
message('clue-place', 'that place', 'その位置', '该位置').
message('clue-word-for', '{1} is likely to be {2}', '{1}は{2}になりやすい', '{1}多半是{2}').
message('clue-word-against', '{1} is unlikely to be {2}', '{1}は{2}になりにくい', '{1}不太可能是{2}').
message('clue-link-for', '{1} fits as the {3} of {2}', '{1}は{2}の{3}になりやすい', '{1}适合作{2}的{3}').
message('clue-link-against', '{1} fits badly as the {3} of {2}', '{1}は{2}の{3}になりにくい', '{1}不适合作{2}的{3}').
message('clue-root-for', '{1} is likely to head the clause', '{1}は節の中心になりやすい', '{1}多半是分句的中心').
message('clue-root-against',
    '{1} is unlikely to head the clause',
    '{1}は節の中心になりにくい',
    '{1}不太可能是分句的中心').
message('clue-phrase-for', 'the phrase of {1} fits as: {2}', '{1}の句は{2}になりやすい', '{1}所在的短语适合作{2}').
message('clue-phrase-against',
    'the phrase of {1} fits badly as: {2}',
    '{1}の句は{2}になりにくい',
    '{1}所在的短语不适合作{2}').
message('clue-join-for', 'such a {1} is common', 'このような{1}はよくある', '这样的{1}很常见').
message('clue-join-against', 'such a {1} is rare', 'このような{1}はまれである', '这样的{1}很少见').
message('clue-start-for',
    'a phrase with its {2} is likely to start at {1}',
    '{2}を含む句は{1}で始まりやすい',
    '带{2}的短语多半从{1}开始').
message('clue-start-against',
    'a phrase with its {2} is unlikely to start at {1}',
    '{2}を含む句は{1}で始まりにくい',
    '带{2}的短语不太可能从{1}开始').
message('clue-middle-for',
    'a head is likely to meet its {2} at {1}',
    '{1}は{2}の境目になりやすい',
    '{1}多半是{2}的边界').
message('clue-middle-against',
    'a head is unlikely to meet its {2} at {1}',
    '{1}は{2}の境目になりにくい',
    '{1}不太可能是{2}的边界').
message('clue-end-for',
    'a phrase with its {2} is likely to end at {1}',
    '{2}を含む句は{1}で終わりやすい',
    '带{2}的短语多半到{1}结束').
message('clue-end-against',
    'a phrase with its {2} is unlikely to end at {1}',
    '{2}を含む句は{1}で終わりにくい',
    '带{2}的短语不太可能到{1}结束').

% --- Attributes. {1} is the value, and {2} the word that has it. The text, category and side are told by the claim.
term('attribute:first', '{2} starts with {1}', '{2}が{1}で始まる', '{2}以{1}开头').
term('attribute:last', '{2} ends in {1}', '{2}が{1}で終わる', '{2}以{1}结尾').
term('attribute:length', 'the length of {2} is {1}', '{2}が{1}字である', '{2}有{1}个字').
term('attribute:classes', '{2} is listed as {1}', '{2}が{1}として登録されている', '词典把{2}列为{1}').
term('attribute:classes:none', 'no list gives {2} a class', '{2}の品詞が登録されていない', '词典没有给出{2}的词类').
term('attribute:usual', '{2} is most often {1}', '{2}が多くは{1}として使われる', '{2}多用作{1}').
term('attribute:usual:none', '{2} has no usual class', '{2}に主な品詞が定められていない', '{2}没有标明常用词类').
term('attribute:listing', '{2} is {1}', '{2}が{1}である', '{2}是{1}').
term('attribute:listing:none', 'no list has {2}', '{2}がどの表にもない', '各词表都没有{2}').
term('attribute:valence', '{2} is {1}', '{2}が{1}である', '{2}是{1}').
term('attribute:valence:none',
    'nothing is listed of what {2} takes',
    '{2}の取る成分が登録されていない',
    '词典没有说明{2}带什么成分').
term('attribute:sense', '{2} names: {1}', '{2}が{1}を表す', '{2}表示{1}').
term('attribute:sense:none', '{2} has no listed kind of meaning', '{2}の意味分類が登録されていない', '{2}没有语义类别').
term('attribute:kind', '{2} is {1}', '{2}が{1}である', '{2}是{1}').
term('attribute:kind:none', '{2} is in no closed class', '{2}がどの閉じた語類にも属さない', '{2}不属于任何封闭词类').
term('attribute:offer', 'that use of {2} comes from {1}', '{2}のその用法の根拠が{1}である', '{2}的这种用法来自{1}').
term('attribute:tag', 'the tagger takes {2} for {1}', 'タガーが{2}を{1}としている', '标注器把{2}标为{1}').
term('attribute:first_tag',
    'the tagger takes the start of {2} for {1}',
    'タガーが{2}の語頭を{1}としている',
    '标注器把{2}的开头标为{1}').
term('attribute:second_tag', 'its second guess is {1}', 'タガーの第二候補が{1}である', '标注器的第二选择是{1}').
term('attribute:second_tag:none', 'it has no second guess', 'タガーに第二候補がない', '标注器没有第二选择').
term('attribute:tag_chance', 'it gives that a chance of {1}', 'その確率が{1}である', '其概率为{1}').
term('attribute:cut_before',
    'the chance of a cut before {2} is {1} by the tagger',
    'タガーによれば{2}の前で切れる確率が{1}である',
    '按标注器，{2}前面切开的概率为{1}').
term('attribute:cut_after',
    'the chance of a cut after {2} is {1} by the tagger',
    'タガーによれば{2}の後で切れる確率が{1}である',
    '按标注器，{2}后面切开的概率为{1}').
term('attribute:cut_inside',
    'the chance of a cut inside {2} is {1} by the tagger',
    'タガーによれば{2}の途中で切れる確率が{1}である',
    '按标注器，{2}中间切开的概率为{1}').
term('attribute:tagger_fit', 'to the tagger, {2} is {1}', 'タガーの分割では{2}が{1}である', '按标注器的切分，{2}是{1}').
term('attribute:jieba_fit',
    'to the dictionary tokeniser, {2} is {1}',
    '辞書による分割では{2}が{1}である',
    '按词典分词，{2}是{1}').
term('attribute:before:none', 'nothing comes before {2}', '{2}の前に何もない', '{2}前面没有词').
term('attribute:after:none', 'nothing comes after {2}', '{2}の後に何もない', '{2}后面没有词').
term('attribute:tag_two_before:none', '{2} is near the start', '{2}が文頭に近い', '{2}靠近句首').
term('attribute:tag_two_after:none', '{2} is near the end', '{2}が文末に近い', '{2}靠近句末').
term('attribute:word_before', '{1} comes before {2}', '{2}の前が{1}である', '{2}前面是{1}').
term('attribute:word_after', '{1} comes after {2}', '{2}の後が{1}である', '{2}后面是{1}').
term('attribute:character_before', '{1} comes before {2}', '{2}の前の字が{1}である', '{2}前面的字是{1}').
term('attribute:character_after', '{1} comes after {2}', '{2}の後の字が{1}である', '{2}后面的字是{1}').
term('attribute:tag_before', '{1} comes before {2}', '{2}の前が{1}である', '{2}前面是{1}').
term('attribute:tag_after', '{1} comes after {2}', '{2}の後が{1}である', '{2}后面是{1}').
term('attribute:tag_two_before', '{1} comes two words before {2}', '{2}の二語前が{1}である', '{2}前面第二个词是{1}').
term('attribute:tag_two_after', '{1} comes two words after {2}', '{2}の二語後が{1}である', '{2}后面第二个词是{1}').
term('attribute:opening', 'the clause follows {1}', '節が{1}の後に来る', '分句跟在{1}后面').
term('attribute:opening:none', 'the clause is the first', '最初の節である', '这是第一个分句').
term('attribute:closing', '{1} ends the clause', '節が{1}で終わる', '分句以{1}结束').
term('attribute:closing:none', 'no mark ends the clause', '節の終わりに記号がない', '分句末尾没有标点').
term('attribute:first_word', 'the clause opens with {1}', '節が{1}で始まる', '分句以{1}开头').
term('attribute:last_word', 'the last word of the clause is {1}', '節の最後の語が{1}である', '分句的最后一个词是{1}').
term('attribute:verbs_before',
    '{1} verbs come before {2} in the clause',
    '節の中で{2}の前に動詞が{1}個ある',
    '分句中{2}前面有{1}个动词').
term('attribute:verbs_before:0',
    'no verb comes before {2} in the clause',
    '節の中で{2}の前に動詞がない',
    '分句中{2}前面没有动词').
term('attribute:verbs_before:1',
    'one verb comes before {2} in the clause',
    '節の中で{2}の前に動詞が一つある',
    '分句中{2}前面有一个动词').
term('attribute:verbs_after',
    '{1} verbs come after {2} in the clause',
    '節の中で{2}の後に動詞が{1}個ある',
    '分句中{2}后面有{1}个动词').
term('attribute:verbs_after:0',
    'no verb comes after {2} in the clause',
    '節の中で{2}の後に動詞がない',
    '分句中{2}后面没有动词').
term('attribute:verbs_after:1',
    'one verb comes after {2} in the clause',
    '節の中で{2}の後に動詞が一つある',
    '分句中{2}后面有一个动词').
term('attribute:de_after', 'a 的 comes after {2}', '{2}の後に的がある', '{2}后面有“的”').
term('attribute:de_after:0', 'no 的 comes after {2}', '{2}の後に的がない', '{2}后面没有“的”').
term('attribute:aspects_after', 'an aspect marker comes after {2}', '{2}の後に動態助詞がある', '{2}后面有动态助词').
term('attribute:aspects_after:0', 'no aspect marker comes after {2}', '{2}の後に動態助詞がない', '{2}后面没有动态助词').
term('attribute:distance', '{1} words lie between them', '間に{1}語ある', '中间隔着{1}个词').
term('attribute:distance:0', 'they stand side by side', '両者が隣り合っている', '两者相邻').
term('attribute:distance:1', 'one word lies between them', '間に一語ある', '中间隔着一个词').
term('attribute:verbs_between', 'a verb lies between them', '間に動詞がある', '中间有动词').
term('attribute:verbs_between:0', 'no verb lies between them', '間に動詞がない', '中间没有动词').
term('attribute:de_between', 'a 的 lies between them', '間に的がある', '中间有“的”').
term('attribute:de_between:0', 'no 的 lies between them', '間に的がない', '中间没有“的”').
term('attribute:prepositions_between', 'a preposition lies between them', '間に介詞がある', '中间有介词').
term('attribute:prepositions_between:0', 'no preposition lies between them', '間に介詞がない', '中间没有介词').
term('attribute:ands_between', 'a conjunction lies between them', '間に接続詞がある', '中间有连词').
term('attribute:ands_between:0', 'no conjunction lies between them', '間に接続詞がない', '中间没有连词').
term('attribute:adverbs_between', 'an adverb lies between them', '間に副詞がある', '中间有副词').
term('attribute:adverbs_between:0', 'no adverb lies between them', '間に副詞がない', '中间没有副词').
term('attribute:aspects_between', 'an aspect marker lies between them', '間に動態助詞がある', '中间有动态助词').
term('attribute:aspects_between:0', 'no aspect marker lies between them', '間に動態助詞がない', '中间没有动态助词').
term('attribute:marks_between', 'a bracket or a quote lies between them', '間に括弧がある', '中间有括号或引号').
term('attribute:marks_between:0', 'no bracket or quote lies between them', '間に括弧がない', '中间没有括号或引号').
term('attribute:alike:text', 'they are the same word', '両者が同じ語である', '两者是同一个词').
term('attribute:alike:last', 'they end alike', '両者の最後の字が同じである', '两者末字相同').
term('attribute:alike:length', 'they are equally long', '両者の長さが同じである', '两者字数相同').
term('attribute:alike:none', 'they are unlike in form', '両者の形が似ていない', '两者形式不同').
term('attribute:pair', 'together they make {1}', '両者で{1}になる', '两者构成{1}').
term('attribute:pair:none', 'they are no listed pair', '両者の組が登録されていない', '词典没有收两者的搭配').
term('attribute:size', 'its length is {1}', 'その長さが{1}字である', '它有{1}个字').

% --- Their values
term('value:same', 'one word', '一語', '一个词').
term('value:head', 'the start of a word', '語の前半', '一个词的开头').
term('value:tail', 'the end of a word', '語の後半', '一个词的结尾').
term('value:inside', 'inside a word', '語の途中', '一个词的中间部分').
term('value:several', 'several words', '複数の語', '几个词').
term('value:across', 'astride two words', '二語にまたがる部分', '跨两个词的片段').
term('value:lexicon', 'a common word', '常用語', '常用词').
term('value:dictionary', 'a dictionary word', '辞書にある語', '词典收录的词').
term('value:bilingual', 'in the bilingual lexicon', '対訳辞書にある語', '对译词典收录的词').
term('value:liheci', 'a separable verb', '離合詞', '离合词').
term('value:separable', 'a verb with its own object', '目的語を内に含む動詞', '自带宾语的动词').
term('value:intransitive', 'intransitive', '自動詞', '不及物动词').
term('value:transitive', 'transitive', '他動詞', '及物动词').
term('value:disposal', 'a verb that acts on its object', '対象を処置する動詞', '处置性动词').
term('value:two_objects', 'a verb of two objects', '二重目的語を取る動詞', '双宾动词').
term('value:state', 'a verb of state', '状態動詞', '状态动词').
term('value:feeling', 'a verb of feeling', '心理動詞', '心理动词').
term('value:clausal', 'a verb that takes a clause', '節を取る動詞', '带小句的动词').
term('value:pivot', 'a verb that leads to a second verb', '後に別の動詞を導く動詞', '引出第二个动词的动词').
term('value:giving', 'a verb of giving or telling', '授与・伝達の動詞', '给予或告知类动词').
term('value:going', 'a verb of coming or going', '移動動詞', '来去类动词').
term('value:means', 'a verb of means', '手段を表す動詞', '表示方式的动词').
term('value:light', 'a light verb', '形式動詞', '形式动词').
term('value:noun_taking', 'a verb that takes a noun', '名詞を目的語に取る動詞', '带名词宾语的动词').
term('value:never_noun', 'a verb that is never a noun', '名詞にならない動詞', '不作名词的动词').
term('value:judging', 'a verb whose subject is often an action', '動作を主語に取りやすい動詞', '常以动作为主语的动词').
term('value:suffix_noun', 'a noun that verbs modify', '動詞に修飾されやすい名詞', '常受动词修饰的名词').
term('value:takes_suffix_noun', 'a verb that takes an abstract noun', '抽象名詞を目的語に取る動詞', '带抽象名词的动词').
term('value:purpose', 'a noun of aim', '目的を表す名詞', '表示目的的名词').
term('value:grading', 'an adverb of degree', '程度副詞', '程度副词').
term('value:linking', 'a linking adverb', '関連副詞', '关联副词').
term('value:negation', 'a negation', '否定語', '否定词').
term('value:subordinating', 'a subordinating conjunction', '従属節を導く語', '引出从句的词').
term('value:repeating', 'a word that counts an action', '動作の量を表す語', '表示动量的词').
term('value:personal', 'a personal pronoun', '人称代名詞', '人称代词').
term('value:asking', 'a question word', '疑問詞', '疑问词').
term('value:function-word', 'the list of function words', '機能語の表', '虚词表').
term('value:listed-word', 'the lexicon', '辞書', '词典').
term('value:number', 'its numerals', '数字の並び', '数字的写法').
term('value:reduplication', 'its doubling', '重ね型', '重叠形式').
term('value:conversion', 'another class of it', '別の品詞からの転用', '其他词类的活用').
term('value:liheci-part', 'a separable verb', '離合詞の表', '离合词表').
term('value:demanded', 'a rule', '規則', '规则').
term('value:tagger-guess', 'the tagger alone', 'タガーの推定だけ', '标注器的猜测').
term('value:unknown-word', 'no list', '未知語の扱い', '未知词的默认处理').
term('value:Latin', 'a Latin word', 'ラテン文字の語', '拉丁字母词').

% --- The categories that have no name among the word classes
term('category:num', 'a numeral', '数詞', '数词').
term('category:cl', 'a measure word', '量詞', '量词').
term('category:dcl', 'a unit of a date', '日時の単位', '日期单位').
term('category:unit', 'a unit of time', '時間の単位', '时间单位').
term('category:extra', 'the end of a count', '数量の端数', '数量的零头').
term('category:self', 'a pronoun in apposition', '同格の代名詞', '同位代词').
term('category:pv', 'a preposition after its verb', '動詞の後の介詞', '动词后的介词').
term('category:bei', 'the mark of the passive', '受身の標識', '被动标记').
term('category:asp', 'an aspect marker', '動態助詞', '动态助词').
term('category:dir', 'a complement of direction', '方向補語', '趋向补语').
term('category:copy', 'a repeated verb', '繰り返された動詞', '重复的动词').
term('category:inf', 'an infix', '挿入要素', '中缀').
term('category:de', 'the particle of a modifier', '連体修飾の助詞', '定语标记').
term('category:deg', 'the particle of a complement', '補語の助詞', '补语标记').
term('category:di', 'the particle of a manner', '連用修飾の助詞', '状语标记').
term('category:mark', 'a mark', '記号', '标点').

% --- The links that only the search has
term('link:means', 'means', '手段', '方式').
term('link:again', 'second half', '重ね型の後半', '重叠的后一半').
term('link:apposition', 'apposition', '同格語', '同位语').
term('link:aside', 'aside', '挿入句', '插入语').
term('link:call', 'address', '呼びかけ', '称呼语').
term('link:piece', 'loose piece', '断片', '片段').
