% Step 1 of Fan et al. 1994, section 5.3: confirm that two parts are one split word, and step 2: rejoin them.

plausible(First, Second) :-
    reading(First, _, Second),
    \+ refused(First, Second, _).

%% A word is part of one liheci at most, and the nearer partner has it.
outbid(First, Second, 'nearer-partner') :-
    plausible(First, Other),
    only_marker(First, Second),
    Second < Other.
outbid(First, Second, 'nearer-partner') :-
    plausible(First, Second),
    among_markers(First, Other),
    Other < First.
outbid(First, Second, 'nearer-partner') :-
    plausible(First, Second),
    plausible(Other, Second),
    \+ among_markers(Other, _),
    First < Other,
    Other < Second.
outbid(First, Second, 'nearer-partner') :-
    plausible(First, Second),
    plausible(First, Other),
    \+ only_marker(First, Other),
    First < Other,
    Other < Second.
outbid(First, Second, 'nearer-partner') :-
    plausible(First, Second),
    Second < First,
    shares_part(First, Second, Other),
    token(Other, _).
outbid(First, Second, 'nearer-partner') :-
    plausible(First, Second),
    plausible(Other, First),
    \+ only_marker(Other, First),
    Other < First.

source('nearer-partner', zhja, '').
fires('nearer-partner', '他/? 上/? 了/? 一/? 节/? 新/? 开/? 的/? 课/?', '上').
spares('nearer-partner', '他上了一节课。', '上').

%% The 得 of 握得住手 is a marker of 握, and no first part of 得手.
among_markers(Word, First) :-
    plausible(First, Second),
    First < Second,
    reading(First, Last, Second),
    later_in_clause(First, Word),
    Word =< Last.

%% In 睡不着觉 the complement, which would make a word with the verb too, is only a marker.
only_marker(First, Marker) :-
    potential_pair(First, Marker),
    plausible(First, Marker),
    plausible(First, Second),
    Second > Marker.

%% A fronted reading yields to any other reading of either part, but for a later verb or an earlier noun.
shares_part(First, Second, Other) :-
    plausible(First, Second),
    plausible(First, Other),
    Other > Second.
shares_part(First, Second, Other) :-
    plausible(First, Second),
    plausible(Other, Second),
    Other < First.
shares_part(First, Second, Other) :-
    plausible(First, Second),
    plausible(Second, Other).

belongs(First, Second, Word) :-
    parts(First, Second, Word),
    reading(First, _, Second),
    \+ refused(First, Second, _),
    \+ outbid(First, Second, _).

parts(First, Second, Word) :-
    pair(First, Second, Word).
parts(First, Second, Word) :-
    fronted_pair(First, Second, Word).

%% Not every word takes every insertion: 结着婚 and 毕毕业 are no Chinese.
forbidden(First, Second, 'insertion-class') :-
    belongs(First, Second, Word),
    uses(First, Second, Insertion),
    liheci(Word, _, _, _, Class, _),
    \+ takes(Class, Insertion),
    \+ also_takes(Word, Insertion).

source('insertion-class', fan1994, '5.1').
fires('insertion-class', '他/? 结/? 着/? 婚/?', '结').
spares('insertion-class', '他结了婚。', '结').

uses(First, Second, Insertion) :-
    function(First, Second, Function),
    function_uses(Function, Insertion).
uses(First, Second, Insertion) :-
    modified(First, Second, Rule),
    function_uses(Rule, Insertion).
uses(First, Second, fronting) :-
    fronted_insertion(First, _, Second).

%% found(First, Second, Word): the paper's third exit. The word is confirmed, rejoined, and has a function.
found(First, Second, Word) :-
    belongs(First, Second, Word),
    function(First, Second, _),
    described(First, Second),
    \+ forbidden(First, Second, _).

described(First, Second) :-
    modified(First, Second, _).
described(First, Second) :-
    reading(First, _, Second),
    \+ modified(First, Second, _).

liheci_first(Word) :-
    found(Word, _, _).
liheci_second(Word) :-
    found(_, Word, _).
liheci_part(Word) :-
    liheci_first(Word).
liheci_part(Word) :-
    liheci_second(Word).

%% The three exits of figure 1.
liheci_exit(First, Second, Word, done) :-
    found(First, Second, Word).
liheci_exit(First, Second, Word, no_function) :-
    belongs(First, Second, Word),
    \+ found(First, Second, Word).
liheci_exit(First, Second, Word, no_liheci) :-
    parts(First, Second, Word),
    First < Second,
    Second - First < 6,
    \+ belongs(First, Second, Word).
liheci_exit(First, Second, Word, no_liheci) :-
    inseparable(First, Second, Word).

%% 劳了动: a marker stands inside a verb that is not in the table.
inseparable(First, Second, Word) :-
    rejoined(First, Second, Word),
    next(First, Marker),
    aspect_text(Marker),
    word_class(Word, Class, _),
    covers(Class, v),
    \+ liheci(Word, _, _, _, _, _),
    Second - First < 5,
    ends_clause(Second).

%% The paper's system marks the places where it errs easily, for a person to check (section 6.2).
doubtful(First, 'doubtful-literal') :-
    found(First, _, Word),
    liheci_use(Word, literal, _, _).

source('doubtful-literal', fan1994, '6.2').
fires('doubtful-literal', '他吃了一点醋。', '吃').
spares('doubtful-literal', '他吃了一点亏。', '吃').

doubtful(First, 'doubtful-distance') :-
    found(First, Second, _),
    Second - First > 6.

source('doubtful-distance', fan1994, '6.2').
fires('doubtful-distance', '他开了一个讨论明年预算的会。', '开').
spares('doubtful-distance', '他开了一个会。', '开').

%% For the question "why was 毕业 split?".
split(Word) :-
    listed_liheci(Word, Head, Tail),
    stands(Head, First),
    stands(Tail, Second),
    found(First, Second, Word).

listed_liheci(Word, Head, Tail) :-
    asked_word(Word),
    liheci(Word, Head, Tail, _, _, _).
listed_liheci(Word, Head, Tail) :-
    parts(_, _, Word),
    liheci(Word, Head, Tail, _, _, _).

stands(Text, Word) :-
    token(Word, Text).

split_at(Word, Liheci) :-
    found(Word, _, Liheci).
split_at(Word, Liheci) :-
    found(_, Word, Liheci).

%% The first part is a verb, and the second is none: the compound rules see both.
predicate(Word, 'liheci-verb') :-
    found(Word, _, _Liheci).

source('liheci-verb', fan1994, '5.3 (5)').
fires('liheci-verb', '他投了稿。', '投').
spares('liheci-verb', '他投了稿。', '稿').

kept_apart(Left, Right, 'liheci-closes') :-
    gap(Left, Right),
    found(_, Left, _Liheci).

source('liheci-closes', zhja, '').
fires('liheci-closes', '下了课学生都走了。', '课学生').
spares('liheci-closes', '学生都走了。', '学生').
