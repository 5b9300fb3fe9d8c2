"""A relation as the checks of tables see it: named columns, rows with their places, and the heads of its rules."""

from __future__ import annotations

from functools import cached_property
from itertools import chain
from typing import cast

from ...logic.program import Program, suggestion
from ...logic.syntax import Clause, Origin, Row, Value
from ...logic.table import Entry, Table, matches


class Malformed(Exception):
    """What is wrong with a declaration."""


class Relation:
    def __init__(self, program: Program, name: str) -> None:
        if name not in program.arity:
            raise Malformed(f"there is no table {name}{suggestion(name, program.arity)}")
        self.program, self.name, self.arity = program, name, program.arity[name]
        clauses = program.rules.get(name, [])
        self.rules: list[Clause] = [clause for clause in clauses if clause.body]
        facts = [(cast(Row, clause.head.args), clause.origin) for clause in clauses if not clause.body]
        self.table = Table(facts) if clauses else program.table(name)

    @cached_property
    def columns(self) -> list[str]:
        """Their names; their numbers, where nothing names them."""
        declared = (row[1] for name in ("table_columns", "table_header") for row in self._about(name))
        named = chain((str(names).split() for names in declared), (sheet.header[0] for sheet in self.table.sheets))
        numbers = [str(number + 1) for number in range(self.arity)]
        return next((names for names in named if len(names) == self.arity), numbers)

    def _about(self, declaration: str) -> list[Row]:
        return self.program.table(declaration).rows(self.name)

    def column(self, name: str) -> int:
        """By its name, or by its number from 1."""
        if name in self.columns:
            return self.columns.index(name)
        if name in map(str, range(1, self.arity + 1)):
            return int(name) - 1
        raise Malformed(f"{self.name} has no column {name}; its columns are {', '.join(self.columns)}")

    @cached_property
    def users(self) -> list[Entry]:
        """The rows of a user's folder that still stand."""
        entries = chain(*(sheet for sheet in self.table.sheets if sheet.user), self.table.written)
        return list(Table((entry for entry in entries if entry[1].user), retracted=self.table.retracted))

    @cached_property
    def retracted(self) -> list[tuple[Row, Origin]]:
        """Each row that a retraction names, with the place of the retraction."""
        whole = Table(self.table.written, self.table.sheets)
        return [
            (row, place)
            for pattern, place in self.table.retracted
            for row in (whole.rows(pattern[0]) if pattern and pattern[0] is not None else whole.all_rows)
            if matches(pattern, row)
        ]


class Relations(dict[Value, Relation]):
    """By name, each made when it is first asked for."""

    def __init__(self, program: Program) -> None:
        super().__init__()
        self.program = program

    def __missing__(self, name: Value) -> Relation:
        return self.setdefault(name, Relation(self.program, str(name)))
