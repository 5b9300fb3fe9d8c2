% Japanese function words, and what they mean for a translation into Chinese. Model-labelled.

% expression(Feature, Text): what may follow a predicate. A text's last word is in dictionary form or as written.
expression(neutral, 'ます'). expression(neutral, 'です'). expression(neutral, 'だ'). expression(neutral, 'な').
expression(neutral, 'である'). expression(neutral, 'のだ'). expression(neutral, 'んだ').
expression(neutral, 'のです'). expression(neutral, 'んです'). expression(neutral, 'のである').
expression(neutral, 'よ'). expression(neutral, 'ね'). expression(neutral, 'わ'). expression(neutral, 'さ').
expression(neutral, 'ぞ'). expression(neutral, 'ぜ'). expression(neutral, 'かな'). expression(neutral, 'なあ').
expression(neutral, 'ねえ'). expression(neutral, 'なさる').
expression(neutral, 'のでした').
expression(neutral, 'い'). expression(neutral, 'っけ'). expression(neutral, 'かなあ').
expression(neutral, 'でござる'). expression(neutral, 'いたす'). expression(neutral, '致す').
expression(neutral, '申し上げる'). expression(neutral, 'ござる'). expression(neutral, 'なぁ').
expression(neutral, 'のよ'). expression(neutral, 'のね'). expression(neutral, 'のさ'). expression(neutral, 'わよ').
expression(neutral, 'いただく').
expression(adnominal, 'という'). expression(adnominal, 'っていう'). expression(adnominal, 'といった').
expression(adnominal, 'との'). expression(adnominal, 'ための'). expression(adnominal, 'ような').
expression(adnominal, 'ほどの'). expression(adnominal, 'くらいの'). expression(adnominal, 'までの').
expression(adnominal, 'だけの'). expression(adnominal, 'みたいな').
expression(past, 'た').
expression(past, 'ませんでした').
expression(thither, 'ていく'). expression(thither, 'でいく'). expression(thither, 'て行く').
expression(thither, 'で行く').
expression(wrongly, '間違える'). expression(wrongly, 'まちがえる').
expression(outward, '上げる').
expression(unbearable, 'てたまらない'). expression(unbearable, 'でたまらない').
expression(unbearable, 'てたまりません').
expression(finishing, 'きる'). expression(finishing, '切る'). expression(finishing, 'きれる').
expression(finishing, '切れる').
expression(negative, 'ません'). expression(negative, 'ませんでした'). expression(negative, 'ない').
expression(negative, 'ぬ'). expression(negative, 'ず'). expression(negative, 'ではない').
expression(negative, 'じゃない'). expression(negative, 'はない'). expression(negative, 'もない').
expression(bare, 'ある'). expression(bare, 'する'). expression(bare, 'ではある'). expression(bare, 'じゃある').
expression(bare, 'はある'). expression(bare, 'でもある'). expression(bare, 'にする').
expression(ongoing, 'ている'). expression(ongoing, 'でいる'). expression(ongoing, 'てる').
expression(ongoing, 'でる'). expression(ongoing, 'ておる'). expression(ongoing, 'でおる').
expression(ongoing, 'ていらっしゃる'). expression(ongoing, 'ているところだ'). expression(ongoing, 'ているところです').
expression(prepared, 'てある'). expression(prepared, 'である').
expression(experienced, 'たことがある'). expression(experienced, 'だことがある').
expression(experienced, 'たこともある'). expression(experienced, 'たことある').
expression(experienced, 'だことある'). expression(experienced, 'た事がある'). expression(inexperienced, 'た事がない').
expression(inexperienced, 'たこともない'). expression(inexperienced, 'たことない').
expression(inexperienced, 'だことない'). expression(inexperienced, 'だこともない').
expression(experienced, 'たことはある'). expression(experienced, 'だことはある').
expression(inexperienced, 'たことがない'). expression(inexperienced, 'だことがない').
expression(inexperienced, 'たことはない'). expression(inexperienced, 'だことはない').
expression(wish, 'たい').
expression(able, 'ことができる'). expression(able, 'ことが出来る'). expression(able, 'ことはできる').
expression(able, 'こともできる').
expression(able, '事ができる'). expression(able, '事が出来る'). expression(able, 'ことは出来る').
expression(able, 'できる'). expression(able, 'いただける').
expression(rareru, 'れる'). expression(rareru, 'られる').
expression(causing, 'せる'). expression(causing, 'させる').
expression(asking, 'か'). expression(asking, 'のか'). expression(asking, 'のですか'). expression(asking, 'かい').
expression(asking, 'かしら'). expression(asking, 'でしょうか'). expression(asking, 'ましょうか').
expression(request, 'くださる'). expression(request, '下さる'). expression(request, 'てくださる').
expression(request, 'でくださる'). expression(request, 'て下さる'). expression(request, 'で下さる').
expression(request, 'てちょうだい'). expression(request, 'ていただける'). expression(request, 'でいただける').
expression(request, 'てもらえる'). expression(request, 'でもらえる').
expression(forbid, 'ないでくださる'). expression(forbid, 'ないで下さる'). expression(forbid, 'てはいけない').
expression(forbid, 'ではいけない'). expression(forbid, 'てはいけません'). expression(forbid, 'ではいけません').
expression(forbid, 'てはならない'). expression(forbid, 'てはなりません'). expression(forbid, 'てはだめ').
expression(forbid, 'ちゃだめ').
expression(request, '願う'). expression(command, 'てごらん'). expression(command, 'てごらんなさい').
expression(command, 'なさい'). expression(command, 'たまえ').
expression(suggestion, 'ましょう'). expression(suggestion, 'ませんか'). expression(suggestion, 'ないか').
expression(suggestion, 'ましょうよ').
expression(asking, 'だろうか'). expression(asking, 'だい'). expression(asking, 'のかい').
expression(asking, 'かどうか'). expression(asking, 'か否か'). expression(supposing, 'だろ').
expression(supposing, 'でしょ'). expression(supposing, 'よね'). expression(supposing, 'でしょう'). expression(supposing, 'だろう').
expression(obliged, 'なければならない'). expression(obliged, 'なければなりません').
expression(obliged, 'なければいけない'). expression(obliged, 'なければいけません').
expression(obliged, 'なくてはならない'). expression(obliged, 'なくてはなりません').
expression(obliged, 'なくてはいけない'). expression(obliged, 'なくてはいけません').
expression(obliged, 'ないといけない'). expression(obliged, 'ないといけません').
expression(ought, 'べし'). expression(ought, 'べき').
expression(allowed, 'てもいい'). expression(allowed, 'でもいい'). expression(allowed, 'てもよい').
expression(allowed, 'でもよい'). expression(allowed, 'てもよろしい'). expression(allowed, 'ていい').
expression(allowed, 'てもかまいません'). expression(allowed, 'てもかまわない').
expression(needless, 'なくてもいい'). expression(needless, 'なくてもよい'). expression(needless, 'なくていい').
expression(needless, 'なくてもかまいません').
expression(planning, 'つもり'). expression(planning, '予定').
expression(seeming, 'そう'). expression(seeming, 'よう'). expression(seeming, 'みたい').
expression(seeming, 'らしい'). expression(seeming, 'のようだ'). expression(seeming, 'のようです').
expression(ought, 'のはず').
expression(too_much, 'すぎる'). expression(too_much, '過ぎる').
expression(starting, '始める'). expression(starting, 'はじめる'). expression(starting, 'だす').
expression(starting, '出す').
expression(finishing, '終わる'). expression(finishing, 'おわる'). expression(finishing, '終える').
expression(done, 'てしまう'). expression(done, 'でしまう'). expression(done, 'ちゃう'). expression(done, 'じゃう').
expression(trying, 'てみる'). expression(trying, 'でみる').
expression(hither, 'てくる'). expression(hither, 'でくる'). expression(hither, 'て来る').
expression(favour, 'てくれる'). expression(favour, 'でくれる'). expression(favour, 'てあげる').
expression(favour, 'であげる'). expression(favour, 'てやる'). expression(favour, 'てさしあげる').
expression(benefit, 'てもらう'). expression(benefit, 'でもらう'). expression(benefit, 'ていただく').
expression(benefit, 'でいただく').
expression(benefit, 'て貰う'). expression(benefit, 'て頂く'). expression(favour, 'でやる').
expression(done, 'ちまう'). expression(hither, 'で来る'). expression(too_much, 'すぎ').
expression(becoming, 'なる'). expression(becoming, 'になる'). expression(becoming, 'ようになる').

