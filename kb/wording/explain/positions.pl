% How rules/explain/positions.pl reads in English, Japanese and Chinese.

wording('say-misplaced-after',
    '{Word:phrase} stands after {Verb:word} here, but it {Case:tells}, and such a phrase normally goes before the verb',
    '{Word:phrase}はここでは{Verb:word}の後にあるが、{Case:tells}句は普通、動詞の前に置く',
    '{Word:phrase}在这里放在了{Verb:word}后面，但它{Case:tells}，这样的成分一般放在动词前面').
wording('say-misplaced-before',
    '{Word:phrase} stands before {Verb:word} here, but it {Case:tells}, and such a phrase normally goes after the verb',
    '{Word:phrase}はここでは{Verb:word}の前にあるが、{Case:tells}句は普通、動詞の後に置く',
    '{Word:phrase}在这里放在了{Verb:word}前面，但它{Case:tells}，这样的成分一般放在动词后面').
wording('say-late-negation',
    '{Word:word} stands after {Phrase:phrase} here, but it must go before the phrase with 把 or 被',
    '{Word:word}はここでは{Phrase:phrase}の後にあるが、把や被の句の前に置かなければならない',
    '{Word:word}在这里放在了{Phrase:phrase}后面，但它必须放在把字或被字短语前面').
wording('say-all-not',
    '{Adverb:word} comes before {Negation:word} because the earlier word has scope over the later: {Adverb:word}{Negation:word} denies it of every one ("none"), while {Negation:word}{Adverb:word} would mean "not all"',
    '{Adverb:word}は{Negation:word}の前にある。前の語が後の語に及ぶので、{Adverb:word}{Negation:word}は全部否定になり、{Negation:word}{Adverb:word}だと部分否定になる',
    '{Adverb:word}在{Negation:word}前面，前面的词管后面的词：{Adverb:word}{Negation:word}是全部否定，{Negation:word}{Adverb:word}就成了部分否定').
wording('say-not-all',
    '{Negation:word} comes before {Adverb:word} because it denies {Adverb:word} itself: the earlier word has scope over the later, so the other order would mean something else',
    '{Negation:word}が{Adverb:word}の前にあるのは、{Adverb:word}そのものを否定するからである（部分否定）。順序を逆にすると意味が変わる',
    '{Negation:word}在{Adverb:word}前面，否定的是{Adverb:word}本身（部分否定）；换了顺序意思就不同了').
wording('say-adverb-over-negation',
    '{Adverb:word} comes before {Negation:word}: the adverb speaks of the whole denied predicate, so it stands before the negation',
    '{Adverb:word}は{Negation:word}の前に置く。この副詞は否定された述語全体にかかるので、否定詞より先に来る',
    '{Adverb:word}放在{Negation:word}前面：这个副词修饰的是整个否定的谓语，所以要在否定词之前').
wording('say-before-ba',
    '{Word:phrase} comes before {Phrase:phrase}: a negation, a modal or an adverb covers the whole action, so it goes before the phrase with 把 or 被',
    '{Word:phrase}は{Phrase:phrase}の前に置く。否定詞・助動詞・副詞は動作全体にかかるので、把や被の前に来る',
    '{Word:phrase}放在{Phrase:phrase}前面：否定词、能愿动词和副词管的是整个动作，要放在“把”或“被”之前').
wording('say-object-fronted',
    'The object {Word:core} comes before the verb {Verb:word} because 把 moves it to the front, which leaves the place after the verb to what becomes of it',
    '目的語の{Word:core}は、把によって動詞{Verb:word}の前に出る。動詞の後ろには、それがどうなるかを述べる',
    '宾语{Word:core}由“把”提到动词{Verb:word}前面，动词后面留给它的结果或去向').
wording('say-setting-first',
    '{Word:phrase} {Case:tells}, and may stand before the subject {Subject:phrase} to set the scene, or right after it; either way it precedes the verb',
    '{Word:phrase}は{Case:tells}語で、場面を示すために主語の{Subject:phrase}の前にも、その直後にも置ける。どちらでも動詞の前に来る',
    '{Word:phrase}{Case:tells}，可以放在主语{Subject:phrase}前面交代背景，也可以紧跟主语；总之都在动词前面').
wording('say-place-of-existence',
    '{Word:phrase} comes first, before {Other:word}: a sentence of existence names the place, then the verb, then what is there',
    '{Word:phrase}が{Other:word}より先に来る。存現文は、場所、動詞、そこにあるものの順に述べる',
    '{Word:phrase}在{Other:word}前面：存现句先说处所，再说动词，最后说存在的事物').
wording('say-subject-first',
    '{Word:phrase} is the subject, and the subject comes before the verb and the phrases that go with it, so it precedes {Other:word}',
    '{Word:phrase}は主語で、主語は動詞やそれにかかる句より前に置くので、{Other:word}の前に来る',
    '{Word:phrase}是主语，主语放在动词及其状语前面，所以在{Other:word}之前').
wording('say-larger-time',
    '{Large:phrase} comes before {Small:phrase}: of two times, the larger unit comes first',
    '{Large:phrase}は{Small:phrase}の前に来る。時間は大きい単位から先に言う',
    '{Large:phrase}在{Small:phrase}前面：说时间要从大到小').
