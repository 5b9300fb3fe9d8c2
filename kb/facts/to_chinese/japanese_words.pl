% Classes of Japanese words that a rule treats alike, some with the Chinese that they then take. Model-labelled.

% --- Endings

% after_wish(Text): endings that make a wish of a volitional or of たい: 行こうと思う.
after_wish('と思う'). after_wish('と考える').

% explaining(Text): the forms of のだ, which explain an event that is already known.
explaining('のだ'). explaining('んだ'). explaining('のです'). explaining('んです'). explaining('のですか').
explaining('のか'). explaining('のである').

% for_speaker(Text): the forms of てくれる, by which a thing is done for the speaker.
for_speaker('てくれる'). for_speaker('でくれる').

% negative_question(Text): endings that either invite or ask a negative question: 行きませんか, 分かりませんか.
negative_question('ませんか'). negative_question('ないか').

% sure_suggestion(Text): endings of suggestion that have no negation in them, and cannot be a question.
sure_suggestion('ましょう'). sure_suggestion('ましょうよ').

% nominalising(Text): words that make a noun of the clause before them: 泳ぐのが好きだ.
nominalising('の'). nominalising('ん'). nominalising('こと').

% te_form(Text): the て of the て form, which is a request where nothing follows: 開けて.
te_form('て'). te_form('で').

% asking_favour(Text): endings of receiving that make a request with ない and a question mark: 開けてくれない？
asking_favour('てくれる'). asking_favour('でくれる'). asking_favour('てもらえる'). asking_favour('でもらえる').

% finished_form(Form): the forms in which a predicate is complete.
finished_form('終止形'). finished_form('連体形').

% honorific_ending(Text): what may follow お or ご and a stem: お読みになる, ご案内する.
honorific_ending('になる'). honorific_ending('する'). honorific_ending('いたす'). honorific_ending('致す').
honorific_ending('下さる'). honorific_ending('です'). honorific_ending('できる'). honorific_ending('いただく').
honorific_ending('いただける'). honorific_ending('申し上げる'). honorific_ending('なさる'). honorific_ending('願う').

% silent_honorific(Text): those of them that would otherwise have a meaning.
silent_honorific('になる').

% helper_word(Text): the auxiliaries that go on with the て form or the stem of a verb.
helper_word('居る'). helper_word('ます'). helper_word('た'). helper_word('下さる'). helper_word('仕舞う').
helper_word('おる'). helper_word('たい'). helper_word('ない').

% closing_cue(Text): cues that count only before a mark, and otherwise hold a noun: のに, もの.
closing_cue('のに'). closing_cue('もの'). closing_cue('もん'). closing_cue('ばかりに'). closing_cue('あまり').

% noun_keeping_particle(Text): particles that show the last word of a cue to be a noun of its own: 場合を.
noun_keeping_particle('が'). noun_keeping_particle('を'). noun_keeping_particle('と').

% after_no_link(Text): words that never follow the end of a linked clause.
after_no_link('の'). after_no_link('だ'). after_no_link('です'). after_no_link('な'). after_no_link('だっ').

% thing_noun(Text): こと and もの.
% before_thing(Text): the endings after which they are "something": 話したいこと.
thing_noun('こと'). thing_noun('事'). thing_noun('もの').
before_thing('たい'). before_thing('べき'). before_thing('な'). before_thing('ほしい'). before_thing('いい').

% thing_pronoun(Text): the pronouns that point to a thing.
thing_pronoun('これ'). thing_pronoun('それ'). thing_pronoun('あれ').

% --- Verbs and adjectives

% saying_verb(Text): verbs before which って is the と of a quotation: 何て言った.
saying_verb('言う'). saying_verb('呼ぶ'). saying_verb('書く'). saying_verb('読む').

% able_word(Text): the spellings of できる.
able_word('できる'). able_word('出来る').

% saying_for(Text, Chinese): thanks and congratulations, as verbs after what they are for: 手紙をありがとう.
saying_for('ありがとう', '谢谢你的'). saying_for('ありがとうございます', '谢谢您的').
saying_for('ありがとうございました', '谢谢您的'). saying_for('おめでとう', '祝贺你').
saying_for('おめでとうございます', '祝贺您').

% question_verb(Text): verbs that take an indirect question, even across a comma.
question_verb('知る'). question_verb('分かる'). question_verb('わかる'). question_verb('教える').
question_verb('聞く'). question_verb('尋ねる'). question_verb('考える'). question_verb('調べる').
question_verb('確認する'). question_verb('覚える'). question_verb('説明する').

