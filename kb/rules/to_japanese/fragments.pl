% Phrases that a comma sets off from their clause, and phrases that the parse has left with no mark of their part.

%% set_off(Word): a phrase with no predicate stands before a clause: 这本书，我看过.
set_off(Word) :-
    tree_root(Word),
    \+ tree_verb(Word),
    \+ has_dependent(Word, theme),
    later_root(Word).

%% A thing that is set off is the topic: 这本书，我看过.
ja_piece(Word, 410, 0, 'は') :-
    set_off(Word),
    noun_leaf(Word),
    \+ has_dependent(Word, preposition),
    \+ noun_is(Word, time),
    \+ addressed_person(Word),
    \+ gives_reason(Word).
%% One with 因为 is a cause: 因为台风的关系，我不去.
ja_piece(Word, 410, 0, 'のため') :-
    set_off(Word),
    noun_leaf(Word),
    gives_reason(Word).
%% A date or an hour that is set off takes に: 三点，我们出发.
ja_piece(Word, 410, 0, 'に') :-
    set_off(Word),
    takes_ni(Word),
    noun_is(Word, time),
    \+ has_dependent(Word, preposition).

%% addressed_person(Word): a person with no 的 or pointer, who is called to: 老师，我去.
addressed_person(Word) :-
    noun_is(Word, person),
    \+ has_dependent(Word, modifier),
    \+ has_dependent(Word, count).

%% bare_adjunct(Word, Verb): a noun before the verb, with no preposition: 这是爸爸工作的地方.
bare_adjunct(Word, Verb) :-
    attached(Word, Verb, adjunct),
    nominal_leaf(Word),
    \+ has_dependent(Word, preposition).

%% A person so placed is the subject, where there is no other: 这里是哥哥工作的地方.
set_particle(Word, 'が') :-
    bare_adjunct(Word, Verb),
    living_thing(Word),
    \+ has_dependent(Verb, subject).
%% A place so placed is the scene: 飞机上网速很慢.
set_particle(Word, 'で') :-
    bare_adjunct(Word, _),
    category(Word, loc).

%% 啊 and its like end a statement with よ: 我也去啊.
ja_piece(Last, 197, 0, Japanese) :-
    final_verb(Verb),
    force(Verb, statement),
    dependent_text(Verb, particle, Text),
    final_particle(Text, Japanese),
    carrier(Verb, Last).
%% 呢 after a noun asks about it, with は: 你呢？
ja_piece(Word, 410, 0, 'は') :-
    tree_root(Word),
    nominal_leaf(Word),
    dependent_text(Word, particle, '呢'),
    \+ later_root(Word),
    \+ has_dependent(Word, theme).

%% An interjection that no table has is named: 对了，上回借的电钻我还没还你呢.
untranslated(Word) :-
    tree_root(Word),
    category(Word, fin).