wording('say-two-adverbials',
    '{First:phrase} {One:tells} and {Second:phrase} {Other:tells}; before the verb, the {One} comes before the {Other}',
    '{First:phrase}は{One:tells}語、{Second:phrase}は{Other:tells}語である。動詞の前では、{One}を{Other}より先に置く',
    '{First:phrase}{One:tells}，{Second:phrase}{Other:tells}；在动词前面，{One}要放在{Other}之前').
wording('say-adverbials-reversed',
    '{First:phrase} stands before {Second:phrase} here. In the usual order the {Other} comes before the {One}',
    'ここでは{First:phrase}が{Second:phrase}の前にある。普通の語順では、{Other}を{One}より先に置く',
    '这里{First:phrase}在{Second:phrase}前面；一般的语序是{Other}在{One}之前').
wording('say-two-adverbs',
    '{First:phrase} comes before {Second:phrase}: of two adverbs, the one with the wider scope comes first',
    '{First:phrase}は{Second:phrase}の前に来る。副詞が並ぶときは、かかる範囲の広いものを先に置く',
    '{First:phrase}在{Second:phrase}前面：副词连用时，管的范围大的在前').
wording('say-place-reached',
    '{Word:reached} comes after the verb {Verb:word}, as its complement: it is the place where someone or something ends up or stays as a result, not just the scene of the action',
    '{Word:reached}は補語として動詞{Verb:word}の後に置く。動作の行われる場所ではなく、その結果として落ち着く場所（着点）を表すからである',
    '{Word:reached}作补语，放在动词{Verb:word}后面：它不是动作发生的场所，而是动作之后人或物所在的处所').
wording('say-scene-before-verb',
    '{Word:phrase} tells the place where the action happens, so it is an adverbial and goes before the verb {Verb:word}. Only a place that the action leads to follows the verb',
    '{Word:phrase}は動作の行われる場所を表す状語なので、動詞{Verb:word}の前に置く。動詞の後に置くのは、動作の結果として行き着く場所だけである',
    '{Word:phrase}表示动作发生的地点，是状语，要放在动词{Verb:word}前面；只有动作到达的处所才放在动词后面').
wording('say-pronoun-then-count',
    '{Word:phrase} comes before {Count:phrase}: a pronoun object stands right after the verb, before a duration or count, while a noun object would follow it',
    '{Word:phrase}は{Count:phrase}の前に来る。代名詞の目的語は動詞の直後に置き、時量や回数はその後になる。名詞の目的語なら数量の後に置く',
    '{Word:phrase}在{Count:phrase}前面：代词宾语紧跟动词，放在时量或动量之前；名词宾语才放在后面').
wording('say-count-then-noun',
    '{Count:phrase} {Extent:tells}, so it follows the verb {Verb:word} as a complement, and comes before the noun object {Word:phrase}. Only a pronoun object goes before it',
    '{Count:phrase}は{Extent:tells}補語なので、動詞{Verb:word}の後、名詞の目的語{Word:phrase}の前に置く。その前に来る目的語は代名詞だけである',
    '{Count:phrase}{Extent:tells}，是补语，放在动词{Verb:word}后面、名词宾语{Word:phrase}前面；只有代词宾语才放在它前面').
wording('say-margin-after',
    '{Count:phrase} tells by how much, so it is a complement and comes after the adjective {Verb:word}',
    '{Count:phrase}は差の大きさを表す補語なので、形容詞{Verb:word}の後に置く',
    '{Count:phrase}表示相差的量，是补语，要放在形容词{Verb:word}后面').
wording('say-count-after',
    '{Count:phrase} {Extent:tells}, so it is a complement and comes after {Verb:word}. Only a point in time goes before the verb',
    '{Count:phrase}は{Extent:tells}補語なので、{Verb:word}の後に置く。動詞の前に置くのは「いつ」を表す時点である',
    '{Count:phrase}{Extent:tells}，是补语，要放在{Verb:word}后面；表示时点的词才放在动词前面').
wording('say-person-then-thing',
    '{Person:phrase} comes before {Thing:phrase}: {Verb:word} takes two objects, the person first and then the thing',
    '{Person:phrase}は{Thing:phrase}の前に来る。{Verb:word}は目的語を二つとり、人を先に、物を後に置く',
    '{Person:phrase}在{Thing:phrase}前面：{Verb:word}带双宾语，指人的在前，指物的在后').
wording('say-partner-first',
    '{Word:phrase} comes before {Verb:word}: that verb is a liheci and already holds an object, so the other party goes in front with a preposition',
    '{Word:phrase}は{Verb:word}の前に置く。離合詞はすでに目的語を含むので、相手は前置詞を付けて前に出す',
    '{Word:phrase}放在{Verb:word}前面：离合词本身已含宾语，对方要用介词引到前面').
