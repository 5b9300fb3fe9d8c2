% How rules/explain/built_words.pl reads in English, Japanese and Chinese.

wording('say-le-for-past',
    '了 marks {Verb:word} as a completed event: the Japanese {Verb:source} is in the past, and tells of one action that was carried out',
    '了は{Verb:word}が完了した出来事であることを示す。原文の「{Verb:source}」は過去形で、一回の動作が実現したことを述べている',
    '“了”表示{Verb:word}这个动作已经完成：原文“{Verb:source}”是过去式，说的是实际发生了的一件事').
wording('say-le-for-change',
    '了 marks a change of state: {Verb:source} says that a new situation has come about, or is about to',
    '了は変化を表す。原文の「{Verb:source}」は、新しい状態になった（なる）ことを述べている',
    '“了”表示变化：原文“{Verb:source}”说的是出现了（或即将出现）新情况').
wording('say-le-closes',
    'It stands at the end: 了 goes before an object only where that is counted or described',
    '了は文末に置く。目的語の前に入れるのは、目的語に数量や修飾語がある場合である',
    '“了”放在句末：宾语带数量或修饰语时，才放在宾语前面').
wording('say-le-before-object',
    'It stands right after the verb, as more than a bare noun follows or goes with it',
    '了は動詞の直後に置く。数量や修飾語などを伴い、裸の目的語だけの文ではないからである',
    '“了”紧跟动词，因为句中有数量、修饰语等成分，不只是一个光杆宾语').
wording('say-guo-for-experience',
    '过 marks experience: the Japanese {Verb:source} says whether one has ever done it, not that one action was completed',
    '过は経験を表す。原文の「{Verb:source}」は、一回の動作の完了ではなく、経験の有無を述べている',
    '“过”表示经历：原文“{Verb:source}”说的是有没有过这样的事，而不是某一次动作完成').
wording('say-zhe-for-state',
    '着 marks a continuing state: {Verb:source} says that the posture or the result of {Verb:word} lasts, not that an action is going on',
    '着は状態の持続を表す。原文の「{Verb:source}」は動作の進行ではなく、{Verb:word}の姿勢や結果が続いていることを述べている',
    '“着”表示状态持续：原文“{Verb:source}”说的不是动作正在进行，而是{Verb:word}的姿势或结果保持着').
wording('say-zai-for-progress',
    '在 before {Verb:word} is progressive: the Japanese {Verb:source} says that the action is going on',
    '{Verb:word}の前の在は進行を表す。原文の「{Verb:source}」は、動作が進行中であることを述べている',
    '{Verb:word}前面的“在”表示进行：原文“{Verb:source}”说的是动作正在进行').
wording('say-given-aspect',
    '{Verb:word} takes {Marker:raw}, as the input asks: {Marker:raw} {Marker:job}',
    '入力に従って{Verb:word}に{Marker:raw}を付ける。{Marker:raw}は{Marker:job}',
    '按照输入，{Verb:word}带“{Marker:raw}”，它{Marker:job}').
wording('say-no-le-after-mei',
    '{Verb:word} takes no 了: 没 says that the action did not happen, so there is no completion to mark',
    '{Verb:word}に了は付かない。没は動作が実現しなかったことを表すので、完了の了とは一緒に使わない',
    '{Verb:word}不带“了”：“没”表示动作没有发生，也就谈不上完成').
wording('say-no-le-for-habit',
    '{Verb:word} takes no aspect marker: {Verb:source} tells of a habit, something repeated, and Chinese marks neither a habit in the past with 了 nor one in the present with 在 or 着',
    '{Verb:word}にアスペクト助詞は付かない。「{Verb:source}」は繰り返される習慣を述べており、習慣には過去でも了を付けず、在や着も使わない',
    '{Verb:word}不带体标记：“{Verb:source}”说的是反复发生的习惯，习惯即使在过去也不用“了”，也不用“在”或“着”').
wording('say-no-le-for-state',
    '{Verb:word} takes no aspect marker: it is a state, not an event. Chinese has no past tense, and 了 after a state would mean a change',
    '{Verb:word}にアスペクト助詞は付かない。動作ではなく状態だからである。中国語に過去形はなく、状態に了を付けると変化の意味になる',
    '{Verb:word}不带体标记：它是状态，不是动作。汉语没有过去时，状态后面加“了”就表示变化了').
wording('say-one-zai',
    '{Verb:word} takes no marker of its own: the 在 of {Place:phrase} also says that the action is going on, and 在 is not said twice',
    '{Verb:word}に別の標識は付かない。{Place:phrase}の在が進行の意味も兼ねるので、在を二度は言わない',
    '{Verb:word}不另加体标记：{Place:phrase}的“在”兼表进行，“在”不说两遍').
