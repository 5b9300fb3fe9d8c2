% line 5,13: a person as the object of 见 gets に from the first rule and と from the second
my_meeting('见'). my_meeting('遇见'). my_meeting('碰见').

%% Whom one meets takes に.
set_particle(Word, 'に') :-
    attached(Word, Verb, object),
    leaf_text(Verb, Text),
    my_meeting(Text).

my_mutual('约'). my_mutual('联系'). my_mutual('见').

%% The other side of a mutual act takes と.
set_particle(Word, 'と') :-
    attached(Word, Verb, object),
    noun_is(Word, person),
    leaf_text(Verb, Text),
    my_mutual(Text).
