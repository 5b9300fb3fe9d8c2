% Signs that a verb-like word is used as a noun. The numbered rules are those of Yang, Nishida and Doshita, section 2.1.
% noun_sign(Word, Rule): the context marks the word as no verb, which holds off all but the firmest signs of one.

%% dual(Word): the word is one of the paper's words of two classes, and could be a verb here.
%% A verb-noun, vn: 他翻译文献.
dual(Word) :-
    possible_verb(Word),
    can_be(Word, n).
%% An adjective-verb, av: 他们丰富了内容.
dual(Word) :-
    possible_verb(Word),
    can_be(Word, a).

%% convertible(Word): the word could be a verb here, but a clear context can turn it into a noun.
%% A word of two classes: 他的画很好.
convertible(Word) :-
    dual(Word).
%% Nearly any other verb of two characters or more, unless the input gave its tag: 他的坚持让我感动.
convertible(Word) :-
    possible_verb(Word),
    nameable(Word),
    \+ given(Word, _).

%% before_noun(Word): the next word leans to a common noun: 他翻译文献.
before_noun(Word) :-
    next(Word, After),
    leans(After, n).

%% before_object(Word): what follows the word could only follow a verb.
%% A personal pronoun: 警察调查他.
before_object(Word) :-
    next(Word, After),
    personal(After).
%% A numeral or a demonstrative: 我们研究这个问题.
before_object(Word) :-
    next(Word, After),
    counts(After).
%% A complement: 他们研究出了新方法.
before_object(Word) :-
    next(Word, After),
    complement(After, _).

%% Yang et al., non-predicate rule 2. After 的 comes a noun phrase: 他的翻译水平很高.
noun_sign(Word, 'non-predicate-2') :-
    convertible(Word),
    next(Before, Word),
    de(Before),
    may_be_read(Word, n),
    \+ after_headless(Word).
%% So too after 是, where the word and one noun end the clause: 那是翻译文献.
noun_sign(Word, 'non-predicate-2') :-
    dual(Word),
    next(Before, Word),
    token(Before, Text),
    copula(Text),
    next(Word, Noun),
    leans(Noun, n),
    ends_clause(Noun),
    \+ purpose_subject(Before),
    token(Word, Verb),
    \+ clause_verb(Verb),
    \+ tagged_plain_verb(Word),
    may_be_read(Word, n).
%% So too after 其 "its", where a noun follows: 其研究成果很多.
noun_sign(Word, 'non-predicate-2') :-
    dual(Word),
    next(Before, Word),
    token(Before, Text),
    possessive(Text),
    read_as(Word, n),
    before_noun(Word).
%% So too right after a preposition, or after 是, where the tree has a noun: 我们对学习有兴趣.
noun_sign(Word, 'non-predicate-2') :-
    dual(Word),
    read_as(Word, n),
    next(Before, Word),
    leads_to_noun(Before).

source('non-predicate-2', yang_parser, '2.1 (3)').
fires('non-predicate-2', '那是翻译文献。', '翻译').
spares('non-predicate-2', '我们翻译文献。', '翻译').

%% leads_to_noun(Word): a noun phrase is due right after this word.
%% A preposition: 我们对学习有兴趣.
leads_to_noun(Word) :-
    read_as(Word, p).
%% The copula: 我的爱好是旅游.
leads_to_noun(Word) :-
    token(Word, Text),
    copula(Text).

%% after_headless(Word): the word is no noun and has an object or a complement, so a 的 before it ends a subject.
%% A modifier with no head can be the subject: 没用的删除掉.
after_headless(Word) :-
    convertible(Word),
    \+ can_be(Word, n),
    before_object(Word).

%% purpose_subject(Copula): a noun of aim or task comes earlier, so 是 may bring a verb phrase: 目的是解决问题.
purpose_subject(Copula) :-
    token(Subject, Text),
    purpose_noun(Text),
    later_in_clause(Subject, Copula).

%% tagged_plain_verb(Word): the tagger takes the word for a verb, and it is neither usually a noun nor one of the
%% paper's verb-nouns: 他是保护环境.
tagged_plain_verb(Word) :-
    tagged(Word, v, _),
    token(Word, Text),
    \+ word_class(Text, vn, fan1992),
    \+ usual_class(Text, n).

%% A measure word leads to a noun phrase: 这是一个翻译程序.
noun_sign(Word, 'after-measure') :-
    dual(Word),
    \+ read_as(Word, v),
    next(Measure, Word),
    measure(Measure),
    token(Measure, Text),
    noun_measure(Text),
    \+ verb_then_de(Word),
    \+ before_object(Word).

