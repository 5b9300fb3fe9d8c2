% How rules/words/noun_signs.pl reads in English, Japanese and Chinese.

wording(dual,
    '{1} [has|does not have] two classes, verb and noun or adjective',
    '{1}は兼用品詞[である|ではない]',
    '{1}[是|不是]兼类词').
wording('non-predicate-2',
    '{Word} is no predicate, because it stands right after {Before}',
    '{Word}は{Before}の直後にあるので述語ではない',
    '{Word}紧跟在{Before}后面，所以不是谓语').
wording('after-measure',
    '{Word} is used as a noun, because it follows the measure word {Measure}',
    '{Word}は量詞{Measure}に続くので名詞として使われている',
    '{Word}跟在量词{Measure}后面，所以用作名词').
wording('verb-5',
    '{Word} is used as a noun, as the object of {Light}',
    '{Word}は{Light}の目的語で、名詞として使われている',
    '{Word}是{Light}的宾语，用作名词').
wording('suffix-noun',
    '{Word} modifies {Noun}, a noun that takes a verb before it',
    '{Noun}は動詞を前に取る名詞で、{Word}はその修飾語である',
    '{Noun}是可受动词修饰的名词，{Word}是它的修饰语').
wording('phrase-head',
    '{Word} is used as a noun: it closes the phrase that {Noun} begins',
    '{Word}は{Noun}で始まる句の末尾で、名詞として使われている',
    '{Word}在{Noun}开头的短语末尾，用作名词').
wording('object-modifier',
    '{Word} modifies the noun after it, in the object of {Verb}',
    '{Word}は{Verb}の目的語の中で、後の名詞を修飾している',
    '{Word}在{Verb}的宾语里修饰后面的名词').
wording('after-attribute',
    '{Word} is used as a noun, because {Adjective} modifies it',
    '{Word}は{Adjective}に修飾されているので名詞として使われている',
    '{Word}受{Adjective}修饰，所以用作名词').
wording(graded,
    '{Word} is an adjective, because {Adverb} grades it',
    '{Word}は程度副詞{Adverb}に修飾されているので形容詞である',
    '{Word}受程度副词{Adverb}修饰，所以是形容词').
