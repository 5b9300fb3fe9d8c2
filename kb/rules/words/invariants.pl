% What the analysis promises, within each reading. `zhja check` proves that violation/2 never holds.

% searched_tag(Tag): the guesses of the tagger that the prover tries in the longest sentences too.
searched_tag(v). searched_tag(n). searched_tag(vn). searched_tag(a). searched_tag(d). searched_tag(p).
searched_tag('PER').

%% in_compound_noun(Word): the token is part of a compound noun: 这是技术文献.
in_compound_noun(Word) :-
    joined(Word, _, Rule),
    makes(Rule, n9).
in_compound_noun(Word) :-
    joined(_, Word, Rule),
    makes(Rule, n9).

%% violation(Word, Rule): the promise that Rule names is broken at this word.
%% No part of a compound noun is a predicate.
violation(Word, 'noun-or-predicate') :-
    in_compound_noun(Word),
    predicate(Word, _).

source('noun-or-predicate', zhja, '').

%% covers_token(From, To, Word): the token is part of the merged word that runs from From to To.
covers_token(From, To, Word) :-
    word(From, To, _),
    token(Word, _),
    From =< Word,
    Word =< To.

%% No token belongs to two words.
violation(Word, 'no-overlap') :-
    covers_token(From, _, Word),
    covers_token(Other, _, Word),
    From < Other.
%% No two words start at one token.
violation(Word, 'no-overlap') :-
    word(Word, To, _),
    word(Word, Other, _),
    To < Other.

source('no-overlap', zhja, '').

%% Every token belongs to a word.
violation(Word, 'no-token-lost') :-
    token(Word, _),
    \+ covers_token(_, _, Word).

source('no-token-lost', zhja, '').

%% No gap is both closed and kept open.
violation(Left, 'merged-or-apart') :-
    joined(Left, Right, _),
    kept_apart(Left, Right, _).

source('merged-or-apart', zhja, '').
by_construction('merged-or-apart', 'no gap that is kept open is offered for merging').

%% A merged word has one class.
violation(From, 'one-class') :-
    word(From, To, One),
    word(From, To, Other),
    One \= Other.
%% So has a token.
violation(From, 'one-class') :-
    tag(From, One),
    tag(From, Other),
    One \= Other.

source('one-class', zhja, '').

%% No verb-like word is both a predicate and in use as a noun.
violation(Word, 'verb-or-noun') :-
    noun_use(Word, _),
    predicate(Word, _).
%% Each is one of the two.
violation(Word, 'verb-or-noun') :-
    possible_verb(Word),
    \+ noun_use(Word, _),
    \+ predicate(Word, _).

source('verb-or-noun', zhja, '').
by_construction('verb-or-noun', 'the half that says never both: a noun use needs the word to be no predicate').

%% A clause has at most one predicate at its head.
violation(Word, 'one-head') :-
    clause_predicate(Word, _),
    later_in_clause(Word, Other),
    clause_predicate(Other, _).
%% So has the sentence.
violation(Word, 'one-head') :-
    main_predicate(Word),
    main_predicate(Other),
    Word < Other.

source('one-head', zhja, '').

%% The first part of a split verb has one second part.
violation(Word, 'one-liheci') :-
    found(Word, Second, _),
    found(Word, Other, _),
    Second < Other.
%% The second part has one first part.
violation(Word, 'one-liheci') :-
    found(First, Word, _),
    found(Other, Word, _),
    First < Other.
%% No word is both a first and a second part.
violation(Word, 'one-liheci') :-
    liheci_first(Word),
    liheci_second(Word).

source('one-liheci', zhja, '').

%% The second part of a split verb is no predicate.
violation(Word, 'liheci-and-compounds') :-
    liheci_second(Word),
    predicate(Word, _).
%% The first part is in no compound noun.
violation(Word, 'liheci-and-compounds') :-
    liheci_first(Word),
    in_compound_noun(Word).
%% Neither part merges with the word after it.
violation(Word, 'liheci-and-compounds') :-
    liheci_part(Word),
    joined(Word, _, _).

source('liheci-and-compounds', zhja, '').

%% What stands inside a split verb has one function.
violation(Word, 'one-function') :-
    found(Word, Second, _),
    function(Word, Second, One),
    function(Word, Second, Other),
    One \= Other.

source('one-function', zhja, '').
