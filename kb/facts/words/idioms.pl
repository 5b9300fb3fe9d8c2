% The shapes of four-character idioms, from table 6 of Fan et al. 1992, and the characters that show them in raw text.

% idiom_pattern(Rule, Opening, Closing): the class of the first and third character, and of the second and fourth.
idiom_pattern('compound-17', n, a). idiom_pattern('compound-18', n, n). idiom_pattern('compound-19', m, n).
idiom_pattern('compound-20', m, a). idiom_pattern('compound-21', a, n). idiom_pattern('compound-22', m, q).

% shape_rank(Rule, Rank): where characters of several classes fit several shapes, the lowest rank is taken.
shape_rank('compound-21', 1). shape_rank('compound-20', 2). shape_rank('compound-17', 3). shape_rank('compound-22', 4).
shape_rank('compound-19', 5). shape_rank('compound-18', 6).

% common_shape(Rule): ordinary phrases have this shape too: 电话号码, 一栋两层.
common_shape('compound-18'). common_shape('compound-19'). common_shape('compound-22').

% idiom_category(Category): what an idiom can be in the tree.
idiom_category(n). idiom_category(a). idiom_category(adv).

% idiom_class(Text, Basic): a class that the character has in idioms, though hardly alone. Model-labelled.
idiom_class('秀', a). idiom_class('明', a). idiom_class('稀', a). idiom_class('青', a). idiom_class('清', a).
idiom_class('茂', a). idiom_class('盛', a). idiom_class('丰', a). idiom_class('繁', a). idiom_class('艳', a).
idiom_class('阔', a). idiom_class('朗', a). idiom_class('种', n). idiom_class('样', n). idiom_class('式', n).
idiom_class('意', n). idiom_class('春', n). idiom_class('夏', n). idiom_class('秋', n). idiom_class('冬', n).
idiom_class('儿', n). idiom_class('女', n). idiom_class('各', m). idiom_class('番', q).

% kin_character(Kind, Text): characters that answer each other in the two halves of an idiom. Model-labelled.
kin_character(season, '春'). kin_character(season, '夏'). kin_character(season, '秋'). kin_character(season, '冬').
kin_character(weather, '风'). kin_character(weather, '雨'). kin_character(weather, '雪'). kin_character(weather, '霜').
kin_character(weather, '云'). kin_character(weather, '雷'). kin_character(weather, '露'). kin_character(weather, '雾').
kin_character(land, '山'). kin_character(land, '水'). kin_character(land, '江'). kin_character(land, '河').
kin_character(land, '湖'). kin_character(land, '海'). kin_character(land, '林'). kin_character(land, '泉').
kin_character(sky, '日'). kin_character(sky, '月'). kin_character(sky, '星'). kin_character(sky, '天').
kin_character(sky, '地').
kin_character(plant, '花'). kin_character(plant, '草'). kin_character(plant, '树'). kin_character(plant, '木').
kin_character(plant, '叶'). kin_character(plant, '柳'). kin_character(plant, '桃').
kin_character(animal, '猫'). kin_character(animal, '狗'). kin_character(animal, '猪'). kin_character(animal, '羊').
kin_character(animal, '牛'). kin_character(animal, '马'). kin_character(animal, '鸡'). kin_character(animal, '鸭').
kin_character(animal, '龙'). kin_character(animal, '虎'). kin_character(animal, '鸟'). kin_character(animal, '鱼').
kin_character(animal, '虫'). kin_character(animal, '蛇').
kin_character(direction, '东'). kin_character(direction, '西'). kin_character(direction, '南').
kin_character(direction, '北').
kin_character(people, '男'). kin_character(people, '女'). kin_character(people, '儿'). kin_character(people, '老').
kin_character(people, '少').
kin_character(body, '手'). kin_character(body, '脚'). kin_character(body, '足'). kin_character(body, '头').
kin_character(body, '眼'). kin_character(body, '耳'). kin_character(body, '口'). kin_character(body, '嘴').
kin_character(body, '心'). kin_character(body, '意'). kin_character(body, '眉'). kin_character(body, '目').
kin_character(body, '面').
kin_character(metal, '金'). kin_character(metal, '银'). kin_character(metal, '铜'). kin_character(metal, '铁').
kin_character(metal, '玉').
kin_character(weapon, '刀'). kin_character(weapon, '剑'). kin_character(weapon, '枪').
kin_character(ware, '碗'). kin_character(ware, '锅'). kin_character(ware, '盆'). kin_character(ware, '瓢').
kin_character(ware, '杯'). kin_character(ware, '盘'). kin_character(ware, '桌'). kin_character(ware, '椅').
kin_character(sort, '种'). kin_character(sort, '样'). kin_character(sort, '式'). kin_character(sort, '类').
kin_character(occasion, '番'). kin_character(occasion, '次'). kin_character(occasion, '遍').
kin_character(occasion, '回'). kin_character(occasion, '趟').
kin_character(size, '大'). kin_character(size, '小'). kin_character(size, '高'). kin_character(size, '矮').
kin_character(size, '低'). kin_character(size, '长'). kin_character(size, '短'). kin_character(size, '胖').
kin_character(size, '瘦').
kin_character(colour, '红'). kin_character(colour, '绿'). kin_character(colour, '黑'). kin_character(colour, '白').
kin_character(colour, '青'). kin_character(colour, '黄'). kin_character(colour, '蓝'). kin_character(colour, '紫').
kin_character(age, '新'). kin_character(age, '旧').
kin_character(quality, '好'). kin_character(quality, '坏'). kin_character(quality, '冷'). kin_character(quality, '热').
kin_character(number, '一'). kin_character(number, '二'). kin_character(number, '两'). kin_character(number, '三').
kin_character(number, '四'). kin_character(number, '五'). kin_character(number, '六'). kin_character(number, '七').
kin_character(number, '八'). kin_character(number, '九'). kin_character(number, '十'). kin_character(number, '百').
kin_character(number, '千'). kin_character(number, '万').
