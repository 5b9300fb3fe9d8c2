"""The inputs that a search finds, and the findings that they become."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass

from ..logic.narration import proof_lines
from ..logic.syntax import Row, show_fact
from ..traces.trace import Trace
from .folder_changes import Change
from .report import Finding, finding

Question = tuple[str, Row]  # is there a row of this relation with these values after its first column?


@dataclass(frozen=True)
class Counterexample:
    """A shortest input on which a relation has a row. `culprit` is the change of the user's that this is due to.

    `row` is a row of the model of `trace`, unless `replays` is false: the prover and the engine then disagree.
    """

    relation: str
    row: Row
    sentence: str
    trace: Trace
    note: str
    culprit: Change | None
    replays: bool

    @property
    def question(self) -> Question:
        return self.relation, self.row[1:]

    @property
    def name(self) -> str:
        """The invariant that is broken: the rule id in the row, or else its relation."""
        return next((str(value) for value in self.row if value in self.trace.reasoner.program.named), self.relation)


Describers = Mapping[str, Callable[[Counterexample], Finding]]  # by relation


def findings(found: Iterable[Counterexample], describers: Describers) -> Iterator[Finding]:
    """An invariant may be broken with many rows. One place gets one finding for it, with the shortest input."""
    told: set[tuple[str, int, str]] = set()
    for example in sorted(found, key=lambda example: len(example.sentence.split())):
        if example.replays and example.relation in describers:
            yield describers[example.relation](example)
            continue
        result = _broken(example) if example.replays else _not_replayed(example)
        if (key := (result.file, result.line, example.name)) not in told:
            told.add(key)
            yield result


def _not_replayed(example: Counterexample) -> Finding:
    program = example.trace.reasoner.program
    clause = (program.clauses_of(example.name) or program.rules[example.relation])[0]
    message = f"the prover breaks {example.name} on {example.sentence}; the engine does not"
    return finding(clause.origin, "engines-disagree", message)


def _broken(example: Counterexample) -> Finding:
    step = example.trace.prover.why((example.relation, example.row))
    assert step.origin
    proof = example.trace.narrator("en", full=False).answer([step]).proof
    what = proof.children[0].text if proof.children else show_fact(example.relation, example.row)
    return finding(
        example.culprit.origin if example.culprit else step.origin,
        "invariant",
        f"{example.name} is broken by {example.sentence}{example.note}: {what}",
        example.sentence,
        "\n".join(proof_lines(proof)),
    )
