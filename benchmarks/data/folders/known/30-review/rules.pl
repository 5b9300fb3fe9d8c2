% line 3: my-once faults 结过婚, which is what our liheci-unsplit corrects 结婚过 to, so neither form passes
%% A single event is no experience, and takes no 过 inside: 他毕过业.
fault(Verb, Verb, 'my-once') :-
    sure(Verb),
    found(Verb, Second, Word),
    liheci(Word, _, _, _, 'C', _),
    inserted(Verb, Second, '过', _).
source('my-once', mine, '').
wording('my-once',
    '{Verb} happens once, and takes no 过',
    '{Verb}は一度きりなので过を取らない',
    '{Verb}只发生一次，不带过').
fires('my-once', '他毕过业。', '毕').
