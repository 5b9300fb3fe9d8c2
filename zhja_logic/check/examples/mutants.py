"""Small faults to plant in a clause, of the kinds that an edit brings in."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from random import Random

from ...errors import KnowledgeBaseError
from ...logic.program import Program
from ...logic.reader import check_safety
from ...logic.strata import recursion_faults
from ...logic.syntax import Atom, Clause, Literal, Test, Value, Var, row_sort_key, variables

_OPPOSITE = {"<": ">=", ">=": "<", ">": "=<", "=<": ">", "=": "\\=", "\\=": "=", "=:=": "=\\=", "=\\=": "=:="}


@dataclass(frozen=True)
class Planted:
    """The clause of this number, with another head and body. Without a head, it is deleted."""

    number: int
    change: str
    head: Atom | None = None
    body: tuple[Literal, ...] = ()

    def clause(self, program: Program) -> Clause | None:
        return replace(program.sources.clauses[self.number], head=self.head, body=self.body) if self.head else None


class Planter:
    def __init__(self, program: Program, clauses: Mapping[int, Clause]) -> None:
        self._program, self._clauses = program, clauses

    def some(self, count: int, seed: int) -> list[Planted]:
        """A clause, then a kind of fault, then its place, each by an even draw. No fault is drawn twice."""
        random, left = Random(seed), list(self._clauses)
        kinds: dict[int, list[list[Planted]]] = {}
        drawn: list[Planted] = []
        while left and len(drawn) < count:
            number = random.choice(left)
            if number not in kinds:
                kinds[number] = self.faults(number, random)
            faults = random.choice(kinds[number])
            drawn.append(faults.pop(random.randrange(len(faults))))
            kinds[number] = [faults for faults in kinds[number] if faults]
            if not kinds[number]:
                left.remove(number)
        return drawn

    def faults(self, number: int, random: Random) -> list[list[Planted]]:
        """By kind: the clause deleted, a condition dropped, a condition negated, a constant changed."""
        clause = self._clauses[number]

        def edited(change: str, place: int, *new: Literal) -> Planted:
            return Planted(number, change, clause.head, (*clause.body[:place], *new, *clause.body[place + 1 :]))

        conditions = list(enumerate(clause.body))
        kinds = [
            [edited(f"drop `{literal}`", place) for place, literal in conditions if len(conditions) > 1],
            [edited(f"negate `{old}`", place, new) for place, old in conditions if (new := _negated(old))],
            [
                *(
                    Planted(number, f"conclude `{new}`", new, clause.body)
                    for new in self._other_constants(clause.head, random)
                ),
                *(
                    edited(f"`{old}` becomes `{new}`", place, new)
                    for place, old in conditions
                    if isinstance(old, Atom)
                    for new in self._other_constants(old, random)
                ),
            ],
        ]
        kinds = [[fault for fault in faults if self._loads(clause, fault)] for faults in kinds]
        return [[Planted(number, "delete the clause")], *filter(None, kinds)]

    def _other_constants(self, atom: Atom, random: Random) -> Iterator[Atom]:
        """Each constant in turn becomes another that the rules put in the same column. A rule keeps its id."""
        for column, arg in enumerate(atom.args):
            if not isinstance(arg, Var) and arg not in self._program.named:
                others = [value for value in self._constants.get((atom.name, column), ()) if value != arg]
                if others:
                    yield replace(atom, args=(*atom.args[:column], random.choice(others), *atom.args[column + 1 :]))

    @cached_property
    def _constants(self) -> dict[tuple[str, int], list[Value]]:
        found: dict[tuple[str, int], set[Value]] = {}
        for clause in (clause for clauses in self._program.rules.values() for clause in clauses):
            for atom in (clause.head, *clause.atoms()):
                for column, arg in enumerate(atom.args):
                    if not isinstance(arg, Var) and arg not in self._program.named:
                        found.setdefault((atom.name, column), set()).add(arg)
        return {place: sorted(values, key=lambda value: row_sort_key((value,))) for place, values in found.items()}

    def _loads(self, old: Clause, fault: Planted) -> bool:
        """A fault that the loader refuses tests no example. Nor is one planted that would read a whole lexicon."""
        program, new = self._program, fault.clause(self._program)
        assert new
        try:
            check_safety(new)
        except KnowledgeBaseError:
            return False
        stratum = program.stratum_of[old.head.name]
        rules = {name: [new if clause is old else clause for clause in program.rules[name]] for name in stratum}
        return not recursion_faults(rules, [stratum]) and self._scans(new) <= self._scans(old)

    def _scans(self, clause: Clause) -> int:
        bound: set[Var] = set()
        scans = 0
        for literal in clause.body:
            scans += (
                isinstance(literal, Atom)
                and bool(self._program.table(literal.name).sheets)
                and bound.isdisjoint(literal.args)
            )
            bound.update(variables(literal))
        return scans


def _negated(literal: Literal) -> Literal | None:
    if isinstance(literal, Test):
        return replace(literal, op=_OPPOSITE[literal.op]) if literal.op in _OPPOSITE else None
    return replace(literal, negated=not literal.negated)