source('after-measure', zhja, '').
fires('after-measure', '这是一个翻译程序。', '翻译').
spares('after-measure', '他是一个研究历史的人。', '研究').

%% verb_then_de(Word): the word leans to a verb, and a later 的 shows a relative clause: 他是一个研究历史的人.
verb_then_de(Word) :-
    leans(Word, v),
    later_in_clause(Word, Particle),
    de(Particle).

%% Yang et al., verb rule 5. 进行 and its kind take a verb as a noun: 我们进行研究.
noun_sign(Word, 'verb-5') :-
    token(Light, Text),
    light_verb(Text),
    after_verb(Light, Word),
    may_be_read(Word, n),
    convertible(Word),
    \+ before_object(Word).

source('verb-5', yang_parser, '2.1 (2)').
fires('verb-5', '我们对信息进行量度。', '量度').
spares('verb-5', '我们量度信息。', '量度').

%% after_verb(Verb, Word): the word is next after the verb and its aspect marker.
%% With no marker: 我们进行研究.
after_verb(Verb, Word) :-
    possible_verb(Verb),
    next(Verb, Word).
%% With a marker: 我们进行了研究.
after_verb(Verb, Word) :-
    possible_verb(Verb),
    next(Verb, Marker),
    aspect(Marker),
    next(Marker, Word).

%% Before 能力, 系统 and their kind a verb is a modifier, if the clause has a predicate elsewhere: 纠错能力很强.
noun_sign(Word, 'suffix-noun') :-
    convertible(Word),
    \+ read_as(Word, v),
    next(Word, Noun),
    token(Noun, Text),
    suffix_noun(Text),
    token(Word, Verb),
    nameable(Word),
    \+ takes_suffix_noun(Verb),
    \+ excluded_verb(Text, Verb),
    \+ clause_verb(Verb),
    \+ led_as_verb(Word),
    head_elsewhere(Word).

source('suffix-noun', yang_parser, '2.1 (1)').
fires('suffix-noun', '这种编码的纠错能力很强。', '纠错').
spares('suffix-noun', '练习可以提高能力。', '提高').

%% head_elsewhere(Word): another word of the clause looks like its predicate, so this one need not be: 纠错能力很强.
head_elsewhere(Word) :-
    convertible(Word),
    clause_of(Word, First),
    clause_of(Other, First),
    Other \= Word,
    could_head(Other),
    \+ preposition(Other, _).

%% led_as_verb(Word): the word before calls for a verb.
%% A pronoun, as its subject: 我们研究方法.
led_as_verb(Word) :-
    next(Before, Word),
    personal(Before).
%% A verb that takes a verb phrase: 他们开始调查原因.
led_as_verb(Word) :-
    next(Before, Word),
    token(Before, Text),
    needs_second_verb(Text),
    clause_verb(Text).
%% A conjunction: 他们讨论并且研究方法.
led_as_verb(Word) :-
    next(Before, Word),
    leans(Before, c).

%% A verb-noun that closes a phrase is its head, if the noun before it could not be its subject: 经济发展的速度很快.
noun_sign(Word, 'phrase-head') :-
    dual(Word),
    \+ read_as(Word, v),
    can_be(Word, n),
    characters(Word, 2),
    next(Noun, Word),
    no_agent(Noun),
    closes_phrase(Word),
    head_elsewhere(Word).
%% So it is in an item of a list, even with no predicate elsewhere: 技术革新、产品开发.
noun_sign(Word, 'phrase-head') :-
    dual(Word),
    \+ read_as(Word, v),
    can_be(Word, n),
    next(Noun, Word),
    no_agent(Noun),
    next(Word, After),
    token(After, Text),
    listing_mark(Text).

source('phrase-head', zhja, '').
fires('phrase-head', '经济发展的速度很快。', '发展').
spares('phrase-head', '他们让学生讨论。', '讨论').

%% no_agent(Noun): the noun is unlikely to be the subject of a verb-noun right after it.
%% A noun of two characters or more that names no person, body, period or means: 经济发展的速度很快.
no_agent(Noun) :-
    leans(Noun, n),
    \+ agent_noun(Noun),
    \+ period(Noun),
    \+ characters(Noun, 1),
    \+ instrument(Noun).
%% Inside an object, even a person is no subject: 他们参加了教师培训.
no_agent(Noun) :-
    leans(Noun, n),
    after_verb(Verb, Noun),
    takes_noun(Verb).
