% How rules/explain/function_words.pl reads in English, Japanese and Chinese.

wording('say-de-of-focus',
    '{Word:token} closes the frame with 是 round {Verb:word}: the event is known, and the sentence stresses when, where or how it happened',
    'この{Word:token}は是と呼応して{Verb:word}を挟む。すでに起きた出来事について、いつ・どこで・どのように行われたかを強調する',
    '这个{Word:token}和“是”配合，把{Verb:word}夹在中间：事情已经发生，强调的是时间、地点或方式').
wording('say-de-of-clause',
    '{Word:token} turns {Verb:core} into an attribute that modifies the noun {Noun:word}',
    '{Word:token}は{Verb:core}を定語（連体修飾語）にして、名詞の{Noun:word}を修飾させる',
    '{Word:token}是结构助词，使{Verb:core}成为定语，修饰名词{Noun:word}').
wording('say-de-of-owner',
    '{Word:token} joins {Owner:core} to the noun {Noun:word} that it modifies: it tells whose, or of what kind',
    '{Word:token}は{Owner:core}を名詞の{Noun:word}につなぎ、所有や所属、性質を表す。日本語の「の」に当たる',
    '{Word:token}是结构助词，连接定语{Owner:core}和名词{Noun:word}，表示领属或性质').
wording('say-de-without-noun',
    '{Word:token} has no noun after it: with {Head:core} it stands for the thing meant, as "the one" does',
    'この{Word:token}の後には名詞がない。{Head:core}と合わせて「のもの」という名詞相当の句を作る',
    '这个{Word:token}后面没有名词：它和{Head:core}组成“的”字短语，代替所指的事物').
wording('say-de-of-complement',
    '{Word:token} follows the verb or adjective {Verb:word} and introduces the complement {State:core}, which tells how, or to what degree',
    '{Word:token}は述語の{Verb:word}の後に付き、様態や程度を表す補語の{State:core}を導く',
    '{Word:token}用在谓语{Verb:word}后面，引出表示情态或程度的补语{State:core}').
wording('say-de-of-potential',
    '{Word:token} stands between {Verb:word} and its result {Result:word} and makes a potential complement: 得 says that the result can be reached, and 不 that it cannot',
    '{Word:token}は{Verb:word}と結果の{Result:word}の間に入って可能補語を作る。得なら「できる」、不なら「できない」の意味になる',
    '{Word:token}插在{Verb:word}和结果{Result:word}中间，构成可能补语：“得”表示能做到，“不”表示做不到').
wording('say-de-of-manner',
    '{Word:token} turns {Manner:core} into an adverbial of manner that modifies the verb {Verb:word}',
    '{Word:token}は{Manner:core}を様子を表す状語（連用修飾語）にして、動詞の{Verb:word}を修飾させる',
    '{Word:token}是结构助词，使{Manner:core}成为状语，修饰动词{Verb:word}').
wording('say-de-needed',
    'It cannot be left out: a verb or a longer adjective phrase needs 的 to modify a noun, or {Noun:word} would be read as its object or a new subject',
    'これは省けない。動詞や長い形容詞句が名詞を修飾するには的が必要で、ないと{Noun:word}との修飾関係が分からなくなる',
    '它不能省略：动词或较长的形容词短语修饰名词时必须用“的”，否则看不出它是{Noun:word}的定语').
wording('say-de-optional',
    'It may be left out here: a pronoun needs no 的 before a relative or a group that one belongs to, such as {Noun:word}',
    'ここでは省いてもよい。人称代名詞の後に{Noun:word}のような親族や所属先が来るときは、的は要らない',
    '这里可以省略：人称代词后面是{Noun:word}这样的亲属或所属单位时，可以不用“的”').
wording('say-lian-dou',
    '{Word:token} and {Adverb:token} make a frame that means "even": it picks out {From-To} as an extreme case, and implies the rest',
    '{Word:token}と{Adverb:token}は呼応して「さえ」の意味を表す。{From-To}を極端な例として挙げ、ほかは言うまでもないことを示す',
    '{Word:token}和{Adverb:token}配合表示“甚至”：把{From-To}作为极端的例子，别的就不用说了').
wording('say-yi-jiu',
    '{One:token} and {Word:token} make a frame that means "as soon as": what follows {Word:token} comes right upon {Verb:token}',
    '{One:token}と{Word:token}は呼応して「するとすぐ」の意味を表す。{Verb:token}に続いて、すぐに{Word:token}の後のことが起こる',
    '{One:token}和{Word:token}配合，表示两件事紧接着发生：{Verb:token}之后马上就有后面的事').
