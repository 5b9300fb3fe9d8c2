% How rules/explain/roles.pl reads in English, Japanese and Chinese.

wording('say-place-subject',
    '{Word:phrase} is the subject of {Verb:word}. The sentence says what is somewhere, so the place comes first, and {Thing:phrase} follows as the object',
    '{Word:phrase}が{Verb:word}の主語である。存現文なので場所が主語の位置に立ち、{Thing:phrase}は目的語の位置に来る',
    '{Word:phrase}是{Verb:word}的主语。这是存现句，处所作主语，{Thing:phrase}作宾语').
wording('say-place-takes-no-zai',
    'A place that is the subject normally takes no 在',
    '主語になる場所には、普通は在を付けない',
    '作主语的处所词前面一般不加“在”').
wording('say-passive-subject',
    '{Word:phrase} is the subject of {Verb:word}, but not its doer: the sentence is passive, so the subject is what undergoes the action',
    '{Word:phrase}が{Verb:word}の主語である。受身文なので、動作主ではなく動作を受ける側を表す',
    '{Word:phrase}是{Verb:word}的主语，但不是施事：这是被动句，主语是动作的承受者').
wording('say-fronted-object',
    '{Word:phrase} is the topic: in sense it is the object of {Verb:word}, but it stands first as what the sentence is about, and the subject is {Subject:phrase}',
    '{Word:phrase}は主題である。意味の上では{Verb:word}の対象だが、話題として文頭に出ており、主語は{Subject:phrase}である',
    '{Word:phrase}是话题：意义上它是{Verb:word}的对象，但提到句首作话题，施事主语是{Subject:phrase}').
wording('say-topic',
    '{Word:phrase} is the topic, or outer subject: the rest, {Subject:phrase} with its predicate {Verb:word}, is said about it',
    '{Word:phrase}は主題（大主語）である。{Subject:phrase}と述語{Verb:word}からなる部分全体が、それについて述べている',
    '{Word:phrase}是话题（大主语）：{Subject:phrase}和{Verb:word}组成的主谓短语整个是对它的陈述').
wording('say-inner-subject',
    '{Word:phrase} is the subject of {Verb:word}. It is the whole clause {Verb:phrase} that is the object of {Outer:word}',
    '{Word:phrase}は{Verb:word}の主語である。{Outer:word}の目的語になっているのは、{Verb:phrase}という節全体である',
    '{Word:phrase}是{Verb:word}的主语；{Outer:word}的宾语是{Verb:phrase}这整个小句').
wording('say-subject-in-modifier',
    '{Word:phrase} is the subject of {Verb:word}, inside the clause that modifies {Noun:word}',
    '{Word:phrase}は、{Noun:word}を修飾する節の中で{Verb:word}の主語になっている',
    '{Word:phrase}是{Verb:word}的主语，在修饰{Noun:word}的定语里').
wording('say-doer-subject',
    '{Word:phrase} is the subject: it stands before the verb {Verb:word} and names who does it',
    '{Word:phrase}が主語である。動詞{Verb:word}の前にあって、その動作主を表す',
    '{Word:phrase}是主语：它在动词{Verb:word}前面，是动作的施事').
wording('say-affected-subject',
    '{Word:phrase} is the subject, but not the doer: a subject is what the sentence speaks of, here the thing that {Verb:word} affects. Chinese needs no 被 for that',
    '{Word:phrase}が主語だが、動作主ではない。主語は文が述べる対象で、ここでは{Verb:word}という動作を受ける物である。中国語ではこの場合、被は要らない',
    '{Word:phrase}是主语，但不是施事：主语是被陈述的对象，这里是{Verb:word}的受事。这种意念上的被动不需要“被”').
wording('say-subject',
    '{Word:phrase} is the subject: it stands before the predicate {Verb:word}, which is said about it',
    '{Word:phrase}が主語である。述語{Verb:word}の前にあって、述べられる対象を表す',
    '{Word:phrase}是主语：它在谓语{Verb:word}前面，是被陈述的对象').
wording('say-ba-object',
    '{Word:core} is the object of {Text}, and in sense the object of {Verb:word}: it is what the action is done to',
    '{Word:core}は{Text}の目的語で、意味の上では{Verb:word}の目的語（動作の対象）である',
    '{Word:core}是{Text}的宾语，意义上是{Verb:word}的宾语，即动作的受事').
