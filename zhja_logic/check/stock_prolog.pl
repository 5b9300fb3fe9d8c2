% The side of stock_prolog.py that runs in swipl. It reads request(File, Relations, Seconds) terms, and answers each
% with a line of JSON: [Trouble, Models]. Text is written as a list of code points, which needs no library or locale.

:- module(stock_prolog, []).
:- use_module(library(time)).

:- dynamic loading/0, trouble/1.

serve :-
    prompt(_, ''),
    read(Request),
    (   Request = request(File, Relations, Seconds)
    ->  \+ \+ reply(File, Relations, Seconds),
        serve
    ;   true
    ).

reply(File, Relations, Seconds) :-
    catch(models(File, Relations, Seconds, Models), Error, ( note(Error), Models = [] )),
    ( Error == time_limit_exceeded -> halt ; true ),  % the other sentences would most likely take as long
    ( trouble(Text) -> atom_codes(Text, Trouble) ; Trouble = [] ),
    retractall(trouble(_)),
    format('~w~n', [[Trouble, Models]]),
    flush_output.

% Each file takes the same name, so that it replaces the one before it.
models(File, Relations, Seconds, Models) :-
    rename_file(File, 'facts.pl'),
    setup_call_cleanup(assertz(loading), load_files(user:'facts.pl', [encoding(utf8)]), retractall(loading)),
    findall(Model,
            ( zhja:sentence_text(Number, _),
              call_with_time_limit(Seconds, zhja:in_sentence(Number, maplist(stock_prolog:rows, Relations, Model))) ),
            Models).

rows(Name/Arity, Rows) :-
    ( zhja:alias(Name, Arity, Alias) -> true ; Alias = Name ),
    length(Values, Arity),
    Goal =.. [Alias|Values],
    findall(Row, ( user:Goal, maplist(written, Values, Row) ), Rows).

written(Value, Written) :-
    ( integer(Value) -> Written = Value ; atom_codes(Value, Written) ).

note(Message) :-
    ( Message = error(Formal, _) -> true ; Formal = Message ),
    format(atom(Text), '~q', [Formal]),
    assertz(trouble(Text)).

:- multifile user:message_hook/3.

user:message_hook(Message, Kind, _) :-
    loading,
    memberchk(Kind, [warning, error]),
    note(Message).
