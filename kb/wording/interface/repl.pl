% What the REPL and the commands say: message(Key, English, Japanese, Chinese). {1} and {2} are filled in turn.

message('repl-banner',
    'zhja-logic. Try  {1}  and then  why was 翻訳文献 not merged?\n:help lists the rest. 日本語 :lang ja · 中文 :lang zh',
    'zhja-logic です。まず  {1}  と入力し、続けて  なぜ翻訳文献は合成されないの？  と聞いてみてください。\n使い方は :help で表示します。English :lang en · 中文 :lang zh',
    'zhja-logic。先输入  {1}  再问  为什么翻訳文献没有合并？\n输入 :help 查看其他用法。English :lang en · 日本語 :lang ja').
message('repl-interrupted',
    'Interrupted. Ctrl-D or :quit leaves.',
    '中断しました。終了するには Ctrl-D か :quit です。',
    '已中断。按 Ctrl-D 或输入 :quit 退出。').
message('repl-internal-error', 'internal error: {1}: {2}', '内部エラー：{1}: {2}', '内部错误：{1}: {2}').
message('repl-no-conllu',
    'use analyze --file for CoNLL-U',
    'CoNLL-U には analyze --file を使ってください',
    'CoNLL-U 请用 analyze --file').

% :help. First what can be typed, and what that does.
message('repl-try-chinese', '老師叫我們翻訳文献。', '老師叫我們翻訳文献。', '老师叫我们翻译文献。').
message('repl-use-chinese',
    'analyse a sentence, in any script',
    '中国語の文を解析する（簡体字・繁体字・日本の字体）',
    '分析句子（简体、繁体、日本字形均可）').
message('repl-try-japanese', '彼は駐車場に車を止める。', '彼は駐車場に車を止める。', '彼は駐車場に車を止める。').
message('repl-use-japanese', 'Japanese is translated into Chinese', '日本語を中国語に訳す', '把日语译成中文').
message('repl-try-frame',
    'agent=他 verb=停 patient=车 place=门口',
    'agent=他 verb=停 patient=车 place=门口',
    'agent=他 verb=停 patient=车 place=门口').
message('repl-use-frame', 'a frame is put in order', '格フレームから文を作る', '把格框架排成句子').
message('repl-try-question', 'why was 翻訳文献 not merged?', 'なぜ翻訳文献は合成されないの？', '为什么翻译文献没有合并？').
message('repl-use-question',
    'ask in English, Japanese (なぜ…) or Chinese (为什么…)',
    '理由を質問する（英語や中国語でも可）',
    '询问理由（也可以用英语或日语）').
message('repl-try-number', 'why 1', 'なぜ 1', '为什么 1').
message('repl-use-number', 'explain a numbered decision', 'その番号の判断を説明する', '解释该编号的判断').
message('repl-try-supposing', 'what if 叫 were 送?', 'もし叫が送だったら？', '如果叫换成送呢？').
message('repl-use-supposing',
    'also: what if 翻訳 were a noun? · what if rule II were off?',
    'ほかに：もし翻訳が名詞だったら？ · もし規則IIが無効なら？',
    '还可以问：如果翻译是名词呢？ · 如果关闭规则II呢？').
message('repl-try-forced',
    '? 为什么在家',
    '? なぜ本',
    '? 为什么在家').
message('repl-use-forced',
    'a leading ? makes any line a question about the latest input',
    '先頭に ? を付けると、どんな行も直前の入力についての質問になる',
    '行首加 ? 就把这一行当作关于上一个输入的提问').
message('repl-try-query', '?- predicate(Word, Rule).', '?- predicate(Word, Rule).', '?- predicate(Word, Rule).').
message('repl-use-query', 'query the latest sentence', '直前の文について問い合わせる', '查询上一个句子').

% Then the commands, and their arguments.
message('repl-help-help', 'show this list', 'この一覧を表示する', '显示本列表').
message('repl-help-decisions',
    'list every decision about the latest input; type a number to see why',
    '直前の入力についての判断をすべて並べる。番号を入力すると理由を示す',
    '列出关于上一个输入的全部判断；输入编号可以看理由').
message('repl-help-full',
    'repeat the last answer with every step of its proof',
    '直前の回答を、証明を省略せずに表示する',
    '重新显示上一个回答及完整的证明').