wording('say-no-le-for-staying',
    '{Verb:word} takes no aspect marker: with its place after it, it already tells a lasting state',
    '{Verb:word}にアスペクト助詞は付かない。後ろに場所が続くだけで、持続する状態を表す',
    '{Verb:word}不带体标记：后面跟上处所，就已经表示持续的状态了').
wording('say-no-le-inside',
    '{Verb:word} takes no 了, though {Verb:source} is in the past: 了 reports a completed event, and here the verb is part of a modifier, a wish, a report or another construction',
    '「{Verb:source}」は過去形だが、{Verb:word}に了は付かない。了は出来事の完了を報告する語で、ここの動詞は修飾節や願望、引用などの一部だからである',
    '“{Verb:source}”虽是过去式，{Verb:word}却不带“了”：“了”用来报告完成的事件，而这里的动词在定语、意愿、引语等结构里').
wording('say-no-le-for-present',
    '{Verb:word} takes no aspect marker: nothing in the input says that the action is completed, so it tells a habit, a plan or a general fact',
    '{Verb:word}にアスペクト助詞は付かない。入力に動作の完了を示すものがなく、習慣・予定・一般的な事実を述べる文になる',
    '{Verb:word}不带体标记：输入里没有表示动作完成的成分，说的是习惯、打算或一般的事实').
wording('say-mei-for-having',
    'The negation is 没, because 有 is always denied with 没, never with 不',
    '否定は没になる。有は常に没で否定し、不は使わない',
    '否定词用“没”：“有”只能用“没”否定，不能用“不”').
wording('say-mei-for-event',
    'The negation is 没, because the sentence denies that an event took place: {Verb:word} did not happen in the past, or has not been completed yet',
    '否定は没になる。{Verb:word}という出来事が過去に起こらなかった、またはまだ実現していないことを述べる文だからである',
    '否定词用“没”：句子否定的是{Verb:word}这件事的发生，即过去没有发生，或者还没有完成').
wording('say-bu-for-will',
    'The negation is 不, because {Verb:word} is denied as a habit, a wish, a state or something still to come, not as an event that failed to happen',
    '否定は不になる。{Verb:word}を、起こらなかった出来事としてではなく、習慣・意志・状態・これからのこととして否定するからである',
    '否定词用“不”：这里否定的是{Verb:word}这种习惯、意愿、状态或将来的事，而不是过去没有发生的事').
wording('say-preposition-for-particle',
    '{Text:raw} comes from the particle {Particle:raw}: {Word:source} {Case:tells}, and Chinese marks that with {Text:raw} before the noun',
    '{Text:raw}は助詞「{Particle:raw}」に当たる。「{Word:source}」は{Case:tells}句で、中国語ではそれを名詞の前の{Text:raw}で示す',
    '“{Text:raw}”来自助词“{Particle:raw}”：“{Word:source}”{Case:tells}，汉语在名词前面用“{Text:raw}”来表示').
wording('say-preposition-after',
    '{Text:raw} follows the verb {Verb:word} and introduces {Word:core}, which {Case:reached}',
    '{Text:raw}は動詞{Verb:word}の後に付いて{Word:core}を導き、{Case:reached}',
    '“{Text:raw}”跟在动词{Verb:word}后面，引出{Word:core}，{Case:reached}').
wording('say-preposition-of-case',
    '{Text:raw} introduces {Word:core}, which {Case:tells}',
    '{Text:raw}は{Word:core}を導き、{Case:tells}',
    '“{Text:raw}”引出{Word:core}，{Case:tells}').
wording('say-built-preposition-needed',
    'It cannot be left out: only {Text:raw} shows what part {Word:core} plays',
    'これは省けない。{Word:core}の役割を示すのは{Text:raw}だけである',
    '它不能省略：{Word:core}的作用全靠“{Text:raw}”来表示').
wording('say-position-added',
    '{Position:raw} is added after {Word:word}: the noun serves as a place here, and Chinese makes a place of it with a word of position',
    '{Word:word}の後に{Position:raw}を補う。この名詞はここでは場所として使われ、中国語では方位詞を付けて場所を表す',
    '{Word:word}后面加了“{Position:raw}”：这个名词在这里表示处所，汉语要用方位词使它成为处所').
wording('say-agent-supplied',
    '{Pronoun:raw} is supplied: the Japanese leaves out the subject of {Verb}, and Chinese usually names it. A statement is taken to be about the speaker, a question about the hearer, and a proposal about both',
    '{Pronoun:raw}を補う。原文は{Verb}の主語を省いているが、中国語では普通これを言う。平叙文なら話し手、疑問文なら聞き手、勧誘なら双方と見なす',
    '补上了“{Pronoun:raw}”：日语省略了{Verb}的主语，汉语一般要说出来。陈述句算作说话人，问句算作听话人，提议算作双方').
