% The frame of an answer. {1} and {2} are filled in turn.

% evident(Relation): a short proof shows it with the rows it rests on, and leaves out the steps between.
evident(parts). evident(stands). evident(inserted). evident(complemented). evident(reading). evident(closed).
evident(pivot). evident(three_valence). evident(wants_verb). evident(tag). evident(role). evident(can_be).
evident(later_in_clause). evident(ends_clause). evident(possible_verb). evident(dual). evident(adverb).
evident(measure). evident(aspect). evident(de).

% background(Relation, About): where no rule gives Relation, say what About holds of its words.
background(fits, tag).

message(sentence, '{1}.', '{1}。', '{1}。').
message(because, '{1}: {2}', '{1}。{2}', '{1}：{2}').
message(and, '; ', '。', '；').
message(space, ' ', '', '').
message(cite, '{1} (rule {2})', '{1}（規則{2}）', '{1}（规则{2}）').
message('in-fact', 'In fact, {1}', '実際には、{1}', '其实，{1}').
message('rests-on-guess', 'This rests on a guess: {1}', 'これは推定に基づく：{1}', '这一判断依据的是猜测：{1}').
message(blocks, 'blocked: ', '妨げ：', '受阻：').
message(would, 'would apply: ', '該当はする：', '本可适用：').
message(also, 'also: ', 'また、', '另外，').
term(fan1992, 'Fan et al. 1992', '范ほか1992', '范等1992').
message('not-applied', 'rule {1} does not apply', '規則{1}は適用されない', '规则{1}不适用').
message(applied, 'rule {1} applies', '規則{1}が適用される', '规则{1}适用').
message('switched-off', 'rule {1} is switched off', '規則{1}は無効にされている', '规则{1}已关闭').
message('nothing-close', 'no rule comes close', '近い規則もない', '没有接近的规则').
message(yours, 'yours: {1}', 'ユーザー定義：{1}', '用户定义：{1}').
message(anything, anything, '何か', '任何词').
message('not-in-text', '{1} is not in the text', '{1}は文中にありません', '文中没有{1}').
message('not-neighbours',
    '{1} and {2} do not stand side by side, so no rule could merge them',
    '{1}と{2}は隣り合っていないので、どのルールでも合成されない',
    '{1}和{2}不相邻，任何规则都不会合并它们').
message('no-decision',
    'There is no decision {1}; the text has {2}',
    '判断{1}はありません（全{2}件）',
    '没有第{1}项判断（共{2}项）').
message('all-merged', '{1} was merged into one word', '{1}は一語に合成された', '{1}合并成了一个词').
message(override, 'Here rule {1} overrides rule {2}', 'ここでは規則{1}が規則{2}に優先する', '这里规则{1}优先于规则{2}').
message('your-override',
    'Here rule {1} overrides rule {2}, as you declared ({3})',
    'ここではユーザーの宣言（{3}）により、規則{1}が規則{2}に優先する',
    '按用户的声明（{3}），这里规则{1}优先于规则{2}').
message('rests-on-yours',
    'This rests on your own fact {1} ({2})',
    'これはユーザーの登録 {1}（{2}）に基づく',
    '这一判断依据的是用户添加的 {1}（{2}）').
message('no-rival', 'the grammar allows no such rival reading', '文法上、対抗する読みは成り立たない', '语法不允许这样的另一种理解').
message('no-full-parse',
    'no full parse of {1}: it was taken in pieces',
    '{1}は全体を解析できず、部分ごとに扱った',
    '{1}无法完整分析，已分段处理').

% The headings of a page.
message('page-words', 'Words', '語', '词').
message('page-slots', 'Word order', '語順', '语序').
message('page-tree', 'Parse tree', '構文木', '句法树').
message('page-decisions', 'Decisions', '判断', '判断').
message('page-translation', 'Translation', '訳', '译文').
message('page-sentence', 'Sentence', '文', '句子').
message('page-faults', 'Faults', '誤り', '错误').
message('page-no-fault', 'No fault was found.', '誤りは見つかりませんでした。', '没有发现错误。').
message('page-corrected', 'Corrected', '訂正', '修改').
message('page-untranslated', 'Not translated', '未訳', '未译').
message('page-unsure', 'This translation is unsure.', 'この訳は不確かです。', '这个译文不确定。').
message('unsure-by-length',
    'the sentence is too long to vouch for', '文が長いため、確かとは言えない', '句子太长，不能保证正确').
message('page-guessed', 'Guessed', '推定', '猜测').
message('page-also', 'Also', '別の読み', '另一种理解').
message('page-rule', 'The rule', '規則の本文', '规则原文').
term(verb, verb, '動詞', '动词').
term(not_split, 'not split', '非離合', '不离合').
term(order, order, '語順', '语序').
term(ba, '把', '把', '把').
term(position, position, '位置', '位置').
term(wrapped, split, '離合', '离合').
term(negation, negation, '否定', '否定').
term(translated, translation, '訳語', '译词').
term(japanese, translation, '訳語', '译词').
term(aspect, aspect, 'アスペクト', '体').
term(position_word, 'word of position', '方位詞', '方位词').
term(omitted, 'omitted agent', '省略された動作主', '省略的施事').
term(construction, 'construction', '構文', '句式').
term(particle, particle, '助詞', '助词').
term(ending, ending, '語尾', '词尾').
term(fault, fault, '誤り', '错误').