message('repl-help-translate',
    'translate the text, or the latest sentence, into the other language',
    '文（省略すると直前の文）を中日・日中に訳す',
    '中日互译（省略句子则译上一句）').
message('repl-help-polite', 'write Japanese in the polite style', '日本語訳を「です・ます」体にする', '日语译文使用敬体').
message('repl-help-review',
    'look for a learner\'s faults in the text, or in the latest sentence',
    '学習者の文（省略すると直前の文）を添削する',
    '检查学习者的病句（省略句子则查上一句）').
message('repl-help-analyze',
    'analyse a line as Chinese, even if it looks like a question',
    '質問に見える行も中国語の文として解析する',
    '把一行当作中文句子分析，即使它像提问').
message('repl-help-tree',
    'show the parse of the latest Chinese sentence',
    '直前の中国語文の構文木を表示する',
    '显示上一个中文句子的句法树').
message('repl-help-slots',
    'show the semantic case and slot of each phrase',
    '各句の意味格と語順上の位置を表示する',
    '显示各短语的语义格和语序位置').
message('repl-help-tags', 'list the tags of the word classes', '品詞タグの一覧を表示する', '列出所有词类标记').
message('repl-help-learn',
    'let sure 是 sentences inform later ones; save keeps that in your folder',
    '確実な「是」の文を以後の解析に生かす（save で保存）',
    '让确定的“是”字句帮助以后的分析（save 保存）').
message('repl-help-export',
    'write the latest sentence and the last answer about it as a page',
    '直前の文と回答を HTML ページに書き出す',
    '把上一个句子和回答导出为 HTML 页面').
message('repl-help-facts', 'print the facts of the latest sentence', '直前の文の事実を表示する', '显示上一个句子的事实').
message('repl-help-rule',
    'show a rule with its source and examples, or list the ids',
    '規則を出典・例とともに表示する（省略すると一覧）',
    '显示规则及其出处和例句（省略则列出全部）').
message('repl-help-lang',
    'fix the language; auto follows the locale, and answers follow the question',
    '言語を固定する（autoはロケールと質問の言語に従う）',
    '固定语言（auto：界面随系统设置，回答随提问）').
message('repl-help-engine', 'show or change the engine', '推論エンジンを表示・変更する', '显示或更换推理引擎').
message('repl-help-kb',
    'use a folder of your own facts and rules, making it if need be',
    '自分の事実と規則のフォルダを使う（なければ作る）',
    '使用存放自己的事实和规则的文件夹（没有则创建）').
message('repl-help-reload', 'read your folder again', '自分のフォルダを読み込み直す', '重新读取你的文件夹').
message('repl-help-teach',
    'correct the latest sentence or its translation: 等 is a verb · 翻译文献 is one word · 辞書 → 辞典',
    '直前の解析や訳を訂正する：等は動詞です · 翻译文献は一語です · 辞書 → 辞典',
    '纠正上一句的分析或译文：等是动词 · 翻译文献是一个词 · 辞書 → 辞典').
message('repl-help-undo', 'take back the latest lesson', '最後に保存した訂正を取り消す', '撤销最近保存的纠正').
message('repl-help-quit', 'leave; Ctrl-D does too', '終了する（Ctrl-D でも可）', '退出（也可按 Ctrl-D）').
term('repl-argument-TEXT', 'TEXT', '文', '句子').
term('repl-argument-FILE', 'FILE', 'ファイル', '文件').
term('repl-argument-ID', 'ID', '規則名', '规则名').
term('repl-argument-NAME', 'NAME', '名前', '名称').
term('repl-argument-DIR', 'DIR', 'フォルダ', '文件夹').
term('repl-argument-CORRECTION', 'CORRECTION', '訂正', '纠正内容').

% How Tab begins a question.
message('repl-start-why', 'why', 'なぜ', '为什么').
message('repl-start-what-if', 'what if', 'もし', '如果').

% The commands' replies.
message('repl-no-command',
    'there is no command :{1}; :help lists them',
    ':{1} というコマンドはありません。一覧は :help で表示します',
    '没有 :{1} 这个命令；输入 :help 查看列表').
message('repl-sentence-first', 'type a sentence first, such as {1}', '先に文を入力してください。例：{1}', '请先输入一个句子，例如：{1}').
message('repl-chinese-first',
    'type a Chinese sentence first, such as {1}',
    '先に中国語の文を入力してください。例：{1}',
    '请先输入一个中文句子，例如：{1}').
