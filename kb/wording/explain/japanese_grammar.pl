% How rules/explain/japanese_grammar.pl reads in English, Japanese and Chinese.

wording('say-ja-also',
    '{Word:output} takes も: it renders 也 or 都, and Japanese says "too" with a particle on the noun',
    '「{Word:output}」には「も」が付く。也や都に当たり、日本語ではこれを名詞に付く助詞で表す',
    '“{Word:output}”后面用“も”：它对应“也”或“都”，日语用名词后的助词来表示').
wording('say-ja-particle-for-preposition',
    '{Word:output} takes {Particle:raw}, which renders {Text}: {Word:phrase} {Case:tells}, and with {Verb:output} Japanese marks that with {Particle:raw}',
    '「{Word:output}」には「{Particle:raw}」が付く。{Text}に当たる助詞で、{Word:phrase}は{Case:tells}句であり、「{Verb:output}」はそれを「{Particle:raw}」で示す',
    '“{Word:output}”后面用助词“{Particle:raw}”，它对应{Text}：{Word:phrase}{Case:tells}，日语的“{Verb:output}”用“{Particle:raw}”来标记').
wording('say-ja-particle-of-verb',
    '{Word:output} takes {Particle:raw}: it is the object of {Verb:word}, and the Japanese predicate {Verb:output} marks its {Case:slot} with the particle {Particle:raw}',
    '「{Word:output}」には「{Particle:raw}」が付く。中国語では{Verb:word}の目的語で、日本語の「{Verb:output}」はその{Case:slot}を助詞「{Particle:raw}」で示す',
    '“{Word:output}”后面用“{Particle:raw}”：它是{Verb:word}的宾语，日语的“{Verb:output}”要求用助词“{Particle:raw}”标记{Case:slot}').
term('slot:patient', 'object', '対象', '对象').
term('slot:recipient', 'recipient', '相手', '接受者').
wording('say-ja-topic',
    '{Word:output} takes は: it is the subject or topic of the main clause, what the sentence is about',
    '「{Word:output}」には「は」が付く。主節の主語・主題で、この文が何について述べるかを示す',
    '“{Word:output}”后面用“は”：它是主句的主语或话题，表示句子说的是谁或什么').
wording('say-ja-subject',
    '{Word:output} takes が: it is the subject of {Verb:output}, but no topic. So is a subject that is new, asked for, or inside another clause',
    '「{Word:output}」には「が」が付く。「{Verb:output}」の主語だが主題ではない。新しい情報や疑問詞、従属節の主語には「が」を使う',
    '“{Word:output}”后面用“が”：它是“{Verb:output}”的主语，但不是话题。新信息、疑问词和从句里的主语都用“が”').
wording('say-ja-what-exists',
    '{Word:output} takes が: in Chinese it follows {Verb:word}, but it is what exists or appears, and so the subject of {Verb:output}',
    '「{Word:output}」には「が」が付く。中国語では{Verb:word}の後にあるが、存在・出現するものなので「{Verb:output}」の主語になる',
    '“{Word:output}”后面用“が”：汉语里它在{Verb:word}后面，但它是存在或出现的事物，在日语里是“{Verb:output}”的主语').
wording('say-ja-clock-time',
    '{Word:output} takes に: Japanese marks a clock time, a date or a weekday with に, where Chinese needs no word',
    '「{Word:output}」には「に」が付く。中国語では何も付けないが、日本語は時刻・日付・曜日を「に」で示す',
    '“{Word:output}”后面用“に”：日语的钟点、日期和星期要用“に”标记，汉语不需要').
wording('say-ja-particle-of-case',
    '{Word:output} takes {Particle:raw} with {Verb:output}: {Particle:raw} {Particle:job}',
    '「{Word:output}」には「{Verb:output}」との関係で「{Particle:raw}」が付く。「{Particle:raw}」は{Particle:job}',
    '“{Word:output}”跟“{Verb:output}”搭配时用“{Particle:raw}”：“{Particle:raw}”{Particle:job}').
