% What is masked before anything else looks at a sentence: Yang, Nishida and Doshita, section 2.1 (1). Model-labelled.
% Also the verbs that make no term with a noun after them.

% set_phrase(Chinese, Japanese): a fixed phrase that holds a verb but is no clause.
set_phrase('也就是说', 'つまり'). set_phrase('这就是说', 'すなわち'). set_phrase('换句话说', '言い換えれば').
set_phrase('总而言之', '要するに'). set_phrase('一般来说', '一般に'). set_phrase('一般说来', '一般に').
set_phrase('一般而言', '一般に'). set_phrase('总的来说', '総じて'). set_phrase('具体来说', '具体的には').
set_phrase('具体地说', '具体的には'). set_phrase('简单地说', '簡単に言えば'). set_phrase('相对来说', '相対的に').
set_phrase('严格地说', '厳密に言えば'). set_phrase('众所周知', '周知のとおり').
set_phrase('由此可见', 'このことから'). set_phrase('综上所述', '以上のように').
set_phrase('如上所述', '上述のように'). set_phrase('如前所述', '前述のように'). set_phrase('如图所示', '図のように').
set_phrase('与此同时', 'これと同時に'). set_phrase('除此之外', 'このほか'). set_phrase('不管怎么说', 'いずれにせよ').
set_phrase('说实话', '実を言うと'). set_phrase('比如说', '例えば'). set_phrase('举例来说', '例を挙げれば').
set_phrase('不用说', '言うまでもなく').

% glossary(Chinese, Japanese): a technical term, which is one noun whatever verbs it holds.
glossary('抗干扰编码', '誤り訂正符号'). glossary('纠错码', '誤り訂正符号'). glossary('检错码', '誤り検出符号').
glossary('可编程逻辑器件', 'プログラマブル論理素子'). glossary('只读存储器', '読み出し専用メモリ').
glossary('随机存取存储器', 'ランダムアクセスメモリ'). glossary('有限状态机', '有限状態機械').
glossary('无监督学习', '教師なし学習'). glossary('有监督学习', '教師あり学習').
glossary('面向对象编程', 'オブジェクト指向プログラミング'). glossary('可再生能源', '再生可能エネルギー').
glossary('不可再生资源', '枯渇性資源'). glossary('抗生素', '抗生物質'). glossary('防火墙', 'ファイアウォール').
glossary('上下文无关文法', '文脈自由文法'). glossary('与非门', 'NANDゲート'). glossary('或非门', 'NORゲート').
glossary('异或门', 'XORゲート').

% into_chinese(Japanese, Chinese), into_japanese(Chinese, Japanese): a noun or an adverb with the translation that a
%   user prefers, in one direction. Lessons write them, and the glossary overrules them. We ship none.
:- dynamic into_chinese/2, into_japanese/2.
declaration(into_chinese). declaration(into_japanese). as_typed(into_chinese, 1). as_typed(into_japanese, 2).
table_header(into_chinese, 'japanese chinese'). table_header(into_japanese, 'chinese japanese').

% excluded_verb(Noun, Verb): beyond takes_suffix_noun/1, a verb that takes this one suffix noun as its object: 具备能力.
excluded_verb('能力', '具备'). excluded_verb('能力', '缺乏'). excluded_verb('能力', '锻炼').
excluded_verb('能力', '发挥'). excluded_verb('系统', '重装'). excluded_verb('系统', '关闭').
excluded_verb('系统', '启动'). excluded_verb('系统', '升级'). excluded_verb('装置', '拆除').
excluded_verb('装置', '启动'). excluded_verb('装置', '关闭'). excluded_verb('设备', '更换').
excluded_verb('设备', '引进'). excluded_verb('方法', '介绍'). excluded_verb('方法', '尝试').
excluded_verb('结果', '等待'). excluded_verb('结果', '得出'). excluded_verb('原因', '查明').
excluded_verb('原因', '说明'). excluded_verb('时间', '花费'). excluded_verb('时间', '抓紧').
excluded_verb('经验', '交流'). excluded_verb('经验', '总结').
