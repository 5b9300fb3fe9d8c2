% What part each phrase plays: in a parsed sentence by its link, and in a built one by its semantic case.

%% parsed: the sentence came in Chinese, and has a tree. Any other is built by the ordering rules.
parsed :-
    tree_root(_).

%% In a sentence of existence the place stands as the subject: 桌子上有书.
choice(Word, role, subject, 'say-place-subject') :-
    subject_is_place(Word, Verb),
    attached(_Thing, Verb, object).
source('say-place-subject', zhja, '').
fires('say-place-subject', '桌子上有一本书。', '上').
shows('say-place-subject', place).

%% The place that opens a sentence of existence has no preposition.
remark(Word, role, 'say-place-takes-no-zai') :-
    subject_is_place(Word, _).
source('say-place-takes-no-zai', zhja, '').
fires('say-place-takes-no-zai', '桌子下面有一个球。', '下面').

%% A question may ask for the 在 that such a place lacks: 桌子下面有一个球.
other_word(Word, role, '在') :-
    subject_is_place(Word, _).

%% The subject of a passive undergoes the action: 自行车被骑走了.
choice(Word, role, subject, 'say-passive-subject') :-
    attached(Word, Verb, subject),
    written_passive(Verb).
source('say-passive-subject', zhja, '').
fires('say-passive-subject', '我的自行车被弟弟骑走了。', '自行车').
shows('say-passive-subject', patient).

%% A thing before a verb that acts on it is its object in sense: 汉语说得很好.
choice(Word, role, topic, 'say-fronted-object') :-
    attached(Word, Verb, topic),
    \+ living_thing(Word),
    attached(Subject, Verb, subject),
    living_thing(Subject),
    category(Verb, v),
    \+ has_dependent(Verb, object).
source('say-fronted-object', zhja, '').
fires('say-fronted-object', '这本书我看过。', '书').
shows('say-fronted-object', patient).

%% A topic stands before the subject: 大象鼻子很长.
choice(Word, role, topic, 'say-topic') :-
    attached(Word, Verb, topic),
    attached(_Subject, Verb, subject).
source('say-topic', zhja, '').
fires('say-topic', '大象/n 的/u 事/n 我/r 不/d 高兴/a', '事').

%% The subject of a clause that is itself an object: 我听说他病了.
choice(Word, role, inner_subject, 'say-inner-subject') :-
    attached(Word, Verb, subject),
    attached(Verb, Outer, clause),
    tree_verb(Outer).
source('say-inner-subject', zhja, '').
fires('say-inner-subject', '我听说他病了。', '他').

%% The subject of a verb inside a modifier: 妈妈做的菜.
choice(Word, role, inner_subject, 'say-subject-in-modifier') :-
    attached(Word, Verb, subject),
    attached(Verb, _Noun, modifier).
source('say-subject-in-modifier', zhja, '').
fires('say-subject-in-modifier', '妈妈做的菜很好吃。', '妈妈').

%% A person before a verb of action does it: 我看书.
choice(Word, role, subject, 'say-doer-subject') :-
    attached(Word, Verb, subject),
    living_thing(Word),
    category(Verb, v),
    \+ verb_is(Verb, state),
    \+ outside_verb(Verb).
source('say-doer-subject', zhja, '').
fires('say-doer-subject', '姐姐买了一条裙子。', '姐姐').
shows('say-doer-subject', agent).

%% A thing before a verb with its result has undergone it: 饭做好了.
choice(Word, role, subject, 'say-affected-subject') :-
    attached(Word, Verb, subject),
    \+ living_thing(Word),
    noun_is(Word, concrete),
    category(Verb, v),
    has_dependent(Verb, result),
    \+ has_dependent(Verb, object).
source('say-affected-subject', zhja, '').
fires('say-affected-subject', '饭做好了。', '饭').
shows('say-affected-subject', patient).

%% The subject is what the predicate speaks of: 天气很好.
choice(Word, role, subject, 'say-subject') :-
    attached(Word, _Verb, Relation),
    subject_relation(Relation).
source('say-subject', zhja, '').
fires('say-subject', '今天天气很好。', '天气').

% subject_relation(Relation): the links of a subject, to a verb or to a predicate that is a count or a time.
subject_relation(subject). subject_relation(theme).

