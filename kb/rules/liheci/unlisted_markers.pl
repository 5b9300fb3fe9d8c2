% Functions for the markers that table 8 of Fan et al. 1994 leaves open: other complements, reduplication, the
% relative 的, no marker at all, and the adverb inside a subject with its predicate.

%% Any other complement takes 得 or 不 too: 睡不好觉, 吃得饱饭.
function(First, Second, 'function-potential') :-
    inserted(First, Second, Infix, Complement),
    potential_infix(Infix),
    Complement \= '',
    Complement \= self,
    \+ table_potential(Complement).

source('function-potential', zhja, '').
fires('function-potential', '我睡不好觉。', '睡').
spares('function-potential', '我睡不着觉。', '睡').

%% Any complement of tables 5 and 6 may stand alone: 见到面, 吃饱了饭, 跳起了舞.
function(First, Second, 'function-complement') :-
    complemented(First, Second, Complement),
    \+ table_complement(Complement),
    \+ framed(Second, Complement).
%% Before 了, 着 and 过 are complements too: 他吃过了饭.
function(First, Second, 'function-complement') :-
    inserted(First, Second, Complement, '了'),
    aspect_marker(Complement).
%% So is 着 after 没: 我没睡着觉.
function(First, Second, 'function-complement') :-
    inserted(First, Second, Complement, ''),
    result_zhao(First),
    aspect_marker(Complement),
    \+ after_complement(Complement).

source('function-complement', fan1994, '4.2').
fires('function-complement', '我们终于见到面了。', '见').
spares('function-complement', '我们见了面。', '见').

%% framed(Second, Complement): the complement and 来 stand around the second part, as table 8 has it: 他鼓起掌来.
framed(Second, Complement) :-
    with_lai(Second),
    frames_with_lai(Complement).

%% result_zhao(First): the verb follows 没 or the like, so a 着 after it is the complement zháo: 没睡着觉.
result_zhao(First) :-
    opens(First),
    next(Negation, First),
    token(Negation, Text),
    past_negation(Text).

%% The first part is repeated, which makes the act brief: 我们去散散步, 他点了点头.
function(First, Second, 'function-reduplication') :-
    inserted(First, Second, Infix, self),
    \+ inner_negation(Infix).

source('function-reduplication', zhja, '').
fires('function-reduplication', '我们去散散步。', '散').
spares('function-reduplication', '我们去散步。', '散步').

%% The first part is repeated around a negation, which asks a question: 你理没理发.
function(First, Second, 'function-a-not-a') :-
    inserted(First, Second, Infix, self),
    inner_negation(Infix).

source('function-a-not-a', zhja, '').
fires('function-a-not-a', '你理没理发？', '理').
spares('function-a-not-a', '你没理发。', '理发').

%% With 的, where the clause goes on, the verb modifies its own second part: 他上的课很好.
function(First, Second, 'function-relative') :-
    inserted(First, Second, '的', ''),
    \+ ends_clause(Second).

source('function-relative', zhja, '').
fires('function-relative', '他上的课很好。', '上').
spares('function-relative', '她哪年结的婚？', '结').

%% The verb has no marker, and only modifiers or fronting split the word: 别生我的气.
function(First, Second, 'function-plain') :-
    inserted(First, Second, '', ''),
    \+ subject_pair(First, Second).

source('function-plain', zhja, '').
fires('function-plain', '别生我的气。', '生').
spares('function-plain', '他生了气。', '生').

%% subject_pair(First, Second): the parts are a subject and its predicate, which take only an adverb: 他心太软.
subject_pair(First, Second) :-
    pair(First, Second, Word),
    liheci(Word, _, _, _, 'E', _).

%% One adverb, of negation or degree, is the insertion of such a word: 他心不慌.
insertion(First, First, Second) :-
    subject_pair(First, Second),
    next(First, Adverb),
    leans(Adverb, d),
    next(Adverb, Second).

%% That adverb has a function of its own: 他心不慌.
function(First, Second, 'function-adverb') :-
    subject_pair(First, Second),
    reading(First, _, Second),
    next(Adverb, Second),
    leans(Adverb, d).

source('function-adverb', fan1994, '3').
fires('function-adverb', '他/? 心/? 不/? 慌/?', '心').
fires('function-adverb', '他心不慌。', '心').
spares('function-adverb', '他心慌。', '心慌').
