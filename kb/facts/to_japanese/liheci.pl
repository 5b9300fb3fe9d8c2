% The word classes of rules/to_japanese/liheci.pl. Model-labelled.

marker_gives('了', self, past). marker_gives('没', self, past). marker_gives('起', '', begin).
marker_gives('起', '了', begin). marker_gives('完', '过', experience). marker_gives('错', '', wrongly).
marker_gives('错', '了', wrongly). marker_gives('饱', '', fully). marker_gives('饱', '了', fully).
marker_gives('够', '', fully). marker_gives('够', '了', fully). marker_gives('不', '好', well).
marker_gives('得', '好', well). marker_gives('不', '完', complete). marker_gives('得', '完', complete).
marker_gives('不', '饱', fully).

feature_adverb(properly, 'きちんと'). feature_adverb(briefly, 'ちょっと'). feature_adverb(wrongly, '間違えて').
feature_adverb(fully, '十分に'). feature_adverb(well, 'よく').

fixed_attributive('大きい', '大きな'). fixed_attributive('小さい', '小さな').
