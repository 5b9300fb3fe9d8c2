% How rules/words/taught.pl reads in English, Japanese and Chinese.

wording('taught-merge',
    '{Left} and {Right} are listed as a compound noun',
    '{Left}と{Right}は複合名詞として登録されている',
    '{Left}和{Right}被列为复合名词').
wording(always_merge,
    '{1} and {2} [are|are not] to be merged',
    '{1}と{2}は合成することに[なっている|なっていない]',
    '{1}和{2}[须|不必]合并').
wording('taught-apart',
    '{First} and {Second} are listed as two words',
    '{First}と{Second}は別々の語として登録されている',
    '{First}和{Second}被列为两个词').
wording(always_apart,
    '{1} and {2} [are|are not] to stay apart',
    '{1}と{2}は切り離すことに[なっている|なっていない]',
    '{1}和{2}[须|不必]分开').
wording(two_words,
    '{1} and {2} [are|are not] two words',
    '{1}と{2}は二語[である|ではない]',
    '{1}和{2}[是|不是]两个词').
