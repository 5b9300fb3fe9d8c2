% How rules/explain/choices.pl reads in English, Japanese and Chinese.

wording(choice, '{1:plain}: {2:kind}', '{1:plain}：{2:kind}', '{1:plain}：{2:kind}').
wording(against, 'the rival {3:option}', '対立候補の{3:option}', '另一选项{3:option}').
wording(remark, 'a further reason for {1:plain}', '{1:plain}についての補足', '关于{1:plain}的补充').
wording(doubt, 'a doubt about {1:plain}', '{1:plain}についての疑い', '关于{1:plain}的疑点').
wording(in_order, '{1:word} before {2:word}', '{1:word}が{2:word}の前', '{1:word}在{2:word}前面').

% The kinds of decision.
term('kind:merged', 'merged', '合成', '合并').
term('kind:kept_apart', 'kept apart', '非合成', '不合并').
term('kind:whole', 'single word', '一語', '单个的词').
term('kind:split', 'split', '離合', '离合').
term('kind:not_split', 'not split', '分離なし', '没有拆开').
term('kind:wrapped', 'separable verb', '離合詞', '离合词').
term('kind:predicate', 'predicate', '述語', '谓语').
term('kind:verbless', 'predicate with no verb', '動詞のない述語', '没有动词的谓语').
term('kind:class', 'word class', '品詞', '词性').
term('kind:role', 'part of the sentence', '文の成分', '句子成分').
term('kind:position', 'position', '位置', '位置').
term('kind:order', 'word order', '語順', '语序').
term('kind:ja_order', 'word order', '語順', '语序').
term('kind:ba', '把', '把', '把').
term('kind:aspect', 'aspect', 'アスペクト', '体').
term('kind:negation', 'negation', '否定', '否定').
term('kind:use', 'use', '用法', '用法').
term('kind:measure', 'measure word', '量詞', '量词').
term('kind:number', 'number', '数詞', '数词').
term('kind:given', 'given word', '与えられた語', '给定的词').
term('kind:preposition', 'preposition', '前置詞', '介词').
term('kind:position_word', 'word of position', '方位詞', '方位词').
term('kind:omitted', 'omitted subject', '省略された主語', '省略的主语').
term('kind:added', 'added word', '補った語', '添加的词').
term('kind:ja_added', 'added word', '補った語', '添加的词').
term('kind:translated', 'translation', '訳語', '译词').
term('kind:japanese', 'translation', '訳語', '译词').
term('kind:construction', 'construction', '文型', '句式').
term('kind:meaning', 'meaning', '意味', '意思').
term('kind:particle', 'particle', '助詞', '助词').
term('kind:ending', 'ending', '語尾', '词尾').
term('kind:counter', 'count', '数量表現', '数量').
term('kind:fault', 'fault', '誤り', '错误').
term('kind:verdict', 'review', '添削', '检查').

% The options that are no words.
term('option:nominal', 'noun phrase', '名詞句', '名词短语').
term('option:none', 'none', 'なし', '无').
term('option:merged', 'one word', '一語', '一个词').
term('option:apart', 'two words', '二語', '两个词').
term('option:kept_apart', 'two words', '二語', '两个词').
term('option:split', 'split', '分離', '拆开').
term('option:not_split', 'not split', '分離なし', '不拆开').
term('option:unsplit', 'not split', '分離なし', '不拆开').
term('option:main', 'main predicate', '主動詞', '主要谓语').
term('option:of_clause', 'predicate of its clause', '節の述語', '分句的谓语').
term('option:inner', 'dependent verb', '従属する動詞', '从属的动词').
term('option:second', 'second predicate', '二つ目の述語', '第二个谓语').
term('option:no_predicate', 'no predicate', '述語ではない', '不是谓语').
term('option:before', 'before its head', 'かかる語の前', '在中心词前').
term('option:after', 'after its head', 'かかる語の後', '在中心词后').
term('option:used', 'used', '使う', '用').
term('option:unused', 'not used', '使わない', '不用').
term('option:basic', 'basic', '基本', '基本').
term('option:marked', 'special', '特殊', '特殊').
term('option:with_ba', 'with 把', '把構文', '把字句').
term('option:potential', 'potential', '可能', '可能').
term('option:causative', 'causative', '使役', '使令').
term('option:sound', 'no fault found', '誤りなし', '未发现错误').
term('option:unchecked', 'not judged', '判定できず', '无法判断').
term('option:faulty', 'fault', '誤り', '错误').
term('option:liheci', 'separable verb', '離合詞', '离合词').