wording('say-ja-other-particle', '{Rival:raw} {Rival:job}', '「{Rival:raw}」は{Rival:job}', '“{Rival:raw}”{Rival:job}').
term('job:は', 'marks the topic, something already known', 'すでに分かっている主題を示す', '标记已知的话题').
term('job:が',
    'marks a subject that is new information, or the object of a liking or an ability',
    '新しい情報としての主語や、好悪・能力の対象を示す',
    '标记作为新信息的主语，或好恶、能力的对象').
term('job:を',
    'marks the object of a transitive verb of action',
    '動作を表す他動詞の目的語を示す',
    '标记及物动作动词的宾语').
term('job:に',
    'marks where something is or ends up, a recipient, or a time',
    '存在の場所や着点、相手、時刻を示す',
    '标记存在的处所、到达点、对象或时刻').
term('job:で',
    'marks the place of an action, or a means',
    '動作の行われる場所や手段を示す',
    '标记动作发生的场所或手段').
term('job:へ', 'marks the direction of a movement', '移動の方向を示す', '标记移动的方向').
term('job:と', 'marks a companion', '一緒にする相手を示す', '标记一起做的人').
term('job:から', 'marks a starting point', '起点を示す', '标记起点').
term('job:まで', 'marks an end point', '終点を示す', '标记终点').
term('job:より', 'marks the standard of a comparison', '比較の基準を示す', '标记比较的基准').
term('job:ほど', 'marks the standard of a denied comparison', '否定の比較の基準を示す', '标记否定比较的基准').
term('job:も', 'adds one more of a kind', '同類の追加を示す', '表示同类的追加').
wording('say-ja-ending-for-word',
    'The Japanese is {Verb:form}, because {Word:token} {Feature:says}, which Japanese shows with {Feature:ending}',
    '「{Verb:form}」になるのは、{Word:token}が{Feature:says}からである。日本語ではこれを{Feature:ending}で表す',
    '译作“{Verb:form}”，是因为{Word:token}{Feature:says}，日语用{Feature:ending}来表达').
wording('say-ja-ending-for-sense',
    'The Japanese is {Verb:form}: here {Verb:word} {Feature:says}, which Japanese shows with {Feature:ending}',
    '「{Verb:form}」になるのは、ここでは{Verb:word}が{Feature:says}からである。日本語ではこれを{Feature:ending}で表す',
    '译作“{Verb:form}”，是因为这里的{Verb:word}{Feature:says}，日语用{Feature:ending}来表达').
wording('say-ja-mood',
    'The Japanese is {Verb:form}, because {Mood:mood}',
    '「{Verb:form}」になるのは、{Mood:mood}からである',
    '译作“{Verb:form}”，是因为{Mood:mood}').
wording('say-ja-plain-form',
    'The Japanese is {Verb:form}, in the non-past: {Verb:word} has no aspect marker and no past time with it, so it tells a habit, a state or a plan',
    '「{Verb:form}」は非過去の形である。{Verb:word}にはアスペクト助詞も過去を示す語もないので、習慣・状態・予定を表す',
    '“{Verb:form}”是非过去式：{Verb:word}没有动态助词，也没有表示过去的词，说的是习惯、状态或打算').
wording('say-ja-article',
    '{Word:leaf} is not translated: where Chinese has 一 or a pointer with a measure word only to introduce a noun, Japanese has no count',
    '{Word:leaf}は訳さない。名詞を導くだけの「一＋量詞」や指示詞の後の量詞は、日本語では言わない',
    '{Word:leaf}不用译出：只用来引出名词的“一＋量词”和指示词后的量词，日语里不说').
wording('say-ja-counter',
    'The counter is {Counter:raw}, for the Chinese measure word {Word:token}: it counts {Noun:word} ({Noun:output}), and {Counter:raw} is used for {English:raw}',
    '量詞の{Word:token}は助数詞「{Counter:raw}」になる。数えているのは{Noun:word}（{Noun:output}）で、「{Counter:raw}」は{Japanese:raw}を数える',
    '量词{Word:token}译作“{Counter:raw}”：数的是{Noun:word}（{Noun:output}），日语的“{Counter:raw}”用于{Chinese:raw}').
wording('say-ja-count',
    '{Word:leaf} is {Japanese:raw} in a Japanese count',
    '{Word:leaf}は、日本語の数量表現では「{Japanese:raw}」になる',
    '{Word:leaf}在日语的数量表达里是“{Japanese:raw}”').
