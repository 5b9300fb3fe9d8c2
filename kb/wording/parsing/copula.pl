% How rules/parsing/copula.pl reads in English, Japanese and Chinese.

wording(side_attribute, '{1} [is|is not] {2}', '{1}は{2}[である|ではない]', '{1}[是|不是]{2}').
term(value, 'a value', '値', '数值').
term(symbol, 'a symbol', '記号', '符号').
term(special, 'a noun that a clause can explain', '特殊名詞', '特殊名词').
term(pronoun, 'a pronoun', '代名詞', '代词').
term(verb_phrase, 'a verb phrase', '動詞句', '动词短语').
term(sentence, 'a clause', '文', '小句').
wording('copula-attributes',
    '{Left} is {One} and {Right} {Other}, which scores {Score:raw}',
    '{Left}は{One}、{Right}は{Other}で、得点は{Score:raw}である',
    '{Left}是{One}，{Right}是{Other}，得{Score:raw}分').
wording('copula-network',
    '是 has linked these head words before, which gives {Right} {Score:raw} more',
    'この中心語の対は以前にも是で結ばれており、{Right}に{Score:raw}点が加わる',
    '这对中心词以前由是连接过，{Right}加{Score:raw}分').
wording(copula_reading,
    'the reading {2} 是 {3} [scores {4:raw}|is not possible]',
    '「{2}是{3}」という読みは[{4:raw}点である|成り立たない]',
    '“{2}是{3}”这种理解[得{4:raw}分|不成立]').
wording('copula-rival',
    'the reading that ends in {Other} scores {Higher:raw}, against {Score:raw}',
    '{Other}で終わる読みは{Higher:raw}点で、こちらの{Score:raw}点を上回る',
    '以{Other}结尾的理解得{Higher:raw}分，高于{Score:raw}分').
wording(best_copula,
    '是 [links|does not link] its subject to {1}',
    '是は主語を{1}と[結ぶ|結ばない]',
    '是把主语和{1}[连起来|连不起来]').
wording(copula_choice,
    '{1} [links|does not link] its subject to {2}',
    '{1}は主語を{2}と[結ぶ|結ばない]',
    '{1}[连接|不连接]主语和{2}').
