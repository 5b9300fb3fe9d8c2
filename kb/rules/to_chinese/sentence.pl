% The Chinese sentence as a whole, its punctuation, and what it lacks.
% The sentence is owner 0. It holds its clauses and whatever belongs to none, in the Japanese order.

%% Each main clause: 私は家に帰って、本を読む → 我回家，看书.
zh_child(Owner, Rank, Word, Word) :-
    main_clause(Word),
    holder(Word, Owner, Rank).
%% A connective, a greeting, or a word that found nothing to modify: しかし彼は来ない → 但是他不来.
zh_child(Owner, Rank, Word, Word) :-
    kind(Word, Kind),
    free_kind(Kind),
    \+ modifies(Word, _, _),
    holder(Word, Owner, Rank).
%% A phrase with no predicate after it: 私の本 → 我的书.
zh_child(Owner, Rank, Word, Word) :-
    phrase_word(Word),
    \+ depends(Word, _),
    holder(Word, Owner, Rank).
%% A topic alone before a question mark asks with 呢: あなたは？
zh_piece(Word, 95, 0, '呢') :-
    has_particle(Word, 'は'),
    after_particles(Word, Mark),
    entry(Mark, '?').

% free_kind(Kind): the kinds of word that belong to no predicate.
free_kind(connective). free_kind(greeting). free_kind(determiner). free_kind(prefix). free_kind(stray).

%% A punctuation mark takes its Chinese form: 私は家に帰って、本を読む → 我回家，看书.
zh_piece(Owner, Rank, Word, Chinese) :-
    unit(Word, _, mark, Text),
    holder(Word, Owner, Rank),
    chinese_mark(Text, Chinese),
    \+ inner_comma(Word),
    \+ question_stop(Word).
%% A mark that has none is kept: 私は行く♪ → 我去♪.
zh_piece(Owner, Rank, Word, Text) :-
    unit(Word, _, mark, Text),
    holder(Word, Owner, Rank),
    \+ chinese_mark(Text, _).
%% The full stop of a question is a question mark: あなたは学生ですか → 你是学生吗.
zh_piece(Owner, Rank, Word, '？') :-
    question_stop(Word),
    holder(Word, Owner, Rank).
%% A mark that stands for the copula is a mark too: これは冗談.
zh_piece(Verb, 999, 0, Chinese) :-
    unit(Verb, _, copula, Text),
    chinese_mark(Text, Chinese).
%% A comma parts two main clauses, even where the Japanese has none: 雨が降ったら私は行かない → 如果下雨，我就不去.
zh_piece(Verb, 999, 0, '，') :-
    next_main(Verb, _),
    after_endings(Verb, Next),
    \+ kind(Next, mark),
    \+ runs_on(Verb).

%% runs_on(Verb): the next clause follows this one with no comma.
%% Two adjectives with 又: このりんごは大きくて甘い → 这个苹果又大又甜.
runs_on(Verb) :-
    two_qualities(Verb, _).
%% A verb with て, ながら or ないで: 私は家に帰って本を読む → 我回家看书.
runs_on(Verb) :-
    feature(Verb, Feature),
    running(Feature),
    \+ japanese_adjective(Verb).

% running(Feature): the links that make one chain of two actions.
running(and). running(meanwhile). running(without). running('as-soon-as'). running('as-is').
running('the-more'). running(while).

%% question_stop(Word): it is the full stop after a question: あなたは学生ですか → 你是学生吗.
question_stop(Word) :-
    unit(Word, _, mark, '。'),
    after_endings(Verb, Word),
    feature(Verb, asking).

%% inner_comma(Word): a comma between a phrase and its predicate, which Chinese drops: 私は、本を読む → 我看书.
inner_comma(Word) :-
    unit(Word, _, mark, '、'),
    depends(Phrase, Verb),
    in_reach(Phrase, Word),
    Word < Verb,
    \+ after_main(Word).
%% So is one inside a noun phrase: 私は肉、魚、野菜を買う.
inner_comma(Word) :-
    unit(Word, _, mark, Text),
    inner_mark(Text),
    modifies(Part, Head, _),
    Part < Word,
    Word < Head.

%% after_main(Word): the word comes straight after a main clause and its endings: お待ちください.
after_main(Word) :-
    after_endings(Verb, Word),
    main_clause(Verb).

