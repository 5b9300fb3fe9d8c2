% How rules/explain/liheci.pl reads in English, Japanese and Chinese.

wording('say-split-verb',
    '{Word} is a separable verb (liheci), split here: it is built of the verb {First} and the object {Second}, so {From-To} goes between the two halves',
    '{Word}は離合詞で、ここでは分かれている。動詞の{First}と目的語の{Second}からできているので、{From-To}はその間に入る',
    '{Word}是离合词，在这里拆开了：它由动词{First}和宾语{Second}构成，所以{From-To}插在两者中间').
wording('say-split-word',
    '{Word} is a separable verb (liheci), split here: {From-To} goes between its halves {First} and {Second}',
    '{Word}は離合詞で、ここでは分かれている。前半の{First}と後半の{Second}の間に{From-To}が入る',
    '{Word}是离合词，在这里拆开了：{From-To}插在{First}和{Second}中间').
wording('say-fronted-half',
    '{Word} is a separable verb (liheci), split here: its object half {Second} has moved in front of the verb {First}',
    '{Word}は離合詞で、目的語に当たる{Second}が動詞の{First}より前に出ている',
    '{Word}是离合词，在这里拆开了：宾语部分{Second}提到了动词{First}前面').
wording('say-wrong-insertion',
    '{Word} is a separable verb, but it cannot be split in this way: {Why}',
    '{Word}は離合詞だが、この形には分けられない。{Why}',
    '{Word}是离合词，但不能这样拆开：{Why}').
wording('say-refused-halves',
    '{First} and {Second} are not the separable verb {Word} here: {Why}',
    '{First}と{Second}は、ここでは離合詞の{Word}ではない。{Why}',
    '{First}和{Second}在这里不是离合词{Word}：{Why}').
wording('say-swallowed-half',
    '{Word} is not split here: {Tail} is only a part of the word {Longer}, and so no half of a separable verb',
    '{Word}はここでは離合詞ではない。{Tail}は{Longer}という語の一部にすぎない',
    '这里没有离合词{Word}：{Tail}只是{Longer}这个词的一部分').
wording('say-unsplit-outcome',
    '{Word} is the verb {Head} with its complement {Tail}. It stands whole here, and only 得 or 不 can go between them, to say "can" or "cannot"',
    '{Word}は動詞{Head}と補語{Tail}からできている。ここでは分かれておらず、間に入るのは可能・不可能を表す得と不だけである',
    '{Word}由动词{Head}和补语{Tail}构成。这里没有拆开；中间只能插入表示可能的“得”或“不”').
wording('say-unsplit-liheci',
    '{Word} is a separable verb (liheci), but it stands whole here. A marker or a count that it takes goes between {Head} and {Tail}',
    '{Word}は離合詞だが、ここでは分かれていない。アスペクト助詞や数量を伴うときは、{Head}と{Tail}の間に入れる',
    '{Word}是离合词，只是在这里没有拆开。要带动态助词或数量时，就插在{Head}和{Tail}中间').
wording('say-holds-its-object',
    'As {Tail} is already its object, no other object can follow it',
    '{Tail}がすでに目的語なので、後ろに別の目的語は置けない',
    '{Tail}已经是它的宾语，后面不能再带宾语').
wording('say-takes-no-object',
    'No object can follow {Word} whole',
    '{Word}の後ろに、そのまま目的語は置けない',
    '{Word}后面不能直接带宾语').
wording('say-ordinary-verb',
    '{Word} is not in the table of separable verbs, so it is an ordinary verb here: nothing goes inside it, and markers and objects follow the whole word',
    '{Word}は離合詞の表にない普通の動詞である。間には何も入らず、助詞や目的語は語全体の後に置く',
    '{Word}不在离合词表里，是普通动词：中间不能插入成分，助词和宾语都放在整个词后面').
