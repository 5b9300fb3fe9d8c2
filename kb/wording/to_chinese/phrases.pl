% How rules/to_chinese/phrases.pl reads in English, Japanese and Chinese.

wording(has_particle,
    '{1} [has|does not have] the particle {2:raw}',
    '{1}には助詞「{2:raw}」が[付く|付かない]',
    '{1}[带|不带]助词“{2:raw}”').
