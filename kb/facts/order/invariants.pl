% The frames that the prover searches for a broken promise of rules/order/invariants.pl. Model-labelled.

% searched_verb(Text): each frame has one of these verbs, which stand for the kinds that the rules tell apart, or one of
% the user's.
searched_verb('停'). searched_verb('说'). searched_verb('送'). searched_verb('有'). searched_verb('住').
searched_verb('出现'). searched_verb('结婚'). searched_verb('见面'). searched_verb('帮忙'). searched_verb('游泳').
searched_verb('叫'). searched_verb('认识'). searched_verb('写'). searched_verb('高'). searched_verb('咕哝').

% searched_phrase(Case, Text): a frame has any of these phrases. A case has several where the rules tell them apart.
searched_phrase(agent, '他'). searched_phrase(agent, '一个人'). searched_phrase(agent, '我们').
searched_phrase(patient, '车'). searched_phrase(patient, '他'). searched_phrase(patient, '一本书').
searched_phrase(patient, '这本书'). searched_phrase(place, '门口'). searched_phrase(place, '桌子上').
searched_phrase(quantity, '两次'). searched_phrase(quantity, '三年'). searched_phrase(result, '干净').
searched_phrase(result, '见'). searched_phrase(adverb, '都'). searched_phrase(adverb, '很').
searched_phrase(adverb, '已经'). searched_phrase(state, '很好'). searched_phrase(modal, '想').
searched_phrase(topic, '这件事'). searched_phrase(scope, '历史'). searched_phrase(purpose, '健康').
searched_phrase(time_point, '明天'). searched_phrase(time_from, '今天'). searched_phrase(time_limit, '周末').
searched_phrase(cause, '下雨'). searched_phrase(basis, '规定'). searched_phrase(manner, '认真').
searched_phrase(companion, '朋友'). searched_phrase(source, '北京'). searched_phrase(route, '上海').
searched_phrase(direction, '北'). searched_phrase(role, '老师'). searched_phrase(means, '网络').
searched_phrase(instrument, '汉语'). searched_phrase(degree, '非常'). searched_phrase(frequency, '常常').
searched_phrase(recipient, '妈妈'). searched_phrase(goal, '学校'). searched_phrase(causee, '孩子').
