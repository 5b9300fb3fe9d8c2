% Why a Japanese word has its Chinese, and why not another.

%% 在 tells where a known thing is: 本は机の上にある.
choice(Verb, translated, '在', 'say-zai-locates') :-
    verb_chinese(Verb, '在', _),
    rejected(Verb, _, 'known-subject'),
    case_of(_Thing, Verb, agent).
source('say-zai-locates', zhja, '').
fires('say-zai-locates', '本は机の上にある。', 'ある').

%% 有 brings in something new at a place: 机の上に本がある.
choice(Verb, translated, '有', 'say-you-presents') :-
    verb_chinese(Verb, '有', _),
    other_chinese(Verb, '在', _),
    takes_slot(_Thing, Verb, _, patient).
source('say-you-presents', zhja, '').
fires('say-you-presents', '机の上に本がある。', 'ある').

%% 在 and 有 share the Japanese verbs of being.
against(Verb, translated, Rival, no, 'say-existence-rival') :-
    zh_verb(Verb, Chosen),
    rival_of_being(Chosen, Rival),
    other_chinese(Verb, Rival, _).
%% In a Chinese sentence, each is the rival of the other as the predicate: 桌子上有一本书.
against(Verb, predicate, Rival, no, 'say-existence-rival') :-
    decided(Verb, predicate, main, _),
    token(Verb, Chosen),
    rival_of_being(Chosen, Rival).
source('say-existence-rival', zhja, '').
fires('say-existence-rival', '本は机の上にある。', 'ある').

%% The pattern names this very noun: 電話をかける is 打电话.
choice(Verb, translated, Chinese, 'say-sense-with-noun') :-
    chosen_sense(Verb, Chinese, Pattern),
    takes_slot(Noun, Verb, Pattern, Case),
    suits(Noun, Pattern, Case, 9).
source('say-sense-with-noun', zhja, '').
fires('say-sense-with-noun', '私は写真を撮った。', '撮っ').

%% The class of the noun picks the verb: 橋を作る is 建桥.
choice(Verb, translated, Chinese, 'say-sense-by-class') :-
    chosen_sense(Verb, Chinese, Pattern),
    takes_slot(Noun, Verb, Pattern, Case),
    \+ plain_agent(Noun, Verb, Case),
    slot_class(Pattern, Case, Class, allowed),
    Class \= any,
    is_a(Noun, Class),
    other_chinese(Verb, _, _).
source('say-sense-by-class', zhja, '').
fires('say-sense-by-class', '彼は橋を作る。', '作る').

%% No narrower pattern claims the noun, so the usual sense stands: 帽子をかぶる is 戴.
choice(Verb, translated, Chinese, 'say-usual-sense-with-noun') :-
    chosen_sense(Verb, Chinese, Pattern),
    takes_slot(_Noun, Verb, Pattern, patient),
    other_chinese(Verb, _, _).
source('say-usual-sense-with-noun', zhja, '').
fires('say-usual-sense-with-noun', '彼は帽子をかぶる。', 'かぶる').

%% chosen_sense(Verb, Chinese, Pattern): the pattern that gave the verb its Chinese.
chosen_sense(Verb, Chinese, Pattern) :-
    verb_chinese(Verb, Chinese, 'pattern-choice'),
    chosen_pattern(Verb, Pattern),
    pattern(Pattern, _, Chinese, _, _).

%% other_chinese(Verb, Chinese, Pattern): a pattern of the verb whose Chinese was not taken.
other_chinese(Verb, Chinese, Pattern) :-
    pattern_for(Verb, Pattern),
    pattern(Pattern, _, Chinese, _, _),
    \+ zh_verb(Verb, Chinese).

%% A noun and its verb may be one Chinese verb: 雨が降る is 下雨.
choice(Word, translated, '', 'say-absorbed-noun') :-
    has_role(Word, Verb, absorbed, _),
    zh_verb(Verb, _Chinese).
