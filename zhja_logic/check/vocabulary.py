"""The values that a proof must try in some columns of its input, so that each test of the rules can pass."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from operator import itemgetter
from typing import TypeVar

from ..logic.plan import Column
from ..logic.program import Program
from ..logic.syntax import Row, Value
from ..logic.table import Table, matches
from .tested_values import Lookup, TestedValues

Entry = tuple[Column, Value]
_Item = TypeVar("_Item")
_FEW_ROWS = 20  # up to so many rows of a folder are each tried
_CANDIDATES = 100  # rows of one kind among which the most familiar is sought


class Vocabulary:
    """`kind` is equal for entries that pass the same tests. Words are best taken from the `familiar` text."""

    def __init__(
        self,
        tested: TestedValues,
        columns: Sequence[Column],
        kind: Callable[[Entry], object] = lambda entry: entry,
        can_be_typed: Callable[[Entry], bool] = lambda entry: True,
        familiar: str = "",
    ) -> None:
        self.tested, self.columns, self.kind = tested, columns, kind
        self.can_be_typed, self.familiar = can_be_typed, familiar
        self.lookups: dict[Lookup, list[tuple[Column, int]]] = {}
        for column in columns:
            for cell in tested.cells(column):
                self.lookups.setdefault(cell.lookup, []).append((column, cell.column))

    @property
    def tables(self) -> set[str]:
        return {lookup.table for lookup in self.lookups}

    def constants(self, *, users: bool = False) -> list[Entry]:
        return [(c, value) for c in self.columns for value, user in self.tested.constants(c) if user or not users]

    def members(self, known: Collection[Entry], *, users: bool = False) -> list[Entry]:
        """What the `known` entries lack to fill a row of each kind, in each table that a clause (a user's) reads."""
        chosen = dict.fromkeys(known)

        def cost(entries: list[Entry]) -> tuple[int, int]:
            new = [str(value) for column, value in entries if (column, value) not in chosen]
            return len(new), sum(text not in self.familiar for text in new)

        for lookup, places in self.lookups.items():
            if users and not lookup.user:
                continue
            others = [used for used in lookup.used if used not in [place for _, place in places]]
            for rows in self._kinds_of_row(lookup, others):
                at_hand = (row for row in rows if all((column, row[i]) in chosen for column, i in places))
                if next(at_hand, None) is None:
                    candidates = ([(column, row[i]) for column, i in places] for row in rows[:_CANDIDATES])
                    usable = (found for found in sorted(candidates, key=cost) if all(map(self.can_be_typed, found)))
                    chosen.update(dict.fromkeys(next(usable, ())))
        return [entry for entry in chosen if entry not in known]

    def _kinds_of_row(self, lookup: Lookup, others: Sequence[int]) -> Iterable[list[Row]]:
        if not others:
            return [self.tested.rows(lookup)]
        alike: dict[object, list[Row]] = {}
        pick = itemgetter(*others)
        for row in self.tested.rows(lookup):
            alike.setdefault(pick(row), []).append(row)
        kinds: dict[object, list[Row]] = {}
        for rows in alike.values():
            kind = tuple(self.tested.cell_kind((lookup.table, other), rows[0][other]) for other in others)
            kinds.setdefault(kind, []).extend(rows)
        return kinds.values()

    def of_changed_rows(self) -> list[Entry]:
        """The entries of the rows that a folder adds or retracts. Of many, one for each set of like rows."""
        tables = self.tested.plan.tables
        changed = [
            (name, row, [(column, found[index]) for column, index in self.lookups[lookup]])
            for name, table in tables.items()
            for row in [*table.users_rows, *retracted_rows(table)]
            for lookup, found in self._leading_to(name, row)
        ]
        if len({(name, row) for name, row, _ in changed}) > _FEW_ROWS:
            changed = one_of_each(changed, lambda c: (*self._row_kind(c[0], c[1]), *map(self.kind, c[2])))
        return list(dict.fromkeys(entry for _, _, entries in changed for entry in entries))

    def listed(self) -> list[Entry]:
        """One entry for each set that passes the same tests, of all those in the tables of one column."""
        entries = [
            (column, row[0])
            for lookup, places in self.lookups.items()
            if len(lookup.pattern) == 1
            for row in self.tested.rows(lookup)
            for column, _ in places
        ]
        return one_of_each(dict.fromkeys(entries), self.kind)

    def _row_kind(self, name: str, row: Row) -> Iterator[object]:
        yield name
        yield from (self.tested.cell_kind((name, index), value) for index, value in enumerate(row))

    def _leading_to(self, name: str, row: Row) -> Iterator[tuple[Lookup, Row]]:
        """The lookups of the input that find this row, or find a row with a value by which this one is looked up."""
        for lookup in self.lookups:
            if lookup.table == name and matches(lookup.pattern, row):
                yield lookup, row
        for index, value in enumerate(row):
            for lookup, column in self.tested.cells((name, index)):
                places = [place for _, place in self.lookups.get(lookup, ())]
                if places and column not in places and lookup.table != name:
                    found = self.tested.plan.tables[lookup.table].rows(value, column)
                    yield from [(lookup, other) for other in found if matches(lookup.pattern, other)][:1]


def retracted_rows(table: Table) -> list[Row]:
    """The rows that a table would have but for a retraction."""
    whole = Table(table.written, table.sheets)
    return [
        row
        for pattern, _ in table.retracted
        for row in (whole.rows(pattern[0]) if pattern and pattern[0] is not None else whole.all_rows)
        if matches(pattern, row) and not table.origins(row)
    ]


def one_of_each(values: Iterable[_Item], kind: Callable[[_Item], object]) -> list[_Item]:
    kinds: dict[object, _Item] = {}
    for value in values:
        kinds.setdefault(kind(value), value)
    return list(kinds.values())


def example_text(program: Program) -> str:
    return " ".join(str(row[1]) for row in program.table("fires").all_rows)


def users_examples(program: Program) -> list[str]:
    """They hold words that pass all the tests of a user's rule at once."""
    return list(dict.fromkeys(str(row[1]) for row in program.table("fires").users_rows))
