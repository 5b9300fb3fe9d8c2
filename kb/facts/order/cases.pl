% The semantic cases, prepositions and slots of Shieh et al., section 3. A rank's hundreds digit is its slot.

% case_rank(Case, Rank): where a case stands unless a rule moves it.
case_rank(topic, 110). case_rank(agent, 300). case_rank(time_point, 400). case_rank(time_from, 402).
case_rank(time_limit, 404). case_rank(cause, 405). case_rank(manner, 420). case_rank(basis, 430).
case_rank(purpose, 434). case_rank(scope, 436). case_rank(companion, 440). case_rank(place, 450).
case_rank(source, 452). case_rank(route, 454). case_rank(direction, 456). case_rank(role, 460). case_rank(means, 462).
case_rank(instrument, 464). case_rank(degree, 470). case_rank(frequency, 472). case_rank(recipient, 474).
case_rank(quantity, 820). case_rank(patient, 900). case_rank(goal, 920).
% What is no semantic case, but has a place: a verb phrase with 得, the person after 让, a modal, the complements and
% a second verb.
case_rank(opener, 50). case_rank(closer, 990). case_rank(activity, 403). case_rank(causee, 418).
case_rank(modal, 416). case_rank(adverb, 410). case_rank(result, 710). case_rank(state, 760). case_rank(then, 940).

% early_rank(Case, Rank): slots 1 and 2, for a case that comes before the agent in the source.
early_rank(scope, 120). early_rank(purpose, 130). early_rank(time_point, 200). early_rank(time_from, 202).
early_rank(time_limit, 204). early_rank(place, 210). early_rank(cause, 220). early_rank(basis, 230).

case_preposition(time_from, '从'). case_preposition(time_limit, '到'). case_preposition(cause, '因为').
case_preposition(basis, '根据'). case_preposition(purpose, '为了'). case_preposition(scope, '对').
case_preposition(companion, '跟'). case_preposition(place, '在'). case_preposition(source, '从').
case_preposition(route, '经过'). case_preposition(direction, '向'). case_preposition(role, '作为').
case_preposition(means, '通过'). case_preposition(instrument, '用'). case_preposition(recipient, '给').
case_preposition(goal, '到'). case_preposition(causee, '让'). case_preposition(state, '得').

% Adverbs go by their kind, and a few by themselves. Model-labelled, as is the rest of this file.
kind_rank(connective, 406). kind_rank(mood, 406). kind_rank(scope, 408). kind_rank(time, 410).
kind_rank(frequency, 411). kind_rank(manner, 420). kind_rank(degree, 470).
adverb_rank('别', 414). adverb_rank('不要', 414). adverb_rank('不用', 414). adverb_rank('千万', 406).
adverb_rank('从来', 406). adverb_rank('根本', 406). adverb_rank('也', 407). adverb_rank('都', 408).
adverb_rank('全', 408). adverb_rank('全都', 408). adverb_rank('还', 409). adverb_rank('只', 409).
adverb_rank('就', 412). adverb_rank('才', 412). adverb_rank('在', 417). adverb_rank('正在', 417).
adverb_rank('再', 419). adverb_rank('一起', 442). adverb_rank('一块儿', 442). adverb_rank('先', 419).
adverb_rank('马上', 411). adverb_rank('多', 480). adverb_rank('快', 480). adverb_rank('快点儿', 480).
adverb_rank('早', 480). adverb_rank('早点儿', 480). adverb_rank('晚', 480). adverb_rank('慢', 480).
adverb_rank('少', 480). adverb_rank('好好', 480). adverb_rank('好好儿', 480). adverb_rank('慢慢', 480).
adverb_rank('互相', 480). adverb_rank('怎么', 419). adverb_rank('为什么', 406). adverb_rank('一边', 417).
adverb_rank('一个人', 413). adverb_rank('自己', 419). adverb_rank('很', 470). adverb_rank('太', 470).
adverb_rank('真', 470). adverb_rank('最', 470). adverb_rank('更', 470). adverb_rank('有点儿', 470).
adverb_rank('非常', 470). adverb_rank('不太', 470).

% Condition 3 for 把.
total_adverb('都'). total_adverb('全'). total_adverb('全都'). total_adverb('全部'). total_adverb('统统').
% Results that only say that something was perceived.
perceiving_result('见'). perceiving_result('懂'). perceiving_result('到'). perceiving_result('会').
% Verbs that take their recipient with no 给.
bare_recipient_verb('给'). bare_recipient_verb('教'). bare_recipient_verb('问'). bare_recipient_verb('告诉').
bare_recipient_verb('叫'). bare_recipient_verb('找'). bare_recipient_verb('赔'). bare_recipient_verb('通知').
bare_recipient_verb('回答'). bare_recipient_verb('请教'). bare_recipient_verb('称呼'). bare_recipient_verb('答应').
bare_recipient_verb('求'). bare_recipient_verb('骂').
% Verbs that put marks on a surface. Any other place is only where one sits.
marking_verb('写'). marking_verb('画'). marking_verb('记'). marking_verb('印'). marking_verb('抄').
marking_verb('刻'). marking_verb('签'). marking_verb('填').
frame_aspect_word('了'). frame_aspect_word('过'). frame_aspect_word('着'). frame_aspect_word('在').
frame_aspect_word('正在').
progressive_word('在'). progressive_word('正在').
