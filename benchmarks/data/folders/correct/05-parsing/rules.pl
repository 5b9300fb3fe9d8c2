% fine: a set phrase, two nouns of quantity and a technical term
set_phrase('坦率地说', '率直に言えば').
attribute_noun(quantity, '带宽').
attribute_noun(quantity, '湿度').
