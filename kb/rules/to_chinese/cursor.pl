% Cutting a Japanese sentence into words: from the left, a cursor takes the best offer at each point.
% Its mode is what the last word allows next. Only a predicate, for one, can be followed by an auxiliary.

% leaves(Kind, Mode): after a word of this kind, the cursor is in this mode.
leaves(noun_verb, predicate). leaves(verb, predicate). leaves(unknown_verb, predicate). leaves(auxiliary, predicate).
leaves(copula, predicate). leaves(noun, nominal). leaves(guessed_noun, nominal). leaves(unknown_noun, nominal).
leaves(name, nominal). leaves(count, nominal). leaves(suffix, nominal). leaves(nominaliser, nominal).
leaves(adverb, adverbial). leaves(guessed_adverb, adverbial). leaves(particle, marked). leaves(determiner, open).
leaves(prefix, open). leaves(stray, open). leaves(greeting, start). leaves(connective, start). leaves(mark, start).
leaves(quotation, start). leaves(unquote, nominal).

% only_after(Kind, Mode): a word of this kind can stand only in these modes, as a suffix only after a noun.
only_after(auxiliary, predicate). only_after(nominaliser, predicate). only_after(copula, nominal).
only_after(copula, adverbial). only_after(copula, marked). only_after(suffix, nominal). only_after(greeting, start).
only_after(connective, start).

:- table possible/6.
%% possible(From, Mode, To, Kind, Text, Rank): an offer that may stand here, if the cursor is in this mode.
%% A word that needs a certain kind of word before it, as ます needs a predicate: 私は行きます → 我去.
possible(From, Mode, To, Kind, Text, Rank) :-
    offer(From, To, Kind, Text, Rank),
    only_after(Kind, Mode),
    \+ hides_term(From, To, Text),
    \+ breaks_cue(From, To).
%% Any other word may stand anywhere: 私は本を読む → 我看书.
possible(From, Mode, To, Kind, Text, Rank) :-
    offer(From, To, Kind, Text, Rank),
    \+ only_after(Kind, _),
    reading_mode(Mode),
    \+ hides_term(From, To, Text).

% reading_mode(Mode): all the modes. `marked` follows a particle, and `open` a word that still awaits its noun.
reading_mode(start). reading_mode(predicate). reading_mode(nominal). reading_mode(adverbial). reading_mode(marked).
reading_mode(open).

%% reach_of(From, Mode, To): some word that may start at From ends at To: お待ちください.
reach_of(From, Mode, To) :-
    possible(From, Mode, To, _, _, _).

%% longest(From, Mode, To): the longest word that may start at From ends at To: お待ちください.
longest(From, Mode, To) :-
    reach_of(From, Mode, To),
    \+ longer_offer(From, Mode, To).

%% longer_offer(From, Mode, To): some word that may start at From reaches beyond To: お待ちください.
longer_offer(From, Mode, To) :-
    reach_of(From, Mode, To),
    reach_of(From, Mode, Further),
    Further > To.

%% longest_rank(From, Mode, Rank): one of the longest words at From has this rank: お待ちください.
longest_rank(From, Mode, Rank) :-
    longest(From, Mode, To),
    possible(From, Mode, To, _, _, Rank).

%% better_offer(From, Mode, Rank): an equally long word at From has a better rank than this: お待ちください.
better_offer(From, Mode, Rank) :-
    longest_rank(From, Mode, Rank),
    longest_rank(From, Mode, Better),
    Better < Rank.

%% best_offer(From, Mode, To, Kind, Text): the word to read at From, which is the best ranked of the longest:
%% お待ちください.
best_offer(From, Mode, To, Kind, Text) :-
    longest(From, Mode, To),
    possible(From, Mode, To, Kind, Text, Rank),
    \+ better_offer(From, Mode, Rank).

:- table word_start/2.
%% word_start(From, Mode): a word begins at this morpheme, and the word before it has left this mode: お待ちください.
word_start(1, start) :-
    morpheme(1, _).
word_start(Next, After) :-
    word_start(From, Mode),
    best_offer(From, Mode, To, Kind, _),
    leaves(Kind, After),
    after(To, Next).

%% unit(Word, Last, Kind, Text): a word of the sentence, its last morpheme, its kind and its entry in the lexicon:
%% お待ちください.
unit(From, To, Kind, Text) :-
    word_start(From, Mode),
    best_offer(From, Mode, To, Kind, Text).

%% beside(Word, Next): the word Next comes straight after Word: お待ちください.
beside(Word, Next) :-
    unit(Word, To, _, _),
    after(To, Next).

%% kind(Word, Kind): the word was read as a noun, a verb, a particle and so on. Adjectives are of the kind `verb`:
%% お待ちください.
kind(Word, Kind) :-
    unit(Word, _, Kind, _).

%% entry(Word, Text): the word was read as this entry of the lexicon, as 読ん is read as 読む: お待ちください.
entry(Word, Text) :-
    unit(Word, _, _, Text).
evident(entry). evident(unit). evident(kind).
