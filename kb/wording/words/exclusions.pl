% How rules/words/exclusions.pl reads in English, Japanese and Chinese.

wording('exclusion-idiom',
    '{Word} belongs to an idiom, which never merges again',
    '{Word}は熟語（の一部）で、それ以上は合成されない',
    '{Word}属于成语，不再合并').
wording('exclusion-position',
    '{Word} is a word of position, which stays apart from a noun',
    '{Word}は方位詞で、名詞とは合成されない',
    '{Word}是方位词，不与名词合并').
wording('exclusion-adverb',
    '{Word} is an adverb, which never merges',
    '{Word}は副詞で、合成されない',
    '{Word}是副词，不参与合并').
wording('exclusion-sentence',
    'a predicate does not join a compound',
    '述語は複合語の一部にならない',
    '谓语不参与构成复合词').
wording('time-adverbial',
    '{Word} tells when, and is no part of the noun beside it',
    '{Word}は時を表し、隣の名詞の一部ではない',
    '{Word}表示时间，不是旁边名词的一部分').
wording('two-objects',
    '{Left} and {Right} are the two objects of {Verb}',
    '{Left}と{Right}は{Verb}の二つの目的語である',
    '{Left}和{Right}是{Verb}的两个宾语').
wording(kept_apart,
    '{1} and {2} [are|are not] kept apart',
    '{1}と{2}は切り離されて[いる|いない]',
    '{1}和{2}[被|没有被]分开').
wording('separate-phrases',
    '{Left} and {Right} belong to different phrases',
    '{Left}と{Right}は別々の句に属する',
    '{Left}和{Right}属于不同的短语').
