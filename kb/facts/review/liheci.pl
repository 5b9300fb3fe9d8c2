% Which separable verbs are a fault when left whole, and where their would-be objects go. Model-labelled.

% loosely_separable(Word): verbs that many writers leave whole before a marker, a count or an object: 留学过, 担心他.
loosely_separable('留学'). loosely_separable('旅游'). loosely_separable('出生'). loosely_separable('毕业').
loosely_separable('退休'). loosely_separable('失业'). loosely_separable('移民'). loosely_separable('登陆').
loosely_separable('出口'). loosely_separable('投资'). loosely_separable('提名'). loosely_separable('出场').
loosely_separable('获奖'). loosely_separable('落后'). loosely_separable('出现'). loosely_separable('合作').
loosely_separable('努力'). loosely_separable('存在'). loosely_separable('成功'). loosely_separable('失败').
loosely_separable('比赛'). loosely_separable('考试'). loosely_separable('生活'). loosely_separable('工作').
loosely_separable('满意'). loosely_separable('注意'). loosely_separable('关心'). loosely_separable('担心').
loosely_separable('放心'). loosely_separable('小心'). loosely_separable('抱怨'). loosely_separable('迟到').

% partner_verb(Word, Preposition): verbs done with, to or for a person, who comes first with this preposition: 跟他见面.
partner_verb('见面', '跟'). partner_verb('结婚', '跟'). partner_verb('离婚', '跟'). partner_verb('聊天', '跟').
partner_verb('吵架', '跟'). partner_verb('打架', '跟'). partner_verb('握手', '跟'). partner_verb('分手', '跟').
partner_verb('约会', '跟'). partner_verb('说话', '跟'). partner_verb('谈话', '跟'). partner_verb('跳舞', '跟').
partner_verb('打招呼', '跟'). partner_verb('开玩笑', '跟'). partner_verb('告别', '跟'). partner_verb('道歉', '向').
partner_verb('请假', '向'). partner_verb('道谢', '向'). partner_verb('问好', '向'). partner_verb('鞠躬', '向').
partner_verb('求婚', '向'). partner_verb('照相', '给'). partner_verb('理发', '给'). partner_verb('打针', '给').
partner_verb('看病', '给'). partner_verb('鼓掌', '为'). partner_verb('加油', '为'). partner_verb('送行', '为').
partner_verb('打电话', '给'). partner_verb('写信', '给'). partner_verb('拜年', '给').

% place_partner(Word, Preposition): verbs whose place is no object, but comes first with this word: 从大学毕业.
place_partner('毕业', '从'). place_partner('留学', '去'). place_partner('出差', '去'). place_partner('散步', '在').
place_partner('游泳', '在'). place_partner('上班', '在').
