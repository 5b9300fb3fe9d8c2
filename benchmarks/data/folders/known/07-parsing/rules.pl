% line 5: my-connective masks 也就是说 as a conjunction, and our set-phrase masks it as an adverb
my_connective('总之'). my_connective('反之'). my_connective('也就是说').

%% Phrases that restate are conjunctions, whatever they hold.
masked(Word, c, 'my-connective') :-
    token(Word, Text),
    my_connective(Text).
source('my-connective', mine, '').
wording('my-connective',
    '{Word} restates what went before',
    '{Word}は前の内容を言い換える',
    '{Word}重述上文').
fires('my-connective', '总之，他不来了。', '总之').
