% How rules/explain/japanese_words.pl reads in English, Japanese and Chinese.

wording('say-ja-by-noun',
    '{Verb:word} is {Japanese:raw} here, because it goes with {Noun:word}: Japanese chooses the verb by the noun, and {Name:raw} takes {Japanese:raw}',
    '{Verb:word}はここでは「{Japanese:raw}」と訳す。{Noun:word}と組み合わさっており、日本語では「{Name:raw}」に「{Japanese:raw}」を使う',
    '{Verb:word}在这里译作“{Japanese:raw}”：它跟{Noun:word}搭配，日语里“{Name:raw}”要用“{Japanese:raw}”').
wording('say-ja-by-class',
    '{Verb:word} is {Japanese:raw} here, because it goes with {Noun:word}, which is {Class:one}: with such a noun Japanese uses {Japanese:raw}',
    '{Verb:word}はここでは「{Japanese:raw}」と訳す。組み合わさる{Noun:word}は{Class:one}に当たり、日本語ではその種の名詞に「{Japanese:raw}」を使う',
    '{Verb:word}在这里译作“{Japanese:raw}”：跟它搭配的{Noun:word}是{Class:one}，日语里这类名词要用“{Japanese:raw}”').
wording('say-ja-whole-phrase',
    '{Verb:word} is {Japanese:raw}: the verb {Head:raw} and its object {Tail:raw} make one fixed expression, which is translated as a whole',
    '{Verb:word}は「{Japanese:raw}」と訳す。動詞の{Head:raw}と目的語の{Tail:raw}の決まった組み合わせなので、全体をまとめて訳す',
    '{Verb:word}译作“{Japanese:raw}”：动词{Head:raw}和宾语{Tail:raw}是固定搭配，作为一个整体来翻译').
wording('say-ja-by-halves',
    'The {Head:raw} of {Verb:word} is {Japanese:raw} here, because it goes with {Tail:raw}: Japanese chooses the verb by its object',
    '{Verb:word}の{Head:raw}は、ここでは「{Japanese:raw}」と訳す。目的語が{Tail:raw}で、日本語は目的語に合わせて動詞を選ぶからである',
    '{Verb:word}的{Head:raw}在这里译作“{Japanese:raw}”：它的宾语是{Tail:raw}，日语按宾语选动词').
wording('say-ja-of-being',
    '{Verb:word} is {Japanese:raw} here, because of {Noun:word}: Japanese uses いる for people and animals, ある for things, and 持つ for things that one owns',
    '{Verb:word}はここでは「{Japanese:raw}」と訳す。{Noun:word}についての文で、日本語は人や動物に「いる」、物に「ある」、所有物に「持つ」を使う',
    '{Verb:word}在这里译作“{Japanese:raw}”：说的是{Noun:word}，日语里人和动物用“いる”，事物用“ある”，拥有的东西用“持つ”').
wording('say-ja-usual',
    '{Word:word} is {Japanese:raw}: that is its usual Japanese in the lexicon, and no rule picks another here',
    '{Word:word}は「{Japanese:raw}」と訳す。辞書にある普通の訳語で、この文で別の訳を選ぶ規則はない',
    '{Word:word}译作“{Japanese:raw}”：这是词典里通常的译法，这里没有规则选别的词').
wording('say-ja-by-rule',
    '{Word:word} is {Japanese:raw} here: {Why}',
    '{Word:word}はここでは「{Japanese:raw}」と訳す。{Why}',
    '{Word:word}在这里译作“{Japanese:raw}”：{Why}').
wording('say-ja-untranslated',
    '{Word:word} was not translated: the lexicon has no Japanese for it, or no rule found it a place',
    '{Word:word}は訳せなかった。辞書に訳語がないか、文中の位置を決める規則がない',
    '{Word:word}没有译出来：词典里没有对应的日语，或者没有规则能安排它的位置').
wording('say-ja-rival-class',
    '{Rival:raw} renders {Verb:word} with {Class:all+}, which does not cover {Noun:word}',
    '「{Rival:raw}」は{Class:all+}についての{Verb:word}の訳で、{Noun:word}には合わない',
    '“{Rival:raw}”用于{Verb:word}跟{Class:all+}搭配的情况，不适合{Noun:word}').