wording('say-liheci-opened',
    '{Verb:word} is a separable verb (liheci), split here: it is built of the verb {First:raw} and the object {Second:raw}, so its marker or count goes between the two halves',
    '{Verb:word}は離合詞で、動詞の{First:raw}と目的語の{Second:raw}からできているので、助詞や数量はその間に入る',
    '{Verb:word}是离合词，由动词{First:raw}和宾语{Second:raw}构成，所以助词或数量插在中间').
wording('say-given-word',
    '{Word:word} is as the frame gives it',
    '{Word:word}はフレームで与えられた語である',
    '{Word:word}是框架里给定的词').
wording('say-hen-added',
    '很 is added before the adjective {Verb:word}. It hardly means "very" here: without it, an adjective predicate would imply a contrast',
    '形容詞{Verb:word}の前に很を補う。「とても」の意味はほとんどなく、これがないと形容詞述語は対比の意味になる',
    '形容词{Verb:word}前面加了“很”。它几乎不表示程度；没有它，形容词谓语就带上对比的意思').
wording('say-word-for-ending',
    '{Text:raw} renders the ending {Ending:raw} of {Verb:source}. Chinese verbs do not inflect, so it is a word of its own, which {Case:tells}',
    '{Text:raw}は「{Verb:source}」の「{Ending:raw}」に当たる。中国語の動詞は活用しないので、{Case:tells}独立した語で言う',
    '“{Text:raw}”对应“{Verb:source}”里的“{Ending:raw}”。汉语动词没有词形变化，所以用单独的词，{Case:tells}').
wording('say-de-added',
    '的 joins the modifier {Word:phrase} to the noun {Head:word}. It renders {Word:source} before {Head}, as の or a modifying form does in Japanese, and tells whose or of what kind',
    '的は修飾語の{Word:phrase}を名詞の{Head:word}につなぐ。「{Word:source}」が{Head}にかかる関係（「の」や連体形）に当たり、所有や性質を表す',
    '“的”连接定语{Word:phrase}和名词{Head:word}，对应日语里“{Word:source}”修饰{Head}的关系（“の”或连体形），表示领属或性质').
wording('say-de-not-added',
    'The の of {Word:source} has no 的 in Chinese: 的 is left out before a word of position, between a pronoun and a relative or home, and after a noun that tells the kind',
    '「{Word:source}」の「の」は的にしない。方位詞の前、人称代名詞と親族・家の間、種類を表す名詞の後では的を省く',
    '“{Word:source}”的“の”不译成“的”：方位词前面、人称代词和亲属或家之间、表示种类的名词后面都不用“的”').
wording('say-added-word',
    '{Text:raw} is added with {Owner:word}: it {Job:adds}',
    '{Owner:word}に{Text:raw}を補う。これは{Job:adds}',
    '{Owner:word}加上了“{Text:raw}”：它{Job:adds}').
wording('say-other-piece',
    '{Text:raw} is part of how the rules render {Owner:source}',
    '{Text:raw}は「{Owner:source}」を中国語にするときに規則が付けた語である',
    '“{Text:raw}”是规则在表达“{Owner:source}”时加上的成分').
wording('say-no-ma',
    'The question takes no 吗: it has the question word {Word:word}, and 吗 is only for yes-no questions',
    'この疑問文に吗は付かない。疑問詞の{Word:word}があり、吗は「はい・いいえ」を尋ねる文にだけ使うからである',
    '这个问句不用“吗”：句中已有疑问词{Word:word}，“吗”只用于是非问句').
wording('say-other-phrase',
    '{Text:raw} is added with {Verb:word}, to say what the Japanese implies: it {Case:tells}',
    '原文の含みを表すために、{Verb:word}に{Text:raw}を補う。これは{Case:tells}',
    '为了表达原文隐含的意思，{Verb:word}加上了“{Text:raw}”，它{Case:tells}').

% What an added word does. The English follows "it".
term('adds:yes_no',
    'makes a yes-no question, as か does in Japanese',
    '日本語の「か」に当たり、「はい・いいえ」で答える疑問文を作る',
    '对应日语的“か”，构成是非疑问句').
term('adds:request',
    'makes a polite request, as ください does',
    '「ください」に当たり、丁寧な依頼を表す',
    '对应“ください”，表示客气的请求').
term('adds:mood',
    'makes a suggestion or a guess, as ましょう and でしょう do',
    '「ましょう」「でしょう」に当たり、勧誘や推量を表す',
    '对应“ましょう”或“でしょう”，表示建议或推测').
