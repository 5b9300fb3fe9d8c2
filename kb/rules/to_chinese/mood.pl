% Negation, modals, degree, questions and the words that link clauses.

marked(Verb, negated) :-
    denied(Verb).
marked(Verb, passive) :-
    passive_verb(Verb),
    \+ feature(Verb, causing).
%% 何も and 誰も with a negation: 什么都不吃.
marked(Verb, emphasis) :-
    none_at_all(Word, Verb),
    chinese_case(Word, Verb, patient).

none_at_all(Word, Verb) :-
    depends(Word, Verb),
    has_particle(Word, 'も'),
    asks_anything(Word).

added(Word, Verb, modal, Modal) :-
    ending_of(Word, Verb),
    means(Word, Feature),
    feature_modal(Feature, Modal),
    \+ second_wish(Word).
added(Word, Verb, adverb, Adverb) :-
    ending_of(Word, Verb),
    means(Word, Feature),
    feature_adverb_zh(Feature, Adverb).
added(Word, Verb, result, Result) :-
    ending_of(Word, Verb),
    means(Word, Feature),
    feature_result(Feature, Result).
added(Word, Verb, quantity, '一下') :-
    ending_of(Word, Verb),
    means(Word, trying),
    \+ feature(Verb, wish),
    \+ chinese_case(_, Verb, quantity).
added(Word, Verb, result, '来') :-
    ending_of(Word, Verb),
    means(Word, hither),
    zh_verb(Verb, Text),
    carrying_verb(Text),
    \+ chinese_case(_, Verb, recipient).
added(Word, Verb, state, '不得了') :-
    ending_of(Word, Verb),
    means(Word, unbearable).
added(Phrase, Verb, quantity, '一遍') :-
    depends(Word, Verb),
    entry(Word, Text),
    one_more_time(Text),
    Phrase is Word + 14000.
added(Phrase, Verb, quantity, '一下') :-
    depends(Word, Verb),
    entry(Word, 'もう少し'),
    urging(Verb),
    \+ japanese_adjective(Verb),
    \+ depends_adverb(Word),
    Phrase is Word + 14000.
depends_adverb(Word) :-
    beside(Word, Next),
    \+ kind(Next, verb).
depends_adverb(Word) :-
    beside(Word, Next),
    japanese_adjective(Next).
added(Phrase, Verb, recipient, '我') :-
    to_speaker(Verb),
    zh_verb(Verb, Text),
    bare_recipient_verb(Text),
    Text \= '叫',
    Text \= '找',
    Text \= '问',
    \+ chinese_case(_, Verb, recipient),
    Phrase is Verb + 16000.
to_speaker(Verb) :-
    feature(Verb, request).
to_speaker(Verb) :-
    entry(Verb, 'くれる').
to_speaker(Verb) :-
    ending_of(Word, Verb),
    entry(Word, Text),
    for_speaker(Text).
zh_piece(Verb, 950, 0, '来') :-
    feature(Verb, hither),
    \+ construed(Verb, _),
    zh_verb(Verb, Text),
    with_direction(hither, Text, _),
    Text \= '去'.
zh_piece(Verb, 950, 0, '去') :-
    feature(Verb, thither),
    \+ construed(Verb, _),
    zh_verb(Verb, Text),
    with_direction(thither, Text, _).

second_wish(Word) :-
    unit(Word, _, auxiliary, Text),
    after_wish(Text),
    after(Before, Word),
    morpheme(Before, 'たい').

%% A skill takes 会, and any other ability 能.
added(Phrase, Verb, modal, '会') :-
    can_do(Verb),
    skill(Verb),
    \+ able_inside(Verb),
    Phrase is Verb + 2000.
added(Phrase, Verb, modal, '能') :-
    can_do(Verb),
    \+ skill(Verb),
    \+ able_inside(Verb),
    Phrase is Verb + 2000.

skill(Verb) :-
    zh_verb(Verb, Text),
    skill_verb(Text),
    \+ chinese_case(_, Verb, place),
    \+ chinese_case(_, Verb, time_point),
    \+ chinese_case(_, Verb, quantity).

added(Phrase, Verb, adverb, '也') :-
    depends(Word, Verb),
    has_particle(Word, 'も'),
    \+ none_at_all(_, Verb),
    \+ kind(Word, count),
    Phrase is Verb + 4000.
added(Phrase, Verb, adverb, '都') :-
    none_at_all(_, Verb),
    Phrase is Verb + 6000.
added(Phrase, Verb, adverb, '只') :-
    depends(Word, Verb),
    has_particle(Word, 'だけ'),
    Phrase is Verb + 8000.
added(Phrase, Verb, adverb, '只') :-
    depends(Word, Verb),
    modifies(Count, Word, count),
    has_particle(Count, 'だけ'),
    Phrase is Verb + 8000.
added(Phrase, Next, adverb, Adverb) :-
    next_main(Verb, Next),
    feature(Verb, Feature),
    adverb_in_next(Feature, Adverb),
    \+ commanding(Next),
    Phrase is Next + 10000.

