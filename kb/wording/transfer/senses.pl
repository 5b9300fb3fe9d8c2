% What the constructions express, in English, Japanese and Chinese.

term('expresses:ability', 'ability', '可能', '能力').
term('expresses:addition', 'addition', '添加', '递进').
term('expresses:advice', 'advice', '助言', '建议').
term('expresses:apology', 'an apology', '謝罪', '道歉').
term('expresses:appearance', 'how things seem', '様態', '比况或推测').
term('expresses:aspect', 'preparation', '準備', '事先准备').
term('expresses:attempt', 'an attempt', '試み', '尝试').
term('expresses:basis', 'a basis', '根拠', '依据').
term('expresses:cause', 'a cause', '原因', '原因').
term('expresses:certainty', 'a firm judgement', '確信', '确信').
term('expresses:change', 'a change', '変化', '变化').
term('expresses:company', 'company', '同伴', '伴随').
term('expresses:comparison', 'a comparison', '比較', '比较').
term('expresses:concession', 'a concession', '譲歩', '让步').
term('expresses:condition', 'a condition', '条件', '条件').
term('expresses:confirmation', 'a call for agreement', '確認', '反问').
term('expresses:continuation', 'going on or stopping', '継続・中止', '继续或停止').
term('expresses:contrast', 'a contrast', '対比', '对比').
term('expresses:degree', 'a degree', '程度', '程度').
term('expresses:denial', 'a denial', '否定', '否定').
term('expresses:ease', 'ease or difficulty', '難易', '难易').
term('expresses:exception', 'an exception', '除外', '排除').
term('expresses:feeling', 'the speaker’s feeling', '話し手の感情', '说话人的感情').
term('expresses:future', 'what is to come', '予定・近い未来', '将要发生的事').
term('expresses:hearsay', 'hearsay', '伝聞', '传闻').
term('expresses:intention', 'an intention', '意志', '意愿').
term('expresses:limit', 'a limit', '限定', '限定').
term('expresses:manner', 'a manner', '付帯状況', '方式').
term('expresses:memory', 'remembering or forgetting', '記憶', '记得或忘记').
term('expresses:necessity', 'necessity', '必要', '必要').
term('expresses:place', 'a place', '場所', '处所').
term('expresses:politeness', 'politeness', '敬意', '敬意').
term('expresses:possibility', 'a possibility', '可能性', '可能性').
term('expresses:pretence', 'pretence', '見せかけ', '假装').
term('expresses:prohibition', 'a prohibition', '禁止', '禁止').
term('expresses:purpose', 'a purpose', '目的', '目的').
term('expresses:question', 'a question', '疑問', '疑问').
term('expresses:recency', 'what has just happened', '直後', '刚发生的事').
term('expresses:repetition', 'a repeated or mutual act', '反復・相互', '重复或相互').
term('expresses:request', 'a request', '依頼', '请求').
term('expresses:target', 'a target', '対象', '对象').
term('expresses:tendency', 'a tendency', '傾向', '倾向').
term('expresses:thanks', 'thanks', '感謝', '感谢').
term('expresses:time', 'a time', '時', '时间').
term('expresses:topic', 'a topic', '話題', '话题').
term('expresses:viewpoint', 'a point of view', '立場', '角度').
term('expresses:wish', 'a wish', '願望', '愿望').
term('expresses:worth', 'worth', '価値', '价值').
