% Words that show where a count begins or ends, and phrases that pass for words. Model-labelled.

% introduces_object(Text): words after which an object begins, so that 一头 or 一家 is a count there: 养了一头牛.
introduces_object('了'). introduces_object('着'). introduces_object('是'). introduces_object('有').

% rough_number(Text): words for a half or a bit more, which count as numerals do: 半个小时, 三点多.
rough_number('半'). rough_number('多').

% unit_word(Text): units of dates, times, prices and amounts, whose counts only look like idioms: 三月五日.
unit_word('年'). unit_word('月'). unit_word('日'). unit_word('号'). unit_word('点'). unit_word('时'). unit_word('分').
unit_word('块'). unit_word('元'). unit_word('毛'). unit_word('角'). unit_word('米'). unit_word('斤'). unit_word('个').

% two_words(Left, Right): phrases that dictionaries list as words, and that the rules need in two: 不能, 还有.
two_words('真', '是'). two_words('有', '人'). two_words('一定', '要'). two_words('怎', '能'). two_words('还', '有').
two_words('只', '能'). two_words('才', '能'). two_words('不', '能'). two_words('不', '会'). two_words('不', '想').
two_words('没', '人'). two_words('都', '会'). two_words('也', '会'). two_words('就', '会'). two_words('就', '要').
two_words('还', '要'). two_words('不', '在'). two_words('不', '好'). two_words('不', '是').
two_words('不', '要'). two_words('往', '前'). two_words('从', '不').
