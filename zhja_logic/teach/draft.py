"""The lexicon as a folder leaves it, with the rows that are being supplied on the user's behalf."""

from __future__ import annotations

from collections.abc import Iterable
from typing import cast

from ..errors import Message
from ..logic.loader import Sources
from ..logic.program import Program
from ..logic.syntax import Atom, Clause, Origin, Row, Value, show_fact
from ..logic.table import Entry, Table


class Draft:
    """`sources` lie over `program`, and are not yet checked. `changes` gathers what is added and retracted."""

    def __init__(self, program: Program, sources: Sources) -> None:
        self.program, self.sources, self.changes = program, sources, Sources()
        self._tables: dict[str, Table] = {}
        self._added: dict[tuple[str, int, Value], list[Entry]] = {}
        self._retracted: set[tuple[str, Entry]] = set()

    def own(self, name: str) -> Table:
        """The folder's rows. One of the wrong length is left for the program to report."""
        arity, sources = self.program.arity[name], self.sources
        facts = [c for c in sources.clauses if c.head.name == name and not c.body and len(c.head.args) == arity]
        return Table(
            [(cast(Row, fact.head.args), fact.origin) for fact in facts],
            [sheet for sheet in sources.sheets if sheet.name == name and len(sheet.header[0]) == arity],
            [(pattern, origin) for relation, pattern, origin in sources.retracted if relation == name],
        )

    def table(self, name: str) -> Table:
        """Our rows and the folder's, as they were written."""
        if name not in self._tables:
            ours, own = self.program.table(name), self.own(name)
            self._tables[name] = Table(
                ours.written + own.written, ours.sheets + own.sheets, ours.retracted + own.retracted
            )
        return self._tables[name]

    def entries(self, name: str, key: Value, column: int = 0) -> list[Entry]:
        written = [entry for entry in self.table(name).entries(key, column) if (name, entry) not in self._retracted]
        return written + self._added.get((name, column, key), [])

    def rows(self, name: str, key: Value, column: int = 0) -> list[Row]:
        return [row for row, _ in self.entries(name, key, column)]

    def add(self, name: str, row: Row, origin: Origin) -> None:
        if row not in self.rows(name, row[0]):
            self.changes.clauses.append(Clause(Atom(name, row), (), origin))
            for column, value in enumerate(row):
                self._added.setdefault((name, column, value), []).append((row, origin))

    def retract_ours(self, name: str, entries: Iterable[Entry], origin: Origin) -> None:
        for row, place in entries:
            if not place.user:
                self.changes.retracted.append((name, row, origin))
                self._retracted.add((name, (row, place)))

    def replace(self, name: str, entries: list[Entry], row: Row, origin: Origin) -> None:
        """Puts a row in the place of others. One of the user's own is never overruled in silence."""
        for other, place in entries:
            if place.user and other != row:
                raise origin.error("short-row", Message("error-row-disagrees", show_fact(name, other), place))
        self.retract_ours(name, entries, origin)
        self.add(name, row, origin)
