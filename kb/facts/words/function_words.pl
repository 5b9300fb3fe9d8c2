% The word classes of rules/words/function_words.pl. Model-labelled.

mostly_verb('让'). mostly_verb('打'). mostly_verb('拿'). mostly_verb('借'). mostly_verb('管'). mostly_verb('像').
mostly_verb('照'). mostly_verb('归'). mostly_verb('冲'). mostly_verb('顺'). mostly_verb('有关'). mostly_verb('较').
mostly_verb('论'). mostly_verb('临'). mostly_verb('就'). mostly_verb('为'). mostly_verb('围绕'). mostly_verb('当').
mostly_verb('至'). mostly_verb('作为'). mostly_verb('距离'). mostly_verb('除去').
