% line 3,17: 格式化 and 初始化 are masked as nouns by my-hua-noun and as verbs by my-it-verb
%% A word in 化 names a process or a field: 文化, 现代化.
masked(Word, n, 'my-hua-noun') :-
    ending(Word, '化'),
    characters(Word, Length),
    Length > 1.
source('my-hua-noun', mine, '').
wording('my-hua-noun',
    '{Word} names a process',
    '{Word}は過程の名である',
    '{Word}是过程的名称').
fires('my-hua-noun', '他研究文化。', '文化').

my_it_verb('上传'). my_it_verb('备份'). my_it_verb('格式化'). my_it_verb('初始化').

%% In our manuals these are always commands.
masked(Word, v, 'my-it-verb') :-
    token(Word, Text),
    my_it_verb(Text).
source('my-it-verb', mine, '').
wording('my-it-verb',
    '{Word} is a command',
    '{Word}は操作の指示である',
    '{Word}是操作指令').
fires('my-it-verb', '请上传文件。', '上传').