message('repl-question-first',
    'ask a question first, such as: why 1',
    '先に質問してください。例：なぜ 1',
    '请先提问，例如：为什么 1').
message('repl-other-decisions',
    'The question fits these too; type a number:',
    '次の判断にも当てはまります。番号を入力してください：',
    '这个问题也可能指下面的判断，请输入编号：').
message('repl-about-earlier',
    'The latest input lacks these words, so this is about {1}',
    '直前の入力にはその語がないので、「{1}」について答えます',
    '上一个输入里没有这些词，所以下面说的是“{1}”').
message('repl-about-last-read',
    'The last input could not be read, so this is about {1}',
    '直前の入力は読めなかったので、「{1}」について答えます',
    '上一个输入无法处理，所以下面说的是“{1}”').
message('repl-taken-as-question',
    'Taken as a question; :analyze or :translate in front makes it a new sentence.',
    '質問として扱いました。新しい文にするには :analyze か :translate を前に付けてください。',
    '已当作提问；要当作新句子，请在前面加 :analyze 或 :translate。').
message('repl-taken-as-sentence',
    'Taken as a new sentence; put ? in front to ask it as a question.',
    '新しい文として扱いました。質問にするには先頭に ? を付けてください。',
    '已当作新句子；要作为提问，请在行首加 ?。').
message('repl-from-examples',
    'No sentence of yours holds these words. In the rules\' own examples:',
    '入力された文にはこの語がありません。規則の例文では：',
    '你输入的句子里没有这些词。在规则的例句中：').
message('repl-polite-usage',
    'type :polite on or :polite off',
    ':polite on か :polite off と入力してください',
    '请输入 :polite on 或 :polite off').
message('repl-style-polite', 'style: polite', '文体：です・ます体', '语体：敬体').
message('repl-style-plain', 'style: plain', '文体：普通体', '语体：简体').
message('repl-no-predicate', 'The sentence has no predicate.', 'この文には述語がありません。', '这个句子没有谓语。').
message('repl-learn-usage',
    'type :learn on, :learn off or :learn save',
    ':learn on、:learn off、:learn save のどれかを入力してください',
    '请输入 :learn on、:learn off 或 :learn save').
message('repl-learning-on', 'learning: on', '学習：オン', '学习：开').
message('repl-learning-off', 'learning: off', '学習：オフ', '学习：关').
message('repl-pairs-saved', 'Saved {1} pair(s) of head words.', '中心語の対を{1}組保存しました。', '已保存{1}对中心词。').
message('repl-save-note', 'saved {1} pair(s) of head words', '中心語の対を{1}組保存しました', '已保存{1}对中心词').
message('repl-export-usage',
    'name the file: :export page.html',
    'ファイル名を指定してください。例：:export page.html',
    '请指定文件名，例如：:export page.html').
message('repl-wrote', 'Wrote {1}.', '{1} に書き出しました。', '已写入 {1}。').
message('repl-language', 'language: en', '言語：日本語（ja）', '语言：中文（zh）').
message('repl-language-auto', 'language: auto', '言語：自動（auto）', '语言：自动（auto）').
message('repl-engine', 'engine: {1}', 'エンジン：{1}', '引擎：{1}').
message('repl-folder', 'your folder: {1}', '自分のフォルダ：{1}', '你的文件夹：{1}').
message('repl-no-folder', 'your folder: none', '自分のフォルダ：なし', '你的文件夹：无').
message('repl-reloaded', 'Reloaded.', '読み込み直しました。', '已重新读取。').
message('repl-bye', 'Bye.', '終了します。', '再见。').
message('repl-lines-done', '{1} lines', '{1}行', '{1}行').

% Lessons. 'repl-yes' and 'repl-no' list the replies; those of every language are accepted.
message('repl-proposed', 'Proposed:', '追加する事実の案：', '建议添加：').
message('repl-no-change', 'No decision would change.', '変わる判断はありません。', '没有判断会改变。').
message('repl-classes-replaced',
    'The word will lose its other classes, in every sentence.',
    'この語のほかの品詞は、どの文でも使われなくなります。',
    '这个词在所有句子中都将不再有其他词类。').
