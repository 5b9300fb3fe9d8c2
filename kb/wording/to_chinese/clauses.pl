% How rules/to_chinese/clauses.pl reads in English, Japanese and Chinese.

wording(feature,
    '{1:source} [shows|does not show] {2:feature}',
    '「{1:source}」は{2:feature}を[表す|表さない]',
    '“{1:source}”[表示|不表示]{2:feature}').

% What each ending shows.
term('feature:neutral', 'a plain ending', '普通の語尾', '普通的词尾').
term('feature:past', 'the past', '過去', '过去').
term('feature:thither', 'movement away', '遠ざかる動き', '离开的趋向').
term('feature:wrongly', 'a mistake', '誤り', '出错').
term('feature:outward', 'completion', '完成', '完成').
term('feature:unbearable', 'an extreme degree', '極端な程度', '程度极高').
term('feature:impossible', 'impossibility', '不可能', '不可能').
term('feature:finishing', 'finishing', '終了', '做完').
term('feature:negative', 'negation', '否定', '否定').
term('feature:bare', 'a plain ending', '普通の語尾', '普通的词尾').
term('feature:ongoing', 'an action or state that goes on', '継続', '持续').
term('feature:prepared', 'a result that remains', '結果の残存', '结果的保持').
term('feature:experienced', 'experience', '経験', '经历').
term('feature:inexperienced', 'lack of experience', '未経験', '没有经历').
term('feature:wish', 'a wish', '願望', '愿望').
term('feature:able', 'ability', '可能', '能够').
term('feature:rareru', 'the passive or potential', '受身か可能', '被动或可能').
term('feature:causing', 'the causative', '使役', '使令').
term('feature:asking', 'a question', '疑問', '疑问').
term('feature:request', 'a request', '依頼', '请求').
term('feature:forbid', 'a prohibition', '禁止', '禁止').
term('feature:command', 'a command', '命令', '命令').
term('feature:suggestion', 'a suggestion', '勧誘', '建议').
term('feature:supposing', 'a guess', '推量', '推测').
term('feature:obliged', 'an obligation', '義務', '必须').
term('feature:ought', 'a duty', '当然', '应该').
term('feature:better', 'advice', '助言', '劝告').
term('feature:allowed', 'permission', '許可', '许可').
term('feature:needless', 'that there is no need', '不必要', '不必').
term('feature:planning', 'an intention', '意図', '打算').
term('feature:perhaps', 'a possibility', '可能性', '可能').
term('feature:seeming', 'an appearance', '様態', '好像').
term('feature:too_much', 'an excess', '過度', '过分').
term('feature:easy', 'ease', '容易', '容易').
term('feature:hard', 'difficulty', '困難', '困难').
term('feature:starting', 'a beginning', '開始', '开始').
term('feature:continuing', 'continuation', '続行', '继续').
term('feature:done', 'that it is over', '完了', '了结').
term('feature:trying', 'an attempt', '試み', '尝试').
term('feature:hither', 'movement this way', '近づく動き', '靠近的趋向').
term('feature:favour', 'a favour done', '恩恵', '施惠').
term('feature:benefit', 'a favour received', '受益', '受益').
term('feature:becoming', 'a change', '変化', '变化').
term('feature:ceasing', 'that it stops', '消失', '不再').
term('feature:and', 'a link to the next clause', '並列', '连接').
term('feature:without', 'doing without', '否定の接続', '否定的连接').
term('feature:because', 'a reason', '理由', '原因').
term('feature:but', 'a contrast', '逆接', '转折').
term('feature:if', 'a condition', '条件', '条件').
term('feature:though', 'a concession', '譲歩', '让步').
term('feature:meanwhile', 'two actions at once', '同時', '同时').
term('feature:quoting', 'a quotation', '引用', '引用').
term('feature:so_that', 'an aim', '目標', '目标').
term('feature:for', 'a purpose', '目的', '目的').
term('feature:as_soon', 'what follows at once', '継起', '紧接').
term('feature:imminent', 'what is about to happen', '直前', '即将').
term('feature:carried_out', 'movement outwards', '外への動き', '向外的趋向').
