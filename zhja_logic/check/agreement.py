"""The installed engines must derive the same model."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ..logic import engines
from ..logic.reasoner import Reasoner
from ..logic.syntax import row_sort_key, show_fact
from .examples import Example
from .report import Finding, finding
from .subject import Subject


def disagreements(subject: Subject, found: Sequence[Example]) -> Iterator[Finding]:
    cases = {id(case): (case, example) for example in found for case in example.cases}.values()
    for engine in engines.NAMES:
        if engine == subject.reasoner.engine or not engines.is_installed(engine):
            continue
        other = Reasoner(subject.program, engine)
        for kind in {(case.stage, frozenset(case.facts)) for case, _ in cases}:
            group = [pair for pair in cases if (pair[0].stage, frozenset(pair[0].facts)) == kind]
            models = other.solve(group[0][0].model.derived, [case.facts for case, _ in group])
            for (case, example), model in zip(group, models, strict=True):
                for name, rows in model.derived.items():
                    if differing := set(rows) ^ set(case.model.derived[name]):
                        fact = show_fact(name, min(differing, key=row_sort_key))
                        yield finding(example.origin, "engines-disagree",
                                      f"{engine} and {subject.reasoner.engine} differ on {fact} in {example.text}")
                        break
