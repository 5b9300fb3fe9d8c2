% Makes stock swipl give the answers of our engines. What `zhja analyze --prolog` prints loads this file.
% It is ordinary Prolog, and no part of the knowledge base. It changes the loaded rules, so do not follow it with make/0.
%
% Our engines derive each relation once, and arithmetic on text fails there. Prolog proves a goal again at every call,
% which takes exponential time over our layers of rules, and throws on text. So every relation that has a rule is
% tabled here, and every sum is guarded. Plain \+ is sound over the tables, as the rules are stratified.
%
% Positions start at 1 in every sentence, so the database holds one sentence at a time: by default, the first.

:- module(zhja, []).

:- dynamic sentence/3.  % sentence(Id, File, Text)
:- dynamic change/2.    % change(Id, Change): with(Clause) or without(Head), which holds for that sentence
:- dynamic reading/1.   % reading(Id): the loader is inside that sentence
:- dynamic chosen/1.    % chosen(Id): the database holds that sentence
:- dynamic undo/1.      % undo(Goal): takes back a change of the chosen sentence
:- dynamic alias/3.     % alias(Name, Arity, Alias): what a relation of a user's folder is called here

% --- For queries

%% sentence_text(?Number, ?Text): the loaded sentences, counted from 1.
sentence_text(Number, Text) :-
    numbered(Number, Id),
    sentence(Id, _, Text).

%% in_sentence(?Number, +Goal): the goal holds in that sentence.
in_sentence(Number, Goal) :-
    numbered(Number, Id),
    chosen(Before),
    setup_call_cleanup(choose(Id), findall(Goal, user:Goal, Answers), choose(Before)),
    member(Goal, Answers).

numbered(Number, Id) :-
    findall(Each, sentence(Each, _, _), Ids),
    nth1(Number, Ids, Id).

% --- For the printed file

%% begin(+Text): the facts from here to `end` are those of one sentence.
begin(Text) :-
    prolog_load_context(source, File),
    flag(zhja_sentence, Id, Id + 1),
    assertz(sentence(Id, File, Text)),
    retractall(reading(_)),
    assertz(reading(Id)),
    style_check(-singleton).

%% own(+Name/Arity): a relation of the user's folder. With a name that swipl knows, it must not reach swipl's own.
own(Name/Arity) :-
    alias(Name, Arity, _),
    !.
own(Name/Arity) :-
    functor(Head, Name, Arity),
    (   predicate_property(user:Head, visible)
    ->  atom_concat(zhja_, Name, Alias)
    ;   Alias = Name
    ),
    assertz(alias(Name, Arity, Alias)),
    dynamic(user:Alias/Arity).

%% with(+Clause): a fact or rule to add.
with(Clause) :-
    reading(Id),
    adapted(Clause, Adapted),
    assertz(change(Id, with(Adapted))).

%% without(+Head): the shipped clauses with such a head are left out.
without(Head) :-
    reading(Id),
    assertz(change(Id, without(Head))).

%% end: the sentence is complete.
end :-
    retractall(reading(_)),
    once(sentence(First, _, _)),
    choose(First).

% --- One sentence at a time

choose(Id) :-
    chosen(Id),
    !.
choose(Id) :-
    abolish_all_tables,
    forall(retract(undo(Goal)), Goal),
    forall(change(Id, Change), make_change(Change)),
    retractall(chosen(_)),
    assertz(chosen(Id)).

make_change(with((Head :- Body))) :-
    !,
    add(Head, Body),
    tabled(Head).
make_change(with(Fact)) :-
    ( clause(user:Fact, true) -> true ; add(Fact, true) ).
make_change(without(Pattern)) :-
    functor(Pattern, Name, Arity),
    functor(Head, Name, Arity),
    changeable(Head),
    forall(( clause(user:Head, Body, Reference), subsumes_term(Pattern, Head) ),
           ( erase(Reference), asserta(undo(assertz(user:(Head :- Body)))) )).

add(Head, Body) :-
    changeable(Head),
    assertz(user:(Head :- Body), Reference),
    asserta(undo(erase(Reference))).

changeable(Head) :-
    functor(Head, Name, Arity),
    dynamic(user:Name/Arity).

% --- The rules as our engines read them

tabled(Head) :-
    functor(Head, Name, Arity),
    ( predicate_property(user:Head, tabled) -> true ; table(user:Name/Arity) ).

%% adapted(+Term, -Adapted): a clause or condition with its sums guarded, and a folder's relations under their aliases.
adapted(Term, Adapted) :-
    Term =.. [Name|Arguments],
    length(Arguments, Arity),
    (   memberchk(Name, [:-, ',', \+])
    ->  maplist(adapted, Arguments, Parts),
        Adapted =.. [Name|Parts]
    ;   operands(Term, Operands)
    ->  term_variables(Operands, Variables),
        foldl(guarded, Variables, Term, Adapted)
    ;   alias(Name, Arity, Alias)
    ->  Adapted =.. [Alias|Arguments]
    ;   Adapted = Term
    ).

operands(_ is Sum, Sum).
operands(Test, Test) :-
    functor(Test, Name, 2),
    memberchk(Name, [<, >, =<, >=, =:=, =\=]).

guarded(Variable, Test, (integer(Variable), Test)).

shipped_relation(Head) :-
    prolog_load_context(directory, Folder),
    current_predicate(_, user:Head),
    predicate_property(user:Head, file(File)),
    sub_atom(File, 0, _, _, Folder),
    \+ predicate_property(user:Head, multifile),
    \+ predicate_property(user:Head, number_of_rules(0)).

adapt_relation(Head) :-
    forall(( clause(user:Head, Body, Reference), adapted(Body, Adapted), Adapted \== Body ),
           ( changeable(Head), erase(Reference), assertz(user:(Head :- Adapted)) )),
    tabled(Head).

:- findall(Head, shipped_relation(Head), Heads),
   maplist(adapt_relation, Heads).

% --- The loader's hook

:- multifile user:term_expansion/2.

user:term_expansion(begin_of_file, _) :-  % a file that is loaded again replaces its sentences
    prolog_load_context(source, File),
    forall(retract(sentence(Id, File, _)), ( retractall(change(Id, _)), retractall(reading(Id)) )),
    fail.
user:term_expansion(Fact, []) :-
    reading(Id),
    Fact \= (:- _),
    Fact \== end_of_file,
    prolog_load_context(source, File),
    sentence(Id, File, _),
    with(Fact).
