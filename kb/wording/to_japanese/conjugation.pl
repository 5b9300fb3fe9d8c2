% How rules/to_japanese/conjugation.pl reads in English, Japanese and Chinese.

wording(conjugation,
    'the table [gives|does not give] the conjugation of {1:raw}',
    '「{1:raw}」の活用は表に[ある|ない]',
    '表里[有|没有]“{1:raw}”的活用').
wording('ja-ending',
    '{Stem:raw}{Ending:raw} is the form that what follows it calls for',
    '「{Stem:raw}{Ending:raw}」は後に続くものに応じた活用形である',
    '“{Stem:raw}{Ending:raw}”是根据后续成分选的活用形').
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
