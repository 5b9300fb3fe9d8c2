% Errors: message(Key, English, Japanese, Chinese). {1} and {2} are filled in turn.
% zhja_logic/errors.py also reads this file alone, so it holds nothing but message/4, with every argument quoted.

% What frames an error.
message('error-line', 'error: {1}', 'エラー：{1}', '错误：{1}').
message('error-at', '{1}: {2}', '{1}: {2}', '{1}: {2}').
message('error-or', '{1} or {2}', '{1}または{2}', '{1}或{2}').
message('error-did-you-mean', '; did you mean {1}?', '（{1} のことですか）', '（是指 {1} 吗？）').
message('error-in-rules', '{1}', '知識ベースのファイルに誤りがあります：{1}', '知识库文件有误：{1}').
message('error-in-query', '{1}', '問い合わせに誤りがあります：{1}', '查询有误：{1}').

% The system's reasons, by errno. {1} is its own English.
message('error-ENOENT', '{1}', 'そのようなファイルやフォルダはありません', '没有这个文件或文件夹').
message('error-EACCES', '{1}', 'アクセス権がありません', '没有访问权限').
message('error-EISDIR', '{1}', 'ファイルではなくフォルダです', '这是文件夹，不是文件').
message('error-ENOTDIR', '{1}', 'フォルダではありません', '不是文件夹').
message('error-EEXIST', '{1}', '同じ名前のファイルがあります', '已有同名文件').
message('error-EROFS', '{1}', '読み取り専用です', '文件系统是只读的').
message('error-ENOSPC', '{1}', 'ディスクに空きがありません', '磁盘空间不足').

% Files and folders.
message('error-name-encoding',
    'name it with --encoding, or save the file as UTF-8',
    '--encoding で指定するか、UTF-8 で保存し直してください',
    '请用 --encoding 指定，或将文件另存为 UTF-8').
message('error-encoding-unknown',
    '{1}: the encoding is not recognised; {2}',
    '{1}: 文字コードを判別できません。{2}',
    '{1}: 无法识别编码；{2}').
message('error-encoding-in-doubt',
    '{1}: the encoding is in doubt ({2}); {3}',
    '{1}: 文字コードを一つに決められません（{2}）。{3}',
    '{1}: 无法确定编码（{2}）；{3}').
message('error-unreadable-as', '{1}: cannot be read as {2}: {3}', '{1}: {2} として読めません：{3}', '{1}: 无法按 {2} 读取：{3}').
message('error-long-line',
    'the line is longer than {1} characters; break it between sentences',
    '行が{1}文字を超えています。文の切れ目で改行してください',
    '这一行超过了{1}个字符；请在句子之间换行').
message('error-undecoded-line',
    'the line is not valid {1}; if the file has another encoding, {2}',
    'この行は {1} として読めません。別の文字コードなら、{2}',
    '这一行不是有效的 {1}；如果文件是别的编码，{2}').
message('error-conllu-columns',
    'line {1} has {2} columns, and CoNLL-U has 10',
    '{1}行目は{2}列ですが、CoNLL-U は10列です',
    '第{1}行有{2}列，而 CoNLL-U 应有10列').
message('error-unwritable', '{1}: cannot be written: {2}', '{1}: 書き込めません：{2}', '{1}: 无法写入：{2}').
message('error-locked', 'another process holds it', '別のプロセスが使用中です', '另一个进程正在使用').
message('error-no-folder',
    '{1}: no such knowledge-base folder; create it first',
    '{1}: この知識ベースのフォルダはありません。先に作成してください',
    '{1}: 没有这个知识库文件夹；请先创建').
message('error-page-full',
    'a page holds at most {1} inputs; split the file, or leave out --html',
    '1ページに載せられる入力は{1}件までです。ファイルを分けるか、--html を外してください',
    '一个页面最多容纳{1}条输入；请拆分文件，或去掉 --html').

