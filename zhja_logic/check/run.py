"""`zhja check`: which parts run, and side by side with which."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from ..errors import InputError, KnowledgeBaseError
from ..inputs import batches
from ..inputs.tokenised import Source
from ..logic.loader import Sources
from ..logic.program import Program
from ..pipeline.knowledge import Knowledge
from ..pipeline.shipped import forget_shipped, shipped, shipped_program
from .agreement import agreement
from .corpus import on_corpus
from .examples.mutation import mutate
from .examples.recording import record
from .examples.running import run_examples
from .examples.samples import stage_of, tested_clauses
from .examples.trial import MALFORMED
from .invariants import invariant_of
from .lexicon import sweep, sweep_own
from .lint import lint
from .opposition_proof import prove_with_oppositions
from .report import Finding, Report, combined, from_error
from .stock_prolog import stock_prolog

USUAL_PARTS = ("lint", "examples", "engines", "proof")
PARTS = (*USUAL_PARTS, "lexicon", "swipl")  # those take minutes, and run only where they are named
LARGEST_BOUND = 12


@dataclass(frozen=True)
class Request:
    """`read` gives the user's `folder`, if there is one. The rest are the arguments of `check_kb`."""

    folder: Path | None
    read: Callable[[Path], Sources]
    engine: str
    bound: int
    only: Collection[str]
    corpus: Iterable[Source | InputError] | None
    jobs: int
    mutants: int
    seed: int
    stages: Collection[str]

    @property
    def as_shipped(self) -> bool:
        return self.folder is None

    @property
    def parts(self) -> set[str]:
        """Planted faults are judged by the examples alone. A folder's own rows are few enough to be swept always."""
        usual = USUAL_PARTS if self.as_shipped else (*USUAL_PARTS, "lexicon")
        return set(self.only or (("examples",) if self.mutants else usual))

    def load(self) -> tuple[Sources, Program]:
        changes = self.read(self.folder) if self.folder else Sources()
        return changes, Program(shipped() + changes) if self.folder else shipped_program()


def run_check(request: Request) -> Report:
    """A fault in the folder is a finding."""
    parts = request.parts
    if not parts <= set(PARTS) or not 1 <= request.bound <= LARGEST_BOUND:
        raise InputError(f"the parts are {', '.join(PARTS)}, and the bound is from 1 to {LARGEST_BOUND}")
    if request.jobs < 1 or request.mutants < 0:
        raise InputError("jobs must be 1 or more, and the number of faults to plant 0 or more")
    try:
        changes, program = request.load()
    except KnowledgeBaseError as fault:
        return Report([from_error(fault)])
    if program.faults:
        return Report(sorted(set(lint(program, as_shipped=request.as_shipped))))
    stages = {stage_of(clause.origin) for clause in tested_clauses(program, as_shipped=request.as_shipped).values()}
    if not stages.issuperset(request.stages):
        raise InputError(f"the stages that have clauses are {', '.join(sorted(stages)) or 'none'}")
    knowledge = Knowledge(changes, request.engine, "en", program=program)
    proving = partial(prove_with_oppositions, knowledge, request.bound) if "proof" in parts else Report
    with batches.in_background(proving, request.jobs if "proof" in parts else 1) as proof:
        report = combined([_beside_proof(knowledge, request), _guarded(request, "proof", proof.result)])
    report.findings = _each_once(report.findings)
    report.clauses = [clause for clause in report.clauses if not request.stages or clause.stage in request.stages]
    return report


def record_outputs(request: Request) -> int:
    """Nothing is written for a folder that cannot run; the check that follows says why."""
    try:
        changes, program = request.load()
        knowledge = Knowledge(changes, request.engine, "en", program=program.checked())
        changed = record(knowledge, request.folder, request.jobs)
    except KnowledgeBaseError:
        return 0
    if request.as_shipped:
        forget_shipped()
    return changed


def _beside_proof(knowledge: Knowledge, request: Request) -> Report:
    parts, jobs, as_shipped = request.parts, request.jobs, request.as_shipped
    report = run_examples(knowledge, jobs, as_shipped=as_shipped) if "examples" in parts else Report()
    others: dict[str, Callable[[], Report]] = {
        "lint": lambda: Report(lint(knowledge.program, as_shipped=as_shipped)),
        "engines": partial(agreement, knowledge, jobs, as_shipped=as_shipped, whole=bool(request.only)),
        "lexicon": partial(sweep, knowledge, jobs) if as_shipped else partial(sweep_own, knowledge),
        "swipl": partial(stock_prolog, knowledge),
    }
    chosen = {name: part for name, part in others.items() if name in parts}
    if request.corpus is not None:
        chosen["corpus"] = partial(_on_corpus, knowledge, request.corpus, jobs, report)
    report = combined([report, *(_guarded(request, name, part) for name, part in chosen.items())])
    if request.mutants:
        report.mutants = mutate(knowledge, request.mutants, request.seed, request.stages, jobs, as_shipped=as_shipped)
    return report


def _on_corpus(knowledge: Knowledge, corpus: Iterable[Source | InputError], jobs: int, so_far: Report) -> Report:
    report, counts = on_corpus(knowledge, corpus, jobs)
    for entry in so_far.coverage:
        entry.corpus = counts.get(entry.rule)
    return report


def _guarded(request: Request, name: str, part: Callable[[], Report]) -> Report:
    """A user's rule may conclude anything, and the other parts still have their findings to report."""
    try:
        return part()
    except MALFORMED as error:
        if request.as_shipped:
            raise
        message = f"the {name} part stopped: a rule concludes what no result can hold ({error!r})"
        return Report([Finding(str(request.folder), 1, "stopped", message)])


def _each_once(findings: list[Finding]) -> list[Finding]:
    """Where both an example and the prover break something at one line, the example is told: it is real text."""
    first: dict[object, Finding] = {}
    for found in findings:
        twice = found.code in ("invariant", "opposed")
        first.setdefault((found.file, found.line, invariant_of(found)) if twice else found, found)
    return sorted(first.values())
