% How rules/review/ba.pl reads in English, Japanese and Chinese.

wording('ba-missing',
    '{Place} must follow {Verb} directly, so {Word} goes in front with 把',
    '{Place}は{Verb}の直後に置くので、{Word}は把で前に出します',
    '{Place}必须紧跟{Verb}，所以要用把将{Word}提前').
wording('ba-needs-outcome',
    'after 把, {Verb} cannot stand alone: add 了 or a result, or drop 把',
    '把の文では{Verb}を単独で使えません。了や補語を付けるか、把をやめます',
    '把字句里{Verb}不能单独使用，要加了或补语，或者不用把').
wording('ba-wrong-verb',
    '{Verb} does nothing to the object here, so it cannot take 把',
    'ここでの{Verb}は対象に働きかけないので、把は使えません',
    '这里的{Verb}对宾语没有处置作用，不能用把').
wording('ba-potential',
    'a complement of possibility with {Verb} tells no outcome, so it cannot go with 把',
    '{Verb}の可能補語は結果を表さないので、把とは使えません',
    '{Verb}的可能补语不表示结果，不能和把一起用').
wording('before-ba',
    '{Word} goes before {Phrase}, not after it',
    '{Word}は{Phrase}の後ではなく前に置きます',
    '{Word}应该放在{Phrase}前面，而不是后面').
wording('count-side',
    '{Pronoun} is a pronoun, so it goes before {Count}',
    '{Pronoun}は代名詞なので、{Count}より前に置きます',
    '{Pronoun}是代词，应该放在{Count}前面').
wording('count-after-verb',
    '{Count} tells how long or how often, so it goes after {Verb}',
    '時間の長さや回数を表す{Count}は、{Verb}の後に置きます',
    '{Count}表示时量或动量，应该放在{Verb}后面').
