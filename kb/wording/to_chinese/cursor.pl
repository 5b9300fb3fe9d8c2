% How rules/to_chinese/cursor.pl reads in English, Japanese and Chinese.

wording(entry,
    '{1} [is|is not] the word {2:raw}',
    '{1}は「{2:raw}」[である|ではない]',
    '{1}[是|不是]“{2:raw}”这个词').
