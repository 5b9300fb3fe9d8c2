% Numbers and counters in both languages. Model-labelled.

% counter(Japanese, Chinese, Back): a Japanese counter and its Chinese measure word: 三冊, 三本.
% `yes` marks the row that is used from Chinese into Japanese.
counter('回', '次', yes). counter('回', '回', yes). counter('回', '遍', yes). counter('回', '趟', yes).
counter('回', '顿', yes). counter('回', '场', yes). counter('回', '番', yes). counter('回', '下', yes).
counter('回', '阵', yes). counter('回', '通', yes). counter('回', '声', yes). counter('冊', '本', yes).
counter('枚', '张', yes). counter('枚', '片', yes). counter('本', '支', yes). counter('本', '根', yes).
counter('本', '条', yes). counter('本', '把', yes). counter('本', '瓶', yes). counter('本', '棵', yes).
counter('本', '枝', yes). counter('匹', '只', yes). counter('頭', '头', yes). counter('頭', '匹', yes).
counter('台', '台', yes). counter('台', '辆', yes). counter('台', '架', yes). counter('杯', '杯', yes).
counter('杯', '碗', yes). counter('人', '位', yes). counter('人', '名', yes). counter('人', '口', yes).
counter('着', '件', yes). counter('足', '双', yes). counter('通', '封', yes). counter('軒', '家', yes).
counter('軒', '栋', yes). counter('軒', '座', yes). counter('軒', '所', yes). counter('部屋', '间', yes).
counter('曲', '首', yes). counter('曲', '支曲', yes). counter('輪', '朵', yes). counter('個', '颗', yes).
counter('個', '粒', yes). counter('箱', '盒', yes). counter('箱', '箱', yes). counter('袋', '袋', yes).
counter('袋', '包', yes). counter('皿', '盘', yes). counter('部', '份', yes). counter('本', '部', yes).
counter('編', '篇', yes). counter('ページ', '页', yes). counter('行', '行', yes). counter('言', '句', yes).
counter('種類', '种', yes). counter('組', '套', yes). counter('組', '对', yes). counter('組', '副', yes).
counter('コマ', '节', yes). counter('コマ', '堂', yes). counter('科目', '门', yes). counter('階', '层', yes).
counter('階', '楼', yes). counter('歳', '岁', yes). counter('元', '元', yes). counter('元', '块', yes).
counter('角', '毛', yes). counter('角', '角', yes). counter('円', '日元', yes). counter('ドル', '美元', yes).
counter('メートル', '米', yes). counter('キロ', '公里', yes). counter('キロ', '公斤', yes).
counter('センチ', '厘米', yes). counter('斤', '斤', yes). counter('度', '度', yes). counter('倍', '倍', yes).
counter('周', '圈', yes). counter('歩', '步', yes). counter('隻', '艘', yes). counter('枚', '幅', yes).
counter('件', '项', yes). counter('段', '段', yes). counter('年生', '年级', yes). counter('課', '课', yes).
counter('マイル', '英里', yes). counter('フィート', '英尺', yes). counter('ポンド', '英镑', yes).
counter('ユーロ', '欧元', yes). counter('トン', '吨', yes). counter('エーカー', '英亩', yes). counter('つ', '款', yes).
counter('円', '円', yes). counter('件', '笔', yes). counter('か所', '处', yes). counter('時間', '时间', yes).
counter('人', '个', no). counter('個', '个', no). counter('つ', '个', no). counter('度', '次', no).
counter('羽', '只', no). counter('軒', '间', no). counter('才', '岁', no).
counter('番', '号', no). counter('名', '名', no). counter('件', '件', no). counter('点', '分', no).
counter('番目', '个', no). counter('パーセント', '%', no). counter('グラム', '克', no). counter('リットル', '升', no).
counter('泊', '晚', no). counter('机', '架', no). counter('機', '架', no). counter('問', '道', no).