%% So too where a modifier with 的 opens that object: 他们参加了学校的教师培训.
no_agent(Noun) :-
    leans(Noun, n),
    after_modifier(Noun),
    later_in_clause(Verb, Noun),
    takes_noun(Verb).

%% agent_noun(Noun): the noun names a person, or a body that can act.
%% A listed noun for a person: 妈妈来了.
agent_noun(Noun) :-
    token(Noun, Text),
    person_noun(Text).
%% A word that ends in 者, 员, 局 or the like: 志愿者来了.
agent_noun(Noun) :-
    ending(Noun, Character),
    agent_suffix(Character).

%% instrument(Noun): the noun is the object of a preposition or the like, whose verb is still to come.
%% After 用, 通过 or 把, where no surer verb follows: 他用机器翻译.
instrument(Noun) :-
    token(Verb, Text),
    leads_to_verb(Text),
    later_in_clause(Verb, Noun),
    \+ sure_verb_after(Noun).
%% Between a preposition and the verb of a modifier with 的: 与外国合作的项目很多.
instrument(Noun) :-
    next(Preposition, Noun),
    token(Preposition, Text),
    relating_preposition(Text),
    next(Noun, Verb),
    before_de(Verb).

%% sure_verb_after(Noun): a likely predicate comes after the word that follows the noun: 他用机器翻译写论文.
sure_verb_after(Noun) :-
    next(Noun, Word),
    later_in_clause(Word, Later),
    could_head(Later).

%% closes_phrase(Word): a noun phrase could end at this word.
%% It ends a clause that has had its verb: 政府支持经济发展.
closes_phrase(Word) :-
    ends_clause(Word),
    \+ next_is_aspect(Word),
    earlier_verb(Word).
%% 的, 和, 等 or a word like them follows: 经济发展的速度很快.
closes_phrase(Word) :-
    next(Word, After),
    token(After, Text),
    phrase_closer(Text).
%% A verb follows that is never a noun: 经济发展带来了问题.
closes_phrase(Word) :-
    next(Word, After),
    token(After, Text),
    never_noun(Text).
%% A verb follows that is seldom a noun: 经济发展出现了问题.
closes_phrase(Word) :-
    next(Word, After),
    token(After, Text),
    seldom_noun(Text).

%% next_is_aspect(Word): an aspect marker follows the word, even at the end of the clause: 经济发展了.
next_is_aspect(Word) :-
    next(Word, Marker),
    aspect(Marker).

%% earlier_verb(Word): the word of two classes could be in the noun object of an earlier verb: 政府支持经济发展.
earlier_verb(Word) :-
    dual(Word),
    later_in_clause(Verb, Word),
    possible_verb(Verb),
    leans(Verb, v),
    \+ before_de(Verb),
    token(Verb, Text),
    \+ clause_verb(Text).

%% Right after a verb that takes a noun, a verb before a noun is that noun's modifier: 他们公布了调查结果.
noun_sign(Word, 'object-modifier') :-
    convertible(Word),
    \+ read_as(Word, v),
    nameable(Word),
    before_noun(Word),
    after_verb(Verb, Word),
    takes_noun(Verb).

source('object-modifier', zhja, '').
fires('object-modifier', '他们公布了调查结果。', '调查').
spares('object-modifier', '他们开始调查原因。', '调查').

%% takes_noun(Verb): the object of the verb is a noun phrase, and no verb phrase.
%% A verb of two characters with an aspect marker, unless it can take a clause or a second verb: 他们讨论了调查结果.
takes_noun(Verb) :-
    marked_as_verb(Verb),
    characters(Verb, 2),
    token(Verb, Text),
    \+ clause_verb(Text),
    \+ needs_second_verb(Text).
%% A verb that is listed as taking a noun: 我们参加比赛.
takes_noun(Verb) :-
    token(Verb, Text),
    noun_object_verb(Text).

%% After an adjective that can only modify a noun, a verb-noun is that noun: 他们参加了大型演出.
noun_sign(Word, 'after-attribute') :-
    dual(Word),
    \+ read_as(Word, v),
    next(Adjective, Word),
    leans(Adjective, b),
    \+ can_be(Adjective, d).

source('after-attribute', zhja, '').
fires('after-attribute', '他们参加了大型演出。', '演出').
spares('after-attribute', '他们正在演出。', '演出').

%% After a word that grades it, an adjective-verb is an adjective: 他有很丰富的经验.
noun_sign(Word, 'graded') :-
    grades(_Adverb, Word),
    dual(Word),
    read_as(Word, a).

source(graded, zhja, '').
fires(graded, '他有很丰富的经验。', '丰富').
spares(graded, '他们丰富了内容。', '丰富').
