% What the weights of weight.tsv look at. docs/reading.md says what each attribute means.

% --- Rival words

% word_source(Table): any text in the first column of this table is a rival word, wherever it stands.
word_source(word_class). word_source(dictionary_class). word_source(function_leaf). word_source(liheci).
word_source(amount). word_source(modal_verb). word_source(negation).

% whole_words(Table): the texts of this table are never cut, and nor are a user's own words.
whole_words(glossary). whole_words(set_phrase).

% further_leaf(Basic, Category): a category that every word of this class has, beside that of role_leaf/2.
further_leaf(v, v). further_leaf(i, a). further_leaf(i, v). further_leaf(i, adv). further_leaf(t, n). further_leaf(u, suf).

% guessed_leaf(Basic, Category): a category that the tagger's word is enough for.
guessed_leaf(n, n). guessed_leaf(s, n). guessed_leaf(ns, n). guessed_leaf(nr, n). guessed_leaf(t, t). guessed_leaf(t, n).
guessed_leaf(v, v). guessed_leaf(a, a). guessed_leaf(d, adv). guessed_leaf(m, num). guessed_leaf(q, cl).
guessed_leaf(h, loc). guessed_leaf(p, p). guessed_leaf(c, link). guessed_leaf(r, pron). guessed_leaf(y, fin).

% unknown_category(Category): what a word that nothing lists may always be.
unknown_category(n).

% converts(Basic, Shortest, Longest, Category): a word of this class and length can be used in this category.
converts(v, 2, 4, n). converts(a, 2, 4, n). converts(b, 1, 4, n). converts(h, 2, 4, n). converts(q, 1, 2, n).
converts(v, 1, 1, comp). converts(a, 1, 2, comp). converts(v, 1, 2, copy). converts(m, 2, 3, amount).
converts(n, 1, 1, cl). converts(a, 1, 4, adv).

% doubling_class(Pattern, Basic, Category): doubled in this pattern, a word of this class has this category.
doubling_class('AABB', a, a). doubling_class('AABB', d, adv). doubling_class('AABB', v, v). doubling_class('AABB', n, n).
doubling_class('ABAB', a, a). doubling_class('ABB', a, a). doubling_class('AA', a, a). doubling_class('AA', a, adv).
doubling_class('AA', q, adv). doubling_class('AA', q, n).

% word_beam(Weight): a leaf is left out of the tree if, by the weights of words alone, it is further behind than this.
word_beam(500).

% partner_credit(Weight): what each part of a split verb is lent in that test, until the tree can weigh their link.
partner_credit(450).

% sure_margin(What, Weight): a rival cut, category, root, link or seam makes a decision unsure if it is closer than this.
sure_margin(cut, 150). sure_margin(category, 200). sure_margin(root, 200). sure_margin(link, 150). sure_margin(seam, 200).
% A seam that a rival would close into a compound needs far more: in written text the weights overrate verb and object.
sure_margin(compound, 1000).

% --- Attributes

% trait_name(Trait): the traits that word_trait/3 gives.
trait_name(classes). trait_name(usual). trait_name(listing). trait_name(valence). trait_name(sense). trait_name(kind).

% weighed_property(Property): the properties of verb_property.tsv that bear on a verb's links.
weighed_property(intransitive). weighed_property(transitive). weighed_property(disposal). weighed_property(two_objects).
weighed_property(state). weighed_property(feeling).

% weighed_class(Class): the semantic classes that the weights tell apart.
weighed_class(person). weighed_class(organization). weighed_class(living). weighed_class(body). weighed_class(concrete).
weighed_class(place). weighed_class(abstract). weighed_class(activity). weighed_class(event). weighed_class(time).
weighed_class(time_point). weighed_class(quantity). weighed_class(attribute).

% tag_shown_as_word(Tag): particles and marks differ so much that each stands for itself among the neighbours' tags.
tag_shown_as_word(u). tag_shown_as_word(w).

