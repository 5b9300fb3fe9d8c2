% Parsing: the leaves and weights of the chart, the readings of 是, and what the best tree says.
% After Yang, Nishida and Doshita. Python only adds up the weights and takes the best tree.

% --- Given
builds_on(parsing, words).   % the tokens, their classes and compounds, and the predicates
builds_on(parsing, liheci).  % the split verbs, each of which becomes one leaf
:- dynamic run/3, finer/0, unguided/0, learned_pair/3, tree_leaf/3, attached/3, tree_root/1, in_pieces/1, translating/0.
input(run).           % run(From, To, Text): two to four tokens joined
input(finer).         % cut for the bilingual lexicon too
input(unguided).      % parse without the predicate-first stage
input(learned_pair).  % learned_pair(Left, Right, Count): head words that --learn has seen
input(tree_leaf).     % tree_leaf(Word, Last, Category): a leaf of the best tree
input(attached).      % attached(Word, Head, Relation): a link of the best tree
input(tree_root).     % tree_root(Word): the head of a clause, or of a piece of one
input(in_pieces).     % in_pieces(Word): a root whose clause has no single tree
input(translating).   % the whole sentence is being put into Japanese

% --- Concludes
stage(analysis, best_copula).  % what each 是 links
stage(parse, leaf).            % the words that a tree may have, with their categories and scores
stage(parse, combines).        % the neighbouring phrases that the grammar can join
stage(parse, affinity).        % what particular words add to the score of a link
% For other stages, and for users' rules.
offers(action_alone). offers(category). offers(closing_le). offers(counted_by). offers(dependent_text). offers(doubled).
offers(has_dependent). offers(joined_preposition). offers(lasts). offers(leaf_text). offers(living_thing).
offers(negation_of). offers(nominal_leaf). offers(noun_is). offers(oblique). offers(opening_relation).
offers(parsed_apart). offers(pivot_word). offers(potential_result). offers(question_leaf). offers(showing).
offers(split_span). offers(tree_verb). offers(written_aspect). offers(written_passive). offers(written_with_ba).
offers(wrongly_split).
% Inner steps that only an explanation may read.
offers_to(explain, last_text). offers_to(explain, modifying_rule). offers_to(explain, owned_class).

% --- Promises
% Nothing is proved of this stage. Its rules are held to their examples.

% --- Files
:- discontiguous affinity/4, leaf/4, masked/3, unfit/2, verb_kind/2, word_kind/2.
read_by_python(piece_cost).
:- include('../../facts/parsing/columns.pl').
:- include('../../facts/parsing/copula.pl').
:- include('../../facts/parsing/cuts.pl').
:- include('../../facts/parsing/grammar.pl').
:- include('../../facts/parsing/word_classes.pl').
:- include('masking.pl').
:- include('copula.pl').
:- include('split_verbs.pl').
:- include('leaves.pl').
:- include('runs.pl').
:- include('chart.pl').
:- include('cuts.pl').
:- include('tree.pl').
:- include('overrides.pl').
:- include('../../wording/parsing/copula.pl').
:- include('../../wording/parsing/cuts.pl').
:- include('../../wording/parsing/masking.pl').
