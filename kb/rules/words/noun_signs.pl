% Signs that a verb-like word is used as a noun. noun_sign(Word, Rule) holds off all but the firmest signs of a verb.

%% A verb that could also be a noun or an adjective: the paper's words of two classes.
dual(Word) :-
    possible_verb(Word),
    can_be(Word, n).
dual(Word) :-
    possible_verb(Word),
    can_be(Word, a).

%% The wider set that a clear context can turn into nouns.
convertible(Word) :-
    dual(Word).
convertible(Word) :-
    possible_verb(Word),
    nameable(Word),
    \+ given(Word, _).

before_noun(Word) :-
    next(Word, After),
    leans(After, n).

%% The word is followed by an object that only a verb could take: 研究这个问题, 调查他.
before_object(Word) :-
    next(Word, After),
    personal(After).
before_object(Word) :-
    next(Word, After),
    counts(After).
before_object(Word) :-
    next(Word, After),
    complement(After, _).

%% After 的 comes a noun phrase: 他的翻译水平. So too after 是, where the phrase ends the clause: 那是翻译文献.
noun_sign(Word, 'non-predicate-2') :-
    convertible(Word),
    next(Before, Word),
    de(Before),
    \+ after_headless(Word).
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
    \+ tagged_plain_verb(Word).
noun_sign(Word, 'non-predicate-2') :-
    dual(Word),
    next(Before, Word),
    token(Before, Text),
    possessive(Text),
    before_noun(Word).

source('non-predicate-2', yang_parser, '2.1 (3)').
fires('non-predicate-2', '那是翻译文献。', '翻译').
spares('non-predicate-2', '目的是解决问题。', '解决').

%% A modifier with no head can be the subject: 剩下的交给我.
after_headless(Word) :-
    convertible(Word),
    \+ can_be(Word, n),
    before_object(Word).

purpose_subject(Copula) :-
    token(Subject, Text),
    purpose_noun(Text),
    later_in_clause(Subject, Copula).

tagged_plain_verb(Word) :-
    tagged(Word, v, _),
    token(Word, Text),
    \+ word_class(Text, vn, fan1992),
    \+ usual_class(Text, n).

%% A measure word leads to a noun phrase: 一个翻译程序. In 一个研究历史的人 the 的 shows a relative clause.
noun_sign(Word, 'after-measure') :-
    dual(Word),
    next(Measure, Word),
    measure(Measure),
    token(Measure, Text),
    noun_measure(Text),
    \+ verb_then_de(Word),
    \+ before_object(Word).

source('after-measure', zhja, '').
fires('after-measure', '这是一个翻译程序。', '翻译').
spares('after-measure', '他是一个研究历史的人。', '研究').

verb_then_de(Word) :-
    leans(Word, v),
    later_in_clause(Word, Particle),
    de(Particle).

%% 进行 and its kind take a verb as a noun: 进行研究.
noun_sign(Word, 'verb-5') :-
    token(Light, Text),
    light_verb(Text),
    after_verb(Light, Word),
    convertible(Word),
    \+ before_object(Word).

source('verb-5', yang_parser, '2.1 (2)').
fires('verb-5', '我们对信息进行量度。', '量度').
spares('verb-5', '我们量度信息。', '量度').

%% after_verb(Verb, Word): the word is next after the verb and its aspect marker.
after_verb(Verb, Word) :-
    possible_verb(Verb),
    next(Verb, Word).
after_verb(Verb, Word) :-
    possible_verb(Verb),
    next(Verb, Marker),
    aspect(Marker),
    next(Marker, Word).

%% Before 能力, 系统 and their kind a verb is a modifier, if the clause has a predicate elsewhere: 纠错能力很强.
noun_sign(Word, 'suffix-noun') :-
    convertible(Word),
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

head_elsewhere(Word) :-
    convertible(Word),
    clause_of(Word, First),
    clause_of(Other, First),
    Other \= Word,
    could_head(Other),
    \+ preposition(Other, _).

%% The word before calls for a verb: a pronoun subject, or a verb that takes a verb phrase.
led_as_verb(Word) :-
    next(Before, Word),
    personal(Before).
led_as_verb(Word) :-
    next(Before, Word),
    token(Before, Text),
    needs_second_verb(Text),
    clause_verb(Text).
led_as_verb(Word) :-
    next(Before, Word),
    leans(Before, c).

