% How rules/to_chinese/attachment.pl reads in English, Japanese and Chinese.

wording(marked_by,
    '{1} [is|is not] marked by {2:raw}',
    '{1}は「{2:raw}」で[示される|示されない]',
    '{1}[由|不由]“{2:raw}”标记').