% Texts.
message('error-not-text', 'expected text, not {1}', '{1} ではなく文字列が必要です', '需要文本，而不是 {1}').
message('error-long-text',
    'the text is longer than {1} characters; pass it a line at a time',
    'テキストが{1}文字を超えています。1行ずつ渡してください',
    '文本超过了{1}个字符；请逐行输入').
message('error-not-utf8',
    'the text holds bytes that are not valid UTF-8',
    'UTF-8 として読めないバイトが含まれています',
    '文本含有不是有效 UTF-8 的字节').
message('error-empty-text', 'the text is empty; give a sentence', 'テキストが空です。文を入力してください', '文本为空；请输入一个句子').
message('error-no-chinese', 'the text holds no Chinese', '中国語が含まれていません', '文本中没有中文').
message('error-no-japanese', 'the text holds no Japanese', '日本語が含まれていません', '文本中没有日语').
message('error-chinese-needed',
    'this is Japanese, and Chinese is needed here; `translate --to zh` reads Japanese',
    'これは日本語ですが、ここでは中国語が必要です。日本語は `translate --to zh` で読めます',
    '这是日语，而这里需要中文；日语请用 `translate --to zh`').
message('error-japanese-needed',
    'this is Chinese, and Japanese is needed here; `translate --to ja` reads Chinese',
    'これは中国語ですが、ここでは日本語が必要です。中国語は `translate --to ja` で読めます',
    '这是中文，而这里需要日语；中文请用 `translate --to ja`').
message('error-long-sentence',
    'a sentence of {1} characters is past the limit of {2}; end it sooner with a full stop',
    '{1}文字の文は上限（{2}文字）を超えています。句点で区切ってください',
    '句子长{1}个字符，超过了{2}的上限；请用句号断开').
message('error-long-japanese',
    'a Japanese sentence of {1} characters is past the limit of {2}; end it sooner with a full stop',
    '{1}文字の日本語文は上限（{2}文字）を超えています。句点で区切ってください',
    '日语句子长{1}个字符，超过了{2}的上限；请用句号断开').
message('error-long-clause',
    'a clause of {1} words is past the parser\'s limit of {2}; break it with a comma',
    '{1}語の節は構文解析の上限（{2}語）を超えています。コンマで区切ってください',
    '分句长{1}个词，超过了句法分析的上限{2}；请用逗号断开').
message('error-empty-token', 'token {1} is empty', '{1}番目の語が空です', '第{1}个词为空').
message('error-unknown-tag',
    'unknown tag {1} on {2}{3} (use Universal Dependencies, Penn, LAC or jieba tags)',
    '{2}のタグ {1} は不明です{3}。Universal Dependencies、Penn、LAC、jieba のタグを使ってください',
    '{2}的标记 {1} 无法识别{3}；请使用 Universal Dependencies、Penn、LAC 或 jieba 的标记').

% Frames.
message('error-frame-usage',
    'give a frame such as: agent=他 verb=停 patient=车 place=门口',
    '格フレームの例：agent=他 verb=停 patient=车 place=门口',
    '格框架示例：agent=他 verb=停 patient=车 place=门口').
message('error-frame-twice', 'the frame gives {1} twice', '格フレームに {1} が二つあります', '格框架中 {1} 出现了两次').
message('error-frame-json',
    'the frame is not valid JSON: {1}',
    '格フレームが正しい JSON ではありません：{1}',
    '格框架不是有效的 JSON：{1}').
message('error-frame-pair',
    '{1} is no key=value pair; {2}',
    '{1}は「キー=値」の形ではありません。{2}',
    '{1}不是“键=值”的形式；{2}').
message('error-empty-line', 'an empty line', '空行', '空行').
message('error-frame-verb', 'a frame needs a verb; {1}', '格フレームには動詞が必要です。{1}', '格框架需要动词；{1}').
message('error-inner-verb',
    'the inner frame needs a verb too: {1}.verb',
    '内側の格フレームにも動詞が必要です：{1}.verb',
    '内层格框架也需要动词：{1}.verb').