wording('say-ma',
    '{Word:token} is a question particle: at the end of a statement it makes a yes-no question, with no change of word order',
    '{Word:token}は疑問の語気助詞である。平叙文の文末に付けて、語順を変えずに「はい・いいえ」で答える疑問文を作る',
    '{Word:token}是疑问语气词：放在陈述句末尾，不改变语序就构成是非问句').
wording('say-ne-of-ellipsis',
    '{Word:token} after {Head:word} makes a short question, "and what about it?", with the rest understood from what went before',
    '{Head:word}の後の{Word:token}は、「は？」と尋ねる省略疑問文を作る。尋ねる内容は前の文脈で分かる',
    '{Word:token}放在{Head:word}后面构成省略问句，问的内容由上文可知').
wording('say-ne-of-question',
    '{Word:token} softens a question that is a question without it, as "I wonder" does',
    '{Word:token}は語気助詞で、それがなくても成り立つ疑問文の調子を和らげる',
    '{Word:token}是语气词，用在本身已是疑问句的句子末尾，使语气缓和').
wording('say-ne-of-progress',
    '{Word:token} is a sentence particle: it points out that {Verb:word} is going on, or is still so',
    '{Word:token}は語気助詞で、{Verb:word}という動作や状態がいま続いていることを相手に示す',
    '{Word:token}是语气词，提醒对方{Verb:word}的动作或状态正在持续').
wording('say-ba-of-suggestion',
    '{Word:token} is a sentence particle of suggestion: it makes {Verb:word} a proposal or a mild request',
    '{Word:token}は文末の語気助詞で、{Verb:word}を「しましょう」という勧誘・提案や、軽い命令にする',
    '{Word:token}是句末语气词，使{Verb:word}带上建议或商量的语气').
wording('say-ba-of-guess',
    '{Word:token} is a sentence particle of supposition: the speaker guesses, and asks for agreement',
    '{Word:token}は文末の語気助詞で、「でしょう」という推量や確認を表す',
    '{Word:token}是句末语气词，表示推测，希望对方确认').
wording('say-weak-hen',
    '{Word:token} fills the place before the adjective {Verb:word}. Unless it is stressed it hardly means "very": a bare adjective would imply a contrast',
    '{Word:token}は形容詞{Verb:word}の前に置く副詞で、強く読まなければ「とても」の意味はほとんどない。形容詞だけだと対比の意味になる',
    '{Word:token}放在形容词{Verb:word}前面，不重读时程度义很弱；形容词单独作谓语会带上对比的意思').
wording('say-hui-of-skill',
    '{Word:token} is a modal that means "can" here, of a learned skill: to know how to do {Verb:word}',
    '{Word:token}はここでは助動詞で、練習して身に付けた技能として{Verb:word}が「できる」という意味である',
    '{Word:token}在这里是能愿动词，表示通过学习掌握了{Verb:word}这种技能').
wording('say-jiu-early',
    '{Word:token} means "as early as" here: after the time {Time:phrase}, it says that {Verb:word} comes sooner than expected',
    '{Word:token}はここでは「もう、早くも」という意味である。時間を表す{Time:phrase}の後で、{Verb:word}が予想より早いことを表す',
    '{Word:token}在这里表示“早”：它在时间词语{Time:phrase}后面，说明{Verb:word}比预想的早').
wording('say-cai-late',
    '{Word:token} means "not until" here: after the time {Time:phrase}, it says that {Verb:word} comes later than expected',
    '{Word:token}はここでは「やっと」という意味である。時間を表す{Time:phrase}の後で、{Verb:word}が予想より遅いことを表す',
    '{Word:token}在这里表示“晚”：它在时间词语{Time:phrase}后面，说明{Verb:word}比预想的晚').
wording('say-any-at-all',
    '{Word:token} asks nothing here: before {Adverb:token} a question word means "any" or "every", with no exception',
    '{Word:token}はここでは疑問を表さない。{Adverb:token}の前の疑問詞は「何でも、誰でも」のように、例外がないことを表す',
    '{Word:token}在这里不表示疑问：疑问词在{Adverb:token}前面表示任指，即没有例外').
wording('say-dou-already',
    '{Word:token} means "already" here, not "all": with {Marker:token} round a time or an amount, it finds that late or much',
    '{Word:token}はここでは「みな」ではなく「もう」という意味である。{Marker:token}とともに時刻や数量を挟み、遅い・多いという気持ちを表す',
    '{Word:token}在这里表示“已经”，不是“全部”：它和{Marker:token}配合，强调时间晚或数量大').
