% "A 是 B": the rival readings and their scores. Yang, Nishida and Doshita, section 3.

copula_at(Word) :-
    token(Word, Text),
    copula(Text),
    verb(Word).

%% A side is named by its last token. The left one ends just before 是 and its adverbs.
:- table before_copula_word/2.
before_copula_word(Word, Copula) :-
    copula_at(Copula),
    next(Word, Copula),
    later_in_clause(Word, Copula).
before_copula_word(Word, Copula) :-
    before_copula_word(Adverb, Copula),
    calls_verb(Adverb),
    next(Word, Adverb),
    later_in_clause(Word, Copula).

left_side(Copula, Word) :-
    before_copula_word(Word, Copula),
    \+ calls_verb(Word),
    \+ role(Word, c).
left_side(Copula, 0) :-
    copula_at(Copula),
    \+ has_left_side(Copula).
has_left_side(Copula) :-
    before_copula_word(Word, Copula),
    \+ calls_verb(Word),
    \+ role(Word, c).

%% right_side(Copula, Word, Shape): B may end the clause, end before a 的 or a predicate, or be a predicate itself.
right_side(Copula, Word, whole) :-
    copula_at(Copula),
    later_in_clause(Copula, Word),
    ends_clause(Word),
    \+ trailing(Word),
    \+ predicate(Word, _).
right_side(Copula, Word, inner) :-
    copula_at(Copula),
    later_in_clause(Copula, Word),
    before_de(Word),
    later_in_clause(Word, Later),
    candidate(Later),
    \+ predicate(Word, _).
right_side(Copula, Word, subject) :-
    copula_at(Copula),
    later_in_clause(Copula, Word),
    role(Word, n),
    next(Word, After),
    \+ joined(Word, _, _),
    opens_predicate(After).
right_side(Copula, Word, clause) :-
    copula_at(Copula),
    later_in_clause(Copula, Word),
    candidate(Word),
    \+ earlier_after(Copula, Word).

opens_predicate(Word) :-
    candidate(Word).
opens_predicate(Word) :-
    adverb(Word).

earlier_after(Copula, Word) :-
    copula_at(Copula),
    later_in_clause(Copula, Earlier),
    candidate(Earlier),
    later_in_clause(Earlier, Word).

copula_side(Word) :-
    left_side(_, Word).
copula_side(Word) :-
    right_side(_, Word, _).

%% The seven attributes.
side_attribute(Word, Attribute) :-
    copula_side(Word),
    token(Word, Text),
    attribute_noun(Attribute, Text),
    \+ predicate(Word, _).
side_attribute(Word, value) :-
    copula_side(Word),
    role(Word, Class),
    counting_class(Class).
side_attribute(Word, symbol) :-
    copula_side(Word),
    shape(Word, latin),
    \+ role(Word, m).
side_attribute(Word, pronoun) :-
    copula_side(Word),
    role(Word, r).
side_attribute(Word, verb_phrase) :-
    copula_side(Word),
    predicate(Word, _),
    \+ own_subject(Word).
side_attribute(Word, sentence) :-
    copula_side(Word),
    predicate(Word, _),
    own_subject(Word).
counting_class(m). counting_class(q).

own_subject(Word) :-
    right_side(Copula, Word, clause),
    later_in_clause(Copula, Noun),
    later_in_clause(Noun, Word),
    subject_like(Noun).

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

matched(Copula, Right, Score) :-
    match_score(Copula, Right, Score, _).
matched(Copula, Right, 0) :-
    right_side(Copula, Right, _),
    \+ match_score(Copula, Right, _, _).

%% Head words that 是 has linked before are likelier, directly or through a third.
head_text(Word, Text) :-
    copula_side(Word),
    token(Word, Text).
head_text(Word, Text) :-
    copula_side(Word),
    ending(Word, Text).

pair_count(Copula, Right, Count) :-
    left_side(Copula, Left),
    right_side(Copula, Right, _),
    head_text(Left, One),
    head_text(Right, Other),
    head_pair(One, Other, Count).
pair_count(Copula, Right, Count) :-
    left_side(Copula, Left),
    right_side(Copula, Right, _),
    token(Left, One),
    token(Right, Other),
    learned_pair(One, Other, Count).
pair_count(Copula, Right, 1) :-
    left_side(Copula, Left),
    right_side(Copula, Right, _),
    head_text(Left, One),
    head_pair(One, Middle, _),
    head_pair(Middle, Other, _),
    head_text(Right, Other).

network_score(Copula, Right, Score, 'copula-network') :-
    pair_count(Copula, Right, Count),
    count_bonus(Least, Score),
    Count >= Least,
    \+ higher_bonus(Copula, Right, Score).
source('copula-network', yang_parser, '3').
fires('copula-network', '输入信号是矩形脉冲。', '是').
spares('copula-network', '狗是动物。', '是').

higher_bonus(Copula, Right, Score) :-
    pair_count(Copula, Right, Count),
    count_bonus(Least, Higher),
    Count >= Least,
    count_bonus(_, Score),
    Higher > Score.

networked(Copula, Right, Score) :-
    network_score(Copula, Right, Score, _).
networked(Copula, Right, 0) :-
    right_side(Copula, Right, _),
    \+ network_score(Copula, Right, _, _).

%% A reading that agrees with the predicate rules starts ahead.
shape_score(Copula, Right, Score) :-
    right_side(Copula, Right, Shape),
    clause_predicate(Copula, _),
    head_shape(Shape, Score).
shape_score(Copula, Right, Score) :-
    right_side(Copula, Right, Shape),
    \+ clause_predicate(Copula, _),
    inner_shape(Shape, Score).
head_shape(whole, 3). head_shape(clause, 5). head_shape(subject, 0). head_shape(inner, -1).
inner_shape(inner, 4). inner_shape(subject, 1). inner_shape(whole, 1). inner_shape(clause, 0).

%% copula_reading(Copula, Left, Right, Score): every reading. Left is 0 where A is not said.
copula_reading(Copula, Left, Right, Score) :-
    left_side(Copula, Left),
    shape_score(Copula, Right, Shape),
    matched(Copula, Right, Match),
    networked(Copula, Right, Network),
    Score is Shape + Match + Network.
evident(left_side). evident(right_side). evident(side_attribute). evident(shape_score).

better_reading(Copula, Score, Other, 'copula-rival') :-
    copula_reading(Copula, _, _, Score),
    copula_reading(Copula, _, Other, Higher),
    Higher > Score.
source('copula-rival', yang_parser, '3').
fires('copula-rival', '前一个字母是T的可能性比较大。', '是').

best_copula(Right, Copula, Left, Score) :-
    copula_reading(Copula, Left, Right, Score),
    \+ better_reading(Copula, Score, _, _).

copula_choice(Copula, Right) :-
    best_copula(Right, Copula, _, _).
