% The form that a verb's place asks for, the force of a sentence, and the links between its clauses.

%% ja_mood(Verb, Mood): the form in which this Japanese verb closes.
%% The form that a phrase's place asks for goes to its last verb, 飛行機で行こう: 我们坐飞机去北京吧.
ja_mood(Last, Mood) :-
    place_mood(Verb, Mood),
    carrier(Verb, Last).
%% A verb that another follows in a series takes て: 我吃了饭就去.
ja_mood(Verb, te) :-
    in_series(Verb, _),
    \+ inner_link(Verb, _, _).
%% After the first 一边 or 一 it takes the form that the pair asks for: 他一边喝茶一边看报纸.
ja_mood(Verb, Mood) :-
    inner_link(Verb, Mood, _).

%% The pair's ながら or と follows that form: 他一边喝茶一边看报纸.
ja_piece(Verb, 196, 0, Closing) :-
    inner_link(Verb, _, Closing).

%% inner_link(Verb, Mood, Closing): that link stands between the two verbs of one clause: 他一回家就睡觉.
inner_link(Verb, Mood, Closing) :-
    in_series(Verb, _),
    series_link(Verb, Mood, Closing),
    \+ link_over_series(Verb, _, _).

%% series_link(Verb, Mood, Closing): 一边 or 一 ties the verb to the next, with ながら or と: 他一回家就睡觉.
series_link(Verb, Mood, Closing) :-
    dependent_text(Verb, adverb, Text),
    paired_adverb(Text, Mood, Closing),
    \+ second_of_pair(Verb),
    \+ cue_link(Verb, _, _).
%% So does the link of a construction: 我去，除非下雨.
series_link(Verb, Mood, Closing) :-
    cue_link(Verb, Mood, Closing).
%% So does a conjunction, where no comma follows its clause: 如果你来我就去.
series_link(Verb, Mood, Closing) :-
    dependent_text(Verb, link, Text),
    subordinator_japanese(Text, _, Mood, Closing),
    \+ cue_link(Verb, _, _).

%% link_over_series(Verb, Mood, Closing): its conjunction leads to the next clause, past its own second verb:
%% 雨越下越大，快进来吧.
link_over_series(Verb, Mood, Closing) :-
    in_series(Verb, _),
    later_root(Verb),
    series_link(Verb, Mood, Closing).

%% second_of_pair(Verb): the verb is the second of such a pair, whose 一边 adds nothing: 他一边喝茶一边看报纸.
second_of_pair(Verb) :-
    follows_verb(Verb, First),
    dependent_text(First, adverb, Text),
    paired_adverb(Text, _, _).

%% An adjective outside the compound that it describes is attributive, 大きい: 期末复习占用了整个周末.
ja_mood(Word, attributive) :-
    attached(Word, _, attribute).
%% A result that is a word of its own is adverbial, 短く: 他把头发剪短了.
ja_mood(Word, adverbial) :-
    described_result(Word).

%% place_mood(Verb, Mood): the form that the place of the verb's phrase in the sentence asks for.
%% A clause that is said or known takes the form that its closing needs, 忙しいと: 他说他很忙.
place_mood(Verb, Mood) :-
    content_of(Verb, _, Mood, _).
%% The purpose of going is a stem, 買いに: 我去商店买东西.
place_mood(Verb, stem) :-
    goes_to_do(_, Verb).
%% A verb that modifies a noun is attributive, 買った本: 我买的书很贵.
place_mood(Verb, attributive) :-
    tree_verb(Verb),
    attached(Verb, Head, Relation),
    modifying_relation(Relation),
    \+ tree_verb(Head).
%% So is a verb that stands for a noun, before its の: 学汉语很难.
place_mood(Verb, attributive) :-
    nominalised(Verb).
%% An adjective of manner is adverbial, 速く: 他跑得很快.
place_mood(Verb, adverbial) :-
    close_to_verb(Verb, _),
    category(Verb, a).
%% A verb of manner takes て, 心配して: 他担心地说.
place_mood(Verb, te) :-
    close_to_verb(Verb, _),
    category(Verb, v).
%% A clause that another follows takes the form of its link, 降るので: 因为下雨，我不去.
place_mood(Verb, Mood) :-
    linked_by(Verb, Mood, _).
%% The last verb takes the form of the sentence's force and style, 行こう: 我们去吧.
place_mood(Verb, Mood) :-
    final_verb(Verb),
    force(Verb, Force),
    style(Style),
    final_mood(Force, Style, Mood),
    \+ stranded_link(Verb, _, _).
%% One whose conjunction leads nowhere still takes the form for it: 我不去，因为下雨.
place_mood(Verb, Mood) :-
    stranded_link(Verb, Mood, _).

% modifying_relation(Relation): the ways in which a verb can depend on a word that is no verb.
modifying_relation(modifier). modifying_relation(clause). modifying_relation(owner). modifying_relation(located).
modifying_relation(count). modifying_relation(compound). modifying_relation(conjunct).

%% style(Style): whether the Japanese is written in the polite or the plain style.
%% It is polite, with です and ます, only when the user asks.
style(polite) :-
    polite.