source('say-absorbed-noun', zhja, '').
fires('say-absorbed-noun', '昨日は雨が降った。', '雨').

%% An age, an hour or a price is a predicate with no verb: 他二十岁.
choice(Verb, translated, '', 'say-no-copula') :-
    verb_chinese(Verb, '', _).
source('say-no-copula', zhja, '').
fires('say-no-copula', '彼は二十歳です。', 'です').

%% The lexicon's first Chinese for the word.
choice(Word, translated, Chinese, 'say-usual-sense') :-
    chinese_of(Word, Chinese, Rule),
    plain_sense_rule(Rule),
    Chinese \= ''.
source('say-usual-sense', zhja, '').
fires('say-usual-sense', '私は本を読む。', '本').

% plain_sense_rule(Rule): the rules that only look a word up, and so have no reason of their own to tell.
plain_sense_rule('first-sense'). plain_sense_rule('pattern-choice').

%% Any other translation has the reason of its rule.
choice(Word, translated, Chinese, 'say-sense-by-rule') :-
    chinese_of(Word, Chinese, _Why),
    Chinese \= ''.
source('say-sense-by-rule', zhja, '').
fires('say-sense-by-rule', '彼は木で机を作る。', '木').

%% A word that no table has is left as it is.
choice(Word, translated, '', 'say-not-translated') :-
    lacking(Word).
source('say-not-translated', zhja, '').
fires('say-not-translated', '彼はホゲホゲを食べる。', 'ホゲホゲ').

%% The rival belongs to particular nouns: 接受 to 条件.
against(Verb, translated, Rival, no, 'say-rival-needs-noun') :-
    other_chinese(Verb, Rival, Pattern),
    rejected(Verb, Pattern, _),
    aims_at(Noun, Verb, Pattern, Case),
    \+ takes_slot(Noun, Verb, Pattern, _),
    slot_class(Pattern, Case, Class, allowed),
    Class \= any.
source('say-rival-needs-noun', zhja, '').
fires('say-rival-needs-noun', '母は薬を飲む。', '飲む').

%% The rival holds a noun that the sentence lacks: 喝酒 needs 酒.
against(Verb, translated, Rival, no, 'say-rival-lacks-noun') :-
    other_chinese(Verb, Rival, Pattern),
    rejected(Verb, Pattern, 'slot-empty'),
    slot_class(Pattern, absorbed, _Noun, allowed).
source('say-rival-lacks-noun', zhja, '').
fires('say-rival-lacks-noun', '私は毎日飲む。', '飲む').

%% The rival is the general sense; another verb of the lexicon shows what it is for: 喝 for drinks.
against(Verb, translated, Rival, no, 'say-rival-elsewhere') :-
    narrower_won(Verb, Rival, Noun),
    pattern(Other, _, Rival, _, _),
    slot_class(Other, patient, Class, allowed),
    subclass(_, Class),
    \+ is_a(Noun, Class).
source('say-rival-elsewhere', zhja, '').
fires('say-rival-elsewhere', '母は薬を飲む。', '飲む').

%% The rival is the general sense, which a narrower pattern outdid: 坐 for 乗る.
against(Verb, translated, Rival, no, 'say-rival-too-general') :-
    narrower_won(Verb, Rival, _Noun).
source('say-rival-too-general', zhja, '').
fires('say-rival-too-general', '妹は自転車に乗る。', '乗る').

%% narrower_won(Verb, Rival, Noun): the rival fits the noun too, but the chosen pattern names it more narrowly.
narrower_won(Verb, Rival, Noun) :-
    other_chinese(Verb, Rival, Pattern),
    outdone(Verb, Pattern, _),
    \+ best_fit(Verb, Pattern, _),
    pattern(Pattern, _, _, 1, _),
    chosen_sense(Verb, _, Chosen),
    takes_slot(Noun, Verb, Chosen, Case),
    \+ plain_agent(Noun, Verb, Case),
    suits(Noun, Chosen, Case, Depth),
    Depth > 0.

