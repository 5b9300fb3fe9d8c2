"""Named rules whose absence no example would show."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import product

from ...logic.program import Program
from ...logic.syntax import Facts
from ...pipeline.examples import Example, cases_for
from ...pipeline.knowledge import Knowledge
from ...traces.trace import Trace
from ..report import Finding, finding


def _conclusions(program: Program, case: Trace) -> Facts:
    return {str(name): case.model.derived.get(str(name), set()) for _, name in program.table("stage").rows(case.stage)}


def _cited(program: Program, example: Example, case: Trace) -> bool:
    """Is the rule in a conclusion of the case, or in the answer to a question about the example's word?"""
    if any(example.rule in row for rows in _conclusions(program, case).values() for row in rows):
        return True
    positions = [position for first, last in case.find(example.word) for position in range(first, last + 1)]
    asked = dict.fromkeys(row[2:] for row in program.table("asks").all_rows if row[1] == case.stage)
    for (relation, shape), position in product(asked, [*positions, None]):
        given = (position, position + 1) if position and shape == "gaps" else (position,)
        arity = program.arity[str(relation)]
        steps = case.prover.explain(str(relation), (*given, *[None] * arity)[:arity])
        answer = case.narrator("en").answer(steps)
        if example.rule in answer.rules or any(
            node.rule == example.rule and node.holds for _, node in answer.proof.lines()
        ):
            return True
    return False


def is_cited(program: Program, example: Example) -> bool:
    """A rule that an explanation cites is needed, as that explanation could not stand without it."""
    return any(_cited(program, example, case) for case in example.cases)


def needless(knowledge: Knowledge, found: Sequence[Example]) -> Iterator[Finding]:
    """Switches off the rule of each example, and sees whether anything changes."""
    program = knowledge.program
    for rule in dict.fromkeys(example.rule for example in found if example.fires and not example.explains):
        own = [example for example in found if example.rule == rule and example.fires]
        clause = program.clauses_of(rule)[0]
        without = cases_for(knowledge.supposing({}, [rule]).direct, [(e.text, rule) for e in own])
        if all(
            [_conclusions(program, case) for case in example.cases] == [_conclusions(program, case) for case in cases]
            for example, cases in zip(own, without, strict=True)
        ):
            yield finding(
                clause.origin,
                "not-needed",
                f"with rule {rule} switched off, no decision or explanation of its examples changes",
            )
