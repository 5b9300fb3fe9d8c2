% Sudachi's parts of speech, in the groups that the rules need, and the lookups that Python makes. Model-labelled.

% function_tag(Tag): the tags of morphemes with no content of their own: particles, auxiliaries and punctuation.
function_tag('助詞'). function_tag('助動詞'). function_tag('補助記号').

% noun_tag(Tag): the tags of morphemes that can end a noun.
noun_tag('名詞'). noun_tag('代名詞'). noun_tag('接尾辞-名詞的').

% inflecting_tag(Tag): the tags of morphemes that can end a verb or an い adjective.
inflecting_tag('動詞'). inflecting_tag('形容詞'). inflecting_tag('接尾辞-形容詞的'). inflecting_tag('接尾辞-動詞的').

% verb_tag(Tag): the tags of morphemes that can end a verb.
verb_tag('動詞'). verb_tag('接尾辞-動詞的').

% endingless_tag(Tag): particles and adverbs, after which ない is a word of its own: お金がない, もうない.
endingless_tag('助詞'). endingless_tag('副詞').

% phrase_end_tag(Tag): the tags of morphemes that modify no noun after them, as 毎日 in 毎日勉強をする.
phrase_end_tag('助詞'). phrase_end_tag('副詞'). phrase_end_tag('名詞-普通名詞-副詞可能'). phrase_end_tag('補助記号').
phrase_end_tag('接続詞').

% lookup_ending(Text): what Python adds to a word, to look it up as a verb or an adjective too.
lookup_ending('する'). lookup_ending('だ').

% predicate_tag(Tag): the tags of morphemes that show a sentence to have a predicate.
predicate_tag('動詞'). predicate_tag('形容詞'). predicate_tag('形状詞'). predicate_tag('助動詞').
