% A cursor takes the best offer at each point, from the left.

% leaves(Kind, Mode): what a word lets follow it. only_after(Kind, Mode): a kind that needs such a mode.
leaves(noun_verb, predicate). leaves(verb, predicate). leaves(unknown_verb, predicate). leaves(auxiliary, predicate).
leaves(copula, predicate). leaves(noun, nominal). leaves(guessed_noun, nominal). leaves(unknown_noun, nominal).
leaves(name, nominal). leaves(count, nominal). leaves(suffix, nominal). leaves(nominaliser, nominal).
leaves(adverb, adverbial). leaves(guessed_adverb, adverbial). leaves(particle, marked). leaves(determiner, open).
leaves(prefix, open). leaves(stray, open). leaves(greeting, start). leaves(connective, start). leaves(mark, start).
only_after(auxiliary, predicate). only_after(nominaliser, predicate). only_after(copula, nominal).
only_after(copula, adverbial). only_after(copula, marked). only_after(suffix, nominal). only_after(greeting, start).
only_after(connective, start).

:- table word_start/2, possible/6.

possible(From, Mode, To, Kind, Text, Rank) :-
    offer(From, To, Kind, Text, Rank),
    only_after(Kind, Mode).
possible(From, Mode, To, Kind, Text, Rank) :-
    offer(From, To, Kind, Text, Rank),
    \+ only_after(Kind, _),
    reading_mode(Mode).
reading_mode(start). reading_mode(predicate). reading_mode(nominal). reading_mode(adverbial). reading_mode(marked).
reading_mode(open).

reach_of(From, Mode, To) :-
    possible(From, Mode, To, _, _, _).
longest(From, Mode, To) :-
    reach_of(From, Mode, To),
    \+ longer_offer(From, Mode, To).
longer_offer(From, Mode, To) :-
    reach_of(From, Mode, To),
    reach_of(From, Mode, Further),
    Further > To.
longest_rank(From, Mode, Rank) :-
    longest(From, Mode, To),
    possible(From, Mode, To, _, _, Rank).
better_offer(From, Mode, Rank) :-
    longest_rank(From, Mode, Rank),
    longest_rank(From, Mode, Better),
    Better < Rank.
best_offer(From, Mode, To, Kind, Text) :-
    longest(From, Mode, To),
    possible(From, Mode, To, Kind, Text, Rank),
    \+ better_offer(From, Mode, Rank).

word_start(1, start) :-
    morpheme(1, _).
word_start(Next, After) :-
    word_start(From, Mode),
    best_offer(From, Mode, To, Kind, _),
    leaves(Kind, After),
    after(To, Next).

%% unit(Word, Last, Kind, Text): the words of the sentence.
unit(From, To, Kind, Text) :-
    word_start(From, Mode),
    best_offer(From, Mode, To, Kind, Text).

beside(Word, Next) :-
    unit(Word, To, _, _),
    after(To, Next).
kind(Word, Kind) :-
    unit(Word, _, Kind, _).
entry(Word, Text) :-
    unit(Word, _, _, Text).
evident(entry). evident(unit). evident(kind).