%% The noun after 把 is the object in sense: 把房间打扫干净.
choice(Word, role, object, 'say-ba-object') :-
    oblique(Word, _Verb, Text),
    disposal_preposition(Text).
source('say-ba-object', zhja, '').
fires('say-ba-object', '我把房间打扫干净了。', '房间').
shows('say-ba-object', patient).

%% The noun after 被 does the action: 被弟弟骑走.
choice(Word, role, agent, 'say-passive-agent') :-
    oblique(Word, _Verb, Text),
    passive_preposition(Text).
source('say-passive-agent', zhja, '').
fires('say-passive-agent', '我的自行车被弟弟骑走了。', '弟弟').

%% A time or a prepositional phrase before the verb modifies it: 用筷子吃.
choice(Word, role, adverbial, 'say-adverbial') :-
    attached(Word, Verb, Relation),
    adverbial_relation(Relation),
    case_of(Word, Verb, Case),
    Case \= adverb.
source('say-adverbial', zhja, '').
fires('say-adverbial', '他用筷子吃面条。', '筷子').

% adverbial_relation(Relation): the links of an adverbial that has a semantic case of its own.
adverbial_relation(adjunct). adverbial_relation(time). adverbial_relation(manner).

%% An adverb or a modal modifies the predicate: 常常迟到.
choice(Word, role, adverbial, 'say-adverb-role') :-
    attached(Word, _Verb, Relation),
    adverb_relation(Relation).
source('say-adverb-role', zhja, '').
fires('say-adverb-role', '她常常迟到。', '常常').

% adverb_relation(Relation): the links of all that modifies a predicate.
adverb_relation(adverb). adverb_relation(modal). adverb_relation(adjunct). adverb_relation(time).
adverb_relation(manner).

%% The noun after 在, 到 or 给 that has joined the verb completes it: 住在大阪.
choice(Word, role, complement, 'say-place-complement') :-
    attached(Word, Verb, object),
    joined_preposition(Verb, _Text),
    case_of(Word, Verb, _Case).
source('say-place-complement', zhja, '').
fires('say-place-complement', '他住在大阪。', '大阪').

%% Of two objects the person comes first: 给弟弟一个苹果.
choice(Word, role, indirect_object, 'say-indirect-object') :-
    attached(Word, Verb, object),
    attached(_Thing, Verb, second_object).
source('say-indirect-object', zhja, '').
fires('say-indirect-object', '我给了弟弟一个苹果。', '弟弟').

%% Of two objects the thing comes second: 给弟弟一个苹果.
choice(Word, role, object, 'say-direct-object') :-
    attached(Word, Verb, second_object),
    attached(_Person, Verb, object).
source('say-direct-object', zhja, '').
fires('say-direct-object', '我给了弟弟一个苹果。', '苹果').
shows('say-direct-object', patient).

%% The object of 让 is the subject of the next verb: 让他写.
choice(Word, role, object, 'say-pivot-role') :-
    attached(Word, Verb, object),
    attached(_Second, Verb, then),
    leaf_text(Verb, Text),
    pivot_word(Text).
source('say-pivot-role', zhja, '').
fires('say-pivot-role', '老板让他写报告。', '他').
shows('say-pivot-role', pivot). shows('say-pivot-role', agent).

%% What is there, or appears, follows the verb: 有一个球.
choice(Word, role, object, 'say-presented-object') :-
    attached(Word, Verb, object),
    subject_is_place(_, Verb).
%% So does someone new who comes or goes: 来了一位客人.
choice(Word, role, object, 'say-presented-object') :-
    attached(Word, Verb, object),
    living_thing(Word),
    indefinite(Word),
    leaf_text(Verb, Text),
    appearing_verb(Text).
%% So does any word for people that ends in 人: 来客人了.
choice(Word, role, object, 'say-presented-object') :-
    attached(Word, Verb, object),
    ending(Word, '人'),
    leaf_text(Verb, Text),
    appearing_verb(Text).
source('say-presented-object', zhja, '').
fires('say-presented-object', '桌子下面有一个球。', '球').

%% The noun after a verb is its object: 买裙子.
choice(Word, role, object, 'say-object') :-
    attached(Word, _Verb, object).
source('say-object', zhja, '').
fires('say-object', '姐姐买了一条裙子。', '裙子').
shows('say-object', patient).

