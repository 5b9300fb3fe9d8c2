% The sentences that carry each row of the lexicon through its pipeline, in `zhja check`. They decide nothing.

% carrier_text(Run, Kind, Text): a sentence for a word of this kind, which stands at {word}. They are tried in this order.
% Japanese. {phrases} holds a noun and its particle for each slot of a pattern.
carrier_text(to_chinese, noun, '{word}を見る。'). carrier_text(to_chinese, noun, 'これは{word}です。').
carrier_text(to_chinese, noun, '彼の{word}がある。'). carrier_text(to_chinese, noun, '{word}。').
carrier_text(to_chinese, adverb, '彼は{word}行く。'). carrier_text(to_chinese, adverb, '{word}、彼は行く。').
carrier_text(to_chinese, adverb, '{word}本を読む。'). carrier_text(to_chinese, adverb, '{word}。').
carrier_text(to_chinese, predicate, '彼は{word}。'). carrier_text(to_chinese, predicate, 'それを{word}。').
carrier_text(to_chinese, predicate, '{word}。').
carrier_text(to_chinese, pattern, '{phrases}{word}。'). carrier_text(to_chinese, pattern, '{phrases}{word}と思う。').
% Chinese. The tagged ones come last, for a word that the tagger cuts or takes amiss in all the others.
carrier_text(to_japanese, noun, '这是{word}。'). carrier_text(to_japanese, noun, '我喜欢他的{word}。').
carrier_text(to_japanese, noun, '{word}很重要。'). carrier_text(to_japanese, noun, '{word}。').
carrier_text(to_japanese, noun, '这/r 是/v {word}/n'). carrier_text(to_japanese, adverb, '他{word}看书。').
carrier_text(to_japanese, adverb, '{word}，他看书。'). carrier_text(to_japanese, adverb, '他{word}高兴。').
carrier_text(to_japanese, adverb, '{word}。'). carrier_text(to_japanese, adverb, '他/r {word}/d 看/v 书/n').
carrier_text(to_japanese, predicate, '他{word}。'). carrier_text(to_japanese, predicate, '他很{word}。').
carrier_text(to_japanese, predicate, '他们想{word}这个。'). carrier_text(to_japanese, predicate, '他/r {word}/v').
carrier_text(to_japanese, transitive, '{agent}{word}{patient}。').
carrier_text(to_japanese, transitive, '{agent}不{word}这个{patient}。').
carrier_text(to_japanese, transitive, '{agent}/n {word}/v {patient}/n').
carrier_text(to_japanese, intransitive, '{agent}{word}。').
carrier_text(to_japanese, intransitive, '{agent}很{word}。').
carrier_text(to_japanese, intransitive, '{agent}不{word}了。').
carrier_text(to_japanese, intransitive, '{agent}/n {word}/v').
% A separable verb, whose parts are {first} and {second}: in each sense, and with a person or 上 inside it.
carrier_text(gloss, usual, '他/? {first}/? 了/? {second}/?').
carrier_text(gloss, usual, '他/? {first}/? 不/? {second}/?').
carrier_text(gloss, long, '他/? {first}/? 了/? 四/? 年/? {second}/?').
carrier_text(gloss, person, '他/? {first}/? 了/? 我/? 的/? {second}/?').
carrier_text(gloss, up, '他/? {first}/? 上/? {second}/? 了/?').

% carrier_list(Run, Kind, Item): many words of this kind are first tried in one sentence, each in such an item.
carrier_list(to_chinese, noun, '{word}、'). carrier_list(to_chinese, adverb, '{word}、').
carrier_list(to_chinese, predicate, '{word}、'). carrier_list(to_japanese, noun, '{word}，').
carrier_list(to_japanese, predicate, '他{word}，').

% carrier_frame(Property, Frame, Shows, Lacks): what the sentence for a verb with this property has, and has not.
carrier_frame(disposal, 'agent=他 verb={word} patient=东西 result=完', '把东西', '').
carrier_frame(no_disposal, 'agent=他 verb={word} patient=东西 result=完', '东西', '把东西').
carrier_frame(placing, 'agent=他 verb={word} place=墙上', '{word}在墙上', '').
carrier_frame(posture, 'agent=他 verb={word} place=墙上', '{word}在墙上', '').
carrier_frame(appearing, 'agent=他 verb={word} place=墙上', '{word}在墙上', '').
% For any other property, the verb need only come out.
carrier_frame(any, 'agent=他 verb={word}', '{word}', '').

% carrier_class(Case, Class): the classes of the nouns that fill a slot which takes any. `any` is for the other cases.
carrier_class(agent, person). carrier_class(agent, artifact). carrier_class(agent, idea).
carrier_class(companion, person). carrier_class(recipient, person).
carrier_class(place, facility). carrier_class(goal, facility). carrier_class(source, facility).
carrier_class(direction, facility). carrier_class(any, artifact). carrier_class(any, idea).
carrier_class(any, person).

% probe(Class, Before, After): a plain sentence for a word of this basic class that a user's clause tests. The classes
% ja_verb and ja_noun are for Japanese, and a word that no table lists counts as a noun.
probe(v, '他', '朋友。'). probe(v, '他', '了书。'). probe(v, '我不', '。'). probe(v, '他在学校', '。').
probe(n, '他看见了', '。'). probe(n, '三个', '来了。'). probe(n, '我的', '很好。').
probe(a, '他很', '。'). probe(a, '他有', '的书。'). probe(d, '他', '看书。'). probe(d, '学生们', '不来。').
probe(p, '他', '朋友说话。'). probe(p, '他', '学校看书。'). probe(r, '', '来了。'). probe(r, '我看见了', '。').
probe(q, '我买了三', '书。'). probe(t, '他', '去学校。'). probe(s, '他在', '看书。').
probe(ja_verb, '彼は友達に', '。'). probe(ja_verb, '彼は本を', '。'). probe(ja_verb, '私は学校で', '。').
probe(ja_noun, '彼は', 'を見た。'). probe(ja_noun, '', 'が三人来た。'). probe(ja_noun, '私は', 'に行く。').
