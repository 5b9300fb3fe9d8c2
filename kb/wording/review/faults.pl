% How rules/review/faults.pl reads in English, Japanese and Chinese.

wording('adverbial-after-verb',
    '{Word} tells the {Case} of {Verb}, so it goes before the verb',
    '{Word}は{Verb}の{Case}を表すので、動詞の前に置きます',
    '{Word}表示{Verb}的{Case}，应该放在动词前面').
wording('place-side',
    '{Word} only says where {Verb} happens, so it goes before the verb',
    '{Word}は{Verb}の行われる場所を表すだけなので、動詞の前に置きます',
    '{Word}只表示{Verb}发生的地点，应该放在动词前面').
wording('place-too-early',
    '{Word} is where the object ends up, so it goes after {Verb}',
    '{Word}は対象の行き着く場所なので、{Verb}の後に置きます',
    '{Word}是宾语最后所在的地方，应该放在{Verb}后面').
