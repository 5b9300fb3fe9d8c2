% How rules/words/compounds.pl reads in English, Japanese and Chinese.

wording('repeated-merging',
    '{Before-Word} is already a compound noun, and merges on to the right',
    '{Before-Word}はすでに複合名詞で、さらに右へ合成される',
    '{Before-Word}已经是复合名词，继续向右合并').
wording('compound-1',
    '{Left} and {Right} are two of three nouns in a row, which form a compound',
    '{Left}と{Right}は連続する三つの名詞のうちの二つで、複合語になる',
    '{Left}和{Right}是三个相连名词中的两个，构成复合词').
wording('compound-2',
    'a noun ({Left}) and a noun ({Right}) form a compound',
    '名詞（{Left}）と名詞（{Right}）は複合語になる',
    '名词（{Left}）和名词（{Right}）构成复合词').
wording('compound-3',
    'a noun ({Left}) and a verb-noun ({Right}) form a compound',
    '名詞（{Left}）と動名詞（{Right}）は複合語になる',
    '名词（{Left}）和动名兼类词（{Right}）构成复合词').
wording('compound-4',
    'a verb-noun ({Left}) and a noun ({Right}) form a compound',
    '動名詞（{Left}）と名詞（{Right}）は複合語になる',
    '动名兼类词（{Left}）和名词（{Right}）构成复合词').
wording('compound-5',
    'two verb-nouns ({Left}, {Right}) form a compound',
    '二つの動名詞（{Left}、{Right}）は複合語になる',
    '两个动名兼类词（{Left}、{Right}）构成复合词').
wording('compound-6',
    'a one-character adjective ({Left}) and a noun ({Right}) form a compound',
    '一字の形容詞（{Left}）と名詞（{Right}）は複合語になる',
    '单字形容词（{Left}）和名词（{Right}）构成复合词').
wording('compound-7',
    'an adjective ({Left}) and a noun ({Right}) form a compound',
    '形容詞（{Left}）と名詞（{Right}）は複合語になる',
    '形容词（{Left}）和名词（{Right}）构成复合词').
wording('compound-8',
    'an adjective-noun ({Left}) and a noun ({Right}) form a compound',
    '形容詞兼名詞（{Left}）と名詞（{Right}）は複合語になる',
    '形名兼类词（{Left}）和名词（{Right}）构成复合词').
wording('compound-9',
    'an adjective ({Left}) and a verb-noun ({Right}) form a compound',
    '形容詞（{Left}）と動名詞（{Right}）は複合語になる',
    '形容词（{Left}）和动名兼类词（{Right}）构成复合词').
wording('compound-10',
    'an adjective-verb ({Left}) and a noun ({Right}) form a compound',
    '形容動詞（{Left}）と名詞（{Right}）は複合語になる',
    '形动兼类词（{Left}）和名词（{Right}）构成复合词').
wording('compound-11',
    'a numeral ({Left}) and a noun ({Right}) form a compound',
    '数詞（{Left}）と名詞（{Right}）は複合語になる',
    '数词（{Left}）和名词（{Right}）构成复合词').
wording('compound-12',
    'two numerals ({Left}, {Right}) form one',
    '二つの数詞（{Left}、{Right}）は一つの数詞になる',
    '两个数词（{Left}、{Right}）构成一个数词').
wording('compound-13',
    'a numeral ({Left}) joins its measure word ({Right})',
    '数詞（{Left}）は量詞（{Right}）と合成される',
    '数词（{Left}）与量词（{Right}）合并').
wording('compound-14',
    'two pronouns ({Left}, {Right}) name the same people and form one',
    '二つの代名詞（{Left}、{Right}）は同じ人を指し、一語になる',
    '两个代词（{Left}、{Right}）所指相同，构成一个词').
wording(appositive_pronoun,
    '{1} [can|cannot] stand in apposition to a pronoun',
    '{1}は代名詞と同格に[なれる|なれない]',
    '{1}[可以|不能]作代词的同位语').
wording('compound-15',
    'a pronoun ({Left}) joins its measure word ({Right})',
    '代名詞（{Left}）は量詞（{Right}）と合成される',
    '代词（{Left}）与量词（{Right}）合并').
wording('compound-16',
    'a pronoun ({Left}) joins a word of area ({Right})',
    '代名詞（{Left}）は方位詞（{Right}）と合成される',
    '代词（{Left}）与方位词（{Right}）合并').
wording(fits,
    '[a|no] compound rule fits {1} followed by {2}',
    '{1}と{2}の並びに当てはまる合成ルールが[ある|ない]',
    '[有|没有]合成规则适用于{1}加{2}').
