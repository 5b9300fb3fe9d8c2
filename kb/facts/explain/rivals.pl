% The options that a learner may expect in place of the chosen one, and whether each would do. Model-labelled.
% A verdict is no, yes, open, or `differs` where the rival is good Chinese with another meaning.

% ba_verdict(Rule, Rival, Verdict): what this reason for or against 把 implies of the other form.
ba_verdict('say-ba-required', none, no). ba_verdict('say-ba-ruled-out', none, yes).
ba_verdict('say-ba-missing', '把', yes). ba_verdict('say-ba-needs-object', '把', no).
ba_verdict('say-ba-no-disposal', '把', no). ba_verdict('say-ba-needs-known', '把', no).
ba_verdict('say-ba-optional', '把', yes). ba_verdict('say-ba-excluded', '把', no).
ba_verdict('say-ba-not-called-for', '把', open).

% contrast(Kind, Option, Rival, Verdict): function words that learners confuse, and whether Rival can replace Option.
contrast(added, '吗', '吧', differs). contrast(added, '吗', '呢', differs). contrast(added, '吧', '吗', differs).
contrast(added, '的', '得', no). contrast(added, '的', '地', no). contrast(added, '地', '的', no).
contrast(added, '地', '得', no). contrast(added, '得', '的', no).
contrast(number, '两', '二', no).
contrast(use, '的', '得', no). contrast(use, '的', '地', no). contrast(use, '得', '的', no).
contrast(use, '得', '地', no). contrast(use, '地', '的', no). contrast(use, '地', '得', no).
contrast(use, '吗', '吧', differs). contrast(use, '吗', '呢', differs). contrast(use, '吧', '吗', differs).
contrast(use, '吧', '呢', differs). contrast(use, '呢', '吗', differs). contrast(use, '呢', '吧', differs).
contrast(aspect, '了', '过', differs). contrast(aspect, '了', '着', differs). contrast(aspect, '了', '在', differs).
contrast(aspect, '过', '了', differs). contrast(aspect, '过', '着', differs). contrast(aspect, '着', '了', differs).
contrast(aspect, '着', '在', differs). contrast(aspect, '着', '正在', differs). contrast(aspect, '着', '过', differs).
contrast(aspect, '在', '着', differs). contrast(aspect, '正在', '着', differs). contrast(aspect, none, '了', differs).
contrast(aspect, none, '过', differs). contrast(aspect, none, '着', differs). contrast(aspect, none, '在', differs).
contrast(aspect, none, '正在', differs). contrast(aspect, '在', '了', no). contrast(aspect, '正在', '了', no).
contrast(aspect, '在', '正在', yes). contrast(aspect, '正在', '在', yes).
contrast(negation, '不', '没', differs). contrast(negation, '没', '不', differs).

% omissible(Kind, Option, Verdict): whether the sentence can do without this function word.
omissible(added, '吗', differs). omissible(added, '吧', differs). omissible(added, '很', differs).
omissible(added, '的', differs).
omissible(use, '吗', differs). omissible(use, '吧', differs). omissible(use, '呢', differs).
omissible(use, '很', differs). omissible(use, '的', differs). omissible(use, '地', open). omissible(use, '得', no).
omissible(aspect, '了', differs). omissible(aspect, '过', differs). omissible(aspect, '着', differs).
omissible(aspect, '在', differs). omissible(aspect, '正在', differs).
omissible(negation, '不', differs). omissible(negation, '没', differs).

% rival_of_being(Verb, Rival): the two verbs that share ある and いる, one to present a thing and one to locate it.
rival_of_being('有', '在'). rival_of_being('在', '有').

% case_particle(Particle): the Japanese particles that mark a phrase of a clause, each a possible rival of the others.
case_particle('は'). case_particle('が'). case_particle('を'). case_particle('に'). case_particle('で').
case_particle('へ'). case_particle('と'). case_particle('から'). case_particle('まで'). case_particle('より').
case_particle('も').

% confused_particle(Particle, Rival): learners often put Rival where Particle belongs.
confused_particle('で', 'に'). confused_particle('に', 'で'). confused_particle('に', 'を').
confused_particle('が', 'を'). confused_particle('を', 'が'). confused_particle('を', 'に').
confused_particle('は', 'が'). confused_particle('が', 'は'). confused_particle('に', 'へ').
confused_particle('へ', 'に'). confused_particle('と', 'に').
