% What may stand between the parts of a separable verb. The words themselves are in liheci.tsv.

% takes(Class, Insertion). The classes are the paper's idea (section 5.1); their contents are model-labelled.
%   A activity (洗澡)   S state or feeling (生气)   C single event (毕业)   B verb with complement (超过)
%   D split by analogy (体检)   E subject with predicate (心慌)
takes('A', potential). takes('A', result). takes('A', direction). takes('A', le). takes('A', guo). takes('A', zhe).
takes('A', de). takes('A', quantity). takes('A', modifier). takes('A', person). takes('A', what).
takes('A', reduplication). takes('A', question). takes('A', fronting).
takes('S', potential). takes('S', result). takes('S', direction). takes('S', le). takes('S', guo). takes('S', zhe).
takes('S', de). takes('S', quantity). takes('S', modifier). takes('S', person). takes('S', what).
takes('S', question). takes('S', fronting).
takes('C', potential). takes('C', result). takes('C', direction). takes('C', le). takes('C', guo). takes('C', de).
takes('C', quantity). takes('C', modifier). takes('C', person). takes('C', what). takes('C', question).
takes('C', fronting).
takes('B', bare_potential).
takes('D', result). takes('D', le). takes('D', guo). takes('D', de). takes('D', quantity). takes('D', person).
takes('D', what). takes('D', question). takes('D', reduplication).
takes('E', adverb).

% also_takes(Word, Insertion): a condition of the word's own, beyond its class.
also_takes('点头', reduplication). also_takes('幽默', modifier). also_takes('帮忙', reduplication).
also_takes('怀孕', zhe). also_takes('担心', potential). also_takes('放心', potential). also_takes('考试', potential).
also_takes('比赛', potential). also_takes('后悔', potential). also_takes('害怕', direction).
also_takes('关心', potential).

% The second part keeps its sense at the end of any compound: 洗热水澡, 睡懒觉, 请病假.
any_compound('睡觉'). any_compound('洗澡'). any_compound('做梦'). any_compound('请假'). any_compound('放假').
any_compound('休假'). any_compound('生病'). any_compound('得病'). any_compound('治病'). any_compound('跳舞').
any_compound('唱歌'). any_compound('上课'). any_compound('讲课'). any_compound('补课'). any_compound('备课').
any_compound('吃亏'). any_compound('游泳'). any_compound('撒谎'). any_compound('加班'). any_compound('值班').
any_compound('上班'). any_compound('打仗'). any_compound('受伤'). any_compound('闯祸'). any_compound('帮忙').
any_compound('发财'). any_compound('下雨'). any_compound('下雪'). any_compound('刮风'). any_compound('抽烟').
any_compound('吸烟'). any_compound('喝酒'). any_compound('开会'). any_compound('发烧'). any_compound('打工').
any_compound('下棋'). any_compound('打球'). any_compound('踢球'). any_compound('照相'). any_compound('打针').
any_compound('倒霉'). any_compound('出名'). any_compound('上当'). any_compound('吵架'). any_compound('打折').
any_compound('付款'). any_compound('捐款'). any_compound('贷款'). any_compound('交税'). any_compound('纳税').
any_compound('排队'). any_compound('犯罪'). any_compound('中奖'). any_compound('获奖'). any_compound('留学').
any_compound('化妆'). any_compound('理发'). any_compound('考试'). any_compound('受罪'). any_compound('操心').
any_compound('逃课'). any_compound('旷课'). any_compound('听课'). any_compound('教课').
any_compound('费劲'). any_compound('使劲'). any_compound('出力').

% Second parts that follow 一 as a count of the act: 见一面, 吃一惊.
counted_part('面'). counted_part('惊'). counted_part('觉'). counted_part('跤'). counted_part('架').
counted_part('仗'). counted_part('躬'). counted_part('默'). counted_part('状'). counted_part('卦').
counted_part('当'). counted_part('枪'). counted_part('针'). counted_part('票'). counted_part('功').
counted_part('礼'). counted_part('命').

