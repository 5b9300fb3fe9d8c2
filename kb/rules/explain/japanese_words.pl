% Why a Chinese word has its Japanese, and what it means here.

%% The pattern names this very noun: 看报纸 is 新聞を読む.
choice(Verb, japanese, Japanese, 'say-ja-by-noun') :-
    pattern_sense(Verb, Japanese, Pattern),
    closeness(Verb, Pattern, 9),
    concerns(Noun, Verb, Case),
    last_japanese(Noun, Name),
    slot_class(Pattern, Case, Name, allowed).
source('say-ja-by-noun', zhja, '').
fires('say-ja-by-noun', '他打网球。', '打').

%% The class of the noun picks the verb: 弹小提琴 is バイオリンを弾く.
choice(Verb, japanese, Japanese, 'say-ja-by-class') :-
    pattern_sense(Verb, Japanese, Pattern),
    closeness(Verb, Pattern, Score),
    Score > 0,
    concerns(Noun, Verb, Case),
    slot_class(Pattern, Case, Class, allowed),
    noun_is(Noun, Class),
    narrowness(Class, Score).
source('say-ja-by-class', zhja, '').
fires('say-ja-by-class', '他弹小提琴。', '弹').

%% pattern_sense(Verb, Japanese, Pattern): the pattern that gave the verb its Japanese.
pattern_sense(Verb, Japanese, Pattern) :-
    translating,
    verb_japanese(Verb, Japanese, 'ja-pattern'),
    ja_pattern(Verb, Pattern),
    pattern(Pattern, Japanese, _, _, _).

%% The lexicon has the verb and its object as one entry: 开车 is 運転する.
choice(Verb, japanese, Japanese, 'say-ja-whole-phrase') :-
    pattern_sense(Verb, Japanese, _),
    leaf_text(Verb, Text),
    liheci(Text, _Head, _Tail, 'v+n', _, _).
source('say-ja-whole-phrase', zhja, '').
fires('say-ja-whole-phrase', '他开车。', '开车').

%% A verb and its object that came as one word are translated apart: 下毒 is 毒を盛る.
choice(Verb, japanese, Japanese, 'say-ja-by-halves') :-
    translating,
    japanese_word(Verb, Japanese, 'ja-verb-parts'),
    leaf_text(Verb, Text),
    liheci(Text, _Head, _Tail, 'v+n', _, _).
source('say-ja-by-halves', zhja, '').
fires('say-ja-by-halves', '他下毒。', '下毒').

%% 有 and 在 are いる for the living and ある for things.
choice(Verb, japanese, Japanese, 'say-ja-of-being') :-
    translating,
    verb_japanese(Verb, Japanese, 'ja-being'),
    being(Verb, _Noun).
source('say-ja-of-being', zhja, '').
fires('say-ja-of-being', '我有两只猫。', '有').

%% The lexicon's first Japanese for the word.
choice(Word, japanese, Japanese, 'say-ja-usual') :-
    translating,
    japanese_word(Word, Japanese, Rule),
    plain_japanese_rule(Rule),
    Japanese \= ''.
source('say-ja-usual', zhja, '').
fires('say-ja-usual', '我喜欢猫。', '猫').

% plain_japanese_rule(Rule): the rules that only look a word up, and so have no reason of their own to tell.
plain_japanese_rule('ja-noun'). plain_japanese_rule('ja-adverb'). plain_japanese_rule('ja-pattern').
plain_japanese_rule('ja-being').

%% Any other translation has the reason of its rule.
choice(Word, japanese, Japanese, 'say-ja-by-rule') :-
    translating,
    japanese_word(Word, Japanese, _Why),
    Japanese \= ''.
source('say-ja-by-rule', zhja, '').
fires('say-ja-by-rule', '他吃了亏。', '吃').

%% A word that no table has is only respelled.
choice(Word, japanese, '', 'say-ja-untranslated') :-
    translating,
    untranslated(Word),
    \+ left_out(Word).