wording('say-ja-no',
    'の joins {Word:output} to the noun or word of position that it goes with. It renders 的, and Japanese needs it even where Chinese leaves 的 out',
    '「の」は「{Word:output}」を、それと結びつく名詞や位置を表す語につなぐ。的に当たり、中国語が的を省く場合でも日本語には要る',
    '“の”把“{Word:output}”和相关的名词或方位词连起来。它对应“的”；即使汉语省略“的”，日语也要用').
wording('say-ja-other-piece',
    '{Text:raw} is how the rules render {Word:leaf} and its tie to the words round it',
    '「{Text:raw}」は、{Word:leaf}とその前後の語との関係を日本語で表したものである',
    '“{Text:raw}”是{Word:leaf}及其与前后词语的关系在日语里的说法').
wording('say-ja-order',
    'The Japanese puts the predicate {Verb:output} last. The other phrases keep their Chinese order, with objects and counts just before it, and particles show their parts',
    '日本語では述語の「{Verb:output}」を最後に置く。ほかの句は中国語の順のままで、目的語や数量は述語の直前に来る。それぞれの役割は助詞が示す',
    '日语把谓语“{Verb:output}”放在最后。其他成分保持汉语的顺序，宾语和数量放在谓语之前，各自的作用由助词表示').

% What each ending says, and its name.
term('says:past',
    'shows that the action is completed, or lies in the past',
    '動作の完了や過去を表している',
    '表示动作已经完成或发生在过去').
term('says:negative', 'denies it', '否定を表している', '表示否定').
term('says:progressive',
    'shows an action in progress, or a state that lasts',
    '動作の進行や状態の持続を表している',
    '表示动作正在进行或状态持续').
term('says:prepared',
    'shows that the result of an action remains',
    '動作の結果が残っていることを表している',
    '表示动作的结果保持着').
term('says:experience', 'marks experience', '経験を表している', '表示经历').
term('says:want', 'tells a wish', '願望を表している', '表示愿望').
term('says:potential', 'tells an ability', '可能を表している', '表示能够').
term('says:can', 'tells an ability or a possibility', '可能を表している', '表示能够').
term('says:must', 'tells a necessity', '必要を表している', '表示必须').
term('says:should', 'tells a duty', '当然を表している', '表示应该').
term('says:may', 'gives leave', '許可を表している', '表示许可').
term('says:need_not', 'says that there is no need', '不必要を表している', '表示不必').
term('says:intend', 'tells an intention', '意図を表している', '表示打算').
term('says:maybe', 'tells a possibility', '可能性を表している', '表示可能').
term('says:causative', 'says that someone is made to act', '使役を表している', '表示使令').
term('says:passive', 'marks the passive', '受身を表している', '表示被动').
term('says:finish', 'says that the action is finished', '動作の終了を表している', '表示动作做完').
term('says:complete', 'says that the action is carried through', '動作の完遂を表している', '表示动作彻底完成').
term('says:begin', 'says that the action begins', '動作の開始を表している', '表示动作开始').
term('says:excess', 'tells an excess', '程度が過ぎることを表している', '表示程度过分').
term('says:become', 'tells a change of state', '状態の変化を表している', '表示状态变化').
term('says:come', 'tells a movement or change towards the speaker', '話し手に近づく動きを表している', '表示朝向说话人').
term('says:go',
    'tells a movement or change away from the speaker',
    '話し手から離れる動きを表している',
    '表示离开说话人').
term('says:away', 'says that something is done away with', '動作の完結を表している', '表示去除或了结').
term('says:come_to', 'says that a new ability or habit sets in', '新しい状態への到達を表している', '表示达到新的状态').
term('says:explanation',
    'stresses the circumstances of a past event',
    '過去の出来事の状況を強調している',
    '强调已发生的事的情况').
