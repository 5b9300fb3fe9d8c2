% The grammar terms that a question may use, and the decisions that each is about.
% kb/wording/explain/phrasing.tsv gives their words in three languages.

% about(Term, Kind): a question with this term may be answered by a decision of this kind.
about(merged, merged). about(merged, kept_apart). about(merged, whole).
about(apart, merged). about(apart, kept_apart). about(apart, whole). about(apart, split).
about(liheci, split). about(liheci, not_split). about(liheci, wrapped). about(liheci, fault).
about(split, split). about(split, not_split). about(split, wrapped).
about(inside, split). about(inside, not_split). about(inside, wrapped).
about(class, class). about(noun, class). about(verb, class). about(adjective, class). about(adverb, class).
about(preposition, class). about(conjunction, class). about(pronoun, class). about(numeral, class).
about(modal, class). about(measure_word, class). about(particle, class). about(position_word, class).
about(noun, merged). about(class, merged). about(preposition, preposition). about(position_word, position_word).
about(position_word, use). about(numeral, number).
about(particle, particle). about(particle, use). about(particle, aspect). about(particle, added).
about(particle, ja_added).
about(measure_word, measure). about(measure_word, counter).
about(noun_measure, measure). about(verb_measure, measure).
about(predicate, predicate). about(the_predicate, predicate). about(main_predicate, predicate).
about(serial, predicate).
about(predicate, verbless). about(the_predicate, verbless). about(main_predicate, verbless). about(verb, verbless).
about(role, role). about(subject, role). about(object, role). about(direct_object, role). about(indirect_object, role).
about(topic, role). about(attribute, role). about(adverbial, role). about(complement, role). about(agent, role).
about(patient, role). about(pivot, role). about(modify, role). about(time, role). about(place, role).
about(companion, role). about(instrument, role). about(recipient, role). about(duration, role). about(times, role).
about(result, role).
about(past, negation). about(reduplication, split). about(question_word, position).
about(role, split). about(role, use). about(role, aspect). about(role, negation). about(head, whole).
about(head, predicate). about(head, merged). about(subject, omitted). about(place, use). about(place, preposition).
about(place, aspect). about(place, particle). about(time, particle). about(instrument, particle).
about(aspect, aspect). about(completion, aspect). about(change, aspect). about(experience, aspect).
about(progressive, aspect). about(lasting, aspect). about(past, aspect).
about(aspect, ending). about(completion, ending). about(change, ending). about(experience, ending).
about(progressive, ending). about(lasting, ending). about(past, ending). about(ending, ending).
about(negation, ending). about(passive, ending). about(question, ending).
about(negation, negation). about(progressive, use). about(question, use). about(question, added). about(passive, use).
about(passive, added). about(passive, order).
about(order, order). about(order, ja_order). about(order, position). about(order, fault).
about(position, position). about(position, fault).
about(ba, ba). about(ba, fault).
about(translation, role). about(translation, translated). about(translation, japanese). about(translation, meaning).
about(translation, particle). about(translation, ending). about(translation, counter). about(translation, preposition).
about(translation, added). about(translation, ja_added). about(translation, aspect). about(translation, negation).
about(translation, measure). about(translation, number). about(translation, position_word).
about(translation, omitted).
about(meaning, meaning). about(meaning, use). about(meaning, aspect). about(meaning, negation).
about(meaning, translated). about(meaning, measure). about(meaning, ba). about(meaning, added). about(meaning, ending).
about(meaning, particle). about(meaning, preposition).
about(job, use). about(job, aspect). about(job, negation). about(job, measure). about(job, ba). about(job, added).
about(job, ja_added). about(job, ending). about(job, particle). about(job, preposition). about(job, counter).
about(job, position_word). about(job, split). about(job, role).
about(fault, fault). about(fault, verdict).