%% The rival would fit, but is the rarer: 饮用 beside 喝.
against(Verb, translated, Rival, open, 'say-rival-less-usual') :-
    other_chinese(Verb, Rival, Pattern),
    \+ rejected(Verb, Pattern, _).
%% So is another Chinese word for a noun: 私は本を読む.
against(Verb, translated, Rival, open, 'say-rival-less-usual') :-
    noun_sense_of(Verb, Rival, _, _),
    Rival \= '',
    \+ chinese_of(Verb, Rival, _).
source('say-rival-less-usual', zhja, '').
fires('say-rival-less-usual', '私は水を飲む。', '飲む').

%% The word that the question names translates something else: 穿 is 着る.
against(Word, translated, Rival, no, 'say-rival-of-other-word') :-
    decided(Word, translated, _, _),
    asked_word(Rival),
    \+ askable(Rival),
    \+ chinese_of(Word, Rival, _),
    predicate_word(Word),
    pattern(_, _Japanese, Rival, 1, Rank),
    Rank < 3.
%% The same holds of a noun, where the question names another noun.
against(Word, translated, Rival, no, 'say-rival-of-other-word') :-
    decided(Word, translated, _, _),
    asked_word(Rival),
    \+ chinese_of(Word, Rival, _),
    noun_word(Word),
    noun_sense(_Japanese, Rival, _, _, _, _, 1).
source('say-rival-of-other-word', zhja, '').
fires('say-rival-of-other-word', '彼は帽子をかぶる。', 'かぶる').
asked_in_example('say-rival-of-other-word', '穿').

%% The same characters mean something else in Chinese: 手紙 and 手纸.
remark(Word, translated, 'say-false-friend') :-
    decided(Word, translated, Chinese, _),
    noun_word(Word),
    unit(Word, Word, _, Text),
    in_chinese(Word, Twin),
    Twin \= Chinese,
    \+ same_sense(Text, Twin),
    japanese_of_twin(Twin, _Japanese).
source('say-false-friend', zhja, '').
fires('say-false-friend', '私は手紙を書いた。', '手紙').

%% same_sense(Japanese, Chinese): a table pairs a noun of the text with its own characters.
%% The bilingual lexicon does: 私は学生です.
same_sense(Text, Twin) :-
    unit(Word, Word, _, Text),
    in_chinese(Word, Twin),
    noun_sense(Text, Twin, _, _, _, _, _).
%% The table of guessed words does: これは珊瑚です.
same_sense(Text, Twin) :-
    unit(Word, Word, _, Text),
    in_chinese(Word, Twin),
    guessed_word(Text, Twin, _, _, _, _).

%% japanese_of_twin(Chinese, Japanese): what the Chinese word with the characters of a noun of the text means.
%% The bilingual lexicon tells: 私は学生です.
japanese_of_twin(Twin, Japanese) :-
    in_chinese(_, Twin),
    noun_sense(Japanese, Twin, _, _, _, _, 1).
%% A trusted guess tells: これは珊瑚です.
japanese_of_twin(Twin, Japanese) :-
    in_chinese(_, Twin),
    guessed_word(Japanese, Twin, noun, _, _, yes).

%% The sense that was chosen, told in other words.
remark(Word, translated, 'say-sense-in-words') :-
    decided(Word, translated, Chinese, _),
    other_chinese(Word, _, _),
    entry(Word, Japanese),
    verb_sense(Chinese, Japanese, _English, _Paraphrase).
source('say-sense-in-words', zhja, '').
fires('say-sense-in-words', '彼は眼鏡をかける。', 'かける').

%% Where no pattern fits its nouns, the Chinese of a verb is a guess: 机が再発する.
doubt(Word, translated, Rule) :-
    chinese_of(Word, _, Rule),
    Rule = 'general-pattern'.
