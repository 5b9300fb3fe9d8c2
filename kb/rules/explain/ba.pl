% Why a clause has 把 or lacks it, and whether it could be otherwise.

%% has_ba(Verb): the sentence, as written or as built, has 把 with this verb.
%% The writer used it: 我把作业做完了.
has_ba(Verb) :-
    written_with_ba(Verb).
%% The ordering rules chose it: agent=他 verb=停 patient=车 place=门口.
has_ba(Verb) :-
    \+ parsed,
    ba(Verb, _).

%% The writer used 把 where a rule forbids it: 把他认识了.
choice(Verb, ba, used, 'say-ba-ruled-out') :-
    written_with_ba(Verb),
    ba_ruled_out(Verb, _Why),
    fault(_, Verb, _).
source('say-ba-ruled-out', zhja, '').
fires('say-ba-ruled-out', '我把他认识了。', '认识').

%% A place, goal or recipient must follow the verb directly, so the object moves: 把车停在门口.
choice(Verb, ba, used, 'say-ba-required') :-
    has_ba(Verb),
    case_of(_Patient, Verb, patient),
    after_verb_noun(_Place, Verb).
source('say-ba-required', zhja, '').
fires('say-ba-required', '他把车停在门口。', '停').
shows('say-ba-required', required).

%% after_verb_noun(Noun, Verb): a noun that has the place after the verb, where the object would stand.
%% The writer put it there: 他把车停在门口.
after_verb_noun(Noun, Verb) :-
    attached(Noun, Verb, object).
%% In a built sentence it is where the object ends up: agent=他 verb=停 patient=车 place=门口.
after_verb_noun(Noun, Verb) :-
    \+ parsed,
    destination(Noun, Verb).

%% A complement tells what became of a known object: 把衣服洗干净.
choice(Verb, ba, used, 'say-ba-with-outcome') :-
    has_ba(Verb),
    case_of(_Patient, Verb, patient),
    outcome(_Result, Verb).
source('say-ba-with-outcome', zhja, '').
fires('say-ba-with-outcome', '她把衣服洗干净了。', '洗').

%% Nothing forces 把, but the verb disposes of a known object: 把窗户打开.
choice(Verb, ba, used, 'say-ba-chosen') :-
    has_ba(Verb),
    case_of(_Patient, Verb, patient).
source('say-ba-chosen', zhja, '').
fires('say-ba-chosen', '请把窗户打开。', '打开').

%% The writer left out a 把 that a place after the verb calls for: 放书在桌子上.
choice(Verb, ba, unused, 'say-ba-missing') :-
    fault(_, Verb, Why),
    Why = 'ba-missing'.
source('say-ba-missing', zhja, '').
fires('say-ba-missing', '我放书在桌子上。', '放').
shows('say-ba-missing', required).

%% 把 needs an object to move: 他跑了.
choice(Verb, ba, unused, 'say-ba-needs-object') :-
    frame(Verb, _),
    \+ has_case(Verb, patient),
    \+ has_dependent(Verb, de).
source('say-ba-needs-object', zhja, '').
fires('say-ba-needs-object', '他跑了。', '跑').
unlisted_reason('say-ba-needs-object').

%% A verb of state, feeling or perception leaves its object as it is: 喜欢这本书.
choice(Verb, ba, unused, 'say-ba-no-disposal') :-
    ba_ruled_out(Verb, 'ba-no-disposal'),
    case_of(_Patient, Verb, patient).
source('say-ba-no-disposal', zhja, '').
fires('say-ba-no-disposal', '我喜欢这本书。', '喜欢').

%% The object of 把 is a known thing: 买了一本书.
choice(Verb, ba, unused, 'say-ba-needs-known') :-
    ba_ruled_out(Verb, 'ba-indefinite'),
    case_of(Patient, Verb, patient),
    indefinite(Patient).
source('say-ba-needs-known', zhja, '').
fires('say-ba-needs-known', '我买了一本书。', '买').

%% A result allows 把 without forcing it: 擦干净了桌子.
choice(Verb, ba, unused, 'say-ba-optional') :-
    ba_ruled_out(Verb, 'ba-not-chosen'),
    case_of(_Patient, Verb, patient).
source('say-ba-optional', zhja, '').
fires('say-ba-optional', '她擦干净了桌子。', '擦').

%% Any other rule against 把 gives its own reason: a passive has moved the object already.
choice(Verb, ba, unused, 'say-ba-excluded') :-
    ba_ruled_out(Verb, _Why),
    has_case(Verb, patient).
source('say-ba-excluded', zhja, '').
fires('say-ba-excluded', '蛋糕被妹妹吃了。', '吃').

%% With no outcome to tell, the plain order serves: 吃饺子.
choice(Verb, ba, unused, 'say-ba-not-called-for') :-
    case_of(_Patient, Verb, patient).
source('say-ba-not-called-for', zhja, '').
fires('say-ba-not-called-for', '我吃饺子。', '吃').

%% A question may name this decision by 把, even where the clause has none: 我吃饺子.
other_word(Verb, ba, '把') :-
    frame(Verb, _).

%% Where the reason has said whether the other form is possible, the rival needs no more words.
against(Verb, ba, Rival, Verdict, Rule) :-
    decided(Verb, ba, _, Rule),
    ba_verdict(Rule, Rival, Verdict).

%% The 把 on the screen may be the measure word: 十把椅子.
remark(Verb, ba, 'say-ba-is-measure') :-
    decided(Verb, ba, unused, _),
    token(Word, '把'),
    role(Word, q).
%% So may the 把 of a translation: 私は傘を二本買った.
remark(Verb, ba, 'say-ba-is-measure') :-
    decided(Verb, ba, unused, _),
    measure_for(_, '把', _).
source('say-ba-is-measure', zhja, '').
fires('say-ba-is-measure', '教室里有十把椅子。', '有').

%% Learners take 把 for the Japanese を.
against(Verb, ba, 'を', open, 'say-ba-is-no-wo') :-
    decided(Verb, ba, _, _),
    asked_word('を').
source('say-ba-is-no-wo', zhja, '').
fires('say-ba-is-no-wo', '我把照片发给你。', '发').
asked_in_example('say-ba-is-no-wo', 'を').

%% With no noun after the verb, the object can return there: 喝完了牛奶.
against(Verb, ba, none, yes, 'say-ba-may-go') :-
    decided(Verb, ba, used, _),
    case_of(_Patient, Verb, patient),
    \+ after_verb_noun(_, Verb),
    \+ has_case(Verb, state).
source('say-ba-may-go', zhja, '').
fires('say-ba-may-go', '他把牛奶喝完了。', '喝').

%% 得 must follow the verb, so the object cannot: 把房间打扫得很干净.
against(Verb, ba, none, no, 'say-ba-before-state') :-
    decided(Verb, ba, used, _),
    case_of(_Patient, Verb, patient),
    has_case(Verb, state).
source('say-ba-before-state', zhja, '').
fires('say-ba-before-state', '他把房间打扫得很干净。', '打扫').
