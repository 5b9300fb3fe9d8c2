% The word classes of rules/to_chinese/omitted.pl. Model-labelled.

happening_verb('始まる'). happening_verb('終わる'). happening_verb('かかる'). happening_verb('掛かる').
happening_verb('開く'). happening_verb('閉まる'). happening_verb('売る'). happening_verb('なる').
happening_verb('違う'). happening_verb('似合う'). happening_verb('足りる'). happening_verb('止まる').
happening_verb('晴れる'). happening_verb('曇る').
