% How rules/order/ba.pl reads in English, Japanese and Chinese.

wording(disposes, '{1} [is|is not] a verb of disposal', '{1}は処置の動詞[である|ではない]', '{1}[是|不是]处置动词').
wording('ba-1',
    '{Verb} disposes of its object, and {Place}, where the object ends up, must follow the verb',
    '{Verb}は処置の動詞で、対象の行き先の{Place}が動詞の直後に来る',
    '{Verb}是处置动词，而宾语到达的{Place}必须紧跟动词').
wording('destination:none',
    'no place or goal must follow {2}',
    '{2}の後に置くべき場所・着点はない',
    '没有必须放在{2}后面的处所或终点').
wording('outcome:none',
    '{2} has no complement of result or state',
    '{2}には結果・様態補語がない',
    '{2}没有结果或状态补语').
wording(destination,
    '{1} [is|is not] a place or goal that must follow {2}',
    '{1}は{2}の後に置くべき場所・着点[である|ではない]',
    '{1}[是|不是]必须放在{2}后面的处所或终点').
wording('ba-2',
    '{Verb} disposes of its object, and the complement {Complement} tells the outcome',
    '{Verb}は処置の動詞で、補語の{Complement}がその結果を表す',
    '{Verb}是处置动词，补语{Complement}说明其结果').
wording(outcome,
    '{1} [is|is not] a complement of result or state after {2}',
    '{1}は{2}の結果・様態補語[である|ではない]',
    '{1}[是|不是]{2}的结果或状态补语').
wording('ba-3',
    '{Verb} disposes of its object, and {Adverb} covers all of it',
    '{Verb}は処置の動詞で、{Adverb}が対象の全体を指す',
    '{Verb}是处置动词，{Adverb}总括其宾语').
wording(totality,
    '{1} [covers|does not cover] the whole object of {2}',
    '{1}は{2}の対象の全体を[指す|指さない]',
    '{1}[总括|不总括]{2}的宾语').
wording('ba-no-disposal',
    '{Verb} does nothing to its object here, so it cannot take 把',
    '{Verb}はここでは対象に働きかけないので、把を使えない',
    '{Verb}在这里对宾语没有处置，不能用把').
wording('ba-indefinite',
    '把 needs a known thing, and {Patient} is none',
    '把の目的語は特定のものに限られるが、{Patient}はそうではない',
    '把的宾语必须是确定的事物，而{Patient}不是').
wording('ba-already-moved',
    'another order already gives the object of {Verb} its place',
    '{Verb}の対象の位置は別の語順で決まっている',
    '{Verb}的宾语的位置已由别的句式决定').
wording(ba, '把 [is|is not] used with {1}', '{1}には把を[使う|使わない]', '{1}[用|不用]把').
