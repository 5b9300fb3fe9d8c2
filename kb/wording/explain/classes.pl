% How rules/explain/classes.pl reads in English, Japanese and Chinese.

wording('say-progressive-zai',
    '{Word:token} is an adverb here: it stands right before the verb {Verb:word}, with no place after it, and marks an action in progress',
    '{Word:token}はここでは副詞である。場所を伴わずに動詞{Verb:word}の前に立ち、動作の進行を表す',
    '{Word:token}在这里是副词：它不带处所，直接放在动词{Verb:word}前面，表示动作正在进行').
wording('say-liheci-half',
    '{Word:token} is the second half of the separable verb {Liheci}, and serves as {Class} after {First:token}',
    '{Word:token}は離合詞{Liheci}の後半で、{First:token}に対して{Class}として働く',
    '{Word:token}是离合词{Liheci}的后一半，在{First:token}后面用作{Class}').
wording('say-preposition-before-verb',
    '{Word:token} is a preposition here: it introduces {Noun:core}, which {Case:tells}, and the phrase goes with the predicate {Verb:word}',
    '{Word:token}はここでは前置詞（介詞）である。{Noun:core}を導いて{Case:tells}句を作り、述語の{Verb:word}にかかる',
    '{Word:token}在这里是介词：它引出{Noun:core}，{Case:tells}，整个短语修饰谓语{Verb:word}').
wording('say-preposition-after-verb',
    '{Word:token} is a preposition here: it follows the verb {Verb:word} and introduces {Noun:phrase}',
    '{Word:token}はここでは前置詞（介詞）である。動詞{Verb:word}の後に付いて、{Noun:phrase}を導く',
    '{Word:token}在这里是介词：它跟在动词{Verb:word}后面，引出{Noun:phrase}').
wording('say-modal-class',
    '{Word:token} is a modal (auxiliary) verb here, because the verb {Verb:word} follows it',
    '{Word:token}はここでは助動詞（能願動詞）である。後ろに動詞{Verb:word}が続いている',
    '{Word:token}在这里是能愿动词（助动词），因为后面跟着动词{Verb:word}').
wording('say-complement-class',
    '{Word:token} is a complement here: it follows the verb {Verb:word} and tells its result or direction',
    '{Word:token}はここでは補語である。動詞{Verb:word}の後に付いて、その結果や方向を表す',
    '{Word:token}在这里是补语：它跟在动词{Verb:word}后面，表示结果或趋向').
wording('say-measure-class',
    '{Word:token} is a measure word (classifier) here: it follows {Before:token} and gives the unit of the count',
    '{Word:token}はここでは量詞（助数詞）である。{Before:token}の後に付いて、数える単位を表す',
    '{Word:token}在这里是量词：它跟在{Before:token}后面，表示计数的单位').
wording('say-aspect-class',
    '{Word:token} is a particle here: it follows {Verb:token} and marks its aspect',
    '{Word:token}はここでは助詞である。{Verb:token}の後に付いて、アスペクトを表す',
    '{Word:token}在这里是助词：它跟在{Verb:token}后面，表示体貌').
wording('say-verb-before-marker',
    '{Word:token} is a verb here: it is a predicate, and {Marker:token} follows it as its marker or complement, which a noun cannot take',
    '{Word:token}はここでは動詞である。述語になっていて、名詞には付かない助詞・補語の{Marker:token}が後に続く',
    '{Word:token}在这里是动词：它作谓语，后面带着助词或补语{Marker:token}，名词不能这样用').
wording('say-verb-after-adverbial',
    '{Word:token} is a verb here: it follows {Before:token}, which calls for a verb, not a noun',
    '{Word:token}はここでは動詞である。直前の{Before:token}は、名詞ではなく動詞にかかる語である',
    '{Word:token}在这里是动词：它前面的{Before:token}要求后面是动词，而不是名词').
wording('say-only-verb',
    '{Word:token} is a verb here: no other verb follows for it to go with, so it is the predicate itself, with {Object:phrase} as its object',
    '{Word:token}はここでは動詞である。後ろにかかる動詞がないので、それ自体が述語になり、{Object:phrase}を目的語にとる',
    '{Word:token}在这里是动词：后面没有别的动词，它自己就是谓语，宾语是{Object:phrase}').
wording('say-verb-with-object',
    '{Word:token} is a verb here: it is a predicate, and {Object:phrase} is its object',
    '{Word:token}はここでは動詞である。述語になっていて、{Object:phrase}を目的語にとる',
    '{Word:token}在这里是动词：它作谓语，带宾语{Object:phrase}').
wording('say-verb-by-rule',
    '{Word:token} is a verb here: {Why}',
    '{Word:token}はここでは動詞である。{Why}',
    '{Word:token}在这里是动词：{Why}').