wording('say-hao-exclaims',
    '{Word:token} means "so" or "how" here, not "good": before the adjective {Verb:word} it exclaims at the degree',
    '{Word:token}はここでは「よい」ではなく「なんて、とても」という意味である。形容詞{Verb:word}の前で、程度への感嘆を表す',
    '{Word:token}在这里是程度副词，意思是“多么、真”：它在形容词{Verb:word}前面，表示感叹').
wording('say-zenme-why',
    '{Word:token} means "why" or "how come" here, not "how": it stands before the negation {Negation:word}, and shows surprise',
    '{Word:token}はここでは方法ではなく、「どうして」と理由を尋ねる。否定の{Negation:word}の前にあり、意外な気持ちを表す',
    '{Word:token}在这里问原因，不问方式：它在否定词{Negation:word}前面，带有意外的语气').
wording('say-tone-particle',
    'It may be left out: the sentence then says the same, in a plainer tone',
    '省いてもよい。内容は変わらず、口調が素っ気なくなるだけである',
    '它可以省略：意思不变，只是语气平淡一些').
wording('say-bei',
    '{Word:token} makes the sentence passive: the subject undergoes {Verb:word}, and {Noun:core} is the doer',
    '{Word:token}は受身を表す。主語は{Verb:word}という動作を受ける側で、{Noun:core}が動作主である',
    '{Word:token}表示被动：主语是{Verb:word}的承受者，{Noun:core}是施事').
wording('say-preposition-use',
    '{Word:word} is a preposition that means {English:raw}. Here {Noun:phrase} {Case:tells}, and goes with {Verb:word}',
    '{Word:word}は前置詞で、{Japanese:raw}という意味である。ここでは{Noun:phrase}が{Case:tells}句として{Verb:word}にかかる',
    '{Word:word}是介词，意思是{Chinese:raw}。这里{Noun:phrase}{Case:tells}，修饰{Verb:word}').
wording('say-joined-preposition',
    '{Word:word} is a preposition that has joined the verb {Verb:word}: it introduces {Noun:phrase}, which {Case:reached}',
    '{Word:word}は動詞{Verb:word}の後に付く前置詞で、{Noun:phrase}を導き、{Case:reached}',
    '{Word:word}是跟在动词{Verb:word}后面的介词，引出{Noun:phrase}，{Case:reached}').
wording('say-zai-before-time',
    'It may be left out here, as a time such as {Noun:core} can stand before the verb by itself',
    'ここでは省いてもよい。{Noun:core}のような時を表す語は、そのまま動詞の前に置ける',
    '这里可以省略：{Noun:core}这样的时间词语可以直接放在动词前面').
wording('say-preposition-needed',
    'It cannot be left out: only {Word:word} shows what part its noun plays',
    'これは省けない。後ろの名詞の役割を示すのは{Word:word}だけである',
    '它不能省略：后面名词的作用全靠{Word:word}来表示').
wording('say-position-word-use',
    '{Word:leaf} is a word of position: it makes a place of {Noun:phrase}, and tells where on or by it',
    '{Word:leaf}は方位詞で、{Noun:phrase}を場所を表す語にし、その位置を示す',
    '{Word:leaf}是方位词：它使{Noun:phrase}成为处所，并指明方位').
wording('say-place-needs-no-position',
    '{Noun:word} is the name of a place, so it takes no 里; only a thing or a room needs one',
    '{Noun:word}は地名なので里は付けない。里が要るのは、物や部屋などを表す名詞である',
    '{Noun:word}是地名，后面不加“里”；表示事物或房间的名词才需要').
wording('say-position-word-needed',
    'It cannot be left out: {Noun:word} names a thing, not a place',
    'これは省けない。{Noun:word}は物の名前で、それだけでは場所を表さない',
    '它不能省略：{Noun:word}是事物，本身不表示处所').
wording('say-listed-use',
    '{Word:leaf} is {Category:category} here, and as such it means {English:raw}',
    '{Word:leaf}はここでは{Category:category}で、{Japanese:raw}という意味である',
    '{Word:leaf}在这里是{Category:category}，意思是{Chinese:raw}').
wording('say-no-hen-in-comparison',
    '{Verb:word} takes no 很: the comparison itself gives the degree. 更 or 还 may stand there, and an amount follows the adjective',
    '{Verb:word}に很は付けない。比較そのものが程度を表すからである。更や还は使え、差の量は形容詞の後に置く',
    '{Verb:word}前面不用“很”：比较本身已经说明了程度。这里可以用“更”“还”，相差的量放在形容词后面').