wording('say-passive-agent',
    '{Word:core} is the agent, the doer of {Verb:word}: in a passive sentence {Text} introduces it',
    '{Word:core}が{Verb:word}の動作主である。受身文では{Text}が動作主を導く',
    '{Word:core}是{Verb:word}的施事：被动句里由{Text}引出施事').
wording('say-adverbial',
    '{Word:phrase} is an adverbial that modifies {Verb:word}: it {Case:tells}',
    '{Word:phrase}は{Verb:word}を修飾する状語（連用修飾語）で、{Case:tells}',
    '{Word:phrase}是状语，修饰{Verb:word}，{Case:tells}').
wording('say-adverb-role',
    '{Word:phrase} is an adverbial: it modifies the predicate {Verb:word}',
    '{Word:phrase}は状語（連用修飾語）で、述語の{Verb:word}を修飾する',
    '{Word:phrase}是状语，修饰谓语{Verb:word}').
wording('say-place-complement',
    '{Text}{Word:phrase} is a complement of {Verb:word}: it follows the verb and {Case:reached}',
    '{Text}{Word:phrase}は{Verb:word}の補語である。動詞の後にあって、{Case:reached}',
    '{Text}{Word:phrase}是{Verb:word}的补语：它在动词后面，{Case:reached}').
wording('say-indirect-object',
    '{Word:phrase} is the indirect object: {Verb:word} takes two objects, the recipient {Word:phrase} and then the thing, {Thing:phrase}',
    '{Word:phrase}は間接目的語である。{Verb:word}は目的語を二つとり、受け手の{Word:phrase}の後に直接目的語の{Thing:phrase}が続く',
    '{Word:phrase}是间接宾语：{Verb:word}带双宾语，先是接受者{Word:phrase}，再是直接宾语{Thing:phrase}').
wording('say-direct-object',
    '{Word:phrase} is the direct object: {Verb:word} takes two objects, the recipient {Person:phrase} and then the thing, {Word:phrase}',
    '{Word:phrase}は直接目的語である。{Verb:word}は目的語を二つとり、間接目的語の{Person:phrase}の後に物を表す{Word:phrase}が続く',
    '{Word:phrase}是直接宾语：{Verb:word}带双宾语，先是间接宾语{Person:phrase}，再是表示事物的{Word:phrase}').
wording('say-pivot-role',
    '{Word:phrase} is a pivot: the object of {Verb:word} and at once the subject of {Second:word}',
    '{Word:phrase}は兼語である。{Verb:word}の目的語であると同時に、{Second:word}の主語でもある',
    '{Word:phrase}是兼语：既是{Verb:word}的宾语，又是{Second:word}的主语').
wording('say-presented-object',
    '{Word:phrase} is the object of {Verb:word}, by its position. Nothing is done to it: in a sentence of existence or appearance, the new person or thing follows the verb',
    '{Word:phrase}は、位置の上では{Verb:word}の目的語である。動作の対象ではなく、存現文では存在・出現する人や物を動詞の後に置く',
    '{Word:phrase}按位置是{Verb:word}的宾语，但不是动作的对象：存现句把存在或出现的人和事物放在动词后面').
wording('say-object',
    '{Word:phrase} is the object of {Verb:word}: it follows the verb and answers "what?", "whom?" or "where?" about it',
    '{Word:phrase}は{Verb:word}の目的語である。動詞の後にあって、その対象を表す',
    '{Word:phrase}是{Verb:word}的宾语：它在动词后面，是动词涉及的对象').
wording('say-clause-object',
    '{Word:phrase} as a whole is the object of {Verb:word}, which takes a clause or a verb phrase',
    '{Word:phrase}全体が{Verb:word}の目的語である。{Verb:word}は節や動詞句を目的語にとる',
    '{Word:phrase}整个是{Verb:word}的宾语，{Verb:word}可以带小句或动词短语作宾语').