%% Otherwise it is plain: 他买书.
style(plain) :-
    translating,
    \+ polite.

% final_mood(Force, Style, Mood): the form of the last verb of a sentence of this force, in this style.
final_mood(statement, plain, plain). final_mood(statement, polite, polite). final_mood(question, plain, predicative).
final_mood(question, polite, polite). final_mood(request, plain, request). final_mood(request, polite, request).
final_mood(proposal, plain, volitional). final_mood(proposal, polite, polite_volitional).
final_mood(guess, plain, predicative). final_mood(guess, polite, predicative).

%% After that form comes the か, ください or だろう of the force: 你去吗？
ja_piece(Last, 195, 0, Text) :-
    final_verb(Verb),
    force(Verb, Force),
    style(Style),
    force_ending(Force, Style, Text),
    carrier(Verb, Last),
    \+ link(Last, _, _, fixed),
    \+ stranded_link(Verb, _, _).

%% force(Verb, Force): what the sentence does, as a statement, a question, a request, a proposal or a guess.
%% A question ends in か: 你去吗？
force(Verb, question) :-
    asking_root(Verb).
%% An order that is no question is a request, ください: 请坐在这儿.
force(Verb, request) :-
    tree_root(Verb),
    ordered(Verb),
    \+ asking_root(Verb).
%% 吧 with an action that the speaker may join is a proposal, 行こう: 我们去吧.
force(Verb, proposal) :-
    with_ba_particle(Verb),
    \+ ordered(Verb),
    \+ asking_root(Verb),
    joint_action(Verb).
%% So is 让我们, even with no 吧: 让我们去公园.
force(Verb, proposal) :-
    lets_us(Verb),
    \+ asking_root(Verb).
%% Any other 吧 is a guess, だろう: 他是老师吧.
force(Verb, guess) :-
    with_ba_particle(Verb),
    \+ ordered(Verb),
    \+ asking_root(Verb),
    \+ joint_action(Verb).
%% The rest are statements: 他买书.
force(Verb, statement) :-
    tree_root(Verb),
    \+ asking_root(Verb),
    \+ ordered(Verb),
    \+ with_ba_particle(Verb),
    \+ lets_us(Verb).

%% with_ba_particle(Verb): 吧 closes the verb's main clause: 我们去吧.
with_ba_particle(Verb) :-
    tree_root(Verb),
    dependent_text(Verb, particle, '吧').

%% joint_action(Verb): 吧 follows an action still to be done, by the speaker or by nobody named: 我们去吧.
joint_action(Verb) :-
    with_ba_particle(Verb),
    \+ is_state(Verb),
    \+ completed(Verb),
    \+ third_person(Verb).

%% third_person(Verb): the subject does not include the speaker: 他去吧.
third_person(Verb) :-
    attached(Word, Verb, subject),
    leaf_text(Word, Text),
    \+ speaker(Text).

%% asking_root(Verb): the main clause is a question.
%% It ends in 吗, even with no question mark: 你去吗.
asking_root(Verb) :-
    tree_root(Verb),
    dependent_text(Verb, particle, '吗').
%% It is the last before a question mark, and has no 吧: 你去？
asking_root(Verb) :-
    tree_root(Verb),
    token(_, '?'),
    \+ dependent_text(Verb, particle, '吧'),
    \+ later_root(Verb).
%% It has a question word or a doubled verb, and no mark ends the sentence: 你去哪儿.
asking_root(Verb) :-
    tree_root(Verb),
    asks_inside(Verb),
    \+ full_stop.

%% ordered(Verb): the clause tells the hearer to do something, or not to.
%% 请 before a verb is ください: 请坐在这儿.
ordered(Verb) :-
    tree_verb(Verb),
    leaf_text(Verb, '请'),
    lends(Verb, _).
%% 别 is ないでください: 别去.
ordered(Verb) :-
    dependent_text(Verb, adverb, '别').
%% So is 不要 as 不 and the modal 要: 不/d 要/v 去/v.
ordered(Verb) :-
    dependent_text(Verb, modal, '要'),
    dependent_text(Verb, adverb, '不'),
    \+ dependent_text(Verb, subject, '我').
%% 吧 after an action of 你 is ください: 你去吧.
ordered(Verb) :-
    dependent_text(Verb, particle, '吧'),
    dependent_text(Verb, subject, '你'),
    \+ completed(Verb),
    \+ is_state(Verb).
%% 让我 with no subject asks for leave, させてください: 让我想一想.
ordered(Verb) :-
    tree_root(Verb),
    leaf_text(Verb, '让'),
    lends(Verb, _),
    \+ subject_in_sentence,
    dependent_text(Verb, object, '我'),
    \+ completed(Verb),
    \+ has_dependent(Verb, modal).
%% The verb after 请 is the thing asked for: 请坐在这儿.
ordered(Next) :-
    lends(Verb, Next),
    leaf_text(Verb, '请').

%% later_root(Word): another main clause with a verb follows in the same Japanese sentence: 我看书，他写字.
later_root(Word) :-
    tree_root(Word),
    tree_root(Later),
    Later > Word,
    tree_verb(Later),
    \+ sentence_between(Word, Later).

