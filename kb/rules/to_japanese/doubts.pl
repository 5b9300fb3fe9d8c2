% What makes a translation into Japanese unsure. facts/transfer/doubt_weight.tsv says how much each sign counts.

%% japanese_doubt(Word, Rule): a sign at Word that the translation may be wrong.
%% The word is not rendered: 他喜欢犇猋.
japanese_doubt(Word, 'ja-doubt-untranslated') :-
    translating,
    untranslated(Word).
source('ja-doubt-untranslated', zhja, '').
fires('ja-doubt-untranslated', '他喜欢犇猋。', '犇猋').
spares('ja-doubt-untranslated', '他买书。', '书').

%% Its Japanese is a guess: 马晓岚来了.
japanese_doubt(Word, 'ja-doubt-guess') :-
    guessed_japanese(Word).
source('ja-doubt-guess', zhja, '').
fires('ja-doubt-guess', '马晓岚来了。', '马晓岚').

%% guessed_japanese(Word): no row of the core lexicon gives its Japanese.
%% A rule of last resort gave it: 马晓岚来了.
guessed_japanese(Word) :-
    translating,
    japanese_word(Word, _, Rule),
    ja_guessing_rule(Rule).
%% It is a single character of a compound that no table has whole: 我/r 买/v 猫/n 碗/n.
guessed_japanese(Word) :-
    noun_part(Word, Word, Leaf, Rank),
    Rank > 5,
    characters(Word, 1),
    noun_part(Other, _, Leaf, _),
    Other \= Word,
    noun_japanese(Word, _, _).

% ja_guessing_rule(Rule): the rules that guess at the Japanese of a word.
ja_guessing_rule('dictionary-guess'). ja_guessing_rule('ja-from-pieces').

%% A rival reading of the word comes close: 他们开始调查原因.
japanese_doubt(Word, 'ja-doubt-reading') :-
    translating,
    in_doubt(Word, What, _),
    What \= link.
source('ja-doubt-reading', zhja, '').
fires('ja-doubt-reading', '他们开始调查原因。', '调查').

%% Or a rival hangs it elsewhere in the tree: 他去学校看老师写字.
japanese_doubt(Word, 'ja-doubt-link') :-
    translating,
    in_doubt(Word, link, _).
source('ja-doubt-link', zhja, '').
fires('ja-doubt-link', '他去学校看老师写字。', '写字').

%% A phrase belongs to no predicate: 我的书.
japanese_doubt(Word, 'ja-doubt-stray') :-
    translating,
    tree_root(Word),
    \+ tree_verb(Word),
    \+ category(Word, greeting),
    \+ has_dependent(Word, theme).
source('ja-doubt-stray', zhja, '').
fires('ja-doubt-stray', '我的书。', '书').

%% A verb has many senses, and no noun has chosen among them: 他打.
japanese_doubt(Word, 'ja-doubt-senses') :-
    pattern_of(Word, _, 5),
    \+ closeness(Word, _, 9),
    \+ closeness(Word, _, 3),
    characters(Word, 1).
source('ja-doubt-senses', zhja, '').
fires('ja-doubt-senses', '他打这个。', '打').
spares('ja-doubt-senses', '他打篮球。', '打').

%% No pattern fits the nouns of the verb: 你有空多跑跑步.
japanese_doubt(Word, 'ja-doubt-no-pattern') :-
    ja_pattern(Word, Pattern),
    unsuited(Word, Pattern).
source('ja-doubt-no-pattern', zhja, '').
fires('ja-doubt-no-pattern', '他游泳桌子。', '游泳').

%% Translators have not been seen to choose this sense: 他喜欢算盘.
japanese_doubt(Word, 'ja-doubt-unattested') :-
    translating,
    japanese_word(Word, Japanese, Rule),
    ja_sense_rule(Rule),
    leaf_text(Word, Text),
    \+ attested(Japanese, Text).
source('ja-doubt-unattested', zhja, '').
fires('ja-doubt-unattested', '他喜欢算盘。', '算盘').
spares('ja-doubt-unattested', '他买书。', '书').

