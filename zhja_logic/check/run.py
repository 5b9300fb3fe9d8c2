"""`zhja check`: lint, examples, agreement of the engines, the bounded proof, and the sweep of the lexicon."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor

from ..errors import InputError, KnowledgeBaseError
from ..inputs import batches
from ..inputs.tokenised import Source
from ..logic import engines
from ..logic.loader import Sources
from ..logic.program import Program
from ..logic.strata import reachable
from ..pipeline.examples import Example, examples, places
from ..pipeline.knowledge import Knowledge
from ..pipeline.shipped import shipped, shipped_program
from ..traces.trace import stage_goals
from .agreement import disagreements
from .examples import coverage, failures, needless
from .lexicon import sweep
from .lint import lint
from .proof import prove
from .report import Report, from_error
from .telling import badly_told

USUAL_PARTS = ("lint", "examples", "engines", "proof")
PARTS = (*USUAL_PARTS, "lexicon")  # that one takes minutes, and runs only where it is named
LARGEST_BOUND = 12


def run_check(
    read: Callable[[], Sources] | None,
    engine: str,
    bound: int,
    only: Iterable[str] | None,
    corpus: Iterable[Source | InputError] | None,
    jobs: int,
) -> Report:
    """`read` gives the user's folder, if there is one. A fault in it is a finding."""
    parts = set(only or USUAL_PARTS)
    if not parts <= set(PARTS) or not 1 <= bound <= LARGEST_BOUND:
        raise InputError(f"the parts are {', '.join(PARTS)}, and the bound is from 1 to {LARGEST_BOUND}")
    try:
        changes = read() if read else Sources()
        program = Program(shipped() + changes) if read else shipped_program()
    except KnowledgeBaseError as fault:
        return Report([from_error(fault)])
    report = Report(lint(program, as_shipped=read is None) if "lint" in parts or program.faults else [])
    if not program.faults and parts - {"lint"}:
        knowledge = Knowledge(changes, engine, "en", program=program)
        if parts - {"lint", "lexicon"}:
            _run(knowledge, report, parts, bound, corpus, jobs, as_shipped=read is None)
        if "lexicon" in parts:
            _add(report, sweep(knowledge, jobs))
    report.findings = sorted(set(report.findings))
    return report


def _run(
    knowledge: Knowledge,
    report: Report,
    parts: set[str],
    bound: int,
    corpus: Iterable[Source | InputError] | None,
    jobs: int,
    *,
    as_shipped: bool,
) -> None:
    found = examples(knowledge, shipped=as_shipped) if parts & {"examples", "engines"} else []
    with ThreadPoolExecutor(1) as pool:  # clingo searches without the interpreter's lock, so both sides advance
        proof = pool.submit(prove, knowledge, bound) if "proof" in parts else None
        _on_examples(knowledge, found, report, parts, corpus, jobs)
        if as_shipped and "examples" in parts:
            report.findings += badly_told(knowledge.program, found)
        _add(report, proof.result() if proof else Report())


def _on_examples(
    knowledge: Knowledge,
    found: list[Example],
    report: Report,
    parts: set[str],
    corpus: Iterable[Source | InputError] | None,
    jobs: int,
) -> None:
    program = knowledge.program
    if "examples" in parts:
        report.findings += [*failures(program, found), *needless(knowledge, found)]
        report.coverage = coverage(program, found)
        if corpus is not None:
            counts = _corpus_counts(knowledge, corpus)
            for entry in report.coverage:
                entry.corpus = counts.get(entry.rule)
    if "engines" in parts:
        found = [example for example in found if not example.explains]  # no engine derives the reasons
        differing = list(disagreements(knowledge, found, jobs))
        names = [name for name in engines.NAMES if engines.is_installed(name)]
        report.findings += differing
        report.proved += [] if differing else [f"{', '.join(names)} derive the same model on {len(found)} examples"]


def _corpus_counts(knowledge: Knowledge, corpus: Iterable[Source | InputError]) -> dict[str, int]:
    """How often each rule of the analysis fires."""
    program = knowledge.program
    stages = ("cuts", "analysis")
    inside = reachable(program.rules, stage_goals(program, *stages))
    counts = Counter(
        {rule: 0 for rule in program.named if any(c.head.name in inside for c in program.clauses_of(rule))}
    )
    for analysis in batches.run(knowledge.analyze_batch, corpus, 1):
        if isinstance(analysis, InputError):
            raise analysis
        for trace in (trace for stage in stages for trace in analysis.traces(stage)):
            run = [rule for rule in counts if any(c.head.name in trace.relations for c in program.clauses_of(rule))]
            counts.update({rule: len(set(places(program, rule, trace))) for rule in run})
    return dict(counts)


def _add(report: Report, part: Report) -> None:
    report.findings += part.findings
    report.proved += part.proved
