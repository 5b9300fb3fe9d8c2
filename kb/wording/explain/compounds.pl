% How rules/explain/compounds.pl reads in English, Japanese and Chinese.

wording('say-verb-and-object',
    '{Left} and {Right-Last} were not merged: {Left} is a verb here and {Right-Last} is its object, so they are a phrase, not a compound',
    '{Left}と{Right-Last}は合成されない。{Left}はここでは動詞で、{Right-Last}はその目的語なので、複合語ではなく句である',
    '{Left}和{Right-Last}没有合并：{Left}在这里是动词，{Right-Last}是它的宾语，两者是动宾短语，不是复合词').
wording('say-verb-and-result',
    '{Left} and {Right} were not merged: {Right} is a complement that tells the result or direction of the verb {Left}. They are two words, but act as one verb, and 了 follows both',
    '{Left}と{Right}は合成されない。{Right}は動詞{Left}の結果や方向を表す補語である。二語だが一つの動詞のように働き、了は両方の後に付く',
    '{Left}和{Right}没有合并：{Right}是动词{Left}的补语，表示结果或趋向。两者是动补结构，用起来像一个动词，“了”放在整个结构后面').
wording('say-predicate-stays-apart',
    '{Left} and {Right} were not merged: {Word} is a predicate here, and a predicate does not join a compound',
    '{Left}と{Right}は合成されない。{Word}はここでは述語で、述語は複合語の一部にならない',
    '{Left}和{Right}没有合并：{Word}在这里是谓语，谓语不跟别的词合成复合词').
wording('say-kept-apart',
    '{Left} and {Right} were not merged: {Why}',
    '{Left}と{Right}は合成されない。{Why}',
    '{Left}和{Right}没有合并：{Why}').
wording('say-no-compound-rule',
    '{Left} and {Right} were not merged: no compound rule fits {Left} followed by {Right}; {Left} is {One}; {Right} is {Other}',
    '{Left}と{Right}は合成されない。{Left}は{One}、{Right}は{Other}で、この並びは複合語を作らない',
    '{Left}和{Right}没有合并：{Left}是{One}，{Right}是{Other}，这样的两个词不构成复合词').
wording('say-compound-noun',
    '{From-Before} and {To} were merged into one compound noun: {From-Before} modifies the noun {To} directly, with no 的 between them',
    '{From-Before}と{To}は一つの複合名詞に合成された。{From-Before}が的を挟まずに、中心の名詞{To}を直接修飾している',
    '{From-Before}和{To}合并成了一个复合名词：{From-Before}不带的，直接修饰中心名词{To}').
wording('say-compound',
    '{From-To} was merged into one word: {Why}',
    '{From-To}は一語に合成された。{Why}',
    '{From-To}合并成了一个词：{Why}').
wording('say-listed-word',
    '{Word} is a single word as it stands, {Class}: the dictionary lists it whole, so no rule had to merge it',
    '{Word}はそのままで一語（{Class}）である。辞書に一語として載っているので、合成の規則は要らない',
    '{Word}本身就是一个词（{Class}）：词典里整个收了它，不需要再合并').
wording('say-built-of',
    'It can be taken apart as {Front:raw} + {Back:raw}; in such a noun the front modifies the last part',
    '{Front:raw}＋{Back:raw}に分けられる。このような名詞では、前の部分が後ろの部分を修飾する',
    '它可以分成{Front:raw}＋{Back:raw}；在这类名词里，前一部分修饰后一部分').
wording('say-built-as-outcome',
    'It is built of the verb {Head} and its complement of result or direction, {Tail}',
    '動詞{Head}と、その結果や方向を表す補語{Tail}からできている（動補型）',
    '它由动词{Head}和表示结果或趋向的补语{Tail}构成（动补式）').
wording('say-built-as-object',
    'It is built of the verb {Head} and its object {Tail}',
    '動詞{Head}とその目的語{Tail}からできている（動目型）',
    '它由动词{Head}和宾语{Tail}构成（动宾式）').
wording('say-tokenised-word',
    '{Word} came as a single word, {Class}, from the tokeniser or the input; no dictionary entry or rule confirms it',
    '{Word}は分かち書きの段階で一語（{Class}）とされた。辞書や規則による裏付けはない',
    '{Word}在分词时就被当作一个词（{Class}），没有词典或规则可以印证').
wording('say-idiom', '{Word} is one word: {Why}', '{Word}は一語である：{Why}', '{Word}是一个词：{Why}').
