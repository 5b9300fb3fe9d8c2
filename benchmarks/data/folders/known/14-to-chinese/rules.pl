% line 3: a count of doctors gets 位 from my-respect and 个 from measure-word, and one is dropped unseen
%% People of a profession are counted with 位.
measure_for(Word, '位', 'my-respect') :-
    unit(Word, _, count, '人'),
    modifies(Word, Head, count),
    usually_a(Head, professional).
source('my-respect', mine, '').
wording('my-respect',
    '{Head} is counted with respect',
    '{Head}は敬意をもって数える',
    '{Head}用敬称量词').
fires('my-respect', '三人の医者が来た。', '三人').
