% Where to cut a token more finely for translation and review. Model-labelled.

% leading_word(Text): function words of one character that the tokeniser often joins to the next word: 往|前走.
leading_word('把'). leading_word('被'). leading_word('往'). leading_word('在'). leading_word('别'). leading_word('没').
leading_word('不'). leading_word('很'). leading_word('太'). leading_word('再'). leading_word('只'). leading_word('请').
leading_word('这'). leading_word('那'). leading_word('都'). leading_word('也'). leading_word('给').

% splitting_infix(Text): markers and infixes that stand inside a verb phrase, each a word of its own: 看|了|看.
splitting_infix('了'). splitting_infix('过'). splitting_infix('不'). splitting_infix('得'). splitting_infix('一').

% fine_words(Left, Right): listed words that a sentence mostly uses as two: 我只|有一本书.
fine_words('只', '有'). fine_words('在', '家'). fine_words('就', '是'). fine_words('都', '是'). fine_words('也', '是').

% fine_after(Before, Left, Right): listed words that are two after the word Before: 请再|说一遍.
fine_after('没', '有', '钱'). fine_after('没', '有', '空'). fine_after('没', '有', '事'). fine_after('请', '再', '说').
fine_after('我', '有', '些').

% cut_weight(Rule, Weight): what a reading loses by not making a cut that the rule asks for. Any other rule binds.
cut_weight('cut-adverb', 300). cut_weight('cut-measure', 300). cut_weight('cut-after-verb', 300).
cut_weight('cut-position', 300). cut_weight('cut-phrase', 300). cut_weight('cut-liheci', 200).
cut_weight('cut-inner-aspect', 300). cut_weight('cut-for-lexicon', 150).