message('repl-breaks', 'It would break an example: {1}', '成り立たなくなる例文があります：{1}', '这会使一个例句不成立：{1}').
message('repl-breaks-none', 'It breaks no example.', '成り立たなくなる例文はありません。', '不影响任何例句。').
message('repl-folder-first',
    'To store lessons, name a folder first: :kb DIR',
    '訂正を保存するには、先にフォルダを指定してください：:kb フォルダ',
    '要保存纠正，请先指定文件夹：:kb 文件夹').
message('repl-store', 'Store it? [y/N]', '保存しますか？ [はい y／いいえ N]', '要保存吗？[是 y／否 N]').
message('repl-yes', 'y yes', 'はい ええ うん', '是 是的 好 好的 要 对').
message('repl-no', 'n no', 'いいえ いや', '否 不 不是 不要').
message('repl-stored',
    'Stored in {1}; :undo takes it back.',
    '{1} に保存しました。:undo で取り消せます。',
    '已保存到 {1}；可用 :undo 撤销。').
message('repl-not-stored', 'Nothing was stored.', '保存しませんでした。', '没有保存。').
message('repl-took-back', 'Took back: {1}', '取り消しました：{1}', '已撤销：{1}').

% The labels of a result.
message('repl-unsure', '? unsure', '? 不確か', '? 不确定').
message('repl-unsure-or', '? unsure: or {1} (why {2})', '? 不確か：あるいは{1}（why {2}）', '? 不确定：也可能是{1}（why {2}）').
message('repl-rule', 'rule {1}', '規則 {1}', '规则 {1}').
message('repl-rules', 'rules {1}', '規則 {1}', '规则 {1}').
message('repl-doubtful', ' (doubtful)', '（不確か）', '（存疑）').
message('repl-left-untranslated', ' (untranslated: {1})', '（未訳：{1}）', '（未译：{1}）').
message('repl-score', 'score {1}', '{1}点', '{1}分').
message('repl-ambiguous', 'ambiguous at {1} ({2}):', '{1}に二通りの読みがあります（{2}）：', '{1}处有歧义（{2}）：').
message('repl-predicate', 'predicate {1}', '述語 {1}', '谓语 {1}').
message('repl-reading-without-predicate', 'no predicate', '述語なし', '没有谓语').
message('repl-alternatives', 'or: {1}', '別の訳：{1}', '另一种译法：{1}').
message('repl-untranslated', 'not translated: {1}', '未訳：{1}', '未译：{1}').
message('repl-unsure-translation', '(unsure)', '（不確か）', '（不确定）').
message('repl-guessed', 'guessed: {1}', '推定：{1}', '猜测：{1}').
message('repl-note', 'note: {1}', '注：{1}', '注：{1}').
message('repl-no-fault', 'no fault found', '誤りは見つかりません', '没有发现错误').
message('repl-switched-off', '(switched off)', '（無効）', '（已关闭）').
message('repl-fires', 'fires on', '適用する例', '适用').
message('repl-spares', 'spares', '適用しない例', '不适用').

% The report of `zhja check`. The columns' names are parted by |.
message('repl-coverage-columns',
    'rule|examples|conditions|seen true|seen false|corpus',
    '規則|例文|条件|真を確認|偽を確認|コーパス',
    '规则|例句|条件|曾为真|曾为假|语料').
message('repl-coverage',
    'Coverage: {1} rules with examples; of their {2} conditions, {3} were seen true and {4} false.',
    '網羅状況：例文のある規則は{1}個。条件{2}個のうち、{3}個で真、{4}個で偽の場合を確認しました。',
    '覆盖情况：{1}条规则有例句；其{2}个条件中，{3}个曾为真，{4}个曾为假。').
message('repl-clause-columns', 'stage|clauses|fire|share', '段階|節|適用あり|割合', '阶段|子句|有适用|比例').
message('repl-mutant-columns', 'stage|faults|noticed|share', '段階|誤り|検出|割合', '阶段|错误|发现|比例').
message('repl-unfired',
    '{1}: this clause of {2} fires on no example',
    '{1}: {2}のこの節はどの例文にも適用されません',
    '{1}: {2}的这个子句没有用于任何例句').
message('repl-unnoticed',
    '{1}: no example notices: {2}',
    '{1}: どの例文も検出しません：{2}',
    '{1}: 没有例句发现：{2}').
