% A learner's faults: where the sentence as written differs from what the ordering rules make of it, in a way that
% no writer would choose. Where the analysis is unsure, no rule speaks. This file has the phrases on the wrong side of
% the verb. Throughout the stage, the example of a fault is the faulty sentence.

%% sure(Verb): the analysis of the clause of Verb is safe enough to find fault with.
%% A short clause with one tree, and no quotation, list or foreign word in it: 我学汉语.
sure(Verb) :-
    tree_verb(Verb),
    clause_of(Verb, First),
    \+ unsure_clause(First),
    \+ has_dependent(Verb, de).

%% unsure_clause(First): the clause that starts at First may have been misread.
%% No one tree covers it: 的把他了从.
unsure_clause(First) :-
    in_pieces(Word),
    clause_of(Word, First).
%% It is long: 我昨天下午在学校的图书馆里跟我的两个朋友一起看了一本很有意思的书.
unsure_clause(First) :-
    clause_of(Word, First),
    longest_reviewed(Length),
    Word - First >= Length.
%% It holds a quotation, a list or a foreign word: 我用Python写程序.
unsure_clause(First) :-
    clause_of(Word, First),
    shape(Word, Shape),
    Shape \= digits.

% longest_reviewed(Length): the most tokens that a clause may have and still be reviewed.
longest_reviewed(14).

%% familiar(Verb): the clause is sure, and the lexicon knows Verb well enough to judge what follows it: 我学汉语.
familiar(Verb) :-
    sure(Verb),
    verb_is(Verb, _),
    \+ outside_verb(Verb).

%% outside_verb(Verb): Verb is 是, which names no action, so a place after it is no fault: 他是学生.
outside_verb(Verb) :-
    frame(Verb, Text),
    copula(Text).

%% misplaced(Word, Verb, Case): Word was written after Verb, but its case belongs before it: 我去公园跟朋友.
misplaced(Word, Verb, Case) :-
    case_of(Word, Verb, Case),
    Word > Verb,
    precedes(Word, Verb, Verb).

%% fault(Word, Verb, Rule): Word, in the clause of Verb, is wrong in the way that Rule names.
%% An adverbial stands after its verb: 我去公园跟朋友.
fault(Word, Verb, 'adverbial-after-verb') :-
    sure(Verb),
    misplaced(Word, Verb, Case),
    never_after(Case),
    has_doer(Verb),
    \+ may_follow(Word, Verb).
source('adverbial-after-verb', shieh, '3').
fires('adverbial-after-verb', '我去公园跟朋友。', '朋友').
spares('adverbial-after-verb', '我跟朋友去公园。', '朋友').

% never_after(Case): the cases that cannot follow the verb as a complement.
never_after(time_point). never_after(time_from). never_after(companion). never_after(instrument). never_after(source).
never_after(purpose). never_after(scope). never_after(basis). never_after(adverb). never_after(manner).
never_after(means). never_after(direction).

%% has_doer(Verb): someone does the action, so Verb is really a verb, and not part of a heading or a noun phrase.
%% A living agent: 我学汉语.
has_doer(Verb) :-
    case_of(Agent, Verb, agent),
    living_thing(Agent).
%% Any agent, if the verb heads a whole sentence of one clause: 火车开了.
has_doer(Verb) :-
    tree_root(Verb),
    has_case(Verb, agent),
    full_stop,
    \+ several_clauses.
%% The hearer of a request with 请: 请喝水.
has_doer(Verb) :-
    attached(Verb, Please, _),
    leaf_text(Please, '请').
%% The hearer of a command with 别: 别说话.
has_doer(Verb) :-
    dependent_text(Verb, adverb, '别').
%% The pronoun that is the agent of a verb above it: 我去商店买东西.
has_doer(Verb) :-
    attached(Verb, Outer, Relation),
    Relation \= modifier,
    case_of(Agent, Outer, agent),
    pronoun_phrase(Agent).

%% may_follow(Word, Verb): Word is not to be blamed for following Verb. It is right there, or may have been misread.
%% So some of these examples are wrong, but no rule can be sure of it.
%% Its preposition can follow a verb, or is too rare to judge: 我寄信到北京.
may_follow(Word, Verb) :-
    own_preposition(Word, Text),
    case_of(Word, Verb, _),
    \+ leading_preposition(Text).
%% An adverb that is on none of our lists may be something else: 我/r 喜欢/v 他/r 特别/d.
may_follow(Word, Verb) :-
    case_of(Word, Verb, adverb),
    says(Word, Text),
    \+ bound_adverb(Text),
    \+ adverb_rank(Text, _),
    \+ common_adverb(Text).
%% An adverb that has another use after a verb: 你吃饭先.
may_follow(Word, Verb) :-
    case_of(Word, Verb, adverb),
    says(Word, Text),
    trailing_adverb(Text).
%% A time after a verb that takes a time as its object: 我等你明天.
may_follow(Word, Verb) :-
    case_of(Word, Verb, time_point),
    frame(Verb, Text),
    takes_time(Text).
%% A time that the lexicon does not know as a point, and that has no number: 我去北京春天.
may_follow(Word, Verb) :-
    case_of(Word, Verb, time_point),
    says(Word, Text),
    \+ noun_sense(_, Text, time_point, _, _, _, _),
    \+ counted_by(Word, _).
%% A time with a measure word before it, since many such are durations: 他那个周末回家.
may_follow(Word, Verb) :-
    case_of(Word, Verb, time_point),
    has_dependent(Word, count).
