% Relations of format 1 that no rule of ours reads, as the fitted weights decide what they did. They keep their rows
% for the folders whose rules call them. A folder that changes one is warned that only its own rules see the change.

% retired(Relation): it is one of these.
read_by_python(retired).
retired(adverbial_class). retired(after_adjective). retired(after_modifier_class). retired(cuts_again).
retired(degree_particle). retired(dependent_affinity). retired(fallback_class). retired(finer).
retired(firm_preposition). retired(joining_preposition). retired(kind_affinity). retired(link_verb).
retired(longest_phrase). retired(means_preposition). retired(modal_rival). retired(mostly_verb). retired(noun_or_time).
retired(only_pointer). retired(purpose_marker). retired(several_times). retired(spine_class).
retired(trailing_preposition). retired(unguided). retired(verb_or_preposition).

table_columns(kind_affinity, 'kind relation score'). table_key(kind_affinity, 'kind relation').
table_columns(dependent_affinity, 'kind relation score'). table_key(dependent_affinity, 'kind relation').

% Modes of a second parse, which never hold.
:- dynamic finer/0, unguided/0.

% cuts_again(Rule): the pieces that the rule cuts may be cut once more.
cuts_again('cut-liheci'). cuts_again('cut-for-lexicon').

% adverbial_class(Class): the classes that can open an adverbial before a verb.
adverbial_class(d). adverbial_class(p). adverbial_class(a).

% after_adjective(Text): words that follow an adjective only where it is a predicate: 高于, 好一点, 好极了.
after_adjective('得'). after_adjective('于'). after_adjective('一点'). after_adjective('一点儿').
after_adjective('一些'). after_adjective('极了').

% after_modifier_class(Class): the classes that an adjective can modify with no particle.
after_modifier_class(n). after_modifier_class(v).

% degree_particle(Text): the particle between a predicate and its complement of state or degree: 跑得快.
degree_particle('得').

% dependent_affinity(Kind, Relation, Score): what a dependent of this kind adds to a link of this relation.
dependent_affinity(repeating, quantity, 5). dependent_affinity(repeating, count, -3).
dependent_affinity(repeating, subject, -3). dependent_affinity(locating, then, -9).
dependent_affinity(locating, clause, -9). dependent_affinity(modifying, modifier, 2).
dependent_affinity(acting, subject, 6). dependent_affinity(timing, second_object, -9).
dependent_affinity(timing, subject, -1). dependent_affinity(timing, topic, -2).
dependent_affinity(personal, modifier, 1).

% fallback_class(Class): the roles in which a word can head a clause as a last resort.
fallback_class(v). fallback_class(a). fallback_class(p).

% firm_preposition(Text): words that are still prepositions where a learner puts them after the verb: 吃饭在食堂.
firm_preposition('在'). firm_preposition('跟'). firm_preposition('用'). firm_preposition('比'). firm_preposition('离').
firm_preposition('对').

% joining_preposition(Text): words that are both "and" and "with": 我跟他.
joining_preposition('跟'). joining_preposition('和').

% kind_affinity(Kind, Relation, Score): what a head of this kind adds to a link of this relation.
kind_affinity(clausal, clause, 7). kind_affinity(pivot, then, 3). kind_affinity(pivot, clause, 1).
kind_affinity(copula, clause, 2). kind_affinity(going, clause, 4). kind_affinity(going, then, 1).
kind_affinity(giving, second_object, 9). kind_affinity(objectless, object, -3). kind_affinity(quality, object, -5).
kind_affinity(quality, clause, -3). kind_affinity(quality, quantity, 2). kind_affinity(accompanying, clause, 4).
kind_affinity(relative, owner, 6). kind_affinity(comparing, then, -8). kind_affinity(personal, count, -9).
kind_affinity(personal, modifier, -3).

% link_verb(Text): verbs that only link such a means or basis to the predicate after it: 通过广告来盈利.
link_verb('来'). link_verb('为').

% longest_phrase(Length): the most tokens in a phrase that does not run to the end of its clause.
longest_phrase(10).

% means_preposition(Text): prepositions that bring in a means or a basis: 通过广告, 以北京为中心.
means_preposition('以'). means_preposition('用'). means_preposition('通过'). means_preposition('靠').
means_preposition('根据'). means_preposition('按照').

% modal_rival(Class): the classes that win over a modal, as for 会 "meeting", 该 "this" and 可 "but".
modal_rival(n). modal_rival(r). modal_rival(c).

% mostly_verb(Text): words that can be prepositions, but are far more often verbs: 拿书, 像他.
mostly_verb('让'). mostly_verb('打'). mostly_verb('拿'). mostly_verb('借'). mostly_verb('管'). mostly_verb('像').
mostly_verb('照'). mostly_verb('归'). mostly_verb('冲'). mostly_verb('顺'). mostly_verb('有关'). mostly_verb('较').
mostly_verb('论'). mostly_verb('临'). mostly_verb('就'). mostly_verb('为'). mostly_verb('围绕'). mostly_verb('当').
mostly_verb('至'). mostly_verb('作为'). mostly_verb('距离'). mostly_verb('除去').

% noun_or_time(Category): the categories that a wrong tag may give to a numeral.
noun_or_time(n). noun_or_time(t).

% only_pointer(Text): pointers that need a noun or a count after them, and never stand alone as 这 can: 每个人.
only_pointer('每'). only_pointer('各'). only_pointer('某'). only_pointer('该'). only_pointer('此'). only_pointer('本').

% purpose_marker(Text): words that bring in a verb as the purpose or the sequel of an earlier one: 想办法来解决.
purpose_marker('来'). purpose_marker('以'). purpose_marker('去'). purpose_marker('而'). purpose_marker('以便').
purpose_marker('并'). purpose_marker('并且'). purpose_marker('且').

% several_times(Text): vague counts of an action, which the tokeniser cuts into pieces: 去过好几次.
several_times('好几次'). several_times('好几遍'). several_times('好几回'). several_times('好几天').
several_times('好几年'). several_times('很多次').

% spine_class(Class): the classes of word that open a predicate phrase.
spine_class(d). spine_class(p). spine_class(v).

% trailing_preposition(Text): verbs that, after a verb and its object, only say where or how it ends: 搬桌子到教室.
trailing_preposition('成'). trailing_preposition('进'). trailing_preposition('作'). trailing_preposition('到').

% verb_or_preposition(Class): the classes that can open a verb phrase and take an object.
verb_or_preposition(v). verb_or_preposition(p).
