% The word classes of rules/explain/ba.pl. Model-labelled.

ba_verdict('say-ba-required', none, no). ba_verdict('say-ba-ruled-out', none, yes).
ba_verdict('say-ba-missing', '把', yes). ba_verdict('say-ba-needs-object', '把', no).
ba_verdict('say-ba-no-disposal', '把', no). ba_verdict('say-ba-needs-known', '把', no).
ba_verdict('say-ba-optional', '把', yes). ba_verdict('say-ba-excluded', '把', no).
ba_verdict('say-ba-not-called-for', '把', open).