source('say-ja-untranslated', zhja, '').
fires('say-ja-untranslated', '他囫囵地吃。', '囫囵').

%% The rival takes other nouns: 飲む takes no bread.
against(Verb, japanese, Rival, no, 'say-ja-rival-class') :-
    other_japanese(Verb, Rival, Pattern),
    unsuited(Verb, Pattern),
    theme(_Noun, Verb),
    slot_class(Pattern, patient, _Class, allowed).
source('say-ja-rival-class', zhja, '').
fires('say-ja-rival-class', '我吃面包。', '吃').

%% The rival is a wider sense, which a narrower pattern outdid: 見る for 看.
against(Verb, japanese, Rival, no, 'say-ja-rival-general') :-
    other_japanese(Verb, Rival, Pattern),
    pattern_of(Verb, Pattern, 1),
    \+ finalist(Verb, Pattern, _),
    theme(_Noun, Verb).
source('say-ja-rival-general', zhja, '').
fires('say-ja-rival-general', '我每天看报纸。', '看').

%% The rival would fit, but is the rarer.
against(Verb, japanese, Rival, open, 'say-ja-rival-less-usual') :-
    other_japanese(Verb, Rival, _).
%% So is another Japanese word for a noun: 我爱人是医生.
against(Verb, japanese, Rival, open, 'say-ja-rival-less-usual') :-
    decided(Verb, japanese, Chosen, _),
    noun_offer(Verb, _, Rival, Rank),
    Rank < 30,
    Rival \= Chosen.
source('say-ja-rival-less-usual', zhja, '').
fires('say-ja-rival-less-usual', '我喜欢猫。', '喜欢').

%% other_japanese(Verb, Japanese, Pattern): a pattern of the verb whose Japanese was not taken.
other_japanese(Verb, Japanese, Pattern) :-
    translating,
    pattern_of(Verb, Pattern, _),
    pattern(Pattern, Japanese, _, _, _),
    \+ japanese_word(Verb, Japanese, _).

%% The word that the question names translates something else: 開ける is not 开车.
against(Word, japanese, Rival, no, 'say-ja-rival-of-other-word') :-
    decided(Word, japanese, _, _),
    tree_verb(Word),
    asked_word(Rival),
    \+ japanese_word(Word, Rival, _),
    pattern(_, Rival, Chinese, 1, _),
    \+ leaf_text(Word, Chinese).
source('say-ja-rival-of-other-word', zhja, '').
fires('say-ja-rival-of-other-word', '他开车。', '开车').
asked_in_example('say-ja-rival-of-other-word', '開ける').

%% 让 and 叫 before a second verb say that someone is made to do it.
choice(Word, meaning, causative, 'say-causative-meaning') :-
    translating,
    lends(Word, _Next),
    leaf_text(Word, Text),
    causative_verb(Text).
source('say-causative-meaning', zhja, '').
fires('say-causative-meaning', '妈妈让我买牛奶。', '让').

%% Of several senses none was picked out, so the usual one is only a guess.
choice(Word, meaning, Japanese, 'say-usual-meaning') :-
    word_and_japanese(Word, Text, Japanese),
    \+ sense_by_noun(Word),
    other_japanese(Word, Other, _),
    verb_sense(Text, Other, Rival, _),
    verb_sense(Text, Japanese, English, _Paraphrase),
    Rival \= English.
source('say-usual-meaning', zhja, '').
fires('say-usual-meaning', '我很想我的家人。', '想').

%% The sense that the translation chose, in other words.
choice(Word, meaning, Japanese, 'say-verb-meaning') :-
    word_and_japanese(Word, Text, Japanese),
    verb_sense(Text, Japanese, _English, _Paraphrase).
source('say-verb-meaning', zhja, '').
fires('say-verb-meaning', '他打网球。', '打').

%% The English that two dictionaries share for the pair.
choice(Word, meaning, Japanese, 'say-glossed-meaning') :-
    word_and_japanese(Word, Text, Japanese),
    english_gloss(Text, Japanese, _English).
