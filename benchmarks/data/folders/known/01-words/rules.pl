% line 5: my-document makes a noun of a verb-noun that our valence rules make a predicate (老师叫我们翻译文献)
my_document('文献'). my_document('资料'). my_document('手册').

%% A verb-noun before a word for a document tells its kind.
noun_sign(Word, 'my-document') :-
    dual(Word),
    next(Word, Noun),
    token(Noun, Text),
    my_document(Text).
source('my-document', mine, '').
wording('my-document',
    '{Word} tells the kind of {Noun}',
    '{Word}は{Noun}の種類を表す',
    '{Word}表示{Noun}的种类').
fires('my-document', '那是翻译文献。', '翻译').
