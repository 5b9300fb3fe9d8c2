% How rules/words/function_words.pl reads in English, Japanese and Chinese.

wording(aspect, '{1} [is|is not] an aspect marker', '{1}は動態助詞[である|ではない]', '{1}[是|不是]动态助词').
wording(measure, '{1} [is|is not] a measure word here', 'ここで{1}は量詞[である|ではない]', '{1}在这里[是|不是]量词').
wording('verb-2',
    '{Word} is a complement of the verb {Verb}',
    '{Word}は動詞{Verb}の補語である',
    '{Word}是动词{Verb}的补语').
wording('verb-3',
    '{Word} is a modal, because a verb follows it',
    '{Word}は後に動詞が続くので助動詞である',
    '{Word}后面跟着动词，所以是助动词').
wording(adverb, '{1} [is|is not] an adverb here', 'ここで{1}は副詞[である|ではない]', '{1}在这里[是|不是]副词').
wording('verb-4',
    '{Word} is a preposition, because it goes with the verb {Verb}',
    '{Word}は動詞{Verb}にかかるので介詞である',
    '{Word}依附于动词{Verb}，所以是介词').
wording(possible_verb,
    '{1} [could|could not] be a verb here',
    'ここで{1}は動詞に[なれる|なれない]',
    '{1}在这里[可能|不可能]是动词').
wording(any_preposition,
    '{1} [is|is not] a preposition here',
    'ここで{1}は介詞[である|ではない]',
    '{1}在这里[是|不是]介词').
