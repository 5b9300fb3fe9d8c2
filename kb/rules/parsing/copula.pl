% "A 是 B": the rival readings and their scores. Yang, Nishida and Doshita, section 3.

%% copula_at(Word): the word is 是, used as a verb: 他是学生.
copula_at(Word) :-
    token(Word, Text),
    copula(Text),
    verb(Word).

:- table before_copula_word/2.
%% before_copula_word(Word, Copula): nothing but adverbs and modals stands between the word and 是.
%% The word is next to it: 他是学生.
before_copula_word(Word, Copula) :-
    copula_at(Copula),
    next(Word, Copula),
    later_in_clause(Word, Copula).
%% An adverb or a modal comes between: 他也是学生.
before_copula_word(Word, Copula) :-
    before_copula_word(Adverb, Copula),
    calls_verb(Adverb),
    next(Word, Adverb),
    later_in_clause(Word, Copula).

%% left_side(Copula, Word): A ends in this word. A side is named by its last token.
%% A ends just before 是 and its adverbs: 我哥哥也是老师.
left_side(Copula, Word) :-
    before_copula_word(Word, Copula),
    \+ calls_verb(Word),
    \+ role(Word, c).
%% Word is 0 where A is not said: 是我的书.
left_side(Copula, 0) :-
    copula_at(Copula),
    \+ has_left_side(Copula).

%% has_left_side(Copula): more than adverbs and conjunctions stands before 是, so A is said.
has_left_side(Copula) :-
    before_copula_word(Word, Copula),
    \+ calls_verb(Word),
    \+ role(Word, c).

%% right_side(Copula, Word, Shape): B may end in this word, and Shape says how it then lies in the clause.
%% B runs to the end of the clause: 他是我的老师.
right_side(Copula, Word, whole) :-
    copula_at(Copula),
    later_in_clause(Copula, Word),
    ends_clause(Word),
    \+ trailing(Word),
    \+ predicate(Word, _).
%% B ends before a 的, so that "A 是 B" modifies a noun: 前一个字母是T的可能性比较大.
right_side(Copula, Word, inner) :-
    copula_at(Copula),
    later_in_clause(Copula, Word),
    before_de(Word),
    later_in_clause(Word, Later),
    predicate(Later, _),
    \+ read_under(Later, _, modifier),
    \+ predicate(Word, _).
%% B is a noun with a predicate after it: 是他弟弟打破了杯子.
right_side(Copula, Word, subject) :-
    copula_at(Copula),
    later_in_clause(Copula, Word),
    role(Word, n),
    next(Word, After),
    \+ joined(Word, _, _),
    opens_predicate(After).
%% B is itself a predicate, the first after 是.
right_side(Copula, Word, clause) :-
    copula_at(Copula),
    later_in_clause(Copula, Word),
    Word - Copula < 30,
    candidate(Word),
    \+ earlier_after(Copula, Word).

%% opens_predicate(Word): a predicate phrase may start here, with the predicate itself or with an adverb.
opens_predicate(Word) :-
    candidate(Word).
opens_predicate(Word) :-
    adverb(Word).

%% earlier_after(Copula, Word): another predicate stands between 是 and the word: 我的任务是去商店买菜.
earlier_after(Copula, Word) :-
    copula_at(Copula),
    later_in_clause(Copula, Earlier),
    Earlier - Copula < 30,
    candidate(Earlier),
    later_in_clause(Earlier, Word).

%% copula_side(Word): the word ends A or B in some reading.
copula_side(Word) :-
    left_side(_, Word).
copula_side(Word) :-
    right_side(_, Word, _).

%% side_attribute(Word, Attribute): which of the paper's seven attributes the side has.
%% A listed noun is a quantity, a symbol, or a special noun that a clause can explain: 长度是三米.
side_attribute(Word, Attribute) :-
    copula_side(Word),
    token(Word, Text),
    attribute_noun(Attribute, Text),
    \+ predicate(Word, _).
%% A number, with or without its unit, is a value: 长度是三米.
side_attribute(Word, value) :-
    copula_side(Word),
    role(Word, Class),
    counting_class(Class).
%% A Latin letter is a symbol: 第一个字母是T.
side_attribute(Word, symbol) :-
    copula_side(Word),
    shape(Word, latin),
    \+ role(Word, m).
%% A pronoun is an attribute of its own: 这是书.
side_attribute(Word, pronoun) :-
    copula_side(Word),
    role(Word, r).
%% A predicate with no subject is a verb phrase.
side_attribute(Word, verb_phrase) :-
    copula_side(Word),
    predicate(Word, _),
    \+ own_subject(Word).
%% A predicate with its own subject is a sentence: 问题是他不来.
side_attribute(Word, sentence) :-
    copula_side(Word),
    predicate(Word, _),
    own_subject(Word).

% counting_class(Class): the classes of word that a count is made of, numeral and measure word.
counting_class(m). counting_class(q).

%% own_subject(Word): the predicate after 是 has a subject between 是 and itself: 问题是他不来.
own_subject(Word) :-
    right_side(Copula, Word, clause),
    later_in_clause(Copula, Noun),
    later_in_clause(Noun, Word),
    subject_like(Noun).

%% match_score(Copula, Right, Score, Rule): how well the attributes of A and B agree, by figure 6: 第一个字母是T.
match_score(Copula, Right, Score, 'copula-attributes') :-
    left_side(Copula, Left),
    right_side(Copula, Right, _),
    side_attribute(Left, One),
    side_attribute(Right, Other),
    attribute_match(One, Other, Verdict),
    verdict_score(Verdict, Score).
source('copula-attributes', yang_parser, '3').
fires('copula-attributes', '前一个字母是T的可能性比较大。', '是').
spares('copula-attributes', '狗是动物。', '是').

