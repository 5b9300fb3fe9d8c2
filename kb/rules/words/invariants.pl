% What the analysis promises, within each reading. `zhja check` proves that violation/2 never holds.

searched_tag(v). searched_tag(n). searched_tag(vn). searched_tag(a). searched_tag(d). searched_tag(p).
searched_tag('PER').

in_compound_noun(Word) :-
    joined(Word, _, Rule),
    makes(Rule, n9).
in_compound_noun(Word) :-
    joined(_, Word, Rule),
    makes(Rule, n9).

violation(Word, 'noun-or-predicate') :-
    in_compound_noun(Word),
    predicate(Word, _).

source('noun-or-predicate', zhja, '').

covers_token(From, To, Word) :-
    word(From, To, _),
    token(Word, _),
    From =< Word,
    Word =< To.

violation(Word, 'no-overlap') :-
    covers_token(From, _, Word),
    covers_token(Other, _, Word),
    From < Other.
violation(Word, 'no-overlap') :-
    word(Word, To, _),
    word(Word, Other, _),
    To < Other.

source('no-overlap', zhja, '').

violation(Word, 'no-token-lost') :-
    token(Word, _),
    \+ covers_token(_, _, Word).

source('no-token-lost', zhja, '').

violation(Left, 'merged-or-apart') :-
    joined(Left, Right, _),
    kept_apart(Left, Right, _).

source('merged-or-apart', zhja, '').

violation(From, 'one-class') :-
    word(From, To, One),
    word(From, To, Other),
    One \= Other.
violation(From, 'one-class') :-
    tag(From, One),
    tag(From, Other),
    One \= Other.

source('one-class', zhja, '').

violation(Word, 'verb-or-noun') :-
    noun_use(Word, _),
    predicate(Word, _).
violation(Word, 'verb-or-noun') :-
    possible_verb(Word),
    \+ noun_use(Word, _),
    \+ predicate(Word, _).

source('verb-or-noun', zhja, '').

violation(Word, 'one-head') :-
    clause_predicate(Word, _),
    later_in_clause(Word, Other),
    clause_predicate(Other, _).
violation(Word, 'one-head') :-
    main_predicate(Word),
    main_predicate(Other),
    Word < Other.

source('one-head', zhja, '').

violation(Word, 'one-liheci') :-
    found(Word, Second, _),
    found(Word, Other, _),
    Second < Other.
violation(Word, 'one-liheci') :-
    found(First, Word, _),
    found(Other, Word, _),
    First < Other.
violation(Word, 'one-liheci') :-
    liheci_first(Word),
    liheci_second(Word).

source('one-liheci', zhja, '').

violation(Word, 'liheci-and-compounds') :-
    liheci_second(Word),
    predicate(Word, _).
violation(Word, 'liheci-and-compounds') :-
    liheci_first(Word),
    in_compound_noun(Word).
violation(Word, 'liheci-and-compounds') :-
    liheci_part(Word),
    joined(Word, _, _).

source('liheci-and-compounds', zhja, '').

violation(Word, 'one-function') :-
    found(Word, Second, _),
    function(Word, Second, One),
    function(Word, Second, Other),
    One \= Other.

source('one-function', zhja, '').
