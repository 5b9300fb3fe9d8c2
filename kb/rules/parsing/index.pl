% Parsing: the leaves and weights of the chart, the readings of 是, and what the best tree says.
% After Yang, Nishida and Doshita. Python only adds up the weights and takes the best tree.

% --- Given
builds_on(parsing, words).   % the tokens, their classes and compounds, and the predicates
builds_on(parsing, liheci).  % the split verbs, each of which becomes one leaf
:- dynamic run/3, learned_pair/3, tree_leaf/3, attached/3, tree_root/1, in_pieces/1, translating/0.
:- dynamic rival_text/3, rival_shape/2, rival_doubling/3, rival_stem/2, weight/5.
input(rival_text).     % rival_text(Text, Length, Last): a text that may be a word, with its last character
input(rival_shape).  % rival_shape(Text, Shape): it is digits, latin or a mark
input(rival_doubling).  % rival_doubling(Text, Pattern, Base): it repeats a character, as 高高兴兴 is AABB of 高兴
input(rival_stem).     % rival_stem(Text, Stem): it is Stem with a suffix that adds no meaning, as 聊天儿 is 聊天
input(run).           % run(From, To, Text): two to five tokens of one clause, joined
input(learned_pair).  % learned_pair(Left, Right, Count): head words that --learn has seen
input(tree_leaf).     % tree_leaf(Word, Last, Category): a leaf of the best tree
input(attached).      % attached(Word, Head, Relation): a link of the best tree
input(tree_root).     % tree_root(Word): the head of a clause, or of a piece of one
input(in_pieces).     % in_pieces(Word): a root whose clause has no single tree
input(translating).   % the whole sentence is being put into Japanese

% --- Concludes
stage(analysis, best_copula).  % what each 是 links
stage(analysis, affinity).     % what the rules add to the weights of links
stage(analysis, universal_link).  % the tree of the whole sentence, as Universal Dependencies
stage(export, universal_class).   % the universal tag of each token
stage(offers, word_offer).     % the categories in which a text is a rival leaf
stage(offers, word_trait).     % what the weights know of it
stage(offers, word_partner).   % the texts that it goes with
stage(offers, settled_word).   % that the tagger adds no category to it
stage(offers, guessed_category). stage(offers, given_category).  % the categories that each tag stands for
% The tree, which becomes the last four inputs of the later stages.
stage(analysis, tree_word). stage(analysis, tree_link). stage(analysis, tree_top). stage(analysis, tree_piece).
stage(parse, tree_word). stage(parse, tree_link). stage(parse, tree_top). stage(parse, tree_piece).
% For other stages, and for users' rules.
offers(action_alone). offers(category). offers(closing_le). offers(counted_by). offers(dependent_text). offers(doubled).
offers(has_dependent). offers(joined_preposition). offers(lasts). offers(leaf_text). offers(living_thing).
offers(negation_of). offers(nominal_leaf). offers(noun_is). offers(oblique). offers(opening_relation).
offers(parsed_apart). offers(plain_run).
offers(pivot_word). offers(potential_result). offers(question_leaf). offers(showing).
offers(split_span). offers(tree_verb). offers(written_aspect). offers(written_passive). offers(written_with_ba).
offers(wrongly_split).
% What translation regroups.
offers_to(to_japanese, tree_word). offers_to(to_japanese, tree_link). offers_to(to_japanese, tree_top).
offers_to(to_japanese, tree_piece). offers_to(to_japanese, leaf_words). offers_to(to_japanese, nominal_category).
% Inner steps that only an explanation may read.
offers_to(explain, last_text). offers_to(explain, modifying_rule). offers_to(explain, owned_class).

% --- Promises
% Nothing is proved of this stage. Its rules are held to their examples.

% --- Files
:- discontiguous affinity/4, leaf/4, masked/3, word_offer/3.
read_by_python(piece_cost). read_by_python(point_weight). read_by_python(grammar). read_by_python(promote).
read_by_python(weight). read_by_python(weighs). read_by_python(word_source). read_by_python(whole_words).
read_by_python(unknown_category). read_by_python(word_beam).
read_by_python(partner_credit). read_by_python(sure_margin). read_by_python(trait_name).
read_by_python(tag_shown_as_word). read_by_python(tally). read_by_python(cut_weight). read_by_python(empty_suffix).
as_typed(weight, 0).
:- include('../../facts/parsing/columns.pl').
:- include('../../facts/parsing/copula.pl').
:- include('../../facts/parsing/cuts.pl').
:- include('../../facts/parsing/grammar.pl').
:- include('../../facts/parsing/word_classes.pl').
:- include('../../facts/parsing/evidence.pl').
:- include('../../facts/parsing/universal.pl').
:- include('offers.pl').
:- include('traits.pl').
:- include('masking.pl').
:- include('copula.pl').
:- include('split_verbs.pl').
:- include('leaves.pl').
:- include('runs.pl').
:- include('links.pl').
:- include('clause_links.pl').
:- include('universal.pl').
:- include('affinities.pl').
:- include('cuts.pl').
:- include('tree.pl').
:- include('overrides.pl').
:- include('../../wording/parsing/copula.pl').
:- include('../../wording/parsing/cuts.pl').
:- include('../../wording/parsing/evidence.pl').
:- include('../../wording/parsing/masking.pl').
:- include('../../wording/parsing/offers.pl').