%% The English of a liheci, which is listed with no Japanese: 他升职了.
choice(Word, meaning, Japanese, 'say-glossed-meaning') :-
    word_and_japanese(Word, Text, Japanese),
    english_gloss(Text, '', _English).
source('say-glossed-meaning', zhja, '').
fires('say-glossed-meaning', '这个东西很贵。', '东西').

%% With no English at hand, the Japanese gives the sense.
choice(Word, meaning, Japanese, 'say-japanese-meaning') :-
    word_and_japanese(Word, _, Japanese).
source('say-japanese-meaning', zhja, '').
fires('say-japanese-meaning', '我是学生。', '是').

%% word_and_japanese(Word, Text, Japanese): a word, or a part of a compound, with the Japanese that it has here.
%% A verb or an adjective: 他打篮球.
word_and_japanese(Word, Text, Japanese) :-
    translating,
    japanese_word(Word, Japanese, _),
    Japanese \= '',
    tree_verb(Word),
    leaf_text(Word, Text).
%% A noun, or a part of a compound noun: 这个东西很贵.
word_and_japanese(Word, Text, Japanese) :-
    translating,
    noun_japanese(Word, Japanese, _),
    noun_part(Word, To, _, _),
    stretch_text(Word, To, Text).
%% An adverb: 她常常迟到.
word_and_japanese(Word, Text, Japanese) :-
    translating,
    japanese_word(Word, Japanese, _),
    Japanese \= '',
    adverb_leaf(Word),
    leaf_text(Word, Text).

%% The object chose among the senses of the verb.
remark(Verb, meaning, 'say-meaning-with-object') :-
    decided(Verb, meaning, _, _),
    sense_by_noun(Verb),
    theme(_Noun, Verb),
    other_japanese(Verb, _, _).
source('say-meaning-with-object', zhja, '').
fires('say-meaning-with-object', '他打网球。', '打').

%% Nothing chose among the senses, so the others are named.
remark(Verb, meaning, 'say-meaning-by-default') :-
    decided(Verb, meaning, Chosen, _),
    \+ sense_by_noun(Verb),
    other_japanese(Verb, Japanese, _),
    leaf_text(Verb, Text),
    verb_sense(Text, Japanese, English, _Paraphrase),
    \+ verb_sense(Text, Chosen, English, _).
source('say-meaning-by-default', zhja, '').
fires('say-meaning-by-default', '我很想我的家人。', '想').

%% sense_by_noun(Verb): its pattern names the noun, or a class of it.
sense_by_noun(Verb) :-
    pattern_sense(Verb, _, Pattern),
    closeness(Verb, Pattern, Score),
    Score > 0.

%% A noun with several Japanese words has no rule to choose among them.
remark(Word, meaning, 'say-other-noun-senses') :-
    decided(Word, meaning, Chosen, _),
    \+ tree_verb(Word),
    leaf_text(Word, Text),
    noun_sense(Japanese, Text, _, _, _, _, Rank),
    Japanese \= Chosen,
    Rank < 3.
source('say-other-noun-senses', zhja, '').
fires('say-other-noun-senses', '我爱人是医生。', '爱人').

%% The object half of a split verb may be a word by itself: 歌 in 唱歌.
remark(First, meaning, 'say-meaning-of-half') :-
    decided(First, meaning, _, _),
    found(First, Second, _),
    token(Second, Text),
    noun_sense(Japanese, Text, _, _, _, _, 1),
    english_gloss(Text, Japanese, _English).
source('say-meaning-of-half', zhja, '').
fires('say-meaning-of-half', '她唱了一首歌。', '唱').

%% A split verb has one meaning, which its halves do not have apart.
remark(First, meaning, 'say-meaning-of-whole') :-
    glossed(First, _Second, _Word).
source('say-meaning-of-whole', zhja, '').
fires('say-meaning-of-whole', '我们聊了一会儿天。', '聊').