wording('say-noun-after-de',
    '{Word:token} is a noun here: it follows 的 and is modified by {Modifier:phrase}, as only a noun is',
    '{Word:token}はここでは名詞である。的の後にあって、{Modifier:phrase}の修飾を受けている',
    '{Word:token}在这里是名词：它在“的”后面，受{Modifier:phrase}修饰').
wording('say-noun-after-count',
    '{Word:token} is a noun here: it follows {Count:phrase}, which counts it or points at it',
    '{Word:token}はここでは名詞である。数量や指示を表す{Count:phrase}の後にある',
    '{Word:token}在这里是名词：它前面有表示数量或指示的{Count:phrase}').
wording('say-noun-by-rule',
    '{Word:token} is a noun here: {Why}',
    '{Word:token}はここでは名詞である。{Why}',
    '{Word:token}在这里是名词：{Why}').
wording('say-graded-adjective',
    '{Word:token} is an adjective here: it names a quality, and the adverb of degree {Adverb:token} grades it',
    '{Word:token}はここでは形容詞である。性質や状態を表し、程度副詞の{Adverb:token}を受けている',
    '{Word:token}在这里是形容词：它表示性质或状态，受程度副词{Adverb:token}修饰').
wording('say-adverb-class',
    '{Word:token} is an adverb here: it modifies the predicate {Verb:word}',
    '{Word:token}はここでは副詞である。述語の{Verb:word}を修飾している',
    '{Word:token}在这里是副词：它修饰谓语{Verb:word}').
wording('say-conjunction-class',
    '{Word:token} is a conjunction here: it joins {First:word} and {Second:word} as equals',
    '{Word:token}はここでは接続詞である。{First:word}と{Second:word}を対等に結んでいる',
    '{Word:token}在这里是连词：它连接并列的{First:word}和{Second:word}').
wording('say-given-class',
    '{Word:token} is {Class}: the input tagged it so',
    '{Word:token}は{Class}である。入力でそう指定されている',
    '{Word:token}是{Class}：输入时就是这样标注的').
wording('say-only-class',
    '{Word:token} is {Class}: that is its only class in the lexicon',
    '{Word:token}は{Class}である。辞書にある品詞はこれだけである',
    '{Word:token}是{Class}：词典里它只有这一个词性').
wording('say-usual-class',
    '{Word:token} is {Class} here: that is its commonest use, and nothing in the sentence points to another',
    '{Word:token}はここでは{Class}である。これが最も普通の用法で、ほかの品詞と見る手がかりは文中にない',
    '{Word:token}在这里是{Class}：这是它最常见的用法，句中没有别的迹象').
wording('say-guessed-class',
    '{Word:token} is taken for {Class}, as no rule settles its class',
    '{Word:token}は{Class}と見なされている。品詞を決める規則はない',
    '{Word:token}被当作{Class}，没有规则能确定它的词性').
wording('say-serves-as',
    'It serves as the {Relation:link} of {Verb:word}',
    '文中では{Verb:word}の{Relation:link}になっている',
    '它在句中作{Verb:word}的{Relation:link}').
wording('say-time-word',
    'A time word is a kind of noun: unlike an adverb, it can stand before the subject, or modify a noun with 的',
    '時間詞は名詞の一種で、副詞と違って主語の前に置いたり、的を付けて名詞を修飾したりできる',
    '时间词是名词的一类：跟副词不同，它可以放在主语前面，也可以带“的”修饰名词').
wording('say-class-ruled-out',
    'Elsewhere {Word:token} can be {Other}, but then it {Other:needs}',
    '{Word:token}には{Other}の用法もあるが、その場合は{Other:needs}',
    '{Word:token}在别处也可以作{Other}，但那时它{Other:needs}').
term('needs:n',
    'is a subject or an object, or follows 的 or a measure word',
    '主語や目的語になるか、的や量詞の後に来る',
    '作主语、宾语，或者跟在“的”、量词后面').
term('needs:v',
    'is itself a predicate, and may take a marker or an object',
    'それ自体が述語になり、助詞や目的語を伴う',
    '自己作谓语，可以带助词或宾语').
term('needs:a', 'describes something, and may take 很', '性質を述べ、很を受けられる', '描写性质，可以受“很”修饰').
term('needs:d', 'stands right before a predicate', '述語の直前に立つ', '直接放在谓语前面').
term('needs:p',
    'leads a noun that goes with another verb',
    '名詞を導いて、別の動詞にかかる',
    '引出名词，修饰另一个动词').
term('needs:q', 'follows a number or a pointing word', '数詞や指示詞の後に来る', '跟在数词或指示词后面').
term('needs:c', 'joins two equal phrases or clauses', '対等な句や節を結ぶ', '连接并列的短语或分句').