% What links a clause to the next.
expression(and, 'て'). expression(and, 'で'). expression(and, 'し'). expression(and, 'たり'). expression(and, 'だり').
expression(without, 'ないで').
expression(because, 'のだから'). expression(because, 'んだから'). expression(because, 'のですから').
expression(because, 'んですから'). expression(neutral, 'くらいだ'). expression(neutral, 'ほどだ').
expression(neutral, 'ぐらいだ'). expression(forbid, 'ないでくれ'). expression(forbid, 'ないでほしい').
expression(forbid, 'ないで欲しい'). expression(forbid, 'ないでちょうだい'). expression(and, 'だけで').
expression(because, 'から'). expression(because, 'ので'). expression(because, 'んで').
expression(but, 'が'). expression(but, 'けど'). expression(but, 'けれど'). expression(but, 'けれども').
expression(if, 'たら'). expression(if, 'だら'). expression(if, 'ば'). expression(if, 'なら').
expression(if, 'ならば').
expression(though, 'ても'). expression(though, 'でも').
expression(meanwhile, 'ながら').
expression(quoting, 'なんて'). expression(quoting, 'とは'). expression(quoting, 'とも').
expression(quoting, 'などと'). expression(quoting, 'と'). expression(quoting, 'って'). expression(quoting, 'かどうか').
expression(so_that, 'ように').
expression(for, 'に').
expression(allowed, 'ても良い'). expression(allowed, 'でも良い'). expression(allowed, 'て良い').
expression(allowed, 'ても構わない'). expression(allowed, 'ても構いません'). expression(allowed, 'でもかまわない').
expression(needless, 'なくても良い'). expression(needless, 'なくても構わない'). expression(ongoing, 'てはいる').
expression(ongoing, 'てもいる'). expression(ongoing, '中'). expression(asking, 'のかしら').
expression(asking, 'のかな'). expression(asking, 'のだろうか'). expression(asking, 'のでしょうか').
expression(asking, 'んだろうか'). expression(asking, 'んでしょうか'). expression(asking, 'んですか').
expression(asking, 'んだい'). expression(asking, 'かね'). expression(neutral, 'たりする').
expression(neutral, 'だりする'). expression(hither, 'てまいる').
expression(obliged, 'ねばいけない').
expression(forbid, 'ではならない'). expression(forbid, 'ではなりません'). expression(inexperienced, 'たことが無い').
expression(inexperienced, 'た事が無い').

