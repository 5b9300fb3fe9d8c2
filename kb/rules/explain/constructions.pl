% Why a translation has the words of a construction.

%% A Japanese ending or compound particle is a construction: 彼は来るはずだ.
choice(Word, construction, Sense, 'say-construction') :-
    construction_used(Word, Construction, _),
    construction(Construction, Sense, _, _, _),
    chinese_part(Construction, _, _Chinese).
source('say-construction', zhja, '').
fires('say-construction', '彼は来るはずだ。', 'はず').

%% It may be one that Chinese has no word for: 人は変わるものだ.
choice(Word, construction, Sense, 'say-silent-construction') :-
    construction_used(Word, Construction, _),
    construction(Construction, Sense, _, _, _).
source('say-silent-construction', zhja, '').
fires('say-silent-construction', '人は変わるものだ。', 'ものだ').

%% A Chinese word is the cue of a construction: 他假装睡觉.
choice(Word, construction, Sense, 'say-ja-construction') :-
    cued(Word, Construction, _),
    construction(Construction, Sense, _, _, _).
source('say-ja-construction', zhja, '').
fires('say-ja-construction', '他假装睡觉。', '假装').

%% A question may name a construction by the Chinese that it wrote: 彼は来るはずだ.
other_word(Word, construction, Text) :-
    part_at(Word, _, _, _, Text).

%% Each part of a construction is written on its account: 彼は来るはずだ.
wrote(Owner, Rank, Text, Word, construction) :-
    part_at(Word, Owner, Rank, _, Text).
%% So is the adverb that opens one in Japanese: 他从不说谎.
wrote_japanese(Word, 40, Text, Word, construction) :-
    cued(Word, _, _),
    ja_piece(Word, 40, _, Text).
