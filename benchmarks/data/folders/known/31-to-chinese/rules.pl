% line 3: あなた in a question is 您 by my-polite-you and 你 by first-sense, and one is dropped unseen
%% A question to a customer says 您.
chinese_of(Word, '您', 'my-polite-you') :-
    entry(Word, 'あなた'),
    depends(Word, Verb),
    feature(Verb, asking).
source('my-polite-you', mine, '').
wording('my-polite-you',
    '{Word} is asked politely',
    '{Word}には丁寧に尋ねる',
    '对{Word}要用敬称提问').
fires('my-polite-you', 'あなたは学生ですか。', 'あなた').