% shows(Thing, Term): a decision whose kind, option or rule is Thing bears out the term. Each thing shows its own name.
shows(n, noun). shows(t, noun). shows(s, noun). shows(ns, noun). shows(nr, noun). shows(h, noun).
shows(h, position_word). shows(v, verb). shows(modal, verb). shows(a, adjective). shows(b, adjective).
shows(d, adverb). shows(p, preposition). shows(c, conjunction). shows(r, pronoun). shows(m, numeral).
shows(q, measure_word). shows(u, particle). shows(y, particle).
shows(split, reduplication). shows('say-passive-agent', passive). shows('say-passive-subject', passive).
shows(measure, measure_word). shows(counter, measure_word). shows(number, numeral). shows(split, liheci).
shows(split, inside). shows(split, apart). shows(unsplit, liheci). shows(wrapped, liheci).
shows(main, head). shows(main, predicate). shows(main, the_predicate). shows(main, main_predicate).
shows(of_clause, the_predicate). shows(second, any_predicate). shows(main, any_predicate).
shows(of_clause, any_predicate). shows(inner, any_predicate).
shows(inner_subject, subject). shows(indirect_object, object). shows(indirect_object, recipient).
shows('say-direct-object', direct_object). shows('say-object', direct_object). shows('say-ba-object', direct_object).
shows('say-attribute-with-de', modify). shows('say-attribute', modify). shows('say-close-owner', modify).
shows('say-adverbial', modify). shows('say-adverb-role', modify).
shows(time_point, time). shows(time_from, time). shows(time_limit, time). shows(goal, place). shows(source, place).
shows(means, instrument). shows(used, ba). shows(ja_order, order).
shows(translated, translation). shows(japanese, translation). shows(meaning, translation). shows(use, meaning).
shows(use, job). shows(role, job). shows(aspect, job). shows(negation, job). shows(measure, job). shows(particle, job).
shows(added, job). shows(preposition, job). shows(ending, job). shows(split, job). shows(ba, job).
shows(position_word, job). shows(counter, job). shows(ja_added, job). shows(aspect, meaning). shows(negation, meaning).

% yes_or_no(Term): a question with this term can be answered yes or no.
yes_or_no(merged). yes_or_no(apart). yes_or_no(liheci). yes_or_no(split). yes_or_no(noun). yes_or_no(verb).
yes_or_no(adjective). yes_or_no(adverb). yes_or_no(preposition). yes_or_no(conjunction). yes_or_no(pronoun).
yes_or_no(numeral). yes_or_no(modal). yes_or_no(measure_word). yes_or_no(noun_measure). yes_or_no(verb_measure).
yes_or_no(the_predicate). yes_or_no(main_predicate). yes_or_no(predicate). yes_or_no(subject). yes_or_no(object).
yes_or_no(direct_object). yes_or_no(indirect_object). yes_or_no(topic). yes_or_no(attribute). yes_or_no(adverbial).
yes_or_no(complement). yes_or_no(agent). yes_or_no(patient). yes_or_no(pivot). yes_or_no(time). yes_or_no(place).
yes_or_no(duration). yes_or_no(completion). yes_or_no(change). yes_or_no(experience). yes_or_no(progressive).
yes_or_no(lasting). yes_or_no(ba). yes_or_no(passive).
% borne_out_by(Term, Other): Other, not the name of the kind, tells whether the term holds of a decision.
borne_out_by(predicate, heads_clause). borne_out_by(ba, used).
shows(main, heads_clause). shows(of_clause, heads_clause). shows(second, heads_clause).

% failing(Term, Other): where the sentence has nothing of the term, the other answers: no verb, but a predicate.
failing(verb, predicate). failing(liheci, split). failing(direct_object, object). failing(indirect_object, object).
failing(agent, subject). failing(patient, object). failing(topic, subject).