wording('say-asks-already',
    'The clause of {Verb:word} is a question already, by its question word or its form, so it takes no 吗, which is for plain yes-no questions',
    '{Verb:word}の節は、疑問詞や文の形ですでに疑問文になっているので、吗は付けない。吗は「はい・いいえ」を尋ねる文だけに使う',
    '{Verb:word}所在的分句靠疑问词或句式已经是问句，所以不加“吗”；“吗”只用于一般的是非问句').
wording('say-to-ask',
    'The clause of {Verb:word} is a statement. 吗 at its end would make a yes-no question, with no change of word order',
    '{Verb:word}の節は平叙文である。文末に吗を付ければ、語順を変えずに疑問文になる',
    '{Verb:word}所在的分句是陈述句。句末加上“吗”，不改变语序就成了是非问句').
wording('say-shi-links',
    '是 is the verb "to be": it links the subject to a noun that says what it is',
    '是は「である」に当たる動詞で、主語と、それが何であるかを示す名詞とを結ぶ',
    '“是”是判断动词，连接主语和说明它是什么的名词').
wording('say-no-shi',
    '是 links two nouns; before an adjective it would only add emphasis',
    '是は名詞と名詞を結ぶ語で、形容詞の前に置くと強調の意味になる',
    '“是”用来连接两个名词；放在形容词前面就成了强调').
wording('say-other-meaning',
    '{Rival:raw} means {English:raw}',
    '{Rival:raw}は{Japanese:raw}という意味である',
    '{Rival:raw}的意思是{Chinese:raw}').
term('job:的', 'joins a modifier to the noun after it', '修飾語を後ろの名詞につなぐ語である', '用在定语和名词之间').
term('job:得',
    'follows a verb or adjective and introduces its complement',
    '動詞や形容詞の後で補語を導く語である',
    '用在动词或形容词后面，引出补语').
term('job:地', 'joins an adverbial to the verb after it', '状語を後ろの動詞につなぐ語である', '用在状语和动词之间').
term('job:吗', 'asks a plain yes-no question', '「はい・いいえ」を尋ねる疑問を表す', '表示一般的是非疑问').
term('job:吧',
    'makes a suggestion, or a guess that asks for agreement',
    '勧誘や、確認を求める推量を表す',
    '表示建议，或希望对方确认的推测').
term('job:呢',
    'asks "what about?", or softens a question that has a question word',
    '省略疑問や、疑問詞疑問文を和らげる働きをもつ',
    '用于省略问句，或使特指问句的语气缓和').
term('without:吗',
    'it would be a statement, unless the voice rises',
    '上昇調で言わないかぎり平叙文になる',
    '除非用升调，否则就成了陈述句').
term('without:吧', 'it would be a flat statement or order', '言い切りや命令の調子になる', '就成了直接的陈述或命令').
term('without:呢',
    'the tone would be blunter, and a question of one noun would be no question',
    '調子がきつくなり、名詞だけの文は疑問文でなくなる',
    '语气会生硬，单个名词也不成问句了').
term('without:很',
    'the adjective would imply a contrast with something else',
    'ほかと比べている意味合いが出る',
    '就带上了跟别的事物对比的意思').
term('without:的',
    'the two words would have to read as one compound, which an owner and a thing seldom do',
    '二語が一つの複合語に聞こえる。所有関係では普通は省かない',
    '两个词就像一个复合词了；表示领属时一般不省略').
term('without:地',
    'a doubled adjective such as 慢慢, and some others, can still modify the verb, but most cannot',
    '慢慢のような重ね型や一部の形容詞はそのまま動詞を修飾できるが、多くの形容詞はできない',
    '“慢慢”这样的重叠式和部分形容词仍能修饰动词，多数形容词则不行').
term('without:得',
    'nothing would join the complement to the verb',
    '補語を動詞につなぐものがなくなる',
    '补语就无法跟动词连接').
term('category:adv', 'an adverb', '副詞', '副词').
term('category:aux', 'a modal verb', '助動詞', '能愿动词').
term('category:p', 'a preposition', '前置詞', '介词').
term('category:link', 'a conjunction', '接続詞', '连词').
term('category:conj', 'a conjunction', '接続詞', '连词').
term('category:fin', 'a sentence particle', '語気助詞', '语气词').
term('category:comp', 'a complement', '補語', '补语').
term('category:pron', 'a pronoun', '代名詞', '代词').
term('category:det', 'a pointing word', '指示詞', '指示词').
term('category:loc', 'a word of position', '方位詞', '方位词').
term('category:suf', 'a suffix', '接尾辞', '后缀').
term('category:amount', 'a word of amount', '数量を表す語', '数量词').
term('category:closer', 'a word of time', '時を表す語', '时间词').
