% Chinese function words with their Japanese. The parser reads them too, to know which words can be translated.
% Model-labelled.

% pronoun_japanese(Chinese, Japanese): a pronoun, or a word like one, that stands for a whole noun phrase: 这, これ.
pronoun_japanese('我', '私'). pronoun_japanese('你', 'あなた'). pronoun_japanese('您', 'あなた').
pronoun_japanese('他', '彼'). pronoun_japanese('她', '彼女'). pronoun_japanese('它', 'それ').
pronoun_japanese('我们', '私たち'). pronoun_japanese('咱们', '私たち'). pronoun_japanese('咱', '私たち').
pronoun_japanese('你们', 'あなたたち'). pronoun_japanese('他们', '彼ら'). pronoun_japanese('她们', '彼女たち').
pronoun_japanese('它们', 'それら'). pronoun_japanese('这', 'これ'). pronoun_japanese('那', 'それ').
pronoun_japanese('这位', 'こちら'). pronoun_japanese('那位', 'あちら'). pronoun_japanese('这儿', 'ここ').
pronoun_japanese('这里', 'ここ'). pronoun_japanese('那儿', 'そこ'). pronoun_japanese('那里', 'そこ').
pronoun_japanese('哪儿', 'どこ'). pronoun_japanese('哪里', 'どこ'). pronoun_japanese('谁', '誰').
pronoun_japanese('什么', '何'). pronoun_japanese('这些', 'これら'). pronoun_japanese('那些', 'それら').
pronoun_japanese('大家', 'みんな'). pronoun_japanese('自己', '自分'). pronoun_japanese('别人', '他の人').
pronoun_japanese('多少', 'いくつ'). pronoun_japanese('多少钱', 'いくら'). pronoun_japanese('哪国', 'どこの国').
pronoun_japanese('哪国人', 'どこの国の人'). pronoun_japanese('这边', 'こちら'). pronoun_japanese('那边', 'あちら').
pronoun_japanese('哪个', 'どれ'). pronoun_japanese('哪', 'どれ'). pronoun_japanese('俩', '二人').
pronoun_japanese('本人', '本人'). pronoun_japanese('一切', 'すべて'). pronoun_japanese('这样', 'このよう').
pronoun_japanese('那样', 'そのよう'). pronoun_japanese('有的', 'あるもの'). pronoun_japanese('其中', 'そのうち').
pronoun_japanese('我家', '私の家'). pronoun_japanese('你家', 'あなたの家'). pronoun_japanese('他家', '彼の家').
pronoun_japanese('她家', '彼女の家'). pronoun_japanese('此', 'これ'). pronoun_japanese('啥', '何').
pronoun_japanese('其', 'それ'). pronoun_japanese('之', 'それ'). pronoun_japanese('您们', 'あなたがた').

% pointer_japanese(Chinese, Japanese): a word that points to the noun after it: 这本书, この本.
pointer_japanese('前', '前の'). pointer_japanese('后', '後の'). pointer_japanese('上', '前の').
pointer_japanese('下', '次の'). pointer_japanese('这', 'この'). pointer_japanese('那', 'その').
pointer_japanese('哪', 'どの'). pointer_japanese('各', '各').
pointer_japanese('该', 'この'). pointer_japanese('此', 'この'). pointer_japanese('本', '本').
pointer_japanese('某', 'ある'). pointer_japanese('这些', 'これらの'). pointer_japanese('那些', 'それらの').
pointer_japanese('哪些', 'どの'). pointer_japanese('某些', 'ある'). pointer_japanese('有些', '一部の').
pointer_japanese('任何', 'どんな'). pointer_japanese('其他', '他の'). pointer_japanese('其它', '他の').
pointer_japanese('其', 'その'). pointer_japanese('所有', 'すべての'). pointer_japanese('什么', '何の').
pointer_japanese('另', 'もう'). pointer_japanese('别', '他の'). pointer_japanese('别的', '他の').
pointer_japanese('有的', 'ある'). pointer_japanese('整', 'まる'). pointer_japanese('全', '全'). pointer_japanese('同', '同じ').
pointer_japanese('啥', '何の'). pointer_japanese('头', '最初の'). pointer_japanese('另外', '別の').
pointer_japanese('每', 'すべての').

