% Rows that are malformed or contradict each other. `zhja check` reports each at its line.

%% A word is listed with a class that does not exist.
bad_row('unknown-class') :-
    word_class(_Word, Class, _),
    \+ covers(Class, _).
%% A word's usual class is not one of the basic classes.
bad_row('unknown-class') :-
    usual_class(_Word, Class),
    \+ class_rank(Class, _).

source('unknown-class', zhja, '').

%% A word has two usual classes.
bad_row('contradictory-rows') :-
    usual_class(Word, One),
    usual_class(Word, Other),
    One \= Other.
%% Two words are taught both to merge and to stay apart.
bad_row('contradictory-rows') :-
    always_merge(Word, Next),
    always_apart(Word, Next).
%% A separable verb has two classes of insertions.
bad_row('contradictory-rows') :-
    liheci(Word, _, _, _, One, _),
    liheci(Word, _, _, _, Other, _),
    One \= Other.

source('contradictory-rows', zhja, '').

%% The Japanese verb of a separable verb has no stem and conjugation class.
bad_row('no-conjugation') :-
    liheci_sense(_, _, _, _, _, Word),
    \+ conjugation(Word, _, _).
%% The Japanese predicate of a pattern has none.
bad_row('no-conjugation') :-
    pattern(_, Word, _, _, _),
    \+ conjugation(Word, _, _).
%% A word has a conjugation class that has no endings.
bad_row('no-conjugation') :-
    conjugation(_Word, _, Class),
    \+ inflection(Class, plain, _).

source('no-conjugation', zhja, '').