%% A verb-noun that closes a phrase is its head, if the noun before it could not be its subject: 经济发展的速度.
noun_sign(Word, 'phrase-head') :-
    dual(Word),
    can_be(Word, n),
    characters(Word, 2),
    next(Noun, Word),
    no_agent(Noun),
    closes_phrase(Word),
    head_elsewhere(Word).
noun_sign(Word, 'phrase-head') :-
    dual(Word),
    can_be(Word, n),
    next(Noun, Word),
    no_agent(Noun),
    next(Word, After),
    token(After, Text),
    listing_mark(Text).

source('phrase-head', zhja, '').
fires('phrase-head', '经济发展的速度很快。', '发展').
spares('phrase-head', '他们让学生讨论。', '讨论').

no_agent(Noun) :-
    leans(Noun, n),
    \+ agent_noun(Noun),
    \+ period(Noun),
    \+ characters(Noun, 1),
    \+ instrument(Noun).
%% Inside an object, even a person is no subject: 建立了商业来往.
no_agent(Noun) :-
    leans(Noun, n),
    after_verb(Verb, Noun),
    takes_noun(Verb).
no_agent(Noun) :-
    leans(Noun, n),
    after_modifier(Noun),
    later_in_clause(Verb, Noun),
    takes_noun(Verb).

agent_noun(Noun) :-
    token(Noun, Text),
    person_noun(Text).
agent_noun(Noun) :-
    ending(Noun, Character),
    agent_suffix(Character).

%% After 用 or 通过 the noun is a means, and the verb is still to come: 用机器翻译.
instrument(Noun) :-
    token(Verb, Text),
    leads_to_verb(Text),
    later_in_clause(Verb, Noun),
    \+ sure_verb_after(Noun).
instrument(Noun) :-
    next(Preposition, Noun),
    token(Preposition, Text),
    relating_preposition(Text),
    next(Noun, Verb),
    before_de(Verb).

sure_verb_after(Noun) :-
    next(Noun, Word),
    later_in_clause(Word, Later),
    could_head(Later).

closes_phrase(Word) :-
    ends_clause(Word),
    \+ next_is_aspect(Word),
    earlier_verb(Word).
closes_phrase(Word) :-
    next(Word, After),
    token(After, Text),
    phrase_closer(Text).
closes_phrase(Word) :-
    next(Word, After),
    token(After, Text),
    never_noun(Text).

next_is_aspect(Word) :-
    next(Word, Marker),
    aspect(Marker).

earlier_verb(Word) :-
    dual(Word),
    later_in_clause(Verb, Word),
    possible_verb(Verb),
    leans(Verb, v),
    \+ before_de(Verb),
    token(Verb, Text),
    \+ clause_verb(Text).

%% Right after a verb that takes a noun, a verb before a noun is that noun's modifier: 取消了进入标准.
noun_sign(Word, 'object-modifier') :-
    convertible(Word),
    nameable(Word),
    before_noun(Word),
    after_verb(Verb, Word),
    takes_noun(Verb).

source('object-modifier', zhja, '').
fires('object-modifier', '他们公布了调查结果。', '调查').
spares('object-modifier', '他们开始调查原因。', '调查').

takes_noun(Verb) :-
    marked_as_verb(Verb),
    characters(Verb, 2),
    token(Verb, Text),
    \+ clause_verb(Text),
    \+ needs_second_verb(Text).
takes_noun(Verb) :-
    token(Verb, Text),
    noun_object_verb(Text).

%% After an adjective that can only modify a noun, a verb-noun is that noun: 重大发明.
noun_sign(Word, 'after-attribute') :-
    dual(Word),
    next(Adjective, Word),
    leans(Adjective, b),
    \+ can_be(Adjective, d).

source('after-attribute', zhja, '').
fires('after-attribute', '他们参加了大型演出。', '演出').
spares('after-attribute', '他们正在演出。', '演出').

%% After a word that grades it, an adjective-verb is an adjective: 很丰富.
noun_sign(Word, 'graded') :-
    grades(_Adverb, Word),
    dual(Word),
    \+ graded_verb(Word).

source(graded, zhja, '').
fires(graded, '他有很丰富的经验。', '丰富').
spares(graded, '他们丰富了内容。', '丰富').

%% A verb of feeling or likeness is graded too, and keeps its object: 十分适合议会.
graded_verb(Word) :-
    grades(_, Word),
    leans(Word, v),
    before_noun(Word).
