% The word classes of rules/explain/counting.pl. Model-labelled.

% container_measure(Measure): it measures out many things, whatever their own measure word.
container_measure('杯'). container_measure('瓶'). container_measure('碗'). container_measure('盘').
container_measure('盒'). container_measure('包'). container_measure('袋'). container_measure('箱').
container_measure('些'). container_measure('种'). container_measure('位'). container_measure('名').
container_measure('份'). container_measure('套'). container_measure('群'). container_measure('批').
container_measure('双'). container_measure('对').
