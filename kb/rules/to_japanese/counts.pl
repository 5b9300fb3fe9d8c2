% Numbers, counters and pointers in Japanese.

%% 这 and 那 lose their measure word, and a lone 一个 is no more than an article.
ja_piece(Word, 40, 0, Japanese) :-
    category(Word, det),
    leaf_text(Word, Text),
    pointer_japanese(Text, Japanese),
    \+ alone_pointer(Word).
ja_piece(Word, 40, 0, Japanese) :-
    alone_pointer(Word),
    leaf_text(Word, Text),
    lone_pointer(Word, Text, Japanese).
alone_pointer(Word) :-
    category(Word, det),
    \+ attached(Word, _, count),
    \+ has_dependent(Word, counted).

lone_pointer(Word, '哪', '何') :-
    leaf_text(Word, '哪'),
    noun_is(Word, time_point).
lone_pointer(Word, Text, Japanese) :-
    leaf_text(Word, Text),
    pronoun_japanese(Text, Japanese),
    \+ noun_is(Word, time_point),
    \+ spoken_measure(Word).
lone_pointer(Word, Text, Japanese) :-
    leaf_text(Word, Text),
    pointer_japanese(Text, Japanese),
    \+ has_pronoun_form(Word),
    \+ dated_which(Word).

dated_which(Word) :-
    leaf_text(Word, '哪'),
    noun_is(Word, time_point).
has_pronoun_form(Word) :-
    leaf_text(Word, Text),
    pronoun_japanese(Text, _),
    \+ noun_is(Word, time_point),
    \+ spoken_measure(Word).

spoken_measure(Word) :-
    counted_by(Word, Measure),
    weighty_measure(Measure).
silent_measure(Word) :-
    attached(Word, Head, measure),
    category(Head, det),
    leaf_text(Word, Text),
    \+ weighty_measure(Text),
    \+ category(Word, dcl).

ja_piece(Word, 40, 0, Japanese) :-
    category(Word, Category),
    number_category(Category),
    count_japanese(Word, Japanese).
untranslated(Word) :-
    category(Word, Category),
    number_category(Category),
    \+ count_japanese(Word, _),
    \+ silent_measure(Word),
    \+ article_measure(Word),
    \+ article(Word).
number_category(num). number_category(cl). number_category(dcl). number_category(unit). number_category(amount).

count_japanese(Word, Japanese) :-
    category(Word, amount),
    leaf_text(Word, Text),
    amount(Text, Japanese).
count_japanese(Word, Japanese) :-
    category(Word, num),
    leaf_text(Word, Text),
    asking_number(Text, Japanese).
count_japanese(Word, Japanese) :-
    category(Word, num),
    leaf_text(Word, Text),
    \+ asking_number(Text, _),
    ja_spelling(Word, Japanese).
count_japanese(Word, Japanese) :-
    category(Word, dcl),
    leaf_text(Word, Text),
    date_counter(Text, Japanese).
count_japanese(Word, 'ちょっと') :-
    category(Word, amount),
    leaf_text(Word, Text),
    \+ amount(Text, _).
count_japanese(Word, Japanese) :-
    measure_leaf(Word, Text),
    own_counter(Word, Text, Japanese).
count_japanese(Word, Japanese) :-
    measure_leaf(Word, Text),
    \+ own_counter(Word, Text, _),
    counter(Japanese, Text, yes).
count_japanese(Word, 'つ') :-
    measure_leaf(Word, Text),
    \+ own_counter(Word, Text, _),
    \+ counter(_, Text, yes),
    noun_sense(_, _, _, Text, _, _, _).

measure_leaf(Word, Text) :-
    category(Word, Category),
    measure_category(Category),
    leaf_text(Word, Text).
measure_category(cl). measure_category(unit).

own_counter(Word, Text, Japanese) :-
    measure_leaf(Word, Text),
    duration_counter(Text, Japanese).
own_counter(Word, '条', '匹') :-
    measure_leaf(Word, '条'),
    attached(Word, Number, measure),
    attached(Number, Noun, count),
    noun_is(Noun, animal).
own_counter(Word, '个', '') :-
    measure_leaf(Word, '个'),
    attached(Word, Number, measure),
    attached(Unit, Number, measure),
    category(Unit, unit).
own_counter(Word, '个', '人') :-
    measure_leaf(Word, '个'),
    attached(Word, Number, measure),
    attached(Number, Noun, count),
    noun_is(Noun, person),
    \+ with_unit(Number).
own_counter(Word, '个', Japanese) :-
    measure_leaf(Word, '个'),
    attached(Word, Number, measure),
    \+ with_unit(Number),
    \+ counts_persons(Number),
    small_or_large(Number, Japanese).

with_unit(Number) :-
    attached(Unit, Number, measure),
    category(Unit, unit).
counts_persons(Number) :-
    attached(Number, Noun, count),
    noun_is(Noun, person).
small_or_large(Number, 'つ') :-
    tree_leaf(Number, _, _),
    \+ large_count(Number).
small_or_large(Number, '個') :-
    large_count(Number).
large_count(Number) :-
    tree_leaf(Number, _, _),
    large_number(Number).
large_count(Number) :-
    leaf_text(Number, Text),
    asking_number(Text, _).

article(Word) :-
    attached(Word, _, count),
    category(Word, cl).
article(Word) :-
    attached(Word, Noun, count),
    leaf_text(Word, '一'),
    category(Word, num),
    counted_by(Word, Measure),
    \+ counting_measure(Measure),
    \+ has_dependent(Word, numeral),
    \+ count_matters(Noun).
article_measure(Word) :-
    attached(Word, Number, measure),
    article(Number).

count_matters(Noun) :-
    attached(Noun, Verb, object),
    dependent_text(Verb, adverb, '只').

%% The count of an object floats to the verb: 本を三冊買う. Any other takes の.
floats(Word, Noun) :-
    attached(Word, Noun, count),
    category(Word, Category),
    Category \= det,
    attached(Noun, Verb, Relation),
    object_relation(Relation),
    \+ leaf_text(Verb, '是'),
    \+ article(Word),
    \+ has_dependent(Verb, then),
    \+ joined_preposition(Verb, '在').
object_relation(object). object_relation(second_object).

ja_child(Noun, 420, Word, Word) :-
    floats(Word, Noun).
ja_piece(Word, 400, 0, 'の') :-
    attached(Word, _, count),
    \+ floats(Word, _),
    \+ article(Word),
    needs_no(Word).

needs_no(Word) :-
    category(Word, Category),
    Category \= det.
needs_no(Word) :-
    has_dependent(Word, counted).
needs_no(Word) :-
    spoken_measure(Word).
