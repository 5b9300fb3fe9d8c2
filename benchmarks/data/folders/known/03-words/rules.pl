% line 2,6: after 负责, my-duty makes a predicate of 测试, which the always_merge row makes part of a compound noun (他负责测试设备)
always_merge('测试', '设备').
always_merge('办公', '用品').

%% After 负责, a word that can be a verb names the duty.
predicate(Word, 'my-duty') :-
    token(Before, '负责'),
    next(Before, Word),
    token(Word, Text),
    word_class(Text, vn, _).
source('my-duty', mine, '').
wording('my-duty',
    '{Word} is the duty that {Before} names',
    '{Word}は{Before}の示す仕事である',
    '{Word}是{Before}的工作').
fires('my-duty', '他负责翻译文献。', '翻译').
