% The word classes of rules/to_chinese/words.pl. Model-labelled.

function_tag('助詞'). function_tag('助動詞'). function_tag('補助記号').

noun_tag('名詞'). noun_tag('代名詞'). noun_tag('接尾辞-名詞的').

inflecting_tag('動詞'). inflecting_tag('形容詞'). inflecting_tag('接尾辞-形容詞的'). inflecting_tag('接尾辞-動詞的').

after_wish('と思う'). after_wish('とする').

nominalising('の'). nominalising('ん'). nominalising('こと').

follows_adjective('なる'). follows_adjective('過ぎる'). follows_adjective('ある').

after_minutes('です'). after_minutes('かかる'). after_minutes('間'). after_minutes('ぐらい'). after_minutes('くらい').
after_minutes('後'). after_minutes('前'). after_minutes('待つ'). after_minutes('歩く').

opinion_verb('賛成する'). opinion_verb('反対する').

light_suru('できる'). light_suru('出来る'). light_suru('いたす'). light_suru('なさる').

not_adjective('休み').

name_title('さん'). name_title('君'). name_title('くん'). name_title('先生'). name_title('氏').

% lookup_ending(Text): what Python adds to a word, to look it up as a verb or an adjective too.
lookup_ending('する'). lookup_ending('だ').
