% line 3: the object under 想 gets が from my-wish and を from our particle rules, and one is dropped unseen
%% What one wants to do something to takes が: 水が飲みたい.
particle_for(Word, 'が', 'my-wish') :-
    attached(Word, Verb, object),
    dependent_text(Verb, modal, '想').
source('my-wish', mine, '').
wording('my-wish',
    '{Word} is the object of a wish',
    '{Word}は願望の対象である',
    '{Word}是愿望的对象').
fires('my-wish', '我想喝水。', '水').
