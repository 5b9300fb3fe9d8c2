% How rules/words/predicates.pl reads in English, Japanese and Chinese.

wording('verb-1',
    '{Word} is a verb, because {Marker} follows it',
    '{Word}は{Marker}が続くので動詞である',
    '{Word}后面跟着{Marker}，所以是动词').
wording('after-adverb',
    '{Word} is a verb, because it follows {Before}',
    '{Word}は{Before}に続くので動詞である',
    '{Word}跟在{Before}后面，所以是动词').
wording('person-object',
    '{Word} is a verb, with the person {Object} as its object',
    '{Word}は人を表す{Object}を目的語とする動詞である',
    '{Word}是动词，以表示人的{Object}为宾语').
wording('after-disposal',
    '{Word} is the verb that {Preposition} leads to',
    '{Word}は{Preposition}がかかる動詞である',
    '{Word}是{Preposition}所引出的动词').
wording('plain-verb',
    '{Word} is a verb and has no other use here',
    '{Word}は動詞で、ここではほかの用法がない',
    '{Word}是动词，在这里没有别的用法').
wording('adjective-predicate',
    '{Word} describes the subject, as an adjective predicate',
    '{Word}は形容詞述語として主語を述べている',
    '{Word}作形容词谓语，描述主语').
wording('leaning',
    '{Word} is a verb in the reading that fits the whole sentence best',
    '文全体に最もよく合う読みでは、{Word}は動詞である',
    '在最符合全句的分析里，{Word}是动词').
wording('no-sign-of-verb',
    '{Word} is {Class} in the reading that fits the whole sentence best',
    '文全体に最もよく合う読みでは、{Word}は{Class}である',
    '在最符合全句的分析里，{Word}是{Class}').
wording(predicate, '{1} [is|is not] a predicate', '{1}は述語[である|ではない]', '{1}[是|不是]谓语').
wording(noun_sign,
    '[something|nothing] marks {1} as a noun',
    '{1}を名詞とする手がかりが[ある|ない]',
    '[有|没有]迹象表明{1}是名词').
