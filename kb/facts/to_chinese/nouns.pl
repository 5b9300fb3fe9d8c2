% The word classes of rules/to_chinese/nouns.pl. Model-labelled.

adverb_context('なかなか', denial, '总是'). adverb_context('もう少し', urging, '再').
adverb_context('よく', event, '好好儿'). adverb_context('どう', copula, '怎么样').
adverb_context('いかが', copula, '怎么样'). adverb_context('少し', adjective, '有点儿').
adverb_context('ちょっと', adjective, '有点儿'). adverb_context('少し', comparison, '稍微').
adverb_context('ちょっと', comparison, '稍微'). adverb_context('ずっと', comparison, '更').
adverb_context('とても', comparison, '更'). adverb_context('ちょっと', action, '一下').
adverb_context('少し', action, '一下'). adverb_context('きれいに', outcome, '干净').
adverb_context('もっと', urging, '多'). adverb_context('それほど', denial, '太').
adverb_context('そんなに', denial, '太'). adverb_context('全然', denial, '一点儿也').
adverb_context('よく', denial, '太'). adverb_context('よく', urging, '好好儿'). adverb_context('よく', knowing, '很').
adverb_context('もう', urging, '再'). adverb_context('また', urging, '再'). adverb_context('早く', event, '很早就').

place_of('ところ'). place_of('所').

week_before_day('下个星期', '下'). week_before_day('上个星期', '上'). week_before_day('这个星期', '这个').
week_before_day('下周', '下'). week_before_day('上周', '上'). week_before_day('这周', '这个').

sizing_determiner('大きな'). sizing_determiner('小さな').

long_complement('干净'). long_complement('清楚'). long_complement('明白'). long_complement('整齐').
long_complement('多'). long_complement('少'). long_complement('高'). long_complement('快'). long_complement('慢').
long_complement('重'). long_complement('轻').

short_attribute('新'). short_attribute('旧'). short_attribute('白'). short_attribute('蓝'). short_attribute('绿').
short_attribute('热'). short_attribute('冷'). short_attribute('老').

place_particle('に'). place_particle('で').

compass_point('东'). compass_point('南'). compass_point('西'). compass_point('北').
