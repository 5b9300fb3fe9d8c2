% How rules/to_japanese/particles.pl reads in English, Japanese and Chinese.

wording('particle-by-construction',
    'in this construction {Word} takes "{Particle:raw}"',
    'この構文では{Word}に「{Particle:raw}」を付ける',
    '在这种结构里，{Word}带“{Particle:raw}”').
wording('particle-by-pattern',
    '{Word} is the {Case} of {Verb}, whose pattern marks it with "{Particle:raw}"',
    '{Word}は{Verb}の{Case}で、パターンによれば「{Particle:raw}」をとる',
    '{Word}是{Verb}的{Case}，按句型带“{Particle:raw}”').
wording('particle-by-default',
    'no pattern speaks for {Word}, so it takes the usual "{Particle:raw}"',
    '{Word}についてパターンの指定がないので、通常の「{Particle:raw}」を付ける',
    '句型没有规定{Word}的助词，所以用通常的“{Particle:raw}”').
wording(particle_for,
    '{1} [takes|does not take] the particle {2:raw}',
    '{1}には助詞「{2:raw}」が[付く|付かない]',
    '{1}[带|不带]助词“{2:raw}”').
wording('particle-also', '也 says "too" of {Word}', '也は{Word}について「も」の意を表す', '也表示{Word}同样如此').
