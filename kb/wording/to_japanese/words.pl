% How rules/to_japanese/words.pl reads in English, Japanese and Chinese.

wording('ja-word',
    '{Word} is {Japanese:raw} in the lexicon',
    '辞書では{Word}は「{Japanese:raw}」である',
    '词典中{Word}对应{Japanese:raw}').
wording('ja-spelling',
    '{Word} is a name or a number, and is only respelled as {Japanese:raw}',
    '{Word}は名前か数で、字体を「{Japanese:raw}」に改めるだけである',
    '{Word}是名字或数字，只改写为{Japanese:raw}').
wording('dictionary-guess',
    '{Text:raw} and {Japanese:raw} were matched from two dictionaries, by {Evidence}',
    '「{Text:raw}」と「{Japanese:raw}」は二つの辞書から{Evidence}で対応づけた',
    '{Text:raw}和{Japanese:raw}是根据两部词典的{Evidence}对应起来的').
term(both, 'shared characters and an English gloss', '共通の漢字と英訳', '相同汉字和英文释义').
term(glosses, 'an English gloss alone', '英訳のみ', '英文释义').
wording(noun_sense,
    'the lexicon [pairs|does not pair] {1:raw} with {2:raw}, {3:one}',
    '辞書で{1:raw}と{2:raw}（{3:one}）は[対応する|対応しない]',
    '词典里{1:raw}和{2:raw}（{3:one}）[对应|不对应]').
wording(adverb_sense,
    'the lexicon [pairs|does not pair] {1:raw} with {2:raw}',
    '辞書は「{1:raw}」を「{2:raw}」に[対応させる|対応させない]',
    '词典把{1:raw}[对应为|没有对应为]{2:raw}').
wording('ja-counter',
    'in a count, {Word} is {Japanese:raw}',
    '数量表現の{Word}は「{Japanese:raw}」になる',
    '数量短语中的{Word}译为{Japanese:raw}').
