"""What some rules test of their input: the constants and the tables that each column is compared with."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import permutations
from typing import NamedTuple

from ..logic.plan import Column, Plan
from ..logic.syntax import ARITHMETIC, Clause, Pattern, Row, Term, Test, Value, Var, variables
from ..logic.table import matches


@dataclass(frozen=True)
class Lookup:
    """A way in which a clause reads a table: with these constants, and with a use for these columns."""

    table: str
    pattern: Pattern
    used: tuple[int, ...]
    user: bool


class Constant(NamedTuple):
    value: Value
    user: bool


class Cell(NamedTuple):
    lookup: Lookup
    column: int


class Input(NamedTuple):
    column: Column


Source = Constant | Cell | Input
_FEW = 32  # a column with no more values than this holds classes, each of which counts as a kind of its own


class TestedValues:
    """Follows each value from the input, a table or a clause, through the heads, to where it meets another."""

    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self._flows: dict[Column, set[Source]] = {}
        self._met: dict[Column, set[Source]] = {}
        self._few: dict[Column, bool] = {}
        self._kinds: dict[tuple[Column, Value, int], object] = {}
        for stratum in plan.strata:
            clauses = [clause for name in stratum for clause in plan.rules[name]]
            recursive = any(name in stratum for clause in clauses for name in clause.needs)
            while sum(map(self._conclude, clauses)) and recursive:
                pass
        for clause in plan.clauses():
            self._compare(clause)

    def constants(self, column: Column) -> list[Constant]:
        return sorted((s for s in self._met.get(column, ()) if isinstance(s, Constant)), key=repr)

    def cells(self, column: Column) -> list[Cell]:
        return sorted((s for s in self._met.get(column, ()) if isinstance(s, Cell)), key=repr)

    def rows(self, lookup: Lookup) -> list[Row]:
        rows = self.plan.tables[lookup.table].all_rows
        for column, value in enumerate(lookup.pattern):
            rows = rows if value is None else [row for row in rows if row[column] == value]
        return rows

    def kind(self, column: Column, value: Value, depth: int = 2) -> object:
        """Equal for two values that pass the same tests, and lead through the tables to values that do."""
        key = column, value, depth
        if key not in self._kinds:
            met = self._met.get(column, set())
            named = not met.isdisjoint([Constant(value, False), Constant(value, True)])
            self._kinds[key] = (value if named else None), frozenset(self._passed(met, value, depth) if depth else ())
        return self._kinds[key]

    def cell_kind(self, column: Column, value: Value, depth: int = 1) -> object:
        if column not in self._few:
            self._few[column] = len({row[column[1]] for row in self.plan.tables[column[0]].all_rows}) <= _FEW
        return value if self._few[column] else self.kind(column, value, depth)

    def _passed(self, met: set[Source], value: Value, depth: int) -> Iterator[object]:
        for cell in (source for source in met if isinstance(source, Cell)):
            table, others = cell.lookup.table, [used for used in cell.lookup.used if used != cell.column]
            for row in self.plan.tables[table].rows(value, cell.column):
                if matches(cell.lookup.pattern, row):
                    yield cell, *(self.cell_kind((table, other), row[other], depth - 1) for other in others)

    def _places(self, clause: Clause) -> Iterator[tuple[Term, set[Source], bool]]:
        """Each argument of a condition, with what can stand there, and whether the condition is a positive one."""
        uses = Counter(variable for literal in (clause.head, *clause.body) for variable in variables(literal))
        for atom in clause.atoms():
            pattern = tuple(None if isinstance(arg, Var) else arg for arg in atom.args)
            used = tuple(i for i, arg in enumerate(atom.args) if isinstance(arg, Var) and uses[arg] > 1)
            lookup = Lookup(atom.name, pattern, used, clause.origin.user)
            for index, arg in enumerate(atom.args):
                if atom.name in self.plan.rules:
                    yield arg, self._flows.get((atom.name, index), set()), not atom.negated
                else:
                    listed = atom.name in self.plan.tables
                    yield arg, {Cell(lookup, index) if listed else Input((atom.name, index))}, not atom.negated

    def _bound(self, clause: Clause) -> dict[Term, set[Source]]:
        bound: dict[Term, set[Source]] = {}
        for term, sources, positive in self._places(clause):
            if positive and isinstance(term, Var):
                bound.setdefault(term, set()).update(sources)
        for test in clause.body:
            if isinstance(test, Test) and test.op == "=":
                for one, other in permutations([test.left[0][1], test.right[0][1]]):
                    if isinstance(one, Var):
                        bound[one] = bound.get(one, set()) | _sources(other, bound, clause)
        return bound

    def _conclude(self, clause: Clause) -> bool:
        """Lets the values of a clause flow into its head. Is any of them new there?"""
        bound, grown = self._bound(clause), False
        for index, term in enumerate(clause.head.args):
            flow, new = self._flows.setdefault((clause.head.name, index), set()), _sources(term, bound, clause)
            grown |= not new <= flow
            flow |= new
        return grown

    def _compare(self, clause: Clause) -> None:
        places: dict[Term, list[set[Source]]] = {}
        for term, sources, _ in self._places(clause):
            places.setdefault(term, []).append(sources)
        bound = self._bound(clause)
        for term, found in places.items():
            pairs = (
                permutations(found, 2) if isinstance(term, Var) else ((s, _sources(term, {}, clause)) for s in found)
            )
            for one, other in pairs:
                self._meet(one, other)
        for test in (literal for literal in clause.body if isinstance(literal, Test)):
            for (_, left), (_, right) in permutations(test.left + test.right, 2):
                near = [right - 1, right, right + 1] if test.op in ARITHMETIC and isinstance(right, int) else [right]
                for term in near:
                    self._meet(bound.get(left, set()), _sources(term, bound, clause))

    def _meet(self, one: set[Source], other: set[Source]) -> None:
        columns = {
            s.column if isinstance(s, Input) else (s.lookup.table, s.column) for s in one if not isinstance(s, Constant)
        }
        for column in columns:
            self._met.setdefault(column, set()).update(other)


def _sources(term: Term, bound: dict[Term, set[Source]], clause: Clause) -> set[Source]:
    return bound.get(term, set()) if isinstance(term, Var) else {Constant(term, clause.origin.user)}
