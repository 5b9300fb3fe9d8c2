% The questions that can be asked, and the words that give them away.

% asks(Topic, Stage, Relation, Shape): the relation that settles a topic, and how the question's words fill it.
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

% cue(Text, Topic): the cue that ends last in the question, and then the longest, names its topic.
cue(merged, merged). cue(merge, merged). cue(merging, merged). cue(joined, merged). cue(join, merged).
cue(combined, merged). cue(combine, merged). cue(compound, merged). cue('one word', merged). cue(together, merged).
cue('合成', merged). cue('結合', merged). cue('複合語', merged). cue('一語', merged). cue('まとめ', merged).
cue('まとまら', merged). cue('くっつ', merged). cue('マージ', merged). cue('合并', merged). cue('复合词', merged).
cue('一个词', merged). cue('结合', merged). cue('连在一起', merged). cue('合在一起', merged).
cue('kept apart', kept_apart). cue(apart, kept_apart). cue(separate, kept_apart). cue(separated, kept_apart).
cue('切り離', kept_apart). cue('分け', kept_apart). cue('分かれ', kept_apart). cue('別々', kept_apart).
cue('分开', kept_apart).
cue('main predicate', main_predicate). cue('main verb', main_predicate). cue(head, main_predicate).
cue('主述語', main_predicate). cue('主な述語', main_predicate). cue('主動詞', main_predicate).
cue('主要谓语', main_predicate). cue('主要动词', main_predicate). cue('核心动词', main_predicate).
cue('the predicate', clause_predicate). cue('節の述語', clause_predicate). cue('分句的谓语', clause_predicate).
cue(predicate, predicate). cue('述語', predicate). cue('谓语', predicate).
cue(verb, verb). cue('動詞', verb). cue('动词', verb).
cue(noun, noun). cue('名詞', noun). cue('名词', noun).
cue(preposition, preposition). cue('介詞', preposition). cue('前置詞', preposition). cue('介词', preposition).
cue(adverb, adverb). cue('副詞', adverb). cue('副词', adverb).
cue(modal, modal). cue(auxiliary, modal). cue('助動詞', modal). cue('助动词', modal). cue('能愿动词', modal).
cue(complement, complement). cue('補語', complement). cue('补语', complement).
cue(ambiguous, ambiguous). cue(ambiguity, ambiguous). cue('曖昧', ambiguous). cue('あいまい', ambiguous).
cue('歧义', ambiguous).
cue(class, class). cue(tag, class). cue(tagged, class). cue('品詞', class). cue('词类', class). cue('词性', class).
cue(split, split). cue(liheci, split). cue(separable, split). cue(rejoined, split). cue('分離', split).
cue('離合詞', split). cue('分割', split). cue('拆开', split). cue('离合词', split). cue('分离', split).
cue('拆分', split).
cue('把', ba). cue(ba, ba). cue('把構文', ba). cue('把字句', ba).
cue(before, before). cue(precede, before). cue('in front of', before). cue('の前', before). cue('より前', before).
cue('前面', before). cue('之前', before). cue('前边', before).
cue(after, after). cue(follow, after). cue(behind, after). cue('の後', after). cue('より後', after). cue('后面', after).
cue('之后', after). cue('后边', after).
cue(order, order). cue('語順', order). cue('语序', order). cue(slot, position). cue(position, position).
cue(placed, position). cue('位置', position). cue(case, case). cue('意味格', case). cue('语义格', case).
cue(negated, negation). cue(negation, negation). cue('否定', negation). cue(aspect, aspect). cue('アスペクト', aspect).
cue(translated, translated). cue(translate, translated). cue(rendered, translated). cue(become, translated).
cue(chosen, translated). cue(pattern, translated). cue('訳さ', translated). cue('訳す', translated).
cue('と訳', translated). cue('になる', translated). cue('译成', translated). cue('译作', translated).
cue('译为', translated). cue('翻译成', translated). cue('measure word', measure_word). cue('量詞', measure_word).
cue('量词', measure_word).
% These name the topic only where no other cue does.
last_cue(used, used). last_cue(use, used). last_cue(added, used). last_cue(there, used). last_cue(needed, used).
last_cue('使', used). last_cue('付', used). last_cue('用', used). last_cue('加', used). last_cue('有', used).
cue(rejected, rejected). cue('棄却', rejected). cue('排除', rejected).
cue(masked, masked). cue('マスク', masked). cue('屏蔽', masked). cue(linked, copula). cue(link, copula).
cue(copula, copula). cue('是字句', copula). cue('是の文', copula).
cue(reading, reading). cue(tree, reading). cue(parse, reading). cue(attached, reading). cue(attach, reading).
cue(depend, reading). cue(modify, reading). cue('読み', reading). cue('係', reading). cue('解釈', reading).
cue('理解', reading). cue('修饰', reading). cue('依附', reading).
cue(fault, fault). cue(wrong, fault). cue(faulty, fault). cue(mistake, fault). cue('誤り', fault). cue('間違', fault).
cue('错误', fault). cue('病句', fault).
cue(particle, particle). cue('助詞', particle). cue('助词', particle). cue(ending, ending). cue('語尾', ending).
cue('活用', ending). cue('词尾', ending).
cue(doubtful, doubtful). cue('不確か', doubtful). cue('存疑', doubtful).
cue(cut, cut). cue('切られ', cut). cue('切れ', cut). cue('切分', cut).
cue(rule, rule). cue(fire, rule). cue(fired, rule). cue(apply, rule). cue(applied, rule). cue('規則', rule).
cue('ルール', rule). cue('適用', rule). cue('规则', rule). cue('适用', rule). cue('触发', rule).

