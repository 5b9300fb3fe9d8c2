% Functions for the insertions that table 8 leaves open.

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
function(First, Second, 'function-complement') :-
    inserted(First, Second, Complement, '了'),
    aspect_marker(Complement).
function(First, Second, 'function-complement') :-
    inserted(First, Second, Complement, ''),
    result_zhao(First),
    aspect_marker(Complement),
    \+ after_complement(Complement).

source('function-complement', fan1994, '4.2').
fires('function-complement', '我们终于见到面了。', '见').
spares('function-complement', '我们见了面。', '见').

framed(Second, Complement) :-
    with_lai(Second),
    frames_with_lai(Complement).

%% After 没, 着 is the complement zháo: 没睡着觉.
result_zhao(First) :-
    opens(First),
    next(Negation, First),
    token(Negation, Text),
    past_negation(Text).

function(First, Second, 'function-reduplication') :-
    inserted(First, Second, Infix, self),
    \+ inner_negation(Infix).

source('function-reduplication', zhja, '').
fires('function-reduplication', '我们去散散步。', '散').
spares('function-reduplication', '我们去散步。', '散步').

function(First, Second, 'function-a-not-a') :-
    inserted(First, Second, Infix, self),
    inner_negation(Infix).

source('function-a-not-a', zhja, '').
fires('function-a-not-a', '你理没理发？', '理').
spares('function-a-not-a', '你没理发。', '理发').

function(First, Second, 'function-relative') :-
    inserted(First, Second, '的', ''),
    \+ ends_clause(Second).

source('function-relative', zhja, '').
fires('function-relative', '他上的课很好。', '上').
spares('function-relative', '她哪年结的婚？', '结').

function(First, Second, 'function-plain') :-
    inserted(First, Second, '', ''),
    \+ subject_pair(First, Second).

source('function-plain', zhja, '').
fires('function-plain', '别生我的气。', '生').
spares('function-plain', '他生了气。', '生').

%% A subject with its predicate takes only a negation or a degree: 心不慌, 心太软.
subject_pair(First, Second) :-
    pair(First, Second, Word),
    liheci(Word, _, _, _, 'E', _).

insertion(First, First, Second) :-
    subject_pair(First, Second),
    next(First, Adverb),
    leans(Adverb, d),
    next(Adverb, Second).

function(First, Second, 'function-adverb') :-
    subject_pair(First, Second),
    reading(First, _, Second),
    next(Adverb, Second),
    leans(Adverb, d).

source('function-adverb', fan1994, '3').
fires('function-adverb', '他/? 心/? 不/? 慌/?', '心').
spares('function-adverb', '他心慌。', '心慌').

%% modified(First, Second, Rule): what kind of words modify the second part.
modified(First, Second, 'insert-quantity') :-
    reading(First, _, Second),
    inner(First, Word),
    Word < Second,
    inner_quantity(Word).

source('insert-quantity', fan1994, 'table 1').
fires('insert-quantity', '他结过两次婚。', '结').
spares('insert-quantity', '他结过婚。', '结').

modified(First, Second, 'insert-person') :-
    reading(First, _, Second),
    inner(First, Word),
    Word < Second,
    inner_person(Word).

source('insert-person', zhja, '').
fires('insert-person', '别生我的气。', '生').
spares('insert-person', '别生大气。', '生').

modified(First, Second, 'insert-what') :-
    reading(First, _, Second),
    inner(First, Word),
    Word < Second,
    modifier_end(Word, what).

source('insert-what', zhja, '').
fires('insert-what', '你着什么急？', '着').
spares('insert-what', '你别着急。', '着急').

modified(First, Second, 'insert-modifier') :-
    reading(First, _, Second),
    inner(First, Word),
    Word < Second,
    inner_modifier(Word),
    \+ subject_pair(First, Second).

source('insert-modifier', fan1994, '6.2').
fires('insert-modifier', '他吃了一个大亏。', '吃').
spares('insert-modifier', '他吃了亏。', '吃').

inner_quantity(Word) :-
    inner(_, Word),
    leans(Word, m).
inner_quantity(Word) :-
    inner(_, Word),
    can_be(Word, q),
    \+ leans(Word, a),
    \+ inner_person(Word).
inner_quantity(Word) :-
    inner(_, Word),
    token(Word, Text),
    time_unit(Text).

inner_person(Word) :-
    inner(_, Word),
    personal(Word).
inner_person(Word) :-
    inner(_, Word),
    leans(Word, nr).
inner_person(Word) :-
    inner(_, Word),
    token(Word, Text),
    person_noun(Text).

inner_modifier(Word) :-
    inner(_, Word),
    \+ erhua(Word),
    \+ inner_quantity(Word),
    \+ inner_person(Word),
    \+ modifier_end(Word, what),
    \+ de(Word).

% function_uses(Rule, Insertion): the kind of insertion that the word's class must take.
function_uses('function-1', bare_potential). function_uses('function-2', bare_potential).
function_uses('function-3', potential). function_uses('function-4', potential).
function_uses('function-5', potential). function_uses('function-6', potential).
function_uses('function-7', potential). function_uses('function-8', potential).
function_uses('function-9', potential). function_uses('function-10', potential).
function_uses('function-11', potential). function_uses('function-12', potential).
function_uses('function-13', potential). function_uses('function-14', potential).
function_uses('function-potential', potential).
function_uses('function-15', result). function_uses('function-16', result). function_uses('function-17', result).
function_uses('function-18', result). function_uses('function-19', result). function_uses('function-20', result).
function_uses('function-complement', result).
function_uses('function-21', direction). function_uses('function-22', direction).
function_uses('function-23', direction). function_uses('function-24', direction).
function_uses('function-25', direction).
function_uses('function-26', guo). function_uses('function-27', le). function_uses('function-28', zhe).
function_uses('function-29', de). function_uses('function-relative', de).
function_uses('function-reduplication', reduplication). function_uses('function-a-not-a', question).
function_uses('function-adverb', adverb). function_uses('insert-quantity', quantity).
function_uses('insert-person', person). function_uses('insert-what', what).
function_uses('insert-modifier', modifier).
