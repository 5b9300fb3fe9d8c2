"""Each shipped rule, told on its own example, reads whole in every language."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from ...errors import LANGUAGES
from ...explain.reasons import tellings
from ...logic.program import Program
from ...logic.syntax import Pattern
from ...pipeline.examples import Example
from ..report import Finding, finding

_UNFILLED = re.compile(r"[{}]|\[.*\|.*\]")
_RAW = re.compile("[{}_]")  # a blank, or a constant that has no term


def badly_told(program: Program, found: Iterable[Example]) -> Iterator[Finding]:
    for example in (example for example in found if example.fires):
        heads = [clause.head for clause in program.clauses_of(example.rule)]
        shown = (
            head
            for head in heads
            for case in example.cases
            if not example.explains and any(example.rule in row for row in case.model.derived.get(head.name, ()))
        )
        head = next(shown, heads[0])
        pattern = tuple(example.rule if arg == example.rule else None for arg in head.args)
        faults = (_as_reason if example.explains else _as_proof)(example, head.name, pattern)
        yield from (finding(example.origin, "badly-told", f"rule {example.rule} {fault}") for fault in faults)


def _as_proof(example: Example, relation: str, pattern: Pattern) -> Iterator[str]:
    trace = next((trace for trace in example.cases if trace.model.rows(relation, *pattern)), None)
    if trace is None:
        yield f"concludes no {relation} here, so it cannot be asked about"
        return
    for lang in LANGUAGES:
        told = str(trace.narrator(lang).answer(trace.prover.explain(relation, pattern)))
        if example.rule not in told:
            yield f"is not cited by its own proof in {lang}"
        if unfilled := _UNFILLED.search(told):
            yield f"leaves {unfilled[0]} in its proof in {lang}"


def _as_reason(example: Example, relation: str, pattern: Pattern) -> Iterator[str]:
    told = next((one for trace in example.cases for one in tellings(trace, trace.model, relation, pattern)), None)
    texts = [told.text(lang) for lang in LANGUAGES] if told else []
    if len(set(texts)) < len(LANGUAGES):
        yield "is not told in each language"
    yield from (f"is told as {text!r}" for text in texts if not text or _RAW.search(text))
