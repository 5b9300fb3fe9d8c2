% line 3: my-closing-le makes a predicate of the second part of a split verb (他理完发了), which we say is none
%% A word that can be a verb is one before the 了 that ends its clause.
predicate(Word, 'my-closing-le') :-
    can_be(Word, v),
    next(Word, Marker),
    token(Marker, '了'),
    next(Marker, Stop),
    token(Stop, '。').
source('my-closing-le', mine, '').
wording('my-closing-le',
    '{Word} stands before a closing 了',
    '{Word}は文末の了の前にある',
    '{Word}在句末的了之前').
fires('my-closing-le', '会议结束了。', '结束').
