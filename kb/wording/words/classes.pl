% How rules/words/classes.pl reads in English, Japanese and Chinese.

wording('tagger-guess',
    'the tagger guesses that {Word} is {Class}',
    'タガーは{Word}を{Class}と推定している',
    '标注器猜测{Word}是{Class}').
wording(given,
    '{1} [was|was not] tagged {2:raw} in the input',
    '{1}には入力でタグ{2:raw}が付いて[いる|いない]',
    '输入中{1}[带有|没有]标记{2:raw}').
wording(shape, '{1} [is|is not] written in {2}', '{1}は{2}で[ある|はない]', '{1}[是|不是]{2}').
wording(word_class,
    'the lexicon [lists|does not list] {1} as {2} ({3})',
    '辞書は{1}を{2}として[いる|いない]（{3}）',
    '词典[把|没有把]{1}列为{2}（{3}）').
wording(dictionary_class,
    'the derived dictionary [gives|does not give] {1} as {2}',
    '派生辞書は{1}を{2}として[いる|いない]',
    '衍生词典[把|没有把]{1}列为{2}').
wording(can_be, '{1} [can|cannot] be {2}', '{1}は{2}に[なれる|なれない]', '{1}[可以|不能]作{2}').
wording(usual_class,
    '{1} [is|is not] most often {2}',
    '{1}は{2}として使われることが[多い|少ない]',
    '{1}[多|很少]用作{2}').
wording(personal, '{1} [is|is not] a personal pronoun', '{1}は人称代名詞[である|ではない]', '{1}[是|不是]人称代词').
term(n, 'a noun', '名詞', '名词').
term(t, 'a time noun', '時間詞', '时间词').
term(s, 'a place word', '場所詞', '处所词').
term(h, 'a word of position', '方位詞', '方位词').
term(ns, 'a proper noun', '固有名詞', '专有名词').
term(nr, 'a personal name', '人名', '人名').
term(v, 'a verb', '動詞', '动词').
term(v1, 'a three-valence verb', '三向動詞', '三向动词').
term(vn, 'a verb-noun', '動名詞', '动名兼类词').
term(a, 'an adjective', '形容詞', '形容词').
term(av, 'an adjective-verb', '形容詞兼動詞', '形动兼类词').
term(an, 'an adjective-noun', '形容詞兼名詞', '形名兼类词').
term(b, 'an attributive adjective', '区別詞', '区别词').
term(d, 'an adverb', '副詞', '副词').
term(m, 'a numeral', '数詞', '数词').
term(q, 'a measure word', '量詞', '量词').
term(r, 'a pronoun', '代名詞', '代词').
term(p, 'a preposition', '介詞', '介词').
term(c, 'a conjunction', '接続詞', '连词').
term(u, 'a particle', '助詞', '助词').
term(y, 'a sentence particle', '語気詞', '语气词').
term(i, 'an idiom', '成語', '成语').
term(x, 'an unknown or foreign word', '未知語・外国語', '未知词或外文词').
term(w, 'punctuation', '記号', '标点').
term(n9, 'a compound noun', '複合名詞', '复合名词').
term(m9, 'a compound numeral', '複合数詞', '复合数词').
term(mq, 'a numeral with its measure', '数量詞', '数量词').
term(r9, 'a compound pronoun', '複合代名詞', '复合代词').
term('N9', 'a four-character idiom', '四字熟語', '四字成语').
term(digits, 'digits', '数字', '数字').
term(latin, 'another script', '漢字以外の文字', '非汉字').
term(mark, 'marks', '記号', '符号').
term(model, 'model-labelled', 'モデルによるラベル', '模型标注').
term(user, 'your own entry', 'ユーザーの登録', '用户添加').
