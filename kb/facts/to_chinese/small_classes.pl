% Classes of a few words each, which one or two rules of this stage name. Model-labelled.

% single_particle(Particle): the particles of which one predicate has a single phrase.
single_particle('が'). single_particle('を').

% hard_particle(Text): the particles whose Chinese depends most on the sentence.
hard_particle('ほど'). hard_particle('より'). hard_particle('しか'). hard_particle('なんか'). hard_particle('など').
hard_particle('こそ'). hard_particle('と'). hard_particle('よう'). hard_particle('まで'). hard_particle('でも').
hard_particle('とか').

% open_particle(Particle): the particles that have several meanings.
open_particle('に'). open_particle('を'). open_particle('で'). open_particle('と').

% vague_verb(Text): verbs whose sense lies mostly in the words around them.
vague_verb('する'). vague_verb('なる'). vague_verb('見える'). vague_verb('できる'). vague_verb('出来る').
vague_verb('聞こえる'). vague_verb('取る'). vague_verb('とる'). vague_verb('やる'). vague_verb('いう').
vague_verb('言う').

% gap_particle(Particle): the particles of an object that こと may stand for.
gap_particle('を'). gap_particle('と').

% inner_mark(Text): the marks that may stand inside a noun phrase.
inner_mark('、'). inner_mark('・').

% before_saying(Text): the parts of speech after which a saying stands alone.
before_saying('補助記号'). before_saying('副詞').

% no_object_tag(Text): time words and pronouns, which say when or whose, and not what.
no_object_tag('名詞-普通名詞-副詞可能'). no_object_tag('代名詞').

% closing_tag(Text): the parts of speech that follow a finished predicate.
closing_tag('補助記号'). closing_tag('助詞-終助詞').

% after_partner(Text): the particles after which と is "with".
after_partner('は'). after_partner('の').

% indefinite_particle(Text): the particles that make a question word indefinite. か is read as や.
indefinite_particle('や'). indefinite_particle('も').

% content_particle(Text): the particles of what is done or said.
content_particle('を'). content_particle('と').

% indefinite_ending(Text): the last morphemes of an indefinite question word.
indefinite_ending('か'). indefinite_ending('も').
