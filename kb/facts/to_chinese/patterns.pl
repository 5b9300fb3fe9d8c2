% The word classes of rules/to_chinese/patterns.pl. Model-labelled.

toward_particle('に'). toward_particle('へ').

going_verb('行く'). going_verb('来る'). going_verb('帰る'). going_verb('出かける'). going_verb('戻る').

core_particle('が'). core_particle('を'). core_particle('は').

governed_particle('が'). governed_particle('を'). governed_particle('に'). governed_particle('と').
governed_particle('へ'). governed_particle('は').

judging('上手だ', '好'). judging('うまい', '好'). judging('下手だ', '不好'). judging('速い', '快').
judging('早い', '早'). judging('遅い', '慢'). judging('流暢だ', '流利').

place_pronoun('どこ'). place_pronoun('ここ'). place_pronoun('そこ'). place_pronoun('あそこ'). place_pronoun('あちら').
place_pronoun('そちら').

clock_counter('時'). clock_counter('時半'). clock_counter('分').

verbless_word('いくら'). verbless_word('どう'). verbless_word('いかが'). verbless_word('何曜日').
verbless_word('どのくらい'). verbless_word('どれくらい').
