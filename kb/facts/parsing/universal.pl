% Our relations and categories in the terms of Universal Dependencies. Model-labelled.

% universal_relation(Relation, Thing, Action): its label where the dependent is no predicate, and where it is one.
universal_relation(compound, compound, compound). universal_relation(attribute, amod, amod).
universal_relation(owner, nmod, nmod). universal_relation(modifier, nmod, 'acl:relcl').
universal_relation(measure, clf, clf). universal_relation(numeral, flat, flat).
universal_relation(count, nummod, nummod). universal_relation(counted, nummod, nummod).
universal_relation(located, nmod, acl). universal_relation(suffix, case, case).
universal_relation(conjunct, conj, conj). universal_relation(conjunction, cc, cc).
universal_relation(apposition, nmod, acl). universal_relation(aside, appos, parataxis).
universal_relation(mark, punct, punct). universal_relation(de, case, case).
universal_relation(preposition, case, case). universal_relation(subject, nsubj, csubj).
universal_relation(topic, dislocated, csubj). universal_relation(theme, nsubj, csubj).
universal_relation(time, 'obl:tmod', advcl). universal_relation(adjunct, obl, advcl).
universal_relation(adverb, advmod, advmod). universal_relation(modal, aux, aux).
universal_relation(manner, advmod, advmod). universal_relation(link, cc, cc).
universal_relation(passive, 'aux:pass', 'aux:pass'). universal_relation(means, advcl, advcl).
universal_relation(call, vocative, discourse). universal_relation(aspect, aux, aux).
universal_relation(particle, 'discourse:sp', 'discourse:sp'). universal_relation(result, 'compound:vv', 'compound:vv').
universal_relation(infix, advmod, advmod). universal_relation(direction, 'compound:dir', 'compound:dir').
universal_relation(again, conj, conj). universal_relation(object, obj, ccomp).
universal_relation(second_object, obj, ccomp). universal_relation(quantity, obl, obl).
universal_relation(state, xcomp, xcomp). universal_relation(copy, dep, dep). universal_relation(clause, xcomp, xcomp).
universal_relation(then, conj, conj).

% de_label(Category, Label): the label of 的, 地 or 得 on a predicate.
de_label(de, 'mark:rel'). de_label(di, 'mark:adv'). de_label(deg, 'compound:ext').

% closing_category(Category): the leaves that head their phrase in our tree, and are only markers in theirs.
closing_category(loc). closing_category(closer).

% held_relation(Relation): the links by which such a word holds the content of its phrase.
held_relation(located). held_relation(clause).

% predicate_category(Category): the leaves that are predicates.
predicate_category(v). predicate_category(a).

% phrase_label(Category, Label): the label of a phrase that a comma sets off, by the category of its head.
phrase_label(t, 'obl:tmod'). phrase_label(closer, 'obl:tmod'). phrase_label(num, 'obl:tmod'). phrase_label(loc, obl).
phrase_label(adv, advmod). phrase_label(link, cc). phrase_label(fin, discourse).

% category_tag(Category, Tag): the universal tag of a leaf, where its category says more than its class.
category_tag(aux, 'AUX'). category_tag(asp, 'AUX'). category_tag(bei, 'AUX'). category_tag(det, 'DET').
category_tag(loc, 'NOUN'). category_tag(closer, 'NOUN'). category_tag(adv, 'ADV'). category_tag(v, 'VERB').
category_tag(a, 'ADJ').

% label_tag(Label, Tag): the universal tag that a word has by its label, unless it is a particle.
label_tag(cop, 'AUX'). label_tag(case, 'ADP'). label_tag(mark, 'SCONJ'). label_tag(punct, 'PUNCT').