message('repl-clauses',
    'Coverage: {1} of {2} clauses fire on an example.',
    '網羅状況：{2}個の節のうち{1}個が例文に適用されます。',
    '覆盖情况：{2}个子句中有{1}个用于例句。').
message('repl-mutants',
    'The examples notice {1} of {2} planted faults.',
    '埋め込んだ誤り{2}個のうち、例文で{1}個を検出しました。',
    '植入的{2}个错误中，例句发现了{1}个。').
message('repl-established', 'Established: {1}.', '確認済み：{1}。', '已证实：{1}。').
message('repl-not-covered', 'Not covered: {1}.', '対象外：{1}。', '未覆盖：{1}。').
message('repl-finding', '1 finding.', '指摘は1件です。', '发现1个问题。').
message('repl-findings', '{1} findings.', '指摘は{1}件です。', '发现{1}个问题。').

% The groups of :tags.
term('repl-tags-nouns', 'Nouns', '名詞類', '名词类').
term('repl-tags-verbs', 'Verbs and adjectives', '動詞と形容詞', '动词和形容词').
term('repl-tags-double', 'Two classes', '二つの品詞を兼ねる語', '兼类词').
term('repl-tags-others', 'Others', 'その他', '其他').
term('repl-tags-compounds', 'Compounds', '複合語', '复合词').

% The categories of a tree, from facts/parsing/grammar.pl.
term('repl-category-top', 'sentence', '文', '句子').
term('repl-category-s', 'clause', '節', '小句').
term('repl-category-ap', 'adjective phrase', '形容詞句', '形容词短语').
term('repl-category-twice', 'second half', '重ね型の後半', '重叠的后一半').
term('repl-category-title', 'quoted clause', '引用された節', '引用的小句').
term('repl-relation-means', 'means', '手段', '方式').
term('repl-relation-again', 'said again', '重ね型', '重叠').
term('repl-relation-apposition', 'apposition', '同格', '同位语').
term('repl-relation-aside', 'aside', '挿入句', '插入语').
term('repl-relation-call', 'address', '呼びかけ', '称呼语').
term('repl-category-np', 'noun phrase', '名詞句', '名词短语').
term('repl-category-nom', 'noun phrase', '名詞句', '名词短语').
term('repl-category-cnp', 'joined noun phrase', '並列の名詞句', '并列名词短语').
term('repl-category-qp', 'quantity phrase', '数量句', '数量短语').
term('repl-category-tp', 'time phrase', '時間句', '时间短语').
term('repl-category-mp', 'phrase with 的', '「的」の句', '“的”字短语').
term('repl-category-dp', 'phrase with 地', '「地」の句', '“地”字短语').
term('repl-category-sp', 'phrase with 得', '「得」の句', '“得”字短语').
term('repl-category-csp', 'repeated verb with 得', '動詞を繰り返す「得」の句', '重动“得”字短语').
term('repl-category-pp', 'prepositional phrase', '介詞句', '介词短语').
term('repl-category-vp', 'verb phrase', '動詞句', '动词短语').
term('repl-category-cvp', 'joined verb phrase', '並列の動詞句', '并列动词短语').
term('repl-category-vb', 'verb group', '動詞部', '动词组').
term('repl-category-vo', 'verb with object', '動詞と目的語', '动宾短语').
term('repl-category-vq', 'verb with quantity', '動詞と数量', '动量短语').
term('repl-category-pot', 'potential complement', '可能補語', '可能补语').
term('repl-category-n', 'noun', '名詞', '名词').
term('repl-category-t', 'time noun', '時間詞', '时间词').
term('repl-category-pron', 'pronoun', '代名詞', '代词').
term('repl-category-det', 'demonstrative', '指示詞', '指示词').
term('repl-category-num', 'numeral', '数詞', '数词').
term('repl-category-cl', 'measure word', '量詞', '量词').
term('repl-category-dcl', 'unit of a date', '日時の単位', '日期单位').
term('repl-category-loc', 'word of position', '方位詞', '方位词').
term('repl-category-v', 'verb', '動詞', '动词').
term('repl-category-a', 'adjective', '形容詞', '形容词').
term('repl-category-aux', 'modal', '助動詞', '能愿动词').
term('repl-category-adv', 'adverb', '副詞', '副词').
term('repl-category-p', 'preposition', '介詞', '介词').
term('repl-category-pv', 'preposition after a verb', '動詞の後の介詞', '动词后的介词').
term('repl-category-asp', 'aspect particle', 'アスペクト助詞', '动态助词').
term('repl-category-comp', 'complement', '補語', '补语').
term('repl-category-de', 'particle', '構造助詞', '结构助词').
term('repl-category-deg', 'particle', '構造助詞', '结构助词').
term('repl-category-di', 'particle', '構造助詞', '结构助词').
term('repl-category-inf', 'infix', '接中辞', '中缀').
term('repl-category-conj', 'conjunction', '接続詞', '连词').
term('repl-category-link', 'conjunction', '接続詞', '连词').
term('repl-category-closer', 'word closing a time phrase', '時間句を結ぶ語', '时间短语的结尾词').
term('repl-category-fin', 'sentence particle', '語気詞', '语气词').
term('repl-category-suf', 'suffix', '接尾辞', '后缀').
term('repl-category-dir', 'directional verb', '方向動詞', '趋向动词').
term('repl-category-mark', 'punctuation', '記号', '标点').
term('repl-category-copy', 'repeated verb', '繰り返された動詞', '重复的动词').
term('repl-category-bei', 'passive marker', '受身の標識', '被动标记').
term('repl-category-amount', 'amount', '数量詞', '数量词').
term('repl-category-unit', 'unit', '単位', '单位').
term('repl-category-extra', 'word after a quantity', '数量に添える語', '数量后附词').
term('repl-category-self', 'reflexive', '再帰代名詞', '反身代词').
term('repl-category-greeting', 'greeting', 'あいさつ', '问候语').