term('adds:focus',
    'belongs to the frame 是…的, which stresses when, where or how a known event happened',
    '是…的の一部で、すでに起きたことの時・場所・方法を強調する',
    '是“是…的”格式的一部分，强调已发生的事的时间、地点或方式').
term('adds:passive', 'marks the passive, and introduces the doer', '受身を表し、動作主を導く', '表示被动，引出施事').
term('adds:becoming',
    'says that the quality comes about, as なる does',
    '「なる」に当たり、変化を表す',
    '对应“なる”，表示变化').
term('adds:both', 'joins two qualities of one thing', '一つのものの二つの性質を並べる', '连接同一事物的两种性质').
term('adds:and', 'joins two nouns, as と does', '「と」に当たり、名詞を並べる', '对应“と”，连接并列的名词').
term('adds:manner', 'makes an adverbial of the adjective', '形容詞を、動詞を修飾する状語にする', '使形容词成为状语').
term('adds:complement',
    'introduces the complement that tells how the action is done',
    '動作の様態を表す補語を導く',
    '引出表示情态的补语').
term('adds:able',
    'stands between the verb and its result, and says that it can be reached',
    '動詞と結果補語の間に入り、可能を表す',
    '插在动词和结果之间，表示能做到').
term('adds:unable',
    'stands between the verb and its result, and says that it cannot be reached',
    '動詞と結果補語の間に入り、不可能を表す',
    '插在动词和结果之间，表示做不到').
term('adds:person',
    'ties the person concerned to the second half of the separable verb',
    '相手を離合詞の後半につなぐ',
    '把涉及的人连到离合词的后一半上').
term('adds:favour',
    'says that it is done for the speaker, as てくれる does',
    '「てくれる」に当たり、話し手のための動作であることを表す',
    '对应“てくれる”，表示为说话人做').
term('adds:direction',
    'tells whether the movement is towards the speaker or away',
    '話し手に近づくか遠ざかるかを表す',
    '表示动作朝向还是离开说话人').
term('adds:at_person', 'makes a place of a person', '人を表す語を場所の表現にする', '使指人的词表示处所').
term('adds:deadline', 'marks a deadline', '期限を表す', '表示期限').
term('adds:start', 'marks the starting time', '始まりの時を表す', '表示起始的时间').
term('adds:ordinal', 'makes an ordinal number', '順序を表す', '表示序数').
term('adds:pointer',
    'lets 这 or 那 stand alone for a thing',
    '这・那を単独で物を指す語にする',
    '使“这”“那”能单独指称事物').
term('adds:about', 'makes the number approximate', '概数を表す', '表示概数').
term('adds:and_so_on', 'means "and so on"', '「など」に当たる', '表示列举未尽').
term('adds:the_one',
    'stands for a noun that is understood, as の does',
    '「の」に当たり、省かれた名詞の代わりをする',
    '对应“の”，代替省略的名词').
term('adds:comparison',
    'makes, with 没, the negative of a comparison',
    '没とともに比較の否定を作る',
    '和“没”一起构成比较句的否定').
term('adds:in_progress', 'says that the action is going on', '動作の進行を表す', '表示动作正在进行').
term('adds:up_to_now',
    'says that the action has gone on up to now',
    '動作が今まで続いていることを表す',
    '表示动作持续到现在').
term('adds:new_state', 'marks a change of state', '状況の変化を表す', '表示情况有了变化').
term('adds:link',
    'links two clauses, as the ending of the Japanese verb does',
    '日本語の接続の形に当たり、二つの節をつなぐ',
    '对应日语动词的接续形式，连接两个分句').
term('adds:skill',
    'renders the Japanese potential, for a skill that is learned',
    '可能表現に当たり、習得した技能を表す',
    '对应日语的可能形式，表示学会的技能').
term('adds:can',
    'renders the Japanese potential, for what ability or circumstances allow',
    '可能表現に当たり、能力や条件の上でできることを表す',
    '对应日语的可能形式，表示能力或条件允许').
term('adds:also',
    'renders も, and as an adverb it stands before the verb',
    '「も」に当たり、副詞なので動詞の前に置く',
    '对应“も”，是副词，放在动词前面').
term('adds:any',
    'renders も after a question word: "any at all"',
    '疑問詞に付く「も」に当たり、例外がないことを表す',
    '对应疑问词后的“も”，表示没有例外').
term('adds:only',
    'renders だけ or しか, and as an adverb it stands before the verb',
    '「だけ」「しか」に当たり、副詞なので動詞の前に置く',
    '对应“だけ”或“しか”，是副词，放在动词前面').
