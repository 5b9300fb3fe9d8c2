% line pattern.tsv:2: the id 待つ-2 is already our pattern for 等待, and is reused for 守候
% Patterns are in pattern.tsv.
