% How the clauses of a sentence hang together. The search gives each clause its own tree; these rules join the heads.

%% main_root(Root): the word heads a clause that has a predicate and depends on no other: 他来了，我走了.
main_root(Root) :-
    read_root(Root),
    clause_of(Root, First),
    clause_of(Predicate, First),
    clause_predicate(Predicate, _),
    \+ dependent_clause(First).

%% sentence_root(Root): the word heads the tree of the whole sentence.
%% The head of the clause that has the main predicate: 如果下雨，我就不去.
sentence_root(Root) :-
    main_predicate(Word),
    clause_of(Word, First),
    first_root(First, Root).
%% With no predicate, the head of the last clause.
sentence_root(Root) :-
    read_root(Root),
    \+ main_predicate(_),
    \+ root_after(Root).
%% With nothing but marks, the first of them.
sentence_root(1) :-
    token(1, _),
    \+ read_root(_).

%% first_root(First, Root): the head of the clause that starts at First; a very long one has several: 他来了.
first_root(First, Root) :-
    read_root(Root),
    clause_of(Root, First),
    \+ earlier_root(Root).

%% earlier_root(Root): the clause of this head was searched in parts, and an earlier part has a head too.
earlier_root(Root) :-
    read_root(Root),
    read_root(Earlier),
    later_in_clause(Earlier, Root).

%% root_after(Word): the head of a clause comes after the word: 他来了，我走了.
root_after(Word) :-
    token(Word, _),
    read_root(Root),
    Root > Word.

%% main_after(Root, Main): a main clause, or the head of the sentence, follows the clause of Root.
%% A main clause: 如果下雨，我就不去.
main_after(Root, Main) :-
    read_root(Root),
    main_root(Main),
    Main > Root.
%% The head of the sentence, though it is no main clause: 老师，再见.
main_after(Root, Main) :-
    read_root(Root),
    sentence_root(Main),
    Main > Root.

%% nearer_main(Root, Main): another such clause stands between the two: 如果下雨，我就不去，他也不去.
nearer_main(Root, Main) :-
    main_after(Root, Main),
    main_after(Root, Nearer),
    Nearer < Main.

%% leans_toward(Root, Main): the clause is no main one, and goes with that of Main.
%% With the next main clause: 如果下雨，我就不去.
leans_toward(Root, Main) :-
    main_after(Root, Main),
    \+ nearer_main(Root, Main),
    \+ main_root(Root),
    \+ sentence_root(Root).
%% Where none follows, with the head of the sentence: 我不去，因为下雨.
leans_toward(Root, Main) :-
    read_root(Root),
    sentence_root(Main),
    Main < Root,
    \+ main_root(Root),
    \+ main_after(Root, _).

%% set_off_label(Root, Label): the phrase has no predicate of its own, and its form tells what it is to its clause.
%% A phrase with a preposition: 对这件事，我没意见.
set_off_label(Root, obl) :-
    read_root(Root),
    read_link(_, Root, preposition).
%% A time, a place, an adverb or an interjection: 昨天，我去了北京.
set_off_label(Root, Label) :-
    read_root(Root),
    read_as(Root, Category),
    phrase_label(Category, Label),
    \+ read_link(_, Root, preposition),
    \+ read_link(_, Root, theme).

%% lone_subject(Root, Main): a noun phrase stands before a predicate that has no other subject: 这本书，很有意思.
lone_subject(Root, Main) :-
    leans_toward(Root, Main),
    Root < Main,
    \+ predicates(Root),
    \+ set_off_label(Root, _),
    \+ read_link(_, Root, theme),
    \+ read_link(_, Main, subject),
    \+ read_link(_, Main, theme),
    \+ later_noun_phrase(Root, Main).

%% later_noun_phrase(Root, Main): another noun phrase is set off between the two: 老师，这本书，很有意思.
later_noun_phrase(Root, Main) :-
    leans_toward(Root, Main),
    leans_toward(Later, Main),
    Root < Later,
    Later < Main,
    \+ predicates(Later),
    \+ set_off_label(Later, _).

%% said_by(Root, Verb): the clause follows a verb of saying or thinking that has no object yet: 他说，明天会下雨.
said_by(Root, Verb) :-
    main_root(Root),
    main_root(Verb),
    main_after(Verb, Root),
    \+ nearer_main(Verb, Root),
    token(Verb, Text),
    clause_verb(Text),
    ends_clause(Verb).

%% clause_link(Root, Head, Label): the head of a clause hangs on the head of another.
%% A clause of cause, condition or time: 如果下雨，我就不去.
clause_link(Root, Main, advcl) :-
    leans_toward(Root, Main),
    predicates(Root).
%% A phrase that is set off: 昨天，我去了北京.
clause_link(Root, Main, Label) :-
    leans_toward(Root, Main),
    \+ predicates(Root),
    set_off_label(Root, Label).
%% A subject that is set off: 这本书，很有意思.
clause_link(Root, Main, nsubj) :-
    lone_subject(Root, Main).
%% Any other noun phrase in front is a topic: 这本书，我看过.
clause_link(Root, Main, dislocated) :-
    leans_toward(Root, Main),
    Root < Main,
    \+ predicates(Root),
    \+ set_off_label(Root, _),
    \+ lone_subject(Root, Main).
%% One that follows is only added on: 他有一个女儿，今年五岁.
clause_link(Root, Main, parataxis) :-
    leans_toward(Root, Main),
    Root > Main,
    \+ predicates(Root),
    \+ set_off_label(Root, _).
%% What is said or thought: 他说，明天会下雨.
clause_link(Root, Verb, ccomp) :-
    said_by(Root, Verb).
%% Any other main clause is joined to the first: 他来了，我走了.
clause_link(Root, Main, conj) :-
    main_root(Root),
    sentence_root(Main),
    Root \= Main,
    \+ said_by(Root, _).

%% break_head(Mark, Root): the mark that ends a clause hangs on this head.
%% That of the clause before it, where another follows: 他来了，我走了.
break_head(Mark, Root) :-
    inner_break(Mark, First),
    first_root(First, Root).
%% Any other break hangs on the head of the sentence: 他来了.
break_head(Mark, Root) :-
    break(Mark),
    sentence_root(Root),
    Mark \= Root,
    \+ inner_break(Mark, _).

%% inner_break(Mark, First): the mark closes the clause that starts at First, and another follows: 他来了，我走了.
inner_break(Mark, First) :-
    break(Mark),
    next(Last, Mark),
    clause_of(Last, First),
    root_after(Mark).
