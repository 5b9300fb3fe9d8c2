% Questions that a proof alone answers. Most others go to a decision: see rules/explain/choices.pl.

% asks(Topic, Run, Relation, Shape): the relation that settles a topic, and how the question's words fill it.
%   gaps      each gap inside or between the words      apart   the same, asked the other way round
%   text      the word itself, wherever its parts are
%   sentence  no word at all                            two     two words, in the order asked
%   translation  a word, and perhaps what it became     output  a word of the result
%   verb      each verb, unless the question names one
%   rival     the best tree against another
%   word      one token                                 cut     a token as the tokeniser gave it
asks(merged, analysis, joined, gaps).
asks(kept_apart, analysis, joined, apart).
asks(main_predicate, analysis, main_predicate, word).
asks(clause_predicate, analysis, clause_predicate, word).
asks(predicate, analysis, predicate, word).
asks(verb, analysis, verb_here, word).
asks(noun, analysis, noun_here, word).
asks(preposition, analysis, any_preposition, word).
asks(modal, analysis, modal, word).
asks(complement, analysis, complement, word).
asks(ambiguous, analysis, ambiguous, word).
asks(adverb, analysis, adverb, word).
asks(noun_sign, analysis, noun_sign, word).
asks(class, analysis, tag, word).
asks(whole, analysis, whole_token, word).
asks(split, analysis, split, text).
asks(split, analysis, split_at, word).
asks(split_at, analysis, split_at, word).
asks(doubtful, analysis, doubtful, word).
asks(japanese_verb, liheci_japanese, inflected, word).
asks(cut, cuts, cut, word).
asks(masked, analysis, masked, word).
asks(copula, analysis, best_copula, word).
asks(copula, analysis, copula_choice, word).
asks(copula, analysis, copula_choice, sentence).
asks(reading, parse, affinity, rival).
asks(ba, order, ba, verb).
asks(ba_at, order, ba, word).
asks(before, order, precedes, two).
asks(after, order, follows, two).
asks(order, order, order_of, word).
asks(order, order, order_of, verb).
asks(position, order, position_in, word).
asks(rejected, order, passed_over, output).
asks(case, order, has_role, word).
asks(wrapped, order, wraps, word).
asks(split, order, wraps, word).
asks(negation, order, negated_by, word).
asks(negation, order, negated_by, verb).
asks(translated, order, chinese_of, translation).
asks(aspect, order, aspect_for, word).
asks(aspect, order, aspect_for, verb).
asks(position_word, order, position_word, word).
asks(omitted, order, omitted, word).
asks(measure_word, order, measure_for, word).
asks(used, order, zh_word, output).
asks(fault, review, fault, word).
asks(fault, review, any_fault, sentence).
asks(translated, to_japanese, japanese_word, translation).
asks(particle, to_japanese, particle_for, translation).
asks(ending, to_japanese, verb_ending_of, word).
asks(ending, to_japanese, verb_ending_of, sentence).
asks(used, to_japanese, ja_word, output).

% The words of our questions are in phrasing.tsv. A folder may add its own with these facts too.
:- dynamic phrasing/5.
:- dynamic cue/2.         % cue(Text, Topic): a topic of asks/4, or a meaning of phrasing.tsv
:- dynamic last_cue/2.    % last_cue(Text, Topic): the same
:- dynamic opener/2.      % opener(Text, Language): "why"
:- dynamic denial/1.      % denial(Text): "not"
:- dynamic filler/1.      % filler(Text): a word that says nothing of the subject
:- dynamic connector/1.   % connector(Text): "and"
:- dynamic also_topic/2.  % also_topic(Topic, Other): where the words do not fit the topic, the cue may mean the other

% supposing(Text, Part): the words of "what if X were Y" and "what if rule R were off".
supposing('what if', if). supposing(suppose, if). supposing('もし', if). supposing('仮に', if). supposing('如果', if).
supposing('假如', if). supposing('要是', if).
supposing('replaced by', were). supposing('replaced with', were). supposing(were, were). supposing(was, were).
supposing('is', were). supposing(became, were). supposing('が', were). supposing('を', were). supposing('换成', were).
supposing('改成', were). supposing('是', were).
supposing(off, off). supposing(disabled, off). supposing(removed, off). supposing('無効', off).
supposing('なかったら', off). supposing('なければ', off). supposing('オフ', off). supposing('关闭', off).
supposing('关掉', off). supposing('没有', off). supposing('去掉', off).
supposing('だったら', end). supposing('であれば', end). supposing('なら', end). supposing('にしたら', end).
supposing('に変えたら', end). supposing('どうなる', end). supposing('ですか', end). supposing('ますか', end).
supposing('的话', end). supposing('会怎么样', end). supposing('会怎样', end). supposing('怎么样', end).
supposing('呢', end).