wording('say-phrase-with-preposition',
    '{Word:phrase} is a prepositional phrase that {Case:tells}. It is an adverbial, and in Chinese adverbials go before the verb, here {Verb:word}',
    '{Word:phrase}は{Case:tells}前置詞句（介詞句）である。中国語ではこうした状語を動詞の前に置くので、{Verb:word}の前に来る',
    '{Word:phrase}是介词短语，{Case:tells}，作状语；汉语的状语放在动词前面，所以在{Verb:word}之前').
wording('say-adverbial-first',
    '{Word:phrase} {Case:tells}. It is an adverbial, and in Chinese adverbials go before the verb, here {Verb:word}',
    '{Word:phrase}は{Case:tells}状語である。中国語では状語を動詞の前に置くので、{Verb:word}の前に来る',
    '{Word:phrase}{Case:tells}，作状语；汉语的状语放在动词前面，所以在{Verb:word}之前').
wording('say-negation-first',
    '{Word:word} comes before {Other:word}: a negation stands before all that it denies',
    '{Word:word}は{Other:word}の前に置く。否定詞は、否定する部分全体の前に来る',
    '{Word:word}放在{Other:word}前面：否定词要放在被否定的部分之前').
wording('say-order-of-events',
    '{Second:phrase} comes after {First:word}: verb phrases in series stand in the order in which things happen',
    '{Second:phrase}は{First:word}の後に来る。動詞句が連なるときは、起こる順に並べる',
    '{Second:phrase}在{First:word}后面：连用的动词短语按事情发生的先后排列').
wording('say-object-after',
    '{Word:phrase} is the object, and in Chinese the object comes after the verb, here {Verb:word}. That holds for a question word too',
    '{Word:phrase}は目的語で、中国語では目的語を動詞の後に置くので、{Verb:word}の後に来る。疑問詞でも同じである',
    '{Word:phrase}是宾语，汉语的宾语放在动词后面，所以在{Verb:word}之后；疑问词作宾语也一样').
wording('say-outcome-after',
    '{Word:reached} {Case:tells}, and what completes the verb or follows from it comes after the verb, here {Verb:word}',
    '{Word:reached}は{Case:tells}語で、動詞を補う語や動作の結果は動詞の後に置くので、{Verb:word}の後に来る',
    '{Word:reached}{Case:tells}；补充说明动词的成分放在动词后面，所以在{Verb:word}之后').
wording('say-marker-after',
    '{Word:word} comes right after {Verb:word}: it attaches to the verb, so nothing but a result may stand between them',
    '{Word:word}は{Verb:word}の直後に置く。動詞に付く語なので、間に入れるのは結果補語だけである',
    '{Word:word}紧跟在{Verb:word}后面：它附着在动词上，中间只能有结果补语').
wording('say-either-side',
    '{First:phrase} {One:tells} and stands before the verb {Verb:word}, while {Second:phrase} {Other:tells} and stands after it',
    '{First:phrase}は{One:tells}語で動詞{Verb:word}の前に、{Second:phrase}は{Other:tells}語でその後に来る',
    '{First:phrase}{One:tells}，在动词{Verb:word}前面；{Second:phrase}{Other:tells}，在动词后面').
wording('say-modifier-first',
    '{Word:phrase} comes before {Noun:word}: in Chinese whatever modifies a noun stands in front of it',
    '{Word:phrase}は{Noun:word}の前に来る。中国語では、名詞を修飾する語はすべてその前に置く',
    '{Word:phrase}在{Noun:word}前面：汉语里修饰名词的成分都放在名词之前').
wording('say-two-modifiers',
    '{First:phrase} and {Second:phrase} both modify {Noun:word}. The usual order is owner, pointer, count and then description',
    '{First:phrase}と{Second:phrase}はどちらも{Noun:word}を修飾する。普通は、所有者、指示、数量、性質の順に並べる',
    '{First:phrase}和{Second:phrase}都修饰{Noun:word}，一般按领属、指示、数量、性质的顺序排列').
wording('say-other-order',
    '{First:word} stands before {Second:word} in the clause of {Verb:word}; no rule speaks of just these two',
    '{Verb:word}の節では{First:word}が{Second:word}の前にある。この二語の順序だけを決める規則はない',
    '在{Verb:word}的分句里，{First:word}在{Second:word}前面；没有专门规定这两个词先后的规则').
wording('say-order-with-ba',
    'The order is {Verb:outline}. 把 brings the object before the verb, and what becomes of it follows the verb',
    '語順は{Verb:outline}である。把が目的語を動詞の前に出し、動詞の後でそれがどうなるかを述べる',
    '语序是{Verb:outline}。“把”将宾语提到动词前面，动词后面说明它的结果').
wording('say-marked-order',
    'The order is {Verb:outline}: {Why}',
    '語順は{Verb:outline}である。{Why}',
    '语序是{Verb:outline}：{Why}').
wording('say-basic-order',
    'The order is {Verb:outline}. Chinese puts the subject first, then adverbials such as time and place, then the verb, and complements and objects after it',
    '語順は{Verb:outline}である。中国語は主語の後、時間や場所などの状語を動詞の前に置き、補語と目的語を動詞の後に置く',
    '语序是{Verb:outline}。汉语先说主语，时间、地点等状语放在动词前面，补语和宾语放在动词后面').