% tally(Name, Tag): the tagger's words with these tags are counted before, after and between leaves.
tally(verbs, v). tally(de, '的'). tally(de, '之'). tally(prepositions, p). tally(ands, c). tally(ands, '、').
tally(adverbs, d). tally(aspects, '了'). tally(aspects, '着'). tally(aspects, '过').
tally(marks, '('). tally(marks, ')'). tally(marks, '《'). tally(marks, '》'). tally(marks, '「'). tally(marks, '」').
tally(marks, '“'). tally(marks, '”').

% --- Evidence

% weighs(Table, Attributes): these attributes are weighed together, for the choices of this table.
% A word: whether it is one, and its category.
weighs(word, text). weighs(word, 'length listing'). weighs(word, 'tagger_fit jieba_fit listing').
weighs(word, 'cut_inside length listing'). weighs(word, 'cut_before cut_after').
weighs(word, 'cut_inside jieba_fit'). weighs(word, 'text tagger_fit'). weighs(word, 'text character_after').
weighs(word, 'text character_before'). weighs(word, 'last length listing'). weighs(word, 'first length listing').
weighs(word, 'first_tag tag tagger_fit length'). weighs(word, 'tag tagger_fit listing length').
weighs(word, category). weighs(word, 'category text'). weighs(word, 'category offer').
weighs(word, 'category offer length'). weighs(word, 'category classes usual').
weighs(word, 'category classes length'). weighs(word, 'category tag tag_chance').
weighs(word, 'category tag second_tag'). weighs(word, 'category first_tag tag').
weighs(word, 'category tag tagger_fit'). weighs(word, 'category tag offer'). weighs(word, 'category tag usual').
weighs(word, 'category text tag'). weighs(word, 'category last length'). weighs(word, 'category first length').
weighs(word, 'category kind'). weighs(word, 'category valence'). weighs(word, 'category sense').
weighs(word, 'category listing length'). weighs(word, 'category word_before').
weighs(word, 'category word_after'). weighs(word, 'category tag_before'). weighs(word, 'category tag_after').
weighs(word, 'category tag_before tag_after'). weighs(word, 'category tag_two_before tag_before').
weighs(word, 'category tag_after tag_two_after'). weighs(word, 'category text tag_before').
weighs(word, 'category text tag_after'). weighs(word, 'category text word_before').
weighs(word, 'category text word_after'). weighs(word, 'category text verbs_after').
weighs(word, 'category tag verbs_before verbs_after'). weighs(word, 'category tag tag_before').
weighs(word, 'category tag tag_after'). weighs(word, 'category classes tag_before').
weighs(word, 'category classes tag_after'). weighs(word, 'category character_before length').
weighs(word, 'category character_after length'). weighs(word, 'category tag de_after verbs_after').
% What the phrase of a word counts as: a verb with no object, a clause with no subject, the whole clause.
weighs(phrase, category). weighs(phrase, 'category text'). weighs(phrase, 'category tag').
weighs(phrase, 'category valence'). weighs(phrase, 'category kind'). weighs(phrase, 'category sense').
weighs(phrase, 'category last'). weighs(phrase, 'category tag_after'). weighs(phrase, 'category tag_before').
weighs(phrase, 'category word_before'). weighs(phrase, 'category word_after').
weighs(phrase, 'category closing opening'). weighs(phrase, 'category verbs_before verbs_after').
weighs(phrase, 'category de_after verbs_after'). weighs(phrase, 'category first_word').
weighs(phrase, 'category last_word').
% The relation of two words.
weighs(link, 'side head_category dependent_category').
weighs(link, 'side head_category dependent_category distance'). weighs(link, 'side head_text').
weighs(link, 'side dependent_text'). weighs(link, 'side head_text dependent_category').
weighs(link, 'side head_category dependent_text'). weighs(link, 'side head_text dependent_text').
weighs(link, 'side head_text distance'). weighs(link, 'side dependent_text distance').
weighs(link, 'side head_text dependent_tag'). weighs(link, 'side head_tag dependent_text').
weighs(link, 'side head_tag dependent_tag'). weighs(link, 'side head_tag dependent_tag distance').
weighs(link, 'side head_text dependent_sense'). weighs(link, 'side head_sense dependent_text').
weighs(link, 'side head_sense dependent_sense'). weighs(link, 'side head_text dependent_last').
weighs(link, 'side head_last dependent_text'). weighs(link, 'side head_last dependent_category').
weighs(link, 'side head_category dependent_last'). weighs(link, 'side head_first dependent_category').
weighs(link, 'side head_category dependent_first'). weighs(link, 'side head_last dependent_tag').
weighs(link, 'side head_tag dependent_last'). weighs(link, 'side head_kind dependent_category').
weighs(link, 'side head_category dependent_kind'). weighs(link, 'side head_kind dependent_kind').
weighs(link, 'side head_valence dependent_category'). weighs(link, 'side head_valence dependent_sense').
weighs(link, 'side head_category dependent_valence'). weighs(link, 'side head_category dependent_sense').
weighs(link, 'side head_sense dependent_category'). weighs(link, 'side head_classes dependent_classes distance').
weighs(link, 'side head_length dependent_length head_category dependent_category').
weighs(link, 'side head_category dependent_category alike'). weighs(link, 'side pair distance').
weighs(link, 'side pair head_category dependent_category'). weighs(link, 'side pair verbs_between').
weighs(link, 'side head_category dependent_category verbs_between').
weighs(link, 'side head_category dependent_category de_between verbs_between').
weighs(link, 'side head_category dependent_category prepositions_between').
weighs(link, 'side head_category dependent_category ands_between').
weighs(link, 'side head_category dependent_category marks_between').
weighs(link, 'side head_category dependent_category adverbs_between aspects_between').
weighs(link, 'side head_text verbs_between'). weighs(link, 'side dependent_text verbs_between').
weighs(link, 'side head_category dependent_category head_tag_before dependent_tag_before').
weighs(link, 'side head_category dependent_category head_tag_after dependent_tag_after').
weighs(link, 'side head_category dependent_category head_tag_before dependent_tag_after').
weighs(link, 'side head_category dependent_category head_tag_after dependent_tag_before').
weighs(link, 'side head_category head_word_before'). weighs(link, 'side head_category head_word_after').
weighs(link, 'side dependent_category dependent_word_before').
weighs(link, 'side dependent_category dependent_word_after'). weighs(link, 'side head_text dependent_tag_before').
weighs(link, 'side head_text dependent_tag_after'). weighs(link, 'side head_text head_word_after').
weighs(link, 'side dependent_text head_tag_before'). weighs(link, 'side dependent_text head_tag_after').
weighs(link, 'side head_category head_tag_before head_tag_after').
weighs(link, 'side dependent_category dependent_tag_before dependent_tag_after').
weighs(link, 'side head_category head_verbs_before head_verbs_after').
weighs(link, 'side dependent_category dependent_verbs_after dependent_de_after').
weighs(link, 'side head_category dependent_category head_closing').
weighs(link, 'side head_category head_aspects_after dependent_aspects_after dependent_category').
% Where two joined phrases start, meet and end.
weighs(start, word_before). weighs(start, word_after). weighs(start, 'tag_before tag_after').
weighs(start, 'tag_two_before tag_before'). weighs(start, 'tag_after tag_two_after').
weighs(start, 'word_before tag_after').
weighs(middle, word_before). weighs(middle, word_after). weighs(middle, 'tag_before tag_after').
weighs(middle, 'tag_two_before tag_before'). weighs(middle, 'tag_after tag_two_after').
weighs(middle, 'word_before tag_after'). weighs(middle, 'tag_before word_after').
weighs(middle, character_before). weighs(middle, character_after).
weighs(end, word_before). weighs(end, word_after). weighs(end, 'tag_before tag_after').
weighs(end, 'tag_two_before tag_before'). weighs(end, 'tag_after tag_two_after').
weighs(end, 'tag_before word_after').
% The rule of the grammar, by the length of the dependent.
weighs(join, size).
