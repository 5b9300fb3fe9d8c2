% Chinese function words that are words in Japanese too, or are left out. Model-labelled.

% --- With a noun
% suffix_japanese(Text, Japanese): a word that is added to a noun, a pronoun or a count: 学生们, 三点半.
suffix_japanese('们', 'たち'). suffix_japanese('等', 'など'). suffix_japanese('等等', 'など').
suffix_japanese('儿', ''). suffix_japanese('者', '者'). suffix_japanese('之类', 'など').
suffix_japanese('什么的', 'など'). suffix_japanese('自己', '自身'). suffix_japanese('俩', '二人').
suffix_japanese('本人', '本人'). suffix_japanese('似的', 'のよう'). suffix_japanese('一样', 'のよう').
suffix_japanese('半', '半'). suffix_japanese('多', '余り'). suffix_japanese('左右', 'ぐらい').
suffix_japanese('钟', ''). suffix_japanese('钱', '').

% plain_suffix(Text, Japanese): the end of a token that only adds its own meaning to the noun before it: 孩子们.
plain_suffix('们', 'たち'). plain_suffix('儿', ''). plain_suffix('子', ''). plain_suffix('里', 'の中').
plain_suffix('上', 'の上'). plain_suffix('下', 'の下'). plain_suffix('中', 'の中'). plain_suffix('前', 'の前').
plain_suffix('边', 'のそば'). plain_suffix('外', 'の外'). plain_suffix('人', '人'). plain_suffix('语', '語').

% conjunction_japanese(Text, Japanese): a conjunction between nouns: 书和报纸.
conjunction_japanese('和', 'と'). conjunction_japanese('与', 'と'). conjunction_japanese('跟', 'と').
conjunction_japanese('及', 'および'). conjunction_japanese('以及', 'および'). conjunction_japanese('或', 'か').
conjunction_japanese('或者', 'か'). conjunction_japanese('还是', 'か'). conjunction_japanese('、', '、').

% title_japanese(Text, Japanese): a form of address after a name: 王老师 is 王先生.
title_japanese('老师', '先生'). title_japanese('先生', 'さん'). title_japanese('小姐', 'さん').
title_japanese('女士', 'さん'). title_japanese('同学', 'さん'). title_japanese('君', '君').
title_japanese('教授', '教授'). title_japanese('医生', '先生'). title_japanese('大夫', '先生').
title_japanese('经理', '社長'). title_japanese('师傅', 'さん'). title_japanese('太太', '夫人').
title_japanese('夫人', '夫人').

% familiar_prefix(Text): before a surname it makes a familiar name, which takes さん: 小王.
familiar_prefix('小'). familiar_prefix('老').

% silent_position(Text): words of position that often only mark a noun as a place: 街上, 家里.
silent_position('里'). silent_position('上'). silent_position('中'). silent_position('内').

% roomy(Class, Text): after a noun of this class, Japanese leaves out this word of position: 教室里 is 教室.
roomy(place, '里'). roomy(place, '上'). roomy(place, '中'). roomy(organization, '里'). roomy(abstract, '上').
roomy(abstract, '中'). roomy(fixture, '上'). roomy(picture, '上'). roomy(document, '上'). roomy(state, '下').
roomy(body, '上'). roomy(abstract, '里'). roomy(machine, '上'). roomy(place, '内').

% speaker(Text): the pronouns that include the speaker, after which 吧 proposes: 我们去吧.
speaker('我'). speaker('我们'). speaker('咱们'). speaker('咱').

% --- In a count
% weighty_measure(Text): measure words of kind, time or occasion, which Japanese keeps after a pointer: 这种书.
weighty_measure('次'). weighty_measure('天'). weighty_measure('年'). weighty_measure('月').
weighty_measure('星期'). weighty_measure('类'). weighty_measure('种'). weighty_measure('回').

% counting_measure(Text): measure words that measure something out, so that 一 before them is no article: 一杯茶.
counting_measure('杯'). counting_measure('瓶'). counting_measure('碗'). counting_measure('斤').
counting_measure('公斤'). counting_measure('盒'). counting_measure('包'). counting_measure('次').
counting_measure('年'). counting_measure('天'). counting_measure('块'). counting_measure('双'). counting_measure('口').
counting_measure('点'). counting_measure('些').

% asking_number(Text, Japanese): a number that is asked for or left vague: 几本 is 何冊.
asking_number('好几', '数'). asking_number('几', '何'). asking_number('多少', '何').

