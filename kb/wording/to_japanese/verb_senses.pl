% How rules/to_japanese/verb_senses.pl reads in English, Japanese and Chinese.

wording('ja-pattern',
    'of the senses of {Verb}, {Japanese:raw} fits its nouns most closely',
    '{Verb}の訳のうち、名詞に最もよく合うのは「{Japanese:raw}」である',
    '{Verb}的各种译法中，“{Japanese:raw}”跟句中的名词最贴切').
