% How rules/liheci/unlisted_markers.pl reads in English, Japanese and Chinese.

wording('function-potential',
    '{Infix}{Complement} between {First} and {Second} says whether the result can be reached',
    '{First}…{Second}に入る「{Infix}{Complement}」は結果に達するかどうかを表す',
    '{First}…{Second}中的“{Infix}{Complement}”表示能否达到结果').
wording('function-complement',
    '{Complement} between {First} and {Second} gives the outcome of the act',
    '{First}…{Second}に入る「{Complement}」は動作の結果を表す',
    '{First}…{Second}中的“{Complement}”表示动作的结果').
wording('function-reduplication',
    '{First} is repeated before {Second}, which makes the act brief',
    '{Second}の前で{First}が重ねられ、軽い動作を表す',
    '{First}在{Second}前重叠，表示动作短暂').
wording('function-a-not-a',
    '{First}{Infix}{First} before {Second} asks a question',
    '{Second}の前の「{First}{Infix}{First}」は反復疑問である',
    '{Second}前的“{First}{Infix}{First}”是正反问').
wording('function-relative',
    '{First} with 的 modifies {Second}',
    '{First}は的を介して{Second}を修飾する',
    '{First}加“的”修饰{Second}').
wording('function-plain',
    '{First} has no marker of its own, and {Second} stands apart from it',
    '{First}に助詞はなく、{Second}が離れて置かれている',
    '{First}不带助词，{Second}与它分开').
wording('function-adverb',
    'the adverb {Adverb} stands between the subject {First} and its predicate {Second}',
    '主語{First}と述語{Second}の間に副詞{Adverb}がある',
    '主语{First}和谓语{Second}之间有副词{Adverb}').
