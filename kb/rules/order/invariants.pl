% What the ordering rules promise. `zhja check` proves that order_violation/2 never holds.

%% order_violation(Phrase, Promise): the ordering rules break Promise at Phrase.
%% A phrase of the frame is missing from the sentence.
order_violation(Phrase, 'no-phrase-lost') :-
    case_of(Phrase, Verb, _),
    \+ zh_child(Verb, _, _, Phrase).
source('no-phrase-lost', zhja, '').

%% A phrase has two places.
order_violation(Phrase, 'no-phrase-doubled') :-
    placed(Phrase, Verb, Rank, _),
    placed(Phrase, Verb, Other, _),
    Rank < Other.
%% A phrase has two prepositions.
order_violation(Phrase, 'no-phrase-doubled') :-
    preposition_of(Phrase, Verb, One),
    preposition_of(Phrase, Verb, Other),
    One \= Other.
source('no-phrase-doubled', zhja, '').

%% Of two phrases, neither comes first.
order_violation(Phrase, 'order-total') :-
    case_of(Phrase, Verb, _),
    case_of(Other, Verb, _),
    Phrase < Other,
    \+ precedes(Phrase, Other, Verb),
    \+ precedes(Other, Phrase, Verb).
source('order-total', zhja, '').

%% Two phrases each come before the other. In a total order, any cycle holds one of two or three phrases.
order_violation(Phrase, 'no-cycle') :-
    precedes(Phrase, Other, Verb),
    precedes(Other, Phrase, Verb).
%% Three phrases go round in a circle.
order_violation(Phrase, 'no-cycle') :-
    precedes(Phrase, Other, Verb),
    Phrase < Other,
    precedes(Other, Third, Verb),
    Phrase < Third,
    precedes(Third, Phrase, Verb).
source('no-cycle', zhja, '').

%% 把 is both used and ruled out.
order_violation(Verb, 'ba-consistent') :-
    ba(Verb, _),
    ba_ruled_out(Verb, _).
source('ba-consistent', zhja, '').
by_construction('ba-consistent', 'each rule for 把 needs it not to be ruled out').