% linking(Feature): the meanings of endings that join a clause to the next, as て, から and たら do.
linking(and). linking(without). linking(because). linking(but). linking(if). linking(though). linking(meanwhile).
linking(as_soon).

% feature_modal(Feature, Chinese): an ending with this meaning is a modal before the verb: 飲みたい is 想喝.
feature_modal(wish, '想'). feature_modal(obliged, '必须'). feature_modal(ought, '应该').
feature_modal(allowed, '可以'). feature_modal(needless, '不用'). feature_modal(planning, '打算').
feature_modal(easy, '容易'). feature_modal(hard, '很难'). feature_modal(starting, '开始').
feature_modal(continuing, '继续'). feature_modal(forbid, '不要'). feature_modal(impossible, '不会').
feature_modal(imminent, '要').

% feature_adverb_zh(Feature, Chinese): an ending with this meaning is an adverb: 来るかもしれない is 可能来.
feature_adverb_zh(perhaps, '可能'). feature_adverb_zh(seeming, '好像'). feature_adverb_zh(better, '最好').
feature_adverb_zh(too_much, '太'). feature_adverb_zh(meanwhile, '一边').

% feature_result(Feature, Chinese): an ending with this meaning is a complement of result: 食べきる is 吃完.
feature_result(finishing, '完'). feature_result(wrongly, '错'). feature_result(outward, '起来').
feature_result(carried_out, '出来').

% with_direction(Feature, Chinese, Directed): what a verb of motion becomes with てくる (hither) or ていく (thither).
with_direction(hither, '回去', '回来'). with_direction(hither, '回', '回来'). with_direction(hither, '回家', '回来').
with_direction(hither, '返回', '回来'). with_direction(hither, '进', '进来'). with_direction(hither, '进入', '进来').
with_direction(hither, '走出', '出来'). with_direction(hither, '出', '出来'). with_direction(hither, '出去', '出来').
with_direction(hither, '上', '上来'). with_direction(hither, '下', '下来'). with_direction(hither, '去', '去').
with_direction(hither, '走', '走过来'). with_direction(hither, '跑', '跑过来').
with_direction(hither, '飞', '飞过来'). with_direction(hither, '步行', '走过来').
with_direction(thither, '回', '回去'). with_direction(thither, '进', '进去'). with_direction(thither, '进入', '进去').
with_direction(thither, '走出', '出去'). with_direction(thither, '出', '出去'). with_direction(thither, '上', '上去').
with_direction(thither, '下', '下去'). with_direction(thither, '走', '走过去').
with_direction(thither, '跑', '跑过去'). with_direction(thither, '飞', '飞走'). with_direction(thither, '带', '带去').
with_direction(thither, '拿', '拿去').

