"""Which clauses fire on an example, and which conditions of the named rules were seen to hold and to fail."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterable, Mapping

from ...logic.program import Program
from ...logic.syntax import Clause
from ...pipeline.examples import Example
from ..report import ClauseCoverage, Coverage
from .samples import stage_of
from .trial import Trial

Verdict = tuple[str, int, int, bool]  # a rule, one of its clauses, one of its conditions, and whether that held


class Firing:
    """`found` gives the first text on which each clause fired."""

    def __init__(self, clauses: Mapping[int, Clause]) -> None:
        self.found: dict[int, str] = {}
        self._pending: dict[str, dict[int, Clause]] = {}
        for number, clause in clauses.items():
            self._pending.setdefault(clause.head.name, {})[number] = clause

    def note(self, trial: Trial) -> None:
        names = {name for rows in trial.models for name, derived in rows.so_far.items() if derived}
        names.update(trial.program.table("opening").first_column if trial.told else ())
        for name in names & self._pending.keys():
            for number, clause in list(self._pending[name].items()):
                if trial.fires(clause):
                    self.found[number] = trial.sample.text
                    del self._pending[name][number]


def by_clause(clauses: Mapping[int, Clause], fired: Mapping[int, str]) -> list[ClauseCoverage]:
    return [
        ClauseCoverage(c.origin.file, c.origin.line, stage_of(c.origin), c.head.name, fired.get(number))
        for number, c in clauses.items()
    ]


def verdicts(program: Program, example: Example) -> set[Verdict]:
    """The outcomes that each condition of the example's rule had, where the conditions above it held."""
    seen = set()
    for case in example.cases:
        for number, clause in enumerate(program.clauses_of(example.rule)):
            bindings = list(case.model.solutions((), {}))
            for place, literal in enumerate(clause.body):
                extended = [case.model.extend(literal, binding) for binding in bindings]
                seen |= {(example.rule, number, place, bool(group)) for group in extended}
                bindings = [binding for group in extended for binding in group]
    return seen


def by_rule(program: Program, found: Iterable[Example], seen: Collection[Verdict]) -> list[Coverage]:
    report = []
    for rule, examples in Counter(example.rule for example in found).items():
        conditions = [
            (clause, literal, (rule, number, place, True) in seen, (rule, number, place, False) in seen)
            for number, clause in enumerate(program.clauses_of(rule))
            for place, literal in enumerate(clause.body)
        ]
        untested = [
            f"{clause.origin}: {literal} is never {'false' if true else 'true'}"
            for clause, literal, true, false in conditions
            if not (true and false)
        ]
        counts = (sum(condition[column] is True for condition in conditions) for column in (2, 3))
        report.append(Coverage(rule, examples, len(conditions), next(counts), next(counts), untested))
    return report