%% lacking(Word): the translation does not render this word, and says so.
%% A content word with no Chinese: 彼はググる → 他ググる.
lacking(Word) :-
    kind(Word, Kind),
    content_kind(Kind),
    \+ chinese_of(Word, _, _),
    \+ has_role(Word, _, absorbed, _).
%% A particle or an auxiliary that nothing reads: 彼は行きけり.
lacking(Word) :-
    kind(Word, stray).
%% A particle that follows no noun or adverb: と.
lacking(Word) :-
    kind(Word, particle),
    \+ particle_run(_, Word),
    \+ after_clause(Word).
%% A second negation of one predicate, which has no word of its own: 私は行かなくなくない.
lacking(Word) :-
    denial_at(Word, Verb),
    follows_denial(Word, Verb).
%% An ending that says something, and has no Chinese here.
lacking(Word) :-
    ending_of(Word, _),
    ending_lost(Word).
%% A content word with no place in the Chinese, as in a relative clause that lacks its noun: 母が作ったこのおいしい.
lacking(Word) :-
    kind(Word, Kind),
    content_kind(Kind),
    \+ spoken(Word),
    \+ has_role(Word, _, absorbed, _),
    \+ final_no(Word).

% content_kind(Kind): the kinds of word that must have a translation.
content_kind(noun_verb). content_kind(verb). content_kind(unknown_verb). content_kind(copula). content_kind(noun).
content_kind(guessed_noun). content_kind(unknown_noun). content_kind(name). content_kind(adverb).
content_kind(guessed_adverb). content_kind(connective). content_kind(greeting). content_kind(determiner).

%% after_clause(Word): a particle of focus after a predicate's endings, which may go unsaid: 私は帰ってからも働く.
after_clause(Word) :-
    after_endings(_, Word),
    entry(Word, Text),
    focus_particle(Text).

:- table spoken/1.
%% spoken(Word): the word has a place in the Chinese sentence, itself or inside a phrase that has one: お待ちください.
spoken(Word) :-
    zh_child(0, _, _, Word).
spoken(Word) :-
    spoken(Owner),
    zh_child(Owner, _, _, Word).

%% A noun or a particle with no translation stays as it was written: 彼は行きけり.
zh_piece(Word, 70, 0, Text) :-
    unit(Word, _, Kind, Text),
    kept_kind(Kind),
    \+ chinese_of(Word, _, _).

% kept_kind(Kind): the kinds of word, other than predicates, that stay in Japanese if they have no Chinese.
kept_kind(unknown_noun). kept_kind(stray).

%% part_of_word(Part, Word): the Chinese of Part is counted with that of Word, when the two texts are aligned.
%% An ending: 私は行きたい.
part_of_word(Part, Word) :-
    ending_of(Part, Word).
%% A particle: 私は駅で待つ.
part_of_word(Part, Word) :-
    particle_run(Word, Part).
%% A suffix: 学生たちが来る.
part_of_word(Part, Word) :-
    with_suffix(Word, Part),
    \+ kind(Word, quotation).
%% A word that was added to a clause: 学校へ行きます.
part_of_word(Part, Word) :-
    added(Part, Word, _, _).

%% The decisions that a translation reports. One is the Chinese of each word: 彼は木で机を作る → 他用木头做桌子.
order_decision(translated, Word, Rule) :-
    chinese_of(Word, Chinese, Rule),
    Chinese \= ''.
%% Another is a copula that needs none: 私は二十歳です.
order_decision(translated, Verb, Rule) :-
    verb_chinese(Verb, '', Rule).
%% A marker of aspect: 私は本を買った → 我买书了.
order_decision(aspect, Verb, Rule) :-
    aspect_for(Verb, _, Rule).
%% A word of position: 島に虎がいる → 岛上有老虎.
order_decision(position_word, Word, Rule) :-
    position_word(Word, _, Rule).
%% An agent that was supplied: 学校へ行きます → 我去学校.
order_decision(omitted, Verb, Rule) :-
    omitted(Verb, _, Rule).
decision_topic(translated, translated). decision_topic(aspect, aspect). decision_topic(position_word, position_word).
decision_topic(omitted, omitted). decision_topic(construction, construction).