message('error-frame-depth', 'frames may be nested 10 deep at most', '格フレームの入れ子は10段までです', '格框架最多嵌套10层').
message('error-frame-verb-chinese',
    'the verb of a frame is Chinese, not {1}',
    '格フレームの動詞は中国語で書いてください（{1} は使えません）',
    '格框架的动词应是中文，而不是 {1}').
message('error-frame-key', 'unknown key {1}{2}', '{1} というキーはありません{2}', '没有 {1} 这个键{2}').
message('error-frame-aspect',
    'aspect is one of {1}, not {2}',
    'aspect は {1} のどれかです（{2} は使えません）',
    'aspect 应是 {1} 之一，而不是 {2}').
message('error-frame-text',
    '{1} must be some text, not {2}',
    '{1} には語句が必要です（{2} は使えません）',
    '{1} 应是词语，而不是 {2}').
message('error-frame-size',
    'a frame holds at most {1} phrases of {2} characters',
    '格フレームの句は{1}個まで、一つ{2}文字までです',
    '格框架最多有{1}个短语，每个最多{2}个字符').
message('error-frame-truth',
    '{1} is {2} or false, not {3}',
    '{1} は {2} か false です（{3} は使えません）',
    '{1} 应是 {2} 或 false，而不是 {3}').

% Settings and engines.
message('error-unknown-language',
    'unknown language {1}; choose {2}',
    '{1} という言語はありません。{2} から選んでください',
    '没有 {1} 这种语言；请从 {2} 中选择').
message('error-unknown-engine',
    'unknown engine {1}; choose auto, {2}',
    '{1} というエンジンはありません。auto, {2} から選んでください',
    '没有 {1} 这个引擎；请从 auto, {2} 中选择').
message('error-engine-missing',
    'the {1} engine is not installed ({2}): {3}',
    'エンジン {1} はインストールされていません（{2}）。{3}',
    '引擎 {1} 尚未安装（{2}）：{3}').
message('error-install', 'run `pip install {1}`', '`pip install {1}` を実行してください', '请运行 `pip install {1}`').
message('error-install-swi',
    'install SWI-Prolog 9.1.12 or later, then `pip install janus-swi` (on Debian: scripts/install-swi.sh)',
    'SWI-Prolog 9.1.12 以降を入れてから `pip install janus-swi` を実行してください（Debian では scripts/install-swi.sh）',
    '请安装 SWI-Prolog 9.1.12 或更高版本，再运行 `pip install janus-swi`（Debian 上可用 scripts/install-swi.sh）').
message('error-worker-died',
    'a worker process died; in a script, call with jobs only under `if __name__ == \'__main__\':`',
    'ワーカープロセスが異常終了しました。スクリプトでは jobs を `if __name__ == \'__main__\':` の下でだけ使ってください',
    '工作进程意外终止；在脚本中，只能在 `if __name__ == \'__main__\':` 之下使用 jobs').

% Rules, classes and queries.
message('error-no-rule', 'there is no rule {1}{2}', '{1} という規則はありません{2}', '没有 {1} 这条规则{2}').
message('error-unknown-class',
    'unknown word class {1}; choose from {2}',
    '{1} という品詞はありません。{2} から選んでください',
    '没有 {1} 这个词类；请从 {2} 中选择').
message('error-large-query',
    'the query would go through more than {1} rows; give more of its arguments, or put the narrowest goal first',
    'この問い合わせは{1}行以上を調べることになります。引数をもっと指定するか、最も絞り込める目標を先に置いてください',
    '这个查询要遍历{1}行以上；请多给出一些参数，或把范围最小的目标放在最前面').