wording('say-second-verb',
    '{Word:phrase} is a second verb phrase: it follows {Verb:word} and tells what comes of it, or what it is for',
    '{Word:phrase}は二つ目の動詞句である。{Verb:word}に続いて、その後の動作や目的を表す',
    '{Word:phrase}是第二个动词短语：它接在{Verb:word}后面，表示随后的动作或目的').
wording('say-state-complement',
    '{Word:core} is a complement of state: it follows 得 after {Verb:word}, and tells how, or to what degree',
    '{Word:core}は様態補語である。{Verb:word}の後の得に続いて、その様子や程度を表す',
    '{Word:core}是状态补语：它跟在{Verb:word}和“得”后面，说明情态或程度').
wording('say-result-complement',
    '{Word:phrase} is a complement: it follows {Verb:word} and tells its result or direction',
    '{Word:phrase}は補語である。{Verb:word}の後にあって、その結果や方向を表す',
    '{Word:phrase}是补语：它在{Verb:word}后面，表示结果或趋向').
wording('say-quantity-complement',
    '{Word:phrase} is a complement of quantity: it follows {Verb:word} and {Extent:tells}',
    '{Word:phrase}は数量補語である。{Verb:word}の後にあって、{Extent:tells}',
    '{Word:phrase}是数量补语：它在{Verb:word}后面，{Extent:tells}').
wording('say-attribute-with-de',
    '{Word:phrase} is an attribute: with 的 it modifies the noun {Noun:word}',
    '{Word:phrase}は定語（連体修飾語）である。的を伴って、名詞の{Noun:word}を修飾する',
    '{Word:phrase}是定语：它带着“的”修饰名词{Noun:word}').
wording('say-close-owner',
    '{Word:phrase} is an attribute that modifies {Noun:word}. A pronoun needs no 的 before a relative, or a group that one belongs to',
    '{Word:phrase}は{Noun:word}を修飾する定語である。親族や所属先の前では、人称代名詞の後の的を省く',
    '{Word:phrase}是修饰{Noun:word}的定语。人称代词在亲属或所属单位前面可以不用“的”').
wording('say-attribute',
    '{Word:phrase} is an attribute: it stands before the noun {Noun:word} and modifies it',
    '{Word:phrase}は定語（連体修飾語）で、後ろの名詞{Noun:word}を修飾する',
    '{Word:phrase}是定语，修饰后面的名词{Noun:word}').
wording('say-located-noun',
    '{Word:phrase} goes with {Position:leaf}, and together they name a place or a time',
    '{Word:phrase}は{Position:leaf}と結びついて、場所や時を表す',
    '{Word:phrase}和{Position:leaf}结合，表示处所或时间').
wording('say-head-of-clause',
    '{Word:word} is the predicate, the head of its clause: the other phrases depend on it',
    '{Word:word}は述語で、節の中心である。ほかの句はこれにかかる',
    '{Word:word}是谓语，是分句的中心，其他成分都跟它发生关系').
wording('say-other-link',
    '{Word:leaf} goes with {Head:word}, as its {Relation:link}',
    '{Word:leaf}は{Head:word}に付く{Relation:link}である',
    '{Word:leaf}是附在{Head:word}上的{Relation:link}').
wording('say-no-link',
    '{Word:phrase} stands by itself: the parse links it to no predicate',
    '{Word:phrase}は単独で立っていて、どの述語にもかからない',
    '{Word:phrase}单独成句，没有跟任何谓语相连').
wording('say-verb-needs-no-form',
    'A Chinese verb can name its action and serve as a subject with no change of form',
    '中国語の動詞は、形を変えずに「すること」の意味で主語になれる',
    '汉语的动词不改变形式就可以指称动作本身，充当主语').
wording('say-other-role', '{Rival:stands}', '{Rival:stands}', '{Rival:stands}').
term('stands:subject',
    'a subject would come first, and name what the predicate speaks of',
    '主語なら先頭に立ち、述語が述べる対象を表す',
    '主语要在前面，是谓语陈述的对象').
term('stands:object',
    'an object would follow the verb or 把, and name what the action is aimed at',
    '目的語なら動詞か把の後にあって、動作の対象を表す',
    '宾语要在动词或“把”后面，表示动作的对象').
