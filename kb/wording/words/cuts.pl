% How rules/words/cuts.pl reads in English, Japanese and Chinese.

wording(loose,
    '{1} [is|is not] an unlisted word that reads as {3} + {4}',
    '{1}は{3}＋{4}と読める未登録語[である|ではない]',
    '{1}[是|不是]可读作{3}＋{4}的未收录词').
wording('cut-adverb',
    '{Left} is an adverb, and so a word apart from {Right}',
    '{Left}は副詞なので、{Right}とは別の語である',
    '{Left}是副词，与{Right}是两个词').
wording('cut-measure',
    'a measure word is a word of its own: {Left} + {Right}',
    '量詞は独立した語である：{Left}＋{Right}',
    '量词是独立的词：{Left}＋{Right}').
wording('cut-after-verb',
    '{Right} follows the verb {Left} as a word of its own',
    '{Right}は動詞{Left}に続く別の語である',
    '{Right}是动词{Left}后面的另一个词').
wording('cut-modal',
    '{Text} takes no complement, so here it is the modal {Left} and the verb {Right}',
    '{Text}は補語を取らないので、ここでは助動詞{Left}と動詞{Right}である',
    '{Text}不带补语，所以这里是能愿动词{Left}和动词{Right}').
wording('cut-marker',
    '{Marker} is a word of its own beside the verb {Head}',
    '{Marker}は動詞{Head}に添う別の語である',
    '{Marker}是动词{Head}旁边的另一个词').
wording('cut-listed',
    '{Left} and {Right} are listed as two words',
    '{Left}と{Right}は二語として登録されている',
    '{Left}和{Right}被列为两个词').
wording('cut-preposition',
    '一 needs a measure word before {Word}, so {Right} is a preposition of its own',
    '一と{Word}の間には量詞が要るので、{Right}は独立した前置詞である',
    '一和{Word}之间需要量词，所以{Right}是独立的介词').
wording('cut-position',
    '{Right} is a word of position after the noun {Left}',
    '{Right}は名詞{Left}に続く方位詞である',
    '{Right}是名词{Left}后面的方位词').
wording('cut-phrase',
    '{Word} is a phrase of the words {Left} and {Right}',
    '{Word}は{Left}と{Right}の二語からなる句である',
    '{Word}是由{Left}和{Right}两个词组成的短语').
