% line 3: an aircraft as the means gets 乘 here and 坐 from our rule, and one is dropped unseen
%% In formal writing one boards an aircraft with 乘: 乘飞机去.
special_preposition(Phrase, Verb, '乘') :-
    frame_case(Phrase, Verb, means),
    phrase_class(Phrase, aircraft).
