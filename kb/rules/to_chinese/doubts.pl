% What makes a translation into Chinese unsure. facts/transfer/doubt_weight.tsv says how much each sign counts.

%% chinese_doubt(Word, Rule): a sign at Word that the translation may be wrong.
%% The word is not rendered: 彼はググる.
chinese_doubt(Word, 'doubt-untranslated') :-
    lacking(Word).
source('doubt-untranslated', zhja, '').
fires('doubt-untranslated', '彼はググる。', 'ググる').
spares('doubt-untranslated', '私は本を読む。', '本').

%% Its Chinese is a guess: 彼はXYZを使う.
chinese_doubt(Word, 'doubt-guess') :-
    guessed_chinese(Word).
source('doubt-guess', zhja, '').
fires('doubt-guess', '彼はXYZを使う。', 'XYZ').

%% guessed_chinese(Word): no row of the core lexicon gives its Chinese.
%% A rule of last resort gave it: 彼はXYZを使う.
guessed_chinese(Word) :-
    chinese_of(Word, _, Rule),
    guessing_rule(Rule).
%% It is a piece of a word that no table has whole: 彼は石を拾い出す.
guessed_chinese(Word) :-
    cut_piece(Word),
    unit(Word, Word, _, _),
    chinese_of(Word, _, _),
    \+ kind(Word, name),
    \+ own_term(Word).

%% No pattern fits the nouns of the verb: その話は本にある.
chinese_doubt(Word, 'doubt-no-pattern') :-
    verb_chinese(Word, _, 'general-pattern').
source('doubt-no-pattern', zhja, '').
fires('doubt-no-pattern', 'その話は本にある。', 'ある').

%% A verb has many senses, and no noun has chosen among them: 彼は手間を掛ける.
chinese_doubt(Word, 'doubt-many-senses') :-
    verb_chinese(Word, _, 'pattern-choice'),
    pattern_for(Word, Pattern),
    pattern(Pattern, _, _, 5, _),
    \+ chosen_by_noun(Word).
source('doubt-many-senses', zhja, '').
fires('doubt-many-senses', '彼はそれを掛ける。', '掛ける').
spares('doubt-many-senses', '彼は眼鏡を掛ける。', '掛ける').

%% chosen_by_noun(Verb): its pattern names a noun of the clause, or a narrow class of one: 彼は眼鏡を掛ける.
chosen_by_noun(Verb) :-
    chosen_pattern(Verb, Pattern),
    specific(Verb, Pattern, Depth),
    Depth > 1.

%% Translators have not been seen to choose this sense: 彼はそろばんを眺める.
chinese_doubt(Word, 'doubt-unattested') :-
    chinese_of(Word, Chinese, Rule),
    sense_rule(Rule),
    Chinese \= '',
    entry(Word, Text),
    \+ kind(Word, name),
    \+ kind(Word, determiner),
    \+ attested(Text, Chinese).
source('doubt-unattested', zhja, '').
fires('doubt-unattested', '彼はそろばんを眺める。', 'そろばん').
spares('doubt-unattested', '私は本を読む。', '本').

% sense_rule(Rule): the rules that take a sense from the core lexicon.
sense_rule('first-sense'). sense_rule('sense-by-slot'). sense_rule('pattern-choice').

%% A phrase whose particle depends on the verb has no slot in its pattern: 彼は壁に笑う.
chinese_doubt(Word, 'doubt-loose-phrase') :-
    has_role(Word, Verb, _, 'case-by-particle'),
    argument(Word, Verb, Particle),
    open_particle(Particle),
    \+ usually_a(Word, time),
    \+ companion_like(Word),
    \+ embedded(Word, _),
    \+ scene_only(Word).
source('doubt-loose-phrase', zhja, '').
fires('doubt-loose-phrase', '彼は机を歩く。', '机').

%% A noun belongs to no predicate: 私の本.
chinese_doubt(Word, 'doubt-stray-phrase') :-
    phrase_word(Word),
    \+ depends(Word, _).
source('doubt-stray-phrase', zhja, '').
fires('doubt-stray-phrase', '私の本。', '本').

%% A clause has two subjects, of which one stays a topic: 象は鼻が長い.
chinese_doubt(Word, 'doubt-topic') :-
    chinese_case(Word, _, topic).
source('doubt-topic', zhja, '').
fires('doubt-topic', '象は鼻が長い。', '象').

%% Its subject is supplied: 学校へ行きます.
chinese_doubt(Word, 'doubt-subject') :-
    omitted(Word, _, _).
source('doubt-subject', zhja, '').
fires('doubt-subject', '学校へ行きます。', '行き').

%% A clause is inside another, so its phrases may belong to either: 私は母が作った料理を食べる.
chinese_doubt(Word, 'doubt-inner-clause') :-
    embedded(Word, _),
    \+ bare_modifier(Word).
source('doubt-inner-clause', zhja, '').
fires('doubt-inner-clause', '私は母が作った料理を食べる。', '作っ').

%% It leads on to another clause: 私は家に帰って、寝る.
chinese_doubt(Word, 'doubt-link') :-
    next_main(Word, _).
source('doubt-link', zhja, '').
fires('doubt-link', '私は家に帰って、寝る。', '帰っ').

%% Its voice moves its phrases: 私は先生に褒められた.
chinese_doubt(Word, 'doubt-voice') :-
    voiced(_, Word, _),
    \+ object_with_ga(Word).
source('doubt-voice', zhja, '').
fires('doubt-voice', '私は先生に褒められた。', '褒め').

%% Nouns are put side by side as they stand: 私は経済雑誌を読む.
chinese_doubt(Word, 'doubt-compound') :-
    compounds_with(Word, _),
    \+ usually_a(Word, time).
source('doubt-compound', zhja, '').
fires('doubt-compound', '私は経済雑誌を読む。', '経済').

%% Its particle compares, limits or lists, which Chinese says in many ways: 私は彼ほど忙しくない.
chinese_doubt(Word, 'doubt-particle') :-
    phrase_word(Word),
    particle_run(Word, Piece),
    morpheme(Piece, Text),
    hard_particle(Text).
source('doubt-particle', zhja, '').
fires('doubt-particle', '私は彼ほど忙しくない。', '彼').
spares('doubt-particle', '私は本を読む。', '本').

%% A count may be a date, a length of time or an amount: 彼は三日休む.
chinese_doubt(Word, 'doubt-count') :-
    kind(Word, count),
    depends(Word, _).
source('doubt-count', zhja, '').
fires('doubt-count', '彼は三日休む。', '三日').
spares('doubt-count', '私は本を読む。', '本').

%% The verb has little meaning of its own: 彼は先生になる.
chinese_doubt(Word, 'doubt-light-verb') :-
    verb_chinese(Word, _, _),
    entry(Word, Text),
    vague_verb(Text).
source('doubt-light-verb', zhja, '').
fires('doubt-light-verb', '彼は先生になる。', 'なる').
spares('doubt-light-verb', '私は本を読む。', '読む').

%% Any word of content may go wrong, so a long sentence is less sure than a short one: 私は本を読む.
chinese_doubt(Word, 'doubt-length') :-
    chinese_of(Word, _, _).
source('doubt-length', zhja, '').
fires('doubt-length', '私は本を読む。', '本').

% guessing_rule(Rule): the rules that guess at the Chinese of a word.
guessing_rule('dictionary-guess'). guessing_rule('same-characters'). guessing_rule('from-pieces').
