% Transfer: what the two directions of translation share. A construction is one meaning with its words in each language.
% Each direction knows it by the cues of its source, and writes the part of its target. docs/translation.md has more.

% --- Given
% construction(Construction, Sense, Role, JapaneseExample, ChineseExample): Role is `ending`, `link` or `phrase`.
% japanese_cue(Text, After, Construction), chinese_cue(Text, Partner, Construction): the words by which it is known.
% japanese_part(Construction, Rank, Form, Text, Class, Opening): what it writes in Japanese. The class `none` adds no
%   ending, and `negative` only denies the verb.
% chinese_part(Construction, Place, Text): what it writes in Chinese. The places in a clause are `open`, `adverb`,
%   `modal` (which rules out 了 and 在), `after` the verb, `close` and `end`. In the next clause they are `next` and
%   `then`, before and after its subject. Round a phrase they are `before` and `after`.
% phrase_case(Construction, Case): the semantic case of a phrase that it marks.
% attested(Japanese, Chinese): translators have been seen to pair the two words.
% doubt_weight(Rule, Weight): how much a sign of doubt counts against a translation.
% sure_limit(To, Limit): a sentence is translated surely while the weights of its signs add up to no more than this.
% general_doubt(Rule): the sign is about the whole sentence, so it marks no word.
:- dynamic attested/2, doubt_weight/2, sure_limit/2.
:- dynamic construction/5, japanese_cue/3, chinese_cue/3, japanese_part/6, chinese_part/3, phrase_case/2.

% --- Concludes
open_stage(transfer).

% --- Promises
% Each construction is used on its examples, but for the known faults in tests/test_constructions.py.

% --- Files
general_doubt('doubt-length'). general_doubt('ja-doubt-length').
read_by_python(doubt_weight). read_by_python(sure_limit). read_by_python(general_doubt).
as_typed(attested, 1). as_typed(construction, 0). as_typed(japanese_cue, 1). as_typed(japanese_part, 0).
:- include('../../facts/transfer/columns.pl').
:- include('../../wording/transfer/senses.pl').
