% The short rows in which users add a word, and the defaults that fill out the full rows. Model-labelled.
% A folder's short rows are expanded when it is loaded. We ship none. See docs/recipes.md.

% new_verb(Chinese, Japanese, Particle, Properties): a verb, its Japanese, the particle of its object, and its
%   properties with spaces between them. The last two may be left out.
% new_liheci(Chinese, Japanese, Class, Particle, Properties): the same for a separable verb, with its class of
%   insertions. Particle marks the person whom it concerns. The last three may be left out.
% new_pattern(Chinese, Japanese, Noun, Particle): the two verbs translate each other where the Japanese has this noun,
%   with this particle. The particle may be left out, for を.
:- dynamic new_verb/4, new_liheci/5, new_pattern/4.
declaration(new_verb). declaration(new_liheci). declaration(new_pattern).
table_header(new_pattern, 'chinese japanese noun particle'). as_typed(new_pattern, 2). as_typed(new_pattern, 3).
read_by_python(new_pattern).
table_header(new_verb, 'chinese japanese particle properties').
table_header(new_liheci, 'chinese japanese class particle properties').
as_typed(new_verb, 2). as_typed(new_liheci, 2).
read_by_python(new_verb). read_by_python(new_liheci). read_by_python(default_word_class).
read_by_python(default_liheci_class). read_by_python(default_build). read_by_python(default_property).
read_by_python(default_liheci_use). read_by_python(default_slot). read_by_python(property_slot).
read_by_python(objectless_slot). read_by_python(default_filler). read_by_python(absorbed_particle).
read_by_python(polite_auxiliary).

% default_word_class(Class): the class that a short row gives a word which lacks it.
default_word_class(v).

% default_liheci_class(Class): an activity, as that class takes the most kinds of insertion and so refuses the least.
default_liheci_class('A').

% default_build(Class, Build): the commonest build, in table 4 of Fan et al. 1994, of the verbs of each class.
default_build('A', 'v+n'). default_build('S', 'v+n'). default_build('C', 'v+n'). default_build('B', 'v+v\'').
default_build('D', 'v&v'). default_build('E', 'n+v').

% default_property(Class, Property): a separable verb takes no object, unless it is a verb with a complement: 超过他.
default_property('A', intransitive). default_property('S', intransitive). default_property('C', intransitive).
default_property('D', intransitive). default_property('E', intransitive).

% default_liheci_use(Condition, Up, Person): nothing is assumed of a literal use, of an inserted 上, or of a person.
default_liheci_use('', '', '').

% default_slot(Role, Case, Particle): the slots of a plain Japanese verb. A row's own particle marks the `object`.
default_slot(subject, agent, 'が'). default_slot(object, patient, 'を').

% objectless_slot(Property, Case): such a verb has no object, and a row's particle marks this case instead: 跟他约会.
objectless_slot(intransitive, companion).

% property_slot(Property, Case, Particle): a further slot that a verb with this property has: 壁に掛ける.
property_slot(placing, place, 'に'). property_slot(posture, place, 'に'). property_slot(appearing, place, 'に').
property_slot(two_objects, recipient, 'に').

% default_filler(Class): what may fill a slot of which a row says nothing.
default_filler(any).

% absorbed_particle(Particle): a noun before it, in the Japanese of a row, is part of the Chinese verb: 写真を撮る.
absorbed_particle('を').

% polite_auxiliary(Text): it ends as a verb does, but shows that the Japanese is not in dictionary form: 読みます.
polite_auxiliary('ます'). polite_auxiliary('です').