% also_read(Text, Headword): a second reading of a word, where Sudachi's first is the rarer.
also_read('弾ける', '弾く'). also_read('見れる', '見る'). also_read('食べれる', '食べる').
also_read('来れる', '来る'). also_read('無い', 'ある').
also_read('なれる', 'なる'). also_read('成れる', 'なる').
also_read('有る', 'ある'). also_read('在る', 'ある'). also_read('居る', 'いる').
also_read('出来る', 'できる').

% opens_clause(Feature, Chinese): the conjunction that opens a clause with this link: 雨が降ったら is 如果下雨.
opens_clause(if, '如果'). opens_clause(though, '即使'). opens_clause(because, '因为').

% opens_next(Feature, Chinese): the conjunction that opens the clause after this link.
opens_next(because, '所以'). opens_next(but, '但是').

% adverb_in_next(Feature, Chinese): the adverb that answers this link in the next clause, as 就 answers 如果.
adverb_in_next(if, '就'). adverb_in_next(though, '也'). adverb_in_next(meanwhile, '一边').
adverb_in_next(as_soon, '就').

% sentence_particle(Feature, Chinese): the particle that ends a clause in this mood: 行きましょう is 去吧.
sentence_particle(suggestion, '吧'). sentence_particle(supposing, '吧').

% particle_word(Particle, Text): Text is a particle, and the rules treat it as Particle: しか as だけ, か as や.
particle_word('が', 'が'). particle_word('を', 'を'). particle_word('に', 'に'). particle_word('へ', 'へ').
particle_word('で', 'で'). particle_word('と', 'と'). particle_word('から', 'から'). particle_word('まで', 'まで').
particle_word('より', 'より'). particle_word('の', 'の'). particle_word('や', 'や'). particle_word('や', 'か').
particle_word('や', '及び'). particle_word('や', 'および'). particle_word('や', '並びに'). particle_word('や', 'または').
particle_word('や', '又は'). particle_word('や', 'もしくは'). particle_word('や', 'あるいは').
particle_word('ほど', 'ほど'). particle_word('は', 'って'). particle_word('は', 'は'). particle_word('も', 'も').
particle_word('だけ', 'だけ'). particle_word('だけ', 'しか'). particle_word('だけ', 'ばかり').
particle_word('も', 'さえ'). particle_word('も', 'でも'). particle_word('ぐらい', 'ぐらい').
particle_word('ぐらい', 'くらい'). particle_word('など', 'など'). particle_word('など', 'とか').
particle_word('について', 'について'). particle_word('について', 'に関して').
particle_word('にとって', 'にとって'). particle_word('として', 'として'). particle_word('ために', 'のために').
particle_word('ために', 'のため'). particle_word('によって', 'によって'). particle_word('によると', 'によると').
particle_word('によると', 'によれば'). particle_word('までに', 'までに'). particle_word('せいで', 'のせいで').
particle_word('を通して', 'を通して'). particle_word('を通して', 'を通じて').
particle_word('が', 'の方が'). particle_word('が', 'のほうが'). particle_word('だけ', 'のみ').
particle_word('も', 'すら'). particle_word('も', 'だって'). particle_word('は', 'こそ'). particle_word('は', 'なんて').
particle_word('など', 'なんか'). particle_word('は', 'なら'). particle_word('という', 'という').
particle_word('という', 'っていう'). particle_word('という', 'と言う'). particle_word('のような', 'のような').
particle_word('のような', 'みたいな'). particle_word('のような', 'といった'). particle_word('のような', 'の様な').
particle_word('に関する', 'に関する'). particle_word('に対する', 'に対する'). particle_word('による', 'による').
particle_word('における', 'における'). particle_word('に基づく', 'に基づく'). particle_word('ための', 'のための').
particle_word('ために', 'の為に'). particle_word('まで', 'に至るまで'). particle_word('まで', 'にかけて').
particle_word('と', 'とともに'). particle_word('と', 'と共に'). particle_word('ように', 'のように').

