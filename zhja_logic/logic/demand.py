"""Relations that are derived when they are first read.

An engine pays for the whole program on every call. An explanation reads a few relations of one sentence, and a clause
whose first condition fails never reads the rest, so this is several times quicker there. It gives the engines' rows.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from operator import itemgetter
from typing import Any

from .joins import join, read_key
from .program import Program
from .strata import Rules
from .syntax import Atom, Clause, Facts, Row
from .table import Table

_Index = dict[Any, list[Row]]  # by the value of one column, or by a tuple of several


class _SheetIndex:
    """A large table is read by the row, through its own index."""

    def __init__(self, table: Table, columns: tuple[int, ...]) -> None:
        self._rows, self._columns, self._pick = table.rows, columns, itemgetter(*columns)

    def get(self, key: Any, _default: object) -> list[Row]:
        if len(self._columns) == 1:
            return self._rows(key, self._columns[0])
        return [row for row in self._rows(key[0], self._columns[0]) if self._pick(row) == key]


class _Indexes(dict[str, Any]):
    """The rows of one request, as joins look them up. An index is made, and its relation derived, when first read."""

    def __init__(self, program: Program, facts: Facts, rules: Rules, known: Facts) -> None:
        self.program, self.facts, self.rules = program, facts, rules
        self.derived = {name: set(rows) for name, rows in known.items()}
        self.lenders: list[tuple[dict[str, set[Row]], set[str]]] = []  # rows, and the inputs that differ from ours
        self._growing: dict[str, list[str]] = {}  # the indexes of each relation whose recursion is under way

    def __missing__(self, key: str) -> object:
        """With no columns to look up, the index is the rows themselves."""
        program, (name, columns) = self.program, read_key(key)
        if name in program.rules:
            rows: Iterable[Row] = self.derived[name] if name in self.derived else self.derive(name)
            if columns and name in self._growing:
                self._growing[name].append(key)
        elif name in program.inputs:
            rows = self.facts.get(name, ())
        elif columns:
            table = program.tables[name]
            return self.setdefault(key, _SheetIndex(table, columns) if table.sheets else table.by_columns(columns))
        else:
            rows = program.tables[name].all_rows
        return self.setdefault(key, _enter({}, columns, rows) if columns else rows)

    def derive(self, name: str) -> set[Row]:
        program = self.program
        for lent, differing in self.lenders:
            if name in lent and differing.isdisjoint(program.inputs_under[name]):
                return self.derived.setdefault(name, lent[name])
        if name not in program.recursive:
            found: set[Row] = set()
            for clause in self.rules[name]:
                found.update(join(clause)(self, ()))
            return self.derived.setdefault(name, found)
        stratum = program.stratum_of[name]
        for member in stratum:
            self.derived[member], self._growing[member] = set(), []
        try:
            self._saturate(stratum)
        except BaseException:  # Ctrl-C must not leave half a relation behind
            for member in stratum:
                del self.derived[member]
            self.clear()
            raise
        finally:
            for member in stratum:
                del self._growing[member]
        return self.derived[name]

    def _saturate(self, stratum: tuple[str, ...]) -> None:
        """Each round joins only the rows that the round before it found."""
        clauses = [clause for name in stratum for clause in self.rules[name]]
        found = [(clause.head.name, join(clause)(self, ())) for clause in clauses]
        loops = [loop for clause in clauses for loop in _loops(clause, stratum)]
        while found:
            new: dict[str, set[Row]] = {name: set() for name in stratum}
            for name, rows in found:
                new[name].update(rows)
            for name, added in new.items():
                added -= self.derived[name]
                self.derived[name] |= added
                for key in self._growing[name] if added else ():
                    _enter(self[key], read_key(key)[1], added)
            found = [(c.head.name, join(c, place)(self, new[read])) for c, place, read in loops if new[read]]


class OnDemand(Mapping[str, set[Row]]):
    """The derived relations of one request. `known` holds those that an engine has derived from the same facts.

    An `earlier` request to the same program lends each relation that rests only on inputs which the two share.
    """

    def __init__(
        self, program: Program, facts: Facts, rules: Rules, known: Facts | None = None, earlier: Iterable[OnDemand] = ()
    ) -> None:
        self._indexes = _Indexes(program, facts, rules, known or {})
        self.facts, self.so_far = facts, self._indexes.derived
        self._indexes.lenders += [(other.so_far, _differing(facts, other.facts)) for other in earlier]

    def __getitem__(self, name: str) -> set[Row]:
        return self.so_far[name] if name in self.so_far else self._indexes.derive(name)

    def __contains__(self, name: object) -> bool:
        return name in self._indexes.rules

    def __iter__(self) -> Iterator[str]:
        return iter(self._indexes.rules)

    def __len__(self) -> int:
        return len(self._indexes.rules)

    def heads(self, clause: Clause) -> list[Row]:
        """What one clause concludes."""
        return join(clause)(self._indexes, ())


@lru_cache(maxsize=4096)
def _loops(clause: Clause, stratum: tuple[str, ...]) -> list[tuple[Clause, int, str]]:
    """The conditions through which a clause takes part in its own recursion."""
    atoms = [(place, literal) for place, literal in enumerate(clause.body) if isinstance(literal, Atom)]
    return [(clause, place, atom.name) for place, atom in atoms if atom.name in stratum]


def _differing(one: Facts, other: Facts) -> set[str]:
    return {name for name in {*one, *other} if (one.get(name) or None) != (other.get(name) or None)}


def _enter(index: _Index, columns: Sequence[int], rows: Iterable[Row]) -> _Index:
    if rows:
        pick = itemgetter(*columns)
        for row in rows:
            index.setdefault(pick(row), []).append(row)
    return index
