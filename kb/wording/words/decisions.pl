% How rules/words/decisions.pl reads in English, Japanese and Chinese.

term(split, 'split', '離合', '离合').
term(merged, 'merged', '合成', '合并').
term(kept_apart, 'kept apart', '分離', '分开').
term(predicate, 'predicate', '述語', '谓语').
