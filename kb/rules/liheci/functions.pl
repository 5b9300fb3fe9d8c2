% The translation functions: table 8 of Fan et al. 1994, under its numbers. Sections 4.1 to 4.5 give their senses.
% Ours for the markers that it leaves open are in unlisted_markers.pl.

%% closed(First, Second): a 了 closes the phrase of the split word.
%% After another marker: 他投完了稿.
closed(First, Second) :-
    inserted(First, Second, _, '了').
%% After the second part, or after its 来: 他投完稿了.
closed(First, Second) :-
    reading(First, _, Second),
    First < Second,
    phrase_tail(Second, Last),
    next(Last, Marker),
    token(Marker, '了').

%% phrase_tail(Second, Last): the phrase of the split word can end at Last.
%% At the second part: 他投完稿了.
phrase_tail(Second, Second) :-
    reading(_, _, Second).
%% At the 来 after it: 人们都鼓起掌来了.
phrase_tail(Second, Last) :-
    with_lai(Second),
    next(Second, Last).

%% with_lai(Second): the second part is followed by 来, as in 起…来 and 下…来: 人们都鼓起掌来.
with_lai(Second) :-
    reading(_, _, Second),
    next(Second, Last),
    token(Last, '来').

%% complemented(First, Second, Complement): one complement, with or without an aspect marker after it: 他投完了稿.
complemented(First, Second, Complement) :-
    inserted(First, Second, Complement, Two),
    \+ lone_marker(Complement),
    Complement \= '',
    Two \= self.

% --- Possible and impossible (section 4.1)

%% function(First, Second, Rule): the translation function that the verb's markers call for.
%% No. 1. 得 alone says that the result can be reached: 你超得过他吗.
function(First, Second, 'function-1') :-
    inserted(First, Second, '得', '').

source('function-1', fan1994, 'table 8').
fires('function-1', '你超得过他吗？', '超').
spares('function-1', '他超过了我。', '超过').

%% No. 2. 不 alone says that it cannot: 我超不过他.
function(First, Second, 'function-2') :-
    inserted(First, Second, '不', ''),
    \+ subject_pair(First, Second).

source('function-2', fan1994, 'table 8').
fires('function-2', '我超不过他。', '超').
spares('function-2', '我超得过他。', '超').

%% No. 3. 得了 (déliǎo) says that the doer is able to: 他毕得了业.
function(First, Second, 'function-3') :-
    inserted(First, Second, '得', '了').

source('function-3', fan1994, 'table 8').
fires('function-3', '他毕得了业。', '毕').
spares('function-3', '他毕不了业。', '毕').

%% No. 4. 不了 (bùliǎo) says that the doer is unable to: 他毕不了业.
function(First, Second, 'function-4') :-
    inserted(First, Second, '不', '了').

source('function-4', fan1994, 'table 8').
fires('function-4', '他毕不了业。', '毕').
spares('function-4', '他毕得了业。', '毕').

%% No. 5. 得 with the result 着 (zháo), "can": 今天见得着面.
function(First, Second, 'function-5') :-
    inserted(First, Second, '得', '着').

source('function-5', fan1994, 'table 8').
fires('function-5', '今天见得着面。', '见').
spares('function-5', '今天见不着面。', '见').

%% No. 6. 不 with the result 着 (zháo), "cannot": 今天见不着面.
function(First, Second, 'function-6') :-
    inserted(First, Second, '不', '着').

source('function-6', fan1994, 'table 8').
fires('function-6', '今天见不着面。', '见').
spares('function-6', '今天见得着面。', '见').

%% No. 7. 得 with the result 开, "can": 他脱得开身.
function(First, Second, 'function-7') :-
    inserted(First, Second, '得', '开').

source('function-7', fan1994, 'table 8').
fires('function-7', '他脱得开身。', '脱').
spares('function-7', '他脱不开身。', '脱').

%% No. 8. 不 with the result 开, "cannot": 他脱不开身.
function(First, Second, 'function-8') :-
    inserted(First, Second, '不', '开').

source('function-8', fan1994, 'table 8').
fires('function-8', '他脱不开身。', '脱').
spares('function-8', '他脱得开身。', '脱').

%% No. 9. 得 with the result 住, "can": 他沉得住气.
function(First, Second, 'function-9') :-
    inserted(First, Second, '得', '住').

source('function-9', fan1994, 'table 8').
fires('function-9', '他沉得住气。', '沉').
spares('function-9', '他沉不住气。', '沉').

%% No. 10. 不 with the result 住, "cannot": 他沉不住气.
function(First, Second, 'function-10') :-
    inserted(First, Second, '不', '住').

source('function-10', fan1994, 'table 8').
fires('function-10', '他沉不住气。', '沉').
spares('function-10', '他沉得住气。', '沉').

%% No. 11. 得 with the direction 上, "can": 现在还报得上名.
function(First, Second, 'function-11') :-
    inserted(First, Second, '得', '上').

source('function-11', fan1994, 'table 8').
fires('function-11', '现在还报得上名。', '报').
spares('function-11', '现在报不上名。', '报').

%% No. 12. 不 with the direction 上, "cannot": 现在报不上名.
function(First, Second, 'function-12') :-
    inserted(First, Second, '不', '上').

source('function-12', fan1994, 'table 8').
fires('function-12', '现在报不上名。', '报').
spares('function-12', '现在还报得上名。', '报').

%% No. 13. 得 with the direction 下, "can": 我放得下心.
function(First, Second, 'function-13') :-
    inserted(First, Second, '得', '下').

source('function-13', fan1994, 'table 8').
fires('function-13', '我放得下心。', '放').
spares('function-13', '我放不下心。', '放').

