% Why a verb is split, could be, or cannot be. A split verb is known by its first part.

%% The verb and object of a liheci part to let markers and counts in: 睡了一个好觉.
choice(First, split, split, 'say-split-verb') :-
    found(First, Second, Word),
    liheci(Word, _, _, 'v+n', _, _),
    next(First, From),
    next(To, Second),
    From =< To.
source('say-split-verb', zhja, '').
fires('say-split-verb', '他结过两次婚。', '结').

%% Other liheci open in the same way: 看得见.
choice(First, split, split, 'say-split-word') :-
    found(First, Second, _Word),
    next(First, From),
    next(To, Second),
    From =< To.
source('say-split-word', zhja, '').
fires('say-split-word', '他起得来。', '起').

%% The object half may come first: 这个婚我不结了.
choice(First, split, split, 'say-fronted-half') :-
    found(First, Second, _Word),
    Second < First.
source('say-fronted-half', zhja, '').
fires('say-fronted-half', '这个婚我不结了。', '结').

%% What the insertion says.
remark(First, split, Rule) :-
    function(First, _, Rule),
    Rule \= 'function-plain',
    found(First, _, _).
%% What sort of words modify the second half: 他结过两次婚.
remark(First, split, Rule) :-
    found(First, Second, _),
    modified(First, Second, Rule).
%% The liheci rules mark where they err easily, as with one that may be meant literally: 他吃了醋.
doubt(First, split, Rule) :-
    doubtful(First, Rule).
%% A question may name a split verb by the whole word, as 结婚: 他结过两次婚.
other_word(First, split, Word) :-
    found(First, _, Word).
%% It may name it by its second half, as 婚: 他结过两次婚.
other_word(First, split, Text) :-
    found(First, Second, _),
    token(Second, Text).
%% It may name two halves that are no split verb by the word that they would spell: 他结着婚.
other_word(First, not_split, Word) :-
    parts(First, _, Word).
%% It may do so where a longer word has swallowed the second half, as with 上车: 他上了一辆公共汽车.
other_word(First, not_split, Word) :-
    swallowed_half(First, _, Word).

%% The word is separable, but not in this way: 结着婚.
choice(First, not_split, not_split, 'say-wrong-insertion') :-
    forbidden(First, Second, _Why),
    parts(First, Second, _Word).
source('say-wrong-insertion', zhja, '').
fires('say-wrong-insertion', '他/? 结/? 着/? 婚/?', '结').

%% The two characters are there, but belong to other phrases: 上了车顶.
choice(First, not_split, not_split, 'say-refused-halves') :-
    refused(First, Second, _Why),
    parts(First, Second, _Word),
    \+ liheci_first(First).
source('say-refused-halves', zhja, '').
fires('say-refused-halves', '他/? 上/? 了/? 车/? 顶/n', '上').
unlisted_reason('say-refused-halves').

%% The second character is only the end of a longer word: 上了一辆公共汽车.
choice(First, not_split, not_split, 'say-swallowed-half') :-
    swallowed_half(First, _Longer, Word),
    liheci(Word, _, _Tail, _, _, _).
source('say-swallowed-half', zhja, '').
fires('say-swallowed-half', '他上了一辆公共汽车。', '上').
unlisted_reason('say-swallowed-half').

%% swallowed_half(First, Longer, Word): a later word ends in the character that would complete the liheci.
swallowed_half(First, Longer, Word) :-
    verb(First),
    \+ liheci_first(First),
    token(First, Head),
    later_in_clause(First, Longer),
    ending(Longer, Tail),
    \+ characters(Longer, 1),
    liheci(Word, Head, Tail, _, _, _).

%% A verb with its result opens only for 得 or 不: 打得开.
choice(Word, not_split, unsplit, 'say-unsplit-outcome') :-
    token(Word, Text),
    liheci(Text, _Head, _Tail, Pattern, _, _),
    outcome_pattern(Pattern),
    \+ role(Word, n).
source('say-unsplit-outcome', zhja, '').
fires('say-unsplit-outcome', '请打开课本。', '打开').
unlisted_reason('say-unsplit-outcome').

% outcome_pattern(Pattern): the builds of a liheci that is a verb with its result or direction: 打开, 提高.
outcome_pattern('v+v\''). outcome_pattern('v+a\'').

%% A liheci with nothing inside it stands whole: 他们见面.
choice(Word, not_split, unsplit, 'say-unsplit-liheci') :-
    token(Word, Text),
    liheci(Text, _Head, _Tail, _, _, _),
    \+ role(Word, n).
source('say-unsplit-liheci', zhja, '').
fires('say-unsplit-liheci', '我们明天见面。', '见面').
unlisted_reason('say-unsplit-liheci').

%% The second half is the object, so no other may follow: 跟他结婚.
remark(Word, not_split, 'say-holds-its-object') :-
    token(Word, Text),
    liheci(Text, _, _Tail, 'v+n', _, _),
    verb_property(Text, intransitive).
source('say-holds-its-object', zhja, '').
fires('say-holds-its-object', '我们明天见面。', '见面').

%% Other liheci take none either: 游泳.
remark(Word, not_split, 'say-takes-no-object') :-
    token(Word, Text),
    liheci(Text, _, _, Pattern, _, _),
    Pattern \= 'v+n',
    verb_property(Text, intransitive).
source('say-takes-no-object', zhja, '').
fires('say-takes-no-object', '他喜欢游泳。', '游泳').

%% A verb that the table of liheci lacks is never split: 参加.
choice(Word, not_split, not_split, 'say-ordinary-verb') :-
    role(Word, v),
    token(Word, Text),
    \+ liheci(Text, _, _, _, _, _),
    \+ liheci_part(Word).
source('say-ordinary-verb', zhja, '').
fires('say-ordinary-verb', '他参加了会议。', '参加').
unlisted_reason('say-ordinary-verb').