%% sentence_between(Word, Later): a semicolon between two clauses ends the Japanese sentence: 我看书；他写字.
sentence_between(Word, Later) :-
    tree_root(Word),
    tree_root(Later),
    token(Mark, ';'),
    Word < Mark,
    Mark < Later.

%% final_verb(Verb): the verb of the main clause that ends a Japanese sentence: 我看书，他写字.
final_verb(Verb) :-
    tree_root(Verb),
    tree_verb(Verb),
    \+ later_root(Verb).

%% linked_by(Verb, Mood, Closing): the form and the conjunction that tie this clause to the next.
%% Its own conjunction decides first, as 因为 gives ので: 因为下雨，我不去.
linked_by(Verb, Mood, Closing) :-
    later_root(Verb),
    own_link(Verb, Mood, Closing).
%% Then that of the next clause, as 但是 gives が: 我很忙，但是我去.
linked_by(Verb, Mood, Closing) :-
    answers(_, Verb, Mood, Closing),
    \+ own_link(Verb, _, _),
    \+ outranked_answer(Verb, Mood).
%% With neither, it takes て: 我看书，他写字.
linked_by(Verb, te, '') :-
    later_root(Verb),
    tree_verb(Verb),
    \+ own_link(Verb, _, _),
    \+ answers(_, Verb, _, _),
    \+ reporting(Verb).
%% A verb of saying whose words follow the comma takes には: 他说，明天下雨.
linked_by(Verb, plain, 'には') :-
    later_root(Verb),
    reporting(Verb),
    \+ own_link(Verb, _, _),
    \+ answers(_, Verb, _, _).

%% reporting(Verb): a verb of saying or thinking whose own clause does not hold what is said: 他说，明天下雨.
reporting(Verb) :-
    leaf_text(Verb, Text),
    quoting_verb(Text),
    \+ has_dependent(Verb, object),
    \+ has_dependent(Verb, clause).

%% own_link(Verb, Mood, Closing): a word in the clause itself says how it leads to the next.
%% A subordinating conjunction, as 虽然 is が: 虽然很忙，我也去.
own_link(Verb, Mood, Closing) :-
    dependent_text(Verb, link, Text),
    subordinator_japanese(Text, _, Mood, Closing),
    \+ cue_link(Verb, _, _),
    \+ in_series(Verb, _).
%% The link of a construction: 万一下雨，我不去.
own_link(Verb, Mood, Closing) :-
    cue_link(Verb, Mood, Closing),
    \+ in_series(Verb, _).
%% A conjunction before a series of verbs speaks of them all, where another clause follows: 雨越下越大，快进来吧.
own_link(Verb, Mood, Closing) :-
    link_over_series(Verb, Mood, Closing).
%% 一边 or 一, where a comma parts the pair: 他一边吃饭，一边看书.
own_link(Verb, Mood, Closing) :-
    tree_root(Verb),
    series_link(Verb, Mood, Closing),
    \+ has_dependent(Verb, link),
    \+ cue_link(Verb, _, _),
    \+ follows_verb(_, Verb).
%% A preposition before a whole clause has its particle, which follows this form: 为了学汉语，他去北京.
own_link(Verb, attributive, '') :-
    tree_root(Verb),
    clause_marker(Verb, _),
    later_root(Verb),
    \+ has_dependent(Verb, link),
    \+ cue_link(Verb, _, _).
%% A closing 的话 is たら: 你/r 去/v 的话/y ，/w 我/r 也/d 去/v.
own_link(Verb, conditional, '') :-
    dependent_text(Verb, particle, '的话'),
    \+ has_dependent(Verb, link).

%% answers(Word, Verb, Mood, Closing): Word, in the next clause, gives Verb its ending: 我很忙，所以不去.
answers(Word, Verb, Mood, Closing) :-
    tree_root(Verb),
    tree_verb(Verb),
    tree_root(Next),
    Next > Verb,
    \+ root_between(Verb, Next),
    attached(Word, Next, Relation),
    opening_relation(Relation),
    leaf_text(Word, Text),
    answering_link(Text, Mood, Closing).

%% outranked_answer(Verb, Mood): 就 makes no condition where a true conjunction answers too: 我很忙，所以就不去.
outranked_answer(Verb, conditional) :-
    answers(_, Verb, Mood, _),
    Mood \= conditional.

%% root_between(Verb, Later): a third main clause stands between these two: 他说：“好。”.
root_between(Verb, Later) :-
    tree_root(Verb),
    tree_root(Middle),
    Middle > Verb,
    tree_root(Later),
    Later > Middle.

%% The conjunction follows the last verb of its clause, 降るので: 因为下雨，我不去.
ja_piece(Last, 196, 0, Closing) :-
    linked_by(Verb, _, Closing),
    carrier(Verb, Last).

%% Some conjunctions also leave a word at the start of the clause, もし: 如果他来，我就去.
adverb_offer(Word, Opening, 0) :-
    attached(Word, _, link),
    leaf_text(Word, Text),
    subordinator_japanese(Text, Opening, _, _),
    Opening \= ''.