% focus_particle(Particle): particles that single a phrase out or round it off, and show no case.
focus_particle('は'). focus_particle('も'). focus_particle('だけ'). focus_particle('ぐらい'). focus_particle('など').

% copula_word(Text): the forms of "to be" after a noun.
copula_word('だ'). copula_word('です'). copula_word('である'). copula_word('ではある'). copula_word('じゃある').
copula_word('でもある'). copula_word('でござる'). copula_word('でいらっしゃる').

% negative_copula(Text): the forms of "not to be" after a noun.
negative_copula('ではない'). negative_copula('じゃない'). negative_copula('でない'). negative_copula('でもない').

% copular_ending(Text): endings that may follow a noun with no copula between: 学生らしい, 学生か.
copular_ending('らしい'). copular_ending('みたい'). copular_ending('か'). copular_ending('かい'). copular_ending('かな').
copular_ending('かしら'). copular_ending('よ'). copular_ending('ね'). copular_ending('さ'). copular_ending('かも').
copular_ending('かもしれない'). copular_ending('かもしれません'). copular_ending('に違いない').
copular_ending('にちがいない'). copular_ending('に過ぎない'). copular_ending('にすぎない'). copular_ending('じゃん').
copular_ending('のようだ'). copular_ending('のようです'). copular_ending('のはず'). copular_ending('とは限らない').
copular_ending('のままだ'). copular_ending('のままです').

% apposition_joint(Particle, Before, After): a particle that joins two nouns, and the Chinese round the first.
apposition_joint('という', '叫', '的'). apposition_joint('のような', '像', '这样的').
apposition_joint('に関する', '关于', '的'). apposition_joint('に対する', '对', '的').
apposition_joint('による', '由', '造成的'). apposition_joint('における', '在', '的').
apposition_joint('に基づく', '基于', '的'). apposition_joint('ための', '为', '准备的').

% before_no(Particle, Chinese): the preposition for a case particle that の follows: 母からの手紙.
before_no('から', '来自'). before_no('へ', '对'). before_no('と', '和'). before_no('で', '在'). before_no('まで', '到').
before_no('について', '关于'). before_no('として', '作为'). before_no('にとって', '对').

% cue_context(Construction, Text): the cue counts only in a sentence with one of these words: よく泳いだものだ.
cue_context('used-to', 'よく'). cue_context('used-to', '昔'). cue_context('used-to', '以前').
cue_context('used-to', '頃'). cue_context('used-to', 'ころ'). cue_context('used-to', 'かつて').
cue_context('used-to', 'いつも').

% cue_implies(Construction, Feature): what else the construction makes of its clause.
cue_implies('could-you', asking).

% quotation_marks(Open, Close): the marks round what is quoted, and round a title.
quotation_marks('「', '」'). quotation_marks('『', '』'). quotation_marks('“', '”').

% derivation(Suffix, Ending, Chinese): a suffix that makes a noun of a predicate, what Python puts in its place to find
% that predicate, and the Chinese that it adds: 歩き方, 歩きます.
derivation('', 'ます', ''). derivation('方', 'ます', '的方法'). derivation('さ', 'い', '').

% suffix_word(Text, Chinese, Effect): a suffix of nouns, its Chinese, and what it does to the noun: たち makes a plural.
suffix_word('あまり', '多', about). suffix_word('余り', '多', about). suffix_word('さん', '', title).
suffix_word('様', '', title). suffix_word('さま', '', title). suffix_word('ちゃん', '', title).
suffix_word('君', '', title). suffix_word('くん', '', title). suffix_word('氏', '先生', title).
suffix_word('たち', '们', plural). suffix_word('達', '们', plural). suffix_word('ら', '们', plural).
suffix_word('ごろ', '左右', about). suffix_word('頃', '左右', about). suffix_word('間', '', span).
suffix_word('半', '半', half). suffix_word('目', '', ordinal). suffix_word('ずつ', '', span).
suffix_word('中', '中', other). suffix_word('過ぎ', '多', about). suffix_word('すぎ', '多', about).
suffix_word('以上', '以上', about). suffix_word('以内', '以内', about). suffix_word('製', '制造', other).
suffix_word('用', '用', other). suffix_word('的', '', other). suffix_word('屋', '店', shop).
suffix_word('室', '室', other). suffix_word('館', '馆', other). suffix_word('機', '机', other).
suffix_word('者', '者', other). suffix_word('性', '性', other). suffix_word('化', '化', other).
suffix_word('料', '费', other). suffix_word('代', '费', other). suffix_word('式', '式', other).
suffix_word('色', '色', other). suffix_word('語', '语', other). suffix_word('人', '人', other).
suffix_word('向け', '用', other).
suffix_word('程度', '左右', about). suffix_word('近く', '左右', about). suffix_word('前後', '左右', about).
suffix_word('以下', '以下', about). suffix_word('未満', '以下', about). suffix_word('社', '公司', other).

