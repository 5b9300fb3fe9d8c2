% fine: a companion must come before 互相, as our ordering rules already place it
%% A companion before 互相: 我互相跟他学习.
must_precede(Partner, Adverb, Verb) :-
    case_of(Partner, Verb, companion),
    case_of(Adverb, Verb, adverb),
    says(Adverb, '互相').

fixed_adverbs('也', '马上').