% some_form(Text, Some, Any): a question word's Japanese where it means "some", and "any" under a negation.
some_form('什么', '何か', '何も'). some_form('谁', '誰か', '誰も'). some_form('哪儿', 'どこか', 'どこにも').
some_form('哪里', 'どこか', 'どこにも'). some_form('任何', '何か', '何の').

% --- Adverbs
% plain_adverb(Text, Japanese): the usual Japanese of a common adverb that has many senses: 已经 is もう.
plain_adverb('还', 'まだ'). plain_adverb('已经', 'もう'). plain_adverb('怎么', 'どう').
plain_adverb('为什么', 'なぜ'). plain_adverb('不太', 'あまり'). plain_adverb('多', 'もっと').
plain_adverb('快', '早く'). plain_adverb('好', 'とても'). plain_adverb('再', 'もう一度'). plain_adverb('又', 'また').
plain_adverb('只', 'ただ'). plain_adverb('也', ''). plain_adverb('很', 'とても'). plain_adverb('自己', '自分で').
plain_adverb('这么', 'こんなに'). plain_adverb('那么', 'そんなに'). plain_adverb('那', 'では').

% denied_adverb(Text, Japanese): its Japanese when the verb is negated: 不太忙 is あまり忙しくない.
denied_adverb('太', 'あまり'). denied_adverb('很', 'あまり'). denied_adverb('从来', '一度も').
denied_adverb('再', 'もう'). denied_adverb('完全', '全く'). denied_adverb('永远', '決して').
denied_adverb('已经', 'もう'). denied_adverb('一点', '少しも'). denied_adverb('怎么', 'どうして').

% --- Pronouns
% hearer(Text): the pronouns of the one spoken to.
% third_pronoun(Text): those of others.
hearer('你'). hearer('您'). hearer('你们').
third_pronoun('他'). third_pronoun('她'). third_pronoun('他们'). third_pronoun('她们').

% single_pronoun(Text): the pronouns of one person or thing, which 都 cannot cover: 我都忘了.
single_pronoun('我'). single_pronoun('你'). single_pronoun('您'). single_pronoun('他'). single_pronoun('她').
single_pronoun('它'). single_pronoun('这'). single_pronoun('那').

% totality_word(Text): words that say "all" or "many", after which 都 needs no Japanese: 大家都来了.
totality_word('每'). totality_word('所有'). totality_word('大家'). totality_word('一切'). totality_word('全部').
totality_word('很多'). totality_word('许多'). totality_word('任何'). totality_word('人人'). totality_word('每个').
totality_word('大多数'). totality_word('大部分'). totality_word('整个'). totality_word('全'). totality_word('两').
totality_word('俩'). totality_word('连'). totality_word('甚至'). totality_word('无论'). totality_word('不管').

% own_relative(Japanese): the humble words for relatives, which mean the speaker's own: 母.
own_relative('父'). own_relative('母'). own_relative('兄'). own_relative('姉'). own_relative('弟'). own_relative('妹').
own_relative('祖父'). own_relative('祖母'). own_relative('妻'). own_relative('夫'). own_relative('両親'). own_relative('息子').
own_relative('娘'). own_relative('おじ'). own_relative('おば').

% clause_particle(Text, Japanese): a preposition's Japanese after a verb phrase: 为了学习 is 勉強するために.
clause_particle('为', 'ために'). clause_particle('为了', 'ために'). clause_particle('因', 'ため').
clause_particle('因为', 'ため'). clause_particle('由于', 'ため'). clause_particle('通过', 'ことで').
clause_particle('除了', '以外に'). clause_particle('像', 'ように'). clause_particle('对', 'ことに').
clause_particle('随着', 'につれて'). clause_particle('趁', 'うちに'). clause_particle('直到', 'まで').
clause_particle('当', '時に'). clause_particle('比', 'より').

% idle_link(Text): conjunctions that inside one clause only lead on to its verb: 因病而死.
idle_link('而'). idle_link('则'). idle_link('并'). idle_link('且'). idle_link('以'). idle_link('来').

% any_pointer(Text): the words before a noun that mean "any" with 都 or 也: 什么话也没说.
any_pointer('什么'). any_pointer('哪'). any_pointer('任何'). any_pointer('什么样的').

% little_word(Text): "a little", which the parse may take for a noun.
little_word('点'). little_word('点儿').

% place_of_person(Text): after a person, it makes a place of them: 他那里.
place_of_person('那里'). place_of_person('那儿'). place_of_person('这里'). place_of_person('这儿').