% prefix_word(Text, Chinese): a prefix of nouns, and its Chinese. The polite ones have none.
prefix_word('お', ''). prefix_word('ご', ''). prefix_word('御', ''). prefix_word('第', '第').
prefix_word('約', '大约'). prefix_word('毎', '每'). prefix_word('各', '各'). prefix_word('全', '全').
prefix_word('新', '新'). prefix_word('大', '大'). prefix_word('小', '小'). prefix_word('両', '两').
prefix_word('諸', '各').

% determiner_word(Text, Chinese, Measure): a word that only stands before nouns. With `yes`, a measure word follows it.
determiner_word('この', '这', yes). determiner_word('その', '那', yes). determiner_word('あの', '那', yes).
determiner_word('どの', '哪', yes). determiner_word('こんな', '这样的', no). determiner_word('そんな', '那样的', no).
determiner_word('あんな', '那样的', no). determiner_word('どんな', '什么样的', no).
determiner_word('このような', '这样的', no). determiner_word('そのような', '那样的', no).
determiner_word('どのような', '什么样的', no). determiner_word('どういう', '什么样的', no).
determiner_word('こういう', '这样的', no). determiner_word('そういう', '那样的', no).
determiner_word('大きな', '大', no). determiner_word('小さな', '小', no). determiner_word('ある', '某', yes).
determiner_word('あらゆる', '所有的', no). determiner_word('いろんな', '各种', no).
determiner_word('いろいろな', '各种', no). determiner_word('色々な', '各种', no). determiner_word('我が', '我', no).
determiner_word('これらの', '这些', no). determiner_word('それらの', '那些', no). determiner_word('何の', '什么', no).
determiner_word('なんの', '什么', no). determiner_word('たくさんの', '很多', no).
determiner_word('多くの', '很多', no). determiner_word('大勢の', '很多', no).
determiner_word('すべての', '所有的', no). determiner_word('全ての', '所有的', no).
determiner_word('ほかの', '别的', no). determiner_word('他の', '别的', no). determiner_word('別の', '别的', no).
determiner_word('次の', '下一', yes). determiner_word('もう一つの', '另一', yes).
determiner_word('少しの', '一点儿', no).
determiner_word('いくつかの', '几', yes). determiner_word('幾つかの', '几', yes). determiner_word('一部の', '部分', no).
determiner_word('ある種の', '某种', no).

