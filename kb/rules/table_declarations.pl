% What a table declares about its rows. `zhja check` holds each row to it, and each constant that a clause puts in a
% column. Ours are in facts/STAGE/columns.pl; a user's folder may state more. docs/tables.md has an example.

% `Columns` is one text of words with spaces between them: 'pattern case verdict=allowed'. A word is
%   column             the cell of that column, by its name or its number
%   column=one|other   no cell, but only the rows with one of these values count. `-` is the empty value
%   column>link        each value that the link, a set or table of pairs, gives for the cell
%   column>>link       the cell, and each value that any number of such steps lead to
% or else the whole text is column+column, for the one word that those cells spell.

% Names and keys:
% table_columns(Table, Names): the name of each column. The header of a TSV file does as well.
% table_key(Table, Columns): rows that agree in these columns agree in all. A key of every column allows any rows.
% table_fixes(Table, Columns, Others): rows that agree in these columns agree in the others.
% folder_wins(Table): a user's row is taken before ours for the same key, and so does not contradict it.
:- discontiguous table_columns/2, table_key/2, table_fixes/3, folder_wins/1.

% A set holds all that its declarations give it:
% set_lists(Set, Values): these values, with spaces between them.
% set_range(Set, Low, High): these integers.
% set_shape(Set, Shape): any text that is `one_character`, or `not_latin`.
% set_from(Set, Table, Columns): what the table has there. Of a relation with rules, the constants in their heads.
:- discontiguous set_lists/2, set_range/3, set_shape/2, set_from/3.

% Values and references. In place of a set, the name of a table stands for its first columns:
% column_values(Table, Columns, Set): the cells are in the set. To retract what they need there is a fault.
% column_refers(Table, Columns, Set): the same, but the row only serves its target, which may be retracted without it.
% list_of(List, Set): the same, for a table of one column.
% may_be_empty(Table, Columns): each of these may be empty, whatever its set.
% reported_as(Set, Code): the code of a finding for a value outside the set, in place of `unknown-value`.
:- discontiguous column_values/3, column_refers/3, list_of/2, may_be_empty/2, reported_as/2.

% Rows that cannot stand together:
% rows_exclude(Table, Columns, Other, OtherColumns): no row of the one has the same cells as a row of the other.
% exclusive_values(Table, Column, Values): rows that agree in all other columns have at most one of these values.
% disjoint_lists(List, Other): no word is in the first column of both.
% no_cycle(Link): no value leads back to itself.
% spelled_by(Table, Column, Parts): the cells of Parts, written together, are the cell of Column.
:- discontiguous rows_exclude/4, exclusive_values/3, disjoint_lists/2, no_cycle/1, spelled_by/3.

read_by_python(table_columns). read_by_python(table_key). read_by_python(table_fixes). read_by_python(folder_wins).
read_by_python(set_lists). read_by_python(set_range). read_by_python(set_shape). read_by_python(set_from).
read_by_python(column_values). read_by_python(column_refers). read_by_python(list_of). read_by_python(may_be_empty).
read_by_python(reported_as). read_by_python(rows_exclude). read_by_python(exclusive_values).
read_by_python(disjoint_lists). read_by_python(no_cycle). read_by_python(spelled_by).
declaration(table_columns). declaration(table_key). declaration(table_fixes). declaration(folder_wins).
declaration(set_lists). declaration(set_range). declaration(set_shape). declaration(set_from).
declaration(column_values). declaration(column_refers). declaration(list_of). declaration(may_be_empty).
declaration(reported_as). declaration(rows_exclude). declaration(exclusive_values). declaration(disjoint_lists).
declaration(no_cycle). declaration(spelled_by).
names_relation(table_columns, 1). names_relation(table_key, 1). names_relation(table_fixes, 1).
names_relation(folder_wins, 1). names_relation(set_lists, 1). names_relation(set_range, 1).
names_relation(set_shape, 1). names_relation(set_from, 2). names_relation(set_from, 1).
names_relation(column_values, 1). names_relation(column_values, 3). names_relation(column_refers, 1).
names_relation(column_refers, 3). names_relation(list_of, 1). names_relation(list_of, 2).
names_relation(may_be_empty, 1). names_relation(reported_as, 1). names_relation(rows_exclude, 1).
names_relation(rows_exclude, 3). names_relation(exclusive_values, 1). names_relation(disjoint_lists, 1).
names_relation(disjoint_lists, 2). names_relation(no_cycle, 1). names_relation(spelled_by, 1).
