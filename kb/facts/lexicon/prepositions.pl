% What a Chinese preposition marks, and its usual Japanese. Model-labelled.

% preposition_case(Text, Case, Particle): a preposition's semantic case, and its Japanese: 从北京, 北京から.
preposition_case('成', goal, 'に'). preposition_case('进', goal, 'に'). preposition_case('作', goal, 'に').
preposition_case('在', place, 'で'). preposition_case('正在', place, 'で'). preposition_case('于', place, 'に').
preposition_case('给', recipient, 'に'). preposition_case('跟', companion, 'と').
preposition_case('和', companion, 'と'). preposition_case('与', companion, 'と').
preposition_case('同', companion, 'と'). preposition_case('对', scope, 'に').
preposition_case('对于', scope, 'について'). preposition_case('关于', scope, 'について').
preposition_case('至于', scope, 'については'). preposition_case('就', scope, 'について').
preposition_case('针对', scope, 'に対して'). preposition_case('从', source, 'から').
preposition_case('自', source, 'から'). preposition_case('自从', time_from, 'から').
preposition_case('由', source, 'が'). preposition_case('打', source, 'から'). preposition_case('离', source, 'から').
preposition_case('距离', source, 'から'). preposition_case('向', direction, 'に').
preposition_case('往', direction, 'へ'). preposition_case('朝', direction, 'へ').
preposition_case('朝着', direction, 'へ'). preposition_case('向着', direction, 'へ').
preposition_case('到', goal, 'まで'). preposition_case('至', goal, 'まで').
preposition_case('直到', time_limit, 'まで'). preposition_case('用', instrument, 'で').
preposition_case('拿', instrument, 'で'). preposition_case('以', instrument, 'で').
preposition_case('通过', means, 'を通じて'). preposition_case('经过', route, 'を経て').
preposition_case('沿', route, 'に沿って'). preposition_case('沿着', route, 'に沿って').
preposition_case('顺着', route, 'に沿って'). preposition_case('为', purpose, 'のために').
preposition_case('为了', purpose, 'のために'). preposition_case('替', purpose, 'の代わりに').
preposition_case('比', basis, 'より'). preposition_case('根据', basis, 'によって').
preposition_case('按', basis, 'に従って'). preposition_case('按照', basis, 'に従って').
preposition_case('据', basis, 'によると'). preposition_case('依据', basis, 'に基づいて').
preposition_case('基于', basis, 'に基づいて'). preposition_case('凭', means, 'で').
preposition_case('靠', means, 'で'). preposition_case('因为', cause, 'のため').
preposition_case('由于', cause, 'のため'). preposition_case('因', cause, 'のため').
preposition_case('作为', role, 'として'). preposition_case('除了', scope, '以外に').
preposition_case('除', scope, '以外に'). preposition_case('随着', cause, 'につれて').
preposition_case('跟着', companion, 'について'). preposition_case('连', topic, 'さえ').
preposition_case('趁', time_point, 'のうちに'). preposition_case('当', time_point, 'に').
preposition_case('像', basis, 'のように'). preposition_case('把', patient, 'を').
preposition_case('将', patient, 'を'). preposition_case('被', agent, 'に'). preposition_case('让', agent, 'に').
preposition_case('叫', agent, 'に'). preposition_case('经', route, '経由で'). preposition_case('冲', direction, 'に').
preposition_case('凭着', means, 'で'). preposition_case('凭借', means, 'によって'). preposition_case('对着', direction, 'に向かって').
preposition_case('随', companion, 'について'). preposition_case('照', basis, 'のとおりに').
preposition_case('依照', basis, 'に従って'). preposition_case('有关', scope, 'について'). preposition_case('如', basis, 'のように').
preposition_case('距', source, 'から'). preposition_case('趁着', time_point, 'のうちに'). preposition_case('鉴于', cause, 'のため').
preposition_case('比起', basis, 'より'). preposition_case('出于', cause, 'から').

% disposal_preposition(Text): prepositions that bring the object before its verb: 把门关上.
disposal_preposition('把'). disposal_preposition('将').

% passive_preposition(Text): prepositions that bring the agent of a passive: 被他吃了.
passive_preposition('被'). passive_preposition('让'). passive_preposition('叫').

% joined_case(Text, Case): the semantic case of the object of a preposition that has joined the verb: 住在北京.
joined_case('在', place). joined_case('于', place). joined_case('到', goal). joined_case('至', goal).
joined_case('给', recipient). joined_case('向', goal). joined_case('往', goal). joined_case('为', goal).
joined_case('自', goal).
