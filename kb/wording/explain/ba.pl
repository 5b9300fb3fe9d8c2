% How rules/explain/ba.pl reads in English, Japanese and Chinese.

wording('say-ba-ruled-out',
    '把 is written here, but it does not suit: {Why}',
    'ここには把があるが、この文には合わない。{Why}',
    '这里用了“把”，但并不合适：{Why}').
wording('say-ba-required',
    '把 is required here: {Place:reached} tells where or what the object ends up, and must come right after the verb {Verb:word}, so the object {Patient:core} moves in front with 把',
    'ここでは把が必要である。{Place:reached}は目的語の行き先（場所・受け手・結果）を表し、動詞{Verb:word}の直後に置かなければならないので、目的語の{Patient:core}を把で前に出す',
    '这里必须用“把”：{Place:reached}表示宾语的去向（处所、接受者或结果），要紧跟在动词{Verb:word}后面，所以宾语{Patient:core}得用“把”提到前面').
wording('say-ba-with-outcome',
    '把 is used because the sentence tells what becomes of a definite object: {Verb:word} acts on {Patient:core}, with the result {Result:core}',
    '把を使うのは、特定の物をどう処置したかを述べる文だからである。{Verb:word}が{Patient:core}に働きかけ、結果補語の{Result:core}がその結果を表す',
    '用“把”是因为句子说的是对特定事物的处置：{Verb:word}作用于{Patient:core}，补语{Result:core}表示结果').
wording('say-ba-chosen',
    '把 is used to stress what is done to a definite object: {Verb:word} disposes of {Patient:core} and changes its state',
    '把を使うのは、特定の物をどう処置するかを際立たせるためである。{Verb:word}は{Patient:core}に働きかけて、その状態を変える',
    '用“把”是为了突出对特定事物的处置：{Verb:word}作用于{Patient:core}，使它发生变化').
wording('say-ba-missing',
    'The sentence lacks a 把 that it needs: {Why}',
    'この文には把が必要なのに、使われていない。{Why}',
    '这句话必须用“把”，却没有用：{Why}').
wording('say-ba-needs-object',
    '把 cannot be used with {Verb:word}: it moves an object in front of the verb, and {Verb:word} has no separate object here',
    '{Verb:word}に把は使えない。把は目的語を動詞の前に出す語だが、ここでは{Verb:word}に独立した目的語がない',
    '{Verb:word}不能用“把”：“把”是把宾语提到动词前面的，而这里{Verb:word}没有单独的宾语').
wording('say-ba-no-disposal',
    '把 cannot be used here: it needs an action that disposes of the object and changes it, and {Verb:word} does nothing to {Patient:core}',
    'ここでは把は使えない。把は目的語を処置して変化させる動作に使うが、{Verb:word}は{Patient:core}に何の変化も与えない',
    '这里不能用“把”：把字句表示对宾语的处置，使它发生变化，而{Verb:word}对{Patient:core}没有这样的影响').
wording('say-ba-needs-known',
    '把 cannot be used here: its object must be definite, a thing already known, and {Patient:core} is indefinite',
    'ここでは把は使えない。把の目的語は話し手と聞き手が知っている特定の物でなければならないが、{Patient:core}は不特定である',
    '这里不能用“把”：“把”的宾语必须是特定的、已知的事物，而{Patient:core}是不定指的').
wording('say-ba-optional',
    '把 is not used, but it could be: {Verb:word} acts on {Patient:core} and has a result. Nothing forces it, so the object may stay after the verb',
    '把は使われていないが、使うこともできる。{Verb:word}は{Patient:core}に働きかけ、結果も伴う。必須ではないので、目的語は動詞の後のままでもよい',
    '这里没有用“把”，但可以用：{Verb:word}作用于{Patient:core}，而且有结果。不过并非必须，宾语可以留在动词后面').
wording('say-ba-excluded',
    '把 cannot be used with {Verb:word}: {Why}',
    '{Verb:word}に把は使えない。{Why}',
    '{Verb:word}不能用“把”：{Why}').
wording('say-ba-not-called-for',
    '把 is not called for: it is for telling what becomes of the object, and no result or destination follows {Verb:word}, so {Patient:core} stays after the verb',
    'ここでは把は要らない。把は目的語をどう処置したかを述べる形だが、{Verb:word}には結果や行き先が続かないので、{Patient:core}は動詞の後に置く',
    '这里不需要“把”：把字句要说出对宾语处置的结果，而{Verb:word}后面没有结果或去向，所以{Patient:core}留在动词后面').
wording('say-ba-is-measure',
    'The 把 in this sentence is a measure word, not the preposition',
    'この文の把は量詞で、前置詞の把ではない',
    '这句话里的把是量词，不是介词').
wording('say-ba-is-no-wo',
    '把 is narrower than を, which marks any object: it takes only a definite object of which the sentence tells what becomes',
    '把は「を」より使える範囲が狭い。「を」はどんな目的語にも付くが、把は、特定の物をどうしたかを述べるときにしか使えない',
    '“把”的范围比“を”窄：“を”可以标记任何宾语，“把”只用于特定的、被处置的宾语').
wording('say-ba-may-go',
    '把 is optional here: without it, {Patient:core} goes after the verb and its result, and the sentence just reports the event',
    'ここでは把は必須ではない。使わないときは{Patient:core}を動詞と補語の後に置き、出来事を述べるだけの文になる',
    '这里的“把”不是必须的：不用时，{Patient:core}放到动词和补语后面，句子就只是叙述一件事').
wording('say-ba-before-state',
    '{Patient:core} cannot simply follow {Verb:word}, as 得 must come right after the verb',
    '得は動詞の直後に置くので、{Patient:core}をそのまま{Verb:word}の後に戻すことはできない',
    '“得”必须紧跟动词，所以{Patient:core}不能直接放回{Verb:word}后面').
