% What a modal means in its context.
% 会 is a skill or a forecast, 要 a wish, a duty or a plan, 可以 ability or permission.

%% modal_meaning(Word, Verb, Feature): the feature that the modal Word gives its verb here.
%% Its usual one, as 想 gives たい: 我想去.
modal_meaning(Word, Verb, Feature) :-
    attached(Word, Verb, modal),
    leaf_text(Word, Text),
    modal_feature(Text, Feature),
    \+ other_modal(Word, Verb, _).
%% Or the one that its context calls for: 你要学习.
modal_meaning(Word, Verb, Feature) :-
    other_modal(Word, Verb, Feature).

%% other_modal(Word, Verb, Feature): the context gives the modal another meaning than its usual one.
%% 会 before a verb that is no skill is a forecast, and has no ending: 他会来.
other_modal(Word, Verb, none) :-
    attached(Word, Verb, modal),
    leaf_text(Word, Modal),
    forecasting(Modal),
    \+ learnt_act(Verb).
%% 能 or 可以 that asks a favour is said by てくれる: 你能告诉我吗？
other_modal(Word, Verb, none) :-
    attached(Word, Verb, modal),
    asks_favour(Verb).
%% 应该 before a state, or an event that is over, is a guess: 他应该很忙.
other_modal(Word, Verb, expect) :-
    attached(Word, Verb, modal),
    leaf_text(Word, '应该'),
    no_act(Verb).
%% 要 that is no wish only looks ahead, and has no ending: 他要来了.
other_modal(Word, Verb, none) :-
    attached(Word, Verb, modal),
    leaf_text(Word, '要'),
    no_wish(Verb).
%% 要 of a duty is なければならない: 你要学习.
other_modal(Word, Verb, must) :-
    attached(Word, Verb, modal),
    leaf_text(Word, '要'),
    duty(Verb),
    \+ no_wish(Verb).
%% 可以 of permission is てもいい: 我可以进来吗？
other_modal(Word, Verb, may) :-
    attached(Word, Verb, modal),
    leaf_text(Word, '可以'),
    \+ negation_of(_, Verb),
    \+ has_dependent(Verb, de),
    \+ asks_favour(Verb),
    permitting(Verb).
%% So is 能, where the speaker asks: 我能进来吗？
other_modal(Word, Verb, may) :-
    attached(Word, Verb, modal),
    leaf_text(Word, '能'),
    dependent_text(Verb, subject, '我'),
    dependent_text(Verb, particle, '吗').

%% no_act(Verb): nobody can be told to do it.
%% A state: 他应该很忙.
no_act(Verb) :-
    is_state(Verb),
    \+ dependent_text(Verb, subject, '你').
%% It has 了: 他应该到了.
no_act(Verb) :-
    completed(Verb),
    third_person(Verb),
    \+ dependent_text(Verb, subject, '你').

%% learnt_act(Verb): 会 before this verb says that someone knows how.
%% A verb of skill, with no word of time and no question word: 他会游泳.
learnt_act(Verb) :-
    leaf_text(Verb, Text),
    skill_verb(Text),
    \+ has_dependent(Verb, time),
    \+ has_dependent(Verb, adjunct),
    \+ dependent_text(Verb, object, '什么').
%% An activity that is one word with its object, where a person is asked or told of: 你会滑冰吗？
learnt_act(Verb) :-
    leaf_text(Verb, Text),
    liheci(Text, _, _, _, 'A', _),
    attached(Word, Verb, subject),
    noun_is(Word, person),
    \+ has_dependent(Verb, time),
    \+ has_dependent(Verb, adverb).
%% Any verb whose object is a language, a sport or an instrument: 他会讲英语.
learnt_act(Verb) :-
    attached(Word, Verb, object),
    noun_is(Word, Class),
    learnt_class(Class).

% learnt_class(Class): the classes of what one learns to speak or play.
learnt_class(language). learnt_class(sport). learnt_class(musical_instrument). learnt_class(game).

%% no_wish(Verb): a 要 before this verb would be neither a wish nor a duty.
%% 要…了 is about to happen: 我要走了.
no_wish(Verb) :-
    completed(Verb).
%% Nobody wills the weather: 明天要下雪.
no_wish(Verb) :-
    falls_from_sky(Verb).
%% With a negation it forbids: 你/r 不/d 要/v 去/v.
no_wish(Verb) :-
    negation_of(_, Verb),
    \+ dependent_text(Verb, subject, '我').
%% A statement about anyone but 我 tells a plan: 他要去北京.
no_wish(Verb) :-
    attached(Word, Verb, subject),
    \+ leaf_text(Word, '我'),
    \+ asks_anything_here(Verb),
    \+ duty(Verb).

%% duty(Verb): a 要 before this verb would say what has to be done.
%% In a statement that names no doer: 要学习汉语.
duty(Verb) :-
    tree_root(Verb),
    \+ someone_does(Verb),
    \+ falls_from_sky(Verb),
    \+ asks_anything_here(Verb).
%% In a statement about 你: 你要学习.
duty(Verb) :-
    dependent_text(Verb, subject, '你'),
    \+ asks_anything_here(Verb).
%% After 一定: 我一定要去.
duty(Verb) :-
    dependent_text(Verb, adverb, '一定').

%% someone_does(Verb): the verb has a subject that is not just a time: 他要去北京.
someone_does(Verb) :-
    attached(Word, Verb, subject),
    \+ noun_is(Word, time).

%% asks_anything_here(Verb): the verb's clause is a question of any kind.
%% With a question word or a doubled verb: 你要去哪儿？
asks_anything_here(Verb) :-
    asks_inside(Verb).
%% With 吗: 你要去吗？
asks_anything_here(Verb) :-
    dependent_text(Verb, particle, '吗').

%% permitting(Verb): a 可以 before this verb would be about permission, not ability.
%% A question with 吗 asks for it: 我可以进来吗？
permitting(Verb) :-
    dependent_text(Verb, particle, '吗'),
    \+ dependent_text(Verb, subject, '你').
%% A sentence about 你 gives it: 你可以去.
permitting(Verb) :-
    attached(Word, Verb, subject),
    leaf_text(Word, '你'),
    \+ asks_anything_here(Verb).

%% A modal that the table gives no feature is named.
untranslated(Word) :-
    attached(Word, Verb, modal),
    \+ modal_meaning(Word, Verb, _).

%% falls_from_sky(Verb): it tells of rain, snow or wind: 明天要下雪.
falls_from_sky(Verb) :-
    translating,
    leaf_text(Verb, Text),
    sky_verb(Text).
