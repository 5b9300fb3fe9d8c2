% How rules/explain/markers.pl reads in English, Japanese and Chinese.

wording('say-le-of-excess',
    '{Word:token} closes the frame 太 + {Verb:word} + 了, which exclaims at the degree; it marks no tense or completion',
    'この{Word:token}は「太＋{Verb:word}＋了」の形で程度を強調する語気助詞で、完了や過去は表さない',
    '这个{Word:token}是语气词，跟“太”配合，感叹{Verb:word}的程度，不表示完成').
wording('say-le-of-imminence',
    '{Word:token} goes with {Soon:word}, and together they say that {Verb:word} is about to happen. It has not happened yet: this 了 marks a coming change',
    'この{Word:token}は{Soon:word}と呼応して、まもなく{Verb:word}が起こることを表す。まだ起こってはおらず、これからの変化を示す了である',
    '这个{Word:token}和{Soon:word}配合，表示{Verb:word}即将发生；事情还没有发生，“了”表示将要出现的变化').
wording('say-le-of-change',
    '{Word:token} marks a change of state (the sentence-final 了, or 了2): {Verb:word} is no finished event here, so it says that this is now so, and was not before',
    'この{Word:token}は変化を表す文末の了（了2）である。{Verb:word}はここでは完了した動作ではないので、「そうなった」という新しい状況を示す',
    '这个{Word:token}是句末的语气词“了2”，表示变化：{Verb:word}在这里不是完成的动作，而是出现了新情况').
wording('say-le-of-completion',
    '{Word:token} marks completion (the verbal 了, or 了1): it follows the verb {Verb:word} and says that the action has been carried out. That is aspect, not past tense',
    'この{Word:token}は動詞{Verb:word}の直後に付く了（了1）で、動作の完了・実現を表す。過去形ではなく、アスペクトの標識である',
    '这个{Word:token}是动词{Verb:word}后面的动态助词“了1”，表示动作完成或实现；它表示的是体，不是过去时').
wording('say-le-at-end',
    '{Word:token} closes the clause (了2) and announces a change, a new situation: {Verb:word} has now happened or begun',
    'この{Word:token}は文末の了（了2）で、{Verb:word}という事態がすでに起こったという変化を表す',
    '这个{Word:token}是句末的“了2”，表示出现了新情况：{Verb:word}这件事已经发生或开始了').
wording('say-guo',
    '{Word:token} marks experience: it says that {Verb:word} has happened at some time before, as in "have ever done"',
    '{Word:token}は経験を表すアスペクト助詞で、{Verb:word}を「したことがある」という意味にする',
    '{Word:token}是动态助词，表示经历：曾经有过{Verb:word}这样的事').
wording('say-zhe-of-manner',
    '{Word:token} marks a continuing state: {Verb:word} goes on while {Next:word} is done, and so tells its manner',
    '{Word:token}は状態の持続を表す。{Verb:word}の状態のままで{Next:word}をする、という意味になる',
    '{Word:token}表示状态持续：{Next:word}的同时保持着{Verb:word}的状态').
wording('say-zhe',
    '{Word:token} marks a continuing state: what {Verb:word} brought about still lasts. An action in progress takes 在 instead',
    '{Word:token}は状態の持続を表す。{Verb:word}の状態や結果がそのまま続いているという意味で、動作の進行には在を使う',
    '{Word:token}表示状态的持续：{Verb:word}的状态或结果还保持着；动作正在进行则用“在”').
wording('say-zai-in-progress',
    '{Word:word} is progressive here: it stands right before the verb {Verb:word}, with no place after it, and says that the action is going on',
    '{Word:word}はここでは進行を表す。場所を伴わずに動詞{Verb:word}の前に立ち、「している最中だ」という意味になる',
    '{Word:word}在这里表示动作正在进行：它不带处所，直接放在动词{Verb:word}前面').
wording('say-unmarked-state',
    '{Verb:word} has no aspect marker: it is a state here, not a finished event, and Chinese does not mark tense. A 了 would say that things have changed',
    '{Verb:word}にアスペクト助詞は付かない。ここでは完了した動作ではなく状態であり、中国語に時制の標識はない。了を付けると変化の意味になる',
    '{Verb:word}不带动态助词：它在这里是状态，不是完成的动作，而汉语不标记时态；加“了”就表示变化了').
wording('say-unmarked-denial',
    '{Verb:word} takes no 了: 没 says that the action did not happen, and so takes the place of 了',
    '{Verb:word}に了は付かない。没は動作が実現しなかったことを表すので、了と一緒には使わない',
    '{Verb:word}不带“了”：“没”表示动作没有发生，不能再用“了”').
wording('say-unmarked-action',
    '{Verb:word} has no aspect marker, so it tells a habit, a plan or a general fact, not one finished event. Chinese marks no tense on the verb',
    '{Verb:word}にはアスペクト助詞がないので、完了した一回の動作ではなく、習慣・予定・一般的な事実を表す。中国語の動詞に時制の変化はない',
    '{Verb:word}不带动态助词，说的是习惯、打算或一般的事实，不是完成的某一次动作；汉语的动词不标记时态').
