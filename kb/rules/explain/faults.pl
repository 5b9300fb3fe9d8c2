% What review found, or did not.

%% A fault has the message of its rule, and is of one of three sorts.
choice(Word, fault, Sort, 'say-fault') :-
    fault(Word, _, Why),
    fault_sort(Why, Sort).
source('say-fault', zhja, '').
fires('say-fault', '他吃饭在食堂。', '食堂').

%% A fault of the user's own rule is told as it is worded.
choice(Word, fault, faulty, Rule) :-
    fault(Word, _, Rule),
    \+ fault_sort(Rule, _).

% fault_sort(Rule, Sort): whether the fault that a rule finds is one of word order, of 把 or of a liheci.
fault_sort('adverbial-after-verb', order). fault_sort('place-side', order). fault_sort('place-too-early', order).
fault_sort('adverbial-order', order). fault_sort('adverb-before-negation', order). fault_sort('count-side', order).
fault_sort('count-after-verb', order). fault_sort('before-ba', order).
fault_sort('ba-missing', ba). fault_sort('ba-needs-outcome', ba). fault_sort('ba-wrong-verb', ba).
fault_sort('ba-potential', ba).
fault_sort('liheci-unsplit', liheci). fault_sort('liheci-object', liheci). fault_sort('cannot-split', liheci).

%% A question may name a fault by the verb of its clause: 他吃饭在食堂.
other_word(Word, fault, Text) :-
    fault(Word, Verb, _),
    leaf_text(Verb, Text).
%% It may name a fault of 把 by 把, even where that is what is missing: 我放书在桌子上.
other_word(Word, fault, '把') :-
    fault(Word, _, Rule),
    fault_sort(Rule, ba).

%% A clause that is long or has no single tree is not judged.
choice(First, verdict, unchecked, 'say-not-reviewed') :-
    unsure_clause(First),
    \+ fault(_, _, _).
source('say-not-reviewed', zhja, '').
fires('say-not-reviewed', '的把他了从', '的').

%% Review looks for three sorts of fault, and says so.
choice(1, verdict, sound, 'say-no-fault') :-
    parsed,
    \+ fault(_, _, _),
    \+ unsure_clause(_).
source('say-no-fault', zhja, '').
fires('say-no-fault', '我在家看电视。', '我').