% own_act_verb(Text): verbs whose subject also does the act that they speak of: 泳ぐことを楽しむ.
own_act_verb('楽しむ'). own_act_verb('やめる'). own_act_verb('忘れる'). own_act_verb('決める').
own_act_verb('決意する'). own_act_verb('約束する'). own_act_verb('目指す'). own_act_verb('諦める').
own_act_verb('学ぶ'). own_act_verb('拒む'). own_act_verb('拒否する'). own_act_verb('決心する').

% follows_adjective(Text): verbs that act as an ending after an adjective: 寒くなる, 高過ぎる.
follows_adjective('なる'). follows_adjective('過ぎる'). follows_adjective('ある'). follows_adjective('見える').

% light_suru(Text): the potential and the polite verbs that stand for する after a noun: 勉強できる.
light_suru('できる'). light_suru('出来る'). light_suru('いたす'). light_suru('なさる').

% opinion_verb(Text): する verbs whose stem is a predicate with the copula too: 賛成です.
opinion_verb('賛成する'). opinion_verb('反対する').

% state_word(Text): verbs of state, to which nobody can be invited, so that ませんか only asks: 分かりませんか.
state_word('ある'). state_word('いる'). state_word('分かる'). state_word('わかる'). state_word('できる').
state_word('出来る'). state_word('知る'). state_word('要る').

% going_verb(Text): verbs of coming and going, which can take what one goes for: 中国へ留学に行く.
going_verb('行く'). going_verb('来る'). going_verb('帰る'). going_verb('出かける'). going_verb('戻る').

% happening_verb(Text): verbs for what happens with no doer, so that no 我 or 你 is supplied: 九時に始まります.
happening_verb('始まる'). happening_verb('終わる'). happening_verb('かかる'). happening_verb('掛かる').
happening_verb('開く'). happening_verb('閉まる'). happening_verb('売る'). happening_verb('なる').
happening_verb('違う'). happening_verb('似合う'). happening_verb('足りる'). happening_verb('止まる').
happening_verb('晴れる'). happening_verb('曇る').

% judging(Text, Chinese): adjectives that judge how a thing is done, and their Chinese after 得: 走るのが速い.
judging('上手だ', '好'). judging('うまい', '好'). judging('下手だ', '不好'). judging('速い', '快').
judging('早い', '早'). judging('遅い', '慢'). judging('流暢だ', '流利').

% not_adjective(Text): nouns that stay nouns before the copula: 明日は休みです.
not_adjective('休み').

% --- Nouns and pronouns

% name_title(Text): titles that follow a surname: 王さん.
name_title('さん'). name_title('君'). name_title('くん'). name_title('先生'). name_title('氏').

% ka_pronoun(Text): question words that a following か turns into "some": 何か, 誰か.
ka_pronoun('何'). ka_pronoun('誰').
ka_pronoun('だれ'). ka_pronoun('なに'). ka_pronoun('なん').

% some_word(Text): question words listed with their か, which ask nothing.
some_word('何か'). some_word('どこか').

% place_pronoun(Text): pronouns of place, after which the copula is 在: トイレはどこですか.
place_pronoun('どこ'). place_pronoun('ここ'). place_pronoun('そこ'). place_pronoun('あそこ'). place_pronoun('あちら').
place_pronoun('そちら').

% place_of(Text): nouns that make a place of a person: 先生のところ.
place_of('ところ'). place_of('所').

% way_word(Text): nouns that name a direction when they have へ: 前へ進む.
way_word('方'). way_word('ほう'). way_word('方向'). way_word('前').

% verbless_word(Text): words that ask how much, how or what day, and need no 是 in Chinese: いくらですか.
verbless_word('いくら'). verbless_word('どう'). verbless_word('いかが'). verbless_word('何曜日').
verbless_word('どのくらい'). verbless_word('どれくらい').

% sizing_determiner(Text): determiners that are adjectives in Chinese, and so stand next to their noun: 大きな家.
sizing_determiner('大きな'). sizing_determiner('小さな').

% --- Time

% relative_time(Text, Chinese): nouns that tell a time by what comes before them, and their Chinese then: 寝る前.
relative_time('前', '前'). relative_time('後', '后'). relative_time('あと', '后'). relative_time('時', '的时候').
relative_time('とき', '的时候'). relative_time('間', '的时候'). relative_time('頃', '的时候').
relative_time('ころ', '的时候'). relative_time('あいだ', '的时候'). relative_time('まえ', '前').

