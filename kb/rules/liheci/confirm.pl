% Step 1 of Fan et al. 1994, section 5.3: confirm that two parts are one split word, and step 2: rejoin them.

%% plausible(First, Second): the words between the two parts are an insertion, and nothing refuses the pair: 他洗了澡.
plausible(First, Second) :-
    reading(First, _, Second),
    \+ refused(First, Second, _).

%% outbid(First, Second, Rule): a word is part of one liheci at most, and another pair has the better claim on it.
%% A complement that would make a word with the verb yields to the noun after it: 他睡不着觉.
outbid(First, Second, 'nearer-partner') :-
    plausible(First, Other),
    only_marker(First, Second),
    Second < Other.
%% The first part is only a marker of an earlier verb, as 上 is of 开 here.
outbid(First, Second, 'nearer-partner') :-
    plausible(First, Second),
    among_markers(First, Other),
    Other < First.
%% Of two verbs before one second part, the nearer has it: 他上了一节补过的课.
outbid(First, Second, 'nearer-partner') :-
    plausible(First, Second),
    plausible(Other, Second),
    \+ among_markers(Other, _),
    First < Other,
    Other < Second.
%% Of two second parts after one verb, the nearer has it: 上了一天课的班可以休息.
outbid(First, Second, 'nearer-partner') :-
    plausible(First, Second),
    plausible(First, Other),
    \+ only_marker(First, Other),
    First < Other,
    Other < Second.
%% A fronted second part yields where either part has another partner: 他唱的歌我也唱.
outbid(First, Second, 'nearer-partner') :-
    plausible(First, Second),
    Second < First,
    shares_part(First, Second, _Other).
%% The first part already completes an earlier liheci, as 当 does 上当 here: 上/v 了/u 当/n 的/u 兵/n.
outbid(First, Second, 'nearer-partner') :-
    plausible(First, Second),
    plausible(Other, First),
    \+ only_marker(Other, First),
    Other < First.

source('nearer-partner', zhja, '').
fires('nearer-partner', '他/? 上/? 了/? 一/? 节/? 新/? 开/? 的/? 课/?', '上').
spares('nearer-partner', '他上了一节课。', '上').

%% among_markers(Word, First): the word is one of the markers that follow the first part: 他/r 开/v 不/d 上/v 新/a 车/n.
among_markers(Word, First) :-
    plausible(First, Second),
    First < Second,
    reading(First, Last, Second),
    later_in_clause(First, Word),
    Word =< Last.

%% only_marker(First, Marker): a word that would make a liheci with the verb too is only a marker of a longer pair.
%% The 的 after a modifier, which is also the second part of 打的.
only_marker(First, Marker) :-
    plausible(First, Marker),
    de(Marker),
    plausible(First, Second),
    Second > Marker.
%% A complement: 他睡不着觉.
only_marker(First, Marker) :-
    potential_pair(First, Marker),
    plausible(First, Marker),
    plausible(First, Second),
    Second > Marker.

%% shares_part(First, Second, Other): a part of this pair also pairs with Other. A fronted reading yields to any such
%% pair, except one with a later verb or an earlier noun.
%% The verb has another second part, later than this one: 这辆车开过一次门.
shares_part(First, Second, Other) :-
    plausible(First, Second),
    plausible(First, Other),
    Other > Second.
%% The second part has another verb, earlier than this one: 他上的课都补了.
shares_part(First, Second, Other) :-
    plausible(First, Second),
    plausible(Other, Second),
    Other < First.
%% The second part is itself the first part of another liheci: 上/v 了/u 当/n 的/u 兵/n.
shares_part(First, Second, Other) :-
    plausible(First, Second),
    plausible(Second, Other).

%% belongs(First, Second, Word): step 1 confirms that the two parts are the split word Word: 他结了婚.
belongs(First, Second, Word) :-
    parts(First, Second, Word),
    reading(First, _, Second),
    \+ refused(First, Second, _),
    \+ outbid(First, Second, _).

%% parts(First, Second, Word): the two parts of the listed Word stand apart in one clause.
%% In their own order: 他洗了澡.
parts(First, Second, Word) :-
    pair(First, Second, Word).
%% With the second part in front: 他连澡都没洗.
parts(First, Second, Word) :-
    fronted_pair(First, Second, Word).

%% forbidden(First, Second, Rule): the word's class does not take this insertion (section 5.1).
%% A single event takes no 着 and is not reduplicated: 他结着婚, 毕毕业.
forbidden(First, Second, 'insertion-class') :-
    belongs(First, Second, Word),
    uses(First, Second, Insertion),
    liheci(Word, _, _, _, Class, _),
    \+ takes(Class, Insertion),
    \+ also_takes(Word, Insertion).

source('insertion-class', fan1994, '5.1').
fires('insertion-class', '他/? 结/? 着/? 婚/?', '结').
fires('insertion-class', '他结着婚。', '结').
spares('insertion-class', '他结了婚。', '结').

%% uses(First, Second, Insertion): the split word shows this kind of insertion, which its class must take.
%% The kind of the verb's markers, here 过: 他结过婚.
uses(First, Second, Insertion) :-
    function(First, Second, Function),
    function_uses(Function, Insertion).
%% The kind of the second part's modifiers, here a quantity: 他结过两次婚.
uses(First, Second, Insertion) :-
    modified(First, Second, Rule),
    function_uses(Rule, Insertion).
