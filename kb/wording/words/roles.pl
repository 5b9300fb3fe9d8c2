% How rules/words/roles.pl reads in English, Japanese and Chinese.

wording(role, '{1} [is|is not] {2} here', 'ここで{1}は{2}[である|ではない]', '{1}在这里[是|不是]{2}').
wording(verb, '{1} [is|is not] a verb here', 'ここで{1}は動詞[である|ではない]', '{1}在这里[是|不是]动词').
wording(tag, '{1} [is|is not] {2}', '{1}は{2}[である|ではない]', '{1}[是|不是]{2}').
wording(noun_here, '{1} [is|is not] a noun here', 'ここで{1}は名詞[である|ではない]', '{1}在这里[是|不是]名词').
wording(modal, '{1} [is|is not] a modal', '{1}は助動詞[である|ではない]', '{1}[是|不是]助动词').
wording(complement, '{1} [is|is not] a complement', '{1}は補語[である|ではない]', '{1}[是|不是]补语').
wording(ambiguous,
    '{1} [has|does not have] two readings',
    '{1}には二通りの読みが[ある|ない]',
    '{1}[有|没有]两种读法').
wording(cut, '{1} [was|was not] cut', '{1}は分割[された|されなかった]', '{1}[被|没有被]切分').
wording(verb_here, '{1} [is|is not] a verb here', '{1}はここでは動詞[である|ではない]', '{1}在这里[是|不是]动词').
