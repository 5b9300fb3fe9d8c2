% Which decisions a rival reading comes close to changing. The answer then names the evidence that tipped the scales.

% rests_on(Kind, What): a decision of this kind would change with such a rival: another cut, category, root, link or seam.
rests_on(merged, seam). rests_on(merged, cut). rests_on(kept_apart, seam). rests_on(kept_apart, cut).
rests_on(whole, cut). rests_on(predicate, root). rests_on(predicate, category). rests_on(predicate, cut).
rests_on(class, category). rests_on(class, cut). rests_on(role, link). rests_on(split, link). rests_on(split, cut).
rests_on(not_split, cut).

% by_weights(Rule): the rule only reports what the weights chose, so an answer that cites it gives their evidence.
by_weights(leaning). by_weights('no-sign-of-verb'). by_weights('separate-phrases'). by_weights('not-linked').
by_weights('serial-verb'). by_weights('verbal-subject'). by_weights('inner-phrase'). by_weights('say-crossing-word').
by_weights('say-first-of-series'). by_weights('say-tokenised-word').

%% A merge, a gap, a split or a predicate that the analysis marks as unsure: 他们开始调查原因.
doubt(Word, Kind, 'say-close-rival') :-
    decided(Word, Kind, _, _),
    unsure(Kind, From, To),
    From =< Word,
    Word =< To,
    \+ doubtful(Word, _).
%% A word that a close rival gives another class.
doubt(Word, class, 'say-close-rival') :-
    in_doubt(Word, category, Category),
    role(Word, Class),
    \+ class_category(Class, Category).
%% A word that a close rival cuts elsewhere.
doubt(Word, Kind, 'say-close-rival') :-
    in_doubt(Word, cut, _),
    word_decision(Kind).
%% A phrase that a close rival hangs elsewhere, or by another relation.
doubt(Word, role, 'say-close-rival') :-
    in_doubt(Word, link, _).
source('say-close-rival', zhja, '').
fires('say-close-rival', '他们开始调查原因。', '调查').

% word_decision(Kind): the decisions that are about one word, and go with its cut.
word_decision(whole). word_decision(class).

%% The two words would spell a third: 门|锁 in 他把门锁上了.
remark(Left, kept_apart, 'say-crossing-word') :-
    next(Left, Right),
    run(Left, Right, Text),
    listed_text(Text).
source('say-crossing-word', zhja, '').
fires('say-crossing-word', '他把门锁上了。', '门').

%% The word has a character that stands for two simplified ones: 他看著我.
remark(Word, class, 'say-two-way-character') :-
    character_read(Word, Character, Simplified, _),
    Character \= Simplified.
source('say-two-way-character', zhja, '').
fires('say-two-way-character', '他看著我。', '著').

%% listed_text(Text): neighbouring tokens spell a word of the lexicon or the dictionary.
%% Of the lexicon.
listed_text(Text) :-
    run(_, _, Text),
    word_class(Text, _, _).
%% Of the dictionary: 他把门锁上了.
listed_text(Text) :-
    run(_, _, Text),
    dictionary_class(Text, _).

%% lost(Kind, Word, Option): an option that lost.
%% For a predicate it is each other predicate of the clause: 他去商店买东西.
lost(predicate, Main, Text) :-
    rival_predicate(Main, Word),
    token(Word, Text).
%% It is also the word that heads the clause in a close rival.
lost(predicate, Main, Text) :-
    clause_predicate(Main, _),
    in_doubt(Main, root, Text).
%% A close rival that cuts the words elsewhere has a word of its own there.
lost(Kind, From, Text) :-
    unsure(Kind, From, To),
    in_doubt(Word, cut, Text),
    From =< Word,
    Word =< To.

%% rival_predicate(Main, Word): another predicate in the clause of Main: 他去商店买东西.
rival_predicate(Main, Word) :-
    clause_predicate(Main, _),
    clause_of(Main, First),
    clause_of(Word, First),
    predicate(Word, _),
    Word \= Main.
