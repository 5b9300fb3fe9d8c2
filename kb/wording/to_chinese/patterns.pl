% How rules/to_chinese/patterns.pl reads in English, Japanese and Chinese.

wording('wrong-class',
    '{Chinese} does not take {Word} as its {Case}',
    '{Chinese}の{Case}に{Word}は入らない',
    '{Chinese}的{Case}不能是{Word}').
term(absorbed, 'fixed noun', '固定の名詞', '固定名词').
wording('slot-empty',
    '{Chinese} needs a noun that the sentence lacks',
    '{Chinese}に必要な名詞が文にない',
    '句中没有{Chinese}所需的名词').
wording('known-subject',
    '{Word} is the topic, so the sentence says where it is, not that it exists',
    '{Word}は主題なので、存在ではなく所在を述べる文である',
    '{Word}是话题，句子说的是它在哪儿，而不是它存在').
wording('place-first',
    '{Place} comes before {Word}, so the sentence says what is there',
    '{Place}が{Word}より先にあるので、そこに何があるかを述べる文である',
    '{Place}在{Word}前面，句子说的是那儿有什么').
wording(rejected,
    'the sense {2:chinese} of {1} [was|was not] rejected',
    '{1}の訳の{2:chinese}は[棄却された|棄却されていない]',
    '{1}的译法{2:chinese}[被|没有被]排除').
wording('less-specific',
    '{Chinese} fits more closely than {Pattern:chinese}, or as closely and is commoner',
    '{Chinese}のほうが{Pattern:chinese}より条件が細かいか、同程度でより一般的である',
    '{Chinese}比{Pattern:chinese}更贴切，或同样贴切而更常用').
wording('pattern-choice',
    'of the senses of {Verb}, {Chinese} fits its nouns most closely',
    '{Verb}の訳のうち、名詞に最もよく合うのは{Chinese}である',
    '{Verb}的各种译法中，{Chinese}跟句中的名词最贴切').
wording(takes_slot,
    '{1} [can|cannot] be the {4} of {3:chinese}',
    '{1}は{3:chinese}の{4}に[なれる|なれない]',
    '{1}[可以|不能]作{3:chinese}的{4}').
wording('general-pattern',
    'the nouns fit no pattern of {Verb}, so its general sense {Chinese} is taken',
    '{Verb}のどのパターンにも名詞が合わないので、一般的な訳の{Chinese}をとる',
    '名词与{Verb}的句型都不相符，所以取其一般义{Chinese}').
wording('dictionary-guess:chinese_of',
    '{Chinese} for {Word} was guessed from two dictionaries',
    '{Word}の訳の{Chinese}は二つの辞書から推定した',
    '{Word}译作{Chinese}是根据两部词典猜测的').
wording('dictionary-guess:verb_chinese',
    '{Chinese} for {Word} was guessed from two dictionaries',
    '{Word}の訳の{Chinese}は二つの辞書から推定した',
    '{Word}译作{Chinese}是根据两部词典猜测的').

wording('no-place',
    'no place is named for {Word}, so the sentence says that there is such a thing',
    '{Word}の場所が示されていないので、有無を述べる文である',
    '句中没有{Word}所在的地方，句子说的是有没有').