% japanese_counter(Sort, Counter, Chinese): what a counter counts, and its measure word. With '' it takes the noun's.
japanese_counter(thing, '脚', ''). japanese_counter(thing, '紙', '份'). japanese_counter(thing, '束', '束').
japanese_counter(thing, '粒', ''). japanese_counter(thing, '箇所', '处'). japanese_counter(thing, 'か所', '处').
japanese_counter(thing, 'つ', ''). japanese_counter(thing, '個', ''). japanese_counter(thing, '本', '').
japanese_counter(thing, '枚', ''). japanese_counter(thing, '冊', ''). japanese_counter(thing, '台', '').
japanese_counter(thing, '匹', ''). japanese_counter(thing, '頭', ''). japanese_counter(thing, '羽', '').
japanese_counter(thing, '着', ''). japanese_counter(thing, '足', ''). japanese_counter(thing, '通', '').
japanese_counter(thing, '軒', ''). japanese_counter(thing, '曲', ''). japanese_counter(thing, '輪', '').
japanese_counter(thing, '機', ''). japanese_counter(thing, '隻', ''). japanese_counter(thing, '件', '').
japanese_counter(thing, '部', ''). japanese_counter(thing, '問', ''). japanese_counter(thing, '人', '个').
japanese_counter(thing, '名', '名'). japanese_counter(thing, '杯', '杯'). japanese_counter(thing, '箱', '箱').
japanese_counter(thing, '袋', '袋'). japanese_counter(thing, '皿', '盘'). japanese_counter(thing, '種類', '种').
japanese_counter(thing, '組', '组'). japanese_counter(thing, 'ページ', '页'). japanese_counter(thing, '切れ', '块').
japanese_counter(thing, '人前', '份'). japanese_counter(thing, '斤', '斤').
japanese_counter(times, '回', '次'). japanese_counter(times, '度', '次'). japanese_counter(times, '遍', '遍').
japanese_counter(times, '周', '圈'). japanese_counter(times, '歩', '步'). japanese_counter(times, '泊', '晚').
japanese_counter(length, '時間', '个小时'). japanese_counter(length, '週間', '个星期').
japanese_counter(length, 'ヶ月', '个月'). japanese_counter(length, 'か月', '个月').
japanese_counter(length, 'カ月', '个月'). japanese_counter(length, '箇月', '个月').
japanese_counter(length, '年間', '年'). japanese_counter(length, '日間', '天').
japanese_counter(length, '分間', '分钟'). japanese_counter(length, '秒', '秒').
japanese_counter(length, '晩', '晚上'). japanese_counter(length, '時間半', '个半小时').
japanese_counter(length, '年半', '年半'). japanese_counter(length, '週', '周').
japanese_counter(date, '時', '点'). japanese_counter(date, '時半', '点半'). japanese_counter(date, '月', '月').
japanese_counter(date, '世紀', '世纪').
japanese_counter(value, '歳', '岁'). japanese_counter(value, '才', '岁'). japanese_counter(value, '円', '日元').
japanese_counter(value, '元', '块'). japanese_counter(value, 'ドル', '美元'). japanese_counter(value, 'キロ', '公里').
japanese_counter(value, 'キロメートル', '公里'). japanese_counter(value, 'メートル', '米').
japanese_counter(value, 'センチ', '厘米'). japanese_counter(value, 'グラム', '克').
japanese_counter(value, 'キログラム', '公斤'). japanese_counter(value, 'リットル', '升').
japanese_counter(value, '分の', '分之'). japanese_counter(value, '%', '%'). japanese_counter(value, 'マイル', '英里').
japanese_counter(value, 'フィート', '英尺'). japanese_counter(value, 'インチ', '英寸'). japanese_counter(value, 'トン', '吨').
japanese_counter(value, 'ポンド', '英镑'). japanese_counter(value, 'ユーロ', '欧元'). japanese_counter(value, '割', '成').
japanese_counter(value, 'm', '米'). japanese_counter(value, 'km', '公里'). japanese_counter(value, 'kg', '公斤').
japanese_counter(value, 'cm', '厘米'). japanese_counter(value, 'エーカー', '英亩'). japanese_counter(thing, '社', '家').
japanese_counter(thing, 'か国', '个国家'). japanese_counter(thing, 'カ国', '个国家'). japanese_counter(thing, '種', '种').
japanese_counter(thing, 'ヶ国', '个国家'). japanese_counter(length, 'ケ月', '个月'). japanese_counter(date, '年代', '年代').
japanese_counter(length, '秒間', '秒'). japanese_counter(label, '章', '章'). japanese_counter(label, '等', '等').
japanese_counter(value, '倍', '倍'). japanese_counter(value, 'パーセント', '%').
japanese_counter(label, '階', '楼'). japanese_counter(label, '番', '号'). japanese_counter(label, '号', '号').
japanese_counter(label, '年生', '年级'). japanese_counter(label, '課', '课').
japanese_counter(label, '号室', '号房间'). japanese_counter(label, '番目', '个'). japanese_counter(label, '位', '名').
japanese_counter(thing, '錠', '片'). japanese_counter(thing, '階建て', '层'). japanese_counter(thing, '首', '首').
japanese_counter(thing, '頁', '页'). japanese_counter(value, '代', '多岁').
japanese_counter(thing, '滴', '滴'). japanese_counter(thing, 'ヶ国語', '种语言').
japanese_counter(thing, 'か国語', '种语言'). japanese_counter(thing, 'カ国語', '种语言').
japanese_counter(value, 'ビット', '位').
japanese_counter(value, '点', '点').

% ranking_counter(Counter): counters whose Chinese needs 第: 三位 is 第三名.
ranking_counter('位'). ranking_counter('番目'). ranking_counter('課'). ranking_counter('章').

% both_ways(Counter, Date, Length): counters that name a date or a length of time, and the Chinese for each: 五号, 五天.
both_ways('年', '年', '年'). both_ways('日', '号', '天'). both_ways('分', '分', '分钟').