%% A verb of thought or wish takes a clause: 觉得汉语很难.
choice(Word, role, object, 'say-clause-object') :-
    attached(Word, Verb, clause),
    case_of(Word, Verb, patient).
source('say-clause-object', zhja, '').
fires('say-clause-object', '我觉得汉语很难。', '难').

%% A second verb phrase follows the first: 去商店买东西.
choice(Word, role, second_verb, 'say-second-verb') :-
    attached(Word, Verb, Relation),
    following_relation(Relation),
    tree_verb(Verb).
source('say-second-verb', zhja, '').
fires('say-second-verb', '他去商店买东西。', '买').
shows('say-second-verb', serial).

%% What follows 得 tells how, or how much: 唱得很好.
choice(Word, role, complement, 'say-state-complement') :-
    attached(Word, _Verb, state).
source('say-state-complement', zhja, '').
fires('say-state-complement', '她唱得很好。', '好').

%% A result or a direction follows its verb: 洗干净.
choice(Word, role, complement, 'say-result-complement') :-
    attached(Word, _Verb, Relation),
    outcome_relation(Relation).
source('say-result-complement', zhja, '').
fires('say-result-complement', '她把衣服洗干净了。', '干净').
shows('say-result-complement', result).

% outcome_relation(Relation): the links of a complement that tells what came of the action, or which way it went.
outcome_relation(result). outcome_relation(direction).

%% A count after the verb tells how long or how often: 学了三年.
choice(Word, role, complement, 'say-quantity-complement') :-
    attached(Word, Verb, quantity),
    Word > Verb,
    extent_kind(Word, _Extent).
source('say-quantity-complement', zhja, '').
fires('say-quantity-complement', '他学了三年汉语。', '三').

%% extent_kind(Count, Extent): what a count after the predicate measures.
%% A length of time: 他学了三年汉语.
extent_kind(Count, duration) :-
    case_of(Count, _, quantity),
    is_duration(Count).
%% After a verb, any other is a number of times: 我去过两次上海.
extent_kind(Count, times) :-
    case_of(Count, Verb, quantity),
    \+ is_duration(Count),
    \+ category(Verb, a).
%% After an adjective it is a difference: 哥哥比我高五厘米.
extent_kind(Count, margin) :-
    case_of(Count, Verb, quantity),
    \+ is_duration(Count),
    category(Verb, a).

%% A phrase with 的 modifies the noun after it: 他写的小说.
choice(Word, role, attribute, 'say-attribute-with-de') :-
    attached(Word, _Noun, modifier).
source('say-attribute-with-de', zhja, '').
fires('say-attribute-with-de', '我看了他写的小说。', '写').

%% A pronoun needs no 的 before kin or a home: 我妈妈.
choice(Word, role, attribute, 'say-close-owner') :-
    attached(Word, _Noun, owner).
source('say-close-owner', zhja, '').
fires('say-close-owner', '我妈妈在医院。', '我').

%% A question may ask for the 的 that such an owner lacks: 我妈妈在医院.
other_word(Word, role, '的') :-
    attached(Word, _, owner).

%% A count, a pointer or a bare adjective modifies its noun: 三本书.
choice(Word, role, attribute, 'say-attribute') :-
    attached(Word, _Noun, Relation),
    attribute_relation(Relation).
source('say-attribute', zhja, '').
fires('say-attribute', '我有三本书。', '三').

% attribute_relation(Relation): the links of what modifies a noun with no 的, other than an owner.
attribute_relation(count). attribute_relation(attribute). attribute_relation(compound).

%% A noun and a word of position make a place: 教室里.
choice(Word, role, part, 'say-located-noun') :-
    attached(Word, _Position, located).
source('say-located-noun', zhja, '').
fires('say-located-noun', '教室里很安静。', '教室').

%% The head of a tree is its predicate.
choice(Word, role, head, 'say-head-of-clause') :-
    tree_root(Word),
    tree_verb(Word).
source('say-head-of-clause', zhja, '').
fires('say-head-of-clause', '他看书。', '看').
unlisted_reason('say-head-of-clause').

%% Any other link of the tree is named.
choice(Word, role, part, 'say-other-link') :-
    attached(Word, _Head, Relation),
    Relation \= mark.
source('say-other-link', zhja, '').
fires('say-other-link', '我买了苹果和香蕉。', '香蕉').