%% Fronting counts as a kind of insertion: 他连澡都没洗.
uses(First, Second, fronting) :-
    fronted_insertion(First, _, Second).

%% found(First, Second, Word): the paper's third exit. The word is confirmed, rejoined, and has a function: 他投了稿.
found(First, Second, Word) :-
    belongs(First, Second, Word),
    function(First, Second, _),
    described(First, Second),
    \+ forbidden(First, Second, _).

%% described(First, Second): holds of every reading. It makes the proof of a find cite its modifiers, if it has any.
%% The second part has a modifier: 他吃了大亏.
described(First, Second) :-
    modified(First, Second, _).
%% It has none: 他吃了亏.
described(First, Second) :-
    reading(First, _, Second),
    \+ modified(First, Second, _).

%% liheci_first(Word): the word is the first part of a split verb, as 投 is here: 他投了稿.
liheci_first(Word) :-
    found(Word, _, _).
%% liheci_second(Word): the word is the second part of a split verb, as 稿 is here: 他投了稿.
liheci_second(Word) :-
    found(_, Word, _).
%% liheci_part(Word): the word is either part of a split verb.
liheci_part(Word) :-
    liheci_first(Word).
liheci_part(Word) :-
    liheci_second(Word).

%% liheci_exit(First, Second, Word, Exit): the pair leaves the flowchart of figure 1 by this one of its three exits.
%% RETURN3, a liheci with a translation function: 他结了婚.
liheci_exit(First, Second, Word, done) :-
    found(First, Second, Word).
%% RETURN2, a liheci with an insertion that has no function, or that its class does not take: 他结着婚.
liheci_exit(First, Second, Word, no_function) :-
    belongs(First, Second, Word),
    \+ found(First, Second, Word).
%% RETURN1, two parts close together that are not one word here: 他跳到水里.
liheci_exit(First, Second, Word, no_liheci) :-
    parts(First, Second, Word),
    First < Second,
    Second - First < 6,
    \+ belongs(First, Second, Word).
%% RETURN1 too, a verb that is split although it is no liheci: 他劳了动.
liheci_exit(First, Second, Word, no_liheci) :-
    inseparable(First, Second, Word).

%% inseparable(First, Second, Word): an aspect marker stands inside a verb that is not in the table: 他劳了动.
inseparable(First, Second, Word) :-
    rejoined(First, Second, Word),
    next(First, Marker),
    aspect_text(Marker),
    word_class(Word, Class, _),
    covers(Class, v),
    \+ liheci(Word, _, _, _, _, _),
    Second - First < 5,
    ends_clause(Second).

%% doubtful(First, Rule): the paper's system marks the places where it errs easily, for a person to check (section 6.2).
%% The parts may be a plain verb and its object, as 吃醋 may be to eat vinegar: 他吃了一点醋.
doubtful(First, 'doubtful-literal') :-
    found(First, _, Word),
    liheci_use(Word, literal, _, _).

source('doubtful-literal', fan1994, '6.2').
fires('doubtful-literal', '他吃了一点醋。', '吃').
spares('doubtful-literal', '他吃了一点亏。', '吃').

%% Six words or more stand between the parts: 他开了一个讨论明年预算的会.
doubtful(First, 'doubtful-distance') :-
    found(First, Second, _),
    Second - First > 6.

source('doubtful-distance', fan1994, '6.2').
fires('doubtful-distance', '他开了一个讨论明年预算的会。', '开').
spares('doubtful-distance', '他开了一个会。', '开').

%% split(Word): the listed word is used split in this sentence. It answers "why was 毕业 split?": 他毕了业.
split(Word) :-
    listed_liheci(Word, Head, Tail),
    stands(Head, First),
    stands(Tail, Second),
    found(First, Second, Word).

%% listed_liheci(Word, Head, Tail): a word of table 7 that is in question, with the text of its two parts.
%% The word that a question names, whether or not the sentence has it.
listed_liheci(Word, Head, Tail) :-
    asked_word(Word),
    liheci(Word, Head, Tail, _, _, _).
%% A word whose parts stand apart in the sentence: 他毕了业.
listed_liheci(Word, Head, Tail) :-
    parts(_, _, Word),
    liheci(Word, Head, Tail, _, _, _).

%% stands(Text, Word): this text is a word of its own in the sentence, and not a piece of a longer one.
stands(Text, Word) :-
    tail_text(Word, Text).

%% split_at(Word, Liheci): the word is either part of the split word Liheci.
split_at(Word, Liheci) :-
    found(Word, _, Liheci).
split_at(Word, Liheci) :-
    found(_, Word, Liheci).

%% The first part is a verb, and the second is none; the compound rules see both: 他投了稿.
predicate(Word, 'liheci-verb') :-
    found(Word, _, _Liheci).

source('liheci-verb', fan1994, '5.3 (5)').
fires('liheci-verb', '他投了稿。', '投').
spares('liheci-verb', '他投了稿。', '稿').

%% The second part closes its phrase, and makes no compound with the next noun: 下了课学生都走了.
kept_apart(Left, Right, 'liheci-closes') :-
    gap(Left, Right),
    found(_, Left, _Liheci).

source('liheci-closes', zhja, '').
fires('liheci-closes', '下了课学生都走了。', '课学生').
spares('liheci-closes', '学生都走了。', '学生').
