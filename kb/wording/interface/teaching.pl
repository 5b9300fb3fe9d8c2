% The ways to put a correction to :teach, in English, Japanese and Chinese.

read_by_python(teaching_phrase). read_by_python(teaching_aside).
as_typed(teaching_phrase, 0). as_typed(teaching_aside, 0).

% teaching_phrase(Kind, Phrase): {word} is a word of the text, {class} the name of a word class and {japanese} a
% translation. (a|b) is a choice, and (a|) may be left out. Spaces, case and character forms do not matter.

% The word has this class here.
teaching_phrase(tag, '{word} (is|should be) (used as|tagged as|) {class}').
teaching_phrase(tag, '(treat|tag) {word} as {class}').
teaching_phrase(tag, '{word}(は|が|の品詞は){class}').
teaching_phrase(tag, '{word}を{class}(に|と)(する|して)').
teaching_phrase(tag, '{word}(的词性|的词类|)(是|应该是|应是|应为|用作)(一个|个|){class}').
teaching_phrase(tag, '把{word}(当作|看作|标为|改成){class}').

% A denial does not say what to store, so it is answered with a request for the class.
teaching_phrase(not_tag, '{word} (is not|isn\'t|should not be) {class}').
teaching_phrase(not_tag, '{word}は{class}(ではない|ではありません|じゃない|でない)').
teaching_phrase(not_tag, '{word}(不是|不应该是)(一个|个|){class}').

% The words are one.
teaching_phrase(merge, '{word} (is|should be) (one word|a single word|a word|a compound|a compound noun|merged)').
teaching_phrase(merge, '{word} and {word} (are|form|should be) (one word|a single word|a compound|merged|joined)').
teaching_phrase(merge, '{word} (should not|shouldn\'t) be (split|cut|separated)').
teaching_phrase(merge, '{word} and {word} belong together').
teaching_phrase(merge, '(merge|join) {word} (and|with) {word}').
teaching_phrase(merge, '{word}(は|で)(一語|1語|一単語|一つの語|一つの単語|ひとつの単語|複合語|複合名詞)').
teaching_phrase(merge, '{word}と{word}(は|で)(一語|1語|一つの語|一つの単語|複合語|複合名詞)').
teaching_phrase(merge, '{word}(は|を)(合成|結合|一語に)(する|して|すべき)').
teaching_phrase(merge, '{word}と{word}(は|を)(合成|結合|一語に)(する|して|すべき)').
teaching_phrase(merge, '{word}は(分けない|切らない)').
teaching_phrase(merge, '{word}(是|应该是)(一个词|一个单词|复合词|一个复合词|复合名词)').
teaching_phrase(merge, '{word}(和|与|跟){word}(是一个词|应该是一个词|应该合并|应合并|要合并)').
teaching_phrase(merge, '{word}(应该合并|应合并|要合并|不应该分开|不要分开|不能分开)').
teaching_phrase(merge, '合并{word}(和|与){word}').
teaching_phrase(merge, '合并{word}').

% The words stay apart.
teaching_phrase(apart, '{word} and {word} (are|should be) (two words|separate words|separate|apart|kept apart)').
teaching_phrase(apart, '{word} and {word} (should not be|shouldn\'t be|must not be|are not) (merged|joined|one word)').
teaching_phrase(apart, '{word} (is|are|should be) (two words|two separate words|kept apart)').
teaching_phrase(apart, '{word} (should not be|shouldn\'t be|is not|isn\'t) (merged|joined|one word|a compound)').
teaching_phrase(apart, '(do not|don\'t) (merge|join) {word} (and|with) {word}').
teaching_phrase(apart, '(do not|don\'t) (merge|join) {word}').
teaching_phrase(apart, 'keep {word} and {word} apart').
teaching_phrase(apart, '{word}と{word}は(二語|2語|二つの語|二つの単語|別々の語|別々の単語|別の語|別の単語|別々)').
teaching_phrase(apart, '{word}と{word}(は|を)(合成しない|合成しないで|結合しない|分ける|分けて|切り離す)').
teaching_phrase(apart, '{word}は(二語|2語|二つの語|二つの単語)').
teaching_phrase(apart, '{word}は(一語|複合語)(ではない|ではありません|じゃない)').
teaching_phrase(apart, '{word}(は|を)(合成しない|合成しないで|結合しない|分ける|分けて)').
teaching_phrase(apart, '{word}(和|与|跟){word}(是两个词|不是一个词|应该分开|要分开)').
teaching_phrase(apart, '{word}(和|与|跟){word}(不应该|不应|不该|不要|不能)合并').
teaching_phrase(apart, '{word}(是两个词|不是一个词|不是复合词|应该分开|要分开)').
teaching_phrase(apart, '{word}(不应该|不应|不该|不要|不能)合并').
teaching_phrase(apart, '不要合并{word}(和|与){word}').
teaching_phrase(apart, '不要合并{word}').

% The word is a liheci, and split here.
teaching_phrase(liheci, '{word} is (a separable verb|a separable word|separable|a liheci)').
teaching_phrase(liheci, '{word} is (a separable verb|a liheci)(,|) (meaning|that means|and means) {japanese}').
teaching_phrase(liheci, '{word}は(離合詞|離合動詞)').
teaching_phrase(liheci, '{word}は(離合詞|離合動詞)で(、|)(意味|訳|日本語)は{japanese}').
teaching_phrase(liheci, '{word}是(一个|个|)(离合词|离合动词)').
teaching_phrase(liheci, '{word}是(一个|个|)(离合词|离合动词)(，|)(意思是|日语是|译为){japanese}').

% The word is a verb, with this Japanese.
teaching_phrase(verb, '{word} is a verb(,|) (meaning|that means|which means|and means) {japanese}').
teaching_phrase(verb, '(the verb|) {word} means {japanese}').
teaching_phrase(verb, '{word}は動詞で(、|)(意味|訳|日本語)は{japanese}').
teaching_phrase(verb, '{word}は{japanese}という意味の動詞').
teaching_phrase(verb, '{word}是(一个|个|)动词(，|)(意思是|日语是|译为){japanese}').

% teaching_aside(Text): what may stand anywhere in a correction and adds nothing to it.
teaching_aside(here). teaching_aside('in this sentence'). teaching_aside(please).
teaching_aside('です'). teaching_aside('だ'). teaching_aside('である'). teaching_aside('ください').
teaching_aside('ここでは'). teaching_aside('この文では'). teaching_aside('ここの').
teaching_aside('在这里'). teaching_aside('这里的'). teaching_aside('这里'). teaching_aside('在这句话里').
teaching_aside('请').

% translation_phrase(Phrase): {word} is a word or a phrase of a translated text, and {target} its right translation.
read_by_python(translation_phrase). as_typed(translation_phrase, 0).
translation_phrase('{word} (means|should be|should be translated as|is translated as|translates as) {target}').
translation_phrase('(translate|render) {word} (as|by|with) {target}').
translation_phrase('{word}(→|->|=>|=){target}').
translation_phrase('{word}(は|を){target}と(訳す|訳して|訳すべき|訳します)').
translation_phrase('{word}の(訳|訳語|意味)は{target}').
translation_phrase('(把|){word}(应|应该|要|)(译为|译成|翻译成|翻译为){target}').
translation_phrase('{word}的(意思|译文|译词)是{target}').
