% fine: the result 腻 rules 把 out
%% 腻 tells how the doer feels, and nothing of the object.
ba_ruled_out(Verb, 'my-tired-of') :-
    case_of(Result, Verb, result),
    says(Result, '腻').
source('my-tired-of', mine, '').
wording('my-tired-of',
    '{Result} tells of the doer',
    '{Result}は動作主の気持ちを表す',
    '{Result}说的是施事的感受').
fires('my-tired-of', 'agent=我 verb=吃 patient=饺子 result=腻', '吃').
