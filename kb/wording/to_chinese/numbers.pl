% How rules/to_chinese/numbers.pl reads in English, Japanese and Chinese.

wording('measure-word',
    '{Word} takes the measure word {Measure}',
    '{Word}には量詞の{Measure}を使う',
    '{Word}用量词{Measure}').
