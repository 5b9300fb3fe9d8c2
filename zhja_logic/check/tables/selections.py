"""The `Columns` of a declaration, such as 'pattern case verdict=allowed': some cells of some rows of a table."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Iterator
from functools import cached_property
from itertools import product
from operator import itemgetter

from ...logic.syntax import Origin, Row, Value, Var
from ...logic.table import Entry
from .relations import Malformed, Relation

Link = Callable[[Value], Collection[Value]]  # what a value stands for
LinkFinder = Callable[[str, bool], Link]  # by its name, and whether it is followed any number of times

_WORD = re.compile(r"([^=>]+)(?:=(.+)|(>>?)([^=>]+))?")
_INTEGER = re.compile(r"0|-?[1-9][0-9]{0,6}")
_MOST_LOOKUPS = 300  # beyond so many, to index the whole table is quicker


def value_of(word: str) -> Value:
    """A word of a declaration is read as a cell of a TSV file is."""
    return "" if word == "-" else int(word) if _INTEGER.fullmatch(word) else word


class Selection:
    """It reads tuples of values from a row: none where a filter refuses the row, and several where a link forks."""

    def __init__(self, relation: Relation, text: Value, find_link: LinkFinder) -> None:
        self.relation = relation
        self.columns: list[int] = []
        self.links: list[Link | None] = []
        self.filters: dict[int, set[Value]] = {}
        self._lookups = 0
        self.joined = "+" in str(text) and not re.search("[=> ]", str(text))  # the cells are written as one word
        for word in str(text).split("+" if self.joined else None):
            if not (found := _WORD.fullmatch(word)):
                raise Malformed(f"write column, column=value, column>link or column>>link, not {word}")
            name, values, arrow, link = found.groups()
            if values:
                self.filters[relation.column(name)] = set(map(value_of, values.split("|")))
            else:
                self.columns.append(relation.column(name))
                self.links.append(find_link(link, arrow == ">>") if arrow else None)
        if not self.columns:
            raise Malformed(f"name a column of {relation.name}: {', '.join(relation.columns)}")
        self.linked, first = any(self.links), self.columns[0]
        self._cells: Callable[[Row], Row] = (
            itemgetter(*self.columns) if len(self.columns) > 1 else itemgetter(slice(first, first + 1))
        )

    @property
    def width(self) -> int:
        return 1 if self.joined else len(self.columns)

    @property
    def names(self) -> list[str]:
        return [self.relation.columns[column] for column in self.columns]

    def tuples(self, row: Row) -> list[Row]:
        if self.filters and any(row[column] not in values for column, values in self.filters.items()):
            return []
        cells = self._cells(row)
        if self.joined:
            return [("".join(map(str, cells)),)]
        if not self.linked:
            return [cells]
        return list(product(*(link(cell) if link else (cell,) for cell, link in zip(cells, self.links, strict=True))))

    @cached_property
    def index(self) -> dict[Row, list[Entry]]:
        """Every row, under each of its tuples."""
        index: dict[Row, list[Entry]] = {}
        for entry in self.relation.table:
            for values in self.tuples(entry[0]):
                index.setdefault(values, []).append(entry)
        return index

    def having(self, values: Row) -> list[Entry]:
        """The rows that give this tuple."""
        self._lookups += 1
        if self._lookups > _MOST_LOOKUPS or self.links[0] or self.joined:
            return self.index.get(values, [])
        entries = self.relation.table.entries(values[0], self.columns[0])
        return [entry for entry in entries if values in self.tuples(entry[0])]

    def starting(self, value: Value) -> Iterator[Row]:
        """The tuples of the rows that have this value in the first of the columns."""
        for row in self.relation.table.rows(value, self.columns[0]):
            yield from self.tuples(row)

    @cached_property
    def concluded(self) -> dict[Row, list[Origin]]:
        """The tuples that stand as constants in the heads of the relation's rules."""
        found: dict[Row, list[Origin]] = {}
        for clause in self.relation.rules:
            if not any(isinstance(clause.head.args[column], Var) for column in (*self.columns, *self.filters)):
                for values in self.tuples(tuple("" if isinstance(arg, Var) else arg for arg in clause.head.args)):
                    found.setdefault(values, []).append(clause.origin)
        return found

    @cached_property
    def unbounded(self) -> bool:
        """Does a user's rule compute these columns, so that they may hold anything?"""
        heads = [clause.head for clause in self.relation.rules if clause.origin.user]
        return any(isinstance(head.args[column], Var) for head in heads for column in (*self.columns, *self.filters))

    def suspects(self, *, whole: bool) -> Iterator[tuple[Row, list[Entry]]]:
        """Tuples with the rows that give them: of the whole table, or of a user's rows alone."""
        if whole:
            yield from self.index.items()
        else:
            yield from ((values, [entry]) for entry in self.relation.users for values in self.tuples(entry[0]))
