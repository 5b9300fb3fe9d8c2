"""`--corpus`: every invariant on every line of a text, and how often each rule fires there."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import lru_cache, partial
from typing import Any

from ..chinese.ordering import OrderingWorkings
from ..chinese.review import ReviewWorkings
from ..errors import InputError
from ..inputs import batches
from ..inputs.tokenised import Source
from ..pipeline.knowledge import Knowledge, kind_of
from ..traces.workings import Workings
from .invariants import broken, grouped, invariant_of, invariants_of
from .oppositions import unsettled
from .remembering import RememberingReasoner
from .report import Finding, Report
from .runs import RUNS, own_runs


@dataclass
class Checked:
    """What one line showed. `refusal` is why some or all of its pipelines did not take it."""

    findings: list[Finding] = field(default_factory=list)
    runs: set[str] = field(default_factory=set)
    fired: Counter[str] = field(default_factory=Counter)
    refusal: str = ""


def on_corpus(knowledge: Knowledge, corpus: Iterable[Source | InputError], jobs: int) -> tuple[Report, dict[str, int]]:
    """The report, and the number of places at which each rule that decides something fires."""
    program = knowledge.program
    fired = Counter({rule: 0 for rule in program.named if not program.only_explains(rule)})
    lines: Counter[str] = Counter()  # by invariant, those on which it was checked
    failed: Counter[str] = Counter()
    findings: list[Finding] = []
    refused: list[Finding] = []
    by_run = {run: invariants_of(program, run) for run in RUNS}
    for number, line in enumerate(batches.run(partial(check_lines, knowledge), corpus, jobs), 1):
        fired.update(line.fired)
        lines.update({invariant for run in line.runs for invariant in by_run[run]})
        failed.update(set(map(invariant_of, line.findings)))
        findings += line.findings
        refused += [Finding("corpus", number, "refused", line.refusal)] * bool(line.refusal)
    held: dict[int, list[str]] = {}
    for invariant in dict.fromkeys(name for names in by_run.values() for name in names):
        if lines[invariant] and not failed[invariant]:
            held.setdefault(lines[invariant], []).append(invariant)
    proved = [
        f"{', '.join(names)} held on the {count:,} inputs of the corpus to which they apply"
        for count, names in held.items()
    ]
    return Report([*grouped(findings), *refused], proved=proved), dict(fired)


def check_lines(knowledge: Knowledge, lines: Sequence[Source | InputError]) -> list[Checked]:
    knowledge, reasoner = _remembering(knowledge)
    try:
        return [_checked(knowledge, reasoner, outcomes) for outcomes in _worked_out(knowledge, lines)]
    finally:
        reasoner.forget()


@lru_cache(maxsize=1)
def _remembering(knowledge: Knowledge) -> tuple[Knowledge, RememberingReasoner]:
    reasoner = RememberingReasoner(knowledge.program, knowledge.reasoner.asked)
    return knowledge.on(reasoner), reasoner


def _worked_out(knowledge: Knowledge, lines: Sequence[Source | InputError]) -> list[list[Workings | InputError]]:
    outcomes: list[list[Workings | InputError]] = [[line] if isinstance(line, InputError) else [] for line in lines]
    kinds = [kind_of(line) if isinstance(line, str) else "chinese" for line in lines]
    works: list[tuple[str, Callable[[list[Any]], Sequence[Workings | InputError]]]] = [
        ("frame", knowledge.order_batch),
        ("japanese", knowledge.to_chinese_batch),
        ("chinese", knowledge.analyze_batch),
        ("chinese", knowledge.review_batch),
        ("chinese", knowledge.to_japanese_batch),
    ]
    for kind, work in works:
        chosen = [n for n, line in enumerate(lines) if kinds[n] == kind and not isinstance(line, InputError)]
        for number, outcome in zip(chosen, work([lines[n] for n in chosen]), strict=True):
            outcomes[number].append(outcome)
    return outcomes


def _checked(knowledge: Knowledge, reasoner: RememberingReasoner, outcomes: list[Workings | InputError]) -> Checked:
    line, program = Checked(), knowledge.program
    cutting = set(map(program.rule_of, program.rules.get("cut", ())))
    for workings in outcomes:
        if isinstance(workings, InputError):
            line.refusal = line.refusal or str(workings)
            continue
        line.findings += [*broken(knowledge, workings), *unsettled(workings)]
        places: dict[str, Counter[str]] = {}
        for run, trace in own_runs(workings):
            line.runs.add(run)
            if not trace.facts.get("assume_noun"):
                fired = Counter(reasoner.fired(trace.facts))
                if run == "cuts":  # of a reading that did not stand, only the cuts count
                    fired = Counter({rule: times for rule, times in fired.items() if rule in cutting})
                places.setdefault(run, Counter()).update(fired)
        if isinstance(workings, OrderingWorkings) or (isinstance(workings, ReviewWorkings) and workings.faults):
            line.runs.add("comparison")
        for counts in places.values():
            line.fired |= counts  # the runs of one line meet the same rule at the same place
    return line
