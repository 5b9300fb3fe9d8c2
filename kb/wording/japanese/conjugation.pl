% How rules/japanese/conjugation.pl reads in English, Japanese and Chinese.

wording(conjugation,
    '{1} [conjugates|does not conjugate] as {3:raw}',
    '{1}の活用は{3:raw}[である|ではない]',
    '{1}[按|不按]{3:raw}活用').
wording('ja-ending',
    '{Stem:raw}{Ending:raw} is the {Form:raw} form of class {Class:raw}',
    '「{Stem:raw}{Ending:raw}」は{Class:raw}活用の{Form:raw}形である',
    '{Stem:raw}{Ending:raw}是{Class:raw}类的{Form:raw}形').
wording('ja-negation',
    '{Negation} negates {Verb}; 没 does so in the past',
    '{Negation}は{Verb}を否定する（没は過去の否定）',
    '{Negation}否定{Verb}；“没”否定过去').
term(past, 'the past tense', '過去形', '过去式').
term(negative, 'the negative', '否定形', '否定式').
term(can, 'ことができる', 'ことができる', 'ことができる').
term(finish, '終わる', '終わる', '終わる').
term(complete, '終える', '終える', '終える').
term(begin, '始める', '始める', '始める').
term(experience, 'たことがある', 'たことがある', 'たことがある').
term(progressive, 'ている', 'ている', 'ている').
term(explanation, 'たのだ', 'たのだ', 'たのだ').