% also_topic(Topic, Other): where the words do not fit the topic, the same cue may mean the other.
also_topic(kept_apart, split).

% opener(Text, Language): "why".
opener(why, en). opener('how come', en). opener(explain, en). opener('なぜ', ja). opener('何故', ja).
opener('どうして', ja). opener('なんで', ja). opener('为什么', zh). opener('为甚么', zh). opener('为何', zh).
opener('为啥', zh). opener('怎么', zh).

denial(not). denial(no). denial(never). denial(cannot). denial('n\'t'). denial('n’t'). denial('ない').
denial('なかっ'). denial('ません'). denial('なく'). denial('没'). denial('不'). denial('未').

% Words of a question that say nothing of its subject.
filler(was). filler(were). filler('is'). filler(are). filler(did). filler(does). filler(do). filler(has).
filler(have). filler(had). filler(been). filler(be). filler(being). filler(get). filler(got). filler(the). filler(a).
filler(an). filler('as'). filler(to). filler(of). filler(in). filler(on). filler(at). filler(it). filler(this).
filler(that). filler(here). filler(word). filler(words). filler(and). filler(with). filler(into). filler(from).
filler(for). filler(used). filler(treated). filler(wasn). filler(weren). filler(isn). filler(aren). filler(didn).
filler(doesn). filler(can). filler(t). filler(s). filler(sentence). filler(take). filler(takes). filler(come).
filler(comes). filler(put). filler(stand). filler(go). filler(goes).
filler('没有'). filler('没'). filler('不能'). filler('不是'). filler('不会'). filler('不算'). filler('不被').
filler('不'). filler('未'). filler('是'). filler('被'). filler('会'). filler('能'). filler('要'). filler('算').
filler('有'). filler('作为'). filler('当作'). filler('成为'). filler('成'). filler('了'). filler('呢'). filler('吗').
filler('啊'). filler('的'). filler('这里'). filler('在这里'). filler('这个词'). filler('一个').
connector('和'). connector('与'). connector('跟'). connector('同'). connector('在').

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

message('question-examples',
    'why was 翻译文献 not merged? · why is 翻译 a verb? · why is 叫 the main predicate? · why did rule IV not fire? · why 1',
    'なぜ翻訳文献は合成されなかったのですか · なぜ翻訳は動詞ですか · なぜ規則IVは適用されないのですか · why 1',
    '为什么翻译文献没有合并？ · 为什么翻译是动词？ · 为什么规则IV不适用？ · why 1').
