"""The invariants, on what the rules made of one real input."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from ..logic.narration import proof_lines
from ..logic.program import Program
from ..logic.proof import Step
from ..logic.syntax import Origin, Row
from ..pipeline.knowledge import Knowledge
from ..traces.trace import Trace
from ..traces.workings import Workings
from .oppositions import MEET_IN
from .report import Finding, finding
from .runs import runs
from .suspects import caused_rows, suspects, without

BROKEN_BY = " is broken by "


@dataclass(frozen=True)
class _Breach:
    invariant: str
    trace: Trace
    relation: str
    row: Row
    cause: Origin | None


def broken(knowledge: Knowledge, workings: Workings) -> Iterator[Finding]:
    """One finding for each invariant that any run behind the workings breaks."""
    for breach in _breaches(knowledge, workings).values():
        step = breach.trace.prover.why((breach.relation, breach.row))
        proof = breach.trace.narrator("en").answer([step]).proof
        told = (proof.children[0] if proof.children else proof).text
        yield finding(
            breach.cause or _culprit(knowledge, workings, breach, step),
            "invariant",
            f"{breach.invariant}{BROKEN_BY}{workings.text}: {told}",
            workings.text,
            "\n".join(proof_lines(proof)),
        )


def invariant_of(found: Finding) -> str:
    """Or the two rules, of a finding that they meet."""
    return found.message.partition(MEET_IN if found.code == "opposed" else BROKEN_BY)[0]


def invariants_of(program: Program, run: str) -> list[str]:
    """The ids of the invariants that all the rules of one run must keep. One that has no id goes by its relation."""
    of_folders = program.table("only_of_folders")
    relations = [str(row[1]) for row in program.table("invariants").rows(run) if row[1] not in of_folders]
    return list(dict.fromkeys(program.rule_of(c) or name for name in relations for c in program.rules.get(name, ())))


def grouped(findings: Iterable[Finding]) -> list[Finding]:
    """Of the findings of `broken` for one invariant at one place, that with the shortest sentence, and their count."""
    groups: dict[tuple[str, int, str], tuple[Finding, set[str]]] = {}
    for found in findings:
        key = found.file, found.line, invariant_of(found)
        shortest, sentences = groups.get(key, (found, set()))
        sentences.add(found.sentence)
        groups[key] = min(shortest, found, key=lambda one: (len(one.sentence), one)), sentences
    return [
        replace(found, message=f"{found.message} (the shortest of {len(sentences):,} inputs)")
        if len(sentences) > 1
        else found
        for found, sentences in groups.values()
    ]


def _breaches(knowledge: Knowledge, workings: Workings) -> dict[str, _Breach]:
    program = knowledge.program
    found: dict[str, _Breach] = {}
    of_folders = program.table("only_of_folders")
    for run, trace in runs(knowledge, workings):
        for relation in (str(row[1]) for row in program.table("invariants").rows(run)):
            rows: Iterable[tuple[Row, Origin | None]] = (
                caused_rows(knowledge, trace, relation)
                if relation in of_folders
                else ((row, None) for row in trace.model.rows(relation))
            )
            for row, cause in rows:
                invariant = next((str(value) for value in row if value in program.named), relation)
                found.setdefault(invariant, _Breach(invariant, trace, relation, row, cause))
    return found


def _culprit(knowledge: Knowledge, workings: Workings, breach: _Breach, proof: Step) -> Origin:
    """The user's one clause in the proof, or else a line of theirs without which the invariant holds.

    One that acts through a negation, or in another run, is in no proof.
    """
    invariant, *below = proof.walk()
    own = [(step.origin, step.clause) for step in (*below, invariant) if step.origin and step.origin.user]
    rules = list(dict.fromkeys(origin for origin, clause in own if clause and clause.body))
    if len(rules) == 1:
        return rules[0]
    for origin in rules or suspects(knowledge, workings):
        other = without(knowledge, origin, workings)
        if other and breach.invariant not in _breaches(*other):
            return origin
    return next(origin for origin in (*rules, *(origin for origin, _ in own), proof.origin) if origin)