%% No. 14. 不 with the direction 下, "cannot": 我放不下心.
function(First, Second, 'function-14') :-
    inserted(First, Second, '不', '下').

source('function-14', fan1994, 'table 8').
fires('function-14', '我放不下心。', '放').
spares('function-14', '我放得下心。', '放').

% --- Complements of result (section 4.2)

%% No. 15. 完 says that the act is finished: 他游完泳就去商店.
function(First, Second, 'function-15') :-
    complemented(First, Second, '完'),
    \+ closed(First, Second).

source('function-15', fan1994, 'table 8').
fires('function-15', '他游完泳就去商店。', '游').
spares('function-15', '他游完泳了。', '游').

%% No. 16. 完 with 了 says that it has been finished: 他投完稿了.
function(First, Second, 'function-16') :-
    complemented(First, Second, '完'),
    closed(First, Second).

source('function-16', fan1994, 'table 8').
fires('function-16', '他投完稿了。', '投').
spares('function-16', '他投完稿就走。', '投').

%% No. 17. 好 says that the act is done properly: 请排好队.
function(First, Second, 'function-17') :-
    complemented(First, Second, '好'),
    \+ closed(First, Second).

source('function-17', fan1994, 'table 8').
fires('function-17', '请排好队。', '排').
spares('function-17', '他们排好队了。', '排').

%% No. 18. 好 with 了 says that it has been done properly: 他们排好队了.
function(First, Second, 'function-18') :-
    complemented(First, Second, '好'),
    closed(First, Second).

source('function-18', fan1994, 'table 8').
fires('function-18', '他们排好队了。', '排').
spares('function-18', '请排好队。', '排').

%% No. 19. 开 says that the act begins and goes on: 他们一见面就聊开天.
function(First, Second, 'function-19') :-
    complemented(First, Second, '开'),
    \+ closed(First, Second).

source('function-19', fan1994, 'table 8').
fires('function-19', '他们一见面就聊开天。', '聊').
spares('function-19', '他投开稿了。', '投').

%% No. 20. 开 with 了 says that it has begun: 他们起开哄了.
function(First, Second, 'function-20') :-
    complemented(First, Second, '开'),
    closed(First, Second).

source('function-20', fan1994, 'table 8').
fires('function-20', '他们起开哄了。', '起').
spares('function-20', '他们聊开天。', '聊').

% --- Complements of direction (section 4.3)

%% No. 21. 上 says that the act is reached, set or begun, as the word has it: 早就插上秧了.
function(First, Second, 'function-21') :-
    complemented(First, Second, '上').

source('function-21', fan1994, 'table 8').
fires('function-21', '早就插上秧了。', '插').
spares('function-21', '早就插了秧。', '插').

%% No. 22. 起…来 around the second part says that the act begins: 人们都鼓起掌来.
function(First, Second, 'function-22') :-
    complemented(First, Second, '起'),
    with_lai(Second),
    \+ closed(First, Second).

source('function-22', fan1994, 'table 8').
fires('function-22', '人们都鼓起掌来。', '鼓').
spares('function-22', '人们都鼓起掌来了。', '鼓').

%% No. 23. 起…来 with 了 says that it has begun: 人们都鼓起掌来了.
function(First, Second, 'function-23') :-
    complemented(First, Second, '起'),
    with_lai(Second),
    closed(First, Second).

source('function-23', fan1994, 'table 8').
fires('function-23', '人们都鼓起掌来了。', '鼓').
spares('function-23', '人们都鼓起掌来。', '鼓').

%% No. 24. 下…来 around the second part says that the act settles: 停下车来等他.
function(First, Second, 'function-24') :-
    complemented(First, Second, '下'),
    with_lai(Second),
    \+ closed(First, Second).

source('function-24', fan1994, 'table 8').
fires('function-24', '停下车来等他。', '停').
spares('function-24', '他停了车。', '停').

%% No. 25. 下…来 with 了 says that it has settled: 他放下心来了.
function(First, Second, 'function-25') :-
    complemented(First, Second, '下'),
    with_lai(Second),
    closed(First, Second).

source('function-25', fan1994, 'table 8').
fires('function-25', '他放下心来了。', '放').
spares('function-25', '他放了心。', '放').

% --- Aspect markers (section 4.4)

%% No. 26. 过 says that the act has been experienced: 他投过稿.
function(First, Second, 'function-26') :-
    inserted(First, Second, '过', '').

source('function-26', fan1994, 'table 8').
fires('function-26', '他投过稿。', '投').
spares('function-26', '他投了稿。', '投').

%% No. 27. 了 says that the act has happened: 他投了稿.
function(First, Second, 'function-27') :-
    inserted(First, Second, '了', '').

source('function-27', fan1994, 'table 8').
fires('function-27', '他投了稿。', '投').
spares('function-27', '他投过稿。', '投').

%% No. 28. 着 (zhe) says that the act goes on: 我读着书.
function(First, Second, 'function-28') :-
    inserted(First, Second, '着', ''),
    \+ result_zhao(First).

source('function-28', fan1994, 'table 8').
fires('function-28', '我读着书。', '读').
spares('function-28', '我读了书。', '读').

% --- The particle 的 (section 4.5)

%% No. 29. 的, where the word ends its clause, puts the focus on the time, place or doer of a past act: 她哪年结的婚.
function(First, Second, 'function-29') :-
    inserted(First, Second, '的', ''),
    ends_clause(Second).

source('function-29', fan1994, 'table 8').
fires('function-29', '她哪年结的婚？', '结').
spares('function-29', '他上的课很好。', '上').
