"""Runs named rules on their `fires` and `spares` examples, for a check and for a lesson."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from ..errors import InputError, Message
from ..explain.choices import Catalogue
from ..explain.example_traces import EXPLAINING, example_traces
from ..logic.program import Program
from ..logic.strata import reachable
from ..logic.syntax import Clause, Origin
from ..traces.trace import Trace, solve, stage_goals, trace_goals
from ..traces.workings import Workings
from .knowledge import Knowledge, kind_of


@dataclass
class Example:
    rule: str
    text: str
    word: str
    fires: bool
    origin: Origin
    cases: Sequence[Trace]
    explains: bool  # its rule only words an answer


def stated_examples(program: Program, *, shipped: bool = False) -> list[Example]:
    """The examples of the rules that are on, without their cases.

    A folder may rightly change which reason is told, so our examples of reasons count only for the `shipped` rules.
    """
    return [
        Example(str(rule), str(text), str(word), name == "fires", origin, (), program.only_explains(str(rule)))
        for name in ("fires", "spares")
        for (rule, text, word), origin in program.table(name)
        if rule not in program.off and program.clauses_of(str(rule))
        if shipped or origin.user or not program.only_explains(str(rule))
    ]


def examples(
    knowledge: Knowledge, wanted: Callable[[str, str], bool] = lambda text, rule: True, *, shipped: bool = False
) -> list[Example]:
    """The `wanted` examples, each with the cases in which its rule can fire."""
    stated = [e for e in stated_examples(knowledge.program, shipped=shipped) if wanted(e.text, e.rule)]
    return with_cases(knowledge, stated)


def with_cases(knowledge: Knowledge, stated: Sequence[Example]) -> list[Example]:
    cases = cases_for(knowledge, [(example.text, example.rule) for example in stated]) if stated else []
    return [replace(example, cases=found) for example, found in zip(stated, cases, strict=True)]


def places(program: Program, rule: str, case: Trace) -> list[object]:
    """Where the rule fired: the first argument of each row that it derived. A reason must be the one that is told."""
    names = {clause.head.name for clause in program.clauses_of(rule)}
    if "choice" in names:
        return [row[0] for row in case.facts.get("decided", ()) if rule in row]
    return [row[0] for name in names for row in case.model.derived.get(name, ()) if rule in row]


def rules_that_fire(knowledge: Knowledge, rules: Collection[str]) -> set[str]:
    """Those of the rules that fire on one of their own examples."""
    found = examples(knowledge, lambda _, rule: rule in rules)
    return {e.rule for e in found if any(places(knowledge.program, e.rule, case) for case in e.cases)}


def misses(program: Program, found: Iterable[Example]) -> Iterator[tuple[Origin, Message]]:
    for example in found:
        runs = [(case, case.find(example.word)) for case in example.cases]
        if not any(spans for _, spans in runs):
            yield example.origin, Message("error-example-unread", example.word, example.text)
            continue
        fired = any(
            not isinstance(place, int) or any(first <= place <= last for first, last in spans)
            for case, spans in runs
            for place in places(program, example.rule, case)
        )
        if fired != example.fires:
            key = "error-example-missed" if example.fires else "error-example-hit"
            yield example.origin, Message(key, example.rule, example.word, example.text)


def cases_for(knowledge: Knowledge, requests: Sequence[tuple[str, str]]) -> list[Sequence[Trace]]:
    """For each (example text, rule), the traces of the first stage in which that rule can fire."""
    found: list[Sequence[Trace]] = [[] for _ in requests]
    # Chinese text is tried as an analysis first, and then as a review and a translation.
    for kind, work in (
        ("frame", knowledge.order_batch),
        ("japanese", knowledge.to_chinese_batch),
        ("chinese", knowledge.analyze_batch),
        ("chinese", knowledge.review_batch),
        ("chinese", knowledge.to_japanese_batch),
    ):
        open_ = [n for n, (text, _) in enumerate(requests) if not found[n] and kind_of(text) == kind]
        texts = list(dict.fromkeys(requests[n][0] for n in open_))
        results = dict(zip(texts, work(texts), strict=True))
        for n in open_:
            found[n] = _first_stage(knowledge.program, results[requests[n][0]], requests[n][1])
    solve([trace for traces in found for trace in traces if trace.stage != EXPLAINING])
    return found


def _first_stage(program: Program, workings: Workings | InputError, rule: str) -> Sequence[Trace]:
    if isinstance(workings, InputError):
        return []
    if program.only_explains(rule):
        return example_traces(Catalogue(workings, program), rule)
    clause = program.clauses_of(rule)[0]
    own_first = sorted(workings.stages, key=lambda stage: [*stage_goals(program, stage)] != [clause.head.name])
    for stage in (stage for stage in own_first if clause in _run_by(program, stage, frozenset(program.inputs))):
        if (traces := workings.traces(stage)) and clause in _run_by(program, stage, frozenset(traces[0].facts)):
            return traces
    return []


@lru_cache(maxsize=32)
def _run_by(program: Program, stage: str, inputs: frozenset[str]) -> Collection[Clause]:
    """The clauses that a stage runs. Judged on the rules as written, so that a rule switched off still counts."""
    rules = program.live(inputs, as_written=True)
    return {clause for name in reachable(rules, trace_goals(program, stage)) for clause in rules.get(name, ())}