% has_other_forms(Kind): its words include forms that the screen does not show: 買う for 買った, 睡觉 for 睡…觉.
has_other_forms(translated). has_other_forms(japanese). has_other_forms(ending). has_other_forms(split).
has_other_forms(not_split).
% about_its_word(Kind): a question of this kind about a word that the text lacks has no answer here.
about_its_word(merged). about_its_word(kept_apart). about_its_word(whole). about_its_word(split).
about_its_word(not_split). about_its_word(class). about_its_word(predicate). about_its_word(role).
about_its_word(position). about_its_word(meaning).
% tells_absence(Kind): its reason also says why the sentence has nothing of the kind.
tells_absence(not_split). tells_absence(aspect). tells_absence(measure). tells_absence(verbless).
% must_be_met(Term): a question with this term gets no answer that does not bear it out.
must_be_met(reduplication). must_be_met(passive).
% generic_kind(Kind): every word has a decision of this kind, so it answers only a question that is clearly about it.
generic_kind(class). generic_kind(role). generic_kind(predicate). generic_kind(meaning). generic_kind(whole).
generic_kind(not_split). generic_kind(kept_apart).
% incidental_term(Term): beside another term it may only say which word or sentence is meant.
incidental_term(noun). incidental_term(verb). incidental_term(adjective). incidental_term(ba). incidental_term(past).
% names_a_word(Term): a question may say "the particle" for the word of that class.
names_a_word(noun). names_a_word(verb). names_a_word(adjective). names_a_word(adverb). names_a_word(conjunction).
names_a_word(modal). names_a_word(particle).
% vague_term(Term): it fits many kinds, so a precise term beside it counts for more.
vague_term(meaning). vague_term(job). vague_term(translation). vague_term(role).
% says_little(Rule): its reason answers a question only where no other does.
says_little('say-head-of-clause'). says_little('say-other-link'). says_little('say-no-link').
% asked_in_kana(Kind): beside an analysis, only a question with a Japanese word reaches it.
asked_in_kana(japanese). asked_in_kana(particle). asked_in_kana(ending). asked_in_kana(counter).
% places_words(Kind): the kinds through which a question on order finds a phrase, the likeliest first.
places_words(position). places_words(role). places_words(negation). places_words(order). places_words(preposition).
places_words(aspect). places_words(added). places_words(ba). places_words(translated). places_words(given).
places_words(use). places_words(class).
% names_head(Term): in a question on order, the term stands for the verb of the phrase.
names_head(verb). names_head(predicate). names_head(the_predicate). names_head(main_predicate). names_head(adjective).

% salience(Kind, Weight): how likely a question that only names a word is to be about this kind of decision.
salience(fault, 9). salience(split, 8). salience(ba, 7). salience(aspect, 8). salience(negation, 8). salience(use, 7).
salience(measure, 8). salience(number, 8). salience(particle, 8). salience(counter, 8). salience(translated, 7).
salience(japanese, 7). salience(preposition, 8). salience(added, 7). salience(ja_added, 7). salience(omitted, 7).
salience(position_word, 7). salience(wrapped, 6). salience(ending, 6). salience(merged, 5). salience(predicate, 4).
salience(class, 4). salience(role, 3). salience(position, 2). salience(order, 1). salience(ja_order, 1).
salience(kept_apart, 1). salience(not_split, 1). salience(given, 1). salience(meaning, 0). salience(verbless, 0).
salience(construction, 7). salience(whole, 0). salience(verdict, 0).

read_by_python(names_a_word). read_by_python(incidental_term). read_by_python(must_be_met).
read_by_python(generic_kind). read_by_python(vague_term). read_by_python(says_little). read_by_python(asked_in_kana).
read_by_python(closes_question). read_by_python(about). read_by_python(yes_or_no). read_by_python(borne_out_by).
read_by_python(failing). read_by_python(salience). read_by_python(askable). read_by_python(has_other_forms).
read_by_python(about_its_word). read_by_python(tells_absence). read_by_python(places_words).
read_by_python(names_head).