term('stands:complement',
    'a complement would follow the verb, and tell its result, degree or length',
    '補語なら動詞の後にあって、結果・程度・長さなどを表す',
    '补语要在动词后面，说明结果、程度或时量').
term('stands:adverbial',
    'an adverbial would stand before the verb that it modifies',
    '状語なら、修飾する動詞の前に立つ',
    '状语要在它修饰的动词前面').
term('stands:attribute', 'an attribute would modify a noun', '定語なら名詞を修飾する', '定语修饰的是名词').
wording('say-parsed-in-pieces',
    'the clause has no full parse, and was taken in pieces',
    'この節は全体を解析できず、部分ごとに扱った',
    '这个分句无法完整分析，是分段处理的').
wording('say-role-from-particle',
    '{Word:source} becomes {Word:phrase}, the {Role:link} of {Verb:word}. Chinese shows that by word order, so {Particle:raw} has no word of its own',
    '「{Word:source}」は{Word:phrase}になり、{Verb:word}の{Role:link}である。中国語はこれを語順で示すので、「{Particle:raw}」に当たる語はない',
    '“{Word:source}”译作{Word:phrase}，是{Verb:word}的{Role:link}。汉语靠语序表示这种关系，所以“{Particle:raw}”不用译出来').
wording('say-role-by-case',
    '{Word:phrase} is the {Role:link} of {Verb:word}: it {Case:tells}',
    '{Word:phrase}は{Verb:word}の{Role:link}で、{Case:tells}',
    '{Word:phrase}是{Verb:word}的{Role:link}，{Case:tells}').

% What each semantic case says of its verb. The English follows "it" or "which".
term('tells:agent', 'names who or what acts', '動作や状態の主体を表す', '表示动作或状态的主体').
term('tells:patient', 'names what the action is aimed at', '動作の対象を表す', '表示动作的对象').
term('tells:topic', 'names what the sentence is about', '話題を表す', '表示话题').
term('tells:scope', 'names whom or what it concerns', '関わる対象を表す', '表示涉及的对象').
term('tells:purpose', 'tells the purpose, or for whom', '目的や受益者を表す', '表示目的或受益者').
term('tells:time_point', 'tells the time', '時間（いつ）を表す', '表示时间').
term('tells:time_from', 'tells the starting time', '始まりの時間を表す', '表示起始的时间').
term('tells:time_limit', 'tells the time limit', '終わりの時間を表す', '表示终止的时间').
term('tells:place', 'tells the place of the action', '動作の場所を表す', '表示动作的地点').
term('tells:cause', 'tells the cause', '原因を表す', '表示原因').
term('tells:basis',
    'gives the standard of a comparison, or the basis',
    '比較の基準や根拠を表す',
    '表示比较的对象或依据').
term('tells:manner', 'tells the manner', '動作の様子を表す', '表示动作的方式').
term('tells:companion', 'names the other party, with whom it is done', '動作の相手を表す', '表示一起做的人或对方').
term('tells:source', 'tells the starting point', '起点を表す', '表示起点').
term('tells:route', 'tells the route', '経路を表す', '表示经过的路线').
term('tells:direction', 'tells the direction, or towards whom', '方向や相手を表す', '表示方向或对象').
term('tells:role', 'tells in what capacity', '資格を表す', '表示身份').
term('tells:means', 'tells the means', '手段を表す', '表示手段').
term('tells:instrument', 'names the instrument', '道具や手段を表す', '表示工具').
term('tells:degree', 'tells the degree', '程度を表す', '表示程度').
term('tells:frequency', 'tells how often', '頻度を表す', '表示频率').
term('tells:recipient', 'names the recipient', '受け手（相手）を表す', '表示接受者').
term('tells:quantity', 'tells how long or how many times', '動作の長さや回数を表す', '表示动作的时长或次数').
term('tells:duration',
    'tells the duration, how long the action lasts',
    '動作の続く長さ（時量）を表す',
    '表示动作持续的时长').
