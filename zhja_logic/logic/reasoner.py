"""A program on an engine."""

from __future__ import annotations

import threading
from collections import Counter
from collections.abc import Iterable, Sequence

from ..errors import InputError
from . import engines
from .demand import OnDemand
from .model import Model
from .plan import Plan
from .program import Program
from .reader import read_query
from .syntax import Clause, Facts, Value, row_sort_key, variables

QUERY_WORK = 50_000  # partial answers that one query may go through
# Up to these numbers of facts, deriving on demand takes less time than clingo takes to read the rules.
_SMALL_REQUEST, _SMALL_CALL = 400, 1200
_CALLS_BEFORE_COMPILING = 30  # small calls on demand that take as long as SWI-Prolog takes to compile a plan


class Reasoner:
    """Solves requests, running only the rules that their goals need.

    `asked` is the engine's name as given. A named engine does all the work; `auto` leaves small calls to `on_demand`.
    """

    def __init__(self, program: Program, engine: str) -> None:
        self.program, self.asked, self.engine = program, engine, engines.resolve(engine)
        self._small_calls: Counter[object] = Counter()
        self._solvers: dict[tuple[frozenset[str], frozenset[str], bool], tuple[Plan, engines.Solver]] = {}
        self._lock = threading.Lock()

    def plan(self, goals: Iterable[str], inputs: Iterable[str], *, whole: bool = False) -> Plan:
        program = self.program
        tables = {name: table for name, table in program.tables.items() if name not in program.inputs}
        return Plan(self.program.live(inputs), tables, program.arity, goals, whole=whole)

    def solve(self, goals: Iterable[str], requests: Sequence[Facts], *, whole: bool = False) -> list[Model]:
        """A model for each request, holding the goals or, with `whole`, all that they rest on too."""
        if not requests:
            return []
        key = frozenset(goals), frozenset(name for facts in requests for name in facts), whole
        if self.asked == "auto" and not whole and self._spares_engine(key, requests):
            return list(map(self.on_demand, requests))
        with self._lock:
            if key not in self._solvers:
                plan = self.plan(key[0], key[1], whole=whole)
                self._solvers[key] = plan, engines.solver_class(self.engine)(plan)
        plan, solver = self._solvers[key]
        return [
            Model(self.program, facts, derived, plan.rules)
            for facts, derived in zip(requests, solver.solve(requests), strict=True)
        ]

    def _spares_engine(self, key: object, requests: Sequence[Facts]) -> bool:
        sizes = [sum(map(len, facts.values())) for facts in requests]
        if max(sizes) > _SMALL_REQUEST or sum(sizes) > _SMALL_CALL:
            return False
        if self.engine == "clingo":  # it reads the rules anew at every call
            return True
        self._small_calls[key] += 1
        return key not in self._solvers and self._small_calls[key] <= _CALLS_BEFORE_COMPILING

    def on_demand(self, facts: Facts, known: Facts | None = None) -> Model:
        """A model that derives what is read of it, beyond what is `known`, with no call of the engine."""
        rules = self.program.live(facts)
        return Model(self.program, facts, OnDemand(self.program, facts, rules, known), rules)

    def query(self, text: str, model: Model) -> list[dict[str, Value]]:
        """The answers to `goal, goal, ...` over a finished model, found by pyDatalog."""
        program, clause = self.program, read_query(text)
        for atom in clause.atoms():
            if fault := program.use_fault(atom, clause.origin):
                raise fault
        used = {atom.name for atom in clause.atoms()}
        if any(name not in model.derived for name in used & program.rules.keys()):
            model = self.on_demand(model.facts, model.derived)
        derived = {name: model.derived[name] for name in used & program.rules.keys()}
        _refuse_if_costly(clause, model)
        tables = {name: program.tables[name] for name in used & program.tables.keys() - program.inputs}
        plan = Plan({"?": [clause]}, tables, {**program.arity, "?": len(clause.head.args)}, ["?"])
        rows = engines.solver_class("pydatalog")(plan).solve([{**model.facts, **derived}])[0]["?"]
        names = [variable.name for variable in variables(clause.head)]
        return [dict(zip(names, row, strict=True)) for row in sorted(rows, key=row_sort_key)]


class DirectReasoner(Reasoner):
    """Derives on demand only: the quickest way for the few short sentences that one explanation tries."""

    def solve(self, goals: Iterable[str], requests: Sequence[Facts], *, whole: bool = False) -> list[Model]:
        return list(map(self.on_demand, requests))


def _refuse_if_costly(clause: Clause, model: Model) -> None:
    work, pending = 0, [(0, b) for b in model.solutions((), {})]
    while pending:
        depth, binding = pending.pop()
        if depth < len(clause.body):
            found = model.extend(clause.body[depth], binding)
            pending += [(depth + 1, extended) for extended in found]
            if (work := work + len(found)) > QUERY_WORK:
                raise InputError.of("error-large-query", f"{QUERY_WORK:,}")
