% Masking: Yang, Nishida and Doshita, section 2.1 (1). The reader keeps each entry of the glossary in one token.

%% masked(Word, Class, Rule): the token is one entry of the glossary, and has this class whatever words it holds.
%% A set phrase is an adverb, and the verb inside it is no predicate: 也就是说，他不来了.
masked(Word, d, 'set-phrase') :-
    token(Word, Text),
    set_phrase(Text, _).
source('set-phrase', yang_parser, '2.1 (1)').
fires('set-phrase', '也就是说，这个方法很有效。', '也就是说').

%% A technical term is one noun: 这是抗干扰编码.
masked(Word, n, 'technical-term') :-
    token(Word, Text),
    glossary(Text, _).
source('technical-term', yang_parser, '2.1 (1)').
fires('technical-term', '这是抗干扰编码。', '抗干扰编码').

%% A masked word keeps its class, unless the input, a lesson or its script gives it one: 这是抗干扰编码.
fixed_class(Word, Class) :-
    masked(Word, Class, _),
    \+ given(Word, _),
    \+ taught_noun(Word, _),
    \+ shape(Word, _).
