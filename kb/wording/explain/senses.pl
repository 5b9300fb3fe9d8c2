% How rules/explain/senses.pl reads in English, Japanese and Chinese.

wording('say-zai-locates',
    '{Verb} is 在 here: {Thing} is the topic, a definite thing already known, and the sentence tells where it is',
    '{Verb}はここでは在になる。{Thing}は主題で、すでに分かっている特定のものなので、その所在を述べる文である',
    '{Verb}在这里译作“在”：{Thing}是话题，是已知的特定事物，句子说的是它在哪儿').
wording('say-you-presents',
    '{Verb} is 有 here: the sentence starts from a place or an owner and tells what exists there, and {Thing} is new information',
    '{Verb}はここでは有になる。場所や持ち主から始めて、そこに何が存在するかを述べる文で、{Thing}は新しい情報である',
    '{Verb}在这里译作“有”：句子从处所或领有者说起，表示那儿存在什么，{Thing}是新信息').
wording('say-existence-rival',
    '{Rival:raw} {Rival:existence}',
    '{Rival:raw}は{Rival:existence}',
    '“{Rival:raw}”{Rival:existence}').
term('existence:有',
    'would introduce something new, with the place first',
    '場所を先に言って、新しいものの存在を述べるときに使う',
    '用于先说处所、引出新事物的句子').
term('existence:在',
    'would need a known thing as its subject, before the place',
    '特定のものを主語にして、その所在を述べるときに使う',
    '用于先说已知事物、再说它的处所的句子').
wording('say-sense-with-noun',
    '{Verb} is {Chinese:raw} here, because it goes with {Noun}: Chinese chooses the verb by the noun, and this noun takes {Chinese:raw}',
    '{Verb}はここでは{Chinese:raw}になる。中国語は名詞によって動詞を使い分け、{Noun}と組むときは{Chinese:raw}を使う',
    '{Verb}在这里译作{Chinese:raw}：汉语按名词选动词，跟{Noun}搭配要用{Chinese:raw}').
wording('say-sense-by-class',
    '{Verb} is {Chinese:raw} here, because it goes with {Noun}, which is {Class:one}: with such a noun Chinese uses {Chinese:raw}',
    '{Verb}はここでは{Chinese:raw}になる。{Noun}は{Class:one}に当たり、その種の名詞には{Chinese:raw}を使うからである',
    '{Verb}在这里译作{Chinese:raw}：{Noun}是{Class:one}，这类名词要跟{Chinese:raw}搭配').
wording('say-usual-sense-with-noun',
    '{Verb} is {Chinese:raw} here: that is its usual Chinese, and its object {Noun} ({Noun:word}) calls for no more special verb',
    '{Verb}はここでは{Chinese:raw}になる。これが普通の訳語で、目的語の{Noun}（{Noun:word}）には別の動詞を使う理由がない',
    '{Verb}在这里译作{Chinese:raw}：这是它通常的译法，宾语{Noun}（{Noun:word}）不要求别的动词').
wording('say-absorbed-noun',
    '{Word} has no Chinese of its own here: with {Verb} it makes the one expression {Chinese:raw}',
    '{Word}は単独では訳さない。{Verb}と合わせて{Chinese:raw}という一つの表現になる',
    '{Word}不单独翻译：它和{Verb}合起来译作{Chinese:raw}').
wording('say-no-copula',
    '{Verb} has no Chinese here: an age, a time or a price is a predicate by itself, without 是',
    '{Verb}はここでは訳さない。年齢・時刻・値段などは、是がなくてもそのまま述語になる',
    '{Verb}在这里不用译出：年龄、时间、价钱等可以直接作谓语，不用“是”').
wording('say-usual-sense',
    '{Word} is {Chinese:raw}: that is its usual Chinese in the lexicon, and no rule picks another here',
    '{Word}は{Chinese:raw}と訳す。辞書にある普通の訳語で、この文で別の訳を選ぶ規則はない',
    '{Word}译作{Chinese:raw}：这是词典里通常的译法，这里没有规则选别的词').
wording('say-sense-by-rule',
    '{Word} is {Chinese:raw} here: {Why}',
    '{Word}はここでは{Chinese:raw}と訳す。{Why}',
    '{Word}在这里译作{Chinese:raw}：{Why}').
wording('say-not-translated',
    '{Word} was not translated: the lexicon has no Chinese for it, or no rule found it a place',
    '{Word}は訳せなかった。辞書に訳語がないか、文中の位置を決める規則がない',
    '{Word}没有译出来：词典里没有对应的汉语，或者没有规则能安排它的位置').
wording('say-rival-needs-noun',
    '{Rival:raw} is used with {Class:all+}, not with {Noun}',
    '{Rival:raw}は{Class:all+}に使う語で、{Noun}には合わない',
    '{Rival:raw}用于{Class:all+}，不跟{Noun}搭配').
wording('say-rival-lacks-noun',
    '{Rival:raw} renders {Verb} only together with {Noun:all+}, which the sentence lacks',
    '{Rival:raw}は{Verb}が{Noun:all+}と組むときだけの訳で、この文にはそれがない',
    '{Rival:raw}只用于{Verb}跟{Noun:all+}连用的情况，句中没有这样的词').
wording('say-rival-elsewhere',
    '{Rival:raw} is the general word for {Verb}: the lexicon lists it for {Class:all+}, and {Noun} is none of those',
    '{Rival:raw}は{Verb}の一般的な訳で、辞書では{Class:all+}に使うとされるが、{Noun}はそれに当たらない',
    '{Rival:raw}是{Verb}的一般译法：词典里它用于{Class:all+}，{Noun}不属于这一类').
wording('say-rival-too-general',
    '{Rival:raw} is the general word for {Verb}, but the lexicon prefers a verb of its own for {Noun}',
    '{Rival:raw}は{Verb}の一般的な訳だが、辞書は{Noun}には専用の動詞を優先する',
    '{Rival:raw}是{Verb}的一般译法，但词典给{Noun}配了专门的动词，所以优先用那个').
wording('say-rival-less-usual',
    'The lexicon has {Rival:raw} for {Verb} too, but it is less usual, or fits these words less closely',
    '辞書には{Verb}の訳として{Rival:raw}もあるが、あまり一般的でないか、この文の語との結びつきが弱い',
    '词典里{Verb}也可以译作{Rival:raw}，但不那么常用，或者跟这句话里的词不那么贴切').
wording('say-rival-of-other-word',
    'The lexicon does not give {Rival:raw} for {Word}: {Rival:raw} stands for {Japanese:raw+}',
    '辞書では{Word}を{Rival:raw}とは訳さない。{Rival:raw}は「{Japanese:raw+}」に当たる語である',
    '词典里{Word}不译作{Rival:raw}；{Rival:raw}对应的是“{Japanese:raw+}”').
wording('say-false-friend',
    'The same characters in Chinese, {Twin:raw}, mean {Japanese:raw+}',
    '同じ漢字の中国語{Twin:raw}は「{Japanese:raw+}」という意味である',
    '汉字相同的汉语词“{Twin:raw}”相当于日语的“{Japanese:raw+}”').
wording('say-sense-in-words',
    'The sense here is "{English:raw}"',
    'ここでの意味は、英語の「{English:raw}」に当たる',
    '这里的意思是“{Paraphrase:raw}”').