% Lessons.
message('error-no-own-folder',
    'what is learned is kept in your own folder: start with --kb DIR, or type :kb DIR',
    '学習内容は自分のフォルダに保存されます。--kb フォルダ を付けて起動するか、:kb フォルダ と入力してください',
    '学到的内容保存在你自己的文件夹里：请用 --kb 文件夹 启动，或输入 :kb 文件夹').
message('error-no-lesson', 'there is no lesson to undo', '取り消せる訂正はありません', '没有可以撤销的纠正').
message('error-correction',
    'say what is right, for example: 等 is a verb · 翻译文献 is one word · 翻译 and 文献 are two words · 体检 is a separable verb',
    '正しい解析を次のように書いてください：等は動詞です · 翻译文献は一語です · 翻译と文献は別々の語です · 体检は離合詞です',
    '请这样说明正确的分析：等是动词 · 翻译文献是一个词 · 翻译和文献是两个词 · 体检是离合词').
message('error-translation-correction',
    'name a word or a phrase of the text and its translation, for example: 辞書 → 辞典 · 眼鏡を掛ける means 佩戴眼镜',
    '文中の語句とその訳を次のように書いてください：辞書 → 辞典 · 眼鏡を掛けるは佩戴眼镜と訳す',
    '请写出原文中的词语和它的译文，例如：辞書 → 辞典 · 眼鏡を掛ける译为佩戴眼镜').
message('error-glossary-wins',
    'the glossary gives {2} for {1}, and it always wins; change its row instead',
    '用語集では{1}の訳語が{2}で、用語集が常に優先されます。用語集の行を直してください',
    '术语表把{1}译为{2}，而术语表总是优先；请修改术语表里的那一行').
message('error-row-noun', 'noun: {1} is no Japanese word', 'noun：{1}は日本語の語ではありません', 'noun：{1}不是日语词').
message('error-already-so',
    'nothing to teach: that is already the result',
    'すでにそのとおりに解析されているので、教える必要はありません',
    '现在的分析已经是这样，不需要纠正').
message('error-unteachable',
    'no fact brings that about here; an earlier lesson or one of your own rules may say the opposite',
    '事実を加えても、この文ではそうなりません。以前の訂正や自分の規則と食い違っているかもしれません',
    '添加事实也无法在这里得到这个结果；以前的纠正或你自己的规则可能与此相反').
message('error-not-in-text', '{1} is not in the text', '{1}は文中にありません', '文中没有{1}').
message('error-mark-the-gap',
    'mark the one place to keep open: apart LEFT|RIGHT',
    '切る位置を一つ示してください。例：翻译と文献は別々の語です',
    '请指明在哪一处分开，例如：翻译和文献是两个词').
message('error-give-class',
    'give the word and its class: class WORD CLASS',
    '語と品詞を書いてください。例：等は動詞です',
    '请给出词和词类，例如：等是动词').
message('error-class-denied',
    'say which class {1} does have, for example: {1} is a noun',
    '{1}の正しい品詞を書いてください。例：{1}は名詞です',
    '请说明{1}是什么词类，例如：{1}是名词').
message('error-give-liheci',
    'give the rejoined word, such as: liheci 体检 健康診断を受ける',
    '離れた部分をつないだ語を書いてください。例：体检は離合詞です',
    '请给出合起来的词，例如：体检是离合词').
message('error-give-japanese',
    'add its Japanese, as a verb in dictionary form: {1} is a separable verb meaning JAPANESE',
    '日本語訳を動詞の辞書形で添えてください：{1}は離合詞で、意味は「…する」',
    '请用动词原形补上日语译文：{1}是离合词，意思是“…する”').
message('error-give-verb',
    'add its Japanese, as a verb in dictionary form: {1} is a verb meaning JAPANESE',
    '日本語訳を動詞の辞書形で添えてください：{1}は動詞で、意味は「…する」',
    '请用动词原形补上日语译文：{1}是动词，意思是“…する”').