wording('say-ja-rival-general',
    '{Rival:raw} is the general word for {Verb:word}, and gives way where the noun has a verb of its own, as {Noun:word} has',
    '「{Rival:raw}」は{Verb:word}の一般的な訳だが、{Noun:word}のように決まった動詞がある名詞には使わない',
    '“{Rival:raw}”是{Verb:word}的一般译法，但{Noun:word}有专门搭配的动词，所以不用它').
wording('say-ja-rival-less-usual',
    'The lexicon has {Rival:raw} for {Verb:word} too, but ranks it lower for these words; the rules cannot tell that it is wrong',
    '辞書には{Verb:word}の訳として「{Rival:raw}」もあるが、この文では優先度が低い。誤りとまでは判断できない',
    '词典里{Verb:word}也可以译作“{Rival:raw}”，只是在这句话里排得靠后；规则不能断定它不对').
wording('say-ja-rival-of-other-word',
    'The lexicon does not give {Rival:raw} for {Word:word}: {Rival:raw} stands for {Chinese:raw}',
    '辞書では{Word:word}を「{Rival:raw}」とは訳さない。「{Rival:raw}」は{Chinese:raw}に当たる語である',
    '词典里{Word:word}不译作“{Rival:raw}”；“{Rival:raw}”对应的是{Chinese:raw}').
wording('say-causative-meaning',
    '{Word:word} is causative here: it means "tell, let or make someone" do {Next:word}, and in Japanese it becomes the ending させる',
    '{Word:word}はここでは使役を表す。相手に{Next:word}を「させる」「するように言う」という意味である',
    '{Word:word}在这里表示使令，意思是“让、吩咐”别人去{Next:word}，日语用“させる”').
wording('say-usual-meaning',
    '{Word:word} most often means "{English:raw}", in Japanese {Japanese:raw}; no word here shows the rules which sense is meant',
    '{Word:word}の最も普通の意味は「{Japanese:raw}」である。どの意味かを決める手がかりは、規則には見つからない',
    '{Word:word}最常用的意思是“{Paraphrase:raw}”，日语是“{Japanese:raw}”；规则在句中找不到能确定义项的线索').
wording('say-verb-meaning',
    '{Word:word} means "{English:raw}" here; in Japanese, {Japanese:raw}',
    '{Word:word}はここでは「{Japanese:raw}」という意味である',
    '{Word:word}在这里的意思是“{Paraphrase:raw}”，日语是“{Japanese:raw}”').
wording('say-glossed-meaning',
    '{Word:word} means "{English:raw}" here; in Japanese, {Japanese:raw}',
    '{Word:word}はここでは「{Japanese:raw}」という意味である',
    '{Word:word}在这里的意思相当于日语的“{Japanese:raw}”、英语的“{English:raw}”').
wording('say-japanese-meaning',
    '{Word:word} is {Japanese:raw} in Japanese here; the lexicon has no English for this sense',
    '{Word:word}はここでは「{Japanese:raw}」という意味である',
    '{Word:word}在这里的意思相当于日语的“{Japanese:raw}”').
wording('say-meaning-with-object',
    'It has other senses; this one was chosen for its object, {Noun:word}',
    'ほかの意味もあるが、目的語の{Noun:word}からこの意味を選んだ',
    '它还有别的意思，这里是根据宾语{Noun:word}选的').
wording('say-meaning-by-default',
    'It can also mean: {English:raw+}',
    'ほかに「{Japanese:raw+}」の意味もある',
    '它还可以表示：{Paraphrase:raw+}').
wording('say-other-noun-senses',
    'In Japanese it can also be {Japanese:raw+}',
    '「{Japanese:raw+}」に当たることもある',
    '日语里也可以是“{Japanese:raw+}”').
wording('say-meaning-of-half',
    'By itself, {Second:token} means "{English:raw}"',
    '{Second:token}は単独では「{Japanese:raw}」という意味である',
    '{Second:token}单用时相当于日语的“{Japanese:raw}”').
wording('say-meaning-of-whole',
    '{First:token} and {Second:token} are the two halves of the separable verb {Word}',
    '{First:token}と{Second:token}は離合詞{Word}の前半と後半である',
    '{First:token}和{Second:token}是离合词{Word}的两半').
