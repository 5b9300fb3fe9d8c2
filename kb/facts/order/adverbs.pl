% Where adverbs stand inside slot 4, and the adverbs of totality, negation and aspect. Model-labelled.

% kind_rank(Kind, Rank): adverbs go by the kind that adverb_sense gives them. The wider their scope, the earlier.
kind_rank(connective, 406). kind_rank(mood, 406). kind_rank(scope, 408). kind_rank(time, 410).
kind_rank(frequency, 411). kind_rank(manner, 420). kind_rank(degree, 470).

% adverb_rank(Text, Rank): adverbs with a place of their own, whatever their kind: 也 before 都, 一起 after 跟他.
adverb_rank('别', 414). adverb_rank('不要', 414). adverb_rank('不用', 414). adverb_rank('千万', 406).
adverb_rank('从来', 406). adverb_rank('根本', 406). adverb_rank('也', 407). adverb_rank('都', 408).
adverb_rank('全', 408). adverb_rank('全都', 408). adverb_rank('还', 409). adverb_rank('只', 409).
adverb_rank('就', 412). adverb_rank('才', 412). adverb_rank('在', 417). adverb_rank('正在', 417).
adverb_rank('再', 419). adverb_rank('一起', 442). adverb_rank('一块儿', 442). adverb_rank('先', 419).
adverb_rank('马上', 411). adverb_rank('多', 480). adverb_rank('快', 480). adverb_rank('快点儿', 480).
adverb_rank('早', 480). adverb_rank('早点儿', 480). adverb_rank('晚', 480). adverb_rank('慢', 480).
adverb_rank('少', 480). adverb_rank('好好', 480). adverb_rank('好好儿', 480). adverb_rank('慢慢', 480).
adverb_rank('互相', 480). adverb_rank('怎么', 419). adverb_rank('为什么', 406). adverb_rank('一边', 417).
adverb_rank('一个人', 413). adverb_rank('自己', 419). adverb_rank('很', 470). adverb_rank('太', 470).
adverb_rank('真', 470). adverb_rank('最', 470). adverb_rank('更', 470). adverb_rank('有点儿', 470).
adverb_rank('非常', 470). adverb_rank('不太', 470).

% total_adverb(Text): adverbs that say "all of it", which is condition 3 for 把: 把饺子都吃了.
total_adverb('都'). total_adverb('全'). total_adverb('全都'). total_adverb('全部'). total_adverb('统统').

% negation_kind(Text, Kind): the words that only deny, and whether each counts as 不 or as 没.
negation_kind('不', '不'). negation_kind('没', '没'). negation_kind('没有', '没').

% frame_aspect_word(Text): the aspect markers that a frame may ask for.
frame_aspect_word('了'). frame_aspect_word('过'). frame_aspect_word('着'). frame_aspect_word('在').
frame_aspect_word('正在').

% progressive_word(Text): the markers of an action under way, which stand before the verb: 正在吃饭.
progressive_word('在'). progressive_word('正在').

% ungraded_modal(Text): a degree follows such a modal, and grades the verb: 不要太担心.
ungraded_modal('不要'). ungraded_modal('不用'). ungraded_modal('必须'). ungraded_modal('开始'). ungraded_modal('打算').
