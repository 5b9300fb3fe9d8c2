% The word classes of rules/to_japanese/adverbs.pl. Model-labelled.

plain_adverb('都', 'みんな'). plain_adverb('还', 'まだ'). plain_adverb('已经', 'もう'). plain_adverb('怎么', 'どう').
plain_adverb('为什么', 'なぜ'). plain_adverb('不太', 'あまり'). plain_adverb('多', 'もっと').
plain_adverb('快', '早く'). plain_adverb('好', 'とても'). plain_adverb('再', 'また'). plain_adverb('又', 'また').
plain_adverb('只', 'ただ'). plain_adverb('也', ''). plain_adverb('很', 'とても'). plain_adverb('自己', '自分で').
plain_adverb('这么', 'こんなに'). plain_adverb('那么', 'そんなに'). plain_adverb('那', 'では').

denied_adverb('太', 'あまり'). denied_adverb('很', 'あまり'). denied_adverb('从来', '一度も').
denied_adverb('再', 'もう').