% duration_counter(Chinese, Japanese): units that make a length of time with a number: 三天, 三日.
duration_counter('年', '年'). duration_counter('月', 'か月'). duration_counter('天', '日').
duration_counter('日', '日'). duration_counter('周', '週間'). duration_counter('星期', '週間').
duration_counter('礼拜', '週間'). duration_counter('小时', '時間'). duration_counter('钟头', '時間').
duration_counter('分钟', '分'). duration_counter('秒', '秒'). duration_counter('夜', '晩').
duration_counter('晚', '晩'). duration_counter('宿', '晩'). duration_counter('晚上', '晩').
duration_counter('上午', '午前中'). duration_counter('下午', '午後中'). duration_counter('学期', '学期').
duration_counter('辈子', '生'). duration_counter('刻钟', '五分').

% date_counter(Chinese, Japanese): units that name a date or a time of day with a number: 三点, 三時.
date_counter('年', '年'). date_counter('月', '月'). date_counter('日', '日'). date_counter('号', '日').
date_counter('点', '時'). date_counter('点钟', '時'). date_counter('分', '分').
date_counter('年代', '年代'). date_counter('世纪', '世紀'). date_counter('时', '時').

% amount(Chinese, Japanese): quantities that are translated whole, and not as a number with a counter: 一会儿, しばらく.
amount('半天', '長い間'). amount('一下', 'ちょっと'). amount('一下儿', 'ちょっと'). amount('下儿', 'ちょっと').
amount('一会儿', 'しばらく'). amount('一会', 'しばらく'). amount('会儿', 'しばらく'). amount('一点', '少し').
amount('一点儿', '少し'). amount('点儿', '少し'). amount('一些', '少し'). amount('不少', 'たくさん').
amount('很多', 'たくさん'). amount('许多', 'たくさん'). amount('好多', 'たくさん'). amount('好几', '数').
amount('多少', 'どのくらい'). amount('一辈子', '一生'). amount('一阵', 'しばらく'). amount('一阵子', 'しばらく').
amount('很久', '長い間'). amount('好久', '長い間'). amount('久', '長い間'). amount('多久', 'どのくらい').
amount('好几次', '何回も'). amount('好几遍', '何回も'). amount('好几回', '何回も'). amount('很多次', '何回も').
amount('好几天', '何日も'). amount('好几年', '何年も').
amount('几', '何'). amount('整整', 'まる'). amount('多', '余り'). amount('一夜', '一晩'). amount('一整天', '一日中').
amount('些', '少し'). amount('一点点', 'ほんの少し'). amount('多数', '多数'). amount('大多数', 'ほとんど').
amount('大量', '大量'). amount('少量', '少量'). amount('一整晚', '一晩中'). amount('整天', '一日中').
amount('一段时间', 'しばらく'). amount('多长时间', 'どのくらい'). amount('大部分', 'ほとんど'). amount('一半', '半分').
amount('一眼', 'ちらっと'). amount('一小会', 'ちょっと'). amount('多年', '長年'). amount('无数', '無数').

% lone_measure(Chinese, Japanese): measure words that count an act with no numeral before them: 投次稿, 一回投稿する.
lone_measure('次', '一回'). lone_measure('回', '一回'). lone_measure('趟', '一回'). lone_measure('遍', '一回').
lone_measure('下', 'ちょっと'). lone_measure('点', '少し'). lone_measure('些', '少し'). lone_measure('场', '一回').
lone_measure('顿', '一回').

% numeral_form(Chinese, Japanese): numerals that Japanese writes otherwise.
numeral_form('两', '二'). numeral_form('亿', '億').

% chinese_digit(Number, Text): the character for each digit.
chinese_digit(0, '零'). chinese_digit(1, '一'). chinese_digit(2, '二'). chinese_digit(3, '三').
chinese_digit(4, '四'). chinese_digit(5, '五'). chinese_digit(6, '六'). chinese_digit(7, '七').
chinese_digit(8, '八'). chinese_digit(9, '九').

% chinese_power(Zeros, Text): the character for a power of ten, the largest first.
chinese_power(8, '亿'). chinese_power(4, '万'). chinese_power(3, '千'). chinese_power(2, '百').
chinese_power(1, '十').
