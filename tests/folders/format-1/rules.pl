off('compound-14').
without(always_apart, '桌子', _).
without(fires, 'taught-apart').
fires('taught-apart', '他买了苹果香蕉。', '苹果香蕉').
always_apart('苹果', '香蕉').

polite_opener('劳驾').

%% After 劳驾, a verb-noun is the action asked for.
predicate(Word, 'after-please') :-
    token(Opener, Text),
    polite_opener(Text),
    next(Opener, Word),
    dual(Word).

source('after-please', mine, '').
wording('after-please', '{Word} is what {Opener} asks for', '{Word}は{Opener}で頼む動作である', '{Word}是{Opener}所请求的动作').
fires('after-please', '劳驾翻译文献。', '翻译').