%% A word that heads a clause with no verb, or a piece of one.
choice(Word, role, head, 'say-no-link') :-
    tree_root(Word),
    \+ category(Word, mark).
source('say-no-link', zhja, '').
fires('say-no-link', '你呢？', '你').

%% A verb is a subject or an object as it stands: 游泳对身体好.
remark(Word, role, 'say-verb-needs-no-form') :-
    decided(Word, role, subject, _),
    can_be(Word, v),
    \+ living_thing(Word),
    \+ has_dependent(Word, modifier),
    tree_leaf(Word, Word, _),
    token(Word, Text),
    pattern(_, _, Text, _, _).
source('say-verb-needs-no-form', zhja, '').
fires('say-verb-needs-no-form', '游泳对身体有好处。', '游泳').

%% Each part that learners confuse with this one has a place of its own.
against(Word, role, Rival, no, 'say-other-role') :-
    decided(Word, role, Role, _),
    rival_role(Role, Rival).
source('say-other-role', zhja, '').
fires('say-other-role', '妹妹喜欢喝牛奶。', '牛奶').

% rival_role(Role, Rival): parts of a sentence that learners confuse, as they look alike or stand in the same place.
rival_role(subject, object). rival_role(object, subject). rival_role(object, complement).
rival_role(complement, object). rival_role(complement, adverbial). rival_role(adverbial, complement).
rival_role(attribute, adverbial). rival_role(adverbial, attribute).

%% No link of a clause without a whole tree is sure.
doubt(Word, Kind, 'say-parsed-in-pieces') :-
    in_pieces(Root),
    clause_of(Root, First),
    clause_of(Word, First),
    tree_kind(Kind).
source('say-parsed-in-pieces', zhja, '').
fires('say-parsed-in-pieces', '的把他了从', '他').

% tree_kind(Kind): the kinds of decision that rest on the tree, and are only as sure as it is.
tree_kind(role). tree_kind(position). tree_kind(order). tree_kind(ba). tree_kind(use). tree_kind(aspect).
tree_kind(negation). tree_kind(measure). tree_kind(japanese). tree_kind(particle). tree_kind(ending).
tree_kind(meaning).

%% The particle of a Japanese subject or object has no word in Chinese: 本を is only 书.
choice(Word, role, Role, 'say-role-from-particle') :-
    has_role(Word, Verb, _, _),
    case_of(Word, Verb, Case),
    has_particle(Word, _Particle),
    \+ spoken_preposition(Word, _, _),
    case_role(Case, Role).
source('say-role-from-particle', zhja, '').
fires('say-role-from-particle', '私は本を読む。', '本').

shows('say-role-from-particle', translation).

%% In a built sentence the semantic case gives the part.
choice(Word, role, Role, 'say-role-by-case') :-
    \+ parsed,
    case_of(Word, _Verb, Case),
    case_role(Case, Role).
source('say-role-by-case', zhja, '').
fires('say-role-by-case', 'agent=他 verb=住 place=东京', '东京').

% case_role(Case, Role): the part of the sentence that a semantic case usually is.
case_role(agent, subject). case_role(patient, object). case_role(topic, topic). case_role(result, complement).
case_role(state, complement). case_role(quantity, complement). case_role(goal, complement).
case_role(then, second_verb).
case_role(scope, adverbial). case_role(purpose, adverbial). case_role(time_point, adverbial).
case_role(time_from, adverbial). case_role(time_limit, adverbial). case_role(place, adverbial).
case_role(cause, adverbial). case_role(basis, adverbial). case_role(manner, adverbial).
case_role(companion, adverbial). case_role(source, adverbial). case_role(route, adverbial).
case_role(direction, adverbial). case_role(role, adverbial). case_role(means, adverbial).
case_role(instrument, adverbial). case_role(degree, adverbial). case_role(frequency, adverbial).
case_role(recipient, adverbial). case_role(adverb, adverbial). case_role(modal, adverbial).
case_role(causee, adverbial). case_role(activity, adverbial).

%% A question may name the part by the particle that has no word in Chinese, as を: 私は本を読む.
other_word(Word, role, Particle) :-
    has_particle(Word, Particle),
    \+ spoken_preposition(Word, _, _),
    case_of(Word, _, _).
