% How rules/to_chinese/aspect.pl reads in English, Japanese and Chinese.

wording('finished-event',
    '{Verb} is an event in the past, so it takes 了, or 没 if it is denied',
    '{Verb}は過去の出来事なので了を付ける（否定なら没）',
    '{Verb}是过去的事件，所以加了（否定时用没）').
wording('change-of-state',
    '{Verb} tells of a new state, which 了 marks',
    '{Verb}は状態の変化を表すので了を付ける',
    '{Verb}表示出现了新情况，要加了').
wording('past-experience',
    'たことがある after {Verb} is 过',
    '{Verb}に続く「たことがある」は过になる',
    '{Verb}后面的“たことがある”译作过').
wording('lasting-result',
    'the posture or result of {Verb} lasts, which 着 marks',
    '{Verb}の姿勢や結果が続いているので着を付ける',
    '{Verb}的姿势或结果在持续，要加着').
wording('going-on',
    'the action of {Verb} is going on, which 在 marks',
    '{Verb}の動作が進行中なので在を付ける',
    '{Verb}的动作正在进行，要加在').
wording(aspect_for, '{1} [takes|does not take] {2}', '{1}には{2}が[付く|付かない]', '{1}[带|不带]{2}').
