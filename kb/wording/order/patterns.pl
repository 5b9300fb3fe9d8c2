% How rules/order/patterns.pl reads in English, Japanese and Chinese.

wording('order-A',
    '{Verb} keeps the basic order: agent, adverbials, verb, objects',
    '{Verb}は基本語順（動作主、連用修飾語、動詞、目的語）をとる',
    '{Verb}用基本语序：施事、状语、动词、宾语').
wording(order_of, '{1} [has|does not have] this order', '{1}はこの語順を[とる|とらない]', '{1}[用|不用]这种语序').
wording('order-B',
    'the object {Patient} is stressed, so it stands before {Verb}',
    '目的語の{Patient}は強調されて{Verb}の前に出る',
    '宾语{Patient}受到强调，放在{Verb}前面').
wording('order-C', '把 brings the object before {Verb}', '把が目的語を{Verb}の前に出す', '把将宾语提到{Verb}前面').
wording('order-D',
    '{Verb} is passive: the patient comes first, and the agent follows 被',
    '{Verb}は受身なので、対象が先に立ち、動作主は被に続く',
    '{Verb}是被动式：受事在前，施事跟在被后面').
wording('order-E',
    '{Verb} says that something is or appears somewhere: the place comes first, the thing last',
    '{Verb}は存在・出現を表すので、場所が先に立ち、主体は動詞に続く',
    '{Verb}表示存现：处所在前，主体在动词后面').
wording('order-F',
    'the count {Count} stands before a noun object but after a pronoun, and the object is {Patient}',
    '数量の{Count}は名詞の目的語の前、代名詞の後に置く（目的語は{Patient}）',
    '数量{Count}放在名词宾语前、代词宾语后（宾语是{Patient}）').
wording('verb-object',
    'the verb phrase of {Inner} is the object of {Verb}',
    '{Inner}の動詞句が{Verb}の目的語になる',
    '{Inner}的动词短语作{Verb}的宾语').
wording('clause-object',
    'the clause of {Inner} is the object of {Verb}',
    '{Inner}の節が{Verb}の目的語になる',
    '{Inner}的小句作{Verb}的宾语').
wording(pivotal,
    'the object of {Verb} is also the agent of {Second}',
    '{Verb}の目的語が{Second}の動作主を兼ねる',
    '{Verb}的宾语兼作{Second}的施事').
wording(serial,
    '{Verb} and {Second} share their agent, and stand in the order of events',
    '{Verb}と{Second}は動作主が同じで、起こる順に並ぶ',
    '{Verb}和{Second}的施事相同，按发生的先后排列').
wording('state-complement',
    '{State} follows {Verb} with 得',
    '{State}は得を介して{Verb}に続く',
    '{State}用得连在{Verb}后面').