% rate_word(Text, Chinese): periods that give a rate with に and a count, and their Chinese then: 週に二回.
rate_word('週', '每周'). rate_word('月', '每个月'). rate_word('年', '每年').

% every_time(Text): times that cover many occasions, and so make a habit of the action: 毎日, 昔.
every_time('毎日'). every_time('毎朝'). every_time('毎晩'). every_time('毎週'). every_time('毎月'). every_time('毎年').
every_time('毎回'). every_time('昔'). every_time('最近').

% clock_counter(Counter): counters of the time of day, which needs no 是: 今は三時です.
clock_counter('時'). clock_counter('時半'). clock_counter('分').

% hour_counter(Counter): counters of the hour, where 二 is 两 although the count is a date: 二時.
hour_counter('時'). hour_counter('時半').

% after_minutes(Text): words that show a 十分 before them to be "ten minutes": 十分かかる.
after_minutes('です'). after_minutes('かかる'). after_minutes('間'). after_minutes('ぐらい'). after_minutes('くらい').
after_minutes('後'). after_minutes('前'). after_minutes('待つ'). after_minutes('歩く').

% --- Adverbs

% adverb_context(Text, Context, Chinese): an adverb's Chinese with a type of predicate, which in_context/2 defines.
adverb_context('なかなか', denial, '总是'). adverb_context('もう少し', urging, '再').
adverb_context('よく', event, '好好'). adverb_context('どう', copula, '怎么样').
adverb_context('いかが', copula, '怎么样'). adverb_context('少し', adjective, '有点').
adverb_context('ちょっと', adjective, '有点'). adverb_context('少し', comparison, '稍微').
adverb_context('ちょっと', comparison, '稍微'). adverb_context('ずっと', comparison, '更').
adverb_context('とても', comparison, '更'). adverb_context('ちょっと', action, '一下').
adverb_context('少し', action, '一下'). adverb_context('きれいに', outcome, '干净').
adverb_context('もっと', urging, '多'). adverb_context('それほど', denial, '太').
adverb_context('そんなに', denial, '太'). adverb_context('全然', denial, '完全').
adverb_context('よく', denial, '太'). adverb_context('よく', urging, '好好'). adverb_context('よく', knowing, '很').
adverb_context('もう', urging, '再'). adverb_context('また', urging, '再'). adverb_context('早く', event, '很早就').
adverb_context('早く', compared, '早'). adverb_context('速く', compared, '快'). adverb_context('うまく', compared, '好').
adverb_context('上手に', compared, '好'). adverb_context('早く', urging, '快点').
adverb_context('早く', hour, '早点').
adverb_context('もう', addition, '再').

% once_more(Text): adverbs of frequency that speak of a single time, and so make no habit.
once_more('また'). once_more('もう一度'). once_more('もう一回'). once_more('再び'). once_more('一度も').

% one_more_time(Text): adverbs that ask for one repeat, which is 再…一遍.
one_more_time('もう一度'). one_more_time('もう一回').

% change_adverb(Text): "already" and "soon", which tell of a change and bring 了.
change_adverb('もう'). change_adverb('もうすぐ'). change_adverb('すでに'). change_adverb('既に').

% foretelling_adverb(Text): adverbs with which an event is a forecast, and takes 会: きっと来る.
foretelling_adverb('きっと'). foretelling_adverb('必ず'). foretelling_adverb('たぶん'). foretelling_adverb('多分'). foretelling_adverb('おそらく').
foretelling_adverb('恐らく'). foretelling_adverb('いつか'). foretelling_adverb('絶対'). foretelling_adverb('絶対に'). foretelling_adverb('決して').

% expecting_verb(Text): verbs of thinking, whose clause about an event is a forecast: 来ると思う.
expecting_verb('思う'). expecting_verb('信じる'). expecting_verb('確信する'). expecting_verb('期待する'). expecting_verb('予想する').
expecting_verb('約束する').
expecting_verb('望む'). expecting_verb('恐れる'). expecting_verb('心配する').

% each_time(Text): times that call for 都: 毎日.
each_time('毎年'). each_time('毎朝'). each_time('毎晩'). each_time('毎週'). each_time('毎回').
each_time('毎月').