%% A time after a preposition that has joined the verb, if the parse takes it for no object.
may_follow(Word, Verb) :-
    case_of(Word, Verb, time_point),
    joined_preposition(Verb, _),
    \+ has_dependent(Verb, object).
%% A time with 在, after a verb that has no object but could take one: 我们安排了在明天.
may_follow(Word, Verb) :-
    case_of(Word, Verb, time_point),
    own_preposition(Word, '在'),
    \+ has_dependent(Verb, object),
    \+ action_word(Verb).
%% A phrase right after a word of position, where a preposition has joined the verb: 他坐在椅子上一直.
may_follow(Word, Verb) :-
    attached(Word, Verb, _),
    tree_leaf(Before, Last, _),
    next(Last, Word),
    leaf_text(Before, Text),
    position_japanese(Text, _),
    joined_preposition(Verb, _).
%% The object of a preposition that has joined the verb: 他住在东京.
may_follow(Word, Verb) :-
    attached(Word, Verb, object),
    joined_preposition(Verb, _).
%% So is an adverb right after such a preposition.
may_follow(Word, Verb) :-
    attached(Marker, Verb, preposition),
    Marker > Verb,
    next(Marker, Word),
    case_of(Word, Verb, adverb).
%% Anything after a modal, since it may belong to a verb that is left out: 我要一起.
may_follow(Word, Verb) :-
    case_of(Word, Verb, _),
    frame(Verb, Text),
    modal_verb(Text).
%% A "companion" that is not alive, since 和 may just join two nouns.
may_follow(Word, Verb) :-
    case_of(Word, Verb, companion),
    \+ living_thing(Word).
%% A direction that is no person, after a verb with no object: 他/r 跑/v 了/u 向/p 门口/s.
may_follow(Word, Verb) :-
    case_of(Word, Verb, direction),
    \+ living_thing(Word),
    \+ has_dependent(Verb, object).

%% action_word(Verb): Verb is complete without a patient: 他休息.
action_word(Verb) :-
    leaf_text(Verb, Text),
    action_alone(Text).

%% A place that only sets the scene stands after the verb (section 4.1): 他吃饭在食堂.
fault(Word, Verb, 'place-side') :-
    sure(Verb),
    \+ outside_verb(Verb),
    misplaced(Word, Verb, place),
    own_preposition(Word, '在'),
    has_doer(Verb),
    everyday_action(Word, Verb).
source('place-side', shieh, '4.1').
fires('place-side', '他吃饭在食堂。', '食堂').
spares('place-side', '他住在东京。', '东京').

%% everyday_action(Word, Verb): the place Word can only be where Verb happens, not where it leaves something.
%% 在 comes apart from the verb, which is no verb of placing: 他学汉语在北京.
everyday_action(Word, Verb) :-
    oblique(Word, Verb, _),
    \+ verb_is(Verb, placing),
    \+ frame(Verb, '有').
%% 在 has joined a verb of daily activity: 他学习在图书馆.
everyday_action(Word, Verb) :-
    attached(Word, Verb, object),
    frame(Verb, Text),
    scene_verb(Text),
    \+ written_with_ba(Verb),
    \+ written_passive(Verb).
%% 在 has joined a liheci.
everyday_action(Word, Verb) :-
    attached(Word, Verb, object),
    separable(Verb, _, _, _),
    \+ locating(Verb, _),
    \+ written_with_ba(Verb).
%% 在 has joined a verb of several words that ends in its own noun.
everyday_action(Word, Verb) :-
    attached(Word, Verb, object),
    tree_leaf(Verb, Last, v),
    Last > Verb,
    \+ doubled(Verb, Last, _),
    leans(Last, n).

%% The place that the object of 把 reaches stands before the verb: 他把书在桌子上放了.
fault(Word, Verb, 'place-too-early') :-
    familiar(Verb),
    written_with_ba(Verb),
    case_of(Word, Verb, place),
    Word < Verb,
    placed(Word, Verb, _, 'place-after-verb'),
    \+ has_dependent(Verb, object).
%% So does the place where something falls or is left behind: 书在地上掉了.
fault(Word, Verb, 'place-too-early') :-
    sure(Verb),
    ends_up_at(Word, Verb),
    \+ placed(Word, Verb, _, 'slot-of-case').
source('place-too-early', shieh, '4.1').
fires('place-too-early', '他把书在桌子上放了。', '桌子上').
spares('place-too-early', '他在桌子上放了一本书。', '桌子').

% What review adds to the ordering rules, so that they can correct a sentence about leaving or sending something.

%% With a phrase in 在, a verb of leaving behind is one of placing, for 把伞忘在车上: 我把伞在车上忘了.
locating(Verb, placing) :-
    tree_verb(Verb),
    leaf_text(Verb, Text),
    leaving_verb(Text),
    oblique(_, Verb, '在'),
    \+ verb_is(Verb, placing).
%% Such a verb allows 把, whatever the lexicon says of it: 我把伞忘了.
turned_into(Verb) :-
    tree_verb(Verb),
    leaf_text(Verb, Text),
    leaving_verb(Text).
%% It disposes of its object: 我把伞落了.
disposes(Verb) :-
    tree_verb(Verb),
    leaf_text(Verb, Text),
    leaving_verb(Text).
%% So does a verb that sends its object somewhere, or makes it into something.
disposes(Verb) :-
    sent_on(_, Verb).
%% That verb too allows 把, whatever the lexicon says of it.
turned_into(Verb) :-
    sent_on(_, Verb).
