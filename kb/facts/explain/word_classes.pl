% The Chinese words that call for a reason of their own. Model-labelled.

% container_measure(Measure): it measures out many things, whatever their own measure word: 一杯水, 一些书.
container_measure('杯'). container_measure('瓶'). container_measure('碗'). container_measure('盘').
container_measure('盒'). container_measure('包'). container_measure('袋'). container_measure('箱').
container_measure('些'). container_measure('种'). container_measure('位'). container_measure('名').
container_measure('份'). container_measure('套'). container_measure('群'). container_measure('批').
container_measure('双'). container_measure('对').

% sweeping_adverb(Text): adverbs that take in every case after 连 or a question word: 连饭都没吃, 什么也不说.
sweeping_adverb('都'). sweeping_adverb('也').

% imminent_word(Text): adverbs that, with 了, say that something is about to happen: 快要下雨了.
imminent_word('快要'). imminent_word('就要'). imminent_word('快'). imminent_word('要').

% appearing_verb(Verb): a person after it is the one who comes or goes: 来了几位客人.
appearing_verb('来'). appearing_verb('走'). appearing_verb('死'). appearing_verb('出现'). appearing_verb('走来').
appearing_verb('进来'). appearing_verb('出来').