what_word('什么'). what_word('啥'). what_word('甚么'). what_word('哪门子').
inner_negation('不'). inner_negation('没').
% What a tokeniser fuses with a second part.
fused_complement('上'). fused_complement('下'). fused_complement('起'). fused_complement('出').
fused_complement('好'). fused_complement('完'). fused_complement('成'). fused_complement('开').
fused_complement('到').
short_measure('个'). short_measure('次'). short_measure('回'). short_measure('口'). short_measure('张').
short_measure('场'). short_measure('堂'). short_measure('节'). short_measure('句'). short_measure('支').
short_measure('首'). short_measure('顿'). short_measure('趟'). short_measure('把'). short_measure('声').
short_measure('番'). short_measure('通'). short_measure('盘'). short_measure('遍'). short_measure('封').
short_measure('杯'). short_measure('根'). short_measure('门'). short_measure('会儿').
sizing_adjective('大'). sizing_adjective('小'). sizing_adjective('好'). sizing_adjective('长').
sizing_adjective('短'). sizing_adjective('重'). sizing_adjective('响'). sizing_adjective('软').
sizing_adjective('硬'). sizing_adjective('闷'). sizing_adjective('急'). sizing_adjective('美').
sizing_adjective('冷'). sizing_adjective('热'). sizing_adjective('苦'). sizing_adjective('早').
sizing_adjective('晚').
plain_infix('个'). plain_infix('次'). plain_infix('回'). plain_infix('点'). plain_infix('些'). plain_infix('的').
plain_infix('完'). plain_infix('一'). plain_infix('过'). plain_infix('了'). plain_infix('着'). plain_infix('得').
plain_infix('不'). plain_infix('没').
% What may cling to the second part from behind: 鼓起掌来, 下了课后.
after_second('来'). after_second('去'). after_second('了'). after_second('儿'). after_second('后').
after_second('前'). after_second('时'). after_second('吗'). after_second('呢'). after_second('吧').
after_second('啊'). after_second('的'). after_second('就'). after_second('再'). after_second('才').
after_second('都'). after_second('也'). after_second('还'). after_second('以后'). after_second('之后').
after_second('来了').
locative('上'). locative('里'). locative('中'). locative('下'). locative('边'). locative('内'). locative('外').
locative('旁'). locative('前'). locative('旁边'). locative('里面'). locative('上面'). locative('门口').
fronting_sign('连'). fronting_sign('把'). fronting_sign('都'). fronting_sign('也').
time_unit('年'). time_unit('月'). time_unit('天'). time_unit('日'). time_unit('周'). time_unit('星期').
time_unit('礼拜'). time_unit('小时'). time_unit('钟头'). time_unit('分钟'). time_unit('分'). time_unit('秒').
time_unit('夜'). time_unit('晚上'). time_unit('上午'). time_unit('下午'). time_unit('辈子'). time_unit('会儿').
time_unit('阵子'). time_unit('阵'). time_unit('时间'). time_unit('学期'). time_unit('久'). time_unit('宿').
time_unit('晚').

after_complement('了'). after_complement('过').

lone_marker('了'). lone_marker('着'). lone_marker('过'). lone_marker('得'). lone_marker('不'). lone_marker('的').

after_degree('几'). after_degree('多'). after_degree('久'). after_degree('大'). after_degree('长'). after_degree('些').
after_degree('一会儿'). after_degree('半天'). after_degree('一阵').

% Counts that may drop their 一: 投次稿, 投回稿.
bare_count('回').

inside_modifier('不'). inside_modifier('整整'). inside_modifier('足足'). inside_modifier('将近').
inside_modifier('大约'). inside_modifier('近'). inside_modifier('约'). inside_modifier('差不多').
inside_modifier('好几'). inside_modifier('点儿'). inside_modifier('下儿'). inside_modifier('多'). inside_modifier('们').
inside_modifier('和'). inside_modifier('、'). inside_modifier('又'). inside_modifier('儿'). inside_modifier('大半').
inside_modifier('老').

% 得, 不 and 的 alone take no modifiers after them.
stranded('得', ''). stranded('不', ''). stranded('的', '').

before_fronted_verb('没'). before_fronted_verb('没有'). before_fronted_verb('是'). before_fronted_verb('来得及').
before_fronted_verb('来不及'). before_fronted_verb('顾得上'). before_fronted_verb('顾不上'). before_fronted_verb('给').
before_fronted_verb('都'). before_fronted_verb('还'). before_fronted_verb('就'). before_fronted_verb('难').
before_fronted_verb('好'). before_fronted_verb('容易'). before_fronted_verb('一'). before_fronted_verb('算').
before_fronted_verb('白').
