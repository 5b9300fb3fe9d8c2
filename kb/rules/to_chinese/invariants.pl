% What the translation into Chinese promises, beside all that the order stage promises of its frame.
% `zhja check` sees that chinese_violation/2 holds on no example.

%% chinese_violation(Word, Promise): the translation breaks Promise at Word.
%% A word is not in the Chinese, the user is not told so, and no rule leaves it unsaid on purpose.
chinese_violation(Word, 'chinese-accounts') :-
    kind(Word, Kind),
    Kind \= mark,
    \+ in_the_chinese(Word),
    \+ lacking(Word),
    \+ goes_unsaid(Word).
%% The cut into words has passed over a piece of the sentence.
chinese_violation(Word, 'chinese-accounts') :-
    morpheme(Word, _),
    \+ in_some_word(Word).
source('chinese-accounts', zhja, '').

%% Two rules give a word different Chinese, so that only the order of characters would choose.
chinese_violation(Word, 'one-chinese') :-
    chinese_of(Word, One, Rule),
    chinese_of(Word, Other, Rival),
    Rule \= Rival,
    One \= Other.
source('one-chinese', zhja, '').

%% chinese_spoilt(Word, Promise): the Chinese is the worse at Word. Ours may be, for synonyms or a poor reading.
%% A word has a Chinese that is not written.
chinese_spoilt(Word, 'chinese-kept') :-
    chinese_of(Word, _, _),
    \+ spoken(Word),
    \+ goes_unsaid(Word).
source('chinese-kept', zhja, '').

%% Two pieces have one place, so that only the order of characters would choose.
chinese_spoilt(Word, 'one-chinese-piece') :-
    zh_piece(Word, Rank, Order, One),
    zh_piece(Word, Rank, Order, Other),
    One \= Other.
source('one-chinese-piece', zhja, '').

%% in_some_word(Piece): the morpheme belongs to one of the words that the sentence was cut into: 私は行く.
in_some_word(Piece) :-
    unit(From, To, _, _),
    morpheme(Piece, _),
    From =< Piece,
    Piece =< To.

%% in_the_chinese(Word): the word has a Chinese of its own, and that stands in the sentence.
%% A noun, an adverb, a number or a verb: 私は本を三冊買う.
in_the_chinese(Word) :-
    spoken(Word),
    own_rank(Rank),
    zh_piece(Word, Rank, 0, _),
    \+ zh_piece(Word, Rank, 0, '').

% own_rank(Rank): where the Chinese of a number, of a verb and of any other word stands in its own phrase.
own_rank(68). own_rank(70). own_rank(700).

%% goes_unsaid(Word): the word has no Chinese of its own, and needs none.
%% A particle shows the case of its phrase, which place and preposition do in Chinese: 私は本を読む.
goes_unsaid(Particle) :-
    particle_run(_, Particle).
%% A particle of focus after a predicate: 私は帰ってからも働く.
goes_unsaid(Particle) :-
    kind(Particle, particle),
    after_clause(Particle).
%% An ending is a marker, a modal or a link, or tells only what Chinese does not mark: 私は本を読みたいです.
goes_unsaid(Word) :-
    kind(Word, auxiliary),
    ending_of(Word, _),
    \+ ending_lost(Word).
%% Quotation marks are marks in Chinese too: 彼は「行く」と言った.
goes_unsaid(Word) :-
    with_suffix(Open, Word),
    kind(Open, quotation).
%% A suffix is written with its noun, or is one that Chinese leaves out: 田中さんが来る.
goes_unsaid(Suffix) :-
    with_suffix(_, Suffix),
    unit(Suffix, _, suffix, Text),
    suffix_word(Text, _, _).
%% A polite prefix: ご意見を聞く.
goes_unsaid(Word) :-
    unit(Word, _, prefix, Text),
    prefix_word(Text, '').
%% の and こと only make a noun of their clause: 私は泳ぐのが好きだ.
goes_unsaid(Word) :-
    kind(Word, nominaliser).
%% A noun may be part of the Chinese verb, as 熱 is of 发烧: 私は熱が出た.
goes_unsaid(Word) :-
    has_role(Word, _, absorbed, _).
%% A count needs no copula: 私は二十歳です.
goes_unsaid(Verb) :-
    verb_chinese(Verb, '', 'by-construction').
%% 方 after a place adds nothing: 私は駅の方へ行く.
goes_unsaid(Word) :-
    shortened(Word, '').

%% ending_lost(Word): the ending says something that the Chinese has to say too, and does not.
%% A negation, unless "only" or "seldom" has taken it in.
ending_lost(Word) :-
    ending_of(Word, Verb),
    means(Word, negative),
    \+ marked(Verb, negated),
    \+ only_phrase(Verb),
    \+ seldom(Verb).
%% A modal, an adverb or a result that has no place.
ending_lost(Word) :-
    added(Word, Verb, _, _),
    spoken(Verb),
    \+ spoken(Word).
%% An ending whose meaning no rule reads.
ending_lost(Word) :-
    means(Word, Feature),
    \+ feature_modal(Feature, _),
    \+ feature_adverb_zh(Feature, _),
    \+ feature_result(Feature, _),
    \+ linking(Feature),
    \+ construction(Feature, _, _, _, _),
    \+ denying(Feature),
    \+ grammatical(Feature).

% grammatical(Feature): the other meanings of endings. Each has rules that write it where Chinese marks it.
% Style, tense and aspect:
grammatical(neutral). grammatical(past). grammatical(ongoing). grammatical(done). grammatical(experienced).
grammatical(prepared). grammatical(becoming). grammatical(trying). grammatical(hither). grammatical(thither).
% Polarity, voice and degree:
grammatical(negative). grammatical(able). grammatical(rareru). grammatical(causing). grammatical(favour).
grammatical(benefit). grammatical(unbearable).
% Mood, and the place of the clause in another:
grammatical(asking). grammatical(request). grammatical(command). grammatical(suggestion). grammatical(supposing).
grammatical(quoting). grammatical(for). grammatical(so_that). grammatical(bare). grammatical(adnominal).
