% What stands between quotation marks. From outside it is one noun, known by its opening mark; inside it is a text of
% its own, whose phrases never depend on a predicate beyond the marks.

%% quoted_between(Open, Close): these two marks are a pair: 彼は「行く」と言った.
quoted_between(Open, Close) :-
    closes_later(Open, Close),
    \+ nearer_mark(Open, Close).

%% closes_later(Open, Close): a closing mark of the same kind follows the opening one: 彼は「行く」と言った.
closes_later(Open, Close) :-
    morpheme(Open, Opening),
    quotation_marks(Opening, Closing),
    morpheme(Close, Closing),
    Close > Open.

%% nearer_mark(Open, Close): another mark of that kind stands between the two.
%% A closing one: 彼は「行く」と「来る」を書いた.
nearer_mark(Open, Close) :-
    closes_later(Open, Close),
    closes_later(Open, Nearer),
    Nearer < Close.
%% An opening one: 彼は「行く」と「来る」を書いた.
nearer_mark(Open, Close) :-
    closes_later(Open, Close),
    closes_later(Later, Close),
    Later > Open.

%% The opening mark stands for the quotation: 彼は「行く」と言った.
offer(Open, Open, quotation, Text, 5) :-
    quoted_between(Open, _),
    morpheme(Open, Text).
%% The closing mark is followed by what may follow a noun: 彼は「行く」と言った.
offer(Close, Close, unquote, Text, 5) :-
    quoted_between(_, Close),
    morpheme(Close, Text).

%% in_quotation(Word, Open): the word stands between the marks: 彼は「行く」と言った.
in_quotation(Word, Open) :-
    quoted_between(Open, Close),
    morpheme(Word, _),
    Word > Open,
    Word < Close.

%% in_inner_quotation(Word, Open): it stands in another quotation, inside this one: 彼は「『雪国』を読む」と言った.
in_inner_quotation(Word, Open) :-
    in_quotation(Word, Open),
    in_quotation(Word, Inner),
    Inner > Open.

%% holder(Word, Owner, Rank): the text that the word is part of, and the rank at which that text is written.
%% The innermost quotation round it: 彼は「行く」と言った.
holder(Word, Open, 67) :-
    in_quotation(Word, Open),
    \+ in_inner_quotation(Word, Open).
%% Or the sentence, which is owner 0: 私は行く.
holder(Word, 0, 0) :-
    morpheme(Word, _),
    \+ in_quotation(Word, _).

%% in_reach(Word, Later): the later word is in the same sentence of the same text: 私は行く.
in_reach(Word, Later) :-
    kind(Word, _),
    holder(Word, Owner, _),
    holder(Later, Owner, _),
    Later > Word,
    \+ stop_between(Word, Later).

%% stop_between(Word, Later): a sentence ends between two words of a quotation: 彼は「寒い。帰る」と言った.
stop_between(Word, Later) :-
    unit(Stop, _, mark, Text),
    sentence_end(Text),
    holder(Stop, Owner, 67),
    holder(Word, Owner, _),
    holder(Later, Owner, _),
    Word < Stop,
    Stop < Later.

%% The particles of a quotation follow its closing mark: 彼は「行く」と言った.
with_suffix(Open, Close) :-
    quoted_between(Open, Close),
    kind(Open, quotation).

%% A quotation is a piece of speech, with no Chinese but what it holds: 彼は「行く」と言った.
noun_sense_of(Open, '', speech, 1) :-
    kind(Open, quotation).

%% The marks take their Chinese forms. One opens it: 彼は「行く」と言った.
zh_piece(Open, 66, 0, Chinese) :-
    unit(Open, _, quotation, Text),
    chinese_mark(Text, Chinese).
%% The other closes it: 彼は「行く」と言った.
zh_piece(Open, 69, 0, Chinese) :-
    quoted_between(Open, Close),
    unit(Close, _, unquote, Text),
    chinese_mark(Text, Chinese).

%% direct_speech(Open, Verb): the quotation is what the verb says, with と: 彼は「行く」と言った.
direct_speech(Open, Verb) :-
    kind(Open, quotation),
    depends(Open, Verb),
    marked_by(Open, 'と').

%% It is the object of that verb: 彼は「行く」と叫んだ.
by_particle(Open, Verb, patient, 0) :-
    direct_speech(Open, Verb),
    \+ in_slot(Open).

%% A colon leads into it, where it is a clause: 彼は「行く」と言った.
zh_piece(Open, 65, 0, '：') :-
    direct_speech(Open, _),
    holder(Verb, Open, _),
    predicate_word(Verb).

%% The verb of saying takes no 了: 彼は「行く」と言った.
no_le(Verb) :-
    direct_speech(_, Verb),
    \+ denied(Verb).

%% Nor can 把 take what is said: 彼は私に「行く」と言った.
clausal(Open) :-
    kind(Open, quotation).
