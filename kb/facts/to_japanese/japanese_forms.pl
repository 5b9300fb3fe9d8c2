% The Japanese auxiliaries, endings, particles and marks that a translation is built from. Model-labelled.

% auxiliary(Feature, Rank, Form, Stem, Class): after this form of what goes before comes a new stem of this class.
% Rank is the order of the auxiliaries in one verb.
auxiliary(causative,   110, causative,   '',           ichidan).
auxiliary(passive,     112, passive,     '',           ichidan).
auxiliary(finish,      120, stem,        '終わ',       godan_r).
auxiliary(complete,    122, stem,        '終え',       ichidan).
auxiliary(begin,       124, stem,        '始め',       ichidan).
auxiliary(excess,      126, stem,        'すぎ',       ichidan).
auxiliary(become,      128, adverbial,   'な',         godan_r).
auxiliary(come,        130, te,          '',           kuru_kana).
auxiliary(go,          132, te,          'い',         iku).
auxiliary(try,         134, te,          'み',         ichidan).
auxiliary(away,        136, te,          'しま',       godan_w).
auxiliary(for_me,      138, te,          'くれ',       ichidan).
auxiliary(for_other,   139, te,          'あげ',       ichidan).
auxiliary(progressive, 140, te,          'い',         ichidan).
auxiliary(prepared,    142, te,          '',           aru).
auxiliary(potential,   150, potential,   '',           ichidan).
auxiliary(can,         152, plain,       'ことができ', ichidan).
auxiliary(come_to,     154, plain,       'ようにな',   godan_r).
auxiliary(want,        160, stem,        'た',         i).
auxiliary(must,        162, unless,      'なら',       nai).
auxiliary(should,      164, plain,       'べき',       noun).
auxiliary(may,         166, te,          'も',         ii).
auxiliary(need_not,    167, negative_te, 'も',         ii).
auxiliary(intend,      168, plain,       'つもり',     noun).
auxiliary(likes,       169, plain,       'のが好き',   na).
auxiliary(experience,  170, past,        'ことが',     aru).
auxiliary(explanation, 180, past,        'の',         noun).
auxiliary(expect,      181, attributive, 'はず',       noun).
auxiliary(maybe,       182, predicative, 'かもしれ',   nai).

% feature_adverb(Feature, Adverb): a feature that Japanese says with an adverb, not an auxiliary.
feature_adverb(properly, 'きちんと'). feature_adverb(briefly, 'ちょっと'). feature_adverb(wrongly, '間違えて').
feature_adverb(fully, '十分に'). feature_adverb(well, 'よく').

% light_for(Category, Japanese): what makes a noun into a verb, or into an adjective.
light_for(v, 'する'). light_for(a, 'だ').

% fixed_attributive(Adjective, Form): adjectives that have a form of their own before a noun.
fixed_attributive('大きい', '大きな'). fixed_attributive('小さい', '小さな').

% force_ending(Force, Style, Text): what follows the last verb of a question, a request or a guess.
force_ending(question, plain, 'か'). force_ending(question, polite, 'か'). force_ending(request, plain, 'ください').
force_ending(request, polite, 'ください'). force_ending(guess, plain, 'だろう').
force_ending(guess, polite, 'でしょう').

% noun_ending(Force, Style, Text): what ends a sentence whose predicate is a count or a time.
noun_ending(statement, plain, 'だ'). noun_ending(statement, polite, 'です'). noun_ending(question, plain, 'か').
noun_ending(question, polite, 'ですか').

% koto_with(Particle, Closing): what closes a clause that stands in a slot with this particle.
koto_with('を', 'ことを'). koto_with('に', 'ことに'). koto_with('が', 'ことが'). koto_with('と', 'と').

% particle_rank(Particle, Rank): of several particles for one slot, the lowest is taken.
particle_rank('を', 1). particle_rank('が', 2). particle_rank('に', 3). particle_rank('と', 4).
particle_rank('へ', 5). particle_rank('で', 6). particle_rank('から', 7). particle_rank('まで', 8).
particle_rank('より', 9). particle_rank('は', 10). particle_rank('の', 11).
particle_rank('について', 12). particle_rank('として', 13).

% japanese_mark(Text, Japanese): the Japanese form of a punctuation mark. A question ends in か and a full stop.
japanese_mark(',', '、'). japanese_mark('。', '。'). japanese_mark('.', '。'). japanese_mark('?', '。').
japanese_mark('!', '！'). japanese_mark(';', '。'). japanese_mark('“', '「'). japanese_mark('”', '」').
japanese_mark('《', '『'). japanese_mark('》', '』'). japanese_mark('(', '（'). japanese_mark(')', '）').
