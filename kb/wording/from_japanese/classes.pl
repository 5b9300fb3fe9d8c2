% How rules/from_japanese/classes.pl reads in English, Japanese and Chinese.

wording(is_a,
    '{1} [belongs|does not belong] to the class {2:raw}',
    '{1}は意味属性{2:raw}に[属する|属さない]',
    '{1}[属于|不属于]语义类{2:raw}').