% What a phrase is to the head beside it.
term('repl-relation-piece', '(a piece: the clause has no full parse)', '（断片：節全体は解析できません）', '（片段：整个小句无法完整分析）').
term('repl-relation-subject', 'subject', '主語', '主语').
term('repl-relation-topic', 'topic', '主題', '话题').
term('repl-relation-theme', 'subject', '主語', '主语').
term('repl-relation-object', 'object', '目的語', '宾语').
term('repl-relation-second_object', 'second object', '第二目的語', '第二宾语').
term('repl-relation-adjunct', 'adjunct', '連用修飾語', '状语').
term('repl-relation-adverb', 'adverbial', '連用修飾語', '状语').
term('repl-relation-manner', 'manner', '様態', '方式').
term('repl-relation-time', 'time', '時間', '时间').
term('repl-relation-modal', 'modal', '助動詞', '能愿动词').
term('repl-relation-passive', 'passive', '受身', '被动').
term('repl-relation-link', 'link', '接続', '关联').
term('repl-relation-then', 'second verb', '後続の動詞', '后续动词').
term('repl-relation-aspect', 'aspect', 'アスペクト', '体').
term('repl-relation-result', 'result', '結果補語', '结果补语').
term('repl-relation-state', 'state', '状態補語', '状态补语').
term('repl-relation-direction', 'direction', '方向補語', '趋向补语').
term('repl-relation-quantity', 'quantity', '数量', '数量').
term('repl-relation-infix', 'infix', '接中辞', '中缀').
term('repl-relation-copy', 'repetition', '繰り返し', '重复').
term('repl-relation-preposition', 'preposition', '介詞', '介词').
term('repl-relation-de', 'marker', '標識', '标记').
term('repl-relation-particle', 'particle', '語気', '语气').
term('repl-relation-mark', 'mark', '記号', '标点').
term('repl-relation-compound', 'part of a compound', '複合語の一部', '复合成分').
term('repl-relation-attribute', 'attribute', '連体修飾語', '定语').
term('repl-relation-modifier', 'modifier', '連体修飾語', '定语').
term('repl-relation-owner', 'owner', '所有者', '领有者').
term('repl-relation-count', 'count', '数量・指示', '数量或指示').
term('repl-relation-counted', 'count', '数量', '数量').
term('repl-relation-numeral', 'numeral', '数', '数').
term('repl-relation-measure', 'measure', '単位', '单位').
term('repl-relation-located', 'position', '位置', '方位').
term('repl-relation-suffix', 'suffix', '接尾辞', '后缀').
term('repl-relation-conjunct', 'joined part', '並列要素', '并列成分').
term('repl-relation-conjunction', 'link', '接続', '连接').