wording('say-mei-you',
    '{Word:word} is the negation of 有, which always takes 没 and never 不',
    '{Word:word}は有の否定形である。有は常に没で否定し、不は使わない',
    '{Word:word}是“有”的否定形式；“有”只能用“没”否定，不能用“不”').
wording('say-mei',
    '{Word:word} negates {Verb:word} as an event: it says that the action did not happen, or has not yet been completed',
    '{Word:word}は{Verb:word}を出来事として否定する。動作が起こらなかった、またはまだ実現していないことを表す',
    '{Word:word}否定的是{Verb:word}这件事的发生：动作没有发生，或者还没有完成').
wording('say-bu',
    '{Word:word} negates {Verb:word} as a habit, a wish, a state or something still to come, not as an event that failed to happen',
    '{Word:word}は{Verb:word}を、習慣・意志・状態・これからのこととして否定する。起こらなかった出来事の否定ではない',
    '{Word:word}否定{Verb:word}，否定的是习惯、意愿、状态或将来的事，而不是已经过去的某件事').
wording('say-to-deny-event',
    '{Verb:word} is not negated here. To say that it did not happen, use 没; 了 then goes, but 过 and 着 stay',
    '{Verb:word}はここでは否定されていない。起こらなかったと言うには没を使う。そのとき了は取り、过と着は残す',
    '{Verb:word}在这里没有被否定。要说它没有发生，就用“没”；这时“了”要去掉，“过”和“着”保留').
wording('say-deny-before-ba',
    'The negation also goes before {Phrase:phrase}, not between that and the verb',
    '否定詞は動詞の直前ではなく、{Phrase:phrase}よりも前に置く',
    '否定词要放在{Phrase:phrase}前面，不能紧挨着动词').
wording('say-to-deny-other',
    '{Verb:word} is not negated here. 不 before a predicate denies a habit, a wish or a state; 没 denies that an event happened, and is the only negation of 有',
    '{Verb:word}はここでは否定されていない。習慣・意志・状態の否定には述語の前に不を、起こらなかった出来事や有の否定には没を置く',
    '{Verb:word}在这里没有被否定。否定习惯、意愿或状态，在谓语前加“不”；否定已发生的事和“有”，要用“没”').
wording('say-other-job', '{Rival:raw} {Rival:job}', '「{Rival:raw}」は{Rival:job}', '“{Rival:raw}”{Rival:job}').
wording('say-ne-suffices',
    'It may be left out here, as {Other:token} shows by itself that the action is going on',
    'ここでは省いてもよい。{Other:token}だけでも動作の進行を表せる',
    '这里可以省略：只用{Other:token}也能表示动作正在进行').
wording('say-left-out',
    'Without {Option:raw}, {Option:without}',
    '「{Option:raw}」を省くと、{Option:without}',
    '去掉“{Option:raw}”，{Option:without}').

% What a word does, for an answer on why it was not used. The English follows the word.
term('job:了',
    'says that one particular action was completed, or that things have changed',
    '一回の動作の完了や、状況の変化を表す',
    '表示某一次动作完成，或者情况有了变化').
term('job:过',
    'says only that one has had the experience at some time',
    '「したことがある」という経験を表す',
    '表示曾经有过某种经历').
term('job:着', 'says that a state or posture lasts', '状態や姿勢が続いていることを表す', '表示状态或姿势持续着').
term('job:在',
    'before a verb says that the action is going on at the moment',
    '動詞の前で、動作がいま進行中であることを表す',
    '用在动词前，表示动作此刻正在进行').
term('job:正在',
    'says that the action is going on at this very moment',
    '動作がちょうど進行中であることを表す',
    '表示动作此刻正在进行').
term('job:不',
    'denies a habit, a wish, a state or the future',
    '習慣・意志・状態・未来のことを否定する',
    '否定的是习惯、意愿、状态或将来的事').
term('job:没', 'denies that an event has happened', '出来事が起こったことを否定する', '否定的是事情已经发生').
term('without:了',
    'nothing would say that the action is completed or that things have changed, and the sentence would sound like a habit or a plan',
    '完了や変化の意味がなくなり、習慣や予定を述べる文に聞こえる',
    '就没有完成或变化的意思了，听起来像习惯或打算').
term('without:过', 'the sense of past experience would be lost', '経験の意味がなくなる', '就没有“曾经经历”的意思了').
term('without:着',
    'nothing would say that the state lasts',
    '状態が続いているという意味がなくなる',
    '就没有状态持续的意思了').
term('without:在',
    'nothing would say that the action is going on, and it would sound like a habit or a plan',
    '進行の意味がなくなり、習慣や予定を述べる文に聞こえる',
    '就没有正在进行的意思了，听起来像习惯或打算').
term('without:正在', 'nothing would say that the action is going on', '進行の意味がなくなる', '就没有正在进行的意思了').
term('without:不', 'the sentence would be affirmative', '肯定文になる', '就成了肯定句').
term('without:没', 'the sentence would be affirmative', '肯定文になる', '就成了肯定句').
