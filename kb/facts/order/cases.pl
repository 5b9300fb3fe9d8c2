% The semantic cases, prepositions and slots of Shieh et al., section 3. A rank's hundreds digit is its slot.

% case_rank(Case, Rank): where a case stands unless a rule moves it.
case_rank(topic, 110). case_rank(agent, 300). case_rank(time_point, 400). case_rank(time_from, 402).
case_rank(time_limit, 404). case_rank(cause, 405). case_rank(manner, 420). case_rank(basis, 430).
case_rank(purpose, 434). case_rank(scope, 436). case_rank(companion, 440). case_rank(place, 450).
case_rank(source, 452). case_rank(route, 454). case_rank(direction, 456). case_rank(role, 460). case_rank(means, 462).
case_rank(instrument, 464). case_rank(degree, 470). case_rank(frequency, 472). case_rank(recipient, 474).
case_rank(quantity, 820). case_rank(patient, 900). case_rank(goal, 920).
% What is no semantic case, but has a place: a verb phrase with 得, the person after 让, a modal, the complements and
% a second verb.
case_rank(opener, 50). case_rank(closer, 990). case_rank(activity, 403). case_rank(causee, 418).
case_rank(modal, 416). case_rank(adverb, 410). case_rank(result, 710). case_rank(state, 760). case_rank(then, 940).

% early_rank(Case, Rank): slots 1 and 2, for a case that comes before the agent in the source.
early_rank(scope, 120). early_rank(purpose, 130). early_rank(time_point, 200). early_rank(time_from, 202).
early_rank(time_limit, 204). early_rank(place, 210). early_rank(cause, 220). early_rank(basis, 230).

% case_preposition(Case, Text): the preposition that marks a case, unless a construction or the writer picks another.
case_preposition(time_from, '从'). case_preposition(time_limit, '到'). case_preposition(cause, '因为').
case_preposition(basis, '根据'). case_preposition(purpose, '为了'). case_preposition(scope, '对').
case_preposition(companion, '跟'). case_preposition(place, '在'). case_preposition(source, '从').
case_preposition(route, '经过'). case_preposition(direction, '向'). case_preposition(role, '作为').
case_preposition(means, '通过'). case_preposition(instrument, '用'). case_preposition(recipient, '给').
case_preposition(goal, '到'). case_preposition(causee, '让'). case_preposition(state, '得').