message('error-closer-sense',
    'here {1} is {2} by a pattern that fits its nouns more closely; to outdo that, write a pattern with classes (docs/recipes.md)',
    'この文の{1}は、名詞により適合するパターンで「{2}」になります。意味クラス付きのパターンを書いてください（docs/recipes.md）',
    '这里的{1}按更贴合名词的句型译为“{2}”；要取代它，请写一个带语义类的句型（docs/recipes.md）').
message('warning-row-cells',
    'a row of {1} has {2} to {3} cells ({4}); until this one has, no row of {1} takes effect',
    '{1} の行には {2}〜{3} 個の欄が必要です（{4}）。この行を直すまで、{1} のどの行も無効です',
    '{1} 的一行应有 {2} 到 {3} 栏（{4}）；改正这一行之前，{1} 的各行都不起作用').
message('error-row-chinese',
    'the cell chinese must be one word in Chinese characters, not {1}',
    'chinese の欄には漢字の一語を書いてください。{1} は使えません',
    'chinese 一栏应是一个用汉字写的词，不能是 {1}').
message('error-row-one-part',
    'a separable verb has two parts, and {1} is one character',
    '離合詞には二つの部分が必要ですが、{1}は一文字です',
    '离合词有两个部分，而{1}只有一个字').
message('error-row-japanese',
    'the cell japanese must be a verb or adjective in dictionary form, such as 読む, 確認する or 静かだ, not {1}',
    'japanese の欄には動詞か形容詞の辞書形（読む、確認する、静かだ など）を書いてください。{1} は使えません',
    'japanese 一栏应是动词或形容词的原形（如 読む、確認する、静かだ），不能是 {1}').
message('error-row-cell',
    'the cell {1} cannot hold {2}; choose from {3}',
    '{1} の欄に {2} は書けません。{3} から選んでください',
    '{1} 一栏不能是 {2}；请从 {3} 中选择').
message('error-row-disagrees',
    'this row disagrees with {1}, which comes from {2}; keep one of them',
    'この行は {2} による {1} と食い違っています。どちらか一方を残してください',
    '这一行与来自 {2} 的 {1} 不一致；请只保留其中一个').

% A rule's example that fails.
message('error-example-unread',
    '{1} is not in {2}, or that cannot be read',
    '「{2}」に{1}がないか、この例を読めません',
    '“{2}”中没有{1}，或无法读取这个例句').
message('error-example-missed',
    'rule {1} does not fire on {2} in {3}',
    '規則{1}が「{3}」の{2}に適用されません',
    '规则{1}没有用于“{3}”中的{2}').
message('error-example-hit',
    'rule {1} should not fire on {2} in {3}',
    '規則{1}が「{3}」の{2}に誤って適用されます',
    '规则{1}不应用于“{3}”中的{2}').

% Warnings on a folder that uses a relation which a release has dropped.
message('warning-line', 'warning: {1}', '警告：{1}', '警告：{1}').
message('warning-gone-called',
    '{1} is gone from this release, so this clause never holds; rewrite it with what the stage offers in its index.pl',
    '{1} はこのリリースにはないため、この節は成り立ちません。各段階の index.pl が提供する関係で書き直してください',
    '本版本已没有 {1}，因此这条子句不会成立；请改用各阶段 index.pl 所提供的关系').
message('warning-gone-defined',
    '{1} is gone from this release, so only your own rules read what you add to it',
    '{1} はこのリリースにはないため、追加した内容はあなたの規則からしか読まれません',
    '本版本已没有 {1}，因此你添加的内容只会被你自己的规则读取').
message('warning-retired',
    'no rule of this release reads {1}, so only your own rules see your change to it',
    'このリリースの規則は {1} を読まないため、変更はあなたの規則にしか影響しません',
    '本版本的规则不读取 {1}，因此你的改动只影响你自己的规则').
message('warning-gone-named',
    '{1} is gone from this release, so this line has no effect',
    '{1} はこのリリースにはないため、この行は効果がありません',
    '本版本已没有 {1}，因此这一行不起作用').