term('tells:times', 'tells how many times, or how much', '動作の回数や量を表す', '表示动作的次数或数量').
term('tells:margin', 'tells by how much', '差の大きさを表す', '表示相差的量').
term('tells:goal', 'tells the destination or outcome', '着点や結果を表す', '表示终点或结果').
term('tells:adverb', 'qualifies the predicate', '述語を限定する', '修饰谓语').
term('tells:modal', 'tells a wish, an ability or a duty', '願望・可能・義務などを表す', '表示意愿、能力或必要').
term('tells:result', 'tells the result', '動作の結果を表す', '表示动作的结果').
term('tells:state', 'tells how it is done', '動作の様態を表す', '表示动作的情态').
term('tells:then', 'tells the next action', '続く動作を表す', '表示随后的动作').
term('tells:causee', 'names who is made to act', 'させる相手を表す', '表示使令的对象').
term('tells:activity', 'names the activity that is judged', '評価される動作を表す', '表示被评价的动作').
term('tells:opener', 'links the clause to what went before', '前の文脈とのつながりを表す', '承接上文').
term('tells:closer', 'closes the clause', '文を締めくくる', '用在句末').
term('reached:place',
    'tells the place where someone or something ends up or stays',
    '動作の結果として落ち着く場所（着点）を表す',
    '表示动作之后所在的处所').
term('reached:goal', 'tells the destination or outcome', '着点や結果を表す', '表示终点或结果').
term('reached:recipient', 'names the recipient', '受け手を表す', '表示接受者').

% The parts of a sentence, and the links of a tree.
term('link:subject', 'subject', '主語', '主语').
term('link:inner_subject', 'subject', '主語', '主语').
term('link:object', 'object', '目的語', '宾语').
term('link:second_object', 'direct object', '直接目的語', '直接宾语').
term('link:indirect_object', 'indirect object', '間接目的語', '间接宾语').
term('link:topic', 'topic', '主題', '话题').
term('link:theme', 'subject', '主語', '主语').
term('link:adverbial', 'adverbial', '状語（連用修飾語）', '状语').
term('link:adjunct', 'adverbial', '状語（連用修飾語）', '状语').
term('link:complement', 'complement', '補語', '补语').
term('link:attribute', 'attribute', '定語（連体修飾語）', '定语').
term('link:modifier', 'attribute', '定語（連体修飾語）', '定语').
term('link:second_verb', 'second verb', '二つ目の動詞', '第二个动词').
term('link:then', 'second verb', '二つ目の動詞', '第二个动词').
term('link:agent', 'agent', '動作主', '施事').
term('link:head', 'head', '中心語', '中心语').
term('link:part', 'part of a phrase', '句の一部', '短语的一部分').
term('link:clause', 'clause', '節', '小句').
term('link:compound', 'first part', '前部要素', '前一部分').
term('link:suffix', 'suffix', '接尾辞', '后缀').
term('link:numeral', 'numeral', '数詞', '数词').
term('link:measure', 'measure word', '量詞', '量词').
term('link:counted', 'count', '数量', '数量').
term('link:count', 'count', '数量', '数量').
term('link:owner', 'owner', '所有者', '领有者').
term('link:located', 'noun', '名詞', '名词').
term('link:conjunct', 'equal partner', '並列の要素', '并列成分').
term('link:conjunction', 'conjunction', '接続詞', '连词').
term('link:link', 'conjunction', '接続詞', '连词').
term('link:de', 'particle', '構造助詞', '结构助词').
term('link:particle', 'sentence particle', '語気助詞', '语气助词').
term('link:preposition', 'preposition', '前置詞', '介词').
term('link:aspect', 'aspect marker', 'アスペクト助詞', '动态助词').
term('link:result', 'complement of result', '結果補語', '结果补语').
term('link:state', 'complement of state', '様態補語', '状态补语').
term('link:direction', 'complement of direction', '方向補語', '趋向补语').
term('link:infix', 'mark of possibility', '可能補語の標識', '可能补语的标记').
term('link:copy', 'repeated verb', '繰り返された動詞', '重复的动词').
term('link:quantity', 'quantity', '数量', '数量').
term('link:adverb', 'adverb', '副詞', '副词').
term('link:modal', 'modal', '助動詞', '能愿动词').
term('link:time', 'time', '時を表す語', '时间状语').
term('link:manner', 'manner', '様態を表す語', '方式状语').
term('link:passive', 'mark of the passive', '受身の標識', '被动标记').
term('link:mark', 'punctuation', '記号', '标点').
