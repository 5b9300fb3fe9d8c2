% line 3: たち is added to a subject that already gets たち from 们, so it is doubled (学生们都来了)
%% 都 shows that a person is several: 学生都来了 is 学生たちはみんな来た.
ja_piece(Word, 69, 0, 'たち') :-
    attached(Word, Verb, subject),
    category(Word, n),
    noun_is(Word, person),
    dependent_text(Verb, adverb, '都').
