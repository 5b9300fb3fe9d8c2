% line 4: 一起 is said to come only before 都, and our row says that 都 comes only before 一起
% Pairs of adverbs from the second-year homework.
fixed_adverbs('也', '马上').
fixed_adverbs('一起', '都').
fixed_adverbs('都', '非常').
