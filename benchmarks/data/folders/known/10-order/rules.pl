% line 3: my-feeling denies a verb of feeling with 不 even where negation-mei denies it with 没 (没喜欢过)
%% Feelings are denied with 不.
negated_by(Verb, '不', 'my-feeling') :-
    marked(Verb, negated),
    verb_is(Verb, feeling).
source('my-feeling', mine, '').
wording('my-feeling',
    '{Verb} is a feeling, and takes 不',
    '{Verb}は感情なので不で否定する',
    '{Verb}表示感情，用不否定').
fires('my-feeling', 'agent=我 verb=喜欢 patient=他 negated=true', '喜欢').
