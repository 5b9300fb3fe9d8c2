"""What the examples show of each named rule: that it fires, that it is needed, and which conditions were tried."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import product

from ..logic.program import Program
from ..logic.syntax import Clause, Facts
from ..pipeline.examples import Example, cases_for, misses
from ..pipeline.knowledge import Knowledge
from ..traces.trace import Trace
from .report import Coverage, Finding, finding


def failures(program: Program, found: Iterable[Example]) -> Iterator[Finding]:
    return (finding(origin, "example", str(message)) for origin, message in misses(program, found))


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


def needless(knowledge: Knowledge, found: Sequence[Example]) -> Iterator[Finding]:
    """Rules whose absence no example would show.

    One that an explanation cites is needed, as that explanation could not stand without it. The rest are switched off.
    """
    program = knowledge.program
    for rule in dict.fromkeys(example.rule for example in found if example.fires and not example.explains):
        own = [example for example in found if example.rule == rule and example.fires]
        if any(_cited(program, example, case) for example in own for case in example.cases):
            continue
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


def coverage(program: Program, found: Sequence[Example]) -> list[Coverage]:
    cases = list({id(case): case for example in found if not example.explains for case in example.cases}.values())
    report = []
    for rule in dict.fromkeys(example.rule for example in found):
        own = [case for example in found if example.rule == rule for case in example.cases]
        tried = own if program.only_explains(rule) else own + cases
        verdicts = [
            (clause, literal, seen)
            for clause in program.clauses_of(rule)
            for literal, seen in zip(clause.body, _verdicts(clause, tried), strict=True)
        ]
        untested = [
            f"{clause.origin}: {literal} is never {'false' if True in seen else 'true'}"
            for clause, literal, seen in verdicts
            if len(seen) < 2
        ]
        report.append(
            Coverage(
                rule,
                sum(example.rule == rule for example in found),
                len(verdicts),
                sum(True in seen for *_, seen in verdicts),
                sum(False in seen for *_, seen in verdicts),
                untested,
            )
        )
    return report


def _verdicts(clause: Clause, cases: Sequence[Trace]) -> list[set[bool]]:
    """For each condition, the outcomes that it had where the conditions above it held."""
    seen: list[set[bool]] = [set() for _ in clause.body]
    for case in cases:
        if clause not in case.model.rules.get(clause.head.name, ()):
            continue
        bindings = list(case.model.solutions((), {}))
        for literal, outcomes in zip(clause.body, seen, strict=True):
            extended = [case.model.extend(literal, binding) for binding in bindings]
            outcomes.update(map(bool, extended))
            if not (bindings := [binding for group in extended for binding in group]):
                break
        if all(len(outcomes) == 2 for outcomes in seen):
            break
    return seen
