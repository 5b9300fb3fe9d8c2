% How a Japanese word that is new to the lexicon gets its class in inflection.tsv. Model-labelled.

% conjugation_sign(Rank, Last, Type, Ending, Class): the word ends in Ending, its last morpheme is Last, and Sudachi's
% conjugation type begins with Type. An empty Last or Type fits all. The lowest rank that fits wins.
conjugation_sign(1, 'いい', '', 'いい', ii). conjugation_sign(1, 'ある', '', 'ある', aru).
conjugation_sign(1, '来る', '', '来る', kuru). conjugation_sign(1, 'くる', '', 'くる', kuru_kana).
conjugation_sign(1, '行く', '五段', 'く', iku). conjugation_sign(1, '問う', '五段', 'う', tou).
conjugation_sign(1, '下さる', '五段', 'る', aru_polite). conjugation_sign(1, 'いらっしゃる', '五段', 'る', aru_polite).
conjugation_sign(1, '為さる', '五段', 'る', aru_polite). conjugation_sign(1, '仰る', '五段', 'る', aru_polite).
conjugation_sign(1, '居る', '上一段', 'る', iru).
conjugation_sign(2, '', '五段', 'る', godan_r).
conjugation_sign(3, '', '', 'する', suru).
conjugation_sign(4, '', '', 'だ', na). conjugation_sign(4, '', '', 'い', i). conjugation_sign(4, '', '', 'る', ichidan).
conjugation_sign(4, '', '', 'く', godan_k). conjugation_sign(4, '', '', 'ぐ', godan_g).
conjugation_sign(4, '', '', 'す', godan_s). conjugation_sign(4, '', '', 'つ', godan_t).
conjugation_sign(4, '', '', 'ぬ', godan_n). conjugation_sign(4, '', '', 'ぶ', godan_b).
conjugation_sign(4, '', '', 'む', godan_m). conjugation_sign(4, '', '', 'う', godan_w).

% Rows of conjugation.tsv that no dictionary has: the copula alone, ください, and two question words with it.
conjugation('だ', '', noun). conjugation('ください', 'ください', fixed).
conjugation('どうだ', 'どう', noun). conjugation('いくらだ', 'いくら', noun).