% ja_sense_rule(Rule): the rules that take a sense from the core lexicon.
ja_sense_rule('ja-noun'). ja_sense_rule('ja-pattern'). ja_sense_rule('ja-adverb').

%% Two verbs are only told one after the other, with て: 我吃了饭就去.
japanese_doubt(Word, 'ja-doubt-series') :-
    in_series(Word, _),
    \+ inner_link(Word, _, _).
%% So are two clauses: 我看书，他写字.
japanese_doubt(Word, 'ja-doubt-series') :-
    linked_by(Word, te, '').
source('ja-doubt-series', zhja, '').
fires('ja-doubt-series', '我看书，他写字。', '看').

%% A clause is inside another: 我买的书很贵.
japanese_doubt(Word, 'ja-doubt-inner-clause') :-
    translating,
    attached(Word, _, _),
    category(Word, v),
    \+ follows_verb(Word, _).
source('ja-doubt-inner-clause', zhja, '').
fires('ja-doubt-inner-clause', '我买的书很贵。', '买').

%% A complement is translated apart from its verb: 他把头发剪短了.
japanese_doubt(Word, 'ja-doubt-complement') :-
    translating,
    attached(Word, _, Relation),
    complement_relation(Relation).
source('ja-doubt-complement', zhja, '').
fires('ja-doubt-complement', '他把头发剪短了。', '短').

% complement_relation(Relation): the complements of a verb.
complement_relation(result). complement_relation(direction). complement_relation(state).

%% A preposition takes its usual particle, which the verb does not call for: 他对历史笑.
japanese_doubt(Word, 'ja-doubt-particle') :-
    particle_for(Word, _, 'particle-by-default'),
    \+ attached(Word, _, time),
    \+ oblique(Word, _, '在').
source('ja-doubt-particle', zhja, '').
fires('ja-doubt-particle', '他用筷子吃饭。', '筷子').

%% A clause has a topic beside its subject: 这本书我看了.
japanese_doubt(Word, 'ja-doubt-topic') :-
    translating,
    attached(Word, _, topic).
source('ja-doubt-topic', zhja, '').
fires('ja-doubt-topic', '这本书我看了。', '书').

%% A noun is translated part by part: 他翻译技术文献.
japanese_doubt(Word, 'ja-doubt-compound') :-
    noun_part(Word, _, Leaf, _),
    Word > Leaf.
source('ja-doubt-compound', zhja, '').
fires('ja-doubt-compound', '他翻译技术文献。', '文献').

%% 要 and 会 may tell a wish, a duty, a skill or only the future: 我要去.
japanese_doubt(Word, 'ja-doubt-modal') :-
    translating,
    attached(Word, _, modal),
    leaf_text(Word, Text),
    vague_modal(Text).
source('ja-doubt-modal', zhja, '').
fires('ja-doubt-modal', '我要去。', '要').
spares('ja-doubt-modal', '他买书。', '书').

%% A split word is put together round other words: 他生了我的气.
japanese_doubt(Word, 'ja-doubt-split') :-
    translating,
    glossed(Word, Second, _),
    Second - Word > 2.
source('ja-doubt-split', zhja, '').
fires('ja-doubt-split', '他生了我的气。', '生').
spares('ja-doubt-split', '他买书。', '书').

%% A verb of one character has many senses, and no noun has named this one: 他看这个.
japanese_doubt(Word, 'ja-doubt-short-verb') :-
    translating,
    ja_pattern(Word, _),
    pattern_of(Word, _, 2),
    characters(Word, 1),
    category(Word, v),
    \+ closeness(Word, _, 9).
source('ja-doubt-short-verb', zhja, '').
fires('ja-doubt-short-verb', '他看这个。', '看').
spares('ja-doubt-short-verb', '他买书。', '书').

%% Any word may go wrong, so a long sentence is less sure than a short one: 他买书.
japanese_doubt(Word, 'ja-doubt-length') :-
    translating,
    tree_leaf(Word, _, _).
source('ja-doubt-length', zhja, '').
fires('ja-doubt-length', '他买书。', '书').