%% matched(Copula, Right, Score): what the attributes add to the reading in which B ends at Right.
matched(Copula, Right, Score) :-
    match_score(Copula, Right, Score, _).
%% A side with no attribute adds nothing: 狗是动物.
matched(Copula, Right, 0) :-
    right_side(Copula, Right, _),
    \+ match_score(Copula, Right, _, _).

%% head_text(Word, Text): a name under which the side is looked up among the head words that 是 has linked.
%% The word itself is one: 狗是动物.
head_text(Word, Text) :-
    copula_side(Word),
    token(Word, Text).
%% So is its last character, which heads a compound as 波 does: 脉冲是正弦波.
head_text(Word, Text) :-
    copula_side(Word),
    ending(Word, Text).

%% pair_count(Copula, Right, Count): how often 是 has linked the head words of this reading before.
%% The network has the pair: 输入信号是矩形脉冲.
pair_count(Copula, Right, Count) :-
    left_side(Copula, Left),
    right_side(Copula, Right, _),
    head_text(Left, One),
    head_text(Right, Other),
    head_pair(One, Other, Count).
%% The pair was seen in the texts that were given to --learn.
pair_count(Copula, Right, Count) :-
    left_side(Copula, Left),
    right_side(Copula, Right, _),
    token(Left, One),
    token(Right, Other),
    learned_pair(One, Other, Count).
%% The network links the two through a third word, here 脉冲, which counts as once: 信号是正弦波.
pair_count(Copula, Right, 1) :-
    left_side(Copula, Left),
    right_side(Copula, Right, _),
    head_text(Left, One),
    head_pair(One, Middle, _),
    head_pair(Middle, Other, _),
    head_text(Right, Other).

%% network_score(Copula, Right, Score, Rule): head words that 是 has linked before are likelier: 输入信号是矩形脉冲.
network_score(Copula, Right, Score, 'copula-network') :-
    pair_count(Copula, Right, Count),
    count_bonus(Least, Score),
    Count >= Least,
    \+ higher_bonus(Copula, Right, Score).
source('copula-network', yang_parser, '3').
fires('copula-network', '输入信号是矩形脉冲。', '是').
spares('copula-network', '狗是动物。', '是').

%% higher_bonus(Copula, Right, Score): the pair is frequent enough to earn more than Score.
higher_bonus(Copula, Right, Score) :-
    pair_count(Copula, Right, Count),
    count_bonus(Least, Higher),
    Count >= Least,
    count_bonus(_, Score),
    Higher > Score.

%% networked(Copula, Right, Score): what the network of head words adds to the reading in which B ends at Right.
networked(Copula, Right, Score) :-
    network_score(Copula, Right, Score, _).
%% A pair that was never seen adds nothing: 狗是动物.
networked(Copula, Right, 0) :-
    right_side(Copula, Right, _),
    \+ network_score(Copula, Right, _, _).

%% shape_score(Copula, Right, Score): a reading that agrees with the predicate rules starts ahead.
%% Where 是 heads its clause, B is likely to be all the rest: 他是我的老师.
shape_score(Copula, Right, Score) :-
    right_side(Copula, Right, Shape),
    clause_predicate(Copula, _),
    head_shape(Shape, Score).
%% Where another word does, "A 是 B" is likely to be a modifier: 前一个字母是T的可能性比较大.
shape_score(Copula, Right, Score) :-
    right_side(Copula, Right, Shape),
    \+ clause_predicate(Copula, _),
    inner_shape(Shape, Score).

% head_shape(Shape, Score): the score of each shape of B where 是 is the predicate of its clause.
head_shape(whole, 3). head_shape(clause, 5). head_shape(subject, 0). head_shape(inner, -1).

% inner_shape(Shape, Score): the same where it is not.
inner_shape(inner, 4). inner_shape(subject, 1). inner_shape(whole, 1). inner_shape(clause, 0).

%% copula_reading(Copula, Left, Right, Score): every reading, with its total. Left is 0 where A is not said.
copula_reading(Copula, Left, Right, Score) :-
    left_side(Copula, Left),
    shape_score(Copula, Right, Shape),
    matched(Copula, Right, Match),
    networked(Copula, Right, Network),
    Score is Shape + Match + Network.

%% linked_side(Copula, Right): the best tree, which these scores helped to choose, has B end at Right: 他是学生.
linked_side(Copula, Right) :-
    right_side(Copula, Right, Shape),
    side_relation(Shape, Relation),
    read_link(Right, Copula, Relation).

%% unlinked_side(Copula, Right): the best tree has B end at another word: 前一个字母是T的可能性比较大.
unlinked_side(Copula, Right) :-
    right_side(Copula, Right, _),
    linked_side(Copula, _),
    \+ linked_side(Copula, Right).
evident(left_side). evident(right_side). evident(side_attribute). evident(shape_score).

%% better_reading(Copula, Score, Other, Rule): the reading in which B ends at Other beats a reading with this score.
better_reading(Copula, Score, Other, 'copula-rival') :-
    copula_reading(Copula, _, _, Score),
    copula_reading(Copula, _, Other, Higher),
    Higher > Score,
    \+ unlinked_side(Copula, Other).
source('copula-rival', yang_parser, '3').
fires('copula-rival', '宽度是两米的床太大了。', '是').

%% best_copula(Right, Copula, Left, Score): the reading that no other beats: 他是学生.
best_copula(Right, Copula, Left, Score) :-
    copula_reading(Copula, Left, Right, Score),
    \+ better_reading(Copula, Score, _, _),
    \+ unlinked_side(Copula, Right).

%% copula_choice(Copula, Right): the best reading links A to the side that ends at Right. A question may ask for it.
copula_choice(Copula, Right) :-
    best_copula(Right, Copula, _, _).
