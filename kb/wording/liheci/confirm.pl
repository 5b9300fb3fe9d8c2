% How rules/liheci/confirm.pl reads in English, Japanese and Chinese.

wording('nearer-partner',
    '{Other} has the better claim on {First} or {Second}',
    '{First}か{Second}は{Other}と組む方が自然である',
    '{First}或{Second}与{Other}搭配更合理').
wording(reading,
    'what stands between {1} and {3} [is|is not] an insertion that the grammar knows',
    '{1}と{3}の間にあるものは既知の挿入成分[である|ではない]',
    '{1}和{3}之间的成分[是|不是]已知的插入成分').
wording(parts,
    '{1} and {2} [stand|do not stand] apart in one clause',
    '{1}と{2}は同じ節に離れて[現れる|現れない]',
    '{1}和{2}[在|不在]同一分句中分开出现').
wording('insertion-class',
    '{Word} does not take {Insertion} between its halves',
    '{Word}の間に{Insertion}は入らない',
    '{Word}中间不能插入{Insertion}').
wording('doubtful-literal',
    'the parts of {Word} may also be a plain verb and its object',
    '{Word}の二字は普通の動詞と目的語でもありうる',
    '{Word}的两部分也可能只是普通的动词和宾语').
wording('doubtful-distance',
    '{First} and {Second} stand far apart',
    '{First}と{Second}は遠く離れている',
    '{First}和{Second}相距很远').
wording(split,
    '{1} [was|was not] found split',
    '{1}は分離して[使われている|使われていない]',
    '{1}[被|没有被]拆开使用').
wording(listed_liheci, '{1} [is|is not] a separable verb', '{1}は離合詞[である|ではない]', '{1}[是|不是]离合词').
wording(liheci,
    'the table of separable verbs [has|does not have] {1}',
    '離合詞の表に{1}は[ある|ない]',
    '离合词表里[有|没有]{1}').
wording(stands,
    '{1} [stands|does not stand] in the sentence as a word of its own',
    '{1}は独立した語として文中に[ある|ない]',
    '{1}在句中[是|不是]独立的词').
wording(split_at,
    '{1} [is|is not] part of a split verb',
    '{1}は分離した離合詞の一部[である|ではない]',
    '{1}[是|不是]拆开的离合词的一部分').
wording(doubtful,
    'the find at {1} [is|is not] doubtful',
    '{1}の判定は不確か[である|ではない]',
    '{1}处的判定[存疑|没有疑问]').
wording('liheci-verb',
    '{Word} is the verb of the split word {Liheci}',
    '{Word}は離合詞{Liheci}の動詞部分である',
    '{Word}是离合词{Liheci}的动词部分').
wording('liheci-closes',
    '{Left} completes {Liheci}, and so begins no compound',
    '{Left}は{Liheci}の後半なので、複合語の先頭にならない',
    '{Left}是{Liheci}的后一部分，所以不作复合词的开头').
term(potential, 'a potential complement', '可能補語', '可能补语').
term(bare_potential, '得 or 不 alone', '単独の「得・不」', '单独的“得”或“不”').
term(le, '了', '了', '了').
term(guo, '过', '过', '过').
term(zhe, '着', '着', '着').
term(de, '的', '的', '的').
term(modifier, 'a modifier', '修飾語', '修饰语').
term(person, 'a person', '人', '人').
term(what, '什么', '什么', '什么').
term(reduplication, 'reduplication', '重ね型', '重叠').
term(question, 'the A-not-A question', '反復疑問', '正反问').
term(fronting, 'fronting', '前置', '前置').
