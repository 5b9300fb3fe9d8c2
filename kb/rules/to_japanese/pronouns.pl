% The pronouns that Chinese has to say, and Japanese leaves out.

%% needless_pronoun(Word): the Japanese is clear, and more natural, without this pronoun.
%% An owner who is the subject of the clause: 我不能放弃我的工作.
needless_pronoun(Word) :-
    owning_pronoun(Word, Noun, Text),
    attached(Noun, Verb, Relation),
    Relation \= subject,
    \+ leaf_text(Verb, '是'),
    dependent_text(Verb, subject, Text),
    \+ third_pronoun(Text).
%% The speaker, before a word for a relative, which in Japanese is one's own already: 我妈妈是老师.
needless_pronoun(Word) :-
    attached(Word, Noun, owner),
    leaf_text(Word, '我'),
    noun_japanese(Noun, Japanese, _),
    own_relative(Japanese),
    \+ after_copula(Noun).
%% A subject that an earlier main clause has already: 虽然我很忙，但是我去.
needless_pronoun(Word) :-
    pronoun_subject(Word, Verb, Text),
    tree_root(Verb),
    tree_root(Earlier),
    Earlier < Verb,
    \+ root_between(Earlier, Verb),
    \+ sentence_between(Earlier, Verb),
    pronoun_subject(_, Earlier, Text).
%% The subject of what someone says or thinks of themselves: 她说她很累.
needless_pronoun(Word) :-
    pronoun_subject(Word, Inner, Text),
    content_of(Inner, Verb, _, _),
    pronoun_subject(_, Verb, Text).
%% The 你 of a request: 你坐下吧.
needless_pronoun(Word) :-
    pronoun_subject(Word, Verb, '你'),
    force(Verb, request).
%% The 你 after 请: 请你坐下.
needless_pronoun(Word) :-
    attached(Word, Verb, object),
    leaf_text(Word, Text),
    hearer(Text),
    leaf_text(Verb, '请'),
    lends(Verb, _).

%% owning_pronoun(Word, Noun, Text): a personal pronoun owns the noun, with 的 or without: 我不能放弃我的工作.
owning_pronoun(Word, Noun, Text) :-
    attached(Word, Noun, Relation),
    owning_relation(Relation),
    leaf_text(Word, Text),
    personal_pronoun(Text),
    \+ has_dependent(Word, conjunct),
    \+ has_dependent(Word, preposition).

% owning_relation(Relation): the links of an owner, without 的 and with it.
owning_relation(owner). owning_relation(modifier).

%% after_copula(Noun): the noun is what 是 says of its subject: 她是我妈妈.
after_copula(Noun) :-
    attached(Noun, Verb, object),
    leaf_text(Verb, '是').

%% pronoun_subject(Word, Verb, Text): the subject is a personal pronoun and no more: 我去.
pronoun_subject(Word, Verb, Text) :-
    attached(Word, Verb, subject),
    leaf_text(Word, Text),
    personal_pronoun(Text),
    \+ attached(_, Word, _),
    \+ dependent_text(Verb, adverb, '也').

%% Such a pronoun is left unsaid: 她说她很累.
left_unsaid(Word) :-
    needless_pronoun(Word).

%% somebody(Word, Verb): 人 is someone or other, or nobody.
%% 没有 stands before it, though the parse has that deny the next verb: 没有人知道答案.
somebody(Word, Verb) :-
    attached(Word, Verb, subject),
    leaf_text(Word, '人'),
    negation_of(Negation, Verb),
    Negation < Word.
%% It follows a 有 that only brings in the doer of the next verb: 有人找你.
somebody(Word, Verb) :-
    having(Verb),
    lends(Verb, _),
    attached(Word, Verb, object),
    leaf_text(Word, '人'),
    \+ has_dependent(Word, modifier).

%% It is 誰か: 有人找你.
noun_offer(Word, Word, '誰か', 0) :-
    somebody(Word, Verb),
    \+ denying_verb(Verb),
    \+ has_dependent(Word, count).
%% After 没有 it is 誰: 没有人知道.
noun_offer(Word, Word, '誰', 0) :-
    somebody(Word, Verb),
    denying_verb(Verb).
%% That takes も: 没有人知道.
with_also(Word, Particle) :-
    somebody(Word, Verb),
    denying_verb(Verb),
    set_particle(Word, Particle).

%% The 我们 of 让我们 is in the form that proposes: 让我们去公园吧.
needless_pronoun(Word) :-
    lets_us(Verb),
    attached(Word, Verb, object).

%% That 没有 denies nothing past: 没有人知道答案.
stays_present(Verb) :-
    somebody(_, Verb).

%% 那里 or 这儿 after a person is that person's place, のところ: 我在他那里住.
noun_offer(Word, Word, 'ところ', 0) :-
    noun_leaf(Word),
    leaf_text(Word, Text),
    place_of_person(Text),
    attached(Person, Word, _),
    Person < Word,
    noun_is(Person, person).
