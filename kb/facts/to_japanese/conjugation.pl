% The word classes of rules/to_japanese/conjugation.pl. Model-labelled.

% auxiliary(Feature, Rank, Form, Stem, Class): after this form of what goes before comes a new stem of this class.
auxiliary(causative,   110, causative,  '',           ichidan).
auxiliary(passive,     112, passive,    '',           ichidan).
auxiliary(finish,      120, stem,       '終わ',       godan_r).
auxiliary(complete,    122, stem,       '終え',       ichidan).
auxiliary(begin,       124, stem,       '始め',       ichidan).
auxiliary(excess,      126, stem,       'すぎ',       ichidan).
auxiliary(become,      128, adverbial,  'な',         godan_r).
auxiliary(come,        130, te,         '',           kuru_kana).
auxiliary(go,          132, te,         'い',         iku).
auxiliary(try,         134, te,         'み',         ichidan).
auxiliary(away,        136, te,         'しま',       godan_w).
auxiliary(for_me,      138, te,         'くれ',       ichidan).
auxiliary(for_other,   139, te,         'あげ',       ichidan).
auxiliary(progressive, 140, te,         'い',         ichidan).
auxiliary(prepared,    142, te,         '',           aru).
auxiliary(potential,   150, potential,  '',           ichidan).
auxiliary(can,         152, plain,      'ことができ', ichidan).
auxiliary(come_to,     154, plain,      'ようにな',   godan_r).
auxiliary(want,        160, stem,       'た',         i). auxiliary(must,        162, unless,     'なら',       nai).
auxiliary(should,      164, plain,      'べき',       noun). auxiliary(may,         166, te,         'も',         ii).
auxiliary(need_not,    167, negative_te, 'も',        ii). auxiliary(intend,      168, plain,      'つもり',     noun).
auxiliary(likes,       169, plain,      'のが好き',   na). auxiliary(experience,  170, past,       'ことが',     aru).
auxiliary(explanation, 180, past,       'の',         noun). auxiliary(maybe,       182, predicative, 'かもしれ',  nai).

needless_word('不用'). needless_word('不必'). needless_word('甭').