% noun_as_predicate(Text, Chinese): nouns that with the copula are a Chinese verb: 京都の出身だ is 来自京都.
noun_as_predicate('出身', '来自'). noun_as_predicate('生まれ', '出生于'). noun_as_predicate('所属', '属于').
noun_as_predicate('次第', '取决于').
noun_as_predicate('おかげ', '多亏了'). noun_as_predicate('お陰', '多亏了').

% choice_word(Text): the words between two nouns that mean "or".
choice_word('か'). choice_word('または'). choice_word('又は'). choice_word('もしくは'). choice_word('あるいは').

% respected_noun(Text): people of whom れる is respectful, and no passive: 先生は本を書かれた.
respected_noun('先生'). respected_noun('社長'). respected_noun('教授'). respected_noun('お客様'). respected_noun('皆様').
respected_noun('陛下').

% happening_if(Text): the conditional endings that may also tell when something happened.
happening_if('たら'). happening_if('だら').

% ga_predicate(Text): predicates whose が is often left out in speech: 時間ある？
ga_predicate('ある'). ga_predicate('できる'). ga_predicate('好きだ'). ga_predicate('嫌いだ'). ga_predicate('欲しい').
ga_predicate('ほしい'). ga_predicate('要る').

% own_view_verb(Text): in its plain form, it tells what the speaker thinks.
own_view_verb('思う'). own_view_verb('信じる'). own_view_verb('確信する'). own_view_verb('聞く').

% readiness(Text): with ができる, its noun says that something is ready, and tells of no ability.
readiness('準備する'). readiness('用意する'). readiness('支度する').

% clause_sense(Japanese, Chinese): the Chinese of a verb whose object is a clause.
clause_sense('見る', '看到'). clause_sense('教える', '告诉'). clause_sense('分かる', '知道').
clause_sense('わかる', '知道'). clause_sense('感じる', '感觉到'). clause_sense('待つ', '等').

% befalling_verb(Text): its られる is far more often a passive than an ability.
befalling_verb('褒める'). befalling_verb('ほめる'). befalling_verb('誉める'). befalling_verb('罰する').
befalling_verb('課す'). befalling_verb('課する'). befalling_verb('課せる'). befalling_verb('求める').
befalling_verb('助ける'). befalling_verb('いじめる'). befalling_verb('責める'). befalling_verb('捨てる').
befalling_verb('育てる'). befalling_verb('閉じ込める'). befalling_verb('傷つける'). befalling_verb('与える').
befalling_verb('用いる'). befalling_verb('知らせる').

% interrogative(Text): the morphemes that ask.
interrogative('何'). interrogative('なん'). interrogative('どの'). interrogative('どれ'). interrogative('どう').
interrogative('どこ'). interrogative('どちら'). interrogative('いつ'). interrogative('誰'). interrogative('いくら').
interrogative('どんな'). interrogative('いかが').

% between_word(Text): nouns that need two owners: 父と母の間.
between_word('間'). between_word('あいだ'). between_word('関係'). between_word('違い'). between_word('仲').

% stopping_verb(Text): verbs of leaving off.
stopping_verb('やめる'). stopping_verb('止める'). stopping_verb('よす').

% daily_verb(Text): actions that have their hour, so that 早く before them is "early".
daily_verb('起きる'). daily_verb('寝る'). daily_verb('帰る'). daily_verb('帰宅する'). daily_verb('出発する').
daily_verb('休む').

% faculty_verb(Text): the one who knows, sees or needs may take には.
faculty_verb('分かる'). faculty_verb('わかる'). faculty_verb('できる'). faculty_verb('見える').
faculty_verb('聞こえる'). faculty_verb('理解する'). faculty_verb('必要だ'). faculty_verb('思える').

% side_word(Text): "the side of", which after a pronoun only sets it against another.
side_word('方'). side_word('ほう').

% careful_verb(Text): the clause with ように before it is its object in Chinese: 注意不感冒.
careful_verb('注意する'). careful_verb('努力する'). careful_verb('気をつける'). careful_verb('祈る').
careful_verb('願う'). careful_verb('心がける').

% reporting_verb(Text): a と before it quotes, whatever Sudachi calls it.
reporting_verb('言う'). reporting_verb('思う'). reporting_verb('考える'). reporting_verb('信じる').
reporting_verb('約束する'). reporting_verb('答える'). reporting_verb('主張する'). reporting_verb('伝える').
reporting_verb('述べる'). reporting_verb('確信する').