%% A bare adjective would imply a contrast, so it takes a weak 很.
weak_degree(Verb, 'weak-hen') :-
    qualifies(Verb),
    gradable(Verb),
    \+ both_qualities(Verb),
    \+ graded(Verb),
    \+ denied(Verb),
    \+ compared(Verb),
    \+ feature(Verb, asking),
    \+ bare_use(Verb),
    \+ aspect_for(Verb, '了', _),
    \+ chinese_case(_, Verb, patient).
source('weak-hen', zhja, '').
fires('weak-hen', 'この花は綺麗だ。', '綺麗').
spares('weak-hen', 'この花は綺麗ではない。', '綺麗').

qualifies(Verb) :-
    japanese_adjective(Verb).
qualifies(Verb) :-
    in_state(Verb, _),
    \+ has_marked(Verb, 'を').

%% Two adjectives of one subject each take 又: 又大又甜.
two_qualities(Verb, Next) :-
    next_main(Verb, Next),
    feature(Verb, and),
    japanese_adjective(Verb),
    japanese_adjective(Next),
    after_endings(Verb, Next).
both_qualities(Verb) :-
    two_qualities(Verb, _).
both_qualities(Verb) :-
    two_qualities(_, Verb).
zh_piece(Verb, 469, 0, '又') :-
    both_qualities(Verb).

gradable(Verb) :-
    zh_verb(Verb, Text),
    \+ ungraded(Text),
    \+ existential_verb(Text),
    \+ verb_phrase_adjective(Verb).
verb_phrase_adjective(Verb) :-
    zh_verb_is(Verb, momentary).
verb_phrase_adjective(Verb) :-
    zh_verb(Verb, Text),
    japanese_adjective(Verb),
    negative_adjective(Text).

graded(Verb) :-
    depends(Word, Verb),
    unit(Word, _, adverb, Text),
    adverb_sense(Text, _, Kind, _, _),
    grading_kind(Kind).
graded(Verb) :-
    feature(Verb, Feature),
    grading_feature(Feature).
grading_feature(too_much). grading_feature(unbearable).
grading_kind(degree). grading_kind(amount).

compared(Verb) :-
    chinese_case(_, Verb, basis).

bare_use(Verb) :-
    embedded(Verb, relative).
bare_use(Verb) :-
    embedded(Verb, adverbial),
    \+ chinese_case(Verb, _, state).
bare_use(Verb) :-
    urging(Verb).
bare_use(Verb) :-
    feature(Verb, if).

added(Phrase, Verb, adverb, '很') :-
    weak_degree(Verb, _),
    Phrase is Verb + 12000.

zh_piece(Verb, 699, 0, '变') :-
    feature(Verb, becoming),
    japanese_adjective(Verb),
    \+ graded(Verb),
    \+ denied(Verb),
    \+ chinese_case(_, Verb, patient).
zh_piece(Verb, 960, 1, '了') :-
    japanese_adjective(Verb),
    feature(Verb, past),
    \+ denied(Verb),
    zh_verb(Verb, Text),
    weather_verb(Text).
zh_piece(Verb, 960, 1, '了') :-
    feature(Verb, ceasing),
    feature(Verb, past).
zh_piece(Verb, 960, 1, '了') :-
    feature(Verb, becoming),
    denied(Verb).
zh_piece(Verb, 965, 0, '的') :-
    asks_circumstance(Verb).
zh_piece(Verb, 399, 0, '是') :-
    asks_circumstance(Verb).
zh_piece(Verb, 474, 0, '给我') :-
    ending_of(Word, Verb),
    means(Word, favour),
    entry(Word, Text),
    for_speaker(Text),
    \+ chinese_case(_, Verb, recipient),
    \+ zh_verb_is(Verb, two_objects),
    \+ zh_verb_is(Verb, intransitive),
    \+ noun_sense_of(_, '我', _, _).

%% A request opens with 请, which stands before the first of its clauses.
zh_piece(Verb, 50, 0, '请') :-
    feature(Verb, request),
    main_clause(Verb),
    \+ please_said(Verb).
please_said(Verb) :-
    depends(Word, Verb),
    chinese_of(Word, '请', _).

zh_piece(Verb, 990, 0, Particle) :-
    feature(Verb, Feature),
    sentence_particle(Feature, Particle),
    main_clause(Verb).
zh_piece(Verb, 990, 0, '吗') :-
    feature(Verb, asking),
    main_clause(Verb),
    \+ asks_anything(_),
    \+ feature(Verb, suggestion),
    \+ feature(Verb, supposing).
zh_piece(Verb, 990, 0, '好吗') :-
    feature(Verb, request),
    polite_request(Verb),
    ending_of(Word, Verb),
    entry(Word, 'ませんか'),
    \+ feature(Verb, asking).

zh_piece(Verb, 40, 0, Word) :-
    main_clause(Verb),
    next_main(Verb, _),
    feature(Verb, Feature),
    opens_clause(Feature, Word),
    \+ said_if(Feature).
zh_piece(Next, 40, 0, Word) :-
    next_main(Verb, Next),
    feature(Verb, Feature),
    opens_next(Feature, Word).

said_if(if) :-
    unit(_, _, connective, Text),
    adverb_sense(Text, '如果', _, _, _).
