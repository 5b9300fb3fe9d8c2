% Explain: the reasons that an answer gives. These rules decide nothing about a sentence: each reads what the other
% stages concluded, and picks the words that tell it. docs/questions.md describes them.

% --- Given
builds_on(explain, words).        % the classes, compounds and predicates, each with its rule
builds_on(explain, liheci).       % the split verbs, and the splits that were refused
builds_on(explain, parsing).      % the best tree, and what its links say
builds_on(explain, order).        % the semantic cases, the place of each phrase, and 把
builds_on(explain, review).       % the faults, and the clauses that were not judged
builds_on(explain, to_chinese).   % the Chinese of each Japanese word, the words that were added, the patterns that lost
builds_on(explain, to_japanese).  % the Japanese of each Chinese word, with its particle, ending and counter
:- dynamic decided/4, two_parts/3.
input(decided).    % decided(Word, Kind, Option, Rule): the choices that were told
input(two_parts).  % two_parts(Word, Front, Back): each way to cut a word that was decided
% The tables under facts/explain/.
:- dynamic word_use/5, measure_use/5, counter_use/4, english_gloss/3, verb_sense/4.

% --- Concludes
% choice(Word, Kind, Option, Rule): a decision. Of the clauses that fit it, the first gives its reason.
% against(Word, Kind, Rival, Verdict, Rule): why a rival lost. The rival `none` is leaving the word out.
%   Verdict is no, poor, differs (in meaning), yes or open.
% remark(Word, Kind, Rule): a further reason.
% doubt(Word, Kind, Rule): why the decision is unsure.
% other_word(Word, Kind, Text): another word by which a question may name the decision.
stage(explain, choice).          % each decision, with its reason
stage(explain, against).         % why its rivals lost
stage(explain, remark).          % further reasons for it
stage(explain, doubt).           % why it is unsure
stage(explain, other_word).      % other words that name it
stage(explain, in_order).        % why one phrase stands before another
stage(explain, hangs_on).        % the phrase that each word belongs to
stage(explain, wrote).           % the decision behind each piece of a built Chinese sentence
stage(explain, wrote_japanese).  % the decision behind each piece of the Japanese
stage(explain, covered).         % the tokens that a decision is about
stage(explain, leads_object).    % the noun of a preposition that has joined its verb
stage(analysis, lost).           % the options that lost, for the list of decisions
% For other stages, and for users' rules.
offers(choice). offers(guesswork).

% --- Promises
% Nothing is proved of this stage. Its rules are held to their examples.

% --- Files
% Beside the source and the example of a reason, a file may state these. shows/2 is described in terms.pl.
% unlisted_reason(Rule): the reason says that nothing happened, so it is told only when asked for.
% asked_in_example(Rule, Word): the rival that a question must name for the rule to fire on its example.
:- discontiguous against/5, asked_in_example/2, choice/4, doubt/3, guesswork/1, in_order/3, other_word/3, remark/3,
    shows/2, unlisted_reason/1, wrote/5, wrote_japanese/5.
read_by_python(phrasing). read_by_python(background). read_by_python(cue). read_by_python(opener).
read_by_python(denial). read_by_python(filler). read_by_python(connector). read_by_python(also_topic).
read_by_python(supposing). read_by_python(last_cue). read_by_python(opening). read_by_python(guesswork).
read_by_python(explains). read_by_python(also_explains). read_by_python(borrows). read_by_python(several).
read_by_python(adds_its_option). read_by_python(unlisted_kind). read_by_python(unlisted_reason).
read_by_python(listed_if_reported). read_by_python(known_by). read_by_python(other_outcome).
read_by_python(volunteered). read_by_python(proved_by). read_by_python(proved_twice). read_by_python(named_by_phrase).
read_by_python(stand_in). read_by_python(can_flip). read_by_python(supposed_class). read_by_python(flipped_by).
read_by_python(shows). read_by_python(rests_on). read_by_python(by_weights). read_by_python(asked_in_example).
as_typed(phrasing, 0). as_typed(word_use, 4). as_typed(measure_use, 4). as_typed(counter_use, 0).
as_typed(english_gloss, 2). as_typed(verb_sense, 2).
:- include('../../facts/explain/columns.pl').
:- include('../../facts/explain/jobs.pl').
:- include('../../facts/explain/question_names.pl').
:- include('../../facts/explain/rivals.pl').
:- include('../../facts/explain/suppositions.pl').
:- include('../../facts/explain/word_classes.pl').
:- include('choices.pl').
:- include('compounds.pl').
:- include('liheci.pl').
:- include('predicates.pl').
:- include('classes.pl').
:- include('roles.pl').
:- include('positions.pl').
:- include('ba.pl').
:- include('markers.pl').
:- include('function_words.pl').
:- include('counting.pl').
:- include('senses.pl').
:- include('built_words.pl').
:- include('output_words.pl').
:- include('japanese_words.pl').
:- include('japanese_grammar.pl').
:- include('constructions.pl').
:- include('faults.pl').
:- include('doubts.pl').
:- include('terms.pl').
:- include('../../wording/explain/answers.pl').
:- include('../../wording/explain/ba.pl').
:- include('../../wording/explain/built_words.pl').
:- include('../../wording/explain/choices.pl').
:- include('../../wording/explain/classes.pl').
:- include('../../wording/explain/compounds.pl').
:- include('../../wording/explain/constructions.pl').
:- include('../../wording/explain/counting.pl').
:- include('../../wording/explain/doubts.pl').
:- include('../../wording/explain/faults.pl').
:- include('../../wording/explain/function_words.pl').
:- include('../../wording/explain/japanese_grammar.pl').
:- include('../../wording/explain/japanese_words.pl').
:- include('../../wording/explain/liheci.pl').
:- include('../../wording/explain/markers.pl').
:- include('../../wording/explain/output_words.pl').
:- include('../../wording/explain/positions.pl').
:- include('../../wording/explain/predicates.pl').
:- include('../../wording/explain/questions.pl').
:- include('../../wording/explain/replies.pl').
:- include('../../wording/explain/roles.pl').
:- include('../../wording/explain/senses.pl').
