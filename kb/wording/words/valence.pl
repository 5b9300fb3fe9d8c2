% How rules/words/valence.pl reads in English, Japanese and Chinese.

wording(three_valence_verb,
    '{1} [is|is not] a three-valence verb',
    '{1}は三向動詞[である|ではない]',
    '{1}[是|不是]三向动词').
wording('I',
    '{Word} may merge, because it stands before the three-valence verb {Verb}',
    '{Word}は三向動詞{Verb}の前にあるので合成できる',
    '{Word}在三向动词{Verb}前面，所以可以合并').
wording('II:predicate',
    '{Word} is a predicate here, because it follows {Verb}',
    '{Word}は{Verb}の後にあるので、ここでは述語である',
    '{Word}在{Verb}后面，所以在这里是谓语').
wording('II:free_to_merge',
    '{Word} may merge, because it belongs to the second object of {Verb}',
    '{Word}は{Verb}の二つ目の目的語の一部なので合成できる',
    '{Word}属于{Verb}的第二个宾语，所以可以合并').
wording(pivot_verb,
    '{1} [takes|does not take] an object and then a verb',
    '{1}は目的語の後に動詞を[取る|取らない]',
    '{1}[带|不带]兼语和动词').
wording(pivot,
    '{1} [is|is not] one of the verbs of rule II',
    '{1}は規則IIの動詞[である|ではない]',
    '{1}[是|不是]规则II所列的动词').
wording('pivot:none',
    'the sentence has none of 教, 叫, 通知 and 问 as a verb',
    '文に動詞「教・叫・通知・问」がない',
    '句中没有动词“教、叫、通知、问”').
wording(three_valence,
    '{1} [is|is not] used as a three-valence verb',
    '{1}は三向動詞として使われて[いる|いない]',
    '{1}[用作|没有用作]三向动词').
wording('three_valence:none', 'the sentence has no three-valence verb', '文に三向動詞がない', '句中没有三向动词').
wording(wants_verb,
    '{1} [calls|does not call] for a second verb',
    '{1}は後に動詞を[求める|求めない]',
    '{1}[要求|不要求]后面有动词').
wording('wants_verb:none',
    'no verb of the sentence needs a second verb',
    '文に動詞付き型動詞がない',
    '句中没有需要后接动词的动词').
wording('III',
    '{Word} may merge, because it follows {Verb} with 给',
    '{Word}は「{Verb}＋给」の後にあるので合成できる',
    '{Word}在“{Verb}＋给”后面，所以可以合并').
wording('IV',
    '{Word} is the predicate, because it is the only verb of its clause',
    '{Word}は節の中の唯一の動詞なので述語である',
    '{Word}是分句中唯一的动词，所以是谓语').
wording(other_verb,
    'the clause [has|has no] other verb beside {1}',
    '節には{1}のほかに動詞が[ある|ない]',
    '分句中除{1}以外[还有|没有]别的动词').
wording(adjective_ending,
    'the clause of {1} [ends|does not end] in an adjective',
    '{1}の節は形容詞で[終わる|終わらない]',
    '{1}所在的分句[以|不以]形容词结尾').
wording('V',
    '{Word} is the predicate, because it and {Other} are the only verbs of the clause and stand side by side',
    '{Word}と{Other}は連続する動名詞で、節にほかの動詞がないので、{Word}が述語である',
    '{Word}和{Other}相连，分句中又没有别的动词，所以{Word}是谓语').
wording('VI',
    '{Word} is a predicate here, because {Verb} needs a second verb',
    '{Verb}は後に動詞を必要とするので、{Word}はここでは述語である',
    '{Verb}后面需要另一个动词，所以{Word}在这里是谓语').
wording(needs_second_verb,
    '{1} [needs|does not need] a second verb',
    '{1}は動詞付き型動詞[である|ではない]',
    '{1}[需要|不需要]后接另一个动词').
wording('gei-ambiguity',
    '{Give} may be a preposition before the verb {Word}, or a verb whose object begins with {Word}',
    '{Give}は動詞{Word}にかかる介詞とも、{Word}で始まる目的語を取る動詞とも読める',
    '{Give}可以是动词{Word}前的介词，也可以是动词，其宾语以{Word}开头').
wording('gei-ambiguity:predicate',
    'in the preferred of two readings, {Word} is the predicate',
    '二通りの読みのうち優先される方では、{Word}が述語である',
    '在两种读法中较优先的一种里，{Word}是谓语').
wording('gei-ambiguity:noun_sign',
    'in the second reading, {Word} is a noun',
    '二つ目の読みでは、{Word}は名詞である',
    '在第二种读法里，{Word}是名词').