% whole_count(Text, Number, Counter): counts that Sudachi leaves whole, and their two parts.
whole_count('一人', '一', '人'). whole_count('ひとり', '一', '人'). whole_count('二人', '二', '人').
whole_count('ふたり', '二', '人'). whole_count('何人', '几', '人'). whole_count('いくつ', '几', 'つ').
whole_count('何時', '几', '時'). whole_count('一つ', '一', 'つ'). whole_count('ひとつ', '一', 'つ').
whole_count('二つ', '二', 'つ'). whole_count('ふたつ', '二', 'つ'). whole_count('一度', '一', '回').
whole_count('一回', '一', '回'). whole_count('何歳', '几', '歳'). whole_count('おいくつ', '几', '歳').
whole_count('一日', '一', '日'). whole_count('一晩', '一', '晩'). whole_count('何日', '几', '日').
whole_count('一杯', '一', '杯'). whole_count('一年', '一', '年'). whole_count('半年', '半', '年').
whole_count('何年', '几', '年'). whole_count('何度', '几', '回'). whole_count('何回', '几', '回').
whole_count('何月', '几', '月').

% number_word(Text, Chinese): words that stand for an unknown number before a counter: 何冊.
number_word('ひと', '一'). number_word('ふた', '两'). number_word('なん', '几'). number_word('何', '几'). number_word('数', '几'). number_word('幾', '几'). number_word('いく', '几').

% chinese_mark(Mark, Chinese): the Chinese form of a punctuation mark.
chinese_mark('、', '，'). chinese_mark(',', '，'). chinese_mark('。', '。'). chinese_mark('.', '。').
chinese_mark('?', '？'). chinese_mark('!', '！'). chinese_mark('「', '“'). chinese_mark('」', '”').
chinese_mark('『', '《'). chinese_mark('』', '》'). chinese_mark('(', '（'). chinese_mark(')', '）').
chinese_mark('“', '“'). chinese_mark('”', '”'). chinese_mark(':', '：'). chinese_mark('・', '·'). chinese_mark('…', '…'). chinese_mark('~', '～'). chinese_mark('〜', '～').

% short_position(Position, Short): the form that a word of position takes after a noun: 车站前.
short_position('上边', '上'). short_position('下边', '下'). short_position('里边', '里').
short_position('外边', '外'). short_position('前边', '前'). short_position('旁边', '旁边').
short_position('上面', '上'). short_position('下面', '下'). short_position('里面', '里').
short_position('外面', '外'). short_position('前面', '前'). short_position('附近', '附近'). short_position('后边', '后边').

% bare_manner(Text): Chinese words of manner that stand before a verb with no 地: 努力学习.
bare_manner('早'). bare_manner('晚'). bare_manner('快'). bare_manner('慢'). bare_manner('多'). bare_manner('少').
bare_manner('高'). bare_manner('深'). bare_manner('长'). bare_manner('大声'). bare_manner('小声').
bare_manner('努力'). bare_manner('认真'). bare_manner('仔细'). bare_manner('一直'). bare_manner('一个人').
bare_manner('自己'). bare_manner('一起').

% ungraded(Text): Chinese adjectives that admit of no degree, or have one in them, and so take no weak 很.
ungraded('一样'). ungraded('相同'). ungraded('不同'). ungraded('对'). ungraded('错'). ungraded('免费').
ungraded('不行'). ungraded('可以'). ungraded('没事'). ungraded('没问题'). ungraded('空'). ungraded('满').
ungraded('有空'). ungraded('最好'). ungraded('不错'). ungraded('差不多'). ungraded('雪白'). ungraded('通红').

% cut_between(Left, Right): Python cuts the text here first, as Sudachi would read 日本 in 毎日本を読む.
cut_between('毎日', '本を'). cut_between('明日', '本を'). cut_between('今日', '本を'). cut_between('昨日', '本を').
cut_between('毎日', '本屋'). cut_between('明日', '本屋'). cut_between('今日', '本屋'). cut_between('昨日', '本屋').

% telling_verb(Text): Japanese verbs that pass on an order or a request with ように, which is 让: 来るように言う.
telling_verb('言う'). telling_verb('頼む'). telling_verb('伝える'). telling_verb('命じる'). telling_verb('勧める').

% whole_pronoun(Text): pronouns that Sudachi cuts before their last particle.
whole_pronoun('どこか'). whole_pronoun('何もかも').
