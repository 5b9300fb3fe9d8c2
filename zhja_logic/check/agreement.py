"""The installed engines must derive the same model."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import lru_cache, partial
from itertools import groupby

from ..inputs import batches
from ..logic import engines
from ..logic.program import Program
from ..logic.reasoner import Reasoner
from ..logic.syntax import Facts, row_sort_key, show_fact
from ..pipeline.examples import Example, stated_examples, with_cases
from ..pipeline.knowledge import Knowledge
from .report import Finding, Report, finding

_EVERY = 20
_Request = tuple[frozenset[str], Facts]  # the relations to derive, and the input


@lru_cache(maxsize=1)
def _reasoner(program: Program, engine: str) -> Reasoner:
    return Reasoner(program, engine)


def _solve(knowledge: Knowledge, engine: str, requests: list[_Request]) -> list[Facts]:
    reasoner = _reasoner(knowledge.program, engine)
    return [
        model.derived
        for (goals, _), group in groupby(requests, key=lambda request: (request[0], request[1].keys()))
        for model in reasoner.solve(goals, [facts for _, facts in group])
    ]


def agreement(knowledge: Knowledge, jobs: int, *, as_shipped: bool, whole: bool) -> Report:
    """Each engine, beside the derivation in Python that the examples run on. No engine derives the reasons.

    Unless the `whole` is asked for, it takes a folder's own examples, or else every few of ours.
    """
    stated = [
        e for e in stated_examples(knowledge.program) if not e.explains and (as_shipped or whole or e.origin.user)
    ]
    report = Report()
    found = with_cases(knowledge.direct, stated[:: _EVERY if as_shipped and not whole else 1])
    for engine in filter(engines.is_installed, engines.NAMES if found else ()):
        report.findings += _disagreements(knowledge, engine, found, jobs if whole else 1)
    if found and not report.findings:
        names = ", ".join(filter(engines.is_installed, engines.NAMES))
        report.proved.append(f"{names} derive the same model on {len(found)} of {len(stated)} examples of named rules")
    return report


def _disagreements(knowledge: Knowledge, engine: str, found: Sequence[Example], jobs: int) -> Iterator[Finding]:
    cases = sorted(
        {id(case): (case, example) for example in found for case in example.cases}.values(),
        key=lambda pair: (pair[0].stage, sorted(pair[0].facts)),
    )
    requests = [(frozenset(case.relations), case.facts) for case, _ in cases]
    # Only pyDatalog is slow enough to repay the start of a worker.
    models = batches.run(partial(_solve, knowledge, engine), requests, jobs if engine == "pydatalog" else 1)
    for (case, example), derived in zip(cases, models, strict=True):
        differing = ((name, set(rows) ^ set(case.model.derived[name])) for name, rows in derived.items())
        if first := next(((name, rows) for name, rows in differing if rows), None):
            fact = show_fact(first[0], min(first[1], key=row_sort_key))
            message = f"{engine} and the derivation in Python differ on {fact} in {example.text}"
            yield finding(example.origin, "engines-disagree", message)
