% line 3: my-negation faults 没 before 把, the very order that our review demands, so neither order passes
%% A negation stands right before its verb, with no phrase between.
fault(Negation, Verb, 'my-negation') :-
    sure(Verb),
    negation_of(Negation, Verb),
    case_of(Word, Verb, _),
    Negation < Word,
    Word < Verb.
source('my-negation', mine, '').
wording('my-negation',
    '{Word} parts {Negation} from its verb',
    '{Word}が{Negation}と動詞を隔てている',
    '{Word}把{Negation}和动词隔开了').
fires('my-negation', '我不也喝咖啡。', '不').
