"""A reasoner for one batch of a corpus, which derives the invariants with each run and makes no run twice."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from functools import cached_property

from ..logic.model import Model
from ..logic.program import Program
from ..logic.reasoner import Reasoner
from ..logic.strata import reachable
from ..logic.syntax import Facts, Row, Value
from ..traces.trace import stage_goals

_Key = frozenset[tuple[str, tuple[Row, ...]]]
_CHECKED_WITH = {"review": ("review", "order"), "order": ("order", "to_chinese")}


def _key(facts: Facts) -> _Key:
    return frozenset((name, tuple(rows)) for name, rows in facts.items() if rows)


class RememberingReasoner(Reasoner):
    """Analysis, review and translation each cut and analyse a line, and its traces would do so once more."""

    def __init__(self, program: Program, engine: str) -> None:
        super().__init__(program, engine)
        self._known: dict[_Key, dict[str, set[Row]]] = {}
        self._widened: dict[tuple[frozenset[str], frozenset[str]], frozenset[str]] = {}

    def forget(self) -> None:
        self._known.clear()

    def solve(self, goals: Iterable[str], requests: Sequence[Facts], *, whole: bool = False) -> list[Model]:
        """`whole` is what the trace of a long sentence asks for. It gets what is known, and the rest on demand."""
        if whole:
            return [Model(self.program, facts, self._known.get(_key(facts), {})) for facts in requests]
        wanted = self._widen(frozenset(goals), frozenset(name for facts in requests for name in facts))
        keyed = {_key(facts): facts for facts in requests}
        new = {key: facts for key, facts in keyed.items() if not wanted <= self._known.get(key, {}).keys()}
        for key, model in zip(new, super().solve(wanted, list(new.values())), strict=True):
            self._known.setdefault(key, {}).update({name: set(model.derived[name]) for name in wanted})
        return list(map(self.on_demand, requests))

    def on_demand(self, facts: Facts, known: Facts | None = None) -> Model:
        return super().on_demand(facts, known or self._known.get(_key(facts)))

    def fired(self, facts: Facts) -> Counter[str]:
        """At how many places each named rule fired in the runs that were made on these facts."""
        known, ruled = self._known.get(_key(facts), {}), self._ruled
        places = {(v, row[0]) for name in known if name in ruled for row in known[name] for v in ruled[name] & {*row}}
        return Counter(str(rule) for rule, _ in places)

    @cached_property
    def _ruled(self) -> dict[str, set[Value]]:
        """The named rules that conclude each relation."""
        rules: dict[str, set[Value]] = {}
        for rule in self.program.named:
            for clause in self.program.clauses_of(rule):
                rules.setdefault(clause.head.name, set()).add(rule)
        return rules

    def _widen(self, goals: frozenset[str], inputs: frozenset[str]) -> frozenset[str]:
        if (goals, inputs) not in self._widened:
            program = self.program
            stages = [s for s in program.table("stage").first_column if goals == set(stage_goals(program, s))]
            runs = [run for stage in stages for run in _CHECKED_WITH.get(stage, (stage,))]
            checks = {str(row[1]) for run in runs for row in program.table("invariants").rows(run)}
            checks.difference_update(program.table("only_of_folders").first_column)
            ruled = self._ruled.keys() & reachable(program.live(inputs), goals).keys()
            self._widened[goals, inputs] = frozenset((goals | checks | ruled) & program.rules.keys())
        return self._widened[goals, inputs]