term('says:briefly', 'makes the action brief', '動作が短いことを表している', '表示动作短暂').
term('says:wrongly', 'says that it is done wrongly', '動作の誤りを表している', '表示做错了').
term('says:fully', 'says that it is done to the full', '十分に行うことを表している', '表示做得充分').
term('says:properly', 'says that it is done properly', 'きちんと行うことを表している', '表示做得妥当').
term('says:well', 'says that it is done well', 'うまく行うことを表している', '表示做得好').
term('says:question', 'asks a question', '疑問を表している', '表示疑问').
term('ending:past', 'the past tense, た', '過去形の「た」', '过去式“た”').
term('ending:negative', 'the negative, ない', '否定形の「ない」', '否定式“ない”').
term('ending:progressive', 'ている', '「ている」', '“ている”').
term('ending:prepared', 'てある', '「てある」', '“てある”').
term('ending:experience', 'たことがある', '「たことがある」', '“たことがある”').
term('ending:want', 'たい', '「たい」', '“たい”').
term('ending:potential', 'the potential form', '可能形', '可能形').
term('ending:can', 'ことができる', '「ことができる」', '“ことができる”').
term('ending:must', 'なければならない', '「なければならない」', '“なければならない”').
term('ending:should', 'べきだ', '「べきだ」', '“べきだ”').
term('ending:may', 'てもいい', '「てもいい」', '“てもいい”').
term('ending:need_not', 'なくてもいい', '「なくてもいい」', '“なくてもいい”').
term('ending:intend', 'つもりだ', '「つもりだ」', '“つもりだ”').
term('ending:maybe', 'かもしれない', '「かもしれない」', '“かもしれない”').
term('ending:causative', 'the causative form', '使役形', '使役形').
term('ending:passive', 'the passive form', '受身形', '被动形').
term('ending:finish', '終わる', '「終わる」', '“終わる”').
term('ending:complete', '終える', '「終える」', '“終える”').
term('ending:begin', '始める', '「始める」', '“始める”').
term('ending:excess', 'すぎる', '「すぎる」', '“すぎる”').
term('ending:become', 'なる', '「なる」', '“なる”').
term('ending:come', 'てくる', '「てくる」', '“てくる”').
term('ending:go', 'ていく', '「ていく」', '“ていく”').
term('ending:away', 'てしまう', '「てしまう」', '“てしまう”').
term('ending:come_to', 'ようになる', '「ようになる」', '“ようになる”').
term('ending:explanation', 'たのだ', '「たのだ」', '“たのだ”').
term('ending:briefly', 'ちょっと', '「ちょっと」', '“ちょっと”').
term('ending:wrongly', '間違えて', '「間違えて」', '“間違えて”').
term('ending:fully', '十分に', '「十分に」', '“十分に”').
term('ending:properly', 'きちんと', '「きちんと」', '“きちんと”').
term('ending:well', 'よく', '「よく」', '“よく”').
term('ending:question', 'か', '「か」', '“か”').
term('mood:question', 'the sentence is a question, which か marks', '疑問文なので「か」を付ける', '这是问句，要加“か”').
term('mood:request',
    'the sentence asks someone to act, which takes てください',
    '依頼の文なので「てください」を使う',
    '这是请求，要用“てください”').
term('mood:proposal',
    '吧 makes a proposal, which takes the volitional form',
    '吧が勧誘を表すので意向形を使う',
    '“吧”表示提议，要用意志形').
term('mood:guess',
    '吧 makes a guess, which takes だろう or でしょう',
    '吧が推量を表すので「だろう」「でしょう」を使う',
    '“吧”表示推测，要用“だろう”或“でしょう”').
term('mood:te',
    'another predicate follows, and the て form links the two',
    '後に述語が続くので、て形でつなぐ',
    '后面还有谓语，要用て形连接').
term('mood:attributive',
    'it modifies a noun or leads to a conjunction, which takes the attributive form',
    '名詞や接続の語に続くので連体形を使う',
    '它修饰名词或连接后文，要用连体形').
term('mood:adverbial',
    'it modifies a verb, which takes the adverbial form',
    '動詞を修飾するので連用形を使う',
    '它修饰动词，要用连用形').
term('mood:conditional', 'its clause states a condition', 'その節が条件を表す', '这个分句表示条件').
term('mood:stem',
    'it gives the purpose of a movement or goes on beside another action, which takes the stem',
    '移動の目的や同時の動作を表すので連用形を使う',
    '它表示移动的目的或同时的动作，要用连用形').
