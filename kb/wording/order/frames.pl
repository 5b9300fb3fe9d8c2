% How rules/order/frames.pl reads in English, Japanese and Chinese.

wording(case_of, '{1} [is|is not] the {3} of {2}', '{1}は{2}の{3}[である|ではない]', '{1}[是|不是]{2}的{3}').
wording(has_case, '{1} [has a|has no] {2}', '{1}には{2}が[ある|ない]', '{1}[带有|没有]{2}').
wording(marked, '{1} [is|is not] marked as {2}', '{1}は{2}[である|ではない]', '{1}[是|不是]{2}').
wording(has_aspect, '{1} [has|does not have] the marker {2}', '{1}には{2}が[付く|付かない]', '{1}[带|不带]{2}').
wording(verb_is, '{1} [is|is not] a verb of {2}', '{1}は{2}の動詞[である|ではない]', '{1}[是|不是]{2}动词').
wording(indefinite, '{1} [is|is not] indefinite', '{1}は不定[である|ではない]', '{1}[是|不是]无定的').
message('impossible-frame',
    '{1} cannot have both a state after 得 and a {2}',
    '{1}は得の補語と{2}を同時にとれません',
    '{1}不能同时带得字补语和{2}').
term(topic, 'topic', '主題', '话题').
term(scope, 'scope', '範囲', '范围').
term(purpose, 'purpose', '目的', '目的').
term(time_point, 'time', '時点', '时点').
term(time_from, 'starting time', '時間の始点', '起始时间').
term(time_limit, 'time limit', '時間の終点', '终止时间').
term(place, 'place', '場所', '处所').
term(cause, 'cause', '原因', '原因').
term(basis, 'basis', '根拠・基準', '依据').
term(agent, 'agent', '動作主', '施事').
term(manner, 'manner', '様態', '方式').
term(companion, 'companion', '相手', '伴随者').
term(source, 'source', '起点', '起点').
term(route, 'route', '経路', '路径').
term(direction, 'direction', '方向', '方向').
term(role, 'role', '資格', '身份').
term(means, 'means', '手段', '手段').
term(instrument, 'instrument', '道具', '工具').
term(degree, 'degree', '程度', '程度').
term(frequency, 'frequency', '頻度', '频率').
term(recipient, 'recipient', '受け手', '接受者').
term(patient, 'patient', '対象', '受事').
term(quantity, 'quantity', '数量', '数量').
term(goal, 'goal', '着点', '终点').
term(opener, 'opening word', '文頭の語', '句首词').
term(closer, 'closing particle', '文末助詞', '句末助词').
term(activity, 'activity', '動作', '动作').
term(causee, 'causee', '被使役者', '被使者').
term(modal, 'modal', '助動詞', '能愿动词').
term(adverb, 'adverb', '副詞', '副词').
term(result, 'result', '結果補語', '结果补语').
term(state, 'state', '状態', '状态').
term(then, 'second verb', '後続の動詞', '后续动词').
term(negated, 'negated', '否定', '否定式').
term(passive, 'passive', '受身', '被动式').
term(emphasis, 'stressing its object', '目的語の強調', '强调宾语').
term(disposal, 'disposal', '処置', '处置').
term(no_disposal, 'no disposal', '非処置', '非处置').
term(posture, 'posture', '姿勢', '姿态').
term(appearing, 'appearing', '出現', '出现').
term(placing, 'placing', '設置', '放置').
term(two_objects, 'two objects', '二重目的語', '双宾').
