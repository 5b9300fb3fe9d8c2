% The nouns that the ordering rules single out, by word, by ending or by semantic class. Model-labelled.

% plural_word(Text): words for several people, whom a 都 after them covers: 大家都来了.
plural_word('我们'). plural_word('你们'). plural_word('他们'). plural_word('她们'). plural_word('咱们').
plural_word('大家'). plural_word('人们').

% duration_ending(Character): the last characters of the units of time: 三年, 两个星期, 十分钟.
duration_ending('年'). duration_ending('月'). duration_ending('天'). duration_ending('周'). duration_ending('期').
duration_ending('时'). duration_ending('钟').

% starting_ending(Character): the last characters of 起 and 开始, after which a starting time needs no 起: 从明天开始.
starting_ending('起'). starting_ending('始').

% practised(Class): what one practises, and does not change by doing so: 说汉语, 打篮球, 弹钢琴.
practised(language). practised(sport). practised(ball_game). practised(musical_instrument).

% ridden_in(Class): vehicles that one sits in, which take 坐: 坐火车.
ridden_in(vehicle). ridden_in(car). ridden_in(train). ridden_in(aircraft). ridden_in(ship).

% no_place_class(Class): things that are no places until a word of position follows: 桌子上, 箱子里.
no_place_class(furniture). no_place_class(container). no_place_class(fixture). no_place_class(door).
no_place_class(appliance). no_place_class(document). no_place_class(publication). no_place_class(tree).
no_place_class(body). no_place_class(artifact).

% likened_class(Class): what an action can be likened to: 像鸟一样飞.
likened_class(animal). likened_class(bird). likened_class(fish). likened_class(insect). likened_class(person).
likened_class(kin). likened_class(professional). likened_class(plant). likened_class(tree). likened_class(flower).
likened_class(weather). likened_class(wind). likened_class(celestial). likened_class(fire). likened_class(liquid).
likened_class(material). likened_class(machine). likened_class(tool). likened_class(vehicle). likened_class(car).
likened_class(train). likened_class(aircraft). likened_class(toy).