% position_japanese(Chinese, Japanese): a word of position after a noun: 桌子上, 机の上.
position_japanese('上', '上'). position_japanese('下', '下'). position_japanese('里', '中').
position_japanese('中', '中'). position_japanese('内', '中'). position_japanese('外', '外').
position_japanese('前', '前'). position_japanese('后', '後ろ'). position_japanese('边', 'そば').
position_japanese('旁', 'そば'). position_japanese('间', '間'). position_japanese('以上', '以上').
position_japanese('以下', '以下'). position_japanese('之间', '間'). position_japanese('之中', '中').
position_japanese('里面', '中'). position_japanese('里边', '中'). position_japanese('里边儿', '中').
position_japanese('上面', '上'). position_japanese('上边', '上'). position_japanese('上边儿', '上').
position_japanese('下面', '下'). position_japanese('下边', '下'). position_japanese('前面', '前').
position_japanese('前边', '前'). position_japanese('前边儿', '前'). position_japanese('后面', '後ろ').
position_japanese('后边', '後ろ'). position_japanese('外面', '外'). position_japanese('外边', '外').
position_japanese('旁边', 'そば'). position_japanese('之后', '後'). position_japanese('之前', '前').
position_japanese('以后', '後'). position_japanese('以前', '前'). position_japanese('之内', '以内').
position_japanese('以内', '以内'). position_japanese('之外', '外'). position_japanese('当中', '中').
position_japanese('时', '時'). position_japanese('底下', '下'). position_japanese('左右', '頃').

% closer_japanese(Chinese, AfterNoun, Tense, AfterClause): a word that closes a phrase of time, with its Japanese after
% a noun (食事の後), and after a clause, whose verb takes this tense (食べた後).
closer_japanese('以后', 'の後', past, '後'). closer_japanese('之后', 'の後', past, '後').
closer_japanese('后', 'の後', past, '後'). closer_japanese('以前', 'の前', present, '前').
closer_japanese('之前', 'の前', present, '前'). closer_japanese('前', 'の前', present, '前').
closer_japanese('时', 'の時', present, '時'). closer_japanese('以来', '以来', past, '時から').

% result_feature(Text, Feature): what a complement adds to the Japanese verb, or `none`: 吃完, 食べ終わる.
result_feature('完', finish). result_feature('好', none). result_feature('到', none). result_feature('见', none).
result_feature('住', none). result_feature('掉', away). result_feature('光', complete). result_feature('尽', complete).
result_feature('成', none). result_feature('上', none). result_feature('下', none). result_feature('开', none).
result_feature('着', none). result_feature('起来', begin). result_feature('起', none). result_feature('下去', go).
result_feature('来', come). result_feature('过来', come). result_feature('回来', come). result_feature('进来', come).
result_feature('出来', come). result_feature('上来', come). result_feature('下来', come). result_feature('去', go).
result_feature('过去', go). result_feature('回去', go). result_feature('进去', go). result_feature('出去', go).
result_feature('上去', go). result_feature('走', go). result_feature('出', none). result_feature('进', none).
result_feature('回', none). result_feature('入', none). result_feature('过', none). result_feature('给', none).
result_feature('定', none). result_feature('懂', none). result_feature('会', none). result_feature('动', none).
result_feature('了', none). result_feature('错', wrongly). result_feature('饱', fully). result_feature('够', fully).
result_feature('作', none). result_feature('做', none). result_feature('为', none). result_feature('通', none).
result_feature('透', none). result_feature('满', fully). result_feature('遍', none). result_feature('死', none).

% subordinator_japanese(Chinese, Opening, Mood, Closing): a conjunction, as the word that opens the Japanese clause, the
% form of its verb, and what follows that: 即使下雨, たとえ雨が降っても.
subordinator_japanese('因为', '', attributive, 'ので'). subordinator_japanese('由于', '', attributive, 'ので').
subordinator_japanese('既然', '', plain, 'から'). subordinator_japanese('如果', 'もし', conditional, '').
subordinator_japanese('要是', 'もし', conditional, ''). subordinator_japanese('假如', 'もし', conditional, '').
subordinator_japanese('若', 'もし', conditional, ''). subordinator_japanese('只要', '', conditional, '').
subordinator_japanese('一旦', 'いったん', conditional, ''). subordinator_japanese('虽然', '', plain, 'が').
subordinator_japanese('虽', '', plain, 'が'). subordinator_japanese('尽管', '', plain, 'が').
subordinator_japanese('即使', 'たとえ', te, 'も'). subordinator_japanese('就算', 'たとえ', te, 'も').
subordinator_japanese('哪怕', 'たとえ', te, 'も'). subordinator_japanese('不管', '', te, 'も').
subordinator_japanese('无论', '', te, 'も'). subordinator_japanese('不但', '', attributive, 'だけでなく').
subordinator_japanese('不仅', '', attributive, 'だけでなく'). subordinator_japanese('为了', '', attributive, 'ために').
